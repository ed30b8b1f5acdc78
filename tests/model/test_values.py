import fnmatch

import pytest
from hypothesis import given
from hypothesis import strategies as st

from z3950d.model.box import Box, hull
from z3950d.model.crs import read_crs
from z3950d.model.period import AmbiguousDate, parse_period
from z3950d.model.words import EDGE, mask_pattern, token_lines, words


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        *[
            (day, "2016-11-02")
            for day in ("20161102", "2016-11-02", "2016-11-02T09:30:00Z", "2 Nov 2016", "02-NOV-2016")
        ],
        *[
            (day, "2016-11-02")
            for day in ("November 2, 2016", "2016/11/02", "2016-11-02T09:30:00.5+01:00", "2016-11-02 09:30")
        ],
        ("2018", "2018"),
        ("2018-03", "2018-03"),
        ("201803", "2018-03"),
        ("1998-2002", "1998/2002"),
        ("1974-Present", "1974/.."),
        ("[2003]", "2003"),
        ("2001?", "2001"),
        ("19900101/19951231", "1990-01-01/1995-12-31"),
        ("20051201,20051231", "2005-12-01/2005-12-31"),
        ("2002 2005", "2002/2005"),
        ("2001-03-04/2002-05", "2001-03-04/2002-05"),
        ("25/12/2016", "2016-12-25"),
        ("bc2150", "-2150"),
    ],
)
def test_dates_keep_their_precision(text, meant):
    assert parse_period(text).iso() == meant


@pytest.mark.parametrize(
    "text",
    [
        "Unknown",
        "2010405",
        "20000600",
        "20230229",
        "199u",
        "FY2001",
        "201401-01",
        "2002-1998",
        "0000",
        "9999",
        "",
    ],
)
def test_a_date_is_never_guessed(text):
    with pytest.raises(ValueError):
        parse_period(text)


def test_day_first_is_known_only_where_the_format_says_so():
    assert parse_period("02/11/2016", day_first=True).iso() == "2016-11-02"
    with pytest.raises(AmbiguousDate):
        parse_period("02/11/2016")


def test_a_short_date_covers_all_its_days():
    assert (parse_period("202402").first, parse_period("202402").last) == (20240201, 20240229)


def test_words_lose_case_and_accents():
    assert words("Ynys MÔN, Mo\u0302n; Straße_Łódź ArcInfo™ 25km² Ελλάδα 東京") == [
        *("ynys", "mon", "mon", "strasse", "lodz", "arcinfo", "25km2", "ελλαδα", "東京")
    ]


@given(st.lists(st.text(st.characters(min_codepoint=9, exclude_categories=["Cs"])), min_size=1, max_size=4))
def test_a_record_and_a_query_have_the_same_words(values):
    expected = [EDGE] + [token for value in values for token in (*words(value), EDGE)]
    assert [token.decode() for token in token_lines([values]).split()] == expected
    assert words(" ".join(words(values[0]))) == words(values[0])


@given(st.text("ab*?", min_size=1, max_size=7), st.text("ab", max_size=8))
def test_masks_agree_with_the_shell(mask, word):
    assert bool(mask_pattern(mask).match(word)) == fnmatch.fnmatchcase(word, mask)


def test_a_mask_cannot_backtrack_for_ever():
    assert not mask_pattern("*a" * 200 + "*b").match("a" * 5000)


def test_the_hull_takes_the_short_way_round():
    assert hull([Box(170, 0, 175, 1), Box(-175, -2, -170, 0)]) == Box(170, -2, -170, 1)
    assert hull([Box(0, 0, 1, 1), Box(5, 5, 6, 6)]) == Box(0, 0, 6, 6)


@pytest.mark.parametrize(
    ("name", "northing_first"),
    [
        (None, True),
        ("urn:ogc:def:crs:EPSG::4326", True),
        ("urn:x-ogc:def:crs:EPSG:6.11:4326", True),
        ("http://www.opengis.net/def/crs/EPSG/0/4258", True),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", False),
        ("http://www.opengis.net/gml/srs/epsg.xml#4326", False),
        ("urn:ogc:def:crs:EPSG::27700", False),
        ("urn:ogc:def:crs:EPSG::31467", True),
    ],
)
def test_axis_order_follows_the_name(name, northing_first):
    assert read_crs(name).northing_first is northing_first
