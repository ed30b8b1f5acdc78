"""The Catalogue interface over a snapshot and the store."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import cast

from z3950d.catalogue.interface import Changes, Hits, MissingRecord, TermList, first_found
from z3950d.catalogue.packing import StoredDocument
from z3950d.catalogue.sql_batches import select_by_ids
from z3950d.catalogue.vocabulary import Vocabulary
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document, Ref
from z3950d.storage.embedded import terms
from z3950d.storage.embedded.hits import EmbeddedHits, members
from z3950d.storage.embedded.snapshot import Snapshot
from z3950d.storage.embedded.store import SqliteStore

_FETCH = (
    "SELECT id, format, clean, original, parsed,"
    " (SELECT changed FROM provenance WHERE database = records.database AND id = records.id) FROM records"
)


def fetch(store: SqliteStore, refs: list[Ref]) -> list[Document | MissingRecord]:
    """Return the records as they are now, so that a result set shows a replaced record's new version."""
    rows = {}
    for database in {database for database, _ in refs}:
        ids = [id for other, id in refs if other == database]
        rows[database] = {row[0]: row[1:] for row in select_by_ids(store, _FETCH, database.casefold(), ids)}
    found = [rows[database].get(id) for database, id in refs]
    return [
        StoredDocument(ref, *row) if row else MissingRecord(ref) for ref, row in zip(refs, found, strict=True)
    ]


@dataclass(frozen=True)
class EmbeddedCatalogue:
    """One or more databases of a data folder."""

    databases: tuple[str, ...]
    store: SqliteStore
    #: Gives the newest snapshot of these databases.
    snapshot: Callable[[], Snapshot]
    write: Callable[[str, Changes], None]

    def search(
        self, query: q.Query, budget: Budget = UNLIMITED, keys: Sequence[q.SortKey] = ()
    ) -> EmbeddedHits:
        """Answer a query from the newest snapshot."""
        snapshot = self.snapshot()

        def prepared(leaf: q.Query) -> q.Query:
            if isinstance(leaf, q.Similar):
                budget.check()
                return self.vocabulary().expanded(leaf)
            if not isinstance(leaf, q.InSet):
                return leaf
            if not set(leaf.hits.databases) <= set(self.databases):
                raise Refused(
                    Fault.DATABASE_COMBINATION, f"the result set is from {', '.join(leaf.hits.databases)}"
                )
            budget.check()
            return q.InSet(members(cast(Hits, leaf.hits), snapshot))

        return EmbeddedHits(snapshot, partial(fetch, self.store), q.rewritten(query, prepared), keys, budget)

    def get(self, ids: Sequence[str]) -> list[Document | MissingRecord]:
        """Return the record that has each identifier, from the first database that has one."""
        return first_found(
            [fetch(self.store, [Ref(database, id) for id in ids]) for database in self.databases]
        )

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
        """List a field's words, or its `whole` values, on either side of `start`."""
        return terms.scan(self.snapshot(), field, start, before, onward, whole, budget)

    def vocabulary(self) -> Vocabulary:
        """Return the words of the newest snapshot, which are gathered when they are first asked for."""
        snapshot = self.snapshot()
        if (known := snapshot.kept.get(Vocabulary)) is None:
            from z3950d.storage.embedded.whoosh_index import (
                SnapshotReader,  # Imported late, as Whoosh's searching is.
            )

            everything = self.search(q.EVERYTHING)
            words = SnapshotReader(snapshot).field_terms("any")
            known = snapshot.kept[Vocabulary] = Vocabulary(words, everything.count, everything.facet)
        return cast(Vocabulary, known)

    def apply(self, changes: Changes) -> None:
        """Make changes to the one database, all together or not at all."""
        if len(self.databases) != 1:
            raise Refused(Fault.DATABASE_COMBINATION, "changes go to one database")
        self.write(self.databases[0], changes)
