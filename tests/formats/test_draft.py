"""What all the readers share."""

import pytest

from z3950d.formats.draft import Draft
from z3950d.formats.gazetteer import Gazetteer
from z3950d.markup.parse import parse
from z3950d.model.period import parse_period
from z3950d.model.record import Contact, Link, Note


@pytest.fixture
def draft():
    return Draft(Gazetteer())


def element(text):
    return None if text is None else parse(f"\n<e>{text}</e>".encode())


def finished(draft):
    return draft.finish("name", "format")


def test_a_long_detail_is_cut(draft):
    draft.note("kind", None, "a" * 119)
    draft.note("kind", element(""), "a" * 120, advisory=True)
    assert draft.notes == [Note("kind", "a" * 119), Note("kind", "a" * 117 + "...", 2, "e", True)]


def test_an_editors_prompt_is_no_value(draft):
    draft.add_text("title", element("REQUIRED: a title"))
    assert draft.notes == [Note("editor's prompt in place of a value", "REQUIRED: a title", 2, "e")]
    assert not draft.has("title")


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("1:24,000", [24000]),
        ("1 : 25'000.0", [25000]),
        ("10 000", [10000]),
        ("2:5", ()),
        ("1.5", ()),
        ("1٣", ()),
    ],
)
def test_a_scale_is_its_denominator(draft, text, numbers):
    draft.add_scale(text)
    assert finished(draft).numbers_in("srcscale") == numbers


@pytest.mark.parametrize(
    ("begin", "end", "ongoing", "periods", "notes"),
    [
        ("1990", "1995", False, ["1990/1995"], []),
        ("1990", "1995", True, ["1990/.."], []),
        ("1990", "Present", False, ["1990/.."], []),
        ("1990", None, False, ["1990/.."], []),
        (None, "1995", False, ["../1995"], []),
        ("Unknown", "1995", False, ["../1995"], []),
        ("1990", "unknown", False, ["1990/.."], []),
        (None, "1995", True, ["1995/.."], []),
        ("1990", "soon", False, [], [("unreadable date", "'soon'")]),
        ("", "present", False, [], []),
        ("19900203", "19900203", False, ["1990-02-03"], []),
        ("199006", "1990", False, ["1990-06/1990"], []),
        (
            "1995",
            "1990",
            False,
            ["1990/1995"],
            [("period ends before it begins", "1995 and 1990 were swapped")],
        ),
        ("soon", "1995", False, [], [("unreadable date", "'soon'")]),
        (
            "02/11/2016",
            None,
            False,
            [],
            [("ambiguous date", "'02/11/2016' could be day or month first; write YYYY-MM-DD")],
        ),
    ],
)
def test_a_range_is_made_of_what_is_known(draft, begin, end, ongoing, periods, notes):
    draft.add_range("timeperd", element(begin), element(end), ongoing)
    assert [note[:2] for note in draft.notes] == notes
    assert [period.iso() for period in finished(draft).periods] == periods


def test_a_search_by_publication_date_tests_the_dates_of_the_best_kind(draft):
    dates = [("other", "2001"), ("creation", "2002"), ("creation", "2003")]
    draft.add_cited_date("publication", None)
    for kind, text in dates:
        draft.add_cited_date(kind, parse_period(text))
    assert {field: list(map(str, periods)) for field, periods in finished(draft).dates.items()} == {
        "created": ["2002", "2003"],
        "pubdate": ["2002", "2003"],
    }


@pytest.mark.parametrize(
    ("dates", "decades"),
    [
        ({"timeperd": "1989/1990", "pubdate": "2020"}, ["1980s", "1990s"]),
        ({"timeperd": "1999/..", "metd": "1980"}, ["1990s"]),
        ({"timeperd": "1999/.."}, ["1990s"]),
        ({"timeperd": "bc0050/0010"}, ["0s", "10s"]),
        ({"timeperd": "bc0050"}, ()),
    ],
)
def test_decades_are_those_that_the_data_covers(draft, dates, decades):
    for field, text in dates.items():
        draft.add_period(field, parse_period(text))
    assert finished(draft).all("decade") == decades


@pytest.mark.parametrize(("others", "count"), [(49, 50), (50, 52)])
def test_a_repeat_is_looked_for_among_the_last_fifty(draft, others, count):
    for number in [0, *range(1, others + 1), 0]:
        draft.add_edges(None, [str(number)] * 4)
    assert len(draft.boxes) == count


def test_nothing_empty_is_kept(draft):
    draft.add_link("onlink", Link("", "Label"))
    draft.add_contact(Contact("distributor"))
    draft.add_translations("", {"de": "Text"})
    draft.add_translations("Text", {})
    draft.add_box([])
    draft.add_box([None] * 4)
    draft.unshown["lineage"] += []
    assert draft.notes == []
    record = finished(draft)
    assert {"onlink", "lineage", "distrib"}.isdisjoint(draft.searched(record, []))
    assert (record.links, record.contacts, record.translations) == ([], [], {})


def test_a_note_on_a_box_points_at_its_first_edge(draft):
    draft.add_box([None, element("1"), None, None])
    draft.add_box(map(element, "1423"))
    assert draft.notes == [
        Note("unusable coordinates", "the west edge is missing", 2, "e"),
        Note("mended coordinates", "south 4 and north 3 were swapped", 2, "e"),
    ]


def test_a_text_comes_first_among_its_translations(draft):
    draft.add_translations("B", {"de": "A", "fr": "B"})
    draft.add_translations("B", {"it": "B"})
    draft.add_translations("C", {"de": "A"})
    assert {text: list(each.items()) for text, each in draft.translations.items()} == {
        "B": [("fr", "B"), ("de", "A")],
        "C": [("", "C"), ("de", "A")],
    }


def test_with_no_document_any_is_all_the_fields_and_the_codes(draft):
    draft.add_code("update", "asNeeded")
    draft.add_link("onlink", Link("url", "Label"))
    draft.unshown["lineage"].append("hidden")
    assert {"url", "hidden", "asNeeded", "as needed"} <= set(draft.searched(finished(draft), None)["any"])
    assert draft.links == [Link("url", "Label")]
