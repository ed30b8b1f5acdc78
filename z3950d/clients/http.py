"""HTTP requests with a deadline for the whole exchange, which the usual clients set only for each read."""

import io
import math
import re
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import IO
from urllib.parse import urlencode, urljoin, urlsplit

from z3950d.clients.http_exchange import Exchange, Interrupted, Reply, split
from z3950d.model import limits
from z3950d.model.redaction import for_message
from z3950d.model.settings import ProxySettings
from z3950d.wire.origin import TargetError

_MAX_REDIRECTS = 5
_REDIRECT_STATUSES = (301, 302, 303, 307, 308)
#: These say that the same request may succeed later.
BUSY_STATUSES = (429, 502, 503, 504)
#: The waits between tries, where the server does not say how long to wait.
_BACKOFF_SECONDS = (0.5, 1, 2)
#: Carries a request's ForwardingInfo from one z3950d to the next.
FORWARDING_HEADER = "z3950d-trail"

#: Tells whether a host and port may be contacted.
HostFilter = Callable[[str, int], bool]


@dataclass(frozen=True)
class Access:
    """Which servers may be contacted, by what way, and with how much patience."""

    #: None allows only the host of the URL that a client is made for.
    allowed: HostFilter | None = None
    proxy: ProxySettings = ProxySettings()
    #: For each request, within the caller's deadline.
    request_seconds: float = math.inf
    #: How often a request is sent again when the server asks for that.
    retries: int = 1
    #: A request is also sent again after a busy status with no Retry-After, and when its connection breaks.
    is_patient: bool = False
    #: Hears of the bytes that arrive, and of none before each request and during each wait. It may raise.
    watch: Callable[[int], None] = lambda size: None

    def for_url(self, url: str) -> "Access":
        """Return the access of a client that is made for this URL."""
        return self if self.allowed else replace(self, allowed=same_host_filter(url))


DIRECT = Access()


def host_filter(hosts: Sequence[str]) -> HostFilter:
    """Return a filter that allows these hosts. Each is HOST, for any port, or HOST:PORT."""
    listed = {re.sub(r"[\[\]]", "", host).lower() for host in hosts}
    return lambda host, port: host in listed or f"{host}:{port}" in listed


def same_host_filter(url: str) -> HostFilter:
    """Return a filter that allows the URL's own host and port, and that host's https if the port is http's."""
    _, own_host, own_port = split(url)
    ports = (80, 443) if own_port == 80 else (own_port,)
    return lambda host, port: host == own_host and port in ports


class HostNotAllowed(TargetError):
    """A URL, or one to which it has been redirected, is on a host that may not be contacted."""


def check(url: str, allowed: HostFilter) -> None:
    """Raise TargetError unless the URL's host may be contacted."""
    _, host, port = split(url)
    if not allowed(host, port):
        raise HostNotAllowed(f"the configuration does not allow contact with {host}:{port}")


def _proxy_for(url: str, proxy: ProxySettings) -> str:
    _, host, port = split(url)
    domains = tuple(each.lower() for each in proxy.bypass if each.startswith("."))
    return "" if host_filter(proxy.bypass)(host, port) or host.endswith(domains) else proxy.url


def header_time(reply: Reply, name: str) -> float | None:
    """Return the time in a header, in seconds since 1970, or None if it has none."""
    try:
        return parsedate_to_datetime(reply.headers.get(name, "")).timestamp()
    except (ValueError, OverflowError):
        return None


def _retry_after(reply: Reply) -> float | None:
    """Return the seconds that a server asks us to wait, which it may give as a date (RFC 9110, section 10.2.3)."""
    if re.fullmatch(r"[0-9]{1,12}(\.[0-9]+)?", reply.headers.get("retry-after", "")):
        return float(reply.headers["retry-after"])
    until = header_time(reply, "retry-after")
    return None if until is None else max(until - (header_time(reply, "date") or time.time()), 0)


def _wait(seconds: float, access: Access) -> None:
    while seconds > 0:
        time.sleep(min(seconds, 1))
        seconds -= 1
        access.watch(0)


def _with_retries(exchange: Exchange, deadline: float, access: Access) -> Reply:
    backoff = list(_BACKOFF_SECONDS if access.is_patient else ())
    retries = access.retries
    while True:
        access.watch(0)
        try:
            reply = exchange.run(deadline, access.request_seconds, access.watch)
        except Interrupted:
            if not backoff:
                raise
            _wait(backoff.pop(0), access)
            continue
        if reply.status not in BUSY_STATUSES:
            return reply
        seconds = _retry_after(reply)
        if seconds is None and backoff:
            seconds = backoff.pop(0)
        elif seconds is None or not retries:
            return reply
        elif seconds > min(limits.RETRY_AFTER_SECONDS, deadline - time.monotonic()):
            raise TargetError(f"HTTP status {reply.status}: it asks for a wait of {seconds:.0f} seconds")
        else:
            retries -= 1
        _wait(seconds, access)


def _followed(exchange: Exchange, deadline: float, access: Access) -> Reply:
    """Run an exchange, and follow its redirects to allowed hosts."""
    allowed = access.allowed or same_host_filter(exchange.url)
    for _ in range(_MAX_REDIRECTS + 1):
        check(exchange.url, allowed)
        exchange = replace(exchange, proxy=_proxy_for(exchange.url, access.proxy))
        reply = _with_retries(exchange, deadline, access)
        if reply.status not in _REDIRECT_STATUSES or "location" not in reply.headers:
            return reply
        exchange = replace(exchange, url=joined(exchange.url, reply.headers["location"]))
        if reply.status == HTTPStatus.SEE_OTHER:  # RFC 9110, section 15.4.4: the next request is a GET.
            exchange = replace(exchange, body=None)
    raise TargetError(f"more than {_MAX_REDIRECTS} redirects")


def fetch(
    url: str,
    deadline: float,
    access: Access,
    body: bytes | None = None,
    headers: Mapping[str, str] | None = None,
) -> Reply:
    """Send a GET, or with a body a POST, and return the whole reply. Raises TargetError.

    `deadline` is on the monotonic clock.
    """
    memory = io.BytesIO()
    reply = _followed(Exchange(url, body, headers or {}, memory, limits.REPLY_BYTES), deadline, access)
    return reply._replace(body=memory.getvalue())


def download(url: str, deadline: float, access: Access, headers: Mapping[str, str], file: IO[bytes]) -> Reply:
    """Send a GET, and write the reply's body to a file. Only `access.watch` limits its size. Raises TargetError."""
    reply = _followed(Exchange(url, None, headers, file, math.inf), deadline, access)
    file.seek(0)
    return reply


def joined(base: str, link: str) -> str:
    """Return the URL that a link leads to from `base`, with its login if the server is the same. Raises TargetError."""
    try:
        old, new = urlsplit(base), urlsplit(urljoin(base, link))
    except ValueError:
        raise TargetError(f"{for_message(link)[:200]!r} is not a URL") from None
    if old.username and (new.scheme, new.netloc) == (old.scheme, old.netloc.rpartition("@")[2]):
        return new._replace(netloc=old.netloc).geturl()
    return urljoin(base, link)


def with_parameters(url: str, parameters: Mapping[str, str | int]) -> str:
    """Return a URL with more parameters after any that it has."""
    if not parameters:
        return url
    return url.rstrip("?&") + ("&" if "?" in url.rstrip("?") else "?") + urlencode(parameters)


def deadline_in(seconds: float) -> float:
    """Return the time on the monotonic clock that is so many seconds from now."""
    return time.monotonic() + seconds
