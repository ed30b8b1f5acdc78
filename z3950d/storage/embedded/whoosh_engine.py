"""The default text engine, which is pure Python: Whoosh's on-disk term table, holding postings as arrays.

Whoosh's own posting blocks are pickles that it writes and reads one record at a time. Here a term's postings
are one value in the table, which numpy fills and reads whole:

    count (u32) | rows (u16 each) | frequencies | positions within each row

Frequencies and positions are u16, or u32 in a field where some row has more tokens than u16 can count.
"""

import mmap
from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, takewhile
from pathlib import Path
from typing import Any

import numpy as np
from whoosh.filedb.filetables import OrderedHashReader, OrderedHashWriter
from whoosh.filedb.structfile import StructFile

from z3950d.catalogue.arrays import Array
from z3950d.storage.embedded.arrays import NO_ROWS, mapped
from z3950d.storage.embedded.engines import Lengths, WordSlot

_FILE_NAME = "text.trm"
_ROW = np.dtype("<u2")
_COUNT_BYTES = 4


def _position_type(lengths: Array) -> np.dtype[Any]:
    return np.dtype("<u4" if lengths.dtype.itemsize > 2 else "<u2")


def _starts(lengths: Array) -> Array:
    """Return where each row begins if a field's tokens are numbered straight through the segment."""
    return np.cumsum(lengths, dtype=np.int32) - lengths.astype(np.int32)


def _also_in(numbers: Array, others: Array) -> Array:
    """Return those of the numbers that are among the others, which are sorted."""
    shared: Array = numbers[others.take(others.searchsorted(numbers), mode="clip") == numbers]
    return shared


class _FieldTokens:
    """One field's tokens in all rows, as a stream of word numbers."""

    def __init__(self) -> None:
        self.numbers: defaultdict[bytes, int] = defaultdict(count().__next__)
        self.stream = array("I")

    def postings(self, lengths: Array) -> Iterator[tuple[bytes, bytes]]:
        """Yield each word in order, with its packed postings. One sort of the token stream inverts it."""
        words = sorted(self.numbers)
        ranks = np.empty(len(words), np.uint16 if len(words) < 2**16 else np.uint32)
        ranks[[self.numbers[word] for word in words]] = np.arange(len(words))
        stream = ranks[np.frombuffer(self.stream, np.uint32)]
        order = np.argsort(stream, kind="stable")
        stream = stream[order]
        rows = np.repeat(np.arange(len(lengths), dtype=_ROW), lengths)[order]
        order -= _starts(lengths)[rows]
        positions = order.astype(_position_type(lengths))
        # Where each run of one word in one row begins.
        is_new = (stream[1:] != stream[:-1]) | (rows[1:] != rows[:-1])
        firsts = np.flatnonzero(np.concatenate(([True], is_new)))
        frequencies = np.diff(firsts, append=len(stream)).astype(positions.dtype)
        bounds = np.searchsorted(stream[firsts], np.arange(len(words) + 1))
        spans = np.append(firsts, len(stream))[bounds].tolist()
        rows_of, frequencies_of, positions_of = rows[firsts].data, frequencies.data, positions.data
        edges = bounds.tolist()
        for word, first, last, start, stop in zip(words, edges, edges[1:], spans, spans[1:], strict=False):
            size = (last - first).to_bytes(_COUNT_BYTES, "little")
            parts = (size, rows_of[first:last], frequencies_of[first:last], positions_of[start:stop])
            yield word, b"".join(parts)


class WhooshWriter:
    """The TextWriter that gathers tokens in memory and writes one term table."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / _FILE_NAME
        self._fields: defaultdict[str, _FieldTokens] = defaultdict(_FieldTokens)

    def add(self, fields: Sequence[str], tokens: bytes) -> list[int]:
        """Add the next row, and return how many tokens each of its fields has."""
        lines = [line.split() for line in tokens.split(b"\n")]
        for field, line in zip(fields, lines, strict=True):
            held = self._fields[field]
            held.stream.extend(map(held.numbers.__getitem__, line))
        return [len(line) for line in lines]

    def finish(self, lengths: Lengths) -> None:
        """Write the term table, whose keys are a field's name and a word."""
        with self._path.open("wb") as file:
            table = OrderedHashWriter(StructFile(file))
            for field in sorted(self._fields):
                prefix = f"{field} ".encode()
                for word, postings in self._fields.pop(field).postings(lengths[field]):
                    table.add(prefix + word, postings)
            table.close()


class _MappedFile(StructFile):  # type: ignore[misc]
    """A file that is read through a memory map.

    Whoosh would seek and then read, which threads cannot do on one file at once.
    """

    def __init__(self, data: mmap.mmap) -> None:
        super().__init__(data)
        self._data = data

    def get(self, position: int, length: int) -> bytes:
        return self._data[position : position + length]


class WhooshReader:
    """The TextReader over a term table."""

    def __init__(self, folder: Path, lengths: Lengths) -> None:
        self._data = mapped(folder / _FILE_NAME)
        self._table = OrderedHashReader(_MappedFile(self._data), len(self._data))
        self._lengths = lengths
        self._types = {field: _position_type(counts) for field, counts in lengths.items()}

    def words(self, field: str, prefix: str) -> list[str]:
        """Return the words that start with the prefix, in order."""
        start = f"{field} {prefix}".encode()
        skip = len(field) + 1
        keys = takewhile(lambda key: key.startswith(start), self._table.keys_from(start))
        return [key[skip:].decode() for key in keys]

    def with_positions(self, field: str, word: str) -> tuple[Array, Array, Array]:
        """Return the rows that hold a word, how often each does, and the positions within them."""
        place = next(self._table.ranges_for_key(f"{field} {word}".encode()), None)
        if place is None:
            return NO_ROWS, NO_ROWS, NO_ROWS
        offset, size = place
        rows_start = offset + _COUNT_BYTES
        row_count = int.from_bytes(self._data[offset:rows_start], "little")
        rows = np.frombuffer(self._data, _ROW, row_count, rows_start)
        rest_start = rows_start + rows.nbytes
        kind = self._types[field]
        rest = np.frombuffer(self._data, kind, (offset + size - rest_start) // kind.itemsize, rest_start)
        return rows, rest[:row_count], rest[row_count:]

    def postings(self, field: str, words: Sequence[str]) -> list[tuple[Array, Array]]:
        """Return the rows that hold each of the words, and how often."""
        return [self.with_positions(field, word)[:2] for word in words]

    def phrase(self, field: str, slots: Sequence[WordSlot]) -> tuple[Array, Array]:
        """Return the rows that hold two or more neighbouring words, and how often."""
        postings = [[self.with_positions(field, word) for word in slot.words] for slot in slots]
        sizes = [sum(len(positions) for _, _, positions in slot) for slot in postings]
        if not all(sizes):
            return NO_ROWS, NO_ROWS
        starts = _starts(self._lengths[field])
        # Where the phrase may begin, numbered through the segment. The rarest slot goes first.
        found = NO_ROWS
        for turn, index in enumerate(sorted(range(len(slots)), key=sizes.__getitem__)):
            parts = [
                np.repeat(starts[rows] - index, times) + positions
                for rows, times, positions in postings[index]
            ]
            places = parts[0] if len(parts) == 1 else np.sort(np.concatenate(parts))
            found = _also_in(found, places) if turn else places
            if not len(found):
                return NO_ROWS, NO_ROWS
        per_row = np.diff(found.searchsorted(starts), append=len(found))
        rows = np.flatnonzero(per_row)
        return rows, per_row[rows]


# These make the module an Engine.
writer, reader = WhooshWriter, WhooshReader
