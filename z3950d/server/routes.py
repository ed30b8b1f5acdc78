"""Which protocol an HTTP request goes to, and what all their responses share."""

import base64
import logging
import os
import re
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from functools import cache
from http import HTTPStatus
from itertools import chain
from typing import NamedTuple
from urllib.parse import unquote_to_bytes, urlsplit

from z3950d.app import Site
from z3950d.clients.http import FORWARDING_HEADER
from z3950d.model.budget import Budget, ForwardingInfo
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.names import DEFAULT_DATABASE, YIELDING_PATHS, is_reserved
from z3950d.model.redaction import redacted_start
from z3950d.model.user import User
from z3950d.protocols import registry
from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.web import pages
from z3950d.server import metrics
from z3950d.server.conversation import RequestLogEntry
from z3950d.server.proxies import client_address
from z3950d.wire.codec import text
from z3950d.wire.http import Request, Response, parse_form, text_response

log = logging.getLogger(__name__)

_SMALLEST_GZIP = 1024
#: zlib's fastest level, and the window size that makes it write a gzip header.
_GZIP_LEVEL, _GZIP_WBITS = 1, 31
#: Finds gzip in Accept-Encoding, unless it has the weight 0 (RFC 9110, section 12.5.3).
_ACCEPTS_GZIP = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))")
_HIGHEST_PORT = 65535
_LOGGED_TARGET_BYTES = 400
#: A server that cannot open this many more files is about to fail its searches.
_FILES_TO_SPARE = 8
_HOST = re.compile(r"(?:[A-Za-z0-9._-]+|\[[0-9A-Fa-f:.]+\])(?::(\d{1,5}))?")
#: A record is someone else's XML, which may hold XHTML scripts. Nothing may run, since anyone who publishes can
#: have a file served from our origin.
_DATA_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


class RawRequest(NamedTuple):
    """A request as it came."""

    method: str
    target: bytes
    headers: dict[str, str]
    body: bytes
    peer: str
    #: The scheme, address and port on which it came.
    own_url: str


def _base_url(site: Site, raw: RawRequest) -> str:
    """Return the site's root for links: the public URL, or else a sound Host header, or else our own address."""
    if public_url := site.settings.server.public_url.rstrip("/"):
        return public_url
    host = _HOST.fullmatch(raw.headers.get("host", ""))
    if host and int(host[1] or 0) <= _HIGHEST_PORT:
        scheme = raw.own_url.partition(":")[0]
        return f"{scheme}://{host[0]}"
    return raw.own_url


def _is_own_path(name: str) -> bool:
    return is_reserved(name) or name in YIELDING_PATHS


def _below_root(site: Site, path: bytes, base_url: str) -> list[str]:
    """Return the parts of a path without the public URL's own, which a proxy may pass on or strip."""
    parts = [text(unquote_to_bytes(part)) for part in path.strip(b"/").split(b"/")]
    prefix = urlsplit(base_url).path.split("/")[1:]
    if not prefix or parts[: len(prefix)] != prefix:
        return parts
    below = parts[len(prefix) :] or [""]
    if site.find(parts[0]):  # A database has the same name as the prefix, so only what follows can tell.
        is_prefix = (site.find(below[0]) or _is_own_path(below[0])) if below[0] else path.endswith(b"/")
        return below if is_prefix else parts
    return below


def _is_form(raw: RawRequest) -> bool:
    """Say whether the body is a form. curl labels any body as one, XML included."""
    if "form-urlencoded" not in raw.headers.get("content-type", ""):
        return False
    return not raw.body.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"<")


def _request(site: Site, raw: RawRequest, budget: Budget) -> Request:
    """Decode a request's path, parameters and body."""
    # A target may be a whole URL (RFC 9112, section 3.2.2).
    path, _, query = re.sub(rb"^https?://[^/?]*", b"", raw.target).partition(b"?")
    base_url = _base_url(site, raw)
    parts = _below_root(site, path, base_url)
    parameters = parse_form(query)
    body = raw.body
    if _is_form(raw):
        parameters += parse_form(body)
        body = b""
    budget = budget.forwarded(ForwardingInfo.read(raw.headers.get(FORWARDING_HEADER, "")))
    return Request(raw.method, parts, parameters, raw.headers, body, base_url, raw.peer, budget)


def _login(site: Site, request: Request) -> User | None:
    """Return the user that a Basic login names, or None if there is no such login. A wrong one is refused."""
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    if scheme.lower() != "basic":
        return None
    try:
        name, _, password = text(base64.b64decode(token)).partition(":")
    except ValueError:
        raise Refused(Fault.BAD_LOGIN) from None
    return site.accounts.login(name, password, request.peer)


def _health(site: Site, request: Request, user: User | None) -> Response:
    site.repository.check_health()
    try:
        with ExitStack() as files:
            for _ in range(_FILES_TO_SPARE):
                files.enter_context(open(os.devnull, "rb"))
    except OSError as error:
        return text_response(503, f"No more files can be opened: {error.strerror}.")
    return text_response(200, "ok")


def _metrics(site: Site, request: Request, user: User | None) -> Response:
    return metrics.exposition(site)


_OWN_ROUTES = Protocol("server", [Route("/healthz", _health), Route("/metrics", _metrics)])


@cache
def _routes(*, per_database: bool) -> list[tuple[str, Route]]:
    """Return routes with their protocols' names. Those that have a condition come first."""
    routes = [
        (protocol.name, route)
        for protocol in (_OWN_ROUTES, *registry.protocols())
        for route in protocol.routes
        if route.is_per_database == per_database
    ]
    return sorted(routes, key=lambda pair: pair[1].condition is None)


@cache
def _all_methods() -> tuple[str, ...]:
    """Return every method that some route takes."""
    routes = _routes(per_database=False) + _routes(per_database=True)
    methods = [method for _, route in routes for method in route.allowed_methods]
    return (*dict.fromkeys(methods), "OPTIONS")


def _call(route: Route, site: Site, request: Request, user: User | None) -> Response:
    """Call a route's handler, if the route takes the request's method."""
    if request.method not in route.allowed_methods:
        allowed = ", ".join(route.allowed_methods)
        return text_response(405, route.usage or f"The methods here are {allowed}.", Allow=allowed)
    return route.handler(site, request, user)


def _dispatch(site: Site, request: Request, user: User | None) -> tuple[str, Response]:
    """Answer a request, and say which protocol did so."""
    for protocol, route in _routes(per_database=False):
        if route.matches(request) and not site.hides(request.path[0]):
            return protocol, _call(route, site, request, user)
    if request.path == [""]:  # A client that was given no database.
        request = replace(request, path=[DEFAULT_DATABASE])
    site.check_access(request.path[:1], user)
    for protocol, route in _routes(per_database=True):
        if route.matches(request):
            return protocol, _call(route, site, request, user)
    return "web", pages.problem(site, request, 404, "There is nothing at this address.")


def _compressed(parts: Iterator[bytes]) -> Iterator[bytes]:
    stream = zlib.compressobj(_GZIP_LEVEL, wbits=_GZIP_WBITS)
    yield from map(stream.compress, parts)
    yield stream.flush()


def _finish(response: Response, raw: RawRequest) -> None:
    """Add the headers that every response has, and compress the body if that is wanted."""
    headers = response.headers
    headers.setdefault("Content-Security-Policy", _DATA_POLICY)
    # With this value browsers send no login, so other sites can read only what is public.
    headers |= {
        "Access-Control-Allow-Origin": "*",
        "X-Content-Type-Options": "nosniff",
        "Vary": ", ".join(filter(None, ["Accept, Accept-Encoding", headers.get("Vary")])),
    }
    if "authorization" in raw.headers:
        headers.setdefault("Cache-Control", "private")
    accepts_gzip = _ACCEPTS_GZIP.search(raw.headers.get("accept-encoding", ""))
    if accepts_gzip and response.more:
        response.body, response.more = b"", _compressed(chain([response.body], response.more))
        headers["Content-Encoding"] = "gzip"
    elif accepts_gzip and len(response.body) >= _SMALLEST_GZIP:
        response.body = zlib.compress(response.body, _GZIP_LEVEL, wbits=_GZIP_WBITS)
        headers["Content-Encoding"] = "gzip"


def respond(site: Site, raw: RawRequest, budget: Budget) -> tuple[Response, RequestLogEntry]:
    """Answer an HTTP request, whatever goes wrong, and return the response with its entry for the log."""
    forwarded_for = raw.headers.get("x-forwarded-for", "")
    client = client_address(raw.peer, forwarded_for, site.settings.server.trusted_proxies)
    raw = raw._replace(peer=client)
    protocol = "web"
    user = None
    allowed = ", ".join(_all_methods())
    if raw.method == "OPTIONS":
        preflight = {
            "Access-Control-Allow-Methods": allowed,
            "Access-Control-Allow-Headers": "Content-Type, SOAPAction, X-Requested-With",
        }
        response = Response(b"", status=204, headers={"Allow": allowed, **preflight})
    elif raw.method not in _all_methods():
        response = text_response(405, f"The methods are {allowed}.", Allow=allowed)
    else:
        request = Request(raw.method, [""], base_url=raw.own_url)
        try:
            request = _request(site, raw, budget)
            user = _login(site, request)
            protocol, response = _dispatch(site, request, user)
        except Error as error:
            response = pages.error_page(site, request, error)
        except Exception:  # Whatever went wrong, the client is owed an answer.
            log.exception("A request failed")
            response = text_response(500, "The server has failed; its log says why.")
    _finish(response, raw)
    problem = response.outcome
    if not problem and response.status >= HTTPStatus.BAD_REQUEST:
        problem = f"status {response.status}"
    target = redacted_start(raw.target.decode("latin-1"), _LOGGED_TARGET_BYTES)
    detail = f"{raw.method} {target} {response.status} {len(response.body)}B"
    return response, RequestLogEntry(
        protocol, response.operation or "other", problem, detail, user.name if user else "", client
    )
