"""The origin, against a socket whose replies are scripted."""

import socket
import time
from types import SimpleNamespace

import pytest

from tests.support import pdus
from z3950d import __version__
from z3950d.wire import codec, oids
from z3950d.wire.origin import Origin, TargetError, diagnostic, time_left

NOW = 100.0


class ScriptedSocket:
    def __init__(self):
        self.replies, self.calls, self.sent = [], [], b""

    def __getattr__(self, name):
        return lambda *arguments: self.calls.append((name, *arguments))

    def sendall(self, data):
        self.sent += data

    send = sendall

    def recv(self, size):
        reply = self.replies.pop(0)
        if isinstance(reply, Exception):
            raise reply
        return reply


@pytest.fixture
def link(monkeypatch):
    link = ScriptedSocket()

    def connect(address, timeout):
        link.calls.append(("connect", address, timeout))
        return link

    monkeypatch.setattr(socket, "create_connection", connect)
    monkeypatch.setattr(time, "monotonic", lambda: NOW)
    return link


def opened(tls=None):
    return Origin("127.0.0.1", 2100, NOW + 5, tls)


def init_response(result=True, options=(), **fields):
    response = {
        "protocolVersion": codec.bits({2}, 8),
        "options": codec.bits(set(options), 16),
        "preferredMessageSize": 1,
        "exceptionalRecordSize": 1,
        "result": result,
    }
    return codec.encode("PDU", ("initResponse", response | fields))


def default(condition, addinfo=b"why"):
    return {
        "diagnosticSetId": oids.BIB_1_DIAGNOSTICS,
        "condition": condition,
        "addinfo": ("v2Addinfo", addinfo),
    }


def diag_1(*entries):
    return codec.external(oids.DIAG_1, "DiagnosticFormat", list(entries))


def test_an_association_from_init_to_close(link):
    reply = init_response(options=[8])
    link.replies = [reply[:3], reply[3:]]
    with opened() as origin:
        origin.initialise("ann", "pw")
        assert origin.can_sort
    (name, init), close = pdus(link.sent)
    login = codec.decode("IdAuthentication", init.pop("idAuthentication"))
    assert (name, login) == ("initRequest", ("idPass", {"userId": b"ann", "password": b"pw"}))
    assert init == {
        "protocolVersion": (b"\xe0", 8),
        "options": (b"\xc0\xa2", 16),
        "preferredMessageSize": 1 << 24,
        "exceptionalRecordSize": 1 << 24,
        "implementationName": b"z3950d",
        "implementationVersion": __version__.encode(),
    }
    assert close == ("close", {"closeReason": 0})
    assert link.calls == [
        ("connect", ("127.0.0.1", 2100), 5),
        ("setsockopt", socket.IPPROTO_TCP, socket.TCP_NODELAY, 1),
        *[("settimeout", 5)] * 3,
        ("setblocking", False),
        ("close",),
    ]


def test_an_anonymous_init_over_tls(link):
    secured = ScriptedSocket()
    secured.replies = [init_response(options=[7, 9])]
    origin = opened(
        SimpleNamespace(wrap_socket=lambda plain, server_hostname: {"127.0.0.1": secured}[server_hostname])
    )
    origin.initialise()
    assert not origin.can_sort and link.sent == b"" and "idAuthentication" not in pdus(secured.sent)[0][1]


REASON = codec.external(
    oids.USER_INFO_1,
    "OtherInformation",
    codec.other_info(diag_1({"diagnostic": ("defaultDiagRec", default(1011))})),
)


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (b"", "the target hung up"),
        (TimeoutError(), "timed out"),
        (ConnectionResetError(104, "Connection reset"), "Connection reset"),
        (b"HTTP", "unreadable reply: these bytes are not a Z39.50 PDU"),
        (b"\xb5\x84\x7f\0\0\0", "unreadable reply: the PDU is larger than the limit of 17825792 bytes"),
        (codec.encode("PDU", ("close", {"closeReason": 1})), "the target sent close"),
        (
            codec.encode("PDU", ("close", {"closeReason": 1, "diagnosticInformation": b"x" * 201})),
            "the target sent close " + "x" * 200,
        ),
        (init_response(False), "Init was refused"),
        (init_response(False, userInformationField=codec.octets("1.2.3", b"?")), "Init was refused"),
        (init_response(False, userInformationField=REASON), "Init was refused: diagnostic 1011: why"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "",
)
def test_a_failure_is_put_in_words(link, reply, message):
    link.replies = [reply]
    with pytest.raises(TargetError) as caught:
        opened().initialise()
    assert str(caught.value) == message


@pytest.mark.parametrize("error", [ConnectionRefusedError(111, "no good"), ValueError("no good")])
def test_a_failure_to_connect(link, monkeypatch, error):
    def connect(*arguments):
        raise error

    monkeypatch.setattr(socket, "create_connection", connect)
    with pytest.raises(TargetError, match="^cannot connect: no good$"):
        opened()


def test_no_time_is_left_at_the_deadline(link):
    assert time_left(NOW + 0.5) == 0.5
    with pytest.raises(TimeoutError):
        time_left(NOW)


UNKNOWN = 100, "a diagnostic in an unknown form"


@pytest.mark.parametrize(
    ("record", "read"),
    [
        (("defaultFormat", default(0, b"x" * 301)), (0, "x" * 300)),
        (("defaultFormat", default(999_999)), (999_999, "why")),
        (("defaultFormat", default(1_000_000)), UNKNOWN),
        (("defaultFormat", default(-1)), UNKNOWN),
        (("externallyDefined", diag_1({"diagnostic": ("defaultDiagRec", default(2))})), (2, "why")),
        (("externallyDefined", diag_1({})), UNKNOWN),
        (("externallyDefined", diag_1()), UNKNOWN),
        (("externallyDefined", codec.octets("1.2.3", b"?")), UNKNOWN),
    ],
)
def test_a_targets_diagnostic_in_each_form(record, read):
    found = diagnostic(record)
    assert (found.condition, found.addinfo) == read


def test_a_diagnostic_may_lack_addinfo():
    assert str(diagnostic(("defaultFormat", {"condition": 2}))) == "diagnostic 2"
