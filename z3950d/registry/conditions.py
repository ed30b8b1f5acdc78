"""What a query asks of one object, and whether some values meet it."""

import operator
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from z3950d.catalogue.matching import value_test
from z3950d.catalogue.planning import ValuesTest
from z3950d.languages import terms
from z3950d.languages.ogc.geometry import Region
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.period import parse_period
from z3950d.registry.objects import Extent


@dataclass(frozen=True)
class ValueIn:
    """One of the values at a path is exactly one of these."""

    path: str
    values: frozenset[str]


@dataclass(frozen=True)
class ValueTest:
    """The values at a path pass a test of the query tree. The test's field is the one that records have there."""

    path: str
    test: q.Query


@dataclass(frozen=True)
class NamedBy:
    """An object of some kinds meets a condition, and has this one's identifier at a path."""

    kinds: frozenset[str]
    path: str
    condition: "RimCondition"


@dataclass(frozen=True)
class AllOf:
    """With no parts, every object meets it."""

    parts: tuple["RimCondition", ...] = ()


@dataclass(frozen=True)
class AnyOf:
    """With no parts, no object meets it."""

    parts: tuple["RimCondition", ...] = ()


@dataclass(frozen=True)
class Unless:
    """The plain complement."""

    part: "RimCondition"


RimCondition = ValueIn | ValueTest | NamedBy | AllOf | AnyOf | Unless
ALWAYS, NEVER = AllOf(), AnyOf()

_OPERATORS = {"<": operator.lt, "<=": operator.le, ">=": operator.ge, ">": operator.gt}
_SHAPE_RELATIONS = {
    q.BoxRelation.EQUALS: q.ShapeRelation.EQUALS,
    q.BoxRelation.OVERLAPS: q.ShapeRelation.INTERSECTS,
    q.BoxRelation.WITHIN: q.ShapeRelation.WITHIN,
    q.BoxRelation.ENCLOSES: q.ShapeRelation.CONTAINS,
    q.BoxRelation.OUTSIDE: q.ShapeRelation.DISJOINT,
}
#: As for records, edges count. The query's shape comes first.
_PREDICATES = {q.ShapeRelation.WITHIN: "covers", q.ShapeRelation.CONTAINS: "covered_by"}


def is_one_of(path: str, values: Iterable[str]) -> ValueIn:
    """Return the condition that a path has one of some values."""
    return ValueIn(path, frozenset(values))


def together(*parts: RimCondition) -> RimCondition:
    """Join conditions with AllOf, flattened."""
    flat = tuple(each for part in parts for each in (part.parts if isinstance(part, AllOf) else (part,)))
    return flat[0] if len(flat) == 1 else AllOf(flat)


def _number(text: str) -> float | None:
    with suppress(Refused):
        return terms.number(text)
    return None


def _order_test(test: q.TextOrder) -> ValuesTest:
    """Compare as numbers what are numbers on both sides, and all else as text."""
    as_text, number = value_test(test), _number(test.text)
    if number is None:
        return as_text

    def passes(value: str) -> bool:
        own = _number(value)
        return as_text([value]) if own is None else bool(test.comparison.test(own, number))

    return lambda values: any(map(passes, values))


def _date_test(test: q.DateTest) -> ValuesTest:
    is_outside = test.relation is q.DateRelation.OUTSIDE
    comparisons = q.DATE_TESTS[q.DateRelation.DURING if is_outside else test.relation]

    def passes(values: Sequence[str]) -> bool:
        outcomes = []
        for value in values:
            with suppress(ValueError):
                own = parse_period(value)
                outcomes.append(
                    all(
                        _OPERATORS[sign](getattr(own, end), getattr(test.period, other))
                        for end, sign, other in comparisons
                    )
                )
        return bool(outcomes) and not any(outcomes) if is_outside else any(outcomes)

    return passes


def _place_test(test: q.BoxTest | q.ShapeTest) -> ValuesTest:
    import shapely  # Imported late, since most servers never need it.

    if isinstance(test, q.BoxTest):
        relation, sought = _SHAPE_RELATIONS[test.relation], Region(test.box).geometry()
    else:
        relation, sought = test.relation, shapely.from_wkb(test.wkb)
    shapely.prepare(sought)
    predicate = getattr(shapely, _PREDICATES.get(relation, relation.value))
    enough = all if relation in (q.ShapeRelation.WITHIN, q.ShapeRelation.DISJOINT) else any

    def passes(value: str) -> bool:
        box, shape = Extent.read(value)
        return bool(predicate(sought, shapely.from_wkb(shape) if shape else Region(box).geometry()))

    return lambda values: bool(values) and enough(map(passes, values))


def tester(condition: ValueIn | ValueTest) -> ValuesTest:
    """Return a function that says whether the values at a condition's path meet it."""
    if isinstance(condition, ValueIn):
        return lambda values: not condition.values.isdisjoint(values)
    match test := condition.test:
        case q.HasValue():
            return bool
        case q.Like():
            return value_test(test)
        case q.TextOrder():
            return _order_test(test)
        case q.DateTest():
            return _date_test(test)
        case q.NumberTest():
            compare, sought = test.comparison.test, test.value
            return lambda values: any(
                each is not None and compare(each, sought) for each in map(_number, values)
            )
        case q.BoxTest() | q.ShapeTest():
            return _place_test(test)
    raise Refused(Fault.COMBINATION, f"this test of {condition.path}")
