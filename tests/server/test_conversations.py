import re

import pytest

from tests.server.in_memory import GET, INIT, statuses
from tests.support import fgdc, init_request, search_request, term
from z3950d.model.settings import LimitSettings
from z3950d.server.conversation import DisconnectReason, RequestLogEntry
from z3950d.server.http_conversation import HttpConversation
from z3950d.server.z3950_conversation import Z3950Conversation
from z3950d.wire import codec

POST = b"POST /Default HTTP/1.1\r\nHost: x\r\nContent-Type: application/x-www-form-urlencoded\r\n"


@pytest.fixture
def http(small):
    return HttpConversation(
        small.configure(limits=LimitSettings(body_bytes=10)).site, "127.0.0.9", "http://own"
    )


def reply_to(conversation, data):
    out = conversation.receive(data)
    while job := conversation.next_job():
        job.run()
        out += conversation.finish()
    return re.sub(rb"Date: \w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT", b"Date: [now]", out)


def test_a_whole_response(http):
    head = (
        b"HTTP/1.1 200 OK\r\nDate: [now]\r\nServer: z3950d\r\n"
        b"Content-Security-Policy: default-src 'none'; style-src 'unsafe-inline'; img-src data:\r\n"
        b"Access-Control-Allow-Origin: *\r\nX-Content-Type-Options: nosniff\r\nVary: Accept, Accept-Encoding\r\n"
        b"Content-Type: text/plain; charset=utf-8\r\nContent-Length: 3\r\n\r\n"
    )
    assert reply_to(http, GET) == head + b"ok\n"
    assert reply_to(http, b"HEAD" + GET[3:]) == head
    assert (http.closed, http.mid_request, http.saturated, http.finish()) == (False, False, False, b"")


def test_a_response_with_no_content_has_no_type_or_length(http):
    reply = reply_to(http, b"OPTIONS" + GET[3:])
    assert statuses(reply) == [204] and b"\nContent-Length" not in reply and b"\nContent-Type" not in reply


def test_a_header_may_be_in_latin_1(http):
    assert statuses(reply_to(http, GET[:-2] + b"From: M\xf4n\r\n\r\n")) == [200]


def test_nothing_is_read_after_the_client_has_asked_to_close(http):
    assert statuses(reply_to(http, GET[:-2] + b"Connection: close\r\n\r\n")) == [200]
    assert (http.closed, reply_to(http, b"junk\r\n\r\n"), http.end(DisconnectReason.FULL)) == (True, b"", b"")


def test_a_body_may_be_as_long_as_the_limit_each_time(http):
    for _ in range(2):
        assert reply_to(http, POST + b"Content-Length: 10\r\n\r\nquery") == b"" and http.mid_request
        assert b"numberOfRecords>1<" in reply_to(http, b"=peat")


def test_a_request_without_a_body_is_within_any_limit(small):
    http = HttpConversation(small.configure(limits=LimitSettings(body_bytes=0)).site, "", "http://own")
    assert statuses(reply_to(http, GET)) == [200]


@pytest.mark.parametrize(
    ("data", "status", "said"),
    [
        (
            POST + b"Content-Length: 11\r\n\r\n",
            413,
            b"The request's body is larger than the limit of 10 bytes.",
        ),
        (
            POST + b"Transfer-Encoding: chunked\r\n\r\n6\r\nquery=\r\n5\r\npeats\r\n",
            413,
            b"The request's body is larger than the limit of 10 bytes.",
        ),
        (b"GET / NONSENSE\r\n\r\n", 400, b"This is not valid HTTP."),
        (b"GET /".ljust(365_537, b"a"), 431, b"The URL and headers exceed 365536 bytes."),
    ],
    ids=["declared", "chunked", "not HTTP", "head"],
)
def test_a_request_that_cannot_be_taken_closes_the_conversation(http, data, status, said):
    reply = reply_to(http, data)
    assert (statuses(reply), http.closed) == ([status], True)
    assert b"\r\nConnection: close\r\n" in reply and reply.endswith(b"\r\n\r\n" + said + b"\n")


def test_a_head_may_be_as_long_as_the_limit(http):
    assert (reply_to(http, b"GET /".ljust(365_536, b"a")), http.mid_request) == (b"", True)


def test_a_client_that_asks_is_told_to_continue(http):
    assert statuses(reply_to(http, POST + b"Content-Length: 7\r\nExpect: 100-continue\r\n\r\n")) == [100]
    assert statuses(reply_to(http, b"query=a")) == [200]


def test_a_job_is_given_out_once_and_its_time_starts_then(http, reactor):
    http.receive(GET)
    reactor.advance(100)
    job = http.next_job()
    assert (http.next_job(), http.mid_request, http.saturated) == (None, False, False)
    reactor.advance(30)
    assert not job.budget.over
    reactor.advance(1)
    assert job.budget.over


def test_bad_bytes_behind_a_request_wait_for_its_answer(http):
    assert http.receive(GET) + http.receive(b"junk\r\n\r\n") == b""
    assert statuses(reply_to(http, b"more")) == [200, 400]


@pytest.mark.parametrize(
    ("received", "why", "sent"),
    [
        (b"", "IDLE", []),
        (b"", "SHUTDOWN", []),
        (b"", "FULL", [503]),
        (b"", "NEEDS_TLS", [403]),
        (b"G", "SLOW", [408]),
        (GET, "SHUTDOWN", [503]),
        (GET, "GONE", []),
    ],
)
def test_a_goodbye_is_a_response_only_if_one_is_awaited(http, received, why, sent):
    if received:
        http.receive(received)
    reply = http.end(DisconnectReason[why])
    assert (statuses(reply), http.closed, http.next_job(), http.finish()) == (sent, True, None, b"")
    if why == "FULL":
        assert reply.endswith(b"The server has too many connections.\n")


def test_each_z3950_operation_gives_an_entry_for_the_log(instance):
    instance.add({"a": fgdc("Peat")})
    instance.site.accounts.add("ann", "pw", [])

    def entries(*requests):
        conversation, found = Z3950Conversation(instance.site, "127.0.0.9"), []
        conversation.receive(b"".join(requests))
        while job := conversation.next_job():
            found.append(job.run())
            conversation.finish()
        return found

    searches = [
        search_request(term("peat"), smallSetUpperBound=1),
        search_request(term("zzz")),
        search_request(term("a"), databases=["No"]),
    ]
    _, *found = entries(
        codec.encode("PDU", ("initRequest", init_request(login="ann/pw"))),
        *[codec.encode("PDU", ("searchRequest", search)) for search in searches],
    )
    assert found[0] == RequestLogEntry("z3950", "search", "", "Default any=peat hits=1 records=1", "ann")
    assert found[1].detail.startswith("Default any=zzz hits=0") and found[2].problem.startswith(
        "diagnostic 235"
    )
    assert entries(INIT) == [RequestLogEntry("z3950", "init", "", "", "")]
