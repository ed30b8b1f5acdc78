"""Tell which format a document is in, and read it."""

import re
from collections.abc import Callable
from typing import NamedTuple

from z3950d.formats.draft import Draft
from z3950d.formats.dublin_core import reader as dublin_core
from z3950d.formats.fgdc import reader as fgdc
from z3950d.formats.gazetteer import Gazetteer
from z3950d.formats.gm03 import reader as gm03
from z3950d.formats.iso19139 import reader as iso19139
from z3950d.formats.marc import writer as marc
from z3950d.formats.ngdf import reader as ngdf
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import Element, local_name, parse
from z3950d.model import limits
from z3950d.model.errors import BadInput
from z3950d.model.record import Note, Record


class Reader(NamedTuple):
    format: str
    label: str
    recognises: Callable[[Element], bool]
    read: Callable[[Element, Draft], None]
    #: Faults that `validate` reports and that a load lets pass.
    check: Callable[[Element], list[Note]] = lambda root: []
    #: Whether 02/11/2016 is known to be in November.
    day_first: bool = False


READERS = (
    Reader("fgdc", "FGDC", fgdc.recognises, fgdc.read),
    Reader("ngdf", "NGDF", ngdf.recognises, ngdf.read, ngdf.check, day_first=True),
    Reader("iso19139", "ISO 19139", iso19139.recognises, iso19139.read),
    Reader("gm03", "GM03", gm03.recognises, gm03.read),
    Reader("marcxml", "MARCXML", marc.recognises, marc.read),
    Reader("dc", "Dublin Core", dublin_core.recognises, dublin_core.read),
)
LABELS = {reader.format: reader.label for reader in READERS}


class ReadResult(NamedTuple):
    record: Record
    notes: list[Note]
    #: The text of every field, including those that are searched but not kept in the record.
    searched: dict[str, list[str]]
    #: Whether the bytes can be served as they are.
    clean: bool


def _reader_for(root: Element) -> Reader:
    for reader in READERS:
        if reader.recognises(root):
            return reader
    known = ", ".join(LABELS.values())
    raise BadInput(f"<{local_name(root)}> is not a record in a known format ({known})", root.sourceline)


def read(data: bytes, name: str, gazetteer: Gazetteer | None = None, *, strict: bool = False) -> ReadResult:
    """`name` is the identifier of a record that has none of its own. Raises BadInput."""
    notes: list[Note] = []
    utf8 = as_utf8(data, notes)
    root = parse(utf8)
    if local_name(root) == "GetRecordByIdResponse" and len(root) == 1:  # As saved from a CSW server.
        root = root[0]
    reader = _reader_for(root)
    draft = Draft(gazetteer or Gazetteer(), day_first=reader.day_first)
    reader.read(root, draft)
    record = draft.finish(name, reader.format)
    if len(record.id) > limits.IDENTIFIER_LENGTH:
        raise BadInput(f"the identifier is longer than {limits.IDENTIFIER_LENGTH} characters")
    if re.search("[\0-\x1f]", record.id):
        raise BadInput("the file's name, which would be its identifier, holds a control character")
    searched = draft.searched(root)
    notes += draft.notes + (reader.check(root) if strict else [])
    return ReadResult(record, notes, searched, clean=utf8 == data)
