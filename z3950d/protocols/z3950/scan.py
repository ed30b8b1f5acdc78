"""The Scan service."""

from z3950d.catalogue.scanning import scan_window
from z3950d.languages import rpn
from z3950d.model import limits
from z3950d.model.errors import Error
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, diag_rec
from z3950d.protocols.z3950.search import database_names
from z3950d.protocols.z3950.session import Session
from z3950d.wire import oids
from z3950d.wire.codec import Choice, Value

# scanStatus
_SUCCESS, _OUT_OF_RESOURCES, _LIST_ENDED, _FAILURE = 0, 4, 5, 6


def _term_info(session: Session, key: str, display: str, records: int) -> Choice:
    info = {"term": ("general", session.encode(key)), "globalOccurrences": records}
    if session.version >= 3:  # displayTerm came with version 3.
        info["displayTerm"] = session.encode(display)
    return "termInfo", info


def answer(session: Session, request: Value) -> Value:
    """Return the terms of an index around a starting point.

    The list is of words, or of whole values when the attributes say so.
    """
    catalogue = session.site.catalogue(database_names(session, request), session.user)
    if request.get("stepSize", 0):
        raise Bib1Diagnostic(Condition.SCAN_STEP_SIZE, request["stepSize"])
    asked = request["numberOfTermsRequested"]
    if asked < 0:
        raise Bib1Diagnostic(Condition.MALFORMED_SCAN, "the number of terms is negative")
    count = min(asked, limits.SCAN_TERMS)
    position = request.get("preferredPositionInResponse", 1)
    if not 0 <= position <= count + 1:
        raise Bib1Diagnostic(Condition.SCAN_POSITION, position)
    start = request["termListAndStartPoint"]
    attributes = rpn.read_attributes(start["attributes"], request.get("attributeSet", oids.BIB_1))
    text = rpn.term_text(start["term"], session.decode)
    budget = session.stats.budget
    listed = scan_window(
        catalogue, attributes.field, text, position, count, attributes.scans_whole_values, budget
    )
    entries = [
        _term_info(session, term.key, term.display, term.records) for term in listed.before + listed.onward
    ]
    status = _SUCCESS
    if len(entries) < count:
        status = _LIST_ENDED
    elif count < asked:
        status = _OUT_OF_RESOURCES
    response: Value = {
        "stepSize": 0,
        "scanStatus": status,
        "numberOfEntriesReturned": len(entries),
        "positionOfTerm": len(listed.before) + 1 if position else 0,
    }
    if entries:
        response["entries"] = {"entries": entries}
    return response


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response to a Scan that failed."""
    return {
        "scanStatus": _FAILURE,
        "numberOfEntriesReturned": 0,
        "entries": {"nonsurrogateDiagnostics": [diag_rec(error)]},
    }
