"""MARC 21 bibliographic records."""

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.marc import fields, reader, writer
from z3950d.markup.parse import parse, root_only
from z3950d.model.record import Document

NAME = "marcxml"
#: A brief record has only its identifier, codes, title and place.
_BRIEF = ("001", "003", "005", "008", "034", "100", "110", "245", "255")


def _marc_of(document: Document) -> fields.MarcRecord:
    """Return a MARC record as it was loaded, or make one for a record of another format."""
    if document.format == NAME:
        return fields.from_xml(parse(document.xml))
    return writer.build(document.record, document.changed)


def iso2709(document: Document, *, brief: bool = False) -> bytes:
    """Write a record in MARC's exchange format."""
    marc = _marc_of(document)
    if brief:
        marc = marc._replace(fields=[field for field in marc.fields if field.tag in _BRIEF])
    return fields.as_iso2709(marc)


def _element(document: Document) -> bytes:
    if document.format == NAME:
        return root_only(document.xml)
    return fields.as_xml(_marc_of(document)).encode()


SCHEMA = Schema(NAME, "MARCXML", "info:srw/schema/1/marcxml-v1.1", _element, aliases=(fields.NAMESPACE,))
FORMAT = Format(
    NAME, "MARCXML", code="MARC", reader=XmlReader(reader.recognises, reader.read), schemas=[SCHEMA]
)
