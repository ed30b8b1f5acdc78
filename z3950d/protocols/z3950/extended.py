"""The Extended Services service, and its database of task packages."""

import hashlib
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from z3950d.model.errors import Error
from z3950d.orders.order import Order, Task
from z3950d.orders.states import OrderState
from z3950d.protocols.z3950 import cip_order, item_order
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, diag_rec
from z3950d.protocols.z3950.generated_search import Keys, matching
from z3950d.protocols.z3950.session import GeneratedRecords, Session
from z3950d.wire import codec, oids
from z3950d.wire.ber import ProtocolError, definite
from z3950d.wire.codec import Choice, Value

DATABASE = "IR-Extend-1"

_LONGEST_NAME = 500
# function
_CREATE = 1
# waitAction
_WAIT, _WAIT_IF_POSSIBLE, _DONT_WAIT, _DONT_RETURN_PACKAGE = 1, 2, 3, 4
_WAIT_ACTIONS = (_WAIT, _WAIT_IF_POSSIBLE, _DONT_WAIT, _DONT_RETURN_PACKAGE)
# operationStatus
_DONE, _FAILURE = 1, 3
#: The values of taskStatus, from 0.
_STATUS_NAMES = ("pending", "active", "complete", "aborted")
_TASK_STATUS = {
    OrderState.PROCESSING: "active",
    OrderState.ESTIMATED: "complete",
    OrderState.COMPLETED: "complete",
    OrderState.NOT_VALID: "aborted",
    OrderState.CANCELLED: "aborted",
    OrderState.REJECTED: "aborted",
}
#: The use attributes of ext-1.
_USES = {
    1: "UserId",
    2: "PackageName",
    3: "CreationDatetime",
    4: "TaskStatus",
    5: "PackageType",
    8: "TargetReference",
}


class ExtendedService(NamedTuple):
    """How the target carries out one type of task, and reports on it."""

    #: The ASN.1 type of its parameters.
    type: str
    perform: Callable[[Session, Value, Task], tuple[Order, Task]]
    #: The task package's own part.
    package: Callable[[Session, Order, Task], Value]


_SERVICES = {
    "cip": ExtendedService("CIPOrder", cip_order.perform, cip_order.package),
    "item": ExtendedService("ItemOrder", item_order.perform, item_order.package),
}


def _oids(session: Session) -> dict[str, str]:
    """Return each service's package type, by the name under which its tasks are stored."""
    return {"cip": session.site.settings.cip.order_oid, "item": oids.ITEM_ORDER}


def _task_package(session: Session, order: Order, task: Task) -> Value:
    service = _SERVICES[task.service]
    oid = _oids(session)[task.service]
    texts = {
        "packageName": task.name,
        "userId": order.user,
        "description": task.description,
        "targetReference": task.reference,
    }
    package = {
        "packageType": oid,
        **{name: session.encode(text) for name, text in texts.items() if text},
        "taskStatus": _STATUS_NAMES.index(_TASK_STATUS[order.state]),
        "taskSpecificParameters": codec.external(
            oid, service.type, ("taskPackage", service.package(session, order, task)), codec.ORDERS
        ),
    }
    if task.created:
        package["creationDateTime"] = f"{task.created:%Y%m%d%H%M%S}Z".encode()
    return codec.external(oids.TASK_PACKAGE, "TaskPackage", package, codec.ORDERS)


def _parameters(request: Value, service: ExtendedService) -> tuple[Value, bytes]:
    """Return a request's task-specific parameters, decoded and as bytes with definite lengths."""
    if not (external := request.get("taskSpecificParameters")):
        raise Bib1Diagnostic(Condition.MISSING_PARAMETER, "taskSpecificParameters")
    if external.get("direct-reference", request["packageType"]) != request["packageType"]:
        raise Bib1Diagnostic(Condition.INVALID_PARAMETERS_OID, external["direct-reference"])
    try:
        data = definite(codec.contents(external))
        form, parameters = codec.decode(service.type, data, codec.ORDERS)
    except ProtocolError as error:
        raise Bib1Diagnostic(Condition.MALFORMED_PDU, str(error)) from None
    if form != "esRequest":
        raise Bib1Diagnostic(Condition.MISSING_PARAMETER, "esRequest")
    return parameters, data


def answer(session: Session, request: Value) -> Value:
    """Carry out an order request, and return its task package unless the origin wants none.

    Every task is done before the reply, so all four wait actions can be met.
    """
    names = {oid: name for name, oid in _oids(session).items()}
    if not (name := names.get(request["packageType"])):
        raise Bib1Diagnostic(Condition.PACKAGE_TYPE, request["packageType"])
    user = session.site.orders.customer(session.user)
    if session.decode(request.get("userId", b"")) not in ("", user.name):
        raise Bib1Diagnostic(Condition.NOT_AUTHORISED, "userId is not the user who logged in")
    if request["function"] != _CREATE:
        raise Bib1Diagnostic(Condition.INVALID_FUNCTION, "every order action uses the function create")
    if request["waitAction"] not in _WAIT_ACTIONS:
        raise Bib1Diagnostic(Condition.INVALID_WAIT_ACTION, request["waitAction"])
    if request.get("permissions"):
        raise Bib1Diagnostic(Condition.PACKAGE_PARAMETER, "permissions: an order cannot be shared")
    parameters, data = _parameters(request, _SERVICES[name])
    package_name = session.decode(request.get("packageName", b"")).replace("\0", " ")
    description = session.decode(request.get("description", b"")).replace("\0", " ")
    if len(package_name) > _LONGEST_NAME:
        raise Bib1Diagnostic(
            Condition.EXECUTION_FAILED, f"a package name may have up to {_LONGEST_NAME} characters"
        )
    task = Task(name, package_name or None, description, hashlib.sha256(data).hexdigest(), b"")
    order, task = _SERVICES[name].perform(session, parameters, task)
    session.stats.query = f"order {order.id} {order.state}"
    if request["waitAction"] == _DONT_RETURN_PACKAGE:
        return {"operationStatus": _DONE}
    return {"operationStatus": _DONE, "taskPackage": _task_package(session, order, task)}


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response to a request that was not carried out."""
    return {"operationStatus": _FAILURE, "diagnostics": [diag_rec(error)]}


def _search_keys(session: Session, user_name: str, order: Order, task: Task) -> Keys:
    status = _TASK_STATUS[order.state]
    return {
        "UserId": [user_name],
        "PackageName": [task.name] if task.name else [],
        "CreationDatetime": [f"{task.created:%Y%m%d%H%M%S}"],
        "TaskStatus": [status, str(_STATUS_NAMES.index(status))],
        "PackageType": [_oids(session)[task.service]],
        "TargetReference": [task.reference, task.order_id],
    }


def search(session: Session, query: Choice) -> GeneratedRecords:
    """Return the user's own task packages that match a query, each showing its order as it is now."""
    service = session.site.orders
    user = service.customer(session.user)
    # A request that came by CORBA has no task package.
    tasks = [each for each in service.order_store.tasks(user.account) if each.service in _SERVICES]
    orders = {id: service.own_order(user, id) for id in {task.order_id for task in tasks}}
    keys = [_search_keys(session, user.name, orders[task.order_id], task) for task in tasks]
    found = [tasks[position] for position in matching(session, query, keys, oids.EXT_1, _USES)]
    packages = [_task_package(session, orders[task.order_id], task) for task in found]
    return GeneratedRecords(DATABASE, oids.TASK_PACKAGE, packages, partial(service.customer, user))
