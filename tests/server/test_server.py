"""A real server on a real socket."""

import os
import select
import shutil
import signal
import socket
import ssl
import time
from contextlib import ExitStack, suppress

import psutil
import pytest
import requests

from tests.commands import run, serving
from tests.support import (
    condition,
    eventually,
    fgdc,
    init_request,
    joined,
    pdus,
    search_request,
    term,
    write_files,
    yaz_client,
)
from z3950d.wire import codec
from z3950d.wire.origin import Origin

INIT = codec.encode("PDU", ("initRequest", init_request(size=1 << 24)))
#: Takes minutes on the `heavy` records, unless it is stopped.
COSTLY = joined(
    "prox",
    term("a"),
    term("*b", "5=105"),
    {"distance": 0, "ordered": True, "relationType": 3, "proximityUnitCode": ("known", 2)},
)
for _ in range(8):
    COSTLY = joined("or", COSTLY, COSTLY)


def connect(server):
    return socket.create_connection(("127.0.0.1", server.port), 30)


def until_closed(connection):
    return b"".join(iter(lambda: connection.recv(1 << 16), b""))


def origin_to(server, tls=None):
    origin = Origin("127.0.0.1", server.port, time.monotonic() + 60, tls)
    origin.initialise()
    return origin


def hits(server, word):
    with origin_to(server) as origin:
        return origin.ask("search", search_request(term(word)))["resultCount"]


@pytest.fixture
def start(own_data, tmp_path):
    with ExitStack() as stack:

        def started(configuration="", *arguments, data=own_data):
            (tmp_path / "z.toml").write_text(configuration)
            return stack.enter_context(serving("--data", data, "--config", tmp_path / "z.toml", *arguments))

        yield started


@pytest.fixture(scope="module")
def heavy(example_data, tmp_path_factory):
    """A data folder with the examples and a hundred long records."""
    folder = tmp_path_factory.mktemp("heavy")
    data = shutil.copytree(example_data, folder / "data")
    records = {f"heavy{number}": fgdc(abstract="a b " * 5000) for number in range(100)}
    run("load", write_files(folder / "records", records), "--data", data)
    return data


def test_the_protocol_is_told_from_the_first_bytes_however_they_come(server):
    for request, check in (
        (INIT, lambda reply: pdus(reply)[0][1]["result"]),
        (b"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\n", lambda reply: reply.endswith(b"ok\n")),
    ):
        with connect(server) as connection:
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            for byte in request:
                connection.sendall(bytes([byte]))
                time.sleep(0.002)
            connection.shutdown(socket.SHUT_WR)
            assert check(until_closed(connection))


@pytest.mark.parametrize(
    "data", [b"GARBAGE\r\n", bytes.fromhex("b4847fffffff"), b"\xff" * 300_000], ids=["text", "2 GB", "flood"]
)
def test_rubbish_gets_a_close_and_others_go_on(server, data):
    with origin_to(server) as other, connect(server) as connection:
        connection.sendall(data)
        assert [(name, close["closeReason"]) for name, close in pdus(until_closed(connection))] == [
            ("close", 6)
        ]
        assert other.ask("search", search_request(term("flood")))["resultCount"] == 4


@pytest.mark.parametrize(
    ("request_", "statuses"),
    [
        (
            b"GET /healthz HTTP/1.1\r\nHost: x\r\n\r\nHEAD /nothing/here HTTP/1.1\r\nHost: x\r\n\r\nPUT / HTTP/1.0\r\n\r\n",
            [200, 404, 405],
        ),
        (b"GET / NONSENSE\r\n\r\n", [400]),
        (b"POST /Default HTTP/1.1\r\nHost: x\r\nContent-Length: 99999999999\r\n\r\n", [413]),
        (b"GET /" + b"a" * 900_000, [431]),
    ],
    ids=["pipelined", "not HTTP", "body", "head"],
)
def test_http_framing(server, request_, statuses):
    with connect(server) as connection:
        connection.sendall(request_)
        assert [int(part[:3]) for part in until_closed(connection).split(b"HTTP/1.1 ")[1:]] == statuses


def test_each_request_is_one_line_of_the_log_and_is_counted(server):
    with origin_to(server) as origin:
        origin.ask("search", search_request(term("x"), databases=["forged\nline\x1b[2J"]))
    eventually(lambda: r"forged\nline\x1b[2J [diagnostic 235" in server.log.read_text())
    metrics = requests.get(f"{server.url}/metrics").text
    assert (
        'z3950d_requests_total{door="z3950",operation="search",outcome="refused"}' in metrics
        and 'z3950d_records{database="Default"} 32' in metrics
    )


def test_a_running_server_sees_a_load(start, own_data, tmp_path):
    server = start()
    assert hits(server, "atlantis") == 0
    run("load", write_files(tmp_path / "new", {"a": fgdc("Atlantis")}), "--data", own_data)
    assert hits(server, "atlantis") == 1


def test_idle_and_trickling_clients_are_closed(start):
    server = start("[limits]\nidle_seconds = 0.5\nrequest_seconds = 0.5")
    with connect(server) as idle, connect(server) as trickling, connect(server) as silent:
        idle.sendall(INIT)
        trickling.sendall(b"\xb4\x83\x01\x00\x00")
        trickling.setblocking(False)
        eventually(lambda: trickling.send(b"\0") and select.select([trickling], [], [], 0)[0])
        assert (
            pdus(trickling.recv(999))[0][1]["closeReason"]
            == pdus(until_closed(idle))[1][1]["closeReason"]
            == 7
        )
        with suppress(ConnectionResetError):
            assert until_closed(silent) == b""


def test_connections_are_limited(start):
    server = start("[limits]\nconnections = 2")
    with origin_to(server), origin_to(server), connect(server) as third:
        third.sendall(INIT)
        assert pdus(until_closed(third))[0][1]["closeReason"] == 4
        assert requests.get(server.url).status_code == 503
    eventually(lambda: requests.get(server.url).ok)


def test_a_client_that_never_reads_is_not_answered_further(start, heavy):
    server = start(data=heavy)
    search = codec.encode(
        "PDU", ("searchRequest", search_request(term("a b"), smallSetUpperBound=100))
    )  # 2 MB in reply.
    with connect(server) as deaf:
        deaf.sendall(INIT + search * 30)
        for _ in range(20):
            assert hits(server, "flood") == 4
        assert server.log.read_text().count("records=100") < 20
        deaf.shutdown(socket.SHUT_WR)
        assert len(pdus(until_closed(deaf))) == 31


def test_a_costly_search_has_a_deadline(start, heavy):
    with origin_to(start("[limits]\nsearch_seconds = 0.3", data=heavy)) as origin:
        assert condition(origin.ask("search", search_request(COSTLY))) == 31


def test_others_are_served_during_a_costly_search_which_cancel_stops(start, heavy):
    server = start("[limits]\nsearch_seconds = 600", data=heavy)
    with connect(server) as slow:
        slow.sendall(INIT + codec.encode("PDU", ("searchRequest", search_request(COSTLY))))
        assert pdus(slow.recv(999))[0][0] == "initResponse" and hits(server, "flood") == 4
        slow.sendall(codec.encode("PDU", ("triggerResourceControlRequest", {"requestedAction": 3})))
        assert pdus(slow.recv(999))[0][1]["records"][1]["addinfo"][1] == b"cancelled"


@pytest.mark.parametrize("workers", [1, 2])
def test_sigterm_finishes_requests_and_sends_close(start, heavy, workers):
    server = start("[limits]\nsearch_seconds = 0.8", "--workers", workers, data=heavy)
    with connect(server) as busy:
        busy.sendall(INIT + codec.encode("PDU", ("searchRequest", search_request(COSTLY))))
        busy.recv(999)
        server.process.terminate()
        (first, _), (second, close) = pdus(until_closed(busy))
    assert (first, second, close["closeReason"], server.process.wait(30)) == ("searchResponse", "close", 1, 0)


def test_workers_share_a_port_and_result_sets_and_are_replaced(start):
    server = start("", "--workers", 2)
    found = requests.get(f"{server.url}/Default?query=flood&resultSetTTL=60").text
    query = {"query": f"cql.resultSetId = {found.split('resultSetId>')[1][:24]}"}
    assert all("numberOfRecords>4<" in requests.get(f"{server.url}/Default", query).text for _ in range(20))
    eventually(
        lambda: (
            'door="sru",operation="searchRetrieve",outcome="ok"} 21'
            in requests.get(f"{server.url}/metrics").text
        )
    )
    workers = [
        child
        for child in psutil.Process(server.process.pid).children()
        if "spawn_main" in " ".join(child.cmdline())
    ]
    assert len(workers) == 2
    os.kill(workers[0].pid, signal.SIGKILL)
    eventually(lambda: "starting another" in server.log.read_text())
    assert [hits(server, "flood") for _ in range(10)] == [4] * 10


def test_tls_on_the_same_port(start, tmp_path, certificate):
    shutil.copytree(certificate, tmp_path, dirs_exist_ok=True)
    server = start('[server]\ntls_certificate = "cert.pem"\ntls_key = "key.pem"\ntls_only = true')
    with origin_to(server, ssl.create_default_context(cafile=tmp_path / "cert.pem")) as origin:
        assert origin.ask("search", search_request(term("flood")))["resultCount"] == 4
    assert (
        f"https://{server.address}/Default"
        in requests.get(f"https://{server.address}/", verify=str(tmp_path / "cert.pem")).text
    )
    assert requests.get(server.url).status_code == 403
    assert "Number of hits: 4" in yaz_client(f"open ssl:{server.address}", "find flood")
