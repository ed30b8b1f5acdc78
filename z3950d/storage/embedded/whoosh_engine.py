"""The default text engine, which is pure Python: Whoosh's on-disk term table, holding postings as arrays.

Whoosh's own posting blocks are pickles that it writes and reads one record at a time. Here a term's postings
are one value in the table, which numpy fills and reads whole:

    count (u32) | rows (u16 each) | frequencies | positions within each row

Frequencies and positions are u16, or u32 in a field where some row has more tokens than u16 can count. Nearly every
word's frequencies fit in a u8, which the top bit of the count says. The last entry has a bit for each token of Any,
which is set if more than white space stands before it.
"""

import mmap
import pickle
import struct
from array import array
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from whoosh.filedb.filetables import HashWriter, OrderedHashReader, OrderedHashWriter
from whoosh.filedb.structfile import StructFile
from whoosh.util.numlists import GrowableArray

from z3950d.catalogue.arrays import Array
from z3950d.model.words import MARK
from z3950d.storage.embedded.arrays import NO_ROWS, joined, mapped
from z3950d.storage.embedded.engines import Lengths, WordSlot

_FILE_NAME = "text.trm"
_ROW = np.dtype("<u2")
_COUNT_BYTES = 4
_SMALL_FREQUENCIES = 1 << 31
_SMALL = np.dtype("u1")
_GUIDE_STEP = 32
_MARKS_KEY = b"~marks"
_NOWHERE = NO_ROWS, NO_ROWS
#: Whoosh's number for hashing by CRC-32.
_BY_CRC = 1
#: Its forms for a slot in a hash table, and for the start of an entry.
_SLOT, _SIZES = struct.Struct("!Iq"), struct.Struct("!ii")


def _position_type(lengths: Array) -> np.dtype[Any]:
    return np.dtype("<u4" if lengths.dtype.itemsize > 2 else "<u2")


def _starts(lengths: Array) -> Array:
    """Return where each row begins if a field's tokens are numbered straight through the segment."""
    return np.cumsum(lengths, dtype=np.int32) - lengths.astype(np.int32)


def _also_in(numbers: Array, others: Array) -> Array:
    """Return those of the numbers that are among the others, which are sorted."""
    shared: Array = numbers[others.take(others.searchsorted(numbers), mode="clip") == numbers]
    return shared


def _follow_marks(line: bytes, tokens: int) -> Array:
    """Flag each token of a line that has a MARK before it. The line starts and ends with a token."""
    codes = np.frombuffer(line, np.uint8)
    in_token = codes > ord(" ")
    (gap_ends,) = (in_token[1:] > in_token[:-1]).nonzero()
    flags = np.zeros(tokens, np.bool_)
    flags[1:][gap_ends.searchsorted((codes == ord(MARK)).nonzero()[0])] = True
    return flags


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
        small_of = frequencies.astype(_SMALL).data
        edges, are_small = bounds.tolist(), (np.maximum.reduceat(frequencies, bounds[:-1]) < 256).tolist()
        for word, is_small, first, last, start, stop in zip(
            words, are_small, edges, edges[1:], spans, spans[1:], strict=False
        ):
            size = (last - first + is_small * _SMALL_FREQUENCIES).to_bytes(_COUNT_BYTES, "little")
            times = (small_of if is_small else frequencies_of)[first:last]
            yield word, b"".join((size, rows_of[first:last], times, positions_of[start:stop]))


class _CountingFile(StructFile):  # type: ignore[misc]
    """A file that is written straight through. Whoosh asks where it is twice for each word, which is a system call."""

    def __init__(self, file: BinaryIO) -> None:
        super().__init__(file)
        self._written = 0

    def write(self, data: bytes) -> None:
        self._written += self.file.write(data)

    def tell(self) -> int:
        return self._written

    def write_pickle(self, value: object, protocol: int = -1) -> None:
        self.write(pickle.dumps(value, protocol))

    def write_array(self, numbers: "array[int]") -> None:
        self.write(np.asarray(numbers).astype(f">{numbers.typecode}").tobytes())


class _TableWriter(OrderedHashWriter):  # type: ignore[misc]
    """Whoosh's ordered table, with the quicker of its hashes."""

    def __init__(self, file: StructFile) -> None:
        HashWriter.__init__(self, file, hashtype=_BY_CRC)
        self.index, self.lastkey = GrowableArray("H"), b""


class WhooshWriter:
    """The TextWriter that gathers tokens in memory and writes one term table."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / _FILE_NAME
        self._fields: defaultdict[str, _FieldTokens] = defaultdict(_FieldTokens)
        self._marks: list[Array] = []

    def add(self, fields: Sequence[str], tokens: bytes) -> list[int]:
        """Add the next row, and return how many tokens each of its fields has."""
        lengths = []
        for field, line in zip(fields, tokens.split(b"\n"), strict=True):
            held, words = self._fields[field], line.split()
            held.stream.extend(map(held.numbers.__getitem__, words))
            lengths.append(len(words))
            if field == "any":
                self._marks.append(_follow_marks(line, len(words)))
        return lengths

    def finish(self, lengths: Lengths) -> None:
        """Write the term table, whose keys are a field's name and a word."""
        with self._path.open("wb") as file:
            table = _TableWriter(_CountingFile(file))
            for field in sorted(self._fields):
                prefix = f"{field} ".encode()
                for word, postings in self._fields.pop(field).postings(lengths[field]):
                    table.add(prefix + word, postings)
            table.add(_MARKS_KEY, np.packbits(joined(self._marks, np.bool_), bitorder="little").tobytes())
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
        table = OrderedHashReader(_MappedFile(self._data), len(self._data))
        self._hash, self._buckets = table.hashfn, table.tables
        #: Where each entry starts, in the order of the keys.
        self._entries = np.frombuffer(
            self._data, f">{table.extras['indextype']}", table.indexlen, table.indexbase
        )
        self._lengths = lengths
        self._types = {field: _position_type(counts) for field, counts in lengths.items()}
        self._starts: dict[str, Array] = {}

    def _key_at(self, entry: int) -> bytes:
        start = entry + _SIZES.size
        return self._data[start : start + _SIZES.unpack_from(self._data, entry)[0]]

    @cached_property
    def _guide_keys(self) -> list[bytes]:
        """One key in so many, as at the head of a dictionary's pages."""
        return list(map(self._key_at, self._entries[::_GUIDE_STEP].tolist()))

    def words(self, field: str, prefix: str) -> list[str]:
        """Return the words that start with the prefix, in order."""
        start, skip = f"{field} {prefix}".encode(), len(field) + 1
        entry_at, indexes = self._entries.item, range(len(self._entries))
        after = bisect_left(self._guide_keys, start) * _GUIDE_STEP
        bounds = max(after - _GUIDE_STEP, 0), min(after, len(indexes))
        first = bisect_left(indexes, start, *bounds, key=lambda index: self._key_at(entry_at(index)))
        words = []
        for index in indexes[first:]:
            if not (key := self._key_at(entry_at(index))).startswith(start):
                break
            words.append(key[skip:].decode())
        return words

    def _place(self, key: bytes) -> tuple[int, int] | None:
        """Return where a key's value starts and ends. Whoosh's own look-up does the same, in five times as long."""
        data, hashed = self._data, self._hash(key)
        bucket, slots = self._buckets[hashed & 255]
        for step in range(slots):
            held, entry = _SLOT.unpack_from(data, bucket + ((hashed >> 8) + step) % slots * _SLOT.size)
            if not entry:
                break
            if held == hashed:
                key_size, value_size = _SIZES.unpack_from(data, entry)
                start = entry + _SIZES.size + key_size
                if data[start - key_size : start] == key:
                    return start, start + value_size
        return None

    def _rows_and_times(self, field: str, start: int) -> tuple[Array, Array]:
        head = int.from_bytes(self._data[start : start + _COUNT_BYTES], "little")
        count, kind = head % _SMALL_FREQUENCIES, _SMALL if head >= _SMALL_FREQUENCIES else self._types[field]
        rows = np.frombuffer(self._data, _ROW, count, start + _COUNT_BYTES)
        return rows, np.frombuffer(self._data, kind, count, start + _COUNT_BYTES + _ROW.itemsize * count)

    def with_positions(self, field: str, word: str) -> tuple[Array, Array, Array]:
        """Return the rows that hold a word, how often each does, and the positions within them."""
        if not (place := self._place(f"{field} {word}".encode())):
            return NO_ROWS, NO_ROWS, NO_ROWS
        rows, times = self._rows_and_times(field, place[0])
        start, kind = place[0] + _COUNT_BYTES + rows.nbytes + times.nbytes, self._types[field]
        return rows, times, np.frombuffer(self._data, kind, (place[1] - start) // kind.itemsize, start)

    def postings(self, field: str, words: Sequence[str]) -> list[tuple[Array, Array]]:
        """Return the rows that hold each of the words, and how often."""
        places = [self._place(f"{field} {word}".encode()) for word in words]
        return [self._rows_and_times(field, place[0]) if place else _NOWHERE for place in places]

    def _row_starts(self, field: str) -> Array:
        if field not in self._starts:
            self._starts[field] = _starts(self._lengths[field])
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
        start, end = self._place(_MARKS_KEY) or (0, 0)
        marks = np.frombuffer(self._data, np.uint8, end - start, start)
        for step in range(1, len(slots)):
            spaced = spaced[marks[(spaced + step) >> 3] >> ((spaced + step) & 7) & 1 == 0]
        return self._rows_at("any", places)[0], self._rows_at("any", spaced)[0]


# These make the module an Engine.
writer, reader = WhooshWriter, WhooshReader
