"""All the connections of one server process."""

import math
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
from z3950d.server.loop import Loop
from z3950d.storage.embedded.repository import EmbeddedRepository

#: For all unfinished requests and unread replies together. Past it, those that hold the most are dropped.
BUFFERED_BYTES = 512 * limits.MIB
_SWEEP_SECONDS = 0.1
#: When the server stops, clients have this much longer than a search may take.
_GRACE_SECONDS = 5


class Listener(Factory):
    """Accepts connections, and holds them to their deadlines and to the limits that they share."""

    noisy = False

    def __init__(self, reactor: Any, site: Site, tls: Any = None) -> None:
        self.reactor = reactor
        self.site = site
        self.tls = tls
        self.loop = Loop(reactor, jobs_wait=not isinstance(site.repository, EmbeddedRepository))
        self._connections: set[Connection] = set()
        self._drained: Deferred[None] | None = None
        self._drain_by = math.inf
        self._later: list[tuple[Callable[..., None], tuple[Any, ...]]] = []

    def startFactory(self) -> None:
        """Start sweeping. Twisted calls this when it starts to listen."""
        self._sweep()

    def buildProtocol(self, addr: Any) -> Connection:
        """Return the Connection for a new client."""
        return Connection(self)

    def admit(self, connection: Connection) -> bool:
        """Count a new connection, and say whether there is room for it."""
        self._connections.add(connection)
        metrics.connections.inc()
        return len(self._connections) <= self.site.settings.limits.connections

    def forget(self, connection: Connection) -> None:
        """Stop counting a connection that has closed."""
        self._connections.discard(connection)
        metrics.connections.dec()

    def after_writing(self, function: Callable[..., None], *arguments: Any) -> None:
        """Call a function at the next sweep, so that book-keeping delays no reply."""
        self._later.append((function, arguments))

    def _sweep(self) -> None:
        """Do the book-keeping, and enforce the deadlines and the limit on memory.

        One timer for all deadlines costs less than one for each request.
        """
        self.reactor.callLater(_SWEEP_SECONDS, self._sweep)
        later, self._later = self._later, []
        for function, arguments in later:
            function(*arguments)
        now = time.monotonic()
        for connection in [each for each in self._connections if each.deadline < now]:
            connection.expire()
        self._free_memory()
        if self._drained and not self._drained.called and (not self._connections or now > self._drain_by):
            self._drained.callback(None)

    def _free_memory(self) -> None:
        """Drop the connections that hold the most, until the rest are within BUFFERED_BYTES."""
        excess = sum([connection.held for connection in self._connections]) - BUFFERED_BYTES
        if excess > 0:
            for connection in sorted(self._connections, key=lambda each: each.held, reverse=True):
                excess -= connection.held
                connection.abort("memory")
                if excess <= 0:
                    break

    def drain(self) -> Deferred[None]:
        """Answer the requests in hand, tell every client that the server is stopping, and then fire."""
        self._drained = Deferred()
        self._drain_by = time.monotonic() + self.site.settings.limits.search_seconds + _GRACE_SECONDS
        for connection in list(self._connections):
            connection.end(DisconnectReason.SHUTDOWN)
        return self._drained
