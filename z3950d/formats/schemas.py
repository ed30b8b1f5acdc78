"""The record schemas: the forms of XML in which any record can be had."""

import re
from collections.abc import Callable
from typing import NamedTuple

from lxml import etree

from z3950d.formats import csw_record
from z3950d.formats.dublin_core import reader as dublin_core
from z3950d.formats.fgdc import reader as fgdc
from z3950d.formats.gm03 import writer as gm03_writer
from z3950d.formats.iso19139 import reader as iso19139
from z3950d.formats.iso19139 import writer as iso19139_writer
from z3950d.formats.marc import writer as marc
from z3950d.formats.ngdf import reader as ngdf
from z3950d.markup.parse import parse, root_only
from z3950d.markup.write import DECLARATION
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document


class Schema(NamedTuple):
    name: str
    label: str
    uri: str
    #: The root element in UTF-8, with no declaration.
    element: Callable[[Document], bytes]
    aliases: tuple[str, ...] = ()

    def document(self, document: Document) -> bytes:
        """A whole XML document in UTF-8."""
        return document.xml if self is ORIGINAL else DECLARATION.encode() + self.element(document)


def _as_loaded(document: Document) -> bytes:
    return root_only(document.xml)


def _fgdc(document: Document) -> bytes:
    return _as_loaded(document) if document.format == "fgdc" else fgdc.write(document.record).encode()


def _ngdf(document: Document) -> bytes:
    if document.format != "ngdf":
        return ngdf.write(document.record).encode()
    root = parse(document.xml)
    ngdf.normalise(root)
    return etree.tostring(root, encoding="utf-8")


def _iso19139(document: Document) -> bytes:
    """A profile with a root of its own is converted, because harvesters look for gmd:MD_Metadata."""
    if document.format == "iso19139":
        element = _as_loaded(document)
        if re.match(rb"<([\w.-]+:)?MD_Metadata\s", element):
            return element
    return iso19139_writer.write(document.record).encode()


ORIGINAL = Schema("original", "As loaded", "urn:x-z3950d:schema:original", _as_loaded)
SCHEMAS = {
    schema.name: schema
    for schema in (
        Schema(
            "dc",
            "Dublin Core",
            "info:srw/schema/1/dc-v1.1",
            lambda document: dublin_core.write(document.record).encode(),
            (dublin_core.DC, "info:srw/schema/1/dc-schema"),
        ),
        Schema("ngdf", "NGDF", "urn:x-z3950d:schema:ngdf-1.2", _ngdf),
        Schema(
            "fgdc",
            "FGDC",
            "http://www.opengis.net/cat/csw/csdgm",
            _fgdc,
            ("geo", "csdgm", "http://www.blueangeltech.com/Standards/GeoProfile/", "1.2.840.10003.13.4"),
        ),
        Schema("iso19139", "ISO 19139", iso19139.GMD, _iso19139, ("iso", "gmd")),
        Schema(
            "marcxml",
            "MARCXML",
            "info:srw/schema/1/marcxml-v1.1",
            lambda document: marc.write(document.record).encode(),
            ("http://www.loc.gov/MARC21/slim",),
        ),
        Schema("csw", "CSW record", csw_record.CSW, lambda document: csw_record.write(document).encode()),
        Schema(
            "gm03",
            "GM03 Core",
            gm03_writer.INTERLIS,
            lambda document: gm03_writer.write(document.record).encode(),
        ),
        ORIGINAL,
    )
}
_BY_ANY_NAME = {
    name.lower(): schema for schema in SCHEMAS.values() for name in (schema.name, schema.uri, *schema.aliases)
}


def find_schema(name: str) -> Schema | None:
    return _BY_ANY_NAME.get(name.lower())


def schema_named(name: str) -> Schema:
    if schema := find_schema(name):
        return schema
    raise Refused(Fault.SCHEMA, name)
