"""The Harvest operation, now or later."""

import logging
import time
import uuid
from collections.abc import Callable, Sequence
from datetime import UTC, datetime

from z3950d.app import Site
from z3950d.clients import http
from z3950d.clients.http import host_filter
from z3950d.clients.http_exchange import split
from z3950d.harvest import running
from z3950d.harvest.report import HarvestReport, HarvestRequest
from z3950d.harvest.schedule import Schedule, ScheduledHarvest
from z3950d.markup.write import DECLARATION, Xml, comment
from z3950d.model.errors import BadInput, Error
from z3950d.model.period import parse_duration
from z3950d.model.redaction import for_message
from z3950d.orders.mail import is_address
from z3950d.orders.outbox import Outbox
from z3950d.protocols.csw.capabilities import RESOURCE_TYPES
from z3950d.protocols.csw.exceptions import as_ows_exception, invalid
from z3950d.protocols.csw.request import OUTPUT_FORMATS, CswRequest, response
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
_SMTP_PORT = 25


def _harvest_now(
    site: Site, database: str, source: str, alive: Callable[[], None] = lambda: None
) -> tuple[Xml, HarvestReport]:
    """Fetch and store the records at a source. Return the HarvestResponse and the report.

    `alive` is called as the work goes on.
    """
    catalogue = site.open_unchecked([database])
    report, request = HarvestReport(), HarvestRequest(source, database, may_create=False)
    allowed = host_filter(site.settings.harvest.allowed_hosts)
    try:
        split(source)
        running.harvest(site.repository, site.settings, request, allowed, report, alive)
    except (TargetError, BadInput) as error:
        kept = f" ({report} before that)" if report.has_counted or report.refused else ""
        raise invalid("Source", f"{for_message(source)}: {error}{kept}") from None
    finally:
        for warning in report.first_warnings:
            log.warning("Harvest of %r: %s", for_message(source), warning)
    if report.refused and not report.has_counted:
        raise invalid("Source", ": ".join(report.first_refusals[0]))
    refusals = [comment(f"Refused: {location}: {why}") for location, why in report.first_refusals]
    warnings = [comment(f"Warning: {warning}") for warning in report.first_warnings]
    results = insert_result(catalogue, report.first_added[: site.settings.limits.page_records])
    totals = summary(report.added, report.replaced + report.unchanged, report.pruned, results)
    return response("HarvestResponse", totals, refusals, warnings), report


def _check_handler(site: Site, handler: str) -> None:
    """Raise TargetError unless the configuration lets a response go to this URL."""
    allowed = host_filter(site.settings.harvest.allowed_hosts)
    if not handler.startswith("mailto:"):
        http.check(handler, allowed)
        return
    if not site.settings.smtp.host:
        raise TargetError("this server sends no mail")
    domain = handler.rpartition("@")[2].lower()
    if not is_address(handler.removeprefix("mailto:")) or not allowed(domain, _SMTP_PORT):
        raise TargetError(f"the configuration does not allow mail to {handler}")


def _interval(call: CswRequest) -> float | None:
    """Return the seconds between harvests, or None to harvest once."""
    try:
        months, seconds = parse_duration(call.get("HarvestInterval", "PT0S"))
    except ValueError:
        raise invalid(
            "HarvestInterval", "HarvestInterval must be an ISO 8601 duration, such as P1D"
        ) from None
    return months * _MONTH + seconds or None


def harvest(call: CswRequest) -> Xml:
    """Answer Harvest.

    With a ResponseHandler, the harvest is scheduled and acknowledged. Without one it is done at once, and scheduled
    as well if it has an interval.
    """
    user = publisher(call)
    site = call.site
    source = call.need("Source")
    if len(source.encode()) > _LONGEST_URL:
        raise invalid("Source", f"a URL may have up to {_LONGEST_URL} bytes")
    if call.need("ResourceType").rstrip("/") not in (*RESOURCE_TYPES, *_OTHER_TYPES):
        raise invalid("ResourceType", f"ResourceType must be one of {', '.join(RESOURCE_TYPES)}")
    call.choice("ResourceFormat", (*OUTPUT_FORMATS, "text/html"), OUTPUT_FORMATS[0])
    seconds = _interval(call)
    handlers = call.listed("ResponseHandler")
    locator = "Source"
    try:
        http.check(source, host_filter(site.settings.harvest.allowed_hosts))
        locator = "ResponseHandler"
        for handler in handlers:
            _check_handler(site, handler)
    except TargetError as error:
        raise invalid(locator, str(error)) from None
    schedule = Schedule(site.repository.store)
    if handlers:
        id = schedule.add(call.database, source, user.account, seconds, handlers, time.time())
        return response("HarvestResponse", call.acknowledgement(id))
    answer, _ = _harvest_now(site, call.database, source)
    if seconds:
        schedule.add(call.database, source, user.account, seconds, [], time.time() + seconds)
    return answer


def _send(site: Site, handler: str, source: str, answer: str) -> None:
    """Queue a harvest's response as mail, or post it, as the handler's URL says."""
    if handler.startswith("mailto:"):
        recipient = handler.removeprefix("mailto:")
        subject = " ".join(f"Harvest of {for_message(source)}".split())
        Outbox(site.repository.store).post(uuid.uuid4().hex, recipient, subject, answer, datetime.now(UTC))
        return
    limits = site.settings.harvest
    deadline = http.deadline_in(limits.request_seconds)
    access = http.Access(host_filter(limits.allowed_hosts), site.settings.proxy)
    status = http.fetch(handler, deadline, access, answer.encode()).status
    if status >= 300:
        raise TargetError(f"HTTP status {status}")


def _notify(site: Site, handlers: Sequence[str], source: str, answer: str) -> None:
    """Send a harvest's response to each handler that the configuration still allows, and log any failure."""
    for handler in handlers:
        try:
            _check_handler(site, handler)
            _send(site, handler, source, answer)
        except TargetError as error:
            log.warning("The outcome of a harvest was not sent to %r: %s", for_message(handler), error)


def _run(site: Site, schedule: Schedule, scheduled: ScheduledHarvest, claim: float) -> None:
    """Run one scheduled harvest, renewing the claim on it for `claim` seconds at a time, and report its outcome."""
    try:
        renew = running.now_and_then(lambda: schedule.postpone(scheduled.id, claim))
        answer, report = _harvest_now(site, scheduled.database, scheduled.source, renew)
        outcome, level = str(report), logging.INFO
    except Error as error:
        answer = as_ows_exception(error).report()
        outcome, level = f"failed: {error}", logging.WARNING
    log.log(level, "Harvest of %r: %r", for_message(scheduled.source), outcome)
    schedule.finish(scheduled, outcome)
    _notify(site, scheduled.handlers, scheduled.source, DECLARATION + answer)


def _can_publish(site: Site, account: str) -> bool:
    return any(user.account == account and "publish" in user.roles for user in site.accounts.users())


def run_due_harvests(site: Site) -> None:
    """Run every scheduled harvest that is due. One lasts only as long as the right of whoever asked for it."""
    schedule = Schedule(site.repository.store)
    claim = running.claim_seconds(site.settings)
    while scheduled := schedule.claim(claim):
        if _can_publish(site, scheduled.account):
            _run(site, schedule, scheduled, claim)
        else:
            log.warning(
                "The harvest of %r is cancelled: its user can no longer publish",
                for_message(scheduled.source),
            )
            schedule.cancel(scheduled.id)
