"""What a protocol may ask of the records. A protocol sees only these interfaces, and never a store or a gateway."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any, NamedTuple, Protocol

from z3950d.catalogue.vocabulary import Vocabulary
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Refused
from z3950d.model.query import Query, SortKey
from z3950d.model.record import Document, Ref

#: How many records `iter_hits` fetches at a time.
_FETCH_STEP = 50


class Term(NamedTuple):
    """An entry in a term list or a facet."""

    #: The folded form, by which lists are ordered.
    key: str
    display: str
    records: int


class TermList(NamedTuple):
    """The terms on either side of a starting term, each side in ascending order."""

    before: list[Term]
    #: From the starting term, or from where it would be.
    onward: list[Term]


class MissingRecord(NamedTuple):
    """A member of a result set that can no longer be had."""

    ref: Ref
    #: None if it has been deleted.
    cause: Refused | None = None


class NodeStatus(NamedTuple):
    """How one of a gateway's targets fared in a search."""

    name: str
    hits: int
    #: Why its records are missing, if they are.
    failure: str = ""
    #: How long it took to answer the search, or to be given up.
    seconds: float = 0
    #: It is a z3950d, and so can be asked for a record by its identifier.
    is_ours: bool = True


#: Fetches records from a store, in the order of the references.
FetchRecords = Callable[[list[Ref]], list[Document | MissingRecord]]


class Hits(Protocol):
    """A result set. Its members and their order stay as they are while the catalogue changes."""

    @property
    def databases(self) -> tuple[str, ...]:
        """Return the names of the databases that were searched."""

    @property
    def count(self) -> int:
        """Return the number of hits."""

    @property
    def nodes(self) -> Sequence[NodeStatus]:
        """Return how each of a gateway's targets fared. If there are any, the count is an estimate."""

    def refs(self, start: int, count: int) -> list[Ref]:
        """Return where up to `count` hits are, from `start` on. The first position is 0."""

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        """Return the records of up to `count` hits, from `start` on."""

    def sorted(self, keys: Sequence[SortKey], budget: Budget = UNLIMITED) -> "Hits":
        """Return the same hits in the order of the keys."""

    def facet(self, field: str, limit: int) -> list[Term]:
        """Return the commonest values of a listed field among the hits."""


class Channel(StrEnum):
    """The way by which a record came, or was deleted. The values are stored."""

    FILE = "file"
    HARVEST = "harvest"
    #: A CSW Transaction.
    CSW = "csw"
    #: `z3950d delete`, or the Python API's.
    DIRECT = "direct"
    #: It was stored in format 4, and not from a file.
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class Changes:
    """Records to put and to delete, which are applied all together or not at all."""

    #: The bytes of each record, and its identifier should it have none of its own.
    put: Sequence[tuple[bytes, str]] = ()
    delete: Sequence[str] = ()
    channel: Channel = Channel.DIRECT
    #: The harvest's URL, without any login, or the user who sent the Transaction.
    source: str = ""
    #: Writes other tables in the same commit.
    alongside: Callable[[], None] | None = None


class Catalogue(Protocol):
    """One database, or several searched as one."""

    @property
    def databases(self) -> tuple[str, ...]:
        """Return the names of the databases, as they were first written."""

    def search(self, query: Query, budget: Budget = UNLIMITED, keys: Sequence[SortKey] = ()) -> Hits:
        """Return the hits in the order of the keys, or else best match first; then by identifier."""

    def get(self, ids: Sequence[str]) -> list[Document | MissingRecord]:
        """Return the record that has each identifier, in the same order."""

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

    def vocabulary(self) -> Vocabulary | None:
        """Return the records' words, or None if only other servers know them."""

    def apply(self, changes: Changes) -> None:
        """Make changes to the records, all together or not at all."""


class DatabaseInfo(NamedTuple):
    """A database's name, its number of records and the time of its last change."""

    name: str
    #: None where only other servers know.
    records: int | None
    changed: datetime | None


class SqlStore(Protocol):
    """The store, for the tables that every kind of repository has alike. Parameters are written `?`."""

    def query(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]:
        """Run one statement and return its rows."""

    def transaction(self) -> AbstractContextManager[None]:
        """Make a block all or nothing. No other transaction of this kind runs meanwhile, in any process."""


def iter_hits(hits: Hits, start: int = 0, stop: int | None = None) -> Iterator[Document | MissingRecord]:
    """Yield the hits from `start` to `stop`, fetching a few at a time so that a consumer may stop early."""
    stop = hits.count if stop is None else stop
    for position in range(start, stop, _FETCH_STEP):
        yield from hits.fetch(position, min(_FETCH_STEP, stop - position))


def node_failures(hits: Hits) -> list[str]:
    """Name each of a gateway's nodes whose records are missing, and say why."""
    return [f"{node.name}: {node.failure}" for node in hits.nodes if node.failure]


def first_found(answers: Sequence[list[Document | MissingRecord]]) -> list[Document | MissingRecord]:
    """Merge several databases' answers for the same identifiers, taking the first that has each record."""
    return [
        next((each for each in row if not isinstance(each, MissingRecord)), row[0])
        for row in zip(*answers, strict=True)
    ]
