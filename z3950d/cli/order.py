"""The `order` commands for the supplier. The customer's are in order_client.py."""

import getpass
import json
from dataclasses import asdict
from typing import Any

import click

from z3950d.cli import order_client
from z3950d.cli.common import Environment, json_option, pass_environment, say, table
from z3950d.model.errors import Fault, Refused
from z3950d.orders.order import Item, Order
from z3950d.orders.outbox import Outbox
from z3950d.orders.states import OrderAction, OrderState


def _price(order: Order) -> str:
    terms = order.specification
    return "" if terms.problems else f"{terms.price:.2f} {terms.currency}"


def _as_json(order: Order) -> dict[str, Any]:
    return {
        "id": order.id,
        "user": order.user,
        "state": order.state.value,
        "price": str(order.specification.price),
        "customer": order.customer,
        "notify": order.notify,
        **asdict(order.specification),
        "history": [event._asdict() | {"at": event.at.isoformat()} for event in order.events],
    }


def _dump(value: Any) -> None:
    click.echo(json.dumps(value, indent=2, default=str))


@click.group(commands=order_client.COMMANDS)
def order() -> None:
    """Work the order queue, or order from a server.

    The supplier's commands are list, show, complete and reject. The customer's are estimate, submit, status
    and cancel.
    """


@order.command("list")
@click.option(
    "--state", type=click.Choice([state.value for state in OrderState]), help="Only the orders in this state."
)
@json_option
@pass_environment
def list_orders(environment: Environment, state: str | None, as_json: bool) -> None:
    """List the orders, oldest first."""
    with environment.site() as site:
        orders = site.orders.order_store.orders(OrderState(state) if state else None)
    if as_json:
        _dump([_as_json(each) for each in orders])
        return
    rows = [
        (
            each.id,
            f"{each.events[0].at:%Y-%m-%d %H:%M}",
            each.user,
            each.state.value,
            str(len(each.specification.items)),
            _price(each),
        )
        for each in orders
    ]
    table([("ORDER", "PLACED (UTC)", "USER", "STATE", "ITEMS", "PRICE"), *rows])


def _item_line(item: Item) -> str:
    options = [f"{name}: {value}" for name, value in item.options.items()]
    parts = item.product, item.title, item.format, *options, item.problem or f"{item.price:.2f}"
    return "  ".join(filter(None, parts))


def _print_notes(indent: str, notes: dict[str, str]) -> None:
    for name, text in notes.items():
        say(f"{indent}{name.capitalize()}: {text}")


def _print(order: Order) -> None:
    say(f"Order {order.id} from {order.user}: {order.state}  {_price(order)}".rstrip())
    table([(f"  {name}", value) for name, value in order.customer.items()])
    _print_notes("", order.specification.notes)
    for delivery in order.specification.deliveries:
        say(f"Delivery: {delivery.method or 'as the supplier chooses'} {delivery.address}".rstrip())
        if delivery.billing:
            say(f"  Billing: {delivery.billing}")
        _print_notes("  ", delivery.notes)
        for package in delivery.packages:
            say(f"  Medium: {package.medium or 'any'}")
            _print_notes("    ", package.notes)
            for item in package.items:
                say(f"    {_item_line(item)}")
    say("History:")
    table([(f"  {at:%Y-%m-%d %H:%M:%S} UTC", actor, state, note) for at, actor, state, note in order.events])


@order.command()
@click.argument("id")
@json_option
@pass_environment
def show(environment: Environment, id: str, as_json: bool) -> None:
    """Show an order, its history, and any mail about it that has not gone."""
    with environment.site() as site:
        if not (found := site.orders.order_store.order(id.upper())):
            raise Refused(Fault.UNKNOWN_ORDER, id)
        unsent = Outbox(site.repository.store).unsent(found.id)
    if as_json:
        mail = [dict(zip(("subject", "attempts", "failure"), each, strict=True)) for each in unsent]
        _dump(_as_json(found) | {"unsent_mail": mail})
        return
    _print(found)
    for subject, attempts, failure in unsent:
        tried = f" (attempts: {attempts}; {failure})" if attempts else ""
        say(f"Not sent: {subject}{tried}")


def _add_settling_command(action: OrderAction, summary: str) -> None:
    @order.command(action.value, help=summary)
    @click.argument("id")
    @click.option("--note", "--reason", default="", help="A few words for the customer.")
    @json_option
    @pass_environment
    def settle(environment: Environment, id: str, note: str, as_json: bool) -> None:
        try:
            actor = f"supplier ({getpass.getuser()})"
        except (KeyError, OSError):  # A container's user may have no name.
            actor = "supplier"
        with environment.site() as site:
            settled = site.orders.settle(id.upper(), action, actor, note)
        if as_json:
            _dump(_as_json(settled))
        else:
            say(f"Order {settled.id}: {settled.state}")


_add_settling_command(OrderAction.COMPLETE, "Record that an order has been delivered.")
_add_settling_command(OrderAction.REJECT, "Turn an order down.")
