"""The customer's side of the CIP Order service."""

from z3950d.wire import codec
from z3950d.wire.codec import Value
from z3950d.wire.origin import Origin, TargetError, diagnostic

_CREATE, _WAIT, _FAILURE = 1, 1, 3


def send_order(origin: Origin, oid: str, kept: Value, name: str | None = None) -> Value:
    """Sends a request's toKeep part, and returns the target's part of the task package."""
    parameters = codec.external(
        oid, "CIPOrder", ("esRequest", {"toKeep": kept, "notToKeep": {}}), codec.ORDERS
    )
    request = {
        "function": _CREATE,
        "packageType": oid,
        "taskSpecificParameters": parameters,
        "waitAction": _WAIT,
    }
    response = origin.ask("extendedServices", request | ({"packageName": name.encode()} if name else {}))
    if response["operationStatus"] != _FAILURE and "taskPackage" in response:
        package = codec.decode("TaskPackage", codec.contents(response["taskPackage"]), codec.ORDERS)
        form, order = codec.decode(
            "CIPOrder", codec.contents(package["taskSpecificParameters"]), codec.ORDERS
        )
        if form == "taskPackage":
            part: Value = order["targetPart"]
            return part
    raise next(
        map(diagnostic, response.get("diagnostics", ())), TargetError("the target returned no task package")
    )
