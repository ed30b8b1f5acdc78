"""HTTP requests with a deadline for the whole exchange, which the usual clients set only for each read."""

import base64
import socket
import ssl
import time
from collections.abc import Callable, Mapping
from functools import cache
from http import HTTPStatus
from typing import NamedTuple
from urllib.parse import SplitResult, quote, unquote, urljoin, urlsplit

import h11

from z3950d import __version__
from z3950d.model import limits
from z3950d.model.redaction import for_message
from z3950d.wire.origin import TargetError, connect, time_left

_MAX_REDIRECTS = 5
_REDIRECT_STATUSES = (301, 302, 303, 307, 308)
_DEFAULT_PORTS = {"http": 80, "https": 443}
#: Carries a request's ForwardingInfo from one z3950d to the next.
FORWARDING_HEADER = "z3950d-trail"

#: Tells whether a host and port may be contacted.
HostFilter = Callable[[str, int], bool]


class Reply(NamedTuple):
    """An HTTP response, read whole. The headers' names are in lower case."""

    status: int
    #: Where it came from, after any redirects.
    url: str
    headers: Mapping[str, str]
    body: bytes


@cache
def tls_context() -> ssl.SSLContext:
    """Return the context for every TLS connection to another server. It trusts the system's certificates."""
    return ssl.create_default_context()


def split(url: str) -> tuple[SplitResult, str, int]:
    """Return an HTTP URL's parts, host and port. Raises TargetError."""
    try:
        parts = urlsplit(url)
        if parts.scheme in _DEFAULT_PORTS and parts.hostname:
            return parts, parts.hostname, parts.port or _DEFAULT_PORTS[parts.scheme]
    except ValueError:
        pass
    raise TargetError(f"{for_message(url)[:200]!r} is not an http or https URL")


def same_host_filter(url: str) -> HostFilter:
    """Return a filter that allows the URL's own host and port, and that host's https if the port is http's."""
    _, own_host, own_port = split(url)
    ports = (80, 443) if own_port == 80 else (own_port,)
    return lambda host, port: host == own_host and port in ports


def check(url: str, allowed: HostFilter) -> None:
    """Raise TargetError unless the URL's host may be contacted."""
    _, host, port = split(url)
    if not allowed(host, port):
        raise TargetError(f"the configuration does not allow contact with {host}:{port}")


def _read_reply(link: socket.socket, http: h11.Connection, url: str, deadline: float) -> Reply:
    status = 0
    headers: dict[str, str] = {}
    body = bytearray()
    while True:
        event = http.next_event()
        if isinstance(event, h11.EndOfMessage | h11.ConnectionClosed):
            return Reply(status, url, headers, bytes(body))
        link.settimeout(time_left(deadline))
        if event is h11.NEED_DATA:
            http.receive_data(link.recv(1 << 18))
        elif isinstance(event, h11.Response):
            status = event.status_code
            headers = {name.decode(): value.decode("latin-1") for name, value in event.headers}
        elif isinstance(event, h11.Data):
            body += event.data
        if max(len(body), int(headers.get("content-length", 0))) > limits.REPLY_BYTES:
            raise TargetError(f"the reply is larger than the limit of {limits.REPLY_BYTES} bytes")


def _request_headers(parts: SplitResult, body: bytes | None, headers: Mapping[str, str]) -> dict[str, str]:
    sent = {
        "User-Agent": f"z3950d/{__version__}",
        "Connection": "close",
        "Accept": "application/xml, */*",
        **headers,
    }
    if parts.username:
        login = f"{unquote(parts.username)}:{unquote(parts.password or '')}"
        sent["Authorization"] = f"Basic {base64.b64encode(login.encode()).decode()}"
    if body is not None:
        sent |= {"Content-Type": "application/xml", "Content-Length": str(len(body))}
    return sent


def _exchange(url: str, body: bytes | None, headers: Mapping[str, str], deadline: float) -> Reply:
    """Send one request on a connection of its own, and read the reply."""
    parts, host, port = split(url)
    sent = _request_headers(parts, body, headers)
    path = parts.path or "/"
    # Only what cannot stand in a request line is encoded, so that a URL that is encoded already stays as it is.
    target = quote(f"{path}?{parts.query}" if parts.query else path, safe="%/?&=+:@,;!$'()*")
    method = "GET" if body is None else "POST"
    tls = tls_context() if parts.scheme == "https" else None
    http = h11.Connection(h11.CLIENT)
    with connect(host, port, deadline, tls) as link:
        try:
            sent["Host"] = parts.netloc.rpartition("@")[2].encode("idna").decode()
            head = h11.Request(method=method, target=target, headers=list(sent.items()))
            link.sendall(http.send(head) + http.send(h11.Data(body or b"")) + http.send(h11.EndOfMessage()))
            return _read_reply(link, http, url, deadline)
        except OSError as error:
            raise TargetError(error.strerror or "timed out") from None
        except (h11.ProtocolError, UnicodeError):
            raise TargetError("the reply is not HTTP, or was cut short") from None


def fetch(
    url: str,
    deadline: float,
    allowed: HostFilter,
    body: bytes | None = None,
    headers: Mapping[str, str] | None = None,
) -> Reply:
    """Send a GET, or with a body a POST, and follow its redirects to allowed hosts. Raises TargetError.

    `deadline` is on the monotonic clock. No proxy is used.
    """
    for _ in range(_MAX_REDIRECTS + 1):
        check(url, allowed)
        reply = _exchange(url, body, headers or {}, deadline)
        if reply.status not in _REDIRECT_STATUSES or "location" not in reply.headers:
            return reply
        url = joined(url, reply.headers["location"])
        if reply.status == HTTPStatus.SEE_OTHER:  # RFC 9110, section 15.4.4: the next request is a GET.
            body = None
    raise TargetError(f"more than {_MAX_REDIRECTS} redirects")


def joined(base: str, link: str) -> str:
    """Return the URL that a link leads to from `base`. Raises TargetError."""
    try:
        return urljoin(base, link)
    except ValueError:
        raise TargetError(f"{for_message(link)[:200]!r} is not a URL") from None


def deadline_in(seconds: float) -> float:
    """Return the time on the monotonic clock that is so many seconds from now."""
    return time.monotonic() + seconds
