"""Nodes that page, sort and fail as other people's servers do."""

import random
import re
import unicodedata
from contextlib import ExitStack
from html import unescape

import pytest

from tests.gateway.nodes import ListNode, gateway, refusal, statuses
from tests.harvest.sources import Csw, RecordsApi, numbered
from tests.support import BROWSER, condition, dublin_core, ids, term
from z3950d.clients.cql_writer import write_cql
from z3950d.clients.filter_writer import write_filter
from z3950d.clients.records_parameters import plan
from z3950d.clients.target import FetchedRecord, RemotePage
from z3950d.languages.cql import read_cql
from z3950d.model.budget import Budget, ForwardingInfo
from z3950d.model.errors import Fault
from z3950d.model.query import EVERYTHING, SortKey
from z3950d.model.settings import DatabaseSettings

BY_TITLE = [SortKey("title")]


def through(instance, *urls):
    return instance.configure(databases={"all": DatabaseSettings(targets=urls)}).catalogue("all")


def titled(titles):
    return ListNode("n", [dublin_core(title, title) for title in titles], is_ours=False)


@pytest.mark.parametrize("size", [5, 150, 600])
def test_another_collation_is_put_in_order(size):
    titles = [f"Map {number:03}" for number in range(size)]
    hits = gateway(titled([*titles, "atlas", "École"])).search(EVERYTHING, keys=BY_TITLE)
    assert ids(hits) == ["atlas", "École", *titles]


def test_too_many_in_another_order_are_refused_and_the_node_is_named():
    fault, detail = refusal(
        gateway(titled([f"{n:04}" for n in range(2001, 0, -1)])).search, EVERYTHING, keys=BY_TITLE
    )
    assert fault is Fault.SORT_KEY and detail.startswith("n: its records come in another order")


def test_a_record_that_is_out_of_place_in_the_middle_is_put_first():
    titles = [f"Map {number:03}" for number in range(300)]
    titles[150] = "A Map 150"
    assert gateway(titled(titles)).search(EVERYTHING, keys=BY_TITLE).refs(0, 1)[0].id == "A Map 150"


def test_disorder_that_comes_to_light_later_is_refused_then():
    titles = [f"{number:04}" for number in range(2001)]
    titles[100] = "000"
    hits = gateway(titled(titles)).search(EVERYTHING, keys=BY_TITLE)
    assert refusal(hits.fetch, 0, 200) == (Fault.SORT_KEY, "n: its record 101 is out of order")


@pytest.mark.parametrize("hidden", [["r003"], ["r009", "r010"], list(numbered(25)), ["r039"]])
def test_records_that_a_node_leaves_out_are_said_and_none_is_shown_twice(instance, hidden):
    with Csw(numbered(40), hidden=hidden).running() as server:
        hits = through(instance, f"csw+{server.url}").search(EVERYTHING)
        assert ids(hits) == [id for id in numbered(40) if id not in hidden]
    assert statuses(hits) == [(f"csw+{server.url}", 40, "it left records out")]


def test_nor_when_the_node_does_not_say_where_to_go_on():
    class Silent(ListNode):
        def ask(self, *arguments):
            page = super().ask(*arguments)
            return page._replace(records=[each for each in page.records if b"r003" not in each.data])

    hits = gateway(Silent("n", [dublin_core(id) for id in numbered(30)])).search(EVERYTHING)
    assert ids(hits) == [id for id in numbered(30) if id != "r003"]


def test_present_names_a_node_that_has_died_since_the_search(instance):
    with ExitStack() as stack:
        url = f"csw+{stack.enter_context(Csw(numbered(40)).running()).url}"
        through(instance, url)
        first, second = instance.origin(), instance.origin()
        assert [origin.count(term("sheet"), databases=["all"]) for origin in (first, second)] == [40, 40]
    for _ in range(2):
        response = first.present(21, 5)
        assert condition(response) == 109 and url.encode() in response["records"][1]["addinfo"][1]
    response = second.present(9, 5)
    assert (response["presentStatus"], response["numberOfRecordsReturned"]) == (4, 3)
    assert url.encode() in response["records"][1][-1]["record"][1][1]["addinfo"][1]


def test_a_box_across_180_degrees_goes_as_two():
    query = read_cql('geo.bounds within/partial "10 170 -10 -170"').query
    assert re.findall("Corner>([^<]+)", write_filter(query)) == ["-10 170", "10 180", "-10 -180", "10 -170"]
    assert write_cql(query) == (
        '(geo.bounds cql.within/partial "10 170 -10 180" or geo.bounds cql.within/partial "10 -180 -10 -170")'
    )


@pytest.mark.parametrize(
    ("cql", "found"),
    [
        ("peat", "ab"),
        ("peat and fife", "a"),
        ("peat not fife", "b"),
        ("kent or chalk", "bc"),
        ("dc.title = fif*", "ac"),
        ("rec.id = b", "b"),
        ('geo.bounds within/partial "10 170 -10 -170"', "ab"),
        ('geo.bounds within/partial "10 170 -10 179"', "a"),
    ],
)
def test_an_ogc_api_node_gives_right_answers_with_only_the_core_parameters(instance, cql, found):
    titles = {"a": "Peat of Fife", "b": "Peat of Kent", "c": "Chalk of Fife"} | numbered(15)
    with RecordsApi(
        titles, boxes={"a": [171, 0, 172, 1], "b": [-172, 0, -171, 1], "c": [0, 0, 1, 1]}
    ).running() as server:
        assert ids(through(instance, f"ogcapi+{server.url}").search(read_cql(cql).query)) == list(found)


@pytest.mark.parametrize(("cql", "found"), [("peatland and fife", "a"), ("peatland not fife", "b")])
def test_an_ogc_api_node_is_asked_about_words_that_its_records_do_not_show(instance, cql, found):
    class Reticent(RecordsApi):
        def feature(self, id):
            return super().feature(id) | {"properties": {"title": "Peatland", "type": "dataset"}}

    with Reticent({"a": "Peatland of Fife", "b": "Peatland of Kent"}).running() as server:
        assert ids(through(instance, f"ogcapi+{server.url}").search(read_cql(cql).query)) == list(found)


@pytest.mark.parametrize("refuses", [False, True])
def test_an_ogc_api_node_that_does_not_take_ids_is_asked_at_each_records_address(instance, refuses):
    class WithoutIds(RecordsApi):
        def answer(self, path, parameters, body):
            if parameters.pop("ids", None) and refuses:
                return 400, {}, b'{"description": "unknown parameter"}'
            return super().answer(path, parameters, body)

    with WithoutIds(numbered(30) | {"a/b é": "Peat"}).running() as server:
        catalogue = through(instance, f"ogcapi+{server.url}")
        for cql, found in {
            "rec.identifier = r025": ["r025"],
            'rec.identifier = r025 or rec.identifier = "a/b é" or rec.identifier = gone': ["r025", "a/b é"],
            "rec.identifier = r025 and peat": [],
        }.items():
            assert ids(catalogue.search(read_cql(cql).query)) == found, cql
        assert through(instance, f"ogcapi+{server.url}").get(["a/b é"])[0].title == "Peat"


@pytest.mark.parametrize(
    "word", ["भारत", "தமிழ்நாடு", "বাংলাদেশ", "מַפָּה", "خَرِيطَة", "น้ำท่วม", "İstanbul", "1½", "ガス"]
)
def test_a_word_in_any_script_goes_to_a_node_as_it_was_typed(word):
    word = unicodedata.normalize("NFC", word)
    for cql in (word, f'dc.title = "{word}"'):
        assert word in write_filter(read_cql(cql).query)
        assert word in plan(read_cql(cql).query).requests[0]["q"].split(",")


@pytest.mark.parametrize(("paging", "gives_count"), [("offset", True), ("cursor", False)])
def test_an_ogc_api_node_is_read_to_its_end_and_says_if_it_cannot_sort(instance, paging, gives_count):
    with RecordsApi(numbered(45), paging=paging, gives_count=gives_count).running() as server:
        catalogue = through(instance, f"ogcapi+{server.url}")
        assert [each.ref.id for each in catalogue.search(EVERYTHING).fetch(0, 100)] == list(numbered(45))
        assert refusal(catalogue.search, EVERYTHING, keys=BY_TITLE)[0] is Fault.SORT_KEY


def test_the_page_says_how_fast_each_node_was(instance):
    with RecordsApi(numbered(3)).running() as server:
        through(instance, f"ogcapi+{server.url}")
        page = unescape(instance.http("/all", {"q": "sheet"}, accept=BROWSER).body.decode())
    assert re.search(r"3 found in [\d,]+ ms", page)


def test_cancelling_reaches_a_search_that_was_forwarded():
    budget = Budget(60)
    forwarded = budget.forwarded(ForwardingInfo("id"))
    budget.cancel()
    assert refusal(forwarded.check)[0] is Fault.CANCELLED


@pytest.mark.parametrize(("size", "is_whole"), [(300, True), (2100, False)])
def test_a_node_that_orders_equals_anew_for_each_page_shows_none_twice(size, is_whole):
    class Unsteady(ListNode):
        def ask(self, remote_search, start, count, deadline):
            order = random.Random(start).sample(records, size) if remote_search.keys else records
            return RemotePage(size, [FetchedRecord(each) for each in order[start : start + count]])

    records = [dublin_core(f"r{number}", "Map") for number in range(size)]
    hits = gateway(Unsteady("n", [], is_ours=False)).search(EVERYTHING, keys=BY_TITLE)
    found = [each.id for each in hits.refs(0, 300)]
    assert len(set(found)) == len(found) == 300
    assert hits.nodes[0].failure == ("" if is_whole else "it gave some records twice, in place of others")
