import pprint

import pymarc
import pytest

from tests.clients.mocks import (
    BY_TITLE,
    EXPECTED,
    FORWARDED,
    answer_of,
    ask,
    bib1,
    listed,
    message_of,
    pqf,
    presented,
    refusal,
    searched,
)
from z3950d.clients.http import deadline_in
from z3950d.clients.ordering import send_order
from z3950d.clients.target import FetchedRecord
from z3950d.clients.z3950 import Z3950Target
from z3950d.model.query import Phrase, SortKey
from z3950d.wire import codec, oids

RECORD = listed(b"<metadata><idinfo/></metadata>")
PAGE = [FetchedRecord(b"<metadata><idinfo/></metadata>")]


@pytest.fixture
def target(z):
    return Z3950Target(z.url)


def services(z):
    return [service for service, _ in z.requests]


def presents(z, field):
    return [request[field] for service, request in z.requests if service == "present"]


def test_whole_requests(z, target, expect):
    z.replies = [searched(1, RECORD), searched(23), {"sortStatus": 0}, presented(RECORD)]
    ask(target)
    keys = [SortKey("title", descending=True), SortKey("keywords", case_sensitive=True), SortKey("topic")]
    ask(Z3950Target(f"{z.url}/one+caf%C3%A9/"), 20, 5, keys=keys, forwarding=FORWARDED)
    sent = [
        (service, request | ({"query": pqf(request["query"])} if service == "search" else {}))
        for service, request in z.requests
        if service != "init"
    ]
    expect(EXPECTED / "requests-z3950.txt", pprint.pformat(sent, width=120, sort_dicts=False) + "\n")
    assert z.closed.wait(60)


@pytest.mark.parametrize(
    ("login", "sent"), [("a%40b:p%3Aw@", (b"a@b", b"p:w")), ("ann@", (b"ann", b"")), ("", None)]
)
def test_a_login_in_the_url_goes_in_the_init(z, login, sent):
    Z3950Target(f"z3950://{login}{z.address}").open(deadline_in(60)).close()
    given = z.requests[0][1].get("idAuthentication")
    expected = sent and ("idPass", {"userId": sent[0], "password": sent[1]})
    assert (given and codec.decode("IdAuthentication", given)) == expected


def test_a_refused_init_is_an_error_and_closes_the_association(z, target):
    z.init["result"] = False
    assert message_of(ask, target) == "TargetError: Init was refused" and z.closed.wait(60)


@pytest.mark.parametrize("url", ["z3950:///db", "z3950://a.test:port/db", "z3950://[/db"])
def test_a_url_needs_a_host_and_a_numeric_port(url):
    assert message_of(Z3950Target, url) == f"Error: {url!r} is not z3950://HOST:PORT/DATABASE"


def test_records_that_come_with_the_search_need_no_present(z, target):
    named, other = (
        codec.octets(oids.XML, b"<metadata><idinfo/></metadata>") | {"data-value-descriptor": label}
        for label in (b"id one", b"a map")
    )
    z.replies = [searched(30, listed(named, other, 14)), presented(refusal(239))]
    records = [
        (b"<metadata><idinfo/></metadata>", "one", "", 0),
        (b"<metadata><idinfo/></metadata>", "", "", 0),
        (b"", "", "diagnostic 14: why", 0),
    ]
    assert answer_of(target) == (30, records, "")


@pytest.mark.parametrize(
    ("hits", "start", "count", "asked"),
    [(30, 0, 10, [10]), (30, 29, 10, [1]), (30, 30, 10, []), (30, 0, 0, []), (0, 0, 10, [])],
)
def test_no_more_records_are_asked_for_than_there_are(z, target, hits, start, count, asked):
    z.replies = [searched(hits)] + [presented(RECORD)] * len(asked)
    assert answer_of(target, start, count) == (hits, PAGE * len(asked), "")
    assert presents(z, "numberOfRecordsRequested") == asked
    assert z.requests[1][1]["mediumSetPresentNumber"] == (0 if start else count)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"records": refusal(108)}, "TargetDiagnostic: diagnostic 108: why"),
        (
            {"records": ("multipleNonSurDiagnostics", [("defaultFormat", bib1(each)) for each in (2, 3)])},
            "TargetDiagnostic: diagnostic 2: why",
        ),
        ({"records": ("multipleNonSurDiagnostics", [])}, "TargetError: the search failed"),
        ({"records": RECORD}, "TargetError: the search failed"),
        ({"resultSetStatus": 3}, "TargetError: the search failed"),
    ],
)
def test_a_failed_search_gives_its_diagnostic(z, target, fields, message):
    z.replies = [searched(0, searchStatus=False, **fields)]
    assert message_of(ask, target) == message


@pytest.mark.parametrize(("status", "warning"), [(1, "some of its own nodes failed"), (2, "")])
def test_a_failed_search_that_leaves_some_results_is_used(z, target, status, warning):
    z.replies = [searched(1, RECORD, searchStatus=False, resultSetStatus=status)]
    assert answer_of(target) == (1, PAGE, warning)


def test_only_a_plausible_count_is_believed(z, target):
    z.replies = [searched(hits) for hits in (10**12 - 1, 10**12, -1)]
    assert ask(target, count=0).hits == 10**12 - 1
    for _ in range(2):
        assert message_of(ask, target) == "TargetError: the reply gives no number of hits"


@pytest.mark.parametrize("instead", [refusal(227), refusal(238), refusal(239), listed(238, 14)])
def test_a_target_that_has_no_xml_is_asked_for_marc(z, target, instead):
    marc = pymarc.Record()
    marc.add_field(pymarc.Field("245", subfields=[pymarc.Subfield("a", "Roads")]))
    records = [codec.octets(oids.USMARC, data) for data in (marc.as_marc(), b"short", b"x" * 30)]
    z.replies = [searched(3, instead), presented(instead), presented(listed(*records))]
    good, *bad = (record.data for record in ask(target).records)
    assert b'xmlns="http://www.loc.gov/MARC21/slim"' in good and b'<subfield code="a">Roads<' in good
    assert bad == [b"<unreadable-marc/>"] * 2
    assert presents(z, "preferredRecordSyntax") == [oids.XML, oids.USMARC]


def test_a_target_that_has_full_records_only_in_marc_is_asked_for_that(z, target):
    marc = pymarc.Record(fields=[pymarc.Field("001", data="a")])
    record = codec.octets(oids.USMARC, marc.as_marc())
    z.replies = [searched(1, refusal(25)), presented(refusal(25)), presented(listed(record))]
    assert b"MARC21/slim" in ask(target).records[0].data


def test_marc_is_not_asked_for_after_another_refusal_or_an_empty_page(z, target):
    z.replies = [searched(3), presented(refusal(13)), searched(3), presented()]
    assert message_of(ask, target) == "TargetDiagnostic: diagnostic 13: why"
    assert answer_of(target) == (3, [], "")


@pytest.mark.parametrize("status", [0, 1])
def test_two_hits_are_sorted_before_any_is_fetched(z, target, status):
    z.replies = [searched(2), {"sortStatus": status}, presented(RECORD)]
    assert answer_of(target, keys=BY_TITLE) == (2, PAGE, "")
    assert services(z) == ["init", "search", "sort", "present"]
    assert z.requests[1][1]["mediumSetPresentNumber"] == 0


def test_a_target_without_sort_is_of_use_for_one_hit_only(z, target):
    z.init["options"] = codec.bits({0, 1}, 16)
    z.replies = [searched(1), presented(RECORD), searched(2)]
    assert answer_of(target, keys=BY_TITLE) == (1, PAGE, "")
    assert message_of(ask, target, keys=BY_TITLE) == "CannotSort: it does not offer Sort"


@pytest.mark.parametrize(
    ("fields", "message"),
    [({}, "the sort failed"), ({"diagnostics": [("defaultFormat", bib1(207))]}, "diagnostic 207: why")],
)
def test_a_failed_sort_is_a_refusal_to_sort(z, target, fields, message):
    z.replies = [searched(2), {"sortStatus": 2} | fields]
    assert message_of(ask, target, keys=BY_TITLE) == f"CannotSort: {message}"


ORDER_OID, KEPT = "1.2.3", {"action": 2}
ORDER_REQUEST = "esRequest", {"toKeep": KEPT, "notToKeep": {}}
ORDER_PACKAGE = "taskPackage", {"originPart": KEPT, "targetPart": {"orderId": b"7"}}


def order_response(status, order=ORDER_PACKAGE):
    parameters = codec.external(ORDER_OID, "CIPOrder", order, codec.ORDERS)
    package = {"packageType": ORDER_OID, "taskStatus": 2, "taskSpecificParameters": parameters}
    return {
        "operationStatus": status,
        "taskPackage": codec.external(oids.TASK_PACKAGE, "TaskPackage", package, codec.ORDERS),
    }


@pytest.mark.parametrize(("status", "name"), [(1, None), (2, "mine")])
def test_an_order_is_created_and_waited_for(z, target, status, name):
    z.replies = [order_response(status)]
    with target.open(deadline_in(60)) as origin:
        assert send_order(origin, ORDER_OID, KEPT, name) == {"orderId": b"7"}
    request = z.requests[1][1]
    parameters = request.pop("taskSpecificParameters")
    assert codec.decode("CIPOrder", codec.contents(parameters), codec.ORDERS) == ORDER_REQUEST
    named = {"packageName": b"mine"} if name else {}
    assert request == {"function": 1, "packageType": ORDER_OID, "waitAction": 1} | named


def test_an_order_without_a_task_package_is_an_error(z, target):
    refused = order_response(3) | {"diagnostics": [("defaultFormat", bib1(each)) for each in (224, 2)]}
    z.replies = [refused, {"operationStatus": 1}, order_response(1, ORDER_REQUEST)]
    with target.open(deadline_in(60)) as origin:
        assert [message_of(send_order, origin, ORDER_OID, KEPT) for _ in range(3)] == [
            "TargetDiagnostic: diagnostic 224: why",
            *["TargetError: the target returned no task package"] * 2,
        ]


def test_a_target_that_lacks_a_field_is_asked_with_the_nearest(z, target):
    z.replies = [
        *[searched(0, refusal(114), searchStatus=False)] * 2,
        searched(1),
        *[searched(1, RECORD)] * 2,
    ]
    assert [ask(target, query=Phrase("rights", ("free",))).records for _ in range(2)] == [PAGE] * 2
    sent = [pqf(request["query"]) for service, request in z.requests if service == "search"]
    assert ["1=2005" in each for each in sent] == [False, False, True, True, True]
