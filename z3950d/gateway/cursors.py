"""One node's side of one search: its records in its own order, fetched as they are needed."""

import logging
import threading
import time
from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from functools import cmp_to_key
from itertools import pairwise

from z3950d.catalogue.interface import MissingRecord, NodeStatus
from z3950d.catalogue.sorting import SortRule, compare_records
from z3950d.clients.target import CannotSort, FetchedRecord, RemoteSearch, Target
from z3950d.gateway.nodes import REPEATED, NodeRecord, NodeSource, Reading, read_fetched
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.errors import Error, Fault, Refused, StoreError
from z3950d.model.record import Document

log = logging.getLogger(__name__)

_SORT_FAULTS = (Fault.SORT_KEY, Fault.SORT_MISSING_ACTION, Fault.SORT_VALUE_MISSING)
#: How often a search that waits for its nodes looks whether it has been cancelled.
_POLL_SECONDS = 0.1
MOST_AT_ONCE = 100
#: Of hits that are too many to be sorted here, so many at the end are looked at.
#: Another collation puts small letters and accents there.
_LAST_CHECKED = 10
#: The share of a node's time that may go on fetching all its hits.
_SHARE_FOR_SORTING = 0.6


def _is_refusal_to_sort(error: Error) -> bool:
    return isinstance(error, CannotSort) or (isinstance(error, Refused) and error.fault in _SORT_FAULTS)


def _out_of_order(records: Sequence[Document | MissingRecord], rules: Sequence[SortRule]) -> bool:
    readable = [each.record for each in records if not isinstance(each, MissingRecord)]
    return any(compare_records(*pair, rules, break_ties=False) > 0 for pair in pairwise(readable))


def _in_order(
    records: Sequence[Document | MissingRecord], rules: Sequence[SortRule]
) -> list[Document | MissingRecord]:
    readable = [each for each in records if not isinstance(each, MissingRecord)]
    readable.sort(key=cmp_to_key(lambda one, other: compare_records(one.record, other.record, rules)))
    return [*readable, *(each for each in records if isinstance(each, MissingRecord))]


class NodeCursor:
    """How far a merge has got with one node, and the records that have been fetched but not yet merged.

    With `rules`, it gives the records in that order or not at all.
    """

    def __init__(self, source: NodeSource | Target, start: int = 0, rules: Sequence[SortRule] = ()) -> None:
        self.source = source
        #: How many records have gone into the merge, counted from the node's first.
        self.taken = start
        #: Why the node is asked no more, once it has been given up.
        self.failure = ""
        self.cannot_sort = False
        #: How long it took to answer the search, or to be given up.
        self.seconds = 0.0
        self._rules = rules
        self._reading = Reading(0, start, is_sorted=bool(rules))
        self._last: list[Document] = []
        self._buffer: deque[NodeRecord] = deque()
        self._lock = threading.Lock()

    @property
    def status(self) -> NodeStatus:
        """How the node has fared so far."""
        reading = self._reading
        return NodeStatus(
            self.source.name, reading.hits, self.failure or reading.warning, self.seconds, reading.is_ours
        )

    @property
    def remaining(self) -> int:
        """How many records the node has still to give. After a failure, only those in the buffer."""
        return len(self._buffer) + (
            0 if self.failure else max(self._reading.hits - self._reading.position, 0)
        )

    @property
    def buffered(self) -> int:
        """How many records can be taken without asking the node."""
        return len(self._buffer)

    def _as_read(self, record: NodeRecord) -> Document | MissingRecord:
        return read_fetched(record, self.source.name) if isinstance(record, FetchedRecord) else record

    def head(self) -> Document | MissingRecord:
        """Return the next record in the buffer and leave it there. A record is read only when its turn is near.

        Raises Refused if it should have come before the last.
        """
        first = self._buffer[0] = self._as_read(self._buffer[0])
        if self._rules and _out_of_order([*self._last, first], self._rules):
            raise Refused(Fault.SORT_KEY, f"{self.source.name}: its record {self.taken + 1} is out of order")
        return first

    def take(self) -> Document | MissingRecord:
        """Remove the next record from the buffer and return it."""
        first = self.head()
        self._buffer.popleft()
        self.taken += 1
        if not isinstance(first, MissingRecord):
            self._last = [first]
        elif first.cause:
            self._reading.warning = (
                self._reading.warning or f"a record could not be read: {first.cause.detail}"
            )
        return first

    def give_up(self, why: str) -> None:
        """Ask the node no more, and ignore any answer that is on its way. The first reason is kept."""
        with self._lock:
            self.failure = self.failure or why

    def _rest(
        self, reading: Reading, search: RemoteSearch, stop: float, deadline: float
    ) -> list[Document | MissingRecord]:
        """Fetch the rest of the hits, beginning no page after `stop`."""
        records: list[Document | MissingRecord] = []
        while reading.position < reading.hits and not reading.failure and time.monotonic() < stop:
            page = self.source.ask(search, reading.position, MOST_AT_ONCE, deadline)
            records.extend(map(self._as_read, reading.accept(page, MOST_AT_ONCE)))
        return records

    def _ordered(
        self, reading: Reading, first: Sequence[NodeRecord], search: RemoteSearch, deadline: float
    ) -> Sequence[NodeRecord]:
        """Return a node's first records in our order, fetching all its hits if that is needed. Raises CannotSort."""
        stop = time.monotonic() + _SHARE_FOR_SORTING * (deadline - time.monotonic())
        records = list(map(self._as_read, first))
        is_few = reading.hits <= limits.GATEWAY_SORTED_RECORDS
        # A server that is not ours may have another order, which need not show in its first records.
        if is_few and (not reading.is_ours or _out_of_order(records, self._rules)):
            records += self._rest(reading, search, stop, deadline)
            if reading.warning == REPEATED:
                # An SQL database may order equal values anew for each page. Unsorted, it keeps to one order.
                unsorted = Reading(reading.hits, 0)
                again = self._rest(unsorted, search._replace(keys=()), stop, deadline)
                if len(again) == reading.hits and not unsorted.warning:
                    records, reading.position, reading.warning = again, reading.hits, ""
        if reading.position >= reading.hits:
            return _in_order(records, self._rules)
        last: Sequence[NodeRecord] = []
        if not reading.is_ours:
            last = self.source.ask(
                search, max(reading.hits - _LAST_CHECKED, reading.position), _LAST_CHECKED, deadline
            ).records
        if _out_of_order([*records, *map(self._as_read, last)], self._rules):
            raise CannotSort("its records come in another order, and are too many to be sorted here")
        return records

    def fill(self, remote_search: RemoteSearch, count: int, deadline: float) -> None:
        """Fetch up to `count` more records into the buffer, or give the node up.

        This runs on a thread of its own, and may end after the node has been given up.
        """
        started, reading = time.monotonic(), replace(self._reading)
        try:
            page = self.source.ask(remote_search, reading.position, count, deadline)
            records: Sequence[NodeRecord] = reading.accept(page, count)
            if self._rules and not self._reading.has_answered:
                records = self._ordered(reading, records, remote_search, deadline)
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
                    self._buffer.extend(records)
                    self._reading, self.failure = reading, reading.failure
        self.seconds = self.seconds or time.monotonic() - started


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
            cursor.seconds = cursor.seconds or seconds - max(deadline - time.monotonic(), 0)
            cursor.give_up("timed out")
