"""The Init service: version, options, sizes, character set and login."""

from contextlib import suppress
from enum import IntEnum

from z3950d import __version__
from z3950d.markup import marc8
from z3950d.model import limits
from z3950d.model.errors import Error
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, default_format
from z3950d.protocols.z3950.session import Session
from z3950d.wire import codec, oids
from z3950d.wire.ber import ProtocolError
from z3950d.wire.codec import Choice, Value

#: The most that we put in one response, and in one record that is asked for alone.
MESSAGE_SIZE = 16 * limits.MIB
RECORD_SIZE = limits.RECORD_BYTES

# The bits of protocolVersion. Versions 1 and 2 are the same.
_VERSION_1, _VERSION_2, _VERSION_3 = 0, 1, 2

_CHARSET_NAMES = {
    b"utf8": "utf-8",
    b"iso88591": "latin-1",
    b"latin1": "latin-1",
    b"marc8": marc8.NAME,
    b"marc8s": marc8.NAME,
}


class Option(IntEnum):
    """The bits of Init's options that the target can grant."""

    SEARCH = 0
    PRESENT = 1
    DELETE = 2
    RESOURCE_REPORT = 3
    TRIGGER_RESOURCE_CONTROL = 4
    RESOURCE_CONTROL = 5
    SCAN = 7
    SORT = 8
    EXTENDED_SERVICES = 10
    NAMED_RESULT_SETS = 14
    RESULT_COUNT = 16
    NEGOTIATION = 17
    TYPE_104 = 19
    STRING_SCHEMA = 21


def _credentials(session: Session, data: bytes) -> tuple[str, str]:
    """Return the user name and password in an idAuthentication.

    The standard only recommends its four forms, so any other is anonymous.
    """
    with suppress(ProtocolError):
        form, value = codec.decode("IdAuthentication", data)
        if form == "open":
            name, _, password = session.decode(value).partition("/")
            return name, password
        if form == "idPass":
            return session.decode(value.get("userId", b"")), session.decode(value.get("password", b""))
    return "", ""


def _charset(proposed: Choice) -> str | None:
    """Return Python's name for a proposed character set, or None if we do not have it."""
    form, value = proposed
    if form == "iso10646":
        return "utf-8" if value["encodingLevel"] == oids.UTF_8 else None
    if form == "private":
        kind, external = value
        if kind == "externallySpecified" and external.get("direct-reference") == oids.CHARSET_NAME:
            return _CHARSET_NAMES.get(codec.contents(external).lower().translate(None, b"-_"))
    return None


def _accept(session: Session, proposal: Value) -> Value:
    """Take the first proposed character set that we have, and return the response to the proposal."""
    chosen = next(filter(_charset, proposal.get("proposedCharSets", ())), ("none", None))
    session.charset = _charset(chosen)
    response: Value = {}
    if "proposedCharSets" in proposal:
        response["selectedCharSets"] = chosen
    if proposal.get("proposedLanguages"):
        response["selectedLanguage"] = b"eng"
    if "recordsInSelectedCharSets" in proposal:
        # XML and MARC records are UTF-8 whatever is chosen.
        is_utf_8 = session.charset == "utf-8"
        response["recordsInSelectedCharSets"] = proposal["recordsInSelectedCharSets"] and is_utf_8
    return response


def _negotiate(session: Session, request: Value) -> Value | None:
    """Return the answer to the first readable character set proposal, if any. A proposal never makes Init fail."""
    for oid in (oids.NEGOTIATION_3, oids.NEGOTIATION_4):
        for external in codec.externals_in(request.get("otherInfo"), oid):
            with suppress(ProtocolError):
                _, proposal = codec.decode("CharSetAndLanguageNegotiation", codec.contents(external))
                response = "response", _accept(session, proposal)
                return codec.external(oid, "CharSetAndLanguageNegotiation", response)
    return None


def _size(asked: int, most: int) -> int:
    """Return the size that the origin asks for, up to `most`. Zero or less leaves it to the target."""
    return min(asked, most) if asked > 0 else most


def _response(session: Session, result: bool) -> Value:
    return {
        "protocolVersion": codec.bits(set(range(session.version)), 8),
        "options": codec.bits(set(session.options), 24),
        "preferredMessageSize": session.message_size,
        "exceptionalRecordSize": session.record_size,
        "result": result,
        "implementationName": b"z3950d",
        "implementationVersion": __version__.encode(),
    }


def answer(session: Session, request: Value, offered: frozenset[Option]) -> Value:
    """Agree the association's terms and log the user in. `offered` are the options that the target has."""
    versions = codec.bits_set(request["protocolVersion"]) & {_VERSION_1, _VERSION_2, _VERSION_3}
    # The terms are set even with no version in common, because a refusal states them too.
    session.version = 3 if _VERSION_3 in versions or not versions else 2
    session.options = frozenset(codec.bits_set(request["options"]) & offered)
    session.message_size = _size(request["preferredMessageSize"], MESSAGE_SIZE)
    session.record_size = _size(request["exceptionalRecordSize"], RECORD_SIZE)
    session.message_size = min(session.message_size, session.record_size)
    if not versions:
        raise Bib1Diagnostic(Condition.UNSPECIFIED, "no protocol version in common: this target has 2 and 3")
    session.origin_is_z3950d = request.get("implementationName") == b"z3950d"
    negotiated = _negotiate(session, request)
    name, password = _credentials(session, request.get("idAuthentication", b""))
    session.user = session.site.accounts.login(name, password, session.peer)
    response = _response(session, True)
    # JZKit proposes without setting the option, and expects no answer.
    if negotiated and Option.NEGOTIATION in session.options and session.version == 3:
        response["otherInfo"] = codec.other_info(negotiated)
    else:
        session.charset = None
    return response


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response that turns an association down.

    Init has no field for a diagnostic. This nesting is the implementers' agreement, which YAZ reads.
    """
    diagnostic = codec.external(
        oids.DIAG_1, "DiagnosticFormat", [{"diagnostic": ("defaultDiagRec", default_format(error))}]
    )
    information = codec.external(oids.USER_INFO_1, "OtherInformation", codec.other_info(diagnostic))
    return _response(session, False) | {"userInformationField": information}
