"""Placing an order from a benchmark, without the cost of starting a command."""

import time

from z3950d.clients.ordering import send_order
from z3950d.model.settings import CipSettings
from z3950d.wire import cip
from z3950d.wire.origin import Origin

USER, PASSWORD = "customer", "secret"


def place_order(port: int, product: str) -> str:
    """The order's identifier, once the server has acknowledged it. Raises TargetError."""
    package = {
        "package": ("adHocPackage", [{"productId": product.encode()}]),
        "packageMedium": b"",
        "packageKByteSize": 0,
    }
    specification = {"orderingCentreId": b"", "deliveryUnits": [{"packages": [package]}]}
    with Origin("127.0.0.1", port, time.monotonic() + 60) as origin:
        origin.initialise(USER, PASSWORD)
        kept = {"action": cip.SUBMIT, "orderSpecification": specification}
        return send_order(origin, CipSettings().order_oid, kept)["orderId"].decode()
