import pytest

from tests.support import MemoryOrigin, init_request, pdus, search_request, term
from z3950d.model.errors import Fault
from z3950d.protocols.z3950.association import AssociationState, CloseReason
from z3950d.protocols.z3950.diagnostics import CONDITIONS
from z3950d.wire import codec, oids

INIT = bytes.fromhex("b480830205e0840300c00085024000860240000000")
SEARCH = codec.encode("PDU", ("searchRequest", search_request(term("flood"))))


def test_init_a_byte_at_a_time(examples):
    origin = MemoryOrigin(examples.site)
    ((name, response),) = [pdu for byte in INIT for pdu in origin.send(bytes([byte]))]
    assert (name, response["result"], response["preferredMessageSize"]) == ("initResponse", True, 0x4000)
    assert codec.bits_set(response["options"]) == {0, 1}


def test_pdus_in_one_segment_are_answered_in_order(examples):
    replies = MemoryOrigin(examples.site).send(INIT + SEARCH + bytes.fromhex("bf30059f81530100") + SEARCH)
    assert [name for name, _ in replies] == ["initResponse", "searchResponse", "close"]


@pytest.mark.parametrize(
    "data",
    [SEARCH, b"\x00\x01garbage", bytes.fromhex("b4847fffffff"), INIT + INIT, INIT + b"\xb6\x00", INIT + b"?"],
)
def test_protocol_errors_end_the_association(examples, data):
    origin = MemoryOrigin(examples.site)
    name, close = origin.send(data)[-1]
    assert (name, close["closeReason"], origin.association.state) == (
        "close",
        CloseReason.PROTOCOL_ERROR,
        AssociationState.CLOSED,
    )


def test_only_options_with_a_handler_are_granted(examples):
    assert codec.bits_set(MemoryOrigin(examples.site).init()["options"]) == {
        0,
        1,
        2,
        3,
        4,
        5,
        7,
        8,
        10,
        14,
        16,
        17,
        19,
        21,
    }


@pytest.mark.parametrize(("asked", "given"), [({0, 1}, {0, 1}), ({0, 1, 2, 3}, {0, 1, 2}), ({5}, None)])
def test_versions(examples, asked, given):
    response = MemoryOrigin(examples.site).init(versions=asked)
    assert (codec.bits_set(response["protocolVersion"]) if response["result"] else None) == given


def test_every_response_echoes_the_reference(examples):
    origin, reference = MemoryOrigin(examples.site), {"referenceId": b"\x00\xff7"}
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


def test_character_set_negotiation(examples):
    utf_8 = "iso10646", {"encodingLevel": oids.UTF_8}
    koi8, latin = (
        ("private", ("externallySpecified", codec.octets(oids.CHARSET_NAME, name)))
        for name in (b"KOI8-R", b"ISO-8859-1")
    )

    def selected(response):
        (external,) = codec.externals_in(response["otherInfo"], oids.NEGOTIATION_3)
        return codec.decode("CharSetAndLanguageNegotiation", codec.contents(external))[1]["selectedCharSets"]

    for offered, chosen in (([koi8, utf_8], utf_8), ([koi8], ("none", None)), ([latin, utf_8], latin)):
        assert selected((origin := MemoryOrigin(examples.site)).init(otherInfo=proposal(*offered))) == chosen
    origin.search(term("mon", "1=4"))
    assert b"Ynys M\xf4n" in codec.contents(
        origin.present(syntax=oids.SUTRS, elements="B")["records"][1][0]["record"][1]
    )
    assert "otherInfo" not in MemoryOrigin(examples.site).init(
        otherInfo=proposal(utf_8), options=[0, 1]
    )  # As JZKit asks.
    assert MemoryOrigin(examples.site).init(
        otherInfo=codec.other_info(codec.octets(oids.NEGOTIATION_3, b"?"))
    )["result"]


def trigger(action, **fields):
    return codec.encode("PDU", ("triggerResourceControlRequest", {"requestedAction": action} | fields))


def test_a_trigger_reaches_the_operation_in_hand(examples):
    association = examples.origin().association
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


def test_a_late_cancel_harms_nothing_and_a_report_tells_of_the_last_search(examples):
    origin = examples.origin()
    assert origin.send(trigger(3)) == [] and origin.count(term("flood"), referenceId=b"s") == 4
    response = origin.ask("resourceReport", {"opId": b"s", "prefResourceReportFormat": oids.RESOURCE_2})
    first = codec.decode("ResourceReport2", codec.contents(response["resourceReport"]))["estimates"][0]
    assert (response["resourceReportStatus"], first["type"], first["value"]["value"]) == (
        0,
        ("numeric", 2),
        4,
    )
    assert origin.ask("resourceReport", {"opId": b"other"})["resourceReportStatus"] == 6


def test_a_fault_of_ours_costs_one_operation(examples, monkeypatch):
    origin = examples.origin()
    with monkeypatch.context() as patch:
        patch.setattr(examples.site, "catalogue", lambda *arguments, **options: 1 / 0)
        assert origin.search(term("flood"))["records"][1]["condition"] == 1
    assert origin.count(term("flood")) == 4


def test_every_fault_has_a_diagnostic():
    assert set(CONDITIONS) == set(Fault)


def test_a_wrong_password_ends_the_association(examples):
    examples.site.accounts.add("ann", "secret", [])
    origin = MemoryOrigin(examples.site)
    ((_, response),) = origin.send(
        codec.encode("PDU", ("initRequest", init_request(login="ann/guess"))) + SEARCH
    )
    assert (response["result"], origin.association.state) == (False, AssociationState.CLOSED)
