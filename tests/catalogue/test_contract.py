"""What every kind of catalogue must do."""

import pytest

from tests.support import dublin_core, fgdc, ids
from z3950d.catalogue.interface import Changes, MissingRecord
from z3950d.languages.cql import read_cql
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput, Fault, Refused


def search(shelf, cql):
    return shelf.catalogue().search(read_cql(cql).query)


def test_a_box_across_180(any_shelf):
    any_shelf.add({"fiji": fgdc(boxes=[(176, -19, -178, -15)]), "nowhere": fgdc()})
    found = [
        any_shelf.ids(f'geo.bounds overlaps "{box}"')
        for box in ("-16 179 -18 180", "-16 0 -18 10", "90 -180 -90 180")
    ]
    assert found == [["fiji"], [], ["fiji"]]
    assert any_shelf.ids('geo.bounds notWithin "-16 0 -18 10"') == ["fiji"]


def test_a_county_beats_the_globe_and_a_point_is_ranked(any_shelf):
    boxes = {
        "a-globe": (-180, -90, 180, 90),
        "b-county": (-2, 50.5, -1, 51.5),
        "c-country": (-8, 50, 2, 60),
        "d-point": (-1.5, 51, -1.5, 51),
    }
    any_shelf.add({id: fgdc(boxes=[box]) for id, box in boxes.items()})
    assert any_shelf.ids('geo.bounds overlaps "51.4 -1.9 50.6 -1.1"') == [
        "b-county",
        "c-country",
        "d-point",
        "a-globe",
    ]
    assert any_shelf.ids('geo.bounds overlaps "51 -1.5 51 -1.5"')[0] == "d-point"


def test_a_word_in_the_title_beats_one_elsewhere(any_shelf):
    any_shelf.add(
        {"a": fgdc("Soils", abstract="Not about peat"), "b": fgdc("Peat", abstract="Not about soils")}
    )
    assert (any_shelf.ids("peat"), any_shelf.ids("soils")) == (["b", "a"], ["a", "b"])


def test_a_phrase_at_the_end_of_a_2_mb_record(any_shelf):
    filler = " ".join(f"w{number % 50_000} the" for number in range(200_000))
    any_shelf.add(
        {
            "long": fgdc(abstract=f"{filler} {'x' * 70_000} hidden treasure"),
            "short": fgdc(abstract="treasure hidden"),
        }
    )
    assert (
        any_shelf.ids('"hidden treasure"') == any_shelf.ids('dc.description = "w49999 the xxx*"') == ["long"]
    )


@pytest.mark.parametrize("order", ["", " sortBy geo.timeperd"])
def test_pages_of_equal_records_show_each_once(any_shelf, order):
    any_shelf.add({f"r{number}": fgdc(dates=["2000"]) for number in range(30)})
    query, keys = read_cql(f"geo.timeperd = 2000{order}")
    pages = [any_shelf.catalogue().search(query).sorted(keys).fetch(start, 7) for start in range(0, 30, 7)]
    assert [document.ref.id for page in pages for document in page] == sorted(
        f"r{number}" for number in range(30)
    )


def test_the_last_of_10001_hits_can_be_fetched(any_shelf):
    any_shelf.add({f"r{number:05}": fgdc(f"Sheet {10_000 - number:05}") for number in range(10_001)})
    hits = search(any_shelf, "sheet")
    assert (hits.count, hits.fetch(10_000, 5)[0].ref.id) == (10_001, "r10000")
    assert [each.ref.id for each in hits.sorted([q.SortKey("title")]).fetch(10_000, 5)] == ["r00000"]


def test_a_result_set_keeps_its_members_while_the_catalogue_changes(any_shelf):
    any_shelf.add({id: fgdc(f"Map {id}") for id in "abc"})
    hits = search(any_shelf, "map")
    any_shelf.catalogue().apply(Changes(put=[(fgdc("Chart"), "a"), (fgdc("Map"), "0")], delete=["b"]))
    a, b, c = hits.fetch(0, 9)
    assert (a.record.title, b, c.original) == ("Chart", MissingRecord(("Default", "b")), fgdc("Map c"))
    kept = (
        ["c", "a"] if any_shelf.repository.engine == "postgresql" else ["c", "b", "a"]
    )  # A sort may drop the deleted.
    assert ids(hits.sorted([q.SortKey("catid", descending=True)])) == kept
    assert sorted(ids(any_shelf.catalogue().search(q.InSet(hits)))) == ["a", "c"]
    assert sorted(any_shelf.ids("map")) == ["0", "c"]


def test_changes_are_all_or_nothing(any_shelf):
    any_shelf.add({"a": fgdc()})
    with pytest.raises(BadInput):
        any_shelf.catalogue().apply(Changes(put=[(dublin_core("b"), ""), (b"<broken", "c")], delete=["a"]))
    assert any_shelf.ids("cql.allRecords = 1") == ["a"]


def test_several_databases_are_searched_and_sorted_as_one(any_shelf):
    any_shelf.add({"x": fgdc("B map"), "y": fgdc("D map")}, "One")
    any_shelf.add({"x": fgdc("C map"), "z": fgdc("A map")}, "Two")
    hits = any_shelf.catalogue("one", "TWO").search(q.EVERYTHING).sorted([q.SortKey("title")])
    assert hits.refs(0, 9) == [("Two", "z"), ("One", "x"), ("Two", "x"), ("One", "y")]
    with pytest.raises(Refused) as caught:
        any_shelf.catalogue("One", "Three")
    assert (caught.value.fault, caught.value.detail) == (Fault.UNKNOWN_DATABASE, "Three")


def test_where_records_with_no_value_sort(any_shelf):
    any_shelf.add({"a": fgdc(pubdate="2001"), "b": fgdc(), "c": fgdc(pubdate="1999")})
    orders = {
        "": "cab",
        "/descending": "acb",
        "/missingLow": "bca",
        "/descending/missingHigh": "bac",
        "/missingOmit": "ca",
        "/missingValue=2000": "cba",
    }
    assert {
        modifiers: "".join(any_shelf.ids(f"map sortBy dc.date{modifiers}")) for modifiers in orders
    } == orders
    with pytest.raises(Refused, match="no value to sort on"):
        any_shelf.ids("map sortBy dc.date/missingFail")


def test_whole_values_are_listed_as_most_often_written(any_shelf):
    any_shelf.add(
        {
            "a": fgdc(origin="Smith, J. R."),
            "b": fgdc(origin=["Smith, J. R.", "Smith"]),
            "c": fgdc(origin="SMITH J R"),
        }
    )
    assert any_shelf.catalogue().scan("origin", "Smith,", 5, 5, whole=True) == (
        [],
        [("smith", "Smith", 1), ("smith j r", "Smith, J. R.", 3)],
    )
    assert any_shelf.ids('dc.creator == "smith"') == ["b"]


def test_a_search_stops_when_it_is_cancelled(any_shelf):
    any_shelf.add({"a": fgdc()})
    (budget := Budget()).cancel()
    with pytest.raises(Refused, match="cancelled"):
        any_shelf.catalogue().search(q.EVERYTHING, budget)


def test_an_empty_database_answers_every_kind_of_question(any_shelf):
    any_shelf.add({"a": fgdc()})
    any_shelf.catalogue().apply(Changes(delete=["a"]))
    hits = search(any_shelf, 'a* or geo.bounds = "1 0 0 1" or dc.date > 2000 or geo.extent > 0 or rec.id = a')
    assert (hits.count, hits.facet("keywords", 3), ids(hits.sorted([q.SortKey("title")]))) == (0, [], [])
    assert (
        any_shelf.catalogue().scan("any", "a", 1, 1)
        == any_shelf.catalogue().scan("title", "a", 1, 1, whole=True)
        == ([], [])
    )
