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
_OPTIONS = {0, 1, 8, 10, 14}  # Search, Present, Sort, Extended Services and named result sets.
_SORT = 8


class TargetError(UpstreamError):
    """The other server could not be reached, or did not do as asked."""


class TargetDiagnostic(TargetError):
    def __init__(self, condition: int, addinfo: str) -> None:
        super().__init__(f"diagnostic {condition}: {addinfo}" if addinfo else f"diagnostic {condition}")
        self.condition = condition
        self.addinfo = addinfo


def diagnostic(record: Choice) -> TargetDiagnostic:
    """From a DiagRec, in either form."""
    form, value = record
    if form == "externallyDefined":
        with suppress(ber.ProtocolError, KeyError, IndexError):
            form, value = codec.decode("DiagnosticFormat", codec.contents(value))[0]["diagnostic"]
    if form not in ("defaultFormat", "defaultDiagRec") or not 0 <= value["condition"] < 10**6:
        return TargetDiagnostic(100, "a diagnostic in an unknown form")
    return TargetDiagnostic(value["condition"], codec.text(value.get("addinfo", ("", b""))[1])[:300])


def time_left(deadline: float) -> float:
    if (left := deadline - time.monotonic()) <= 0:
        raise TimeoutError("timed out")
    return left


def connect(host: str, port: int, deadline: float, tls: ssl.SSLContext | None) -> socket.socket:
    try:
        link = socket.create_connection((host, port), time_left(deadline))
        link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return tls.wrap_socket(link, server_hostname=host) if tls else link
    except (OSError, ValueError) as error:
        raise TargetError(f"cannot connect: {getattr(error, 'strerror', None) or error}") from None


class Origin:
    """Every step must be over by `deadline`, on the monotonic clock, which the caller may move."""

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
        return _SORT in codec.bits_set(self.init["options"])

    def ask(self, service: str, request: Value) -> Value:
        """`service` is a PDU's name without "Request"."""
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
            raise TargetError(
                f"the target sent {name} {codec.text(response.get('diagnosticInformation', b''))[:200]}".strip()
            )
        result: Value = response
        return result

    def initialise(self, user: str = "", password: str = "") -> None:
        request = {
            "protocolVersion": codec.bits({0, 1, 2}, 8),
            "options": codec.bits(_OPTIONS, 16),
            "preferredMessageSize": _PDU_BYTES,
            "exceptionalRecordSize": _PDU_BYTES,
            "implementationName": b"z3950d",
            "implementationVersion": __version__.encode(),
        }
        if user:
            request["idAuthentication"] = codec.encode(
                "IdAuthentication", ("idPass", {"userId": user.encode(), "password": password.encode()})
            )
        self.init = self.ask("init", request)
        if not self.init["result"]:
            reason = ""
            with suppress(ber.ProtocolError, KeyError, IndexError):
                information = codec.decode(
                    "OtherInformation", codec.contents(self.init["userInformationField"])
                )
                reason = (
                    f": {diagnostic(('externallyDefined', codec.externals_in(information, oids.DIAG_1)[0]))}"
                )
            raise TargetError(f"Init was refused{reason}")

    def close(self) -> None:
        with suppress(OSError):
            self._socket.setblocking(False)
            self._socket.send(codec.encode("PDU", ("close", {"closeReason": 0})))
        self._socket.close()
