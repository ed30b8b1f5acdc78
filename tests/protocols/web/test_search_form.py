from urllib.parse import parse_qsl

import pytest

from z3950d.model import query as q
from z3950d.protocols.web.search_form import FormError, SearchForm, words_as_cql


def form(query_string):
    return SearchForm.of(parse_qsl(query_string, keep_blank_values=True))


@pytest.mark.parametrize(
    ("typed", "cql"),
    [
        ("flood risk", '"flood" and "risk"'),
        ('"land cover" -coast* what?', r'"land cover" and "what\?" not "coast*"'),
        ("peat OR bog and", '("peat" or "bog") and "and"'),
        ("a b OR c", '"a" and ("b" or "c")'),
        ("OR a AND b NOT c", '"a" and "b" not "c"'),
        ("“a b” & c", '"a b" and "c"'),
        ('-"x', 'cql.allRecords = 1 not "x"'),
    ],
)
def test_the_search_box(typed, cql):
    assert words_as_cql(typed) == cql


@pytest.mark.parametrize(
    ("query_string", "cql"),
    [
        ("q=+&colour=red", "cql.allRecords = 1"),
        ("q=title%3Dx", "title=x"),
        ("q=DC.nothing+any+x", "DC.nothing any x"),
        ("q=cql.nothing%3Dx", "cql.nothing=x"),
        ("q=geo.nothing<x", "geo.nothing<x"),
        ("q=e%3Dmc2", '"e=mc2"'),
        ("q=title%3Dx+or+e%3Dy", "title=x or e=y"),
        ("from=1990", 'geo.when >= "1990"'),
        ("to=19900630", 'geo.when <= "1990-06-30"'),
        ("from=1990&to=1995", 'geo.when = "1990/1995"'),
        ("from=19900630&to=19900630", 'geo.when = "1990-06-30"'),
        ("north=4,5&west=1&south=2&east=3&relation=odd", 'geo.bounds within/partial "4.5 1 2 3"'),
        ("north=4&west=1&south=2&east=3&relation=encloses", 'geo.bounds encloses "4 1 2 3"'),
        ("origin=A*&origin=+A*&decade=1990s", r'(dc.creator == "A\*") and (geo.decade == "1990s")'),
        ("query=a+or+b+SORTBY+title&q=c", '("c") and (a or b) sortBy title'),
        ('query="sortby"+sortby+title', '"sortby" sortBy title'),
    ],
)
def test_the_form_as_cql(query_string, cql):
    assert form(query_string).sru_parameters() == {"query": cql}


def test_the_order_chosen_in_the_form_overrides_that_of_the_query():
    state = form("query=a+sortBy+title&sortKeys=dc.date&startRecord=3&maximumRecords=4")
    assert state.sru_parameters() == {
        "query": "a",
        "sortKeys": "dc.date",
        "startRecord": "3",
        "maximumRecords": "4",
    }
    assert state.search(None).sort == (q.SortKey("date"),)


@pytest.mark.parametrize(
    ("query_string", "said"),
    [
        ("q=%3F", "“?” has no letters or digits to search for."),
        ("to=soon", "“soon” is not a date. Write a year, or a day as 1998-06-30."),
        ("from=19900701&to=19900630", "The period ends before it begins. Swap the two dates."),
        (
            "east=5",
            "An area needs all four edges in degrees, with north above south. West and south are negative.",
        ),
    ],
)
def test_what_cannot_be_searched_for(query_string, said):
    with pytest.raises(FormError) as caught:
        form(query_string).sru_parameters()
    assert str(caught.value) == said


@pytest.mark.parametrize(
    ("query_string", "start", "size"),
    [("", 1, 10), ("startRecord=0&maximumRecords=0", 1, 1), ("startRecord=7&maximumRecords=101", 7, 100)],
)
def test_the_page_asked_for_is_kept_within_bounds(query_string, start, size):
    assert (form(query_string).start, form(query_string).page_size) == (start, size)


def test_taking_a_filter_away_keeps_the_others_and_goes_back_to_the_first_page():
    assert form("from=1&to=2&origin=a&origin=b&startRecord=11").filters() == [
        ("Period", "1 to 2", "?origin=a&origin=b"),
        ("Originator", "a", "?from=1&to=2&origin=b"),
        ("Originator", "b", "?from=1&to=2&origin=a"),
    ]
    assert form("north=5&relation=within").filters() == [("Area", "N 5 W  S  E ", "?")]
