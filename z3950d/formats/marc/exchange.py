"""Reading ISO 2709, MARC's exchange format."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import chain, islice
from typing import IO

from z3950d.formats.declaration import Part
from z3950d.formats.marc.fields import LEADER_LENGTH, MarcField, MarcRecord
from z3950d.markup import marc8
from z3950d.markup.encoding import decode_text, head_in_utf8, marked_encoding
from z3950d.markup.window import Window
from z3950d.model.errors import BadInput, NotMetadata
from z3950d.model.record import Note

#: Editors and file transfers put these before and between records.
_PADDING = b"\xef\xbb\xbf\r\n\0\x1a "
_LEADER = re.compile(rb"[\d ]{5}[a-z ][a-z][ -~]{17}[\dA-Za-z]{3}\d{9}")
_ENTRY = re.compile(rb"([\dA-Za-z]{3})(\d{4})(\d{5})")
_END_OF_RECORD = re.compile(rb"\x1d|\Z")
#: The types of record that are of authorities, holdings, classes and communities.
_NOT_BIBLIOGRAPHIC = (b"q", b"u", b"v", b"w", b"x", b"y", b"z")
_ESCAPE_TO_A_SET = re.compile(rb"\x1b[$(,)-]")
_NOT_IN_XML = re.compile("[\0-\x1f\ufffe\uffff]")


def _trimmed(data: bytes) -> bytes:
    return data.lstrip(_PADDING[:-1]).rstrip(_PADDING)


def recognises(data: bytes) -> bool:
    """Say whether a file starts with a MARC leader and a directory."""
    return bool(_LEADER.match(head_in_utf8(data[:400]).lstrip(_PADDING[:-1])))


def left_out(leader: bytes) -> NotMetadata | None:
    """Say why a record with this leader is not loaded from a file of many, if it is not."""
    if leader[5:6] == b"d":
        return NotMetadata("marked as deleted")
    return NotMetadata("MARC for an authority or for holdings") if leader[6:7] in _NOT_BIBLIOGRAPHIC else None


def _records(file: IO[bytes]) -> Iterator[Part | BadInput]:
    window = Window(file)
    while True:
        window.release()
        start = window.position
        end = window.advance(_END_OF_RECORD)
        if data := _trimmed(window.data[start : window.position]):
            yield (
                (left_out(data) or Part(data))
                if recognises(data)
                else BadInput("it does not start with a MARC leader")
            )
        if not end or not end[0]:
            return


def split(file: IO[bytes]) -> Iterator[Part | BadInput]:
    """Yield a file's records, if it has several. They are told by their end marks, since lengths are often wrong."""
    records = _records(file)
    first = list(islice(records, 2))
    if len(first) > 1:
        yield from chain(first, records)


def _decoder(data: bytes, has_true_lengths: bool, notes: list[Note]) -> Callable[[bytes], str]:
    """Return the decoder for a record. Its leader says which of MARC's two encodings it is in, and is often wrong."""
    is_said_to_be_utf8 = data[9:10] == b"a"
    try:
        is_utf8 = not data.decode().isascii() or (is_said_to_be_utf8 and not _ESCAPE_TO_A_SET.search(data))
    except UnicodeDecodeError:
        is_utf8 = False
    if is_utf8:
        if not is_said_to_be_utf8:
            notes.append(Note("wrong encoding", "the leader says MARC-8, read as UTF-8"))
        return lambda text: text.decode(errors="replace")
    # MARC-8's accents are letters in Windows-1252. But an editor that saves in that also spoils the lengths.
    has_accents = has_true_lengths and re.search(rb"[\xe0-\xf9][A-Za-z]", data)
    if is_said_to_be_utf8 and not has_accents and not _ESCAPE_TO_A_SET.search(data):
        decode_text(data, notes)
        return lambda text: decode_text(text, [])
    if is_said_to_be_utf8:
        notes.append(Note("wrong encoding", "the leader says UTF-8, read as MARC-8"))
    return marc8.decode


def _contents(data: bytes) -> tuple[list[tuple[bytes, bytes]], bool]:
    """Return each field's tag and bytes, and whether the record's lengths are all true. Raises BadInput."""
    if not data.endswith(b"\x1d"):
        raise BadInput("the MARC record is cut short")
    directory, _, body = data[LEADER_LENGTH:-1].partition(b"\x1e")
    entries = [(tag, int(start), int(length)) for tag, length, start in _ENTRY.findall(directory)]
    if len(entries) * 12 != len(directory):
        raise BadInput("the MARC record's directory is damaged")
    fields = [(tag, body[start : start + length]) for tag, start, length in entries]
    if all(field.find(b"\x1e") == len(field) - 1 >= 0 for _, field in fields):
        is_true = data[:5] == b"%05d" % len(data) and data[12:17] == b"%05d" % (len(data) - len(body) - 1)
        return [(tag, field[:-1]) for tag, field in fields], is_true
    # An editor that changes the encoding leaves the lengths as they were, but the end marks still tell.
    by_marks = body.split(b"\x1e")[:-1]
    if len(by_marks) != len(entries):
        raise BadInput("the MARC record's directory does not match its fields")
    tags = [tag for tag, _, _ in sorted(entries, key=lambda entry: entry[1])]
    return list(zip(tags, by_marks, strict=True)), False


def as_loaded(data: bytes) -> bytes | None:
    """Return a record's own bytes, if a client could read them as they are."""
    notes: list[Note] = []
    parse_record(data, notes)
    return None if notes else _trimmed(data)


def parse_record(data: bytes, notes: list[Note]) -> MarcRecord:
    """Read one record. Raises BadInput."""
    if marked_encoding(data) not in (None, "utf-8-sig"):  # An editor has saved it as UTF-16.
        notes.append(Note("wrong encoding", "MARC is in UTF-8 or MARC-8"))
        data = decode_text(data, notes).encode(errors="replace")
    data = _trimmed(data)
    contents, is_true = _contents(data)
    if not is_true:
        notes.append(Note("wrong lengths in a MARC record", "its fields were told by their end marks"))
    decode = _decoder(data, is_true, notes)

    def text(raw: bytes) -> str:
        try:
            return _NOT_IN_XML.sub(" ", unicodedata.normalize("NFC", decode(raw)))
        except UnicodeDecodeError:
            raise BadInput(f"{raw[:40]!r} is not valid MARC-8") from None

    fields = []
    for tag, content in contents:
        if tag.startswith(b"00"):
            fields.append(MarcField(tag.decode(), text=text(content)))
        else:
            indicators, *parts = content.split(b"\x1f")
            subfields = [(text(part[:1]), text(part[1:]).strip()) for part in parts if part]
            fields.append(MarcField(tag.decode(), text(indicators).ljust(2)[:2], subfields))
    leader = data[:LEADER_LENGTH].decode()
    return MarcRecord(f"{leader[:9]}a{leader[10:]}", fields)
