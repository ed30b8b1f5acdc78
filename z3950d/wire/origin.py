"""The client's side of a Z39.50 association, over a blocking socket."""

import socket
import ssl
import time
from collections import deque
from contextlib import suppress
from types import TracebackType
from typing import Self

from z3950d import __version__
from z3950d.model import limits
from z3950d.model.errors import UpstreamError
from z3950d.wire import ber, codec, oids
from z3950d.wire.codec import Choice, Value

#: The most that a target may send in one PDU.
_PDU_BYTES = 16 * limits.MIB
# The bits of Init's options.
_SEARCH, _PRESENT, _SORT, _EXTENDED_SERVICES, _NAMED_RESULT_SETS, _NEGOTIATION = 0, 1, 8, 10, 14, 17
_OPTIONS = {_SEARCH, _PRESENT, _SORT, _EXTENDED_SERVICES, _NAMED_RESULT_SETS}
#: bib-1's condition for an error that it has no number for.
_UNSPECIFIED = 100


class TargetError(UpstreamError):
    """The other server could not be reached, or did not do as asked."""


class TargetDiagnostic(TargetError):
    """The target has refused a request with a bib-1 diagnostic."""

    def __init__(self, condition: int, addinfo: str) -> None:
        super().__init__(f"diagnostic {condition}: {addinfo}" if addinfo else f"diagnostic {condition}")
        self.condition = condition
        self.addinfo = addinfo


def diagnostic(record: Choice) -> TargetDiagnostic:
    """Return the error for a DiagRec, in either form."""
    form, value = record
    if form == "externallyDefined":
        with suppress(ber.ProtocolError, KeyError, IndexError):
            form, value = codec.decode("DiagnosticFormat", codec.contents(value))[0]["diagnostic"]
    if form not in ("defaultFormat", "defaultDiagRec") or not 0 <= value["condition"] < 10**6:
        return TargetDiagnostic(_UNSPECIFIED, "a diagnostic in an unknown form")
    _, addinfo = value.get("addinfo", ("", b""))
    return TargetDiagnostic(value["condition"], codec.text(addinfo)[:300])


def _refusal_reason(init_response: Value) -> TargetDiagnostic | None:
    """Return the diagnostic of a refused Init, if it is where the implementers' agreement puts it."""
    with suppress(ber.ProtocolError, KeyError, IndexError):
        information = codec.decode("OtherInformation", codec.contents(init_response["userInformationField"]))
        return diagnostic(("externallyDefined", codec.externals_in(information, oids.DIAG_1)[0]))
    return None


def time_left(deadline: float) -> float:
    """Return the seconds until a deadline on the monotonic clock, or raise TimeoutError if it has come."""
    if (left := deadline - time.monotonic()) <= 0:
        raise TimeoutError("timed out")
    return left


def connect(host: str, port: int, deadline: float, tls: ssl.SSLContext | None) -> socket.socket:
    """Open a TCP connection, with TLS if a context is given."""
    try:
        link = socket.create_connection((host, port), time_left(deadline))
        link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return tls.wrap_socket(link, server_hostname=host) if tls else link
    except (OSError, ValueError) as error:
        raise TargetError(f"cannot connect: {getattr(error, 'strerror', None) or error}") from None


class Origin:
    """One association with a target.

    Every step must be over by `deadline`, on the monotonic clock, which the caller may move.
    """

    def __init__(self, host: str, port: int, deadline: float, tls: ssl.SSLContext | None = None) -> None:
        self.deadline = deadline
        self.init: Value = {}
        self._framer = ber.Framer(_PDU_BYTES + limits.MIB)
        self._pdus: deque[bytes] = deque()
        self._socket = connect(host, port, deadline, tls)

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.close()

    @property
    def can_sort(self) -> bool:
        """Whether the target granted Sort at Init."""
        return _SORT in codec.bits_set(self.init["options"])

    def ask(self, service: str, request: Value) -> Value:
        """Send a request and return its response.

        `service` is a PDU's name without "Request".
        """
        try:
            self._socket.settimeout(time_left(self.deadline))
            self._socket.sendall(codec.encode("PDU", (f"{service}Request", request)))
            while not self._pdus:
                self._socket.settimeout(time_left(self.deadline))
                if not (data := self._socket.recv(1 << 18)):
                    raise TargetError("the target hung up")
                self._pdus.extend(self._framer.feed(data))
            name, response = codec.decode("PDU", self._pdus.popleft())
        except OSError as error:
            raise TargetError(error.strerror or "timed out") from None
        except ber.ProtocolError as error:
            raise TargetError(f"unreadable reply: {error}") from None
        if name != f"{service}Response":
            information = codec.text(response.get("diagnosticInformation", b""))[:200]
            raise TargetError(f"the target sent {name} {information}".strip())
        result: Value = response
        return result

    def initialise(self, user: str = "", password: str = "", *, in_utf_8: bool = False) -> None:
        """Send Init, with a login if a user is named, and raise TargetError if it is refused.

        `in_utf_8` proposes that character set for terms. Zebra otherwise takes them for Latin-1.
        """
        request: Value = {
            "protocolVersion": codec.bits({0, 1, 2}, 8),
            "options": codec.bits(_OPTIONS | {_NEGOTIATION}, 24) if in_utf_8 else codec.bits(_OPTIONS, 16),
            "preferredMessageSize": _PDU_BYTES,
            "exceptionalRecordSize": _PDU_BYTES,
            "implementationName": b"z3950d",
            "implementationVersion": __version__.encode(),
        }
        if in_utf_8:
            proposal = "proposal", {"proposedCharSets": [("iso10646", {"encodingLevel": oids.UTF_8})]}
            request["otherInfo"] = codec.other_info(
                codec.external(oids.NEGOTIATION_3, "CharSetAndLanguageNegotiation", proposal)
            )
        if user:
            login = {"userId": user.encode(), "password": password.encode()}
            request["idAuthentication"] = codec.encode("IdAuthentication", ("idPass", login))
        self.init = self.ask("init", request)
        if not self.init["result"]:
            reason = _refusal_reason(self.init)
            raise TargetError(f"Init was refused: {reason}" if reason else "Init was refused")

    def close(self) -> None:
        """Send Close if that takes no waiting, and hang up."""
        with suppress(OSError):
            self._socket.setblocking(False)
            self._socket.send(codec.encode("PDU", ("close", {"closeReason": 0})))
        self._socket.close()
