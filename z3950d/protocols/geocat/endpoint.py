"""From a SOAP request at /DB/geocat to its response or fault."""

import re
import uuid
from collections.abc import Iterable
from datetime import UTC, datetime

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, MissingRecord, iter_hits, node_failures
from z3950d.formats.gm03 import writer as gm03_writer
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.write import Content, Xml, comment, namespaces, optional, tag
from z3950d.model.errors import Category, Error, Fault, Refused, category_of
from z3950d.model.record import Document, dated
from z3950d.model.user import User
from z3950d.protocols.common.errors import for_client
from z3950d.protocols.geocat.criteria import BadRequest, read_criteria, read_order
from z3950d.protocols.geocat.shown import ShownValues
from z3950d.protocols.geocat.small import write_small
from z3950d.wire import soap
from z3950d.wire.http import Request, Response, xml_response

_BASE = "http://www.geocat.ch/2003/05/gateway/"
_VERSION = "1.0"
_PROFILES = ("GM03Count", "GM03Small", "GM03Core", "GM03Comprehensive")
_UNDECLARED = {"gml": "http://www.opengis.net/gml"}
#: SOAP 1.1's names for the fault codes of SOAP 1.2, where they differ.
_SOAP_11_CODES = {"Sender": "Client", "Receiver": "Server"}
_LONGEST_DETAIL = 1000
USAGE = f"POST a SOAP request here, in the namespace {_BASE}query."


class _EnvelopeFault(Error):
    """A fault in the SOAP envelope or its header, with the SOAP fault code for it."""

    def __init__(self, code: str, reason: str) -> None:
        super().__init__(reason)
        self.code = code


def _request_id(header: Element | None) -> dict[str, str]:
    """Return the parts of the header's requestID, by their names in lower case.

    The document breaks its identifiers across lines, which is no part of them.
    """
    if header is None:
        return {}
    given = {}
    for block in header:
        if local_name(block) == "requestID":
            given = {
                local_name(part).lower(): re.sub(r"\s*\n\s*", "", part.text or "").strip() for part in block
            }
        elif block.get(f"{{{soap.SOAP_11}}}mustUnderstand") in ("1", "true"):
            raise _EnvelopeFault("MustUnderstand", f"The header {local_name(block)} is not understood")
    return given


def _header(site: Site, request: Request, given: dict[str, str]) -> Xml:
    """Write the response's requestID, which refers to the one `given` in the request."""
    return tag(
        "gch:requestID",
        tag("gch:version", _VERSION),
        tag("gch:sendingNodeId", request.url(site.find(request.path[0]) or request.path[0], "geocat")),
        tag("gch:referenceId", given.get("referenceid") or f"uuid:{uuid.uuid4()}"),
        tag("gch:messageId", f"uuid:{uuid.uuid4()}"),
        optional("gch:responseTo", given.get("messageid")),
        tag("gch:dateAndTime", datetime.now(UTC).isoformat(timespec="milliseconds")),
        attrs=namespaces(gch=f"{_BASE}header"),
    )


def _write_records(
    request: Request, catalogue: Catalogue, found: Iterable[Document | MissingRecord], profile: str
) -> Content:
    """Write the records that were found in a profile, or count them."""
    records = [dated(each) for each in found if not isinstance(each, MissingRecord)]
    if profile == "GM03Count":
        return tag("gcq:count", len(records))
    if profile == "GM03Small":
        return [
            write_small(record, request.url(catalogue.databases[0], "records", record.id))
            for record in records
        ]
    return [
        tag(
            "gcc:GM03Core",
            gm03_writer.write(record),
            attrs={**namespaces(gcc=f"{_BASE}GM03Core"), "objid": record.id},
        )
        for record in records
    ]


def _profile(asked: Element, default: str) -> str:
    profile = text_of(asked.find("{*}format/{*}profile")) or default
    if profile not in _PROFILES:
        raise BadRequest("format", profile, f"The profiles are {', '.join(_PROFILES)}")
    return profile


def _answer_presentation(request: Request, catalogue: Catalogue, asked: Element, most: int) -> Content:
    """Write the records that a presentationRequest names, of which there may be up to `most`."""
    profile = _profile(asked, "GM03Core")
    ids = list(dict.fromkeys(map(text_of, asked.iterfind("{*}get"))))
    if not 0 < len(ids) <= most:
        raise BadRequest("value", "get", f"Ask for 1 to {most} records")
    found = catalogue.get(ids)
    for each in found:
        if isinstance(each, MissingRecord) and each.cause:
            raise each.cause
    return _write_records(request, catalogue, found, profile)


def _answer_query(
    site: Site, request: Request, catalogue: Catalogue, asked: Element, most: int, reference: str
) -> Content:
    """Write the count of a queryRequest's hits, or up to `most` of them. `reference` is the client's referenceId."""
    profile = _profile(asked, "GM03Small")
    query = read_criteria(asked.find("{*}criteria"))
    if not site.is_gateway(catalogue.databases[0]):  # Other servers would not know the fields that this adds.
        query = ShownValues(site.repository.store, catalogue, request.budget).widened(query)
    keys = read_order(text_of(asked.find("{*}format/{*}order")))
    # Gateways know a request again by this, so one that is too short to be unique is not passed on.
    request_id = reference if re.fullmatch(r"[\w:.-]{16,200}", reference, re.ASCII) else ""
    forwarding = request.budget.forwarding._replace(request_id=request_id)
    try:
        hits = catalogue.search(
            query, request.budget.forwarded(forwarding), () if profile == "GM03Count" else keys
        )
    except Refused as error:
        if error.fault is not Fault.SORT_KEY:
            raise
        hits = catalogue.search(
            query, request.budget.forwarded(forwarding)
        )  # 6.1.2.2: the order may be ignored.
    if profile == "GM03Count":
        result: Content = tag("gcq:count", hits.count)
    else:  # The protocol has no pages, so no cap on size applies. A count says that there are more records.
        records = _write_records(request, catalogue, iter_hits(hits, 0, min(hits.count, most)), profile)
        count = tag("gcq:count", hits.count) if hits.count > most else None
        result = count, records
    return result, [comment(f"Not included: {failure}") for failure in node_failures(hits)]


def _fault(error: Error) -> Xml:
    """Write the SOAP fault for an error.

    Chapter 8 puts SOAP 1.2's fault in SOAP 1.1's envelope. That of 1.1 is there too, for toolkits.
    """
    if isinstance(error, soap.UnknownVersion):
        error = _EnvelopeFault("VersionMismatch", str(error))
    elif category_of(error) is Category.CLIENT and not isinstance(error, BadRequest):
        error = BadRequest("format", "request", str(error))
    if isinstance(error, BadRequest):
        code, subcode = "Sender", "gcf:malformed request"
        detail = tag(f"gcf:{error.part}", error.text[:_LONGEST_DETAIL])
    elif isinstance(error, _EnvelopeFault):
        code, subcode = error.code, ""
        detail = Xml()
    else:
        code, subcode = "Receiver", "gcf:database fault"
        detail = tag("gcf:database", str(error))
    return tag(
        "env:Fault",
        tag(
            "env:Code",
            tag("env:Value", f"env:{code}"),
            optional("env:Subcode", optional("env:Value", subcode)),
        ),
        tag("env:Reason", tag("env:Text", str(error), attrs={"xml:lang": "en"})),
        optional("env:Detail", detail),
        tag("faultcode", f"env:{_SOAP_11_CODES.get(code, code)}"),
        tag("faultstring", str(error)),
    )


def handle(site: Site, request: Request, user: User | None) -> Response:
    """Answer a queryRequest or a presentationRequest."""
    given: dict[str, str] = {}
    operation, outcome = "unknown", ""
    try:
        envelope, payload, header = soap.read(request.body, _UNDECLARED)
        given = _request_id(header)
        if envelope == soap.SOAP_12 or given.get("version", _VERSION) != _VERSION:
            raise _EnvelopeFault(
                "VersionMismatch", f"This is version {_VERSION} of the protocol, over SOAP 1.1"
            )
        asked = next(payload.iter("{*}queryRequest", "{*}presentationRequest"), None)
        if asked is None:
            raise BadRequest("format", local_name(payload), "Send a queryRequest or a presentationRequest")
        operation = local_name(asked)
        catalogue = site.catalogue(request.path[:1], user)
        most = site.settings.limits.page_records
        if operation == "queryRequest":
            result = _answer_query(site, request, catalogue, asked, most, given.get("referenceid", ""))
        else:
            result = _answer_presentation(request, catalogue, asked, most)
        body = tag(
            "gcq:catalogGatewayRequest", tag("gcq:queryResult", result), attrs=namespaces(gcq=f"{_BASE}query")
        )
    except Error as error:
        body = _fault(for_client(error))
        outcome = str(error)
    parts = tag("env:Header", _header(site, request, given)), tag("env:Body", body)
    response = xml_response(
        tag("env:Envelope", parts, attrs=namespaces(env=soap.SOAP_11, gcf=f"{_BASE}faults")),
        500 if outcome else 200,
    )
    response.operation, response.outcome = operation, outcome
    return response
