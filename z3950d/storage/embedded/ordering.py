"""Applying sort rules to a snapshot, as columns of numbers."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.catalogue.sorting import SortRule, SortValue, sort_rules
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import SortKey
from z3950d.storage.embedded.snapshot import Snapshot


def _rank_among(texts: list[str], text: str) -> float:
    """Return a text's index in a sorted list. One that is not in the list falls between its neighbours."""
    position = bisect_left(texts, text)
    return position if texts[position : position + 1] == [text] else position - 0.5


def _column(snapshot: Snapshot, rule: SortRule) -> Array:
    """Return a number for every row, which sorts as the row's value does. NaN is no value."""
    if rule.value is SortValue.IDENTIFIER:
        return snapshot.id_ranks().astype(np.float64)
    column = np.full(snapshot.size, np.nan)
    stand_in = rule.stand_in
    if rule.value is SortValue.EARLIEST_DAY:
        rows, first_days, _ = snapshot.periods(rule.field)
        np.fmin.at(column, rows, first_days.astype(np.float64))
    elif rule.value is SortValue.LATEST_DAY:
        rows, _, last_days = snapshot.periods(rule.field)
        np.fmax.at(column, rows, last_days.astype(np.float64))
    else:
        if rule.value is SortValue.FIRST_NUMBER:
            rows, values = snapshot.numbers(rule.field)
        else:
            form = "values" if rule.value is SortValue.FIRST_TEXT else "keys"
            texts, rows, values = snapshot.sortable(rule.field, form)
            if isinstance(stand_in, str):
                stand_in = _rank_among(texts, stand_in)
        firsts = np.flatnonzero(np.diff(rows, prepend=-1))  # Where each row's values begin.
        column[rows[firsts]] = values[firsts]
    if stand_in is not None:
        column[np.isnan(column)] = stand_in
    return column


def sort_order(
    snapshot: Snapshot, rows: Array, scores: Array, keys: Sequence[SortKey], budget: Budget
) -> Array:
    """Return indexes into `rows`, in the order of the keys and then of the identifiers."""
    columns = [snapshot.id_ranks()[rows]]
    wanted = np.ones(len(rows), np.bool_)
    for rule in reversed(sort_rules(keys)):  # lexsort sorts by its last column first.
        budget.check()
        column = scores if rule.value is SortValue.SCORE else _column(snapshot, rule)[rows]
        if rule.descending:
            column = -column
        missing = np.isnan(column)  # numpy sorts these last.
        if rule.refuse_missing and missing.any():
            raise Refused(Fault.SORT_VALUE_MISSING, rule.field)
        if rule.omit_missing:
            wanted &= ~missing
        if rule.missing_first:
            column[missing] = -np.inf
        columns.append(column)
    budget.check()
    order = np.lexsort(columns)
    chosen: Array = order[wanted[order]]
    return chosen
