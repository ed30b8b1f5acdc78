"""MARC 21 bibliographic records."""

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.marc import reader, writer

SCHEMA = Schema(
    "marcxml",
    "MARCXML",
    "info:srw/schema/1/marcxml-v1.1",
    lambda document: writer.write(document.record).encode(),
    aliases=("http://www.loc.gov/MARC21/slim",),
)
FORMAT = Format(
    "marcxml", "MARCXML", code="MARC", reader=XmlReader(reader.recognises, reader.read), schemas=[SCHEMA]
)
