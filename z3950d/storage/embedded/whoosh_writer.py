"""Writing Whoosh's on-disk term table, with postings as arrays.

Whoosh's own posting blocks are pickles that it writes and reads one record at a time. Here a term's postings
are one value in the table, which numpy fills and reads whole:

    count (u32) | rows (u16 each) | frequencies | positions within each row

Frequencies and positions are u16, or u32 in a field where some row has more tokens than u16 can count. The top two
bits of the count say if a word's frequencies, and its positions, are so small that each is a u8. The last entry has a
bit for each token of Any, which is set if more than white space stands before it.
"""

import pickle
import struct
from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain, pairwise
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from whoosh.filedb.filetables import HashWriter, OrderedHashWriter
from whoosh.filedb.structfile import StructFile
from whoosh.util.numlists import GrowableArray

from z3950d.catalogue.arrays import Array
from z3950d.storage.embedded.arrays import joined, narrow
from z3950d.storage.embedded.engines import Lengths
from z3950d.storage.embedded.word_numbers import NumberedLines, WordNumbers

FILE_NAME = "text.trm"
ROW, SMALL = np.dtype("<u2"), np.dtype("u1")
COUNT = struct.Struct("<I")
SMALL_FREQUENCIES, SMALL_POSITIONS = 1 << 31, 1 << 30
COUNT_BITS = SMALL_POSITIONS - 1
MARKS_KEY = b"~marks"
#: Whoosh's forms for a slot in a hash table, and for the start of an entry.
SLOT, SIZES = struct.Struct("!Iq"), struct.Struct("!ii")
_EMPTY_SLOT = SLOT.pack(0, 0)
#: Its number for hashing by CRC-32.
_BY_CRC = 1
#: A field's tokens are numbered when it has this many bytes of them, whose arrays fit in the processor's cache.
_BYTES_AT_ONCE = 128 * 1024


def position_type(lengths: Array) -> np.dtype[Any]:
    """Return the type of the positions in a field whose rows have so many tokens."""
    return np.dtype("<u4" if lengths.dtype.itemsize > 2 else "<u2")


def row_starts(lengths: Array) -> Array:
    """Return where each row begins if a field's tokens are numbered straight through the segment."""
    return np.cumsum(lengths, dtype=np.int32) - lengths.astype(np.int32)


def _slices(numbers: Array, bounds: Array) -> tuple[Array, Iterator[memoryview]]:
    """Cut numbers at the bounds. Return whether each piece is small enough to be of u8, and the pieces."""
    are_small = np.maximum.reduceat(numbers, bounds[:-1]) < 256
    forms, edges = (numbers.data, numbers.astype(SMALL).data), bounds.tolist()
    pieces = zip(are_small.tolist(), edges, edges[1:], strict=False)
    return are_small, (forms[is_small][start:stop] for is_small, start, stop in pieces)


def _postings(stream: Array, lengths: Array) -> list[bytes]:
    """Return the packed postings of each word in a field's stream of word numbers. One sort inverts it."""
    order = np.argsort(stream, kind="stable")
    stream = stream.take(order)
    rows = np.repeat(np.arange(len(lengths), dtype=ROW), lengths).take(order)
    order -= row_starts(lengths).take(rows)
    positions = order.astype(position_type(lengths))
    # Where each run of one word in one row begins.
    is_new = (stream[1:] != stream[:-1]) | (rows[1:] != rows[:-1])
    firsts = np.flatnonzero(np.concatenate(([True], is_new)))
    frequencies = np.diff(firsts, append=len(stream)).astype(positions.dtype)
    bounds = np.searchsorted(stream[firsts], np.arange(int(stream[-1]) + 2))
    spans = np.append(firsts, len(stream))[bounds]
    small_times, times = _slices(frequencies, bounds)
    small_places, places = _slices(positions, spans)
    heads = np.diff(bounds) + small_times * SMALL_FREQUENCIES + small_places * SMALL_POSITIONS
    rows_of = rows[firsts].data
    holders = (rows_of[start:stop] for start, stop in pairwise(bounds.tolist()))
    return list(map(b"".join, zip(map(COUNT.pack, heads.tolist()), holders, times, places, strict=True)))


class _CountingFile(StructFile):  # type: ignore[misc]
    """A file that is written straight through, so that to ask where it is takes no system call."""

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
        self.index = GrowableArray("i")

    def add_in_order(self, keys: list[bytes], values: list[bytes]) -> None:
        """Do as `add` does for each key, in a fifth of the time."""
        key_sizes, value_sizes = list(map(len, keys)), list(map(len, values))
        sizes = [SIZES.size + key + value for key, value in zip(key_sizes, value_sizes, strict=True)]
        places = list(accumulate(sizes[:-1], initial=self.dbfile.tell()))
        self.index.array.extend(places)
        for slot in zip(map(self.hashfn, keys), places, strict=True):
            self.buckets[slot[0] & 255].append(slot)
        entries = zip(map(SIZES.pack, key_sizes, value_sizes), keys, values, strict=True)
        self.dbfile.write(b"".join(chain.from_iterable(entries)))

    def _write_hashes(self) -> None:
        """Write the hash tables as Whoosh does, but each at one go."""
        for entries in self.buckets:
            size = 2 * len(entries)
            self.directory.append((self.dbfile.tell(), size))
            slots = [_EMPTY_SLOT] * size
            for hashed, place in entries:
                slot = (hashed >> 8) % size
                while slots[slot] is not _EMPTY_SLOT:
                    slot = (slot + 1) % size
                slots[slot] = SLOT.pack(hashed, place)
            self.dbfile.write(b"".join(slots))


class _FieldTokens:
    """One field's tokens in the rows that have it."""

    def __init__(self) -> None:
        self.rows: list[int] = []
        self.numbered: list[NumberedLines] = []
        #: The lines that have yet to be numbered, and their size.
        self.waiting: list[bytes] = []
        self.waiting_bytes = 0

    def number_waiting(self, words: WordNumbers) -> None:
        if self.waiting:
            self.numbered.append(words.number(self.waiting))
            self.waiting, self.waiting_bytes = [], 0


class WhooshWriter:
    """The TextWriter that gathers tokens in memory and writes one term table."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / FILE_NAME
        self._words = WordNumbers()
        self._fields: defaultdict[str, _FieldTokens] = defaultdict(_FieldTokens)
        self._size = 0

    def add(self, fields: Sequence[str], tokens: bytes) -> None:
        """Add the next row, with a line of tokens for each field."""
        for field, line in zip(fields, tokens.split(b"\n"), strict=True):
            held = self._fields[field]
            held.rows.append(self._size)
            held.waiting.append(line)
            held.waiting_bytes += len(line)
            if held.waiting_bytes > _BYTES_AT_ONCE:
                held.number_waiting(self._words)
        self._size += 1

    def _lengths(self, held: _FieldTokens) -> Array:
        counts = np.zeros(self._size, np.int64)
        counts[held.rows] = np.concatenate([each.lengths for each in held.numbered])
        return narrow(counts)

    def finish(self) -> Lengths:
        """Write the term table, whose keys are a field's name and a word. Return how many tokens each row has."""
        for held in self._fields.values():
            held.number_waiting(self._words)
        lengths = {field: self._lengths(held) for field, held in self._fields.items()}
        marks = joined([each.follows_mark for each in self._fields["any"].numbered], np.bool_)
        words = sorted(self._words.by_word)
        numbers_in_order = np.array([self._words.by_word[word] for word in words], np.intp)
        with self._path.open("wb") as file:
            table = _TableWriter(_CountingFile(file))
            for field in sorted(lengths):
                stream = np.concatenate([each.numbers for each in self._fields.pop(field).numbered])
                # The field's own words are numbered afresh, in order. numpy sorts fastest on 16 bits.
                is_used = np.zeros(len(words), np.bool_)
                is_used[stream] = True
                (used,) = is_used[numbers_in_order].nonzero()
                ranks = np.empty(len(words), np.uint16 if len(used) < 2**16 else np.uint32)
                ranks[numbers_in_order[used]] = np.arange(len(used))
                stream, prefix = ranks[stream], f"{field} ".encode()
                keys = [prefix + words[index] for index in used.tolist()]
                table.add_in_order(keys, _postings(stream, lengths[field]))
            table.add_in_order([MARKS_KEY], [np.packbits(marks, bitorder="little").tobytes()])
            table.close()
        return lengths
