"""A private database, and each role, through every route that there is."""

import pytest

from tests.protocols.wrs import client as wrs
from tests.support import basic, dublin_core
from z3950d.model.settings import CorbaSettings, DatabaseSettings
from z3950d.protocols.registry import protocols

#: What each route is asked, so that it would show the record or the database if it could.
QUESTIONS = [
    {},
    {"query": "zeppelin", "q": "zeppelin"},
    {"q": "zeppelin"},
    {"verb": "ListRecords", "metadataPrefix": "oai_dc"},
    {"service": "CSW", "version": "2.0.2", "request": "GetRecordById", "id": "hangar"},
    {"request": "GetExtrinsicContent", "id": "urn:x-z3950d:record:hangar"},
]
ROLES = {"reader": [], "buyer": ["order"], "editor": ["publish"]}


@pytest.fixture
def guarded(instance):
    instance.add({"a.xml": dublin_core("hangar", "Zeppelin moorings")}, "vault")
    instance.add({"b.xml": dublin_core("open")})
    instance.configure(databases={"vault": DatabaseSettings(private=True)}, corba=CorbaSettings("2809"))
    for name, roles in ROLES.items():
        instance.site.accounts.add(name, "pw", roles)
    return instance


def paths():
    for route in (route for protocol in protocols() for route in protocol.routes):
        path = route.path.replace("{database}", "vault").replace("{segment}", "vault", 1)
        yield path.replace("{segment}", "hangar").replace("{rest}", "hangar")


def showing(instance, **headers):
    """Return the paths at which the record's title can be seen."""
    return {
        path
        for path in paths()
        for asked in QUESTIONS
        for accept in ("*/*", "text/html")
        if b"moorings" in instance.http(path, asked, accept=accept, **headers).body.lower()
    }


def test_the_home_page_offers_a_login(guarded):
    assert b'href="?login=1"' in guarded.http("/", accept="text/html").body
    assert "Basic" in guarded.http("/", {"login": 1}, accept="text/html").headers["WWW-Authenticate"]
    page = guarded.http("/", {"login": 1}, accept="text/html", authorization=basic("reader:pw")).body
    assert b"vault" in page and b"?login=1" not in page


def test_only_a_login_sees_the_record(guarded):
    assert showing(guarded) == set()
    seen = [showing(guarded, authorization=basic(f"{name}:pw")) for name in ROLES]
    assert seen[0] == seen[1] == seen[2]
    assert seen[0] >= {
        "/vault",
        "/vault/csw",
        "/vault/wrs",
        "/vault/oai",
        "/vault/dcat",
        "/vault/data.json",
        "/vault/opensearch",
        "/api/collections/vault/items",
    }


def test_no_list_names_the_database_to_a_stranger(guarded):
    for path in (each for each in paths() if "vault" not in each):
        assert b"vault" not in guarded.http(path).body, path
    assert guarded.http("/vault/corba").status == 401


@pytest.mark.parametrize(("name", "status"), [("reader", 403), ("buyer", 403), ("editor", 200)])
def test_only_the_publish_role_writes(guarded, name, status):
    login = basic(f"{name}:pw")
    body = wrs.request("csw:Transaction", wrs.insert(wrs.thing("rim:Service", "urn:t:s")))
    assert (
        guarded.http("/vault/wrs", body=body, authorization=login, content_type="text/xml").status == status
    )
    assert (
        guarded.http("/api/collections/vault/items/hangar", method="DELETE", authorization=login).status
        == 405
    )
