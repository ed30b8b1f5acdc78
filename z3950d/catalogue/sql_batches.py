"""Statements on many rows, in steps that suit both SQLite and PostgreSQL."""

from collections.abc import Iterator, Sequence
from typing import Any

from z3950d.catalogue.interface import SqlStore

_STEP = 500


def select_by_ids(store: SqlStore, select: str, database: str | int, ids: Sequence[str]) -> Iterator[Any]:
    """Yield the rows of a `SELECT … FROM table` that have these identifiers in one database."""
    for start in range(0, len(ids), _STEP):
        some = ids[start : start + _STEP]
        marks = ", ".join("?" * len(some))
        yield from store.query(f"{select} WHERE database = ? AND id IN ({marks})", [database, *some])


def insert_rows(store: SqlStore, table: str, rows: Sequence[Sequence[Any]], on_conflict: str = "") -> None:
    """Insert rows that have a value for each of a table's columns."""
    for start in range(0, len(rows), _STEP):
        some = rows[start : start + _STEP]
        marks = ", ".join([f"({', '.join('?' * len(some[0]))})"] * len(some))
        values = [value for row in some for value in row]
        store.query(f"INSERT INTO {table} VALUES {marks} {on_conflict}", values)
