"""The DescribeRecord and GetDomain operations."""

from z3950d.formats.csw_record import CSW, ELEMENTS
from z3950d.languages.ogc.queryables import WELL_KNOWN, Namespaces, own_field, queryable
from z3950d.markup.write import Xml, each, namespaces, optional, tag
from z3950d.model.errors import Refused
from z3950d.protocols.common import domains
from z3950d.protocols.common.csw_request import OUTPUT_FORMATS, CswRequest, response
from z3950d.protocols.common.ows_exceptions import invalid, missing
from z3950d.protocols.csw import ebrim
from z3950d.protocols.csw.capabilities import PARAMETERS, SCHEMA_LANGUAGES
from z3950d.protocols.csw.records import TYPE_NAMES
from z3950d.registry.writing_version_3 import RIM_3, WRS_1

_PUBLISHED = "http://schemas.opengis.net"
#: Each record type's elements. ? and * and + are as in a DTD.
_RECORDS = {
    "BriefRecord": "dc:identifier+ dc:title+ dc:type? ows:BoundingBox*",
    "SummaryRecord": (
        "dc:identifier+ dc:title+ dc:type? dc:subject* dc:format* dc:relation* dct:modified* dct:abstract*"
        " dct:spatial* ows:BoundingBox*"
    ),
    "Record": "dc:DC-element* ows:BoundingBox*",
}
_IMPORTS = {
    "dc": "csw/2.0.2/rec-dcmes.xsd",
    "dct": "csw/2.0.2/rec-dcterms.xsd",
    "ows": "ows/1.0.0/owsAll.xsd",
}
_OTHER_SPELLINGS = ("XMLSCHEMA", "http://www.w3.org/2001/XMLSchema")
#: Table 64 names these too.
_UNLISTED: dict[str, dict[str, tuple[str, ...]]] = {
    "GetRecords": {"ElementName": ELEMENTS, "outputRecType": TYPE_NAMES}
}
#: The minOccurs and maxOccurs for each mark in _RECORDS.
_OCCURRENCES = {"?": (0, "1"), "*": (0, "unbounded"), "+": (1, "unbounded")}


def _component(namespace: str, *content: Xml | list[Xml]) -> Xml:
    """Write a SchemaComponent that holds a schema for one namespace."""
    attrs = {
        **namespaces(xsd="http://www.w3.org/2001/XMLSchema"),
        "targetNamespace": namespace,
        "elementFormDefault": "qualified",
    }
    schema = tag("xsd:schema", *content, attrs=attrs)
    return tag(
        "csw:SchemaComponent",
        schema,
        attrs={"targetNamespace": namespace, "schemaLanguage": SCHEMA_LANGUAGES[0]},
    )


def _member(written: str) -> Xml:
    least, most = _OCCURRENCES[written[-1]]
    return tag("xsd:element", attrs={"ref": written[:-1], "minOccurs": least, "maxOccurs": most})


def _record_schema() -> Xml:
    imports = [
        tag("xsd:import", attrs={"namespace": WELL_KNOWN[prefix], "schemaLocation": f"{_PUBLISHED}/{path}"})
        for prefix, path in _IMPORTS.items()
    ]
    elements = [tag("xsd:element", attrs={"name": name, "type": f"csw:{name}Type"}) for name in _RECORDS]
    types = []
    for name, members in _RECORDS.items():
        sequence = tag("xsd:sequence", map(_member, members.split()))
        types.append(tag("xsd:complexType", sequence, attrs={"name": f"{name}Type"}))
    return _component(CSW, imports, elements, types)


def _iso_schema() -> Xml:
    location = f"{_PUBLISHED}/iso/19139/20070417/gmd/gmd.xsd"
    return _component(WELL_KNOWN["gmd"], tag("xsd:include", attrs={"schemaLocation": location}))


def _ebrim_schema() -> Xml:
    published = {
        RIM_3: "http://docs.oasis-open.org/regrep/v3.0/schema/rim.xsd",
        WRS_1: f"{_PUBLISHED}/csw/2.0.2/profiles/ebrim/1.0/csw-ebrim.xsd",
    }
    return _component(
        RIM_3,
        tag("xsd:include", attrs={"schemaLocation": published[RIM_3]}),
        tag("xsd:import", attrs={"namespace": WRS_1, "schemaLocation": published[WRS_1]}),
    )


def _scope(call: CswRequest) -> Namespaces:
    """Return the namespaces that are in force where the request's first name stands."""
    if call.root is None:
        return call.namespaces
    return next(iter(call.root), call.root).nsmap


def describe_record(call: CswRequest) -> Xml:
    """Answer DescribeRecord with the schemas of the types that it names, or of all.

    An unknown type in one of our namespaces has none.
    """
    call.choice("outputFormat", OUTPUT_FORMATS, OUTPUT_FORMATS[0])
    if call.get("schemaLanguage") not in _OTHER_SPELLINGS:
        call.choice("schemaLanguage", SCHEMA_LANGUAGES, SCHEMA_LANGUAGES[0])
    names = set(call.names("TypeName"))
    of_ebrim = set(filter(ebrim.is_type_name, names))
    wants_all, names = not names, names - of_ebrim
    if unqualified := [name for name in names if ":" not in name and not _scope(call).get(None)]:
        raise invalid("TypeName", f"{unqualified[0]} needs its namespace, as in csw:Record")
    has_foreign_default = _scope(call).get(None) not in WELL_KNOWN.values()
    if any(name.startswith("?:") or (":" not in name and has_foreign_default) for name in names):
        raise invalid("TypeName", f"the types are in the namespaces {CSW} and {WELL_KNOWN['gmd']}")
    components = []
    if wants_all or names & {f"{prefix}{name}" for name in _RECORDS for prefix in ("csw:", "")}:
        components.append(_record_schema())
    if wants_all or names & {"gmd:MD_Metadata", "MD_Metadata"}:
        components.append(_iso_schema())
    if of_ebrim:
        components.append(_ebrim_schema())
    return response("DescribeRecordResponse", components)


def _property_domain(call: CswRequest, name: str) -> Xml | None:
    """Write the values that a property has in the database. Free text and boxes have no domain to speak of."""
    try:
        field = own_field(queryable(name, _scope(call)))
    except Refused as error:
        raise invalid("PropertyName", str(error)) from None
    catalogue = call.site.catalogue([call.database], call.user)
    if ends := domains.range_of(catalogue, field, call.http.budget):
        return tag("csw:RangeOfValues", tag("csw:MinValue", ends[0]), tag("csw:MaxValue", ends[1]))
    values = (
        [] if call.site.is_gateway(call.database) else domains.values_of(catalogue, field, call.http.budget)
    )
    return optional("csw:ListOfValues", each("csw:Value", values))


def _parameter_domain(name: str) -> Xml:
    """Write the values that Operation.parameter may take. Case and a final "s" are ignored."""
    for operation, parameters in PARAMETERS.items():
        for parameter, values in (*parameters.items(), *_UNLISTED.get(operation, {}).items()):
            if name.lower().rstrip("s") == f"{operation}.{parameter}".lower().rstrip("s"):
                return tag("csw:ListOfValues", each("csw:Value", values))
    raise invalid("ParameterName", f"{name} is not an operation and parameter, such as GetRecords.resultType")


def get_domain(call: CswRequest) -> Xml:
    """Answer GetDomain with the values of each property and parameter that it names."""
    found = [
        (tag("csw:PropertyName", name), _property_domain(call, name))
        for name in call.listed("PropertyName")[: domains.MOST_PROPERTIES]
    ]
    found += [
        (tag("csw:ParameterName", name), _parameter_domain(name)) for name in call.listed("ParameterName")
    ]
    if not found:
        raise missing("ParameterName")
    return response(
        "GetDomainResponse",
        [tag("csw:DomainValues", domain, attrs={"type": "csw:Record"}) for domain in found],
    )
