"""From an HTTP request at /DB to an SRU response."""

import re
from urllib.parse import unquote

from z3950d.app import Site
from z3950d.markup.write import Xml, escape
from z3950d.model.errors import BadInput, Error
from z3950d.model.user import User
from z3950d.protocols.sru import explain, scan, search
from z3950d.protocols.sru.diagnostics import as_diagnostic
from z3950d.protocols.sru.request import from_element, from_parameters
from z3950d.protocols.sru.wsdl import write_wsdl
from z3950d.wire import soap
from z3950d.wire.http import Request, Response, xml_response

_OPERATIONS = {"explain": explain, "searchRetrieve": search, "scan": scan}
#: A stylesheet of our own origin may run, unless it is a file that someone has published to the registry.
_STYLED_POLICY = "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data:"
_PUBLISHED_FILE = re.compile("GetExtrinsicContent|GetRepositoryItem", re.IGNORECASE)


def handle(site: Site, request: Request, user: User | None) -> Response:
    """Answer an SRU request by GET, POST or SOAP, or a request for the WSDL.

    A refusal is a diagnostic in the operation's own response, with status 200. An unknown operation is refused
    in an explain response.
    """
    envelope = None
    if request.method == "POST" and request.body:
        try:
            envelope, payload, _ = soap.read(request.body)
        except BadInput as error:
            return soap.fault(soap.SOAP_11, str(error))
        call = from_element(request, payload)
    else:
        call = from_parameters(request)
    operation = _OPERATIONS.get(call.operation, explain)
    try:
        catalogue = site.catalogue(request.path[:1], user)
        if request.wants_wsdl:
            return xml_response(write_wsdl(request.url(catalogue.databases[0])))
        call.check()
        if operation is not scan:
            call.packing()  # A bad one is refused now, and not only if there turns out to be a record.
        answer: Xml = operation.answer(site, catalogue, call)
    except Error as error:
        call.diagnostics = [as_diagnostic(error)]
        answer = operation.refusal(call)
    stylesheet = call.get("stylesheet")
    if stylesheet and not envelope:
        answer = Xml(f'<?xml-stylesheet type="text/xsl" href="{escape(stylesheet)}"?>\n{answer}')
    response = soap.reply(envelope, answer)
    if stylesheet and not _PUBLISHED_FILE.search(unquote(re.sub(r"\s", "", stylesheet))):
        response.headers["Content-Security-Policy"] = _STYLED_POLICY
    response.operation = call.operation if call.operation in _OPERATIONS else "unknown"
    response.outcome = "; ".join(map(str, call.diagnostics))
    return response
