"""What SQL-like predicates on a field mean, for Filter, OGC's text language and the geocat.ch protocol."""

import re
from itertools import pairwise

from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import Field, Kind

_DATE_RELATIONS = {
    q.Comparison.LT: q.DateRelation.BEFORE,
    q.Comparison.LE: q.DateRelation.BEFORE_OR_DURING,
    q.Comparison.EQ: q.DateRelation.DURING,
    q.Comparison.GE: q.DateRelation.DURING_OR_AFTER,
    q.Comparison.GT: q.DateRelation.AFTER,
    q.Comparison.NE: q.DateRelation.OUTSIDE,
}
_BOOLEAN_FIELDS = ("secure", "degree")
_OR_EQUAL = {q.Comparison.LT: q.Comparison.LE, q.Comparison.GT: q.Comparison.GE}


def _unsuited(field: Field, what: str) -> Refused:
    return Refused(Fault.COMBINATION, f"{what} does not apply to {field.label.lower()}")


def _splits_day(text: str, *, after: bool) -> bool:
    """Say whether a time leaves a part of its own day `after` it, or else before it.

    Dates are kept to the day, and someone who asks what changed after noon must not miss that afternoon.
    """
    time = re.search(r"[T ](\d\d:\d\d[\d:.]*)", text)
    if not time:
        return False
    is_midnight = not time[1].strip("0:.")
    return after or not is_midnight


def compare(field: Field, comparison: q.Comparison, text: str, *, match_case: bool = True) -> q.Query:
    """Return the test that compares a field with a literal, in the way that suits the field's kind."""
    text = " ".join(text.split())
    if field.kind is Kind.BOX:
        raise _unsuited(field, comparison.value)
    if field.kind is Kind.NUMBER:
        return q.NumberTest(field.name, comparison, terms.number(text))
    if field.kind is Kind.DATE:
        if _splits_day(text, after=comparison is q.Comparison.GT):
            comparison = _OR_EQUAL.get(comparison, comparison)
        return q.DateTest(field.name, _DATE_RELATIONS[comparison], terms.period(text))
    if comparison is q.Comparison.NE:
        return terms.unlike(field, compare(field, q.Comparison.EQ, text, match_case=match_case))
    if comparison is not q.Comparison.EQ:
        return q.TextOrder(field.name, comparison, text, match_case)
    if field.kind is Kind.ID and match_case:
        return q.HasId(text, field=field.name)
    if not text:
        return q.NOTHING
    if text.lower() in ("true", "false") and field.name in _BOOLEAN_FIELDS:
        text = text.lower()
    equal = q.Like(field.name, terms.escaped(text), match_case and field.name != "any")
    return q.any_of([equal, terms.coverage(text, whole=True)]) if field.name == "coverage" else equal


def between(field: Field, low: str, high: str) -> q.Query:
    """Return the test for a value from `low` to `high`, both included."""
    if field.kind is Kind.DATE:
        first, last = terms.period(low), terms.period(high)
        span = first._replace(end=last.end)
        return q.DateTest(field.name, q.DateRelation.DURING, span) if span.first <= span.last else q.NOTHING
    return q.all_of([compare(field, q.Comparison.GE, low), compare(field, q.Comparison.LE, high)])


def pattern(text: str, many: str = "%", one: str = "_", escape: str = "\\") -> str:
    """Translate a pattern that has these wildcards into the query tree's own notation."""
    marks = [mark for mark in (many, one, escape) if mark]
    if len(set(marks)) < len(marks):
        raise Refused(Fault.QUERY_SYNTAX, "the wildcards and the escape must all differ")
    meanings = {many: "*", one: "?"}
    forms = [re.escape(mark) for mark in meanings if mark]
    if escape:
        forms.insert(0, f"{re.escape(escape)}.")
    # A token is an escaped character, a wildcard, or any other character.
    tokens = re.findall("|".join([*forms, "."]), text, re.DOTALL)
    return "".join(meanings.get(token) or terms.escaped(token[-1]) for token in tokens)


def like(field: Field, masked: str, *, match_case: bool = False) -> q.Query:
    """Return the test for a value that matches a pattern in the query tree's notation."""
    if field.kind in (Kind.BOX, Kind.NUMBER):
        raise _unsuited(field, "a pattern")
    # A run of stars means the same as one.
    pairs = pairwise(["", *terms.pieces(masked.strip())])
    tidy = "".join(piece for before, piece in pairs if (before, piece) != ("*", "*"))
    return (
        q.HasValue(field.name)
        if tidy == "*"
        else q.Like(field.name, tidy, match_case, is_written_as_pattern=True)
    )


def temporal(field: Field, relation: q.DateRelation, start: str, end: str) -> q.Query:
    """Return the test of a date field against the period from `start` to `end`."""
    if field.kind is not Kind.DATE:
        raise _unsuited(field, "a test of time")
    span = terms.period(start)._replace(end=terms.period(end).end)
    if span.first > span.last:
        raise Refused(Fault.BAD_TERM, f"{start} is later than {end}")
    if relation is q.DateRelation.WHOLLY_AFTER and _splits_day(end, after=True):
        return q.DateTest(field.name, q.DateRelation.WHOLLY_DURING_OR_AFTER, terms.period(end))
    if relation is q.DateRelation.WHOLLY_BEFORE and _splits_day(start, after=False):
        return q.DateTest(field.name, q.DateRelation.WHOLLY_BEFORE_OR_DURING, terms.period(start))
    return q.DateTest(field.name, relation, span)
