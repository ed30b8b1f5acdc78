"""GM03 (SN 612050), the Swiss metadata model, in its INTERLIS 2 encoding."""

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.gm03 import reader, writer
from z3950d.model.record import dated

SCHEMA = Schema("gm03", "GM03 Core", writer.INTERLIS, lambda document: writer.write(dated(document)).encode())
FORMAT = Format("gm03", "GM03", code="GM", reader=XmlReader(reader.recognises, reader.read), schemas=[SCHEMA])
