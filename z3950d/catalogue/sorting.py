"""What sort keys mean, for every kind of catalogue."""

from collections.abc import Sequence
from typing import Any

from z3950d.model import limits
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.period import parse_period
from z3950d.model.query import RELEVANCE, SortKey
from z3950d.model.record import Record
from z3950d.model.words import key as folded


def check_keys(keys: Sequence[SortKey]) -> None:
    if len(keys) > limits.SORT_KEYS:
        raise Refused(Fault.TOO_MANY_SORT_KEYS, str(limits.SORT_KEYS))
    for key in keys:
        if key.field != RELEVANCE and not FIELDS[key.field].sortable:
            raise Refused(Fault.SORT_KEY, key.field)


def stand_in_number(key: SortKey) -> float:
    """The stand-in for a missing date or number."""
    if key.missing != "value":
        return 0
    try:
        return (
            parse_period(key.stand_in).first if FIELDS[key.field].kind is Kind.DATE else float(key.stand_in)
        )
    except ValueError:
        raise Refused(
            Fault.SORT_MODIFIER, f"{key.stand_in!r} cannot stand in for a missing {key.field}"
        ) from None


def _sort_value(record: Record, key: SortKey) -> Any:
    field = FIELDS[key.field]
    if field.kind is Kind.ID:
        return record.id
    if field.kind is Kind.NUMBER:
        return next(iter(record.numbers_in(field.name)), None)
    if field.kind is Kind.DATE:
        periods = record.periods_in(field.name)
        if field.name == "enddate":
            return max((period.last for period in periods), default=None)
        return min((period.first for period in periods), default=None)
    text = record.first(field.name)
    return (text if key.case_sensitive else folded(text)) if text else None


def compare_records(one: Record, other: Record, keys: Sequence[SortKey]) -> int:
    """Negative if `one` comes first. Missing values come last, and ties go by identifier."""
    for key in (*keys, SortKey("catid")):
        first, second = _sort_value(one, key), _sort_value(other, key)
        if first is None or second is None:
            if first is not second:
                return 1 if first is None else -1
        elif first != second:
            return -1 if (first < second) != key.descending else 1
    return 0
