"""Type-1 and type-101 queries, as the BER codec gives them, under the bib-1, GILS and GEO attribute sets."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model import resources
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Field, Kind, field_named
from z3950d.model.words import MANY

USE, RELATION, POSITION, STRUCTURE, TRUNCATION, COMPLETENESS = range(1, 7)

_MAP = resources.toml("profiles/geo/attributes.toml")
ATTRIBUTE_SETS: dict[str, str] = _MAP["sets"]
USES: dict[int, Field] = {field.use: field for field in FIELDS.values() if field.use} | {
    use: FIELDS[name] for name, uses in _MAP["use"].items() for use in uses
}
_TABLE_FOR = {kind: "text" if kind is Kind.ID else kind.value for kind in Kind}
RELATIONS: dict[Kind, dict[int, str]] = {
    kind: {int(number): name for number, name in _MAP["relation"][table].items()}
    for kind, table in _TABLE_FOR.items()
}
STRUCTURES: dict[Kind, list[int]] = {kind: _MAP["structure"][table] for kind, table in _TABLE_FOR.items()}

ALWAYS_MATCHES, _RELEVANCE = 103, 102
_WORD_LISTS = (6, 105, 106)  # Word list, free-form text and document text.
_RIGHT, _LEFT, _BOTH, _NO_TRUNCATION = 1, 2, 3, 100
#: For the truncation attributes that put masks in the term: what stands for * and for ?.
_MASKS = {101: {"#": "*"}, 104: {"?": "*", "#": "?"}, 105: {"*": "*", "!": "?"}}

#: The values that some field takes, for each attribute type after use.
SUPPORTED: dict[int, set[int]] = {
    RELATION: {ALWAYS_MATCHES}.union(*RELATIONS.values()),
    POSITION: {1, 2, 3},
    STRUCTURE: set().union(*STRUCTURES.values()),
    TRUNCATION: {_RIGHT, _LEFT, _BOTH, _NO_TRUNCATION, *_MASKS},
    COMPLETENESS: {1, 2, 3},
}
_FAULTS = {
    USE: Fault.INDEX,
    RELATION: Fault.RELATION,
    POSITION: Fault.POSITION,
    STRUCTURE: Fault.STRUCTURE,
    TRUNCATION: Fault.TRUNCATION,
    COMPLETENESS: Fault.COMPLETENESS,
}
_PROXIMITY_RELATIONS = dict(enumerate(q.Comparison, 1))
_WORD_UNIT = ("known", 2)


def number_text(number: int) -> str:
    """BER integers have no bound, and Python refuses to print the longest."""
    return str(number) if abs(number) < 10**30 else "a very large number"


@dataclass(frozen=True)
class Attributes:
    field: Field
    #: The values of the other types.
    values: dict[int, int]

    @property
    def complete(self) -> bool:
        return self.values.get(COMPLETENESS, 1) > 1


def attribute_value(element: dict[str, Any]) -> int | str:
    form, value = element["attributeValue"]
    if form == "numeric":
        return int(value)
    if len(value["list"]) != 1:
        raise Refused(Fault.ATTRIBUTE_VALUE, "give one value")
    form, value = value["list"][0]
    return int(value) if form == "numeric" else bytes(value).decode("latin-1")


def read_attributes(elements: Iterable[dict[str, Any]], attribute_set: str) -> Attributes:
    """They may come in any order, and each may name its own set."""
    given: dict[int, int | str] = {}
    for element in elements:
        if (oid := element.get("attributeSet", attribute_set)) not in ATTRIBUTE_SETS:
            raise Refused(Fault.ATTRIBUTE_SET, oid)
        if (kind := element["attributeType"]) not in _FAULTS:
            raise Refused(Fault.ATTRIBUTE_TYPE, number_text(kind))
        if given.setdefault(kind, value := attribute_value(element)) != value:
            raise Refused(Fault.COMBINATION, f"two attributes of type {kind}")
    use = given.pop(USE, "any")
    field = USES.get(use) if isinstance(use, int) else field_named(use)
    if not field:
        raise Refused(Fault.INDEX, number_text(use) if isinstance(use, int) else use)
    values = {}
    for kind, value in given.items():
        if isinstance(value, str) or value not in SUPPORTED[kind]:
            raise Refused(_FAULTS[kind], value if isinstance(value, str) else number_text(value))
        values[kind] = value
    return Attributes(field, values)


def term_text(term: tuple[str, Any], decode: Callable[[bytes], str]) -> str:
    form, value = term
    if form in ("general", "characterString", "dateTime"):
        return decode(value[:8] if form == "dateTime" else value)
    if form == "numeric":
        return number_text(value)
    if form == "null":
        return ""
    raise Refused(Fault.TERM_TYPE, form)


def _pattern(text: str, truncation: int | None) -> str:
    if truncation is None:  # GeoNetwork's client marks a prefix with a star and no attribute.
        return "*".join(map(terms.escaped, re.split(r"\*+(?=\s|$)", text)))
    if truncation == 104 and re.search(r"\?\d", text):
        raise Refused(Fault.TRUNCATION, "104 with a count after the question mark")
    masks = _MASKS.get(truncation, {})
    return "".join(masks.get(char) or terms.escaped(char) for char in text)


def _text_test(attributes: Attributes, text: str) -> q.Query:
    field, values = attributes.field, attributes.values
    truncation = values.get(TRUNCATION)
    pattern = _pattern(text, truncation)
    left, right = MANY * (truncation in (_LEFT, _BOTH)), MANY * (truncation in (_RIGHT, _BOTH))
    if field.kind is Kind.ID:
        return terms.identifier(f"{left}{pattern}{right}")
    words = terms.masked_words(pattern)
    first = (attributes.complete or values.get(POSITION, 3) < 3) and not left
    last = attributes.complete and not right and not words[-1].endswith(MANY)
    if values.get(STRUCTURE) in _WORD_LISTS and len(words) > 1:
        if first or last:
            raise Refused(Fault.COMBINATION, "a word list has no position and cannot be complete")
        return q.all_of(terms.phrase(field, [f"{left}{word}{right}"]) for word in words)
    words[0] = left + words[0]
    words[-1] += right
    return terms.phrase(field, words, first=first, last=last)


def _test(attributes: Attributes, text: str) -> q.Query:
    field, values = attributes.field, attributes.values
    number = values.get(RELATION, _RELEVANCE)
    if number == ALWAYS_MATCHES:
        return q.HasValue(field.name)
    relations, subject = RELATIONS[field.kind], f"use {field.use or field.name}"
    if number not in relations:
        raise Refused(
            Fault.COMBINATION,
            f"relation {number} with {subject}, which takes {', '.join(map(str, relations))}",
        )
    if values.get(STRUCTURE, 1) not in STRUCTURES[field.kind]:
        raise Refused(Fault.COMBINATION, f"structure {values[STRUCTURE]} with {subject}")
    if field.kind in (Kind.TEXT, Kind.ID):
        test = _text_test(attributes, text)
        return terms.unlike(field, test) if relations[number] == "<>" else test
    if values.get(TRUNCATION, _NO_TRUNCATION) != _NO_TRUNCATION:
        raise Refused(Fault.COMBINATION, f"truncation with {subject}")
    return terms.value_test(field, relations[number], text)


def _proximity(left: q.Query, right: q.Query, operator: dict[str, Any]) -> q.Query:
    if operator["proximityUnitCode"] != _WORD_UNIT:
        raise Refused(Fault.PROXIMITY_UNIT, number_text(operator["proximityUnitCode"][1]))
    if not (comparison := _PROXIMITY_RELATIONS.get(operator["relationType"])):
        raise Refused(Fault.PROXIMITY_RELATION, number_text(operator["relationType"]))
    near = terms.near(left, right, comparison, operator["distance"], ordered=operator["ordered"])
    return q.all_of([left, q.Not(near)]) if operator.get("exclusion") else near


def read_rpn(
    query: dict[str, Any], decode: Callable[[bytes], str], result_set: Callable[[str], q.ResultSet]
) -> q.Query:
    """`decode` turns the origin's strings into text, and `result_set` finds one of its sets by name."""
    if (attribute_set := query["attributeSet"]) not in ATTRIBUTE_SETS:
        raise Refused(Fault.ATTRIBUTE_SET, attribute_set)

    def operand(form: str, value: Any) -> q.Query:
        if form == "attrTerm":
            return _test(
                read_attributes(value["attributes"], attribute_set), term_text(value["term"], decode)
            )
        if form == "resultAttr" and value["attributes"]:
            raise Refused(Fault.SET_OPERAND, "a result set with attributes")
        return q.InSet(result_set(decode(value if form == "resultSet" else value["resultSet"])))

    def structure(form: str, value: Any) -> q.Query:
        if form == "op":
            return operand(value[0], value[1])
        # Indexed, not starred: a starred call would use the C stack at every level of a deep query.
        left, right = (
            structure(value["rpn1"][0], value["rpn1"][1]),
            structure(value["rpn2"][0], value["rpn2"][1]),
        )
        operator, detail = value["op"]
        if operator == "prox":
            return _proximity(left, right, detail)
        if operator == "or":
            return q.any_of([left, right])
        return q.all_of([left, right if operator == "and" else q.Not(right)])

    return terms.checked(structure(*query["rpn"]))
