"""SOAP envelopes, and the WSDL that describes a service."""

from pathlib import Path

import pytest
from lxml import etree

from z3950d.markup.write import tag
from z3950d.model.errors import BadInput, UndeclaredPrefix
from z3950d.wire import soap, wsdl

EXPECTED = Path(__file__).parent / "expected"
V11, V12 = "http://schemas.xmlsoap.org/soap/envelope/", "http://www.w3.org/2003/05/soap-envelope"


def indented(xml):
    return etree.tostring(etree.fromstring(xml), pretty_print=True, encoding="unicode")


def envelope(namespace, inside):
    return f'<s:Envelope xmlns:s="{namespace}">{inside}</s:Envelope>'.encode()


@pytest.mark.parametrize("namespace", [V11, V12])
def test_an_envelope_gives_its_payload_and_header(namespace):
    message = soap.read(envelope(namespace, "<s:Header><h/></s:Header><s:Body><a/><b/></s:Body>"))
    assert (message.envelope, message.payload.tag, message.header[0].tag) == (namespace, "a", "h")


def test_a_payload_may_come_bare_in_any_encoding():
    message = soap.read("<a>é</a>".encode("utf-16"))
    assert (message.envelope, message.payload.text, message.header) == (None, "é", None)


def test_an_unknown_version_and_an_empty_body_are_refused():
    with pytest.raises(soap.UnknownVersion, match="'urn:x' is not the namespace"):
        soap.read(envelope("urn:x", "<s:Body><a/></s:Body>"))
    with pytest.raises(BadInput, match="missing or empty"):
        soap.read(envelope(V11, "<s:Body/>"))


def test_known_prefixes_need_not_be_declared():
    body = b'<?xml version="1.0"?><p:a xmlns:q="urn:own"><q:b/><r:c xmlns:p="urn:inner"/></p:a>'
    payload = soap.read(body, {"p": "urn:p", "q": "urn:q", "r": "urn:r"}).payload
    assert [element.tag for element in payload.iter()] == ["{urn:p}a", "{urn:own}b", "{urn:r}c"]
    for prefixes in (None, {"p": "urn:p"}):
        with pytest.raises(UndeclaredPrefix):
            soap.read(body, prefixes)


def test_replies_and_faults_in_each_version(expect):
    responses = {}
    for name, version in (("bare", None), ("1.1", V11), ("1.2", V12)):
        responses |= {
            f"{name}: a reply": soap.reply(version, tag("a")),
            f"{name}: with a status and a header": soap.reply(version, tag("a"), 202, tag("h")),
            f"{name}: the client's fault": soap.fault(version, "why", tag("d")),
            f"{name}: ours": soap.fault(version, "why", ours=True),
        }
    responses["1.2: with a code of its own"] = soap.fault(V12, "why", value="soap:VersionMismatch")
    text = "\n".join(
        f"# {name}\n{each.status} {each.content_type} {each.outcome!r}\n{indented(each.body)}"
        for name, each in responses.items()
    )
    expect(EXPECTED / "soap.txt", text)


def test_a_wsdl_document_from_a_table_of_types(expect):
    types = {"ask": "word count:int? @lang", "answer": "hit:hit*", "hit": "record:anyXml"}
    arguments = "Finder", "urn:finder", types, {"Find": ("ask", "answer")}, "http://host/find"
    qualified = wsdl.document_literal(*arguments)
    expect(EXPECTED / "finder.wsdl", indented(qualified))
    assert wsdl.document_literal(*arguments, qualified=False) == qualified.replace(
        '"qualified"', '"unqualified"'
    )
