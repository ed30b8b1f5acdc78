"""What the RPN and CQL writers share.

Z39.50 and SRU search by words and boxes, so the other tests are first turned into the nearest that they have.
"""

import re

from z3950d.clients.nearest import by_boxes, in_halves
from z3950d.clients.spellings import in_both_spellings
from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model.box import Box, degrees
from z3950d.model.errors import Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.period import Period
from z3950d.model.words import EDGE, MANY, as_written

#: What stands for the end of a period that has none. The year 9999 is not read as a date.
LAST_DAY = 9998_12_31
#: And for the start of one that has none.
FIRST_DAY = 1_01_01
_TEST_NAMES = {
    q.Like: "this pattern",
    q.TextOrder: "an order of texts",
    q.ShapeTest: "a shape",
    q.Near: "this proximity",
}


def _pattern_as_words(like: q.Like) -> q.Query:
    """Return a phrase for each run of text between the pattern's stars, or the pattern if it has no words.

    Case and punctuation are lost, and the runs may come in any order.
    """
    field = FIELDS[like.field]
    if field.kind is Kind.ID:
        return terms.identifier(like.pattern, like.field)
    runs = re.split(r"(?<!\\)\*", like.pattern)
    can_anchor = field.name != "any"  # Any is one long text, in which a pattern may start at any word.
    tests = []
    for index, run in enumerate(runs):
        is_first = index == 0
        is_last = index == len(runs) - 1
        try:
            words = terms.masked_words(run)
        except Refused:
            continue
        # A star that touches a word may stand for more of that word.
        if not is_first and run[0].isalnum():
            words[0] = MANY + words[0]
        if not is_last and run[-1].isalnum():
            words[-1] += MANY
        tests.append(terms.phrase(field, words, first=is_first and can_anchor, last=is_last and can_anchor))
    return terms.typed_as(q.all_of(tests), like.pattern) if tests and field.kind is Kind.TEXT else like


def _nearest_test(test: q.Query) -> q.Query:
    if isinstance(test, q.Like):
        return _pattern_as_words(test)
    if isinstance(test, q.ShapeTest) and test.relation is q.ShapeRelation.INTERSECTS:
        import shapely

        return q.BoxTest(q.BoxRelation.OVERLAPS, Box(*shapely.from_wkb(test.wkb).bounds))
    return test


def by_words(query: q.Query) -> q.Query:
    """Return the query with its patterns as phrases, and the shapes that it intersects as their bounding boxes."""
    return in_both_spellings(in_halves(q.rewritten(by_boxes(query), _nearest_test)))


def unanchored(phrase: q.Phrase) -> tuple[list[str], bool, bool]:
    """Return a phrase's words, and whether it is tied to the start and to the end of a value."""
    return (
        as_written(word for word in phrase.words if word != EDGE).split(),
        phrase.words[0] == EDGE,
        phrase.words[-1] == EDGE,
    )


def without_nots(parts: tuple[q.Query, ...]) -> tuple[list[q.Query], list[q.Query]]:
    """Split an And's parts into those that must hold and those that must not.

    RPN and CQL have AND NOT, but no NOT by itself.
    """
    wanted: list[q.Query] = [part for part in parts if not isinstance(part, q.Not)]
    return wanted, [part.part for part in parts if isinstance(part, q.Not)]


def box_term(box: Box) -> str:
    """Write a box as GEO's coordinate string: north, west, south, east."""
    return " ".join(map(degrees, (box.north, box.west, box.south, box.east)))


def period_term(period: Period) -> str:
    """Write a period as GEO's date string: one date, or two with a slash between them."""
    if period.is_single:
        return period.dates[0].compact()
    start = period.start.compact() if period.start else f"{FIRST_DAY:08d}"
    return f"{start}/{period.end.compact() if period.end else LAST_DAY}"


def kind_of(test: q.Query) -> str:
    """Name a test, for a message that says what could not be asked."""
    return _TEST_NAMES.get(type(test), q.describe(test))
