import gzip

import pytest

from tests.support import basic, fgdc, texts
from z3950d.model.budget import UNLIMITED
from z3950d.model.errors import StoreError
from z3950d.model.settings import ServerSettings
from z3950d.protocols.web import assets
from z3950d.server import routes
from z3950d.server.conversation import RequestLogEntry

FORM = "application/x-www-form-urlencoded"


def entry(instance, target, method="GET", **headers):
    raw = routes.RawRequest(method, target, headers, b"", "127.0.0.9", "http://own")
    return routes.respond(instance.site, raw, UNLIMITED)[1]


@pytest.mark.parametrize(
    ("host", "base"),
    [
        ("example.org:65535", "http://example.org:65535"),
        ("[::1]", "http://[::1]"),
        ("example.org:65536", "http://127.0.0.1:2100"),
        ("a/b", "http://127.0.0.1:2100"),
    ],
)
def test_links_use_the_host_header_if_it_is_sound(small, host, base):
    assert small.xml("/Default?wsdl", host=host).find(".//{*}address").get("location") == f"{base}/Default"


@pytest.mark.parametrize(
    "target", ["http://proxied/Default/?query=peat", "/Def%61ult?query=peat", "/?query=peat"]
)
def test_the_forms_that_a_target_may_take(small, target):
    assert texts(small.xml(target), "numberOfRecords") == ["1"]


def test_a_proxy_may_pass_on_the_public_path_or_strip_it(small):
    small.configure(server=ServerSettings(public_url="https://example.org/a/b"))
    operations = [
        small.http(path).operation for path in ("/a/b", "/", "/a/b/Default", "/Default", "/a/c/Default")
    ]
    assert operations == ["home", "home", "explain", "explain", ""]


def test_a_database_named_like_the_public_path_keeps_its_short_addresses(small):
    small.configure(server=ServerSettings(public_url="https://example.org/Default"))
    assert small.http("/Default").operation == "explain"
    assert entry(small, b"/Default/csw").protocol == "csw"
    assert entry(small, b"/Default/Default/csw").protocol == "csw"


def test_a_form_adds_to_the_parameters_of_the_url(small):
    root = small.xml("/Default?version=1.1", body="query=peat", content_type=FORM)
    assert (root[0].text, root[1].text) == ("1.1", "1")


def test_xml_is_not_taken_for_a_form_whatever_its_label(small):
    body = "\ufeff \r\n\t<scanRequest><scanClause>a</scanClause></scanRequest>"
    assert small.http("/Default", body=body, content_type=FORM).operation == "scan"
    assert small.http("/Default", body="query=peat", content_type="text/plain").status == 500


def test_the_forwarding_header_reaches_the_handler(small, monkeypatch):
    seen = []
    monkeypatch.setattr(
        routes.pages, "page", lambda site, request, *_, **__: seen.append(request) or routes.plain(200, "")
    )
    entry(small, b"/", **{routes.FORWARDING_HEADER: "z3950d-trail id 3 1.000 a,b"})
    assert (seen[0].budget.forwarding.visited, seen[0].peer) == (("a", "b"), "127.0.0.9")


def test_a_preflight_request(small):
    response = small.http("/anywhere", method="OPTIONS")
    assert (response.status, response.body) == (204, b"")
    assert (
        response.headers["Allow"]
        == response.headers["Access-Control-Allow-Methods"]
        == "GET, HEAD, POST, OPTIONS"
    )
    assert response.headers["Access-Control-Allow-Headers"] == "Content-Type, SOAPAction, X-Requested-With"


def test_a_method_that_nothing_takes(small):
    response = small.http("/anywhere", method="PUT")
    assert (response.status, response.headers["Allow"]) == (405, "GET, HEAD, POST, OPTIONS")
    assert response.body == b"The methods are GET, HEAD, POST, OPTIONS.\n"


def test_a_method_that_only_other_routes_take(small):
    response = small.http("/Default/geocat")
    assert (response.status, response.headers["Allow"]) == (405, "POST")
    assert not response.body.startswith(b"The methods here")


def test_a_route_with_no_words_of_its_own_lists_its_methods(small, monkeypatch):
    monkeypatch.setattr(routes, "_all_methods", lambda: ("PUT",))
    assert small.http("/healthz", method="PUT").body == b"The methods here are GET, HEAD, POST.\n"


@pytest.mark.parametrize(
    ("accepted", "size", "compressed"),
    [
        ("gzip", 1024, True),
        ("gzip", 1023, False),
        ("br, gzip;q=0.5", 1024, True),
        ("gzip ; q=0.0, br", 1024, False),
        ("gzip;q=0", 1024, False),
        ("br", 1024, False),
    ],
)
def test_a_response_is_compressed_if_that_is_wanted_and_worth_it(
    small, monkeypatch, accepted, size, compressed
):
    monkeypatch.setattr(assets, "contents", lambda name: b"a" * size)
    response = small.http("/favicon.ico", accept_encoding=accepted)
    assert response.headers.get("Content-Encoding") == ("gzip" if compressed else None)
    assert (gzip.decompress(response.body) if compressed else response.body) == b"a" * size


def test_what_is_sent_to_a_user_is_kept_out_of_shared_caches(small):
    assert "Cache-Control" not in small.http("/Default").headers
    assert small.http("/Default", authorization="Bearer x").headers["Cache-Control"] == "private"
    assert small.http("/favicon.ico", authorization="Bearer x").headers["Cache-Control"].startswith("public")


def test_the_health_check_fails_with_the_store_and_a_bug_gets_status_500(small, monkeypatch, caplog):
    errors = [StoreError("disk"), KeyError("secret")]

    def fail():
        raise errors.pop(0)

    monkeypatch.setattr(small.repository, "databases", fail)
    assert small.http("/healthz").status == 503
    response = small.http("/healthz")
    assert (response.status, response.body) == (500, b"The server has failed; its log says why.\n")
    assert "KeyError: 'secret'" in caplog.text


def test_each_request_gives_an_entry_for_the_log(small):
    assert entry(small, b"/healthz") == RequestLogEntry(
        "server", "other", "", "GET /healthz 200 3B", "", "127.0.0.9"
    )
    assert entry(small, b"/Default?query=zz.a%3Db")[:3] == ("sru", "searchRetrieve", "diagnostic 15: zz")
    assert entry(small, b"/Default/records/fen?schema=x")[:3] == ("web", "other", "status 400")
    assert entry(small, b"/Nowhere/records/a")[:3] == ("web", "other", "no such database: Nowhere")
    assert entry(small, b"/a/\xf4" + b"b" * 500) == RequestLogEntry(
        "web", "other", "status 404", f"GET /a/ô{'b' * 396} 404 34B", client="127.0.0.9"
    )


def test_only_a_basic_login_names_a_user(instance):
    instance.add({"a": fgdc()})
    instance.site.accounts.add("ann", "p:w", [])
    login = basic("ann:p:w")
    users = [
        entry(instance, b"/", authorization=each).user
        for each in (login, login.replace("Basic", "BASIC"), login.replace("Basic", "Bearer"))
    ]
    assert users == ["ann", "ann", ""]
    assert instance.http("/", authorization="Basic a").status == 401
