"""Harvests that wait in the store. Any number of servers may share them: each run is claimed by one."""

import json
import time
import uuid
from collections.abc import Sequence
from typing import Any, NamedTuple

from z3950d.catalogue.interface import SqlStore


class ScheduledHarvest(NamedTuple):
    """A row of the table of harvests."""

    id: str
    database: str
    source: str
    account: str
    #: The interval, or None to run once.
    seconds: float | None
    #: Where to send the outcome: the request's response handlers.
    handlers: Sequence[str]
    #: In seconds since 1970.
    due: float
    #: How the last run ended.
    outcome: str
    #: The kind of object that it makes, if it was asked of the registry.
    object_kind: str = ""


_COLUMNS = ", ".join(ScheduledHarvest._fields)


def _scheduled(row: Sequence[Any]) -> ScheduledHarvest:
    stored = dict(zip(ScheduledHarvest._fields, row, strict=True))
    stored["handlers"] = json.loads(stored["handlers"])
    return ScheduledHarvest(**stored)


class Schedule:
    """The table of harvests."""

    def __init__(self, store: SqlStore) -> None:
        self._store = store

    def add(
        self,
        database: str,
        source: str,
        account: str,
        seconds: float | None,
        handlers: Sequence[str],
        due: float,
        object_kind: str = "",
    ) -> str:
        """Schedule a harvest and return its identifier.

        It takes the place of any earlier plan for the same source and database.
        """
        id = uuid.uuid4().urn
        with self._store.transaction():
            self._store.query("DELETE FROM harvests WHERE database = ? AND source = ?", [database, source])
            row = [id, database, source, account, seconds, json.dumps(handlers), due, object_kind]
            self._store.query("INSERT INTO harvests VALUES (?, ?, ?, ?, ?, ?, ?, '', ?)", row)
        return id

    def all(self) -> list[ScheduledHarvest]:
        """Return every harvest, the next due first."""
        return [_scheduled(row) for row in self._store.query(f"SELECT {_COLUMNS} FROM harvests ORDER BY due")]

    def cancel(self, id: str) -> bool:
        """Remove a harvest, and say whether there was one with this identifier."""
        return bool(self._store.query("DELETE FROM harvests WHERE id = ? RETURNING id", [id]))

    def claim(self, seconds: float, *, of_registry: bool = False) -> ScheduledHarvest | None:
        """Claim the harvest that has been due longest for so many seconds, and return it, or None if none is due.

        If its runner dies, it is due again when the claim ends.
        """
        is_own = f"object_kind {'<>' if of_registry else '='} ''"
        sql = f"SELECT {_COLUMNS} FROM harvests WHERE due <= ? AND {is_own} ORDER BY due LIMIT 1"
        if not self._store.query(sql, [time.time()]):  # The usual case, which needs no lock.
            return None
        with self._store.transaction():
            rows = self._store.query(sql, [time.time()])
            if not rows:
                return None
            scheduled = _scheduled(rows[0])
            self.postpone(scheduled.id, seconds)
            return scheduled

    def postpone(self, id: str, seconds: float) -> None:
        """Make a harvest due so many seconds from now. A runner renews its claim in this way."""
        self._store.query("UPDATE harvests SET due = ? WHERE id = ?", [time.time() + seconds, id])

    def finish(self, scheduled: ScheduledHarvest, outcome: str) -> None:
        """Record a run's outcome and schedule the next, or remove the harvest if it was to run once."""
        if scheduled.seconds:
            sql = "UPDATE harvests SET due = ?, outcome = ? WHERE id = ?"
            text = outcome.replace("\0", " ")  # PostgreSQL's text cannot hold a NUL.
            self._store.query(sql, [time.time() + scheduled.seconds, text, scheduled.id])
        else:
            self.cancel(scheduled.id)
