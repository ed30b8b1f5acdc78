"""The CIP Order extended service (OGC 07-006r1 clause 8.3.4), translated to and from the order service."""

from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from z3950d.languages.rpn import number_text
from z3950d.orders.order import Delivery, Item, Order, Package, Specification, Task
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction, OrderState
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic
from z3950d.protocols.z3950.session import Session
from z3950d.wire import cip, codec
from z3950d.wire.ber import ProtocolError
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


def _as_text(session: Session, value: object) -> str:
    """Return any part of a request as text for the supplier to read."""
    if isinstance(value, bytes | bytearray):
        return session.decode(bytes(value)).replace("\0", " ")
    if isinstance(value, tuple):  # A CHOICE. One that holds NULL, such as prepay, is told by its name.
        name, chosen = value
        return _as_text(session, chosen) or name
    if isinstance(value, dict):
        if "encoding" in value:  # An EXTERNAL.
            return _external_text(session, value)
        if "information" in value:  # A unit of OtherInformation, whose category means nothing to a reader.
            return _as_text(session, value["information"])
        return _as_text(session, list(value.values()))
    if isinstance(value, list):
        return ", ".join(filter(None, (_as_text(session, part) for part in value)))
    if isinstance(value, int):
        return number_text(value)
    return value if isinstance(value, str) else ""


def _external_text(session: Session, external: Value) -> str:
    """Return what an EXTERNAL holds if that is text, and otherwise say what it is."""
    data = codec.contents(external)
    if external["encoding"][0] == "single-ASN1-type":
        with suppress(ProtocolError):
            data = codec.decode("InternationalString", data)
    text = " ".join(session.decode(data).split())
    return text if text and text.isprintable() else f"(data of type {external.get('direct-reference')})"


def _notes(session: Session, parts: dict[str, object]) -> dict[str, str]:
    """Return as text those parts of a request that were given."""
    return {name: _as_text(session, value) for name, value in parts.items() if value}


def _price_note(part: Value, key: str) -> object:
    """Return the remark on a price that the origin has put in. The price itself is ours to set."""
    return part.get(key, {}).get("additionalPriceInfo")


def _item(session: Session, item: Value) -> Item:
    delivery = item.get("productDeliveryOptions", {})
    options = {
        "compression": delivery.get("productCompression"),
        "processing": item.get("processingOptions"),
        "scene": item.get("sceneSelectionOptions"),
        "bytes": delivery.get("productByteSize"),
        "delivery": delivery.get("otherInfo"),
        "price": _price_note(item, "productPrice"),
        "other": item.get("otherInfo"),
    }
    given = _notes(session, options)
    return Item(_as_text(session, item["productId"]), _as_text(session, delivery.get("productFormat")), given)


def _package(session: Session, package: Value) -> Package:
    items = [_item(session, item) for item in cip.items_of(package)]
    form, contents = package["package"]
    if form == "predefinedPackage" and not items:  # The collection itself is what is ordered.
        items = [Item(_as_text(session, contents["collectionId"]))]
    collection = contents if form == "predefinedPackage" else {}
    notes = {
        "package": package.get("packageId"),
        "kilobytes": package["packageKByteSize"],
        "collection": collection.get("collectionId"),
        "note on the collection": collection.get("otherInfo"),
        "note on the price": _price_note(package, "packagePrice"),
        "note": package.get("otherInfo"),
    }
    return Package(tuple(items), _as_text(session, package["packageMedium"]), notes=_notes(session, notes))


def _delivery(session: Session, unit: Value) -> Delivery:
    form, detail = unit.get("deliveryMethod", ("", None))
    address = _as_text(session, detail["ftpAddress"] if form == "ftp" else detail)
    if form == "ftp":
        address += " (pull)" if detail["transferDirection"] else " (push)"
    method = {"eMail": "email", "otherInfo": "other"}.get(form, form)
    packages = tuple(_package(session, package) for package in unit["packages"])
    notes = {
        "reference": unit.get("deliveryUnitId"),
        "note on the price": _price_note(unit, "deliveryUnitPrice"),
        "note": unit.get("otherInfo"),
    }
    return Delivery(
        packages, method, address, _as_text(session, unit.get("billing")), notes=_notes(session, notes)
    )


def _specification(session: Session, wanted: Value) -> Specification:
    deliveries = tuple(_delivery(session, unit) for unit in wanted["deliveryUnits"])
    notes = {
        "deliver by": wanted.get("orderDeliveryDate"),
        "cancel after": wanted.get("orderCancellationDate"),
        "note on the price": _price_note(wanted, "orderPrice"),
        "note": wanted.get("otherInfo"),
    }
    return Specification(
        deliveries, _as_text(session, wanted["orderingCentreId"]), notes=_notes(session, notes)
    )


def _wants_mail(option: Choice | None) -> bool | None:
    """Return whether the customer wants updates by e-mail, or None if the request does not say."""
    if not option:
        return None
    form, channel = option
    if form == "automatic" and channel != cip.BY_EMAIL:
        raise Bib1Diagnostic(
            Condition.PACKAGE_PARAMETER, "statusUpdateOption: automatic updates are by eMail (1)"
        )
    return form == "automatic"


def perform(session: Session, parameters: Value, task: Task) -> tuple[Order, Task]:
    """Carry out a CIP Order request, and return the order and its task.

    Table 47 makes notToKeep the target's input. What it leaves out is taken from toKeep.
    """
    orders = session.site.orders
    kept = parameters["toKeep"]
    given = kept | parameters["notToKeep"]
    order_id = session.decode(given["orderId"]) if "orderId" in given else None
    task = replace(task, document=codec.encode("OriginPartToKeep", kept, codec.ORDERS))
    if kept["action"] == cip.MONITOR:  # It changes nothing, so it leaves no package.
        if order_id is None:
            raise Bib1Diagnostic(Condition.MISSING_PARAMETER, "orderId")
        return orders.own_order(session.user, order_id), task
    if kept["action"] not in _ACTIONS:
        raise Bib1Diagnostic(Condition.INVALID_ACTION, kept["action"])
    user = given.get("userInformation", {})
    remarks = [
        task.description,
        *(_as_text(session, part.get("otherInfo")) for part in (kept, parameters["notToKeep"])),
    ]
    request = OrderRequest(
        _ACTIONS[kept["action"]],
        task,
        order_id,
        customer={name: _as_text(session, user[key]) for key, name in _CUSTOMER.items() if key in user},
        notify=_wants_mail(kept.get("statusUpdateOption")),
        note=" / ".join(filter(None, dict.fromkeys(remarks))),
    )
    if wanted := given.get("orderSpecification"):
        request = replace(
            request,
            specification=_specification(session, wanted),
            document=codec.encode("OrderSpecification", wanted, codec.ORDERS),
        )
    return orders.handle(session.user, request)


def _status(session: Session, state: OrderState, note: str) -> Value:
    """Return an OrderStatusInfo."""
    if state in (OrderState.CANCELLED, OrderState.REJECTED):
        note = f"{state}: {note}" if note else state.value
    status: Value = {"orderState": cip.state(_STATES[state])}
    if note:
        status["additionalStatusInfo"] = session.encode(note)
    return status


def _priced_specification(session: Session, order: Order) -> Value:
    """Return the origin's own specification, with our prices in place of any that it gave."""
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
    """Return the CIP Order's own part of a task package, with the order as it is now."""
    target = {
        "orderId": order.id.encode(),
        "orderStatusInfo": _status(session, order.state, order.events[-1].note),
        "userInformation": {"userId": session.encode(order.user)},
    }
    if order.document:  # One that came by Item Order has none.
        target["orderSpecification"] = _priced_specification(session, order)
    return {"originPart": codec.decode("OriginPartToKeep", task.document, codec.ORDERS), "targetPart": target}
