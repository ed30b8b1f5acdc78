"""The Trigger-resource-control, Resource-control and Resource-report services."""

import time

from z3950d.model.errors import Error
from z3950d.protocols.z3950.init import Option
from z3950d.protocols.z3950.session import OperationStats, Session
from z3950d.wire import codec, oids
from z3950d.wire.codec import Value

TRIGGER_OPTIONS = (Option.TRIGGER_RESOURCE_CONTROL, Option.RESOURCE_CONTROL)

# requestedAction
_REPORT, _CONTROL, _CANCEL = 1, 2, 3
# resourceReportStatus
_SUCCESS, _OTHER_FORMAT, _FAILED, _UNKNOWN_OPERATION = 0, 1, 4, 6
# The estimate types of resource-1, which resource-2 shares. Times are in milliseconds.
_SEARCH_RECORDS, _PRESENT_RECORDS, _OPERATION_TIME, _ASSOCIATION_TIME = 2, 4, 5, 7
_MILLISECONDS = {
    "unitSystem": b"SI",
    "unitType": ("string", b"time"),
    "unit": ("string", b"second"),
    "scaleFactor": -3,
}


def _report(session: Session, stats: OperationStats | None, format: str | None) -> Value:
    """Return a report on the association and an operation, in resource-2 if that is wanted or else resource-1."""
    estimates = {_ASSOCIATION_TIME: round(1000 * (time.monotonic() - session.started))}
    message = "No operation is in progress."
    if stats:
        milliseconds = round(1000 * (stats.seconds or stats.budget.elapsed))
        message = f"The operation {'has run for' if stats.seconds is None else 'took'} {milliseconds} ms."
        counts = {_OPERATION_TIME: milliseconds, _SEARCH_RECORDS: stats.hits, _PRESENT_RECORDS: stats.records}
        estimates |= {kind: count for kind, count in counts.items() if count is not None}
    if format == oids.RESOURCE_2:
        listed = [_estimate_with_unit(kind, value) for kind, value in sorted(estimates.items())]
        report = {"estimates": listed, "message": message.encode()}
        return codec.external(oids.RESOURCE_2, "ResourceReport2", report)
    listed = [{"type": kind, "value": value} for kind, value in sorted(estimates.items())]
    report = {"estimates": listed, "message": message.encode()}
    return codec.external(oids.RESOURCE_1, "ResourceReport1", report)


def _estimate_with_unit(kind: int, value: int) -> Value:
    unit = _MILLISECONDS if kind in (_OPERATION_TIME, _ASSOCIATION_TIME) else {}
    return {"type": ("numeric", kind), "value": {"value": value, "unitUsed": unit}}


def interrupt(session: Session, name: str, request: Value, running: OperationStats | None) -> Value | None:
    """Act on a PDU about the operation in hand, and return the Resource-control request to send, if any."""
    if name == "resourceControlResponse":
        if running and not request["continueFlag"]:
            running.budget.cancel()
        return None
    action = request["requestedAction"]
    if action == _CANCEL and running:
        running.budget.cancel()
    # A report too would come as a Resource-control request, which an origin that has not agreed to them cannot take.
    if action not in (_REPORT, _CONTROL) or Option.RESOURCE_CONTROL not in session.options:
        return None
    control = {
        "suspendedFlag": False,
        "resourceReport": _report(session, running, request.get("prefResourceReportFormat")),
        "responseRequired": action == _CONTROL and running is not None,
        "triggeredRequestFlag": True,
    }
    if "referenceId" in request:
        control["referenceId"] = request["referenceId"]
    return control


def answer(session: Session, request: Value) -> Value:
    """Report on the association and its last operation."""
    stats = session.last_stats
    format = request.get("prefResourceReportFormat")
    if "opId" in request and (not stats or stats.reference != request["opId"]):
        return {"resourceReportStatus": _UNKNOWN_OPERATION}
    status = _SUCCESS if format in (None, oids.RESOURCE_1, oids.RESOURCE_2) else _OTHER_FORMAT
    return {"resourceReportStatus": status, "resourceReport": _report(session, stats, format)}


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response to a request for a report that could not be made."""
    return {"resourceReportStatus": _FAILED}
