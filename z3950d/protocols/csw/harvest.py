"""The Harvest operation, now or later."""

import logging
import time
import uuid
from collections.abc import Callable, Sequence
from datetime import UTC, datetime

from z3950d.app import Site
from z3950d.clients import http
from z3950d.clients.target import shown
from z3950d.harvest.harvester import Reaper, allowing
from z3950d.harvest.schedule import Planned, Schedule
from z3950d.harvest.storing import Crop, store
from z3950d.markup.write import DECLARATION, Xml, comment
from z3950d.model.errors import BadInput, Error
from z3950d.model.period import parse_duration
from z3950d.orders.outbox import Outbox, is_address
from z3950d.protocols.csw.capabilities import RESOURCE_TYPES
from z3950d.protocols.csw.exceptions import as_problem, invalid
from z3950d.protocols.csw.request import OUTPUT_FORMATS, Call, response
from z3950d.protocols.csw.rights import publisher
from z3950d.protocols.csw.transaction import insert_result, summary
from z3950d.wire.origin import TargetError

log = logging.getLogger(__name__)

#: Spellings that clients use. A record is read as what it is, whichever type was named.
_OTHER_TYPES = (
    "http://www.isotc211.org/schemas/2005/gmd",
    "http://www.isotc211.org/2005/gmi",
    "http://www.fgdc.gov/metadata/csdgm",
    "http://www.opengis.net/cat/csw",
    "csw:Record",
)
_LONGEST_URL = 2048
_MONTH = 30 * 86_400
#: Beyond one request's own limit, for storing a batch.
_CLAIM_MARGIN = 60


def _reap(
    site: Site, database: str, source: str, alive: Callable[[], None] = lambda: None
) -> tuple[Xml, Crop]:
    limits, catalogue, crop = site.settings.harvest, site.open([database]), Crop()
    reaper = Reaper(limits, allowing(limits.allowed_hosts), alive)
    try:
        http.split(source)
        store(catalogue, reaper.items(source), crop)
    except (TargetError, BadInput) as error:
        kept = f" ({crop} before that)" if crop != Crop() else ""
        raise invalid("Source", f"{shown(source)}: {error}{kept}") from None
    if crop.refused and not (crop.added or crop.replaced or crop.unchanged):
        raise invalid("Source", ": ".join(crop.refused[0]))
    refusals = [comment(f"Refused: {place}: {why}") for place, why in crop.refused[:1000]]
    results = insert_result(catalogue, crop.added[: site.settings.limits.page_records])
    return response(
        "HarvestResponse", summary(len(crop.added), crop.replaced + crop.unchanged, 0, results), refusals
    ), crop


def _check_handler(site: Site, handler: str) -> None:
    allowed = allowing(site.settings.harvest.allowed_hosts)
    if not handler.startswith("mailto:"):
        http.check(handler, allowed)
    elif not site.settings.smtp.host:
        raise TargetError("this server sends no mail")
    elif not is_address(handler.removeprefix("mailto:")) or not allowed(
        handler.rpartition("@")[2].lower(), 25
    ):
        raise TargetError(f"the configuration does not allow mail to {handler}")


def _interval(call: Call) -> float | None:
    try:
        months, seconds = parse_duration(call.get("HarvestInterval", "PT0S"))
    except ValueError:
        raise invalid(
            "HarvestInterval", "HarvestInterval must be an ISO 8601 duration, such as P1D"
        ) from None
    return months * _MONTH + seconds or None


def harvest(call: Call) -> Xml:
    user, site, source = publisher(call), call.site, call.need("Source")
    if len(source.encode()) > _LONGEST_URL:
        raise invalid("Source", f"a URL may have up to {_LONGEST_URL} bytes")
    if call.need("ResourceType").rstrip("/") not in (*RESOURCE_TYPES, *_OTHER_TYPES):
        raise invalid("ResourceType", f"ResourceType must be one of {', '.join(RESOURCE_TYPES)}")
    call.choice("ResourceFormat", (*OUTPUT_FORMATS, "text/html"), OUTPUT_FORMATS[0])
    seconds, handlers = _interval(call), call.listed("ResponseHandler")
    locator = "Source"
    try:
        http.check(source, allowing(site.settings.harvest.allowed_hosts))
        locator = "ResponseHandler"
        for handler in handlers:
            _check_handler(site, handler)
    except TargetError as error:
        raise invalid(locator, str(error)) from None
    schedule = Schedule(site.repository.store)
    if handlers:
        id = schedule.add(call.database, source, user.account, seconds, handlers, time.time())
        return response("HarvestResponse", call.acknowledgement(id))
    answer, _ = _reap(site, call.database, source)
    if seconds:
        schedule.add(call.database, source, user.account, seconds, [], time.time() + seconds)
    return answer


def _tell(site: Site, handlers: Sequence[str], source: str, answer: str) -> None:
    limits = site.settings.harvest
    for handler in handlers:
        try:
            _check_handler(site, handler)
            if handler.startswith("mailto:"):
                subject = " ".join(f"Harvest of {shown(source)}".split())
                Outbox(site.repository.store).post(
                    uuid.uuid4().hex, handler.removeprefix("mailto:"), subject, answer, datetime.now(UTC)
                )
            elif (
                status := http.fetch(
                    handler,
                    http.soon(limits.request_seconds),
                    allowing(limits.allowed_hosts),
                    answer.encode(),
                ).status
            ) >= 300:
                raise TargetError(f"HTTP status {status}")
        except TargetError as error:
            log.warning("The outcome of a harvest was not sent to %r: %s", shown(handler), error)


def _run(site: Site, schedule: Schedule, planned: Planned, claim: float) -> None:
    try:
        answer, crop = _reap(
            site, planned.database, planned.source, lambda: schedule.postpone(planned.id, claim)
        )
        outcome = str(crop)
    except Error as error:
        answer, outcome = as_problem(error).report(), f"failed: {error}"
    log.log(
        logging.WARNING if outcome.startswith("failed") else logging.INFO,
        "Harvest of %r: %r",
        shown(planned.source),
        outcome,
    )
    schedule.finish(planned, outcome)
    _tell(site, planned.handlers, planned.source, DECLARATION + answer)


def run_due_harvests(site: Site) -> None:
    """A harvest lasts only as long as the right of whoever asked for it."""
    schedule, claim = (
        Schedule(site.repository.store),
        2 * site.settings.harvest.request_seconds + _CLAIM_MARGIN,
    )
    while planned := schedule.claim(claim):
        if any(user.account == planned.account and "publish" in user.roles for user in site.accounts.users()):
            _run(site, schedule, planned, claim)
        else:
            log.warning(
                "The harvest of %r is cancelled: its user can no longer publish", shown(planned.source)
            )
            schedule.cancel(planned.id)
