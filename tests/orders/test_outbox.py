import email
import email.policy
import hmac
import time
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from benchmarks.harness import free_port
from tests.support import Inbox
from z3950d.model.errors import Refused
from z3950d.model.settings import SmtpSettings
from z3950d.orders.order import Delivery, Item, Package, Specification, Task
from z3950d.orders.outbox import Outbox
from z3950d.orders.service import OrderRequest
from z3950d.orders.states import OrderAction


def submit(instance, address):
    instance.site.accounts.add("ann", "pw", ["order"])
    wanted = Specification((Delivery((Package((Item("wales-castles"),)),)),))
    request = OrderRequest(
        OrderAction.SUBMIT,
        Task("cip", None, "", "", b""),
        None,
        wanted,
        customer={"email": address},
        notify=True,
    )
    return instance.site.orders.handle(instance.site.accounts.users()[0], request)[0]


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


@pytest.mark.parametrize(
    "address",
    [
        "ann@example.org\r\nBcc: x@example.org",
        "=?utf-8?q?x=0D=0Ay?=@example.org",
        "=?utf-8?q?bob?=@example.org",
        "ann..lee@example.org",
        ".ann@example.org",
        "ann@example..org",
        "ann@example.org\n",
    ],
)
def test_an_address_that_would_not_be_read_as_it_stands_is_refused(examples, address):
    with pytest.raises(Refused, match="valid emailAddress"):
        submit(examples, address)


def test_an_order_cannot_be_changed_to_a_bad_address(examples):
    order, task = submit(examples, "ann@example.org"), Task("cip", None, "", "", b"")
    change = OrderRequest(OrderAction.CANCEL, task, order.id, None, customer={"email": "ann at home"})
    with pytest.raises(Refused, match="valid emailAddress"):
        examples.site.orders.handle(examples.site.accounts.users()[0], change)


class Envelopes(list):
    """A handler for aiosmtpd that keeps each message as it came, and knows one login by CRAM-MD5."""

    async def handle_DATA(self, server, session, envelope):
        self.append(envelope)
        return "250 OK"

    async def auth_CRAM__MD5(self, server, arguments):
        answer = await server.challenge_auth("<1@test>")
        return AuthResult(
            success=answer == b"maps " + hmac.new("£5".encode(), b"<1@test>", "md5").hexdigest().encode()
        )


@contextmanager
def mail_server(**options):
    controller = Controller(received := Envelopes(), hostname="127.0.0.1", port=free_port(), **options)
    controller.start()
    try:
        yield SmtpSettings("127.0.0.1", controller.port, sender="Cartes d'été <maps@example.org>"), received
    finally:
        controller.stop()


def test_a_message_goes_in_seven_bits_to_exactly_its_address_and_says_what_it_was_given(instance):
    outbox, now = Outbox(instance.repository.store), datetime.now(UTC)
    row = ["old.1", "=?utf-8?q?x=0D=0Ay?=@example.org", "Queued by the first release", "", now.isoformat()]
    instance.repository.store.query("INSERT INTO outbox VALUES (?, ?, ?, ?, ?, 0, 0, '')", row)
    messages = [
        ("o'k+a=b/c@example.org", "Ynys Môn", "£5\n.\nFrom here\n"),
        ("a" * 200 + "@example.org", "=?utf-8?q?x=0D=0ABcc:_y?=", "x" * 2000 + "\0\n"),
    ]
    for number, message in enumerate(messages):
        outbox.post(f"{number}.1", *message, now + timedelta(seconds=number))
    with mail_server(decode_data=True, enable_SMTPUTF8=False) as (
        settings,
        received,
    ):  # It offers no 8BITMIME.
        outbox.deliver(settings)
    assert "not a plain e-mail address" in outbox.unsent("old")[0][2]
    for envelope, (address, subject, body) in zip(received, messages, strict=True):
        assert (envelope.mail_from, envelope.rcpt_tos) == ("maps@example.org", [address])
        assert envelope.original_content.isascii() and b"\0" not in envelope.original_content
        read = email.message_from_bytes(envelope.original_content, policy=email.policy.default)
        assert (read["To"], read["Subject"], read.get_content().replace("\r\n", "\n")) == (
            address,
            subject,
            body,
        )
        assert read["From"].addresses[0].display_name == "Cartes d'été"


@pytest.mark.parametrize("method", ["PLAIN", "LOGIN", "CRAM-MD5"])
def test_a_password_need_not_be_ascii(instance, method):
    def check(server, session, envelope, mechanism, given):
        return AuthResult(success=(given.login, given.password) == (b"maps", "£5".encode()), handled=False)

    outbox, others = Outbox(instance.repository.store), {"PLAIN", "LOGIN", "CRAM-MD5"} - {method}
    with mail_server(authenticator=check, auth_require_tls=False, auth_exclude_mechanism=others) as (
        settings,
        received,
    ):
        outbox.post("a.1", "ann@example.org", "Right", "Text", datetime.now(UTC))
        outbox.deliver(replace(settings, user="maps", password="£5"))
        if method != "CRAM-MD5":
            outbox.post("b.1", "ann@example.org", "Wrong", "Text", datetime.now(UTC))
            outbox.deliver(replace(settings, user="maps", password="£6"))
            assert "535" in outbox.unsent("b")[0][2]
    assert len(received) == 1
