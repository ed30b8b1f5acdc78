"""Windows on a term list, for the protocols that scan."""

from itertools import groupby

from z3950d.catalogue.interface import Catalogue, Term, TermList
from z3950d.model.budget import Budget
from z3950d.model.fields import Field, Kind
from z3950d.model.query import Phrase
from z3950d.model.words import EDGE, key


def _scan(
    catalogue: Catalogue, field: Field, start: str, before: int, onward: int, whole: bool, budget: Budget
) -> TermList:
    """List a field's terms. The whole values of a compound field are merged from its parts' lists."""
    if not (whole and field.parts and field.has_headings):
        return catalogue.scan(field.name, start, before, onward, whole=whole, budget=budget)
    lists = [catalogue.scan(part, start, before, onward, whole=True, budget=budget) for part in field.parts]

    def merged(same: list[Term]) -> Term:
        if len(same) == 1:
            return same[0]
        # One record may have the value in several parts, so the counts cannot be added.
        heading = Phrase(field.name, (EDGE, *same[0].key.split(), EDGE))
        return same[0]._replace(records=catalogue.search(heading, budget).count)

    def by_key(terms: list[Term]) -> list[list[Term]]:
        return [list(same) for _, same in groupby(sorted(terms), lambda term: term.key)]

    earlier = by_key([term for each in lists for term in each.before])
    later = by_key([term for each in lists for term in each.onward])
    return TermList(
        list(map(merged, earlier[max(len(earlier) - before, 0) :])), list(map(merged, later[:onward]))
    )


def scan_window(
    catalogue: Catalogue, field: Field, start: str, position: int, count: int, whole: bool, budget: Budget
) -> TermList:
    """Return `count` terms, among which `start` is at `position`. At 0 it is just before the first."""
    if position:
        before = position - 1
        return _scan(catalogue, field, start, before, count - before, whole, budget)
    # One more is asked for, since the starting term is left out if the list has it.
    listed = _scan(catalogue, field, start, 0, count + 1, whole, budget)
    starting = start if field.kind is Kind.ID else key(start)
    return TermList([], [term for term in listed.onward if term.key != starting][:count])
