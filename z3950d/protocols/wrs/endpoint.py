"""From an HTTP request at /DB/wrs to its response."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from http import HTTPStatus

from z3950d.app import Site
from z3950d.markup.encoding import head_in_utf8
from z3950d.markup.parse import namespace_of
from z3950d.markup.write import Xml
from z3950d.markup.xml_cutting import root_tag
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.user import User
from z3950d.protocols.common.errors import LOGIN_CHALLENGE
from z3950d.protocols.common.ows_exceptions import invalid
from z3950d.protocols.wrs import describe, retrieval
from z3950d.protocols.wrs.capabilities import get_capabilities
from z3950d.protocols.wrs.exceptions import WrsException, as_wrs_exception
from z3950d.protocols.wrs.harvest import harvest
from z3950d.protocols.wrs.request import NAMESPACES, PROFILE_VERSION, VERSION, WrsRequest
from z3950d.protocols.wrs.transaction import transact
from z3950d.registry.classes import WRS
from z3950d.registry.projection import GML
from z3950d.registry.writing_records import CSW_2_0_0
from z3950d.wire import multipart, soap
from z3950d.wire.http import Request, Response
from z3950d.wire.multipart import Attachment

_OPERATIONS: dict[str, Callable[[WrsRequest], Xml | Response]] = {
    "GetCapabilities": get_capabilities,
    "DescribeRecord": describe.describe_record,
    "GetDomain": describe.get_domain,
    "GetRecords": retrieval.get_records,
    "GetRecordById": retrieval.get_record_by_id,
    "PresentResults": retrieval.present_results,
    "GetExtrinsicContent": retrieval.get_extrinsic_content,
    "Transaction": transact,
    "Harvest": harvest,
}
_SERVICES = ("CSW", "WRS", CSW_2_0_0, WRS)
#: Clients may use these without declaring them.
_PREFIXES = {name.removeprefix("xmlns:"): uri for name, uri in NAMESPACES.items()} | {
    "ogc": "http://www.opengis.net/ogc",
    "gml": GML,
}


def _parts(request: Request) -> tuple[bytes, Sequence[Attachment]]:
    """Return the request's XML and its attachments. In a form, the XML is whichever part holds a Transaction."""
    content_type = request.headers.get("content-type", "")
    if not multipart.is_multipart(content_type):
        return request.body, ()
    parts = multipart.read_parts(content_type, request.body)
    root = parts[0]
    if "form-data" in content_type.lower():
        root = next(
            (
                each
                for each in parts
                if root_tag(head_in_utf8(each.data[:8192]))[0] in ("Transaction", "Envelope")
            ),
            root,
        )
    return root.data, [each for each in parts if each is not root]


def _answer(call: WrsRequest) -> Xml | Response:
    """Check the service, the operation and the version, and carry the operation out."""
    if call.get("service", "WRS") not in _SERVICES:
        raise invalid("service", "service must be WRS or CSW")
    if (call.operation or call.need("request")) not in _OPERATIONS:
        raise WrsException(
            "UnsupportedOperation", f"the operations are {', '.join(_OPERATIONS)}", call.operation
        )
    if call.operation != "GetCapabilities" and call.get("version", VERSION) not in (VERSION, PROFILE_VERSION):
        raise invalid(
            "version", f"the version here is {VERSION}; CSW 2.0.2 is at {call.http.url(call.database, 'csw')}"
        )
    if call.root is not None and namespace_of(call.root) not in (CSW_2_0_0, WRS):
        raise invalid("request", f"{call.operation} must be in the namespace {CSW_2_0_0} or {WRS}")
    if call.attachments and call.operation != "Transaction":
        raise invalid("request", "only a Transaction takes attachments")
    return _OPERATIONS[call.operation](call)


def _refusal(envelope: str | None, exception: WrsException) -> Response:
    """Return an exception report, inside a fault if the request came in a SOAP envelope."""
    if envelope:
        response = soap.fault(
            envelope, str(exception)[:1000], exception.report(), ours=exception.code == "ows:Server"
        )
    else:
        response = soap.reply(None, exception.report(), exception.status)
    if exception.subcode == "AccessDenied":
        response.status = exception.status
    if exception.status == HTTPStatus.UNAUTHORIZED:
        response.headers["WWW-Authenticate"] = LOGIN_CHALLENGE
    response.outcome = f"{exception.subcode}: {exception}"
    return response


def handle(site: Site, request: Request, user: User | None) -> Response:
    """Answer a request, which may be key-value pairs, XML, XML in a SOAP envelope, or either with attachments."""
    envelope = (
        soap.SOAP_12 if request.prefers("application/soap+xml", "application/xml", "text/xml") else None
    )
    root, operation = None, "unknown"
    attachments: Sequence[Attachment] = ()
    try:
        if not (database := site.find(request.path[0])):
            raise Refused(Fault.UNKNOWN_DATABASE, request.path[0])
        if request.method == "POST" and request.body:
            document, attachments = _parts(request)
            envelope, root, _ = soap.read(document, _PREFIXES)
        call = WrsRequest(site, request, user, database, root, attachments)
        operation = call.operation if call.operation in _OPERATIONS else operation
        answer = _answer(call)
        if isinstance(answer, Response):
            return replace(answer, operation=operation)
        is_deferred = call.has("ResponseHandler") and call.get("resultType") != "validate"
        response = soap.reply(envelope, answer, HTTPStatus.ACCEPTED if is_deferred else HTTPStatus.OK)
    except Error as error:
        response = _refusal(envelope, as_wrs_exception(error))
    if not envelope:
        response.content_type = "application/xml; charset=utf-8"
    response.operation = operation
    return response
