"""The SQLite file: opening it, migrating it, and transactions on it."""

import sqlite3
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from z3950d.model import resources
from z3950d.model.errors import StoreError

FILE_NAME = "store.sqlite"
_APPLICATION_ID = int.from_bytes(b"Z39d")
_MIGRATIONS = sorted(resources.path("index/sqlite").glob("*.sql"))
FORMAT_VERSION = len(_MIGRATIONS)
_BUSY_SECONDS = 60
#: A memory map saves a system call for each page that is read. But each connection's map counts again in the
#: process's resident size, so only as many have one as a quiet server uses.
_MAPPED_CONNECTIONS = 3


def _statements(script: str) -> Iterator[str]:
    """Split a script into statements. executescript() would commit, and a migration must be all or nothing."""
    statement = ""
    for line in script.splitlines(keepends=True):
        statement += line
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""


class SqliteStore:
    """The SqlStore in a SQLite file, which is migrated on opening. Each thread has a connection of its own."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._local = threading.local()
        self._connections: list[sqlite3.Connection] = []
        try:
            if self._version() < FORMAT_VERSION:
                self._migrate()
        except StoreError:
            self.close()
            raise

    def _connection(self) -> sqlite3.Connection:
        connection: sqlite3.Connection | None = getattr(self._local, "connection", None)
        if connection is None:
            connection = sqlite3.connect(
                self.path, _BUSY_SECONDS, isolation_level=None, check_same_thread=False
            )
            self._connections.append(connection)
            connection.execute("PRAGMA synchronous = FULL")  # What is acknowledged survives a power cut.
            connection.execute("PRAGMA foreign_keys = ON")
            connection.execute("PRAGMA journal_size_limit = 33554432")
            if len(self._connections) <= _MAPPED_CONNECTIONS:
                connection.execute("PRAGMA mmap_size = 268435456")
            self._local.connection = connection
        return connection

    def _version(self) -> int:
        """Return the file's format. Raises StoreError if it is another program's, or a newer release's."""
        ((application, version, tables),) = self.query(
            "SELECT *, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version"
        )
        if tables and application != _APPLICATION_ID:
            raise StoreError(f"{self.path} is not a z3950d store")
        if version > FORMAT_VERSION:
            raise StoreError(
                f"{self.path} has format {version}, from a newer z3950d; this one reads up to {FORMAT_VERSION}."
                " It has not been changed."
            )
        return int(version)

    def _migrate(self) -> None:
        self.query("PRAGMA page_size = 8192")
        for _ in range(100):  # SQLite does not wait for this lock, which two first starts may both want.
            try:
                self._connection().execute("PRAGMA journal_mode = WAL")
                break
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise self._failure(error) from None
                time.sleep(0.05)
        with self.transaction():
            for migration in _MIGRATIONS[self._version() :]:
                for statement in _statements(migration.read_text(encoding="utf-8")):
                    self.query(statement)
            self.query(f"PRAGMA application_id = {_APPLICATION_ID}")
            self.query(f"PRAGMA user_version = {FORMAT_VERSION}")

    def _failure(self, error: sqlite3.DatabaseError) -> StoreError:
        return StoreError(f"{self.path}: {error}")

    def query(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]:
        """Run one statement and return its rows."""
        try:
            return self._connection().execute(sql, parameters).fetchall()
        except sqlite3.DatabaseError as error:
            raise self._failure(error) from None

    @contextmanager
    def transaction(self, *, writing: bool = True) -> Iterator[None]:
        """Make a block all or nothing.

        A transaction that only reads sees one state throughout. One within another is part of it.
        """
        if self._connection().in_transaction:
            yield
            return
        self.query("BEGIN IMMEDIATE" if writing else "BEGIN")
        try:
            yield
            self.query("COMMIT")
        finally:
            self._connection().rollback()

    def setting(self, name: str) -> Any:
        """Return a stored setting, or None."""
        rows = self.query("SELECT value FROM settings WHERE name = ?", [name])
        return rows[0][0] if rows else None

    def set(self, name: str, value: str | bytes) -> None:
        """Store a setting."""
        self.query("INSERT OR REPLACE INTO settings VALUES (?, ?)", [name, value])

    def copy_to(self, path: Path) -> None:
        """Write a consistent copy, while others read and write."""
        self.query("VACUUM INTO ?", [str(path)])
        copy = sqlite3.connect(path)
        copy.execute("PRAGMA journal_mode = WAL")
        copy.close()

    def close(self) -> None:
        """Close every thread's connection."""
        while self._connections:
            self._connections.pop().close()
        self._local = threading.local()
