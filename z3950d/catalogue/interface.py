"""What a protocol may ask of the records. Protocols never see what lies behind these protocols."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple, Protocol

from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Refused
from z3950d.model.fields import Field, Kind
from z3950d.model.query import Query, SortKey
from z3950d.model.record import Document, Ref
from z3950d.model.words import key


class Term(NamedTuple):
    """An entry in a term list or a facet."""

    #: The folded form, by which lists are ordered.
    key: str
    display: str
    records: int


class TermList(NamedTuple):
    before: list[Term]
    #: From the starting term, or from where it would be.
    onward: list[Term]


class MissingRecord(NamedTuple):
    """A member of a result set that can no longer be had."""

    ref: Ref
    #: None if it has been deleted.
    cause: Refused | None = None


class NodeStatus(NamedTuple):
    name: str
    hits: int
    #: Why its records are missing, if they are.
    failure: str = ""


#: Fetches records from a store, in the order of the references.
FetchRecords = Callable[[list[Ref]], list[Document | MissingRecord]]


class Hits(Protocol):
    """A result set. Its members and their order stay as they are while the catalogue changes."""

    @property
    def databases(self) -> tuple[str, ...]: ...

    @property
    def count(self) -> int: ...

    @property
    def nodes(self) -> Sequence[NodeStatus]:
        """How each of a gateway's targets fared. If there are any, the count is an estimate."""

    def refs(self, start: int, count: int) -> list[Ref]:
        """The first position is 0."""

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]: ...

    def sorted(self, keys: Sequence[SortKey], budget: Budget = UNLIMITED) -> "Hits": ...

    def facet(self, field: str, limit: int) -> list[Term]:
        """The commonest values of a listed field among the hits."""


@dataclass(frozen=True)
class Changes:
    """Applied all together or not at all."""

    #: The bytes of each record, and its identifier should it have none of its own.
    put: Sequence[tuple[bytes, str]] = ()
    delete: Sequence[str] = ()


class Catalogue(Protocol):
    """One database, or several searched as one."""

    @property
    def databases(self) -> tuple[str, ...]: ...

    def search(self, query: Query, budget: Budget = UNLIMITED, keys: Sequence[SortKey] = ()) -> Hits:
        """In the order of the keys, or else best match first; then by identifier."""

    def get(self, ids: Sequence[str]) -> list[Document | MissingRecord]: ...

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
        """A field's words, or its `whole` values, on either side of `start`."""

    def apply(self, changes: Changes) -> None: ...


class DatabaseInfo(NamedTuple):
    name: str
    #: None where only other servers know.
    records: int | None
    changed: datetime | None


class SqlStore(Protocol):
    """The store, for the tables that every kind of repository has alike. Parameters are written `?`."""

    def query(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]: ...

    def transaction(self) -> AbstractContextManager[None]:
        """No other transaction of this kind runs meanwhile, in any process."""


def iter_hits(hits: Hits, start: int = 0, stop: int | None = None) -> Iterator[Document | MissingRecord]:
    """The hits from `start` to `stop`, fetched a few at a time so that a consumer may stop early."""
    stop = hits.count if stop is None else stop
    for position in range(start, stop, 50):
        yield from hits.fetch(position, min(50, stop - position))


def node_failures(hits: Hits) -> list[str]:
    """Each of a gateway's nodes whose records are missing, and why."""
    return [f"{node.name}: {node.failure}" for node in hits.nodes if node.failure]


def first_found(answers: Sequence[list[Document | MissingRecord]]) -> list[Document | MissingRecord]:
    """From several databases' answers for the same identifiers, the first that has each record."""
    return [
        next((each for each in row if not isinstance(each, MissingRecord)), row[0])
        for row in zip(*answers, strict=True)
    ]


def scan_window(
    catalogue: Catalogue, field: Field, start: str, position: int, count: int, whole: bool, budget: Budget
) -> TermList:
    """`count` terms, among which `start` is at `position`. At 0 it is just before the first."""
    before = max(position - 1, 0)
    listed = catalogue.scan(
        field.name, start, before, count - before + (position == 0), whole=whole, budget=budget
    )
    if position:
        return listed
    starting = start if field.kind is Kind.ID else key(start)
    return TermList([], [term for term in listed.onward if term.key != starting][:count])
