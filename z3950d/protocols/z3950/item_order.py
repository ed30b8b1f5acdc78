"""Z39.50's own Item Order extended service: one record of a result set, submitted at once."""

from dataclasses import replace

from z3950d.orders.order import Delivery, Item, Order, Package, Specification, Task
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire import codec, oids
from z3950d.wire.codec import Value


def perform(session: Session, parameters: Value, task: Task) -> tuple[Order, Task]:
    """Submit an order for one record of a result set, and return the order and its task.

    An ILL request that comes beside the item is not read: yaz-client always sends one.
    """
    if not (wanted := parameters["notToKeep"].get("resultSetItem")):
        raise Bib1Diagnostic(Condition.EXTERNAL_ITEM_REQUEST, "name an item of a result set")
    hits = session.hits(session.decode(wanted["resultSetId"]), otherwise=Condition.RESULT_SET_ITEM)
    if not 1 <= wanted["item"] <= hits.count:
        raise Bib1Diagnostic(Condition.OUT_OF_RANGE, f"the result set has {hits.count} records")
    kept = parameters.get("toKeep", {})
    billing = kept.get("addlBilling", {})
    method, _ = billing.get("paymentMethod", ("", None))
    if method == "creditCard":
        raise Bib1Diagnostic(
            Condition.PACKAGE_PARAMETER, "creditCard: this target does not store card numbers"
        )
    references = (session.decode(billing.get(key, b"")) for key in ("customerReference", "customerPONumber"))
    product = "/".join(hits.refs(wanted["item"] - 1, 1)[0])  # DB/ID
    delivery = Delivery((Package((Item(product),)),), billing=", ".join(filter(None, (method, *references))))
    # The same position in a later search is another record, and so not the same request.
    task = replace(task, digest=product, document=codec.encode("ItemOrderToKeep", kept, codec.ORDERS))
    customer = {key: session.decode(value) for key, value in kept.get("contact", {}).items()}
    request = OrderRequest(
        OrderAction.SUBMIT, task, None, Specification((delivery,)), customer=customer, note=task.description
    )
    return session.site.orders.handle(session.user, request)


def package(session: Session, order: Order, task: Task) -> Value:
    """Return Item Order's own part of a task package, with the order's state as a sentence."""
    status = " ".join(filter(None, (f"Order {order.id}: {order.state}.", order.events[-1].note)))
    return {
        "originPart": codec.decode("ItemOrderToKeep", task.document, codec.ORDERS),
        "targetPart": {
            "statusOrErrorReport": codec.external(oids.SUTRS, "InternationalString", session.encode(status))
        },
    }
