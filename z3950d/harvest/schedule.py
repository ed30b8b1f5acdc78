"""Harvests that wait in the store. Any number of servers may share them: each run is claimed by one."""

import json
import time
import uuid
from collections.abc import Sequence
from typing import Any, NamedTuple

from z3950d.catalogue.interface import SqlStore


class ScheduledHarvest(NamedTuple):
    id: str
    database: str
    source: str
    account: str
    #: The interval, or None to run once.
    seconds: float | None
    handlers: Sequence[str]
    due: float
    outcome: str


_COLUMNS = ", ".join(ScheduledHarvest._fields)


def _scheduled(row: Sequence[Any]) -> ScheduledHarvest:
    return ScheduledHarvest(*row)._replace(handlers=json.loads(row[5]))


class Schedule:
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
    ) -> str:
        """It takes the place of any earlier plan for the same source."""
        id = uuid.uuid4().urn
        with self._store.transaction():
            self._store.query("DELETE FROM harvests WHERE database = ? AND source = ?", [database, source])
            row = [id, database, source, account, seconds, json.dumps(handlers), due]
            self._store.query("INSERT INTO harvests VALUES (?, ?, ?, ?, ?, ?, ?, '')", row)
        return id

    def all(self) -> list[ScheduledHarvest]:
        return [_scheduled(row) for row in self._store.query(f"SELECT {_COLUMNS} FROM harvests ORDER BY due")]

    def cancel(self, id: str) -> bool:
        return bool(self._store.query("DELETE FROM harvests WHERE id = ? RETURNING id", [id]))

    def claim(self, seconds: float) -> ScheduledHarvest | None:
        """One that is due. If its runner dies, it is due again when the claim ends."""
        sql = f"SELECT {_COLUMNS} FROM harvests WHERE due <= ? ORDER BY due LIMIT 1"
        if not self._store.query(sql, [time.time()]):
            return None
        with self._store.transaction():
            for row in self._store.query(sql, [time.time()]):
                self.postpone(row[0], seconds)
                return _scheduled(row)
        return None

    def postpone(self, id: str, seconds: float) -> None:
        self._store.query("UPDATE harvests SET due = ? WHERE id = ?", [time.time() + seconds, id])

    def finish(self, scheduled: ScheduledHarvest, outcome: str) -> None:
        if scheduled.seconds:
            sql = "UPDATE harvests SET due = ?, outcome = ? WHERE id = ?"
            self._store.query(
                sql, [time.time() + scheduled.seconds, outcome.replace("\0", " "), scheduled.id]
            )
        else:
            self.cancel(scheduled.id)
