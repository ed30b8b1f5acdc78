"""A search looks at its budget between its steps, so that it can be stopped and can let others go first."""

import pytest

from tests.support import fgdc
from z3950d.model import query as q
from z3950d.model.budget import Budget

pytestmark = pytest.mark.parametrize("library", ["whoosh", "postgres"], indirect=True)


def fill(instance):
    for some in ("ab", "c"):
        instance.add({id: fgdc(f"Map {id}", abstract="soil soils") for id in some})


def test_each_step_of_a_search_checks_the_budget(library):
    def checks(query, keys=()):
        budget, calls = Budget(), []
        budget.give_way = calls.append
        library.catalogue().search(query, budget, keys)
        return len(calls)

    title = q.SortKey("title")
    if library.repository.engine == "postgresql":  # Where a statement that runs too long is cancelled.
        assert checks(q.HasValue("title")) == 2  # At the start, and for the test.
        assert (
            checks(q.TextOrder("abstract", q.Comparison.GT, "a")) == 4
        )  # And for the candidates and their text.
        return
    assert checks(q.EVERYTHING) == 1
    assert checks(q.EVERYTHING, [title, title]) == 1 + 2 + 1  # For each key, and before sorting.
    assert checks(q.InSet(library.catalogue().search(q.EVERYTHING))) == 2
    assert checks(q.Phrase("abstract", ("soil",))) == 1
    assert checks(q.Phrase("abstract", ("soil", "map"))) == 1 + 2  # For each segment.
    assert (
        checks(q.Phrase("abstract", ("soil*",))) == 1 + 2
    )  # For each run of a mask's words in each segment.
    assert checks(q.TextOrder("abstract", q.Comparison.GT, "a")) == 2 + 3  # For each candidate.
    assert checks(q.TextOrder("title", q.Comparison.GT, "a")) == 2 + 3  # For each different value.
