"""brokeredAccess: orders, which go into the same queue as CIP's."""

from z3950d.model.errors import Fault, Refused
from z3950d.orders.order import Delivery, Item, Order, Package, Specification, Task
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction, OrderState
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.call import LONGEST_NOTE, CorbaCall
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue

_ACTIONS = {
    "orderEstimate": OrderAction.ESTIMATE,
    "orderQuoteAndSubmit": OrderAction.SUBMIT,
    "orderCancel": OrderAction.CANCEL,
}
_STATUSES = {
    OrderState.NOT_VALID: "orderNotValid",
    OrderState.ESTIMATED: "orderEstimated",
    OrderState.PROCESSING: "orderBeingProcessed",
    OrderState.COMPLETED: "orderCompleted",
    OrderState.CANCELLED: "orderCancelled",
    OrderState.REJECTED: "orderNotValid",
}
_CUSTOMER = {
    "userName": "name",
    "userAddress": "address",
    "phoneNumber": "phone",
    "faxNumber": "fax",
    "emailAddress": "email",
    "netAddress": "network address",
}
_LARGEST_LONG = 2**31 - 1


def _texts(struct: IdlValue, *names: str) -> dict[str, str]:
    """Return those of a struct's `any` members that hold some text."""
    return {name: text for name in names if (text := idl.text_in(getattr(struct, name), name))}


def _specification(call: CorbaCall, customer: dict[str, str]) -> Specification | None:
    """Return what is ordered, or None if the request names no product."""
    request = call.request
    if not (product := idl.sendable(request.productHandle)):
        return None
    if request.userInformation.paymentMethod == idl.module().credit:
        raise CorbaRefusal("NotImplemented", "payment by credit is not taken; choose cash or purchaseOrder")
    order = _texts(
        request.orderInformation,
        "orderCentreID",
        "orderPrice",
        "orderDeliveryDate",
        "orderCancellationDate",
        "deliveryMethod",
        "package",
    )
    package = _texts(request.packageSpecification, "packageId", "packagePrice", "packageMedium")
    item = Item(product, order.pop("package", ""))
    method = order.pop("deliveryMethod", "")
    address = customer.get({"email": "email", "ftp": "network address"}.get(method, "address"), "")
    delivery = Delivery(
        (Package((item,), package.pop("packageMedium", ""), notes=package),),
        method,
        address,
        str(request.userInformation.paymentMethod),
    )
    return Specification((delivery,), order.pop("orderCentreID", ""), notes=order)


def _is_as_estimated(given: Specification, order: Order) -> bool:
    def terms(specification: Specification) -> list[tuple[str, ...]]:
        return [
            tuple(
                map(
                    str.casefold,
                    (item.product.rpartition("/")[2], item.format, package.medium, delivery.method),
                )
            )
            for delivery in specification.deliveries
            for package in delivery.packages
            for item in package.items
        ]

    return terms(given) == terms(order.specification)


def response(call: CorbaCall, status: IdlValue, note: str = "", order: Order | None = None) -> IdlValue:
    """Return a response. resourceEstimate holds the price in hundredths."""
    ogc = idl.module()
    cents = [int(order.specification.price * 100)] if order else []
    return ogc.CG_BrokeredAccessResponse(
        call.base(note),
        getattr(ogc, _STATUSES[order.state if order else OrderState.NOT_VALID]),
        [each for each in cents if each <= _LARGEST_LONG],
        idl.collection_name(
            "".join(each.product for each in order.specification.items[:1])[:LONGEST_NOTE] if order else ""
        ),
        order.id if order else "",
        status,
        call.request.requestType,
    )


def _changed(call: CorbaCall, action: OrderAction, id: str | None) -> Order:
    request, orders = call.request, call.site.orders
    customer = {
        name: idl.sendable(text)
        for key, name in _CUSTOMER.items()
        if (text := getattr(request.userInformation, key))
    }
    specification = None if action is OrderAction.CANCEL else _specification(call, customer)
    if id and specification and action is OrderAction.SUBMIT:
        earlier = orders.own_order(call.user, id)
        if earlier.state is OrderState.ESTIMATED:
            if not _is_as_estimated(specification, earlier):
                raise Refused(Fault.ORDER_STATE, "this is not what was estimated; ask for a new estimate")
            specification = None
    notify = None if action is OrderAction.CANCEL else request.statusOrderUpdateType == idl.module().automatic
    task = Task("corba", None, "", "", b"")
    note = idl.sendable(request.base.additionalInfo)
    return orders.handle(
        call.user, OrderRequest(action, task, id, specification, b"", customer, notify, note)
    )[0]


def brokered_access(call: CorbaCall) -> IdlValue:
    """Estimate, submit, look at or cancel an order."""
    call.site.orders.customer(call.user)
    id, action = idl.sendable(call.request.orderID), _ACTIONS.get(str(call.request.requestType))
    order = _changed(call, action, id or None) if action else call.site.orders.own_order(call.user, id)
    call.detail = f"{order.id} {order.state}"
    terms = order.specification
    lines = [f"price: {terms.price:.2f} {terms.currency}", order.events[-1].note]
    if order.state is OrderState.ESTIMATED:
        lines.append(f"holds until: {terms.expires}")
    return response(call, idl.module().success, "\n".join(filter(None, lines)), order)
