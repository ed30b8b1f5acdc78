"""Facets as YAZ asks for them: a list in a Search or a Present, which comes back with its terms filled in."""

from typing import NamedTuple

from z3950d.languages import rpn
from z3950d.model import limits
from z3950d.model.errors import Fault, Refused
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import AnyResultSet, GeneratedRecords, Session
from z3950d.wire import codec, oids
from z3950d.wire.ber import ProtocolError
from z3950d.wire.codec import Value

# In a facet, the attribute types after use have meanings of their own.
_ORDER, _LIMIT, _START = 2, 3, 4
_BY_COUNT, _BY_TERM = 0, 1
_DEFAULTS = {_ORDER: _BY_COUNT, _LIMIT: 20, _START: 1}
_MOST_FACETS = 50


class FacetRequest(NamedTuple):
    """One facet that an origin wants."""

    #: As they were sent, since the origin knows the facet by them.
    attributes: list[Value]
    field: str
    options: dict[int, int]


def _read_one(attributes: list[Value]) -> FacetRequest:
    field = rpn.read_attributes(
        [each for each in attributes if each["attributeType"] == rpn.USE], oids.BIB_1
    ).field
    if not field.listed:
        raise Refused(Fault.INDEX, f"{field.name} has no list of values to count")
    options = dict(_DEFAULTS)
    for element in attributes:
        kind, value = element["attributeType"], rpn.attribute_value(element)
        if kind == rpn.USE:
            continue
        if kind not in options:
            raise Refused(Fault.ATTRIBUTE_TYPE, f"{rpn.number_text(kind)} in a facet")
        if not isinstance(value, int) or value < 0 or (kind == _ORDER and value not in (_BY_COUNT, _BY_TERM)):
            raise Refused(Fault.COMBINATION, f"a facet's attribute of type {kind} cannot have that value")
        options[kind] = min(value, limits.SCAN_TERMS)
    return FacetRequest(attributes, field.name, options)


def wanted(request: Value) -> list[FacetRequest]:
    """Return the facets that a request asks for, refusing any that cannot be given."""
    units = [*request.get("additionalSearchInfo", ()), *request.get("otherInfo", ())]
    try:
        lists = [
            codec.decode("FacetList", codec.contents(each)) for each in codec.externals_in(units, oids.FACETS)
        ]
    except ProtocolError as error:
        raise Bib1Diagnostic(Condition.MALFORMED_PDU, str(error)) from None
    facets = [facet for each in lists[:1] for facet in each]
    if len(facets) > _MOST_FACETS:
        raise Bib1Diagnostic(Condition.UNSUPPORTED_SEARCH, f"ask for at most {_MOST_FACETS} facets")
    return [_read_one(facet["attributes"]) for facet in facets]


def counted(session: Session, hits: AnyResultSet, facets: list[FacetRequest]) -> list[Value]:
    """Return an OtherInformation that holds the commonest terms of each facet, or nothing if none is wanted."""
    if not facets:
        return []
    if isinstance(hits, GeneratedRecords):
        raise Bib1Diagnostic(Condition.UNSUPPORTED_SEARCH, f"{hits.database} has no facets")
    fields = []
    for attributes, field, options in facets:
        skipped = max(options[_START] - 1, 0)
        terms = hits.facet(field, skipped + options[_LIMIT])[skipped:]
        if options[_ORDER] == _BY_TERM:
            terms.sort()
        written = [
            {"term": ("general", session.encode(term.display)), "count": term.records} for term in terms
        ]
        fields.append({"attributes": attributes, "terms": written})
    return codec.other_info(codec.external(oids.FACETS, "FacetList", fields))
