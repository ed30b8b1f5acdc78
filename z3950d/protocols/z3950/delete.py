"""The Delete service, for result sets."""

from z3950d.model.errors import Error
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire.codec import Value

_LIST, _ALL = 0, 1
_SUCCESS, _DID_NOT_EXIST, _DELETED_BY_TARGET, _SYSTEM_PROBLEM, _NOT_ALL_DELETED = 0, 1, 2, 3, 9


def answer(session: Session, request: Value) -> Value:
    if request["deleteFunction"] == _ALL:
        session.sets.clear()
        return {"deleteOperationStatus": _SUCCESS}
    if request["deleteFunction"] != _LIST:
        raise Bib1Diagnostic(1001, "deleteFunction is neither list nor all")
    statuses = []
    for id in request.get("resultSetList", ()):
        name = session.decode(id)
        absent = _DELETED_BY_TARGET if name in session.sets.dropped else _DID_NOT_EXIST
        statuses.append({"id": id, "status": _SUCCESS if name in session.sets else absent})
        session.sets.discard(name)
    failed = any(entry["status"] != _SUCCESS for entry in statuses)
    return {"deleteOperationStatus": _NOT_ALL_DELETED if failed else _SUCCESS, "deleteListStatuses": statuses}


def refusal(session: Session, request: Value, error: Error) -> Value:
    return {"deleteOperationStatus": _SYSTEM_PROBLEM, "deleteMessage": session.encode(str(error))}
