"""GeoBlacklight's two schemas: OpenGeoMetadata Aardvark, and version 1 before it."""

from z3950d.formats.declaration import FileWriter, Format, JsonReader
from z3950d.formats.geoblacklight import reader, writer
from z3950d.markup.json_text import json_in_utf8
from z3950d.model.record import Document, dated

_NAME = "aardvark"


def _file(document: Document) -> bytes:
    if document.format == _NAME:
        return json_in_utf8(document.original, [])
    return writer.write(dated(document))


FORMATS = [
    Format(
        _NAME,
        "Aardvark",
        code="AARDVARK",
        reader=JsonReader(reader.is_aardvark, reader.read),
        file_writer=FileWriter([_NAME], _file),
        extensions=(".json", ".jsonl", ".ndjson"),
        media_type="application/json",
    ),
    Format(
        "geoblacklight",
        "GeoBlacklight 1",
        code="GBL",
        reader=JsonReader(reader.is_version_1, reader.read),
        extensions=(".json",),
        media_type="application/json",
    ),
]
