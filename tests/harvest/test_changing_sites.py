"""Sites whose files are copied, replaced and moved between one harvest and the next."""

import itertools

import pytest

from tests.clients.mocks import message_of
from tests.commands import run
from tests.harvest.sources import Server, Site, harvest, iso
from tests.harvest.test_kept_sites import HTML, Tagged, page, records, titles
from tests.support import fgdc


@pytest.mark.parametrize("is_unchanged", [False, True])
def test_an_archived_copy_does_not_take_the_place_of_the_current_edition(instance, is_unchanged):
    files = {"/": page("cur/a.xml"), "/cur/a.xml": iso("a", "Second").encode()}
    source = Tagged(files)
    with source.running() as site:
        harvest(instance, site.url)
        files |= {"/": page("archive/a.xml", "cur/a.xml"), "/archive/a.xml": iso("a", "First").encode()}
        source.unchanged = ["/cur/a.xml"] * is_unchanged
        ((location, cause),) = harvest(instance, site.url, prune=True).first_refusals
        assert (
            location.endswith("/archive/a.xml") and "/cur/a.xml" in cause and titles(instance) == ["Second"]
        )
        files["/"] = page("archive/a.xml")
        report = harvest(instance, site.url, prune=True)
    assert str(report) == "0 added, 1 replaced, 0 unchanged, 0 refused" and not report.first_warnings


@pytest.mark.parametrize("links", [("roads.xml", "roads_iso.xml"), ("roads_iso.xml", "roads.xml")])
def test_a_record_does_not_inherit_the_identifier_that_another_had_of_its_own(instance, links):
    files = {"/roads.xml": iso("UUID-1", "ISO").encode()}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files |= {"/": page(*links), "/roads_iso.xml": files["/roads.xml"], "/roads.xml": fgdc("FGDC")}
        assert harvest(instance, site.url, prune=True).refused == 0
    assert instance.titles() == {"UUID-1": "ISO", "roads": "FGDC"}


@pytest.mark.parametrize("link", ["{}.xml?token=", "{}.xml?v=", "get?id={}&PHPSESSID="])
def test_a_record_keeps_its_identifier_when_only_its_links_query_changes(sql_instance, link):
    class Rotating(Server):
        def answer(self, path, parameters, body):
            if path == "/":
                return page(*(link.format(name) + str(next(numbers)) for name in "ab")).decode()
            return fgdc(parameters.get("id", path)).decode()

    numbers = itertools.count()
    with Rotating({}).running() as site:
        harvest(sql_instance, site.url)
        for prune in (False, True):
            report = harvest(sql_instance, site.url, prune=prune)
            assert str(report) == "0 added, 0 replaced, 2 unchanged, 0 refused" and not report.first_warnings


def test_a_new_upload_takes_the_place_of_a_pages_only_file(instance):
    files = records("/f/a.xml", "/f/a_0.xml") | {"/": page("set-a/"), "/set-a/": page("/f/a.xml")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/set-a/"] = page("/f/a_0.xml")
        assert harvest(instance, site.url, prune=True).first_warnings == []
    assert titles(instance) == ["/f/a_0.xml"]


def test_a_subfolder_that_is_still_listed_keeps_its_records_until_they_are_deleted(instance):
    files = records("/a.xml", "/b.xml", "/s/deep/c.xml")
    with Site(files).running() as site:
        harvest(instance, site.url)
        del files["/b.xml"], files["/s/deep/c.xml"]
        files["/s/"] = 404, HTML, b""
        assert "/s/ led to records" in harvest(instance, site.url, prune=True).not_pruned
        run("delete", "c", "--data", instance.data)
        assert harvest(instance, site.url, prune=True).pruned == 1


def test_a_last_page_may_have_items_without_records(instance):
    files = records("/a.xml", "/b.xml") | {
        "/": page("a.xml", "b.xml", '<a href="?page=2">Next</a>'),
        "/?page=2": page('<a href="/">Previous</a>', words="Only on paper"),
    }
    with Site(files).running() as site:
        report = harvest(instance, site.url, prune=True)
    assert not report.not_pruned and report.first_warnings[0].endswith("?page=2")


@pytest.mark.parametrize(
    ("link", "path"),
    [
        ('<p><a href="/meta/">More FGDC metadata</a></p>', "/meta/"),
        ('<p><a href="/meta/list.html">FGDC metadata</a></p>', "/meta/list.html"),
        ("/node/17", "/node/17"),
    ],
)
def test_a_page_of_records_outside_the_folder_is_named_if_it_seems_to_belong(instance, link, path):
    files = records("/f/a.xml", "/f/b.xml", "/f/c.xml") | {
        "/data/gis/": page('<nav><a href="/library">Library</a></nav>', "/f/a.xml", link),
        path: page("/f/b.xml"),
        "/library": page("/f/c.xml"),
    }
    with Site(files).running() as site:
        (warning,) = harvest(instance, f"{site.url}/data/gis/").first_warnings
    assert f"{path} links to records that were not harvested" in warning


@pytest.mark.parametrize("prune", [[], ["--prune"]])
def test_a_source_that_has_moved_can_be_forgotten(instance, prune):
    files = {f"/w/{id}.xml": iso(id, id).encode() for id in "abc"}
    with Site(files).running() as site:
        harvest(instance, f"{site.url}/w/")
        files |= {path.replace("/w/", "/gis/"): files.pop(path) for path in list(files)}
        harvest(instance, f"{site.url}/gis/")
        del files["/gis/a.xml"]
        (warning,) = harvest(instance, f"{site.url}/gis/", prune=True).first_warnings
        assert f"1, such as 'a' from {site.url}/w/" in warning and "--forget" in warning
        command = "harvest", f"{site.url}/w/", "--forget", "--data", instance.data
        assert run(*command, "--prune", "--max-prune", 0).returncode == 1
        assert run(*command, *prune).returncode == 0
        assert "has not been harvested" in run(*command).stderr
        del files["/gis/b.xml"]
        assert harvest(instance, f"{site.url}/gis/", prune=True).pruned == 1
    assert titles(instance) == ["a", "c"][len(prune) :]
    assert "/w/" not in run("harvest", "--list", "--data", instance.data).stdout


def test_a_folder_that_redirects_to_its_new_place_doubles_nothing(instance):
    files = {f"{folder}{name}.xml": fgdc(name) for folder in ("/w/", "/gis/") for name in "ab"}
    files |= {"/w/": page("a.xml", "b.xml")}
    with Site(files).running() as site:
        harvest(instance, f"{site.url}/w/")
        files["/w/"] = 301, {"Location": "/gis/"}, b""
        assert harvest(instance, f"{site.url}/w/", prune=True).first_warnings == []
    assert titles(instance) == ["a", "b"]


def test_a_file_that_fails_on_the_night_that_it_moves_keeps_its_record(instance):
    files = records("/a.xml", "/old/roads.xml")
    with Site(files).running() as site:
        harvest(instance, site.url)
        moved, files["/new/roads.xml"] = files.pop("/old/roads.xml"), (200, HTML, page(words="Busy"))
        assert harvest(instance, site.url, prune=True).pruned == 0
        files["/new/roads.xml"] = moved
        harvest(instance, site.url, prune=True)
    assert titles(instance) == ["/a.xml", "/old/roads.xml"]


def test_a_page_that_is_closed_does_not_end_a_list(instance):
    files = records("/a.xml", "/b.xml", "/c.xml") | {
        "/": page("a.xml", "b.xml", '<a href="?page=2">Next</a>'),
        "/?page=2": page("c.xml", '<a href="?page=3">Next</a>'),
        "/?page=3": (403, HTML, b""),
    }
    with Site(files).running() as site:
        assert "?page=3 failed: HTTP status 403" in message_of(harvest, instance, site.url)


def test_a_site_that_is_back_from_maintenance_is_pruned_at_once(instance):
    files = records("/a.xml", "/b.xml", "/c.xml")
    with Site(files).running() as site:
        harvest(instance, site.url)
        files["/"] = b"<html><h1>Down for maintenance</h1>"
        assert "leads to no records" in message_of(harvest, instance, site.url, prune=True)
        del files["/"], files["/b.xml"]
        report = harvest(instance, site.url, prune=True)
    assert (report.pruned, report.not_pruned) == (1, "")


def test_a_resumed_harvest_that_reads_everything_again_forgets_what_failed_before(instance):
    files = records("/a.xml", "/b.xml", "/s/c.xml", "/t/d.xml")
    files |= {"/": page("a.xml", "s/", '<a href="?page=2">Next</a>'), "/?page=2": page("b.xml", "t/")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        files |= dict.fromkeys(["/s/", "/?page=2"], (500, HTML, b""))
        assert "500" in message_of(harvest, instance, site.url, prune=True)
        files |= {"/s/": page("c.xml"), "/?page=2": page("t/")}
        del files["/b.xml"]
        assert harvest(instance, site.url, prune=True).pruned == 1


def test_a_harvest_leaves_the_name_to_a_file_that_has_been_loaded_in_its_place(instance, tmp_path):
    (tmp_path / "roads.xml").write_bytes(fgdc("Ours"))
    with Site({"/roads.xml": fgdc("Theirs")}).running() as site:
        harvest(instance, site.url)
        run("load", tmp_path / "roads.xml", "--data", instance.data)
        for prune in (False, True):
            assert harvest(instance, site.url, prune=prune).first_warnings == []
            assert titles(instance) == ["Ours", "Theirs"] and instance.titles()["roads"] == "Ours"


def test_a_bad_link_does_not_hide_the_records_in_a_page_that_is_looked_at(instance):
    files = records("/a.xml", "/b.xml") | {
        "/": page("a.xml", '<a href="?year=2020">Earlier</a>'),
        "/?year=2020": page("//[", "b.xml"),
    }
    with Site(files).running() as site:
        (warning,) = harvest(instance, f"{site.url}/").first_warnings
    assert "?year=2020 links to records that were not harvested" in warning
