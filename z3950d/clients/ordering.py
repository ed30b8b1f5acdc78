"""The customer's side of the CIP Order service."""

from z3950d.wire import codec
from z3950d.wire.codec import Value
from z3950d.wire.origin import Origin, TargetError, diagnostic

# From the Extended Services request and response.
_CREATE = 1  # A function.
_WAIT = 1  # A wait action.
_FAILURE = 3  # An operation status.


def send_order(origin: Origin, oid: str, kept: Value, name: str | None = None) -> Value:
    """Send a request's toKeep part, and return the target's part of the task package. Raises TargetError."""
    order_request = "esRequest", {"toKeep": kept, "notToKeep": {}}
    parameters = codec.external(oid, "CIPOrder", order_request, codec.ORDERS)
    request = {
        "function": _CREATE,
        "packageType": oid,
        "taskSpecificParameters": parameters,
        "waitAction": _WAIT,
    }
    if name:
        request["packageName"] = name.encode()
    response = origin.ask("extendedServices", request)
    if response["operationStatus"] != _FAILURE and "taskPackage" in response:
        package = codec.decode("TaskPackage", codec.contents(response["taskPackage"]), codec.ORDERS)
        returned = codec.contents(package["taskSpecificParameters"])
        form, order = codec.decode("CIPOrder", returned, codec.ORDERS)
        if form == "taskPackage":
            part: Value = order["targetPart"]
            return part
    if response.get("diagnostics"):
        raise diagnostic(response["diagnostics"][0])
    raise TargetError("the target returned no task package")
