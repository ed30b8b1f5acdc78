"""What a server's gateways keep between requests."""

import threading
from collections import OrderedDict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from z3950d.gateway.nodes import NodeSource
from z3950d.model.query import Query, SortKey

_REMEMBERED = 2000


class SearchPosition(NamedTuple):
    """Where at its node a record was found, so that it can be found again.

    Many servers cannot be asked for a record by its identifier. The record itself is never kept: only its node knows
    whether it is still there, and who may have it.
    """

    query: Query
    keys: Sequence[SortKey]
    position: int
    title: str


class GatewayCache:
    """Where the records lately shown were found, and the searches that are waiting for their nodes."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        #: By the node's client and the record's identifier. Two logins at one node have a client each.
        self._locations: OrderedDict[tuple[NodeSource, str], SearchPosition] = OrderedDict()
        #: The gateway and the request identifier of each search.
        self._in_progress: set[tuple[str, str]] = set()

    def remember(self, source: NodeSource, id: str, location: SearchPosition) -> None:
        """Note where a record was found. If the cache is full, forget the one that was shown longest ago."""
        with self._lock:
            self._locations[source, id] = location
            self._locations.move_to_end((source, id))
            if len(self._locations) > _REMEMBERED:
                self._locations.popitem(last=False)

    def recall(self, source: NodeSource, id: str) -> SearchPosition | None:
        """Return where a record that was shown lately was found, or None."""
        return self._locations.get((source, id))

    @contextmanager
    def answering(self, gateway: str, request_id: str) -> Iterator[bool]:
        """Note for the length of a `with` block that a gateway is answering a request.

        The block is told whether the gateway was answering it already.
        """
        with self._lock:
            again = (gateway, request_id) in self._in_progress
            self._in_progress.add((gateway, request_id))
        try:
            yield again
        finally:
            if not again:
                self._in_progress.discard((gateway, request_id))
