"""Entries as rows of the index tables, but for their record numbers. This runs in the loading processes."""

import struct
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.catalogue.packing import compress
from z3950d.ingest.batches import ENTRY_LAYOUT, IndexEntry
from z3950d.model.box import Box
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.words import EDGE, key
from z3950d.storage.postgres import lexemes
from z3950d.storage.postgres.facets import CODED_FIELDS, packed_codes

#: An index in any other layout is rebuilt. The number goes up whenever the lexemes change.
LAYOUT = f"3-{ENTRY_LAYOUT}-{'-'.join(CODED_FIELDS)}"
#: Each table's columns after the record's number, with the types in which COPY is given them. The lexemes and
#: the envelope are sent as bytes that are already in their types' binary forms.
TABLES = {
    "entries": "database:int2 id:text title:text edges:bytea lexemes:bytea envelope:bytea",
    "facets": "database:int2 codes:bytea",
    "texts": "fields:text[] tokens:text written:bytea",
    "listed": "field:text position:int4 key:text value:text",
    "boxes": "position:int4 west:float8 south:float8 east:float8 north:float8",
    "spans": "field:text position:int4 first:float8 last:float8",
}
#: The most tokens, in all its fields, of a record whose pairs of words are not indexed.
_SHORT = 800
#: How much of the title is kept for ranking.
_TITLE_LENGTH = 200
_BIGINT_OID = 20
_ELEMENT = np.dtype([("length", ">i4"), ("value", ">i8")])
_DATES = [name for name, field in FIELDS.items() if field.kind is Kind.DATE]

#: One record's rows in each table.
TableRows = dict[str, list[tuple[Any, ...]]]


class IndexRows(NamedTuple):
    """A batch's rows for the index tables, and the lexeme, field and spelling of each of its words."""

    records: list[TableRows]
    lexicon: list[tuple[int, str, str]]


def _as_array(values: Array) -> bytes:
    """Return numbers in the binary form of a PostgreSQL bigint[]."""
    elements = np.empty(len(values), _ELEMENT)
    elements["length"] = _ELEMENT["value"].itemsize
    elements["value"] = values
    # One dimension, no nulls, the elements' type, their number, and the index of the first.
    return struct.pack(">5i", 1, 0, _BIGINT_OID, len(values), 1) + elements.tobytes()


def _envelope(boxes: Sequence[Box]) -> bytes | None:
    """Return the box round some boxes, in the binary form of a PostgreSQL box."""
    if not boxes:
        return None
    wests, souths, easts, norths = zip(*(half for box in boxes for half in box.halves), strict=True)
    return struct.pack(">4d", max(easts), max(norths), min(wests), min(souths))


def _rows(entry: IndexEntry, lines: list[list[bytes]], hashes: lexemes.Hashes) -> TableRows:
    record = entry.record
    words = hashes.of([token for line in lines for token in line])
    salts = np.repeat(
        np.array([lexemes.salt(field) for field in entry.fields], np.uint64), list(map(len, lines))
    )
    # The pair that joins two fields is EDGE and EDGE, which no query asks for.
    pairs = lexemes.pairs(words, salts[:-1]) if len(words) > _SHORT else np.array([lexemes.UNPAIRED])
    found = np.concatenate([lexemes.singles(words, salts), pairs])
    found.sort()
    found = found[np.diff(found, prepend=0) != 0]  # Each once.
    title = f" {key(' '.join(record.all('title')))[:_TITLE_LENGTH]} "
    spans: list[tuple[Any, ...]] = [
        (field, position, period.first, period.last)
        for field in _DATES
        for position, period in enumerate(record.periods_in(field))
    ]
    spans += [
        (field, position, each, each)
        for field, numbers in record.numbers.items()
        for position, each in enumerate(numbers)
    ]
    tokens = b"\n".join([b" %b " % b" ".join(line) for line in lines]).decode()
    listed = [
        (field, position, key(value), value)
        for field, values in record.listed().items()
        for position, value in enumerate(values)
    ]
    edges = np.array(record.boxes, "<f8").tobytes()
    return {
        "entries": [(record.id, title, edges, _as_array(found), _envelope(record.boxes))],
        "facets": [(packed_codes((field, own_key) for field, _, own_key, _ in listed),)],
        "texts": [(entry.fields, tokens, compress(entry.written))],
        "listed": list(listed),
        "boxes": [(position, *box) for position, box in enumerate(record.boxes)],
        "spans": spans,
    }


def index(entries: Iterator[IndexEntry]) -> IndexRows:
    """Turn a batch's entries into rows of the index tables."""
    hashes = lexemes.Hashes()
    vocabulary: defaultdict[str, set[bytes]] = defaultdict(set)
    records = []
    for entry in entries:
        lines = [line.split() for line in entry.tokens.split(b"\n")]
        for field, line in zip(entry.fields, lines, strict=True):
            vocabulary[field].update(line)
        records.append(_rows(entry, lines, hashes))
    lexicon = []
    for field, seen in vocabulary.items():
        words = list(seen - {EDGE.encode()})
        numbers = lexemes.singles(hashes.of(words), np.uint64(lexemes.salt(field))).tolist()
        lexicon += [(number, field, word.decode()) for number, word in zip(numbers, words, strict=True)]
    return IndexRows(records, lexicon)
