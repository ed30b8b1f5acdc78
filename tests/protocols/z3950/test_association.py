import time

import pytest

from tests.support import MemoryOrigin, init_request, pdus, search_request, term
from z3950d.protocols.z3950.association import AssociationState, CloseReason
from z3950d.wire import codec, oids

INIT = bytes.fromhex("b480830205e0840300c00085024000860240000000")
SEARCH = codec.encode("PDU", ("searchRequest", search_request(term("flood"))))


def test_init_a_byte_at_a_time(library):
    origin = MemoryOrigin(library.site)
    ((name, response),) = [pdu for byte in INIT for pdu in origin.send(bytes([byte]))]
    assert (name, response["result"], response["preferredMessageSize"]) == ("initResponse", True, 0x4000)
    assert codec.bits_set(response["options"]) == {0, 1}


def test_pdus_in_one_segment_are_answered_in_order(library):
    replies = MemoryOrigin(library.site).send(INIT + SEARCH + bytes.fromhex("bf30059f81530100") + SEARCH)
    assert [name for name, _ in replies] == ["initResponse", "searchResponse", "close"]


@pytest.mark.parametrize(
    "data",
    [SEARCH, b"\x00\x01garbage", bytes.fromhex("b4847fffffff"), INIT + INIT, INIT + b"\xb6\x00", INIT + b"?"],
)
def test_protocol_errors_end_the_association(library, data):
    origin = MemoryOrigin(library.site)
    name, close = origin.send(data)[-1]
    assert (name, close["closeReason"], origin.association.state) == (
        "close",
        CloseReason.PROTOCOL_ERROR,
        AssociationState.CLOSED,
    )


@pytest.mark.parametrize(("asked", "given"), [({0, 1}, {0, 1}), ({0, 1, 2, 3}, {0, 1, 2}), ({5}, None)])
def test_versions(library, asked, given):
    response = MemoryOrigin(library.site).init(versions=asked)
    assert (codec.bits_set(response["protocolVersion"]) if response["result"] else None) == given


def test_every_response_echoes_the_reference(library):
    origin, reference = MemoryOrigin(library.site), {"referenceId": b"\x00\xff7"}
    responses = [
        origin.init(**reference),
        origin.search(term("flood"), **reference),
        origin.search(term("x", "1=9999"), "2", **reference),
        origin.present(**reference),
        origin.ask("deleteResultSet", {"deleteFunction": 1} | reference),
        origin.ask("resourceReport", reference),
        origin.send(codec.encode("PDU", ("close", {"closeReason": 0} | reference)))[0][1],
    ]
    assert {response["referenceId"] for response in responses} == {b"\x00\xff7"}


@pytest.mark.parametrize(
    ("form", "user"),
    [
        (("open", b"ann/a/b"), "ann"),
        (("idPass", {"groupId": b"g", "userId": b"ann", "password": b"a/b"}), "ann"),
        (("open", b"anonymous"), None),
        (("anonymous", None), None),
        (("other", codec.octets("1.2.3", b"x")), None),
    ],
)
def test_every_form_of_authentication(examples, form, user):
    examples.site.accounts.add("ann", "a/b", [])
    session = examples.origin(idAuthentication=codec.encode("IdAuthentication", form)).association.session
    assert (session.user and session.user.name) == user


def proposal(*sets):
    value = "proposal", {"proposedCharSets": list(sets)}
    return codec.other_info(codec.external(oids.NEGOTIATION_3, "CharSetAndLanguageNegotiation", value))


def test_character_set_negotiation(library):
    utf_8 = "iso10646", {"encodingLevel": oids.UTF_8}
    koi8, latin = (
        ("private", ("externallySpecified", codec.octets(oids.CHARSET_NAME, name)))
        for name in (b"KOI8-R", b"ISO-8859-1")
    )

    def selected(response):
        (external,) = codec.externals_in(response["otherInfo"], oids.NEGOTIATION_3)
        return codec.decode("CharSetAndLanguageNegotiation", codec.contents(external))[1]["selectedCharSets"]

    for offered, chosen in (([koi8, utf_8], utf_8), ([koi8], ("none", None)), ([latin, utf_8], latin)):
        assert selected((origin := MemoryOrigin(library.site)).init(otherInfo=proposal(*offered))) == chosen
    origin.search(term("mon", "1=4"))
    assert b"Ynys M\xf4n" in codec.contents(
        origin.present(syntax=oids.SUTRS, elements="B")["records"][1][0]["record"][1]
    )
    assert "otherInfo" not in MemoryOrigin(library.site).init(
        otherInfo=proposal(utf_8), options=[0, 1]
    )  # As JZKit asks.
    assert MemoryOrigin(library.site).init(
        otherInfo=codec.other_info(codec.octets(oids.NEGOTIATION_3, b"?"))
    )["result"]


def trigger(action, **fields):
    return codec.encode("PDU", ("triggerResourceControlRequest", {"requestedAction": action} | fields))


def test_a_trigger_reaches_the_operation_in_hand(library):
    association = library.origin().association
    association.receive(SEARCH)
    operation = association.next_operation()
    ((name, control),) = pdus(association.receive(trigger(1, referenceId=b"r")))
    report = codec.decode("ResourceReport1", codec.contents(control["resourceReport"]))
    assert (name, control["referenceId"], control["triggeredRequestFlag"], control["responseRequired"]) == (
        "resourceControlRequest",
        b"r",
        True,
        False,
    )
    assert b"has run for" in report["message"]
    assert association.receive(trigger(3)) == b""
    operation.run()
    response = pdus(association.finish())[0][1]
    assert (response["searchStatus"], response["records"][1]["addinfo"][1]) == (False, b"cancelled")


def test_a_late_cancel_harms_nothing_and_a_report_tells_of_the_last_search(library):
    origin = library.origin()
    assert origin.send(trigger(3)) == [] and origin.count(term("flood"), referenceId=b"s") == 4
    response = origin.ask("resourceReport", {"opId": b"s", "prefResourceReportFormat": oids.RESOURCE_2})
    first = codec.decode("ResourceReport2", codec.contents(response["resourceReport"]))["estimates"][0]
    assert (response["resourceReportStatus"], first["type"], first["value"]["value"]) == (
        0,
        ("numeric", 2),
        4,
    )
    assert origin.ask("resourceReport", {"opId": b"other"})["resourceReportStatus"] == 6


def test_a_fault_of_ours_costs_one_operation(library, monkeypatch):
    origin = library.origin()
    with monkeypatch.context() as patch:
        patch.setattr(library.site, "catalogue", lambda *arguments, **options: 1 / 0)
        assert origin.search(term("flood"))["records"][1]["condition"] == 1
    assert origin.count(term("flood")) == 4


def test_a_wrong_password_ends_the_association(examples):
    examples.site.accounts.add("ann", "secret", [])
    origin = MemoryOrigin(examples.site)
    ((_, response),) = origin.send(
        codec.encode("PDU", ("initRequest", init_request(login="ann/guess"))) + SEARCH
    )
    assert (response["result"], origin.association.state) == (False, AssociationState.CLOSED)


def pdu(name, **request):
    return codec.encode("PDU", (name, request))


def test_requests_wait_their_turn_and_the_log_is_told_how_each_went(maps):
    association = maps.origin().association
    refused = codec.encode("PDU", ("searchRequest", search_request(term("x", "1=9999"))))
    assert association.receive(SEARCH + refused + b"\xb6\x00" + SEARCH[:5]) == b""
    assert (association.backlog, association.mid_request) == (3, True)
    outcomes = []
    while operation := association.next_operation():
        assert association.next_operation() is None
        operation.run()
        association.finish()
        outcomes.append((operation.name, operation.problem[:31]))
    assert outcomes == [
        ("searchRequest", ""),
        ("searchRequest", "diagnostic 114: 9999"),
        ("unreadable", "protocol error: not a valid PDU"),
    ]
    assert association.receive(SEARCH) == association.finish() == b"" and association.backlog == 0


def test_requests_before_bad_bytes_are_answered_and_none_after(maps):
    association = maps.origin().association
    association.receive(SEARCH)
    operation = association.next_operation()
    assert association.receive(b"?") == association.receive(SEARCH) == b""
    operation.run()
    (search, _), close = pdus(association.finish())
    assert search == "searchResponse"
    assert close == (
        "close",
        {"closeReason": 6, "diagnosticInformation": b"these bytes are not a Z39.50 PDU"},
    )


def test_a_request_has_its_whole_time_however_long_it_waited(maps, monkeypatch):
    association = maps.origin().association
    association.receive(SEARCH)
    later = time.monotonic() + 3600
    monkeypatch.setattr(time, "monotonic", lambda: later)
    association.next_operation().run()
    assert pdus(association.finish())[0][1]["searchStatus"]


@pytest.mark.parametrize(
    ("reason", "number"),
    [
        ("SHUTDOWN", 1),
        ("SYSTEM_PROBLEM", 2),
        ("RESOURCES", 4),
        ("SECURITY_VIOLATION", 5),
        ("LACK_OF_ACTIVITY", 7),
    ],
)
def test_the_target_closes_once_and_cancels_the_operation_in_hand(maps, reason, number):
    association = maps.origin().association
    association.receive(SEARCH + SEARCH)
    operation = association.next_operation()
    assert pdus(association.close(CloseReason[reason], "é!")) == [
        ("close", {"closeReason": number, "diagnosticInformation": b"?!"})
    ]
    assert operation.stats.budget.over
    operation.run()
    assert association.finish() == association.close(CloseReason.SHUTDOWN) == b""
    assert association.next_operation() is None


@pytest.mark.parametrize(
    ("interruption", "answered"),
    [
        (pdu("resourceControlResponse", continueFlag=True), [True, True, True]),
        (pdu("resourceControlResponse", continueFlag=False), [True, True, False]),
        (trigger(3), [True, True, False]),
        (trigger(4), [True, True, True]),
    ],
)
def test_an_interruption_concerns_the_latest_request(maps, interruption, answered):
    replies = maps.origin().send(SEARCH * 3 + interruption)
    assert [response["searchStatus"] for _, response in replies] == answered


def test_resource_control_wants_a_response_only_while_an_operation_runs(maps):
    origin = maps.origin()
    assert origin.send(pdu("resourceControlResponse", continueFlag=False)) == []
    (_, control), (_, search) = origin.send(SEARCH + trigger(2))
    assert control["responseRequired"] and search["searchStatus"]


def test_a_trigger_that_overtakes_init_gets_no_report(maps):
    origin = MemoryOrigin(maps.site)
    assert origin.association.receive(INIT + trigger(1)) == b""
    operation = origin.association.next_operation()
    assert origin.association.receive(trigger(1)) == b"" and origin.association.backlog == 0
    operation.run()
    assert [name for name, _ in pdus(origin.association.finish())] == ["initResponse"]


@pytest.mark.parametrize(("size", "reply"), [(4096, "resourceControlRequest"), (4097, "close")])
def test_only_a_small_trigger_is_read_at_once(maps, size, reply):
    overhead = len(trigger(1, referenceId=b"x" * 1000)) - 1000
    assert [name for name, _ in maps.origin().send(trigger(1, referenceId=b"x" * (size - overhead)))] == [
        reply
    ]


def test_a_report_that_cannot_be_made_says_so(maps, monkeypatch):
    origin = maps.origin()
    monkeypatch.setattr(codec, "external", lambda *arguments: 1 / 0)
    assert origin.ask("resourceReport", {}) == {"resourceReportStatus": 4}


def test_authentication_in_no_known_form_is_anonymous(maps):
    assert maps.origin(idAuthentication=b"\x02\x01\x00").association.session.user is None
