"""The Catalogue interface over other servers."""

import re
import time
import uuid
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial

from z3950d.catalogue.interface import Changes, MissingRecord, TermList, node_failures
from z3950d.catalogue.sorting import sort_rules
from z3950d.clients.target import RemoteSearch
from z3950d.gateway.cache import GatewayCache
from z3950d.gateway.cursors import NodeCursor, fill_all
from z3950d.gateway.duplicates import MADE_UP_PREFIX, words_in_id
from z3950d.gateway.merging import FIRST_RECORDS, MergedHits
from z3950d.gateway.nodes import LocalNode, NodeSource
from z3950d.gateway.refetch import find_by_words, refetch
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget, ForwardingInfo
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document, Ref

#: A gateway behind a gateway gives up on its own nodes first, so that what it has can still be sent on.
_SHARE_OF_TIME = 0.8


def plain_name(node: str) -> str:
    """Return a node's name in a form fit for a protocol that allows only letters, digits and hyphens."""
    return re.sub("[^0-9A-Za-z]+", "-", node.partition("://")[2] or node).strip("-") or "node"


def _check_sort_keys(keys: Sequence[q.SortKey]) -> None:
    """Refuse the keys that no catalogue can sort on, and those that would not put missing values last."""
    sort_rules(keys)
    for key in keys:
        as_if_last = "low" if key.descending else "high"
        if key.missing not in ("last", as_if_last):
            raise Refused(Fault.SORT_MISSING_ACTION, "a gateway puts records with missing values last")


def _check_answers(cursors: Sequence[NodeCursor]) -> None:
    """Refuse the search if any node could not sort, or if no node answered."""
    for cursor in cursors:
        if cursor.cannot_sort:
            raise Refused(Fault.SORT_KEY, f"{cursor.source.name}: {cursor.failure}")
    if all(cursor.failure for cursor in cursors):
        failures = [f"{cursor.source.name}: {cursor.failure}" for cursor in cursors]
        raise Refused(Fault.NODES_FAILED, "; ".join(failures))


@dataclass(frozen=True)
class Gateway:
    """A Catalogue that passes each search on to its nodes and merges their answers."""

    databases: tuple[str, ...]
    #: The same in every process that serves this gateway, and in no other.
    identity: str
    sources: Sequence[NodeSource]
    #: The seconds that the nodes have for each round of requests.
    timeout: float
    cache: GatewayCache

    def _without_result_set(self, leaf: q.Query) -> q.Query:
        """Replace an earlier result set by its query, since the nodes keep no result sets for us."""
        if not isinstance(leaf, q.InSet):
            return leaf
        if not isinstance(leaf.hits, MergedHits) or leaf.hits.databases != self.databases:
            raise Refused(
                Fault.DATABASE_COMBINATION, f"the result set is from {', '.join(leaf.hits.databases)}"
            )
        return leaf.hits.remote_search.query

    def _hits(self, cursors: Sequence[NodeCursor], remote_search: RemoteSearch, seconds: float) -> MergedHits:
        return MergedHits(self.databases, cursors, remote_search, seconds, self.search, self.cache)

    def _forwarding(self, incoming: ForwardingInfo) -> ForwardingInfo:
        """Return what the nodes are told of how a request has come."""
        return ForwardingInfo(
            incoming.request_id or uuid.uuid4().urn,
            max(incoming.hops - 1, 0),
            visited=(*incoming.visited, self.identity),
            wide=incoming.wide,
        )

    def search(
        self, query: q.Query, budget: Budget = UNLIMITED, keys: Sequence[q.SortKey] = ()
    ) -> MergedHits:
        """Ask every node at once, and merge their first records."""
        _check_sort_keys(keys)
        if any(isinstance(leaf, q.Similar) for leaf in q.leaves(query)):
            raise Refused(Fault.RELATION_MODIFIER, "stem and fuzzy are not passed on by a gateway")
        incoming = budget.forwarding
        forwarding = self._forwarding(incoming)
        remote_keys = [key for key in keys if key.field != q.RELEVANCE]
        remote_search = RemoteSearch(q.rewritten(query, self._without_result_set), remote_keys, forwarding)
        seconds = min(self.timeout, incoming.seconds * _SHARE_OF_TIME)
        with self.cache.answering(self.identity, forwarding.request_id) as again:
            # The request has come round a loop, and this gateway's records are in the answer already.
            if self.identity in incoming.visited:
                return self._hits([], remote_search, seconds)
            # Another product's gateway passes on the identifier but not our forwarding information.
            if again and not incoming.visited:
                raise Refused(
                    Fault.UNAVAILABLE, f"the request {forwarding.request_id} is being answered already"
                )
            cursors = [NodeCursor(source, rules=sort_rules(remote_keys)) for source in self.sources]
            for cursor in cursors:
                if not incoming.hops and not isinstance(cursor.source, LocalNode):
                    cursor.give_up("the request has passed through too many gateways")
            asked = [cursor for cursor in cursors if not cursor.failure]
            fill_all(asked, remote_search, FIRST_RECORDS, seconds, budget)
        budget.check()
        _check_answers(cursors)
        hits = self._hits(cursors, remote_search, seconds)
        # A small set is merged as far as the first records go. If that is all of it, its count is exact.
        hits.merge(hits.count if hits.count <= 2 * FIRST_RECORDS else FIRST_RECORDS, asking=False)
        return hits

    def at(self, node: str) -> "Gateway":
        """Return the gateway with only the node of this name, if there is one.

        Two nodes may each have a different roads.xml.
        """
        sources = [source for source in self.sources if node in (source.name, plain_name(source.name))]
        return replace(self, sources=sources) if sources else self

    def _recall(self, ids: Sequence[str]) -> dict[str, Document | MissingRecord]:
        """Return what their nodes now say of those records that were shown lately."""
        deadline = time.monotonic() + self.timeout
        found: dict[str, Document | MissingRecord] = {}
        for source in self.sources:
            positions = {
                id: where for id in ids if id not in found and (where := self.cache.recall(source, id))
            }
            found |= refetch(source, positions, partial(self._forwarding, ForwardingInfo()), deadline)
        return found

    def _find_by_words(self, id: str, title: Sequence[str], deadline: float) -> Document | MissingRecord:
        """Ask every other server at once for a record by its words."""
        remote = [source for source in self.sources if not isinstance(source, LocalNode)]
        forwarding = partial(self._forwarding, ForwardingInfo())
        with ThreadPoolExecutor(max(len(remote), 1)) as pool:
            answers = list(
                pool.map(lambda source: find_by_words(source, id, title, forwarding, deadline), remote)
            )
        found = (each for each in answers if not isinstance(each, MissingRecord))
        causes = (each.cause for each in answers if isinstance(each, MissingRecord) and each.cause)
        return next(found, None) or MissingRecord(Ref(self.databases[0], id), next(causes, None))

    def get(self, ids: Sequence[str], title: str = "") -> list[Document | MissingRecord]:
        """Ask the nodes for these records: by their identifiers, where they were lately found, or by their words.

        If a node failed, that is given as the cause of each record that is missing, since the node may have it.
        """
        # No node knows an identifier that was made up here.
        found = self._recall([id for id in ids if id.startswith(MADE_UP_PREFIX)])
        cause = None
        if wanted := [id for id in ids if id not in found]:
            try:
                hits = self.search(q.any_of(map(q.HasId, wanted)))
                fetched = hits.fetch(0, 2 * len(ids))  # With room for nodes that use the same identifier.
                found |= {each.ref.id: each for each in fetched if not isinstance(each, MissingRecord)}
                if failed := node_failures(hits):
                    cause = Refused(Fault.NODES_FAILED, "; ".join(failed))
            except Refused as error:
                cause = error
        found |= self._recall([id for id in wanted if id not in found])
        deadline = time.monotonic() + self.timeout
        for id in wanted:
            known_words = words_in_id(id) or title.split()
            if id not in found and (known_words or cause) and time.monotonic() < deadline:
                answer = self._find_by_words(id, known_words, deadline)
                # A search for the identifier's own words that finds nothing does not show that the record has gone.
                if known_words or not isinstance(answer, MissingRecord):
                    found[id] = answer
        return [found.get(id) or MissingRecord(Ref(self.databases[0], id), cause) for id in ids]

    def vocabulary(self) -> None:
        """Return None, since only the nodes know their words."""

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
        """Refuse, since a gateway has no term lists."""
        raise Refused(Fault.TERM_LIST, "a gateway has no term lists")

    def apply(self, changes: Changes) -> None:
        """Refuse, since a gateway has no records of its own to change."""
        raise Refused(Fault.NOT_PERMITTED, "a gateway has no records of its own")
