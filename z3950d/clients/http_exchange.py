"""One HTTP request and its reply, on a connection of their own, directly or through a proxy."""

import base64
import socket
import ssl
import time
import zlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import IO, NamedTuple
from urllib.parse import SplitResult, quote, unquote, urlsplit

import h11

from z3950d import __version__
from z3950d.model import limits
from z3950d.model.redaction import for_message
from z3950d.wire.origin import TargetError, connect, time_left

_DEFAULT_PORTS = {"http": 80, "https": 443}
_GZIP_START = b"\x1f\x8b"
#: zlib's settings for data that has a header of gzip's or its own, and for data that has neither.
_EITHER_HEADER, _NO_HEADER = 32 + zlib.MAX_WBITS, -zlib.MAX_WBITS
_CUT_SHORT = "the reply is not HTTP, or was cut short"


class Interrupted(TargetError):
    """The connection broke before the reply was whole."""


class Reply(NamedTuple):
    """An HTTP response. The headers' names are in lower case."""

    status: int
    #: Where it came from, after any redirects.
    url: str
    headers: Mapping[str, str]
    body: bytes = b""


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


def _login_header(name: str, parts: SplitResult) -> dict[str, str]:
    if not parts.username:
        return {}
    login = f"{unquote(parts.username)}:{unquote(parts.password or '')}"
    return {name: f"Basic {base64.b64encode(login.encode()).decode()}"}


def _events(link: socket.socket, http: h11.Connection, deadline: Callable[[], float]) -> Iterator[object]:
    while not isinstance(event := http.next_event(), h11.EndOfMessage | h11.ConnectionClosed):
        link.settimeout(time_left(deadline()))
        if event is h11.NEED_DATA:
            http.receive_data(link.recv(1 << 18))
        else:
            yield event


def _unpacked(chunks: Iterator[bytes], is_deflated: bool) -> Iterator[bytes]:
    """Yield a body a little at a time, unpacking it if it is compressed.

    gzip is told by its first bytes, since some servers compress without saying so, and some say so without doing it.
    """
    data = b""
    while len(data) < len(_GZIP_START) and (more := next(chunks, b"")):
        data += more
    if not data or not (is_deflated or data.startswith(_GZIP_START)):
        yield data
        yield from chunks
        return
    has_header = data.startswith(_GZIP_START) or int.from_bytes(data[:2]) % 31 == 0  # RFC 1950, section 2.2.
    stream = zlib.decompressobj(_EITHER_HEADER if has_header else _NO_HEADER)
    while data:
        if stream.eof:
            if not data.startswith(_GZIP_START[:1]):  # Padding, and not another member.
                return
            stream = zlib.decompressobj(_EITHER_HEADER)
        yield stream.decompress(data, limits.MIB)
        data = (stream.unused_data if stream.eof else stream.unconsumed_tail) or next(chunks, b"")
    yield stream.flush()
    if not stream.eof:
        raise Interrupted(_CUT_SHORT)


@dataclass(frozen=True)
class Exchange:
    """A request, and where the body of its reply goes."""

    url: str
    #: None for a GET.
    body: bytes | None
    headers: Mapping[str, str]
    sink: IO[bytes]
    most_bytes: float
    #: Its URL, if one is to be used.
    proxy: str = ""

    def _request(self) -> h11.Request:
        parts, _, _ = split(self.url)
        headers = {
            "User-Agent": f"z3950d/{__version__}",
            "Connection": "close",
            "Accept": "application/xml, */*",
            "Accept-Encoding": "gzip",
            **self.headers,
            **_login_header("Authorization", parts),
        }
        if self.body is not None:
            headers |= {"Content-Type": "application/xml", "Content-Length": str(len(self.body))}
        headers["Host"] = parts.netloc.rpartition("@")[2].encode("idna").decode()
        path = parts.path or "/"
        # Only what cannot stand in a request line is encoded, so that a URL that is encoded already stays as it is.
        target = quote(f"{path}?{parts.query}" if parts.query else path, safe="%/?&=+:@,;!$'()*")
        if self.proxy and parts.scheme == "http":
            target = f"http://{headers['Host']}{target}"
            headers |= _login_header("Proxy-Authorization", split(self.proxy)[0])
        method = "GET" if self.body is None else "POST"
        return h11.Request(method=method, target=target, headers=list(headers.items()))

    def _tunnel(self, link: socket.socket, host: str, port: int, deadline: float) -> None:
        """Have the proxy join this connection to a server (RFC 9110, section 9.3.6)."""
        address = f"[{host}]:{port}" if ":" in host else f"{host.encode('idna').decode()}:{port}"
        headers = {"Host": address} | _login_header("Proxy-Authorization", split(self.proxy)[0])
        http = h11.Connection(h11.CLIENT)
        request = h11.Request(method="CONNECT", target=address, headers=list(headers.items()))
        link.sendall(http.send(request) + http.send(h11.EndOfMessage()))
        for event in _events(link, http, lambda: deadline):
            if isinstance(event, h11.Response):
                if event.status_code >= 300:
                    raise TargetError(f"the proxy answered with HTTP status {event.status_code}")
                return

    def _connect(self, deadline: float) -> socket.socket:
        parts, host, port = split(self.url)
        tls = tls_context() if parts.scheme == "https" else None
        if not self.proxy:
            return connect(host, port, deadline, tls)
        try:
            link = connect(*split(self.proxy)[1:], deadline, None)
        except TargetError as error:
            raise TargetError(f"the proxy: {error}") from None
        if not tls:
            return link
        with link:  # Wrapping it in TLS takes the connection over, so this closes it only after a failure.
            self._tunnel(link, host, port, deadline)
            return tls.wrap_socket(link, server_hostname=host)

    def _read(self, events: Iterator[object], watch: Callable[[int], None]) -> Reply:
        head = next((event for event in events if isinstance(event, h11.Response)), None)
        if head is None:
            raise Interrupted(_CUT_SHORT)
        headers = {name.decode(): value.decode("latin-1") for name, value in head.headers}
        too_large = TargetError(f"the reply is larger than the limit of {self.most_bytes} bytes")
        if int(headers.get("content-length", 0)) > self.most_bytes:
            raise too_large
        chunks = (bytes(event.data) for event in events if isinstance(event, h11.Data))
        for data in _unpacked(chunks, headers.get("content-encoding", "").lower() == "deflate"):
            self.sink.write(data)
            watch(len(data))
            if self.sink.tell() > self.most_bytes:
                raise too_large
        return Reply(head.status_code, self.url, headers)

    def run(self, deadline: float, seconds: float, watch: Callable[[int], None]) -> Reply:
        """Send the request, and write the reply's body to the sink. Raises TargetError.

        Within the `deadline`, the exchange has `seconds`, and a second more for each 100 kB that has come.
        """
        self.sink.seek(0)
        self.sink.truncate()
        started = time.monotonic()

        def own_deadline() -> float:
            return min(deadline, started + seconds + self.sink.tell() / 100_000)

        http = h11.Connection(h11.CLIENT)
        try:
            with self._connect(own_deadline()) as link:
                head, body = http.send(self._request()), http.send(h11.Data(self.body or b""))
                link.sendall(head + body + http.send(h11.EndOfMessage()))
                return self._read(_events(link, http, own_deadline), watch)
        except ConnectionError as error:
            raise Interrupted(error.strerror or _CUT_SHORT) from None
        except OSError as error:
            raise TargetError(error.strerror or "timed out") from None
        except zlib.error:
            raise TargetError("the reply is compressed, and cannot be unpacked") from None
        except (h11.ProtocolError, UnicodeError):
            raise Interrupted(_CUT_SHORT) from None
