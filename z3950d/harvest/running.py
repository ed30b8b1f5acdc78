"""Running a harvest, once or at the intervals in the configuration."""

import logging
import time
from collections.abc import Callable
from contextlib import suppress

from z3950d.clients.http import HostFilter
from z3950d.harvest.harvester import Harvester, own_and_configured_hosts
from z3950d.harvest.ledger import Ledger
from z3950d.harvest.report import HarvestReport, HarvestRequest
from z3950d.harvest.storing import Mirror
from z3950d.languages.cql import read_cql
from z3950d.model.errors import Error, StoreError
from z3950d.model.query import EVERYTHING
from z3950d.model.redaction import for_message
from z3950d.model.settings import Settings, SourceSettings
from z3950d.storage.repository import Repository

log = logging.getLogger(__name__)

#: Beyond one request's own limit, for storing a batch.
_CLAIM_MARGIN = 60
_RENEWAL_SECONDS = 5


def ledger_for(repository: Repository, database: str, url: str, query: str) -> Ledger:
    """Return a source's ledger. Raises Refused if the query is not CQL."""
    is_everything = not query or read_cql(query).query == EVERYTHING
    return Ledger(repository.store, database, url, "" if is_everything else query)


def outcome_of(report: HarvestReport) -> str:
    """Return one line that says how a harvest that came to its end has gone."""
    if report.not_pruned:
        return f"{report}; nothing was pruned: {report.not_pruned}"
    return "; ".join([str(report), *(f"warning: {each}" for each in report.first_warnings[:1])])


def harvest(
    repository: Repository,
    settings: Settings,
    request: HarvestRequest,
    allowed: HostFilter,
    report: HarvestReport,
    alive: Callable[[], None] = lambda: None,
) -> None:
    """Bring a database up to date with a source, and store the outcome. Raises Error if it cannot reach the end."""
    ledger = ledger_for(repository, request.database, request.url, request.query)
    query = read_cql(request.query).query if request.query else EVERYTHING
    if ledger.begin(is_full=request.is_full):
        report.resume()
    try:
        mirror = Mirror(repository, request, ledger, report)
        harvester = Harvester(settings, allowed, alive)
        mirror.store(harvester.items(request.url, query, mirror))
        if harvester.is_paged and mirror.pruner.would_prune():
            # A record that seems to have gone may only have slipped between two pages.
            again = Harvester(settings, allowed, alive).items(request.url, query, mirror)
            mirror.store_missed(again, has_steady_addresses=bool(harvester.server_url))
        mirror.finish()
    except BaseException as error:
        cause = f"failed: {error}" if isinstance(error, Error) else "interrupted"
        with suppress(StoreError):
            ledger.end(f"{cause} ({report} before that)" if report.has_counted else cause)
        raise
    ledger.end(outcome_of(report))


def forget(repository: Repository, request: HarvestRequest, report: HarvestReport) -> None:
    """Drop what is known of a source, so that it holds on to no record. Raises Error if nothing is."""
    ledger = ledger_for(repository, request.database, request.url, request.query)
    if not ledger.exists():
        raise Error(
            f"it has not been harvested into {request.database}; `z3950d harvest --list` shows the sources"
        )
    if request.prune:
        ledger.begin(is_full=True)
        Mirror(repository, request, ledger, report).finish()
    if report.not_pruned:
        ledger.end(outcome_of(report))
    else:
        ledger.drop()


def claim_seconds(settings: Settings) -> float:
    """Return how long a server's claim on a harvest lasts, unless it is renewed."""
    return 2 * settings.harvest.request_seconds + _CLAIM_MARGIN


def now_and_then(renew: Callable[[], None]) -> Callable[[], None]:
    """Return a function that calls another, but at most once in a few seconds."""
    due = 0.0

    def call() -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + _RENEWAL_SECONDS
            renew()

    return call


def _run_configured(repository: Repository, settings: Settings, source: SourceSettings) -> None:
    ledger, seconds = (
        ledger_for(repository, source.database, source.url, source.query),
        claim_seconds(settings),
    )
    if not ledger.claim(3600 * source.interval_hours, seconds):
        return
    request = HarvestRequest(source.url, source.database, source.query, source.prune, source.max_prune)
    report, shown = HarvestReport(), for_message(source.url)
    try:
        allowed = own_and_configured_hosts(source.url, settings)
        harvest(
            repository, settings, request, allowed, report, now_and_then(lambda: ledger.renew_claim(seconds))
        )
    except Error as error:
        log.warning("Harvest of %r: %r", shown, f"failed: {error}")
    else:
        level = logging.WARNING if report.refused or report.not_pruned else logging.INFO
        log.log(level, "Harvest of %r: %r", shown, outcome_of(report))
    finally:
        for line in (
            *(f"refused: {where}: {why}" for where, why in report.first_refusals),
            *report.first_warnings,
        ):
            log.warning("Harvest of %r: %r", shown, line)
        ledger.renew_claim(0)


def run_configured_harvests(repository: Repository, settings: Settings) -> None:
    """Run each of `harvest.sources` that is due. Any number of servers may share them: each run is claimed by one."""
    for source in settings.harvest.sources:
        _run_configured(repository, settings, source)
