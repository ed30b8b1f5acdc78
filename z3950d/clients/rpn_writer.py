"""A query tree as a type-1 query, with the attributes that one target knows."""

from collections.abc import Sequence
from typing import Any

from z3950d.clients.by_words import box_term, by_words, kind_of, period_term, unanchored, without_nots
from z3950d.clients.target import CannotAsk
from z3950d.clients.uses import KnownUses, Use, use_of
from z3950d.languages import rpn, terms
from z3950d.model import query as q
from z3950d.model.fields import Kind
from z3950d.model.period import Date
from z3950d.model.words import MANY, is_masked
from z3950d.wire import oids
from z3950d.wire.codec import Choice, Value

# Attribute values from bib-1 and the GEO profile, by type.
_RELEVANCE = 102  # Relation.
_FIRST_IN_FIELD = 1  # Position.
_PHRASE, _NUMBER, _COORDINATES, _DATE_STRING = 1, 109, 201, 210  # Structure.
_RIGHT, _LEFT, _BOTH_ENDS, _Z39_58 = 1, 2, 3, 104  # Truncation.
_COMPLETE_FIELD = 3  # Completeness.

#: In KnownUses, this stands for an index that has every record.
EVERY_RECORD = ""
_WORD_UNIT = "known", 2
_PROXIMITY_RELATIONS = {comparison: number for number, comparison in enumerate(q.Comparison, 1)}
_Z39_58_MASKS = str.maketrans("*?", "?#")
_YEAR_RELATIONS = {"<": 1, "<=": 2, ">=": 4, ">": 5}


def attributes(use: Use, others: dict[int, int] | None = None) -> list[Value]:
    """Return an attribute list: the use attribute, then the `others`, which are values by their types."""
    if isinstance(use.value, int):
        value: Choice = "numeric", use.value
    else:
        value = "complex", {"list": [("string", use.value.encode())]}
    rest = [
        {"attributeType": kind, "attributeValue": ("numeric", each)} for kind, each in (others or {}).items()
    ]
    return [{"attributeType": rpn.USE, "attributeValue": value}, *rest]


def _term(use: Use, text: str, others: dict[int, int]) -> Choice:
    return "op", ("attrTerm", {"attributes": attributes(use, others), "term": ("general", text.encode())})


def _relation(kind: Kind, name: str) -> int:
    """Return the relation attribute of this name. GEO's own numbers for dates are preferred to bib-1's."""
    relations = rpn.RELATIONS[kind].items()
    numbers = [number for number, meaning in relations if meaning == name and number != _RELEVANCE]
    if not numbers:
        raise CannotAsk("Z39.50", f"the relation {name}")
    return max(numbers)


def _compared(use: Use, kind: Kind, relation: str, text: str, structure: int) -> Choice:
    """Write a test on a box, a date or a number."""
    return _term(use, text, {rpn.RELATION: _relation(kind, relation), rpn.STRUCTURE: structure})


def _years(use: Use, test: q.DateTest) -> Choice:
    """Write a test on dates for a library's server, which has one year for each record."""
    period = test.period
    if test.relation not in q.DATE_TESTS or any(date.month for date in period.dates):
        raise CannotAsk("Z39.50", "this test of dates as one of years")
    if period.is_single and test.relation in (q.DateRelation.DURING, q.DateRelation.WITHIN):
        return _term(use, period.dates[0].iso(), {})
    ends = {"first": period.start or Date(1), "last": period.end or Date(9999)}
    tests = [
        _term(use, ends[end].iso(), {rpn.RELATION: _YEAR_RELATIONS[symbol]})
        for _, symbol, end in q.DATE_TESTS[test.relation]
    ]
    return _joined("and", tests)


def _truncated(text: str) -> tuple[str, dict[int, int]]:
    """Return the term and the truncation attribute, if any, that stand for a text with masks."""
    if not is_masked(text):
        return text, {}
    inner = text.strip(MANY)
    if is_masked(inner):
        return text.translate(_Z39_58_MASKS), {rpn.TRUNCATION: _Z39_58}
    if not text.startswith(MANY):
        return inner, {rpn.TRUNCATION: _RIGHT}
    return inner, {rpn.TRUNCATION: _BOTH_ENDS if text.endswith(MANY) else _LEFT}


def _phrase(use: Use, phrase: q.Phrase) -> Choice:
    words, at_start, at_end = unanchored(phrase)
    if at_end and not at_start:
        raise CannotAsk("Z39.50", "words at the end of a value")
    text, others = _truncated(" ".join(words))
    if len(words) > 1:
        others[rpn.STRUCTURE] = _PHRASE
    if at_end:
        others[rpn.COMPLETENESS] = _COMPLETE_FIELD
    elif at_start:
        others[rpn.POSITION] = _FIRST_IN_FIELD
    return _term(use, text, others)


def _joined(operator: str, parts: Sequence[Choice], detail: Any = None) -> Choice:
    """Join operands as a balanced tree, so that a long list is not a deep one."""
    if len(parts) == 1:
        return parts[0]
    half = len(parts) // 2
    sides = {"rpn1": _joined(operator, parts[:half]), "rpn2": _joined(operator, parts[half:])}
    return "rpnRpnOp", sides | {"op": (operator, detail)}


def field_of(test: q.Query) -> str:
    """Return the field that a test is on."""
    if isinstance(test, q.BoxTest):
        return "bounding"
    if isinstance(test, q.Near):
        return test.left.field
    return getattr(test, "field", "catid")


def _test(use: Use, test: q.Query) -> Choice:
    match test:
        case q.Phrase():
            return _phrase(use, test)
        case q.Near(left, right, comparison, distance, ordered):
            proximity = {
                "distance": distance,
                "ordered": ordered,
                "relationType": _PROXIMITY_RELATIONS[comparison],
                "proximityUnitCode": _WORD_UNIT,
            }
            return _joined("prox", [_phrase(use, left), _phrase(use, right)], proximity)
        case q.HasId(id, True):
            return _term(use, *_truncated(terms.literal(id)))
        case q.HasId(id):
            return _term(use, id, {})
        case q.HasValue():
            return _term(use, "", {rpn.RELATION: rpn.ALWAYS_MATCHES})
        case q.BoxTest(relation, box):
            return _compared(use, Kind.BOX, relation.value, box_term(box), _COORDINATES)
        case q.DateTest() if use.as_years:
            return _years(use, test)
        case q.DateTest(_, relation, period):
            return _compared(use, Kind.DATE, relation.value, period_term(period), _DATE_STRING)
        case q.NumberTest(_, comparison, value):
            return _compared(use, Kind.NUMBER, comparison.value, f"{value:.12g}", _NUMBER)
    raise CannotAsk("Z39.50", kind_of(test))


def _written(query: q.Query, known: KnownUses) -> Choice:
    match query:
        case q.And(parts):
            wanted, unwanted = without_nots(parts)
            everything = _test(known.get(EVERY_RECORD) or use_of("any", known), q.HasValue("any"))
            kept = _joined("and", [_written(part, known) for part in wanted] or [everything])
            return _joined("and-not", [kept, _written(q.any_of(unwanted), known)]) if unwanted else kept
        case q.Or(()):
            return _written(q.Not(q.EVERYTHING), known)
        case q.Or(parts):
            return _joined("or", [_written(part, known) for part in parts])
        case q.Not():
            return _written(q.And((query,)), known)
    return _test(use_of(field_of(query), known), query)


def write_rpn(query: q.Query, known: KnownUses) -> Choice:
    """Write a query as the Query of a Search request. Raises CannotAsk."""
    query = by_words(query)
    # GEO takes in bib-1's numbers. But bib-1 is named wherever it will do, since library servers know no other.
    needs_geo = any(use_of(field_of(test), known).attribute_set == oids.GEO for test in q.leaves(query))
    return "type-1", {"attributeSet": oids.GEO if needs_geo else oids.BIB_1, "rpn": _written(query, known)}
