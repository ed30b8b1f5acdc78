"""The query tree into which every protocol turns its requests. Each test reads: record RELATION value."""

import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from typing import Any, Literal, Protocol

from z3950d.model.box import Box
from z3950d.model.period import Period


class Comparison(Enum):
    LT = "<"
    LE = "<="
    EQ = "="
    GE = ">="
    GT = ">"
    NE = "<>"

    @property
    def test(self) -> Callable[[Any, Any], Any]:
        function: Callable[[Any, Any], Any] = getattr(operator, self.name.lower())
        return function


class BoxRelation(Enum):
    """Edges count. A record overlaps, encloses or equals if one of its boxes does, and is within or outside
    only if all are. A record with no box has none of these relations."""

    EQUALS = "equals"
    OVERLAPS = "overlaps"
    WITHIN = "within"
    ENCLOSES = "encloses"
    OUTSIDE = "outside"


class ShapeRelation(Enum):
    """As OGC Simple Features defines them."""

    EQUALS = "equals"
    DISJOINT = "disjoint"
    INTERSECTS = "intersects"
    TOUCHES = "touches"
    CROSSES = "crosses"
    WITHIN = "within"
    CONTAINS = "contains"
    OVERLAPS = "overlaps"


class DateRelation(Enum):
    """The first five hold when any part of one of the record's periods qualifies, the next five when all
    of one period does. A record is OUTSIDE when it has periods and none is DURING."""

    BEFORE = "before"
    BEFORE_OR_DURING = "before or during"
    DURING = "during"
    DURING_OR_AFTER = "during or after"
    AFTER = "after"
    WHOLLY_BEFORE = "wholly before"
    WHOLLY_BEFORE_OR_DURING = "wholly before or during"
    WITHIN = "within"
    WHOLLY_DURING_OR_AFTER = "wholly during or after"
    WHOLLY_AFTER = "wholly after"
    ENCLOSES = "encloses"
    OUTSIDE = "outside"


#: Each relation as tests that one period must all pass: the record's end, a comparison, the query's end.
DATE_TESTS: dict[DateRelation, list[tuple[str, str, str]]] = {
    DateRelation.BEFORE: [("first", "<", "first")],
    DateRelation.BEFORE_OR_DURING: [("first", "<=", "last")],
    DateRelation.DURING: [("first", "<=", "last"), ("last", ">=", "first")],
    DateRelation.DURING_OR_AFTER: [("last", ">=", "first")],
    DateRelation.AFTER: [("last", ">", "last")],
    DateRelation.WHOLLY_BEFORE: [("last", "<", "first")],
    DateRelation.WHOLLY_BEFORE_OR_DURING: [("last", "<=", "last")],
    DateRelation.WITHIN: [("first", ">=", "first"), ("last", "<=", "last")],
    DateRelation.WHOLLY_DURING_OR_AFTER: [("first", ">=", "first")],
    DateRelation.WHOLLY_AFTER: [("first", ">", "last")],
    DateRelation.ENCLOSES: [("first", "<=", "first"), ("last", ">=", "last")],
}


@dataclass(frozen=True, slots=True)
class Phrase:
    """Folded words next to each other in one value. A word may hold masks, and EDGE anchors an end."""

    field: str
    words: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Near:
    """Two phrases in one value of one field. Neighbouring words are at distance 1."""

    left: Phrase
    right: Phrase
    comparison: Comparison
    distance: int
    ordered: bool


@dataclass(frozen=True, slots=True)
class Like:
    """One whole value, punctuation and all. In the pattern * and ? are masks and a backslash escapes.

    Any is one long text, so there a pattern may start and end at any word's edge.
    """

    field: str
    pattern: str
    #: Otherwise case and accents are ignored.
    match_case: bool = False


@dataclass(frozen=True, slots=True)
class TextOrder:
    """One whole value, compared with a text character by character."""

    field: str
    comparison: Comparison
    text: str
    match_case: bool = False


@dataclass(frozen=True, slots=True)
class HasId:
    """The identifier, exactly. If `masked`, * and ? are masks and a backslash escapes."""

    id: str
    masked: bool = False


@dataclass(frozen=True, slots=True)
class HasValue:
    field: str


@dataclass(frozen=True, slots=True)
class BoxTest:
    relation: BoxRelation
    box: Box


@dataclass(frozen=True, slots=True)
class ShapeTest:
    """Like BoxTest, a record is within or disjoint if all its boxes are, and otherwise one box will do."""

    relation: ShapeRelation
    #: In WGS 84 longitude and latitude.
    wkb: bytes


@dataclass(frozen=True, slots=True)
class DateTest:
    field: str
    relation: DateRelation
    period: Period


@dataclass(frozen=True, slots=True)
class NumberTest:
    field: str
    comparison: Comparison
    value: float


class ResultSet(Protocol):
    """As much of an earlier search's hits as a query needs to know."""

    @property
    def databases(self) -> tuple[str, ...]: ...


@dataclass(frozen=True, slots=True)
class InSet:
    hits: ResultSet


@dataclass(frozen=True, slots=True)
class And:
    """With no parts, every record."""

    parts: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Or:
    parts: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Not:
    """The plain complement."""

    part: "Query"


Test = Phrase | Near | Like | TextOrder | HasId | HasValue | BoxTest | ShapeTest | DateTest | NumberTest
Query = Test | InSet | And | Or | Not

EVERYTHING, NOTHING = And(()), Or(())


def _joined(kind: type[And] | type[Or], parts: Iterable[Query]) -> Query:
    flat = tuple(leaf for part in parts for leaf in (part.parts if isinstance(part, kind) else (part,)))
    return flat[0] if len(flat) == 1 else kind(flat)


def all_of(parts: Iterable[Query]) -> Query:
    """And, flattened, so that one question has one tree however it was bracketed."""
    return _joined(And, parts)


def any_of(parts: Iterable[Query]) -> Query:
    return _joined(Or, parts)


def leaves(query: Query, *, negated: bool = True) -> Iterator[Query]:
    """The tests in a query. With `negated` false, those under a Not are left out."""
    pending = [query]
    while pending:
        node = pending.pop()
        if isinstance(node, And | Or):
            pending.extend(reversed(node.parts))
        elif not isinstance(node, Not):
            yield node
        elif negated:
            pending.append(node.part)


def rewritten(query: Query, change: Callable[[Query], Query]) -> Query:
    """The query with each of its tests passed through `change`."""
    if isinstance(query, And | Or):
        return type(query)(tuple([rewritten(part, change) for part in query.parts]))
    return Not(rewritten(query.part, change)) if isinstance(query, Not) else change(query)


def describe(query: Query, room: int = 200) -> str:
    """A short form for the log."""
    match query:
        case And(parts) | Or(parts):
            shown = [describe(part, room // 2) for part in parts[:6]] if room > 10 else []
            joiner = " and " if isinstance(query, And) else " or "
            return f"({joiner.join(shown + ['...'] * (len(shown) < len(parts)))})" if parts else "everything"
        case Not(part):
            return f"not {describe(part, room - 4) if room > 10 else '...'}"
        case Phrase(field, words):
            return f"{field}={'+'.join(words)[:100]}"
        case BoxTest(relation, box):
            return f"{relation.value} {box.west:g},{box.south:g},{box.east:g},{box.north:g}"
        case DateTest(field, relation, period):
            return f"{field} {relation.value} {period.iso()}"
        case NumberTest(field, comparison, value):
            return f"{field}{comparison.value}{value:g}"
        case HasId(id):
            return f"id={id[:100]}"
    return type(query).__name__


#: The name of the sort key that ranks the best match first when it is descending.
RELEVANCE = "relevance"


@dataclass(frozen=True, slots=True)
class SortKey:
    field: str
    descending: bool = False
    case_sensitive: bool = False
    #: Where records with no value go: at the end, as if lowest or highest, as if they had `stand_in`,
    #: out of the result, or nowhere because the sort fails.
    missing: Literal["last", "low", "high", "value", "omit", "abort"] = "last"
    stand_in: str = ""
