"""GetCapabilities (7.2.3 and 8.3.2)."""

from collections.abc import Iterable, Mapping

from z3950d.markup.write import Xml, each, tag
from z3950d.protocols.common.csw_request import ELEMENT_SETS, OUTPUT_FORMATS, RESULT_TYPES
from z3950d.protocols.common.csw_rights import can_publish_here
from z3950d.protocols.common.publishing import description_of, publisher_of
from z3950d.protocols.wrs.harvest import RESOURCE_TYPES
from z3950d.protocols.wrs.request import (
    OUTPUT_SCHEMAS,
    PROFILE_VERSION,
    RECORD_SCHEMA,
    RIM_SCHEMA,
    VERSION,
    WrsRequest,
    response,
)
from z3950d.protocols.wrs.retrieval import RESULT_SET_MINUTES
from z3950d.registry import classes
from z3950d.registry.conditions import ALWAYS
from z3950d.registry.stored_queries import MODULES
from z3950d.registry.writing_records import CSW_2_0_0
from z3950d.registry.xml_schemas import XSD

SECTIONS = ("ServiceIdentification", "ServiceProvider", "OperationsMetadata")
SCHEMA_LANGUAGES = ("http://www.w3.org/XML/Schema", XSD, "XMLSCHEMA")
TYPE_NAMES = ("csw:Record", *(f"{each.prefix}:{kind}" for kind, each in classes.CLASSES.items()))
_OUTPUT = {"outputFormat": OUTPUT_FORMATS, "outputSchema": OUTPUT_SCHEMAS}
#: Each operation's parameters, and the values that each may take.
PARAMETERS: dict[str, Mapping[str, Iterable[str]]] = {
    "GetCapabilities": {"sections": (*SECTIONS, "ExtraServiceInfo")},
    "DescribeRecord": {
        "typeName": TYPE_NAMES,
        "outputFormat": OUTPUT_FORMATS,
        "schemaLanguage": SCHEMA_LANGUAGES,
    },
    "GetDomain": {},
    "GetRecords": {
        "typeNames": TYPE_NAMES,
        "resultType": RESULT_TYPES,
        "ElementSetName": ELEMENT_SETS,
        **_OUTPUT,
    },
    "GetRecordById": {"elementSet": ELEMENT_SETS, **_OUTPUT},
    "PresentResults": {"elementSet": ELEMENT_SETS, **_OUTPUT},
    "GetExtrinsicContent": {},
    "Transaction": {},
    "Harvest": {"ResourceType": RESOURCE_TYPES},
}
_ONLY_BY_POST = ("GetRecords", "Transaction")
_PUBLISHING = ("Transaction", "Harvest")


def _identification(call: WrsRequest) -> Xml:
    return tag(
        "ows:ServiceIdentification",
        tag("ows:ServiceType", "WRS"),
        each("ows:ServiceTypeVersion", (PROFILE_VERSION, VERSION)),
        tag("ows:Title", call.site.title(call.database)),
        tag("ows:Abstract", description_of(call.site, call.database)),
        tag("ows:Fees", "NONE"),
        tag("ows:AccessConstraints", "A login is needed" if call.site.is_private(call.database) else "NONE"),
    )


def _provider(call: WrsRequest) -> Xml:
    publisher = publisher_of(call.site)
    address = tag("ows:ContactInfo", tag("ows:Address", tag("ows:ElectronicMailAddress", publisher.email)))
    return tag(
        "ows:ServiceProvider",
        tag("ows:ProviderName", publisher.name),
        tag("ows:ProviderSite", attrs={"xlink:href": call.http.url("")}),
        tag(
            "ows:ServiceContact",
            tag("ows:IndividualName", publisher.contact),
            None if publisher.email.endswith(".invalid") else address,
        ),
    )


def _domains(kind: str, domains: Mapping[str, Iterable[str]]) -> list[Xml]:
    return [
        tag(f"ows:{kind}", each("ows:Value", values), attrs={"name": name})
        for name, values in domains.items()
    ]


def _operations(call: WrsRequest) -> Xml:
    link, operations = {"xlink:href": call.http.url(call.database, "wrs")}, []
    for name, parameters in PARAMETERS.items():
        if name not in _PUBLISHING or can_publish_here(call):
            methods = (
                None if name in _ONLY_BY_POST else tag("ows:Get", attrs=link),
                tag("ows:Post", attrs=link),
            )
            operations.append(
                tag(
                    "ows:Operation",
                    tag("ows:DCP", tag("ows:HTTP", methods)),
                    _domains("Parameter", parameters),
                    attrs={"name": name},
                )
            )
    constraints = {
        "PostEncoding": ("XML", "SOAP"),
        "AuthenticationScheme": ["http://www.ietf.org/rfc/rfc2617/http-basic"],
    }
    return tag(
        "ows:OperationsMetadata",
        operations,
        _domains("Parameter", {"service": ("WRS", "CSW"), "version": [VERSION]}),
        _domains("Constraint", constraints),
    )


def _extra(call: WrsRequest) -> Xml:
    has_records, can_publish = not call.site.is_gateway(call.database), can_publish_here(call)
    features = {
        "distributed-search": not has_records or bool(call.site.settings.database(call.database).peers),
        "xpath-query": has_records,
        "audit-trail": has_records,
        "xpointer": has_records,
    }
    capability = "WRS-EnhancedPublication" if can_publish else "WRS-EnhancedDiscovery"
    # 7.1 and 7.2.3 give the first property different names.
    properties = {
        f"{classes.WRS}/properties/capability-class": capability,
        f"{CSW_2_0_0}/properties/capability-class": capability,
        f"{classes.WRS}/properties/resultset-timeout": str(RESULT_SET_MINUTES),
    }
    formats = [
        tag(
            "wrs:data-format",
            tag("wrs:schema", attrs={"id": schema, "schemaLanguage": XSD}),
            attrs={"contentType": "application/xml"},
        )
        for schema in (RIM_SCHEMA, RECORD_SCHEMA)
    ]
    return tag(
        "wrs:ExtraServiceInfo",
        [
            tag(
                "wrs:feature",
                attrs={"name": f"{classes.WRS}/features/{name}", "isSupported": str(is_on).lower()},
            )
            for name, is_on in features.items()
        ],
        [tag("wrs:property", value, attrs={"name": name}) for name, value in properties.items()],
        # The schema makes a module's version a boolean.
        tag(
            "wrs:modules",
            [
                tag("wrs:module", attrs={"name": id, "version": 1})
                for id in sorted(call.registry.select(MODULES, ALWAYS))
            ],
        ),
        tag("wrs:data-formats", formats, tag("wrs:data-format", attrs={"contentType": "*/*"})),
    )


def get_capabilities(call: WrsRequest) -> Xml:
    """Answer GetCapabilities. An unknown section gives them all, and the schema insists on ExtraServiceInfo."""
    wanted = {*call.listed("Sections"), *call.listed("section")}
    if not wanted or wanted - {*SECTIONS, "ExtraServiceInfo"}:
        wanted = set(SECTIONS)
    writers = zip(SECTIONS, (_identification, _provider, _operations), strict=True)
    return response(
        "wrs:Capabilities",
        [write(call) for name, write in writers if name in wanted],
        _extra(call),
        version=PROFILE_VERSION,
    )
