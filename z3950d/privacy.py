"""Which databases are private.

The configuration says so, and the store remembers it. So a database stays private if the configuration is left out
or misspelt, or if the store is restored somewhere else.
"""

import difflib
from collections.abc import Iterator
from dataclasses import replace

from z3950d.model.errors import StoreError
from z3950d.model.settings import Settings
from z3950d.storage.repository import Repository


def is_private(repository: Repository, settings: Settings, name: str) -> bool:
    """Say whether a database needs a login: as the configuration says or, where that is silent, as it last did."""
    configured = settings.database(name)
    if configured.private is not None or configured.targets:
        return bool(configured.private)
    return repository.was_private(name)


def remember_private(repository: Repository, settings: Settings) -> None:
    """Note in the store each of its databases that the configuration makes private."""
    for name, configured in settings.databases.items():
        if configured.private and not repository.was_private(name) and repository.find(name):
            repository.store.query(
                "INSERT INTO private_databases SELECT key FROM databases WHERE key = ? ON CONFLICT DO NOTHING",
                [name.casefold()],
            )


def _unmatched_tables(repository: Repository, settings: Settings) -> list[str]:
    return [
        name for name, each in settings.databases.items() if not each.targets and not repository.find(name)
    ]


def _make_public(repository: Repository, settings: Settings, name: str) -> str:
    """Forget that a database was private, and return the words that say so."""
    try:
        repository.store.query("DELETE FROM private_databases WHERE key = ?", [name.casefold()])
    except StoreError as error:
        if is_private(repository, settings, name):
            return f"{name} stays private, since the store cannot be changed ({error}); set private = false to open it"
    return f"{name} was last served as private, and by this configuration is now public"


def settle_privacy(repository: Repository, settings: Settings, *, has_configuration: bool) -> Iterator[str]:
    """Bring what the store remembers into line with the configuration, as a server starts.

    Yield each thing that the operator should be told.
    """
    names = [info.name for info in repository.databases()]
    unmatched = _unmatched_tables(repository, settings)
    for table in unmatched:
        near = difflib.get_close_matches(table, names, 1)
        advice = f"; did you mean {near[0]}?" if near else ""
        yield f"[databases.{table}] in the configuration matches no database{advice}"
    misspelt = next((table for table in unmatched if settings.database(table).private), None)
    for name in filter(repository.was_private, names):
        configured = settings.database(name)
        if configured.private or configured.targets:
            continue
        if not has_configuration:
            yield f"{name} stays private, as it was last served; there is no --config to say otherwise"
        elif misspelt and configured.private is None:
            yield f"{name} stays private, as it was last served, in case [databases.{misspelt}] is meant for it"
        else:
            yield _make_public(repository, settings, name)
    try:
        remember_private(repository, settings)
    except StoreError as error:
        yield f"the store cannot remember which databases are private: {error}"


def with_remembered_privacy(repository: Repository, settings: Settings) -> Settings:
    """Return settings that themselves say which databases are private.

    A server that runs on these keeps a name private even if its database is dropped and made again, or its store
    is replaced.
    """
    tables = dict(settings.databases)
    for name, _, _ in repository.databases():
        if is_private(repository, settings, name):
            table = next((each for each in tables if each.casefold() == name.casefold()), name)
            tables[table] = replace(settings.database(name), private=True)
    return replace(settings, databases=tables)
