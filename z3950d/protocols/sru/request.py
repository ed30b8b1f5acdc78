"""An SRU request, however it came."""

from dataclasses import dataclass, field

from z3950d.markup.parse import Element, local_name, namespace_of
from z3950d.protocols.common.parameters import BadParameter, whole_number
from z3950d.protocols.sru.diagnostics import SruDiagnostic
from z3950d.protocols.sru.versions import BY_NAMESPACE, VERSIONS, Version
from z3950d.wire.http import Request

_COMMON = {"operation", "version", "stylesheet", "httpAccept", "extraRequestData"}
_PACKING = {"recordPacking", "recordXMLEscaping"}
_PARAMETERS = {
    "explain": _COMMON
    | _PACKING
    | {"recordSchema", "startRecord", "maximumRecords"},  # Clients send these with every request.
    "scan": _COMMON | _PACKING | {"scanClause", "responsePosition", "maximumTerms", "queryType"},
    "searchRetrieve": _COMMON
    | _PACKING
    | {
        "query",
        "queryType",
        "startRecord",
        "maximumRecords",
        "recordSchema",
        "recordXPath",
        "resultSetTTL",
        "sortKeys",
        "renderedBy",
    },
}
_SINCE_2_0 = {"facetLimit", "facetStart", "facetSort"}
_XML_ONLY = ("xQuery", "xSortKeys")


@dataclass
class SruRequest:
    http: Request
    operation: str
    version: Version
    parameters: dict[str, str]
    #: xQuery and xSortKeys, which only SOAP can carry.
    elements: dict[str, Element] = field(default_factory=dict)
    repeated: str = ""
    #: The diagnostics to report.
    diagnostics: list[SruDiagnostic] = field(default_factory=list)

    def get(self, name: str, default: str = "") -> str:
        return self.parameters.get(name) or default

    def bad_value(self, name: str, expected: str) -> BadParameter:
        """Return the error for a parameter whose value is not what was expected."""
        return BadParameter(name, expected, self.get(name))

    def number(self, name: str, default: int, least: int = 0) -> int:
        """Return a parameter that is a whole number."""
        return whole_number(name, self.get(name), default=default, least=least)

    @property
    def packing(self) -> str:
        """Version 2.0 gave recordPacking a new meaning, but clients still send the old values in it."""
        old = self.get("recordPacking")
        if self.version.number == "2.0" and old in ("packed", "unpacked"):
            old = ""
        packing = (
            self.get("recordXMLEscaping") or old or ("string" if self.version.number == "1.0" else "xml")
        )
        if packing not in ("xml", "string"):
            raise SruDiagnostic(71, packing, "records are packed as xml or as string")
        return packing

    def check(self) -> None:
        if self.get("version", self.version.number) not in VERSIONS:
            raise SruDiagnostic(
                5, "2.0", f"version {self.get('version')} is not supported; there are 1.1, 1.2 and 2.0"
            )
        if self.operation not in _PARAMETERS:
            raise SruDiagnostic(4, self.operation, "the operations are explain, searchRetrieve and scan")
        allowed = _PARAMETERS[self.operation] | (_SINCE_2_0 if self.version.number == "2.0" else set())
        for name in self.parameters:
            if name not in allowed and not name.startswith(
                "x-"
            ):  # An extension that we lack is to be ignored.
                raise SruDiagnostic(
                    8, name, f"{self.operation} in version {self.version.number} has no parameter {name}"
                )
        if self.repeated:
            raise SruDiagnostic(6, self.repeated, f"{self.repeated} is given twice, with different values")
        if self.get("queryType", "cql") not in ("cql", "searchTerms"):
            raise SruDiagnostic(11, self.get("queryType"), "the query types are cql and searchTerms")
        if self.get("recordXPath"):
            raise SruDiagnostic(72, self.get("recordXPath"), "XPath retrieval is not supported")
        if self.get("renderedBy", "client") != "client":
            raise self.bad_value("renderedBy", "client")


def _version(asked: str) -> Version:
    return VERSIONS.get(asked) or VERSIONS["1.2" if asked.startswith(("0", "1")) else "2.0"]


def from_parameters(request: Request) -> SruRequest:
    parameters = dict(request.parameters)
    repeated = next((name for name, value in request.parameters if parameters[name] != value), "")
    implied = (
        "searchRetrieve" if "query" in parameters else "scan" if "scanClause" in parameters else "explain"
    )
    version = _version(parameters.get("version", ""))
    return SruRequest(request, parameters.get("operation") or implied, version, parameters, repeated=repeated)


def from_element(request: Request, payload: Element) -> SruRequest:
    parameters = {
        local_name(child): (child.text or "").strip()
        for child in payload
        if local_name(child) not in _XML_ONLY
    }
    elements = {local_name(child): child for child in payload if local_name(child) in _XML_ONLY}
    implied = BY_NAMESPACE.get(namespace_of(payload), "1.2")
    version = _version(implied if implied == "1.0" else parameters.get("version") or implied)
    return SruRequest(request, local_name(payload).removesuffix("Request"), version, parameters, elements)
