"""How a store answers the tests that its word index cannot settle alone: proximity, Like, text order and polygons.

The plan is the same in every store. The word index narrows the records down to a few candidates, and their text
is then checked. A store supplies only the steps, as a TextIndex.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Protocol, TypeVar

from z3950d.catalogue import shapes
from z3950d.catalogue.matching import in_each_part, is_near, value_test, words_needed
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind

#: A set of records, in whatever form a store keeps one.
RecordSet = TypeVar("RecordSet")
#: Says whether a field that has these values passes.
ValuesTest = Callable[[Sequence[str]], bool]


class TextIndex(Protocol[RecordSet]):
    """The steps of a plan."""

    def matching(self, query: q.Query) -> RecordSet:
        """Return the records that match a query."""

    def union(self, sets: Sequence[RecordSet]) -> RecordSet:
        """Return the records that are in any of one or more sets."""

    def check_identifiers(self, test: ValuesTest) -> RecordSet:
        """Return the records whose identifier passes."""

    def check_dates(self, field: str, test: ValuesTest) -> RecordSet:
        """Return the records that have a date which passes, when it is written as `written_date` writes it."""

    def check_listed_values(self, candidates: q.Query, field: str, test: ValuesTest) -> RecordSet:
        """Return the candidates that have a value of a listed field which passes. Each value is tested once."""

    def check_text(self, candidates: q.Query, field: str, test: ValuesTest) -> RecordSet:
        """Return the candidates whose text in a field passes."""


def match_near(index: TextIndex[RecordSet], near: q.Near) -> RecordSet:
    """Return the records in which two phrases stand at the right distance, within one value."""
    found = []
    for field in FIELDS[near.left.field].parts or [near.left.field]:
        both = q.And((q.Phrase(field, near.left.words), q.Phrase(field, near.right.words)))
        found.append(index.check_text(both, field, partial(is_near, near=near)))
    return index.union(found)


def match_polygons(index: TextIndex[RecordSet], test: q.ShapeTest) -> RecordSet:
    """Return the records whose polygons pass a test, and those with none whose boxes do."""
    has_polygons = q.HasValue("polygons")
    by_boxes = q.And((replace(test, by_polygons=False), q.Not(has_polygons)))
    return index.union(
        [index.check_text(has_polygons, shapes.OUTLINE, shapes.outline_test(test)), index.matching(by_boxes)]
    )


def match_whole_values(index: TextIndex[RecordSet], query: q.Like | q.TextOrder) -> RecordSet:
    """Return the records that have a whole value which passes the test."""
    field = FIELDS[query.field]
    if field.parts:
        return index.matching(in_each_part(query))
    test = value_test(query)
    if field.kind is Kind.ID:
        return index.check_identifiers(test)
    if field.kind is Kind.DATE:
        return index.check_dates(field.name, test)

    check = index.check_listed_values if field.listed else index.check_text
    candidates, is_exact = words_needed(query)
    try:
        return index.matching(candidates) if is_exact else check(candidates, field.name, test)
    except Refused as error:
        if error.fault is not Fault.MASK_TOO_WIDE:
            raise
    # The pattern's words stand for too many others to look up, so every record that has the field is checked.
    return check(q.HasValue(field.name), field.name, test)
