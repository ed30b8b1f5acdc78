"""A data folder: its databases, and the maintenance of its store and index."""

import logging
import math
import os
import shutil
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from z3950d.catalogue.interface import Changes, DatabaseInfo
from z3950d.catalogue.packing import is_intact
from z3950d.formats.gazetteer import read_gazetteer
from z3950d.formats.registry import GAZETTEER_FORMATS
from z3950d.ingest import loading
from z3950d.ingest.sources import Source
from z3950d.model import limits
from z3950d.model.errors import Error, Fault, Refused, StoreError
from z3950d.model.names import check_database_name
from z3950d.storage.copying import check_empty_folder
from z3950d.storage.embedded.catalogue import EmbeddedCatalogue
from z3950d.storage.embedded.engines import ENGINES, engine_named
from z3950d.storage.embedded.segment import Segment
from z3950d.storage.embedded.snapshots import Snapshots, damage, list_segments
from z3950d.storage.embedded.store import FILE_NAME, SqliteStore
from z3950d.storage.embedded.writer import INDEX_FOLDER, EmbeddedWriter, locked, sweep

log = logging.getLogger(__name__)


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
        if not (folder / FILE_NAME).exists():
            if not create:
                raise StoreError(f"there is no catalogue in {folder}; `z3950d load PATH` makes one")
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise StoreError(f"cannot make the folder {folder}: {error.strerror}") from None
        self.store = SqliteStore(folder / FILE_NAME)
        if not self.engine:
            self.store.query("INSERT OR IGNORE INTO settings VALUES ('engine', ?)", [engine or ENGINES[0]])
        if engine and engine != self.engine:
            stored = self.engine
            self.close()
            raise Error(f"this catalogue uses {stored}; `z3950d reindex --engine {engine}` switches it")
        self._snapshots = Snapshots(self.store, self._repair)

    def close(self) -> None:
        """Close the store's connections."""
        self.store.close()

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

    def find(self, name: str) -> str | None:
        """Return a database's name as it was first written, or None if there is no such database."""
        rows = self.store.query("SELECT name FROM databases WHERE key = ?", [name.casefold()])
        return rows[0][0] if rows else None

    def catalogue(self, names: Sequence[str]) -> EmbeddedCatalogue:
        """Return a Catalogue that searches these databases as one. Raises Refused if one is unknown."""
        found = []
        for name in names:
            known = self.find(name)
            if not known:
                raise Refused(Fault.UNKNOWN_DATABASE, name)
            found.append(known)
        databases = tuple(dict.fromkeys(found))
        return EmbeddedCatalogue(
            databases, self.store, partial(self._snapshots.newest, databases), self._apply
        )

    @contextmanager
    def _writing(self, patience: float = math.inf) -> Iterator[None]:
        """Hold the write lock, which a thread may take again while it has it, and sweep before and after."""
        if self._holder == threading.get_ident():
            yield
            return
        waiting = partial(log.warning, "Waiting for another process to finish changing %s", self.folder)
        with locked(self.folder, patience, waiting):
            sweep(self.store)
            self._holder = threading.get_ident()
            try:
                yield
            finally:
                self._holder = None
                sweep(self.store)

    def exclusive(self) -> AbstractContextManager[None]:
        """Hold the right to write. Raises Refused if another has it for too long."""
        return self._writing(limits.WRITE_WAIT_SECONDS)

    def load(
        self, database: str, paths: Sequence[Path], report: loading.LoadReport, *, prune: bool = False
    ) -> None:
        """Load files, folders and archives into a database, making it if need be."""
        check_database_name(database)
        with self._writing():
            writer = EmbeddedWriter(self.store, database)
            writer.create()
            writer.begin_load()
            loading.load(writer, paths, report, prune=prune, workers=self._workers)
            writer.compact()

    def _apply(self, database: str, changes: Changes) -> None:
        with self._writing(limits.WRITE_WAIT_SECONDS):
            writer = EmbeddedWriter(self.store, database)
            loading.apply(writer, changes.put, changes.delete)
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
            broken = {}
            for listing in list_segments(self.store, database):
                if why := damage(self.store, listing):
                    broken[listing.number] = why
            if broken:
                first_reason = next(iter(broken.values()))
                log.warning("The index of %s %s; rebuilding it from the store", database, first_reason)
                EmbeddedWriter(self.store, database).rebuild(list(broken), self._workers)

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
        """Yield every fault in the store, and every way in which the index disagrees with it."""
        with locked(self.folder, math.inf, lambda: log.warning("Waiting for a change to finish")):
            for (fault,) in self.store.query("PRAGMA integrity_check"):
                if fault != "ok":
                    yield f"store: {fault}"
            for name, _, _ in self.databases():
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
        """Copy the data folder into an empty one. The store appears last, so a copy that has a store is whole."""
        check_empty_folder(target)
        try:
            with self._writing():
                target.mkdir(parents=True, exist_ok=True)
                self.store.copy_to(target / "partial")
                if (self.folder / INDEX_FOLDER).is_dir():
                    shutil.copytree(self.folder / INDEX_FOLDER, target / INDEX_FOLDER)
            os.sync()
            (target / "partial").rename(target / FILE_NAME)
        except OSError as error:
            raise StoreError(f"cannot write the backup in {target}: {error.strerror or error}") from None
