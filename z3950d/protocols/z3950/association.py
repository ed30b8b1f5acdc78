"""One association, with no I/O: bytes in, operations to run, PDUs out.

The caller gives `receive` whatever arrives and sends whatever that returns. It then takes operations from
`next_operation` one at a time, calls `run` on any thread, and sends what `finish` returns. It hangs up once
the state is CLOSED.
"""

import logging
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, IntEnum
from typing import NamedTuple

from z3950d.app import Site
from z3950d.model.budget import Budget
from z3950d.model.errors import Error
from z3950d.protocols.z3950 import delete, extended, init, present, resources, scan, search, sort
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, as_diagnostic
from z3950d.protocols.z3950.init import Option
from z3950d.protocols.z3950.session import NamedResultSets, OperationStats, Session
from z3950d.wire import ber, codec
from z3950d.wire.codec import Value

log = logging.getLogger(__name__)


class AssociationState(Enum):
    OPENING = "opening"
    OPEN = "open"
    CLOSED = "closed"


class CloseReason(IntEnum):
    FINISHED = 0
    SHUTDOWN = 1
    SYSTEM_PROBLEM = 2
    RESOURCES = 4
    SECURITY_VIOLATION = 5
    PROTOCOL_ERROR = 6
    LACK_OF_ACTIVITY = 7


class Service(NamedTuple):
    response: str
    answer: Callable[[Session, Value], Value]
    #: The response that reports an error which `answer` raised.
    refusal: Callable[[Session, Value, Error], Value]
    #: The Init options that this service makes true.
    options: tuple[Option, ...] = ()


def _initialise(session: Session, request: Value) -> Value:
    return init.answer(session, request, OPTIONS)


#: What the origin may ask in each state, besides Close. Anything else is a protocol error.
SERVICES: dict[AssociationState, dict[str, Service]] = {
    AssociationState.OPENING: {
        "initRequest": Service("initResponse", _initialise, init.refusal, (Option.NEGOTIATION,))
    },
    AssociationState.OPEN: {
        "searchRequest": Service(
            "searchResponse",
            search.answer,
            search.refusal,
            (Option.SEARCH, Option.NAMED_RESULT_SETS, Option.TYPE_104),
        ),
        "presentRequest": Service(
            "presentResponse", present.answer, present.refusal, (Option.PRESENT, Option.STRING_SCHEMA)
        ),
        "deleteResultSetRequest": Service(
            "deleteResultSetResponse", delete.answer, delete.refusal, (Option.DELETE,)
        ),
        "scanRequest": Service("scanResponse", scan.answer, scan.refusal, (Option.SCAN,)),
        "sortRequest": Service("sortResponse", sort.answer, sort.refusal, (Option.SORT, Option.RESULT_COUNT)),
        "resourceReportRequest": Service(
            "resourceReportResponse",
            resources.answer,
            resources.refusal,
            (Option.RESOURCE_REPORT, *resources.TRIGGER_OPTIONS),
        ),
        "extendedServicesRequest": Service(
            "extendedServicesResponse", extended.answer, extended.refusal, (Option.EXTENDED_SERVICES,)
        ),
    },
}
OPTIONS = frozenset(
    option for services in SERVICES.values() for service in services.values() for option in service.options
)

#: These concern the operation in hand, so they cannot wait behind it: triggerResourceControlRequest and
#: resourceControlResponse.
_URGENT_TAGS = (32, 31)
_URGENT_BYTES = 4096


def _close(reason: CloseReason, message: str = "", reference: bytes | None = None) -> bytes:
    close: Value = {"closeReason": int(reason)}
    if message:
        close["diagnosticInformation"] = message.encode("ascii", "replace")
    if reference is not None:
        close["referenceId"] = reference
    return codec.encode("PDU", ("close", close))


@dataclass
class Operation:
    session: Session
    state: AssociationState
    pdu: bytes
    usage: OperationStats
    name: str = "unreadable"
    #: A diagnostic or the like, for the log.
    problem: str = ""
    reply: bytes = b""

    def run(self) -> None:
        """The slow part. It leaves its reply, and the state that follows, in the operation."""
        session = self.session
        session.usage = self.usage
        try:
            self.name, request = codec.decode("PDU", self.pdu)
            self.usage.reference = request.get("referenceId")
            if self.name == "close":
                self.state, self.reply = (
                    AssociationState.CLOSED,
                    _close(CloseReason.FINISHED, "", self.usage.reference),
                )
            elif service := SERVICES[self.state].get(self.name):
                self._serve(service, request)
            else:
                raise ber.ProtocolError(
                    f"{self.name} is not allowed {'before' if self.state is AssociationState.OPENING else 'after'} Init"
                )
        except ber.ProtocolError as error:
            self.state, self.problem = AssociationState.CLOSED, f"protocol error: {error}"
            self.reply = _close(CloseReason.PROTOCOL_ERROR, str(error), self.usage.reference)
        self.usage.seconds = self.usage.budget.elapsed
        if self.name != "resourceReportRequest":
            session.last_usage = self.usage

    def _serve(self, service: Service, request: Value) -> None:
        try:
            response = service.answer(self.session, request)
        except Exception as error:  # A fault of ours costs one operation, and not the association.
            if not isinstance(error, Error):
                log.exception("A %s failed", self.name)
            diagnostic = (
                as_diagnostic(error)
                if isinstance(error, Error)
                else Bib1Diagnostic(1, "see the server's log")
            )
            response, self.problem = service.refusal(self.session, request, diagnostic), str(diagnostic)
        if self.usage.reference is not None:
            response["referenceId"] = self.usage.reference
        if self.state is AssociationState.OPENING:
            self.state = AssociationState.OPEN if response["result"] else AssociationState.CLOSED
        self.reply = codec.encode("PDU", (service.response, response))


class Association:
    def __init__(self, site: Site, peer: str = "") -> None:
        self._limits = site.settings.limits
        self.session = Session(site, peer, NamedResultSets(self._limits.result_sets))
        self.state = AssociationState.OPENING
        self.active: Operation | None = None
        self._framer = ber.Framer(self._limits.pdu_bytes)
        self._waiting: deque[tuple[bytes, OperationStats]] = deque()
        self._failure: str | None = None

    @property
    def backlog(self) -> int:
        """How many requests have arrived and not been started."""
        return len(self._waiting)

    @property
    def mid_request(self) -> bool:
        return self._framer.partial

    def receive(self, data: bytes) -> bytes:
        if self.state is AssociationState.CLOSED or self._failure:
            return b""
        replies = []
        try:
            for pdu in self._framer.feed(data):
                opened = self.state is AssociationState.OPEN or self.active or self._waiting
                if opened and ber.context_tag(pdu) in _URGENT_TAGS and len(pdu) <= _URGENT_BYTES:
                    replies.append(self._interrupt(*codec.decode("PDU", pdu)))
                else:
                    self._waiting.append((pdu, OperationStats(budget=Budget(self._limits.search_seconds))))
        except ber.ProtocolError as error:
            self._failure = str(error)
        return b"".join(replies) + self._fail_when_done()

    def _interrupt(self, name: str, request: Value) -> bytes:
        usage = self._waiting[-1][1] if self._waiting else self.active.usage if self.active else None
        control = resources.interrupt(self.session, name, request, usage)
        return (
            codec.encode("PDU", ("resourceControlRequest", control))
            if control and self.state is AssociationState.OPEN
            else b""
        )

    def _fail_when_done(self) -> bytes:
        """Requests that came before the bad bytes are answered first."""
        if self._failure and not self.active and not self._waiting:
            return self.close(CloseReason.PROTOCOL_ERROR, self._failure)
        return b""

    def next_operation(self) -> Operation | None:
        if self.active or not self._waiting or self.state is AssociationState.CLOSED:
            return None
        pdu, usage = self._waiting.popleft()
        usage.budget.restart()
        self.active = Operation(self.session, self.state, pdu, usage)
        return self.active

    def finish(self) -> bytes:
        operation, self.active = self.active, None
        if not operation or self.state is AssociationState.CLOSED:
            return b""
        self.state = operation.state
        return operation.reply + self._fail_when_done()

    def close(self, reason: CloseReason, message: str = "") -> bytes:
        """End the association from our side. Version 2 has no Close, but an origin that gets one does no worse
        than with a bare hang-up, and most can show its message."""
        if self.state is AssociationState.CLOSED:
            return b""
        self.state = AssociationState.CLOSED
        if self.active:
            self.active.usage.budget.cancel()
        return _close(reason, message)
