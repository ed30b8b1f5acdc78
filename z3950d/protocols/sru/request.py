"""An SRU request, however it came."""

import re
from dataclasses import dataclass, field

from z3950d.markup.parse import Element, local_name, namespace_of
from z3950d.protocols.common.parameters import BadParameter, whole_number
from z3950d.protocols.sru.diagnostics import SruCondition, SruDiagnostic
from z3950d.protocols.sru.versions import BY_NAMESPACE, VERSIONS, Version
from z3950d.wire.http import Request

_COMMON = {"operation", "version", "stylesheet", "httpAccept", "extraRequestData"}
_PACKING = {"recordPacking", "recordXMLEscaping"}
#: These mean nothing to explain, but clients send them with every request.
_PAGING = {"recordSchema", "startRecord", "maximumRecords"}
_SEARCH = {"query", "queryType", "recordXPath", "resultSetTTL", "sortKeys", "renderedBy"}
_SCAN = {"scanClause", "responsePosition", "maximumTerms", "queryType"}
#: The parameters that each operation accepts.
_PARAMETERS = {
    "explain": _COMMON | _PACKING | _PAGING,
    "scan": _COMMON | _PACKING | _SCAN,
    "searchRetrieve": _COMMON | _PACKING | _PAGING | _SEARCH,
}
_SINCE_2_0 = {"facetLimit", "facetStart", "facetSort"}
_XML_ONLY = ("xQuery", "xSortKeys")


@dataclass
class SruRequest:
    """One call of an operation, with the version in which it is to be answered."""

    http: Request
    operation: str
    version: Version
    parameters: dict[str, str]
    #: xQuery and xSortKeys, which only SOAP can carry.
    elements: dict[str, Element] = field(default_factory=dict)
    #: The name of a parameter that was given twice with different values, if any was.
    repeated: str = ""
    #: The diagnostics to report.
    diagnostics: list[SruDiagnostic] = field(default_factory=list)

    def get(self, name: str, default: str = "") -> str:
        """Return a parameter, or the default if it is absent or empty."""
        return self.parameters.get(name) or default

    def bad_value(self, name: str, expected: str) -> BadParameter:
        """Return the error for a parameter whose value is not what was expected."""
        return BadParameter(name, expected, self.get(name))

    def number(self, name: str, default: int, least: int = 0) -> int:
        """Return a parameter that is a whole number."""
        return whole_number(name, self.get(name), default=default, least=least)

    def packing(self) -> str:
        """Return how records are to be packed, "xml" or "string", or refuse any other wish.

        Version 2.0 gave recordPacking a new meaning, but clients still send the old values in it.
        """
        old = self.get("recordPacking")
        if self.version.number == "2.0" and old in ("packed", "unpacked"):
            old = ""
        default = "string" if self.version.number == "1.0" else "xml"
        packing = self.get("recordXMLEscaping") or old or default
        if packing not in ("xml", "string"):
            raise SruDiagnostic(
                SruCondition.UNSUPPORTED_RECORD_PACKING, packing, "records are packed as xml or as string"
            )
        return packing

    def prefix_query(self, name: str, extension: str) -> str:
        """Return the query if it is in YAZ's PQF: as the `extension` parameter, or as `name` with that queryType."""
        if self.get("queryType") == "pqf":
            return self.get(name) or self.get(extension)
        if self.get(extension) and self.get(name):
            message = f"give {name} or {extension}, not both"
            raise SruDiagnostic(SruCondition.UNSUPPORTED_PARAMETER_VALUE, extension, message)
        return self.get(extension)

    def check(self) -> None:
        """Refuse a version, an operation or a parameter that is not supported."""
        asked = self.get("version", self.version.number)
        if asked not in VERSIONS and _as_number(asked) <= _as_number(self.version.number):
            message = f"version {self.get('version')} is not supported; there are 1.1, 1.2 and 2.0"
            raise SruDiagnostic(SruCondition.UNSUPPORTED_VERSION, "2.0", message)
        if self.operation not in _PARAMETERS:
            message = "the operations are explain, searchRetrieve and scan"
            raise SruDiagnostic(SruCondition.UNSUPPORTED_OPERATION, self.operation, message)
        allowed = _PARAMETERS[self.operation] | (_SINCE_2_0 if self.version.number == "2.0" else set())
        for name in self.parameters:
            is_extension = name.startswith("x-")  # An extension that we lack is to be ignored.
            if name not in allowed and not is_extension:
                message = f"{self.operation} in version {self.version.number} has no parameter {name}"
                raise SruDiagnostic(SruCondition.UNSUPPORTED_PARAMETER, name, message)
        if self.repeated:
            message = f"{self.repeated} is given twice, with different values"
            raise SruDiagnostic(SruCondition.UNSUPPORTED_PARAMETER_VALUE, self.repeated, message)
        if self.get("queryType", "cql") not in ("cql", "searchTerms", "pqf"):
            message = "the query types are cql, searchTerms and pqf"
            raise SruDiagnostic(SruCondition.UNSUPPORTED_QUERY_TYPE, self.get("queryType"), message)
        if self.get("recordXPath"):
            message = "XPath retrieval is not supported"
            raise SruDiagnostic(SruCondition.XPATH_UNSUPPORTED, self.get("recordXPath"), message)
        if self.get("renderedBy", "client") != "client":
            raise self.bad_value("renderedBy", "client")


def _as_number(version: str) -> tuple[int, ...]:
    """Return a version's numbers, or none if it is not written as numbers."""
    return (
        tuple(map(int, version.split("."))) if re.fullmatch(r"[0-9]{1,4}(\.[0-9]{1,4}){0,2}", version) else ()
    )


def _version(asked: str) -> Version:
    """Return the version in which to answer: the one asked for, or else the highest below it.

    If there is none below it, the refusal comes in the nearest.
    """
    if asked in VERSIONS:
        return VERSIONS[asked]
    lower = [number for number in VERSIONS if _as_number(number) < _as_number(asked)]
    if lower:
        return VERSIONS[max(lower)]
    return VERSIONS["1.2" if asked.startswith(("0", "1")) else "2.0"]


def _implied_operation(parameters: dict[str, str]) -> str:
    """Tell the operation from the parameters, as in version 2.0, which has no parameter to name it."""
    if "query" in parameters or "x-pquery" in parameters:
        return "searchRetrieve"
    if "scanClause" in parameters or "x-pScanClause" in parameters:
        return "scan"
    return "explain"


def from_parameters(request: Request) -> SruRequest:
    """Read a request from a URL or a form."""
    parameters = dict(request.parameters)
    repeated = next((name for name, value in request.parameters if parameters[name] != value), "")
    operation = parameters.get("operation") or _implied_operation(parameters)
    version = _version(parameters.get("version", ""))
    return SruRequest(request, operation, version, parameters, repeated=repeated)


def from_element(request: Request, payload: Element) -> SruRequest:
    """Read a request from XML, such as the payload of a SOAP message."""
    parameters = {
        local_name(child): (child.text or "").strip()
        for child in payload
        if local_name(child) not in _XML_ONLY
    }
    elements = {local_name(child): child for child in payload if local_name(child) in _XML_ONLY}
    implied = BY_NAMESPACE.get(namespace_of(payload), "1.2")
    stated = None if implied == "1.0" else parameters.get("version")  # SRW 1.0 has no such element.
    version = _version(stated or implied)
    return SruRequest(request, local_name(payload).removesuffix("Request"), version, parameters, elements)
