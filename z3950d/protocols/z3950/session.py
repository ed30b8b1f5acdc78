"""What the services share for the length of an association."""

import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field

from z3950d.app import Site
from z3950d.catalogue.interface import Hits
from z3950d.markup import marc8
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.user import User
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.wire import codec

_LONGEST_NAME = 255
_DROPPED_NAMES = 1000


@dataclass(frozen=True)
class GeneratedRecords:
    """A result set from Explain or the extended services database, whose records have one syntax."""

    database: str
    syntax: str
    records: list[codec.Value]
    #: Raises Refused if the user may no longer see them.
    check_access: Callable[[], object]

    @property
    def count(self) -> int:
        """The number of records."""
        return len(self.records)


AnyResultSet = Hits | GeneratedRecords


class NamedResultSets:
    """An association's result sets, by name.

    Past the limit, the set that has gone longest unused is dropped: yaz-client makes a new one for every search and
    never deletes any.
    """

    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._sets: dict[str, AnyResultSet] = {}
        #: The names of the sets that were last dropped, which get a diagnostic of their own.
        self.dropped: deque[str] = deque(maxlen=_DROPPED_NAMES)

    def __contains__(self, name: str) -> bool:
        return name in self._sets

    def __getitem__(self, name: str) -> AnyResultSet:
        if name not in self._sets:
            if name in self.dropped:
                raise Bib1Diagnostic(Condition.RESULT_SET_DROPPED, name)
            raise Bib1Diagnostic(Condition.NO_SUCH_RESULT_SET, name)
        self._sets[name] = self._sets.pop(name)  # The sets are kept in the order of their last use.
        return self._sets[name]

    def __setitem__(self, name: str, result_set: AnyResultSet) -> None:
        if len(name) > _LONGEST_NAME:
            raise Bib1Diagnostic(
                Condition.RESULT_SET_NAME, f"a name may have up to {_LONGEST_NAME} characters"
            )
        self.discard(name)
        self._sets[name] = result_set
        if len(self._sets) > self._limit:
            oldest = next(iter(self._sets))
            self.dropped.append(oldest)
            del self._sets[oldest]

    def discard(self, name: str) -> None:
        """Forget a result set, whether it exists, has been dropped or never was."""
        self._sets.pop(name, None)
        if name in self.dropped:
            self.dropped.remove(name)

    def clear(self) -> None:
        """Forget every result set."""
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
    """What Init agreed, who has logged in, and the result sets made since."""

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
    origin_is_z3950d: bool = False
    started: float = field(default_factory=time.monotonic)
    #: The operation in hand, and the one before.
    stats: OperationStats = field(default_factory=OperationStats)
    last_stats: OperationStats | None = None

    def decode(self, data: bytes) -> str:
        """Return a string from the origin as text."""
        return codec.text(data, self.charset)

    def encode(self, text: str) -> bytes:
        """Return text in the negotiated character set, or else in UTF-8."""
        if self.charset == marc8.NAME:
            return marc8.encode(text)
        return text.encode(self.charset or "utf-8", "replace")

    def result_set(self, name: str) -> AnyResultSet:
        """Return a result set, if the user may still read its databases."""
        found = self.sets[name]
        # The account may have gone since, or lost a role.
        if isinstance(found, GeneratedRecords):
            found.check_access()
        else:
            self.site.check_access(found.databases, self.user)
        return found

    def hits(self, name: str, otherwise: Condition = Condition.RESULT_SET_AS_TERM) -> Hits:
        """Return a result set of catalogue records. Any other gets the diagnostic `otherwise`."""
        found = self.result_set(name)
        if isinstance(found, GeneratedRecords):
            raise Bib1Diagnostic(otherwise, f"{name} holds records of {found.database}")
        return found
