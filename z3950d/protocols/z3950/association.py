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
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, as_diagnostic
from z3950d.protocols.z3950.init import Option
from z3950d.protocols.z3950.session import NamedResultSets, OperationStats, Session
from z3950d.wire import ber, codec
from z3950d.wire.codec import Value
from z3950d.wire.requests import decode_request
from z3950d.wire.responses import encode_response

log = logging.getLogger(__name__)


class AssociationState(Enum):
    """Where an association stands: before Init has been accepted, after it, or ended."""

    OPENING = "opening"
    OPEN = "open"
    CLOSED = "closed"


class CloseReason(IntEnum):
    """The values of a Close PDU's closeReason that the target sends."""

    FINISHED = 0
    SHUTDOWN = 1
    SYSTEM_PROBLEM = 2
    RESOURCES = 4
    SECURITY_VIOLATION = 5
    PROTOCOL_ERROR = 6
    LACK_OF_ACTIVITY = 7


class Service(NamedTuple):
    """How the target answers one kind of request."""

    #: The name of the PDU that answers it.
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
    """Return an encoded Close PDU."""
    close: Value = {"closeReason": int(reason)}
    if message:
        close["diagnosticInformation"] = message.encode("ascii", "replace")
    if reference is not None:
        close["referenceId"] = reference
    return codec.encode("PDU", ("close", close))


@dataclass
class Operation:
    """One request, from its bytes to its reply."""

    session: Session
    state: AssociationState
    pdu: bytes
    stats: OperationStats
    name: str = "unreadable"
    #: A diagnostic or the like, for the log.
    problem: str = ""
    reply: bytes = b""

    def run(self) -> None:
        """Decode the request and answer it, leaving the reply and the next state in the operation.

        This is the slow part, and may run on any thread.
        """
        session = self.session
        session.stats = self.stats
        try:
            self.name, request = decode_request(self.pdu)
            self.stats.reference = request.get("referenceId")
            if self.name == "close":
                self.state = AssociationState.CLOSED
                self.reply = _close(CloseReason.FINISHED, "", self.stats.reference)
            elif service := SERVICES[self.state].get(self.name):
                self._serve(service, request)
            else:
                when = "before" if self.state is AssociationState.OPENING else "after"
                raise ber.ProtocolError(f"{self.name} is not allowed {when} Init")
        except ber.ProtocolError as error:
            self.state = AssociationState.CLOSED
            self.problem = f"protocol error: {error}"
            self.reply = _close(CloseReason.PROTOCOL_ERROR, str(error), self.stats.reference)
        self.stats.seconds = self.stats.budget.elapsed
        if self.name != "resourceReportRequest":  # A second report tells of the same operation as the first.
            session.last_stats = self.stats

    def _serve(self, service: Service, request: Value) -> None:
        try:
            response = service.answer(self.session, request)
        except Exception as error:  # A fault of ours costs one operation, and not the association.
            if isinstance(error, Error):
                diagnostic = as_diagnostic(error)
            else:
                log.exception("A %s failed", self.name)
                diagnostic = Bib1Diagnostic(Condition.PERMANENT_SYSTEM_ERROR, "see the server's log")
            response = service.refusal(self.session, request, diagnostic)
            self.problem = str(diagnostic)
        if self.stats.reference is not None:
            response["referenceId"] = self.stats.reference
        if self.state is AssociationState.OPENING:
            self.state = AssociationState.OPEN if response["result"] else AssociationState.CLOSED
        self.reply = encode_response(service.response, response)


class Association:
    """The target's side of one association: the requests that wait, and the one in hand."""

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
        """The number of requests that have arrived and not been started."""
        return len(self._waiting)

    @property
    def mid_request(self) -> bool:
        """Whether part of a PDU has arrived, and the rest has not."""
        return self._framer.partial

    def receive(self, data: bytes) -> bytes:
        """Take bytes from the origin, and return whatever must be sent at once."""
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
        """Act on an urgent PDU, which concerns the request that came last before it."""
        latest = None
        if self._waiting:
            _, latest = self._waiting[-1]
        elif self.active:
            latest = self.active.stats
        control = resources.interrupt(self.session, name, request, latest)
        if control and self.state is AssociationState.OPEN:
            return codec.encode("PDU", ("resourceControlRequest", control))
        return b""

    def _fail_when_done(self) -> bytes:
        """Return the Close for a protocol error, if one is due.

        Requests that came before the bad bytes are answered first.
        """
        if self._failure and not self.active and not self._waiting:
            return self.close(CloseReason.PROTOCOL_ERROR, self._failure)
        return b""

    def next_operation(self) -> Operation | None:
        """Start the next request, or return None if none waits or one is still in hand."""
        if self.active or not self._waiting or self.state is AssociationState.CLOSED:
            return None
        pdu, stats = self._waiting.popleft()
        stats.budget.restart()
        self.active = Operation(self.session, self.state, pdu, stats)
        return self.active

    def finish(self) -> bytes:
        """End the operation in hand, and return its reply."""
        operation, self.active = self.active, None
        if not operation or self.state is AssociationState.CLOSED:
            return b""
        self.state = operation.state
        return operation.reply + self._fail_when_done()

    def close(self, reason: CloseReason, message: str = "") -> bytes:
        """End the association from our side, and return the Close to send.

        Version 2 has no Close, but an origin that gets one does no worse than with a bare hang-up, and most can
        show its message.
        """
        if self.state is AssociationState.CLOSED:
            return b""
        self.state = AssociationState.CLOSED
        if self.active:
            self.active.stats.budget.cancel()
        return _close(reason, message)
