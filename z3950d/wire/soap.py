"""SOAP 1.1 and 1.2 envelopes."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import Element, local_name, namespace_of, parse, root_only
from z3950d.markup.write import Xml, optional, tag
from z3950d.model.errors import BadInput, UndeclaredPrefix
from z3950d.wire.http import XML_TYPE, Response, xml_response

SOAP_11 = "http://schemas.xmlsoap.org/soap/envelope/"
SOAP_12 = "http://www.w3.org/2003/05/soap-envelope"


class UnknownVersion(BadInput):
    """The envelope is in the namespace of neither SOAP 1.1 nor SOAP 1.2."""


class Message(NamedTuple):
    """A request's payload, with the envelope and header that came around it."""

    #: The envelope's namespace, or None if the payload came bare.
    envelope: str | None
    payload: Element
    header: Element | None = None


def unwrap(root: Element) -> Message:
    """Return the message in a parsed document, which may be an envelope or a bare payload."""
    if local_name(root) != "Envelope":
        return Message(None, root)
    if (namespace := namespace_of(root)) not in (SOAP_11, SOAP_12):
        raise UnknownVersion(f"{namespace!r} is not the namespace of SOAP 1.1 or 1.2")
    payload = root.find(f"{{{namespace}}}Body/*")
    if payload is None:
        raise BadInput("the SOAP body is missing or empty")
    return Message(namespace, payload, root.find(f"{{{namespace}}}Header"))


def _declaring(document: bytes, prefixes: Mapping[str, str]) -> bytes:
    """Return the document with these prefixes declared on its root, unless they are there already."""
    body = root_only(document)
    start = re.match(rb"<[^\s/>]+", body)
    if not start:
        return document
    declared = re.findall(rb"xmlns:\w+", body.partition(b">")[0])
    added = [
        f' xmlns:{prefix}="{uri}"'.encode()
        for prefix, uri in prefixes.items()
        if f"xmlns:{prefix}".encode() not in declared
    ]
    return b"".join([start[0], *added, body[start.end() :]])


def read(body: bytes, prefixes: Mapping[str, str] | None = None) -> Message:
    """Parse a request's body, or raise BadInput. `prefixes` may be used without being declared."""
    document = as_utf8(body)
    try:
        return unwrap(parse(document))
    except UndeclaredPrefix:
        if not prefixes:
            raise
        return unwrap(parse(_declaring(document, prefixes)))


def wrap(envelope: str | None, payload: Xml, header: Xml | None = None) -> Xml:
    """Return the payload in an envelope of that namespace, or bare if `envelope` is None."""
    if envelope is None:
        return payload
    return tag(
        "soap:Envelope",
        optional("soap:Header", header),
        tag("soap:Body", payload),
        attrs={"xmlns:soap": envelope},
    )


def reply(envelope: str | None, payload: Xml, status: int = 200, header: Xml | None = None) -> Response:
    """Return a response in the same envelope as the request's, with that version's media type."""
    response = xml_response(wrap(envelope, payload, header), status)
    response.content_type = "application/soap+xml; charset=utf-8" if envelope == SOAP_12 else XML_TYPE
    return response


def fault(
    envelope: str | None, reason: str, detail: Xml | None = None, *, ours: bool = False, value: str = ""
) -> Response:
    """Return a SOAP fault, in version 1.1 if the request came bare.

    It is the client's fault, unless it is `ours`. `value` stands in for SOAP 1.2's own code.
    """
    if envelope == SOAP_12:
        # SOAP 1.2 gives the client's faults status 400. In 1.1, every fault has 500.
        code, status = ("soap:Receiver", 500) if ours else ("soap:Sender", 400)
        parts = (
            tag("soap:Code", tag("soap:Value", value or code)),
            tag("soap:Reason", tag("soap:Text", reason, attrs={"xml:lang": "en"})),
            optional("soap:Detail", detail),
        )
    else:
        status = 500
        parts = (
            tag("faultcode", "soap:Server" if ours else "soap:Client"),
            tag("faultstring", reason),
            optional("detail", detail),
        )
    response = reply(envelope or SOAP_11, tag("soap:Fault", parts), status)
    response.outcome = reason
    return response
