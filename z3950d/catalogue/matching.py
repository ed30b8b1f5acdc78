"""The parts of a query's meaning that every kind of catalogue shares."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import Any

from z3950d.model.query import DateRelation, Near
from z3950d.model.words import EDGE, is_masked, mask_pattern

#: Each relation as tests that one period must all pass: the record's end, a comparison, the query's end.
DATE_TESTS: dict[DateRelation, list[tuple[str, str, str]]] = {
    DateRelation.BEFORE: [("first", "<", "first")],
    DateRelation.BEFORE_OR_DURING: [("first", "<=", "last")],
    DateRelation.DURING: [("first", "<=", "last"), ("last", ">=", "first")],
    DateRelation.DURING_OR_AFTER: [("last", ">=", "first")],
    DateRelation.AFTER: [("last", ">", "last")],
    DateRelation.WHOLLY_BEFORE: [("last", "<", "first")],
    DateRelation.WHOLLY_BEFORE_OR_DURING: [("last", "<=", "last")],
    DateRelation.WITHIN: [("first", ">=", "first"), ("last", "<=", "last")],
    DateRelation.WHOLLY_DURING_OR_AFTER: [("first", ">=", "first")],
    DateRelation.WHOLLY_AFTER: [("first", ">", "last")],
    DateRelation.ENCLOSES: [("first", "<=", "first"), ("last", ">=", "last")],
}


def phrase_spans(tokens: Sequence[str], words: Sequence[str]) -> list[tuple[int, int]]:
    """The first and last word of each place where a phrase stands among a field's tokens."""
    starts: Any = range(len(tokens) - len(words) + 1)
    for offset, word in enumerate(words):
        if is_masked(word):
            matches = mask_pattern(word).match
            starts = [
                start
                for start in starts
                if tokens[start + offset] != EDGE and matches(tokens[start + offset])
            ]
        else:
            starts = [start for start in starts if tokens[start + offset] == word]
    return [(start + (words[0] == EDGE), start + len(words) - 1 - (words[-1] == EDGE)) for start in starts]


def is_near(tokens: Sequence[str], near: Near) -> bool:
    """The distance runs from the last word of one phrase to the first of the other."""
    rights = phrase_spans(tokens, near.right.words)
    right_starts, right_ends = [start for start, _ in rights], [end for _, end in rights]
    edges = [position for position, token in enumerate(tokens) if token == EDGE]

    def any_between(positions: list[int], origin: int, sign: int, room: int) -> bool:
        """Whether one of the positions is at a fitting distance on this side, within the value."""
        below, above = (1, near.distance - 1), (near.distance + 1, room)
        exact = (near.distance, near.distance)
        ranges = [
            span
            for span, sample in (
                (below, near.distance - 1),
                (exact, near.distance),
                (above, near.distance + 1),
            )
            if near.comparison.test(sample, near.distance)
        ]
        for least, most in ranges:
            least, most = max(least, 1), min(most, room)
            low, high = (origin + least, origin + most) if sign > 0 else (origin - most, origin - least)
            if bisect_left(positions, low) < bisect_right(positions, high):
                return True
        return False

    for start, end in phrase_spans(tokens, near.left.words):
        after = bisect_right(edges, end)
        if any_between(right_starts, end, 1, edges[after] - end):
            return True
        if not near.ordered and any_between(right_ends, start, -1, start - edges[after - 1]):
            return True
    return False
