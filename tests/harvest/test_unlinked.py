"""A file that no page links to any more may have been withdrawn, or the harvest may have failed to see its link."""

import itertools
from dataclasses import dataclass, field

import pytest

from tests.harvest.sources import Server, harvest, numbered
from tests.harvest.test_pagers import Listing
from tests.support import dublin_core, fgdc, ids
from z3950d.catalogue.interface import Changes
from z3950d.clients import http
from z3950d.model.query import EVERYTHING

NOT_FOUND = 404, {}, b"<html>Not found"


@pytest.fixture
def instance(sql_instance):
    """The links are kept by SQL, so both kinds of repository are tried."""
    return sql_instance


def page(listed, title="Maps", end="</html>"):
    return f"<html><title>{title}</title>" + "".join(f'<a href="{id}.xml">x</a>' for id in listed) + end


@dataclass
class Library(Server):
    """It serves every one of the `titles`, whichever of them its page links to."""

    page: object = page
    missing: tuple = NOT_FOUND
    paths: list = field(default_factory=list)

    def answer(self, path, parameters, body):
        self.paths.append(path)
        if path == "/":
            return self.page(list(self.titles))
        id = path[1:].removesuffix(".xml")
        return dublin_core(id).decode() if id in self.titles else self.missing


def test_a_list_that_grows_past_its_first_page_loses_nothing(instance):
    source = Library(numbered(8), page=lambda all_ids: page(all_ids[:10]))
    with source.running() as site:
        harvest(instance, site.url)
        source.titles = dict.fromkeys("abcde") | source.titles
        assert harvest(instance, site.url, prune=True).pruned == 0


@pytest.mark.parametrize("end", ["</html>", '<aside><a href="/r000.xml">x</a></aside></html>'])
def test_records_that_are_pushed_off_an_endless_scroll_are_kept_and_named(instance, end):
    source = Library(numbered(10), page=lambda all_ids: page(all_ids[:10], end=end))
    with source.running() as site:
        harvest(instance, site.url)
        del source.titles["r003"]
        source.titles = {"a": "", "b": "", "c": ""} | source.titles
        harvest(instance, site.url)
        for pruned in (1, 0):
            report = harvest(instance, site.url, prune=True)
            assert report.pruned == pruned and instance.titles().keys() == source.titles.keys()
            assert sorted(report.first_warnings[:-1]) == [
                f"'{id}' was not pruned: no page that was read links to {site.url}/{id}.xml, but it is still there"
                for id in ("r008", "r009")
            ]
        instance.catalogue().apply(Changes(delete=["r008"]))
        del source.titles["r009"]
        report = harvest(instance, site.url, prune=True)
    assert (report.pruned, report.first_warnings) == (1, [])


@pytest.mark.parametrize(
    "spoilt",
    [
        lambda all_ids: page(all_ids[:8], title="Störung"),
        lambda all_ids: page(all_ids[:2]),
        lambda all_ids: page(all_ids[:8], end="<b>Erreur fatale"),
    ],
    ids=["another title", "few links", "cut short"],
)
@pytest.mark.parametrize("records_fail_too", [None, (200, {}, b"<html>Wartung"), (500, {}, b"")])
def test_an_error_page_that_links_to_some_records_prunes_no_others(instance, spoilt, records_fail_too):
    source = Library(numbered(10))
    with source.running() as site:
        harvest(instance, site.url)
        source.page = spoilt
        if records_fail_too:
            source.titles, source.missing = numbered(8), records_fail_too
        report = harvest(instance, site.url, prune=True)
    assert report.pruned == 0 and "r009" in str(report.first_warnings)


@pytest.mark.parametrize("added", ["", "a", "ab"])
@pytest.mark.parametrize("harvests_between", [0, 2])
def test_a_link_that_is_taken_out_of_a_plain_page_withdraws_its_record(instance, added, harvests_between):
    source = Library(numbered(4), page=lambda all_ids: page(all_ids, f"{len(all_ids)} maps"))
    with source.running() as site:
        harvest(instance, site.url)
        source.titles |= dict.fromkeys(added)
        source.page = lambda all_ids: page(all_ids[1:], f"{len(all_ids) - 1} maps")
        source.paths.clear()
        for _ in range(harvests_between):
            harvest(instance, site.url)
        report = harvest(instance, site.url, prune=True)
    assert (report.pruned, report.first_warnings) == (1, []) and "/r000.xml" not in source.paths


@pytest.mark.parametrize(
    "missing",
    [
        NOT_FOUND,
        (410, {}, b""),
        (403, {}, b"<Error><Code>AccessDenied</Code></Error>"),
        (200, {}, b"<html>No such map"),
        (200, {}, b"<error>No such map</error>"),
        (200, {}, b""),
        (200, {}, dublin_core("r001")),
        (302, {"Location": "/"}, b""),
        (301, {"Location": "/new.xml"}, b""),
    ],
)
def test_a_record_is_pruned_however_its_site_says_that_it_has_gone(instance, missing):
    source = Library(numbered(4), missing=missing)
    with source.running() as site:
        harvest(instance, site.url)
        source.titles["new"] = source.titles.pop("r003")
        report = harvest(instance, site.url, prune=True)
    assert (report.pruned, report.first_warnings) == (1, [])


@pytest.mark.parametrize("parameter", ["v", "token"])
def test_a_record_whose_link_changes_is_not_kept_twice(instance, parameter):
    class Changing(Server):
        def answer(self, path, parameters, body):
            if path != "/":
                return fgdc(path).decode()
            return page("ab").replace(".xml", f".xml?{parameter}=s3cret{next(numbers)}")

    numbers = itertools.count()
    with Changing({}).running() as site:
        for _ in range(3):
            report = harvest(instance, site.url, prune=True)
            assert len(ids(instance.catalogue().search(EVERYTHING))) == 2 and not report.first_warnings
    stored = instance.repository.store.query("SELECT url FROM harvested_links")
    assert len(stored) == 2 and ("s3cret" in str(stored)) == (parameter == "v")


def test_a_file_is_asked_for_with_the_sources_login_which_is_not_stored(instance, monkeypatch):
    def download(url, *others, original=http.download):
        asked.append(url)
        return original(url, *others)

    source, asked = Library(numbered(5), page=lambda all_ids: page(all_ids[:5])), []
    monkeypatch.setattr(http, "download", download)
    with source.running() as site:
        url = site.url.replace("://", "://ann:s3cret@")
        harvest(instance, url)
        source.titles = {"new": ""} | source.titles
        report = harvest(instance, url, prune=True)
    assert report.pruned == 0 and asked[-1] == f"{url}/r004.xml"
    stored = instance.repository.store.query("SELECT * FROM harvested_links")
    assert "s3cret" not in f"{stored} {report.first_warnings}"


def test_links_that_are_taken_out_of_a_list_of_several_pages_withdraw_their_records(instance):
    source = Listing(numbered(15))
    with source.running() as site:
        harvest(instance, f"{site.url}/maps/")
        source.titles = {id: title for id, title in source.titles.items() if int(id[1:]) % 3}
        del source.titles["r001"]
        report = harvest(instance, f"{site.url}/maps/", prune=True)
    assert (report.pruned, report.first_warnings) == (6, [])
