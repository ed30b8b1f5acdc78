"""Search terms as every language means them, so that one question gives one tree in any of them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from z3950d.model import dcmi, limits
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import STANDARD_NUMBERS, Field, Kind
from z3950d.model.period import AmbiguousDate, Period, parse_period
from z3950d.model.words import EDGE, MANY, ONE, as_written, fold, is_unspaced, split_run

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)
_LONGEST_NUMBER = 60
#: Coordinates are written to seven decimal places.
_PRECISION = 0.51e-7
#: A distance must fit in a signed 32-bit integer.
_DISTANCE_LIMIT = 2**31
#: A query may have this many times as many words as tests.
_WORDS_PER_TERM = 4


def escaped(text: str) -> str:
    """Return literal text as a pattern, in which * and ? are masks and a backslash makes what follows literal."""
    return re.sub(r"([*?\\^])", r"\\\1", text)


def pieces(pattern: str) -> list[str]:
    """Split a pattern into its masks, escaped characters and runs of plain text."""
    if len(pattern) > limits.TERM_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"a term has over {limits.TERM_LENGTH} characters")
    return re.findall(r"\\.|[*?]|[^*?\\]+|\\", pattern, re.DOTALL)


def _unescaped(piece: str) -> str:
    return piece[-1] if piece[0] == "\\" else piece


def literal(pattern: str) -> str:
    """Return a pattern as plain text, without its escaping backslashes."""
    return "".join(map(_unescaped, pieces(pattern)))


def word_groups(pattern: str) -> list[list[str]]:
    """Return a pattern's runs of letters, digits and masks, folded. A pattern with none is refused.

    A run is one word, or several that stand together if its script has no spaces.
    """
    if pattern.isascii() and pattern.isalnum() and len(pattern) <= limits.TERM_LENGTH:
        return [[pattern.lower()]]
    folded = "".join(piece if piece in (MANY, ONE) else fold(_unescaped(piece)) for piece in pieces(pattern))
    if not (runs := re.sub(r"\*+", "*", folded).split()):
        raise Refused(Fault.EMPTY_TERM, f"{literal(pattern)!r} has no letters or digits")
    return list(map(split_run, runs))


def masked_words(pattern: str) -> list[str]:
    """Return a pattern's words, folded and with their masks kept. A pattern with no words is refused."""
    return [word for group in word_groups(pattern) for word in group]


def with_masks(words: Sequence[str], left: str, right: str) -> list[str]:
    """Return words with a mask, or "", before the first and after the last."""
    masked = list(words)
    masked[0] = left + masked[0].removeprefix(left)
    masked[-1] = masked[-1].removesuffix(right) + right
    return masked


def _has_gap(words: Sequence[str]) -> bool:
    """Say whether a star stands between two characters of a script with no spaces, and so for any number of words."""
    return any(
        is_unspaced(before) and before.endswith(MANY) and is_unspaced(after)
        for before, after in pairwise(words)
    )


def phrase(field: Field, words: Iterable[str], *, first: bool = False, last: bool = False) -> q.Query:
    """Return the test for words in a row. `first` and `last` anchor them to the start and end of a value."""
    words = tuple(words)
    if field.name in STANDARD_NUMBERS:
        words = ("".join(words),)
    if _has_gap(words):
        pattern = re.sub(r"\* ", MANY, as_written(words))
        return q.Like(field.name, "".join(with_masks([pattern], "" if first else MANY, "" if last else MANY)))
    if first:
        words = (EDGE, *words)
    if last:
        words = (*words, EDGE)
    if set(words) <= {MANY, EDGE} and words.count(MANY) == 1:  # A lone * matches any value.
        return q.HasValue(field.name)
    return q.Phrase(field.name, words)


def typed_as(test: q.Query, text: str) -> q.Query:
    """Return a test of words with a note of the text that they were taken from, for a gateway to pass on."""
    if text.isascii():
        return test
    return q.rewritten(test, lambda leaf: replace(leaf, typed=text) if isinstance(leaf, q.Phrase) else leaf)


def similar(test: q.Query, *, fuzzy: bool = False) -> q.Query:
    """Return a test of words, widened to their other endings or, if `fuzzy`, to the words that are spelt nearly so."""
    return q.rewritten(test, lambda leaf: q.Similar(leaf, fuzzy) if isinstance(leaf, q.Phrase) else leaf)


def identifier(pattern: str, field: str = "catid") -> q.Query:
    """Return the test for an identifier, which may hold masks and keeps its case and punctuation."""
    if not pattern.strip():
        raise Refused(Fault.EMPTY_TERM, "no identifier is given")
    masked = any(piece in (MANY, ONE) for piece in pieces(pattern))
    return q.HasId(pattern.strip() if masked else literal(pattern).strip(), masked, field)


def unlike(field: Field, test: q.Query) -> q.Query:
    """Return the test for "not equal", which a record without the field does not pass."""
    return q.all_of([q.HasValue(field.name), q.Not(test)])


def number(text: str) -> float:
    """Read a decimal number. Python's other spellings, such as "nan" and "1_0", are refused."""
    if len(text) > _LONGEST_NUMBER or not _NUMBER.fullmatch(text.strip()):
        raise Refused(Fault.BAD_TERM, f"{text!r} is not a number")
    return float(text.strip())


def box(text: str) -> Box:
    """Read GEO's coordinate string: north, west, south and east, apart by spaces or commas. DCMI's will do too."""
    if written := dcmi_box(text):
        return written
    if not is_box(text):
        raise Refused(Fault.BAD_TERM, f"{text!r} is not four numbers: north west south east")
    north, west, south, east = map(number, text.replace(",", " ").split())
    found = Box(west, south, east, north)
    if not found.is_valid:
        raise Refused(Fault.TERM_RANGE, f"{text!r} is not north west south east in degrees")
    return found


def period(text: str) -> Period:
    """Read a date or a range of dates, or refuse it with advice on how to write one."""
    try:
        return parse_period(text)
    except AmbiguousDate:
        raise Refused(Fault.BAD_TERM, f"{text!r} could be day or month first; write YYYYMMDD") from None
    except ValueError:
        raise Refused(
            Fault.BAD_TERM, f"{text!r} is not a date (YYYY, YYYYMM, YYYYMMDD) or two in order"
        ) from None


def value_test(field: Field, relation: str, text: str) -> q.Query:
    """Return a test on a box, date or number field. `relation` is a value of the enumeration for that kind."""
    if not text.strip():
        raise Refused(Fault.EMPTY_TERM, f"no value is given for {field.name}")
    if field.kind is Kind.BOX:
        return q.BoxTest(q.BoxRelation(relation), box(text))
    if field.kind is Kind.DATE:
        return q.DateTest(field.name, q.DateRelation(relation), period(text))
    return q.NumberTest(field.name, q.Comparison(relation), number(text))


def shown_number(field: str, value: float) -> q.Query:
    """Return the test for a coordinate that is equal to a value, to the precision with which we write one."""
    return q.all_of(
        [
            q.NumberTest(field, q.Comparison.GE, value - _PRECISION),
            q.NumberTest(field, q.Comparison.LE, value + _PRECISION),
        ]
    )


def is_box(text: str) -> bool:
    """Say whether a text is four numbers, and so meant as GEO's coordinate string."""
    parts = text.replace(",", " ").split()
    return len(parts) == 4 and all(_NUMBER.fullmatch(part) for part in parts)


def dcmi_box(text: str) -> Box | None:
    """Read a box or a point in DCMI's notation, or return None if the text is neither."""
    edges = dcmi.edges_in(dcmi.components(text))
    if not edges or not all(_NUMBER.fullmatch(edge) for edge in edges):
        return None
    found = Box(*map(float, edges))
    return found if found.is_valid else None


def coverage(text: str, *, whole: bool) -> q.Query:
    """Return the test for the box or the period that a dc:coverage stands for, or NOTHING if it is neither.

    With `whole`, a record must have just that box, and not only touch it.
    """
    if found := dcmi_box(text):
        if not whole:
            return q.BoxTest(q.BoxRelation.OVERLAPS, found)
        return q.all_of(map(shown_number, ("westbc", "southbc", "eastbc", "northbc"), found))
    try:
        return q.DateTest("timeperd", q.DateRelation.DURING, parse_period(text))
    except ValueError:
        return q.NOTHING


def near(left: q.Query, right: q.Query, comparison: q.Comparison, distance: int, *, ordered: bool) -> q.Query:
    """Return the test for two phrases near each other in one field. Any other operands are refused."""
    if isinstance(left, q.InSet) or isinstance(right, q.InSet):
        raise Refused(Fault.PROXIMITY_SETS)
    if not isinstance(left, q.Phrase) or not isinstance(right, q.Phrase) or left.field != right.field:
        raise Refused(Fault.PROXIMITY, "both sides must be words or phrases in one field")
    if not 0 <= distance < _DISTANCE_LIMIT:
        raise Refused(Fault.PROXIMITY_DISTANCE, "it must be 0 or more")
    return q.Near(left, right, comparison, distance, ordered)


def checked(query: q.Query) -> q.Query:
    """Return the query, having checked that it is within the limits on size."""
    tests = list(q.leaves(query))
    words = sum(len(test.words) if isinstance(test, q.Phrase) else 1 for test in tests)
    if len(tests) > limits.QUERY_TERMS or words > _WORDS_PER_TERM * limits.QUERY_TERMS:
        raise Refused(Fault.TOO_MANY_OPERATORS, f"the limit is {limits.QUERY_TERMS} terms")
    return query
