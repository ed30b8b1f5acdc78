"""What sort keys mean, for every kind of catalogue.

`sort_rules` turns a request's keys into rules that leave nothing to interpret. Each store then applies the rules in
its own way. Records that the rules cannot tell apart go by identifier.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from z3950d.model import limits
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.period import parse_period
from z3950d.model.query import RELEVANCE, SortKey
from z3950d.model.record import Record
from z3950d.model.words import key as folded


class SortValue(Enum):
    """Which value stands for a record, since it may have several in one field."""

    SCORE = auto()
    IDENTIFIER = auto()
    #: The first text, as it is written.
    FIRST_TEXT = auto()
    #: The first text, without case, accents and punctuation.
    FIRST_TEXT_FOLDED = auto()
    FIRST_NUMBER = auto()
    #: The first day of the period that starts earliest.
    EARLIEST_DAY = auto()
    #: The last day of the period that ends latest.
    LATEST_DAY = auto()


@dataclass(frozen=True)
class SortRule:
    """How to order records by one field."""

    field: str
    value: SortValue
    descending: bool = False
    #: What a record with no value is taken to have, in the same form as the values.
    stand_in: str | float | None = None
    #: Records with no value come first. Otherwise they come last, in either direction.
    missing_first: bool = False
    #: Records with no value are left out of the result.
    omit_missing: bool = False
    #: The sort fails if a record has no value.
    refuse_missing: bool = False


def _value_for(key: SortKey) -> SortValue:
    field = FIELDS[key.field]
    if not field.sortable:
        raise Refused(Fault.SORT_KEY, key.field)
    if field.kind is Kind.ID:
        return SortValue.IDENTIFIER
    if field.kind is Kind.NUMBER:
        return SortValue.FIRST_NUMBER
    if field.kind is Kind.DATE:
        return SortValue.LATEST_DAY if field.name in ("enddate", "latest") else SortValue.EARLIEST_DAY
    return SortValue.FIRST_TEXT if key.case_sensitive else SortValue.FIRST_TEXT_FOLDED


def _stand_in(key: SortKey, value: SortValue) -> str | float:
    if value in (SortValue.FIRST_TEXT, SortValue.IDENTIFIER):
        return key.stand_in
    if value is SortValue.FIRST_TEXT_FOLDED:
        return folded(key.stand_in)
    try:
        if value is SortValue.FIRST_NUMBER:
            return float(key.stand_in)
        return float(parse_period(key.stand_in).first)
    except ValueError:
        detail = f"{key.stand_in!r} cannot stand in for a missing {key.field}"
        raise Refused(Fault.SORT_MISSING_ACTION, detail) from None


def _rule(key: SortKey) -> SortRule:
    if key.field == RELEVANCE:
        return SortRule(RELEVANCE, SortValue.SCORE, key.descending)
    value = _value_for(key)
    return SortRule(
        key.field,
        value,
        key.descending,
        stand_in=_stand_in(key, value) if key.missing == "value" else None,
        missing_first=key.missing == ("high" if key.descending else "low"),
        omit_missing=key.missing == "omit",
        refuse_missing=key.missing == "abort",
    )


def sort_rules(keys: Sequence[SortKey]) -> list[SortRule]:
    """Return the rule for each key. Raises Refused if the keys cannot be sorted on."""
    if len(keys) > limits.SORT_KEYS:
        raise Refused(Fault.TOO_MANY_SORT_KEYS, str(limits.SORT_KEYS))
    return [_rule(key) for key in keys]


def _value_of(record: Record, rule: SortRule) -> str | float | None:
    match rule.value:
        case SortValue.IDENTIFIER:
            return record.id
        case SortValue.FIRST_NUMBER:
            return next(iter(record.numbers_in(rule.field)), None)
        case SortValue.EARLIEST_DAY:
            return min((period.first for period in record.periods_in(rule.field)), default=None)
        case SortValue.LATEST_DAY:
            return max((period.last for period in record.periods_in(rule.field)), default=None)
    text = record.first(rule.field)
    if not text:
        return None
    return text if rule.value is SortValue.FIRST_TEXT else folded(text)


_BY_IDENTIFIER = SortRule("catid", SortValue.IDENTIFIER)


def compare_records(one: Record, other: Record, rules: Sequence[SortRule], *, break_ties: bool = True) -> int:
    """Return -1 if `one` comes first, 1 if `other` does, and 0 if they have the same values and identifier.

    This is for a gateway, which has no scores and always puts records with no value last.
    """
    for rule in (*rules, _BY_IDENTIFIER) if break_ties else rules:
        first, second = _value_of(one, rule), _value_of(other, rule)
        if first == second:
            continue
        if first is None:
            return 1
        if second is None:
            return -1
        is_lower = first < second  # type: ignore[operator]  # One rule gives values of one type.
        return -1 if is_lower != rule.descending else 1
    return 0
