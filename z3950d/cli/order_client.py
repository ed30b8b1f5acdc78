"""The `order` commands for a customer: a CIP Order client, since no common one speaks it."""

import json
import os
import re
import ssl
import time
from collections.abc import Callable
from typing import Any

import click

from z3950d.cli.common import Environment, json_option, pass_environment, say
from z3950d.cli.user import read_password
from z3950d.clients.ordering import send_order
from z3950d.model.names import split_address
from z3950d.wire import cip, codec
from z3950d.wire.codec import Choice, Value
from z3950d.wire.origin import Origin

_TIMEOUT_SECONDS = 60
#: FTPDelivery's transferDirection for a supplier who sends the files.
_PUSH = 0
_ADDRESS_PARTS = ("streetAddress", "city", "state", "postalCode", "country")

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def _stacked(*decorators: Decorator) -> Decorator:
    """Return one decorator that does what these would, written one above another."""

    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


_address = click.argument("address", metavar="HOST:PORT")
_connection = _stacked(
    click.option(
        "--user",
        required=True,
        help="Your account. The password comes from Z3950D_PASSWORD, a prompt or standard input.",
    ),
    click.option("--tls", is_flag=True, help="Connect over TLS."),
    click.option(
        "--ca-file",
        type=click.Path(exists=True, dir_okay=False),
        help="The certificate to trust, if the system does not.",
    ),
    click.option(
        "--name", help="A name for this request. Sent again under the same name, it is not carried out twice."
    ),
    json_option,
    pass_environment,
)
_specification = _stacked(
    click.argument("products", nargs=-1),
    click.option("--order", "order_id", metavar="ID", help="An earlier estimate."),
    click.option("--medium", default="", help="Such as online or paper."),
    click.option("--format", default="", help="One of the formats that the records list."),
    click.option("--centre", default="", help="The ordering centre."),
    click.option(
        "--deliver",
        metavar="TO",
        help="An e-mail address, an ftp:// URL, or 'street; city; county; postcode; country'.",
    ),
    click.option("--notify", metavar="ADDRESS", help="Send an e-mail here on each change."),
)


def _delivery_method(to: str) -> Choice:
    """Return the DeliveryMethod for the value of --deliver."""
    if re.match("s?ftps?://", to):
        return "ftp", {"transferDirection": _PUSH, "ftpAddress": to.encode()}
    if re.fullmatch(r"[^\s;]+@[^\s;]+", to):
        return "eMail", to.encode()
    parts = [part.strip().encode() for part in to.split(";")]
    if len(parts) != len(_ADDRESS_PARTS):
        raise click.BadParameter(
            "a postal address has five parts, with ';' between them", param_hint="--deliver"
        )
    return "mail", dict(zip(_ADDRESS_PARTS, parts, strict=True))


def _order_specification(
    products: tuple[str, ...], medium: str, format: str, centre: str, deliver: str | None
) -> Value:
    options = {"productDeliveryOptions": {"productFormat": format.encode()}} if format else {}
    items = [{"productId": product.encode(), **options} for product in products]
    package = {"package": ("adHocPackage", items), "packageMedium": medium.encode(), "packageKByteSize": 0}
    unit: Value = {"packages": [package]}
    if deliver:
        unit["deliveryMethod"] = _delivery_method(deliver)
    return {"orderingCentreId": centre.encode(), "deliveryUnits": [unit]}


def _summary(target: Value) -> dict[str, Any]:
    """Return what a task package's targetPart says, in the form that --json prints."""
    status = target.get("orderStatusInfo", {})
    _, state = status.get("orderState", ("", None))
    summary = {
        "orderId": codec.text(target["orderId"]),
        "state": cip.STATE_NAMES.get(state, "unknown"),
        "information": codec.text(status.get("additionalStatusInfo", b"")),
    }
    if price := target.get("orderSpecification", {}).get("orderPrice"):
        amount, currency = cip.read_money(price["price"])
        summary |= {
            "price": str(amount),
            "currency": currency,
            "priceExpires": codec.text(price["priceExpirationDate"]),
        }
    return summary


def _print(summary: dict[str, Any]) -> None:
    information = f" ({summary['information']})" if summary["information"] else ""
    say(f"Order {summary['orderId']}: {summary['state']}{information}")
    if "price" in summary:
        price = f"Price: {summary['price']} {summary['currency']}"
        if summary["state"] == "orderEstimated":
            price += f", which holds until {summary['priceExpires']}"
        say(price)


def _send(
    environment: Environment,
    kept: Value,
    address: str,
    user: str,
    tls: bool,
    ca_file: str | None,
    name: str | None,
    as_json: bool,
) -> None:
    """Send one request, whose toKeep part is `kept`, and print the outcome."""
    host, port = split_address(address.partition("/")[0])
    password = os.environ.get("Z3950D_PASSWORD") or read_password(confirm=False)
    context = ssl.create_default_context(cafile=ca_file) if tls or ca_file else None
    with Origin(host, port, time.monotonic() + _TIMEOUT_SECONDS, context) as origin:
        origin.initialise(user, password)
        summary = _summary(send_order(origin, environment.settings.cip.order_oid, kept, name))
    if as_json:
        click.echo(json.dumps(summary, indent=2))
    else:
        _print(summary)
    if summary["state"] == "orderNotValid" and kept["action"] in (cip.ESTIMATE, cip.SUBMIT):
        raise SystemExit(1)


def _placing_command(name: str, action: int, summary: str) -> click.Command:
    """Return a command that sends a specification, or refers to an earlier estimate."""

    @click.command(name, help=f"{summary} Each of PRODUCTS is a record's identifier, or DB/ID.")
    @_address
    @_specification
    @_connection
    def place_order(
        environment: Environment,
        products: tuple[str, ...],
        order_id: str | None,
        medium: str,
        format: str,
        centre: str,
        deliver: str | None,
        notify: str | None,
        **connection: Any,
    ) -> None:
        if not products and (not order_id or medium or format or centre or deliver):
            raise click.UsageError("name the PRODUCTS, or give only an earlier estimate with --order")
        kept: Value = {"action": action}
        if order_id:
            kept["orderId"] = order_id.encode()
        if products:
            kept["orderSpecification"] = _order_specification(products, medium, format, centre, deliver)
        if notify:
            kept["statusUpdateOption"] = "automatic", cip.BY_EMAIL
            kept["userInformation"] = {"userId": connection["user"].encode(), "emailAddress": notify.encode()}
        _send(environment, kept, **connection)

    return place_order


def _follow_up_command(name: str, action: int, summary: str) -> click.Command:
    """Return a command that acts on an order by its identifier."""

    @click.command(name, help=summary)
    @_address
    @click.argument("order_id", metavar="ID")
    @_connection
    def follow(environment: Environment, order_id: str, **connection: Any) -> None:
        _send(environment, {"action": action, "orderId": order_id.encode()}, **connection)

    return follow


COMMANDS = [
    _placing_command("estimate", cip.ESTIMATE, "Ask a server what an order would cost."),
    _placing_command("submit", cip.SUBMIT, "Place an order with a server, or accept its estimate."),
    _follow_up_command("status", cip.MONITOR, "Ask a server how an order stands."),
    _follow_up_command("cancel", cip.CANCEL, "Ask a server to cancel an order."),
]
