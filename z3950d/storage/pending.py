"""Changes that are built up one at a time, each seeing those before it, and then applied together."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from z3950d.catalogue.interface import Catalogue, Changes, Channel, MissingRecord
from z3950d.catalogue.record_updates import PropertyUpdate, edited
from z3950d.formats.reading import read
from z3950d.ingest.report import LoadReport
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput
from z3950d.model.record import Record
from z3950d.storage.embedded.repository import EmbeddedRepository
from z3950d.storage.repository import Repository


class PendingChanges:
    """A database as it will be once the changes in `changed` have been applied."""

    def __init__(self, catalogue: Catalogue, budget: Budget, stack: ExitStack) -> None:
        self._catalogue = catalogue
        self._budget = budget
        self._stack = stack
        #: The new bytes of each record, by its identifier. None for a record that is deleted.
        self.changed: dict[str, bytes | None] = {}
        #: Writes other tables in the same commit.
        self.alongside: Callable[[], None] | None = None
        #: The changes as they were when the scratch index was last brought up to date.
        self._searchable: dict[str, bytes | None] = {}

    def originals(self, ids: Sequence[str]) -> dict[str, bytes]:
        """Return the bytes of those of the records that exist, by identifier."""
        stored = self._catalogue.get([id for id in ids if id not in self.changed])
        found = {each.ref.id: each.original for each in stored if not isinstance(each, MissingRecord)}
        for id in ids:
            if data := self.changed.get(id):
                found[id] = data
        return found

    def records(self, ids: Sequence[str]) -> list[Record]:
        """Return those of the records that exist."""
        stored = self._catalogue.get([id for id in ids if id not in self.changed])
        new = [read(data, id).record for id in ids if (data := self.changed.get(id))]
        return [each.record for each in stored if not isinstance(each, MissingRecord)] + new

    def edit(self, ids: Sequence[str], updates: Sequence[PropertyUpdate]) -> None:
        """Set properties in each of some records. Raises BadInput, which names the record."""
        if len(ids) > limits.TRANSACTION_RECORDS:
            raise BadInput(f"one transaction may change at most {limits.TRANSACTION_RECORDS} records")
        for id in ids:
            self._budget.check()
            try:
                self.changed[id] = edited(id, self.originals([id])[id], updates)
            except BadInput as error:
                raise BadInput(f"{id}: {error.cause}") from None

    def check_size(self) -> None:
        """Raise BadInput if more records are written than one transaction may write."""
        if sum(map(bool, self.changed.values())) > limits.TRANSACTION_RECORDS:
            raise BadInput(f"one transaction may write {limits.TRANSACTION_RECORDS} records")

    @cached_property
    def _scratch(self) -> Catalogue:
        """Make a small catalogue for the new records, since only an index can answer a query."""
        Path(tempfile.gettempdir()).mkdir(parents=True, exist_ok=True)  # It may have been cleaned away.
        folder = Path(self._stack.enter_context(tempfile.TemporaryDirectory(prefix="z3950d-")))
        repository = self._stack.enter_context(closing(EmbeddedRepository(folder, create=True)))
        repository.load("pending", [], LoadReport())
        return repository.catalogue(["pending"])

    def matching(self, query: q.Query) -> list[str]:
        """Return the identifiers of the records that match: the stored ones first, then the changed."""
        if isinstance(query, q.HasId) and not query.masked:
            return list(self.originals([query.id]))
        hits = self._catalogue.search(query, self._budget)
        found = [ref.id for ref in hits.refs(0, hits.count) if ref.id not in self.changed]
        if any(self.changed.values()):
            unindexed = {id: data for id, data in self.changed.items() if self._searchable.get(id) != data}
            self._scratch.apply(_as_changes(unindexed))
            self._searchable = dict(self.changed)
            hits = self._scratch.search(query, self._budget)
            found += [ref.id for ref in hits.refs(0, hits.count)]
        return found


def _as_changes(changed: dict[str, bytes | None]) -> Changes:
    return Changes(
        put=[(data, id) for id, data in changed.items() if data],
        delete=[id for id, data in changed.items() if not data],
    )


@contextmanager
def transaction(
    repository: Repository, database: str, budget: Budget, user: str = ""
) -> Iterator[PendingChanges]:
    """Hold the right to write, and apply the changes that the block makes if it ends without an error."""
    with repository.exclusive(), ExitStack() as stack:
        catalogue = repository.catalogue([database])
        pending = PendingChanges(catalogue, budget, stack)
        yield pending
        if pending.changed or pending.alongside:
            changes = _as_changes(pending.changed)
            catalogue.apply(replace(changes, channel=Channel.CSW, source=user, alongside=pending.alongside))
