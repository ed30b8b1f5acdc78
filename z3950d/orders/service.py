"""What customers and the supplier can do with orders. A change is on disk before its method returns."""

import secrets
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import partial
from typing import Protocol

from z3950d.catalogue.interface import Catalogue, MissingRecord, SqlStore
from z3950d.model.errors import Fault, Refused
from z3950d.model.record import Document
from z3950d.model.settings import OrderSettings
from z3950d.model.user import User
from z3950d.orders.mail import is_address
from z3950d.orders.order import Event, Order, Specification, Task
from z3950d.orders.outbox import Outbox
from z3950d.orders.pricing import priced
from z3950d.orders.states import OrderAction, OrderState, after
from z3950d.orders.store import OrderStore

# Order ids are read out over the telephone, so they leave out what is easily confused. They are random, so
# that they tell nothing of other customers' orders.
_ID_CHARACTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
_NOTED_PROBLEMS = 20


@dataclass(frozen=True)
class OrderRequest:
    """What a customer asks: an action on a new order, or on the earlier one that `order_id` names."""

    action: OrderAction
    task: Task
    order_id: str | None = None
    specification: Specification | None = None
    document: bytes = b""
    customer: dict[str, str] = field(default_factory=dict)
    #: None leaves an earlier choice as it is.
    notify: bool | None = None
    #: What the customer adds to this request. It is kept after those of the earlier ones.
    note: str = ""


def _new_id() -> str:
    return "-".join("".join(secrets.choice(_ID_CHARACTERS) for _ in range(5)) for _ in range(2))


class OrderContext(Protocol):
    """All that ordering needs to know of the users and the records."""

    def current_user(self, user: User | None) -> User | None:
        """Return the user with today's roles, or None if the account has been removed."""

    def stored_catalogues(self, user: User) -> dict[str, Catalogue]:
        """Return each database that the user may read and whose records are held here, by its name."""


class OrderService:
    """Takes customers' requests and the supplier's decisions, and records them."""

    def __init__(self, store: SqlStore, settings: OrderSettings, context: OrderContext) -> None:
        self._store = store
        self._settings = settings
        self._context = context
        self.order_store = OrderStore(store)

    def customer(self, user: User | None) -> User:
        """Return the user, who must have the order role now, whatever roles there were at the login."""
        current = self._context.current_user(user)
        if not current or "order" not in current.roles:
            raise Refused(Fault.NOT_PERMITTED, "ordering needs a login that has the order role")
        return current

    def own_order(self, user: User | None, id: str) -> Order:
        """Return one of the user's orders.

        Another user's order is refused exactly as one that does not exist.
        """
        account, order = self.customer(user).account, self.order_store.order(id)
        if not order or order.account != account:
            raise Refused(Fault.UNKNOWN_ORDER, id)
        return order

    def _find(self, user: User, product: str) -> list[Document]:
        """Return the records that a product may mean: it is DB/ID, or else an identifier in any database."""
        catalogues = self._context.stored_catalogues(user)
        database, _, id = product.partition("/")
        qualified = [(name, id) for name in catalogues if name.casefold() == database.casefold()]
        unqualified = [(name, product) for name in catalogues]
        for candidates in (qualified, unqualified):
            answers = [catalogues[name].get([id])[0] for name, id in candidates]
            if found := [answer for answer in answers if not isinstance(answer, MissingRecord)]:
                return found
        return []

    def _terms(
        self, user: User, request: OrderRequest, earlier: Order | None, now: datetime
    ) -> Specification:
        """Return the priced specification that the order has after this request."""
        check = partial(priced, terms=self._settings, find=partial(self._find, user), now=now)
        if not earlier:
            if not request.specification:
                raise Refused(Fault.ORDER_INCOMPLETE, "orderSpecification or orderId")
            return check(request.specification)
        if request.action is OrderAction.CANCEL:
            return earlier.specification
        accepts_estimate = request.action is OrderAction.SUBMIT and earlier.state is OrderState.ESTIMATED
        if request.specification and not (accepts_estimate and request.document == earlier.document):
            return check(request.specification)
        checked = check(earlier.specification)
        if not accepts_estimate or checked.problems:
            return checked
        if now > datetime.fromisoformat(earlier.specification.expires):
            raise Refused(Fault.ORDER_STATE, f"the estimate for {earlier.id} has expired; ask for a new one")
        return earlier.specification  # The estimate's prices hold, whatever today's are.

    def _apply(self, user: User, request: OrderRequest, now: datetime) -> Order:
        """Make or change the order as the request says, and store it."""
        earlier = None if request.order_id is None else self.own_order(user, request.order_id)
        earlier_state = earlier.state if earlier else None
        state = after(earlier_state, request.action)
        cancelling = state is OrderState.CANCELLED
        specification = self._terms(user, request, earlier, now)
        order = earlier or Order(_new_id(), user.account, user.name, specification, {}, False, b"", ())
        customer = order.customer | request.customer
        if request.note and request.note not in order.customer.get("note", ""):
            customer["note"] = " / ".join(filter(None, (order.customer.get("note"), request.note)))
        order = replace(order, specification=specification, customer=customer)
        if request.notify is not None:
            order = replace(order, notify=request.notify)
        if request.specification and not cancelling:
            order = replace(order, document=request.document)
        sets_up_mail = request.notify or (order.notify and "email" in request.customer)
        if sets_up_mail and not is_address(order.customer.get("email", "")):
            raise Refused(Fault.ORDER_INCOMPLETE, "a valid emailAddress, for automatic updates")
        # Cancelling it again succeeds, and adds nothing to its history.
        if earlier_state is OrderState.CANCELLED:
            return order
        if specification.problems and not cancelling:
            note = "; ".join(specification.problems[:_NOTED_PROBLEMS])
            return self._record(order, OrderState.NOT_VALID, user.name, note)
        return self._record(order, state, user.name, "")

    def handle(self, login: User | None, request: OrderRequest) -> tuple[Order, Task]:
        """Carry out a customer's request, and return the order and the task that records the request.

        A request that is sent again under the same name is not carried out twice.
        """
        user = self.customer(login)
        if request.action is OrderAction.CANCEL and request.order_id is None:
            raise Refused(Fault.ORDER_INCOMPLETE, "orderId")
        with self._store.transaction():
            if task := self.order_store.named_task(user.account, request.action, request.task):
                if task.digest != request.task.digest:
                    raise Refused(Fault.NAME_IN_USE, task.name or "")
                return self.own_order(user, task.order_id), task
            now = datetime.now(UTC)
            order = self._apply(user, request, now)
            reference = f"{order.id}.{secrets.token_hex(3)}"
            task = replace(request.task, reference=reference, order_id=order.id, created=now)
            self.order_store.save_task(user.account, request.action, task)
        return order, task

    def settle(self, id: str, action: OrderAction, actor: str, note: str = "") -> Order:
        """Complete or reject an order, as the supplier."""
        with self._store.transaction():
            if not (order := self.order_store.order(id)):
                raise Refused(Fault.UNKNOWN_ORDER, id)
            return self._record(order, after(order.state, action), actor, note)

    def _record(self, order: Order, state: OrderState, actor: str, note: str) -> Order:
        """Add an event to the order's history, store both, and queue any mail about it."""
        order = replace(order, events=(*order.events, Event(datetime.now(UTC), actor, state, note)))
        self.order_store.save(order)
        # Queued whether or not this process knows of a mail server: the one that serves may.
        if order.notify:
            Outbox(self._store).add(order)
        return order
