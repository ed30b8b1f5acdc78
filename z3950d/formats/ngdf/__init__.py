"""NGDF Discovery Metadata 1.2, the UK's transfer format."""

from lxml import etree

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.ngdf import conformance, dtd, editor, reader, writer
from z3950d.markup.parse import parse
from z3950d.model.record import Document, dated

NAME = "ngdf"


def _element(document: Document) -> bytes:
    if document.format != NAME:
        return writer.write(dated(document)).encode()
    root = parse(document.xml)
    dtd.normalise(root)
    return etree.tostring(root, encoding="utf-8")


SCHEMA = Schema(NAME, "NGDF", "urn:x-z3950d:schema:ngdf-1.2", _element, doctype=dtd.DOCTYPE)
FORMAT = Format(
    NAME,
    "NGDF",
    code="NGDF",
    reader=XmlReader(reader.recognises, reader.read, conformance.check),
    schemas=[SCHEMA],
    editor=editor.edit,
    resource_type=SCHEMA.uri,
    has_identifier=False,
    day_first=True,
    uses_gazetteer=True,
)
