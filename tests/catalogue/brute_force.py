"""The meaning of a query, written again as plainly as it can be, for the real thing to be checked against."""

import fnmatch
import operator
from dataclasses import dataclass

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
    #: Each field's values, each a list of words.
    texts: dict
    boxes: list
    #: First and last years.
    periods: list
    #: Each field's values as they were written.
    written: dict


def places(value, words):
    """The first and last position of each match."""
    inner = [word for word in words if word != "|"]
    for start in range(len(value) - len(inner) + 1):
        end = start + len(inner) - 1
        anchored = (words[0] != "|" or start == 0) and (words[-1] != "|" or end == len(value) - 1)
        if anchored and all(map(fnmatch.fnmatchcase, value[start : end + 1], inner)):
            yield start, end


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


def shape_matches(boxes, relation, shape):
    def geometry(box):
        corners = [
            [(west, box[1]), (east, box[1]), (east, box[3]), (west, box[3])] for west, east in spans(box)
        ]
        return shapely.union_all([shapely.MultiPoint(each).convex_hull for each in corners])

    name = {"within": "covered_by", "contains": "covers"}.get(relation, relation)
    passes = [getattr(geometry(box), name)(shape) for box in boxes]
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
            return any(any(places(value, words)) for value in record.texts[field])
        case q.Near(left, right, comparison, distance, ordered):
            gaps = [
                gap
                for value in record.texts[left.field]
                for first, last in places(value, left.words)
                for start, end in places(value, right.words)
                for gap in ([start - last] if ordered else [start - last, first - end])
            ]
            return any(gap > 0 and OPERATORS[comparison.value](gap, distance) for gap in gaps)
        case q.Like(field, pattern, match_case):
            form = str if match_case else lambda text: text.lower().replace("ô", "o")
            return any(fnmatch.fnmatchcase(form(value), form(pattern)) for value in record.written[field])
        case q.TextOrder(field, comparison, text):
            return any(OPERATORS[comparison.value](value, text) for value in record.written[field])
        case q.ShapeTest(relation, wkb):
            return shape_matches(record.boxes, relation.value, shapely.from_wkb(wkb))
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
