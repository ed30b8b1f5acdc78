"""Checking a specification against the catalogue and the supplier's terms, and pricing it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal

from z3950d.model.record import Document
from z3950d.model.settings import OrderSettings
from z3950d.orders.order import Delivery, Item, Package, Specification

#: The records that a product identifier may mean.
Finder = Callable[[str], list[Document]]

MOST_ITEMS = 5000


class _Pricing:
    """Prices each part of one specification, and gathers the problems that it meets."""

    def __init__(self, terms: OrderSettings, find: Finder) -> None:
        self._terms = terms
        self._find = find
        self.problems: list[str] = []

    def _charge(self, what: str, choice: str, charges: Mapping[str, Decimal]) -> Decimal:
        """Return the charge for a medium or a delivery method. With no table of charges, any choice is free."""
        known = {name.casefold(): charge for name, charge in charges.items()}
        if known and choice and choice.casefold() not in known:
            self.problems.append(f"{what} {choice!r} is not offered; choose from {', '.join(charges)}")
        return known.get(choice.casefold(), Decimal(0))

    def _faulty(self, item: Item, problem: str) -> Item:
        self.problems.append(f"product {item.product!r}: {problem}")
        return replace(item, problem=problem)

    def item(self, item: Item) -> Item:
        found = self._find(item.product)
        if not found:
            return self._faulty(item, "no such record")
        if len(found) > 1:
            candidates = " or ".join("/".join(each.ref) for each in found)
            return self._faulty(item, f"say which is meant: {candidates}")
        record = found[0].record
        product = "/".join(found[0].ref)  # DB/ID
        formats = record.all("formname")
        if item.format and formats and item.format.casefold() not in (name.casefold() for name in formats):
            offered = ", ".join(formats)
            return self._faulty(item, f"format {item.format!r} is not offered; choose from {offered}")
        price = self._terms.prices.get(product, self._terms.prices.get(record.id, self._terms.price))
        return replace(item, product=product, title=record.title, price=price, problem="")

    def package(self, package: Package) -> Package:
        if not package.items:
            self.problems.append("a package has no items")
        items = tuple(map(self.item, package.items))
        charge = self._charge("medium", package.medium, self._terms.media)
        return replace(package, items=items, price=charge + sum(item.price for item in items))

    def delivery(self, delivery: Delivery) -> Delivery:
        if not delivery.packages:
            self.problems.append("a delivery unit has no packages")
        packages = tuple(map(self.package, delivery.packages))
        charge = self._charge("delivery method", delivery.method, self._terms.delivery)
        return replace(delivery, packages=packages, price=charge + sum(each.price for each in packages))


def priced(wanted: Specification, terms: OrderSettings, find: Finder, now: datetime) -> Specification:
    """Return the specification with its prices, and with its problems if it cannot be met."""
    if len(wanted.items) > MOST_ITEMS:
        return replace(wanted, problems=(f"an order may have at most {MOST_ITEMS} items",))
    pricing = _Pricing(terms, find)
    if wanted.centre and terms.centres and wanted.centre not in terms.centres:
        pricing.problems.append(
            f"ordering centre {wanted.centre!r} is unknown; choose from {', '.join(terms.centres)}"
        )
    if not wanted.deliveries:
        pricing.problems.append("the order has no items")
    deliveries = tuple(map(pricing.delivery, wanted.deliveries))
    expires = (now + timedelta(days=terms.estimate_days)).isoformat()
    return Specification(
        deliveries, wanted.centre, terms.currency, expires, tuple(pricing.problems), wanted.notes
    )
