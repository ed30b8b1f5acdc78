"""The default text engine, which is pure Python: searching the term table that whoosh_writer.py writes."""

import mmap
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

import numpy as np
from whoosh.filedb.filetables import OrderedHashReader
from whoosh.filedb.structfile import StructFile

from z3950d.catalogue.arrays import Array
from z3950d.storage.embedded.arrays import NO_ROWS, end_to_end, mapped
from z3950d.storage.embedded.engines import Lengths, WordSlot
from z3950d.storage.embedded.whoosh_writer import (
    COUNT,
    COUNT_BITS,
    FILE_NAME,
    MARKS_KEY,
    ROW,
    SIZES,
    SLOT,
    SMALL,
    SMALL_FREQUENCIES,
    SMALL_POSITIONS,
    WhooshWriter,
    position_type,
    row_starts,
)

_GUIDE_STEP = 16
_NOWHERE = NO_ROWS, NO_ROWS


def _also_in(numbers: Array, others: Array) -> Array:
    """Return those of the numbers that are among the others, which are sorted."""
    shared: Array = numbers[others.take(others.searchsorted(numbers), mode="clip") == numbers]
    return shared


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
        self._data = mapped(folder / FILE_NAME)
        table = OrderedHashReader(_MappedFile(self._data), len(self._data))
        self._hash, self._buckets = table.hashfn, table.tables
        #: Where each entry starts, in the order of the keys.
        self._entries = np.frombuffer(
            self._data, f">{table.extras['indextype']}", table.indexlen, table.indexbase
        )
        self._lengths = lengths
        self._types = {field: position_type(counts) for field, counts in lengths.items()}
        self._starts: dict[str, Array] = {}

    def _key_at(self, entry: int) -> bytes:
        start = entry + SIZES.size
        return self._data[start : start + SIZES.unpack_from(self._data, entry)[0]]

    @cached_property
    def _guide_keys(self) -> list[bytes]:
        """One key in so many, as at the head of a dictionary's pages."""
        return list(map(self._key_at, self._entries[::_GUIDE_STEP].tolist()))

    def _entries_with(self, start: bytes) -> Iterator[tuple[bytes, int]]:
        """Yield in order each key that has this start, and where its value is."""
        data = self._data
        page = max(bisect_left(self._guide_keys, start) - 1, 0)
        entry = self._entries.item(page * _GUIDE_STEP)
        # The entries lie end to end, and the last one's key comes after any other.
        while True:
            key_size, value_size = SIZES.unpack_from(data, entry)
            value = entry + SIZES.size + key_size
            key = data[value - key_size : value]
            if key >= start:
                if not key.startswith(start):
                    return
                yield key, value
            entry = value + value_size

    def words(self, field: str, prefix: str) -> list[str]:
        """Return the words that start with the prefix, in order."""
        skip = len(field) + 1
        return [key[skip:].decode() for key, _ in self._entries_with(f"{field} {prefix}".encode())]

    def with_prefix(self, field: str, prefix: str, most: int) -> tuple[Array, Array] | None:
        """Return the rows that hold each word with a prefix, and how often, or None if there are over `most` words."""
        data, rows, times, large = self._data, [], [], []
        for index, (_, value) in enumerate(self._entries_with(f"{field} {prefix}".encode())):
            if index == most:
                return None
            (head,) = COUNT.unpack_from(data, value)
            if head & SMALL_FREQUENCIES:
                middle = value + COUNT.size + ROW.itemsize * (head & COUNT_BITS)
                rows.append(data[value + COUNT.size : middle])
                times.append(data[middle : middle + (head & COUNT_BITS)])
            else:
                large.append(self._rows_and_times(field, value))
        small = np.frombuffer(b"".join(rows), ROW), np.frombuffer(b"".join(times), SMALL)
        return end_to_end([small, *large]) if large else small

    def _place(self, key: bytes) -> tuple[int, int] | None:
        """Return where a key's value starts and ends. Whoosh's own look-up does the same, in five times as long."""
        data, hashed = self._data, self._hash(key)
        bucket, slots = self._buckets[hashed & 255]
        for step in range(slots):
            held, entry = SLOT.unpack_from(data, bucket + ((hashed >> 8) + step) % slots * SLOT.size)
            if not entry:
                break
            if held == hashed:
                key_size, value_size = SIZES.unpack_from(data, entry)
                start = entry + SIZES.size + key_size
                if data[start - key_size : start] == key:
                    return start, start + value_size
        return None

    def _rows_and_times(self, field: str, start: int) -> tuple[Array, Array]:
        (head,) = COUNT.unpack_from(self._data, start)
        count, kind = head & COUNT_BITS, SMALL if head & SMALL_FREQUENCIES else self._types[field]
        rows = np.frombuffer(self._data, ROW, count, start + COUNT.size)
        return rows, np.frombuffer(self._data, kind, count, start + COUNT.size + ROW.itemsize * count)

    def with_positions(self, field: str, word: str) -> tuple[Array, Array, Array]:
        """Return the rows that hold a word, how often each does, and the positions within them."""
        if not (place := self._place(f"{field} {word}".encode())):
            return NO_ROWS, NO_ROWS, NO_ROWS
        rows, times = self._rows_and_times(field, place[0])
        kind = SMALL if COUNT.unpack_from(self._data, place[0])[0] & SMALL_POSITIONS else self._types[field]
        start = place[0] + COUNT.size + rows.nbytes + times.nbytes
        return rows, times, np.frombuffer(self._data, kind, (place[1] - start) // kind.itemsize, start)

    def holders(self, field: str, word: str) -> tuple[Array, Array]:
        """Return the rows that hold a word, and how often."""
        place = self._place(f"{field} {word}".encode())
        return self._rows_and_times(field, place[0]) if place else _NOWHERE

    def postings(self, field: str, words: Sequence[str]) -> list[tuple[Array, Array]]:
        """Return the rows that hold each of the words, and how often."""
        return [self.holders(field, word) for word in words]

    def _row_starts(self, field: str) -> Array:
        if field not in self._starts:
            self._starts[field] = row_starts(self._lengths[field])
        return self._starts[field]

    def _phrase_places(self, field: str, slots: Sequence[WordSlot]) -> Array:
        """Return where a phrase begins, numbered through the segment."""
        postings = [[self.with_positions(field, word) for word in slot.words] for slot in slots]
        sizes = [sum(len(positions) for _, _, positions in slot) for slot in postings]
        if not all(sizes):
            return NO_ROWS
        starts, found = self._row_starts(field), NO_ROWS
        for turn, index in enumerate(
            sorted(range(len(slots)), key=sizes.__getitem__)
        ):  # The rarest goes first.
            parts = [
                (starts.take(rows) - index).repeat(times) + positions
                for rows, times, positions in postings[index]
            ]
            places = parts[0] if len(parts) == 1 else np.sort(np.concatenate(parts))
            found = _also_in(found, places) if turn else places
            if not len(found):
                break
        return found

    def _rows_at(self, field: str, places: Array) -> tuple[Array, Array]:
        """Return the rows that some places are in, and how many each has."""
        if not len(places):
            return _NOWHERE
        per_row = np.bincount(self._row_starts(field).searchsorted(places, "right") - 1)
        (rows,) = per_row.nonzero()
        return rows, per_row[rows]

    def phrase(self, field: str, slots: Sequence[WordSlot]) -> tuple[Array, Array]:
        """Return the rows that hold two or more neighbouring words, and how often."""
        return self._rows_at(field, self._phrase_places(field, slots))

    def spaced_phrase(self, slots: Sequence[WordSlot]) -> tuple[Array, Array]:
        """Return the rows that hold neighbouring words in Any, and those that have only white space between them."""
        spaced = places = self._phrase_places("any", slots)
        start, end = self._place(MARKS_KEY) or (0, 0)
        marks = np.frombuffer(self._data, np.uint8, end - start, start)
        for step in range(1, len(slots)):
            spaced = spaced[marks[(spaced + step) >> 3] >> ((spaced + step) & 7) & 1 == 0]
        return self._rows_at("any", places)[0], self._rows_at("any", spaced)[0]


# These make the module an Engine.
writer, reader = WhooshWriter, WhooshReader
