"""Type-1 and type-101 queries, as the BER codec gives them, under the bib-1, GILS and GEO attribute sets."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model import resources
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, STANDARD_NUMBERS, Field, Kind, field_named
from z3950d.model.words import MANY

# The attribute types.
USE, RELATION, POSITION, STRUCTURE, TRUNCATION, COMPLETENESS = range(1, 7)
#: Index Data's extension, by which an operand names a sort key. Its term is the key's place among them.
SORT = 7
_ASCENDING, _DESCENDING = 1, 2
#: Zebra's index of every record, which Koha and YAZ's CQL mapping ask for by name.
_ALL_RECORDS = ("_allrecords", "allrecords")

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

# Relation
_RELEVANCE, ALWAYS_MATCHES = 102, 103
# Position
_FIRST_IN_FIELD, _FIRST_IN_SUBFIELD, _ANY_POSITION = 1, 2, 3
# Structure
_PHRASE = 1
_WORD_LISTS = (6, 105, 106)  # Word list, free-form text and document text.
# Truncation
RIGHT_TRUNCATION, _LEFT_TRUNCATION, _BOTH_TRUNCATED, NO_TRUNCATION = 1, 2, 3, 100
_HASH_MASKS, _Z39_58_MASKS, _STAR_MASKS = 101, 104, 105
#: For the truncation attributes that put masks in the term: what stands for * and for ?.
_MASKS = {_HASH_MASKS: {"#": "*"}, _Z39_58_MASKS: {"?": "*", "#": "?"}, _STAR_MASKS: {"*": "*", "!": "?"}}
# Completeness
_INCOMPLETE, _COMPLETE_SUBFIELD, _COMPLETE_FIELD = 1, 2, 3

#: The values that some field takes, for each attribute type after use.
SUPPORTED: dict[int, set[int]] = {
    RELATION: {ALWAYS_MATCHES}.union(*RELATIONS.values()),
    POSITION: {_FIRST_IN_FIELD, _FIRST_IN_SUBFIELD, _ANY_POSITION},
    STRUCTURE: set().union(*STRUCTURES.values()),
    TRUNCATION: {RIGHT_TRUNCATION, _LEFT_TRUNCATION, _BOTH_TRUNCATED, NO_TRUNCATION, *_MASKS},
    COMPLETENESS: {_INCOMPLETE, _COMPLETE_SUBFIELD, _COMPLETE_FIELD},
}
_FAULTS = {
    USE: Fault.INDEX,
    RELATION: Fault.RELATION,
    POSITION: Fault.POSITION,
    STRUCTURE: Fault.STRUCTURE,
    TRUNCATION: Fault.TRUNCATION,
    COMPLETENESS: Fault.COMPLETENESS,
}
#: ProximityOperator's relation types are in the order of Comparison.
_PROXIMITY_RELATIONS = dict(enumerate(q.Comparison, 1))
WORD_UNIT = ("known", 2)


def number_text(number: int) -> str:
    """Return a number from an origin as text.

    BER integers have no bound, and Python refuses to print the longest.
    """
    return str(number) if abs(number) < 10**30 else "a very large number"


@dataclass(frozen=True)
class Attributes:
    """A term's attributes, checked: the field that its use attribute means, and the rest."""

    field: Field
    #: The values of the other types.
    values: dict[int, int]

    @property
    def complete(self) -> bool:
        """Whether the term must be the whole of a value."""
        return self.values.get(COMPLETENESS, _INCOMPLETE) != _INCOMPLETE

    @property
    def scans_whole_values(self) -> bool:
        """Whether a Scan lists whole values. The Bath profile asks for headings as a phrase, first in the field."""
        is_bath = self.values.get(POSITION) == _FIRST_IN_FIELD and self.values.get(STRUCTURE) == _PHRASE
        return self.complete or (is_bath and self.field.has_headings)


def attribute_value(element: dict[str, Any]) -> int | str:
    """Return an AttributeElement's value: a number, or a name that came as a complex value."""
    form, value = element["attributeValue"]
    if form == "numeric":
        return int(value)
    if len(value["list"]) != 1:
        raise Refused(Fault.ATTRIBUTE_VALUE, "give one value")
    form, value = value["list"][0]
    return int(value) if form == "numeric" else bytes(value).decode("latin-1")


def read_attributes(elements: Iterable[dict[str, Any]], attribute_set: str) -> Attributes:
    """Read a term's attributes, refusing any that is not supported.

    They may come in any order, and each may name its own set in place of `attribute_set`.
    """
    given: dict[int, int | str] = {}
    for element in elements:
        if (oid := element.get("attributeSet", attribute_set)) not in ATTRIBUTE_SETS:
            raise Refused(Fault.ATTRIBUTE_SET, oid)
        if (kind := element["attributeType"]) not in _FAULTS:
            raise Refused(Fault.ATTRIBUTE_TYPE, number_text(kind))
        value = attribute_value(element)
        if given.setdefault(kind, value) != value:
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
    """Return a Term as text. `decode` turns the origin's strings into text."""
    form, value = term
    if form in ("general", "characterString"):
        return decode(value)
    if form == "dateTime":
        return decode(value[: len("YYYYMMDD")])
    if form == "numeric":
        return number_text(value)
    if form == "null":
        return ""
    raise Refused(Fault.TERM_TYPE, form)


def _pattern(text: str, truncation: int | None) -> str:
    """Return a term as a pattern, in which only the masks that its truncation attribute allows are masks."""
    if text.isalnum():
        return text
    if truncation is None:  # GeoNetwork's client marks a prefix with a star and no attribute.
        return "*".join(map(terms.escaped, re.split(r"\*+(?=\s|$)", text)))
    if truncation == _Z39_58_MASKS and re.search(r"\?\d", text):
        raise Refused(Fault.TRUNCATION, "104 with a count after the question mark")
    masks = _MASKS.get(truncation, {})
    return "".join(masks.get(char) or terms.escaped(char) for char in text)


def _text_test(attributes: Attributes, text: str) -> q.Query:
    field, values = attributes.field, attributes.values
    truncation = values.get(TRUNCATION)
    pattern = _pattern(text, truncation)
    left = MANY if truncation in (_LEFT_TRUNCATION, _BOTH_TRUNCATED) else ""
    right = MANY if truncation in (RIGHT_TRUNCATION, _BOTH_TRUNCATED) else ""
    if field.kind is Kind.ID:
        return terms.identifier(f"{left}{pattern}{right}", field.name)
    groups = terms.word_groups(pattern)
    words = [word for group in groups for word in group]
    # Whether the words are tied to the start and to the end of a value. Truncation on a side undoes the tie.
    first = (attributes.complete or values.get(POSITION, _ANY_POSITION) != _ANY_POSITION) and not left
    last = attributes.complete and not right and not words[-1].endswith(MANY)
    if values.get(STRUCTURE) in _WORD_LISTS and len(groups) > 1 and field.name not in STANDARD_NUMBERS:
        if first or last:
            raise Refused(Fault.COMBINATION, "a word list has no position and cannot be complete")
        return q.all_of(terms.phrase(field, terms.with_masks(group, left, right)) for group in groups)
    return terms.phrase(field, terms.with_masks(words, left, right), first=first, last=last)


def _test(attributes: Attributes, text: str) -> q.Query:
    field, values = attributes.field, attributes.values
    number = values.get(RELATION, _RELEVANCE)
    if number == ALWAYS_MATCHES:
        return q.HasValue(field.name)
    relations = RELATIONS[field.kind]
    subject = f"use {field.use or field.name}"
    if number not in relations:
        taken = ", ".join(map(str, relations))
        raise Refused(Fault.COMBINATION, f"relation {number} with {subject}, which takes {taken}")
    if values.get(STRUCTURE, _PHRASE) not in STRUCTURES[field.kind]:
        raise Refused(Fault.COMBINATION, f"structure {values[STRUCTURE]} with {subject}")
    if field.kind in (Kind.TEXT, Kind.ID):
        test = terms.typed_as(_text_test(attributes, text), text)
        if relations[number] == "stem":
            return terms.similar(test)
        return terms.unlike(field, test) if relations[number] == "<>" else test
    if values.get(TRUNCATION, NO_TRUNCATION) != NO_TRUNCATION:
        raise Refused(Fault.COMBINATION, f"truncation with {subject}")
    return terms.value_test(field, relations[number], text)


def _proximity(left: q.Query, right: q.Query, operator: dict[str, Any]) -> q.Query:
    if operator["proximityUnitCode"] != WORD_UNIT:
        raise Refused(Fault.PROXIMITY_UNIT, number_text(operator["proximityUnitCode"][1]))
    if not (comparison := _PROXIMITY_RELATIONS.get(operator["relationType"])):
        raise Refused(Fault.PROXIMITY_RELATION, number_text(operator["relationType"]))
    near = terms.near(left, right, comparison, operator["distance"], ordered=operator["ordered"])
    return q.all_of([left, q.Not(near)]) if operator.get("exclusion") else near


def _structure(form: str, value: Any, operand: Callable[[str, Any], q.Query | None]) -> q.Query | None:
    """Return the query tree for an RPNStructure, or None if it has only sort keys.

    This is not a closure: one that calls itself would keep the origin's result sets until the cycle is collected.
    """
    if form == "op":
        return operand(value[0], value[1])
    # Indexed, not starred: a starred call would use the C stack at every level of a deep query.
    left = _structure(value["rpn1"][0], value["rpn1"][1], operand)
    right = _structure(value["rpn2"][0], value["rpn2"][1], operand)
    operator, detail = value["op"]
    if left is None or right is None:
        if operator not in ("or", "and"):
            raise Refused(Fault.COMBINATION, "a sort key is joined to the query with or")
        return right if left is None else left
    if operator == "prox":
        return _proximity(left, right, detail)
    if operator == "or":
        return q.any_of([left, right])
    return q.all_of([left, right if operator == "and" else q.Not(right)])


def _value_of_type(elements: Iterable[dict[str, Any]], kind: int) -> int | str | None:
    """Return the value of a term's attribute of one type. One that has several values is left to be refused later."""
    for element in elements:
        form, value = element["attributeValue"]
        if element["attributeType"] == kind and (form == "numeric" or len(value["list"]) == 1):
            return attribute_value(element)
    return None


def sort_field(elements: Iterable[dict[str, Any]], attribute_set: str) -> str:
    """Return the name of the field that a sort key's attributes mean."""
    elements = list(elements)
    if str(_value_of_type(elements, USE)).lower() in (q.RELEVANCE, "score", "rank"):
        return q.RELEVANCE
    try:
        return read_attributes(elements, attribute_set).field.name
    except Refused as error:
        if error.fault is Fault.INDEX:
            raise Refused(Fault.SORT_KEY, error.detail) from None
        raise


def _sort_key(elements: list[dict[str, Any]], attribute_set: str) -> q.SortKey:
    direction = _value_of_type(elements, SORT)
    if direction not in (_ASCENDING, _DESCENDING):
        raise Refused(Fault.SORT_DIRECTION, "attribute type 7 is 1 for ascending or 2 for descending")
    field = sort_field((element for element in elements if element["attributeType"] != SORT), attribute_set)
    return q.SortKey(field, descending=direction == _DESCENDING)


def read_rpn(
    query: dict[str, Any], decode: Callable[[bytes], str], result_set: Callable[[str], q.ResultSet]
) -> q.Search:
    """Return what an RPNQuery means.

    `decode` turns the origin's strings into text, and `result_set` finds one of its sets by name.
    """
    if (attribute_set := query["attributeSet"]) not in ATTRIBUTE_SETS:
        raise Refused(Fault.ATTRIBUTE_SET, attribute_set)
    keys: list[tuple[float, q.SortKey]] = []

    def term_operand(elements: list[dict[str, Any]], term: tuple[str, Any]) -> q.Query | None:
        if _value_of_type(elements, SORT) is not None:
            keys.append((terms.number(term_text(term, decode) or "0"), _sort_key(elements, attribute_set)))
            return None
        use = _value_of_type(elements, USE)
        if isinstance(use, str) and use.lower() in _ALL_RECORDS:
            return q.EVERYTHING
        return _test(read_attributes(elements, attribute_set), term_text(term, decode))

    def operand(form: str, value: Any) -> q.Query | None:
        if form == "attrTerm":
            return term_operand(value["attributes"], value["term"])
        if form == "resultAttr" and value["attributes"]:
            raise Refused(Fault.SET_OPERAND, "a result set with attributes")
        return q.InSet(result_set(decode(value if form == "resultSet" else value["resultSet"])))

    form, value = query["rpn"]
    tree = _structure(form, value, operand)
    if tree is None:
        raise Refused(Fault.QUERY_SYNTAX, "the query has sort keys and nothing to search for")
    return q.Search(terms.checked(tree), tuple(key for _, key in sorted(keys, key=lambda pair: pair[0])))
