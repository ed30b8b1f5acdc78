"""The OGC_Common catalogue query language, which CSW calls CQL_TEXT. It has nothing to do with SRU's CQL."""

import calendar
import re
from datetime import datetime, timedelta
from functools import cache
from itertools import accumulate
from typing import Any

import lark

from z3950d.languages import terms
from z3950d.languages.ogc import geometry, predicates
from z3950d.languages.ogc.queryables import Namespaces, is_queryable, queryable
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import Field, Kind
from z3950d.model.period import parse_duration

_GRAMMAR = r"""
?start: either
?either: both ("or"i both)*
?both: factor ("and"i factor)*
?factor: "not"i factor -> negated
       | "(" either ")"
       | field COMPARISON value -> comparison
       | field [NOT] LIKE STRING ["escape"i STRING] -> like
       | field [NOT] "between"i value "and"i value -> between
       | field [NOT] "in"i "(" value ("," value)* ")" -> among
       | field "is"i [NOT] "null"i -> null
       | (NAME | QUOTED_NAME) EXISTS -> exists
       | field WHEN time ["/" time] -> temporal
       | SPATIAL "(" field "," place ")" -> spatial
       | DISTANCE "(" field "," place "," NUMBER "," UNIT ")" -> distance
       | "bbox"i "(" field ("," NUMBER)~4 ["," STRING] ")" -> bbox
field: NAME | QUOTED_NAME
?value: STRING | NUMBER | DATE
?time: DATE | DURATION | STRING
place: "envelope"i "(" NUMBER ("," NUMBER)~3 ")" -> envelope
     | WKT -> wkt

NOT: "not"i
LIKE: /i?like\b/i
EXISTS: /exists\b|does-?not-?exist\b/i
WHEN: /(before\s+or\s+during|during\s+or\s+after|before|during|after)\b/i
SPATIAL.2: /(equals|disjoint|intersects|touches|crosses|within|contains|overlaps)(?=\s*\()/i
DISTANCE.2: /(dwithin|beyond)(?=\s*\()/i
COMPARISON: "<>" | "!=" | "<=" | ">=" | "=" | "<" | ">"
NAME: /[a-z_\/.][\w:.\/]*/i
QUOTED_NAME: /"[^"]+"/
STRING: /'[^']*(''[^']*)*'/
NUMBER: /[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?/i
DATE.2: /[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:.]+)?(Z|[+-][0-9:]{5})?/
DURATION: /P[0-9YMWDTHS.]+/
UNIT: /[a-z][a-z ]*|'[a-z ]+'/i
%ignore /\s+/
"""


def balanced_brackets(depth: int) -> str:
    """Return a pattern for brackets that balance. The well-known text in them is left for shapely to read."""
    if not depth:
        return r"\([^()]*\)"
    return rf"\((?:[^()]|{balanced_brackets(depth - 1)})*\)"


_WKT = rf"WKT: /((multi)?(point|linestring|polygon)|geometrycollection)\s*{balanced_brackets(4)}/i"
_WHEN = {
    "before": q.DateRelation.WHOLLY_BEFORE,
    "before or during": q.DateRelation.WHOLLY_BEFORE_OR_DURING,
    "during": q.DateRelation.WITHIN,
    "during or after": q.DateRelation.WHOLLY_DURING_OR_AFTER,
    "after": q.DateRelation.WHOLLY_AFTER,
}


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR + _WKT, parser="lalr")


def _unquoted(token: str) -> str:
    return token[1:-1].replace("''", "'") if token.startswith("'") else str(token)


def _shifted(moment: str, duration: str, sign: int) -> str:
    """Return the day that is a duration after a moment, or before it if `sign` is -1."""
    try:
        months, seconds = parse_duration(duration)
        start = datetime.fromisoformat(moment)
        year, month = divmod(12 * start.year + start.month - 1 + sign * months, 12)
        moved = start.replace(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1]))
        return (moved + timedelta(seconds=sign * seconds)).date().isoformat()
    except (ValueError, OverflowError):
        raise Refused(Fault.BAD_TERM, f"{moment} and {duration} do not make a period") from None


def _require_box(field: Field) -> None:
    if field.kind is not Kind.BOX:
        raise Refused(Fault.COMBINATION, "a spatial test needs ows:BoundingBox as its property")


@lark.v_args(inline=True)
class _QueryBuilder(lark.visitors.Transformer_NonRecursive[lark.Token, q.Query]):
    """Turns a parse tree into a query tree. Lark calls each method for the rule that has its name."""

    def __init__(self, namespaces: Namespaces) -> None:
        super().__init__()
        self._namespaces = namespaces

    def absent(self) -> q.Query:
        return q.NOTHING

    def either(self, *parts: q.Query) -> q.Query:
        return q.any_of(parts)

    def both(self, *parts: q.Query) -> q.Query:
        return q.all_of(parts)

    def negated(self, part: q.Query) -> q.Query:
        return part.part if isinstance(part, q.Not) else q.Not(part)

    def field(self, name: str) -> Field:
        return queryable(name.strip('"'), self._namespaces)

    def comparison(self, field: Field, symbol: str, value: str) -> q.Query:
        return predicates.compare(field, q.Comparison(symbol.replace("!=", "<>")), _unquoted(value))

    def like(self, field: Field, negated: Any, keyword: str, text: str, escape: str | None) -> q.Query:
        masked = predicates.pattern(_unquoted(text), escape=_unquoted(escape or "\\"))
        test = predicates.like(field, masked)
        return terms.unlike(field, test) if negated else test

    def between(self, field: Field, negated: Any, low: str, high: str) -> q.Query:
        test = predicates.between(field, _unquoted(low), _unquoted(high))
        return terms.unlike(field, test) if negated else test

    def among(self, field: Field, negated: Any, *values: str) -> q.Query:
        test = q.any_of([predicates.compare(field, q.Comparison.EQ, _unquoted(value)) for value in values])
        return terms.unlike(field, test) if negated else test

    def null(self, field: Field, negated: Any) -> q.Query:
        return q.HasValue(field.name) if negated else q.Not(q.HasValue(field.name))

    def exists(self, name: str, keyword: str) -> q.Query:
        """Test for a value. This is how a client asks about a property that the server may not have."""
        try:
            present: q.Query = q.HasValue(self.field(name).name)
        except Refused:
            present = q.NOTHING
        return present if keyword.lower() == "exists" else q.Not(present)

    def temporal(self, field: Field, when: str, first: str, second: str | None) -> q.Query:
        start, end = _unquoted(first), _unquoted(second or first)
        if start.startswith("P"):
            start = _shifted(end, start, -1)
        elif end.startswith("P"):
            end = _shifted(start, end, 1)
        return predicates.temporal(field, _WHEN[" ".join(when.lower().split())], start, end)

    def envelope(self, *edges: str) -> geometry.Region:
        """Read ENVELOPE, whose edges are in the order west, east, north, south."""
        west, east, north, south = map(terms.number, edges)
        return geometry.envelope(west, min(south, north), east, max(south, north))

    def wkt(self, text: str) -> geometry.Region:
        return geometry.from_wkt(str(text))

    def spatial(self, name: str, field: Field, place: geometry.Region) -> q.Query:
        _require_box(field)
        return geometry.spatial_test(q.ShapeRelation(name.lower()), place)

    def distance(self, name: str, field: Field, place: geometry.Region, length: str, unit: str) -> q.Query:
        _require_box(field)
        return geometry.distance_test(
            place, terms.number(length), _unquoted(unit), beyond=name.lower() == "beyond"
        )

    def bbox(self, field: Field, *operands: str) -> q.Query:
        """Read GeoTools' BBOX: west, south, east and north, unless a reference system that it names says otherwise."""
        west, south, east, north = map(terms.number, operands[:4])
        crs = geometry.crs_named(_unquoted(operands[4] or "CRS84"))
        edges = (south, west, north, east) if crs.northing_first else (west, south, east, north)
        return self.spatial("intersects", field, geometry.envelope(*edges, crs))


def _without_absent(tree: lark.Tree[lark.Token], namespaces: Namespaces) -> lark.Tree[lark.Token]:
    """Make the tests of a property that we lack false, if the query asks whether it exists (10.8.4.11.4)."""
    asked = {str(test.children[0]).strip('"') for test in tree.find_data("exists")}
    absent = {name for name in asked if not is_queryable(name, namespaces)}
    for test in list(tree.iter_subtrees()) if absent else ():
        fields = [child for child in test.children if isinstance(child, lark.Tree) and child.data == "field"]
        if any(str(field.children[0]).strip('"') in absent for field in fields):
            test.set("absent", [])
    return tree


def _depth(text: str) -> int:
    """Return how deep the brackets nest, leaving out those in strings."""
    brackets = re.findall("[()]", re.sub("'[^']*'", "", text))
    return max(accumulate(1 if each == "(" else -1 for each in brackets), default=0)


def syntax_problem(text: str, error: lark.UnexpectedInput) -> str:
    """Say where the parser stopped."""
    at_end = isinstance(error, lark.UnexpectedToken) and error.token.type == "$END"
    rest = text[error.pos_in_stream or 0 :]
    if at_end or not rest:
        return "it ends too soon"
    return f"unexpected {rest[:30]!r}"


def read_text(text: str, namespaces: Namespaces) -> q.Query:
    """Read CQL_TEXT as a query tree. `namespaces` are those that the request declares."""
    if len(text) > limits.QUERY_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"the limit is {limits.QUERY_LENGTH} characters")
    if _depth(text) > limits.QUERY_DEPTH:
        raise Refused(Fault.TOO_MANY_OPERATORS, f"brackets may nest {limits.QUERY_DEPTH} deep")
    try:
        tree = _without_absent(_parser().parse(text), namespaces)
        return terms.checked(_QueryBuilder(namespaces).transform(tree))
    except lark.exceptions.VisitError as error:
        raise error.orig_exc from None
    except lark.UnexpectedInput as error:
        raise Refused(Fault.QUERY_SYNTAX, syntax_problem(text, error)) from None
