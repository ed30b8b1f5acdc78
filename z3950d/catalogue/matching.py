"""The parts of a query's meaning that every kind of catalogue shares."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from z3950d.model import query as q
from z3950d.model.fields import FIELDS
from z3950d.model.period import Date
from z3950d.model.query import Like, Near, Phrase, TextOrder
from z3950d.model.words import EDGE, MANY, ONE, fold, is_masked, loose, mask_pattern, mask_runs, token_lines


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


def is_near(values: Sequence[str], near: Near) -> bool:
    """The distance runs from the last word of one phrase to the first of the other."""
    tokens = token_lines([values]).decode().split()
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


def in_each_part(test: Phrase | Like | TextOrder) -> q.Query:
    """A test on a compound field."""
    return q.Or(tuple(replace(test, field=part) for part in FIELDS[test.field].parts))


def _runs(pattern: str) -> list[str]:
    """The literal texts between a pattern's masks, any of which may be empty."""
    runs = [""]
    for token in re.findall(r"\\.|.", pattern, re.DOTALL):
        if token in (MANY, ONE):
            runs.append("")
        else:
            runs[-1] += token[-1]
    return runs


def words_needed(test: Like | TextOrder) -> tuple[q.Query, bool]:
    """What the word index can tell of a test on whole values, and whether that settles it."""
    if isinstance(test, TextOrder):
        return q.HasValue(test.field), False
    needed = list(dict.fromkeys(f"{MANY} {MANY}".join(map(fold, _runs(test.pattern))).split()))
    plain = r"\*?[a-z0-9]+\*?" if test.field == "any" else r"\*[a-z0-9]+\*"
    if not test.match_case and re.fullmatch(plain, mask := test.pattern.lower()):
        return Phrase(test.field, (mask,)), True
    # Part of a word that is this short is in nearly every record.
    useful = [word for word in needed if MANY not in word or len(word.strip(MANY)) > 2][:20]
    tests = [Phrase(test.field, (word,)) for word in useful]
    return q.all_of(tests or [q.HasValue(test.field)]), not test.pattern.strip(MANY) and bool(test.pattern)


def _in_any(pattern: str) -> Callable[[str], object]:
    """Any's values stand one to a line. Each run between two stars is matched once, as in mask_pattern."""
    runs = mask_runs(pattern, "\\")
    runs[0] = runs[0] and rf"(?:(?<![^\W_])|(?![^\W_])){runs[0]}"
    runs[-1] += runs[-1] and r"(?:(?![^\W_])|(?<![^\W_]))"
    return re.compile("".join(f"(?>.*?{run})" for run in runs if run), re.DOTALL).match


def value_test(test: Like | TextOrder) -> Callable[[Sequence[str]], bool]:
    """Tells whether a field with these values passes."""
    form: Callable[[str], str] = str if test.match_case else loose
    if isinstance(test, TextOrder):
        compare, text = test.comparison.test, form(test.text)
        return lambda values: any(compare(form(value), text) for value in values)
    pattern = form(" ".join(test.pattern.split()))
    if test.field == "any":
        found = _in_any(pattern)
        return lambda values: bool(found(form("\n".join([" ".join(value.split()) for value in values]))))
    matches = mask_pattern(pattern, "\\").fullmatch
    return lambda values: any(matches(form(" ".join(value.split()))) for value in values)


def written_date(first: int, last: int) -> str:
    """The start of a period, from its first and last days, as precisely as it was given."""
    year, month, day = Date.of(first)
    return next(
        (date for date in (Date(year), Date(year, month)) if (date.first, date.last) == (first, last)),
        Date(year, month, day),
    ).iso()
