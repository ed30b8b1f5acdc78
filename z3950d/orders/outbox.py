"""E-mail about orders. A message is stored in the transaction that changes its order, and sent afterwards."""

import logging
import re
import smtplib
import ssl
import time
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from email.message import EmailMessage
from email.utils import format_datetime
from typing import NamedTuple

from z3950d.catalogue.interface import SqlStore
from z3950d.model.settings import SmtpSettings
from z3950d.orders.order import Order

log = logging.getLogger(__name__)

_SMTP_SECONDS = 20
#: A sender has a message to itself for this long, which is more than an SMTP dialogue can last.
_CLAIM_SECONDS = 300
_LONGEST_RETRY = 3600
_GIVEN_UP_AFTER = timedelta(days=5)  # As RFC 5321 4.5.4.1 advises.


def is_address(text: str) -> bool:
    """Return whether the text is one plain e-mail address, and so safe to put in a header."""
    return len(text) <= 254 and bool(re.fullmatch(r"[\w.!#$%&'*+/=?^`{|}~-]+@[\w.-]+", text, re.ASCII))


def _body(order: Order) -> str:
    specification = order.specification
    lines = [f"Your order {order.id} is now: {order.state}."]
    if note := order.events[-1].note:
        lines.append(note)
    lines.append("")
    lines += [f"  {item.product}  {item.title}".rstrip() for item in specification.items]
    if not specification.problems:
        lines += ["", f"Total: {specification.price:.2f} {specification.currency}"]
    return "\n".join(lines) + "\n"


class _QueuedMail(NamedTuple):
    """A row of the outbox table."""

    id: str
    recipient: str
    subject: str
    body: str
    created: str
    attempts: int


def _message(mail: _QueuedMail, sender: str) -> EmailMessage:
    domain = sender.rpartition("@")[2].rstrip(">")
    message = EmailMessage()
    message["From"] = sender
    message["To"] = mail.recipient
    message["Subject"] = mail.subject
    message["Date"] = format_datetime(datetime.fromisoformat(mail.created))
    # The same on every attempt, so that a copy sent twice after a crash is recognised as one.
    message["Message-ID"] = f"<{mail.id}@{domain}>"
    message["Auto-Submitted"] = "auto-generated"
    message.set_content(mail.body)
    return message


def _is_permanent(error: OSError) -> bool:
    """Return whether the server has refused the recipient for good, with a 5xx reply (RFC 5321 4.2.1)."""
    if not isinstance(error, smtplib.SMTPRecipientsRefused):
        return False
    return all(code >= 500 for code, _ in error.recipients.values())


def _send(settings: SmtpSettings, message: EmailMessage) -> None:
    if settings.security == "tls":
        smtp: smtplib.SMTP = smtplib.SMTP_SSL(
            settings.host, settings.port, timeout=_SMTP_SECONDS, context=ssl.create_default_context()
        )
    else:
        smtp = smtplib.SMTP(settings.host, settings.port, timeout=_SMTP_SECONDS)
    try:
        if settings.security == "starttls":
            smtp.starttls(context=ssl.create_default_context())
        if settings.user:
            smtp.login(settings.user, settings.password)
        smtp.send_message(message)
        with suppress(OSError):  # It has been accepted, however the dialogue ends.
            smtp.quit()
    finally:
        smtp.close()


class Outbox:
    """The messages that wait in the store to be sent."""

    def __init__(self, store: SqlStore) -> None:
        self._store = store

    def post(self, id: str, recipient: str, subject: str, body: str, written: datetime) -> None:
        """Queue a message, unless the recipient is not a valid address."""
        if is_address(recipient):
            self._store.query(
                "INSERT INTO outbox (id, recipient, subject, body, created, due) VALUES (?, ?, ?, ?, ?, 0)",
                [id, recipient, subject, body, written.isoformat()],
            )

    def add(self, order: Order) -> None:
        """Queue a message that tells the customer of an order's newest event."""
        id = f"{order.id}.{len(order.events)}"
        subject = f"Order {order.id}: {order.state}"
        self.post(id, order.customer.get("email", ""), subject, _body(order), order.events[-1].at)

    def unsent(self, order_id: str) -> list[tuple[str, int, str]]:
        """Return the subject, number of attempts and last failure of each of an order's messages that has not gone."""
        sql = "SELECT subject, attempts, failure FROM outbox WHERE id LIKE ? ORDER BY created"
        return [tuple(row) for row in self._store.query(sql, [f"{order_id}.%"])]

    def _claim(self) -> _QueuedMail | None:
        """Return the next message that is due, if any, and keep other senders from it for a while."""
        # A message waits for earlier ones to the same person, so that "completed" never precedes "processing".
        due = (
            "SELECT id, recipient, subject, body, created, attempts FROM outbox WHERE due <= ? AND NOT EXISTS"
            " (SELECT 1 FROM outbox AS earlier WHERE earlier.recipient = outbox.recipient"
            " AND earlier.created < outbox.created AND earlier.due IS NOT NULL) ORDER BY created LIMIT 1"
        )
        if not self._store.query(due, [time.time()]):  # Most of the time, this spares taking the write lock.
            return None
        with self._store.transaction():
            rows = self._store.query(due, [time.time()])
            if not rows:
                return None
            mail = _QueuedMail(*rows[0])
            self._store.query(
                "UPDATE outbox SET due = ? WHERE id = ?", [time.time() + _CLAIM_SECONDS, mail.id]
            )
            return mail

    def _failed(self, id: str, attempts: int, failure: str, *, for_good: bool) -> None:
        """Note a failure, and when to try again. A message with no time at which it is due has been given up."""
        log.warning("Mail %s was not sent%s: %s", id, "" if for_good else " yet", failure)
        due = None if for_good else time.time() + min(_LONGEST_RETRY, 2 ** min(attempts + 1, 20))
        self._store.query(
            "UPDATE outbox SET due = ?, attempts = ?, failure = ? WHERE id = ?",
            [due, attempts + 1, failure, id],
        )

    def deliver(self, settings: SmtpSettings) -> None:
        """Send all that is due. Any number of processes may call this at once."""
        while mail := self._claim():
            if datetime.now(UTC) - datetime.fromisoformat(mail.created) > _GIVEN_UP_AFTER:
                self._failed(mail.id, mail.attempts, "given up after five days", for_good=True)
                continue
            message = _message(mail, settings.sender)
            try:
                _send(settings, message)
            except OSError as error:
                self._failed(mail.id, mail.attempts, str(error), for_good=_is_permanent(error))
            else:
                self._store.query("DELETE FROM outbox WHERE id = ?", [mail.id])
