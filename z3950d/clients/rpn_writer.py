"""A query tree as a type-1 query, with the attributes that GEO servers know."""

from collections.abc import Sequence
from typing import Any

from z3950d.clients.by_words import box_term, by_words, kind_of, period_term, unanchored, without_nots
from z3950d.clients.target import CannotAsk
from z3950d.languages import rpn, terms
from z3950d.model import query as q
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.words import MANY, is_masked
from z3950d.wire import oids
from z3950d.wire.codec import Choice, Value

# Attribute values from bib-1 and the GEO profile, by type.
_RELEVANCE = 102  # Relation.
_FIRST_IN_FIELD = 1  # Position.
_PHRASE, _NUMBER, _COORDINATES, _DATE_STRING = 1, 109, 201, 210  # Structure.
_RIGHT, _LEFT, _BOTH_ENDS, _Z39_58 = 1, 2, 3, 104  # Truncation.
_COMPLETE_FIELD = 3  # Completeness.

_WORD_UNIT = "known", 2
_PROXIMITY_RELATIONS = {comparison: number for number, comparison in enumerate(q.Comparison, 1)}
_Z39_58_MASKS = str.maketrans("*?", "?#")
#: bib-1's own use attributes end below this.
_FIRST_GEO_USE = 2000


def attributes(field: str, others: dict[int, int] | None = None) -> list[Value]:
    """Return an attribute list: the field's use attribute, then the `others`, which are values by their types.

    A field that has no use number goes by its name, which only another z3950d will know.
    """
    use = FIELDS[field].use
    value = ("numeric", use) if use else ("complex", {"list": [("string", field.encode())]})
    rest = [
        {"attributeType": kind, "attributeValue": ("numeric", each)} for kind, each in (others or {}).items()
    ]
    return [{"attributeType": rpn.USE, "attributeValue": value}, *rest]


def _term(field: str, text: str, others: dict[int, int]) -> Choice:
    return "op", ("attrTerm", {"attributes": attributes(field, others), "term": ("general", text.encode())})


def _relation(kind: Kind, name: str) -> int:
    """Return the relation attribute of this name. GEO's own numbers for dates are preferred to bib-1's."""
    relations = rpn.RELATIONS[kind].items()
    numbers = [number for number, meaning in relations if meaning == name and number != _RELEVANCE]
    if not numbers:
        raise CannotAsk("Z39.50", f"the relation {name}")
    return max(numbers)


def _compared(field: str, relation: str, text: str, structure: int) -> Choice:
    """Write a test on a box, a date or a number."""
    return _term(
        field, text, {rpn.RELATION: _relation(FIELDS[field].kind, relation), rpn.STRUCTURE: structure}
    )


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


def _phrase(phrase: q.Phrase) -> Choice:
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
    return _term(phrase.field, text, others)


def _joined(operator: str, parts: Sequence[Choice], detail: Any = None) -> Choice:
    """Join operands as a balanced tree, so that a long list is not a deep one."""
    if len(parts) == 1:
        return parts[0]
    half = len(parts) // 2
    sides = {"rpn1": _joined(operator, parts[:half]), "rpn2": _joined(operator, parts[half:])}
    return "rpnRpnOp", sides | {"op": (operator, detail)}


def _written(query: q.Query) -> Choice:
    match query:
        case q.And(parts):
            wanted, unwanted = without_nots(parts)
            kept = _joined("and", [_written(part) for part in wanted or [q.HasValue("any")]])
            return _joined("and-not", [kept, _written(q.any_of(unwanted))]) if unwanted else kept
        case q.Or(()):
            return _written(q.Not(q.EVERYTHING))
        case q.Or(parts):
            return _joined("or", [_written(part) for part in parts])
        case q.Not():
            return _written(q.And((query,)))
        case q.Phrase():
            return _phrase(query)
        case q.Near(left, right, comparison, distance, ordered):
            proximity = {
                "distance": distance,
                "ordered": ordered,
                "relationType": _PROXIMITY_RELATIONS[comparison],
                "proximityUnitCode": _WORD_UNIT,
            }
            return _joined("prox", [_phrase(left), _phrase(right)], proximity)
        case q.HasId(id, True, field):
            return _term(field, *_truncated(terms.literal(id)))
        case q.HasId(id, _, field):
            return _term(field, id, {})
        case q.HasValue(field):
            return _term(field, "", {rpn.RELATION: rpn.ALWAYS_MATCHES})
        case q.BoxTest(relation, box):
            return _compared("bounding", relation.value, box_term(box), _COORDINATES)
        case q.DateTest(field, relation, period):
            return _compared(field, relation.value, period_term(period), _DATE_STRING)
        case q.NumberTest(field, comparison, value):
            return _compared(field, comparison.value, f"{value:.12g}", _NUMBER)
    raise CannotAsk("Z39.50", kind_of(query))


def attribute_set(fields: Sequence[str]) -> str:
    """Return the attribute set for these fields: bib-1 wherever it will do, since library servers know no other."""
    return oids.GEO if any((FIELDS[field].use or 0) >= _FIRST_GEO_USE for field in fields) else oids.BIB_1


def _field_of(test: q.Query) -> str:
    if isinstance(test, q.BoxTest):
        return "bounding"
    if isinstance(test, q.Near):
        return test.left.field
    return getattr(test, "field", "catid")


def write_rpn(query: q.Query) -> Choice:
    """Write a query as the Query of a Search request. Raises CannotAsk."""
    query = by_words(query)
    fields = [_field_of(test) for test in q.leaves(query)]
    return "type-1", {"attributeSet": attribute_set(fields), "rpn": _written(query)}
