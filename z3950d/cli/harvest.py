"""The `harvest` command."""

import time
from collections.abc import Callable
from datetime import UTC, datetime

import click

from z3950d.cli.common import Environment, database_option, pass_environment, progress, say, table
from z3950d.harvest import running
from z3950d.harvest.harvester import own_and_configured_hosts
from z3950d.harvest.ledger import LastHarvest, Ledger, last_harvests
from z3950d.harvest.report import HarvestReport, HarvestRequest
from z3950d.harvest.schedule import Schedule
from z3950d.ingest.report import NOT_LOADED
from z3950d.languages.cql import read_cql
from z3950d.model.errors import Error
from z3950d.model.redaction import for_message
from z3950d.model.settings import Settings
from z3950d.storage.repository import Repository

_LAST_TIME = datetime(9999, 1, 1, tzinfo=UTC).timestamp()


class _PrintedHarvest(HarvestReport):
    """Prints each refusal and warning as it arises."""

    def __init__(self, advance: Callable[[int], None]) -> None:
        super().__init__()
        self._advance = advance

    def advance(self, records: int) -> None:
        self._advance(records)

    def refuse(self, location: str, cause: str) -> None:
        super().refuse(location, cause)
        say(f"refused: {location}: {cause}", err=True)

    def skip(self, location: str, cause: str) -> None:
        super().skip(location, cause)
        self.warn(f"{location}: {NOT_LOADED}: {cause}")

    def warn(self, text: str) -> None:
        say(f"warning: {text}", err=True)

    def resume(self) -> None:
        say(
            "The last harvest of this source did not finish, so this one goes on from it. What that one"
            " read may have changed since; --full starts again.",
            err=True,
        )


def _minute(seconds: float) -> str:
    return f"{datetime.fromtimestamp(seconds, UTC):%Y-%m-%d %H:%M} UTC"


def _outcome(last: LastHarvest | None, otherwise: str = "") -> str:
    if last and last.ended:
        return f"{last.outcome} ({_minute(last.ended)})"
    return (last.outcome if last else otherwise) or "none yet"


def _listed(repository: Repository, settings: Settings) -> list[tuple[str, ...]]:
    """Return a row for each source: those that CSW clients have scheduled, the configured ones, and the rest."""
    unlisted = {(each.database, each.source): each for each in last_harvests(repository.store)}
    rows: list[tuple[str, ...]] = []
    for each in Schedule(repository.store).all():
        ledger = Ledger(repository.store, each.database, each.source)
        last = unlisted.pop((ledger.database, ledger.source), None)
        rows.append((each.id, each.database, ledger.shown, _minute(each.due), _outcome(last, each.outcome)))
    for source in settings.harvest.sources:
        ledger = running.ledger_for(repository, source.database, source.url, source.query)
        last = unlisted.pop((ledger.database, ledger.source), None)
        due = max(last.ended + 3600 * source.interval_hours if last else 0, time.time())
        rows.append(
            ("configured", source.database, ledger.shown, _minute(min(due, _LAST_TIME)), _outcome(last))
        )
    for last in unlisted.values():
        rows.append(("-", repository.find(last.database) or last.database, last.shown, "-", _outcome(last)))
    return rows


def _manage(environment: Environment, cancel: str | None) -> None:
    """Cancel a scheduled harvest if one is named, and list the sources."""
    with environment.repository(create=bool(environment.settings.harvest.sources)) as repository:
        if cancel and not Schedule(repository.store).cancel(cancel):
            raise Error(f"there is no harvest {cancel!r}; `z3950d harvest --list` shows them")
        rows = _listed(repository, environment.settings)
    table([("ID", "DATABASE", "SOURCE", "NEXT", "LAST OUTCOME"), *rows])


def _run(environment: Environment, request: HarvestRequest) -> HarvestReport:
    environment.check_loadable(request.database)
    allowed = own_and_configured_hosts(request.url, environment.settings)
    read_cql(request.query)
    started = time.monotonic()
    with environment.repository(create=True) as repository, progress("Harvesting", lambda: None) as advance:
        environment.apply_gazetteer(repository)
        report = _PrintedHarvest(advance)
        try:
            if request.is_last:
                running.forget(repository, request, report)
            else:
                running.harvest(repository, environment.settings, request, allowed, report)
        except Error as error:
            unpruned = "; nothing was pruned" if request.prune else ""
            raise Error(f"{for_message(request.url)}: {error}{unpruned}") from None
        finally:
            if not request.is_last:
                say(f"{request.database}: {report} in {time.monotonic() - started:.1f} s")
    return report


@click.command()
@click.argument("url", required=False)
@database_option
@click.option(
    "--query",
    default="cql.allRecords = 1",
    metavar="CQL",
    help="Which of a server's records to copy.  [default: all]",
)
@click.option(
    "--prune",
    is_flag=True,
    help="After a complete harvest, remove the records that this source no longer has.",
)
@click.option(
    "--max-prune",
    type=click.IntRange(0),
    metavar="N",
    help="With --prune: if more than N records would be removed, remove none and fail.",
)
@click.option(
    "--full", is_flag=True, help="Fetch everything, instead of resuming or asking only for changes."
)
@click.option(
    "--forget",
    is_flag=True,
    help="Forget a source that has moved or closed. With --prune, remove the records that only it gave.",
)
@click.option("--list", "listing", is_flag=True, help="List the sources, each with its last outcome.")
@click.option("--cancel", metavar="ID", help="Cancel a harvest that a CSW client has scheduled.")
@pass_environment
def harvest(
    environment: Environment,
    url: str | None,
    database: str,
    query: str,
    prune: bool,
    max_prune: int | None,
    full: bool,
    forget: bool,
    listing: bool,
    cancel: str | None,
) -> None:
    """Copy records from a URL into a database.

    An http or https URL is a file of records, a DCAT feed, a web folder or a CSW server. Other servers are written
    z3950://HOST:PORT/DATABASE, sru+http://HOST/PATH, oai+http://HOST/PATH and ogcapi+http://HOST/PATH.
    """
    if bool(url) == bool(listing or cancel):
        raise click.UsageError("give a URL, --list or --cancel")
    if max_prune is not None and not prune:
        raise click.UsageError("--max-prune needs --prune")
    if forget and not url:
        raise click.UsageError("--forget needs a URL")
    if not url:
        _manage(environment, cancel)
        return
    report = _run(environment, HarvestRequest(url, database, query, prune, max_prune, full, is_last=forget))
    if report.not_pruned:
        say(f"Nothing was pruned: {report.not_pruned}.", err=True)
    elif forget:
        say(f"{database}: {for_message(url)} is forgotten, {report.pruned} pruned")
    if report.refused or report.not_pruned:
        raise SystemExit(1)
