"""The Scan service."""

from z3950d.catalogue.interface import scan_window
from z3950d.languages import rpn
from z3950d.model import limits
from z3950d.model.errors import Error
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, diag_rec
from z3950d.protocols.z3950.search import database_names
from z3950d.protocols.z3950.session import Session
from z3950d.wire import oids
from z3950d.wire.codec import Value

_SUCCESS, _OUT_OF_RESOURCES, _LIST_ENDED, _FAILURE = 0, 4, 5, 6


def answer(session: Session, request: Value) -> Value:
    """The list is of words, or of whole values when the completeness attribute says so."""
    catalogue = session.site.catalogue(database_names(session, request), session.user)
    if request.get("stepSize", 0):
        raise Bib1Diagnostic(205, request["stepSize"])
    if (asked := request["numberOfTermsRequested"]) < 0:
        raise Bib1Diagnostic(228, "the number of terms is negative")
    count, position = min(asked, limits.SCAN_TERMS), request.get("preferredPositionInResponse", 1)
    if not 0 <= position <= count + 1:
        raise Bib1Diagnostic(233, position)
    start = request["termListAndStartPoint"]
    attributes = rpn.read_attributes(start["attributes"], request.get("attributeSet", oids.BIB_1))
    field, text = attributes.field, rpn.term_text(start["term"], session.decode)
    listed = scan_window(catalogue, field, text, position, count, attributes.complete, session.usage.budget)
    entries = [
        (
            "termInfo",
            {
                "term": ("general", session.encode(term.key)),
                "displayTerm": session.encode(term.display),
                "globalOccurrences": term.records,
            },
        )
        for term in listed.before + listed.onward
    ]
    if session.version < 3:  # displayTerm came with version 3.
        for _, entry in entries:
            del entry["displayTerm"]
    response = {
        "stepSize": 0,
        "scanStatus": _LIST_ENDED
        if len(entries) < count
        else _OUT_OF_RESOURCES
        if count < asked
        else _SUCCESS,
        "numberOfEntriesReturned": len(entries),
        "positionOfTerm": len(listed.before) + 1 if position else 0,
    }
    return response | {"entries": {"entries": entries}} if entries else response


def refusal(session: Session, request: Value, error: Error) -> Value:
    return {
        "scanStatus": _FAILURE,
        "numberOfEntriesReturned": 0,
        "entries": {"nonsurrogateDiagnostics": [diag_rec(error)]},
    }
