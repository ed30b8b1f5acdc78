"""Several nodes' hits as one result set."""

import threading
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cmp_to_key

from z3950d.catalogue.interface import Hits, MissingRecord, NodeStatus, Term
from z3950d.catalogue.sorting import compare_records, sort_rules
from z3950d.clients.target import RemoteSearch
from z3950d.gateway.cursors import LocalNode, NodeCursor, fill_all, fingerprint, has_own_id
from z3950d.model import limits
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import Query, SortKey
from z3950d.model.record import Document, Ref

#: Each node's first records come with its count, so that the first page costs no second round.
FIRST_RECORDS = 10
_MOST_AT_ONCE = 100
#: For reading far into a set, which takes many rounds.
_FETCH_SECONDS = 60


class _Deduplicator:
    """Tells a record that another node has given already. Two alike from one node are two records."""

    def __init__(self) -> None:
        self._ids: dict[str, NodeCursor] = {}
        #: For each likeness, how often each node has given it, and whether with an identifier.
        self._alike: defaultdict[str, Counter[tuple[NodeCursor, bool]]] = defaultdict(Counter)

    def is_repeat(self, cursor: NodeCursor, document: Document) -> bool:
        record = document.record
        named = has_own_id(record)
        if named and self._ids.setdefault(record.id, cursor) is not cursor:
            return True
        alike = self._alike[fingerprint(record)]
        alike[cursor, named] += 1
        # A record with no identifier may have reached another node by a protocol that had to give it one.
        others = [
            count
            for (other, other_named), count in alike.items()
            if other is not cursor and not (named and other_named)
        ]
        return bool(record.first("title")) and alike[cursor, named] <= max(others, default=0)


class MergedHits:
    """With no sort keys the nodes take turns, since their scores cannot be compared. The order depends only on
    what each node sends, and not on when."""

    def __init__(
        self,
        databases: tuple[str, ...],
        cursors: Sequence[NodeCursor],
        remote_search: RemoteSearch,
        seconds: float,
        search: Callable[[Query, Budget, Sequence[SortKey]], Hits],
        remember: Callable[[Document], None],
    ) -> None:
        self.databases = databases
        self.remote_search = remote_search
        self._cursors, self._seconds, self._search, self._remember = cursors, seconds, search, remember
        self._rules = sort_rules(remote_search.keys)
        self._merged: list[Document | MissingRecord] = []
        self._seen = _Deduplicator()
        self._lock = threading.Lock()

    @property
    def count(self) -> int:
        return len(self._merged) + sum(cursor.left for cursor in self._cursors)

    @property
    def nodes(self) -> list[NodeStatus]:
        return [cursor.node for cursor in self._cursors]

    def _next(self, cursors: Sequence[NodeCursor]) -> NodeCursor:
        if not self.remote_search.keys:
            return min(cursors, key=lambda cursor: cursor.taken)

        def compare(one: NodeCursor, other: NodeCursor) -> int:
            first, second = one.head(), other.head()
            if isinstance(first, MissingRecord) or isinstance(second, MissingRecord):
                return -1 if isinstance(first, MissingRecord) else 1
            return compare_records(first.record, second.record, self._rules)

        return min(cursors, key=cmp_to_key(compare))

    def merge(self, stop: int, *, asking: bool = True) -> None:
        """Up to this position. Without `asking`, only as far as the records in hand allow."""
        budget = Budget(_FETCH_SECONDS)
        with self._lock:
            while len(self._merged) < stop and (
                cursors := [cursor for cursor in self._cursors if cursor.left]
            ):
                if not all(
                    cursor.in_hand
                    for cursor in (cursors if self.remote_search.keys else [self._next(cursors)])
                ):
                    if not asking:
                        return
                    budget.check()
                    share = (stop - len(self._merged)) // (1 if self.remote_search.keys else len(cursors))
                    count = min(share + FIRST_RECORDS, _MOST_AT_ONCE)
                    low = [
                        cursor for cursor in cursors if cursor.in_hand < min(cursor.left, FIRST_RECORDS // 2)
                    ]
                    fill_all(low, self.remote_search, count, self._seconds, UNLIMITED)
                    continue
                cursor = self._next(cursors)
                document = cursor.take()
                if isinstance(document, MissingRecord):
                    self._merged.append(document)
                elif not self._seen.is_repeat(cursor, document):
                    self._merged.append(document)
                    if not isinstance(cursor.source, LocalNode):
                        self._remember(document)

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        if count > 0 and start < self.count:
            if min(start + count, self.count) > limits.GATEWAY_RECORDS:
                raise Refused(
                    Fault.TOO_DEEP, f"the limit is {limits.GATEWAY_RECORDS} records; narrow the search"
                )
            self.merge(start + count)
        return self._merged[start : start + count]

    def refs(self, start: int, count: int) -> list[Ref]:
        return [each.ref for each in self.fetch(start, count)]

    def sorted(self, keys: Sequence[SortKey], budget: Budget = UNLIMITED) -> Hits:
        return self._search(self.remote_search.query, budget, keys) if keys else self

    def facet(self, field: str, limit: int) -> list[Term]:
        return []
