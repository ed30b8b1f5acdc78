"""What every kind of catalogue must do.

A test of `every_instance` runs against each store and a gateway. One of `any_instance` is for the stores, and what a
gateway does in its place is at the end.
"""

import pytest

from tests.catalogue.gateway_instance import GatewayInstance, change
from tests.catalogue.refusals import refusal
from tests.support import dublin_core, fgdc, ids
from z3950d.catalogue.interface import Changes, MissingRecord
from z3950d.catalogue.memory_limit import result_set_memory
from z3950d.languages.cql import read_cql
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput, Fault

ALL = "cql.allRecords = 1"


def search(instance, cql, *databases):
    return instance.catalogue(*databases).search(read_cql(cql).query)


def test_a_box_across_180(every_instance):
    every_instance.add({"fiji": fgdc(boxes=[(176, -19, -178, -15)]), "nowhere": fgdc()})
    found = [
        every_instance.ids(f'geo.bounds overlaps "{box}"')
        for box in ("-16 179 -18 180", "-16 0 -18 10", "90 -180 -90 180")
    ]
    assert found == [["fiji"], [], ["fiji"]]
    assert every_instance.ids('geo.bounds notWithin "-16 0 -18 10"') == ["fiji"]


def test_a_county_beats_the_globe_and_a_point_is_ranked(every_instance):
    boxes = {
        "a-globe": (-180, -90, 180, 90),
        "b-county": (-2, 50.5, -1, 51.5),
        "c-country": (-8, 50, 2, 60),
        "d-point": (-1.5, 51, -1.5, 51),
    }
    every_instance.add({id: fgdc(boxes=[box]) for id, box in boxes.items()})
    county, point = (
        every_instance.ids(f'geo.bounds overlaps "{box}"')
        for box in ("51.4 -1.9 50.6 -1.1", "51 -1.5 51 -1.5")
    )
    if isinstance(every_instance, GatewayInstance):  # Each node ranks its own, and they take turns.
        assert county == ["c-country", "b-county", "a-globe", "d-point"]
        assert point == ["c-country", "d-point", "a-globe", "b-county"]
    else:
        assert county == ["b-county", "c-country", "d-point", "a-globe"]
        assert point == ["d-point", "b-county", "c-country", "a-globe"]


def test_a_word_in_the_title_beats_one_elsewhere(every_instance):
    soils, peat = ("Soils", "Not about peat"), ("Peat", "Not about soils")
    texts = {"a": soils, "b": soils, "c": peat, "d": peat}
    every_instance.add({id: fgdc(title, abstract=text, origin=id) for id, (title, text) in texts.items()})
    assert (every_instance.ids("peat"), every_instance.ids("soils")) == (list("cdab"), list("abcd"))


def test_a_phrase_at_the_end_of_a_2_mb_record(every_instance):
    """It has more different words, and more words in a field, than 16 bits can count, and two huge words."""
    filler = " ".join(f"w{number:024} the" for number in range(66_000))
    long = fgdc("Long", abstract=f"{filler} {'x' * 70_000} hidden treasure chest", keywords="k" * 9000)
    assert len(long) > 2_000_000
    every_instance.add({"long": long, "short": fgdc(abstract="treasure hidden chest")})
    for cql in (
        '"hidden treasure"',
        f'dc.description = "w{65_999:024} the xxx*"',
        f'"hidden treasure chest" and w{65_999:024} and dc.subject = kkk*',
    ):
        assert every_instance.ids(cql) == ["long"], cql
    assert every_instance.ids('"the hidden treasure"') == []


@pytest.mark.parametrize("memory", ["kept", "exhausted"])
def test_pages_of_equal_records_show_each_once(every_instance, monkeypatch, memory):
    expected = sorted(f"r{number}" for number in range(30))
    for some in (expected[10:], expected[:10]):
        every_instance.add({id: fgdc(dates=["2000"], origin=id) for id in some})
    if memory == "exhausted":
        monkeypatch.setattr(result_set_memory, "left", -(2**40))
    for order in ("", " sortBy geo.timeperd"):
        query, keys = read_cql(f"geo.timeperd = 2000{order}")
        hits = every_instance.catalogue().search(query).sorted(keys)
        pages = [hits.fetch(start, 7) for start in range(0, 42, 7)]
        assert [document.ref.id for page in pages for document in page] == expected
        assert [ref.id for start in range(31) for ref in hits.refs(start, 1)] == expected


@pytest.mark.slow
def test_the_last_of_10001_hits_can_be_fetched(any_instance):
    records = [(fgdc(f"Sheet {10_000 - number:05}"), f"r{number:05}") for number in range(10_001)]
    any_instance.load()
    change(any_instance, put=records)
    hits = search(any_instance, "sheet")
    assert (hits.count, hits.fetch(10_000, 5)[0].ref.id) == (10_001, "r10000")
    assert [each.ref.id for each in hits.sorted([q.SortKey("title")]).fetch(10_000, 5)] == ["r00000"]
    assert [each.original for each in hits.fetch(0, 1100)] == [data for data, _ in records[:1100]]
    assert any_instance.catalogue().search(q.Like("any", "*et 0*")).count == 10_000


def test_a_result_set_keeps_its_members_while_the_catalogue_changes(any_instance):
    any_instance.add({id: fgdc(f"Map {id}") for id in "abc"})
    hits = search(any_instance, "map")
    change(any_instance, put=[(fgdc("Chart"), "a"), (fgdc("Map"), "0")], delete=["b"])
    a, b, c = hits.fetch(0, 9)
    assert (a.record.title, b, c.original) == ("Chart", MissingRecord(("Default", "b")), fgdc("Map c"))
    drops_the_deleted = any_instance.repository.engine == "postgresql"
    kept = ["c", "a"] if drops_the_deleted else ["c", "b", "a"]
    assert ids(hits.sorted([q.SortKey("catid", descending=True)])) == kept
    assert sorted(ids(any_instance.catalogue().search(q.InSet(hits)))) == ["a", "c"]
    assert sorted(any_instance.ids("map")) == ["0", "c"]


def test_a_result_set_is_an_operand_in_its_own_databases_only(every_instance):
    every_instance.add({"a": fgdc("Peat map"), "b": fgdc("Peat survey"), "c": fgdc("Soil map")})
    every_instance.add({"d": fgdc("Peat")}, "Other")
    peat, catalogue = q.InSet(search(every_instance, "peat")), every_instance.catalogue()
    maps = q.Phrase("title", ("map",))
    assert ids(catalogue.search(q.And((peat, maps)))) == ["a"]
    assert ids(catalogue.search(q.And((q.Not(peat), maps)))) == ["c"]
    assert refusal(every_instance.catalogue("Other").search, peat) == (
        Fault.DATABASE_COMBINATION,
        "the result set is from Default",
    )


def test_records_are_got_by_identifier_as_they_now_are(every_instance):
    every_instance.add({id: fgdc(f"Map {id}") for id in "abc"})
    change(every_instance, put=[(fgdc("Chart"), "b")], delete=["c", "no\0ne"])
    c, b, a, odd = every_instance.catalogue().get(["c", "b", "a", "a\0"])
    assert (a.original, a.xml, a.format, b.record.title) == (fgdc("Map a"), fgdc("Map a"), "fgdc", "Chart")
    assert (c, odd) == (MissingRecord(("Default", "c")), MissingRecord(("Default", "a\0")))


def test_changes_are_all_or_nothing(any_instance):
    any_instance.add({"a": fgdc()})
    with pytest.raises(BadInput):
        change(any_instance, put=[(dublin_core("b"), ""), (b"<broken", "c")], delete=["a"])
    assert any_instance.ids(ALL) == ["a"]


def test_a_record_that_is_both_deleted_and_put_is_put(any_instance):
    any_instance.add({"a": fgdc("Old")})
    change(any_instance, put=[(fgdc("First"), "a"), (fgdc("Last"), "a")], delete=["a"])
    assert [any_instance.ids(word) for word in ("old", "first", "last")] == [[], [], ["a"]]
    assert [info.records for info in any_instance.repository.databases()] == [1]


def test_several_databases_are_searched_and_sorted_as_one(every_instance):
    every_instance.add({"x": fgdc("B map"), "y": fgdc("D map")}, "One")
    every_instance.add({"x": fgdc("C map"), "z": fgdc("A map")}, "Two")
    both = every_instance.catalogue("one", "TWO", "One")
    hits = both.search(q.EVERYTHING).sorted([q.SortKey("title")])
    refs = [(database.partition("-")[0], id) for database, id in hits.refs(0, 9)]  # A gateway names the node.
    assert refs == [("Two", "z"), ("One", "x"), ("Two", "x"), ("One", "y")]
    assert both.databases == hits.databases == ("One", "Two")
    assert [each.record.title for each in hits.fetch(0, 9)] == ["A map", "B map", "C map", "D map"]
    assert [each.record.title for each in both.search(q.HasId("x")).fetch(0, 9)] == ["B map", "C map"]
    assert [each.record.title for each in both.get(["z", "y"])] == ["A map", "D map"]
    assert every_instance.ids("map", "Two") == ["x", "z"]
    assert refusal(every_instance.catalogue, "One", "Three", "Four") == (Fault.UNKNOWN_DATABASE, "Three")


def test_several_databases_share_term_lists_but_not_changes(any_instance):
    any_instance.add({"x": fgdc("B map")}, "One")
    any_instance.add({"x": fgdc("C map"), "z": fgdc("A map")}, "Two")
    one, both = any_instance.catalogue("One"), any_instance.catalogue("One", "Two")
    assert both.get(["x"])[0].ref == ("One", "x")
    assert both.scan("catid", "", 0, 9).onward == [("x", "x", 2), ("z", "z", 1)]
    assert one.scan("catid", "", 0, 9).onward == [("x", "x", 1)]
    assert one.scan("title", "", 0, 9).onward == [("b", "b", 1), ("map", "map", 1)]
    assert one.scan("title", "", 0, 9, whole=True).onward == [("b map", "B map", 1)]
    assert both.search(q.InSet(one.search(q.EVERYTHING))).refs(0, 9) == [("One", "x")]
    assert refusal(both.apply, Changes(delete=["x"])) == (
        Fault.DATABASE_COMBINATION,
        "changes go to one database",
    )
    one.apply(Changes(delete=["x"]))
    assert both.get(["x"])[0].ref == ("Two", "x")


def test_whole_values_are_listed_as_most_often_written(any_instance):
    any_instance.add(
        {
            "a": fgdc(origin="Smith, J. R."),
            "b": fgdc(origin=["Smith, J. R.", "Smith"]),
            "c": fgdc(origin="SMITH J R"),
        }
    )
    assert any_instance.catalogue().scan("origin", "Smith,", 5, 5, whole=True) == (
        [],
        [("smith", "Smith", 1), ("smith j r", "Smith, J. R.", 3)],
    )
    assert any_instance.ids('dc.creator == "smith"') == ["b"]


def test_a_search_and_a_sort_stop_when_they_are_cancelled(every_instance):
    every_instance.add({"a": fgdc()})
    budget = Budget()
    hits = every_instance.catalogue().search(q.EVERYTHING, budget)
    budget.cancel()
    assert refusal(every_instance.catalogue().search, q.EVERYTHING, budget) == (Fault.CANCELLED, "")
    assert refusal(hits.sorted, [q.SortKey("title")], budget) == (Fault.CANCELLED, "")
    assert ids(hits.sorted([q.SortKey("title")])) == ["a"]  # The set outlives the budget that made it.


def test_an_empty_database_answers_every_kind_of_question(every_instance):
    every_instance.add({"a": fgdc()})
    change(every_instance, delete=["a"])
    hits = search(
        every_instance, 'a* or geo.bounds = "1 0 0 1" or dc.date > 2000 or geo.extent > 0 or rec.id = a'
    )
    assert (hits.count, hits.facet("keywords", 3), ids(hits.sorted([q.SortKey("title")]))) == (0, [], [])


def test_an_empty_database_has_empty_term_lists(any_instance):
    any_instance.add({"a": fgdc()})
    change(any_instance, delete=["a"])
    for field, whole in (("any", False), ("title", True), ("catid", False)):
        assert any_instance.catalogue().scan(field, "a", 1, 1, whole=whole) == ([], [])


def test_a_gateway_refuses_changes_and_term_lists_and_has_no_facets(gateway_instance):
    gateway_instance.add({id: fgdc(id, keywords="soil") for id in "abc"})
    gateway = gateway_instance.catalogue()
    assert refusal(gateway.apply, Changes(delete=["a"])) == (
        Fault.NOT_PERMITTED,
        "a gateway has no records of its own",
    )
    for whole in (False, True):
        assert refusal(gateway.scan, "title", "a", 1, 1, whole=whole) == (
            Fault.TERM_LIST,
            "a gateway has no term lists",
        )
    hits = gateway.search(q.EVERYTHING)
    assert (ids(hits), hits.facet("keywords", 5)) == (list("abc"), [])
    assert [node[:3] for node in hits.nodes] == [("Default-1", 2, ""), ("Default-2", 1, "")]


def test_a_gateway_refuses_to_read_past_its_limit(gateway_instance, monkeypatch):
    gateway_instance.add({f"r{number:02}": fgdc(f"Sheet {number}") for number in range(41)})
    monkeypatch.setattr(limits, "GATEWAY_RECORDS", 40)
    hits = search(gateway_instance, "sheet")
    assert (hits.count, hits.fetch(39, 1)[0].ref.id) == (41, "r39")
    assert refusal(hits.fetch, 40, 1) == (Fault.TOO_DEEP, "the limit is 40 records; narrow the search")


def test_a_gateway_keeps_the_records_that_it_has_fetched_but_asks_again_to_sort_or_combine(gateway_instance):
    gateway_instance.add({id: fgdc(f"Map {id}") for id in "abc"})
    hits = search(gateway_instance, "map")
    change(gateway_instance, put=[(fgdc("Chart"), "a"), (fgdc("Map"), "0")], delete=["b"])
    assert [each.record.title for each in hits.fetch(0, 9)] == ["Map a", "Map b", "Map c"]
    assert ids(hits.sorted([q.SortKey("catid", descending=True)])) == ["c", "0"]
    assert sorted(ids(gateway_instance.catalogue().search(q.InSet(hits)))) == ["0", "c"]
