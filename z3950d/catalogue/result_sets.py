"""Result sets with identifiers. They are kept in the store, so that any server process can answer for them."""

import secrets
import time
from collections.abc import Sequence
from dataclasses import dataclass

from z3950d.catalogue.interface import Catalogue, Hits, MissingRecord, NodeStatus, SqlStore, Term
from z3950d.catalogue.packing import compress, decompress
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document, Ref

#: In seconds.
LONGEST_LIFETIME = 3600
#: Past these, the sets that are nearest to expiry go early.
_MOST_SETS = 10_000
_MOST_BYTES = 256 * limits.MIB


@dataclass(frozen=True)
class StoredHits:
    """The members of a result set, as they were when it was made."""

    catalogue: Catalogue
    ids: list[str]
    nodes: Sequence[NodeStatus] = ()

    @property
    def databases(self) -> tuple[str, ...]:
        """Return the name of the set's one database."""
        return self.catalogue.databases

    @property
    def count(self) -> int:
        """Return the number of members, including any that have been deleted since."""
        return len(self.ids)

    def refs(self, start: int, count: int) -> list[Ref]:
        """Return where up to `count` members are, from `start` on."""
        return [Ref(self.databases[0], id) for id in self.ids[start : start + count]]

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        """Return up to `count` members as they are now, from `start` on."""
        return self.catalogue.get(self.ids[start : start + count])

    def sorted(self, keys: Sequence[q.SortKey], budget: Budget = UNLIMITED) -> Hits:
        """Return the members that still exist in the order of the keys, or this set if there are no keys."""
        return self.catalogue.search(q.InSet(self), budget, keys) if keys else self

    def facet(self, field: str, limit: int) -> list[Term]:
        """Return the commonest values of a listed field among the members that still exist."""
        return self.catalogue.search(q.InSet(self)).facet(field, limit)


class StoredResultSets:
    """The stored result sets of one database."""

    def __init__(self, store: SqlStore, catalogue: Catalogue) -> None:
        self._store = store
        self._catalogue = catalogue
        self._database = catalogue.databases[0]

    def _make_room(self, needed: int) -> None:
        """Remove the sets that have expired, and then others until one more of this many bytes fits."""
        self._store.query("DELETE FROM result_sets WHERE expires < ?", [time.time()])
        while True:
            ((count, size),) = self._store.query("SELECT count(*), coalesce(sum(size), 0) FROM result_sets")
            if count < _MOST_SETS and (not count or size + needed <= _MOST_BYTES):
                return
            self._store.query(
                "DELETE FROM result_sets WHERE id IN (SELECT id FROM result_sets ORDER BY expires LIMIT 10)"
            )

    def keep(self, hits: Hits, lifetime: int) -> str:
        """Store the hits until they have lain unused for `lifetime` seconds, and return the set's identifier."""
        id = secrets.token_hex(12)
        members = compress("".join([f"{ref.id}\0" for ref in hits.refs(0, hits.count)]).encode())
        with self._store.transaction():
            self._make_room(len(members))
            row = [id, self._database, lifetime, time.time() + lifetime, len(members), members]
            self._store.query("INSERT INTO result_sets VALUES (?, ?, ?, ?, ?, ?)", row)
        return id

    def find(self, id: str) -> tuple[StoredHits, int]:
        """Return a set and its lifetime, which starts again with each use. Raises Refused if there is none."""
        now = time.time()
        sql = (
            "UPDATE result_sets SET expires = ? + lifetime"
            " WHERE id = ? AND database = ? AND expires >= ? RETURNING members, lifetime"
        )
        rows = self._store.query(sql, [now, id, self._database, now]) if id.isalnum() else []
        if not rows:
            raise Refused(Fault.UNKNOWN_RESULT_SET, id)
        members, lifetime = rows[0]
        return StoredHits(self._catalogue, decompress(members).decode().split("\0")[:-1]), lifetime
