"""What a CQL2 expression means, as a query tree.

A test of a property that a record lacks is neither true nor false, and NOT leaves it so. Hence each part is translated
for the truth value that is wanted of it, and "false" asks for the property to be there.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

from z3950d.languages import terms
from z3950d.languages.cql2 import operands
from z3950d.languages.cql2.operands import Unwrapped, unwrapped, wrong_type
from z3950d.languages.cql2.syntax import Cql2Value
from z3950d.languages.ogc import geometry, predicates
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import Field, Kind
from z3950d.model.period import FOREVER, SINCE_EVER, Date, Period

#: A field, and the test that a record which has it must pass.
TestOnField = tuple[Field, q.Query]

_MIRRORED = {
    "<": ">",
    "<=": ">=",
    "=": "=",
    ">=": "<=",
    ">": "<",
    "<>": "<>",
    "within": "contains",
    "contains": "within",
}
#: Each relation as comparisons of an end of the first period with an end of the second.
_TEMPORAL = {
    "t_before": "last<first",
    "t_after": "first>last",
    "t_intersects": "first<=last last>=first",
    "t_equals": "first=first last=last",
    "t_during": "first>first last<last",
    "t_contains": "first<first last>last",
    "t_meets": "last=first",
    "t_metBy": "first=last",
    "t_starts": "first=first last<last",
    "t_startedBy": "first=first last>last",
    "t_finishes": "first>first last=last",
    "t_finishedBy": "first<first last=last",
    "t_overlaps": "first<first last>first last<last",
    "t_overlappedBy": "first>first first<last last>last",
}
_SPATIAL = {f"s_{relation.value}": relation for relation in q.ShapeRelation}


def _property_first(arguments: Sequence[Cql2Value]) -> tuple[Field, Unwrapped, Unwrapped, bool]:
    """Return the field, the operand that names it, the other operand, and whether they were the other way round."""
    left, right = map(unwrapped, arguments)
    if first := left.queryable:
        return first.field, left, right, False
    if second := right.queryable:
        return second.field, right, left, True
    operand = next(
        (each.value for each in (left, right) if isinstance(each.value, dict) and "op" in each.value), None
    )
    if operand:
        raise Refused(Fault.RELATION, f"the function or operator {operands.described(operand)}")
    raise Refused(Fault.COMBINATION, "one side of a test must be a property")


def _span_test(field: Field, end: str, symbol: str, day: int) -> q.Query:
    """Compare with a day the first day of a record's earliest period, or the last day of its latest."""
    if symbol == "=":
        return q.all_of([_span_test(field, end, each, day) for each in ("<=", ">=")])
    # Any period will do to show that the span starts before a day or ends after it. The rest is the opposite of that.
    if (symbol[0] == "<") != (end == "first"):
        opposite = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}[symbol]
        return terms.unlike(field, _span_test(field, end, opposite, day))
    if day in (SINCE_EVER, FOREVER):
        is_own_open_end = (day == SINCE_EVER) == (end == "first")
        if not is_own_open_end:
            return q.HasValue(field.name)
        if "=" not in symbol:
            return q.NOTHING
        day = -(10**14) + 101 if end == "first" else 99_998_12_31  # Beyond any date that can be written.
    relation = {
        "<": q.DateRelation.BEFORE,
        "<=": q.DateRelation.BEFORE_OR_DURING,
        ">=": q.DateRelation.DURING_OR_AFTER,
        ">": q.DateRelation.AFTER,
    }[symbol]
    return q.DateTest(field.name, relation, Period(Date.of(day), Date.of(day)))


def _compared_date(field: Field, symbol: str, value: Cql2Value) -> q.Query:
    """Compare the start of a date, which is how a record shows it."""
    day, is_later = operands.instant_in(value)
    if is_later and symbol == "=":
        return q.NOTHING
    return _span_test(
        field, "first", {"<": "<=", ">=": ">"}.get(symbol, symbol) if is_later else symbol, day.first
    )


def _with_text(named: Unwrapped, literal: Unwrapped, test: Callable[[str, bool], q.Query]) -> q.Query:
    """Make a test of a text, minding case and accents as CASEI and ACCENTI say."""
    if not isinstance(literal.value, str):
        raise wrong_type(literal.value, "a text in quotes")
    ignores_accents = "accenti" in named.functions | literal.functions
    if ignores_accents and not named.functions == literal.functions == {"casei", "accenti"}:
        raise Refused(Fault.RELATION, "ACCENTI, unless it and CASEI stand on both sides")
    text = literal.value.casefold() if "casei" in literal.functions else literal.value
    if "casei" not in named.functions:
        return test(text, True)
    made = test(text, False)
    if isinstance(made, q.Like) and text != text.casefold():  # No folded value has a capital letter.
        return q.NOTHING
    return (
        replace(made, match_accents=not ignores_accents) if isinstance(made, q.Like | q.TextOrder) else made
    )


def _comparison(symbol: str, arguments: Sequence[Cql2Value]) -> TestOnField:
    field, named, literal, is_mirrored = _property_first(arguments)
    symbol = _MIRRORED[symbol] if is_mirrored else symbol
    if symbol == "<>":
        return field, terms.unlike(field, _comparison("=", arguments)[1])
    if field.kind is Kind.BOX or field.name == "timeperd":
        raise Refused(
            Fault.COMBINATION, f"{symbol} on geometry or time; use S_INTERSECTS, T_INTERSECTS and their kin"
        )
    if field.kind is Kind.DATE:
        return field, _compared_date(field, symbol, literal.value)
    comparison = q.Comparison(symbol)
    if field.kind is Kind.NUMBER:
        return field, q.NumberTest(field.name, comparison, operands.number_in(literal.value))
    return field, _with_text(
        named,
        literal,
        lambda text, match_case: predicates.compare(field, comparison, text, match_case=match_case),
    )


def _like(arguments: Sequence[Cql2Value]) -> TestOnField:
    field, named, literal, is_mirrored = _property_first(arguments)
    if is_mirrored or field.kind not in (Kind.TEXT, Kind.ID):
        raise Refused(Fault.COMBINATION, "LIKE needs a property that is a text, and then a pattern")
    return field, _with_text(
        named,
        literal,
        lambda text, match_case: predicates.like(field, predicates.pattern(text), match_case=match_case),
    )


def _among(value: Cql2Value, members: Cql2Value, join: Callable[[list[q.Query]], q.Query]) -> TestOnField:
    if not isinstance(members, list):
        raise wrong_type(members, "a list")
    if not (queryable := unwrapped(value).queryable):
        raise wrong_type(value, "a property")
    return queryable.field, join([_comparison("=", [value, each])[1] for each in members])


def _between(value: Cql2Value, low: Cql2Value, high: Cql2Value) -> TestOnField:
    (field, above), (other, below) = _comparison(">=", [value, low]), _comparison("<=", [value, high])
    if field is not other:
        raise wrong_type(value, "a property")
    return field, q.all_of([above, below])


def _spatial(relation: q.ShapeRelation, arguments: Sequence[Cql2Value]) -> TestOnField:
    field, named, literal, is_mirrored = _property_first(arguments)
    if field.kind is not Kind.BOX:
        raise wrong_type(named.value, "the property geometry")
    if is_mirrored:
        relation = q.ShapeRelation(_MIRRORED.get(relation.value, relation.value))
    return field, geometry.spatial_test(relation, operands.region_in(literal.value))


def _temporal(operator: str, arguments: Sequence[Cql2Value]) -> TestOnField:
    field, named, literal, is_mirrored = _property_first(arguments)
    if field.kind is not Kind.DATE:
        raise wrong_type(named.value, "one of the properties time, updated and published")
    if operator == "t_disjoint":
        return field, terms.unlike(field, _temporal("t_intersects", arguments)[1])
    period, tests = operands.period_in(literal.value), []
    for written in _TEMPORAL[operator].split():
        symbol = written.strip("firstla")
        own_end, end = written.split(symbol)
        if is_mirrored:
            own_end, symbol, end = end, _MIRRORED[symbol], own_end
        tests.append(_span_test(field, own_end, symbol, getattr(period, end)))
    return field, q.all_of(tests)


def _field_test(operator: str, arguments: Sequence[Cql2Value]) -> TestOnField:
    if operator == "between" and len(arguments) == 3:
        return _between(*arguments)
    is_known = operator in (
        *_MIRRORED,
        *_SPATIAL,
        *_TEMPORAL,
        "t_disjoint",
        "like",
        "in",
        "between",
        "a_contains",
        "a_overlaps",
    )
    if not is_known or operator in ("within", "contains"):
        raise Refused(Fault.RELATION, f"the function or operator {operator[:60]!r}")
    if len(arguments) != 2 or operator == "between":
        raise Refused(Fault.QUERY_SYNTAX, f"{operator} has {len(arguments)} arguments")
    if operator in ("in", "a_overlaps", "a_contains"):
        return _among(arguments[0], arguments[1], q.all_of if operator == "a_contains" else q.any_of)
    if operator in _SPATIAL:
        return _spatial(_SPATIAL[operator], arguments)
    if operator.startswith("t_"):
        return _temporal(operator, arguments)
    return _like(arguments) if operator == "like" else _comparison(operator, arguments)


def _where(expression: Cql2Value, truth: bool) -> q.Query:
    """Return the query for the records of which an expression has this truth value."""
    if isinstance(expression, bool):
        return q.EVERYTHING if expression == truth else q.NOTHING
    operator = expression.get("op") if isinstance(expression, dict) else None
    if not isinstance(operator, str) or not isinstance(arguments := expression.get("args"), list):
        raise wrong_type(expression, "a test")
    if operator in ("and", "or"):
        if len(arguments) < 2:
            raise Refused(Fault.QUERY_SYNTAX, f"{operator} needs two arguments or more")
        join = q.all_of if (operator == "and") == truth else q.any_of
        return join([_where(each, truth) for each in arguments])
    if operator in ("not", "isNull") and len(arguments) != 1:
        raise Refused(Fault.QUERY_SYNTAX, f"{operator} takes one argument")
    if operator == "not":
        return _where(arguments[0], not truth)
    if operator == "isNull":
        if not (queryable := unwrapped(arguments[0]).queryable):
            raise wrong_type(arguments[0], "a property")
        return q.Not(q.HasValue(queryable.field.name)) if truth else q.HasValue(queryable.field.name)
    field, test = _field_test(operator, arguments)
    return test if truth else terms.unlike(field, test)


def translate(expression: Cql2Value) -> q.Query:
    """Return the query for the records of which an expression is true. Raises Refused."""
    return terms.checked(_where(expression, True))
