import fnmatch

import pytest
from hypothesis import given
from hypothesis import strategies as st

from z3950d.model.box import Box, degrees, hull
from z3950d.model.crs import read_crs, to_wgs84
from z3950d.model.period import AmbiguousDate, parse_period
from z3950d.model.words import (
    EDGE,
    fold,
    is_masked,
    key,
    loose,
    mask_pattern,
    mask_runs,
    spans,
    token_lines,
    words,
)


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
        *("ynys", "mon", "mon", "strasse", "lodz", "arcinfo", "25km2", "ελλαδα", "東", "京")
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


@pytest.mark.parametrize(
    ("name", "code", "northing_first"),
    [
        ("", "EPSG:4326", True),
        (" crs:84 ", "EPSG:4326", False),
        ("CRS84", "EPSG:4326", False),
        ("urn:ogc:def:crs:OGC:2:84", "EPSG:4326", False),
        ("urn:ogc:def:crs:OGC::84", "EPSG:4326", False),
        ("epsg:04258", "EPSG:4258", False),
        ("urn:ogc:def:crs:EPSG::3006", "EPSG:3006", True),
        ("urn:ogc:def:crs:EPSG::3857", "EPSG:3857", False),
        ("urn:ogc:def:crs:EPSG::2065", "EPSG:2065", True),
        (" " * 300 + "x" * 191 + "EPSG:4326", "EPSG:4326", False),
    ],
)
def test_a_name_gives_its_code(name, code, northing_first):
    assert (read_crs(name), read_crs(name).is_wgs84) == ((code, northing_first), code == "EPSG:4326")


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("local", "unknown"),
        ("EPSG:1", "unknown"),
        ("EPSG:٤٣٢٦", "unknown"),
        ("EPSG:5701", "not a horizontal"),
    ],
)
def test_other_systems_are_refused(name, cause):
    with pytest.raises(ValueError, match=cause):
        read_crs(name)


def test_a_transformation_takes_and_gives_easting_first():
    assert to_wgs84("EPSG:3006").transform(500_000, 0) == pytest.approx((15, 0))


def test_a_box_has_its_width_the_way_that_it_goes():
    boxes = Box(1, 2, 4, 7), Box(170, 2, -170, 4), Box(5, 2, 5, 4)
    assert [(box.width, box.area) for box in boxes] == [(3, 15), (20, 40), (0, 0)]


def test_a_valid_box_lies_on_the_globe():
    assert Box(-180, -90, 180, 90).is_valid and Box(180, 5, -180, 5).is_valid
    off = [
        (-180.5, 0, 0, 0),
        (180.5, 0, 0, 0),
        (0, 0, -180.5, 0),
        (0, 0, 180.5, 0),
        (0, -90.5, 0, 0),
        (0, 0, 0, 90.5),
    ]
    assert not any(Box(*edges).is_valid for edges in [*off, (0, 2, 0, 1)])


def test_a_hull_that_goes_all_the_way_round_is_the_whole_band():
    assert hull([Box(0, 0, 180, 1), Box(180, 0, 0, 1)]) == Box(-180, 0, 180, 1)
    assert hull([Box(0, 0, 180, 1), Box(180, 0, -0.5, 1)]) == Box(0, 0, -0.5, 1)
    assert hull([Box(0, 0, 1, 1), Box(179.75, 0, 180.0, 1)]) == Box(0, 0, 180, 1)
    assert hull([Box(0, 0, 1, 1), Box(-179.75, 0, -179.5, 1)]) == Box(0, 0, -179.5, 1)


def test_degrees_are_plain_decimals_of_seven_places_at_most():
    values = 100.0, -1.23456789, 1e-7, -1e-9, 0.50, 4.9e-8
    assert list(map(degrees, values)) == ["100", "-1.2345679", "0.0000001", "0", "0.5", "0"]


def test_letters_that_unicode_does_not_decompose_are_made_plain():
    assert fold("ØŁĐĦıÆŒ co\xadop ½ 가힣 ﬁ—a\x7fb") == "oldhiaeoe coop 1 2 가힣 fi a b"


def test_a_key_drops_punctuation_and_a_loose_form_keeps_it():
    assert (key(" Ynys-Môn! "), loose("Ynys-MÔN—“X”"), loose("A-B")) == ("ynys mon", "ynys-mon—“x”", "a-b")


def test_each_field_has_a_line_of_tokens():
    assert token_lines([["A b", "c|d"], ["É"]]) == b"| a b | c\td |\n| e |"


def test_each_word_has_its_place_in_the_text():
    assert list(spans("Mo\u0302n_A, co\xadop")) == [(0, 4, "mon"), (5, 6, "a"), (8, 13, "coop")]


def test_either_wildcard_makes_a_mask():
    assert [is_masked(word) for word in ("a*", "a?", "a")] == [True, True, False]


def test_an_escaped_wildcard_is_itself():
    assert mask_runs("a\\*?*\\\\.\n", "\\") == ["a\\*[^\n]", "\\\\\\.\\\n"]
    assert mask_pattern("a!*", "!").findall("ab\na*\nba*") == ["a*"]
    assert mask_pattern("a?*").findall("a\nab\nabc") == ["ab", "abc"]
