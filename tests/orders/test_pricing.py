from decimal import Decimal
from types import SimpleNamespace

import pytest

from tests.orders.clock import START
from z3950d.model.settings import OrderSettings
from z3950d.orders.order import Delivery, Item, Package, Specification
from z3950d.orders.pricing import priced

TERMS = OrderSettings(
    currency="EUR",
    price=Decimal(1),
    prices={"A/own": Decimal(30), "own": Decimal(99), "bare": Decimal(20)},
    media={"Paper": Decimal(400)},
    delivery={"mail": Decimal(5000)},
    centres=("OS", "BGS"),
    estimate_days=2,
)


def find(product):
    """The product "twice" is in two databases, "none" in neither, and only "own" lists its formats."""
    formats = {"formname": ["TIFF", "PDF"] if product == "own" else []}
    record = SimpleNamespace(id=product, title=product.title(), all=formats.get)
    databases = {"none": "", "twice": "AB"}.get(product, "A")
    return [SimpleNamespace(ref=(database, product), record=record) for database in databases]


def wanted(*items, medium="", method="", centre=""):
    return Specification((Delivery((Package(items, medium),), method),), centre)


def test_prices_add_up_from_items_to_the_order():
    items = Item("own", "tiff", problem="old"), Item("bare", "any"), Item("other")
    deliveries = (
        Delivery((Package(items, "PAPER"), Package(items[2:])), "mail"),
        Delivery((Package(items[2:]),)),
    )
    result = priced(Specification(deliveries, "OS"), TERMS, find, START)
    first, second = result.deliveries
    assert first.packages[0].items == (
        Item("A/own", "tiff", {}, "Own", Decimal(30)),
        Item("A/bare", "any", {}, "Bare", Decimal(20)),
        Item("A/other", "", {}, "Other", Decimal(1)),
    )
    assert [each.price for each in (*first.packages, first, second, result)] == [451, 1, 5452, 1, 5453]
    assert result == Specification(result.deliveries, "OS", "EUR", "2030-01-04T03:04:05+00:00", ())


@pytest.mark.parametrize(
    ("specification", "problem"),
    [
        (wanted(Item("none")), "product 'none': no such record"),
        (wanted(Item("twice")), "product 'twice': say which is meant: A/twice or B/twice"),
        (wanted(Item("own", "DXF")), "product 'own': format 'DXF' is not offered; choose from TIFF, PDF"),
        (wanted(Item("own"), medium="slate"), "medium 'slate' is not offered; choose from Paper"),
        (wanted(Item("own"), method="ftp"), "delivery method 'ftp' is not offered; choose from mail"),
        (wanted(Item("own"), centre="X"), "ordering centre 'X' is unknown; choose from OS, BGS"),
        (wanted(), "a package has no items"),
        (Specification((Delivery(()),)), "a delivery unit has no packages"),
        (Specification(()), "the order has no items"),
    ],
)
def test_each_problem_is_named(specification, problem):
    assert priced(specification, TERMS, find, START).problems == (problem,)


def test_an_order_may_have_five_thousand_items():
    most, more = (priced(wanted(*[Item("x")] * count), TERMS, find, START) for count in (5000, 5001))
    assert (most.price, most.problems) == (5000, ())
    assert (more.price, more.problems) == (0, ("an order may have at most 5000 items",))
