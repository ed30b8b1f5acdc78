"""Everything that changes one database's records. Its user holds the store's right to write."""

import sqlite3
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from z3950d.catalogue.packing import decompress
from z3950d.formats.gazetteer import Gazetteer
from z3950d.ingest.batches import Batch, PreparedRecord
from z3950d.ingest.load_state import LoadState, places_within
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.ingest.sources import Source, printable
from z3950d.ingest.writer import ExistingRecord, LoadedRecord, existing_records
from z3950d.storage.postgres.indexer import TABLES, IndexRows, index
from z3950d.storage.postgres.sql import Sql
from z3950d.storage.postgres.store import PgConnection, PostgresStore

#: The columns of the table of records, written as in TABLES.
_RECORDS = (
    "number:int4 database:int2 id:text place:text stamp:text digest:bytea size:int4 format:text"
    " clean:bool parsed:bytea original:bytea"
)
#: To ask PostgreSQL about one file takes as long as to copy this many records.
_RECORDS_PER_QUESTION = 30
#: As in the index records_by_place.
_PLACE_LENGTH = 400
_INDEXED_PLACE = f'left(place COLLATE "C", {_PLACE_LENGTH})'


def _copy(connection: PgConnection, table: str, columns: str, rows: Iterable[Sequence[Any]]) -> None:
    """Send rows to a table with a binary COPY. Each of the `columns` is written NAME:TYPE."""
    names, types = zip(*(column.split(":") for column in columns.split()), strict=True)
    with connection.cursor().copy(f"COPY {table} ({', '.join(names)}) FROM STDIN (FORMAT BINARY)") as copy:
        copy.set_types(types)
        for row in rows:
            copy.write_row(row)


def in_steps(
    store: PostgresStore, database: int, columns: str, step: int, formats: Sequence[str] | None = None
) -> Iterator[Any]:
    """Yield each record's identifier and other columns, `step` records at a time. `formats` narrows them down."""
    wanted = Sql("true") if formats is None else Sql("format = ANY(?::text[])", list(formats))
    text = f"SELECT id, {columns} FROM records WHERE database = ? AND id > ? AND ? ORDER BY id LIMIT ?"
    last = ""
    while True:
        sql = Sql(text, database, last, wanted, step)
        rows = store.query(sql.text, sql.values)
        if not rows:
            return
        yield from rows
        last = rows[-1][0]


def stored_sources(
    store: PostgresStore, database: int, formats: Sequence[str] | None = None
) -> Iterator[Source]:
    """Yield a database's records as they were loaded."""
    rows = in_steps(store, database, "place, size, stamp, original", 500, formats)
    for id, location, size, stamp, original in rows:
        yield Source(location, id, size, stamp, decompress(original))


class PostgresWriter(LoadState):
    """The DatabaseWriter for one database, which it makes if need be.

    A load asks about every file. Once it has asked about many, it copies the list of records into a temporary file
    here, and asks that.
    """

    indexer = staticmethod(index)

    def __init__(self, store: PostgresStore, name: str, gazetteer: Gazetteer) -> None:
        self._store = store
        self.gazetteer = gazetteer
        self.provenance = ProvenanceTable(store, name)
        self._local: sqlite3.Connection | None = None
        #: How many more questions PostgreSQL is asked before the list is copied. It is None when there is no need.
        self._questions_left: int | None = None
        super().__init__(self._query_local, name)
        store.query(
            "INSERT INTO databases (key, name, changed) SELECT ?, ?, ? WHERE NOT EXISTS (SELECT"
            " FROM databases WHERE key = ?)",
            [self._key, name, time.time(), self._key],
        )
        ((self.number,),) = store.query("SELECT number FROM databases WHERE key = ?", [self._key])
        self._put: dict[str, tuple[int, PreparedRecord]] = {}
        self._removed: list[str] = []
        self._moved: list[tuple[str, str, str]] = []

    def _query_local(self, sql: str, values: Sequence[Any]) -> list[Any]:
        """Query the temporary file. Outside a load there is none, and nothing is found."""
        return self._local.execute(sql, values).fetchall() if self._local else []

    def begin_load(self) -> None:
        """Make the temporary file."""
        self._local = sqlite3.connect("")
        self._local.execute(
            "CREATE TABLE records (database, id, place, stamp, digest, PRIMARY KEY (database, id))"
        )
        self._local.execute("CREATE INDEX by_place ON records (database, place)")
        ((records,),) = self._store.query("SELECT records FROM databases WHERE number = ?", [self.number])
        self._questions_left = records // _RECORDS_PER_QUESTION
        self._asks_postgres()
        super().begin_load()

    def _asks_postgres(self) -> bool:
        """Count a question, and say whether it goes to PostgreSQL. Otherwise the copy is ready for it."""
        if self._questions_left:
            self._questions_left -= 1
            return True
        if self._local and self._questions_left is not None:
            known = in_steps(self._store, self.number, "place, stamp, digest", 50_000)
            self._local.executemany(
                "INSERT INTO records VALUES (?, ?, ?, ?, ?)", ((self._key, *row) for row in known)
            )
            self._questions_left = None
        return False

    def _loaded(self, condition: Sql) -> list[LoadedRecord]:
        sql = Sql(
            "SELECT id, place, stamp, digest FROM records WHERE database = ? AND ?", self.number, condition
        )
        return [LoadedRecord(*row) for row in self._store.query(sql.text, sql.values)]

    def has_records(self) -> bool:
        """Say whether the database holds any record."""
        return self._asks_postgres() or super().has_records()

    def _known(self, column: str, value: str) -> list[LoadedRecord]:
        if "\0" in value or not self._asks_postgres():
            return super()._known(column, value)
        if column == "id":
            return self._loaded(Sql("id = ?", value))
        return self._loaded(Sql(f"{_INDEXED_PLACE} = ? AND place = ?", value[:_PLACE_LENGTH], value))

    def unclaimed(self, location: str) -> list[LoadedRecord]:
        """Return the records from this file, folder or archive that this load has not met."""
        if not self._asks_postgres():
            return super().unclaimed(location)
        within = f'{_INDEXED_PLACE} BETWEEN ? AND ? AND place COLLATE "C" >= ? AND place COLLATE "C" < ?'
        return [
            each
            for low, high in places_within(location)
            for each in self._loaded(Sql(within, low[:_PLACE_LENGTH], high[:_PLACE_LENGTH], low, high))
            if not self._query_local("SELECT 1 FROM claimed WHERE id = ?", [each.id])
        ]

    def end_load(self) -> None:
        """Remove the temporary file."""
        if self._local:
            self._local.close()

    def existing(self, ids: Sequence[str]) -> dict[str, ExistingRecord]:
        """Return those of the records that exist."""
        return existing_records(self._store, self.number, ids)

    def put(self, position: int, row: PreparedRecord) -> None:
        """Add or replace, at the commit, the record that is at this position in the batch."""
        self._put[row.id] = position, row

    def remove(self, ids: Sequence[str]) -> None:
        """Delete, at the commit, those of the records that exist."""
        self._removed += [id for id in ids if "\0" not in id]

    def moved(self, id: str, location: str, stamp: str) -> None:
        """Note that a record's bytes are the same, but its file has another place or stamp."""
        super().moved(id, location, stamp)
        self._moved.append((id, location, stamp))

    def _delete(self, ids: list[str]) -> dict[str, int]:
        """Delete records and their index rows, and return the number that each had."""
        sql = "DELETE FROM records WHERE database = ? AND id = ANY(?) RETURNING id, number"
        numbers = dict(self._store.query(sql, [self.number, ids]))
        if numbers:
            gone = list(numbers.values())
            for table in TABLES:
                self._store.query(f"DELETE FROM {table} WHERE record = ANY(?::integer[])", [gone])
        return numbers

    def _insert(self, connection: PgConnection, indexed: IndexRows, numbers: dict[str, int]) -> None:
        """Write the records that were put. One that is replaced keeps its old number, for result sets' sake."""
        new = [id for id in self._put if id not in numbers]
        fresh = self._store.query(
            "SELECT nextval('records_number_seq') FROM generate_series(1, ?)", [len(new)]
        )
        numbers = numbers | {id: number for id, (number,) in zip(new, fresh, strict=True)}
        records = (
            (
                numbers[id],
                self.number,
                id,
                printable(row.source.location),
                row.source.stamp,
                row.digest,
                row.source.size,
                row.format,
                row.clean,
                row.parsed,
                row.original,
            )
            for id, (_, row) in self._put.items()
        )
        _copy(connection, "records", _RECORDS, records)
        for table, columns in TABLES.items():
            own = (self.number,) if columns.startswith("database:") else ()
            rows = (
                (numbers[id], *own, *row)
                for id, (position, _) in self._put.items()
                for row in indexed.records[position][table]
            )
            _copy(connection, table, f"record:int4 {columns}", rows)
        connection.execute("CREATE TEMP TABLE IF NOT EXISTS seen (LIKE lexicon) ON COMMIT DELETE ROWS")
        _copy(connection, "seen", "lexeme:int8 field:text word:text", indexed.lexicon)
        connection.execute("INSERT INTO lexicon SELECT * FROM seen ON CONFLICT DO NOTHING")

    @contextmanager
    def committing(self, batch: Batch[IndexRows] | None, *, changed: bool = True) -> Iterator[None]:
        """Make one transaction. The changes to records that the block makes are gathered, and written at its end."""
        self._put, self._removed, self._moved = {}, [], []
        with self._store.connection() as connection, connection.transaction():
            yield
            old = self._delete([*self._removed, *self._put])
            if batch and self._put:
                self._insert(connection, batch.indexed, old)
            if self._moved:
                ids, locations, stamps = map(list, zip(*self._moved, strict=True))
                self._store.query(
                    "UPDATE records SET place = moved.place, stamp = moved.stamp"
                    " FROM unnest(?::text[], ?::text[], ?::text[]) AS moved (id, place, stamp)"
                    " WHERE database = ? AND records.id = moved.id",
                    [ids, locations, stamps, self.number],
                )
            if old or self._put:
                self._store.query(
                    "UPDATE databases SET records = records + ?, changed = coalesce(?, changed) WHERE number = ?",
                    [len(self._put) - len(old), time.time() if changed else None, self.number],
                )

    def settle(self, *, analyse: bool) -> None:
        """Empty the GIN indexes' pending lists, and with `analyse` bring the planner's statistics up to date.

        Every search reads all that waits in such a list, so this is done after each change.
        """
        self._store.query(
            "SELECT gin_clean_pending_list('entries_by_lexeme'), gin_clean_pending_list('lexicon_by_trigram')"
        )
        if analyse:
            self._store.query(f"VACUUM (ANALYZE, PROCESS_TOAST false) records, lexicon, {', '.join(TABLES)}")
