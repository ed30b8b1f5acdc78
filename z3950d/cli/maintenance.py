"""The `delete`, `reindex`, `check`, `backup` and `copy` commands."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path

import click

from z3950d.catalogue.interface import Changes, MissingRecord
from z3950d.cli.common import (
    Environment,
    counted,
    database_option,
    engine_option,
    pass_environment,
    progress,
    say,
)
from z3950d.model.settings import PostgresSettings
from z3950d.registry.stored import StoredObjects
from z3950d.storage.copying import copy_catalogue
from z3950d.storage.repository import Repository


def _total(repository: Repository) -> int:
    return sum(info.records or 0 for info in repository.databases())


@click.command()
@click.argument("ids", nargs=-1, required=True)
@database_option
@pass_environment
def delete(environment: Environment, ids: tuple[str, ...], database: str) -> None:
    """Remove records by their identifiers."""
    wanted = list(dict.fromkeys(id.encode(errors="replace").decode() for id in ids))
    with environment.catalogue(database) as catalogue:
        missing = [each.ref.id for each in catalogue.get(wanted) if isinstance(each, MissingRecord)]
        catalogue.apply(Changes(delete=wanted))
    for id in missing:
        say(f"there is no record {id!r} in {database}", err=True)
    say(f"{counted(len(wanted) - len(missing), 'record')} deleted")
    if missing:
        raise SystemExit(1)


@click.command()
@engine_option
@pass_environment
def reindex(environment: Environment, engine: str | None) -> None:
    """Rebuild the index from the store, or switch its engine."""
    with environment.repository() as repository:
        environment.apply_gazetteer(repository)
        with progress("Indexing", lambda: _total(repository)) as advance:
            repository.reindex(engine, advance)
        say(f"{counted(_total(repository), 'record')} indexed with {repository.engine}")


def _registry_faults(repository: Repository) -> Iterator[str]:
    with repository.exclusive():
        for name, _, _ in repository.databases():
            yield from (f"{name}: {fault}" for fault in StoredObjects(repository.store, name).check())


@click.command()
@pass_environment
def check(environment: Environment) -> None:
    """Verify the store, and the index against it."""
    with environment.repository() as repository:
        faults = 0
        for fault in chain(repository.check(), _registry_faults(repository)):
            say(fault)
            faults += 1
        outcome = counted(faults, "fault") if faults else "no faults"
        say(f"{counted(_total(repository), 'record')} checked: {outcome}")
    if faults:
        raise SystemExit(1)


@click.command()
@click.argument("folder", type=click.Path(path_type=Path), metavar="DIR")
@pass_environment
def backup(environment: Environment, folder: Path) -> None:
    """Make a consistent copy, even while serving. The copy is a data folder."""
    with environment.repository() as repository:
        repository.backup(folder)
    say(f"Backed up to {folder}; use it with --data {folder}")


@click.command()
@click.option(
    "--to", "target", required=True, metavar="URL", help="An empty PostgreSQL database, or a new data folder."
)
@engine_option
@pass_environment
def copy(environment: Environment, target: str, engine: str | None) -> None:
    """Copy the whole catalogue, with its users and orders."""
    # The configured replicas are the source's, and not the target's.
    other = Environment(target, replace(environment.settings, postgres=PostgresSettings()))
    with (
        environment.repository() as source,
        other.repository(create=True, engine=engine, to_copy_into=True) as repository,
    ):
        with progress("Copying", lambda: _total(source)) as advance:
            copy_catalogue(source, repository, advance)
        ((users,),) = repository.store.query("SELECT count(*) FROM users")
        ((orders,),) = repository.store.query("SELECT count(*) FROM orders")
        records = counted(_total(repository), "record")
        say(f"{records}, {counted(users, 'user')} and {counted(orders, 'order')} copied")
