"""The record schemas: the forms of XML in which any record can be had."""

from z3950d.formats import iso19139
from z3950d.formats.declaration import Schema
from z3950d.formats.registry import ALL_FORMATS, FORMATS
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import root_only
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document

ORIGINAL = Schema(
    "original",
    "As loaded",
    "urn:x-z3950d:schema:original",
    element=lambda document: root_only(document.xml),
    whole=lambda document: document.xml,
)
SCHEMAS = {schema.name: schema for format in ALL_FORMATS for schema in format.schemas} | {
    ORIGINAL.name: ORIGINAL
}
_BY_ANY_NAME = {
    name.lower(): schema for schema in SCHEMAS.values() for name in (schema.name, schema.uri, *schema.aliases)
}


def find_schema(name: str) -> Schema | None:
    """Look a schema up by its name, its URI or an alias, in any case."""
    return _BY_ANY_NAME.get(name.lower())


def schema_named(name: str) -> Schema:
    """Return the schema that `find_schema` finds. Raises Refused if there is none."""
    if schema := find_schema(name):
        return schema
    raise Refused(Fault.SCHEMA, name)


def original_as_xml(document: Document) -> bytes:
    """Return the loaded document as XML in UTF-8. One that is not XML is converted to ISO 19139."""
    if FORMATS[document.format].is_xml:
        return as_utf8(document.original)
    return iso19139.SCHEMA.document(document)


def format_as_xml(document: Document) -> str:
    """Return the name of the format that `original_as_xml` gives."""
    return document.format if FORMATS[document.format].is_xml else iso19139.SCHEMA.name


def xml_file(document: Document, schema: Schema) -> bytes:
    """Return a record as an XML file. An original that is XML comes byte for byte, in its own encoding."""
    if schema is ORIGINAL and FORMATS[document.format].is_xml:
        return document.original
    return schema.document(document)
