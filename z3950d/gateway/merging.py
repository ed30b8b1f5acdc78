"""Several nodes' hits as one result set."""

import threading
from collections.abc import Callable, Sequence
from functools import cmp_to_key

from z3950d.catalogue.interface import Hits, MissingRecord, NodeStatus, Term
from z3950d.catalogue.sorting import compare_records, sort_rules
from z3950d.clients.target import RemoteSearch
from z3950d.gateway.cache import GatewayCache, SearchPosition
from z3950d.gateway.cursors import MOST_AT_ONCE, NodeCursor, fill_all
from z3950d.gateway.duplicates import Deduplicator
from z3950d.gateway.nodes import LocalNode
from z3950d.model import limits
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import Query, SortKey
from z3950d.model.record import Document, Ref

#: Each node's first records come with its count, so that the first page costs no second round.
FIRST_RECORDS = 10
#: When one node has to be asked for more, so is any other with fewer than this many records in its buffer.
_LOW_BUFFER = FIRST_RECORDS // 2
#: For reading far into a set, which takes many rounds.
_FETCH_SECONDS = 60


class MergedHits:
    """A gateway's result set, which is merged only as far as it is read.

    With no sort keys the nodes take turns, since their scores cannot be compared. The order depends only on what
    each node sends, and not on when.
    """

    def __init__(
        self,
        databases: tuple[str, ...],
        cursors: Sequence[NodeCursor],
        remote_search: RemoteSearch,
        seconds: float,
        search: Callable[[Query, Budget, Sequence[SortKey]], Hits],
        cache: GatewayCache,
    ) -> None:
        self.databases = databases
        self.remote_search = remote_search
        self._cursors = cursors
        self._seconds = seconds
        self._search = search
        self._cache = cache
        self._rules = sort_rules(remote_search.keys)
        self._merged: list[Document | MissingRecord] = []
        self._deduplicator = Deduplicator()
        self._lock = threading.Lock()

    @property
    def count(self) -> int:
        """An estimate of the number of hits, which falls as duplicates are found and as nodes fail."""
        return len(self._merged) + sum(cursor.remaining for cursor in self._cursors)

    @property
    def nodes(self) -> list[NodeStatus]:
        """How each node has fared so far."""
        return [cursor.status for cursor in self._cursors]

    def _next(self, cursors: Sequence[NodeCursor]) -> NodeCursor:
        """Return the cursor whose record comes next."""
        if not self.remote_search.keys:
            return min(cursors, key=lambda cursor: cursor.taken)

        def compare(one: NodeCursor, other: NodeCursor) -> int:
            first, second = one.head(), other.head()
            # A record that cannot be read has no values, and goes at once so as not to hold up its node.
            if isinstance(first, MissingRecord):
                return -1
            if isinstance(second, MissingRecord):
                return 1
            return compare_records(first.record, second.record, self._rules)

        return min(cursors, key=cmp_to_key(compare))

    def _can_take(self, cursors: Sequence[NodeCursor]) -> bool:
        """Say whether the buffers hold the next record. In a sorted merge it could be any node's."""
        if self.remote_search.keys:
            return all(cursor.buffered for cursor in cursors)
        return self._next(cursors).buffered > 0

    def _refill(self, cursors: Sequence[NodeCursor], wanted: int) -> None:
        """Ask the nodes that are running low for their share of the records that are wanted, and a few more."""
        share = wanted if self.remote_search.keys else wanted // len(cursors)
        low = [cursor for cursor in cursors if cursor.buffered < min(cursor.remaining, _LOW_BUFFER)]
        fill_all(low, self.remote_search, min(share + FIRST_RECORDS, MOST_AT_ONCE), self._seconds, UNLIMITED)

    def _take(self, cursor: NodeCursor) -> None:
        """Add a node's next record to the result set, unless another node has given it."""
        document = cursor.take()
        if isinstance(document, MissingRecord):
            self._merged.append(document)
        elif not self._deduplicator.is_repeat(cursor, document.record):
            self._merged.append(document)
            if not isinstance(cursor.source, LocalNode):
                query, keys, _ = self.remote_search
                location = SearchPosition(query, keys, cursor.taken - 1, document.record.first("title"))
                self._cache.remember(cursor.source, document.ref.id, location)

    def merge(self, stop: int, *, asking: bool = True) -> None:
        """Merge up to this position. Without `asking`, go only as far as the buffers allow."""
        budget = Budget(_FETCH_SECONDS)
        with self._lock:
            while len(self._merged) < stop:
                cursors = [cursor for cursor in self._cursors if cursor.remaining]
                if not cursors:
                    return
                if self._can_take(cursors):
                    self._take(self._next(cursors))
                elif asking:
                    budget.check()
                    self._refill(cursors, stop - len(self._merged))
                else:
                    return

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        """Return up to `count` records from `start`, asking the nodes for more if need be."""
        if count > 0 and start < self.count:
            if min(start + count, self.count) > limits.GATEWAY_RECORDS:
                raise Refused(
                    Fault.TOO_DEEP, f"the limit is {limits.GATEWAY_RECORDS} records; narrow the search"
                )
            self.merge(start + count)
        return self._merged[start : start + count]

    def refs(self, start: int, count: int) -> list[Ref]:
        """Return where each of these records is. This costs as much as fetching them."""
        return [each.ref for each in self.fetch(start, count)]

    def sorted(self, keys: Sequence[SortKey], budget: Budget = UNLIMITED) -> Hits:
        """Return the hits in the order of the keys. It takes a new search, since each node must sort its own."""
        return self._search(self.remote_search.query, budget, keys) if keys else self

    def facet(self, field: str, limit: int) -> list[Term]:
        """Return no values, since the nodes are not asked for facets."""
        return []
