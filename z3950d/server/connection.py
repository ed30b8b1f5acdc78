"""One client's connection: which protocol it speaks, and how long and how much it may hold."""

import math
import ssl
import time
import typing
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from twisted.internet.interfaces import IHalfCloseableProtocol, IPushProducer
from twisted.internet.protocol import Protocol, connectionDone
from twisted.python.failure import Failure
from zope.interface import implementer

from z3950d.app import Site
from z3950d.server import metrics
from z3950d.server.conversation import Conversation, DisconnectReason, RequestLogEntry
from z3950d.server.http_conversation import BLANK_BYTES, METHODS, HttpConversation
from z3950d.server.loop import Loop
from z3950d.server.send_queue import untaken_bytes, write_at_once
from z3950d.server.tls import Tls
from z3950d.server.z3950_conversation import Z3950Conversation

#: The first byte from a TLS client: the content type of a handshake record (RFC 8446, section 5.1).
_TLS_HANDSHAKE = 0x16
_WRITE_BYTES = 512 * 1024
#: A client that keeps reading must average this many bytes a second, which suits a slow modem.
_SLOWEST_READER = 4096
#: How often a client that has a reply to take is looked at.
_READER_CHECK_SECONDS = 0.25
#: After its last words, a connection stays this long to read what is still coming: closing with unread data
#: makes TCP discard those words.
_LINGER = 2.0


class ConnectionOwner(typing.Protocol):
    """What a connection needs of the listener that accepted it."""

    reactor: Any
    site: Site
    tls: ssl.SSLContext | None
    loop: Loop

    def admit(self, connection: "Connection") -> bool:
        """Count a new connection, and say whether there is room for it."""

    def forget(self, connection: "Connection") -> None:
        """Stop counting a connection that has closed."""

    def after_writing(self, function: Callable[..., None], *arguments: Any) -> None:
        """Call a function soon, but not before the reply in hand has been written."""


@dataclass
class _Reader:
    """How a client is getting on with a reply that did not go out at once."""

    untaken: int
    last_read: float
    #: However steadily it reads.
    must_finish: float


@implementer(IHalfCloseableProtocol, IPushProducer)
class Connection(Protocol):
    """Joins a Twisted transport to a Conversation, and runs its jobs one at a time.

    Every method runs on the reactor's thread. Twisted calls those whose names are in camel case.
    """

    transport: Any

    def __init__(self, listener: ConnectionOwner) -> None:
        self._listener = listener
        self._limits = listener.site.settings.limits
        self._conversation: Conversation | None = None
        self._first_bytes = b""
        self._tls: Tls | None = None
        self._reading = True
        self._blocked = False  # The client is not taking what we send.
        self._finished_sending = False  # The client has no more to say.
        self._ending: DisconnectReason | None = None
        self._hung_up = False
        self._job_started: float | None = None
        self._request_started: float | None = None
        self._received = self._unsent = 0
        self._reader: _Reader | None = None
        #: When the listener is to call `expire`.
        self.deadline = time.monotonic() + self._limits.request_seconds

    @property
    def held(self) -> int:
        """The bytes in memory on this client's account."""
        return self._received + self._unsent

    def connectionMade(self) -> None:
        """Set up the transport, and ask the listener whether there is room."""
        self._peer: str = self.transport.getPeer().host
        self.transport.setTcpNoDelay(True)
        # Twisted's own sizes would cut a page of ten records into several writes, with a pause after each.
        self.transport.bufferSize = self.transport.SEND_LIMIT = _WRITE_BYTES
        self.transport.registerProducer(self, True)
        if not self._listener.admit(self):
            # This is said once the first bytes show in which protocol to say it.
            self._ending = DisconnectReason.FULL
            self.deadline = time.monotonic() + _LINGER

    def connectionLost(self, reason: Failure = connectionDone) -> None:
        """Cancel any job, and leave the listener."""
        self._hung_up = True
        if self._conversation:
            self._conversation.end(DisconnectReason.GONE)
        self._conversation = None
        self._listener.forget(self)

    def readConnectionLost(self) -> None:
        """Note that the client has finished sending. What it has asked is still answered."""
        self._finished_sending = True
        if self._hung_up:
            self.transport.loseConnection()
        else:
            self._advance()

    def writeConnectionLost(self) -> None:
        """Linger, now that our last words have gone out."""
        self._reader = None
        self.deadline = time.monotonic() + _LINGER

    def _own_url(self) -> str:
        """Return the scheme, address and port on which the client has reached us."""
        own = self.transport.getHost()
        host = f"[{own.host}]" if ":" in own.host else own.host
        scheme = "https" if self._tls else "http"
        return f"{scheme}://{host}:{own.port}"

    def _choose_protocol(self, data: bytes) -> Conversation | None:
        """Return the conversation that the first bytes call for, or None if they do not tell yet.

        If they begin a TLS handshake, start TLS and return None: the choice is made again from what it
        decrypts.
        """
        if not self._tls and data[0] == _TLS_HANDSHAKE and self._listener.tls:
            self._tls = Tls(self._listener.tls, self.transport.write)
            self._first_bytes = b""
            self.dataReceived(data)
            return None
        data = data[:BLANK_BYTES].lstrip(b"\r\n") + data[BLANK_BYTES:]
        if data.startswith(METHODS):
            return HttpConversation(self._listener.site, self._peer, self._own_url())
        if any(method.startswith(data) for method in METHODS):
            return None
        return Z3950Conversation(self._listener.site, self._peer)

    def dataReceived(self, data: bytes) -> None:
        """Pass bytes on to the conversation, choosing it if they are the first."""
        if self._hung_up:
            return
        if self._tls:
            try:
                data = self._tls.receive(data)
            except ssl.SSLError:
                self._hang_up()
                return
            if not data:
                return
        if not self._conversation:
            data = self._first_bytes = self._first_bytes + data
            conversation = self._choose_protocol(data)
            if not conversation:
                return
            self._conversation = conversation
            self._first_bytes = b""
            if self._listener.site.settings.server.tls_only and not self._tls:
                self._ending = DisconnectReason.NEEDS_TLS
        if not self._ending:
            self._received += len(data)
            self._send(self._conversation.receive(data))
        self._advance()

    def _send(self, data: bytes) -> None:
        if not data:
            return
        if self._tls:
            self._tls.send(data)
        else:
            write_at_once(self.transport, data)
        if self._blocked:
            self._unsent += len(data)
            self._wait_for_reader()

    def _wait_for_reader(self) -> None:
        """Start to watch whether the client takes what has been written."""
        now = time.monotonic()
        must_finish = now + self._limits.request_seconds + self._unsent / _SLOWEST_READER
        self._reader = _Reader(untaken_bytes(self.transport), now, must_finish)
        self.deadline = now + _READER_CHECK_SECONDS

    def _reading_deadline(self, reader: _Reader) -> float:
        """Look whether the client has taken more of its reply, and return the time by which it next must."""
        untaken = untaken_bytes(self.transport)
        if untaken < reader.untaken:
            reader.last_read = time.monotonic()
        reader.untaken = untaken
        return min(reader.last_read + self._limits.request_seconds, reader.must_finish)

    def _start_next_job(self, conversation: Conversation) -> None:
        if job := conversation.next_job():
            self._job_started = time.monotonic()
            self._request_started = None
            self._listener.loop.submit(job, self._job_done)

    def _advance(self) -> None:
        """Do whatever can be done next, and set the deadline for whatever is being waited for."""
        conversation = self._conversation
        if self._hung_up:
            return
        if conversation and self._job_started is None:
            if self._ending:
                self._send(conversation.end(self._ending))
            elif not self._blocked:
                self._start_next_job(conversation)
        at_rest = self._job_started is None
        no_more_requests = self._finished_sending or self._ending is DisconnectReason.SHUTDOWN
        if (conversation and conversation.closed) or (no_more_requests and at_rest and not self._blocked):
            self._hang_up()
        elif conversation:
            self._set_reading(not self._blocked and not conversation.saturated)
            if not at_rest:
                self.deadline = math.inf
            elif not self._blocked:
                self._wait_for_request(conversation)

    def _wait_for_request(self, conversation: Conversation) -> None:
        """Set the deadline for the rest of a request, or for the start of the next."""
        now = time.monotonic()
        if conversation.mid_request:  # Timed from its first byte, so that a trickle cannot keep it going.
            self._request_started = self._request_started or now
            self.deadline = self._request_started + self._limits.request_seconds
        else:
            self._received = 0
            self._request_started = None
            self.deadline = now + self._limits.idle_seconds

    def _set_reading(self, reading: bool) -> None:
        if reading != self._reading and not self._finished_sending:
            self._reading = reading
            if reading:
                self.transport.resumeProducing()
            else:
                self.transport.pauseProducing()

    def _job_done(self, entry: RequestLogEntry | None) -> None:
        """Send a job's reply and log it. With no entry the job has failed, and the conversation ends."""
        seconds = time.monotonic() - (self._job_started or 0)
        self._job_started = None
        self._received = 0
        if self._conversation:
            if entry:
                self._send(self._conversation.finish())
            else:
                self._send(self._conversation.end(DisconnectReason.GONE))
            self._advance()
        if entry and not entry.is_continuation:
            self._listener.after_writing(metrics.record, self._peer, entry, seconds)

    def _hang_up(self) -> None:
        """Close in good order. While the client may still be sending, only our own half is closed."""
        self._hung_up = True
        self.transport.unregisterProducer()
        self._set_reading(True)
        self._wait_for_reader()
        if self._tls:
            self._tls.close()
        if self._finished_sending or not self._conversation:
            self.transport.loseConnection()
        else:
            self.transport.loseWriteConnection()

    def end(self, why: DisconnectReason) -> None:
        """Say goodbye, once the request in hand has been answered."""
        self._ending = self._ending or why
        self._advance()

    def expire(self) -> None:
        """End a connection whose deadline has passed, with a goodbye if the client can still be told."""
        now = time.monotonic()
        if self._reader and now <= (due := self._reading_deadline(self._reader)):
            self.deadline = min(now + _READER_CHECK_SECONDS, due)
        elif self._hung_up or self._blocked or not self._conversation:
            self.abort("not reading" if self._blocked else None)
        elif self._conversation.mid_request:
            metrics.dropped.labels("slow request").inc()
            self.end(DisconnectReason.SLOW)
        else:
            metrics.dropped.labels("idle").inc()
            self.end(DisconnectReason.IDLE)

    def abort(self, reason: str | None) -> None:
        """Drop the connection at once. A reason is counted in the metrics."""
        if reason:
            metrics.dropped.labels(reason).inc()
        self._hung_up = True
        self._received = self._unsent = 0
        self.deadline = math.inf
        self.transport.abortConnection()

    # The transport calls these as its buffer fills and empties.

    def pauseProducing(self) -> None:
        """Start no more jobs, since the client is not taking what has been written."""
        self._blocked = True

    def resumeProducing(self) -> None:
        """Go on, since all that was written has been taken."""
        self._blocked = False
        self._unsent = 0
        self._reader = None
        self._advance()

    def stopProducing(self) -> None:
        """Do nothing more, since the transport is closing."""
        self._hung_up = True
