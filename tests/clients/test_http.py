import gzip
import socket
import ssl
import subprocess
import zlib

import pytest

from tests.clients.mocks import (
    EXPECTED,
    ask,
    dead_address,
    http_server,
    message_of,
    reply,
    searched,
    tunnelling_proxy,
)
from tests.support import eventually, program
from z3950d.clients import http, http_exchange
from z3950d.clients.targets import target_at
from z3950d.model import limits
from z3950d.model.settings import ProxySettings


def fetch(url, *arguments, seconds=60):
    return http.fetch(url, http.deadline_in(seconds), http.DIRECT, *arguments)


def test_whole_requests(web, expect):
    web.replies = [reply()] * 4
    fetch(web.url)
    fetch(f"http://a%40b:p%3Aw@{web.address}/é d/%41?x=a+b&y=:@,;!$'()*<#part")
    fetch(f"http://ann@{web.address}/", b"<a/>", {"Extra": "1"})
    fetch(web.url, b"")
    expect(EXPECTED / "requests-http.txt", "\n".join(web.requests))


def test_a_reply_is_read_in_each_framing(web):
    chunks = b"2\r\nab\r\n1\r\nc\r\n0\r\n\r\n"
    web.replies = [
        reply("abc", 404, Note="x").replace(b": x", b": \xe9"),
        reply("abcdef", Content_Length=3),
        reply(status=100) + reply(chunks, Transfer_Encoding="chunked"),
    ]
    assert fetch(web.url) == (404, web.url, {"note": "é"}, b"abc")
    assert [fetch(web.url).body for _ in range(2)] == [b"abc"] * 2


@pytest.mark.parametrize("answer", [b"", b"hello\r\n\r\n", reply("ab", Content_Length=3)])
def test_what_is_not_a_whole_reply_is_an_error(web, answer):
    web.replies = [answer]
    assert message_of(fetch, web.url) == "TargetError: the reply is not HTTP, or was cut short"


def test_the_limit_on_a_reply_applies_to_what_is_sent_and_what_is_announced(web, monkeypatch):
    monkeypatch.setattr(limits, "REPLY_BYTES", 5)
    web.replies = [reply("12345"), reply("12345", Content_Length=5), reply("123456"), reply(Content_Length=6)]
    assert [fetch(web.url).body for _ in range(2)] == [b"12345"] * 2
    for _ in range(2):
        assert message_of(fetch, web.url) == "TargetError: the reply is larger than the limit of 5 bytes"


def test_the_deadline_covers_the_whole_exchange(web, monkeypatch):
    web.replies = [None]
    monkeypatch.setattr(http_exchange, "time_left", lambda deadline: 0.01)
    assert message_of(fetch, web.url, seconds=10**6) == "TargetError: timed out"
    eventually(lambda: not web.replies)


def test_a_dead_server_is_an_error():
    with dead_address() as address:
        assert message_of(fetch, f"http://{address}") == "TargetError: cannot connect: Connection refused"


@pytest.mark.parametrize("status", [301, 302, 303, 307, 308])
def test_a_redirect_keeps_the_body_unless_it_is_see_other(web, status):
    web.replies = [reply(status=status, Location="next"), reply("done")]
    assert fetch(f"{web.url}/a/first", b"<a/>") == (200, f"{web.url}/a/next", {}, b"done")
    second = web.requests[1]
    assert second.startswith("GET /a/next " if status == 303 else "POST /a/next ")
    assert second.endswith("<a/>") == (status != 303)


def test_other_replies_are_not_redirects(web):
    statuses = [201, 300, 304, 306, 309]
    web.replies = [reply(status=status, Location="/x") for status in statuses] + [reply(status=302)]
    assert [fetch(web.url).status for _ in range(6)] == [*statuses, 302]


def test_five_redirects_are_followed_and_no_more(web):
    again = reply(status=302, Location="/")
    web.replies = [*[again] * 5, reply("done"), *[again] * 6]
    assert fetch(web.url).body == b"done"
    assert message_of(fetch, web.url) == "TargetError: more than 5 redirects"


def test_a_redirect_must_be_to_an_allowed_http_url(web):
    with http_server() as other:
        web.replies = [
            reply(status=302, Location=to) for to in (f"http://{other.address}", "//[" + "x" * 300)
        ]
        refused = f"HostNotAllowed: the configuration does not allow contact with {other.address}"
        assert message_of(fetch, web.url) == refused and not other.requests
    assert message_of(fetch, web.url) == f"TargetError: '//[{'x' * 197}' is not a URL"


@pytest.mark.parametrize("url", ["ftp://a.test/", "http:///x", "http://a.test:port/", "x" * 201])
def test_only_http_urls_are_understood(url):
    assert message_of(http.same_host_filter, url) == f"TargetError: {url[:200]!r} is not an http or https URL"


@pytest.mark.parametrize(
    ("url", "ports"), [("http://A.test/", [80, 443]), ("https://a.test/", [443]), ("http://a.test:81/", [81])]
)
def test_a_url_allows_its_own_port_and_an_upgrade_to_https(url, ports):
    allowed = http.same_host_filter(url)
    assert [port for port in (79, 80, 81, 442, 443, 444) if allowed("a.test", port)] == ports
    assert not allowed("b.test", ports[0])


@pytest.mark.parametrize(
    ("scheme", "kind"),
    [(scheme, "Z3950Target") for scheme in ("z3950", "z3950s")]
    + [(f"{name}+{web}", f"{name.title()}Target") for name in ("sru", "csw") for web in ("http", "https")],
)
def test_the_scheme_chooses_the_client_and_its_name_has_no_password(scheme, kind):
    target = target_at(f"{scheme}://ann:p@ss@a.test/x@y")
    assert (type(target).__name__, target.name) == (kind, f"{scheme}://a.test/x@y")


def test_another_scheme_is_refused():
    assert message_of(target_at, "http://ann:secret@a.test/") == (
        "Error: 'http://a.test/' must start with z3950://, sru+http://, csw+http:// or ogcapi+http:// (or z3950s, https)"
    )


@pytest.mark.parametrize("protocol", ["sru", "csw"])
def test_a_callers_filter_takes_the_place_of_the_targets_own(web, protocol):
    target = target_at(f"{protocol}+{web.url}", http.Access(lambda host, port: False))
    assert "does not allow contact" in message_of(ask, target) and not web.requests


def test_z3950_is_on_port_210_by_default(monkeypatch):
    def refuse(address, timeout):
        raise OSError(0, str(address))

    monkeypatch.setattr(socket, "create_connection", refuse)
    assert message_of(ask, target_at("z3950://a.test")) == "TargetError: cannot connect: ('a.test', 210)"


def test_tls_is_used_and_the_certificate_is_checked(web, z, tmp_path, monkeypatch, request):
    options = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([program("openssl"), *options.split()], cwd=tmp_path, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "cert.pem", tmp_path / "key.pem")
    web.tls = z.tls = lambda link: context.wrap_socket(link, server_side=True)
    assert "certificate verify failed" in message_of(fetch, f"https://{web.address}")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "cert.pem"))
    http_exchange.tls_context.cache_clear()
    request.addfinalizer(http_exchange.tls_context.cache_clear)
    web.replies, z.replies = [reply("ok", Content_Length=2)], [searched(7)]
    assert fetch(f"https://{web.address}").body == b"ok"
    with tunnelling_proxy() as proxy:
        web.replies.append(reply("through", Content_Length=7))
        access = http.Access(proxy=ProxySettings(f"http://{proxy.address}"))
        assert http.fetch(f"https://{web.address}", http.deadline_in(60), access).body == b"through"
        assert proxy.requests == [f"CONNECT {web.address} HTTP/1.1"]
    assert ask(target_at(f"z3950s://{z.address}"), count=0).hits == 7


TEXT = b"<a>" + b"x" * 3_000_000 + b"</a>"


@pytest.mark.parametrize(
    ("body", "coding"),
    [
        (gzip.compress(TEXT), "gzip"),
        (gzip.compress(TEXT), "identity"),
        (gzip.compress(TEXT[:9]) + gzip.compress(TEXT[9:]), "gzip"),
        (TEXT, "gzip"),
        (zlib.compress(TEXT), "deflate"),
        (zlib.compress(TEXT, wbits=-15), "deflate"),
    ],
    ids=["gzip", "unlabelled", "two members", "mislabelled", "deflate", "bare deflate"],
)
def test_a_compressed_reply_is_unpacked(web, body, coding):
    web.replies = [reply(body, Content_Encoding=coding)]
    assert fetch(web.url).body == TEXT


def test_a_compressed_reply_must_be_whole_and_within_the_limit(web, monkeypatch):
    packed = gzip.compress(TEXT)
    web.replies = [reply(packed[:-20]), reply(packed[:2] + b"rubbish" * 9), reply(packed)]
    assert message_of(fetch, web.url) == "TargetError: the reply is not HTTP, or was cut short"
    assert message_of(fetch, web.url) == "TargetError: the reply is compressed, and cannot be unpacked"
    monkeypatch.setattr(limits, "REPLY_BYTES", 100_000)
    assert "larger than the limit" in message_of(fetch, web.url)


@pytest.fixture
def waits(monkeypatch):
    waited = []
    monkeypatch.setattr(http, "_wait", lambda seconds, access: waited.append(seconds))
    return waited


def patiently(url):
    return http.fetch(url, http.deadline_in(1000), http.Access(retries=2, is_patient=True))


def test_a_busy_server_is_waited_for_as_long_as_it_asks(web, waits):
    dated = reply(
        status=429, Date="Mon, 21 Dec 2026 10:00:00 GMT", Retry_After="Mon, 21 Dec 2026 10:00:09 GMT"
    )
    web.replies = [reply("busy", 503, Retry_After=7), dated, reply(status=502), b"", reply("ok")]
    assert patiently(web.url).body == b"ok" and waits == [7, 9, 0.5, 1]


def test_the_waits_are_bounded(web, waits):
    web.replies = [reply(status=503, Retry_After=1)] * 3 + [reply(status=503, Retry_After=301)]
    assert patiently(web.url).status == 503 and waits == [1, 1]
    assert message_of(patiently, web.url) == "TargetError: HTTP status 503: it asks for a wait of 301 seconds"
    web.replies = [reply(status=503, Retry_After=61)]
    assert "a wait of 61 seconds" in message_of(fetch, web.url)


def test_a_proxy_is_sent_the_whole_url_and_its_own_login_unless_the_host_bypasses_it(web):
    with http_server() as other:
        web.replies, other.replies = [reply("proxy")], [reply("direct")]
        url = f"http://{other.address}/a?b=c"
        for bypass, body in (((), b"proxy"), (("127.0.0.1",), b"direct")):
            access = http.Access(proxy=ProxySettings(f"http://ann:pw@{web.address}", bypass))
            assert http.fetch(url, http.deadline_in(60), access).body == body
    assert (
        web.requests[0].startswith(f"GET {url} ") and "Proxy-Authorization: Basic YW5uOnB3" in web.requests[0]
    )
    assert "Authorization" not in other.requests[0]


def test_a_login_goes_with_a_link_only_to_the_same_server():
    base = "http://ann:pw@a.test/x"
    assert http.joined(base, "http://a.test/y") == "http://ann:pw@a.test/y"
    assert http.joined(base, "http://b.test/y") == "http://b.test/y"
