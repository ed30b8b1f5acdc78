"""Every kind of sort key, direction, case and rule for missing values, on every kind of catalogue."""

import pytest

from tests.catalogue.gateway_instance import GatewayInstance
from tests.catalogue.records import scaled
from tests.catalogue.refusals import refusal
from tests.support import fgdc, ids
from z3950d.catalogue.sorting import compare_records, sort_rules
from z3950d.formats.reading import read
from z3950d.model import query as q
from z3950d.model.errors import Fault

# No record's first value is its least or its greatest by accident, and "b" has no value to sort on.
RECORDS = {
    "a": scaled(
        fgdc(
            "Map a",
            origin=["beta", "Aaa"],
            keywords="one",
            pubdate="2001",
            dates=[("1995", "1996"), "1985"],
            boxes=[(10, 3, 20, 5), (-50, -9, -40, 60)],
        ),
        50_000,
        1,
    ),
    "b": fgdc("Map b", keywords="two"),
    "c": scaled(
        fgdc(
            "Map c",
            origin="Gamma",
            keywords="one",
            pubdate="19990601",
            dates=[("1990", "2010")],
            boxes=[(170, 1, -175, 9)],
        ),
        9000,
    ),
    "d": scaled(
        fgdc(
            "Map d",
            origin=["Älpha", "zzz"],
            keywords="two",
            pubdate="1999",
            dates=["1992", "2005"],
            boxes=[(-5, 2, 25, 4)],
        ),
        250_000,
    ),
    "e": scaled(
        fgdc(
            "Map e",
            origin="Beta.",
            keywords="one",
            pubdate="2001",
            dates=[("1988", "1989")],
            boxes=[(10, -1, 11, 7)],
        ),
        100,
    ),
}
#: A field, whether case counts, the records from low to high in groups that tie, a stand-in, and where it puts "b".
KEYS = [
    ("origin", False, "d ae c", "BETA!", "d abe c"),
    ("origin", False, "d ae c", "Az", "d b ae c"),
    ("origin", False, "d ae c", "", "b d ae c"),
    ("origin", True, "e c a d", "Gamma", "e bc a d"),
    ("origin", True, "e c a d", "Zeta", "e c b a d"),
    ("pubdate", False, "d c ae", "1999", "bd c ae"),
    ("timeperd", False, "a e c d", "1989", "a e b c d"),
    ("begdate", False, "a e c d", "1991", "a e c b d"),
    ("enddate", False, "e a d c", "2000", "e a b d c"),
    ("srcscale", False, "e c a d", "10000", "e c b a d"),
    ("westbc", False, "d ae c", "0", "d b ae c"),
    ("southbc", False, "e c d a", "1.5", "e c b d a"),
    ("eastbc", False, "c e a d", "-180", "b c e a d"),
    ("northbc", False, "d a e c", "5", "d ab e c"),
    ("extent", False, "e a d c", "120", "e a d bc"),
]


def fill(instance):
    for some in ("cde", "ab"):
        instance.add({id: RECORDS[id] for id in some})


def order(instance, *keys):
    return "".join(ids(instance.catalogue().search(q.EVERYTHING, keys=keys)))


def in_direction(groups, descending):
    """Ties go by identifier, in either direction."""
    return "".join(reversed(groups.split()) if descending else groups.split())


@pytest.mark.parametrize("descending", [False, True])
@pytest.mark.parametrize("missing", ["last", "low", "high", "omit", "value", "abort"])
def test_each_kind_of_key_under_each_rule_for_missing_values(library, missing, descending):
    for field, case_sensitive, groups, stand_in, with_stand_in in KEYS:
        key = q.SortKey(field, descending, case_sensitive, missing, stand_in)
        expected = {
            "last": in_direction(groups, descending) + "b",
            "low": in_direction(f"b {groups}", descending),
            "high": in_direction(f"{groups} b", descending),
            "omit": in_direction(groups, descending),
            "value": in_direction(with_stand_in, descending),
        }
        puts_them_last = missing in ("last", "low" if descending else "high")
        if isinstance(library, GatewayInstance) and not puts_them_last:
            assert refusal(order, library, key) == (
                Fault.SORT_MISSING_ACTION,
                "a gateway puts records with missing values last",
            )
        elif missing == "abort":
            assert refusal(order, library, key) == (Fault.SORT_VALUE_MISSING, field)
            hits = library.catalogue().search(q.HasValue(field), keys=[key])
            assert "".join(ids(hits)) == expected["omit"], key
        else:
            assert order(library, key) == expected[missing], key


def test_identifiers_sort_both_ways(library):
    assert order(library, q.SortKey("catid")) == "abcde"
    assert order(library, q.SortKey("catid", descending=True)) == "edcba"


def test_a_later_key_settles_the_ties_of_an_earlier_one(library):
    keywords, scale = q.SortKey("keywords"), q.SortKey("srcscale")
    assert order(library, keywords, scale) == "ecadb"
    assert order(library, keywords, q.SortKey("srcscale", descending=True)) == "acedb"
    assert order(library, q.SortKey("keywords", descending=True), scale) == "dbeca"
    assert order(library, q.SortKey("publish"), q.SortKey("title", descending=True)) == "edcba"


def test_sorting_again_forgets_the_old_order_but_not_who_was_left_out(library):
    missing = "last" if isinstance(library, GatewayInstance) else "omit"
    hits = library.catalogue().search(q.EVERYTHING, keys=[q.SortKey("srcscale", missing=missing)])
    assert hits.sorted([]) is hits
    again = "".join(ids(hits.sorted([q.SortKey("title", descending=True)])))
    assert again == ("edca" if missing == "omit" else "edcba")
    by_scale = library.catalogue().search(q.EVERYTHING, keys=[q.SortKey("srcscale")])
    assert "".join(ids(by_scale.sorted([q.SortKey("keywords")]))) == "acebd"


def test_keys_that_cannot_be_sorted_on_are_refused(library):
    assert refusal(order, library, q.SortKey("abstract")) == (Fault.SORT_KEY, "abstract")
    assert order(library, *[q.SortKey("title")] * 10) == "abcde"
    assert refusal(order, library, *[q.SortKey("title")] * 11) == (Fault.TOO_MANY_SORT_KEYS, "10")
    for field in ("pubdate", "srcscale"):
        assert refusal(order, library, q.SortKey(field, missing="value", stand_in="soon")) == (
            Fault.SORT_MISSING_ACTION,
            f"'soon' cannot stand in for a missing {field}",
        )


@pytest.mark.parametrize("descending", [False, True])
def test_any_two_records_compare_as_the_stores_order_them(descending):
    records = {id: read(data, id)[0] for id, data in RECORDS.items()}
    for field, case_sensitive, groups, _, _ in KEYS:
        rules = sort_rules([q.SortKey(field, descending, case_sensitive)])
        expected = in_direction(groups, descending) + "b"
        for position, id in enumerate(expected):
            signs = [compare_records(records[id], records[other], rules) for other in expected]
            assert signs == [1] * position + [0] + [-1] * (4 - position), (field, id)
