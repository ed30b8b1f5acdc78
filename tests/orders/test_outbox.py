import time

import pytest
from aiosmtpd.controller import Controller

from benchmarks.harness import free_port
from tests.support import Inbox
from z3950d.model.errors import Refused
from z3950d.model.settings import SmtpSettings
from z3950d.orders.order import Delivery, Item, Package, Specification, Task
from z3950d.orders.outbox import Outbox
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction


def submit(shelf, address):
    shelf.site.accounts.add("ann", "pw", ["order"])
    wanted = Specification((Delivery((Package((Item("wales-castles"),)),)),))
    request = OrderRequest(
        OrderAction.SUBMIT,
        Task("cip", None, "", "", b""),
        None,
        wanted,
        customer={"email": address},
        notify=True,
    )
    return shelf.site.orders.handle(shelf.site.accounts.users()[0], request)[0]


def test_mail_waits_for_the_server_and_keeps_its_order(examples, monkeypatch):
    settings, outbox, inbox = (
        SmtpSettings("127.0.0.1", free_port()),
        Outbox(examples.repository.store),
        Inbox(),
    )
    order, refused = submit(examples, "ann@example.org"), submit(examples, "nobody@example.org")
    outbox.deliver(settings)
    examples.site.orders.settle(order.id, OrderAction.COMPLETE, "supplier", "Posted\nBcc: x@example.org")
    assert [attempts for _, attempts, _ in outbox.unsent(order.id)] == [1, 0]
    (controller := Controller(inbox, hostname="127.0.0.1", port=settings.port)).start()
    try:
        outbox.deliver(settings)
        assert inbox == []  # The first is not due again yet, and the second waits behind it.
        later = time.time() + 60
        monkeypatch.setattr(time, "time", lambda: later)
        outbox.deliver(settings)
        outbox.deliver(settings)
    finally:
        controller.stop()
    assert [(mail["To"], mail["Subject"], mail["Bcc"]) for mail in inbox] == [
        ("ann@example.org", f"Order {order.id}: {state}", None) for state in ("processing", "completed")
    ]
    assert outbox.unsent(order.id) == [] and "no such user" in outbox.unsent(refused.id)[0][2]


def test_an_address_cannot_carry_headers(examples):
    with pytest.raises(Refused, match="valid emailAddress"):
        submit(examples, "ann@example.org\r\nBcc: x@example.org")
