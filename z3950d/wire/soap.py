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
    #: The envelope's namespace, or None if the payload came bare.
    envelope: str | None
    payload: Element
    header: Element | None = None


def unwrap(root: Element) -> Message:
    if local_name(root) != "Envelope":
        return Message(None, root)
    if (namespace := namespace_of(root)) not in (SOAP_11, SOAP_12):
        raise UnknownVersion(f"{namespace!r} is not the namespace of SOAP 1.1 or 1.2")
    payload = root.find(f"{{{namespace}}}Body/*")
    if payload is None:
        raise BadInput("the SOAP body is missing or empty")
    return Message(namespace, payload, root.find(f"{{{namespace}}}Header"))


def _declaring(document: bytes, prefixes: Mapping[str, str]) -> bytes:
    """The document with these declared on its root, unless they are there already."""
    start = re.match(rb"<[^\s/>]+", body := root_only(document))
    head = body.partition(b">")[0]
    added = [
        f' xmlns:{prefix}="{uri}"'.encode()
        for prefix, uri in prefixes.items()
        if f"xmlns:{prefix}".encode() not in re.findall(rb"xmlns:\w+", head)
    ]
    return b"".join([start[0], *added, body[start.end() :]]) if start else document


def read(body: bytes, prefixes: Mapping[str, str] | None = None) -> Message:
    """`prefixes` may be used without being declared. Raises BadInput."""
    document = as_utf8(body)
    try:
        return unwrap(parse(document))
    except UndeclaredPrefix:
        if not prefixes:
            raise
        return unwrap(parse(_declaring(document, prefixes)))


def wrap(envelope: str | None, payload: Xml, header: Xml | None = None) -> Xml:
    if envelope is None:
        return payload
    return tag(
        "soap:Envelope",
        optional("soap:Header", header),
        tag("soap:Body", payload),
        attrs={"xmlns:soap": envelope},
    )


def reply(envelope: str | None, payload: Xml, status: int = 200, header: Xml | None = None) -> Response:
    response = xml_response(wrap(envelope, payload, header), status)
    response.content_type = "application/soap+xml; charset=utf-8" if envelope == SOAP_12 else XML_TYPE
    return response


def fault(
    envelope: str | None, reason: str, detail: Xml | None = None, *, ours: bool = False, value: str = ""
) -> Response:
    """The client's fault, unless it is `ours`. `value` stands in for SOAP 1.2's own code."""
    if envelope == SOAP_12:
        code = tag("soap:Code", tag("soap:Value", value or ("soap:Receiver" if ours else "soap:Sender")))
        parts = (
            code,
            tag("soap:Reason", tag("soap:Text", reason, attrs={"xml:lang": "en"})),
            optional("soap:Detail", detail),
        )
    else:
        parts = (
            tag("faultcode", "soap:Server" if ours else "soap:Client"),
            tag("faultstring", reason),
            optional("detail", detail),
        )
    response = reply(
        envelope or SOAP_11, tag("soap:Fault", parts), 400 if envelope == SOAP_12 and not ours else 500
    )
    response.outcome = reason
    return response
