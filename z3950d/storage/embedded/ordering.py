"""Sort keys as columns."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np

from z3950d.catalogue.sorting import check_keys, stand_in_number
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.query import RELEVANCE, SortKey
from z3950d.model.words import key as folded
from z3950d.storage.embedded.arrays import Array
from z3950d.storage.embedded.snapshot import Snapshot


def _values(snapshot: Snapshot, key: SortKey) -> tuple[Array, float]:
    """A number for every row, NaN where it has no value, and the number for the key's stand-in."""
    kind = FIELDS[key.field].kind
    column = np.full(snapshot.size, np.nan)
    if kind is Kind.ID:
        return snapshot.id_ranks().astype(np.float64), 0
    if kind is Kind.DATE:
        rows, first, last = snapshot.periods(key.field)
        if key.field == "enddate":
            np.fmax.at(column, rows, last.astype(np.float64))
        else:
            np.fmin.at(column, rows, first.astype(np.float64))
        return column, stand_in_number(key)
    if kind is Kind.NUMBER:
        rows, values = snapshot.numbers(key.field)
        stand_in = stand_in_number(key)
    else:
        texts, rows, values = snapshot.sortable(key.field, "values" if key.case_sensitive else "keys")
        text = key.stand_in if key.case_sensitive else folded(key.stand_in)
        position = bisect_left(texts, text)
        stand_in = position if texts[position : position + 1] == [text] else position - 0.5
    firsts = np.flatnonzero(np.diff(rows, prepend=-1))  # A record sorts by the first of its values.
    column[rows[firsts]] = values[firsts]
    return column, stand_in


def sort_order(
    snapshot: Snapshot, rows: Array, scores: Array, keys: Sequence[SortKey], budget: Budget
) -> Array:
    """Indexes into `rows`, in the order of the keys and then of the identifiers."""
    check_keys(keys)
    columns = [snapshot.id_ranks()[rows]]
    wanted = np.ones(len(rows), np.bool_)
    for key in reversed(keys):
        budget.check()
        if key.field == RELEVANCE:
            columns.append(-scores if key.descending else scores)
            continue
        column, stand_in = _values(snapshot, key)
        column = column[rows]
        missing = np.isnan(column)
        if key.missing == "abort" and missing.any():
            raise Refused(Fault.SORT_VALUE_MISSING, key.field)
        if key.missing == "omit":
            wanted &= ~missing
        column[missing] = {"low": -np.inf, "high": np.inf, "value": stand_in}.get(key.missing, np.nan)
        columns.append(-column if key.descending else column)  # numpy sorts NaN last, either way.
    budget.check()
    order = np.lexsort(columns)
    chosen: Array = order[wanted[order]]
    return chosen
