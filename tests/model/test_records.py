"""Records, and the table of their fields."""

import pytest

from z3950d.model import fields, resources
from z3950d.model.box import Box
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Field, Kind, field_named
from z3950d.model.period import NEVER, Date, Period, parse_period
from z3950d.model.record import Contact, Record


def record(texts=(), periods=(), boxes=(), contacts=(), translations=()):
    dates = {"timeperd": list(map(parse_period, periods))} if periods else {}
    return Record(
        "id", "fgdc", dict(texts), dates, {"srcscale": [5]}, boxes, contacts, (), dict(translations)
    )


def test_an_empty_record_has_empty_answers():
    empty = record()
    assert (empty.all("title"), empty.first("title"), empty.title) == ((), "", "id")
    assert (empty.date("metd"), empty.span, empty.contact("owner")) == (None, None, None)
    assert (empty.periods, empty.periods_in("metd"), empty.numbers_in("other")) == ((), (), ())


def test_translations_are_known_as_repeats():
    both = {"de": "A", "fr": "B"}
    found = record({"title": ["A", "C", "B"]}, translations={"A": both})
    assert (found.title, found.untranslated("title")) == ("A", ["A", "C"])
    assert (found.in_languages("A"), found.in_languages("C")) == (both, {"": "C"})


def test_three_date_fields_are_views_of_the_time_period():
    found = record(periods=["1990/1995", "1980", "2000/.."])
    assert list(map(str, found.periods_in("begdate"))) == ["1990", "1980", "2000"]
    assert found.periods_in("enddate") == [parse_period("1995"), parse_period("1980"), Period(NEVER, None)]
    assert list(map(str, found.periods_in("caldate"))) == ["1980"]
    assert (found.periods_in("timeperd"), found.date("timeperd")) == (
        found.periods,
        parse_period("1990/1995"),
    )
    assert found.span == Period(Date(1980), None)
    assert record(periods=["1990/1995", "1980/2000", "1985"]).span.iso() == "1980/2000"


def test_five_number_fields_are_views_of_the_boxes():
    found = record(boxes=[Box(1, 2, 4, 7)])
    names = "westbc", "southbc", "eastbc", "northbc", "extent", "srcscale"
    assert [found.numbers_in(name) for name in names] == [[1], [2], [4], [7], [15], [5]]


def test_a_contact_is_chosen_by_the_order_of_the_roles():
    contacts = [
        Contact("owner", "A", "Person"),
        Contact("user", person="B"),
        Contact("author", "C"),
        Contact("author", "D"),
    ]
    found = record(contacts=contacts)
    assert [found.contact(*roles).name for roles in (["editor"], ["user"], ["author", "user"])] == [
        "A",
        "B",
        "C",
    ]


def test_a_field_is_made_from_its_row():
    assert FIELDS["title"] == Field(
        "title", Kind.TEXT, "Title", 4, True, (), (), ("dc.title", "gils.title", "bath.title", "geo.title")
    )
    assert (FIELDS["place"].parts, FIELDS["place"].listed, FIELDS["topic"].use) == (
        ("placekey", "placekt"),
        False,
        None,
    )
    assert {"title", "abstract", "place", "catid", "metd"} & set(fields.WORD_FIELDS) == {"title", "abstract"}
    assert [FIELDS[name].label for name in fields.FACETS if FIELDS[name].listed] == [
        *("Keyword", "Place", "Decade", "Available as", "Format", "Licence", "Resource type", "Originator")
    ]


@pytest.mark.parametrize(
    ("name", "kind", "sortable", "scannable"),
    [
        ("title", Kind.TEXT, True, True),
        ("abstract", Kind.TEXT, False, True),
        ("catid", Kind.ID, True, True),
        ("bounding", Kind.BOX, False, False),
        ("metd", Kind.DATE, True, False),
        ("extent", Kind.NUMBER, True, False),
    ],
)
def test_the_kind_says_what_can_be_done_with_a_field(name, kind, sortable, scannable):
    assert (FIELDS[name].kind, FIELDS[name].sortable, FIELDS[name].scannable) == (kind, sortable, scannable)


def test_only_some_fields_have_term_lists():
    for name, whole in (("title", True), ("catid", True), ("abstract", False)):
        FIELDS[name].check_term_list(whole)
    for name, whole, detail in (("metd", False, "metd"), ("abstract", True, "abstract as whole values")):
        with pytest.raises(Refused) as caught:
            FIELDS[name].check_term_list(whole)
        assert (caught.value.fault, caught.value.detail) == (Fault.TERM_LIST, detail)


@pytest.mark.parametrize(
    ("name", "field"),
    [
        ("DC.Creator", "origin"),
        ("creator", "origin"),
        ("geo.origin", "origin"),
        ("cql.keywords", "any"),
        ("KEYWORDS", "keywords"),
    ],
)
def test_a_field_is_found_by_any_of_its_names(name, field):
    assert field_named(name) is FIELDS[field]


def test_an_unknown_name_is_no_field():
    assert (field_named("other.title"), fields.known_fields({1: "title"})) == (None, {1: "title"})
    with pytest.raises(LookupError, match="'Title' is not a field"):
        fields.known_fields({1: "Title"})


def test_data_inside_the_package_is_preferred_to_data_beside_it(tmp_path, monkeypatch):
    (package := tmp_path / "package").mkdir()
    monkeypatch.setattr(resources, "_PACKAGE", package)
    (tmp_path / "a.tsv").write_text("beside\n1\n")
    assert resources.table("a.tsv") == [{"beside": "1"}]
    (package / "a.tsv").write_bytes("# Comment\none\ttwo\nô\n".encode())
    assert resources.table("a.tsv") == [{"one": "ô", "two": ""}]
