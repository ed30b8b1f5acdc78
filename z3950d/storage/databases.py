"""Finding, dropping and renaming databases, as far as that is the same in every kind of store."""

import threading
from collections.abc import Callable, Sequence
from typing import NamedTuple

from z3950d.catalogue.interface import SqlStore
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.names import check_database_name

#: The tables in which harvests keep what they know of their sources.
LEDGER_TABLES = ("harvest_sources", "harvested_records", "harvested_files", "harvested_links")
#: Those of the ebRIM registry. Their rows begin with a database and an identifier.
REGISTRY_TABLES = ("registry_objects", "registry_values", "registry_contents")


class DatabaseState(NamedTuple):
    """What a search must know of a database before it starts."""

    #: As it was first written, or None if there is no such database.
    name: str | None
    was_private: bool
    #: In a data folder, this changes whenever the records do.
    version: int | None = None


class DatabaseStates(threading.local):
    """Looks up the states of databases. Within a `with` block, a thread does so only once for each."""

    def __init__(self, read: Callable[[str], DatabaseState]) -> None:
        """`read` is given a name with its case folded."""
        self._read = read
        self._kept: dict[str, DatabaseState] | None = None

    def __enter__(self) -> None:
        self._kept = {}

    def __exit__(self, *_: object) -> None:
        self._kept = None

    def of(self, name: str) -> DatabaseState:
        """Return the state of the database that has this name, in any case."""
        kept = self._kept
        if kept is None:
            return self._read(name.casefold())
        if name not in kept:
            state = kept[name] = self._read(name.casefold())
            kept[state.name or name] = state
        return kept[name]


def find_name(store: SqlStore, name: str) -> str | None:
    """Return a database's name as it was first written, or None if there is no such database."""
    rows = store.query("SELECT name FROM databases WHERE key = ?", [name.casefold()])
    return str(rows[0][0]) if rows else None


def stored_name(store: SqlStore, name: str) -> str:
    """Return the name that `find_name` finds. Raises Refused if there is none."""
    if found := find_name(store, name):
        return found
    raise Refused(Fault.UNKNOWN_DATABASE, name)


def stored_names(names: Sequence[str], find: Callable[[str], str | None]) -> tuple[str, ...]:
    """Return the names that `find` gives for these, each once. Raises Refused if one is unknown."""
    found = []
    for name in names:
        stored = find(name)
        if not stored:
            raise Refused(Fault.UNKNOWN_DATABASE, name)
        found.append(stored)
    return tuple(dict.fromkeys(found))


def drop_shared_rows(store: SqlStore, name: str) -> None:
    """Remove what belongs to a database, apart from its records and index. Orders keep their own history."""
    for table in ("harvests", "result_sets"):
        store.query(f"DELETE FROM {table} WHERE database = ?", [name])
    for table in ("provenance", *LEDGER_TABLES, *REGISTRY_TABLES):
        store.query(f"DELETE FROM {table} WHERE database = ?", [name.casefold()])
    store.query("DELETE FROM private_databases WHERE key = ?", [name.casefold()])


def rename_shared_rows(store: SqlStore, old: str, new: str) -> None:
    """Give a database's rows in the shared tables its new name. Raises Error if that is taken."""
    check_database_name(new)
    old_key, new_key = old.casefold(), new.casefold()
    if new_key != old_key:
        if taken := find_name(store, new):
            raise Error(f"there is already a database {taken!r}")
        for table in ("provenance", *LEDGER_TABLES, *REGISTRY_TABLES):
            # A harvest that failed before it made its database has left a row.
            store.query(f"DELETE FROM {table} WHERE database = ?", [new_key])
            store.query(f"UPDATE {table} SET database = ? WHERE database = ?", [new_key, old_key])
        if store.query("DELETE FROM private_databases WHERE key = ? RETURNING key", [old_key]):
            store.query("INSERT INTO private_databases VALUES (?) ON CONFLICT DO NOTHING", [new_key])
    for table in ("harvests", "result_sets"):
        store.query(f"UPDATE {table} SET database = ? WHERE database = ?", [new, old])
