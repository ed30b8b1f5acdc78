"""What the pages do to help someone find a record, and then get its data."""

import json

import pytest
from lxml import etree

from tests.formats.samples import FILES, source
from tests.support import BROWSER, fgdc
from z3950d.formats.offers import licence_names
from z3950d.model.settings import DatabaseSettings, ServerSettings
from z3950d.protocols.web.places import place_in

ATTRIBUTES = b"<eainfo><detailed><attr><attrlabl>WIDTH</attrlabl><attrdef>In metres</attrdef></attr></detailed></eainfo></metadata>"


@pytest.fixture(scope="module")
def _loaded(new_instance):
    with new_instance("whoosh") as instance:
        instance.add(
            {
                "published": fgdc("Roads of Kenya", pubdate="2008").replace(b"</metadata>", ATTRIBUTES),
                "covered": fgdc("Old roads", pubdate="2021", dates=[("1900", "1910")], keywords=["Kenya"]),
                "recent": fgdc("New roads", dates=[("1800", "2010")], extra="<native>Kenya</native>"),
                "swiss": source("iso19139-swiss"),
                "drains.json": (FILES / "aardvark.json").read_bytes(),
            }
        )
        instance.add({str(number): fgdc(keywords=[f"word {number}"]) for number in range(20)}, "many")
        yield instance


@pytest.fixture
def site(_loaded):
    return _loaded.configure(server=ServerSettings(), databases={"many": DatabaseSettings()})


def page(instance, path="/Default", headers=None, **parameters):
    return etree.HTML(instance.http(path, parameters or None, accept=BROWSER, **(headers or {})).body)


def said(root, path):
    return [" ".join("".join(each.itertext()).split()) for each in root.xpath(path)]


def titles(root):
    return said(root, "//ol/li/h2")


def followed(instance, root, text):
    (link,) = root.xpath(f"//a[starts-with(., '{text}')]/@href")[:1]
    return page(instance, link.partition("#")[0])


def test_a_correction_is_shown_and_the_original_is_offered(site):
    root = page(site, q="old raods")
    assert said(root, "//p[@class='hint']") == [
        "Showing results for old roads. Search instead for old raods."
    ]
    assert (said(root, "//h1"), titles(root)[0], len(said(root, "//p[@class='partial']"))) == (
        ["1 record"],
        "Old roads",
        2,
    )
    assert said(followed(site, root, "old raods"), "//h1") == ["No record has all your words"]


def test_a_hit_shows_why_it_matched(site):
    first, second, third = page(site, q="kenya").xpath("//ol/li")
    assert said(first, ".//mark") == ["Kenya"] and "Keyword: Kenya" in said(second, "p")
    assert "Your words are in this record's other details." in said(third, "p")
    assert titles(page(site, q="kenya", **{"in": "title"})) == ["Roads of Kenya"]


def test_a_record_is_shown_in_the_readers_language(site):
    french = {"accept_language": "fr-CH, de;q=0.8"}
    assert titles(page(site, q="german title", headers=french))[0] == "French title"
    assert said(page(site, "/Default/records/swiss-identifier", french), "//h1") == ["French title"]
    assert "Accept-Language" in site.http("/Default", accept=BROWSER).headers["Vary"]


def test_the_date_that_is_shown_is_that_of_the_filter_and_the_order(site):
    assert sorted(titles(page(site, q="roads", **{"from": "2000", "to": "2010"}))) == [
        "New roads",
        "Roads of Kenya",
    ]
    orders = {each.text: each.get("value") for each in page(site).xpath("//select[@name='sortKeys']/option")}
    assert titles(page(site, q="roads", sortKeys=orders["Newest first"])) == [
        "New roads",
        "Roads of Kenya",
        "Old roads",
    ]
    assert titles(page(site, q="roads", sortKeys=orders["Oldest first"])) == [
        "New roads",
        "Old roads",
        "Roads of Kenya",
    ]


def test_a_places_name_offers_its_area(site):
    root = followed(site, page(site, q="drains in the united kingdom"), "Search the area of United Kingdom")
    assert titles(root) == ["Drains of the Fens"] and root.xpath("//input[@name='q']/@value") == [
        "drains in the"
    ]
    assert not page(site, q="normal roads").xpath("//p[@class='hint']")


@pytest.mark.parametrize(
    ("typed", "label", "west"),
    [
        ("Georgia", "Georgia", 39),
        ("Georgia USA", "Georgia (US state)", -86),
        ("Paris Texas", "Paris (US)", -96),
        ("Washington DC", "Washington (US)", -78),
    ],
)
def test_a_second_name_says_which_place_is_meant(typed, label, west):
    place, _, rest = place_in(f"maps of {typed}")
    assert (place.label, place.box.west // 1, rest) == (label, west, "maps of")


def test_a_name_that_the_map_knows_is_not_corrected(site):
    assert said(page(site, q="Kenia"), "//p[@class='hint']/b") == ["kenya"]
    assert said(page(site, q="Konya"), "//p[@class='hint']") == [
        "Search the area of Konya (TR) on the map, and not for its name."
    ]


def test_a_request_for_one_map_or_file_gives_its_service(instance):
    urls = [
        "https://example.org/wms?service=WMS&request=GetMap&layers=a:b&width=9",
        "https://example.org/wfs?map=m&request=GetFeature&typeName=a:b&outputFormat=KML",
    ]
    links = "".join(f"<onlink>{url.replace('&', '&amp;')}</onlink>" for url in urls)
    instance.add({"a": fgdc().replace(b"</title>", f"</title>{links}".encode())})
    root = page(instance, "/Default/records/a")
    assert said(root, "//dl[@class='connect']/dd") == [
        "https://example.org/wms a:b",
        "https://example.org/wfs?map=m a:b",
    ]
    assert said(root, "//ul[@class='files']//a") == ["Download KML"]


def test_facets(site):
    root = page(site)
    assert {"Available as", "Licence", "Resource type"} <= set(said(root, "//nav[@class='facets']//h2"))
    assert len(root.xpath("//section[@id='by-decade']//li")) > 20
    assert titles(followed(site, root, "Web Map Service")) == ["Drains of the Fens"]
    few = page(site, "/many")
    assert [
        len(each.xpath("//section[@id='by-keywords']//li")) for each in (few, followed(site, few, "More"))
    ] == [8, 20]


@pytest.mark.parametrize(
    ("statement", "name"),
    [
        ("https://creativecommons.org/licenses/by/4.0/", "CC BY"),
        ("CC-BY-NC-4.0", "CC BY-NC"),
        ("This item is in the public domain.", "CC0 or public domain"),
        ("These data are not in the public domain.", "Other terms"),
        ("Open Government Licence v3", "Open Government Licence"),
    ],
)
def test_a_licence_is_known_by_name(statement, name):
    assert licence_names([statement]) == [name]


def test_suggestions_respect_a_private_database(site):
    assert json.loads(site.http("/Default", {"suggest": "old ro"}).body) == ["Old roads"]
    assert (
        site.configure(databases={"many": DatabaseSettings(private=True)})
        .http("/many", {"suggest": "wo"})
        .status
        == 401
    )


def test_a_records_first_offer_is_its_data(site):
    root = page(site, "/Default/records/fen-drains")
    assert said(root, "//article//h2")[:3] == ["Get the data", "Licence and conditions", "Cite it"]
    assert said(root, "//ul[@class='files']//a") == ["Download Shapefile"]
    assert said(root, "//dl[@class='connect']/*")[:2] == [
        "Web Map Service (WMS)",
        "https://example.org/ows fens:drains",
    ]
    assert said(root, "//p[@class='citation']")[0].startswith(
        "Roe, Jane (1999). Drains of the Fens. Example Drainage Board. http"
    )
    assert root.xpath("//form[@role='search']//input[@name='q']")


def test_attributes_similar_records_and_the_whole_record(site):
    root = page(site, "/Default/records/published")
    assert said(root, "//details/dl/*") == ["WIDTH", "In metres"] and "Similar records" in said(root, "//h2")
    assert "In metres" in said(followed(site, root, "View the whole record"), "//pre")[0]


def test_a_preview_needs_the_operators_leave_and_the_readers_click(site):
    path = "/Default/records/fen-drains"
    assert not page(site, path, preview=1).xpath("//article//img | //a[starts-with(., 'Preview')]")
    site.configure(server=ServerSettings(preview_hosts=("example.org",)))
    root = page(site, path)
    assert (
        not root.xpath("//article//img")
        and "example.org" not in site.http(path, accept=BROWSER).headers["Content-Security-Policy"]
    )
    (picture,) = followed(site, root, "Preview the map layer").xpath("//article//img/@src")
    assert picture.startswith("https://example.org/ows?service=WMS") and "layers=fens%3Adrains" in picture
    assert (
        "https://example.org;"
        in site.http(path, {"preview": 1}, accept=BROWSER).headers["Content-Security-Policy"]
    )
