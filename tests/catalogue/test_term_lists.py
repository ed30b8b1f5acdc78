"""Term lists and facets, on every store."""

import pytest

from tests.catalogue.gateway_instance import change
from tests.catalogue.refusals import refusal
from tests.support import STORES, fgdc
from z3950d.catalogue.scanning import scan_window
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault
from z3950d.model.fields import FIELDS

pytestmark = pytest.mark.parametrize("library", STORES, indirect=True)
MANY = [f"w{number:03}" for number in range(130)]
LONG = "x" * 210


def fill(instance):
    purpose = "<descript><purpose>bog fen</purpose></descript>"
    instance.add(
        {
            "A": fgdc("Clay map", abstract="bog", keywords=["Soil", "SOIL", "Peat", "..."], extra=purpose),
            "b": fgdc(
                "Map of Môn", abstract="cwm", keywords=["Soil", "Sea bed"], origin=[f"{LONG}a", f"{LONG}b"]
            ),
            "gone": fgdc("Deleted map", keywords=["SOIL", "SOIL", "Rock"]),
        }
    )
    instance.add({"c": fgdc("Atlas", keywords=["sea-bed", "soil", "Air"], origin=[" ".join(MANY)])})
    change(instance, delete=["gone"])


def listed(term_list):
    return [" ".join(f"{term.display}:{term.records}" for term in side) for side in term_list]


def test_words_values_and_identifiers_are_listed_on_both_sides_of_the_start(library):
    scan = library.catalogue().scan
    assert listed(scan("title", "MAP", 9, 9)) == ["atlas:1 clay:1", "map:2 mon:1 of:1"]
    assert listed(scan("title", "mo", 2, 1)) == ["clay:1 map:2", "mon:1"]
    assert listed(scan("descript", "c", 9, 9)) == ["bog:1", "cwm:1 fen:1"]
    assert listed(scan("edition", "c", 9, 9)) == ["", ""]
    assert listed(scan("keywords", "Sea, bed", 9, 9, whole=True)) == ["Air:1 Peat:1", "Sea bed:2 Soil:3"]
    assert listed(scan("keywords", "r", 1, 1, whole=True)) == ["Peat:1", "Sea bed:2"]
    assert listed(scan("catid", "b", 9, 9)) == ["A:1", "b:1 c:1"]
    assert listed(scan("catid", "B", 9, 1, whole=True)) == ["A:1", "b:1"]
    assert listed(scan("catid", "z", 2, 9)) == ["b:1 c:1", ""]


def test_long_lists_and_long_terms_are_walked_without_gaps_or_repeats(library):
    scan = library.catalogue().scan
    before, onward = scan("origin", "w065", 200, 65)
    assert [term.key for term in before + onward] == MANY
    for whole in (False, True):
        assert listed(scan("origin", f"{LONG}b", 1, 9, whole=whole)) == [f"{LONG}a:1", f"{LONG}b:1"]
    assert refusal(scan, "origin", "", 0, 200, budget=Budget(-1))[0] is Fault.TIMED_OUT


def test_a_window_puts_the_start_at_the_position_asked_for(library):
    def window(field, start, position, count, whole=False):
        return listed(
            scan_window(library.catalogue(), FIELDS[field], start, position, count, whole, UNLIMITED)
        )

    assert window("title", "Clay", 0, 2) == ["", "map:2 mon:1"]
    assert window("title", "b", 0, 2) == ["", "clay:1 map:2"]
    assert window("title", "Clay", 1, 2) == ["", "clay:1 map:2"]
    assert window("title", "map", 2, 3) == ["clay:1", "map:2 mon:1"]
    assert window("title", "map", 3, 2) == ["atlas:1 clay:1", ""]
    assert window("title", "atlas", 0, 1, whole=True) == ["", "Clay map:1"]
    assert window("catid", "A", 0, 1) == ["", "b:1"]
    cancelled = (library.catalogue(), FIELDS["origin"], "", 1, 200, False, Budget(-1))
    assert refusal(scan_window, *cancelled)[0] is Fault.TIMED_OUT


def test_a_facet_counts_each_hit_once_and_puts_the_commonest_first(library):
    hits = library.catalogue().search(q.EVERYTHING)
    terms = [("soil", "Soil", 3), ("sea bed", "Sea bed", 2), ("air", "Air", 1), ("peat", "Peat", 1)]
    assert [hits.facet("keywords", limit) for limit in (1, 3, 4, 9)] == [terms[:1], terms[:3], terms, terms]
    some = library.catalogue().search(q.HasId("A")).facet("keywords", 9)
    assert [(term.key, term.records) for term in some] == [("peat", 1), ("soil", 1)]
    assert (hits.facet("placekey", 9), hits.nodes) == ([], ())


def test_a_field_with_no_list_is_refused(library):
    catalogue = library.catalogue()
    assert refusal(catalogue.scan, "pubdate", "", 1, 1) == (Fault.TERM_LIST, "pubdate")
    assert refusal(catalogue.scan, "abstract", "", 1, 1, whole=True) == (
        Fault.TERM_LIST,
        "abstract as whole values",
    )
    assert refusal(catalogue.search(q.EVERYTHING).facet, "abstract", 1) == (Fault.TERM_LIST, "abstract")
