"""A result set over a snapshot."""

from collections.abc import Sequence

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.catalogue.interface import FetchRecords, Hits, MissingRecord, NodeStatus, Term
from z3950d.catalogue.memory_limit import result_set_memory
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS
from z3950d.model.query import RELEVANCE, Query, SortKey
from z3950d.model.record import Document, Ref
from z3950d.storage.embedded.evaluate import EmbeddedMembers, evaluate
from z3950d.storage.embedded.ordering import sort_order
from z3950d.storage.embedded.snapshot import Snapshot

#: The first hits are picked out without sorting the rest, since most searches go no further.
_HEAD = 20
_RANK_BITS = 0xFFFF_FFFF


class EmbeddedHits:
    """Each hit is one 64-bit number: its place in the order above, and its identifier's rank below."""

    nodes: Sequence[NodeStatus] = ()

    def __init__(
        self, snapshot: Snapshot, fetch: FetchRecords, query: Query, keys: Sequence[SortKey], budget: Budget
    ) -> None:
        self.databases = snapshot.databases
        self._snapshot, self._fetch, self._query, self._keys = snapshot, fetch, query, keys
        numbers = self._run(budget)
        self.count = len(numbers)
        head = np.partition(numbers, _HEAD)[:_HEAD] if self.count > _HEAD else numbers
        self._head = self._refs(np.sort(head))
        self._kept = numbers if result_set_memory.take(self, numbers.nbytes) else None
        self._in_order = bool(keys)

    def _run(self, budget: Budget) -> Array:
        scoring = not self._keys or any(key.field == RELEVANCE for key in self._keys)
        rows, scores = evaluate(self._snapshot, self._query, budget, scoring=scoring)
        if self._keys:
            rows = rows[sort_order(self._snapshot, rows, scores, self._keys, budget)]
            places = np.arange(len(rows), dtype=np.uint64)
        else:  # The bits of a float that is not negative sort as the float does.
            places = (~scores.view(np.uint32)).astype(np.uint64)
        places <<= 32
        places |= self._snapshot.id_ranks()[rows]
        return places

    def _numbers(self) -> Array:
        return self._run(UNLIMITED) if self._kept is None else self._kept

    def _rows(self, numbers: Array) -> Array:
        rows: Array = self._snapshot.in_id_order()[(numbers & _RANK_BITS).view(np.int64)]
        return rows

    def _refs(self, numbers: Array) -> list[Ref]:
        return [self._snapshot.ref(row) for row in self._rows(numbers).tolist()]

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        return self._fetch(self.refs(start, count))

    def refs(self, start: int, count: int) -> list[Ref]:
        stop = min(start + count, self.count)
        if stop <= len(self._head):
            return self._head[start:stop]
        numbers = self._numbers()
        if not self._in_order or numbers is not self._kept:
            numbers = np.sort(numbers)
            if self._kept is not None:
                self._kept, self._in_order = numbers, True
        return self._refs(numbers[start:stop])

    def sorted(self, keys: Sequence[SortKey], budget: Budget = UNLIMITED) -> "EmbeddedHits":
        omitting = [key for key in self._keys if key.missing == "omit"]  # Or those left out would come back.
        return (
            EmbeddedHits(self._snapshot, self._fetch, self._query, [*keys, *omitting], budget)
            if keys
            else self
        )

    def _flags(self) -> Array:
        flags = np.zeros(self._snapshot.size, np.bool_)
        flags[self._rows(self._numbers())] = True
        return flags

    def facet(self, field: str, limit: int) -> list[Term]:
        if not FIELDS[field].listed:
            raise Refused(Fault.TERM_LIST, field)
        listed = self._snapshot.listed(field)
        if not listed.keys:
            return []
        counts = np.add.reduceat(
            self._flags().view(np.uint8).take(listed.rows), listed.bounds[:-1], dtype=np.int32
        )
        used = np.flatnonzero(counts)
        ranked = (self.count - counts[used].astype(np.int64)) << 32 | used  # Commonest first, then by key.
        best = np.sort(np.partition(ranked, limit)[:limit] if len(ranked) > limit else ranked) & _RANK_BITS
        return [Term(listed.keys[code], listed.displays[code], int(counts[code])) for code in best.tolist()]


def members(hits: Hits, snapshot: Snapshot) -> EmbeddedMembers:
    """Any hits as rows of a snapshot. A record that has been replaced since is still a member."""
    if isinstance(hits, EmbeddedHits) and hits._snapshot is snapshot:
        return EmbeddedMembers(hits.databases, np.packbits(hits._flags()))
    wanted = set(hits.refs(0, hits.count))
    flags = [(segment.database, id) in wanted for segment in snapshot.segments for id in segment.ids]
    return EmbeddedMembers(hits.databases, np.packbits(np.array(flags, np.bool_)))
