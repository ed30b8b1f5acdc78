"""Everything that changes the records or the index. One writer at a time holds the folder's lock."""

import fcntl
import math
import shutil
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

from z3950d.catalogue.packing import decompress
from z3950d.formats.gazetteer import Gazetteer, read_gazetteer
from z3950d.ingest.batches import BATCH_BYTES, BATCH_RECORDS, Batch, PreparedRecord
from z3950d.ingest.load_state import LoadState
from z3950d.ingest.loading import restore
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.ingest.sources import Source, printable
from z3950d.ingest.writer import ExistingRecord, LoadedRecord, existing_records
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.storage.embedded.permissions import give_access_of
from z3950d.storage.embedded.segment_writer import LAYOUT, BuiltSegment, SegmentWriter
from z3950d.storage.embedded.store import FILE_NAME, SqliteStore

INDEX_FOLDER = "index"
#: This many small segments of about one size are merged into one.
_MERGE_FACTOR = 6


def is_locked(folder: Path) -> bool:
    """Say whether anyone holds a data folder's write lock."""
    try:
        with (folder / "write.lock").open() as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except OSError as error:
        return not isinstance(error, FileNotFoundError)
    return False


@contextmanager
def locked(
    folder: Path, patience: float, waiting: Callable[[], None], *, read_only: bool = False
) -> Iterator[None]:
    """Hold a data folder's write lock, calling `waiting` once if it must wait, for up to `patience` seconds.

    The system lets go of the lock when its holder dies, so none is ever left behind.
    """
    path = folder / "write.lock"
    is_new = not path.exists()
    if is_new and read_only:  # Nothing has ever written here.
        yield
        return
    try:
        file = path.open("r" if read_only else "a")
        if is_new:
            give_access_of(folder / FILE_NAME, [path])
    except OSError as error:
        raise StoreError(f"cannot write in {folder}: {error.strerror}") from None
    with file:
        deadline = None
        while True:
            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            except BlockingIOError:
                if deadline is None:
                    deadline = time.monotonic() + patience
                    waiting()
                if time.monotonic() > deadline:
                    raise Refused(Fault.UNAVAILABLE, "another process is changing the catalogue") from None
                time.sleep(0.02)
        yield


class EmbeddedWriter(LoadState):
    """Changes to one database. It is also a load's DatabaseWriter."""

    def __init__(self, store: SqliteStore, name: str, gazetteer: Gazetteer | None = None) -> None:
        super().__init__(store.query, name)
        self._store = store
        self._name = name
        self.provenance = ProvenanceTable(store, name)
        self._segment = 0
        self._altered = False
        self._gazetteer = gazetteer
        self.indexer = SegmentWriter(store.path.parent / INDEX_FOLDER, store.setting("engine"))

    @cached_property
    def gazetteer(self) -> Gazetteer:
        """Return the gazetteer that was given, or else the stored one."""
        if self._gazetteer:
            return self._gazetteer
        stored = self._store.setting("gazetteer")
        return read_gazetteer(stored) if stored else Gazetteer()

    def create(self) -> None:
        """Make the database, unless it exists."""
        # The version starts from the time, so that it is never that of a dropped database of the same name.
        row = [self._key, self._name, time.time(), time.time_ns()]
        self._store.query("INSERT OR IGNORE INTO databases VALUES (?, ?, ?, ?)", row)

    def existing(self, ids: Sequence[str]) -> dict[str, ExistingRecord]:
        """Return those of the records that exist."""
        return existing_records(self._store, self._key, ids)

    def unclaimed(self, location: str) -> list[LoadedRecord]:
        """Return the records that this load has not met. Only a transaction sees the temporary table of the rest."""
        with self._store.transaction(writing=False):
            return super().unclaimed(location)

    @contextmanager
    def committing(self, batch: Batch[BuiltSegment | None] | None, *, changed: bool = True) -> Iterator[None]:
        """Make one transaction, which adds the batch's segment and drops those that have no live row left."""
        with self._store.transaction():
            if batch and batch.indexed:
                ((self._segment,),) = self._store.query(
                    "INSERT INTO segments (database, folder, engine, checksum, layout, rows)"
                    " VALUES (?, ?, ?, ?, ?, ?) RETURNING number",
                    [self._key, *batch.indexed, LAYOUT, len(batch.rows)],
                )
            self._altered = False
            yield
            self._store.query("DELETE FROM segments WHERE database = ? AND live = 0", [self._key])
            if self._altered:
                self._store.query(
                    "UPDATE databases SET version = version + 1, changed = coalesce(?, changed) WHERE key = ?",
                    [time.time() if changed else None, self._key],
                )

    def put(self, position: int, row: PreparedRecord) -> None:
        """Add or replace the record that is at this position in the batch."""
        source = row.source
        self.remove([row.id])
        self._store.query(
            "INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            [
                *(self._key, row.id, self._segment, position),
                *(printable(source.location), source.stamp, row.digest, source.size),
                *(row.format, row.clean, row.parsed, row.original),
            ],
        )

    def remove(self, ids: Sequence[str]) -> None:
        """Delete those of the records that exist."""
        for id in ids:
            self._store.query("DELETE FROM records WHERE database = ? AND id = ?", [self._key, id])
            self._altered = True

    def stored_sources(self, segments: Sequence[int]) -> Iterator[Source]:
        """Yield the live records of these segments as they were loaded."""
        for segment in segments:
            sql = "SELECT place, id, size, stamp, original FROM records WHERE segment = ? ORDER BY row"
            for location, id, size, stamp, original in self._store.query(sql, [segment]):
                yield Source(location, id, size, stamp, decompress(original))

    def rebuild(
        self, segments: Sequence[int], workers: int = 1, advance: Callable[[int], None] = lambda count: None
    ) -> None:
        """Read the records of these segments again from their stored bytes, into new segments. This is how
        segments are merged, repaired, upgraded and moved to another engine."""
        restore(self, self.stored_sources(segments), workers, advance)

    def _to_merge(self) -> list[int]:
        """Return the next segments to rebuild as one: one that is mostly dead, or several of about one size."""
        tiers: defaultdict[int, list[int]] = defaultdict(list)
        sql = "SELECT number, rows, live, size FROM segments WHERE database = ? ORDER BY number"
        for number, rows, live, size in self._store.query(sql, [self._key]):
            fullness = max(size / BATCH_BYTES, live / BATCH_RECORDS)
            if 2 * live < rows:
                return [number]
            tiers[math.floor(-math.log(fullness, _MERGE_FACTOR))].append(number)
        for tier, numbers in tiers.items():
            if tier > 0 and len(numbers) >= _MERGE_FACTOR:  # Those in tier 0 would not fit in one batch.
                return numbers
        return []

    def compact(self) -> None:
        """Keep the number of segments, and the share of dead rows in them, from growing without end."""
        while segments := self._to_merge():
            self.rebuild(segments)


def sweep(store: SqliteStore) -> None:
    """Remove the folders of segments that were dropped, or that a killed writer never committed."""
    index = store.path.parent / INDEX_FOLDER
    if not index.is_dir():
        return
    listed = {folder for (folder,) in store.query("SELECT folder FROM segments")}
    for folder in index.iterdir():
        if folder.name not in listed:
            shutil.rmtree(folder, ignore_errors=True)
