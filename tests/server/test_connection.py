"""Connections and the listener, in memory."""

import logging
import math
from unittest.mock import Mock

import pytest
from twisted.internet.address import IPv6Address

from tests.server.in_memory import GET, INIT, close_reason, dropped, sample, statuses
from tests.support import pdus, search_request, term
from z3950d.model.limits import MIB
from z3950d.model.settings import LimitSettings, ServerSettings
from z3950d.server import listener
from z3950d.wire import codec

SEARCH = codec.encode("PDU", ("searchRequest", search_request(term("peat"))))


@pytest.fixture
def server(memory_server):
    return memory_server()


def lasts(server, client, seconds):
    """Wait, check that the client is left alone for just this long, and return what has become of it."""
    before = client.state
    server.wait(seconds)
    assert client.state == before
    server.wait(0.125)
    return client.state


def test_a_new_connection_writes_without_delay_and_in_large_pieces(server):
    client = server.connect()
    assert (client.no_delay, client.streaming, client.producer) == (True, True, client.connection)
    assert client.bufferSize == client.SEND_LIMIT == 512 * 1024


@pytest.mark.parametrize(
    "method", ["GET", "HEAD", "POST", "OPTIONS", "PUT", "DELETE", "PATCH", "CONNECT", "TRACE"]
)
def test_any_http_method_is_recognised_a_byte_at_a_time(server, method):
    client = server.connect()
    replies = [server.ask(client, bytes([byte])) for byte in method.encode() + GET[3:]]
    assert not any(replies[:-1]) and replies[-1].startswith(b"HTTP/1.1 ")


@pytest.mark.parametrize("data", [b"GETS", b"\x16\x03\x01\x00\x00"])
def test_anything_else_is_taken_for_z3950(server, data):
    client = server.connect()
    assert (close_reason(server.ask(client, data)), client.state, client.producer) == (6, "half", None)


def test_a_client_that_names_no_host_is_given_the_address_that_it_reached(server):
    request = b"GET / HTTP/1.0\r\n\r\n"
    assert b'"http://127.0.0.1:2100/Default"' in server.ask(server.connect(), request)
    assert b'"http://[::1]:210/Default"' in server.ask(
        server.connect(IPv6Address("TCP", "::1", 210)), request
    )


def test_a_client_that_says_nothing_is_dropped_unremarked(server):
    before = dropped("not reading"), dropped("idle"), dropped("None")
    assert lasts(server, server.connect(), 60) == "aborted"
    assert (dropped("not reading"), dropped("idle"), dropped("None")) == before


def test_an_idle_client_is_timed_from_its_last_request(server):
    client, before = server.connect(), dropped("idle")
    server.ask(client, INIT)
    server.wait(899)
    server.ask(client, SEARCH)
    assert lasts(server, client, 900) == "half"
    assert pdus(client.take()) == [
        ("close", {"closeReason": 7, "diagnosticInformation": b"idle for too long"})
    ]
    assert dropped("idle") == before + 1
    assert lasts(server, client, 60) == "aborted"


def test_a_request_is_timed_from_its_first_byte(server):
    client, before = server.connect(), dropped("slow request")
    server.wait(30)
    client.send(GET[:10])
    server.wait(40)
    client.send(GET[10:20])
    assert (lasts(server, client, 20), statuses(client.take())) == ("half", [408])
    assert dropped("slow request") == before + 1


def test_the_next_request_has_its_own_time(server):
    client = server.connect().send(INIT[:5])
    server.wait(50)
    server.ask(client, INIT[5:] + SEARCH[:5])
    assert lasts(server, client, 60) == "half"
    assert pdus(client.take()) == [
        ("close", {"closeReason": 7, "diagnosticInformation": b"the request took too long to arrive"})
    ]


def test_a_request_that_needs_no_job_does_not_use_up_the_time_of_the_next(server):
    cancel = codec.encode("PDU", ("triggerResourceControlRequest", {"requestedAction": 3}))
    client = server.connect()
    server.ask(client, INIT)
    client.send(cancel[:2]).send(cancel[2:])
    server.wait(100)
    assert lasts(server, client.send(SEARCH[:5]), 60) == "half"


def test_no_deadline_runs_while_a_request_is_being_answered(server):
    client = server.connect().send(GET)
    server.wait(10_000)
    server.work()
    assert (statuses(client.take()), client.state) == ([200], "open")


@pytest.mark.parametrize(("first", "more"), [(GET, [GET]), (INIT, [SEARCH, SEARCH])], ids=["http", "z3950"])
def test_reading_stops_while_requests_wait_their_turn(server, first, more):
    client = server.connect().send(first)
    for request in more:
        assert client.producerState == "producing"
        client.send(request)
    assert (client.producerState, len(server.jobs)) == ("paused", 1)
    server.work()
    assert client.producerState == "producing"


def test_a_client_that_does_not_read_gets_no_more_until_it_does(server):
    client = server.connect()
    client.reads = False
    reply = server.ask(client, GET * 2)
    assert (statuses(reply), client.producerState, client.connection.held) == ([200], "paused", len(reply))
    client.reads = True
    client.connection.resumeProducing()
    server.work()
    assert (statuses(client.take()), client.producerState, client.connection.held) == ([200], "producing", 0)


@pytest.mark.parametrize("version", [b"1.1", b"1.0"], ids=["kept alive", "closed"])
def test_a_client_that_does_not_read_has_the_time_for_a_request(server, version):
    client, before = server.connect(), dropped("not reading")
    client.reads = False
    reply = server.ask(client, b"GET /static/leaflet.js HTTP/%s\r\nHost: x\r\n\r\n" % version)
    assert len(reply) > 100_000 and lasts(server, client, 60) == "aborted"
    server.wait(10_000)
    assert (dropped("not reading"), client.connection.held) == (before + 1, 0)


def test_a_client_that_has_finished_sending_still_gets_all_its_replies(server):
    client = server.connect().send(GET * 2)
    client.connection.readConnectionLost()
    client.reads = False
    server.work()
    assert (statuses(client.take()), client.state) == ([200], "open")
    client.reads = True
    client.connection.resumeProducing()
    server.work()
    assert (statuses(client.take()), client.state, client.producerState) == ([200], "closed", "paused")


def test_a_client_that_leaves_between_requests_is_closed(server):
    client = server.connect()
    client.connection.readConnectionLost()
    assert client.state == "closed"


def test_after_its_last_words_the_server_reads_on_for_two_seconds(server):
    client = server.connect().send(b"GET / HTTP/1.0\r\n\r\n").send(b"more")
    assert client.producerState == "paused"
    server.work()
    client.take()
    assert (client.state, client.producerState) == ("half", "producing")
    assert (server.ask(client, GET), client.connection.held) == (b"", 0)
    client.connection.writeConnectionLost()
    assert lasts(server, client, 2) == "aborted"


def test_the_connection_closes_once_the_client_has_had_the_last_words(server):
    client = server.connect().send(b"GETS")
    client.connection.readConnectionLost()
    assert client.state == "closed"


@pytest.mark.parametrize("request_", [GET, INIT], ids=["http", "z3950"])
def test_a_lost_connection_cancels_its_job_and_is_sent_nothing(server, request_):
    before = sample("z3950d_connections")
    client = server.connect().send(request_)
    ((job, _),) = server.jobs
    assert (sample("z3950d_connections"), job.budget.over) == (before + 1, False)
    client.connection.connectionLost()
    assert (sample("z3950d_connections"), job.budget.over) == (before, True)
    assert (server.ask(client, request_), client.state) == (b"", "open")


@pytest.mark.parametrize(
    "stop", [lambda connection: connection.stopProducing(), lambda connection: connection.abort(None)]
)
def test_a_connection_that_is_going_starts_no_more_jobs(server, stop):
    client = server.connect().send(GET * 2)
    stop(client.connection)
    server.work()
    assert len(statuses(client.take())) == 1


def test_a_job_that_fails_outright_ends_the_connection(server):
    client = server.connect().send(INIT)
    ((_, done),) = server.jobs
    done(None)
    assert (close_reason(client.take()), client.state) == (2, "half")
    server.wait(1)


def test_a_client_past_the_limit_is_told_so_in_its_own_protocol(memory_server):
    server = memory_server(limits=LimitSettings(connections=1))
    first, *others = [server.connect() for _ in range(4)]
    assert statuses(server.ask(first, GET)) == [200]
    assert statuses(server.ask(others[0], GET)) == [503] and close_reason(server.ask(others[1], INIT)) == 4
    assert others[0].connection.held == 0
    assert lasts(server, others[2], 2) == "aborted"
    for client in (first, *others):
        client.connection.connectionLost()
    assert statuses(server.ask(server.connect(), GET)) == [200]


def test_a_server_for_tls_only_refuses_plain_clients(memory_server):
    server = memory_server(server=ServerSettings(tls_only=True))
    assert statuses(server.ask(server.connect(), GET)) == [403]
    assert close_reason(server.ask(server.connect(), INIT)) == 5


def test_those_who_hold_the_most_are_dropped_when_memory_is_short(server, monkeypatch):
    monkeypatch.setattr(listener, "BUFFERED_BYTES", 60)
    clients = [server.connect().send(b"GET /".ljust(size, b"a")) for size in (10, 20, 30)]
    before = dropped("memory")
    server.wait(1)
    assert [client.state for client in clients] == ["open"] * 3
    clients[0].send(b"a")
    server.wait(1)
    assert [client.state for client in clients] == ["open", "open", "aborted"]
    clients += [server.connect().send(b"GET /".ljust(size, b"a")) for size in (29, 40, 50)]
    server.wait(1)
    assert [client.connection.held for client in clients] == [11, 20, 0, 29, 0, 0]
    assert dropped("memory") == before + 3


def test_all_clients_together_may_hold_512_mib(server):
    holder = Mock(deadline=math.inf, held=512 * MIB)
    server.listener.admit(holder)
    server.wait(1)
    holder.abort.assert_not_called()
    holder.held += 1
    server.wait(1)
    holder.abort.assert_called_once_with("memory")


def test_a_request_is_logged_at_the_next_sweep_with_the_time_that_it_took(server, caplog):
    caplog.set_level(logging.INFO, "z3950d.requests")
    client = server.connect().send(GET)
    server.wait(0.25)
    server.work()
    assert (statuses(client.take()), caplog.messages) == ([200], [])
    server.wait(0.125)
    assert caplog.messages == ["127.0.0.9 - server other 250.0ms GET /healthz 200 3B"]
    server.wait(0.125)
    assert len(caplog.messages) == 1


def test_stopping_answers_what_is_in_hand_and_then_says_goodbye(server):
    silent, idle, partway, busy = clients = [server.connect() for _ in range(4)]
    server.ask(idle, INIT)
    partway.send(GET[:10])
    busy.send(INIT + SEARCH)
    drained = server.listener.drain()
    assert [client.state for client in clients] == ["closed", "half", "half", "open"]
    assert (silent.take(), close_reason(idle.take()), statuses(partway.take())) == (b"", 1, [503])
    server.work()
    assert [name for name, _ in pdus(busy.take())] == ["initResponse", "close"]
    for client in clients:
        server.wait(1)
        assert not drained.called
        client.connection.connectionLost()
    server.wait(1)
    assert drained.called
    server.wait(1)


def test_stopping_waits_five_seconds_longer_than_a_search_may_take(server):
    server.connect().send(GET)
    drained = server.listener.drain()
    server.wait(35)
    assert not drained.called
    server.wait(0.125)
    assert drained.called


def test_a_client_keeps_the_first_reason_for_which_it_is_closed(memory_server):
    server = memory_server(limits=LimitSettings(connections=0))
    client = server.connect()
    server.listener.drain()
    assert close_reason(server.ask(client, INIT)) == 4


def blocked_client(server):
    client = server.connect()
    client.reads, client._tempDataLen = False, 1_000_000
    return client, len(server.ask(client, b"GET /static/leaflet.js HTTP/1.1\r\nHost: x\r\n\r\n"))


def test_a_client_that_stops_reading_is_timed_from_when_it_stopped(memory_server):
    server = memory_server(limits=LimitSettings(request_seconds=10))
    client, _ = blocked_client(server)
    client._tempDataLen -= 1
    server.wait(9)
    assert lasts(server, client, 10) == "aborted"


def test_a_client_that_keeps_reading_must_average_4096_bytes_a_second(server):
    client, size = blocked_client(server)
    client._tempDataLen -= 1
    server.wait(50)
    assert lasts(server, client, 10 + size / 4096) == "aborted"


@pytest.mark.parametrize("blank", [b"\r\n", b"\n", b"\r\n" * 32])
def test_empty_lines_before_a_request_are_ignored(server, blank):
    post = b"POST /healthz HTTP/1.1\r\nHost: x\r\nContent-Length: 2\r\n\r\n\r\n"
    (status,) = statuses(server.ask(server.connect(), post))
    stream = blank + post + blank + GET + blank + post + blank
    for size in (1, 2, 7, len(stream)):
        client = server.connect()
        replies = b"".join(server.ask(client, stream[at : at + size]) for at in range(0, len(stream), size))
        assert statuses(replies) == [status, 200, status]
        assert lasts(server, client, 900) == "half" and client.take() == b""


def test_endless_empty_lines_are_refused(server):
    assert statuses(server.ask(server.connect(), GET + b"\r\n" * 33 + GET)) == [200, 400]
