"""A query tree as an OGC Filter 1.1, and sort keys as its SortBy."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from z3950d.clients.by_words import FIRST_DAY, LAST_DAY, kind_of, unanchored
from z3950d.clients.nearest import by_boxes, in_halves
from z3950d.clients.spellings import as_typed
from z3950d.clients.target import CannotAsk, CannotSort
from z3950d.languages import terms
from z3950d.languages.ogc.filter import COMPARISONS
from z3950d.languages.ogc.queryables import CORE_QUERYABLES, ISO_QUERYABLES
from z3950d.markup.write import Xml, tag
from z3950d.model import query as q
from z3950d.model.box import Box, degrees
from z3950d.model.period import Date, Period

#: The queryable for each field. Where a field has several, the first listed is the most widely known.
_QUERYABLES = {field: name for name, field in reversed((CORE_QUERYABLES | ISO_QUERYABLES).items())}
#: These have no queryable of their own, and go by the nearest.
_QUERYABLES |= {
    "catid": "dc:identifier",
    "identifier": "dc:identifier",
    "stdid": "dc:identifier",
    "keywords": "dc:subject",
    "date": "dc:date",
    "rights": "dc:rights",
    "genre": "dc:type",
    "cntorg": "dc:contributor",
}
_OPERATORS = {comparison: name for name, comparison in COMPARISONS.items()}
_BOX_OPERATORS = {
    "overlaps": "BBOX",
    "within": "Within",
    "encloses": "Contains",
    "equals": "Equals",
    "outside": "Disjoint",
}
#: In this form of its name, WGS 84 has latitude first.
_CRS = {"srsName": "urn:ogc:def:crs:EPSG::4326"}
_SQL_WILDCARDS = {"*": "%", "?": "_"}


def _property(field: str) -> Xml:
    if field not in _QUERYABLES:
        raise CannotAsk("CSW", f"a search of {field}")
    return tag("ogc:PropertyName", _QUERYABLES[field])


def _compared(field: str, comparison: q.Comparison, text: str, match_case: bool = True) -> Xml:
    attrs = {"matchCase": None if match_case else "false"}
    return tag(f"ogc:{_OPERATORS[comparison]}", _property(field), tag("ogc:Literal", text), attrs=attrs)


def _sql_piece(piece: str) -> str:
    """Return a mask as SQL's wildcard, or else the text with SQL's wildcards escaped."""
    return _SQL_WILDCARDS.get(piece) or re.sub(r"([%_\\])", r"\\\1", terms.literal(piece))


def _like(field: str, pattern: str, match_case: bool = False) -> Xml:
    """Write a pattern with SQL's wildcards, which some servers take whatever is declared."""
    text = "".join(map(_sql_piece, terms.pieces(pattern)))
    marks = {
        "wildCard": "%",
        "singleChar": "_",
        "escapeChar": "\\",
        "matchCase": "true" if match_case else None,
    }
    return tag("ogc:PropertyIsLike", _property(field), tag("ogc:Literal", text), attrs=marks)


def _phrase(phrase: q.Phrase) -> Xml:
    """Write a phrase as a pattern. CSW has no words, so this also finds them inside longer ones."""
    words, at_start, at_end = unanchored(phrase)
    before = "" if at_start else "*"
    after = "" if at_end else "*"
    return _like(phrase.field, re.sub(r"\*+", "*", before + "?".join(words) + after))


def _joined(operator: str, parts: Sequence[Xml]) -> Xml:
    return parts[0] if len(parts) == 1 else tag(f"ogc:{operator}", parts)


def _box(relation: q.BoxRelation, box: Box) -> Xml:
    if box.west > box.east:
        raise CannotAsk("CSW", "equality with a box across 180°")
    corners = (
        tag("gml:lowerCorner", f"{degrees(box.south)} {degrees(box.west)}"),
        tag("gml:upperCorner", f"{degrees(box.north)} {degrees(box.east)}"),
    )
    envelope = tag("gml:Envelope", corners, attrs=_CRS)
    return tag(f"ogc:{_BOX_OPERATORS[relation.value]}", _property("bounding"), envelope)


def _ring(name: str, points: Iterable[tuple[float, float]]) -> Xml:
    positions = " ".join(f"{latitude!r} {longitude!r}" for longitude, latitude in points)
    return tag(f"gml:{name}", tag("gml:LinearRing", tag("gml:posList", positions)))


def _shape(test: q.ShapeTest) -> Xml:
    import shapely

    shape = shapely.from_wkb(test.wkb)
    if shape.geom_type != "Polygon":
        raise CannotAsk("CSW", "a shape other than one polygon")
    holes = [_ring("interior", each.coords) for each in shape.interiors]
    polygon = tag("gml:Polygon", _ring("exterior", shape.exterior.coords), holes, attrs=_CRS)
    return tag(f"ogc:{test.relation.value.title()}", _property("bounding"), polygon)


def _dates(field: str, relation: q.DateRelation, period: Period) -> q.Query:
    """Return a test on dates as comparisons of single days. Only the time period has a queryable for each end."""
    if relation is q.DateRelation.OUTSIDE:
        before = _dates(field, q.DateRelation.WHOLLY_BEFORE, period)
        after = _dates(field, q.DateRelation.WHOLLY_AFTER, period)
        return q.any_of([before, after])
    ends = {"first": "begdate", "last": "enddate"} if field == "timeperd" else {"first": field, "last": field}
    days = {"first": period.first if period.start else FIRST_DAY, "last": min(period.last, LAST_DAY)}
    tests = [
        q.TextOrder(ends[record_end], q.Comparison(symbol), Date.of(days[query_end]).iso(), match_case=True)
        for record_end, symbol, query_end in q.DATE_TESTS[relation]
    ]
    return q.all_of(tests)


def _in_parts(test: q.Query) -> q.Query:
    """Return a test that needs several operators as several tests."""
    if isinstance(test, q.DateTest):
        return _dates(test.field, test.relation, test.period)
    if isinstance(test, q.ShapeTest) and test.relation is q.ShapeRelation.INTERSECTS:
        import shapely

        shape = shapely.from_wkb(test.wkb)
        if shape.geom_type == "MultiPolygon":
            return q.any_of(replace(test, wkb=part.wkb) for part in shape.geoms)
    return test


def _plainest(query: q.Query, is_negated: bool = False) -> q.Query:
    """Return a query with Not only round single tests, and with no needless brackets. Some servers take no other."""
    if isinstance(query, q.Not):
        return _plainest(query.part, not is_negated)
    if isinstance(query, q.And | q.Or):
        join = q.all_of if isinstance(query, q.And) != is_negated else q.any_of
        return join([_plainest(part, is_negated) for part in query.parts])
    return q.Not(query) if is_negated else query


def _as_sent(query: q.Query) -> q.Query:
    nearest = as_typed(in_halves(by_boxes(query), even_within=True))
    return _plainest(q.rewritten(nearest, _in_parts))


def check_for_pycsw(query: q.Query) -> None:
    """Raise CannotAsk unless pycsw 2 would read a query rightly.

    It takes one bracket of plain tests. It fails on a deeper one, and answers wrongly if there is a second.
    """
    parts = getattr(_as_sent(query), "parts", ())
    brackets = [part for part in parts if isinstance(part, q.And | q.Or)]
    if brackets[1:] or any(
        isinstance(each, q.And | q.Or | q.Not) for part in brackets for each in part.parts
    ):
        raise CannotAsk("pycsw", "a query with more than one bracket, or with a bracket or NOT inside one")


def _written(query: q.Query) -> Xml:
    match query:
        case q.And(()):
            return _like("catid", "*")
        case q.Or(()):
            return tag("ogc:Not", _written(q.EVERYTHING))
        case q.And(parts) | q.Or(parts):
            return _joined(type(query).__name__, [_written(part) for part in parts])
        case q.Not(part):
            return tag("ogc:Not", _written(part))
        case q.Phrase():
            return _phrase(query)
        case q.Like(field, pattern, match_case):
            return _like(field, pattern, match_case)
        case q.TextOrder(field, comparison, text, match_case):
            return _compared(field, comparison, text, match_case)
        case q.HasId(id, masked):
            return _like("catid", id, match_case=True) if masked else _compared("catid", q.Comparison.EQ, id)
        case q.HasValue(field):
            return tag("ogc:Not", tag("ogc:PropertyIsNull", _property(field)))
        case q.BoxTest(relation, box):
            return _box(relation, box)
        case q.ShapeTest():
            return _shape(query)
        case q.NumberTest(field, comparison, value):
            return _compared(field, comparison, f"{value:.12g}")
    raise CannotAsk("CSW", kind_of(query))


def write_filter(query: q.Query) -> Xml:
    """Write a query as an ogc:Filter. Raises CannotAsk."""
    return tag("ogc:Filter", _written(_as_sent(query)))


def write_sort_by(keys: Sequence[q.SortKey]) -> Xml:
    """Write sort keys as an ogc:SortBy. Raises CannotSort."""
    properties = []
    for key in keys:
        if key.field not in _QUERYABLES:
            raise CannotSort(f"CSW has no name for {key.field}")
        order = tag("ogc:SortOrder", "DESC" if key.descending else "ASC")
        properties.append(tag("ogc:SortProperty", _property(key.field), order))
    return tag("ogc:SortBy", properties)
