"""The Delete service, for result sets."""

from z3950d.model.errors import Error
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire.codec import Value

# deleteFunction
_LIST, _ALL = 0, 1
# DeleteSetStatus
_SUCCESS = 0
_DID_NOT_EXIST = 1
_DELETED_BY_TARGET = 2
_SYSTEM_PROBLEM = 3
_NOT_ALL_DELETED = 9


def answer(session: Session, request: Value) -> Value:
    """Delete the listed result sets, or all of them."""
    if request["deleteFunction"] == _ALL:
        session.sets.clear()
        return {"deleteOperationStatus": _SUCCESS}
    if request["deleteFunction"] != _LIST:
        raise Bib1Diagnostic(Condition.MALFORMED_PDU, "deleteFunction is neither list nor all")
    statuses = []
    for id in request.get("resultSetList", ()):
        name = session.decode(id)
        absent = _DELETED_BY_TARGET if name in session.sets.dropped else _DID_NOT_EXIST
        statuses.append({"id": id, "status": _SUCCESS if name in session.sets else absent})
        session.sets.discard(name)
    failed = any(entry["status"] != _SUCCESS for entry in statuses)
    return {"deleteOperationStatus": _NOT_ALL_DELETED if failed else _SUCCESS, "deleteListStatuses": statuses}


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response to a Delete that failed. It has no field for a diagnostic, only for a message."""
    return {"deleteOperationStatus": _SYSTEM_PROBLEM, "deleteMessage": session.encode(str(error))}
