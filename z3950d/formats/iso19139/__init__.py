"""ISO 19139, with its profiles: UK GEMINI, 19139-2, services and the Swiss ISO19139.che."""

import re

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.iso19139 import editor, reader, standard, structure, writer
from z3950d.formats.namespaces import GMD
from z3950d.markup.parse import local_name, parse, root_only
from z3950d.model.record import Document, dated

NAME = "iso19139"

_PROFILES_TYPE = re.compile(rb'xsi:type="(?!(?:gm[dxl]|gco|gts|srv|xsd?):)\w+:')


def _element(document: Document) -> bytes:
    """Write gmd:MD_Metadata. A profile with a root or types of its own loses its extensions, which harvesters lack."""
    if document.format != NAME:
        return writer.write(dated(document)).encode()
    element = root_only(document.xml)
    if re.match(rb"<([\w.-]+:)?MD_Metadata\s", element) and not _PROFILES_TYPE.search(element):
        return element
    root = parse(element)
    return standard.without_extensions(root[0] if local_name(root) == "GetRecordByIdResponse" else root)


SCHEMA = Schema(NAME, "ISO 19139", GMD, _element, aliases=("iso", "gmd"))
FORMAT = Format(
    NAME,
    "ISO 19139",
    code="ISO",
    reader=XmlReader(reader.recognises, reader.read),
    schemas=[SCHEMA],
    editor=editor.edit,
    remover=structure.discard,
    resource_type=SCHEMA.uri,
)
