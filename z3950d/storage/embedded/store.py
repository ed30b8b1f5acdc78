"""The SQLite file: opening it, migrating it, and transactions on it."""

import logging
import os
import sqlite3
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from z3950d.model import resources
from z3950d.model.errors import StoreError
from z3950d.storage.embedded.connections import LentConnection, SqlitePool
from z3950d.storage.migrations import log_migration

FILE_NAME = "store.sqlite"
#: Every backup has this file. If it turns up beside a store that is open, the store has been overwritten.
BACKUP_NOTE = "backup.txt"
_APPLICATION_ID = int.from_bytes(b"Z39d")
_MIGRATIONS = sorted(resources.path("index/sqlite").glob("*.sql"))
FORMAT_VERSION = len(_MIGRATIONS)
#: A folder that has taken another's place is opened once nothing in it has been written for this long, since it may
#: still be being copied there. A request waits up to _SETTLE_PATIENCE seconds for that.
_SETTLED_SECONDS = 1.0
_SETTLE_PATIENCE = 2.0

log = logging.getLogger(__name__)


class _FileIdentity(NamedTuple):
    """What tells a store from another that has taken its place."""

    device: int
    inode: int
    #: For a store that is read as if it could not change: its time of modification, and whether a writer has it open.
    version: tuple[int, bool] | None = None


def _last_written(folder: Path) -> float:
    """Return the latest time at which the folder, its files or its segments were written."""
    return max(path.stat().st_mtime for path in (folder, *folder.glob("*"), *folder.glob("*/*")))


def _statements(script: str) -> Iterator[str]:
    """Split a script into statements. executescript() would commit, and a migration must be all or nothing."""
    statement = ""
    for line in script.splitlines(keepends=True):
        statement += line
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""


class SqliteStore:
    """The SqlStore in a SQLite file, which is migrated on opening unless it is `read_only`.

    Before each statement outside a transaction, it checks that the file is still the one that it opened. If another
    has taken its place, as when a backup is restored, it opens that.
    """

    def __init__(self, path: Path, *, read_only: bool = False) -> None:
        self.path = path
        self.read_only = read_only
        #: Goes up each time that another file is opened.
        self.generation = 0
        #: What SQLite said, if it has found this file to be damaged.
        self.corruption = ""
        self._file_name = str(path)
        self._log_path = f"{path}-wal"
        self._note_path = str(path.with_name(BACKUP_NOTE))
        self._reopening = threading.RLock()
        #: Holds a thread to one connection while it is in a transaction.
        self._local = threading.local()
        self._open()

    def _identify(self) -> _FileIdentity:
        try:
            status = os.stat(self._file_name)
        except OSError as error:
            raise StoreError(f"{self.path}: {error.strerror}") from None
        if not self.read_only:
            return _FileIdentity(status.st_dev, status.st_ino)
        is_in_use = os.path.exists(self._log_path)
        return _FileIdentity(
            status.st_dev, status.st_ino, (0 if is_in_use else status.st_mtime_ns, is_in_use)
        )

    def _log_inode(self) -> int | None:
        return os.stat(self._log_path).st_ino if os.path.exists(self._log_path) else None

    def _backup_time(self) -> int | None:
        try:  # It is seldom there, and to ask is quicker than to fail.
            return os.stat(self._note_path).st_mtime_ns if os.access(self._note_path, os.F_OK) else None
        except OSError:
            return None

    def _open(self) -> None:
        identity = self._identify()
        if not self.read_only:
            parameters = "mode=rw"
        elif self._log_inode():
            parameters = "mode=ro"
        else:  # SQLite cannot otherwise read a store whose write-ahead log it may not make.
            parameters = "immutable=1"
        pool = SqlitePool(self.path, parameters)
        try:
            # Only this thread uses the file until it is fit.
            self._local.connection = self._connect(pool)
            #: Only a read-only store can be.
            self.is_outdated = self._version() < FORMAT_VERSION
            if self.is_outdated and not self.read_only:
                self._migrate()
                self.is_outdated = False
        except StoreError:
            pool.close()
            raise
        finally:
            self._local.connection = None
        self._pool = pool
        self.generation += 1
        self.corruption = ""
        self._opened_log = self._log_inode()
        self._opened_backup = self._backup_time()
        self._identity = identity

    def _reopen(self) -> None:
        """Open the store that has taken this one's place, once it is safe to."""
        deadline = time.monotonic() + _SETTLE_PATIENCE
        with self._reopening:
            identity = self._identify()
            if identity == self._identity:
                return
            if identity.inode != self._identity.inode:
                if self._opened_log and self._log_inode() == self._opened_log:
                    raise StoreError(
                        f"{self.path} was replaced, but the old one's -wal and -shm files are still beside it;"
                        " stop the server and remove them"
                    )
                self._wait_until_settled(deadline)
                log.warning("%s was replaced; opening the new one", self.path.parent)
            self._open()

    def _wait_until_settled(self, deadline: float) -> None:
        while True:
            with suppress(OSError):  # A file has gone since it was listed.
                if abs(time.time() - _last_written(self.path.parent)) >= _SETTLED_SECONDS:
                    return
            if time.monotonic() > deadline:
                raise StoreError(f"{self.path.parent} was replaced, and is still being written")
            time.sleep(0.05)

    def _connect(self, pool: SqlitePool) -> LentConnection:
        try:
            return pool.connection()
        except sqlite3.DatabaseError as error:
            raise self._failure(error) from None

    def _held(self) -> LentConnection | None:
        return getattr(self._local, "connection", None)

    def _connection(self) -> LentConnection:
        return self._held() or self._connect(self._current_pool())

    def _current_pool(self) -> SqlitePool:
        """Return the connections to the file that now has the store's name."""
        # The note is looked at first, so that a folder which is swapped meanwhile is seen as that.
        has_new_note = self._backup_time() not in (None, self._opened_backup)
        if self._identify() != self._identity:
            self._reopen()
        elif has_new_note and self._backup_time() != self._opened_backup:
            raise StoreError(
                f"a backup was copied over {self.path} while it was in use, which may have damaged it;"
                " move this folder away, and put a copy of the backup in its place"
            )
        return self._pool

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
        for _ in range(100):  # SQLite does not wait for this lock, which two first starts may both want.
            try:
                self._connection().rows("PRAGMA journal_mode = WAL")
                break
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise self._failure(error) from None
                time.sleep(0.05)
        with self.transaction():
            before = self._version()
            for migration in _MIGRATIONS[before:]:
                for statement in _statements(migration.read_text(encoding="utf-8")):
                    self.query(statement)
            self.query(f"PRAGMA application_id = {_APPLICATION_ID}")
            self.query(f"PRAGMA user_version = {FORMAT_VERSION}")
        log_migration(before, FORMAT_VERSION)

    def _failure(self, error: sqlite3.DatabaseError) -> StoreError:
        if getattr(error, "sqlite_errorcode", None) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            self.corruption = str(error)
        return StoreError(f"{self.path}: {error}")

    def query(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]:
        """Run one statement and return its rows.

        A SELECT outside a transaction may run on any connection, and so cannot see this thread's temporary tables.
        """
        try:
            if sql.startswith("SELECT") and not self._held():
                return self._current_pool().read(sql, parameters)
            return self._connection().rows(sql, parameters)
        except sqlite3.DatabaseError as error:
            raise self._failure(error) from None

    @contextmanager
    def transaction(self, *, writing: bool = True) -> Iterator[None]:
        """Make a block all or nothing.

        A transaction that only reads sees one state throughout. One within another is part of it.
        """
        lent = self._connection()
        if lent.connection.in_transaction:
            yield
            return
        outer = self._held()
        self._local.connection = lent
        try:
            self.query("BEGIN IMMEDIATE" if writing and not self.read_only else "BEGIN")
            yield
            self.query("COMMIT")
        finally:
            self._local.connection = outer
            lent.connection.rollback()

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
        """Close every connection."""
        self._pool.close()
