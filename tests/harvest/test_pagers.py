"""Web pages that list records, with the pagers and sidebars that real sites have."""

from dataclasses import dataclass

import pytest

from tests.harvest.sources import Site, harvest, numbered
from tests.support import dublin_core, fgdc

NEXT = '<a href="?page={after}">Next</a>'


@dataclass
class Listing(Site):
    """Three of the `titles` to a page at /maps/, and a blog of three pages below that."""

    pager: str = NEXT
    last_pager: str = ""
    sidebar: str = ""

    def answer(self, path, parameters, body):
        number = int(parameters.get("page", 1))
        if path.endswith(".xml"):
            return dublin_core(path.rpartition("/")[2].removesuffix(".xml")).decode()
        if "news" in path:
            return '<html><a href="/">Home</a>' + NEXT.format(after=number + 1) * (number < 3)
        links = "".join(f'<a href="/maps/{id}.xml">x</a>' for id in list(self.titles)[3 * number - 3 :][:3])
        pager = self.pager if 3 * number < len(self.titles) else self.last_pager
        return f"<html>{links}{pager.format(after=number + 1)}<aside>{self.sidebar}</aside>"


def warnings_in_mirroring(instance, source, path="/maps/"):
    """Harvest it, withdraw a record and prune. Return the warnings."""
    with source.running() as site:
        first = harvest(instance, site.url + path)
        assert (first.added, first.refused) == (len(source.titles), 0)
        del source.titles["r000"]
        second = harvest(instance, site.url + path, prune=True)
    assert (second.pruned, second.not_pruned) == (1, "") and instance.titles().keys() == source.titles.keys()
    return first.first_warnings + second.first_warnings


@pytest.mark.parametrize(
    "pager",
    [
        NEXT,
        '<a href="?page={after}"><span>Page suivante</span> &raquo;</a>',
        '<a href="?page={after}&sort=date">Next 10 items &raquo;</a>',
        '<a href="?page={after}&sort=date" aria-label="Next page"><img></a>',
        '<a href="?page=1">1</a><a href="?page={after}&n=3"><i>Page </i>{after}</a><a href="?page=4">&raquo;</a>',
        '<a href="?page=4">Τέλος</a><a href="?page={after}">Επόμενη</a><a href="?tag=a&page=2">Tag</a>',
        '<a href="index.php?page={after}">[{after}]</a>',
        '<link rel="next" href="?page={after}">',
        '<div class="pager prev-disabled"><a rel="next" href="?page={after}">Next</a></div>',
        '<a rel="next" class="px-4 disabled:opacity-50" href="?page={after}">Next</a>',
        '<a href="?page=4">Next 10 pages</a><a href="?page={after}">{after}</a>',
        '<a href="?tag=soil&page=1">Soil (2)</a><a href="?start_month=2">Next month</a>' + NEXT,
    ],
)
@pytest.mark.parametrize(
    "sidebar", ["", '<a href="/news/?page=2">Older news</a> <a href="/news/?page=2">2</a>']
)
def test_the_next_page_is_known_by_its_mark_its_words_or_its_number(instance, pager, sidebar):
    assert warnings_in_mirroring(instance, Listing(numbered(11), pager=pager, sidebar=sidebar)) == []


@pytest.mark.parametrize(
    "last_pager",
    [
        f'<li class="page-item disabled">{NEXT}</li>',
        '<a rel="next" aria-disabled="true" href="?page={after}">Next</a>',
        '<a class="pager__link--disabled" href="?page={after}">Next</a>',
        '<a href="#">Next</a>',
    ],
)
def test_a_disabled_link_ends_the_list(instance, last_pager):
    assert warnings_in_mirroring(instance, Listing(numbered(8), last_pager=last_pager)) == []


@pytest.mark.parametrize(
    "sidebar",
    [
        '<a href="news/">News</a>',
        '<link rel="next" href="news.html">',
        '<h2>Report an error</h2><h1>Road maintenance</h1><a href="r007.xml">Newest</a><a href="r006.xml">x</a>',
    ],
)
def test_other_pages_and_words_do_not_stop_a_prune(instance, sidebar):
    warnings_in_mirroring(instance, Listing(numbered(8), sidebar=sidebar))


def test_a_next_link_that_is_not_a_url_prunes_nothing(instance):
    source = Listing(numbered(8))
    with source.running() as site:
        harvest(instance, f"{site.url}/maps/")
        source.pager = '<link rel="next" href="http://[host]/maps/?page=2">'
        report = harvest(instance, f"{site.url}/maps/", prune=True)
    assert report.pruned == 0 and "is not a URL" in report.not_pruned


def test_a_next_page_that_looks_like_a_subfolder_loses_no_link(instance):
    files = {
        "/maps/": b'<html><a href="get?id=1">x</a><a href="page/2/">2</a>',
        "/maps/page/2/": b'<html><a href="/maps/get?id=2">x</a>',
    }
    with Site(
        files | {f"/maps/get?id={number}": fgdc(f"Map {number}") for number in (1, 2)}
    ).running() as site:
        assert harvest(instance, f"{site.url}/maps/").added == 2


def test_a_calendar_is_not_turned_for_ever(instance):
    class WithCalendar(Listing):
        def answer(self, path, parameters, body):
            self.sidebar = f'<a href="?start_month={int(parameters.get("start_month", 0)) + 1}">Next</a>'
            return super().answer(path, parameters, body)

    source = WithCalendar(numbered(3))
    assert warnings_in_mirroring(instance, source) == [] and len(source.asked) < 150


@pytest.mark.parametrize("link", ["get?id=", "metadata.php?page=", "index.php?page="])
def test_a_numbered_link_to_a_record_is_not_a_next_page(instance, link):
    files = {f"/{link}{number}": fgdc(f"Map {number}") for number in (1, 2, 3)}
    files["/"] = b"<html>" + "".join(f'<a href="{link}{n}">{n}</a>' for n in (1, 2, 3)).encode()
    with Site(files).running() as site:
        report = harvest(instance, site.url)
    assert (report.added, report.first_warnings) == (3, [])


def test_a_listed_folder_that_is_emptied_is_pruned_whatever_its_name(instance):
    files = {"/a.xml": fgdc("A"), "/error/b.xml": fgdc("B")}
    with Site(files).running() as site:
        harvest(instance, site.url)
        del files["/error/b.xml"]
        files["/error/"] = b"<html><title>Directory listing for /error/</title>"
        assert harvest(instance, site.url, prune=True).pruned == 1


def test_an_empty_page_after_a_short_one_ends_the_list(instance):
    class Overrunning(Listing):
        def answer(self, path, parameters, body):
            self.last_pager = NEXT * (3 * int(parameters.get("page", 1)) < len(self.titles) + 3)
            return super().answer(path, parameters, body)

    assert warnings_in_mirroring(instance, Overrunning(numbered(8)))[0].endswith("/maps/?page=4")
