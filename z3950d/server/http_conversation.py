"""HTTP/1.1 as a conversation, through h11."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from email.utils import formatdate
from http import HTTPStatus

import h11

from z3950d.app import Site
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.server import routes
from z3950d.server.conversation import DisconnectReason, RequestLogEntry
from z3950d.server.routes import RawRequest
from z3950d.wire.http import Response, text_response

#: How an HTTP request may begin.
METHODS = (b"GET ", b"HEAD ", b"POST ", b"OPTIONS ", b"PUT ", b"DELETE ", b"PATCH ", b"CONNECT ", b"TRACE ")
#: Old clients send an empty line after a body. This many bytes of them are ignored (RFC 9112, section 2.2).
BLANK_BYTES = 64
#: For the request line and the headers: the longest query, with every character escaped.
HEAD_BYTES = 3 * limits.QUERY_LENGTH + 65_536
#: The status for each reason to close that an HTTP client is told of.
_STATUSES = {
    DisconnectReason.SLOW: 408,
    DisconnectReason.FULL: 503,
    DisconnectReason.SHUTDOWN: 503,
    DisconnectReason.NEEDS_TLS: 403,
}


def _new_parser() -> h11.Connection:
    return h11.Connection(h11.SERVER, max_incomplete_event_size=HEAD_BYTES)


def _headers(head: h11.Request) -> dict[str, str]:
    """Return a request's headers. Of one that is repeated the last counts, but each proxy's entry is kept."""
    headers = {name.decode(): value.decode("latin-1") for name, value in head.headers}
    if "x-forwarded-for" in headers:
        entries = [value.decode("latin-1") for name, value in head.headers if name == b"x-forwarded-for"]
        headers["x-forwarded-for"] = ",".join(entries)
    return headers


@dataclass
class _HttpJob:
    site: Site
    raw: RawRequest
    budget: Budget
    response: Response = field(init=False)

    def run(self) -> RequestLogEntry:
        self.response, entry = routes.respond(self.site, self.raw, self.budget)
        return entry


@dataclass
class _NextPartJob:
    """Makes the next part of a streamed body. If that fails, the connection closes with the body cut short."""

    parts: Iterator[bytes]
    budget: Budget = field(default_factory=Budget)
    #: None after the last.
    part: bytes | None = None

    def run(self) -> RequestLogEntry:
        self.part = next(self.parts, None)
        return RequestLogEntry("", "", "", "", is_continuation=True)


class HttpConversation:
    """The Conversation for an HTTP client. Pipelined requests are answered one at a time, in order."""

    def __init__(self, site: Site, peer: str, own_url: str) -> None:
        self._site = site
        self._peer = peer
        self._own_url = own_url
        self._http = _new_parser()
        self._head: h11.Request | None = None
        self._body = bytearray()
        self._job: _HttpJob | _NextPartJob | None = None
        self._started = False  # The job has been given out.
        #: What has arrived since the end of the last whole request and has not been parsed.
        self._unread = bytearray()
        self._has_begun = False  # The parser has had a part of the next request.
        self._blank_bytes = 0
        self.closed = False

    @property
    def mid_request(self) -> bool:
        """Whether part of a request has arrived, and no earlier one is being answered."""
        return not self._job and self._has_begun

    @property
    def saturated(self) -> bool:
        """Whether more has arrived behind the request that is being answered."""
        return bool(self._job and self._unread)

    def receive(self, data: bytes) -> bytes:
        """Take in bytes, and return a refusal or a 100 Continue if they call for one."""
        if self.closed:
            return b""
        self._queue(data)
        return b"" if self._job else self._read()

    def _queue(self, data: bytes) -> None:
        """Keep bytes for the parser, but not the empty lines before a request, which h11 would refuse."""
        if not self._has_begun and not self._unread:
            blank = min(len(data) - len(data.lstrip(b"\r\n")), BLANK_BYTES - self._blank_bytes)
            self._blank_bytes += blank
            data = data[blank:]
        self._unread += data

    def _read(self) -> bytes:
        """Parse what has arrived, up to the end of one request, and return what must be sent at once."""
        if not self._unread:
            return b""
        self._http.receive_data(bytes(self._unread))
        self._unread.clear()
        self._has_begun = True
        largest = self._site.settings.limits.body_bytes
        try:
            while (event := self._http.next_event()) not in (h11.NEED_DATA, h11.PAUSED):
                declared = 0
                if isinstance(event, h11.Request):
                    self._head = event
                    declared = int(dict(event.headers).get(b"content-length", 0))
                elif isinstance(event, h11.Data):
                    self._body += event.data
                elif self._head:  # The end of the message.
                    self._make_job(self._head)
                    break
                if max(declared, len(self._body)) > largest:
                    message = f"The request's body is larger than the limit of {largest} bytes."
                    return self._refuse(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, message)
        except h11.RemoteProtocolError as error:
            status = error.error_status_hint
            if status == HTTPStatus.REQUEST_HEADER_FIELDS_TOO_LARGE:
                return self._refuse(status, f"The URL and headers exceed {HEAD_BYTES} bytes.")
            return self._refuse(status, "This is not valid HTTP.")
        if self._http.they_are_waiting_for_100_continue:
            return self._http.send(h11.InformationalResponse(status_code=HTTPStatus.CONTINUE, headers=[]))
        return b""

    def _make_job(self, head: h11.Request) -> None:
        raw = RawRequest(
            head.method.decode(), head.target, _headers(head), bytes(self._body), self._peer, self._own_url
        )
        self._job = _HttpJob(self._site, raw, Budget(self._site.settings.limits.search_seconds))
        self._body = bytearray()
        self._started = False
        self._has_begun = False
        self._blank_bytes = 0
        self._queue(self._http.trailing_data[0])

    def next_job(self) -> _HttpJob | _NextPartJob | None:
        """Return the job for the request that has arrived, once, and start its time."""
        if self._started or not self._job or self.closed:
            return None
        self._started = True
        self._job.budget.restart()
        return self._job

    def _encode(self, response: Response) -> bytes:
        headers = [("Date", formatdate(usegmt=True)), ("Server", "z3950d"), *response.headers.items()]
        if response.status != HTTPStatus.NO_CONTENT:
            headers.append(("Content-Type", response.content_type))
            if not response.more:  # Otherwise h11 sends the body in chunks.
                headers.append(("Content-Length", str(len(response.body))))
        reason = HTTPStatus(response.status).phrase
        out = [self._http.send(h11.Response(status_code=response.status, reason=reason, headers=headers))]
        if not (self._head and self._head.method == b"HEAD"):
            out += (
                self._http.send_with_data_passthrough(h11.Data(response.body)) or () if response.body else ()
            )
            if response.more:
                self._job, self._started = _NextPartJob(response.more), False
                return b"".join(out)
        return b"".join([*out, self._http.send(h11.EndOfMessage())])

    def _refuse(self, status: int, message: str) -> bytes:
        """Close the conversation, and return the response that says why."""
        self.closed = True
        return self._encode(text_response(status, message, Connection="close"))

    def finish(self) -> bytes:
        """Return the response of the job that has run, and go on to the next request."""
        job, self._job = self._job, None
        if not job or self.closed:
            return b""
        if isinstance(job, _HttpJob):
            out = self._encode(job.response)
        elif job.part is None:
            out = self._http.send(h11.EndOfMessage())
        else:
            out = self._http.send(h11.Data(job.part)) if job.part else b""
            self._job, self._started = _NextPartJob(job.parts), False
        if self._job:
            return out
        self._head = None
        if self._http.our_state is not h11.DONE:
            self.closed = True
            return out
        self._http = _new_parser()
        return out + self._read()

    def end(self, why: DisconnectReason) -> bytes:
        """Close the conversation, and return a response that says why if the client is waiting for one."""
        if self.closed:
            return b""
        self.closed = True
        if self._job:
            self._job.budget.cancel()
        if isinstance(self._job, _NextPartJob):  # A response has begun, so no other can be sent.
            return b""
        # These two come before the first request is read, so its client is waiting too.
        turned_away = why in (DisconnectReason.FULL, DisconnectReason.NEEDS_TLS)
        if why in _STATUSES and (self.mid_request or self._job or turned_away):
            return self._refuse(_STATUSES[why], f"{why.value.capitalize()}.")
        return b""
