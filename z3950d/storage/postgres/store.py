"""Connections to PostgreSQL: pools, transactions, locks, cancelling, and what happens while it is away."""

import logging
import math
import os
import socket
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict, make_conninfo
from psycopg_pool import ConnectionPool, PoolTimeout

from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Error, Fault, Refused, StoreError
from z3950d.model.settings import PostgresSettings

log = logging.getLogger(__name__)
logging.getLogger("psycopg.pool").setLevel(logging.ERROR)  # It would report every attempt to reconnect.

PgConnection = psycopg.Connection[Any]

#: Advisory locks: for transactions on users and orders, and for changes to records.
_TRANSACTION_LOCK, _WRITE_LOCK = 0x5A333964_01, 0x5A333964_02
#: How long one try for a pooled connection waits, and how many more are made while all are at work.
_POOL_SECONDS = 3
_BUSY_TRIES = 10
#: How long a transaction waits for its turn.
_LOCK_SECONDS = 10
#: The starts of the SQLSTATEs that will pass: a connection's own faults, a shutdown, a standby's conflict, a demoted
#: primary, and a lock that was not had in time.
_PASSING_STATES = ("08", "57", "40", "25006", "55P03")
#: After a replica has failed, searches go to the primary for this long.
_REPLICA_REST = 15
#: Milliseconds for which the server may take nothing that we send. During a COPY it stops to merge its GIN index.
_STALL, _WRITE_STALL = 15_000, 900_000
#: So that a host that has vanished is noticed in seconds, and not after TCP's own quarter of an hour.
_DEFAULTS = {
    "application_name": "z3950d",
    "connect_timeout": 3,
    "keepalives_idle": 5,
    "keepalives_interval": 2,
    "keepalives_count": 3,
    "tcp_user_timeout": _STALL,
}
#: The planner does not know what it costs to read a large array, and would scan them all to avoid an index.
_SESSION = (
    "SET enable_seqscan = off; SET jit = off; SET max_parallel_workers_per_gather = 0; SET work_mem = '64MB';"
    " SET random_page_cost = 1.1; SET client_min_messages = error; SET client_encoding = 'UTF8'"
)


def _conninfo(url: str, **defaults: str) -> str:
    try:
        return make_conninfo(**(_DEFAULTS | defaults | conninfo_to_dict(url)))  # type: ignore[arg-type]
    except (psycopg.Error, UnicodeError):  # Whose message may quote a password.
        raise Error("the PostgreSQL URL cannot be read; write postgresql://USER@HOST:PORT/DATABASE") from None


def _first_line(error: Exception) -> str:
    return str(error).strip().partition("\n")[0]


def _allow_stall(connection: PgConnection, milliseconds: int) -> None:
    """Set how long the server may take nothing that we send before the connection is given up."""
    with suppress(OSError, AttributeError), socket.socket(fileno=os.dup(connection.fileno())) as link:
        # Only TCP on Linux has this option.
        link.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, milliseconds)


@contextmanager
def _translated() -> Iterator[None]:
    """Turn psycopg's errors into Refused if they will pass, and otherwise into StoreError."""
    try:
        yield
    except psycopg.Error as error:
        # An error with no state is the connection's, unless psycopg itself has objected to the statement.
        may_pass = not error.sqlstate or error.sqlstate.startswith(_PASSING_STATES)
        if may_pass and not isinstance(error, psycopg.DataError | psycopg.ProgrammingError):
            raise Refused(Fault.UNAVAILABLE, "the database is away; try again shortly") from error
        raise StoreError(f"PostgreSQL: {_first_line(error)}") from error


class _Canceller:
    """Cancels statements whose budget is over."""

    def __init__(self) -> None:
        self._running: dict[PgConnection, Budget] = {}
        self._lock = threading.Lock()
        self.closed = threading.Event()
        threading.Thread(target=self._run, name="cancel", daemon=True).start()

    def _run(self) -> None:
        while not self.closed.wait(0.1):
            with self._lock:  # Held while cancelling, so that a connection's next user is never hit.
                for connection in [each for each, budget in self._running.items() if budget.over]:
                    with suppress(psycopg.Error):
                        connection.cancel_safe(timeout=1)

    @contextmanager
    def over(self, connection: PgConnection, budget: Budget) -> Iterator[None]:
        """Cancel whatever the connection is running in this block, once the budget is over."""
        with self._lock:
            self._running[connection] = budget
        try:
            yield
        except psycopg.errors.QueryCanceled:
            budget.check()
            raise
        finally:
            with self._lock:
                del self._running[connection]


class PostgresStore:
    """The SqlStore in PostgreSQL.

    A thread keeps one connection for the length of a transaction or a lock, and otherwise borrows one.
    """

    def __init__(self, url: str, settings: PostgresSettings) -> None:
        primary = _conninfo(url, target_session_attrs="read-write")
        try:
            psycopg.connect(primary).close()  # A pool would only say that it had timed out.
        except psycopg.Error as error:
            raise StoreError(f"cannot connect to PostgreSQL: {_first_line(error)}") from None
        self._primary = self._pool(primary, settings.connections)
        self._replicas: ConnectionPool | None = None
        if settings.replicas:
            self._replicas = self._pool(_conninfo(settings.replicas), settings.connections)
        self._replicas_rest_until = 0.0
        self._local = threading.local()
        self._watch = _Canceller()
        self._lent: dict[PgConnection, ConnectionPool] = {}
        self._transacting = threading.RLock()
        self._changing = threading.RLock()

    @staticmethod
    def _pool(conninfo: str, size: int) -> ConnectionPool:
        def configure(connection: PgConnection) -> None:
            connection.execute(_SESSION)

        # It gives up reconnecting soon and starts again with the next request, so that it never backs off for long.
        return ConnectionPool(
            conninfo,
            min_size=1,
            max_size=max(size, 3),
            kwargs={"autocommit": True},
            configure=configure,
            timeout=_POOL_SECONDS,
            reconnect_timeout=0.1,
            open=True,
        )

    @contextmanager
    def _borrowed(self, pool: ConnectionPool, budget: Budget) -> Iterator[PgConnection]:
        """Borrow a connection.

        A pool whose connections are all at work is worth waiting for. One that has none is not.
        """
        for tries_left in range(_BUSY_TRIES, -1, -1):
            try:
                connection = pool.getconn()
                break
            except PoolTimeout:
                budget.check()
                if not tries_left or not any(lender is pool for lender in list(self._lent.values())):
                    raise
        self._lent[connection] = pool
        try:
            yield connection
        finally:
            del self._lent[connection]
            pool.putconn(connection)

    @property
    def _held(self) -> PgConnection | None:
        return getattr(self._local, "connection", None)

    @contextmanager
    def connection(self) -> Iterator[PgConnection]:
        """Hold a connection to the primary. All that this thread asks meanwhile goes through it."""
        with _translated():
            if self._held:
                yield self._held
                return
            self._read(self._primary, "SELECT 1", (), UNLIMITED)  # Clears out connections that have died.
            with self._borrowed(self._primary, UNLIMITED) as connection:
                self._local.connection = connection
                try:
                    yield connection
                finally:
                    self._local.connection = None

    def _run(
        self, connection: PgConnection, sql: str, parameters: Sequence[Any], budget: Budget
    ) -> list[Any]:
        # PostgreSQL's text cannot hold NUL, and neither can anything that was stored.
        values = [each.replace("\0", "\ufffd") if isinstance(each, str) else each for each in parameters]
        with self._watch.over(connection, budget):
            cursor = connection.execute(sql.replace("%", "%%").replace("?", "%s"), values, binary=True)
        return cursor.fetchall() if cursor.description else []

    def _read(self, pool: ConnectionPool, sql: str, parameters: Sequence[Any], budget: Budget) -> list[Any]:
        """Run a statement that changes nothing, again if the connection had died while it lay in the pool."""
        with self._borrowed(pool, budget) as connection:
            try:
                return self._run(connection, sql, parameters, budget)
            except psycopg.OperationalError:
                if not connection.broken:
                    raise
        pool.check()
        with self._borrowed(pool, budget) as connection:
            return self._run(connection, sql, parameters, budget)

    def query(self, sql: str, parameters: Sequence[Any] = (), budget: Budget = UNLIMITED) -> list[Any]:
        """Run one statement on the primary and return its rows."""
        if sql.startswith("SELECT") and not self._held:
            with _translated():
                return self._read(self._primary, sql, parameters, budget)
        with self.connection() as connection:
            return self._run(connection, sql, parameters, budget)

    def search(self, sql: str, parameters: Sequence[Any] = (), budget: Budget = UNLIMITED) -> list[Any]:
        """Run a query that a replica may answer, and return its rows."""
        if self._replicas and not self._held and time.monotonic() > self._replicas_rest_until:
            try:
                with _translated():
                    return self._read(self._replicas, sql, parameters, budget)
            except Refused as error:
                if error.fault is not Fault.UNAVAILABLE:
                    raise
                log.warning("No replica answers; searching the primary for %d seconds", _REPLICA_REST)
                self._replicas_rest_until = time.monotonic() + _REPLICA_REST
        return self.query(sql, parameters, budget)

    @staticmethod
    @contextmanager
    def _in_turn(turn: Any, patience: float) -> Iterator[None]:
        """Hold a lock among this process's threads.

        Threads wait for a lock here and not in PostgreSQL, where each would hold a connection that searches need.
        """
        if not turn.acquire(timeout=min(patience, threading.TIMEOUT_MAX)):
            raise Refused(Fault.UNAVAILABLE, "other changes are in the way; try again shortly")
        try:
            yield
        finally:
            turn.release()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Make a block all or nothing. No other such transaction runs meanwhile, in any process."""
        with (
            self._in_turn(self._transacting, _LOCK_SECONDS),
            self.connection() as connection,
            connection.transaction(),
        ):
            connection.execute(f"SET LOCAL lock_timeout = '{_LOCK_SECONDS}s'")
            connection.execute("SELECT pg_advisory_xact_lock(%s)", [_TRANSACTION_LOCK])
            yield

    @contextmanager
    def writing(self, patience: float = math.inf) -> Iterator[None]:
        """Hold the right to change records. PostgreSQL takes it back from a holder that dies."""
        deadline = time.monotonic() + patience
        told = False
        with self._in_turn(self._changing, patience), self.connection() as connection:
            while not self.query("SELECT pg_try_advisory_lock(?)", [_WRITE_LOCK])[0][0]:
                if time.monotonic() > deadline:
                    raise Refused(Fault.UNAVAILABLE, "another process is changing the catalogue")
                if not told:
                    log.warning("Waiting for another process to finish changing the catalogue")
                    told = True
                time.sleep(0.05)
            try:
                _allow_stall(connection, _WRITE_STALL)
                yield
            finally:
                with suppress(psycopg.Error):
                    _allow_stall(connection, _STALL)
                    connection.execute("SELECT pg_advisory_unlock(%s)", [_WRITE_LOCK])

    def has_writer(self) -> bool:
        """Say whether anyone holds the right to change records."""
        sql = (
            "SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND classid::bigint = ? AND objid::bigint = ?"
            " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"
        )
        return bool(self.query(sql, divmod(_WRITE_LOCK, 1 << 32)))

    def setting(self, name: str) -> str:
        """Return a stored setting, or an empty string."""
        rows = self.query("SELECT value FROM settings WHERE name = ?", [name])
        return str(rows[0][0]) if rows else ""

    def set(self, name: str, value: str) -> None:
        """Store a setting."""
        self.query(
            "INSERT INTO settings VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
            [name, value],
        )

    def close(self) -> None:
        """Close the pools, and stop cancelling statements."""
        self._watch.closed.set()
        for pool in filter(None, (self._primary, self._replicas)):
            pool.close()
