"""The record schemas: the forms of XML in which any record can be had."""

from z3950d.formats.declaration import Format, Schema
from z3950d.formats.registry import ALL_FORMATS, FILE_FORMATS, FORMATS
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
    """Return the loaded document as XML in UTF-8. One that is not XML is converted."""
    if FORMATS[document.format].is_xml:
        return as_utf8(document.original)
    return SCHEMAS[FORMATS[document.format].xml_schema].document(document)


def format_as_xml(document: Document) -> str:
    """Return the name of the format that `original_as_xml` gives."""
    format = FORMATS[document.format]
    return format.name if format.is_xml else format.xml_schema


def xml_file(document: Document, schema: Schema) -> bytes:
    """Return a record as an XML file. An original that is XML comes byte for byte, in its own encoding."""
    if schema is ORIGINAL and FORMATS[document.format].is_xml:
        return document.original
    return schema.document(document)


def own_file(document: Document, name: str) -> tuple[bytes, Format]:
    """Return a record as a file that need not be XML, and its format: the original, or one of FILE_FORMATS."""
    format = FILE_FORMATS.get(name)
    if format and format.file_writer:
        return format.file_writer.write(document), format
    return document.original, FORMATS[document.format]
