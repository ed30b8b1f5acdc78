"""Term lists, with counts that leave out deleted records."""

import heapq
from bisect import bisect_left
from collections.abc import Iterator
from itertools import groupby, islice

from z3950d.catalogue.interface import Term, TermList
from z3950d.model.budget import Budget
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.query import Phrase
from z3950d.model.words import key
from z3950d.storage.embedded.evaluate import evaluate
from z3950d.storage.embedded.snapshot import Snapshot


def _line_of(vocabulary: str, start: str) -> int:
    """Return the offset of the line break before the first word that is not less than `start`."""

    def word_at(offset: int) -> str:
        return vocabulary[vocabulary.rindex("\n", 0, offset + 1) + 1 : vocabulary.index("\n", offset + 1)]

    return bisect_left(range(len(vocabulary) - 1), start, key=word_at)


def _neighbours(vocabulary: str, start: str, backwards: bool) -> Iterator[str]:
    """Yield a vocabulary's words from `start` on, or backwards from just before it."""
    offset = _line_of(vocabulary, start)
    while True:
        other = vocabulary.rfind("\n", 0, offset) if backwards else vocabulary.find("\n", offset + 1)
        if other < 0:
            return
        yield vocabulary[min(offset, other) + 1 : max(offset, other)]
        offset = other


def _words(snapshot: Snapshot, field: str, start: str, backwards: bool, budget: Budget) -> Iterator[Term]:
    parts = FIELDS[field].parts or [field]
    lists = [
        _neighbours(segment.vocabulary(part), start, backwards)
        for segment in snapshot.segments
        for part in parts
    ]
    for word, _ in groupby(heapq.merge(*lists, reverse=backwards)):
        rows, _ = evaluate(snapshot, Phrase(field, (word,)), budget, scoring=False)
        if len(rows):
            yield Term(word, word, len(rows))


def _values(snapshot: Snapshot, field: str, start: str, backwards: bool) -> Iterator[Term]:
    keys, displays, _, bounds = snapshot.listed(field)
    position = bisect_left(keys, start)
    codes = reversed(range(position)) if backwards else range(position, len(keys))
    for code in codes:
        yield Term(keys[code], displays[code], int(bounds[code + 1] - bounds[code]))


def _identifiers(snapshot: Snapshot, start: str, backwards: bool) -> Iterator[Term]:
    position = snapshot.id_position(start)
    rows = snapshot.in_id_order()
    walked = rows[:position][::-1] if backwards else rows[position:]
    for id, group in groupby(walked, snapshot.ids().__getitem__):
        yield Term(id, id, len(list(group)))


def scan(
    snapshot: Snapshot, field: str, start: str, before: int, onward: int, whole: bool, budget: Budget
) -> TermList:
    """List a field's words, or its `whole` values, on either side of `start`."""
    FIELDS[field].check_term_list(whole)

    def terms(backwards: bool) -> Iterator[Term]:
        if FIELDS[field].kind is Kind.ID:
            return _identifiers(snapshot, start, backwards)
        if whole:
            return _values(snapshot, field, key(start), backwards)
        return _words(snapshot, field, key(start), backwards, budget)

    nearest_first = list(islice(terms(backwards=True), before))
    return TermList(nearest_first[::-1], list(islice(terms(backwards=False), onward)))
