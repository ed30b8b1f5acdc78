"""One node's side of one search: its records in its own order, fetched as they are needed."""

import hashlib
import logging
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from z3950d.catalogue.interface import Catalogue, MissingRecord, NodeStatus, node_failures
from z3950d.catalogue.packing import StoredDocument, compress, pack_record
from z3950d.clients.target import CannotSort, FetchedRecord, RemoteSearch, Target
from z3950d.formats.reading import read
from z3950d.formats.registry import FORMATS
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput, Error, Fault, Refused, StoreError
from z3950d.model.record import Document, Record, Ref
from z3950d.model.words import key

log = logging.getLogger(__name__)

_SORT_FAULTS = (Fault.SORT_KEY, Fault.SORT_MISSING_ACTION, Fault.SORT_VALUE_MISSING)


class NodePage(NamedTuple):
    hits: int
    records: Sequence[FetchedRecord | Document | MissingRecord]
    warning: str


class NodeSource(Protocol):
    """A Target, or a database here."""

    @property
    def name(self) -> str: ...

    def ask(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float
    ) -> tuple[int, Sequence[FetchedRecord | Document | MissingRecord], str]: ...


@dataclass(frozen=True)
class LocalNode:
    name: str
    open: Callable[[], Catalogue]

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> NodePage:
        hits = self.open().search(
            remote_search.query,
            Budget(deadline - time.monotonic(), remote_search.forwarding),
            remote_search.keys,
        )
        records = hits.fetch(start, count)
        return NodePage(hits.count, records, "; ".join(node_failures(hits)))


def fingerprint(record: Record) -> str:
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
    return FORMATS[record.format].has_identifier and not (record.id.startswith("x-") and len(record.id) == 22)


def _unpacked(found: FetchedRecord, node: str) -> Document | MissingRecord:
    try:
        if found.failure:
            raise BadInput(found.failure)
        record, _, _, clean = read(found.data, found.id or made_up_id(found.data))
    except BadInput as error:
        return MissingRecord(Ref(node, found.id), Refused(Fault.BAD_RECORD, f"{node}: {error.cause}"))
    return StoredDocument(
        Ref(node, record.id), record.format, clean, compress(found.data), pack_record(record)
    )


class NodeCursor:
    def __init__(self, source: NodeSource | Target) -> None:
        self.source = source
        self.hits = self.taken = 0
        self.failure = self.warning = ""
        self.cannot_sort = False
        self._waiting: deque[FetchedRecord | Document | MissingRecord] = deque()
        self._lock = threading.Lock()

    @property
    def node(self) -> NodeStatus:
        return NodeStatus(self.source.name, self.hits, self.failure or self.warning)

    @property
    def left(self) -> int:
        return len(self._waiting) if self.failure else self.hits - self.taken

    @property
    def in_hand(self) -> int:
        return len(self._waiting)

    def head(self) -> Document | MissingRecord:
        """A record is read only when its turn is near."""
        first = self._waiting[0]
        if isinstance(first, FetchedRecord):
            first = self._waiting[0] = _unpacked(first, self.source.name)
        return first

    def take(self) -> Document | MissingRecord:
        first = self.head()
        self._waiting.popleft()
        self.taken += 1
        if isinstance(first, MissingRecord) and first.cause:
            self.warning = self.warning or f"a record could not be read: {first.cause.detail}"
        return first

    def give_up(self, why: str) -> None:
        with self._lock:
            self.failure = self.failure or why

    def fill(self, remote_search: RemoteSearch, count: int, deadline: float) -> None:
        """This runs on a thread of its own, and may end after it has been given up."""
        start = self.taken + len(self._waiting)
        try:
            hits, records, warning = self.source.ask(remote_search, start, count, deadline)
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
        self, start: int, hits: int, records: Sequence[FetchedRecord | Document | MissingRecord], warning: str
    ) -> None:
        self.hits, self.warning = max(min(hits, self.hits) if start else hits, start), self.warning or warning
        self._waiting.extend(records[: self.hits - start])
        if not records and self.hits > start:
            self.failure = f"it has {hits} hits but sent {start} records"


def fill_all(
    cursors: Sequence[NodeCursor], remote_search: RemoteSearch, count: int, seconds: float, budget: Budget
) -> None:
    """All at once. Whoever has not answered in time is given up."""
    deadline = time.monotonic() + seconds
    remote_search = remote_search._replace(forwarding=remote_search.forwarding._replace(seconds=seconds))
    threads = [
        threading.Thread(target=cursor.fill, args=(remote_search, count, deadline), name="ask", daemon=True)
        for cursor in cursors
    ]
    for thread in threads:
        thread.start()
    for cursor, thread in zip(cursors, threads, strict=True):
        while thread.is_alive() and (left := deadline - time.monotonic()) > 0 and not budget.pause_and_test():
            thread.join(min(left, 0.1))
        if thread.is_alive():
            cursor.give_up("timed out")
