"""Search terms as every language means them, so that one question gives one tree in any of them."""

import re
from collections.abc import Iterable

from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import Field, Kind
from z3950d.model.period import AmbiguousDate, Period, parse_period
from z3950d.model.words import EDGE, MANY, ONE, fold

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?", re.ASCII)


def escaped(text: str) -> str:
    """Literal text as a pattern. In a pattern, * and ? are masks, and a backslash makes what follows literal."""
    return re.sub(r"([*?\\^])", r"\\\1", text)


def pieces(pattern: str) -> list[str]:
    """A pattern's masks, escaped characters and runs of plain text."""
    if len(pattern) > limits.TERM_LENGTH:
        raise Refused(Fault.QUERY_TOO_LONG, f"a term has over {limits.TERM_LENGTH} characters")
    return re.findall(r"\\.|[*?]|[^*?\\]+|\\", pattern, re.DOTALL)


def literal(pattern: str) -> str:
    return "".join(piece[-1] if piece[0] == "\\" else piece for piece in pieces(pattern))


def masked_words(pattern: str) -> list[str]:
    folded = "".join(
        piece if piece in (MANY, ONE) else fold(piece[-1] if piece[0] == "\\" else piece)
        for piece in pieces(pattern)
    )
    if not (words := re.sub(r"\*+", "*", folded).split()):
        raise Refused(Fault.EMPTY_TERM, f"{literal(pattern)!r} has no letters or digits")
    return words


def phrase(field: Field, words: Iterable[str], *, first: bool = False, last: bool = False) -> q.Query:
    """`first` and `last` anchor the words to the start and end of a value."""
    words = (*[EDGE] * first, *words, *[EDGE] * last)
    return (
        q.HasValue(field.name)
        if set(words) <= {MANY, EDGE} and words.count(MANY) == 1
        else q.Phrase(field.name, words)
    )


def identifier(pattern: str) -> q.Query:
    if not pattern.strip():
        raise Refused(Fault.EMPTY_TERM, "no identifier is given")
    masked = any(piece in (MANY, ONE) for piece in pieces(pattern))
    return q.HasId(pattern.strip(), masked=True) if masked else q.HasId(literal(pattern).strip())


def unlike(field: Field, test: q.Query) -> q.Query:
    """Not equal, which a record without the field is not."""
    return q.all_of([q.HasValue(field.name), q.Not(test)])


def number(text: str) -> float:
    if len(text) > 60 or not _NUMBER.fullmatch(text.strip()):
        raise Refused(Fault.BAD_TERM, f"{text!r} is not a number")
    return float(text)


def box(text: str) -> Box:
    """GEO's coordinate string."""
    parts = text.replace(",", " ").split()
    if len(parts) != 4 or not all(_NUMBER.fullmatch(part) for part in parts):
        raise Refused(Fault.BAD_TERM, f"{text!r} is not four numbers: north west south east")
    north, west, south, east = map(number, parts)
    if not (found := Box(west, south, east, north)).is_valid:
        raise Refused(Fault.TERM_RANGE, f"{text!r} is not north west south east in degrees")
    return found


def period(text: str) -> Period:
    try:
        return parse_period(text)
    except AmbiguousDate:
        raise Refused(Fault.BAD_TERM, f"{text!r} could be day or month first; write YYYYMMDD") from None
    except ValueError:
        raise Refused(
            Fault.BAD_TERM, f"{text!r} is not a date (YYYY, YYYYMM, YYYYMMDD) or two in order"
        ) from None


def value_test(field: Field, relation: str, text: str) -> q.Query:
    """A test on a box, date or number field. `relation` is a value of the enumeration for that kind."""
    if not text.strip():
        raise Refused(Fault.EMPTY_TERM, f"no value is given for {field.name}")
    if field.kind is Kind.BOX:
        return q.BoxTest(q.BoxRelation(relation), box(text))
    if field.kind is Kind.DATE:
        return q.DateTest(field.name, q.DateRelation(relation), period(text))
    return q.NumberTest(field.name, q.Comparison(relation), number(text))


def near(left: q.Query, right: q.Query, comparison: q.Comparison, distance: int, *, ordered: bool) -> q.Query:
    if isinstance(left, q.InSet) or isinstance(right, q.InSet):
        raise Refused(Fault.PROXIMITY_SETS)
    if not isinstance(left, q.Phrase) or not isinstance(right, q.Phrase) or left.field != right.field:
        raise Refused(Fault.PROXIMITY, "both sides must be words or phrases in one field")
    if not 0 <= distance < 2**31:
        raise Refused(Fault.PROXIMITY_DISTANCE, "it must be 0 or more")
    return q.Near(left, right, comparison, distance, ordered)


def checked(query: q.Query) -> q.Query:
    """The query, if it is within the limit on size."""
    terms = sum(len(leaf.words) if isinstance(leaf, q.Phrase) else 1 for leaf in q.leaves(query))
    if terms > 4 * limits.QUERY_TERMS or sum(1 for _ in q.leaves(query)) > limits.QUERY_TERMS:
        raise Refused(Fault.TOO_MANY_OPERATORS, f"the limit is {limits.QUERY_TERMS} terms")
    return query
