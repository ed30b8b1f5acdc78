"""The test of proximity that all stores share, against brute force for every comparison and small distance."""

from itertools import product

from tests.catalogue.brute_force import Plain, matches
from z3950d.catalogue.matching import is_near
from z3950d.model import query as q

FIELDS = [
    ["a b"],
    ["b a"],
    ["a x x b"],
    ["b x a x"],
    ["x a x b x"],
    ["x b x x a"],
    ["a", "b"],
    ["b x", "x a"],
    ["a"],
]
PAIRS = [("a", "b"), ("| a", "b |"), ("a |", "| b"), ("a x", "b"), ("x a", "b x"), ("a", "?"), ("a", "a")]


def test_every_comparison_at_every_small_distance():
    cases = product(FIELDS, PAIRS, q.Comparison, range(5), (False, True))
    for values, pair, comparison, distance, ordered in cases:
        left, right = (q.Phrase("title", tuple(words.split())) for words in pair)
        near = q.Near(left, right, comparison, distance, ordered)
        record = Plain("", {"title": [tuple(value.split()) for value in values]}, [], [], {})
        assert is_near(values, near) == matches(record, near), (values, near)
