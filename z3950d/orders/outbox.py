"""E-mail about orders. A message is stored in the transaction that changes its order, and sent afterwards."""

import logging
import time
from datetime import UTC, datetime, timedelta

from z3950d.catalogue.interface import SqlStore
from z3950d.model.settings import SmtpSettings
from z3950d.orders.mail import Mail, Undeliverable, is_address, send
from z3950d.orders.order import Order

log = logging.getLogger(__name__)

#: A sender has a message to itself for this long, which is more than an SMTP dialogue can last.
_CLAIM_SECONDS = 300
_LONGEST_RETRY = 3600
_GIVEN_UP_AFTER = timedelta(days=5)  # As RFC 5321 4.5.4.1 advises.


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

    def _claim(self) -> tuple[Mail, int] | None:
        """Return the next message that is due and its attempts so far, and keep other senders from it for a while."""
        # A message waits only for earlier ones about the same order, so that "completed" never precedes "processing".
        # Those that have never failed go first.
        due = (
            "SELECT id, recipient, subject, body, created, attempts FROM outbox WHERE due <= ? AND NOT EXISTS"
            " (SELECT 1 FROM outbox AS earlier WHERE earlier.recipient = outbox.recipient"
            " AND rtrim(earlier.id, '0123456789') = rtrim(outbox.id, '0123456789')"
            " AND earlier.created < outbox.created AND earlier.due IS NOT NULL) ORDER BY attempts, created LIMIT 1"
        )
        if not self._store.query(due, [time.time()]):  # Most of the time, this spares taking the write lock.
            return None
        with self._store.transaction():
            rows = self._store.query(due, [time.time()])
            if not rows:
                return None
            id, recipient, subject, body, created, attempts = rows[0]
            self._store.query("UPDATE outbox SET due = ? WHERE id = ?", [time.time() + _CLAIM_SECONDS, id])
            return Mail(id, recipient, subject, body, datetime.fromisoformat(created)), attempts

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
        while claimed := self._claim():
            mail, attempts = claimed
            try:
                if datetime.now(UTC) - mail.created > _GIVEN_UP_AFTER:
                    raise Undeliverable("given up after five days")
                send(mail, settings)
            except (Undeliverable, OSError) as error:
                self._failed(mail.id, attempts, str(error), for_good=isinstance(error, Undeliverable))
            except Exception as error:  # Whatever is wrong with one message, the others must go.
                log.exception("Mail %s could not be written", mail.id)
                self._failed(mail.id, attempts, str(error), for_good=False)
            else:
                self._store.query("DELETE FROM outbox WHERE id = ?", [mail.id])
