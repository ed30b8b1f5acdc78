"""Lists whose pages have unusual addresses, or cannot be turned by a link. Each is read whole, or the harvest says so."""

from dataclasses import dataclass
from urllib.parse import parse_qsl, urlsplit

import pytest

from tests.clients.mocks import message_of
from tests.harvest.sources import Server, Site, harvest, numbered
from tests.harvest.test_pagers import NEXT, Listing, warnings_in_mirroring
from tests.support import dublin_core, fgdc

NUMBERS = "numbers"
LETTERS = "letters"


@dataclass
class Catalogue(Server):
    """Three of the `titles` to a page. The first is at `first`, and the others where `later` says."""

    first: str = "/maps/"
    later: str = "/maps/?page={number}"
    #: A link to {url}, which is the next page, or else NUMBERS or LETTERS.
    pager: str = NUMBERS
    around: str = "{}"
    record: str = "/files/{}.xml"

    def url(self, number):
        values = {"number": number, "offset": 3 * number - 3, "letter": chr(64 + number), "back": 9 - number}
        return self.later.format(**values) if number > 1 else self.first

    def links_from(self, number, last):
        if self.pager == LETTERS:
            return "".join(f'<a href="{self.url(n)}">{chr(64 + n)}</a>' for n in range(1, last + 1))
        if self.pager == NUMBERS:
            near = {max(number - 1, 1), min(number + 1, last)} - {number}
            return "".join(f'<a href="{self.url(n)}">{n}</a>' for n in sorted(near))
        return self.pager.format(url=self.url(number + 1)) if number < last else ""

    def answer(self, path, parameters, body):
        def is_asked(url):
            return (urlsplit(url).path, dict(parse_qsl(urlsplit(url).query))) == (path, parameters)

        all_ids, last = list(self.titles), -(-len(self.titles) // 3)
        for id in filter(lambda id: is_asked(self.record.format(id)), all_ids):
            return dublin_core(id).decode()
        for number in filter(lambda number: is_asked(self.url(number)), range(1, last + 1)):
            links = [f'<a href="{self.record.format(id)}">XML</a>' for id in all_ids[3 * number - 3 :][:3]]
            return f"<html>{''.join(links)}{self.around.format(self.links_from(number, last))}</html>"
        return 404, {}, b"<html>Not found"


PAGER = '<nav class="pagination">{}</nav>'
CURSOR = "/maps/?c=x{letter}"
FOLLOWED = {
    "offsets in the path": Catalogue({}, first="/maps/index", later="/maps/index/{offset}"),
    "offsets and an arrow": Catalogue(
        {}, first="/maps/", later="/maps/P{offset}", pager='<a href="{url}">&gt;</a>'
    ),
    "from page 1": Catalogue({}, first="/maps/page/1/", later="/maps/page/{number}/"),
    "from 1": Catalogue({}, first="/maps/1/", later="/maps/{number}/", around=PAGER),
    "to a search": Catalogue({}, later="/search?in=maps&page={number}", pager='<a rel="next" href="{url}">'),
    "to a script": Catalogue({}, later="/index.php?option=maps&start={offset}", around=PAGER),
    "to a sibling": Catalogue({}, later="/maps-{number}/", around=PAGER),
    "without the slash": Catalogue({}, later="/maps?page={number}"),
    "drupal": Catalogue({}, later="/maps/?page=0%2C{number}"),
    "two numbers": Catalogue({}, first="/maps/?pg=1", later="/maps/?pg=1&start={offset}"),
    "java": Catalogue({}, first="/maps/list.jsp", later="/maps/list.jsp;jsessionid=AB?page={number}"),
    "letters": Catalogue({}, later="/maps/?letter={letter}", pager=LETTERS),
    "letters in the path": Catalogue({}, later="/maps/list_{letter}.html", pager=LETTERS, around=PAGER),
    "dates": Catalogue({}, later="/maps/?updated-max=202{back}", pager='<a href="{url}">Older Posts</a>'),
    "guillemet": Catalogue({}, later=CURSOR, pager='<a href="{url}">&raquo;</a>'),
    "more": Catalogue({}, later=CURSOR, pager='<a href="{url}">Show more</a>'),
    "icon": Catalogue({}, later=CURSOR, pager='<li class="next"><a href="{url}"><i></i></a></li>'),
    "unknown word": Catalogue({}, later=CURSOR, pager='<a href="{url}">Seuraava</a>', around=PAGER),
    "htmx": Catalogue({}, pager='<button hx-get="{url}">Load more</button>'),
    "onclick": Catalogue({}, pager="""<input type="button" value="Next" onclick="location.href='{url}'">"""),
    "option": Catalogue({}, pager='<select><option value="{url}">Go on</option></select>'),
    "hidden": Catalogue({}, around='<div style="display: none">{}</div>'),
    "pelican": Catalogue(
        {}, first="/maps/index.html", later="/maps/index{number}.html", pager='<a href="{url}">&raquo;</a>'
    ),
    "backwards": Catalogue({}, later="/maps/index-{back}.html", pager='<a rel="prev" href="{url}">Older</a>'),
}


@pytest.mark.parametrize("record", ["/files/{}.xml", "/maps/get?id={}"])
@pytest.mark.parametrize("name", FOLLOWED)
def test_every_page_is_read(instance, name, record):
    source = Catalogue(**vars(FOLLOWED[name]) | {"titles": numbered(14), "record": record, "asked": []})
    assert warnings_in_mirroring(instance, source, source.first) == []


def test_links_are_relative_to_the_pages_base(instance):
    class WithBase(Catalogue):
        def answer(self, *request):
            reply = super().answer(*request)
            if isinstance(reply, str):
                return reply.replace('href="/', 'href="').replace("<html>", '<html><base href="/">')
            return reply

    assert warnings_in_mirroring(instance, WithBase(numbered(8))) == []


def test_a_next_page_may_be_named_in_a_header(instance):
    class WithHeader(Catalogue):
        def answer(self, path, parameters, body):
            reply, number = super().answer(path, parameters, body), int(parameters.get("page", 1))
            if path == "/maps/" and 3 * number < len(self.titles):
                return 200, {"Link": f'</>; rel="up", <{self.url(number + 1)}>; rel="next"'}, reply.encode()
            return reply

    assert warnings_in_mirroring(instance, WithHeader(numbered(8), pager="")) == []


def pruned_after_a_shift(instance, source):
    """Harvest its first page, withdraw one of that page's records and push another off it, and prune."""
    with source.running() as site:
        first = harvest(instance, site.url + source.first)
        del source.titles["r000"]
        source.titles = {"a": "", "b": ""} | source.titles
        second = harvest(instance, site.url + source.first, prune=True)
    assert first.added == 3 and "r002" in instance.titles()
    return first.first_warnings, second


@pytest.mark.parametrize(
    "pager",
    [
        """<a href="javascript:__doPostBack('Grid','Page$Next')">Next</a>""",
        """<a href="javascript:__doPostBack('Grid','Page$2')">2</a>""",
        '<form method="post"><input type="submit" name="btnNext" value="Next &gt;"></form>',
        '<form><button name="page" value="2">Next</button></form>',
    ],
)
def test_a_next_page_that_needs_a_form_stops_a_prune(instance, pager):
    (warning,), report = pruned_after_a_shift(instance, Catalogue(numbered(8), pager=pager))
    assert "/maps/ has a next page that needs a form" in warning
    assert report.pruned == 0 and warning in report.not_pruned


@pytest.mark.parametrize(
    ("pager", "words"),
    [
        ('<a href="#" data-page="2" rel="next">Next</a>', "needs a script"),
        ('<button class="btn">Load more</button>', "needs a script"),
        ('<ul class="pager"><li><a href="javascript:go(2)">2</a></ul>', "needs a script"),
        ("<p>Showing <b>1</b>&ndash;<b>3</b> of 1,208 results", "says '1\u20133 of 1,208'"),
        ("<p>Seite 1 von 3", "says 'Seite 1 von 3'"),
    ],
)
def test_a_sign_of_more_pages_is_reported_and_only_what_has_gone_is_pruned(instance, pager, words):
    (warning,), report = pruned_after_a_shift(instance, Catalogue(numbered(8), pager=pager))
    assert words in warning and report.pruned == 1


@pytest.mark.parametrize(
    ("first", "later", "pager"),
    [
        ("/maps/", "/maps/?year=202{number}", '<a href="{url}">Earlier years</a>'),
        ("/maps/", "/search?c={letter}", '<a href="{url}">Next</a>'),
        ("/maps/2020/", "/maps/202{number}/", '<a rel="next" href="{url}">Next year</a>'),
    ],
)
def test_another_list_with_other_records_is_named_and_not_harvested(instance, first, later, pager):
    source = Catalogue(numbered(8), first=first, later=later, pager=pager)
    (warning,), _ = pruned_after_a_shift(instance, source)
    assert "records that were not harvested" in warning and source.url(2) in warning


@pytest.mark.parametrize(
    "sidebar",
    [
        '<div class="carousel"><a href="#c" data-slide="next">Next</a><button>2</button></div>',
        '<ul class="pagination"><li class="disabled"><a href="#">Next</a></li></ul>',
        "<button disabled>Next</button><button>Show more</button>",
        '<a href="?sort=date">Date</a><a href="?lang=fr">Français</a><a href="?C=M;O=A">Modified</a>',
        "".join(
            f'<a href="?tag={number}x">Tag</a><a href="?day={number}">{number}</a>' for number in range(300)
        ),
        """<a href="javascript:__doPostBack('Cal','V9')" title="Go to the next month">&gt;</a>"""
        """<a href="javascript:__doPostBack('Cal','9862')">2</a>""",
        "<p>Showing 1-3 of 3. Sheets 1-4 of 12 are in colour.",
        '<form><button>Search</button></form><a href="https://elsewhere.invalid/?page=2">Next</a>',
    ],
    ids=["carousel", "disabled", "buttons", "views", "facets", "calendar", "counts", "elsewhere"],
)
def test_a_whole_list_raises_no_alarm(instance, sidebar):
    source = Listing(numbered(3), sidebar=sidebar)
    assert warnings_in_mirroring(instance, source) == [] and len(source.asked) < 200


def test_the_pages_of_another_collection_are_not_read(instance):
    source = Catalogue(numbered(8), first="/maps/?in=A", later="/maps/?in={letter}", pager=LETTERS)
    with source.running() as site:
        assert harvest(instance, site.url + source.first).added == 3


@pytest.mark.parametrize(
    "style", ['style="display:none"', "hidden", 'class="pointer-events-none opacity-50"']
)
def test_a_hidden_link_to_a_page_that_is_not_there_ends_the_list(instance, style):
    class Overrunning(Catalogue):
        def links_from(self, number, last):
            return f'<a href="{self.url(number + 1)}" {style * (number == last)}>Next</a>'

    assert warnings_in_mirroring(instance, Overrunning(numbered(8))) == []


def test_a_next_page_that_fails_is_named(instance):
    source = Listing(numbered(8))
    source.before = lambda _: source.asked[-1].get("page") == "3" and (404, {}, b"")
    with source.running() as site:
        assert f"{site.url}/maps/?page=3" in message_of(harvest, instance, f"{site.url}/maps/")


@pytest.mark.parametrize("reply", [(500, {}, b""), "<html><h1>Error</h1>"])
def test_a_letter_that_fails_stops_a_prune(instance, reply):
    source = Catalogue(numbered(8), later="/maps/?letter={letter}", pager=LETTERS)
    source.before = lambda _: source.asked[-1].get("letter") == "B" and reply
    with source.running() as site:
        report = harvest(instance, f"{site.url}/maps/", prune=True)
    assert report.added == 5 and "?letter=B" in report.not_pruned


def test_a_calendar_beside_a_list_of_several_pages_is_not_turned_for_ever(instance):
    class WithCalendar(Listing):
        def answer(self, path, parameters, body):
            assert len(self.asked) < 400
            month = int(parameters.get("start_month", 0))
            self.pager = NEXT.replace("?", f"?start_month={month}&")
            self.sidebar = f'<a href="?start_month={month + 1}">Next</a>'
            return super().answer(path, parameters, body)

    assert warnings_in_mirroring(instance, WithCalendar(numbered(8))) == []


def test_a_subfolder_may_link_to_a_script_in_the_folder_above(instance):
    files = {
        "/maps/": b'<html><a href="a.xml">x</a><a href="sub/">x</a>',
        "/maps/sub/": b'<html><a href="b.xml">x</a><a href="../get?id=c">x</a>',
        "/maps/a.xml": dublin_core("a"),
        "/maps/sub/b.xml": dublin_core("b"),
        "/maps/get?id=c": dublin_core("c"),
    }
    with Site(files).running() as site:
        assert str(harvest(instance, f"{site.url}/maps/")) == "3 added, 0 replaced, 0 unchanged, 0 refused"


@pytest.mark.parametrize("heading", ["", "<title>Index of /</title>"])
def test_subfolders_that_are_named_like_pages_lose_nothing(instance, heading):
    class Named(Site):
        def answer(self, path, parameters, body):
            if not path.endswith("/"):
                return super().answer(path, parameters, body)
            below = {"".join(name[len(path) :].partition("/")[:2]) for name in files if name.startswith(path)}
            return f"<html>{heading}" + "".join(f'<a href="{name}">{name}</a>' for name in sorted(below))

    folders = ["page1", "page2", "page/1", "pages/1", "pages/2", "pages/3", "1", "2", "next", "a"]
    files = {f"/{folder}/{number}.xml": fgdc(folder) for number, folder in enumerate(folders)}
    with Named(files).running() as site:
        assert harvest(instance, site.url).added == len(folders)
        if heading:
            files["/pages/2/README"] = files.pop("/pages/2/4.xml")[:0]
            assert harvest(instance, site.url, prune=True).pruned == 1


@pytest.mark.parametrize("first", ["/maps/2019/", "/maps/2019/?page=1"])
def test_a_numbered_folder_is_not_a_page_of_the_one_above(instance, first):
    files = {
        first: b'<html><a href="a.xml">x</a><a href="../2020/">2020</a><a href="../2020/?page=2">More of 2020</a>',
        "/maps/2019/a.xml": fgdc("A"),
        "/maps/2020/b.xml": fgdc("B"),
        "/maps/2020/?page=2": b'<html><a href="b.xml">x</a>',
    }
    with Site(files).running() as site:
        assert harvest(instance, site.url + first).added == 1
