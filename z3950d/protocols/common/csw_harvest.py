"""What the Harvest operation does in either version of CSW: now or later, and where its response is sent."""

import logging
import time
import uuid
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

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
from z3950d.model.user import User
from z3950d.orders.mail import is_address
from z3950d.orders.outbox import Outbox
from z3950d.protocols.common.csw_request import CswRequest
from z3950d.protocols.common.ows_exceptions import invalid
from z3950d.wire.origin import TargetError

log = logging.getLogger(__name__)

_LONGEST_URL = 2048
_MONTH = 30 * 86_400
_SMTP_PORT = 25


class HarvestJob(NamedTuple):
    """One harvest that a client has asked for."""

    database: str
    source: str
    user: User
    #: The kind of object that the registry is to make, or "" if the request came through CSW 2.0.2.
    object_kind: str = ""
    #: The site's root, for links. It is not known to a harvest that runs later, unless it is configured.
    base_url: str = ""
    #: Called as the work goes on.
    alive: Callable[[], None] = lambda: None


class HarvestDialect(NamedTuple):
    """How one version of CSW carries a harvest out, and reports a failure."""

    #: Returns the HarvestResponse, and a line for the log.
    run: Callable[[Site, HarvestJob], tuple[Xml, str]]
    report: Callable[[Error], Xml]
    is_registry: bool


def harvest_records(site: Site, job: HarvestJob) -> tuple[HarvestReport, list[Xml]]:
    """Fetch and store the records at a source. Return the report, and its refusals and warnings as comments."""
    source = job.source
    report, request = HarvestReport(), HarvestRequest(source, job.database, may_create=False)
    allowed = host_filter(site.settings.harvest.allowed_hosts)
    try:
        split(source)
        running.harvest(site.repository, site.settings, request, allowed, report, job.alive)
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
    return report, refusals + warnings


def check_handler(site: Site, handler: str) -> None:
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


def answer_harvest(call: CswRequest, dialect: HarvestDialect, user: User, object_kind: str = "") -> Xml:
    """Answer Harvest.

    With a ResponseHandler, the harvest is scheduled and acknowledged. Without one it is done at once, and scheduled
    as well if it has an interval.
    """
    site, source = call.site, call.need("Source")
    if len(source.encode()) > _LONGEST_URL:
        raise invalid("Source", f"a URL may have up to {_LONGEST_URL} bytes")
    seconds = _interval(call)
    handlers = call.listed("ResponseHandler")
    locator = "Source"
    try:
        http.check(source, host_filter(site.settings.harvest.allowed_hosts))
        locator = "ResponseHandler"
        for handler in handlers:
            check_handler(site, handler)
    except TargetError as error:
        raise invalid(locator, str(error)) from None
    schedule = Schedule(site.repository.store)
    if handlers:
        id = schedule.add(call.database, source, user.account, seconds, handlers, time.time(), object_kind)
        return call.response("HarvestResponse", call.acknowledgement(id))
    answer, _ = dialect.run(site, HarvestJob(call.database, source, user, object_kind, call.http.base_url))
    if seconds:
        schedule.add(call.database, source, user.account, seconds, [], time.time() + seconds, object_kind)
    return answer


def _send(site: Site, handler: str, subject: str, answer: str) -> None:
    """Queue a response as mail, or post it, as the handler's URL says."""
    if handler.startswith("mailto:"):
        recipient = handler.removeprefix("mailto:")
        subject = " ".join(subject.split())
        Outbox(site.repository.store).post(uuid.uuid4().hex, recipient, subject, answer, datetime.now(UTC))
        return
    limits = site.settings.harvest
    deadline = http.deadline_in(limits.request_seconds)
    access = http.Access(host_filter(limits.allowed_hosts), site.settings.proxy)
    status = http.fetch(handler, deadline, access, answer.encode()).status
    if status >= 300:
        raise TargetError(f"HTTP status {status}")


def notify(site: Site, handlers: Sequence[str], subject: str, answer: str) -> None:
    """Send a response to each handler that the configuration still allows, and log any failure."""
    for handler in handlers:
        try:
            check_handler(site, handler)
            _send(site, handler, subject, answer)
        except TargetError as error:
            log.warning("A response was not sent to %r: %s", for_message(handler), error)


def _run(site: Site, dialect: HarvestDialect, scheduled: ScheduledHarvest, user: User, claim: float) -> None:
    """Run one scheduled harvest, renewing the claim on it for `claim` seconds at a time, and report its outcome."""
    schedule, base_url = Schedule(site.repository.store), site.settings.server.public_url.rstrip("/")
    renew = running.now_and_then(lambda: schedule.postpone(scheduled.id, claim))
    try:
        job = HarvestJob(scheduled.database, scheduled.source, user, scheduled.object_kind, base_url, renew)
        (answer, outcome), level = dialect.run(site, job), logging.INFO
    except Error as error:
        answer, outcome, level = dialect.report(error), f"failed: {error}", logging.WARNING
    log.log(level, "Harvest of %r: %r", for_message(scheduled.source), outcome)
    schedule.finish(scheduled, outcome)
    notify(site, scheduled.handlers, f"Harvest of {for_message(scheduled.source)}", DECLARATION + answer)


def run_due(site: Site, dialect: HarvestDialect) -> None:
    """Run a dialect's scheduled harvests that are due. One lasts only as long as the right of whoever asked for it."""
    schedule = Schedule(site.repository.store)
    claim = running.claim_seconds(site.settings)
    while scheduled := schedule.claim(claim, of_registry=dialect.is_registry):
        user = next((each for each in site.accounts.users() if each.account == scheduled.account), None)
        if user and "publish" in user.roles:
            _run(site, dialect, scheduled, user, claim)
        else:
            log.warning(
                "The harvest of %r is cancelled: its user can no longer publish",
                for_message(scheduled.source),
            )
            schedule.cancel(scheduled.id)
