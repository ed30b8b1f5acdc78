import pytest

from tests.clients.mocks import BY_TITLE, EXPECTED, FORWARDED, answer_of, ask, csw_body, message_of, reply
from tests.harvest.sources import Csw, numbered
from z3950d.clients.csw import CswTarget
from z3950d.clients.target import CannotSort
from z3950d.model.query import EVERYTHING, SortKey
from z3950d.wire.origin import TargetError

FOUND = reply(csw_body(3))


@pytest.fixture
def target(web):
    return CswTarget(f"csw+{web.url}/csw")


def exception(locator="", text="no"):
    blamed = f' locator="{locator}"' if locator else ""
    return reply(f"<ExceptionReport><Exception{blamed}>{text}</Exception></ExceptionReport>", 400)


def failure(target, **search):
    with pytest.raises(TargetError) as raised:
        ask(target, **search)
    return isinstance(raised.value, CannotSort), str(raised.value)


def test_whole_requests(web, target, expect):
    web.replies = [FOUND] * 4
    ask(target, query=EVERYTHING)
    keys = [SortKey("title", descending=True), SortKey("metd")]
    ask(target, 20, 5, keys=keys, forwarding=FORWARDED._replace(wide=True))
    ask(target, query=EVERYTHING, forwarding=FORWARDED._replace(wide=True, hops=0))
    ask(target, query=EVERYTHING, forwarding=FORWARDED)
    expect(EXPECTED / "requests-csw.txt", "\n\n".join(web.requests).replace("><", ">\n<") + "\n")


def test_records_are_named_by_comments_only_if_each_has_one(web, target):
    named = "<!-- Record a%20b --><a/><!-- Record c from there --><c/>"
    web.replies = [reply(csw_body(9, named)), reply(csw_body(9, named + "<d/>"))]
    assert answer_of(target) == (9, [(b"<a/>", "a b", "", 0), (b"<c/>", "c", "", 0)], "")
    assert [record[:2] for record in ask(target).records] == [(b"<a/>", ""), (b"<c/>", ""), (b"<d/>", "")]


def test_a_gateways_own_failures_are_passed_on(web, target):
    web.replies = [reply(csw_body(0, "<!-- Not included: a node -->"))]
    assert answer_of(target) == (0, [], "some of its own nodes failed")


@pytest.mark.parametrize("locator", ["outputSchema", ""])
def test_poorer_schemas_are_tried_and_the_one_that_works_is_kept(locator):
    with Csw(numbered(3), schemas=["dc"], locator=locator).running() as server:
        target = CswTarget(f"csw+{server.url}")
        assert len(ask(target).records) == 3
        server.requests.clear()
        assert len(ask(target).records) == 3 and len(server.requests) == 1


def test_one_record_with_no_iso_form_does_not_cost_the_others_theirs():
    with Csw(numbered(3), without_iso=["r000"]).running() as server:
        first, *others = ask(CswTarget(f"csw+{server.url}")).records
    assert (first.id, first.data) == ("r000", b"") and "no stylesheet" in first.failure
    assert [b"MD_Metadata" in each.data for each in others] == [True, True]


def test_a_search_that_finds_no_iso_record_does_not_rule_iso_out():
    source = Csw(numbered(1), without_iso=["r000"])
    with source.running() as server:
        target = CswTarget(f"csw+{server.url}")
        assert b"csw:Record" in ask(target).records[0].data
        source.without_iso.clear()
        assert b"MD_Metadata" in ask(target).records[0].data


@pytest.mark.parametrize("keys", [(), BY_TITLE])
def test_a_refusal_of_something_else_is_final_whatever_its_words(web, target, keys):
    web.replies = [exception("Constraint", "outputSchema sortBy " + "x" * 300)]
    assert failure(target, keys=keys) == (False, "Constraint: outputSchema sortBy " + "x" * 268)


def test_a_refusal_that_blames_the_order_is_a_refusal_to_sort(web, target):
    web.replies = [exception("ogc:SortBy")]
    assert failure(target, keys=BY_TITLE) == (True, "ogc:SortBy: no")


@pytest.mark.parametrize(("unsorted", "cannot_sort"), [(FOUND, True), (exception(text="again"), False)])
def test_where_nothing_is_blamed_the_search_is_tried_unsorted(web, target, unsorted, cannot_sort):
    web.replies = [reply(csw_body(3, "<a/>")), *[exception()] * 4, *[unsorted] * (1 if cannot_sort else 4)]
    ask(target)
    assert failure(target, keys=BY_TITLE) == (cannot_sort, "exception: no")
    assert "SortBy" not in web.requests[-1]


def test_a_key_that_csw_cannot_name_is_refused_without_asking(target):
    keys = [SortKey("title"), SortKey("decade"), SortKey("extent")]
    assert failure(target, keys=keys) == (True, "CSW has no name for decade")


def test_an_empty_exception_report_is_a_refusal(web, target):
    web.replies = [reply("<ExceptionReport/>")] * 9
    assert failure(target) == (False, "exception: ")


@pytest.mark.parametrize(
    ("answered", "message"),
    [
        (reply("<html/>", 299), "the reply is not CSW"),
        (reply("<html/>", 300), "HTTP status 300"),
        (reply("<a><SearchResults/></a>"), "the reply gives no number of hits"),
    ],
)
def test_other_replies_are_errors(web, target, answered, message):
    web.replies = [answered]
    assert message_of(ask, target) == f"TargetError: {message}"
