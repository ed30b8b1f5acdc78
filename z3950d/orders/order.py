"""What an order is made of."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from z3950d.orders.states import OrderState

DELIVERY_METHODS = ("email", "ftp", "mail", "other")


@dataclass(frozen=True)
class Item:
    """One product in an order. Pricing fills in its title and price, or its problem."""

    #: A record's identifier, or DB/ID. Once found, it is DB/ID.
    product: str
    format: str = ""
    #: Compression, processing and the like, for the supplier to read.
    options: dict[str, str] = field(default_factory=dict)
    title: str = ""
    price: Decimal = Decimal(0)
    problem: str = ""


@dataclass(frozen=True)
class Package:
    """Items on one medium."""

    items: tuple[Item, ...]
    medium: str = ""
    #: With its items.
    price: Decimal = Decimal(0)
    #: What else the customer says of it, for the supplier to read.
    notes: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Delivery:
    """Packages that are sent together."""

    packages: tuple[Package, ...]
    #: One of DELIVERY_METHODS, or empty to leave it to the supplier.
    method: str = ""
    address: str = ""
    billing: str = ""
    #: With its packages.
    price: Decimal = Decimal(0)
    #: What else the customer says of it, for the supplier to read.
    notes: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Specification:
    """What is ordered and how it is to be delivered. Pricing fills in the terms, and any problems."""

    deliveries: tuple[Delivery, ...]
    centre: str = ""
    currency: str = ""
    #: Until when the prices hold, in ISO 8601.
    expires: str = ""
    problems: tuple[str, ...] = ()
    #: What else the customer says of it, for the supplier to read.
    notes: dict[str, str] = field(default_factory=dict)

    @property
    def price(self) -> Decimal:
        """The price of the whole order."""
        return sum((delivery.price for delivery in self.deliveries), Decimal(0))

    @property
    def items(self) -> list[Item]:
        """Every item, in all the deliveries and packages."""
        return [
            item for delivery in self.deliveries for package in delivery.packages for item in package.items
        ]


def specification_from(data: dict[str, Any]) -> Specification:
    """Return the specification that dataclasses.asdict took apart, after its trip through JSON."""

    def priced(part: dict[str, Any], **below: Any) -> dict[str, Any]:
        return part | {"price": Decimal(part["price"])} | below

    def package(part: dict[str, Any]) -> Package:
        return Package(**priced(part, items=tuple(Item(**priced(item)) for item in part["items"])))

    deliveries = tuple(
        Delivery(**priced(part, packages=tuple(map(package, part["packages"]))))
        for part in data["deliveries"]
    )
    return Specification(
        deliveries,
        data["centre"],
        data["currency"],
        data["expires"],
        tuple(data["problems"]),
        data.get("notes", {}),
    )


class Event(NamedTuple):
    """One step in an order's history: when it came into a state, and by whose doing."""

    at: datetime
    actor: str
    state: OrderState
    note: str


@dataclass(frozen=True)
class Order:
    """An order, with its customer and its history."""

    id: str
    account: str
    user: str
    specification: Specification
    #: How to reach the customer: name, email, phone and so on.
    customer: dict[str, str]
    #: Whether the customer wants an e-mail on each change.
    notify: bool
    #: The specification as its protocol encoded it, so that the protocol can give it back whole.
    document: bytes
    events: tuple[Event, ...]

    @property
    def state(self) -> OrderState:
        """The state in which the newest event left the order."""
        return self.events[-1].state


@dataclass(frozen=True)
class Task:
    """A request that changed an order, kept so that it can be looked up, and recognised if it is sent again."""

    #: The protocol's name for the kind of request.
    service: str
    #: The customer's own name for this one.
    name: str | None
    description: str
    digest: str
    document: bytes
    reference: str = ""
    order_id: str = ""
    created: datetime | None = None
