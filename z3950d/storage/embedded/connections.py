"""Connections to one SQLite file: one for each thread, and one that all threads share for reading."""

import sqlite3
import threading
import weakref
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from z3950d.model.limits import MIB

_BUSY_SECONDS = 60
#: A memory map saves a system call for each page that is read. But each connection's map would count again in the
#: process's resident size, so only the shared connection has one.
_MAPPED_BYTES = 256 * MIB
#: Only so many connections have SQLite's usual cache, which a load needs. A busy server's others have a small one.
_LARGE_CONNECTIONS = 4
_SMALL_CACHE_KIB = 128
#: A gateway asks each node on a new thread. This many connections wait for the next ones.
_MOST_IDLE = 8


class LentConnection:
    """A thread's connection. Python drops this when the thread ends, which returns the connection."""

    def __init__(self, connection: sqlite3.Connection, lender: "_OpenConnections") -> None:
        self.connection = connection
        self._lender = lender

    def rows(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]:
        """Run one statement and return its rows."""
        lender = self._lender
        with lender.lock:
            lender.busy.add(self.connection)
        try:
            return self.connection.execute(sql, parameters).fetchall()
        finally:
            with lender.lock:
                lender.busy.discard(self.connection)
                if self.connection not in lender.all:
                    self.connection.close()


class _OpenConnections:
    """Those that are lent and those that are idle. A loan refers to this, and not to the pool that keeps the loans."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.all: set[sqlite3.Connection] = set()
        self.idle: list[sqlite3.Connection] = []
        #: Those that are running a statement. To close one from another thread would crash the process.
        self.busy: set[sqlite3.Connection] = set()

    def give_back(self, connection: sqlite3.Connection) -> None:
        """Keep a connection for another thread, or close it."""
        with self.lock:
            if connection not in self.all:
                return
            if len(self.idle) < _MOST_IDLE:
                self.idle.append(connection)
            else:
                self.all.remove(connection)
                connection.close()


class SqlitePool:
    """Gives each thread a connection of its own. They close when nothing refers to the pool, if not before."""

    def __init__(self, path: Path, uri_parameters: str) -> None:
        self._uri = f"{path.absolute().as_uri()}?{uri_parameters}"
        self._local = threading.local()
        self._open = _OpenConnections()
        self._shared: LentConnection | None = None
        self._using_shared = threading.Lock()

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self._uri, _BUSY_SECONDS, isolation_level=None, check_same_thread=False, uri=True
        )
        connection.execute("PRAGMA synchronous = FULL")  # What is acknowledged survives a power cut.
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA journal_size_limit = 33554432")
        if len(self._open.all) >= _LARGE_CONNECTIONS:
            connection.execute(f"PRAGMA cache_size = -{_SMALL_CACHE_KIB}")
        return connection

    def connection(self) -> LentConnection:
        """Return this thread's connection."""
        loan: LentConnection | None = getattr(self._local, "loan", None)
        if loan is None:
            with self._open.lock:
                connection = self._open.idle.pop() if self._open.idle else self._connect()
                self._open.all.add(connection)
            loan = self._local.loan = LentConnection(connection, self._open)
            weakref.finalize(loan, self._open.give_back, connection).atexit = False
        return loan

    def _open_shared(self) -> LentConnection:
        with self._open.lock:
            connection = self._connect()
            self._open.all.add(connection)
            connection.execute(f"PRAGMA mmap_size = {_MAPPED_BYTES}")
            shared = self._shared = LentConnection(connection, self._open)
        return shared

    def read(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]:
        """Run a statement that only reads, on the shared connection, or on this thread's own while that is in use."""
        if not self._using_shared.acquire(blocking=False):
            return self.connection().rows(sql, parameters)
        try:
            return (self._shared or self._open_shared()).rows(sql, parameters)
        finally:
            self._using_shared.release()

    def close(self) -> None:
        """Close every connection. One that is running a statement is closed when that ends."""
        with self._open.lock:
            self._open.idle.clear()
            for connection in self._open.all - self._open.busy:
                connection.close()
            self._open.all.clear()
            self._shared = None
        self._local = threading.local()
