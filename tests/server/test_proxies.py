"""Behind a reverse proxy: whose word is taken for a client's address, and the manual's example in real nginx."""

import http.client
import re
from urllib.parse import quote

import pytest

from benchmarks import harness
from tests.commands import run, serving
from tests.support import dublin_core, eventually, program, write_files
from z3950d.server.proxies import client_address

IDENTIFIERS = ["https://example.org/maps//1?a=b#c", "doi:10.1000/x y", "../up", "100%"]


@pytest.mark.parametrize(
    ("peer", "header", "client"),
    [
        ("192.0.2.1", "198.51.100.1", "192.0.2.1"),
        ("10.0.0.1", "", "10.0.0.1"),
        ("10.0.0.1", "198.51.100.1", "198.51.100.1"),
        ("10.0.0.1", "203.0.113.9, 198.51.100.1, 10.0.0.2", "198.51.100.1"),
        ("10.0.0.1", "198.51.100.1, unknown, 10.0.0.2", "10.0.0.2"),
        ("::ffff:10.0.0.1", "198.51.100.1:5000", "198.51.100.1"),
        ("::1", "[2001:db8::1]:5000", "2001:db8::1"),
    ],
)
def test_the_client_is_the_nearest_address_that_is_not_trusted(peer, header, client):
    assert client_address(peer, header, ("10.0.0.0/8", "::1")) == client
    assert client_address(peer, header, ()) == peer


@pytest.fixture(scope="module")
def proxied(tmp_path_factory):
    """nginx, set up as the manual says, before a server that also has a database named as the prefix is."""
    folder, port = tmp_path_factory.mktemp("nginx"), harness.free_port()
    write_files(folder / "in", {str(number): dublin_core(id) for number, id in enumerate(IDENTIFIERS)})
    for database in ("Default", "cat"):
        run("load", folder / "in", "--db", database, "--data", folder / "data")
    (folder / "z.toml").write_text('server.trusted_proxies = ["127.0.0.1"]')
    options = [
        "--data",
        folder / "data",
        "--config",
        folder / "z.toml",
        "--public-url",
        f"http://127.0.0.1:{port}/cat",
    ]
    example = re.search(r"```nginx\n(.*?)```", (harness.ROOT / "docs/deployment.md").read_text(), re.DOTALL)[
        1
    ]
    with serving(*options) as server:
        paths = "".join(
            f"{kind}_temp_path {folder};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        )
        (folder / "nginx.conf").write_text(
            f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ access_log off; {paths}"
            f" server {{ listen 127.0.0.1:{port}; root {folder}/none; {example.replace('127.0.0.1:210', server.address)} }} }}"
        )
        command = [program("nginx"), "-e", "stderr", "-c", folder / "nginx.conf"]
        with harness.running(command, harness.when_listening(port)):
            server.proxy_port = port
            yield server


def get(port, path, source="127.0.0.1", headers=()):
    link = http.client.HTTPConnection("127.0.0.1", port, source_address=(source, 0))
    link.putrequest("GET", path)
    for header in headers:
        link.putheader(*header)
    link.endheaders()
    with link.getresponse() as response:
        answer = response.status, response.read()
    link.close()
    return answer


def test_no_spelling_of_the_metrics_gets_past_nginx(proxied):
    assert b"z3950d_records" in get(proxied.port, "/metrics")[1]
    for path in (
        "metrics",
        "metrics/",
        "metrics?a",
        "cat/metrics",
        "/metrics",
        "%6detrics",
        "x/../metrics",
        "./metrics",
        "metrics//",
        "../metrics",
        "metrics#",
        "metrics%2F",
    ):
        status, body = get(proxied.proxy_port, f"/cat/{path}")
        assert status in (403, 404) and b"z3950d_records" not in body, path


@pytest.mark.parametrize("database", ["Default", "cat"])
def test_every_identifier_is_reached_through_nginx(proxied, database):
    for number, id in enumerate(IDENTIFIERS):
        status, body = get(proxied.proxy_port, f"/cat/{database}/records/{quote(id, safe='')}")
        assert (status, body) == (200, dublin_core(id)), number
    assert b"numberOfRecords>4<" in get(proxied.proxy_port, f"/cat/{database}?query=map")[1]
    assert (
        b"<html" in get(proxied.proxy_port, "/cat/")[1] and get(proxied.proxy_port, "/cat/healthz")[0] == 200
    )


def test_the_log_has_the_clients_own_address_and_not_one_that_it_claims(proxied):
    claim = ("X-Forwarded-For", "192.0.2.1")
    get(proxied.proxy_port, "/cat/healthz?one", "127.0.0.7", [claim])
    get(proxied.port, "/healthz?two", "127.0.0.8", [claim])
    get(
        proxied.port,
        "/healthz?three",
        "127.0.0.1",
        [("X-Forwarded-For", "127.0.0.9"), ("X-Forwarded-For", "127.0.0.1")],
    )
    eventually(lambda: "?three" in proxied.log.read_text())
    logged = re.findall(r" (\S+) - server .*healthz\?", proxied.log.read_text())
    assert logged == ["127.0.0.7", "127.0.0.8", "127.0.0.9"]
