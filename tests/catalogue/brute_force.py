"""The meaning of a query, written again as plainly as it can be, for the real thing to be checked against."""

import fnmatch
import operator
from dataclasses import dataclass
from functools import cache

import shapely

from z3950d.model import query as q

OPERATORS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">=": operator.ge,
    ">": operator.gt,
    "<>": operator.ne,
}


@dataclass
class Plain:
    id: str
    #: Each field's values, each a tuple of words.
    texts: dict
    boxes: list
    #: First and last years.
    periods: list
    #: Each field's values as they were written.
    written: dict


@cache
def positions(value, mask):
    """Where in a value the words that fit a mask stand."""
    return {position for position, word in enumerate(value) if fnmatch.fnmatchcase(word, mask)}


def places(value, words):
    """The first and last position of each match."""
    inner = [word for word in words if word != "|"]
    starts = positions(value, inner[0])
    for offset, word in enumerate(inner[1:], 1):
        starts = starts & {position - offset for position in positions(value, word)}
    if words[0] == "|":
        starts = starts & {0}
    if words[-1] == "|":
        starts = starts & {len(value) - len(inner)}
    return [(start, start + len(inner) - 1) for start in starts]


def gaps(value, near):
    """The distance of each match of the right phrase from each match of the left."""
    rights = places(value, near.right.words)
    for first, last in places(value, near.left.words):
        for start, end in rights:
            yield start - last
            if not near.ordered:
                yield first - end


def spans(box):
    return [(box[0], 180), (-180, box[2])] if box[0] > box[2] else [(box[0], box[2])]


def overlap(a, b):
    return (
        a[1] <= b[3]
        and a[3] >= b[1]
        and any(w <= east and e >= west for w, e in spans(a) for west, east in spans(b))
    )


def inside(a, b):
    return (
        a[1] >= b[1]
        and a[3] <= b[3]
        and all(any(w >= west and e <= east for west, east in spans(b)) for w, e in spans(a))
    )


def box_matches(boxes, relation, box):
    return (
        bool(boxes)
        and {
            "overlaps": any(overlap(own, box) for own in boxes),
            "outside": not any(overlap(own, box) for own in boxes),
            "within": all(inside(own, box) for own in boxes),
            "encloses": any(inside(box, own) for own in boxes),
            "equals": tuple(box) in boxes,
        }[relation]
    )


@cache
def box_stands(box, relation, wkb):
    corners = [[(west, box[1]), (east, box[1]), (east, box[3]), (west, box[3])] for west, east in spans(box)]
    geometry = shapely.union_all([shapely.MultiPoint(each).convex_hull for each in corners])
    name = {"within": "covered_by", "contains": "covers"}.get(relation, relation)
    return getattr(geometry, name)(shapely.from_wkb(wkb))


def shape_matches(boxes, relation, wkb):
    passes = [box_stands(box, relation, wkb) for box in boxes]
    return bool(passes) and (all if relation in ("within", "disjoint") else any)(passes)


def period_matches(periods, relation, qs, qe):
    if relation == "outside":
        return bool(periods) and not period_matches(periods, "during", qs, qe)
    return any(
        {
            "before": rs < qs,
            "before or during": rs <= qe,
            "during": rs <= qe and re >= qs,
            "during or after": re >= qs,
            "after": re > qe,
            "wholly before": re < qs,
            "wholly before or during": re <= qe,
            "within": rs >= qs and re <= qe,
            "wholly during or after": rs >= qs,
            "wholly after": rs > qe,
            "encloses": rs <= qs and re >= qe,
        }[relation]
        for rs, re in periods
    )


def matches(record, query):
    match query:
        case q.And(parts):
            return all(matches(record, part) for part in parts)
        case q.Or(parts):
            return any(matches(record, part) for part in parts)
        case q.Not(part):
            return not matches(record, part)
        case q.Phrase(field, words):
            return any(places(value, words) for value in record.texts[field])
        case q.Near(left, _, comparison, distance):
            compare = OPERATORS[comparison.value]
            values = record.texts[left.field]
            return any(gap > 0 and compare(gap, distance) for value in values for gap in gaps(value, query))
        case q.Like(field, pattern, match_case):
            form = str if match_case else lambda text: text.lower().replace("ô", "o")
            return any(fnmatch.fnmatchcase(form(value), form(pattern)) for value in record.written[field])
        case q.TextOrder(field, comparison, text):
            return any(OPERATORS[comparison.value](value, text) for value in record.written[field])
        case q.ShapeTest(relation, wkb):
            return shape_matches(record.boxes, relation.value, wkb)
        case q.BoxTest(relation, box):
            return box_matches(record.boxes, relation.value, box)
        case q.DateTest(_, relation, period):
            return period_matches(record.periods, relation.value, period.start.year, period.end.year)
        case q.NumberTest(_, comparison, value):
            return any(OPERATORS[comparison.value](box[0], value) for box in record.boxes)
        case q.HasValue(field):
            return bool({"bounding": record.boxes, "timeperd": record.periods, **record.texts}[field])
        case q.HasId(id):
            return fnmatch.fnmatchcase(record.id, id)
    raise TypeError(query)
