"""A query request's criteria and order, as a query tree and sort keys."""

import re

from z3950d.formats.codes import language_names
from z3950d.formats.draft import CITED_DATES
from z3950d.languages import terms
from z3950d.languages.ogc import geometry, predicates
from z3950d.markup.parse import Element, text_of
from z3950d.model import query as q
from z3950d.model.crs import Crs
from z3950d.model.errors import ClientError, Fault, Refused
from z3950d.model.fields import FIELDS, Field, Kind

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
        "descriptiveKeywords/keyword": "keywords",
        "extent/description": "extdesc",
        "extent/geographicElement/polygon": "bounding",
        "extent/geographicElement/westBoundLongitude": "westbc",
        "extent/geographicElement/eastBoundLongitude": "eastbc",
        "extent/geographicElement/southBoundLatitude": "southbc",
        "extent/geographicElement/northBoundLatitude": "northbc",
        "extent/geographicElement/geographicIdentifier/code": "placekey",
        "MD_Keywords/keyword": "keywords",
        "contact/organisationName": "cntorg",
        "contact/individualName": "cntper",
    }.items()
}
_COMPARISONS = {comparison.name.lower(): comparison for comparison in q.Comparison}
#: The document's sample asks with OVERLAPS for the datasets that cover a small polygon, so it means intersects.
_SPATIAL = {name: q.ShapeRelation(name) for name in ("equals", "disjoint", "contains", "within")} | {
    "overlaps": q.ShapeRelation.INTERSECTS
}
_SWISS_GRIDS = ("EPSG:21781", "EPSG:2056")


class BadRequest(ClientError):
    """`part` is one of chapter 8's details, and `text` what was sent there."""

    def __init__(self, part: str, text: str, reason: str) -> None:
        super().__init__(reason)
        self.part, self.text = part, text


def _path(attribute: str) -> str:
    path = re.sub(r"\s", "", attribute).lower()
    path = re.sub(
        r"^/?(md_metadata\b/?)?((identificationinfo|md_dataidentification)/)?|/textgroup/plaintext$", "", path
    )
    if path not in _ATTRIBUTES or not attribute:
        raise BadRequest("attribute", attribute, "Unknown attribute")
    return path


def _place(value: Element) -> geometry.Region:
    """In degrees longitude comes first, as in the document's samples. In Switzerland every easting is greater
    than every northing."""
    if not len(value):
        raise Refused(Fault.BAD_TERM, "the value must be a gml:Polygon")
    code = geometry.crs_named(next(filter(None, (each.get("srsName") for each in value.iter())), None)).code
    swapped = code in _SWISS_GRIDS and all(first < second for first, second in geometry.points_in(value))
    return geometry.from_gml(value[0], Crs(code, northing_first=swapped))


def _text_test(field: Field, operator: str, text: str) -> q.Query:
    """Wildcards are allowed in any text, and not only after `like`."""
    negated, pattern = operator in ("ne", "not like"), predicates.pattern(text)
    if operator in ("eq", "ne") and (field.kind not in (Kind.TEXT, Kind.ID) or not re.search("[%_]", text)):
        if field.name == "language":
            test = q.any_of(predicates.like(field, terms.escaped(name)) for name in language_names(text))
        else:
            test = predicates.compare(field, q.Comparison.EQ, text, match_case=False)
    elif operator in ("eq", "ne", "like", "not like"):
        test = predicates.like(field, pattern)
    else:
        return predicates.compare(field, _COMPARISONS[operator], text, match_case=False)
    return terms.unlike(field, test) if negated else test


def _date_kinds(operator: str, text: str) -> list[str]:
    """The date fields whose kinds pass."""
    wanted = (
        re.compile(re.escape(text.lower()).replace("%", ".*").replace("_", "."))
        if text.count("%") < 5
        else None
    )
    if not wanted or operator not in ("eq", "ne", "like", "not like"):
        raise BadRequest("operator", operator, "A date type is tested with eq, ne, like or not like")
    return [
        field
        for kind, field in CITED_DATES.items()
        if bool(wanted.fullmatch(kind)) == (operator in ("eq", "like"))
    ]


def _parts(expression: Element) -> tuple[str, str, Element]:
    path, operator = _path(text_of(expression.find("{*}attribute"))), text_of(expression.find("{*}operator"))
    is_place = _ATTRIBUTES[path] == "bounding"
    if operator.lower() not in (_SPATIAL if is_place else (*_COMPARISONS, "like", "not like")):
        raise BadRequest("operator", operator, "Unknown operator, or one that does not suit the attribute")
    if (value := expression.find("{*}value")) is None:
        raise BadRequest("value", "", "The expression has no value")
    return path, operator.lower(), value


def read_criteria(criteria: Element | None) -> q.Query:
    """A date type narrows the dates that the request's other expressions test."""
    if criteria is None or not (expressions := [_parts(each) for each in criteria.iter("{*}expression")]):
        raise BadRequest("format", "criteria", "The request has no expression")
    for joiner in map(text_of, criteria.iter("{*}concatenationOperator")):
        if joiner.lower() != "and":
            raise BadRequest("operator", joiner, "Expressions are joined only with and")
    kinds = [
        _date_kinds(operator, text_of(value)) for path, operator, value in expressions if path == _DATE_TYPE
    ]
    dated = [field for field in CITED_DATES.values() if all(field in each for each in kinds)]
    tests = [q.any_of(map(q.HasValue, each)) for each in kinds]
    for path, operator, value in expressions:
        try:
            if _ATTRIBUTES[path] == "bounding":
                tests.append(geometry.spatial_test(_SPATIAL[operator], _place(value)))
            elif path != _DATE_TYPE:
                fields = dated if path == _DATE else [_ATTRIBUTES[path]]
                tests.append(
                    q.any_of(_text_test(FIELDS[field], operator, text_of(value)) for field in fields)
                )
        except Refused as error:
            part = ("operator", operator) if error.fault is Fault.COMBINATION else ("value", text_of(value))
            raise BadRequest(*part, str(error)) from None
    return terms.checked(q.all_of(tests))


def read_order(attribute: str) -> list[q.SortKey]:
    """6.1.2.2 lets a server ignore an order that it cannot give."""
    field = FIELDS[_ATTRIBUTES[_path(attribute)]] if attribute else None
    return [q.SortKey(field.name)] if field and field.sortable else []
