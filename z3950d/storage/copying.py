"""Copying a whole catalogue from one kind of repository to another."""

from collections.abc import Callable

from z3950d.catalogue.sql_batches import insert_rows, select_by_ids
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.model.errors import Error
from z3950d.storage.databases import LEDGER_TABLES, REGISTRY_TABLES
from z3950d.storage.repository import Repository

#: Each table comes after those that it refers to. Result sets are short-lived, and are left behind.
_TABLES = (
    "users",
    "orders",
    "order_events",
    "tasks",
    "outbox",
    "harvests",
    "private_databases",
    *LEDGER_TABLES,
)
_OBJECTS_AT_ONCE = 100


def is_unfinished_copy(repository: Repository) -> bool:
    """Say whether a copy into this repository has begun and not ended."""
    return bool(repository.store.query("SELECT 1 FROM settings WHERE name = 'copying'"))


def _copy_registry(source: Repository, target: Repository, database: str) -> None:
    """Copy a database's published objects, a few at a time, since their contents may be large."""
    key, last = database.casefold(), ""
    sql = (
        f"SELECT id FROM registry_objects WHERE database = ? AND id > ? ORDER BY id LIMIT {_OBJECTS_AT_ONCE}"
    )
    while ids := [id for (id,) in source.store.query(sql, [key, last])]:
        with target.store.transaction():
            for table in REGISTRY_TABLES:
                insert_rows(
                    target.store, table, list(select_by_ids(source.store, f"SELECT * FROM {table}", key, ids))
                )
        last = ids[-1]


def copy_catalogue(
    source: Repository, target: Repository, advance: Callable[[int], None] = lambda count: None
) -> None:
    """Copy every database with its registry, and every user, order and harvest into an empty repository.

    The source goes on answering, though changes to its records wait. A copy that was stopped can be run again.
    """
    is_in_use = target.databases() or target.store.query("SELECT 1 FROM users LIMIT 1")
    if is_in_use and not is_unfinished_copy(target):
        raise Error("the target already holds a catalogue; copy to an empty one")
    target.store.query("INSERT INTO settings VALUES ('copying', 'yes') ON CONFLICT DO NOTHING")
    for info in target.databases():  # From an earlier attempt, since when the source may have changed.
        target.drop(info.name)
    with source.exclusive():
        if source.gazetteer:
            target.use_gazetteer(source.gazetteer)
        for name, _, changed in source.databases():
            target.restore(name, source.stored(name), advance)
            for page in ProvenanceTable(source.store, name).pages():
                with target.store.transaction():
                    ProvenanceTable(target.store, name).write(page)
            _copy_registry(source, target, name)
            target.store.query(
                "UPDATE databases SET changed = ? WHERE key = ?",
                [changed.timestamp() if changed else None, name.casefold()],
            )
    with source.store.transaction():
        tables = {table: source.store.query(f"SELECT * FROM {table}") for table in _TABLES}
    with target.store.transaction():
        for table, rows in tables.items():
            may_have_rows = table in ("private_databases", "harvest_sources")
            insert_rows(target.store, table, rows, "ON CONFLICT DO NOTHING" if may_have_rows else "")
        target.store.query("DELETE FROM settings WHERE name = 'copying'")
