"""The outbox's dialogue with a mail server, and its retries, against a stand-in for smtplib."""

import email
import email.policy
import smtplib
import ssl
from datetime import timedelta
from decimal import Decimal
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.orders.clock import START
from z3950d.model.settings import SmtpSettings
from z3950d.orders import outbox as outbox_module
from z3950d.orders.mail import is_address
from z3950d.orders.order import Delivery, Event, Item, Order, Package, Specification
from z3950d.orders.outbox import Outbox
from z3950d.orders.states import OrderState

SETTINGS = SmtpSettings("127.0.0.1", 2525, sender="Maps <maps@example.org>")


class MailServer:
    """Notes each call. `hooks` gives, for a call's name, an error to raise or a function to run."""

    def __init__(self):
        self.calls, self.messages, self.hooks, self.now = [], [], {}, 1000.0

    def call(self, name, *arguments, **options):
        if name == "sendmail":
            self.messages.append(
                email.message_from_bytes(arguments[2].replace(b"\r\n", b"\n"), policy=email.policy.default)
            )
            arguments = ()
        self.calls.append((name, *arguments, *options.items()))
        hook = self.hooks.get(name)
        if isinstance(hook, Exception):
            raise hook
        if hook:
            hook()
        return self

    def __getattr__(self, name):
        return partial(self.call, name)


@pytest.fixture
def mail(monkeypatch, clock):
    mail, clock.step = MailServer(), timedelta(0)
    monkeypatch.setattr(smtplib, "SMTP", mail.SMTP)
    monkeypatch.setattr(smtplib, "SMTP_SSL", mail.SMTP_SSL)
    monkeypatch.setattr(ssl, "create_default_context", lambda: "verifying")
    monkeypatch.setattr(outbox_module, "time", SimpleNamespace(time=lambda: mail.now))
    return mail


@pytest.fixture
def outbox(instance):
    return Outbox(instance.repository.store)


def post(outbox, id="a.1", recipient="ann@example.org", written=START):
    outbox.post(id, recipient, id, "Text", written)


def test_an_address_may_have_254_ascii_characters():
    texts = ["a" * 250 + "@b.c", "o'k+x@b-c.d", "a" * 251 + "@b.c", "é@b.c", "a", "a@b c"]
    assert list(map(is_address, texts)) == [True, True, False, False, False, False]


def test_the_messages_about_an_order(outbox, mail, expect):
    items = Item("Default/a", title="A map"), Item("atlantis")
    deliveries = (Delivery((Package(items),), price=Decimal("1.5")),)
    events = (
        Event(START, "ann", OrderState.NOT_VALID, "No such record"),
        Event(START + timedelta(seconds=1), "ann", OrderState.PROCESSING, ""),
    )
    for count, problems in ((1, ("a problem",)), (2, ())):
        specification = Specification(deliveries, currency="GBP", problems=problems)
        outbox.add(
            Order("X", "", "ann", specification, {"email": "ann@example.org"}, True, b"", events[:count])
        )
    outbox.add(Order("Y", "", "bob", specification, {}, True, b"", events))
    outbox.deliver(SETTINGS)
    expect(Path(__file__).parent / "expected/mail.txt", "\n".join(map(str, mail.messages)))


@pytest.mark.parametrize(
    ("security", "user", "opening"),
    [
        ("none", "", [("SMTP", "127.0.0.1", 25, ("timeout", 20))]),
        ("tls", "", [("SMTP_SSL", "127.0.0.1", 25, ("timeout", 20), ("context", "verifying"))]),
        (
            "starttls",
            "maps",
            [
                ("SMTP", "127.0.0.1", 25, ("timeout", 20)),
                ("starttls", ("context", "verifying")),
                ("login", "maps", "pw"),
            ],
        ),
    ],
)
def test_the_dialogue_for_each_kind_of_security(outbox, mail, security, user, opening):
    mail.hooks["quit"] = OSError("The message has been accepted by now")
    post(outbox)
    outbox.deliver(SmtpSettings("127.0.0.1", 25, security, user, "pw"))
    assert mail.calls == [*opening, ("sendmail",), ("quit",), ("close",)] and outbox.unsent("a") == []


def test_retries_slow_down_to_one_an_hour(outbox, mail, caplog):
    mail.hooks["sendmail"] = OSError("down")
    post(outbox)
    outbox.deliver(SETTINGS)
    for attempts, wait in enumerate([2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 3600, 3600], 1):
        mail.now += wait - 0.5
        outbox.deliver(SETTINGS)
        assert outbox.unsent("a") == [("a.1", attempts, "down")]
        mail.now += 0.5
        outbox.deliver(SETTINGS)
    assert set(caplog.messages) == {"Mail a.1 was not sent yet: down"}


@pytest.mark.parametrize(("codes", "attempts"), [([499], 2), ([500], 1), ([550, 450], 2)])
def test_only_a_lasting_refusal_of_the_recipient_is_final(outbox, mail, codes, attempts):
    mail.hooks["sendmail"] = smtplib.SMTPRecipientsRefused({code: (code, b"no") for code in codes})
    post(outbox)
    for _ in range(2):
        outbox.deliver(SETTINGS)
        mail.now += 9999
    assert len(mail.messages) == attempts


def test_a_message_is_given_up_after_five_days_and_the_next_goes(outbox, mail, caplog):
    post(outbox, "a.2", written=START - timedelta(days=5))
    post(outbox, "a.1", written=START - timedelta(days=5, seconds=1))
    assert [subject for subject, _, _ in outbox.unsent("a")] == ["a.1", "a.2"]
    for _ in range(2):
        outbox.deliver(SETTINGS)
        mail.now += 9999
    assert [message["Subject"] for message in mail.messages] == ["a.2"]
    assert outbox.unsent("a") == [("a.1", 1, "given up after five days")]
    assert caplog.messages == ["Mail a.1 was not sent: given up after five days"]


def test_a_sender_has_its_message_to_itself_for_five_minutes(outbox, mail):
    """While the first message is being sent, other senders look into the outbox."""
    seen = []

    def others():
        mail.hooks.clear()
        for seconds in (299.5, 0.5):
            mail.now += seconds
            outbox.deliver(SETTINGS)
            seen.append([message["Subject"] for message in mail.messages[1:]])

    mail.hooks["sendmail"] = others
    post(outbox, "b.1", "bob@example.org", START + timedelta(seconds=2))
    post(outbox, "a.2", written=START + timedelta(seconds=1))
    post(outbox, "a.1")
    outbox.deliver(SETTINGS)
    assert seen == [["b.1"], ["b.1", "a.1", "a.2"]]


def test_a_message_that_another_sender_claims_first_is_not_sent_twice(instance, outbox, mail, monkeypatch):
    store = instance.repository.store
    transaction = store.transaction

    def after_the_other_sender():
        monkeypatch.setattr(store, "transaction", transaction)
        outbox.deliver(SETTINGS)
        return transaction()

    post(outbox)
    monkeypatch.setattr(store, "transaction", after_the_other_sender)
    outbox.deliver(SETTINGS)
    assert len(mail.messages) == 1


@pytest.mark.parametrize(("code", "attempts"), [(451, 2), (554, 1)])
def test_a_lasting_refusal_of_the_text_is_final(outbox, mail, code, attempts):
    mail.hooks["sendmail"] = smtplib.SMTPDataError(code, b"no")
    post(outbox)
    for _ in range(2):
        outbox.deliver(SETTINGS)
        mail.now += 9999
    assert len(mail.messages) == attempts


@pytest.mark.parametrize("error", [OSError("busy"), ValueError("odd")])
def test_a_message_that_fails_delays_only_later_ones_about_its_order(any_instance, mail, error):
    def fail_the_first_order():
        if mail.messages[-1]["Subject"].startswith("a."):
            raise error

    outbox, mail.hooks["sendmail"] = Outbox(any_instance.repository.store), fail_the_first_order
    for second, id in enumerate(["a.9", "a.10", "b.1"]):
        post(outbox, id, written=START + timedelta(seconds=second))
    outbox.deliver(SETTINGS)
    mail.now += 9999
    post(outbox, "c.1", written=START + timedelta(seconds=9))
    outbox.deliver(SETTINGS)
    assert [message["Subject"] for message in mail.messages] == ["a.9", "b.1", "c.1", "a.9"]
