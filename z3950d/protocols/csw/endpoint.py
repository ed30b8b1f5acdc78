"""From an HTTP request at /DB/csw to a CSW response."""

from collections.abc import Callable
from dataclasses import replace
from http import HTTPStatus

from z3950d.app import Site
from z3950d.formats.csw_record import CSW
from z3950d.languages.ogc.queryables import WELL_KNOWN
from z3950d.markup.parse import namespace_of
from z3950d.markup.write import Xml
from z3950d.model.errors import BadInput, Error, Fault, Refused
from z3950d.model.user import User
from z3950d.protocols.common.csw_request import OPERATIONS, VERSION, CswRequest
from z3950d.protocols.common.errors import LOGIN_CHALLENGE
from z3950d.protocols.common.ows_exceptions import OwsException, as_ows_exception, invalid
from z3950d.protocols.csw import ebrim
from z3950d.protocols.csw.capabilities import get_capabilities
from z3950d.protocols.csw.describe import describe_record, get_domain
from z3950d.protocols.csw.harvest import harvest
from z3950d.protocols.csw.records import get_record_by_id, get_records
from z3950d.protocols.csw.transaction import transact
from z3950d.wire import soap
from z3950d.wire.http import Request, Response

_HANDLERS = get_capabilities, describe_record, get_domain, get_records, get_record_by_id, transact, harvest
_OPERATIONS: dict[str, Callable[[CswRequest], Xml | Response]] = dict(
    zip(OPERATIONS, (*_HANDLERS, ebrim.get_repository_item), strict=True)
)
#: The second is the schema's default for GetCapabilities.
_SERVICES = ("CSW", "http://www.opengis.net/cat/csw", ebrim.SERVICE)


def _answer(call: CswRequest) -> Xml | Response:
    """Check the service, the operation and the version, and carry the operation out."""
    is_capabilities = call.operation == "GetCapabilities"
    may_omit_service = is_capabilities and call.root is not None
    service = call.get("service", "CSW") if may_omit_service else call.need("service")
    if service not in _SERVICES:
        raise invalid("service", "service must be CSW")
    if (call.operation or call.need("request")) not in _OPERATIONS:
        raise OwsException(
            "OperationNotSupported", call.operation, f"the operations are {', '.join(_OPERATIONS)}"
        )
    needs_version = not is_capabilities and call.operation != "GetRepositoryItem"
    if needs_version and call.need("version") != VERSION:
        raise invalid("version", f"the only version here is {VERSION}")
    if call.root is not None and namespace_of(call.root) != CSW:
        raise invalid("request", f"{call.operation} must be in the namespace {CSW}")
    return _OPERATIONS[call.operation](call)


def _refusal(envelope: str | None, exception: OwsException) -> Response:
    """Return an exception report, inside a fault if the request came in a SOAP envelope."""
    if envelope:  # 10.3.7 fixes the code and the reason, whoever is at fault.
        reason = "A server exception was encountered."
        response = soap.fault(envelope, reason, exception.report(), ours=True, value="soap:Server")
    else:
        response = soap.reply(None, exception.report())
    if exception.status != HTTPStatus.OK:
        response.status = exception.status
    if exception.status == HTTPStatus.UNAUTHORIZED:
        response.headers["WWW-Authenticate"] = LOGIN_CHALLENGE
    response.outcome = f"{exception.code}: {exception}"
    return response


def handle(site: Site, request: Request, user: User | None) -> Response:
    """Answer a CSW request, which may be key-value pairs, XML, or XML in a SOAP envelope."""
    envelope, root = None, None
    operation = "unknown"
    formats = []
    try:
        if request.method == "POST" and request.body:
            try:
                envelope, root, _ = soap.read(request.body, WELL_KNOWN)
            except BadInput as error:
                raise OwsException("NoApplicableCode", "request", str(error)) from None
        if not (database := site.find(request.path[0])):
            raise Refused(Fault.UNKNOWN_DATABASE, request.path[0])
        call = CswRequest(site, request, user, database, root)
        if call.operation in _OPERATIONS:
            operation = call.operation
        formats = call.listed("outputFormat") + call.listed("AcceptFormats")
        answer = _answer(call)
        if isinstance(answer, Response):
            return replace(answer, operation=operation)
        response = soap.reply(envelope, answer)
    except Error as error:
        response = _refusal(envelope, as_ows_exception(error))
    if not envelope and formats[:1] != ["text/xml"]:
        response.content_type = "application/xml; charset=utf-8"
    response.operation = operation
    return response
