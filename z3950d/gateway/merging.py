"""Several nodes' hits as one result set."""

import threading
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cmp_to_key

from z3950d.catalogue.interface import Gone, Hits, Node, Term
from z3950d.catalogue.sorting import compare_records
from z3950d.clients.target import Question
from z3950d.gateway.cursors import Feed, LocalSource, fill_all, has_own_id, likeness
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


class _Seen:
    """Tells a record that another node has given already. Two alike from one node are two records."""

    def __init__(self) -> None:
        self._ids: dict[str, Feed] = {}
        #: For each likeness, how often each node has given it, and whether with an identifier.
        self._alike: defaultdict[str, Counter[tuple[Feed, bool]]] = defaultdict(Counter)

    def is_repeat(self, feed: Feed, document: Document) -> bool:
        record = document.record
        named = has_own_id(record)
        if named and self._ids.setdefault(record.id, feed) is not feed:
            return True
        alike = self._alike[likeness(record)]
        alike[feed, named] += 1
        # A record with no identifier may have reached another node by a protocol that had to give it one.
        others = [
            count
            for (other, other_named), count in alike.items()
            if other is not feed and not (named and other_named)
        ]
        return bool(record.first("title")) and alike[feed, named] <= max(others, default=0)


class MergedHits:
    """With no sort keys the nodes take turns, since their scores cannot be compared. The order depends only on
    what each node sends, and not on when."""

    def __init__(
        self,
        databases: tuple[str, ...],
        feeds: Sequence[Feed],
        question: Question,
        seconds: float,
        search: Callable[[Query, Budget, Sequence[SortKey]], Hits],
        remember: Callable[[Document], None],
    ) -> None:
        self.databases = databases
        self.question = question
        self._feeds, self._seconds, self._search, self._remember = feeds, seconds, search, remember
        self._merged: list[Document | Gone] = []
        self._seen = _Seen()
        self._lock = threading.Lock()

    @property
    def count(self) -> int:
        return len(self._merged) + sum(feed.left for feed in self._feeds)

    @property
    def nodes(self) -> list[Node]:
        return [feed.node for feed in self._feeds]

    def _next(self, feeds: Sequence[Feed]) -> Feed:
        if not self.question.keys:
            return min(feeds, key=lambda feed: feed.taken)

        def compare(one: Feed, other: Feed) -> int:
            first, second = one.head(), other.head()
            if isinstance(first, Gone) or isinstance(second, Gone):
                return -1 if isinstance(first, Gone) else 1
            return compare_records(first.record, second.record, self.question.keys)

        return min(feeds, key=cmp_to_key(compare))

    def merge(self, stop: int, *, asking: bool = True) -> None:
        """Up to this position. Without `asking`, only as far as the records in hand allow."""
        budget = Budget(_FETCH_SECONDS)
        with self._lock:
            while len(self._merged) < stop and (feeds := [feed for feed in self._feeds if feed.left]):
                if not all(feed.in_hand for feed in (feeds if self.question.keys else [self._next(feeds)])):
                    if not asking:
                        return
                    budget.check()
                    share = (stop - len(self._merged)) // (1 if self.question.keys else len(feeds))
                    count = min(share + FIRST_RECORDS, _MOST_AT_ONCE)
                    low = [feed for feed in feeds if feed.in_hand < min(feed.left, FIRST_RECORDS // 2)]
                    fill_all(low, self.question, count, self._seconds, UNLIMITED)
                    continue
                feed = self._next(feeds)
                document = feed.take()
                if isinstance(document, Gone):
                    self._merged.append(document)
                elif not self._seen.is_repeat(feed, document):
                    self._merged.append(document)
                    if not isinstance(feed.source, LocalSource):
                        self._remember(document)

    def fetch(self, start: int, count: int) -> list[Document | Gone]:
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
        return self._search(self.question.query, budget, keys) if keys else self

    def facet(self, field: str, limit: int) -> list[Term]:
        return []
