"""Sites that people keep by hand or in a content manager, with their menus, dead links and odd ways of linking."""

import pytest

from tests.harvest.sources import Site, harvest
from tests.support import fgdc

HTML = {"Content-Type": "text/html"}


def page(*links, words=""):
    anchors = "".join(each if each.startswith("<") else f'<a href="{each}">x</a>' for each in links)
    return f"<html><title>GIS</title>{words}{anchors}</html>".encode()


def records(*paths):
    return {path: fgdc(path) for path in paths}


def titles(instance):
    return sorted(instance.titles().values())


class Tagged(Site):
    """It answers as a server that knows whether a file has changed would answer the second time."""

    unchanged = ()

    def answer(self, path, parameters, body):
        if path + "?download=1" * bool(parameters) in self.unchanged:
            return 304, {}, b""
        status, headers, data = super().answer(path, parameters, body)
        return status, headers | {"ETag": '"1"'}, data


def test_a_page_without_a_slash_covers_what_is_below_it_and_not_its_neighbours(instance):
    files = records("/f/a.xml", "/f/b.xml", "/f/c.xml", "/data/get?id=1") | {
        "/data/parcels": page("/f/a.xml", "/data/parcels/old", "/data/imagery", "get?id=1"),
        "/data/parcels/old": page("/f/b.xml"),
        "/data/imagery": page("/f/c.xml", "/data/imagery/deeper"),
    }
    with Site(files).running() as site:
        (warning,) = harvest(instance, f"{site.url}/data/parcels").first_warnings
    assert titles(instance) == ["/data/get?id=1", "/f/a.xml", "/f/b.xml"]
    assert "/data/imagery links to records that were not harvested" in warning


@pytest.mark.parametrize("links", [["/data/roads/"], ["roads/", "b.xml"], ["./roads/", "b.xml"]])
def test_a_page_without_a_slash_may_be_the_index_of_its_neighbours(instance, links):
    files = records("/data/roads/a.xml", "/data/b.xml") | {"/data/catalogue": page(*links)}
    with Site(files).running() as site:
        report = harvest(instance, f"{site.url}/data/catalogue")
    assert (report.added, report.first_warnings) == (len(links), [])


@pytest.mark.parametrize(("first", "other"), [("/node/123", "/node/124"), ("/?p=12", "/?p=13")])
def test_the_next_article_is_not_the_next_page(instance, first, other):
    files = records("/a.xml", "/b.xml") | {
        first: page("/a.xml", f'<a rel="next" href="{other}">Next post</a>'),
        other: page("/b.xml"),
    }
    with Site(files).running() as site:
        report = harvest(instance, site.url + first, prune=True)
    assert (report.added, report.not_pruned) == (1, "") and other in report.first_warnings[0]


@pytest.mark.parametrize("now", [page("/", words="Retired"), page()], ids=range(2))
def test_a_subfolder_that_is_emptied_stops_a_prune_only_while_its_files_are_there(instance, now):
    files = records("/a.xml", "/f/b.xml") | {"/": page("a.xml", "roads/"), "/roads/": page("/f/b.xml")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/roads/"] = now
        assert "/roads/" in harvest(instance, site.url, prune=True).not_pruned
        del files["/f/b.xml"]
        for pruned in (1, 0):
            report = harvest(instance, site.url, prune=True)
            assert (report.pruned, report.not_pruned) == (pruned, "")


@pytest.mark.parametrize(
    ("link", "refused", "skipped"),
    [
        ("old/", 0, 1),
        ("private/", 1, 0),
        ("file:///G:/GIS/x.xml", 1, 0),
        ("http://127.0.0.2:9/x.xml", 1, 0),
        ("ftp://{host}/x.xml", 1, 0),
        ("feed/", 0, 0),
        ("/sitemap.xml", 0, 0),
    ],
)
def test_a_link_that_never_gave_a_record_does_not_stop_a_prune(instance, link, refused, skipped):
    files = records("/gis/a.xml", "/gis/b.xml") | {
        "/gis/old/": (404, HTML, b""),
        "/gis/private/": (403, HTML, b""),
        "/gis/feed/": b'<?xml version="1.0"?><rss version="2.0"><channel/></rss>',
        "/sitemap.xml": b"<urlset/>",
    }
    with Site(files).running() as site:
        link = link.format(host=site.url.partition("//")[2])
        files["/gis/"] = page("a.xml", "b.xml", link)
        harvest(instance, f"{site.url}/gis/")
        files["/gis/"] = page("a.xml", link)
        report = harvest(instance, f"{site.url}/gis/", prune=True)
    assert (report.pruned, report.refused, report.skipped, report.first_warnings) == (1, refused, skipped, [])


@pytest.mark.parametrize(
    ("link", "path"),
    [
        ('<a href="/DocumentCenter/View/123">Roads (XML)</a>', "/DocumentCenter/View/123"),
        ('<a href="/harvest/object/7">Download Metadata</a>', "/harvest/object/7"),
        ('<a type="application/xml" href="/media/77/download">Rivers</a>', "/media/77/download"),
        ("/export?id=7&format=xml", "/export?id=7&format=xml"),
        ("""<a href="#" onclick="window.open('/f/r.xml', 'w'); return false">x</a>""", "/f/r.xml"),
        ("""<a href="javascript:popup('/f/r.xml')">x</a>""", "/f/r.xml"),
        ("""<button onclick='location.href="/f/r.xml"'>x</button>""", "/f/r.xml"),
        ("r.xml;jsessionid=AB12", "/gis/r.xml"),
        ("..\\f\\r.xml", "/f/r.xml"),
        ("/GIS/Water/", "/GIS/Water/r.xml"),
        ("7/", "/gis/7/"),
        ('<map><area href="r.xml"></map>', "/gis/r.xml"),
        ('<select><option value="r.xml">Roads</option></select>', "/gis/r.xml"),
        ('<meta http-equiv="Refresh" content="0; URL=more.html">', "/f/r.xml"),
        ('<iframe src="more.html"></iframe>', "/f/r.xml"),
        ("more.html", "/f/r.xml"),
        ("view.php?id=1", "/f/r.xml"),
    ],
)
def test_a_record_is_found_however_it_is_linked(instance, link, path):
    files = records("/gis/a.xml", path) | {
        "/gis/": page("a.xml", link, '<a href="/help">About metadata</a>'),
        "/gis/more.html": page("/f/r.xml"),
        "/gis/view.php?id=1": page("/f/r.xml"),
        "/help": page("/"),
    }
    with Site(files).running() as site:
        for _ in range(2):
            report = harvest(instance, f"{site.url}/gis/", prune=True)
            assert (report.first_warnings, report.skipped, report.refused) == ([], 0, 0)
            assert titles(instance) == sorted(["/gis/a.xml", path])


@pytest.mark.parametrize(
    "link", ["a.xml?download=1", "old.xml", "A.XML", '<a href="/export/1">FGDC</a>'], ids=range(4)
)
def test_two_links_to_one_file_give_one_record(instance, link):
    files = dict.fromkeys(["/gis/a.xml", "/gis/a.xml?download=1", "/gis/A.XML", "/export/1"], fgdc("A"))
    files |= {"/gis/": page(link, "a.xml"), "/gis/old.xml": (301, {"Location": "/gis/a.xml"}, b"")}
    source = Tagged(files)
    with source.running() as site:
        assert harvest(instance, f"{site.url}/gis/").added == 1
        source.unchanged = [f"/gis/{link}" if link[0] in "aA" else "/gis/a.xml"] * (link != "old.xml")
        assert str(harvest(instance, f"{site.url}/gis/")) == "0 added, 0 replaced, 1 unchanged, 0 refused"


def test_a_file_that_moves_to_a_host_that_is_not_allowed_keeps_its_record(instance):
    files = records("/a.xml", "/b.xml")
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/"] = page("a.xml", "http://127.0.0.2:9/b.xml")
        del files["/b.xml"]
        report = harvest(instance, site.url, prune=True)
    assert (report.refused, report.pruned) == (1, 0) and "may have moved" in report.first_warnings[0]


@pytest.mark.parametrize(
    ("lost", "added"), [(8, "Unable to display this Web Part"), (2, '<a href="water.html">')]
)
def test_a_page_that_loses_a_section_loses_no_record(instance, lost, added):
    paths = [f"/f/{number}.xml" for number in range(20)]
    files = records(*paths) | {"/gis/all.html": page(*paths), "/gis/water.html": page(*paths[:lost])}
    with Site(files).running() as site:
        harvest(instance, f"{site.url}/gis/all.html")
        files["/gis/all.html"] = page(*paths[lost:], words=added)
        report = harvest(instance, f"{site.url}/gis/all.html", prune=True)
    assert report.pruned == 0 and sum("was not pruned" in each for each in report.first_warnings) == lost


def test_an_edition_whose_link_has_a_new_version_number_is_reported(instance):
    files = {"/": page("a.xml?v=1"), "/a.xml?v=1": fgdc("Old"), "/a.xml?v=2": fgdc("New")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files |= {"/": page("a.xml?v=2"), "/a.xml?v=1": fgdc("New")}
        assert "/a.xml?v=1; --prune removes" in harvest(instance, site.url).first_warnings[0]
        assert harvest(instance, site.url, prune=True).first_warnings == []
    assert titles(instance) == ["New"]


def test_files_that_all_lead_to_one_error_are_not_taken_for_twins(instance):
    files = records("/a.xml", "/b.xml", "/c.xml", "/d.xml")
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/"] = page(*files)
        files |= dict.fromkeys(["/b.xml", "/c.xml", "/d.xml"], (302, {"Location": "/e.xml"}, b"")) | {
            "/e.xml": b"<error/>"
        }
        report = harvest(instance, site.url, prune=True)
    assert (report.refused, report.pruned) == (3, 0)


@pytest.mark.parametrize(
    ("link", "path", "reply"),
    [
        ('<a href="/metadata">Metadata</a>', "/metadata", (500, {}, b"")),
        ("portal", "/gis/portal", (302, {"Location": "http://127.0.0.2:9/"}, b"")),
        ("old/", "/gis/old/", (302, {"Location": "/"}, b"")),
    ],
)
def test_a_link_that_leads_away_neither_stops_a_prune_nor_widens_the_harvest(instance, link, path, reply):
    files = records("/gis/a.xml", "/gis/b.xml", "/other/c.xml") | {
        "/gis/": page("a.xml", "b.xml", link),
        path: reply,
    }
    with Site(files).running() as site:
        assert harvest(instance, f"{site.url}/gis/").added == 2
        files["/gis/"] = page("a.xml", link)
        assert harvest(instance, f"{site.url}/gis/", prune=True).pruned == 1


@pytest.mark.parametrize("status", [404, 500])
def test_another_page_of_the_folder_that_fails_stops_a_prune(instance, status):
    files = records("/a.xml", "/f/b.xml") | {"/": page("a.xml", "more.html"), "/more.html": page("/f/b.xml")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/more.html"] = status, HTML, b""
        assert "/more.html" in harvest(instance, site.url, prune=True).not_pruned


def test_a_script_that_gives_a_web_page_for_one_of_its_records_is_named(instance):
    links = [f"get.php?id={number}&as={form}" for number in (1, 2, 3) for form in ("xml", "html")]
    files = {f"/{link}": fgdc(link) if link.endswith("xml") else page("/") for link in links}
    files |= {"/": page(*links), "/get.php?id=2&as=xml": page(words="Datenbankfehler")}
    with Site(files).running() as site:
        (warning,) = harvest(instance, f"{site.url}/").first_warnings
    assert warning.endswith(f"gave web pages: 1, such as {site.url}/get.php?id=2&as=xml")


def test_a_subfolder_may_lead_to_its_records_by_another_page(instance):
    files = records("/n/b.xml") | {"/n/": page("roads.html"), "/n/roads.html": page("b.xml")}
    with Site(files).running() as site:
        report = harvest(instance, site.url)
    assert (report.added, report.first_warnings) == (1, [])
