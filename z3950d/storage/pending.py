"""Changes that are built up one at a time, each seeing those before it, and then applied together."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import cached_property
from pathlib import Path

from z3950d.catalogue.interface import Catalogue, Changes, MissingRecord
from z3950d.ingest.loading import LoadReport
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.storage.embedded.repository import EmbeddedRepository
from z3950d.storage.repository import Repository


class PendingChanges:
    def __init__(self, catalogue: Catalogue, budget: Budget, stack: ExitStack) -> None:
        self._catalogue, self._budget, self._stack = catalogue, budget, stack
        #: None for a record that is deleted.
        self.changed: dict[str, bytes | None] = {}
        self._searchable: dict[str, bytes | None] = {}

    def originals(self, ids: Sequence[str]) -> dict[str, bytes]:
        """Of those that exist."""
        stored = self._catalogue.get([id for id in ids if id not in self.changed])
        found = {each.ref.id: each.original for each in stored if not isinstance(each, MissingRecord)}
        return found | {id: data for id in ids if (data := self.changed.get(id))}

    @cached_property
    def _scratch(self) -> Catalogue:
        """Only an index can answer a query, so the new records get a small one of their own."""
        folder = Path(self._stack.enter_context(tempfile.TemporaryDirectory(prefix="z3950d-")))
        repository = self._stack.enter_context(closing(EmbeddedRepository(folder, create=True)))
        repository.load("pending", [], LoadReport())
        return repository.catalogue(["pending"])

    def matching(self, query: q.Query) -> list[str]:
        if isinstance(query, q.HasId) and not query.masked:
            return list(self.originals([query.id]))
        hits = self._catalogue.search(query, self._budget)
        found = [ref.id for ref in hits.refs(0, hits.count) if ref.id not in self.changed]
        if any(self.changed.values()):
            self._scratch.apply(
                _as_changes(
                    {id: data for id, data in self.changed.items() if self._searchable.get(id) != data}
                )
            )
            self._searchable = dict(self.changed)
            hits = self._scratch.search(query, self._budget)
            found += [ref.id for ref in hits.refs(0, hits.count)]
        return found


def _as_changes(changed: dict[str, bytes | None]) -> Changes:
    return Changes(
        [(data, id) for id, data in changed.items() if data], [id for id, data in changed.items() if not data]
    )


@contextmanager
def transaction(repository: Repository, database: str, budget: Budget) -> Iterator[PendingChanges]:
    """Nothing is changed unless the block ends without an error."""
    with repository.exclusive(), ExitStack() as stack:
        catalogue = repository.catalogue([database])
        yield (pending := PendingChanges(catalogue, budget, stack))
        if pending.changed:
            catalogue.apply(_as_changes(pending.changed))
