"""The customer's and the supplier's commands, joined by an association with no socket."""

import getpass
import ssl
import time
from contextlib import closing
from decimal import Decimal
from pathlib import Path

import pytest

from tests.orders.clock import make_repeatable
from tests.support import Instance, MemoryOrigin, fgdc
from z3950d.cli import order_client
from z3950d.model.settings import OrderSettings
from z3950d.orders.order import Delivery, Item, Package, Specification, Task
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction
from z3950d.storage.opening import open_repository
from z3950d.wire import codec, origin

TO = "127.0.0.1:2100/Default --user ann"


class MemorySocket:
    def __init__(self, site):
        self._association, self._reply = MemoryOrigin(site).association, b""

    def sendall(self, data):
        self._association.receive(data)
        self._association.next_operation().run()
        self._reply = self._association.finish()

    def recv(self, size):
        return self._reply

    def __getattr__(self, name):
        return lambda *arguments: None


@pytest.fixture
def shop(shell, monkeypatch, tmp_path):
    make_repeatable(monkeypatch)
    monkeypatch.setattr(getpass, "getuser", lambda: "sam")
    with closing(open_repository("z3950d-data", create=True)) as repository:
        shop = Instance(repository, tmp_path).configure(orders=OrderSettings(price=Decimal("1.5")))
        shop.add({"a": fgdc("A map"), "b": fgdc("B map")})
        shop.site.accounts.add("ann", "pw", ["order"])
        shop.connections = []

        def connect(host, port, deadline, tls):
            shop.connections.append((host, port, deadline - time.monotonic(), tls))
            return MemorySocket(shop.site)

        monkeypatch.setattr(origin, "connect", connect)
        yield shop


def test_the_customer_and_the_supplier(shell, shop, monkeypatch):
    postal = "--deliver '1 A St; Bath; Somerset; BA1; UK'"
    shell(f"order estimate {TO} a b --medium paper --format TIFF --centre OS {postal} --json", "pw")
    shell(f"order estimate {TO} --order ORDER-00001", Z3950D_PASSWORD="pw")
    for _ in range(2):
        shell(f"order submit {TO} --order ORDER-00001 --notify ann@example.org --name po-1", "pw")
    shell(f"order estimate {TO} atlantis --deliver sftp://127.0.0.1/in", "pw")
    shell(f"order status {TO} ORDER-00002 --json", "pw")
    shell(f"order submit {TO} a --deliver ann@example.org", "pw")
    shell(f"order cancel {TO} ORDER-00003", "pw")
    shell("order list")
    shell("order list --state cancelled --json")
    shell("order show order-00002")
    shell("order complete order-00001 --note Posted")
    shell("order reject ORDER-00001")
    shop.repository.store.query("UPDATE outbox SET attempts = 2, failure = 'down' WHERE id LIKE '%.3'")
    shell("order show ORDER-00001")
    shell("order show ORDER-00001 --json")
    shell("order show none")
    shell.quietly(f"order submit {TO} a", "pw")
    monkeypatch.setattr(getpass, "getuser", lambda: {}["no name"])
    shell("order reject ORDER-00004 --reason 'Out of print' --json")
    shell.matches("order")
    document = shop.site.orders.order_store.order("ORDER-00001").document
    (unit,) = codec.decode("OrderSpecification", document, codec.ORDERS)["deliveryUnits"]
    assert (unit["deliveryMethod"][1]["postalCode"], unit["packages"][0]["packageKByteSize"]) == (b"BA1", 0)


def test_billing_and_options_are_shown_to_the_supplier(shell, shop):
    wanted = Specification(
        (Delivery((Package((Item("a", options={"scene": "north"}),)),), billing="prepay"),)
    )
    request = OrderRequest(OrderAction.SUBMIT, Task("cip", None, "", "", b""), None, wanted)
    shop.site.orders.handle(shop.site.accounts.users()[0], request)
    assert shell("order show ORDER-00001").stdout.splitlines()[1:5] == [
        "Delivery: as the supplier chooses",
        "  Billing: prepay",
        "  Medium: any",
        "    Default/a  A map  scene: north  1.50",
    ]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("", "name the PRODUCTS"),
        *[
            (f"--order X --{name} a@b", "name the PRODUCTS")
            for name in ("medium", "format", "centre", "deliver")
        ],
        ("a --deliver 'a;b;c;d'", "Invalid value for --deliver: a postal address has five parts"),
        ("a --ca-file none.pem", "does not exist"),
        ("a --ca-file .", "is a directory"),
    ],
)
def test_a_mistake_is_found_before_anything_is_sent(shell, shop, options, said):
    done = shell(f"order submit {TO} {options}", "pw")
    assert (done.exit_code, said in done.stderr, shop.connections) == (2, True, [])


def test_tls_is_used_if_asked_for_or_if_a_certificate_is_named(shell, shop, monkeypatch):
    monkeypatch.setattr(ssl, "create_default_context", lambda cafile: f"trusting {cafile}")
    monkeypatch.setattr(time, "monotonic", lambda: 100)
    Path("ca.pem").touch()
    for options in ("", "--tls", "--ca-file ca.pem"):
        shell(f"order status {TO} X {options}", "pw")
    assert shop.connections == [
        ("127.0.0.1", 2100, 60, tls) for tls in (None, "trusting None", "trusting ca.pem")
    ]


def test_another_target_may_give_no_status(shell, shop, monkeypatch):
    monkeypatch.setattr(order_client, "send_order", lambda *arguments: {"orderId": b"7"})
    assert shell(f"order status {TO} 7", "pw").stdout == "Order 7: unknown\n"
