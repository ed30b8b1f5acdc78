"""Which protocol an HTTP request goes to, and what all their responses share."""

import base64
import logging
import re
import zlib
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import unquote_to_bytes, urlsplit

from z3950d.accounts import User
from z3950d.app import Site
from z3950d.clients.http import FORWARDING_HEADER
from z3950d.model.budget import Budget, ForwardingInfo
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.names import DEFAULT_DATABASE
from z3950d.protocols.csw import endpoint as csw
from z3950d.protocols.geocat import endpoint as geocat
from z3950d.protocols.regnet import endpoint as regnet
from z3950d.protocols.sru import endpoint as sru
from z3950d.protocols.web import assets, pages
from z3950d.server import metrics
from z3950d.server.conversation import RequestLogEntry
from z3950d.wire.codec import text
from z3950d.wire.http import Request, Response, TooManyParameters, parse_form, plain

log = logging.getLogger(__name__)

_ALLOWED = "GET, HEAD, POST, OPTIONS"
_SMALLEST_GZIP = 1024
_HOST = re.compile(r"(?:[A-Za-z0-9._-]+|\[[0-9A-Fa-f:.]+\])(?::(\d{1,5}))?")
#: A record is someone else's XML, which may hold XHTML scripts. Only a stylesheet of our own origin may run.
_DATA_POLICY = "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'; img-src data:"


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
    host = _HOST.fullmatch(raw.headers.get("host", ""))
    by_host = (
        f"{raw.own_url.partition(':')[0]}://{host[0]}" if host and int(host[1] or 0) < 65536 else raw.own_url
    )
    return site.settings.server.public_url.rstrip("/") or by_host


def _request(site: Site, raw: RawRequest, budget: Budget) -> Request:
    path, _, query = re.sub(rb"^https?://[^/?]*", b"", raw.target).partition(b"?")
    parts = [text(unquote_to_bytes(part)) for part in path.strip(b"/").split(b"/")]
    base_url = _base_url(site, raw)
    prefix = urlsplit(base_url).path.split("/")[1:]
    if prefix and parts[: len(prefix)] == prefix and not (len(parts) <= 2 and site.repository.find(parts[0])):
        parts = parts[len(prefix) :] or [""]  # A proxy may pass on the public URL's own path, or strip it.
    parameters, body = parse_form(query), raw.body
    # curl labels any body a form, XML included.
    if "form-urlencoded" in raw.headers.get("content-type", "") and not body.lstrip(
        b"\xef\xbb\xbf \r\n\t"
    ).startswith(b"<"):
        parameters, body = parameters + parse_form(body), b""
    budget = budget.along(ForwardingInfo.read(raw.headers.get(FORWARDING_HEADER, "")))
    return Request(raw.method, parts, parameters, raw.headers, body, base_url, raw.peer, budget)


def _login(site: Site, request: Request) -> User | None:
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    if scheme.lower() != "basic":
        return None
    try:
        name, _, password = text(base64.b64decode(token)).partition(":")
    except ValueError:
        raise Refused(Fault.BAD_LOGIN) from None
    return site.accounts.login(name, password, request.peer)


def _route(site: Site, request: Request, user: User | None) -> tuple[str, Response]:
    match request.path:
        case [""] if not request.body and not request.parameters:
            return "web", pages.home(site, request, user)
        case ["static", name]:
            return "web", assets.serve(name)
        case ["favicon.ico"]:
            return "web", assets.serve("icon.svg")
        case ["healthz"]:
            site.repository.databases()  # Fails if the store does.
            return "server", plain(200, "ok")
        case ["metrics"]:
            return "server", metrics.exposition(site)
        case ["regnet"]:
            return "regnet", regnet.handle(site, request, user)
        case [""] if request.wants_page:
            return "web", pages.home(site, request, user)
        case [""]:  # An SRU client that was given no database.
            return _route(site, replace(request, path=[DEFAULT_DATABASE]), user)
    database, *rest = request.path
    site.check_access([database], user)
    match rest:
        case [] if request.wants_page and not sru.wants_wsdl(request):
            return "web", pages.search(site, request, site.catalogue([database], user))
        case []:
            return "sru", sru.handle(site, request, user)
        case ["csw"]:
            return "csw", csw.handle(site, request, user)
        case ["geocat"]:
            return "geocat", geocat.handle(site, request, user)
        case ["records", *id] if id:
            return "web", pages.record(site, request, site.catalogue([database], user), "/".join(id))
    return "web", pages.problem(site, request, 404, "There is nothing at this address.")


def _refusal(site: Site, request: Request, error: Exception) -> Response:
    fault = error.fault if isinstance(error, Refused) else None
    if fault in (Fault.LOGIN_NEEDED, Fault.BAD_LOGIN):
        response = pages.problem(site, request, 401, f"{str(error)[0].upper()}{str(error)[1:]}.")
        response.headers["WWW-Authenticate"] = 'Basic realm="z3950d", charset="UTF-8"'
        return response
    if fault is Fault.UNKNOWN_DATABASE:
        return pages.problem(site, request, 404, f"There is no database called “{request.path[0]}”.")
    if isinstance(error, Error):
        log.error("%s", error)
        return pages.problem(site, request, 503, "The catalogue cannot answer just now. Try again shortly.")
    log.error("A request failed", exc_info=error)
    return plain(500, "The server has failed; its log says why.")


def _finish(response: Response, raw: RawRequest) -> None:
    headers = response.headers
    headers.setdefault("Content-Security-Policy", _DATA_POLICY)
    # With this value browsers send no login, so other sites can read only what is public.
    headers |= {
        "Access-Control-Allow-Origin": "*",
        "X-Content-Type-Options": "nosniff",
        "Vary": "Accept, Accept-Encoding",
    }
    if "authorization" in raw.headers:
        headers.setdefault("Cache-Control", "private")
    accepts_gzip = re.search(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", raw.headers.get("accept-encoding", ""))
    if accepts_gzip and len(response.body) >= _SMALLEST_GZIP:
        response.body = zlib.compress(response.body, 1, wbits=31)
        headers["Content-Encoding"] = "gzip"


def respond(site: Site, raw: RawRequest, budget: Budget) -> tuple[Response, RequestLogEntry]:
    protocol, user = "web", None
    if raw.method == "OPTIONS":
        preflight = {
            "Access-Control-Allow-Methods": _ALLOWED,
            "Access-Control-Allow-Headers": "Content-Type, SOAPAction",
        }
        response = Response(b"", status=204, headers={"Allow": _ALLOWED, **preflight})
    elif raw.method not in _ALLOWED.split(", "):
        response = plain(405, f"The methods are {_ALLOWED}.", Allow=_ALLOWED)
    else:
        request = Request(raw.method, [""], base_url=raw.own_url)
        try:
            request = _request(site, raw, budget)
            user = _login(site, request)
            protocol, response = _route(site, request, user)
        except TooManyParameters as error:
            response = plain(400, str(error))
        except Exception as error:  # noqa: BLE001  Whatever went wrong, the client is owed an answer.
            response = _refusal(site, request, error)
    _finish(response, raw)
    problem = response.outcome or (f"status {response.status}" if response.status >= 400 else "")
    detail = f"{raw.method} {raw.target[:400].decode('latin-1')} {response.status} {len(response.body)}B"
    return response, RequestLogEntry(
        protocol, response.operation or "other", problem, detail, user.name if user else ""
    )
