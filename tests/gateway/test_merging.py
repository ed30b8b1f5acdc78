import pytest

from tests.gateway.nodes import ListNode, gateway, numbered, raising, refusal, statuses
from tests.support import dublin_core, fgdc, ids
from z3950d.catalogue.interface import MissingRecord
from z3950d.clients.target import FetchedRecord
from z3950d.gateway import merging
from z3950d.gateway.nodes import NodePage
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault
from z3950d.model.query import EVERYTHING, RELEVANCE, SortKey
from z3950d.model.record import Ref
from z3950d.wire.origin import TargetError

BY_ID = [SortKey("catid")]
#: In each field the records have another order, and "e" has no value.
RECORDS = {
    "a": fgdc("banks", origin="X", boxes=[(10, 0, 20, 1)], dates=[("1950", "2020")], pubdate="2001"),
    "b": fgdc("Canals", origin="X", boxes=[(9, 0, 20, 1)], dates=[("1970", "1975")], pubdate="199912"),
    "c": fgdc("Ábbeys", origin="Y", boxes=[(-3, 0, 20, 1)], dates=["1980", "1940"], pubdate="2003"),
    "d": fgdc("Dykes", origin="Y", boxes=[(-20, 0, 20, 1)], dates=[("1960", "1965")], pubdate="2002"),
    "e": fgdc(""),
}


def merged(keys, order, split):
    """The order that a gateway gives, where each node has its share of the records in this order."""
    shares = [[id for id in order if id in split], [id for id in order if id not in split]]
    nodes = [
        ListNode(f"node{number}", [FetchedRecord(RECORDS[id], id) for id in share])
        for number, share in enumerate(shares)
    ]
    return "".join(ids(gateway(*nodes).search(EVERYTHING, keys=keys)))


@pytest.mark.parametrize(
    ("field", "case_sensitive", "ascending", "descending"),
    [
        ("title", False, "cabde", "dbace"),
        ("title", True, "bdace", "cadbe"),
        ("catid", False, "abcde", "edcba"),
        ("westbc", False, "dcbae", "abcde"),
        ("pubdate", False, "badce", "cdabe"),
        ("timeperd", False, "cadbe", "bdace"),
        ("enddate", False, "dbcae", "acbde"),
        ("origin", False, "abcde", "cdabe"),
    ],
)
@pytest.mark.parametrize("split", ["ab", "ace", "d"])
def test_the_merge_follows_each_kind_of_key_in_each_direction(
    field, case_sensitive, ascending, descending, split
):
    assert merged([SortKey(field, False, case_sensitive)], ascending, split) == ascending
    assert merged([SortKey(field, True, case_sensitive)], descending, split) == descending


@pytest.mark.parametrize(
    ("first", "second", "order"),
    [(False, False, "badce"), (False, True, "abcde"), (True, False, "dcbae"), (True, True, "cdabe")],
)
def test_a_second_key_has_its_own_direction(first, second, order):
    assert merged([SortKey("origin", first), SortKey("pubdate", second)], order, "ac") == order


@pytest.mark.parametrize("keys", [[], [SortKey(RELEVANCE, descending=True)]])
def test_without_keys_or_by_relevance_the_nodes_take_turns(keys):
    nodes = numbered("b", 1), numbered("c", 3), numbered("a", 2)
    assert ids(gateway(*nodes).search(EVERYTHING, keys=keys)) == [
        "b000",
        "c000",
        "a000",
        "c001",
        "a001",
        "c002",
    ]
    assert nodes[0].searches[0].keys == []


def test_sorting_a_result_set_searches_again():
    nodes = numbered("b", 1), numbered("a", 1)
    hits = gateway(*nodes).search(EVERYTHING)
    assert hits.sorted([]) is hits and hits.facet("keywords", 5) == [] and hits.databases == ("all",)
    assert ids(hits.sorted(BY_ID)) == ["a000", "b000"] and nodes[0].searches[1][:2] == (EVERYTHING, BY_ID)
    assert refusal(hits.sorted, BY_ID, Budget(-1))[0] is Fault.TIMED_OUT


@pytest.mark.parametrize("step", [1, -1])
def test_an_unreadable_record_is_kept_in_a_sorted_merge(step):
    bad = ListNode("bad", [dublin_core("a"), FetchedRecord(b"", "lost", "gone"), dublin_core("z")])
    good = ListNode("good", [dublin_core("b"), dublin_core("c")])
    assert ids(gateway(*[bad, good][::step]).search(EVERYTHING, keys=BY_ID)) == ["a", "b", "c", "z", "lost"]


def soils(title="Soils", origin="Survey", boxes=((1, 2, 3, 4),), id=""):
    return FetchedRecord(fgdc(title, origin=origin, boxes=boxes), id)


def named(id, title="Soils"):
    return dublin_core(id, title)


UNNAMED = fgdc("Soils")
MADE_UP = "x-" + "0" * 20


@pytest.mark.parametrize(
    ("nodes", "kept"),
    [
        pytest.param([[named("a")], [named("a", "Rocks")]], "0", id="one identifier"),
        pytest.param([[named("a")], [named("b")]], "01", id="alike but with two identifiers"),
        pytest.param([[named("a"), named("a")]], "00", id="one identifier at one node"),
        pytest.param([[soils(id="a")], [soils("Rocks", id="a")]], "01", id="one file name"),
        pytest.param([[soils(id="a")], [soils("SOILS.", "survey", id="b")]], "0", id="alike"),
        pytest.param([[soils(), soils()]], "00", id="alike at one node"),
        pytest.param([[soils()] * 2, [soils()] * 3, [soils()]], "001", id="as many as any node has"),
        pytest.param([[soils()], [soils(origin="Other")]], "01", id="another originator"),
        pytest.param([[soils()], [soils(boxes=[(1.0001, 2, 3, 4)])]], "01", id="another box"),
        pytest.param([[soils()], [soils(boxes=[(1.00004, 2, 3, 4)])]], "0", id="nearly the same box"),
        pytest.param([[soils()], [soils(boxes=[(1, 2, 3, 4), (5, 6, 7, 8)])]], "0", id="a second box"),
        pytest.param([[soils("")], [soils("")]], "01", id="no title"),
        pytest.param([[UNNAMED], [named("a")]], "0", id="named at the second node"),
        pytest.param([[named("a")], [UNNAMED]], "0", id="named at the first node"),
        pytest.param([[named(MADE_UP)], [named("a")]], "0", id="a made-up identifier"),
        pytest.param([[named(MADE_UP + "0")], [named("a")]], "01", id="too long to be made up"),
        pytest.param([[named(MADE_UP[:-1])], [named("a")]], "01", id="too short to be made up"),
        pytest.param([[named("y" * 22)], [named("a")]], "01", id="as long as a made-up one"),
    ],
)
def test_which_records_are_duplicates(nodes, kept):
    hits = gateway(*(ListNode(str(number), each) for number, each in enumerate(nodes))).search(EVERYTHING)
    assert hits.count == len(kept) and "".join(ref.database for ref in hits.refs(0, 10)) == kept


def test_a_search_merges_only_what_came_with_the_first_round():
    nodes = numbered("a", 15), numbered("a", 5)
    assert gateway(*nodes).search(EVERYTHING).count == 15
    assert [node.pages for node in nodes] == [[(0, 10)]] * 2


@pytest.mark.parametrize(("others", "estimate"), [(0, 15), (1, 21)])
def test_up_to_twenty_hits_are_counted_exactly_and_more_are_estimated(others, estimate):
    """The eleventh record in the merge is the first duplicate."""
    first, second = numbered("a", 10), numbered("b", 10)
    first.records[5:] = second.records[:5]
    hits = gateway(first, second, numbered("c", others)).search(EVERYTHING)
    assert hits.count == estimate
    assert len(ids(hits)) == hits.count == 15 + others


@pytest.mark.parametrize(("place", "count"), [(9, 30), (10, 31)])
def test_the_first_ten_of_a_large_set_are_merged_at_once(place, count):
    first, second = numbered("a", 16), numbered("b", 15)
    (second if place % 2 else first).records[place // 2] = (first if place % 2 else second).records[0]
    assert gateway(first, second).search(EVERYTHING).count == count


def test_nodes_that_take_turns_are_each_asked_for_their_share_and_ten_more():
    nodes = numbered("a", 60), numbered("b", 60), numbered("c", 3)
    hits = gateway(*nodes).search(EVERYTHING)
    assert len(hits.fetch(0, 23)) == 23 and [len(node.pages) for node in nodes] == [1, 1, 1]
    assert hits.refs(41, 2) == [Ref("a", "a019"), Ref("b", "b019")]
    assert [node.pages[1:] for node in nodes] == [[(10, 20)], [(10, 20)], []]


def test_no_node_is_asked_until_the_one_whose_turn_it_is_has_run_out():
    short, full = numbered("a", 30), numbered("b", 30)
    later = short.records[1:]
    del short.records[1:]
    hits = gateway(short, full).search(EVERYTHING)
    short.records += later
    assert len(hits.fetch(0, 2)) == 2 and len(short.pages) == 1
    assert hits.refs(2, 1) == [Ref("a", "a001")] and short.pages[1:] == [(1, 10)]


@pytest.mark.parametrize(("taken", "asked"), [(5, False), (6, True)])
def test_a_node_with_under_five_records_in_hand_is_asked_in_the_same_round(taken, asked):
    first, second, spent = numbered("b", 60), numbered("c", 60), numbered("d", 2)
    second.records[:taken] = numbered("a", taken).records
    gateway(first, second, spent).search(EVERYTHING, keys=BY_ID).fetch(taken + 10, 3)
    assert first.pages[1:] == [(10, 13)] and second.pages[1:] == ([(10, 13)] if asked else [])
    assert len(spent.pages) == 1


def test_a_node_is_asked_for_a_hundred_records_at_most():
    node = numbered("a", 130)
    assert gateway(node).search(EVERYTHING).refs(129, 5) == [Ref("a", "a129")]
    assert node.pages == [(0, 10), (10, 100), (110, 34)]


def test_only_so_many_records_can_be_read(monkeypatch):
    monkeypatch.setattr(limits, "GATEWAY_RECORDS", 25)
    hits = gateway(node := numbered("a", 40)).search(EVERYTHING)
    assert hits.fetch(30, 0) == hits.fetch(40, 1) == [] and len(node.pages) == 1
    assert hits.refs(24, 1) == [Ref("a", "a024")]
    assert refusal(hits.fetch, 24, 2) == (Fault.TOO_DEEP, "the limit is 25 records; narrow the search")
    assert len(gateway(numbered("a", 25)).search(EVERYTHING).fetch(0, 100)) == 25


def test_reading_far_into_a_set_has_a_minute(monkeypatch):
    hits = gateway(numbered("a", 30)).search(EVERYTHING)
    monkeypatch.setattr(Budget, "elapsed", 60.5)
    assert refusal(hits.fetch, 20, 1) == (Fault.TIMED_OUT, "the limit is 60 seconds")
    assert len(hits.fetch(0, merging.FIRST_RECORDS)) == 10


def test_a_node_that_fails_later_keeps_the_records_that_it_has_sent():
    failing, other = numbered("b", 40), numbered("a", 12)
    other.records[:8] = numbered("0", 8).records
    failing.records[:8] = numbered("1", 8).records
    hits = gateway(failing, other).search(EVERYTHING, keys=BY_ID)
    failing.before = raising(TargetError("down"))
    assert ids(hits)[-6:] == ["a008", "a009", "a010", "a011", "b008", "b009"]
    assert hits.count == 22 and statuses(hits) == [("b", 40, "down"), ("a", 12, "")]


@pytest.mark.parametrize(
    ("later", "count", "warning"), [(30, 25, ""), (15, 15, ""), (4, 10, "its count fell from 25 to 4")]
)
def test_a_nodes_count_may_fall_but_never_rises(later, count, warning):
    node = numbered("a", 30)
    node.hits = 25
    hits = gateway(node).search(EVERYTHING)
    node.hits = later
    assert len(hits.fetch(0, 30)) == hits.count == count and statuses(hits) == [("a", count, warning)]


@pytest.mark.parametrize(("claimed", "failure"), [(11, "it has 11 hits but sent 10 records"), (10, "")])
def test_a_node_that_sends_fewer_records_than_it_claims_has_failed(claimed, failure):
    node = numbered("a", 10)
    node.hits = 30
    hits = gateway(node).search(EVERYTHING)
    node.hits = claimed
    assert len(hits.fetch(0, 30)) == hits.count == 10 and statuses(hits) == [("a", claimed, failure)]


def test_records_that_were_not_asked_for_are_dropped():
    node = numbered("a", 30)
    ask = node.ask
    node.ask = lambda search, start, count, deadline: ask(search, start, 30, deadline)
    gateway(node).search(EVERYTHING).fetch(10, 1)
    assert [start for start, _ in node.pages] == [0, 10]


def test_records_beyond_a_nodes_count_are_dropped():
    first, second = numbered("a", 30), numbered("b", 30)
    first.hits = 12
    hits = gateway(first, second).search(EVERYTHING)
    assert len(ids(hits)) == 42 and "a012" not in ids(hits)


def test_a_nodes_first_warning_is_kept():
    node = numbered("a", 30)
    node.warning, node.records[3] = "partial", FetchedRecord(b"<a>")
    hits = gateway(node).search(EVERYTHING)
    node.warning = "later"
    assert len(ids(hits)) == 30 and statuses(hits) == [("a", 30, "partial")]


def test_a_record_that_cannot_be_read_keeps_its_place_and_is_reported():
    deleted = MissingRecord(Ref("n", "deleted"))
    records = [deleted, FetchedRecord(b"", "one", "gone"), FetchedRecord(b"\n<other/>", "two")]
    node = ListNode("n")
    node.ask = lambda *arguments: NodePage(3, records, "")
    hits = gateway(node).search(EVERYTHING)
    first, gone, unknown = hits.fetch(0, 3)
    assert first is deleted and (gone.ref, unknown.ref) == (("n", "one"), ("n", "two"))
    assert (gone.cause.fault, gone.cause.detail) == (Fault.BAD_RECORD, "n: gone")
    assert unknown.cause.detail.startswith("n: <other> is not a record")
    assert statuses(hits) == [("n", 3, "a record could not be read: n: gone")]


def test_a_record_keeps_its_bytes_and_is_named_by_them_if_nothing_else_names_it():
    latin = '<?xml version="1.0" encoding="ISO-8859-1"?><metadata><idinfo>é</idinfo></metadata>'.encode(
        "latin-1"
    )
    node = ListNode("n", [latin, FetchedRecord(UNNAMED, "given"), FetchedRecord(named("own"), "given")])
    found = gateway(node).search(EVERYTHING).fetch(0, 3)
    assert [each.ref.id for each in found] == ["x-b1d99b04e8bda38e6cbd", "given", "own"]
    assert (found[0].format, found[0].original) == ("fgdc", latin) and "é".encode() in found[0].xml
