"""HTTP requests with a deadline for the whole exchange, which the usual clients set only for each read."""

import base64
import socket
import ssl
import time
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple
from urllib.parse import SplitResult, quote, unquote, urljoin, urlsplit

import h11

from z3950d import __version__
from z3950d.model import limits
from z3950d.wire.origin import TargetError, connect, time_left

_REDIRECTS = 5
FORWARDING_HEADER = "z3950d-trail"

#: Tells whether a host and port may be contacted.
HostFilter = Callable[[str, int], bool]


class Reply(NamedTuple):
    status: int
    #: Where it came from, after any redirects.
    url: str
    headers: Mapping[str, str]
    body: bytes


@cache
def tls_context() -> ssl.SSLContext:
    return ssl.create_default_context()


def split(url: str) -> tuple[SplitResult, str, int]:
    """An HTTP URL with its host and port."""
    try:
        parts = urlsplit(url)
        if parts.scheme in ("http", "https") and parts.hostname:
            return parts, parts.hostname, parts.port or (443 if parts.scheme == "https" else 80)
    except ValueError:
        pass
    raise TargetError(f"{url[:200]!r} is not an http or https URL")


def only(url: str) -> HostFilter:
    """Its own host and port, or that host's https if the port is http's."""
    _, own_host, own_port = split(url)
    return lambda host, port: host == own_host and (port == own_port or (own_port, port) == (80, 443))


def check(url: str, allowed: HostFilter) -> None:
    _, host, port = split(url)
    if not allowed(host, port):
        raise TargetError(f"the configuration does not allow contact with {host}:{port}")


def _read(link: socket.socket, http: h11.Connection, url: str, deadline: float) -> Reply:
    status, headers, body = 0, {}, bytearray()
    while not isinstance(event := http.next_event(), h11.EndOfMessage | h11.ConnectionClosed):
        link.settimeout(time_left(deadline))
        if event is h11.NEED_DATA:
            http.receive_data(link.recv(1 << 18))
        elif isinstance(event, h11.Response):
            status, headers = (
                event.status_code,
                {name.decode(): value.decode("latin-1") for name, value in event.headers},
            )
        elif isinstance(event, h11.Data):
            body += event.data
        if max(len(body), int(headers.get("content-length", 0))) > limits.REPLY_BYTES:
            raise TargetError(f"the reply is larger than the limit of {limits.REPLY_BYTES} bytes")
    return Reply(status, url, headers, bytes(body))


def _exchange(url: str, body: bytes | None, headers: Mapping[str, str], deadline: float) -> Reply:
    parts, host, port = split(url)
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
    target = quote((parts.path or "/") + (f"?{parts.query}" if parts.query else ""), safe="%/?&=+:@,;!$'()*")
    http = h11.Connection(h11.CLIENT)
    with connect(host, port, deadline, tls_context() if parts.scheme == "https" else None) as link:
        try:
            sent["Host"] = parts.netloc.rpartition("@")[2].encode("idna").decode()
            head = h11.Request(
                method="GET" if body is None else "POST", target=target, headers=list(sent.items())
            )
            link.sendall(http.send(head) + http.send(h11.Data(body or b"")) + http.send(h11.EndOfMessage()))
            return _read(link, http, url, deadline)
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
    """A GET, or with a body a POST. `deadline` is on the monotonic clock. No proxy is used."""
    for _ in range(_REDIRECTS + 1):
        check(url, allowed)
        reply = _exchange(url, body, headers or {}, deadline)
        if reply.status not in (301, 302, 303, 307, 308) or "location" not in reply.headers:
            return reply
        url, body = joined(url, reply.headers["location"]), None if reply.status == 303 else body
    raise TargetError(f"more than {_REDIRECTS} redirects")


def joined(base: str, link: str) -> str:
    try:
        return urljoin(base, link)
    except ValueError:
        raise TargetError(f"{link[:200]!r} is not a URL") from None


def deadline_in(seconds: float) -> float:
    return time.monotonic() + seconds
