import gzip
import os
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

from tests.clients.mocks import message_of
from tests.harvest.sources import Site, feed_page, harvest
from tests.support import dublin_core, fgdc, write_files
from z3950d.catalogue.interface import Changes
from z3950d.model.settings import HarvestSettings

NORTH, SOUTH = fgdc("North"), fgdc("South")


def as_format_4_stored(instance, **files):
    """Records whose source is not known."""
    instance.load()
    instance.catalogue().apply(Changes(put=[(data, name) for name, data in files.items()]))
    instance.repository.store.query("UPDATE provenance SET channel = 'unknown', source = ''")


def test_a_record_is_known_by_its_whole_address(sql_instance):
    files = {"/north/metadata.xml": NORTH, "/south/metadata.xml": SOUTH}
    files |= {f"/get.xml?key={name}": fgdc(name) for name in ("east", "west")}
    with Site(files).running() as one, Site({"/metadata.xml": fgdc("Other")}).running() as other:
        assert str(harvest(sql_instance, one.url)) == "4 added, 0 replaced, 0 unchanged, 0 refused"
        assert harvest(sql_instance, other.url).added == 1
        before = sql_instance.titles()
        assert before["metadata"] == "North" and before[f"{one.address}/south/metadata"] == "South"
        assert sorted(before.values()) == ["North", "Other", "South", "east", "west"]
        del files["/north/metadata.xml"]
        files["/south/metadata.xml"] = fgdc("Deep south")
        assert harvest(sql_instance, f"http://ann:pw@{one.address}/south/metadata.xml").replaced == 1
        assert str(harvest(sql_instance, one.url, prune=True)).endswith("3 unchanged, 0 refused, 1 pruned")
    del before["metadata"]
    assert sql_instance.titles() == before | {f"{one.address}/south/metadata": "Deep south"}


def test_a_loaded_record_is_neither_replaced_by_a_namesake_nor_pruned(instance):
    instance.add({"roads": NORTH, "same": SOUTH})
    files = {"/roads.xml": fgdc("Theirs"), "/same.xml": SOUTH}
    with Site(files).running() as site:
        assert str(harvest(instance, site.url)) == "1 added, 0 replaced, 1 unchanged, 0 refused"
        del files["/same.xml"]
        assert harvest(instance, site.url, prune=True).pruned == 0
    assert sorted(instance.titles().values()) == ["North", "South", "Theirs"]


def test_a_site_that_has_moved_keeps_its_records(instance):
    for _ in range(2):
        with Site({"/a.xml": NORTH}).running() as site:
            harvest(instance, site.url)
    assert instance.titles() == {"a": "North"}


def test_records_of_format_4_are_updated_and_not_doubled(sql_instance):
    as_format_4_stored(
        sql_instance, metadata=fgdc("South", abstract="Hills"), roads=NORTH, rivers=fgdc("Old")
    )
    files = {
        "/north/metadata.xml": NORTH,
        "/south/metadata.xml": fgdc("Southern", abstract="Hills"),
        "/roads.xml": NORTH,
        "/rivers.xml": fgdc("New"),
    }
    with Site(files).running() as site:
        assert str(harvest(sql_instance, site.url)) == "1 added, 2 replaced, 1 unchanged, 0 refused"
        assert sql_instance.titles()["metadata"] == "Southern" and sql_instance.titles()["rivers"] == "New"
        del files["/roads.xml"]
        assert harvest(sql_instance, site.url, prune=True).pruned == 1


def test_a_record_of_format_4_is_not_taken_for_another_sites(instance):
    as_format_4_stored(instance, metadata=NORTH)
    with Site({"/metadata.xml": SOUTH}).running() as site:
        harvest(instance, site.url)
    assert sorted(instance.titles().values()) == ["North", "South"]


def test_a_record_stays_while_any_source_has_it(instance):
    first, second = ({"/a.xml": dublin_core("shared"), "/b.xml": dublin_core(name)} for name in "bc")
    with Site(first).running() as one, Site(second).running() as other:
        harvest(instance, one.url)
        harvest(instance, other.url)
        del first["/a.xml"], second["/a.xml"]
        assert [harvest(instance, site.url, prune=True).pruned for site in (one, other)] == [0, 1]


@pytest.mark.parametrize(
    ("fault", "pruned"),
    [((404, {}, b""), 1), (b"<broken", 1), ((403, {}, b""), 0)],
    ids=["gone", "bad", "barred"],
)
def test_a_file_that_fails_keeps_its_record(instance, fault, pruned):
    files = {"/a.xml": NORTH, "/b.xml": SOUTH, "/c.xml": fgdc()}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/a.xml"] = fault
        del files["/b.xml"]
        report = harvest(instance, site.url, prune=True)
    assert (report.refused, report.pruned, bool(report.not_pruned)) == (1, pruned, not pruned)
    assert instance.titles()["a"] == "North"


def test_too_many_to_prune_prunes_none(instance):
    files = {f"/{name}.xml": fgdc(name) for name in "abc"}
    with Site(files).running() as site:
        harvest(instance, site.url)
        del files["/a.xml"], files["/b.xml"]
        assert harvest(instance, site.url, prune=True, max_prune=1).not_pruned.startswith(
            "2 records would go"
        )
        assert harvest(instance, site.url).pruned == 0 and len(instance.titles()) == 3
        assert harvest(instance, site.url, prune=True, max_prune=2).pruned == 2


@pytest.mark.parametrize("page", [b"", b"<html><a href='about.html'>", b"<html><a href='manifest.json'>"])
def test_a_page_that_leads_to_no_records_is_a_failure_and_prunes_nothing(instance, page):
    files = {"/a.xml": NORTH, "/manifest.json": b"{}"}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/"] = 200, {"Content-Type": "text/html"}, page
        assert "leads to no records" in message_of(harvest, instance, site.url, prune=True)
    assert instance.titles() == {"a": "North"}


@pytest.mark.parametrize(("page", "message"), [((404, {}, b"<html>"), "404"), ((500, {}, b"oops"), "500")])
def test_a_url_that_gives_nothing_is_an_error_and_makes_no_database(instance, page, message):
    with Site({"/": page}).running() as site:
        assert message_of(harvest, instance, site.url) == f"TargetError: HTTP status {message}"
    assert instance.repository.databases() == []


def test_a_folder_goes_only_downwards_and_a_bad_link_costs_only_itself(instance):
    links = (
        "a.xml#top",
        "a.xml",
        "../",
        "./",
        "/beside/",
        "/beside/c.xml",
        "//[",
        "http://127.0.0.1:1/far.xml",
        "é.xml",
    )
    page = "<html>" + "".join(f'<a href="{link}">x</a>' for link in links)
    files = {"/top/": page.encode(), "/top/a.xml": NORTH, "/beside/c.xml": SOUTH, "/beside/d.xml": SOUTH}
    with Site(files | {"/top/%C3%A9.xml": fgdc()}).running() as site:
        report = harvest(instance, f"{site.url}/top/")
    assert report.first_added == ["a", "c", "é"] and len(site.requests) == 4
    assert report.first_refusals[0][1] == "the configuration does not allow contact with 127.0.0.1:1"
    assert (report.refused, report.skipped) == (1, 1)


def test_folders_too_deep_to_follow_are_reported(instance):
    with Site({f"/{'d/' * depth}r{depth}.xml": fgdc() for depth in range(12)}).running() as site:
        report = harvest(instance, site.url)
    assert report.added == 11 and report.first_refusals[0][1] == "it is more than 10 folders deep"


def test_two_files_with_one_identifier_of_their_own(instance):
    with Site({"/a.xml": dublin_core("x", "First"), "/b.xml": dublin_core("x", "Second")}).running() as site:
        report = harvest(instance, site.url)
    assert instance.titles() == {"x": "First"} and "also the identifier of" in report.first_refusals[0][1]


def test_replacing_another_sources_record_of_the_same_identifier_is_said(instance):
    instance.add({"a": dublin_core("x", "Fife")})
    with Site({"/a.xml": gzip.compress(dublin_core("x", "Kent"))}).running() as site:
        (warning,) = harvest(instance, site.url).first_warnings
    assert "'x' was 'Fife' from" in warning


@pytest.mark.parametrize("limit", [{"total_bytes": 300}, {"seconds": 1e-9}])
def test_a_harvest_has_limits(instance, limit):
    instance.configure(harvest=HarvestSettings(**limit))
    with Site({"/a.xml": NORTH, "/b.xml": SOUTH}).running() as site:
        assert "has passed its limit" in message_of(harvest, instance, site.url)


@contextmanager
def real_folder(folder):
    """The standard library's file server, which honours If-Modified-Since. It lists the statuses of its files."""

    class Handler(SimpleHTTPRequestHandler):
        def log_request(self, code="-", size="-"):
            server.statuses += [int(code)] if self.path != "/" else []

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        server.statuses, server.url = [], f"http://127.0.0.1:{server.server_port}/"
        Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()


def test_a_file_is_fetched_again_only_if_it_may_have_changed(sql_instance, tmp_path):
    many = b"<GetRecordByIdResponse>" + dublin_core("x") + dublin_core("y") + b"</GetRecordByIdResponse>"
    folder = write_files(tmp_path / "site", {"a": many, "b": NORTH, "c": SOUTH, "just-saved": fgdc()})
    for name in "abc":
        os.utime(folder / f"{name}.xml", (10**9, 10**9))
    os.utime(folder / "just-saved.xml", (4 * 10**9, 4 * 10**9))
    with real_folder(folder) as site:
        harvest(sql_instance, site.url)
        sql_instance.catalogue().apply(Changes(delete=["c"]))
        assert (
            str(harvest(sql_instance, site.url, prune=True)) == "1 added, 0 replaced, 4 unchanged, 0 refused"
        )
        harvest(sql_instance, site.url, is_full=True)
    assert site.statuses[4:] == [304, 304, 200, 200] + [200] * 4


def test_an_interrupted_harvest_of_a_folder_resumes(instance):
    source = Site({f"/{number}.xml": fgdc(str(number)) for number in range(9)})
    with source.running() as site:
        instance.configure(harvest=HarvestSettings(total_bytes=1500))
        assert "limit" in message_of(harvest, instance, site.url)
        had, source.asked = len(instance.titles()), []
        report = harvest(instance.configure(harvest=HarvestSettings()), site.url, prune=True)
    assert had > 1 and (report.added, report.pruned, len(source.asked)) == (9 - had, 0, 10 - had)


@pytest.mark.parametrize("syntax", ["ttl", "jsonld", "rdf"])
def test_a_dcat_feed_is_followed_through_its_pages_while_it_changes(instance, syntax):
    ids = [f"d{number}" for number in range(8)]

    class Feed(Site):
        def answer(self, path, parameters, body):
            start = 3 * int(parameters.get("page", 0))
            following = f"{site.url}{path}?a=1&page={start // 3 + 1}" if start + 3 < len(ids) else ""
            return feed_page(ids[start : start + 3], following, len(ids), syntax)

    with Feed({}, lambda number: ids.remove("d0") if number == 2 else None).running() as site:
        assert (
            str(harvest(instance, f"{site.url}/catalog.{syntax}"))
            == "8 added, 0 replaced, 0 unchanged, 0 refused"
        )
        assert harvest(instance, f"{site.url}/catalog.{syntax}", prune=True).pruned == 1
    assert sorted(instance.titles().values()) == ids


def test_a_page_of_a_feed_that_is_missing_is_named(instance):
    files = {}
    with Site(files).running() as site:
        files["/one.ttl"] = feed_page(["a"], f"{site.url}/two.ttl", 2, "ttl").encode()
        assert message_of(harvest, instance, f"{site.url}/one.ttl").endswith(f"404 for {site.url}/two.ttl")


def test_a_folder_is_the_same_source_with_or_without_its_slash(instance):
    files = {"/a": (301, {"Location": "/a/"}, b""), "/a/1.xml": fgdc("One"), "/a/2.xml": fgdc("Two")}
    with Site(files).running() as server:
        harvest(instance, f"{server.url}/a/")
        del files["/a/2.xml"]
        assert harvest(instance, f"{server.url}/a", prune=True).pruned == 1


def test_files_of_other_kinds_in_a_folder_are_told_of(instance):
    with Site({"/1.xml": fgdc("One"), "/more.zip": b"PK"}).running() as server:
        (warning,) = harvest(instance, f"{server.url}/").first_warnings
    assert "more.zip" in warning
