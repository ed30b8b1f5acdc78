"""All the connections of one server process."""

import time
from collections.abc import Callable
from typing import Any

from twisted.internet.defer import Deferred
from twisted.internet.protocol import Factory

from z3950d.app import Site
from z3950d.model import limits
from z3950d.server import metrics
from z3950d.server.connection import Connection
from z3950d.server.conversation import DisconnectReason
from z3950d.server.jobs import JobPool

#: For all unfinished requests and unread replies together. Past it, those that hold the most are dropped.
BUFFERED_BYTES = 512 * limits.MIB
_SWEEP_SECONDS = 0.1


class Listener(Factory):
    noisy = False

    def __init__(self, reactor: Any, site: Site, tls: Any = None) -> None:
        self.reactor = reactor
        self.site = site
        self.tls = tls
        self.pool = JobPool()
        self._connections: set[Connection] = set()
        self._drained: Deferred[None] | None = None
        self._later: list[tuple[Callable[..., None], tuple[Any, ...]]] = []

    def startFactory(self) -> None:
        self._sweep()

    def buildProtocol(self, addr: Any) -> Connection:
        return Connection(self)

    def admit(self, connection: Connection) -> bool:
        self._connections.add(connection)
        metrics.connections.inc()
        return len(self._connections) <= self.site.settings.limits.connections

    def forget(self, connection: Connection) -> None:
        self._connections.discard(connection)
        metrics.connections.dec()

    def after_writing(self, function: Callable[..., None], *arguments: Any) -> None:
        """Book-keeping waits for the next sweep, so that it delays no reply."""
        self._later.append((function, arguments))

    def _sweep(self) -> None:
        """One timer for all deadlines costs less than one for each request."""
        self.reactor.callLater(_SWEEP_SECONDS, self._sweep)
        later, self._later = self._later, []
        for function, arguments in later:
            function(*arguments)
        now = time.monotonic()
        for connection in [each for each in self._connections if each.deadline < now]:
            connection.expire()
        excess = sum([connection.held for connection in self._connections]) - BUFFERED_BYTES
        for connection in sorted(self._connections, key=lambda each: -each.held) if excess > 0 else ():
            if excess > 0:
                excess -= connection.held
                connection.abort("memory")
        if self._drained and not self._drained.called and (not self._connections or now > self._drain_by):
            self._drained.callback(None)

    def drain(self) -> Deferred[None]:
        """Answer the requests in hand, tell every client that the server is stopping, and then fire."""
        self._drained, self._drain_by = (
            Deferred(),
            time.monotonic() + self.site.settings.limits.search_seconds + 5,
        )
        for connection in list(self._connections):
            connection.end(DisconnectReason.SHUTDOWN)
        return self._drained
