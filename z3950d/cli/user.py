"""The `user` commands."""

import sys

import click

from z3950d.cli.common import Environment, pass_environment, say, table
from z3950d.model.user import ROLES


def read_password(*, confirm: bool) -> str:
    """Read a password from a prompt on a terminal, or else from the first line of standard input."""
    if sys.stdin.isatty():
        return str(click.prompt("Password", hide_input=True, confirmation_prompt=confirm, err=True))
    return sys.stdin.readline().rstrip("\r\n")


@click.group()
def user() -> None:
    """Manage accounts, for ordering, publishing and private databases."""


@user.command()
@click.argument("name")
@click.option(
    "--role",
    "roles",
    type=click.Choice(ROLES),
    multiple=True,
    help="May be given twice. With none, the user can only read.",
)
@pass_environment
def add(environment: Environment, name: str, roles: tuple[str, ...]) -> None:
    """Add a user, or set a user's password and roles. The password is read from a prompt or standard input."""
    with environment.site(create=True) as site:
        is_new = site.accounts.add(name, read_password(confirm=True), roles)
    say(f"User {name} {'added' if is_new else 'updated'}; roles: {', '.join(sorted(set(roles))) or 'none'}")


@user.command("list")
@pass_environment
def list_users(environment: Environment) -> None:
    """List the users and their roles."""
    with environment.site() as site:
        rows = [(each.name, " ".join(sorted(each.roles)) or "-") for each in site.accounts.users()]
    table([("USER", "ROLES"), *rows])


@user.command()
@click.argument("name")
@pass_environment
def remove(environment: Environment, name: str) -> None:
    """Remove a user. Their orders stay in the supplier's queue."""
    with environment.site() as site:
        site.accounts.remove(name)
    say(f"User {name} removed")
