"""One node's side of one search: its records in its own order, fetched as they are needed."""

import hashlib
import logging
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from z3950d.catalogue.interface import Catalogue, Gone, Node, failures
from z3950d.catalogue.packing import StoredDocument, compress, pack_record
from z3950d.clients.target import CannotSort, Found, Question, Target
from z3950d.formats.reading import read
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput, Error, Fault, Refused, StoreError
from z3950d.model.record import Document, Record, Ref
from z3950d.model.words import key

log = logging.getLogger(__name__)

#: The formats in which a record's identifier is only the name of its file.
_WITHOUT_IDS = ("fgdc", "ngdf")
_SORT_FAULTS = (Fault.SORT_KEY, Fault.SORT_MODIFIER, Fault.SORT_VALUE_MISSING)


class Answer(NamedTuple):
    hits: int
    records: Sequence[Found | Document | Gone]
    warning: str


class Source(Protocol):
    """A Target, or a database here."""

    @property
    def name(self) -> str: ...

    def ask(
        self, question: Question, start: int, count: int, deadline: float
    ) -> tuple[int, Sequence[Found | Document | Gone], str]: ...


@dataclass(frozen=True)
class LocalSource:
    name: str
    open: Callable[[], Catalogue]

    def ask(self, question: Question, start: int, count: int, deadline: float) -> Answer:
        hits = self.open().search(
            question.query, Budget(deadline - time.monotonic(), question.trail), question.keys
        )
        records = hits.fetch(start, count)
        return Answer(hits.count, records, "; ".join(failures(hits)))


def likeness(record: Record) -> str:
    """What makes two records the same where there is no identifier to go by."""
    parts = (
        key(record.first("title")),
        key(record.first("origin")),
        [round(edge, 4) for box in record.boxes[:1] for edge in box],
    )
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:20]


def made_up_id(data: bytes) -> str:
    return "x-" + hashlib.sha256(data).hexdigest()[:20]


def has_own_id(record: Record) -> bool:
    return record.format not in _WITHOUT_IDS and not (record.id.startswith("x-") and len(record.id) == 22)


def _unpacked(found: Found, node: str) -> Document | Gone:
    try:
        if found.failure:
            raise BadInput(found.failure)
        record, _, _, clean = read(found.data, found.id or made_up_id(found.data))
    except BadInput as error:
        return Gone(Ref(node, found.id), Refused(Fault.BAD_RECORD, f"{node}: {error.cause}"))
    return StoredDocument(
        Ref(node, record.id), record.format, clean, compress(found.data), pack_record(record)
    )


class Feed:
    def __init__(self, source: Source | Target) -> None:
        self.source = source
        self.hits = self.taken = 0
        self.failure = self.warning = ""
        self.cannot_sort = False
        self._waiting: deque[Found | Document | Gone] = deque()
        self._lock = threading.Lock()

    @property
    def node(self) -> Node:
        return Node(self.source.name, self.hits, self.failure or self.warning)

    @property
    def left(self) -> int:
        return len(self._waiting) if self.failure else self.hits - self.taken

    @property
    def in_hand(self) -> int:
        return len(self._waiting)

    def head(self) -> Document | Gone:
        """A record is read only when its turn is near."""
        first = self._waiting[0]
        if isinstance(first, Found):
            first = self._waiting[0] = _unpacked(first, self.source.name)
        return first

    def take(self) -> Document | Gone:
        first = self.head()
        self._waiting.popleft()
        self.taken += 1
        if isinstance(first, Gone) and first.cause:
            self.warning = self.warning or f"a record could not be read: {first.cause.detail}"
        return first

    def give_up(self, why: str) -> None:
        with self._lock:
            self.failure = self.failure or why

    def fill(self, question: Question, count: int, deadline: float) -> None:
        """This runs on a thread of its own, and may end after it has been given up."""
        start = self.taken + len(self._waiting)
        try:
            hits, records, warning = self.source.ask(question, start, count, deadline)
        except StoreError as error:
            log.error("%s", error)
            self.give_up("its store failed")
        except Error as error:
            self.cannot_sort = isinstance(error, CannotSort) or (
                isinstance(error, Refused) and error.fault in _SORT_FAULTS
            )
            self.give_up(str(error))
        except Exception:
            log.exception("Asking %s failed", self.source.name)
            self.give_up("its reply could not be read")
        else:
            with self._lock:
                if not self.failure:
                    self._accept(start, hits, records[:count], warning)

    def _accept(
        self, start: int, hits: int, records: Sequence[Found | Document | Gone], warning: str
    ) -> None:
        self.hits, self.warning = max(min(hits, self.hits) if start else hits, start), self.warning or warning
        self._waiting.extend(records[: self.hits - start])
        if not records and self.hits > start:
            self.failure = f"it has {hits} hits but sent {start} records"


def fill_all(feeds: Sequence[Feed], question: Question, count: int, seconds: float, budget: Budget) -> None:
    """All at once. Whoever has not answered in time is given up."""
    deadline = time.monotonic() + seconds
    question = question._replace(trail=question.trail._replace(seconds=seconds))
    threads = [
        threading.Thread(target=feed.fill, args=(question, count, deadline), name="ask", daemon=True)
        for feed in feeds
    ]
    for thread in threads:
        thread.start()
    for feed, thread in zip(feeds, threads, strict=True):
        while thread.is_alive() and (left := deadline - time.monotonic()) > 0 and not budget.spent:
            thread.join(min(left, 0.1))
        if thread.is_alive():
            feed.give_up("timed out")
