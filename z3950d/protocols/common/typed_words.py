"""Words that were typed into a client's search box, which QGIS and others send as one Like on AnyText."""

from collections.abc import Sequence

from z3950d.catalogue.interface import Catalogue, Hits
from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.words import MANY, ONE, words

#: How many of a query's patterns may each cost a search of their own.
_MOST_TRIED = 10


def _is_several_words(test: q.Query) -> bool:
    if not (isinstance(test, q.Like) and test.is_written_as_pattern and test.field == "any"):
        return False
    has_wildcard = any(piece in (MANY, ONE) for piece in terms.pieces(test.pattern))
    return not has_wildcard and len(_separately(test)) > 1


def _separately(test: q.Like) -> list[q.Query]:
    parts = [part.strip(",;") for part in terms.literal(test.pattern).split() if words(part)]
    return [q.Like(test.field, terms.escaped(part), test.match_case) for part in parts]


def search_loosely(catalogue: Catalogue, query: q.Query, budget: Budget, keys: Sequence[q.SortKey]) -> Hits:
    """Search. Several words with no wildcard, which no record holds as a phrase, mean all of those words."""
    typed = list(dict.fromkeys(filter(_is_several_words, q.leaves(query))))[:_MOST_TRIED]
    # A gateway that has seen a request's identifier gives it no hits again, so the trial searches go without it.
    trial = budget.forwarded(budget.forwarding._replace(request_id=""))
    unheld = [test for test in typed if not catalogue.search(test, trial).count]

    def loosened(test: q.Query) -> q.Query:
        if isinstance(test, q.Like) and test.is_written_as_pattern and test in unheld:
            return q.all_of(_separately(test))
        return test

    return catalogue.search(terms.checked(q.rewritten(query, loosened)) if unheld else query, budget, keys)
