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
#: The lower half of a 64-bit number, which breaks ties in the upper half.
_RANK_BITS = 0xFFFF_FFFF


def _lowest(numbers: Array, count: int) -> Array:
    """Return the lowest numbers in order, without sorting the rest."""
    if len(numbers) > count:
        numbers = np.partition(numbers, count)[:count]
    return np.sort(numbers)


class EmbeddedHits:
    """The hits of one query in one snapshot.

    Each hit is one 64-bit number: its place in the order in the upper half, and its identifier's rank in the lower.
    """

    nodes: Sequence[NodeStatus] = ()

    def __init__(
        self, snapshot: Snapshot, fetch: FetchRecords, query: Query, keys: Sequence[SortKey], budget: Budget
    ) -> None:
        self.databases = snapshot.databases
        self._snapshot = snapshot
        self._fetch = fetch
        self._query = query
        self._keys = keys
        numbers = self._run(budget)
        self.count = len(numbers)
        self._head = self._rows(_lowest(numbers, _HEAD)).tolist() if self.count else []
        has_room = not self.count or result_set_memory.take(self, numbers.nbytes)
        self._kept = numbers if has_room else None
        self._in_order = bool(keys)

    def _run(self, budget: Budget) -> Array:
        """Run the query, and return each hit's number. They are in order only if there are sort keys."""
        scoring = not self._keys or any(key.field == RELEVANCE for key in self._keys)
        rows, scores = evaluate(self._snapshot, self._query, budget, scoring=scoring)
        if not len(rows) and not self._keys:
            return np.empty(0, np.uint64)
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
        """Return the records of up to `count` hits, from `start` on."""
        return self._fetch(self.refs(start, count))

    def refs(self, start: int, count: int) -> list[Ref]:
        """Return where up to `count` hits are, from `start` on."""
        stop = min(start + count, self.count)
        if stop <= len(self._head):
            return list(map(self._snapshot.ref, self._head[start:stop]))
        numbers = self._numbers()
        if not self._in_order or numbers is not self._kept:
            numbers = np.sort(numbers)
            if self._kept is not None:
                self._kept = numbers
                self._in_order = True
        return self._refs(numbers[start:stop])

    def sorted(self, keys: Sequence[SortKey], budget: Budget = UNLIMITED) -> "EmbeddedHits":
        """Return the same hits in the order of the keys."""
        if not keys:
            return self
        omitting = [key for key in self._keys if key.missing == "omit"]  # Or those left out would come back.
        return EmbeddedHits(self._snapshot, self._fetch, self._query, [*keys, *omitting], budget)

    def _flags(self) -> Array:
        flags = np.zeros(self._snapshot.size, np.bool_)
        flags[self._rows(self._numbers())] = True
        return flags

    def facet(self, field: str, limit: int) -> list[Term]:
        """Return the commonest values of a listed field among the hits."""
        if not FIELDS[field].listed:
            raise Refused(Fault.TERM_LIST, field)
        listed = self._snapshot.listed(field)
        if not listed.keys:
            return []
        is_hit = self._flags().view(np.uint8).take(listed.rows)
        counts = np.add.reduceat(is_hit, listed.bounds[:-1], dtype=np.int32)
        used = np.flatnonzero(counts)
        ranked = (self.count - counts[used].astype(np.int64)) << 32 | used  # Commonest first, then by key.
        best = _lowest(ranked, limit) & _RANK_BITS
        return [Term(listed.keys[code], listed.displays[code], int(counts[code])) for code in best.tolist()]


def members(hits: Hits, snapshot: Snapshot) -> EmbeddedMembers:
    """Return any hits as rows of a snapshot. A record that has been replaced since is still a member."""
    if isinstance(hits, EmbeddedHits) and hits._snapshot is snapshot:
        return EmbeddedMembers(hits.databases, np.packbits(hits._flags()))
    wanted = set(hits.refs(0, hits.count))
    flags = [(segment.database, id) in wanted for segment in snapshot.segments for id in segment.ids]
    return EmbeddedMembers(hits.databases, np.packbits(np.array(flags, np.bool_)))
