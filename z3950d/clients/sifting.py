"""Testing a record that has been fetched against the parts of a query that its server could not be asked."""

import re
from collections.abc import Mapping, Set

from z3950d.clients.by_words import kind_of
from z3950d.clients.target import CannotAsk
from z3950d.formats.reading import ReadResult
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.fields import FIELDS
from z3950d.model.period import Period
from z3950d.model.words import EDGE, MANY, ONE, mask_pattern, token_lines

_SIFTED_TESTS = (q.Phrase, q.HasId, q.BoxTest, q.DateTest)


def check_siftable(query: q.Query, protocol: str) -> None:
    """Raise CannotAsk if a query has a test that `passes` cannot make."""
    for test in q.leaves(query):
        if not isinstance(test, _SIFTED_TESTS):
            raise CannotAsk(protocol, kind_of(test))


def _has_phrase(found: ReadResult, phrase: q.Phrase) -> bool:
    fields = FIELDS[phrase.field].parts or [phrase.field]
    tokens = token_lines([found.searched.get(field, ()) for field in fields]).decode().split()

    def fits(word: str, token: str) -> bool:
        if MANY in word or ONE in word:
            return token != EDGE and bool(mask_pattern(word).match(token))
        return word == token

    starts = range(len(tokens) - len(phrase.words) + 1)
    return any(all(map(fits, phrase.words, tokens[start : start + len(phrase.words)])) for start in starts)


def _overlaps(one: Box, other: Box) -> bool:
    meet = any(a.west <= b.east and b.west <= a.east for a in one.halves for b in other.halves)
    return meet and one.south <= other.north and other.south <= one.north


def _is_within(inner: Box, outer: Box) -> bool:
    fits = all(any(b.west <= a.west and a.east <= b.east for b in outer.halves) for a in inner.halves)
    return fits and outer.south <= inner.south and inner.north <= outer.north


def _box_passes(boxes: list[Box], relation: q.BoxRelation, box: Box) -> bool:
    match relation:
        case q.BoxRelation.OVERLAPS:
            return any(_overlaps(own, box) for own in boxes)
        case q.BoxRelation.ENCLOSES:
            return any(_is_within(box, own) for own in boxes)
        case q.BoxRelation.WITHIN:
            return bool(boxes) and all(_is_within(own, box) for own in boxes)
        case q.BoxRelation.OUTSIDE:
            return bool(boxes) and not any(_overlaps(own, box) for own in boxes)
    return box in boxes


def _period_passes(own: Period, relation: q.DateRelation, period: Period) -> bool:
    return all(
        q.Comparison(symbol).test(getattr(own, own_end), getattr(period, end))
        for own_end, symbol, end in q.DATE_TESTS[relation]
    )


def passes(found: ReadResult, query: q.Query, answered: Mapping[q.Query, Set[str]] | None = None) -> bool:
    """Say whether a record matches a query that `check_siftable` has accepted.

    `answered` has the tests that the server has made, each with the identifiers that it found.
    """
    record = found.record
    match query:
        case q.And(parts):
            return all(passes(found, part, answered) for part in parts)
        case q.Or(parts):
            return any(passes(found, part, answered) for part in parts)
        case q.Not(part):
            return not passes(found, part, answered)
        case q.Phrase() if answered and query in answered:
            return record.id in answered[query]
        case q.Phrase():
            return _has_phrase(found, query)
        case q.HasId(id, masked, field):
            pattern = mask_pattern(id, "\\") if masked else re.compile(re.escape(id))
            ids = [record.id, *(each for part in FIELDS[field].parts for each in record.all(part))]
            return any(map(pattern.fullmatch, ids))
        case q.BoxTest(relation, box):
            return _box_passes(list(record.boxes), relation, box)
        case q.DateTest(field, q.DateRelation.OUTSIDE, period):
            overlapping = q.DateTest(field, q.DateRelation.DURING, period)
            return bool(record.periods_in(field)) and not passes(found, overlapping)
        case q.DateTest(field, when, period):
            return any(_period_passes(own, when, period) for own in record.periods_in(field))
    return False
