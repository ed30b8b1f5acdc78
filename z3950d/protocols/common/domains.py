"""The values that a field has in a database."""

from z3950d.catalogue.interface import Catalogue, MissingRecord
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.fields import Field, Kind
from z3950d.model.record import Record

MOST_VALUES = 10_000
MOST_PROPERTIES = 100
_ORDERED_KINDS = (Kind.DATE, Kind.NUMBER)


def _sort_value(record: Record, field: Field) -> str:
    """Return a record's first number in a field, or else its earliest date."""
    if numbers := record.numbers_in(field.name):
        return f"{numbers[0]:.12g}"
    return min(date for period in record.periods_in(field.name) for date in period.dates).iso()


def range_of(catalogue: Catalogue, field: Field, budget: Budget) -> tuple[str, str] | None:
    """Return the least and greatest values of a date or number field, if any record has one."""
    ends = []
    for descending in (False, True) if field.kind in _ORDERED_KINDS else ():
        hits = catalogue.search(q.HasValue(field.name), budget, [q.SortKey(field.name, descending)])
        ends += [
            _sort_value(each.record, field)
            for each in hits.fetch(0, 1)
            if not isinstance(each, MissingRecord)
        ]
    return (ends[0], ends[-1]) if ends else None


def values_of(catalogue: Catalogue, field: Field, budget: Budget) -> list[str]:
    """Return the first values of a field of names or keywords. Free text and boxes have no domain to speak of."""
    if field.kind in _ORDERED_KINDS or not field.sortable:
        return []
    return [
        term.display
        for term in catalogue.scan(field.name, "", 0, MOST_VALUES, whole=True, budget=budget).onward
    ]
