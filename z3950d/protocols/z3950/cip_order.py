"""The CIP Order extended service (OGC 07-006r1 clause 8.3.4), translated to and from the order service."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from z3950d.orders.order import Delivery, Item, Order, Package, Specification, Task
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction, OrderState
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire import cip, codec
from z3950d.wire.codec import Choice, Value

_ACTIONS = {
    cip.ESTIMATE: OrderAction.ESTIMATE,
    cip.SUBMIT: OrderAction.SUBMIT,
    cip.CANCEL: OrderAction.CANCEL,
}
#: StaticState has no value for a cancelled or a rejected order, so additionalStatusInfo tells them apart.
_STATES = {
    OrderState.NOT_VALID: "orderNotValid",
    OrderState.ESTIMATED: "orderEstimated",
    OrderState.PROCESSING: "orderBeingProcessed",
    OrderState.COMPLETED: "orderCompleted",
    OrderState.CANCELLED: "orderBeingCancelled",
    OrderState.REJECTED: "orderNotValid",
}
_CUSTOMER = {
    "userName": "name",
    "userAddress": "address",
    "telNumber": "phone",
    "faxNumber": "fax",
    "emailAddress": "email",
    "networkAddress": "network address",
    "billing": "billing",
}


def _words(session: Session, value: object) -> str:
    """Any part of a request as text for the supplier to read."""
    if isinstance(value, bytes | bytearray):
        return session.decode(bytes(value)).replace("\0", " ")
    if isinstance(value, dict) and "encoding" in value:
        return f"(data of type {value.get('direct-reference')})"
    if isinstance(value, tuple):
        return _words(session, value[1]) or value[0]
    parts = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return ", ".join(filter(None, (_words(session, part) for part in parts)))


def _item(session: Session, item: Value) -> Item:
    delivery = item.get("productDeliveryOptions", {})
    options = {
        "compression": delivery.get("productCompression"),
        "processing": item.get("processingOptions"),
        "scene": item.get("sceneSelectionOptions"),
        "other": item.get("otherInfo"),
    }
    given = {name: _words(session, value) for name, value in options.items() if value}
    return Item(_words(session, item["productId"]), _words(session, delivery.get("productFormat")), given)


def _package(session: Session, package: Value) -> Package:
    items = [_item(session, item) for item in cip.items_of(package)]
    form, contents = package["package"]
    if form == "predefinedPackage" and not items:  # The collection itself is what is ordered.
        items = [Item(_words(session, contents["collectionId"]))]
    return Package(tuple(items), _words(session, package["packageMedium"]))


def _delivery(session: Session, unit: Value) -> Delivery:
    form, detail = unit.get("deliveryMethod", ("", None))
    address = _words(session, detail)
    if form == "ftp":
        address += " (pull)" if detail["transferDirection"] else " (push)"
    method = {"eMail": "email", "otherInfo": "other"}.get(form, form)
    packages = tuple(_package(session, package) for package in unit["packages"])
    return Delivery(packages, method, address, _words(session, unit.get("billing")))


def _wants_mail(option: Choice | None) -> bool | None:
    if option and option[0] == "automatic" and option[1] != cip.BY_EMAIL:
        raise Bib1Diagnostic(1057, "statusUpdateOption: automatic updates are by eMail (1)")
    return option[0] == "automatic" if option else None


def perform(session: Session, parameters: Value, task: Task) -> tuple[Order, Task]:
    """Table 47 makes notToKeep the target's input. What it leaves out is taken from toKeep."""
    kept, orders = parameters["toKeep"], session.site.orders
    given = kept | parameters["notToKeep"]
    order_id = session.decode(given["orderId"]) if "orderId" in given else None
    task = replace(task, document=codec.encode("OriginPartToKeep", kept, codec.ORDERS))
    if kept["action"] == cip.MONITOR:  # It changes nothing, so it leaves no package.
        if order_id is None:
            raise Bib1Diagnostic(1008, "orderId")
        return orders.own_order(session.user, order_id), task
    if kept["action"] not in _ACTIONS:
        raise Bib1Diagnostic(1044, kept["action"])
    user = given.get("userInformation", {})
    request = OrderRequest(
        _ACTIONS[kept["action"]],
        task,
        order_id,
        customer={name: _words(session, user[key]) for key, name in _CUSTOMER.items() if key in user},
        notify=_wants_mail(kept.get("statusUpdateOption")),
    )
    if wanted := given.get("orderSpecification"):
        deliveries = tuple(_delivery(session, unit) for unit in wanted["deliveryUnits"])
        request = replace(
            request,
            specification=Specification(deliveries, _words(session, wanted["orderingCentreId"])),
            document=codec.encode("OrderSpecification", wanted, codec.ORDERS),
        )
    return orders.handle(session.user, request)


def _status(session: Session, state: OrderState, note: str) -> Value:
    if state in (OrderState.CANCELLED, OrderState.REJECTED):
        note = f"{state}: {note}" if note else state.value
    return {"orderState": cip.state(_STATES[state])} | (
        {"additionalStatusInfo": session.encode(note)} if note else {}
    )


def _priced_specification(session: Session, order: Order) -> Value:
    """The origin's own specification, with our prices in place of any that it gave."""
    terms = order.specification
    specification: Value = codec.decode("OrderSpecification", order.document, codec.ORDERS)

    def set_price(part: Value, key: str, amount: Decimal) -> None:
        part.pop(key, None)
        if not terms.problems:
            expires = f"{datetime.fromisoformat(terms.expires):%Y%m%d}".encode()
            part[key] = {"price": cip.money(amount, terms.currency), "priceExpirationDate": expires}

    set_price(specification, "orderPrice", terms.price)
    for key in ("orderDeliveryDate", "orderCancellationDate"):  # Sent back, these would be promises.
        specification.pop(key, None)
    for unit, delivery in zip(specification["deliveryUnits"], terms.deliveries, strict=True):
        set_price(unit, "deliveryUnitPrice", delivery.price)
        for part, package in zip(unit["packages"], delivery.packages, strict=True):
            set_price(part, "packagePrice", package.price)
            for entry, item in zip(cip.items_of(part), package.items, strict=False):
                set_price(entry, "productPrice", item.price)
                entry.pop("orderStatusInfo", None)
                if item.problem:
                    entry["orderStatusInfo"] = _status(session, OrderState.NOT_VALID, item.problem)
    return specification


def package(session: Session, order: Order, task: Task) -> Value:
    target = {
        "orderId": order.id.encode(),
        "orderStatusInfo": _status(session, order.state, order.events[-1].note),
        "userInformation": {"userId": session.encode(order.user)},
    }
    if order.document:  # One that came by Item Order has none.
        target["orderSpecification"] = _priced_specification(session, order)
    return {"originPart": codec.decode("OriginPartToKeep", task.document, codec.ORDERS), "targetPart": target}
