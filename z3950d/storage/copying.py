"""Copying a whole catalogue from one kind of repository to another."""

from collections.abc import Callable
from pathlib import Path

from z3950d.model.errors import Error
from z3950d.storage.repository import Repository

#: Each table comes after those that it refers to. Result sets are short-lived, and are left behind.
_TABLES = ("users", "orders", "order_events", "tasks", "outbox", "harvests")
_UNFINISHED = "SELECT 1 FROM settings WHERE name = 'copying'"


def check_empty_folder(target: Path) -> None:
    """Raise Error unless the target is an empty folder, or does not exist yet."""
    if target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise Error(f"{target} is not an empty folder")


def copy_catalogue(
    source: Repository, target: Repository, advance: Callable[[int], None] = lambda count: None
) -> None:
    """Copy every database, user, order and harvest into an empty repository.

    The source goes on answering, though changes to its records wait. A copy that was stopped can be run again.
    """
    is_in_use = target.databases() or target.store.query("SELECT 1 FROM users LIMIT 1")
    if is_in_use and not target.store.query(_UNFINISHED):
        raise Error("the target already holds a catalogue; copy to an empty one")
    target.store.query("INSERT INTO settings VALUES ('copying', 'yes') ON CONFLICT DO NOTHING")
    with source.exclusive():
        if source.gazetteer:
            target.use_gazetteer(source.gazetteer)
        for name, _, changed in source.databases():
            target.restore(name, source.stored(name), advance)
            target.store.query(
                "UPDATE databases SET changed = ? WHERE key = ?",
                [changed.timestamp() if changed else None, name.casefold()],
            )
    with source.store.transaction():
        tables = {table: source.store.query(f"SELECT * FROM {table}") for table in _TABLES}
    with target.store.transaction():
        for table, rows in tables.items():
            for row in rows:
                target.store.query(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)
        target.store.query("DELETE FROM settings WHERE name = 'copying'")
