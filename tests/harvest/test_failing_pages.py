"""A page that fails with status 200 must not pass for the end of a list."""

import json
import re
from dataclasses import dataclass

import pytest

from tests.clients.mocks import message_of
from tests.harvest.sources import Csw, Feed, Oai, PagedFolder, Site, Sru, feed_page, harvest, numbered
from tests.support import dublin_core, fgdc, ids
from z3950d.model.query import EVERYTHING
from z3950d.model.settings import DatabaseSettings

HTML = {"Content-Type": "text/html"}
SORRY = '<html><p>Désolé.<a href="/">Accueil</a>'


@pytest.mark.parametrize(
    "error",
    [
        '{"success": false, "error": {"message": "No index"}, "result": []}',
        '{"@context": "/contexts/Error", "@type": "hydra:Error"}',
        '{"message": "Zu viele Anfragen"}',
        "Database connection failed",
        '<?xml version="1.0"?><fault>Rate limit</fault>',
    ],
)
def test_an_error_in_place_of_a_feeds_page_is_a_failure(instance, error):
    source = Feed(numbered(8), gives_count=False)
    with source.running() as site:
        harvest(instance, f"{site.url}/feed")
        source.before = lambda _: source.asked[-1].get("page") == "1" and error
        assert "is not a page of the feed" in message_of(harvest, instance, f"{site.url}/feed", prune=True)
    assert len(instance.titles()) == 8


@pytest.mark.parametrize(
    ("last", "added"),
    [("[]", 3), ('{"dataset": []}', 3), (feed_page([], "", 3, "rdf"), 3), (dublin_core("z").decode(), 4)],
)
def test_a_feed_may_end_with_an_empty_page_or_one_in_another_form(instance, last, added):
    files = {"/feed": feed_page("abc", "?page=2", 3, "ttl").encode(), "/feed?page=2": last.encode()}
    with Site(files).running() as site:
        report = harvest(instance, f"{site.url}/feed", prune=True)
    assert (report.added, report.refused, report.not_pruned) == (added, 0, "")


def test_a_feed_whose_cursor_has_expired_is_read_from_its_start(instance):
    class WithCursors(Feed):
        def answer(self, path, parameters, body):
            if parameters.get("era", era) != era or (era, parameters.get("page")) == ("old", "2"):
                return 410, {}, b""
            return super().answer(path, parameters, body).replace("feed?", f"feed?era={era}&")

    era = "old"
    with WithCursors(numbered(8)).running() as site:
        assert "410" in message_of(harvest, instance, f"{site.url}/feed")
        era = "new"
        assert harvest(instance, f"{site.url}/feed").added == 2


def test_a_feed_with_a_bad_entry_says_that_it_is_not_pruned(instance):
    def feed(*datasets):
        return json.dumps({"dataset": [*datasets, None]}).encode()

    kept, withdrawn = ({"@type": "dcat:Dataset", "identifier": id, "title": id} for id in "ab")
    files = {"/data.json": feed(kept, withdrawn)}
    with Site(files).running() as site:
        assert "pruned" not in harvest(instance, f"{site.url}/data.json").first_refusals[0][1]
        files["/data.json"] = feed(kept)
        report = harvest(instance, f"{site.url}/data.json", prune=True)
    assert report.pruned == 0 and "no record of that file is pruned" in report.first_refusals[0][1]


@pytest.mark.parametrize(
    "links",
    [
        ["feed"],
        ["feed?page=1", "feed"],
        ["feed", "feed?page=0"],
        ["feed?page=2", "feed?page=1", "feed?page=0"],
    ],
)
def test_a_web_page_may_link_to_a_feed_that_comes_in_pages(instance, links):
    class Linked(Feed):
        def answer(self, path, parameters, body):
            page = "<html>" + "".join(f'<a href="{link}">x</a>' for link in links)
            return page if path == "/" else super().answer(path, parameters, body)

    source = Linked(numbered(8))
    with source.running() as site:
        assert str(harvest(instance, site.url)) == "8 added, 0 replaced, 0 unchanged, 0 refused"
        source.titles = {"new": "New"} | numbered(7)
        assert str(harvest(instance, site.url, prune=True)).endswith("7 unchanged, 0 refused, 1 pruned")


@dataclass
class WithFooter(PagedFolder):
    footer: str = ""

    def answer(self, path, parameters, body):
        if not path.startswith("/feed/"):
            return "<urlset/>" if path.endswith("xml") else "{}"
        return super().answer(path, parameters, body) + ("" if path.endswith("xml") else self.footer)


@pytest.mark.parametrize("footer", ["", '<a href="/openapi.json">API</a>', '<a href="/sitemap.xml">Map</a>'])
@pytest.mark.parametrize("page", [SORRY, "<html><h1>Index of /feed</h1>"])
@pytest.mark.parametrize("is_first", [False, True])
def test_a_next_page_that_leads_nowhere_is_not_the_end(instance, footer, page, is_first):
    source = WithFooter(numbered(8), footer=footer)
    with source.running() as site:
        if not is_first:
            harvest(instance, f"{site.url}/feed/")
        source.before = lambda _: source.asked[-1].get("from") == "3" and page + footer
        report = harvest(instance, f"{site.url}/feed/", prune=True)
    assert report.pruned == 0 and "/feed/?from=3" in report.not_pruned


@pytest.mark.parametrize(
    "page",
    [
        SORRY + '<a href="/openapi.json">API</a>',
        '<html><title>Server error</title><a href="/a.xml">Our catalogue</a>',
        '<html><h1>Index of /sub</h1><a href="../">Up</a><b>Fatal error</b>: no database',
    ],
)
def test_an_error_in_place_of_a_subfolder_prunes_nothing_whatever_it_links_to(instance, page):
    files = {"/a.xml": fgdc("A"), "/sub/b.xml": fgdc("B")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/sub/"] = 200, HTML, page.encode()
        report = harvest(instance, site.url, prune=True)
    assert report.pruned == 0 and "/sub/" in report.not_pruned


def test_a_first_harvest_names_a_subfolder_that_leads_to_no_record(instance):
    with Site({"/a.xml": fgdc("A"), "/sub/": SORRY.encode()}).running() as site:
        (warning,) = harvest(instance, site.url).first_warnings
    assert warning.endswith(f"lead to no record: 1, such as {site.url}/sub/")


@pytest.mark.parametrize(("scheme", "kind", "options"), [("csw", Csw, {"most": 10}), ("sru", Sru, {})])
def test_a_server_that_sends_more_than_it_counts_is_asked_for_the_rest(instance, scheme, kind, options):
    class Miscounting(kind):
        def answer(self, *request):
            reply = re.sub(r'(Matched="|numberOfRecords>)\d+', r"\g<1>15", super().answer(*request))
            reply = re.sub(r'nextRecord="(1[6-9]|[2-9]\d)"', 'nextRecord="0"', reply)
            return re.sub("<nextRecordPosition>.*</nextRecordPosition>", "", reply)

    with Miscounting(numbered(45), **options).running() as server:
        url = f"{scheme}+{server.url}"
        assert harvest(instance, url).added == 45
        instance.configure(databases={"all": DatabaseSettings(targets=[url])})
        hits = instance.catalogue("all").search(EVERYTHING)
        assert [each.id for each in hits.refs(0, 100)] == ids(hits) == list(numbered(45))
        assert hits.nodes[0].failure == "it has more hits than it counts"


def test_an_oai_reply_with_nothing_in_it_is_a_failure(instance):
    source = Oai(numbered(3))
    with source.running() as server:
        harvest(instance, f"oai+{server.url}")
        empty = '<OAI-PMH><request verb="ListRecords"/></OAI-PMH>'
        source.before = lambda _: "metadataPrefix" in source.asked[-1] and empty
        assert "neither a list nor an error" in message_of(harvest, instance, f"oai+{server.url}")
