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

LONGEST_LIFETIME = 3600
#: Past these, the sets that are nearest to expiry go early.
_MOST_SETS, _MOST_BYTES = 10_000, 256 * limits.MIB


@dataclass(frozen=True)
class StoredHits:
    """The members of a result set, as they were when it was made."""

    catalogue: Catalogue
    ids: list[str]
    nodes: Sequence[NodeStatus] = ()

    @property
    def databases(self) -> tuple[str, ...]:
        return self.catalogue.databases

    @property
    def count(self) -> int:
        return len(self.ids)

    def refs(self, start: int, count: int) -> list[Ref]:
        return [Ref(self.databases[0], id) for id in self.ids[start : start + count]]

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        return self.catalogue.get(self.ids[start : start + count])

    def sorted(self, keys: Sequence[q.SortKey], budget: Budget = UNLIMITED) -> Hits:
        return self.catalogue.search(q.InSet(self), budget, keys) if keys else self

    def facet(self, field: str, limit: int) -> list[Term]:
        return self.catalogue.search(q.InSet(self)).facet(field, limit)


class StoredResultSets:
    def __init__(self, store: SqlStore, catalogue: Catalogue) -> None:
        self._store = store
        self._catalogue = catalogue
        self._database = catalogue.databases[0]

    def keep(self, hits: Hits, lifetime: int) -> str:
        id = secrets.token_hex(12)
        members = compress("".join([f"{ref.id}\0" for ref in hits.refs(0, hits.count)]).encode())
        with self._store.transaction():
            self._store.query("DELETE FROM result_sets WHERE expires < ?", [time.time()])
            while True:
                ((count, size),) = self._store.query(
                    "SELECT count(*), coalesce(sum(size), 0) FROM result_sets"
                )
                if count < _MOST_SETS and (not count or size + len(members) <= _MOST_BYTES):
                    break
                self._store.query(
                    "DELETE FROM result_sets WHERE id IN (SELECT id FROM result_sets ORDER BY expires LIMIT 10)"
                )
            row = [id, self._database, lifetime, time.time() + lifetime, len(members), members]
            self._store.query("INSERT INTO result_sets VALUES (?, ?, ?, ?, ?, ?)", row)
        return id

    def find(self, id: str) -> tuple[StoredHits, int]:
        """The set and its lifetime, which starts again with each use."""
        now = time.time()
        sql = (
            "UPDATE result_sets SET expires = ? + lifetime"
            " WHERE id = ? AND database = ? AND expires >= ? RETURNING members, lifetime"
        )
        for members, lifetime in (
            self._store.query(sql, [now, id, self._database, now]) if id.isalnum() else ()
        ):
            return StoredHits(self._catalogue, decompress(members).decode().split("\0")[:-1]), lifetime
        raise Refused(Fault.UNKNOWN_RESULT_SET, id)
