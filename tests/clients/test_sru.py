from urllib.parse import parse_qs, parse_qsl, urlsplit

import pytest

from tests.clients.mocks import (
    EXPECTED,
    FORWARDED,
    answer_of,
    ask,
    message_of,
    reply,
    sru_body,
    sru_diagnostic,
)
from tests.support import fgdc, web_server
from z3950d.clients.sru import SruTarget
from z3950d.clients.target import FetchedRecord
from z3950d.formats.schemas import ORIGINAL
from z3950d.model.query import Phrase, SortKey


@pytest.fixture
def target(web):
    return SruTarget(f"sru+{web.url}/db")


def answer(*arguments, **options):
    return reply(sru_body(*arguments, **options))


def asked_for_originals(web):
    return ["recordSchema=original" in request for request in web.requests]


def test_whole_requests(web, target, expect):
    web.replies = [answer(0)] * 2
    ask(target)
    keys = [SortKey("title", descending=True), SortKey("origin", case_sensitive=True), SortKey("pubdate")]
    ask(SruTarget(f"sru+http://ann:pw@{web.address}/db?x=1"), 20, 5, keys=keys, forwarding=FORWARDED)
    expect(EXPECTED / "requests-sru.txt", "".join(web.requests))


def test_records_come_as_xml_as_text_or_as_diagnostics(web, target):
    records = ("<a>é</a> tail", "one"), ("&lt;b/&gt;", "two"), (sru_diagnostic(64, "gone", "Sorry"), "three")
    original = f"<records><record><recordSchema>{ORIGINAL.uri}</recordSchema>".encode()
    page = answer(" 12 ", *records).replace(b"</records>", b"<record/></records>")
    web.replies = [page.replace(b"<records><record>", original)]
    assert answer_of(target) == (
        12,
        [
            ("<a>é</a>".encode(), "one", "", 0),
            (b"<b/>", "two", "", 0),
            (b"", "three", "diagnostic 64: Sorry: gone", 64),
            (b"", "", "", 0),
        ],
        "",
    )


@pytest.mark.parametrize("number", [66, 67])
@pytest.mark.parametrize("surrogate", [False, True])
def test_a_server_that_lacks_the_schema_is_left_to_its_default_from_then_on(web, target, number, surrogate):
    diagnostic = sru_diagnostic(number)
    first = answer(2, "<x/>", diagnostic) if surrogate else answer(1, diagnostics=diagnostic)
    web.replies = [first, answer(1, "<metadata><idinfo/></metadata>"), answer(1, diagnostics=diagnostic)]
    assert ask(target).records == [FetchedRecord(b"<metadata><idinfo/></metadata>")]
    assert message_of(ask, target) == f"TargetDiagnostic: diagnostic {number}: why"
    assert asked_for_originals(web) == [True, False, False]


def test_a_page_with_no_usable_record_is_asked_for_again_but_the_schema_is_kept(web, target):
    web.replies = [answer(1, sru_diagnostic(65)), answer(1, sru_diagnostic(68)), answer(0)]
    assert [record.condition for record in ask(target).records] == [68]
    assert answer_of(target) == (0, [], "") and asked_for_originals(web) == [True, False, True]


@pytest.mark.parametrize(
    ("number", "kind"),
    [(number, "TargetDiagnostic") for number in (10, 58, 60, 62, 79, 97, 123456)]
    + [(80, "CannotSort"), (96, "CannotSort")],
)
def test_a_diagnostic_with_no_records_is_an_error(web, target, number, kind):
    web.replies = [answer(0, diagnostics=sru_diagnostic(number, "x" * 301))]
    assert message_of(ask, target) == f"{kind}: diagnostic {number}: {'x' * 300}"


def test_a_diagnostic_with_no_number_is_a_general_error(web, target):
    web.replies = [answer(0, diagnostics="<diagnostic/>")] * 2
    assert message_of(ask, target) == "TargetDiagnostic: diagnostic 1"


def test_beside_records_only_a_refusal_to_sort_is_an_error(web, target):
    web.replies = [
        answer(1, "<metadata><idinfo/></metadata>", diagnostics=sru_diagnostic(number)) for number in (10, 80)
    ]
    assert answer_of(target) == (1, [FetchedRecord(b"<metadata><idinfo/></metadata>")], "")
    assert message_of(ask, target) == "CannotSort: diagnostic 80: why"


def test_a_start_out_of_range_is_an_empty_page_and_partial_results_are_a_warning(web, target):
    partial = sru_diagnostic(59, "node a") + sru_diagnostic(59, "b" * 300)
    web.replies = [answer(3, diagnostics=sru_diagnostic(61) + partial)]
    assert answer_of(target) == (3, [], "node a; " + "b" * 292)


@pytest.mark.parametrize(
    ("answered", "message"),
    [
        (reply("<html/>", 299), "the reply is not SRU"),
        (reply("<html/>", 300), "HTTP status 300"),
        (reply("<html>", 300), "HTTP status 300"),
        (reply("<html>", 299), "unreadable reply: "),
        (reply("<searchRetrieveResponse/>"), "the reply gives no number of hits"),
        *[(answer(hits), "the reply gives no number of hits") for hits in ("", "-1", "many", 10**12)],
    ],
    ids=range(9),
)
def test_other_replies_are_errors(web, target, answered, message):
    web.replies = [answered]
    assert message_of(ask, target).startswith(f"TargetError: {message}")


def test_the_largest_count_is_believed(web, target):
    web.replies = [answer(10**12 - 1)]
    assert ask(target).hits == 10**12 - 1


def test_a_server_that_lacks_an_index_is_asked_with_dublin_cores_nearest(web, target):
    web.replies = [answer(0, diagnostics=sru_diagnostic(16)), answer(1, "<metadata><idinfo/></metadata>")]
    assert ask(target, query=Phrase("keywords", ("soil",))).records == [
        FetchedRecord(b"<metadata><idinfo/></metadata>")
    ]
    assert ["dc.subject" in request for request in web.requests] == [False, True]


def test_an_older_version_is_found_and_kept_and_sorts_in_its_own_way(web, target):
    web.replies = [answer(0, diagnostics=sru_diagnostic(5, "1.1")), answer(0), answer(0)]
    ask(target)
    ask(target, query=Phrase("title", ("|", "soil", "|")), keys=[SortKey("title", descending=True)])
    asked = [parse_qs(urlsplit(request.split()[1]).query) for request in web.requests]
    assert [each["version"] for each in asked] == [["1.2"], ["1.1"], ["1.1"]]
    assert (asked[2]["query"], asked[2]["sortKeys"]) == (['dc.title exact "soil"'], ["dc.title,,0,0"])


def test_records_in_a_default_schema_that_we_cannot_read_are_asked_for_in_marc(web, target):
    marc = '<record xmlns="http://www.loc.gov/MARC21/slim"><leader/></record>'
    unknown = answer(0, diagnostics=sru_diagnostic(66))
    web.replies = [
        unknown,
        answer(1, "<own/>"),
        unknown,
        answer(1, marc),
        answer(1, "<own/>"),
        answer(1, marc),
    ]
    assert [ask(target).records for _ in range(2)] == [[FetchedRecord(marc.encode())]] * 2
    assert "marcxml-v1.1" in web.requests[-1]


def test_a_record_that_spoils_its_page_costs_only_itself():
    def serve(path, body):
        asked = dict(parse_qsl(urlsplit(path).query))
        numbers = range(int(asked["startRecord"]), 11)[: int(asked["maximumRecords"])]
        return 200, {}, sru_body(10, *("\x01" if each == 4 else fgdc(str(each)).decode() for each in numbers))

    with web_server(serve) as server:
        records = ask(SruTarget(f"sru+{server.url}")).records
    assert [bool(each.data) for each in records] == [number != 4 for number in range(1, 11)]
    assert records[3].failure.startswith("unreadable reply")


def test_records_with_no_element_round_them_as_pycsw_sends(web, target):
    bare = sru_body(1, fgdc().decode()).replace(b"<records>", b"").replace(b"</records>", b"")
    web.replies = [reply(bare)]
    assert b"A map" in ask(target).records[0].data
