"""MARC 21 bibliographic records."""

from z3950d.formats.declaration import BytesReader, Container, FileWriter, Format, Schema, XmlReader
from z3950d.formats.draft import Draft
from z3950d.formats.marc import exchange, fields, reader, writer
from z3950d.markup.parse import namespace_of, parse, root_only
from z3950d.model.errors import BadInput
from z3950d.model.record import Document

NAME = "marcxml"
_EXCHANGE = "marc"
#: A brief record has only its identifier, codes, title and place.
_BRIEF = ("001", "003", "005", "008", "034", "100", "110", "245", "255")


def _marc_of(document: Document) -> fields.MarcRecord:
    """Return a MARC record as it was loaded, or make one for a record of another format."""
    if document.format == NAME:
        return fields.from_xml(parse(document.xml))
    if document.format == _EXCHANGE:
        return exchange.parse_record(document.original, [])
    return writer.build(document.record, document.changed)


def iso2709(document: Document, *, brief: bool = False) -> bytes:
    """Write a record in MARC's exchange format."""
    if document.format == _EXCHANGE and not brief and (own := exchange.as_loaded(document.original)):
        return own
    marc = _marc_of(document)
    if brief:
        marc = marc._replace(fields=[field for field in marc.fields if field.tag in _BRIEF])
    return fields.as_iso2709(marc)


def _element(document: Document) -> bytes:
    if document.format == NAME and namespace_of(parse(document.xml)) == fields.NAMESPACE:
        return root_only(document.xml)
    return fields.as_xml(_marc_of(document)).encode()


def _read_exchange(data: bytes, draft: Draft) -> None:
    marc = exchange.parse_record(data, draft.notes)
    tags = {field.tag for field in marc.fields}
    if reason := exchange.left_out(marc.leader.encode()):
        raise BadInput(f"it is {reason}")
    if "200" in tags and "245" not in tags:
        raise BadInput("this is UNIMARC, which is not read; convert it to MARC 21")
    reader.read_record(marc, draft)
    draft.codes += [text for field in marc.fields for _, text in field.subfields]


SCHEMA = Schema(NAME, "MARCXML", "info:srw/schema/1/marcxml-v1.1", _element, aliases=(fields.NAMESPACE,))
FORMATS = [
    Format(NAME, "MARCXML", code="MARC", reader=XmlReader(reader.recognises, reader.read), schemas=[SCHEMA]),
    Format(
        _EXCHANGE,
        "MARC 21",
        code="MRC",
        reader=BytesReader(exchange.recognises, _read_exchange),
        container=Container(exchange.recognises, exchange.split),
        file_writer=FileWriter([_EXCHANGE, "iso2709"], iso2709),
        xml_schema=NAME,
        extensions=(".mrc", ".marc"),
        media_type="application/marc",
    ),
]
