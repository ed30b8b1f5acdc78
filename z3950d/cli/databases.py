"""The `databases` command, with `drop` and `rename`."""

import sys

import click

from z3950d.app import Site
from z3950d.catalogue.interface import DatabaseInfo
from z3950d.cli.common import Environment, counted, no_such_database, pass_environment, say, table
from z3950d.model.errors import Error
from z3950d.privacy import remember_private


def _stored(site: Site, name: str) -> DatabaseInfo:
    """Return a database that has records of its own. Raises Error if there is none of this name."""
    stored = site.repository.databases()
    for info in stored:
        if info.name.casefold() == name.casefold():
            return info
    if site.is_gateway(name):
        raise Error(f"{name} is a gateway, which only the configuration file can change")
    raise no_such_database(name, stored)


@click.group(invoke_without_command=True)
@pass_environment
def databases(environment: Environment) -> None:
    """List the databases, or drop or rename one."""
    if click.get_current_context().invoked_subcommand:
        return
    with environment.site() as site:
        rows = [
            (
                name,
                "gateway" if records is None else str(records),
                f"{changed:%Y-%m-%d %H:%M} UTC" if changed else "",
                "private" if site.is_private(name) else "",
            )
            for name, records, changed in site.all_databases()
        ]
        table([("DATABASE", "RECORDS", "CHANGED", ""), *rows])
        say(f"Text engine: {site.repository.engine}")


@databases.command()
@click.argument("name")
@click.option("--yes", is_flag=True, help="Do not ask first. Only a terminal is ever asked.")
@pass_environment
def drop(environment: Environment, name: str, yes: bool) -> None:
    """Remove a database, with its records and scheduled harvests."""
    with environment.site() as site:
        info = _stored(site, name)
        records = counted(info.records or 0, "record")
        if not yes and sys.stdin.isatty():
            click.confirm(f"Remove {info.name} and its {records} for good?", abort=True)
        was_private = site.repository.was_private(info.name)
        site.repository.drop(info.name)
    say(f"{info.name} dropped, with {records}")
    if was_private:
        say("It was private. A new database of that name is private only if the configuration says so.")


@databases.command()
@click.argument("old")
@click.argument("new")
@pass_environment
def rename(environment: Environment, old: str, new: str) -> None:
    """Give a database another name. A private one stays private."""
    environment.check_loadable(new)
    with environment.site() as site:
        old = _stored(site, old).name
        is_private = site.is_private(old)
        if is_private and environment.settings.database(new).private is False:
            raise Error(f"{old} is private, and the configuration would make {new} public")
        remember_private(site.repository, environment.settings)
        site.repository.rename(old, new)
    say(f"{old} is now {new}")
    if is_private:
        say(
            f"It was private. If you serve with --config, keep it so with private = true under [databases.{new}]."
        )
