"""The options that every command takes, and what they open."""

import functools
import logging
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, DatabaseInfo
from z3950d.cli import plain_text
from z3950d.cli.config import read_settings
from z3950d.ingest.batches import worker_count
from z3950d.model.errors import BadInput, Error
from z3950d.model.names import DEFAULT_DATABASE, check_database_name
from z3950d.model.redaction import redacted
from z3950d.model.settings import Settings
from z3950d.storage.embedded.engines import ENGINES
from z3950d.storage.opening import open_repository
from z3950d.storage.repository import Repository

DEFAULT_DATA = "z3950d-data"
_PROGRESS_SECONDS = 10

database_option = click.option(
    "--db", "database", default=DEFAULT_DATABASE, metavar="NAME", show_default=True, help="The database."
)
engine_option = click.option("--engine", type=click.Choice(ENGINES), help="The text engine.")
json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON.")
existing_path = click.Path(exists=True, path_type=Path)


@dataclass(frozen=True)
class Environment:
    """Which catalogue a command works on, and how it is configured."""

    data: str
    settings: Settings
    #: Otherwise the settings are only the defaults.
    has_configuration: bool = False

    @contextmanager
    def repository(
        self, *, create: bool = False, engine: str | None = None, to_copy_into: bool = False
    ) -> Iterator[Repository]:
        """Open the data folder or PostgreSQL database for the length of a `with` block."""
        repository = open_repository(
            self.data,
            create=create,
            engine=engine,
            workers=worker_count(),
            postgres=self.settings.postgres,
            to_copy_into=to_copy_into,
        )
        with closing(repository):
            yield repository

    @contextmanager
    def site(self, *, create: bool = False) -> Iterator[Site]:
        """Open the repository as a Site, with its accounts and orders."""
        with self.repository(create=create) as repository:
            yield self.site_of(repository)

    def site_of(self, repository: Repository) -> Site:
        """Return the Site for a repository that is already open."""
        return Site(repository, self.settings)

    @contextmanager
    def site_with(self, database: str) -> Iterator[Site]:
        """Open the Site. Raises Error unless it has this database, which may be a gateway."""
        with self.site(create=bool(self.settings.database(database).targets)) as site:
            if not site.find(database):
                raise no_such_database(database, site.all_databases())
            yield site

    @contextmanager
    def catalogue(self, database: str) -> Iterator[Catalogue]:
        """Open one database. Whoever can run the command can read the files, so no login is asked for."""
        with self.site_with(database) as site:
            yield site.open_unchecked([database])

    def check_loadable(self, database: str) -> None:
        """Raise Error unless records can be loaded into a database of this name."""
        check_database_name(database)
        if self.settings.database(database).targets:
            raise Error(
                f"{database} is configured as a gateway, which has no records of its own; choose another with --db"
            )

    def apply_gazetteer(self, repository: Repository) -> None:
        """Give the repository the configured gazetteer, if there is one."""
        if path := self.settings.gazetteer:
            try:
                repository.use_gazetteer(path.read_bytes())
            except BadInput as error:
                raise Error(f"{path}: {error}") from None


def no_such_database(name: str, databases: Sequence[DatabaseInfo]) -> Error:
    """Return the error for an unknown name, which lists the databases that could have been named."""
    names = ", ".join(info.name for info in databases) or "none yet"
    return Error(f"there is no database {name!r}; the databases are: {names}")


def _nearest_given(option: str) -> str | None:
    """Return an option's value from the command line: the command's own, or else that of a group above it."""
    context: click.Context | None = click.get_current_context()
    while context:
        if context.get_parameter_source(option) is click.core.ParameterSource.COMMANDLINE:
            return str(context.params[option])
        context = context.parent
    return None


def pass_environment(command: Callable[..., Any]) -> Callable[..., Any]:
    """Give a command an Environment as its first argument.

    This adds the options --data and --config, which may also stand before the command's name.
    """

    @click.option(
        "--data",
        envvar="Z3950D_DATA",
        metavar="DIR",
        help=f"The data folder, or a postgresql:// URL.  [default: ./{DEFAULT_DATA}]",
    )
    @click.option("--config", type=click.Path(exists=True, dir_okay=False), help="A TOML configuration file.")
    @functools.wraps(command)
    def with_environment(data: str | None, config: str | None, **options: Any) -> Any:
        data = _nearest_given("data") or data
        config = _nearest_given("config")
        start_logging("%(message)s")
        settings = read_settings(Path(config) if config else None)
        return command(Environment(data or DEFAULT_DATA, settings, bool(config)), **options)

    return with_environment


class _RedactingFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return redacted(super().format(record))


def start_logging(form: str, level: int = logging.WARNING) -> None:
    """Send the log to standard error, in this format and from this level, with no URL's password in it."""
    handler = logging.StreamHandler()
    handler.setFormatter(_RedactingFormatter(form, "%Y-%m-%dT%H:%M:%S%z"))
    logging.basicConfig(handlers=[handler], force=True)
    logging.getLogger("z3950d").setLevel(level)


def say(line: str, *, err: bool = False) -> None:
    """Print a line, with its control characters escaped."""
    click.echo(plain_text(line), err=err)


def counted(number: int, noun: str) -> str:
    """Return a number with its noun, such as "1 record" or "1,000 records", for a message."""
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def table(rows: list[tuple[str, ...]]) -> None:
    """Print rows in columns that line up."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        say("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


@contextmanager
def progress(label: str, total: Callable[[], int | None]) -> Iterator[Callable[[int], None]]:
    """Give a function to call with each amount of work done, and show how the work is going.

    There is a bar on a terminal, and elsewhere a line every ten seconds. `total` is called only for a bar.
    """
    if sys.stderr.isatty():
        from rich import progress as bars
        from rich.console import Console

        columns = label, bars.BarColumn(), bars.MofNCompleteColumn(), bars.TimeRemainingColumn()
        with bars.Progress(
            *columns,
            console=Console(stderr=True),
            transient=True,
            refresh_per_second=4,
            redirect_stdout=sys.stdout.isatty(),
        ) as bar:
            task = bar.add_task(label, total=total())
            yield lambda count: bar.advance(task, count)
        return
    done = 0
    due = time.monotonic() + _PROGRESS_SECONDS

    def advance(count: int) -> None:
        nonlocal done, due
        done += count
        if time.monotonic() > due:
            due = time.monotonic() + _PROGRESS_SECONDS
            say(f"{label}: {done:,} so far", err=True)

    yield advance
