"""Building a segment: a folder with a text index and columns for one batch of records."""

import os
import secrets
import shutil
import zlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.catalogue.packing import compress
from z3950d.ingest.batches import ENTRY_LAYOUT, IndexEntry
from z3950d.model.errors import StoreError
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.limits import MIB
from z3950d.model.words import key
from z3950d.storage.embedded.arrays import from_strings, narrow, write_arrays
from z3950d.storage.embedded.engines import engine_named
from z3950d.storage.embedded.permissions import OWNER_ONLY_FOLDER, give_access_of
from z3950d.storage.embedded.store import FILE_NAME

COLUMNS_FILE = "columns.arrays"
#: Each row's text is kept for proximity and pattern tests. Neighbouring records are alike,
#: so this many are compressed together.
BLOCK_ROWS = 16
#: Segments in any other layout are rebuilt from the store. The number goes up whenever the files change.
LAYOUT = f"3-{ENTRY_LAYOUT}"

_DATES = [name for name, field in FIELDS.items() if field.kind is Kind.DATE]


class BuiltSegment(NamedTuple):
    """What the store must be told of a segment that has been written."""

    folder: str
    engine: str
    checksum: int


def _files(folder: Path) -> list[Path]:
    """List a segment's files, but not the hidden ones, which are an engine's locks and book-keeping."""
    return sorted(path for path in folder.iterdir() if not path.name.startswith("."))


def checksum_of(folder: Path) -> int:
    """Return the CRC-32 of all a segment's files."""
    checksum = 0
    for path in _files(folder):
        with path.open("rb") as file:
            while chunk := file.read(MIB):
                checksum = zlib.crc32(chunk, checksum)
    return checksum


def flush(*paths: Path) -> None:
    """Wait until these files and folders are on the disk."""
    for path in paths:
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


class _Columns:
    """Everything about the rows but their words. A field with several values has (row, value) pairs."""

    def __init__(self) -> None:
        self.ids: list[str] = []
        self._block: list[bytes] = []
        self._blocks: list[bytes] = []
        self._pairs: defaultdict[str, list[tuple[float, ...]]] = defaultdict(list)
        self._listed: defaultdict[str, tuple[list[int], list[str]]] = defaultdict(lambda: ([], []))

    def add(self, entry: IndexEntry) -> None:
        """Add the next row."""
        record = entry.record
        row = len(self.ids)
        self.ids.append(record.id)
        self._block.append(entry.written)
        if len(self._block) == BLOCK_ROWS:
            self._close_block()
        self._pairs["bounding"] += [(row, *box) for box in record.boxes]
        for field in _DATES:
            self._pairs[field] += [(row, period.first, period.last) for period in record.periods_in(field)]
        for field, numbers in record.numbers.items():
            self._pairs[field] += [(row, number) for number in numbers]
        for field, own_values in record.listed().items():
            rows, values = self._listed[field]
            values += own_values
            rows += [row] * (len(values) - len(rows))

    def _close_block(self) -> None:
        self._blocks.append(compress(b"\2".join(self._block)))
        self._block = []

    def arrays(self) -> dict[str, Array]:
        """Return the columns by name. No row may be added afterwards."""
        self._close_block()
        arrays = {
            "size": np.array([len(self.ids)]),
            "ids": from_strings(self.ids),
            "texts": np.frombuffer(b"".join(self._blocks), np.uint8),
            "block ends": np.cumsum([len(block) for block in self._blocks], dtype=np.int64),
        }
        for field, pairs in self._pairs.items():
            rows, *values = np.array(pairs, np.float64).T if pairs else (np.empty(0),)
            arrays[f"rows {field}"] = narrow(rows)
            arrays |= {f"{part} {field}": column for part, column in enumerate(values)}
        for field, (owners, texts) in self._listed.items():
            codes = {text: code for code, text in enumerate(dict.fromkeys(texts))}
            arrays[f"rows {field}"] = narrow(owners)
            arrays[f"codes {field}"] = narrow([codes[text] for text in texts])
            arrays[f"values {field}"] = from_strings(codes)
            arrays[f"keys {field}"] = from_strings(map(key, codes))
        return arrays


@dataclass(frozen=True)
class SegmentWriter:
    """The indexer that writes a batch as a segment.

    The segment is safely on disk when it returns, but unknown to readers until it is committed.
    """

    index: Path
    engine: str

    def __call__(self, entries: Iterator[IndexEntry]) -> BuiltSegment | None:
        """Write a segment. With no entries, write nothing and return None."""
        folder = self.index / secrets.token_hex(8)
        built = None
        try:
            store = self.index.parent / FILE_NAME
            if not self.index.exists():
                self.index.mkdir(OWNER_ONLY_FOLDER, exist_ok=True)
                give_access_of(store, [self.index])
            folder.mkdir(OWNER_ONLY_FOLDER)
            built = self._write(folder, entries)
            give_access_of(store, [*folder.iterdir(), folder])
        except OSError as error:
            raise StoreError(f"cannot write the index in {self.index}: {error.strerror}") from None
        finally:
            if not built:
                shutil.rmtree(folder, ignore_errors=True)
        return built

    def _write(self, folder: Path, entries: Iterator[IndexEntry]) -> BuiltSegment | None:
        text = engine_named(self.engine).writer(folder)
        columns = _Columns()
        for entry in entries:
            text.add(entry.fields, entry.tokens)
            columns.add(entry)
        if not columns.ids:
            return None
        lengths = text.finish()
        write_arrays(
            folder / COLUMNS_FILE,
            columns.arrays() | {f"lengths {field}": counts for field, counts in lengths.items()},
        )
        flush(*_files(folder), folder, self.index)
        return BuiltSegment(folder.name, self.engine, checksum_of(folder))
