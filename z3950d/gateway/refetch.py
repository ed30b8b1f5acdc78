"""Asking a node again for records that it gave lately, where it cannot be asked by their identifiers."""

import time
from collections.abc import Callable, Mapping

from z3950d.catalogue.interface import MissingRecord
from z3950d.clients.target import RemoteSearch
from z3950d.gateway.cache import SearchPosition
from z3950d.gateway.cursors import NodeCursor, NodeSource, fill_all
from z3950d.model.budget import UNLIMITED, ForwardingInfo
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import Phrase
from z3950d.model.record import Document, Ref
from z3950d.model.words import words

#: A record may have moved this many places either way.
_DRIFT = 10
_MOST_AT_ONCE = 100
_TITLE_WORDS = 12


def _read_until(
    cursor: NodeCursor, search: RemoteSearch, count: int, id: str, deadline: float
) -> dict[str, Document]:
    """Read up to `count` records, in as many pages as the node needs, and stop after a page that has this one."""
    found: dict[str, Document] = {}
    stop = cursor.taken + count
    while True:
        fill_all([cursor], search, stop - cursor.taken, max(deadline - time.monotonic(), 0), UNLIMITED)
        while cursor.buffered:
            document = cursor.take()
            if not isinstance(document, MissingRecord):
                found[document.ref.id] = document
        if id in found or cursor.taken >= stop or cursor.remaining <= 0:
            return found


def refetch(
    source: NodeSource,
    positions: Mapping[str, SearchPosition],
    forwarding: Callable[[], ForwardingInfo],
    deadline: float,
) -> dict[str, Document | MissingRecord]:
    """Return what a node now has of these records. Each is looked for where it was, and then by its title.

    One request serves for all the records that lie near each other.
    """
    count = min(2 * _DRIFT + len(positions), _MOST_AT_ONCE)
    seen: dict[str, Document] = {}
    answers: dict[str, Document | MissingRecord] = {}
    for id, (query, keys, position, title) in sorted(positions.items(), key=lambda pair: pair[1].position):
        attempts = [(RemoteSearch(query, keys, forwarding()), max(position - _DRIFT, 0))]
        if title_words := tuple(words(title)[:_TITLE_WORDS]):
            attempts.append((RemoteSearch(Phrase("title", title_words), (), forwarding()), 0))
        failures = []
        for search, start in attempts:
            if id not in seen:
                cursor = NodeCursor(source, start)
                seen |= _read_until(cursor, search, count, id, deadline)
                failures.append(cursor.failure)
        if id in seen:
            answers[id] = seen[id]
        else:
            cause = Refused(Fault.NODES_FAILED, f"{source.name}: {failures[0]}") if all(failures) else None
            answers[id] = MissingRecord(Ref(source.name, id), cause)
    return answers
