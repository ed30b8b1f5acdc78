import re

import pytest

from tests.clients.mocks import BY_TITLE, EXPECTED, FORWARDED, ask, csw_body, message_of, reply
from z3950d.clients.csw import CswTarget
from z3950d.clients.target import CannotSort
from z3950d.formats.schemas import ORIGINAL
from z3950d.model.query import EVERYTHING, SortKey
from z3950d.wire.origin import TargetError

SCHEMAS = {
    ORIGINAL.uri: "original",
    "http://www.isotc211.org/2005/gmd": "iso",
    "http://www.opengis.net/cat/csw/2.0.2": "dc",
}
FOUND = reply(csw_body(3))


@pytest.fixture
def target(web):
    return CswTarget(f"csw+{web.url}/csw")


def exception(locator="", text="no"):
    blamed = f' locator="{locator}"' if locator else ""
    return reply(f"<ExceptionReport><Exception{blamed}>{text}</Exception></ExceptionReport>", 400)


def schemas(web):
    return [SCHEMAS[re.search('outputSchema="(.*?)"', request)[1]] for request in web.requests]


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
    assert ask(target) == (9, [(b"<a/>", "a b", "", 0), (b"<c/>", "c", "", 0)], "")
    assert [record[:2] for record in ask(target).records] == [(b"<a/>", ""), (b"<c/>", ""), (b"<d/>", "")]


def test_a_gateways_own_failures_are_passed_on(web, target):
    web.replies = [reply(csw_body(0, "<!-- Not included: a node -->"))]
    assert ask(target) == (0, [], "some of its own nodes failed")


@pytest.mark.parametrize("locator", ["outputSchema", "csw:OUTPUTSCHEMA", ""])
def test_poorer_schemas_are_tried_and_the_one_that_works_is_kept(web, target, locator):
    web.replies = [exception(locator), exception(locator), FOUND, FOUND]
    assert [ask(target).hits for _ in range(2)] == [3, 3]
    assert schemas(web) == ["original", "iso", "dc", "dc"]


def test_if_no_schema_works_none_is_ruled_out(web, target):
    web.replies = [exception(), exception(), exception(text="last"), FOUND]
    assert failure(target) == (False, "exception: last")
    assert ask(target).hits == 3 and schemas(web) == ["original", "iso", "dc", "original"]


def test_once_a_schema_has_worked_it_is_given_up_only_if_it_is_blamed(web, target):
    web.replies = [FOUND, exception(), exception("outputSchema"), FOUND]
    ask(target)
    assert failure(target) == (False, "exception: no")
    assert ask(target).hits == 3 and schemas(web) == ["original"] * 3 + ["iso"]


@pytest.mark.parametrize("keys", [(), BY_TITLE])
def test_a_refusal_of_something_else_is_final_whatever_its_words(web, target, keys):
    web.replies = [exception("Constraint", "outputSchema sortBy " + "x" * 300)]
    assert failure(target, keys=keys) == (False, "Constraint: outputSchema sortBy " + "x" * 268)


def test_a_refusal_that_blames_the_order_is_a_refusal_to_sort(web, target):
    web.replies = [exception("ogc:SortBy")]
    assert failure(target, keys=BY_TITLE) == (True, "ogc:SortBy: no")


@pytest.mark.parametrize(("unsorted", "cannot_sort"), [(FOUND, True), (exception(text="again"), False)])
def test_where_nothing_is_blamed_the_search_is_tried_unsorted(web, target, unsorted, cannot_sort):
    web.replies = [FOUND, exception(), unsorted]
    ask(target)
    assert failure(target, keys=BY_TITLE) == (cannot_sort, "exception: no")
    assert "SortBy" not in web.requests[2] and 'maxRecords="0"' in web.requests[2]


def test_a_key_that_csw_cannot_name_is_refused_without_asking(target):
    keys = [SortKey("title"), SortKey("decade"), SortKey("extent")]
    assert failure(target, keys=keys) == (True, "CSW has no name for decade")


def test_an_empty_exception_report_is_a_refusal(web, target):
    web.replies = [reply("<ExceptionReport/>")] * 3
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
