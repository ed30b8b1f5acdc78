"""Z39.50 and SRU search by words and boxes. This turns the other tests into the nearest that they have."""

import re

from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model.box import Box, degrees
from z3950d.model.errors import Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.period import Period
from z3950d.model.words import EDGE, MANY


def _words(like: q.Like) -> q.Query:
    """Case and punctuation are lost, and what a star parts may come in any order."""
    field = FIELDS[like.field]
    if field.kind is Kind.ID:
        return terms.identifier(like.pattern)
    runs = re.split(r"(?<!\\)\*", like.pattern)
    tests = []
    for index, run in enumerate(runs):
        first, last = index == 0, index == len(runs) - 1
        try:
            words = terms.masked_words(run)
        except Refused:
            continue
        words[0] = MANY * (not first and run[0].isalnum()) + words[0]
        words[-1] += MANY * (not last and run[-1].isalnum())
        whole = field.name != "any"
        tests.append(terms.phrase(field, words, first=first and whole, last=last and whole))
    return q.all_of(tests) if tests and field.kind is Kind.TEXT else like


def _nearest(test: q.Query) -> q.Query:
    if isinstance(test, q.Like):
        return _words(test)
    if isinstance(test, q.ShapeTest) and test.relation is q.ShapeRelation.INTERSECTS:
        import shapely

        return q.BoxTest(q.BoxRelation.OVERLAPS, Box(*shapely.from_wkb(test.wkb).bounds))
    return test


def by_words(query: q.Query) -> q.Query:
    return q.rewritten(query, _nearest)


def unanchored(phrase: q.Phrase) -> tuple[list[str], bool, bool]:
    """Its words, and whether it is tied to the start and to the end of a value."""
    return [word for word in phrase.words if word != EDGE], phrase.words[0] == EDGE, phrase.words[-1] == EDGE


def without_nots(parts: tuple[q.Query, ...]) -> tuple[list[q.Query], list[q.Query]]:
    """An And's parts as those that must hold and those that must not, since these languages have only AND NOT."""
    wanted: list[q.Query] = [part for part in parts if not isinstance(part, q.Not)]
    return wanted, [part.part for part in parts if isinstance(part, q.Not)]


def box_term(box: Box) -> str:
    return " ".join(map(degrees, (box.north, box.west, box.south, box.east)))


def period_term(period: Period) -> str:
    if period.is_single:
        return period.start.compact()
    return f"{period.start.compact()}/{period.end.compact() if period.end else '99981231'}"


def kind_of(test: q.Query) -> str:
    """For a message that says what could not be asked."""
    return {
        q.Like: "this pattern",
        q.TextOrder: "an order of texts",
        q.ShapeTest: "a shape",
        q.Near: "this proximity",
    }.get(type(test), q.describe(test))
