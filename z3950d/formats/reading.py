"""Tell which format a document is in, and read it."""

import re
from typing import NamedTuple

from lxml import etree

from z3950d.formats.declaration import BytesReader, Container, Format, XmlReader
from z3950d.formats.draft import Draft
from z3950d.formats.gazetteer import Gazetteer
from z3950d.formats.registry import FORMAT_LABELS, FORMATS
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import Element, local_name, parse
from z3950d.model import limits
from z3950d.model.errors import BadInput
from z3950d.model.record import Note, Record

_BYTES_READERS = [
    (format, format.reader) for format in FORMATS.values() if isinstance(format.reader, BytesReader)
]
_XML_READERS = sorted(
    [(format, format.reader) for format in FORMATS.values() if isinstance(format.reader, XmlReader)],
    key=lambda pair: pair[1].is_fallback,
)
_CONTAINERS = [
    (tuple(format.extensions), format.container) for format in FORMATS.values() if format.container
]
_ALL_TEXT = etree.XPath("//text()", smart_strings=False)


class ReadResult(NamedTuple):
    """What reading one document gave."""

    record: Record
    notes: list[Note]
    #: The text of every field, including those that are searched but not kept in the record.
    searched: dict[str, list[str]]
    #: Whether the bytes can be served as XML just as they are.
    clean: bool


def containers_for(file_name: str) -> list[Container]:
    """Return the kinds of container that a file of this name might be."""
    return [container for extensions, container in _CONTAINERS if file_name.lower().endswith(extensions)]


def is_other_than_xml(data: bytes) -> bool:
    """Say whether a document is in one of the formats that are not XML."""
    return any(reader.recognises(data) for _, reader in _BYTES_READERS)


def _xml_reader_for(root: Element) -> tuple[Format, XmlReader]:
    for format, reader in _XML_READERS:
        if reader.recognises(root):
            return format, reader
    raise BadInput(
        f"<{local_name(root)}> is not a record in a known format ({FORMAT_LABELS})", root.sourceline
    )


def _finish(draft: Draft, name: str, format: Format) -> Record:
    record = draft.finish(name, format.name)
    if len(record.id) > limits.IDENTIFIER_LENGTH:
        raise BadInput(f"the identifier is longer than {limits.IDENTIFIER_LENGTH} characters")
    if re.search("[\0-\x1f]", record.id):
        raise BadInput("the file's name, which would be its identifier, holds a control character")
    return record


def _read_xml(data: bytes, name: str, gazetteer: Gazetteer, strict: bool) -> ReadResult:
    notes: list[Note] = []
    utf8 = as_utf8(data, notes)
    root = parse(utf8)
    if local_name(root) == "GetRecordByIdResponse" and len(root) == 1:  # As saved from a CSW server.
        root = root[0]
    format, reader = _xml_reader_for(root)
    draft = Draft(gazetteer, day_first=format.day_first)
    reader.read(root, draft)
    record = _finish(draft, name, format)
    searched = draft.searched(record, _ALL_TEXT(root))
    notes += draft.notes
    if strict and reader.check:
        notes += reader.check(root, record)
    return ReadResult(record, notes, searched, clean=utf8 == data)


def read(data: bytes, name: str, gazetteer: Gazetteer | None = None, *, strict: bool = False) -> ReadResult:
    """Read one record, in any format. Raises BadInput.

    `name` is the identifier of a record that has none of its own. With `strict`, the notes include the faults that
    a load lets pass.
    """
    gazetteer = gazetteer or Gazetteer()
    for format, reader in _BYTES_READERS:
        if reader.recognises(data):
            draft = Draft(gazetteer, day_first=format.day_first)
            reader.read(data, draft)
            draft.clean()
            record = _finish(draft, name, format)
            return ReadResult(record, draft.notes, draft.searched(record, None), clean=False)
    return _read_xml(data, name, gazetteer, strict)
