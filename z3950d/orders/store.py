"""Orders and their tasks in the store."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime
from itertools import groupby
from typing import Any

from z3950d.catalogue.interface import SqlStore
from z3950d.orders.order import Event, Order, Task, specification_from
from z3950d.orders.states import OrderAction, OrderState

_TASK_COLUMNS = "service, name, description, digest, document, reference, order_id, created"


def _task_from(row: Sequence[Any]) -> Task:
    service, name, description, digest, document, reference, order_id, created = row
    time = datetime.fromisoformat(created)
    return Task(service, name, description, digest, bytes(document), reference, order_id, time)


class OrderStore:
    """Reads and writes the tables of orders, their events and their tasks."""

    def __init__(self, store: SqlStore) -> None:
        self._store = store

    def _orders(self, condition: str, parameters: list[str]) -> list[Order]:
        rows = self._store.query(
            "SELECT id, account, user_name, details, document, at, actor, order_events.state, note"
            f" FROM orders JOIN order_events ON order_id = id WHERE {condition} ORDER BY created, id, number",
            parameters,
        )
        orders = []
        for (id, account, user, text, document), group in groupby(rows, lambda row: tuple(row[:5])):
            details = json.loads(text)
            events = tuple(
                Event(datetime.fromisoformat(at), actor, OrderState(state), note)
                for *_, at, actor, state, note in group
            )
            specification = specification_from(details["specification"])
            customer, notify = details["customer"], details["notify"]
            orders.append(Order(id, account, user, specification, customer, notify, bytes(document), events))
        return orders

    def order(self, id: str) -> Order | None:
        """Return the order with this identifier, or None."""
        return next(iter(self._orders("id = ?", [id.replace("\0", " ")])), None)

    def orders(self, state: OrderState | None = None) -> list[Order]:
        """Return the orders in one state, or all of them, oldest first."""
        if state:
            return self._orders("orders.state = ?", [state.value])
        return self._orders("1 = 1", [])

    def save(self, order: Order) -> None:
        """Store the order and its newest event."""
        details = {
            "specification": asdict(order.specification),
            "customer": order.customer,
            "notify": order.notify,
        }
        details_json = json.dumps(details, default=str)
        created = order.events[0].at.isoformat()
        self._store.query(
            "INSERT INTO orders VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE"
            " SET state = excluded.state, details = excluded.details, document = excluded.document",
            [order.id, order.account, order.user, order.state.value, created, details_json, order.document],
        )
        at, actor, state, note = order.events[-1]
        self._store.query(
            "INSERT INTO order_events VALUES (?, ?, ?, ?, ?, ?)",
            [order.id, len(order.events), at.isoformat(), actor, state.value, note],
        )

    def _tasks(self, condition: str, parameters: list[str]) -> list[Task]:
        rows = self._store.query(
            f"SELECT {_TASK_COLUMNS} FROM tasks WHERE {condition} ORDER BY created", parameters
        )
        return list(map(_task_from, rows))

    def tasks(self, account: str) -> list[Task]:
        """Return an account's tasks, oldest first."""
        return self._tasks("account = ?", [account])

    def named_task(self, account: str, action: OrderAction, task: Task) -> Task | None:
        """Return the account's earlier task that has the same service, action and name, if any."""
        if task.name is None:
            return None
        condition = "account = ? AND service = ? AND action = ? AND name = ?"
        return next(iter(self._tasks(condition, [account, task.service, action.value, task.name])), None)

    def save_task(self, account: str, action: OrderAction, task: Task) -> None:
        """Store the task of a request that has been carried out."""
        created = task.created.isoformat() if task.created else None
        self._store.query(
            f"INSERT INTO tasks (account, action, {_TASK_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            [
                account,
                action.value,
                task.service,
                task.name,
                task.description,
                task.digest,
                task.document,
                task.reference,
                task.order_id,
                created,
            ],
        )
