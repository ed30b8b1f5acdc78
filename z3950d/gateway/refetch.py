"""Asking a node again for records that it has given, where it cannot be asked by their identifiers."""

import time
from collections.abc import Callable, Mapping, Sequence

from z3950d.catalogue.interface import MissingRecord
from z3950d.clients.target import RemoteSearch
from z3950d.gateway.cache import SearchPosition
from z3950d.gateway.cursors import MOST_AT_ONCE, NodeCursor, fill_all
from z3950d.gateway.nodes import NodeSource
from z3950d.languages.terms import typed_as
from z3950d.model.budget import UNLIMITED, ForwardingInfo
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import Phrase, all_of
from z3950d.model.record import Document, Ref
from z3950d.model.words import words

#: A record may have moved this many places either way.
_DRIFT = 10
#: How many hits are looked through for a record that is sought by its words.
_MOST_SEARCHED = 1000
_TITLE_WORDS, _FEWER_WORDS = 12, 2


def _read_until(
    cursor: NodeCursor, search: RemoteSearch, count: int, id: str, deadline: float
) -> dict[str, Document]:
    """Read up to `count` records, in as many pages as the node needs, and stop after a page that has this one."""
    found: dict[str, Document] = {}
    stop = cursor.taken + count
    while True:
        fill_all(
            [cursor],
            search,
            min(stop - cursor.taken, MOST_AT_ONCE),
            max(deadline - time.monotonic(), 0),
            UNLIMITED,
        )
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
    count = min(2 * _DRIFT + len(positions), MOST_AT_ONCE)
    seen: dict[str, Document] = {}
    answers: dict[str, Document | MissingRecord] = {}
    for id, (query, keys, position, title) in sorted(positions.items(), key=lambda pair: pair[1].position):
        attempts = [(RemoteSearch(query, keys, forwarding()), max(position - _DRIFT, 0))]
        if title_words := tuple(words(title)[:_TITLE_WORDS]):
            attempts.append(
                (RemoteSearch(typed_as(Phrase("title", title_words), title), (), forwarding()), 0)
            )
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


def find_by_words(
    source: NodeSource,
    id: str,
    title: Sequence[str],
    forwarding: Callable[[], ForwardingInfo],
    deadline: float,
) -> Document | MissingRecord:
    """Look for a record by some words of its title, or if there are none by those of its identifier.

    This needs nothing to be remembered, so it works in any process and after a restart.
    """
    sought = [word for word in title or words(id) if words(word)][:_TITLE_WORDS]
    # The node may have indexed another of the record's titles, which has only some of the words.
    longest = sorted(sought, key=len, reverse=True)[:_FEWER_WORDS]
    attempts = [("title", sought), ("any", sought)] if title else [("any", sought)]
    attempts += [("any", longest)] if title and len(longest) < len(sought) else []
    failures = []
    for field, some in attempts if sought else ():
        cursor = NodeCursor(source)
        query = all_of(typed_as(Phrase(field, tuple(words(word))), word) for word in some)
        search = RemoteSearch(query, (), forwarding())
        if found := _read_until(cursor, search, _MOST_SEARCHED, id, deadline).get(id):
            return found
        failures.append(cursor.failure)
    failure = failures[-1] if failures and all(failures) else ""
    return MissingRecord(
        Ref(source.name, id), Refused(Fault.NODES_FAILED, f"{source.name}: {failure}") if failure else None
    )
