"""The `harvest` command."""

import time
from datetime import UTC, datetime

import click

from z3950d.cli.common import Environment, database_option, pass_environment, progress, say, table
from z3950d.clients import http
from z3950d.clients.targets import target_at
from z3950d.harvest.harvester import Harvester, host_filter
from z3950d.harvest.schedule import Schedule
from z3950d.harvest.storing import Destination, HarvestReport, store
from z3950d.ingest.report import NOT_LOADED, OTHER_RECORD_REPLACED
from z3950d.languages.cql import read_cql
from z3950d.model.errors import Error
from z3950d.model.redaction import for_message, without_password


def _allowed(environment: Environment, url: str) -> http.HostFilter:
    """Return a filter that allows the host that the operator has typed, as well as those in the configuration."""
    configured = host_filter(environment.settings.harvest.allowed_hosts)
    if not url.startswith(("http://", "https://")):
        target_at(url)  # Refuses a URL of no known kind.
    if url.startswith("z3950"):
        return configured
    own = http.same_host_filter(url.removeprefix("sru+").removeprefix("csw+"))
    return lambda host, port: own(host, port) or configured(host, port)


def _manage(environment: Environment, cancel: str | None) -> None:
    """Cancel a scheduled harvest if one is named, and list those that are left."""
    with environment.repository() as repository:
        schedule = Schedule(repository.store)
        if cancel and not schedule.cancel(cancel):
            raise Error(f"there is no harvest {cancel!r}; `z3950d harvest --list` shows them")
        rows = [
            (
                each.id,
                each.database,
                without_password(each.source),
                f"{datetime.fromtimestamp(each.due, UTC):%Y-%m-%d %H:%M} UTC",
                each.outcome,
            )
            for each in schedule.all()
        ]
    table([("ID", "DATABASE", "SOURCE", "NEXT", "LAST OUTCOME"), *rows])


@click.command()
@click.argument("url", required=False)
@database_option
@click.option(
    "--query",
    default="cql.allRecords = 1",
    metavar="CQL",
    help="Which of a server's records to copy.  [default: all]",
)
@click.option("--list", "listing", is_flag=True, help="List the harvests that CSW clients have scheduled.")
@click.option("--cancel", metavar="ID", help="Cancel one of those.")
@pass_environment
def harvest(
    environment: Environment, url: str | None, database: str, query: str, listing: bool, cancel: str | None
) -> None:
    """Copy records from a URL into a database.

    An http or https URL is one record, a web folder of records or a CSW server. Other servers are written
    z3950://HOST:PORT/DATABASE and sru+http://HOST/PATH.
    """
    if bool(url) == bool(listing or cancel):
        raise click.UsageError("give a URL, --list or --cancel")
    if not url:
        _manage(environment, cancel)
        return
    environment.check_loadable(database)
    harvester = Harvester(environment.settings.harvest, _allowed(environment, url))
    report = HarvestReport()
    started = time.monotonic()
    items = harvester.items(url, read_cql(query).query)
    with environment.repository(create=True) as repository, progress("Harvesting", lambda: None) as advance:
        environment.apply_gazetteer(repository)
        try:
            store(Destination(repository, database, url, may_create=True), items, report, advance)
        except Error as error:
            raise Error(f"{for_message(url)}: {error}") from None
        finally:
            for where, why in report.refused:
                say(f"refused: {where}: {why}", err=True)
            for where, why in report.skipped:
                say(f"warning: {where}: {NOT_LOADED}: {why}", err=True)
            for warning in report.warnings:
                say(f"warning: {OTHER_RECORD_REPLACED}: {warning}", err=True)
            say(f"{database}: {report} in {time.monotonic() - started:.1f} s")
    if report.refused:
        raise SystemExit(1)
