import pytest

from z3950d.formats.codes import readable
from z3950d.languages.cql import read_cql
from z3950d.model.box import Box
from z3950d.protocols.web.text import highlighted, safe_url, snippet, sought_words, spelled_box


def sought(cql):
    return sought_words(read_cql(cql).query)


@pytest.mark.parametrize(
    ("cql", "marked"),
    [
        ("mon or co*", "<mark>Môn</mark> &amp; <mark>coast</mark> map"),
        ("mon prox map", "<mark>Môn</mark> &amp; coast <mark>map</mark>"),
        ("mon not map", "<mark>Môn</mark> &amp; coast map"),
        ('"* map"', "Môn &amp; coast <mark>map</mark>"),
        ("title == mon or rec.id = map", "Môn &amp; coast map"),
        (f'"{"x " * 39} mon map"', "<mark>Môn</mark> &amp; coast map"),
    ],
)
def test_the_words_sought_are_marked(cql, marked):
    assert highlighted("Môn & coast map", sought(cql)) == marked


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("x" * 260, "x" * 260),
        ("x" * 261, "x" * 260 + " …"),
        ("x" * 129 + " " + "y" * 200, "x" * 129 + " " + "y" * 130 + " …"),
        ("x" * 130 + " " + "y" * 200, "x" * 130 + " …"),
        ("x" * 150 + " " + "y" * 108 + " z z", "x" * 150 + " " + "y" * 108 + " …"),
        ("x " * 100 + "peat", "x " * 100 + "<mark>peat</mark>"),
        ("x" + "x " * 100 + "peat", "… " + "x " * 30 + "<mark>peat</mark>"),
        ("x" * 200 + " a " + "y" * 58 + " peat", "… a " + "y" * 58 + " <mark>peat</mark>"),
        (" " + "x" * 200 + " peat", "… " + "x" * 200 + " <mark>peat</mark>"),
        ("x " * 200 + "peat " + "y" * 300, "… " + "x " * 30 + "<mark>peat</mark> " + "y" * 195 + " …"),
        ("x " * 2498 + "peat", "… " + "x " * 30 + "<mark>peat</mark>"),
        (" " + "x " * 2498 + "peat", " x" * 129 + " …"),
    ],
    ids=len,
)
def test_a_snippet_starts_near_the_first_word_sought_and_ends_between_words(text, shown):
    assert snippet(text, sought("peat")) == shown


def test_only_codes_are_spelled_out():
    assert [readable(value).lower() for value in ("inlandWaters", "eBay", "McDonald")] == [
        "inland waters",
        "ebay",
        "mcdonald",
    ]


def test_only_web_ftp_and_mail_addresses_are_safe():
    for url in ("http://a", "HTTPS://a", "ftp://a", "mailto:a"):
        assert safe_url(url) == url
    assert safe_url("WWW.example.org") == "http://WWW.example.org"
    assert [safe_url(url) for url in ("javascript:a", " http://a", "http://", "www.a b")] == [None] * 4


def test_a_box_is_spelled_with_its_hemispheres():
    assert spelled_box(Box(-0.12345, -10, 0, 0.5)).replace("\u202f", "") == "10°S to 0.5°N, 0.123°W to 0°E"
