"""A data folder: its databases, and the maintenance of its store and index."""

import logging
import math
import shutil
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from z3950d.catalogue.interface import Changes, DatabaseInfo
from z3950d.catalogue.packing import is_intact
from z3950d.formats.gazetteer import read_gazetteer
from z3950d.formats.registry import GAZETTEER_FORMATS
from z3950d.ingest import loading
from z3950d.ingest.report import DEFAULT_OPTIONS, LoadOptions, LoadReport, logged_progress
from z3950d.ingest.sources import Source
from z3950d.model import limits
from z3950d.model.errors import Error, StoreError
from z3950d.model.names import check_database_name
from z3950d.storage.databases import (
    DatabaseState,
    DatabaseStates,
    drop_shared_rows,
    rename_shared_rows,
    stored_name,
    stored_names,
)
from z3950d.storage.embedded.backup import UNFINISHED, new_backup
from z3950d.storage.embedded.catalogue import EmbeddedCatalogue
from z3950d.storage.embedded.engines import ENGINES, engine_named
from z3950d.storage.embedded.permissions import OWNER_ONLY_FILE, OWNER_ONLY_FOLDER, is_writable
from z3950d.storage.embedded.segment import Segment
from z3950d.storage.embedded.segment_writer import LAYOUT
from z3950d.storage.embedded.snapshots import SegmentInfo, Snapshots, damage, list_segments
from z3950d.storage.embedded.store import FILE_NAME, SqliteStore
from z3950d.storage.embedded.writer import INDEX_FOLDER, EmbeddedWriter, is_locked, locked, sweep

log = logging.getLogger(__name__)


def _make_folder(folder: Path) -> None:
    """Make a data folder and an empty store that only their owner may read."""
    try:
        folder.mkdir(OWNER_ONLY_FOLDER, parents=True, exist_ok=True)
        with suppress(FileExistsError):  # Another process has just made it.
            (folder / FILE_NAME).touch(OWNER_ONLY_FILE, exist_ok=False)
    except OSError as error:
        raise StoreError(f"cannot make the folder {folder}: {error.strerror}") from None


def _has_store(folder: Path) -> bool:
    """Say whether a folder has a store. Raises StoreError if it has only part of a catalogue, or cannot be entered."""
    try:
        if (folder / FILE_NAME).exists():
            if not (folder / FILE_NAME).stat().st_size and any((folder / INDEX_FOLDER).glob("*")):
                raise StoreError(
                    f"{folder / FILE_NAME} is empty, though it has an index; restore it from a backup"
                )
            return True
    except OSError as error:
        raise StoreError(f"cannot open {folder}: {error.strerror}; run this as the folder's owner") from None
    if (folder / UNFINISHED).exists():
        raise StoreError(f"{folder} is a backup that did not finish; make it again")
    return False


def _state(store: SqliteStore, key: str) -> DatabaseState:
    ((name, was_private, version),) = store.query(
        "SELECT name, ?1 IN private_databases, version FROM (SELECT 1) LEFT JOIN databases ON key = ?1", [key]
    )
    return DatabaseState(name, bool(was_private), version)


class EmbeddedRepository:
    """The Repository in a data folder."""

    def __init__(
        self, folder: Path, *, create: bool = False, engine: str | None = None, workers: int = 1
    ) -> None:
        self.folder = folder
        self._workers = workers
        self._holder: int | None = None  # The thread that has the write lock.
        if engine:
            engine_named(engine)
        if not _has_store(folder):
            if not create:
                raise StoreError(f"there is no catalogue in {folder}; `z3950d load PATH` makes one")
            _make_folder(folder)
        read_only = not (is_writable(folder) and is_writable(folder / FILE_NAME))
        self.store = SqliteStore(folder / FILE_NAME, read_only=read_only)
        self._named_folder = folder
        self._temporary_copy = ExitStack()
        #: The faults of a read-only folder that its temporary copy no longer has.
        self._mended_in_copy: list[str] = []
        if not read_only and not self.engine:
            self.store.query("INSERT OR IGNORE INTO settings VALUES ('engine', ?)", [engine or ENGINES[0]])
        if read_only and (self.store.is_outdated or any(self._damage())):
            self._use_temporary_copy()
        self._states = DatabaseStates(partial(_state, self.store))
        self._snapshots = Snapshots(self.store, self._states, self._repair)
        if engine and engine != self.engine:
            stored = self.engine
            self.close()
            raise Error(f"this catalogue uses {stored}; `z3950d reindex --engine {engine}` switches it")

    def _damage(self) -> Iterator[tuple[str, SegmentInfo, str]]:
        """Yield each segment that cannot be used, with its database and the reason."""
        for name, _, _ in self.databases():
            for listing in list_segments(self.store, name):
                if why := damage(self.store, listing):
                    yield name, listing, why

    def _use_temporary_copy(self) -> None:
        """Read a read-only folder that must be migrated or repaired through a copy of it, which can be."""
        log.warning("%s is read-only and must be brought up to date; using a temporary copy", self.folder)
        self._mended_in_copy = [
            f"{name}: index segment {listing.folder} {why}"
            for name, listing, why in self._damage()
            if listing.layout == LAYOUT
        ]
        folder = Path(self._temporary_copy.enter_context(tempfile.TemporaryDirectory(prefix="z3950d-")))
        self.backup(folder)
        self.store.close()
        with closing(EmbeddedRepository(folder, workers=self._workers)) as copy:
            for info in copy.databases():
                copy._repair(info.name)
        self.folder = folder
        self.store = SqliteStore(folder / FILE_NAME, read_only=True)

    def close(self) -> None:
        """Close the store's connections and the index."""
        self._snapshots.clear()
        self.store.close()
        self._temporary_copy.close()

    @property
    def engine(self) -> str:
        """Return the name of the text engine with which new segments are built."""
        return str(self.store.setting("engine") or "")

    def databases(self) -> list[DatabaseInfo]:
        """List the databases in order of name."""
        rows = self.store.query(
            "SELECT name, (SELECT total(live) FROM segments WHERE database = key), changed FROM databases ORDER BY key"
        )
        return [
            DatabaseInfo(name, int(count), datetime.fromtimestamp(changed, UTC))
            for name, count, changed in rows
        ]

    def check_health(self) -> None:
        """Raise StoreError if the store cannot be read, or has been found to be corrupt."""
        self.databases()
        if self.store.corruption:
            raise StoreError(f"{self.store.path}: {self.store.corruption}")

    def at_one_moment(self) -> AbstractContextManager[None]:
        """Look each database up only once, within a block that changes nothing."""
        return self._states

    def find(self, name: str) -> str | None:
        """Return a database's name as it was first written, or None if there is no such database."""
        return self._states.of(name).name

    def was_private(self, name: str) -> bool:
        """Say whether a database was last served as private."""
        return self._states.of(name).was_private

    def catalogue(self, names: Sequence[str]) -> EmbeddedCatalogue:
        """Return a Catalogue that searches these databases as one. Raises Refused if one is unknown."""
        databases = stored_names(names, self.find)
        return EmbeddedCatalogue(
            databases, self.store, partial(self._snapshots.newest, databases), self._apply
        )

    @contextmanager
    def _locked(self, patience: float = math.inf) -> Iterator[None]:
        """Hold the write lock, which a thread may take again while it has it."""
        if self._holder == threading.get_ident():
            yield
            return
        waiting = partial(log.warning, "Waiting for another process to finish changing %s", self.folder)
        with locked(self.folder, patience, waiting, read_only=self.store.read_only):
            self._holder = threading.get_ident()
            try:
                yield
            finally:
                self._holder = None

    @contextmanager
    def _writing(self, patience: float = math.inf) -> Iterator[None]:
        """Hold the write lock to make a change, and sweep before and after."""
        if self.store.read_only:
            raise StoreError(f"{self._named_folder} is read-only")
        with self._locked(patience):
            sweep(self.store)
            try:
                yield
            finally:
                sweep(self.store)

    def exclusive(self) -> AbstractContextManager[None]:
        """Hold the right to write. Raises Refused if another has it for too long."""
        return self._locked(limits.WRITE_WAIT_SECONDS)

    def is_being_changed(self) -> bool:
        """Say whether anyone holds the right to write."""
        return is_locked(self.folder)

    def load(
        self, database: str, paths: Sequence[Path], report: LoadReport, options: LoadOptions = DEFAULT_OPTIONS
    ) -> None:
        """Load files, folders and archives into a database, making it if need be."""
        check_database_name(database)
        with self._writing():
            writer = EmbeddedWriter(self.store, database)
            writer.create()
            writer.begin_load()
            loading.load(writer, paths, options, report, self._workers)
            writer.compact()

    def drop(self, database: str) -> None:
        """Remove a database with all its records. Raises Refused if it is unknown."""
        with self._writing(), self.store.transaction():
            drop_shared_rows(self.store, stored_name(self.store, database))
            for table in ("records", "segments"):
                self.store.query(f"DELETE FROM {table} WHERE database = ?", [database.casefold()])
            self.store.query("DELETE FROM databases WHERE key = ?", [database.casefold()])

    def rename(self, old: str, new: str) -> None:
        """Give a database another name. Raises Error if the name is taken, or unfit."""
        keys = [new.casefold(), old.casefold()]
        with self._writing(), self.store.transaction():
            rename_shared_rows(self.store, stored_name(self.store, old), new)
            self.store.query("PRAGMA defer_foreign_keys = ON")
            sql = "UPDATE databases SET name = ?, version = ?, key = ? WHERE key = ?"
            self.store.query(sql, [new, time.time_ns(), *keys])
            for table in ("records", "segments"):
                self.store.query(f"UPDATE {table} SET database = ? WHERE database = ?", keys)

    def _apply(self, database: str, changes: Changes) -> None:
        with self._writing(limits.WRITE_WAIT_SECONDS):
            writer = EmbeddedWriter(self.store, stored_name(self.store, database))
            loading.apply(writer, changes)
            try:
                writer.compact()
            except StoreError as error:  # The change itself is safe, and must not be reported as lost.
                log.warning("The index could not be compacted: %s", error)

    def stored(self, database: str) -> Iterator[Source]:
        """Yield every record as it was loaded."""
        segments = [listing.number for listing in list_segments(self.store, database)]
        return EmbeddedWriter(self.store, database).stored_sources(segments)

    def restore(self, database: str, sources: Iterable[Source], advance: Callable[[int], None]) -> None:
        """Read and index records that came from `stored`, making the database if need be."""
        with self._writing():
            writer = EmbeddedWriter(self.store, database)
            writer.create()
            loading.restore(writer, sources, self._workers, advance)
            writer.compact()

    @property
    def gazetteer(self) -> bytes:
        """Return the gazetteer's file, which is empty if there is none."""
        return bytes(self.store.setting("gazetteer") or b"")

    def use_gazetteer(self, data: bytes) -> None:
        """Keep a gazetteer for later loads and rebuilds, and read again the records that take their boxes from it."""
        if data == self.gazetteer:
            return
        gazetteer = read_gazetteer(data)
        with self._writing():
            for name, _, _ in self.databases():
                sql = "SELECT DISTINCT segment, format FROM records WHERE database = ?"
                rows = self.store.query(sql, [name.casefold()])
                segments = sorted({number for number, format in rows if format in GAZETTEER_FORMATS})
                EmbeddedWriter(self.store, name, gazetteer).rebuild(segments, self._workers)
            self.store.set("gazetteer", data)

    def _repair(self, database: str) -> None:
        """Rebuild those of a database's segments that cannot be used."""
        with self._writing(limits.WRITE_WAIT_SECONDS):
            broken, records = {}, 0
            for listing in list_segments(self.store, database):
                if why := damage(self.store, listing):
                    broken[listing.number] = why
                    records += listing.live
            if broken:
                first_reason = next(iter(broken.values()))
                log.warning("The index of %s %s; rebuilding it from the store", database, first_reason)
                EmbeddedWriter(self.store, database).rebuild(
                    list(broken), self._workers, logged_progress(records)
                )

    def reindex(self, engine: str | None = None, advance: Callable[[int], None] = lambda count: None) -> None:
        """Build every segment again, with another text engine if one is named.

        Servers go on answering meanwhile, since every segment names its own engine.
        """
        with self._writing():
            engine_named(engine or self.engine)
            self.store.set("engine", engine or self.engine)
            for name, _, _ in self.databases():
                segments = [listing.number for listing in list_segments(self.store, name)]
                EmbeddedWriter(self.store, name).rebuild(segments, self._workers, advance)

    def check(self) -> Iterator[str]:
        """Yield every fault in the store, and every way in which the index disagrees with it.

        An index that another version wrote is no fault, and is rebuilt so that it can be checked.
        """
        yield from self._mended_in_copy
        with self._locked():
            for (fault,) in self.store.query("PRAGMA integrity_check"):
                if fault != "ok":
                    yield f"store: {fault}"
            for name, _, _ in self.databases():
                if any(listing.layout != LAYOUT for listing in list_segments(self.store, name)):
                    try:
                        self._repair(name)
                    except StoreError as error:  # What follows names the record.
                        yield f"{name}: the index cannot be rebuilt: {error}"
                yield from (f"{name}: {fault}" for fault in self._check_database(name))

    def _check_database(self, name: str) -> Iterator[str]:
        sql = "SELECT id FROM records WHERE database = ? AND segment NOT IN (SELECT number FROM segments)"
        for (id,) in self.store.query(sql, [name.casefold()]):
            yield f"record {id} is in no index segment"
        for listing in list_segments(self.store, name):
            ids = None
            if why := damage(self.store, listing):
                yield f"index segment {listing.folder} {why}; `z3950d reindex` rebuilds it"
            else:
                ids = Segment(self.folder / INDEX_FOLDER / listing.folder, listing.engine, name).ids
            sql = "SELECT id, row, digest, original, parsed FROM records WHERE segment = ?"
            records = self.store.query(sql, [listing.number])
            if len(records) != listing.live:
                yield f"index segment {listing.folder} counts {listing.live} records, the store {len(records)}"
            for id, row, digest, original, parsed in records:
                if ids is not None and ids[row : row + 1] != [id]:
                    yield f"record {id} is not where the index has it; `z3950d reindex` mends that"
                if not is_intact(digest, original, parsed):
                    yield f"record {id} is damaged; delete it and load it again"

    def backup(self, target: Path) -> None:
        """Copy the data folder into an empty one."""
        with new_backup(target) as work, self._locked():
            self.store.copy_to(work / FILE_NAME)
            for (segment,) in self.store.query("SELECT folder FROM segments"):
                # Only the bytes are copied, since a read-only folder's modes would shut the backup's own writer out.
                (work / INDEX_FOLDER / segment).mkdir(parents=True)
                for path in (self.folder / INDEX_FOLDER / segment).glob("*"):
                    shutil.copyfile(path, work / INDEX_FOLDER / segment / path.name)
