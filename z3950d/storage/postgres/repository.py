"""A PostgreSQL database: its migrations, its catalogues, and their maintenance."""

import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, suppress
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from z3950d.catalogue.interface import Changes, DatabaseInfo
from z3950d.catalogue.packing import is_intact
from z3950d.formats.gazetteer import Gazetteer, read_gazetteer
from z3950d.formats.registry import GAZETTEER_FORMATS
from z3950d.ingest import loading
from z3950d.ingest.report import DEFAULT_OPTIONS, LoadOptions, LoadReport, logged_progress
from z3950d.ingest.sources import Source
from z3950d.model import limits, resources
from z3950d.model.errors import Error, StoreError
from z3950d.model.names import check_database_name
from z3950d.model.settings import PostgresSettings
from z3950d.storage.copying import copy_catalogue
from z3950d.storage.databases import (
    DatabaseState,
    DatabaseStates,
    drop_shared_rows,
    rename_shared_rows,
    stored_name,
    stored_names,
)
from z3950d.storage.embedded.backup import new_backup
from z3950d.storage.embedded.repository import EmbeddedRepository
from z3950d.storage.migrations import log_migration
from z3950d.storage.postgres.catalogue import PostgresCatalogue
from z3950d.storage.postgres.indexer import LAYOUT, TABLES
from z3950d.storage.postgres.store import PostgresStore
from z3950d.storage.postgres.writer import PostgresWriter, in_steps, stored_sources

log = logging.getLogger(__name__)

_MIGRATIONS = sorted(resources.path("index/postgres").glob("*.sql"))
#: After a load that changes more records than this, the planner's statistics are brought up to date.
_WORTH_ANALYSING = 100


def _version(store: PostgresStore) -> int:
    """Return how many migrations have been made. Raises StoreError if a newer release has made more."""
    ((exists,),) = store.query("SELECT to_regclass('z3950d_migrations') IS NOT NULL")
    if not exists:
        return 0
    version = int(store.query("SELECT coalesce(max(number), 0) FROM z3950d_migrations")[0][0])
    if version > len(_MIGRATIONS):
        raise StoreError(
            f"the database has format {version}, from a newer z3950d; this one reads up to {len(_MIGRATIONS)}."
            " It has not been changed."
        )
    return version


def _migrate(store: PostgresStore) -> None:
    if store.query("SELECT current_setting('server_encoding')")[0][0] != "UTF8":
        raise StoreError("the PostgreSQL database's encoding must be UTF8")
    with store.transaction(), store.connection() as connection:
        store.query("CREATE TABLE IF NOT EXISTS z3950d_migrations (number integer PRIMARY KEY)")
        before = _version(store)
        for number in range(before, len(_MIGRATIONS)):
            connection.execute(_MIGRATIONS[number].read_text(encoding="utf-8"))
            store.query("INSERT INTO z3950d_migrations VALUES (?)", [number + 1])
        store.query("INSERT INTO settings VALUES ('layout', ?) ON CONFLICT DO NOTHING", [LAYOUT])
    log_migration(before, len(_MIGRATIONS))


def _state(store: PostgresStore, key: str) -> DatabaseState:
    sql = "SELECT name, key IN (SELECT key FROM private_databases) FROM databases WHERE key = ?"
    # A replica may not have a new database yet.
    rows = store.search(sql, [key]) or store.query(sql, [key])
    return DatabaseState(*rows[0]) if rows else DatabaseState(None, was_private=False)


class PostgresRepository:
    """The Repository in a PostgreSQL database, which is migrated and reindexed on opening if need be."""

    engine = "postgresql"

    def __init__(
        self, url: str, settings: PostgresSettings, *, create: bool = False, workers: int = 1
    ) -> None:
        self.store = PostgresStore(url, settings)
        self._states = DatabaseStates(partial(_state, self.store))
        self._workers = workers
        try:
            version = _version(self.store)
            if not version and not create:
                raise StoreError(
                    "there is no catalogue in this PostgreSQL database; `z3950d load PATH` makes one"
                )
            if version < len(_MIGRATIONS):
                _migrate(self.store)
            if self.store.setting("layout") != LAYOUT:
                log.warning("The index was written by another version; rebuilding it from the records")
                self.reindex(advance=logged_progress(sum(each.records or 0 for each in self.databases())))
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        """Close the store's connections."""
        self.store.close()

    def databases(self) -> list[DatabaseInfo]:
        """List the databases in order of name."""
        rows = self.store.search("SELECT name, records, changed FROM databases ORDER BY key")
        return [
            DatabaseInfo(name, count, datetime.fromtimestamp(changed, UTC)) for name, count, changed in rows
        ]

    def check_health(self) -> None:
        """Raise Error if no server answers."""
        self.databases()

    def at_one_moment(self) -> AbstractContextManager[None]:
        """Look each database up only once, within a block that changes nothing."""
        return self._states

    def find(self, name: str) -> str | None:
        """Return a database's name as it was first written, or None if there is no such database."""
        return self._states.of(name).name

    def was_private(self, name: str) -> bool:
        """Say whether a database was last served as private."""
        return self._states.of(name).was_private

    def catalogue(self, names: Sequence[str]) -> PostgresCatalogue:
        """Return a Catalogue that searches these databases as one. Raises Refused if one is unknown."""
        return PostgresCatalogue(self.store, stored_names(names, self.find), self._apply)

    def exclusive(self) -> AbstractContextManager[None]:
        """Hold the right to write. Raises Refused if another has it for too long."""
        return self.store.writing(limits.WRITE_WAIT_SECONDS)

    def is_being_changed(self) -> bool:
        """Say whether anyone holds the right to write."""
        return self.store.has_writer()

    def _writer(self, database: str) -> PostgresWriter:
        data = self.gazetteer
        return PostgresWriter(self.store, database, read_gazetteer(data) if data else Gazetteer())

    def load(
        self, database: str, paths: Sequence[Path], report: LoadReport, options: LoadOptions = DEFAULT_OPTIONS
    ) -> None:
        """Load files, folders and archives into a database, making it if need be."""
        check_database_name(database)
        with self.store.writing():
            writer = self._writer(database)
            try:
                writer.begin_load()
                loading.load(writer, paths, options, report, self._workers)
            finally:
                writer.end_load()
            writer.settle(analyse=report.added + report.replaced + report.pruned > _WORTH_ANALYSING)

    def drop(self, database: str) -> None:
        """Remove a database with all its records. Raises Refused if it is unknown."""
        with self.store.writing(), self.store.connection() as connection, connection.transaction():
            drop_shared_rows(self.store, stored_name(self.store, database))
            sql = "DELETE FROM databases WHERE key = ? RETURNING number"
            ((number,),) = self.store.query(sql, [database.casefold()])
            for table in TABLES:
                sql = f"DELETE FROM {table} WHERE record IN (SELECT number FROM records WHERE database = ?)"
                self.store.query(sql, [number])
            self.store.query("DELETE FROM records WHERE database = ?", [number])

    def rename(self, old: str, new: str) -> None:
        """Give a database another name. Raises Error if the name is taken, or unfit."""
        with self.store.writing(), self.store.connection() as connection, connection.transaction():
            rename_shared_rows(self.store, stored_name(self.store, old), new)
            sql = "UPDATE databases SET name = ?, key = ? WHERE key = ?"
            self.store.query(sql, [new, new.casefold(), old.casefold()])

    def _apply(self, database: str, changes: Changes) -> None:
        with self.exclusive():
            writer = self._writer(stored_name(self.store, database))
            loading.apply(writer, changes)
            with suppress(Error):  # The change itself is safe, and must not be reported as lost.
                writer.settle(analyse=False)

    def stored(self, database: str) -> Iterator[Source]:
        """Yield every record as it was loaded."""
        ((number,),) = self.store.query("SELECT number FROM databases WHERE key = ?", [database.casefold()])
        return stored_sources(self.store, number)

    def restore(self, database: str, sources: Iterable[Source], advance: Callable[[int], None]) -> None:
        """Read and index records that came from `stored`, making the database if need be."""
        with self.store.writing():
            writer = self._writer(database)
            loading.restore(writer, sources, self._workers, advance)
            writer.settle(analyse=True)

    @property
    def gazetteer(self) -> bytes:
        """Return the gazetteer's file, which is empty if there is none."""
        return bytes.fromhex(self.store.setting("gazetteer"))

    def use_gazetteer(self, data: bytes) -> None:
        """Keep a gazetteer for later loads, and read again the records that take their boxes from it."""
        if data == self.gazetteer:
            return
        gazetteer = read_gazetteer(data)
        with self.store.writing():
            for name, _, _ in self.databases():
                writer = PostgresWriter(self.store, name, gazetteer)
                sources = stored_sources(self.store, writer.number, GAZETTEER_FORMATS)
                loading.restore(writer, sources, self._workers, lambda count: None)
                writer.settle(analyse=False)
            self.store.set("gazetteer", data.hex())

    def reindex(self, engine: str | None = None, advance: Callable[[int], None] = lambda count: None) -> None:
        """Build the index tables again from the records. No engine may be named."""
        if engine:
            raise Error(
                "PostgreSQL has its own text index; `z3950d copy --to DIR --engine NAME` moves to another"
            )
        with self.store.writing():
            for table in TABLES:
                self.store.query(
                    f"DELETE FROM {table} WHERE NOT EXISTS (SELECT FROM records WHERE number = record)"
                )
            for name, _, _ in self.databases():
                self.restore(name, self.stored(name), advance)
            self.store.query(
                "UPDATE databases SET records = (SELECT count(*) FROM records WHERE database = databases.number)"
            )
            self.store.set("layout", LAYOUT)

    def check(self) -> Iterator[str]:
        """Yield every damaged record, and every way in which the index disagrees with the records."""
        with self.store.writing():
            sql = (
                "SELECT coalesce(records.id, indexed.id) FROM records"
                " FULL JOIN (entries JOIN texts USING (record)) AS indexed ON number = record"
                " WHERE records.id IS DISTINCT FROM indexed.id"
            )
            for (id,) in self.store.query(sql):
                yield f"the index and the store disagree on record {id}; `z3950d reindex` mends that"
            for name, number, counted in self.store.query("SELECT name, number, records FROM databases"):
                count = 0
                for id, *stored in in_steps(self.store, number, "digest, original, parsed", 500):
                    count += 1
                    if not is_intact(*stored):
                        yield f"{name}: record {id} is damaged; delete it and load it again"
                if count != counted:
                    yield f"{name} counts {counted} records but holds {count}; `z3950d reindex` mends that"

    def backup(self, target: Path) -> None:
        """Copy everything into a data folder, which any z3950d can serve or copy back."""
        with (
            new_backup(target) as work,
            closing(EmbeddedRepository(work, create=True, workers=self._workers)) as folder,
        ):
            copy_catalogue(self, folder)
