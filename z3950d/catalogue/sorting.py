"""What sort keys mean, for every kind of catalogue."""

from collections.abc import Sequence

from z3950d.model import limits
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.period import parse_period
from z3950d.model.query import RELEVANCE, SortKey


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
