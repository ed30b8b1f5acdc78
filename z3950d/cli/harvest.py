"""z3950d harvest"""

import time
from datetime import UTC, datetime

import click

from z3950d.cli.common import Place, database_option, progress, say, table, with_place
from z3950d.clients import http
from z3950d.clients.target import shown
from z3950d.clients.targets import target_at
from z3950d.harvest.harvester import Reaper, allowing
from z3950d.harvest.schedule import Schedule
from z3950d.harvest.storing import Crop, store
from z3950d.ingest.loading import Report
from z3950d.languages.cql import read_cql
from z3950d.model.errors import Error


def _allowed(place: Place, url: str) -> http.Allowed:
    """The host that the operator has typed, as well as those in the configuration."""
    configured = allowing(place.settings.harvest.allowed_hosts)
    if not url.startswith(("http://", "https://")):
        target_at(url)
    if url.startswith("z3950"):
        return configured
    own = http.only(url.removeprefix("sru+").removeprefix("csw+"))
    return lambda host, port: own(host, port) or configured(host, port)


def _manage(place: Place, cancel: str | None) -> None:
    with place.repository() as repository:
        schedule = Schedule(repository.store)
        if cancel and not schedule.cancel(cancel):
            raise Error(f"there is no harvest {cancel!r}; `z3950d harvest --list` shows them")
        rows = [
            (
                each.id,
                each.database,
                shown(each.source),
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
@with_place
def harvest(
    place: Place, url: str | None, database: str, query: str, listing: bool, cancel: str | None
) -> None:
    """Copy records from a URL into a database.

    An http or https URL is one record, a web folder of records or a CSW server. Other servers are written
    z3950://HOST:PORT/DATABASE and sru+http://HOST/PATH.
    """
    if bool(url) == bool(listing or cancel):
        raise click.UsageError("give a URL, --list or --cancel")
    if not url:
        _manage(place, cancel)
        return
    place.check_loadable(database)
    reaper, crop, started = Reaper(place.settings.harvest, _allowed(place, url)), Crop(), time.monotonic()
    items = reaper.items(url, read_cql(query).query)
    with place.repository(create=True) as repository, progress("Harvesting", lambda: None) as advance:
        place.apply_gazetteer(repository)
        repository.load(database, [], Report())  # Which makes the database if it is new.
        try:
            store(repository.catalogue([database]), items, crop, advance)
        except Error as error:
            raise Error(f"{shown(url)}: {error}") from None
        finally:
            for where, why in crop.refused:
                say(f"refused: {where}: {why}", err=True)
            say(f"{database}: {crop} in {time.monotonic() - started:.1f} s")
    if crop.refused:
        raise SystemExit(1)
