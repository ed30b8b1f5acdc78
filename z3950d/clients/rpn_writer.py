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

_PHRASE, _DATE_STRING, _NUMBER, _COORDINATES = 1, 210, 109, 201
_Z39_58_MASKS = str.maketrans("*?", "?#")
#: bib-1's own use attributes end below this.
_FIRST_GEO_USE = 2000


def attributes(field: str, others: dict[int, int] | None = None) -> list[Value]:
    """A field that has no use number goes by its name, which only another z3950d will know."""
    use = FIELDS[field].use
    value = ("numeric", use) if use else ("complex", {"list": [("string", field.encode())]})
    rest = [
        {"attributeType": kind, "attributeValue": ("numeric", each)} for kind, each in (others or {}).items()
    ]
    return [{"attributeType": rpn.USE, "attributeValue": value}, *rest]


def _term(field: str, text: str, others: dict[int, int]) -> Choice:
    return "op", ("attrTerm", {"attributes": attributes(field, others), "term": ("general", text.encode())})


def _relation(kind: Kind, name: str) -> int:
    """GEO's own numbers for dates are preferred to bib-1's."""
    numbers = [number for number, meaning in rpn.RELATIONS[kind].items() if meaning == name and number != 102]
    if not numbers:
        raise CannotAsk("Z39.50", f"the relation {name}")
    return max(numbers)


def _truncated(text: str) -> tuple[str, dict[int, int]]:
    if not is_masked(text):
        return text, {}
    if is_masked(inner := text.strip(MANY)):
        return text.translate(_Z39_58_MASKS), {rpn.TRUNCATION: 104}
    return inner, {rpn.TRUNCATION: text.endswith(MANY) + 2 * text.startswith(MANY)}


def _phrase(phrase: q.Phrase) -> Choice:
    words, first, last = unanchored(phrase)
    if last and not first:
        raise CannotAsk("Z39.50", "words at the end of a value")
    text, others = _truncated(" ".join(words))
    others |= {rpn.STRUCTURE: _PHRASE} if len(words) > 1 else {}
    others |= {rpn.COMPLETENESS: 3} if last else {rpn.POSITION: 1} if first else {}
    return _term(phrase.field, text, others)


def _joined(operator: str, parts: Sequence[Choice], detail: Any = None) -> Choice:
    """As a balanced tree, so that a long list is not a deep one."""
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
            number = list(q.Comparison).index(comparison) + 1
            how = {
                "distance": distance,
                "ordered": ordered,
                "relationType": number,
                "proximityUnitCode": ("known", 2),
            }
            return _joined("prox", [_phrase(left), _phrase(right)], how)
        case q.HasId(id, masked):
            return _term("catid", *(_truncated(terms.literal(id)) if masked else (id, {})))
        case q.HasValue(field):
            return _term(field, "", {rpn.RELATION: rpn.ALWAYS_MATCHES})
        case q.BoxTest(relation, box):
            return _term(
                "bounding",
                box_term(box),
                {rpn.RELATION: _relation(Kind.BOX, relation.value), rpn.STRUCTURE: _COORDINATES},
            )
        case q.DateTest(field, relation, period):
            return _term(
                field,
                period_term(period),
                {rpn.RELATION: _relation(Kind.DATE, relation.value), rpn.STRUCTURE: _DATE_STRING},
            )
        case q.NumberTest(field, comparison, value):
            return _term(
                field,
                f"{value:.12g}",
                {rpn.RELATION: _relation(Kind.NUMBER, comparison.value), rpn.STRUCTURE: _NUMBER},
            )
    raise CannotAsk("Z39.50", kind_of(query))


def attribute_set(fields: Sequence[str]) -> str:
    """bib-1 wherever it will do, since library servers know no other."""
    return oids.GEO if any((FIELDS[field].use or 0) >= _FIRST_GEO_USE for field in fields) else oids.BIB_1


def write_rpn(query: q.Query) -> Choice:
    query = by_words(query)
    fields = [
        "bounding" if isinstance(leaf, q.BoxTest) else getattr(getattr(leaf, "left", leaf), "field", "catid")
        for leaf in q.leaves(query)
    ]
    return "type-1", {"attributeSet": attribute_set(fields), "rpn": _written(query)}
