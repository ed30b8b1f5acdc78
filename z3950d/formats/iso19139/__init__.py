"""ISO 19139, with its profiles: UK GEMINI, 19139-2, services and the Swiss ISO19139.che."""

import re

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.iso19139 import editor, reader, writer
from z3950d.formats.namespaces import GMD
from z3950d.markup.parse import root_only
from z3950d.model.record import Document

NAME = "iso19139"


def _element(document: Document) -> bytes:
    """Write gmd:MD_Metadata. A profile that has a root of its own is converted, since harvesters look for this one."""
    if document.format == NAME:
        element = root_only(document.xml)
        if re.match(rb"<([\w.-]+:)?MD_Metadata\s", element):
            return element
    return writer.write(document.record).encode()


SCHEMA = Schema(NAME, "ISO 19139", GMD, _element, aliases=("iso", "gmd"))
FORMAT = Format(
    NAME,
    "ISO 19139",
    code="ISO",
    reader=XmlReader(reader.recognises, reader.read),
    schemas=[SCHEMA],
    editor=editor.edit,
    resource_type=SCHEMA.uri,
)
