"""The GetCapabilities operation."""

from collections.abc import Iterable, Mapping

from z3950d.formats.registry import ALL_FORMATS
from z3950d.languages.ogc.filter import DISTANCES, SPATIAL
from z3950d.languages.ogc.queryables import CORE_QUERYABLES, ISO_QUERYABLES, WELL_KNOWN
from z3950d.markup.write import Xml, each, namespaces, optional, tag
from z3950d.model.redaction import without_password
from z3950d.protocols.common.csw_request import (
    ELEMENT_SETS,
    OUTPUT_FORMATS,
    RESULT_TYPES,
    VERSION,
    CswRequest,
    response,
)
from z3950d.protocols.common.csw_rights import can_publish_here
from z3950d.protocols.common.ows_exceptions import OwsException, invalid
from z3950d.protocols.csw import ebrim
from z3950d.protocols.csw.records import LANGUAGES, OUTPUT_SCHEMAS, RECORD_SCHEMAS, TYPE_NAMES
from z3950d.registry.writing_version_3 import RIM_3

SECTIONS = ("ServiceIdentification", "ServiceProvider", "OperationsMetadata", "Filter_Capabilities")
SCHEMA_LANGUAGES = ("http://www.w3.org/XML/Schema",)
_FORMAT_TYPES = sorted(format.resource_type for format in ALL_FORMATS if format.resource_type)
#: The kinds of record that can be published, those that GetRecords can return first.
_RECORD_TYPES = tuple(dict.fromkeys([*RECORD_SCHEMAS, *_FORMAT_TYPES]))
#: A harvest also takes a web folder.
RESOURCE_TYPES = (*_RECORD_TYPES, "urn:geoss:waf")
_OUTPUT = {"outputFormat": OUTPUT_FORMATS, "outputSchema": OUTPUT_SCHEMAS, "ElementSetName": ELEMENT_SETS}
_SEARCH = {
    "typeNames": (*TYPE_NAMES, *ebrim.TYPE_NAMES),
    "resultType": RESULT_TYPES,
    "CONSTRAINTLANGUAGE": LANGUAGES,
    **_OUTPUT,
}
#: Each operation's parameters, and the values that each may take.
PARAMETERS: dict[str, Mapping[str, Iterable[str]]] = {
    "GetCapabilities": {"sections": SECTIONS},
    "DescribeRecord": {
        "typeName": (*TYPE_NAMES, *ebrim.TYPE_NAMES),
        "outputFormat": OUTPUT_FORMATS,
        "schemaLanguage": SCHEMA_LANGUAGES,
    },
    "GetDomain": {
        "ParameterName": [f"GetRecords.{name}" for name in _SEARCH],
        "PropertyName": [*CORE_QUERYABLES, *ISO_QUERYABLES],
    },
    "GetRecords": _SEARCH,
    "GetRecordById": _OUTPUT,
    "Transaction": {"TransactionSchemas": _RECORD_TYPES},
    "Harvest": {"ResourceType": RESOURCE_TYPES, "ResourceFormat": OUTPUT_FORMATS},
    "GetRepositoryItem": {},
}
_PUBLISHING = ("Transaction", "Harvest")
_QUERYABLES = {"SupportedDublinCoreQueryables": CORE_QUERYABLES, "SupportedISOQueryables": ISO_QUERYABLES}
_COMPARISONS = (
    "EqualTo NotEqualTo LessThan GreaterThan LessThanEqualTo GreaterThanEqualTo Like Between NullCheck"
)
_GEOMETRIES = ("gml:Envelope", "gml:Point", "gml:LineString", "gml:Polygon")
_NAMESPACES = namespaces(**WELL_KNOWN, xlink="http://www.w3.org/1999/xlink", rim=RIM_3)


def _domains(kind: str, domains: Mapping[str, Iterable[str]]) -> list[Xml]:
    """Write a Parameter or a Constraint for each name that has values."""
    return [
        tag(f"ows:{kind}", each("ows:Value", values), attrs={"name": name})
        for name, values in domains.items()
        if values
    ]


def _identification(call: CswRequest) -> Xml:
    settings = call.site.settings
    database = settings.database(call.database)
    return tag(
        "ows:ServiceIdentification",
        tag("ows:Title", database.title or settings.title),
        tag("ows:Abstract", database.description or settings.description or settings.title),
        tag("ows:Keywords", each("ows:Keyword", ("catalogue", "geospatial", "metadata"))),
        tag("ows:ServiceType", "CSW"),
        tag("ows:ServiceTypeVersion", VERSION),
        tag("ows:Fees", "NONE"),
        tag("ows:AccessConstraints", "A login is needed" if call.site.is_private(call.database) else "NONE"),
    )


def _provider(call: CswRequest) -> Xml:
    contact = call.site.settings.contact
    if "@" in contact and " " not in contact:
        details = tag("ows:ContactInfo", tag("ows:Address", tag("ows:ElectronicMailAddress", contact)))
    else:
        details = optional("ows:IndividualName", contact)
    return tag(
        "ows:ServiceProvider",
        tag("ows:ProviderName", call.site.settings.title),
        tag("ows:ProviderSite", attrs={"xlink:href": call.http.url("")}),
        tag("ows:ServiceContact", details),
    )


def _operation(name: str, url: str) -> Xml:
    link = {"xlink:href": url}
    get = None if name == "Transaction" else tag("ows:Get", attrs=link)
    post = None if name == "GetRepositoryItem" else tag("ows:Post", attrs=link)
    return tag(
        "ows:Operation",
        tag("ows:DCP", tag("ows:HTTP", get, post)),
        _domains("Parameter", PARAMETERS[name]),
        _domains("Constraint", _QUERYABLES if name == "GetRecords" else {}),
        attrs={"name": name},
    )


def _operations(call: CswRequest) -> Xml:
    url = call.http.url(call.database, "csw")
    publishing = can_publish_here(call)
    operations = [_operation(name, url) for name in PARAMETERS if publishing or name not in _PUBLISHING]
    peers = call.site.settings.database(call.database).peers
    constraints = {
        "PostEncoding": ("XML", "SOAP"),
        "MaxRecordDefault": [str(call.site.settings.limits.page_records)],
        "FederatedCatalogues": [without_password(peer).removeprefix("csw+") for peer in peers],
    }
    common = _domains("Parameter", {"service": ["CSW"], "version": [VERSION]})
    return tag("ows:OperationsMetadata", operations, common, _domains("Constraint", constraints))


def _filters() -> Xml:
    operators = [tag("ogc:SpatialOperator", attrs={"name": name}) for name in (*SPATIAL, *DISTANCES)]
    return tag(
        "ogc:Filter_Capabilities",
        tag(
            "ogc:Spatial_Capabilities",
            tag("ogc:GeometryOperands", each("ogc:GeometryOperand", _GEOMETRIES)),
            tag("ogc:SpatialOperators", operators),
        ),
        tag(
            "ogc:Scalar_Capabilities",
            tag("ogc:LogicalOperators"),
            tag("ogc:ComparisonOperators", each("ogc:ComparisonOperator", _COMPARISONS.split())),
        ),
        tag("ogc:Id_Capabilities", tag("ogc:EID"), tag("ogc:FID")),
    )


def get_capabilities(call: CswRequest) -> Xml:
    """Answer GetCapabilities.

    Filter_Capabilities is there whichever sections are asked for, since the schema insists.
    """
    versions = call.listed("AcceptVersions")
    if versions and VERSION not in versions:
        raise OwsException(
            "VersionNegotiationFailed", "AcceptVersions", f"the only version here is {VERSION}"
        )
    wanted = set(call.listed("Sections")) if call.has("Sections") else {"All"}
    if unknown := wanted - {*SECTIONS, "All", "Contents"}:
        raise invalid("Sections", f"there is no section {unknown.pop()}; there are {', '.join(SECTIONS)}")
    writers = zip(SECTIONS, (_identification, _provider, _operations), strict=False)
    sections = [write(call) for name, write in writers if wanted & {name, "All"}]
    return response("Capabilities", sections, _filters(), **_NAMESPACES, version=VERSION)
