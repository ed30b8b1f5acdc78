"""The Catalogue interface over other servers."""

import re
import threading
import uuid
from collections import OrderedDict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from z3950d.catalogue.interface import Changes, MissingRecord, TermList, node_failures
from z3950d.catalogue.sorting import sort_rules
from z3950d.clients.target import RemoteSearch
from z3950d.gateway.cursors import LocalNode, NodeCursor, NodeSource, fill_all
from z3950d.gateway.merging import FIRST_RECORDS, MergedHits
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget, ForwardingInfo
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document, Ref

#: A gateway behind a gateway gives up on its own nodes first, so that what it has can still be sent on.
_SHARE_OF_TIME = 0.8
_REMEMBERED = 2000


def plain_name(node: str) -> str:
    """Fit for a protocol that allows only letters, digits and hyphens."""
    return re.sub("[^0-9A-Za-z]+", "-", node.partition("://")[2] or node).strip("-") or "node"


class GatewayCache:
    """What a server's gateways keep between requests."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        #: Records lately shown. Many targets cannot be asked for a record by its identifier.
        self._records: OrderedDict[Ref, Document] = OrderedDict()
        self._in_hand: set[tuple[str, str]] = set()

    def remember(self, document: Document) -> None:
        with self._lock:
            self._records[document.ref] = document
            self._records.move_to_end(document.ref)
            if len(self._records) > _REMEMBERED:
                self._records.popitem(last=False)

    def recall(self, ref: Ref) -> Document | None:
        return self._records.get(ref)

    @contextmanager
    def answering(self, gateway: str, request_id: str) -> Iterator[bool]:
        """Tells whether the gateway is answering this request already."""
        with self._lock:
            again = (gateway, request_id) in self._in_hand
            self._in_hand.add((gateway, request_id))
        try:
            yield again
        finally:
            if not again:
                self._in_hand.discard((gateway, request_id))


@dataclass(frozen=True)
class Gateway:
    databases: tuple[str, ...]
    #: The same in every process that serves this gateway, and in no other.
    identity: str
    sources: Sequence[NodeSource]
    timeout: float
    cache: GatewayCache

    def _own_query(self, leaf: q.Query) -> q.Query:
        if not isinstance(leaf, q.InSet):
            return leaf
        if not isinstance(leaf.hits, MergedHits) or leaf.hits.databases != self.databases:
            raise Refused(
                Fault.DATABASE_COMBINATION, f"the result set is from {', '.join(leaf.hits.databases)}"
            )
        return leaf.hits.remote_search.query

    def _hits(self, cursors: Sequence[NodeCursor], remote_search: RemoteSearch, seconds: float) -> MergedHits:
        return MergedHits(
            self.databases,
            cursors,
            remote_search,
            seconds,
            self.search,
            self.cache.remember,
        )

    def search(
        self, query: q.Query, budget: Budget = UNLIMITED, keys: Sequence[q.SortKey] = ()
    ) -> MergedHits:
        """Ask every node at once, and merge their first records."""
        sort_rules(keys)  # Refuses the keys that no catalogue can sort on.
        if any(key.missing not in ("last", "low" if key.descending else "high") for key in keys):
            raise Refused(Fault.SORT_MISSING_ACTION, "a gateway puts records with missing values last")
        came = budget.forwarding
        forwarding = ForwardingInfo(
            came.request_id or uuid.uuid4().urn,
            max(came.hops - 1, 0),
            visited=(*came.visited, self.identity),
            wide=came.wide,
        )
        remote_search = RemoteSearch(
            q.rewritten(query, self._own_query), [key for key in keys if key.field != q.RELEVANCE], forwarding
        )
        seconds = min(self.timeout, came.seconds * _SHARE_OF_TIME)
        with self.cache.answering(self.identity, forwarding.request_id) as again:
            if self.identity in came.visited:
                return self._hits([], remote_search, seconds)
            # Another product's gateway passes on the identifier but not our forwarding information.
            if again and not came.visited:
                raise Refused(
                    Fault.UNAVAILABLE, f"the request {forwarding.request_id} is being answered already"
                )
            cursors = [NodeCursor(source) for source in self.sources]
            for cursor in cursors:
                if not came.hops and not isinstance(cursor.source, LocalNode):
                    cursor.give_up("the request has passed through too many gateways")
            fill_all(
                [cursor for cursor in cursors if not cursor.failure],
                remote_search,
                FIRST_RECORDS,
                seconds,
                budget,
            )
        budget.check()
        for cursor in cursors:
            if cursor.cannot_sort:
                raise Refused(Fault.SORT_KEY, f"{cursor.source.name}: {cursor.failure}")
        if all(cursor.failure for cursor in cursors):
            raise Refused(
                Fault.NODES_FAILED, "; ".join(f"{cursor.source.name}: {cursor.failure}" for cursor in cursors)
            )
        hits = self._hits(cursors, remote_search, seconds)
        # A small set is merged whole, which makes its count exact.
        hits.merge(hits.count if hits.count <= 2 * FIRST_RECORDS else FIRST_RECORDS, asking=False)
        return hits

    def at(self, node: str) -> "Gateway":
        """Only the node of this name, if there is one. Two nodes may each have a different roads.xml."""
        sources = [source for source in self.sources if node in (source.name, plain_name(source.name))]
        return replace(self, sources=sources) if sources else self

    def _recall(self, id: str) -> Document | None:
        return next(filter(None, (self.cache.recall(Ref(source.name, id)) for source in self.sources)), None)

    def get(self, ids: Sequence[str]) -> list[Document | MissingRecord]:
        found: dict[str, Document] = {}
        cause = None
        try:
            if wanted := [id for id in ids if not (id.startswith("x-") and self._recall(id))]:
                hits = self.search(q.any_of(map(q.HasId, wanted)))
                found = {
                    each.ref.id: each
                    for each in hits.fetch(0, 2 * len(ids))
                    if not isinstance(each, MissingRecord)
                }
                if failed := node_failures(hits):
                    cause = Refused(Fault.NODES_FAILED, "; ".join(failed))
        except Refused as error:
            cause = error
        return [
            found.get(id) or self._recall(id) or MissingRecord(Ref(self.databases[0], id), cause)
            for id in ids
        ]

    def scan(
        self,
        field: str,
        start: str,
        before: int,
        onward: int,
        *,
        whole: bool = False,
        budget: Budget = UNLIMITED,
    ) -> TermList:
        raise Refused(Fault.TERM_LIST, "a gateway has no term lists")

    def apply(self, changes: Changes) -> None:
        raise Refused(Fault.NOT_PERMITTED, "a gateway has no records of its own")
