"""The query tree into which every protocol turns its requests. Each test reads: record RELATION value."""

import dataclasses
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from typing import Any, Literal, NamedTuple, Protocol

from z3950d.model.box import Box
from z3950d.model.period import Period


class Comparison(Enum):
    """How a record's value must compare with the query's."""

    LT = "<"
    LE = "<="
    EQ = "="
    GE = ">="
    GT = ">"
    NE = "<>"

    @property
    def test(self) -> Callable[[Any, Any], Any]:
        """The function that makes this comparison."""
        function: Callable[[Any, Any], Any] = getattr(operator, self.name.lower())
        return function


class BoxRelation(Enum):
    """How a record's boxes must lie against the query's box.

    Edges count. A record overlaps, encloses or equals if one of its boxes does, and is within or outside only if
    all are. A record with no box has none of these relations.
    """

    EQUALS = "equals"
    OVERLAPS = "overlaps"
    WITHIN = "within"
    ENCLOSES = "encloses"
    OUTSIDE = "outside"


class ShapeRelation(Enum):
    """How a record's boxes must lie against the query's shape, as OGC Simple Features defines it."""

    EQUALS = "equals"
    DISJOINT = "disjoint"
    INTERSECTS = "intersects"
    TOUCHES = "touches"
    CROSSES = "crosses"
    WITHIN = "within"
    CONTAINS = "contains"
    OVERLAPS = "overlaps"


class DateRelation(Enum):
    """How a record's periods must lie against the query's period.

    The first five hold when any part of one of the record's periods qualifies, the next five when all of one period
    does. A record is OUTSIDE when it has periods and none is DURING.
    """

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
    """Matches folded words next to each other in one value. A word may hold masks, and EDGE anchors an end."""

    field: str
    words: tuple[str, ...]
    #: The text that the words were taken from, if it is not ASCII. Other servers may not fold it as we do.
    typed: str = dataclasses.field(default="", compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Near:
    """Matches two phrases in one value of one field. Neighbouring words are at distance 1."""

    left: Phrase
    right: Phrase
    comparison: Comparison
    distance: int
    ordered: bool


@dataclass(frozen=True, slots=True)
class Like:
    """Matches one whole value, punctuation and all. In the pattern * and ? are masks and a backslash escapes.

    Any is one long text, so there a pattern may start and end at any word's edge.
    """

    field: str
    pattern: str
    #: Otherwise case and accents are ignored.
    match_case: bool = False
    #: The client wrote it as a pattern, and not as a test of equality. That makes no difference to what it matches.
    is_written_as_pattern: bool = dataclasses.field(default=False, compare=False)
    #: Accents count even though case does not.
    match_accents: bool = False


@dataclass(frozen=True, slots=True)
class TextOrder:
    """Matches by comparing one whole value with a text, character by character."""

    field: str
    comparison: Comparison
    text: str
    match_case: bool = False
    match_accents: bool = False


@dataclass(frozen=True, slots=True)
class HasId:
    """Matches the identifier, exactly. If `masked`, * and ? are masks and a backslash escapes."""

    id: str
    masked: bool = False
    #: A compound field takes in other identifiers than the record's own.
    field: str = "catid"


@dataclass(frozen=True, slots=True)
class HasValue:
    """Matches a record that has any value in a field."""

    field: str


@dataclass(frozen=True, slots=True)
class BoxTest:
    """Matches a record by how its boxes lie against a box."""

    relation: BoxRelation
    box: Box


@dataclass(frozen=True, slots=True)
class ShapeTest:
    """Matches a record by how its boxes lie against a geometry.

    As in BoxTest, a record is within or disjoint if all its boxes are, and otherwise one box will do.
    """

    relation: ShapeRelation
    #: In WGS 84 longitude and latitude.
    wkb: bytes
    #: A record that has bounding polygons is judged by those, and not by its boxes.
    by_polygons: bool = False


@dataclass(frozen=True, slots=True)
class DateTest:
    """Matches a record by how the periods in a date field lie against a period."""

    field: str
    relation: DateRelation
    period: Period


@dataclass(frozen=True, slots=True)
class NumberTest:
    """Matches a record by comparing the values of a number field with a number."""

    field: str
    comparison: Comparison
    value: float


@dataclass(frozen=True, slots=True)
class Similar:
    """Matches a phrase whose words may have other endings, or if it is `fuzzy` a slip of a letter or two."""

    phrase: Phrase
    fuzzy: bool = False


class Preferred(NamedTuple):
    """Something whose presence makes a record a better hit."""

    #: Each is one or more neighbouring words. They all count as one term.
    forms: tuple[tuple[str, ...], ...]
    #: What an occurrence counts for in each field.
    weights: tuple[tuple[str, float], ...]
    boost: float = 1


@dataclass(frozen=True, slots=True)
class Preference:
    """Matches every record. As a part of the outermost And, it alone gives the hits their scores for text."""

    terms: tuple[Preferred, ...]


class ResultSet(Protocol):
    """As much of an earlier search's hits as a query needs to know."""

    @property
    def databases(self) -> tuple[str, ...]:
        """The names of the databases that were searched."""


@dataclass(frozen=True, slots=True)
class InSet:
    """Matches the hits of an earlier search."""

    hits: ResultSet


@dataclass(frozen=True, slots=True)
class And:
    """Matches what all its parts match. With no parts, that is every record."""

    parts: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Or:
    """Matches what any of its parts matches. With no parts, that is nothing."""

    parts: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Not:
    """Matches every record that its part does not: the plain complement."""

    part: "Query"


Test = Phrase | Near | Like | TextOrder | HasId | HasValue | BoxTest | ShapeTest | DateTest | NumberTest
Query = Test | Similar | Preference | InSet | And | Or | Not

EVERYTHING = And(())
NOTHING = Or(())


def _joined(kind: type[And] | type[Or], parts: Iterable[Query]) -> Query:
    flat = tuple(leaf for part in parts for leaf in (part.parts if isinstance(part, kind) else (part,)))
    return flat[0] if len(flat) == 1 else kind(flat)


def all_of(parts: Iterable[Query]) -> Query:
    """Join queries with And, flattened, so that one question has one tree however it was bracketed."""
    return _joined(And, parts)


def any_of(parts: Iterable[Query]) -> Query:
    """Join queries with Or, flattened as in `all_of`."""
    return _joined(Or, parts)


def leaves(query: Query, *, negated: bool = True) -> Iterator[Query]:
    """Yield the tests in a query. With `negated` false, those under a Not are left out."""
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
    """Return the query with each of its tests passed through `change`."""
    if isinstance(query, And | Or):
        return type(query)(tuple([rewritten(part, change) for part in query.parts]))
    return Not(rewritten(query.part, change)) if isinstance(query, Not) else change(query)


def without_preference(query: Query) -> tuple[Query, Preference | None]:
    """Return what a query matches by, and apart from that its Preference, if it has one."""
    parts = query.parts if isinstance(query, And) else (query,)
    preference = next((part for part in parts if isinstance(part, Preference)), None)
    return (all_of(part for part in parts if part is not preference) if preference else query), preference


def describe(query: Query, room: int = 200) -> str:
    """Return a short form of a query for the log. `room` shrinks at each level, and so limits the depth."""
    match query:
        case And(parts) | Or(parts):
            if not parts:
                return "everything" if isinstance(query, And) else "nothing"
            shown = [describe(part, room // 2) for part in parts[:6]] if room > 10 else []
            if len(shown) < len(parts):
                shown.append("...")
            joiner = " and " if isinstance(query, And) else " or "
            return f"({joiner.join(shown)})"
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
    """A field to sort by, and how."""

    field: str
    descending: bool = False
    case_sensitive: bool = False
    #: Where records with no value go: at the end, as if lowest or highest, as if they had `stand_in`,
    #: out of the result, or nowhere because the sort fails.
    missing: Literal["last", "low", "high", "value", "omit", "abort"] = "last"
    stand_in: str = ""


class Search(NamedTuple):
    """What to look for, and the order in which to give it."""

    query: Query
    sort: tuple[SortKey, ...] = ()
