"""The parts of a query's meaning that every kind of catalogue shares."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from z3950d.formats.codes import other_forms
from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model.fields import FIELDS, STANDARD_NUMBERS, Kind
from z3950d.model.period import SINCE_EVER, Date
from z3950d.model.query import Like, Near, Phrase, TextOrder
from z3950d.model.words import (
    EDGE,
    MANY,
    ONE,
    UNSPACED,
    fold,
    is_masked,
    is_unspaced,
    loose,
    mask_pattern,
    mask_runs,
    split_run,
    token_lines,
)

_PLAIN_WORDS = re.compile(r"\*?[a-zA-Z0-9]+(?: [a-zA-Z0-9]+)+\*?")
#: A shorter part of a word is in nearly every record, so looking it up would narrow nothing down.
_SHORTEST_USEFUL_PART = 3
#: How many of a pattern's words are looked up in the index.
_MOST_WORDS_NEEDED = 20
_WORD_EDGE = rf"(?:(?<![^\W_{UNSPACED}])|(?![^\W_{UNSPACED}]))"


def phrase_spans(tokens: Sequence[str], words: Sequence[str]) -> list[tuple[int, int]]:
    """Return the first and last word of each place where a phrase stands among a field's tokens."""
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
    # An EDGE anchors the phrase, but is not one of its words.
    first = 1 if words[0] == EDGE else 0
    last = len(words) - 2 if words[-1] == EDGE else len(words) - 1
    return [(start + first, start + last) for start in starts]


def _fitting_distances(near: Near, longest: int) -> list[tuple[int, int]]:
    """Return the ranges of distances, each from and to, that pass the comparison."""
    passes, distance = near.comparison.test, near.distance
    ranges = []
    if passes(distance - 1, distance):
        ranges.append((1, distance - 1))
    if passes(distance, distance):
        ranges.append((distance, distance))
    if passes(distance + 1, distance):
        ranges.append((distance + 1, longest))
    return ranges


def is_near(values: Sequence[str], near: Near) -> bool:
    """Say whether one of the values has two phrases at the right distance.

    The distance runs from the last word of one phrase to the first of the other.
    """
    tokens = token_lines([values]).decode().split()
    rights = phrase_spans(tokens, near.right.words)
    right_starts = [start for start, _ in rights]
    right_ends = [end for _, end in rights]
    distances = _fitting_distances(near, len(tokens))
    edges = [position for position, token in enumerate(tokens) if token == EDGE]

    def any_between(positions: list[int], origin: int, sign: int, room: int) -> bool:
        """Say whether one of the positions is at a fitting distance on this side, within the value."""
        for least, most in distances:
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


def _identifier_in(part: str, test: q.HasId) -> q.Query:
    if FIELDS[part].kind is Kind.ID:
        return replace(test, field=part)
    pattern = test.id if test.masked else terms.escaped(test.id)
    if part in STANDARD_NUMBERS:
        pattern = re.sub("[- ]", "", pattern)
    return Like(part, pattern)


def in_each_part(test: Phrase | Like | TextOrder | q.HasId) -> q.Query:
    """Turn a test on a compound field into the same test on any of its parts."""
    parts = FIELDS[test.field].parts
    if isinstance(test, q.HasId):
        return q.Or(tuple(_identifier_in(part, test) for part in parts))
    return q.Or(tuple(replace(test, field=part) for part in parts))


def _runs(pattern: str) -> list[str]:
    """Return the literal texts between a pattern's masks, any of which may be empty."""
    runs = [""]
    for token in re.findall(r"\\.|.", pattern, re.DOTALL):
        if token in (MANY, ONE):
            runs.append("")
        else:
            runs[-1] += token[-1]
    return runs


def plain_words(test: Like) -> tuple[str, ...]:
    """Return the words of a pattern that has only a space between each two and masks only at its ends, or none."""
    words = tuple(test.pattern.lower().split())
    return words if len(words) <= _MOST_WORDS_NEEDED and _PLAIN_WORDS.fullmatch(test.pattern) else ()


def words_needed(test: Like | TextOrder) -> tuple[q.Query, bool]:
    """Return a query for the records that might pass a test on whole values, and whether all of them do.

    The word index can answer that query.
    """
    if isinstance(test, TextOrder):
        return q.HasValue(test.field), False
    # The index alone settles a pattern that looks for one run of letters and digits anywhere in a value.
    mask = test.pattern.lower()
    one_word = r"\*?[a-z0-9]+\*?" if test.field == "any" else r"\*[a-z0-9]+\*"
    if not (test.match_case or test.match_accents) and re.fullmatch(one_word, mask):
        return Phrase(test.field, (mask,)), True
    plain = plain_words(test)
    if plain and all(MANY not in word or len(word) > _SHORTEST_USEFUL_PART for word in plain):
        return Phrase(test.field, plain), False  # Only what stands between the words is left to check.
    # A mask may stand for spaces, so the texts on its two sides need not be parts of one word.
    runs = f"{MANY} {MANY}".join(map(fold, _runs(test.pattern))).split()
    words = [word for run in runs for word in split_run(run)]
    needed = dict.fromkeys(word.strip(MANY) if is_unspaced(word) else word for word in words)
    useful = [word for word in needed if MANY not in word or len(word.strip(MANY)) >= _SHORTEST_USEFUL_PART]
    phrases = [Phrase(test.field, (word,)) for word in useful[:_MOST_WORDS_NEEDED]]
    matches_any_value = set(test.pattern) == {MANY}
    return q.all_of(phrases or [q.HasValue(test.field)]), matches_any_value


def _in_any(pattern: str) -> Callable[[str], object]:
    """Return a function that looks for a pattern in the text of Any.

    Any's values stand one to a line. Each run between two stars is matched once, as in mask_pattern.
    """
    runs = mask_runs(pattern, "\\")
    # Unless it starts or ends with a star, the pattern must not do so between two letters or digits.
    if runs[0]:
        runs[0] = _WORD_EDGE + runs[0]
    if runs[-1]:
        runs[-1] += _WORD_EDGE
    return re.compile("".join(f"(?>.*?{run})" for run in runs if run), re.DOTALL).match


def value_test(test: Like | TextOrder) -> Callable[[Sequence[str]], bool]:
    """Return a function that says whether a field with these values passes."""
    form: Callable[[str], str] = str if test.match_case else str.casefold if test.match_accents else loose
    if isinstance(test, TextOrder):
        compare, text = test.comparison.test, form(test.text)
        return lambda values: any(compare(form(value), text) for value in values)
    pattern = form(" ".join(test.pattern.split()))
    if test.field == "any":
        found = _in_any(pattern)
        literal = pattern[1:-1] if re.fullmatch(r"\*[^*?\\]+\*", pattern) else "\0"

        def holds(values: Sequence[str]) -> bool:
            if literal in form("\n".join(values)):  # Most do, and are spared the tidying of their spaces.
                return True
            return bool(found(form("\n".join([" ".join(value.split()) for value in values]))))

        return holds
    matches = mask_pattern(pattern, "\\").fullmatch

    def passes(values: Sequence[str]) -> bool:
        forms = [each for value in values for each in (value, *other_forms(test.field, value))]
        return any(matches(form(" ".join(each.split()))) for each in forms)

    return passes


def written_date(first: int, last: int) -> str:
    """Write the start of a period, from its first and last days, as precisely as it was given."""
    if first == SINCE_EVER:
        return ".."
    year, month, day = Date.of(first)
    for date in (Date(year), Date(year, month)):
        if (date.first, date.last) == (first, last):
            return date.iso()
    return Date(year, month, day).iso()
