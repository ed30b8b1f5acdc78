"""Short ways to write the query trees and the refusals that the tests expect."""

import pytest
import shapely

from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import Refused
from z3950d.model.period import parse_period


def dated(relation, period):
    return q.DateTest("pubdate", q.DateRelation[relation], parse_period(period))


def boxed(relation, *edges):
    return q.BoxTest(q.BoxRelation[relation], Box(*edges))


def titled(pattern, match_case=True):
    return q.Like("title", pattern, match_case)


def other_than(test):
    return q.And((q.HasValue(test.field), q.Not(test)))


def outline(test):
    """A test on a shape, as its relation and its bounds to a hundredth of a degree."""
    return test.relation.value, *(round(edge, 2) for edge in shapely.from_wkb(test.wkb).bounds)


def refusal(function, *arguments, **options):
    with pytest.raises(Refused) as caught:
        function(*arguments, **options)
    return str(caught.value)
