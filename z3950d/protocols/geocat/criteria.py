"""A query request's criteria and order, as a query tree and sort keys."""

import re
from typing import NamedTuple

from z3950d.formats.draft import CITED_DATES
from z3950d.formats.language_codes import two_letters
from z3950d.languages import terms
from z3950d.languages.ogc import predicates
from z3950d.markup.parse import Element, text_of
from z3950d.model import query as q
from z3950d.model.errors import ClientError, Fault, Refused
from z3950d.model.fields import FIELDS, Field, Kind
from z3950d.protocols.geocat.places import read_place

_DATE, _DATE_TYPE = "citation/date/date", "citation/date/datetype"
#: GM03Request, below MD_Metadata and identificationInfo. The last three are as the sample of 5.2 has them.
_ATTRIBUTES = {
    path.lower(): field
    for path, field in {
        "": "any",
        "*": "any",
        "fileIdentifier": "catid",
        "dateStamp": "metd",
        "pointOfContact/role": "pocrole",
        "pointOfContact/individualName": "pocper",
        "pointOfContact/positionName": "pocpos",
        "pointOfContact/organisationName": "pocorg",
        "language": "language",
        "purpose": "purpose",
        "topicCategory": "topic",
        "abstract": "abstract",
        "citation/title": "title",
        _DATE: "pubdate",
        _DATE_TYPE: "pubdate",
        "descriptiveKeywords/keyword": "subject",
        "extent/description": "extdesc",
        "extent/geographicElement/polygon": "bounding",
        "extent/geographicElement/westBoundLongitude": "westbc",
        "extent/geographicElement/eastBoundLongitude": "eastbc",
        "extent/geographicElement/southBoundLatitude": "southbc",
        "extent/geographicElement/northBoundLatitude": "northbc",
        "extent/geographicElement/geographicIdentifier/code": "placekey",
        "MD_Keywords/keyword": "subject",
        "contact/organisationName": "cntorg",
        "contact/individualName": "cntper",
    }.items()
}
_COMPARISONS = {comparison.name.lower(): comparison for comparison in q.Comparison}
#: The document's sample asks with OVERLAPS for the datasets that cover a small polygon, so it means intersects.
_SPATIAL = {name: q.ShapeRelation(name) for name in ("equals", "disjoint", "contains", "within")} | {
    "overlaps": q.ShapeRelation.INTERSECTS
}
_MATCHING = ("eq", "ne", "like", "not like")
_NEGATED = ("ne", "not like")
#: In a date type. Each one multiplies the work of matching it.
_MOST_WILDCARDS = 4


class BadRequest(ClientError):
    """A request that is malformed. `part` is one of chapter 8's details, and `text` what was sent there."""

    def __init__(self, part: str, text: str, reason: str) -> None:
        super().__init__(reason)
        self.part = part
        self.text = text


class _Expression(NamedTuple):
    #: A key of _ATTRIBUTES.
    path: str
    #: In lower case.
    operator: str
    value: Element


def _path(attribute: str) -> str:
    """Return the key in _ATTRIBUTES for an attribute as the client wrote it."""
    path = re.sub(r"\s", "", attribute).lower()
    path = re.sub(
        r"^/?(md_metadata\b/?)?((identificationinfo|md_dataidentification)/)?|/textgroup/plaintext$", "", path
    )
    if path not in _ATTRIBUTES or not attribute:
        raise BadRequest("attribute", attribute, "Unknown attribute")
    return path


def _equality_test(field: Field, text: str) -> q.Query:
    if field.name == "language":  # Every record is found by the two-letter code of its language.
        text = two_letters(text) or text
    if field.kind is Kind.NUMBER:
        return terms.shown_number(field.name, terms.number(text))
    return predicates.compare(field, q.Comparison.EQ, text, match_case=False)


def _value_test(field: Field, operator: str, text: str) -> q.Query:
    """Return the test of a field that is not a place. Wildcards are allowed in any text, not only after `like`."""
    if operator not in _MATCHING:
        return predicates.compare(field, _COMPARISONS[operator], text, match_case=False)
    has_wildcards = field.kind in (Kind.TEXT, Kind.ID) and re.search("[%_]", text)
    if operator in ("eq", "ne") and not has_wildcards:
        test = _equality_test(field, text)
    else:
        test = predicates.like(field, predicates.pattern(text))
    return terms.unlike(field, test) if operator in _NEGATED else test


def _date_fields(operator: str, text: str) -> list[str]:
    """Return the date fields whose kinds pass a test of the date type."""
    if operator not in _MATCHING or text.count("%") > _MOST_WILDCARDS:
        raise BadRequest("operator", operator, "A date type is tested with eq, ne, like or not like")
    pattern = re.compile(re.escape(text.lower()).replace("%", ".*").replace("_", "."))
    if operator in _NEGATED:
        return [field for kind, field in CITED_DATES.items() if not pattern.fullmatch(kind)]
    return [field for kind, field in CITED_DATES.items() if pattern.fullmatch(kind)]


def _read_expression(expression: Element) -> _Expression:
    path = _path(text_of(expression.find("{*}attribute")))
    operator = text_of(expression.find("{*}operator"))
    is_place = _ATTRIBUTES[path] == "bounding"
    if operator.lower() not in (_SPATIAL if is_place else (*_COMPARISONS, "like", "not like")):
        raise BadRequest("operator", operator, "Unknown operator, or one that does not suit the attribute")
    if (value := expression.find("{*}value")) is None:
        raise BadRequest("value", "", "The expression has no value")
    return _Expression(path, operator.lower(), value)


def _expression_test(expression: _Expression, date_fields: list[str]) -> q.Query:
    """Return the test for an expression. One on the citation's date searches `date_fields`."""
    path, operator, value = expression
    try:
        if _ATTRIBUTES[path] == "bounding":
            return q.ShapeTest(_SPATIAL[operator], read_place(value).geometry().wkb, by_polygons=True)
        fields = date_fields if path == _DATE else [_ATTRIBUTES[path]]
        return q.any_of(_value_test(FIELDS[field], operator, text_of(value)) for field in fields)
    except Refused as error:
        if error.fault is Fault.COMBINATION:
            raise BadRequest("operator", operator, str(error)) from None
        raise BadRequest("value", text_of(value), str(error)) from None


def read_criteria(criteria: Element | None) -> q.Query:
    """Read a request's criteria as a query tree. A date type narrows the dates that the other expressions test."""
    if criteria is None or criteria.find(".//{*}expression") is None:
        raise BadRequest("format", "criteria", "The request has no expression")
    expressions = [_read_expression(each) for each in criteria.iter("{*}expression")]
    for joiner in map(text_of, criteria.iter("{*}concatenationOperator")):
        if joiner.lower() != "and":
            raise BadRequest("operator", joiner, "Expressions are joined only with and")
    allowed = [
        _date_fields(each.operator, text_of(each.value)) for each in expressions if each.path == _DATE_TYPE
    ]
    date_fields = [field for field in CITED_DATES.values() if all(field in fields for fields in allowed)]
    tests = [q.any_of(map(q.HasValue, fields)) for fields in allowed]
    tests += [_expression_test(each, date_fields) for each in expressions if each.path != _DATE_TYPE]
    return terms.checked(q.all_of(tests))


def read_order(attribute: str) -> list[q.SortKey]:
    """Return the sort keys for an attribute. 6.1.2.2 lets a server ignore an order that it cannot give."""
    if not attribute:
        return []
    field = FIELDS[_ATTRIBUTES[_path(attribute)]]
    return [q.SortKey(field.name)] if field.sortable else []
