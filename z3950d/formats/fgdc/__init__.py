"""The FGDC Content Standard for Digital Geospatial Metadata (CSDGM), FGDC-STD-001-1998."""

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.fgdc import editor, reader, writer
from z3950d.markup.parse import root_only
from z3950d.model.record import Document, dated

NAME = "fgdc"


def _element(document: Document) -> bytes:
    if document.format == NAME:
        return root_only(document.xml)
    return writer.write(dated(document)).encode()


#: This is also the GEO profile's schema.
SCHEMA = Schema(
    NAME,
    "FGDC",
    "http://www.opengis.net/cat/csw/csdgm",
    _element,
    aliases=("geo", "csdgm", "http://www.blueangeltech.com/Standards/GeoProfile/", "1.2.840.10003.13.4"),
)
FORMAT = Format(
    NAME,
    "FGDC",
    code="FGDC",
    reader=XmlReader(reader.recognises, reader.read),
    schemas=[SCHEMA],
    editor=editor.edit,
    resource_type=SCHEMA.uri,
    has_identifier=False,
)
