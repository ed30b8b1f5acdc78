"""A harvest must not take a part of a source for the whole, least of all when it prunes."""

import json
import os
import re
from contextlib import contextmanager
from dataclasses import dataclass

import pytest

from tests.clients.mocks import message_of
from tests.harvest.sources import (
    Csw,
    Feed,
    Oai,
    PagedFolder,
    RecordsApi,
    Site,
    Sru,
    feed_page,
    harvest,
    numbered,
)
from tests.harvest.test_files import as_format_4_stored, real_folder
from tests.support import dublin_core, fgdc, ids, write_files
from z3950d.formats.reading import read
from z3950d.gateway.duplicates import fingerprint
from z3950d.harvest.ledger import last_harvests
from z3950d.model.query import EVERYTHING
from z3950d.model.settings import DatabaseSettings

DCAT = "http://www.w3.org/ns/dcat#"
HTML = {"Content-Type": "text/html"}


@pytest.mark.parametrize(
    ("attribute", "cause"),
    [("completeListSize", "counts 70 records, but its list ends after 30"), ("cursor", "noRecordsMatch")],
)
def test_an_oai_list_that_ends_early_is_not_complete(instance, attribute, cause):
    class Failing(Oai):
        def content(self, verb, parameters):
            if is_failing and "resumptionToken" in parameters:
                raise LookupError("noRecordsMatch")
            return super().content(verb, parameters).replace("completeListSize", attribute)

    is_failing = False
    with Failing(numbered(70)).running() as server:
        harvest(instance, f"oai+{server.url}")
        is_failing = True
        report = harvest(instance, f"oai+{server.url}", prune=True)
    assert report.pruned == 0 and cause in report.not_pruned


@pytest.mark.parametrize("syntax", ["ttl", "jsonld", "rdf"])
def test_a_feed_is_followed_by_relative_links_and_its_count_is_checked(instance, syntax):
    source = Feed(numbered(8), syntax=syntax)
    with source.running() as site:
        assert harvest(instance, f"{site.url}/feed").added == 8
        source.before = lambda _: source.asked[-1].get("page") == "2" and (200, HTML, b"<html>Sorry")
        assert "is not a page of the feed" in message_of(harvest, instance, f"{site.url}/feed", prune=True)
        source.before = lambda _: source.asked[-1].get("page") == "2" and feed_page([], "", 8, syntax)
        report = harvest(instance, f"{site.url}/feed", prune=True, is_full=True)
    assert report.pruned == 0 and "its pages hold 6" in report.not_pruned


@pytest.mark.parametrize(
    "source",
    [
        lambda: Feed(numbered(9)),
        lambda: Feed(numbered(9), gives_count=False),
        lambda: Oai(numbered(70)),
        lambda: RecordsApi(numbered(35), paging="skip", gives_count=False),
        lambda: Csw(numbered(6), most=1),
    ],
)
@pytest.mark.parametrize("moment", range(2, 8))
def test_no_live_record_is_pruned_when_one_takes_anothers_place_meanwhile(instance, source, moment):
    source = source()
    with source.running() as server:
        url = f"{server.url}/feed" if isinstance(source, Feed) else server.url
        harvest(instance, url)
        live, source.asked = set(source.titles) - {"r000"}, []

        def change(number):
            if number == moment:
                del source.titles["r000"]
                source.titles["zzz"] = "New"

        source.before = change
        harvest(instance, url, prune=True)
    assert instance.titles().keys() >= live


@dataclass
class HidingPage(RecordsApi):
    """Its second page is empty."""

    def answer(self, path, parameters, body):
        page = json.loads(super().answer(path, parameters, body))
        start = int(parameters.get(self.paging, 0))
        if "features" in page:
            page["features"] = [each for at, each in enumerate(page["features"], start) if not 10 <= at < 20]
        return json.dumps(page)


@pytest.mark.parametrize(("paging", "gives_count"), [("offset", False), ("offset", True), ("skip", False)])
def test_the_records_after_an_empty_page_are_reached(instance, paging, gives_count):
    with HidingPage(numbered(35), paging=paging, gives_count=gives_count).running() as server:
        gateway = instance.configure(databases={"all": DatabaseSettings(targets=[f"ogcapi+{server.url}"])})
        hits = gateway.catalogue("all").search(EVERYTHING)
        assert len(hits.fetch(0, 100)) == 25
        assert harvest(instance, f"ogcapi+{server.url}").added == 25


@pytest.mark.parametrize("paging", ["offset", "skip"])
def test_a_gateway_counts_the_hits_of_a_node_that_does_not(instance, paging):
    source = RecordsApi(numbered(75), paging=paging, gives_count=False)
    with source.running() as server:
        instance.configure(databases={"all": DatabaseSettings(targets=[f"ogcapi+{server.url}"])})
        assert ids(instance.catalogue("all").search(EVERYTHING)) == list(source.titles)
        source.titles = numbered(300)
        instance.configure(databases={"more": DatabaseSettings(targets=[f"ogcapi+{server.url}/"])})
        (node,) = instance.catalogue("more").search(EVERYTHING).nodes
    assert "gives no count, and has more than 200 hits" in node.failure


def test_a_count_that_falls_to_nothing_prunes_nothing(instance):
    source = Csw(numbered(250))
    with source.running() as server:
        harvest(instance, server.url)
        source.before = lambda _: source.titles.clear() if source.asked[-2].get("start") == 99 else None
        report = harvest(instance, server.url, prune=True)
    assert report.pruned == 0 and "fell from 250 to 0" in report.not_pruned


def test_a_server_that_counts_only_the_page_is_followed_by_its_next_record(instance):
    class Miscounting(Csw):
        def answer(self, path, parameters, body):
            reply = super().answer(path, parameters, body)
            return reply.replace('Matched="45"', f'Matched="{reply.count("<MD_Metadata")}"')

    with Miscounting(numbered(45), most=10).running() as server:
        assert str(harvest(instance, server.url)) == "45 added, 0 replaced, 0 unchanged, 0 refused"


def test_a_collection_that_fails_costs_only_itself(instance):
    class Several(RecordsApi):
        def answer(self, path, parameters, body):
            if "/lakes/" in path:
                return 403, {}, b"{}"
            return super().answer(path, parameters, body).replace('"feature"', '"record"')

    with Several(numbered(3)).running() as server:
        report = harvest(instance, f"ogcapi+{server.url}", prune=True)
    assert (report.added, report.refused) == (3, 1) and "/lakes/items: HTTP status 403" in report.not_pruned


def capped(kind, most):
    """A server that stops counting its hits at a limit, and gives them all."""

    class Capped(kind):
        def answer(self, *request):
            reply = super().answer(*request)
            return re.sub(r'(Matched"?[=:] ?"?|numberOfRecords>)\d+', rf"\g<1>{most}", reply)

    return Capped


@pytest.mark.parametrize("most", [10, 19, 20, 34])
@pytest.mark.parametrize(
    ("scheme", "kind", "options"),
    [
        ("csw", Csw, {"most": 10}),
        ("sru", Sru, {}),
        ("ogcapi", RecordsApi, {}),
        ("ogcapi", RecordsApi, {"paging": "skip"}),
    ],
)
def test_a_count_that_is_too_low_hides_no_record(instance, most, scheme, kind, options):
    with capped(kind, most)(numbered(35), **options).running() as server:
        url = f"{scheme}+{server.url}"
        assert str(harvest(instance, url, prune=True)) == "35 added, 0 replaced, 0 unchanged, 0 refused"
        instance.configure(databases={"all": DatabaseSettings(targets=[url])})
        hits = instance.catalogue("all").search(EVERYTHING)
        assert [each.id for each in hits.refs(0, 100)] == list(numbered(35))


@pytest.mark.parametrize("size", [1, 10, 25])
def test_a_next_record_that_is_past_the_last_is_no_fault(instance, size):
    class Overrunning(Csw):
        def answer(self, path, parameters, body):
            reply = (
                super().answer(path, parameters, body).replace('nextRecord="0"', f'nextRecord="{size + 1}"')
            )
            return self.exception("out of range") if self.asked[-1].get("start", 0) >= size else reply

    with Overrunning(numbered(size), most=10).running() as server:
        assert str(harvest(instance, server.url)) == f"{size} added, 0 replaced, 0 unchanged, 0 refused"


@pytest.mark.parametrize("kind", [Feed, PagedFolder])
@pytest.mark.parametrize("moment", range(2, 8))
def test_no_record_slips_between_pages_when_one_takes_anothers_place(instance, kind, moment):
    def change(number):
        if number == moment:
            del source.titles["r000"]
            source.titles["zzz"] = "New"

    source = kind(numbered(9), change)
    with source.running() as site:
        report = harvest(instance, f"{site.url}/feed{'/' if kind is PagedFolder else ''}")
    assert instance.titles().keys() >= numbered(9).keys() and not (report.refused or report.unchanged)


def test_links_that_change_at_each_reading_double_nothing(instance):
    class WithTokens(PagedFolder):
        def answer(self, path, parameters, body):
            if path.endswith(".xml"):
                return fgdc(path).decode()
            return super().answer(path, parameters, body).replace('.xml"', f'.xml?token={len(self.asked)}"')

    with WithTokens(numbered(7)).running() as site:
        assert str(harvest(instance, f"{site.url}/feed/")) == "7 added, 0 replaced, 0 unchanged, 0 refused"
        harvest(instance, f"{site.url}/feed/", prune=True)
    assert len(instance.titles()) == 7


@pytest.mark.parametrize("size", [1, 3])
def test_datasets_with_no_identifiers_that_are_stamped_at_each_reading_come_once(instance, size):
    class Stamping(Site):
        def answer(self, path, parameters, body):
            start = int(parameters.get("from", 0))
            link = f"; hydra:next <?from={start + size}>" if start + size < 7 else ""
            datasets = "".join(
                f'[] a <{DCAT}Dataset>; t:title "Sheet {number}"; t:description "Made {len(self.asked)}".\n'
                for number in range(start, min(start + size, 7))
            )
            prefixes = (
                "@prefix t: <http://purl.org/dc/terms/>. @prefix hydra: <http://www.w3.org/ns/hydra/core#>."
            )
            return f"{prefixes}\n{datasets}<urn:page> hydra:totalItems {datasets.count('Sheet')} {link}.\n"

    with Stamping({}).running() as site:
        assert str(harvest(instance, f"{site.url}/feed")) == "7 added, 0 replaced, 0 unchanged, 0 refused"


@pytest.mark.parametrize("kind", [Feed, PagedFolder])
def test_a_list_that_leads_on_for_ever_is_given_up(instance, kind):
    class Endless(kind):
        def answer(self, path, parameters, body):
            if kind is Feed:
                page = int(parameters.get("page", 0))
                return feed_page(list(self.titles)[3 * page :][:3], f"?page={page + 1}", 5, "ttl")
            following = f'<a rel="next" href="?from={int(parameters.get("from", 0)) + 3}">x</a>'
            return super().answer(path, parameters, body) + ("" if path.endswith("xml") else following)

    source = Endless(numbered(5))
    with source.running() as site:
        report = harvest(instance, f"{site.url}/feed{'/' if kind is PagedFolder else ''}")
    assert (report.added, report.refused) == (5, 0) and len(source.asked) < 60


@pytest.mark.parametrize("again", [0, 15])
def test_a_server_that_starts_over_past_its_last_record_has_counted_rightly(instance, again):
    class Wrapping(RecordsApi):
        def answer(self, path, parameters, body):
            start = int(parameters.get("offset", 0))
            page = json.loads(
                super().answer(path, parameters | ({"offset": again} if start >= 25 else {}), body)
            )
            if "features" in page:
                page["links"] = [{"rel": "next", "href": f"?offset={start + len(page['features'])}"}]
            return json.dumps(page)

    source = Wrapping(numbered(25))
    with source.running() as server:
        assert (
            str(harvest(instance, f"ogcapi+{server.url}")) == "25 added, 0 replaced, 0 unchanged, 0 refused"
        )
    assert len(source.asked) < 10


def test_an_error_page_in_place_of_a_record_or_a_folder_prunes_nothing(instance):
    files = {"/a.xml": fgdc("A"), "/get?id=1": fgdc("One"), "/sub/b.xml": fgdc("B")}
    sorry = b'<html>Sorry. <a href="/">Home</a>'
    with Site(files).running() as site:
        harvest(instance, f"{site.url}/")
        for reply in ((200, HTML, sorry), (403, HTML, sorry), b"<metadata>"):
            files["/get?id=1"] = reply
            report = harvest(instance, f"{site.url}/", prune=True)
            assert (report.refused, report.pruned) == (1, 0)
        for reply in ((200, HTML, sorry), (500, HTML, sorry), (200, HTML, sorry)):
            files["/sub/"] = reply
            report = harvest(instance, f"{site.url}/", prune=True)
            assert f"{site.url}/sub/" in report.not_pruned and report.pruned == 0
        del files["/sub/b.xml"]
        files["/sub/"] = 200, HTML, b'<html><title>Index of /sub</title><a href="../">Up</a>'
        assert harvest(instance, f"{site.url}/", prune=True).pruned == 1


def test_a_page_that_never_led_to_records_does_not_stop_a_prune(instance):
    files = {"/a.xml": fgdc("A"), "/b.xml": fgdc("B"), "/about/": b'<html><a href="/">Home</a>'}
    source = Site(files)
    with source.running() as site:
        harvest(instance, site.url)
        del files["/b.xml"]
        source.asked.clear()
        assert harvest(instance, site.url, prune=True).pruned == 1
    assert len(source.asked) == 3 + 2  # The pages are read again, and the file is not.


def test_a_list_that_is_cut_short_once_prunes_nothing(instance):
    source = Site({"/a.xml": fgdc("A"), "/b.xml": fgdc("B")})
    with source.running() as site:
        harvest(instance, site.url)
        source.asked, source.before = [], lambda number: number == 1 and '<html><a href="a.xml">x</a><a hr'
        assert harvest(instance, site.url, prune=True).pruned == 0


def test_a_record_whose_own_identifier_changes_is_not_doubled_in_silence(instance):
    source = Oai({"a": "Map"}, formats=["oai_dc"], shelf_mark="old", changed=["a"])
    with source.running() as server:
        harvest(instance, f"oai+{server.url}")
        source.shelf_mark = "new"
        harvest(instance, f"oai+{server.url}")
    assert instance.titles().keys() == {"new"}
    files = {"/a.xml": dublin_core("one")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/a.xml"] = dublin_core("two")
        assert "gave 'one', and now gives 'two'" in harvest(instance, site.url).first_warnings[0]
        harvest(instance, site.url, prune=True)
    assert instance.titles().keys() == {"new", "two"}


def test_a_web_page_leads_to_more_than_files_and_says_what_it_passed_over(instance):
    links = ["get?id=1", "south", "east/index.html", "about.html", "?C=N;O=D", "data.zip"]
    page = (
        "<html>" + "".join(f'<a href="{link}">x</a>' for link in links) + '<a rel="next" href="?page=2">x</a>'
    )
    files = {
        "/": page.encode(),
        "/?page=2": b'<html><a href="later.xml">x</a>',
        "/south": (301, {"Location": "/south/"}, b""),
        "/east/index.html": b'<html><a href="east.xml">x</a>',
    }
    files |= {path: fgdc(path) for path in ("/get?id=1", "/south/south.xml", "/east/east.xml", "/later.xml")}
    with Site(files).running() as site:
        report = harvest(instance, f"{site.url}/")
    assert str(report) == "4 added, 0 replaced, 0 unchanged, 0 refused"
    assert last_harvests(instance.repository.store)[0].outcome.endswith(f"1, such as {site.url}/about.html")


def test_a_subfolder_or_file_that_fails_prunes_nothing(instance):
    files = {"/a.xml": fgdc("A"), "/sub/b.xml": fgdc("B")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/sub/"] = 200, HTML, b"<html>Down for maintenance"
        assert "a web page that leads to none" in harvest(instance, site.url, prune=True).not_pruned
        files["/c.json"] = 500, {}, b""
        assert harvest(instance, site.url).refused == 1


@contextmanager
def folder_server(folder, files):
    """Serves files that were saved long ago."""
    for path in write_files(folder, files).iterdir():
        os.utime(path, (10**9, 10**9))
    with real_folder(folder) as site:
        yield site.url


def test_a_new_file_cannot_silently_take_the_identifier_of_an_unchanged_one(instance, tmp_path):
    with folder_server(tmp_path / "site", {"b": dublin_core("x", "Old")}) as url:
        harvest(instance, url)
        write_files(tmp_path / "site", {"a": dublin_core("x", "New")})
        assert "is also the identifier of" in harvest(instance, url).first_refusals[0][1]


def test_a_shared_record_goes_back_to_the_source_that_still_has_it(instance, tmp_path):
    with (
        folder_server(tmp_path / "one", {"a": dublin_core("x", "One")}) as one,
        folder_server(tmp_path / "two", {"a": dublin_core("x", "Two"), "b": dublin_core("y")}) as two,
    ):
        harvest(instance, one)
        harvest(instance, two)
        (tmp_path / "two" / "a.xml").unlink()
        harvest(instance, two, prune=True)
        harvest(instance, one)
    assert instance.titles()["x"] == "One"


@pytest.mark.parametrize(
    ("title", "origin", "box", "is_same"),
    [
        ("Roads of Kent 2020", "County", (0, 51, 1, 52), True),
        ("Roads of Kent 2019", "State", (-82, 41, -81, 42), False),
    ],
)
def test_a_record_of_format_4_is_known_by_more_than_its_title(instance, title, origin, box, is_same):
    as_format_4_stored(instance, metadata=fgdc("Roads of Kent 2019", origin="County", boxes=[(0, 51, 1, 52)]))
    with Site({"/metadata.xml": fgdc(title, origin=origin, boxes=[box])}).running() as site:
        report = harvest(instance, site.url)
    assert (report.replaced, report.added) == (is_same, not is_same)


def test_a_record_has_one_fingerprint_before_and_after_it_is_stored(instance):
    data = fgdc("World", boxes=[(-180.0000001, -90, 180.0000001, 90)])
    instance.add({"a": data})
    assert fingerprint(instance.catalogue().get(["a"])[0].record) == fingerprint(read(data, "a").record)


def test_nothing_that_is_asked_for_each_record_reads_a_whole_table(instance, monkeypatch):
    store, asked = instance.repository.store, {}
    query = store.query

    def noting(sql, parameters=()):
        asked.setdefault(sql, []).append(parameters)
        return query(sql, parameters)

    monkeypatch.setattr(store, "query", noting)
    oai = Oai(numbered(40), formats=["oai_dc"], changed=list(numbered(40)))
    for source in (Site({f"/{id}.xml": fgdc(id) for id in numbered(40)}), oai, Feed(numbered(40))):
        with source.running() as server:
            for oai.shelf_mark in ("", "shared"):
                harvest(instance, server.url + "/feed" * isinstance(source, Feed), prune=True)
    often = {sql: uses[0] for sql, uses in asked.items() if len(uses) >= 39 and "harvested_" in sql}
    plans = [step[3] for sql, values in often.items() for step in query(f"EXPLAIN QUERY PLAN {sql}", values)]
    assert len(often) > 3 and not [step for step in plans if re.search(r"^SCAN h|\(database=\?\)", step)]
