"""Dublin Core."""

from z3950d.formats.declaration import Format, Schema, XmlReader
from z3950d.formats.dublin_core import editor, reader, writer
from z3950d.formats.namespaces import DC

SCHEMA = Schema(
    reader.NAME,
    "Dublin Core",
    "info:srw/schema/1/dc-v1.1",
    lambda document: writer.write(document.record).encode(),
    aliases=(DC, "info:srw/schema/1/dc-schema"),
)
FORMAT = Format(
    reader.NAME,
    "Dublin Core",
    code="DC",
    reader=XmlReader(reader.recognises, reader.read, is_fallback=True),
    schemas=[SCHEMA],
    editor=editor.edit,
)
