"""One node's side of one search: its records in its own order, fetched as they are needed."""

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
from z3950d.gateway.duplicates import made_up_id
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput, Error, Fault, Refused, StoreError
from z3950d.model.record import Document, Ref

log = logging.getLogger(__name__)

_SORT_FAULTS = (Fault.SORT_KEY, Fault.SORT_MISSING_ACTION, Fault.SORT_VALUE_MISSING)
#: How often a search that waits for its nodes looks whether it has been cancelled.
_POLL_SECONDS = 0.1

#: Another server's record is as it was sent until it is needed. Those of a database here have been read already.
NodeRecord = FetchedRecord | Document | MissingRecord


class NodePage(NamedTuple):
    """The count of hits in a database here, some of its records, and what is missing from them."""

    hits: int
    records: Sequence[NodeRecord]
    warning: str


class NodeSource(Protocol):
    """What a gateway asks: a Target, or a database here."""

    @property
    def name(self) -> str:
        """The name by which the node is shown to clients."""

    def ask(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float
    ) -> tuple[int, Sequence[NodeRecord], str]:
        """Search, and return the count of hits, up to `count` records from `start`, and any warning."""


@dataclass(frozen=True)
class LocalNode:
    """A database on this server as a gateway's node. It is opened anew for each request."""

    name: str
    open: Callable[[], Catalogue]

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> NodePage:
        """Search the database. If it is a gateway itself, its nodes' failures are the warning."""
        catalogue = self.open()
        budget = Budget(deadline - time.monotonic(), remote_search.forwarding)
        hits = catalogue.search(remote_search.query, budget, remote_search.keys)
        records = hits.fetch(start, count)
        return NodePage(hits.count, records, "; ".join(node_failures(hits)))


def _read_fetched(found: FetchedRecord, node: str) -> Document | MissingRecord:
    """Read a record that another server has sent, or say why it cannot be read."""
    try:
        if found.failure:
            raise BadInput(found.failure)
        record, _, _, clean = read(found.data, found.id or made_up_id(found.data))
    except BadInput as error:
        return MissingRecord(Ref(node, found.id), Refused(Fault.BAD_RECORD, f"{node}: {error.cause}"))
    return StoredDocument(
        Ref(node, record.id), record.format, clean, compress(found.data), pack_record(record)
    )


def _is_refusal_to_sort(error: Error) -> bool:
    return isinstance(error, CannotSort) or (isinstance(error, Refused) and error.fault in _SORT_FAULTS)


class NodeCursor:
    """How far a merge has got with one node, and the records that have been fetched but not yet merged."""

    def __init__(self, source: NodeSource | Target, start: int = 0) -> None:
        self.source = source
        self._start = start
        self.hits = 0
        #: The position of the next record to go into the merge.
        self.taken = start
        #: Why the node is asked no more, once it has been given up.
        self.failure = ""
        #: The first thing that was amiss in an answer that could still be used.
        self.warning = ""
        self.cannot_sort = False
        self._buffer: deque[NodeRecord] = deque()
        self._lock = threading.Lock()

    @property
    def status(self) -> NodeStatus:
        """How the node has fared so far."""
        return NodeStatus(self.source.name, self.hits, self.failure or self.warning)

    @property
    def remaining(self) -> int:
        """How many records the node has still to give. After a failure, only those in the buffer."""
        return len(self._buffer) if self.failure else self.hits - self.taken

    @property
    def buffered(self) -> int:
        """How many records can be taken without asking the node."""
        return len(self._buffer)

    def head(self) -> Document | MissingRecord:
        """Return the next record in the buffer and leave it there. A record is read only when its turn is near."""
        first = self._buffer[0]
        if isinstance(first, FetchedRecord):
            first = self._buffer[0] = _read_fetched(first, self.source.name)
        return first

    def take(self) -> Document | MissingRecord:
        """Remove the next record from the buffer and return it."""
        first = self.head()
        self._buffer.popleft()
        self.taken += 1
        if isinstance(first, MissingRecord) and first.cause:
            self.warning = self.warning or f"a record could not be read: {first.cause.detail}"
        return first

    def give_up(self, why: str) -> None:
        """Ask the node no more, and ignore any answer that is on its way. The first reason is kept."""
        with self._lock:
            self.failure = self.failure or why

    def fill(self, remote_search: RemoteSearch, count: int, deadline: float) -> None:
        """Fetch up to `count` more records into the buffer, or give the node up.

        This runs on a thread of its own, and may end after the node has been given up.
        """
        start = self.taken + len(self._buffer)
        try:
            hits, records, warning = self.source.ask(remote_search, start, count, deadline)
        except StoreError as error:
            log.error("%s", error)
            self.give_up("its store failed")
        except Error as error:
            self.cannot_sort = _is_refusal_to_sort(error)
            self.give_up(str(error))
        except Exception:
            log.exception("Asking %s failed", self.source.name)
            self.give_up("its reply could not be read")
        else:
            with self._lock:
                if not self.failure:
                    self._accept(start, hits, records[:count], warning)

    def _accept(self, start: int, hits: int, records: Sequence[NodeRecord], warning: str) -> None:
        # After the first page the count may fall, though not below what has been fetched. It may not rise.
        self.hits = max(min(hits, self.hits), start) if start > self._start else hits
        self.warning = self.warning or warning
        self._buffer.extend(records[: max(self.hits - start, 0)])
        if not records and self.hits > start:
            self.failure = f"it has {hits} hits but sent {start} records"


def fill_all(
    cursors: Sequence[NodeCursor], remote_search: RemoteSearch, count: int, seconds: float, budget: Budget
) -> None:
    """Fill all the cursors at once. Any node that has not answered in `seconds`, or within the budget, is given up."""
    deadline = time.monotonic() + seconds
    remote_search = remote_search._replace(forwarding=remote_search.forwarding._replace(seconds=seconds))
    threads = [
        threading.Thread(target=cursor.fill, args=(remote_search, count, deadline), name="ask", daemon=True)
        for cursor in cursors
    ]
    for thread in threads:
        thread.start()
    for cursor, thread in zip(cursors, threads, strict=True):
        while thread.is_alive():
            time_left = deadline - time.monotonic()
            if time_left <= 0 or budget.pause_and_test():
                break
            thread.join(min(time_left, _POLL_SECONDS))
        if thread.is_alive():
            cursor.give_up("timed out")
