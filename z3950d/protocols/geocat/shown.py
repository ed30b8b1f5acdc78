"""Making a query find all that a reply shows.

GM03 demands values that other formats may lack, and has one list of parties. So a reply shows some values that are
not in the field which is searched for them.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from z3950d.catalogue.interface import Catalogue, SqlStore
from z3950d.catalogue.matching import value_test
from z3950d.formats.draft import CITED_DATES
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.fields import known_fields
from z3950d.model.period import Date, Period
from z3950d.model.record import Ref

#: For a field: another whose values are shown in the same place.
_ALSO_SHOWN = known_fields(
    {
        "pocrole": "distrole",
        "pocorg": "distorg",
        "pocper": "distper",
        "pocpos": "distpos",
        "language": "langcode",
    }
)
_HAS_NO_CITED_DATE = q.Not(q.any_of(map(q.HasValue, CITED_DATES.values())))
_FieldTest = q.Like | q.TextOrder | q.DateTest | q.HasValue


@dataclass(frozen=True)
class _Records:
    """Some records of one database, as an operand."""

    databases: tuple[str, ...]
    members: Sequence[Ref]

    @property
    def count(self) -> int:
        return len(self.members)

    def refs(self, start: int, count: int) -> list[Ref]:
        return list(self.members[start : start + count])


def _passes(day: Date, test: _FieldTest) -> bool:
    if isinstance(test, q.DateTest):
        period = Period(day, day)
        return all(
            q.Comparison(symbol).test(getattr(period, own), getattr(test.period, other))
            for own, symbol, other in q.DATE_TESTS[test.relation]
        )
    return isinstance(test, q.HasValue) or value_test(test)([day.iso()])


class ShownValues:
    """Widens queries on one stored database."""

    def __init__(self, store: SqlStore, catalogue: Catalogue, budget: Budget) -> None:
        self._store = store
        self._catalogue = catalogue
        self._budget = budget
        self._undated: dict[Date, list[Ref]] | None = None

    def _undated_by_day(self) -> dict[Date, list[Ref]]:
        """Return the records that have no metadata date, by the day of their last change, which is shown for it."""
        if self._undated is None:
            hits = self._catalogue.search(q.Not(q.HasValue("metd")), self._budget)
            refs = hits.refs(0, hits.count)
            changes = ProvenanceTable(self._store, hits.databases[0]).of([ref.id for ref in refs])
            self._undated = defaultdict(list)
            for ref in refs:
                if change := changes.get(ref.id):
                    self._undated[Date(*change.time.timetuple()[:3])].append(ref)
        return self._undated

    def _date_stamp(self, test: _FieldTest) -> q.Query:
        refs = [
            ref for day, members in self._undated_by_day().items() if _passes(day, test) for ref in members
        ]
        stated = replace(test, field="metd")
        return q.any_of([stated, q.InSet(_Records(self._catalogue.databases, refs))]) if refs else stated

    def _widened(self, test: q.Query) -> q.Query:
        if not isinstance(test, _FieldTest):
            return test
        if test.field in _ALSO_SHOWN:
            return q.any_of([test, replace(test, field=_ALSO_SHOWN[test.field])])
        if test.field == "metd":
            return self._date_stamp(test)
        if (
            test.field == "revised"
        ):  # A citation must have a date, so one with none shows the date stamp as a revision.
            return q.any_of([test, q.all_of([_HAS_NO_CITED_DATE, self._date_stamp(test)])])
        return test

    def widened(self, query: q.Query) -> q.Query:
        """Return the query with each test applied to all that a reply shows under its attribute."""
        return q.rewritten(query, self._widened)
