import re
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest

from tests.orders.clock import START
from tests.support import fgdc
from z3950d.catalogue.interface import Changes
from z3950d.model.errors import Fault, Refused
from z3950d.model.settings import OrderSettings
from z3950d.orders.order import Delivery, Event, Item, Package, Specification, Task
from z3950d.orders.outbox import Outbox
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction, OrderState, after

TASK = Task("cip", None, "", "digest", b"")
FIRST = "ORDER-00001"


def filled(instance):
    instance.add({"a": fgdc("A"), "b": fgdc("B")})
    for name in ("ann", "bob"):
        instance.site.accounts.add(name, "pw", ["order"])
    return instance.configure(orders=OrderSettings(price=Decimal(1)))


@pytest.fixture
def shop(instance):
    return filled(instance)


def ask(shop, action, products="", id=None, user="ann", task=TASK, **fields):
    """The products' names serve as the document too."""
    items = tuple(Item(product, options={"scale": "1"}) for product in products.split())
    wanted = Specification((Delivery((Package(items, "paper"),), "mail", "1 A St"),), "OS") if items else None
    request = OrderRequest(OrderAction(action), task, id, wanted, products.encode(), **fields)
    return shop.site.orders.handle(shop.site.accounts.login(user, "pw", ""), request)[0]


def fault(*arguments, **options):
    with pytest.raises(Refused) as caught:
        ask(*arguments, **options)
    return caught.value.fault, caught.value.detail


def test_every_move_between_states():
    def moves(state):
        found = []
        for action in OrderAction:
            try:
                found.append(f"{action}: {after(state, action)}")
            except Refused as error:
                assert error.detail == f"cannot {action} an order that is {state}"
        return ", ".join(found)

    assert {state: moves(state) for state in (None, *OrderState)} == {
        None: "estimate: estimated, submit: processing",
        "not valid": "estimate: estimated, submit: processing, cancel: cancelled",
        "estimated": "estimate: estimated, submit: processing, cancel: cancelled, reject: rejected",
        "processing": "cancel: cancelled, complete: completed, reject: rejected",
        "completed": "",
        "cancelled": "cancel: cancelled",
        "rejected": "",
    }


def test_orders_and_tasks_come_back_from_each_store_as_they_went_in(any_instance, clock):
    shop = filled(any_instance)
    store, named = shop.site.orders.order_store, Task("cip", "po", "For a school", "digest", b"kept")
    ask(shop, "estimate", "a", customer={"name": "Ann", "phone": "1"}, task=named)
    other = ask(shop, "submit", "atlantis", user="bob", task=named)
    order = ask(shop, "submit", "a b", FIRST, customer={"phone": "2"}, task=named)
    assert (order.user, order.customer, order.document) == ("ann", {"name": "Ann", "phone": "2"}, b"a b")
    assert order.events[0] == Event(START + timedelta(seconds=1), "ann", OrderState.ESTIMATED, "")
    assert store.orders() == [order, other]
    assert [store.orders(OrderState(state)) for state in ("processing", "estimated")] == [[order], []]
    assert (store.order(FIRST), store.order("ORDER\0")) == (order, None)
    first, second = store.tasks(order.account)
    assert first == replace(named, reference=first.reference, order_id=FIRST, created=START)
    assert re.fullmatch(rf"{FIRST}\.[0-9a-f]{{6}}", first.reference) and second.created > START
    assert ask(shop, "submit", "a", task=replace(named, service="item")).id == "ORDER-00003"
    assert Outbox(shop.repository.store).unsent(FIRST) == []


def test_an_orders_identifier_is_easy_to_read_out(shop):
    ids = {ask(shop, "estimate", "a").id for _ in range(3)}
    assert len(ids) == 3 and all(
        re.fullmatch("[2-9A-HJKMNP-TV-Z]{5}-[2-9A-HJKMNP-TV-Z]{5}", id) for id in ids
    )


def test_a_product_is_an_identifier_with_or_without_its_database(shop):
    shop.add({"a": fgdc(), "Default/b": fgdc(), "Default/c": fgdc()}, "Other")
    items = ask(shop, "estimate", "b OTHER/a Default/b Default/c a").specification.items
    assert [item.problem or item.product for item in items] == [
        "Default/b",
        "Other/a",
        "Default/b",
        "Other/Default/c",
        "say which is meant: Default/a or Other/a",
    ]


@pytest.mark.parametrize(
    ("action", "products", "price"),
    [
        ("submit", "", 1),
        ("submit", "a", 1),
        ("submit", "b", 5),
        ("estimate", "", 5),
        ("estimate", "a", 5),
        ("cancel", "b", 1),
    ],
)
def test_an_estimates_price_holds_only_if_it_is_accepted_unchanged(shop, clock, action, products, price):
    ask(shop, "estimate", "a")
    order = ask(shop.configure(orders=OrderSettings(price=Decimal(5))), action, products, FIRST)
    document = b"b" if (action, products) == ("submit", "b") else b"a"
    assert (order.specification.price, order.document) == (price, document)


def test_an_estimate_holds_to_the_last_moment(shop, clock):
    clock.step = timedelta(0)
    for _ in range(2):
        ask(shop, "estimate", "a")
    clock.time += timedelta(days=30)
    assert ask(shop, "submit", id=FIRST).state == "processing"
    clock.time += timedelta(microseconds=1)
    assert (
        fault(shop, "submit", id="ORDER-00002")[1]
        == "the estimate for ORDER-00002 has expired; ask for a new one"
    )


def test_an_order_is_checked_again_when_it_is_submitted(shop, clock):
    ask(shop, "estimate", "a")
    shop.catalogue().apply(Changes(delete=["a"]))
    assert ask(shop, "submit", id=FIRST).events[-1][1:] == (
        "ann",
        "not valid",
        "product 'Default/a': no such record",
    )
    shop.add({"a": fgdc()})
    order = ask(shop, "submit", id=FIRST)
    assert (order.state, order.specification.problems) == ("processing", ())


def test_an_invalid_order_notes_twenty_problems_and_is_cancelled_once(shop, clock):
    assert ask(shop, "submit", "x " * 21).events[0].note.count("no such record") == 20
    ask(shop, "cancel", id=FIRST)
    assert [event.state for event in ask(shop, "cancel", id=FIRST).events] == ["not valid", "cancelled"]


def test_incomplete_requests_leave_nothing(shop):
    assert fault(shop, "cancel", "a") == (Fault.ORDER_INCOMPLETE, "orderId")
    assert fault(shop, "submit") == (Fault.ORDER_INCOMPLETE, "orderSpecification or orderId")
    assert fault(shop, "submit", "a", notify=True)[0] is Fault.ORDER_INCOMPLETE
    assert shop.site.orders.order_store.orders() == []
    with pytest.raises(Refused, match="no such order: X"):
        shop.site.orders.settle("X", OrderAction.COMPLETE, "supplier")


def test_mail_is_queued_only_for_those_who_want_it(shop, clock):
    outbox = Outbox(shop.repository.store)
    ask(shop, "estimate", "a", customer={"email": "ann@example.org"})
    ask(shop, "submit", id=FIRST, notify=True)
    assert [subject for subject, _, _ in outbox.unsent(FIRST)] == [f"Order {FIRST}: processing"]
    assert shop.site.orders.settle(FIRST, OrderAction.COMPLETE, "supplier").events[-1].note == ""
    assert len(outbox.unsent(FIRST)) == 2 and outbox.unsent(FIRST[:-1]) == []
