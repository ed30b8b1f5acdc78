"""What the services share for the length of an association."""

import time
from collections import deque
from dataclasses import dataclass, field

from z3950d.app import Site
from z3950d.catalogue.interface import Hits
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.user import User
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.wire import codec

_LONGEST_NAME = 255


@dataclass(frozen=True)
class GeneratedRecords:
    """A result set from Explain or the extended services database, whose records have one syntax."""

    database: str
    syntax: str
    records: list[codec.Value]

    @property
    def count(self) -> int:
        return len(self.records)


AnyResultSet = Hits | GeneratedRecords


class NamedResultSets:
    """Past the limit, the set that has gone longest unused is dropped: yaz-client makes a new one for every
    search and never deletes any."""

    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._sets: dict[str, AnyResultSet] = {}
        self.dropped: deque[str] = deque(maxlen=1000)

    def __contains__(self, name: str) -> bool:
        return name in self._sets

    def __getitem__(self, name: str) -> AnyResultSet:
        if name not in self._sets:
            raise Bib1Diagnostic(27 if name in self.dropped else 30, name)
        self._sets[name] = self._sets.pop(name)
        return self._sets[name]

    def __setitem__(self, name: str, result_set: AnyResultSet) -> None:
        if len(name) > _LONGEST_NAME:
            raise Bib1Diagnostic(128, f"a name may have up to {_LONGEST_NAME} characters")
        self.discard(name)
        self._sets[name] = result_set
        if len(self._sets) > self._limit:
            self.dropped.append(oldest := next(iter(self._sets)))
            del self._sets[oldest]

    def discard(self, name: str) -> None:
        self._sets.pop(name, None)
        if name in self.dropped:
            self.dropped.remove(name)

    def clear(self) -> None:
        self._sets.clear()
        self.dropped.clear()


@dataclass
class OperationStats:
    """What an operation did, for resource reports and the log."""

    reference: bytes | None = None
    budget: Budget = UNLIMITED
    seconds: float | None = None
    hits: int | None = None
    records: int | None = None
    databases: str = ""
    query: str = ""


@dataclass
class Session:
    site: Site
    peer: str
    sets: NamedResultSets
    version: int = 3
    options: frozenset[int] = frozenset()
    message_size: int = 0
    record_size: int = 0
    #: None if none was negotiated.
    charset: str | None = None
    user: User | None = None
    #: The client is another z3950d.
    is_ours: bool = False
    started: float = field(default_factory=time.monotonic)
    #: The operation in hand, and the one before.
    usage: OperationStats = field(default_factory=OperationStats)
    last_usage: OperationStats | None = None

    def decode(self, data: bytes) -> str:
        return codec.text(data, self.charset)

    def encode(self, text: str) -> bytes:
        return text.encode(self.charset or "utf-8", "replace")

    def result_set(self, name: str) -> AnyResultSet:
        found = self.sets[name]
        if not isinstance(found, GeneratedRecords):
            self.site.check_access(found.databases, self.user)  # The account may have gone since.
        return found

    def hits(self, name: str, otherwise: int = 18) -> Hits:
        """A result set of catalogue records. Any other gets the diagnostic `otherwise`."""
        found = self.result_set(name)
        if isinstance(found, GeneratedRecords):
            raise Bib1Diagnostic(otherwise, f"{name} holds records of {found.database}")
        return found
