import re
from types import SimpleNamespace
from urllib.parse import parse_qs, urlsplit

import pytest
from lxml import etree

from tests.clients.mocks import FLOOD, csw_body, http_server, message_of, reply, sru_body, sru_diagnostic
from tests.support import fgdc, web_server
from z3950d.clients import http
from z3950d.harvest import harvester as module
from z3950d.harvest.harvester import Harvester, host_filter
from z3950d.model.settings import HarvestSettings

#: In the form that a client gives to a record that it takes out of a reply.
RECORD = etree.tostring(etree.XML(fgdc("Soils", origin="Survey", boxes=[(1, 2, 3, 4)]).replace(b"\n", b"")))
TEXT = RECORD.decode()


@pytest.fixture(scope="module")
def running_site():
    def answer(path, body):
        page = server.pages.get(path, (404, {}, b"<missing/>"))
        return (200, {}, page) if isinstance(page, bytes) else page

    with web_server(answer) as server:
        yield server


@pytest.fixture
def site(running_site):
    """A web server that gives the `pages` that a test puts in it."""
    running_site.pages, running_site.requests = {}, []
    return running_site


@pytest.fixture
def web():
    with http_server() as server:
        server.url = f"http://{server.address}"
        yield server


def harvester(server, alive=lambda: None, **limits):
    return Harvester(HarvestSettings(**limits), host_filter((server.address,)), alive)


def harvest(server, path, **options):
    """Each item's location on the server, and its name or its failure."""
    items = harvester(server, **options).items(server.url + path)
    return [(item.location.removeprefix(server.url), item.failure or item.name) for item in items]


def index(*links):
    return ("<html>" + "".join(f'<a href="{link}">x</a>' for link in links) + "<a>x</a></html>").encode()


def test_hosts_are_allowed_with_any_port_or_with_one():
    allowed = host_filter(("A.test", "b.test:81", "[::1]:82"))
    asked = [("a.test", 1), ("b.test", 81), ("::1", 82), ("b.test", 80), ("c.test", 81), ("::1", 80)]
    assert [allowed(*each) for each in asked] == [True] * 3 + [False] * 3


@pytest.mark.parametrize(
    ("path", "name"),
    [("/a/my%20map.v2.XML?x=1", "my map.v2"), ("/a/map.v2", "map.v2"), ("/a/map/", "map"), ("/", "record")],
)
def test_one_record_is_named_after_its_url(site, path, name):
    site.pages[path] = RECORD
    items = harvester(site).items(f"http://ann:pw@{site.address}{path}")
    assert list(items) == [(site.url + path, name, RECORD, "", False)]


def test_an_https_url_is_fetched_like_an_http_one(site):
    items = Harvester(HarvestSettings(), host_filter(())).items(f"https://{site.address}/")
    assert (
        message_of(list, items)
        == f"TargetError: the configuration does not allow contact with {site.address}"
    )


@pytest.mark.parametrize(
    ("page", "message"),
    [
        ((404, {}, index()), "HTTP status 404"),
        ((500, {}, b"oops"), "HTTP status 500"),
        ((201, {}, RECORD), "HTTP status 201"),
        (b"oops", "unreadable reply"),
    ],
)
def test_a_url_that_gives_no_record_is_an_error(site, page, message):
    site.pages["/"] = page
    assert message_of(harvest, site, "/").startswith(f"TargetError: {message}")


@pytest.mark.parametrize(
    ("path", "media_type", "start", "is_page"),
    [
        ("/", "text/plain", b"<!DOCTYPE HTML>", True),
        ("/a.xml", "text/plain", b"<html lang='en'>", True),
        ("/", "text/plain", b" " * 994 + b"<html>", True),
        ("/", "text/plain", b" " * 995 + b"<html>", False),
        ("/", "text/plain", b"<htmlx>", False),
        ("/", "text/html", b"<p>", True),
        ("/a.XML", "text/html", b"<p>", False),
    ],
)
def test_a_web_page_is_known_by_its_start_or_by_its_media_type(site, path, media_type, start, is_page):
    end = b"</" + re.search(rb"\w+", start)[0] + b">"
    site.pages = {
        path: (200, {"Content-Type": media_type}, start + b'<a href="r.xml"/>' + end),
        "/r.xml": RECORD,
    }
    assert [location for location, _ in harvest(site, path)] == ["/r.xml" if is_page else path]


def test_an_empty_page_has_no_records(site):
    site.pages["/"] = 200, {"Content-Type": "text/html"}, b""
    assert harvest(site, "/") == []


def test_a_folder_gives_each_record_that_it_links_to_once_and_goes_only_downwards(site):
    links = "a.xml#top", "a.xml", "B.XML?v=1", "../", "./", "/beside/", "page.html", "sub/", "/beside/c.xml"
    site.pages = {
        "/moved": (302, {"Location": "/top/index.html"}, b""),
        "/top/index.html": index(*links),
        "/top/sub/": index("../a.xml", "d.xml", "../"),
    } | dict.fromkeys(["/top/a.xml", "/top/B.XML?v=1", "/top/sub/d.xml", "/beside/c.xml"], RECORD)
    assert harvest(site, "/moved") == [
        ("/top/a.xml", "a"),
        ("/top/B.XML?v=1", "B"),
        ("/top/sub/d.xml", "d"),
        ("/beside/c.xml", "c"),
    ]
    assert len(site.requests) == 7


def test_a_bad_link_costs_only_itself(site, web):
    links = "gone.xml", "//[", f"http://ann:pw@{web.address}/far.xml", "a.xml"
    site.pages = {"/": index(*links), "/a.xml": RECORD}
    assert harvest(site, "/") == [
        ("/gone.xml", "HTTP status 404"),
        ("//[", "'//[' is not a URL"),
        (f"{web.url}/far.xml", f"the configuration does not allow contact with {web.address}"),
        ("/a.xml", "a"),
    ]
    assert not web.requests


def test_folders_are_followed_ten_deep(site):
    for depth in range(13):
        folder = "/" + "d/" * depth
        site.pages |= {folder: index("r.xml", "d/"), f"{folder}r.xml": RECORD}
    assert [location.count("d/") for location, _ in harvest(site, "/")] == list(range(11))


def test_a_harvest_may_fetch_as_many_bytes_as_its_limit_and_no_more(site):
    site.pages = {"/": index("a.xml"), "/a.xml": RECORD}
    size, signs = sum(map(len, site.pages.values())), []
    assert harvest(site, "/", total_bytes=size, alive=lambda: signs.append(len(site.requests))) == [
        ("/a.xml", "a")
    ]
    assert signs == [0, 1]
    assert message_of(harvest, site, "/", total_bytes=size - 1) == (
        f"BadInput: the harvest has passed its limit of {size - 1} bytes"
    )


def test_each_request_has_its_own_time_within_that_of_the_harvest(site, monkeypatch):
    now, deadlines = [0], []

    def fetch(url, deadline, allowed):
        deadlines.append(deadline)
        return http.Reply(200, url, {}, RECORD)

    for patched in (module, http):
        monkeypatch.setattr(patched, "time", SimpleNamespace(monotonic=lambda: now[0]))
    monkeypatch.setattr(http, "fetch", fetch)
    running = harvester(site, seconds=100.0, request_seconds=30)
    for now[0] in (10, 80, 100):
        list(running.items(site.url))
    assert deadlines == [40, 100, 100]
    now[0] = 100.5
    assert (
        message_of(list, running.items(site.url))
        == "BadInput: the harvest has passed its limit of 100 seconds"
    )


@pytest.mark.parametrize(
    ("first", "query", "kept"),
    [
        (reply("<Capabilities/>"), "?SERVICE=CSW&Request=x&version=2&AcceptVersions=2&map=a+b", "?map=a+b"),
        (reply("<ExceptionReport/>", 400), "?service=CSW", ""),
    ],
    ids=["capabilities", "exception"],
)
def test_a_csw_server_is_known_by_its_reply_and_asked_without_the_parameters_of_that_request(
    web, first, query, kept
):
    web.replies = [first, reply(csw_body(1, f"<!-- Record one -->{TEXT}"))]
    (item,) = harvester(web).items(f"{web.url}/csw{query}", FLOOD)
    assert item == (f"csw+{web.url}/csw{kept} record 1", "one", RECORD, "", False)
    assert web.requests[1].startswith(f"POST /csw{kept} ") and "%flood%" in web.requests[1]


@pytest.mark.parametrize("scheme", ["sru+", ""])
def test_a_server_may_redirect_to_any_allowed_host(web, site, scheme):
    site.pages["/"] = sru_body(0) if scheme else csw_body(0)
    web.replies = [*([] if scheme else [reply("<Capabilities/>")]), reply(status=307, Location=site.url)]
    both = Harvester(HarvestSettings(), host_filter((web.address, site.address)))
    assert list(both.items(scheme + web.url)) == [] and len(site.requests) == 1


def from_sru(web, *pages, **limits):
    web.replies = [reply(page) for page in pages]
    return harvester(web, **limits).items(f"sru+{web.url}", FLOOD)


def test_a_server_is_read_page_by_page_and_its_failures_are_passed_on(web):
    first = sru_body(
        4, (TEXT, "a"), sru_diagnostic(64), "<other/>", diagnostics=sru_diagnostic(59, "partial")
    )
    items = list(from_sru(web, first, sru_body(4, (TEXT, "b"))))
    assert [
        (each.location.removeprefix(f"sru+{web.url}"), each.name, each.data, each.failure[:30])
        for each in items
    ] == [
        (" record 1", "a", RECORD, ""),
        (" record 2", "", b"", "diagnostic 64: why"),
        (" record 3", "", b"<other/>", "line 1: <other> is not a recor"),
        ("", "", b"", "partial"),
        (" record 4", "b", RECORD, ""),
    ]
    asked = [parse_qs(urlsplit(request.split()[1]).query) for request in web.requests]
    assert [each["query"] + each["startRecord"] + each["maximumRecords"] for each in asked] == [
        ['"flood"', "1", "100"],
        ['"flood"', "4", "100"],
    ]


def test_a_record_with_no_identifier_is_named_by_what_it_describes(web):
    """The names must stay the same from release to release, or the next harvest would add each record again."""
    revised = fgdc("SOILS", origin="Survey", abstract="Revised", boxes=[(1, 2, 3, 4)]).decode()
    names = [item.name for item in from_sru(web, sru_body(4, TEXT, revised, fgdc().decode(), TEXT))]
    assert names == [
        "x-d97a3716f914190642c3",
        "x-d97a3716f914190642c3-2",
        "x-1a388da6b18d1d57c03a",
        "x-d97a3716f914190642c3-3",
    ]


@pytest.mark.parametrize("second", [sru_body(2), sru_body(2, TEXT)])
def test_a_server_that_stops_or_repeats_itself_is_an_error(web, second):
    assert message_of(list, from_sru(web, sru_body(2, TEXT), second)) == (
        "TargetError: it has 2 records, but gave none after number 1"
    )


def test_a_servers_records_count_towards_the_limit_on_bytes(web):
    pages = [sru_body(3, (TEXT, id)) for id in "abc"]
    assert len(list(from_sru(web, *pages, total_bytes=2 * len(RECORD)))) == 3
    assert "passed its limit" in message_of(list, from_sru(web, *pages, total_bytes=2 * len(RECORD) - 1))
