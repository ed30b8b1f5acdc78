from pathlib import Path

import pytest
from lxml import etree

from tests.protocols.csw.exchanges import enveloped, exchange, masked
from tests.protocols.geocat.requests import ABOUT, PLACE, ask, presentation, query
from tests.support import texts
from z3950d.catalogue.interface import MissingRecord
from z3950d.gateway.catalogue import Gateway
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.model.settings import DatabaseSettings, LimitSettings

EXPECTED = Path(__file__).parent / "expected"
SOAP_11 = "http://schemas.xmlsoap.org/soap/envelope/"
DATE_TYPE = f"{ABOUT}citation/date/dateType"
REQUEST_ID = "<requestID><version>1.0</version><referenceId> urn:x:a-long-\n   reference </referenceId><messageId>urn:x:message</messageId><empty/></requestID>"
STORED = {
    "query": [query(header=REQUEST_ID), query(profile="GM03Count")],
    "presentation": [
        presentation("bare", "absent", "bare"),
        presentation("lake", "absent", "bare", profile="GM03Count"),
    ],
    "fault": [query(("/MD_Metadata/colour", "eq", "x")), query(header='<x e:mustUnderstand="1"/>')],
}


@pytest.fixture
def gateway(alps):
    return alps.configure(databases={"all": DatabaseSettings(targets=("Default", "absent"))})


@pytest.mark.parametrize("name", STORED)
def test_stored_requests_get_their_stored_responses(alps, expect, name):
    changed = alps.catalogue().get(["bare"])[0].changed
    pairs = [exchange(body, alps.http("/default/geocat", body=body)) for body in STORED[name]]
    expect(EXPECTED / f"{name}.txt", "\n".join(pairs).replace(f"{changed:%Y-%m-%d}", "CHANGED"))


def fault(root):
    """A fault's codes, detail and reason, on one line."""
    details = [f"{etree.QName(each).localname}={each.text}" for each in root.iterfind(".//{*}Detail/*")]
    return " | ".join(
        [*texts(root, "Value"), *texts(root, "faultcode"), *details, *texts(root, "faultstring")]
    )


def test_each_fault_names_the_part_and_says_why(alps, expect):
    cases = {
        "no attribute": query(("", "eq", "x")),
        "an unknown operator": query(("/", "near", "x")),
        "a spatial operator on text": query(("/", "WITHIN", "x")),
        "a comparison on a place": query((PLACE, "eq", "x")),
        "a pattern on a number": query((f"{ABOUT}extent/geographicElement/westBoundLongitude", "like", "6%")),
        "a wildcard in a date": query(("/MD_Metadata/dateStamp", "eq", "20%")),
        "no polygon": query((PLACE, "WITHIN", "here")),
        "an order of date types": query((DATE_TYPE, "lt", "creation")),
        "five wildcards in a date type": query((DATE_TYPE, "like", "%%%%%")),
        "no value": query().replace("<value>%</value>", ""),
        "no expression": query().replace("expression", "other"),
        "no criteria": query().replace("criteria", "other"),
        "or": query(("/", "eq", "a"), ("/", "eq", "b")).replace("AND", "or"),
        "an unknown profile": query(profile="GM03Huge"),
        "an unknown order": query(order="/colour"),
        "no identifiers": presentation(),
        "another request": enveloped("<dance/>"),
        "not XML": "<a>",
        "a header that must be understood": query(header='<x e:mustUnderstand="true"/>'),
        "another version": query(header="<requestID><version>2</version></requestID>"),
        "SOAP 1.2": query().replace(SOAP_11, "http://www.w3.org/2003/05/soap-envelope"),
        "another envelope": query().replace(SOAP_11, "urn:other"),
    }
    lines = [f"{case}\n    {fault(ask(alps, body))}\n" for case, body in cases.items()]
    expect(EXPECTED / "faults.txt", masked("".join(lines)))
    assert texts(ask(alps, query(("x" * 2000, "eq", "x"))), "attribute") == ["x" * 1000]


def test_a_header_that_need_not_be_understood_is_passed_over(alps):
    assert texts(ask(alps, query(profile="GM03Count", header='<x e:mustUnderstand="0"/>')), "count") == ["3"]


def test_a_count_says_that_there_are_more_records_than_were_sent(alps):
    def sizes(most):
        root = ask(
            alps.configure(limits=LimitSettings(page_records=most)), query(profile="GM03Comprehensive")
        )
        return texts(root, "count"), len(texts(root, "GM03Core"))

    assert [sizes(3), sizes(1)] == [([], 3), (["3"], 1)]
    assert texts(ask(alps, presentation("lake", "lake", profile="GM03Small")), "fileIdentifier") == ["lake"]
    assert fault(ask(alps, presentation("lake", "bare"))).endswith("value=get | Ask for 1 to 1 records")


def test_only_post_is_answered_and_an_unknown_database_is_the_clients_fault(alps):
    response = alps.http("/Default/geocat")
    assert response.status == 405 and b"http://www.geocat.ch/2003/05/gateway/query" in response.body
    root = ask(alps, query(), "absent")
    assert fault(root).endswith("env:Client | format=request | no such database: absent")
    assert texts(root, "sendingNodeId") == ["http://localhost:2100/absent/geocat"]


def test_a_gateway_names_a_node_that_fails(gateway):
    assert b"<!-- Not included: absent: no such database" in gateway.http("/all/geocat", body=query()).body


def test_a_gateway_passes_on_a_usable_reference_and_does_without_an_order_that_it_cannot_give(
    gateway, monkeypatch
):
    passed, search = [], Gateway.search

    def watched(self, query, budget, keys=()):
        passed.append((budget.forwarding.request_id, len(keys)))
        if keys:
            raise Refused(Fault.SORT_KEY)
        return search(self, query, budget)

    monkeypatch.setattr(Gateway, "search", watched)
    title, reference = f"{ABOUT}citation/title", "urn:x:a-long-reference"
    assert len(texts(ask(gateway, query(order=title, header=REQUEST_ID), "all"), "fileIdentifier")) == 3
    for unusable in ("short", "é" * 16):
        header = f"<requestID><referenceId>{unusable}</referenceId></requestID>"
        ask(gateway, query(order=title, profile="GM03Count", header=header), "all")
    assert passed == [(reference, 1), (reference, 0), ("", 0), ("", 0)]


def test_a_failure_that_is_not_the_clients_is_a_database_fault(gateway, monkeypatch):
    failures = [StoreError("/secret/path"), Refused(Fault.TIMED_OUT)]

    def failing(*arguments):
        raise failures.pop()

    monkeypatch.setattr(Gateway, "search", failing)
    monkeypatch.setattr(Gateway, "get", lambda self, ids: [MissingRecord(None, Refused(Fault.NODES_FAILED))])
    for body, reason in (
        (query(), Fault.TIMED_OUT),
        (query(), Fault.STORE_FAILED),
        (presentation("a"), Fault.NODES_FAILED),
    ):
        assert (
            fault(ask(gateway, body, "all"))
            == f"env:Receiver | gcf:database fault | env:Server | database={reason.value} | {reason.value}"
        )
