"""Harvest: of records, or of one file that becomes an object's content."""

import re
import string
from dataclasses import replace
from http import HTTPStatus
from urllib.parse import quote, unquote, urlsplit

from z3950d.app import Site
from z3950d.clients import http
from z3950d.formats.links import as_uri
from z3950d.markup.write import Xml
from z3950d.model import limits
from z3950d.model.budget import UNLIMITED
from z3950d.model.errors import BadInput
from z3950d.model.redaction import for_message, without_password
from z3950d.protocols.common.csw_harvest import (
    HarvestDialect,
    HarvestJob,
    answer_harvest,
    harvest_records,
    run_due,
)
from z3950d.protocols.common.csw_rights import publisher
from z3950d.protocols.common.ows_exceptions import OwsException, invalid
from z3950d.protocols.wrs.exceptions import WrsException, as_wrs_exception
from z3950d.protocols.wrs.request import WrsRequest, content_addresses, response
from z3950d.protocols.wrs.transaction import insert_result, summary
from z3950d.registry import classes, names
from z3950d.registry.changes import CREATED, UPDATED, changing
from z3950d.registry.objects import Localized, RegistryObject
from z3950d.registry.reading import checked_value
from z3950d.registry.stored import content_digest
from z3950d.registry.writing import RimWriter
from z3950d.wire.origin import TargetError

RESOURCE_TYPES = tuple(map(names.object_type, classes.STANDARD_TYPES))
#: The namespaces of some files, by which a client may name their type.
_OF_NAMESPACES = {
    "http://www.w3.org/2001/XMLSchema": "Schema",
    "http://www.w3.org/XML/Schema": "Schema",
    "http://www.w3.org/1999/XSL/Transform": "Stylesheet",
    "http://www.opengis.net/sld": "Stylesheet",
    "http://schemas.xmlsoap.org/wsdl": "ServiceModel",
    "http://www.opengis.net/wms": "ServiceProfile",
    "http://www.opengis.net/wfs": "ServiceProfile",
}
_OF_RECORDS = re.compile(
    r"(?i)isotc211|fgdc|csdgm|ngdf|cat/csw|^csw:|geoss:waf|loc\.gov|purl\.org/dc|iso/19115"
)
_RECORDS = "Dataset"


def _fetched(site: Site, source: str) -> tuple[bytes, str]:
    settings = site.settings
    access = http.Access(http.host_filter(settings.harvest.allowed_hosts), settings.proxy)
    try:
        reply = http.fetch(source, http.deadline_in(settings.harvest.request_seconds), access)
        if reply.status != HTTPStatus.OK:
            raise TargetError(f"HTTP status {reply.status}")
        return reply.body, checked_value(
            "mimeType", "128", reply.headers.get("content-type") or "application/octet-stream"
        )
    except (TargetError, BadInput) as error:
        raise WrsException("ResourceNotFound", f"{for_message(source)}: {error}", "Source") from None


def _harvest_file(site: Site, job: HarvestJob) -> tuple[list[str], list[str]]:
    """Store a file as the content of an object that has its URL for an identifier. Return the new and the changed."""
    content, media_type = _fetched(site, job.source)
    id = quote(as_uri(without_password(job.source)), safe=string.punctuation)
    if not names.is_absolute(id) or len(id) > limits.IDENTIFIER_LENGTH:
        raise invalid("Source", "this URL cannot be an object's identifier")
    with changing(site.registry_unchecked(job.database, job.user, UNLIMITED), job.user, "") as changes:
        old = changes.registry.get([id]).get(id)
        if old and old.digest == content_digest(content):
            return [], []
        name = {
            "Name": [
                Localized(
                    "",
                    unquote(urlsplit(id).path.rpartition("/")[2], errors="replace").replace("\0", "") or id,
                )
            ]
        }
        new = old or RegistryObject(
            id,
            job.object_kind,
            {"objectType": names.object_type(job.object_kind), "status": "Submitted"},
            name,
        )
        changes.put(
            replace(new, attributes={**new.attributes, "mimeType": media_type}, parts=()), old, content
        )
    return ([], [id]) if old else ([id], [])


def _harvest_now(site: Site, job: HarvestJob) -> tuple[Xml, str]:
    remarks: list[Xml] = []
    if job.object_kind != _RECORDS:
        added, replaced = _harvest_file(site, job)
        totals, outcome = (len(added), len(replaced), 0), f"{len(added)} added, {len(replaced)} replaced"
    else:
        try:
            report, remarks = harvest_records(site, job)
        except OwsException as error:
            raise WrsException("ResourceNotFound", str(error), error.locator) from None
        totals, outcome = (report.added, report.replaced, report.pruned), str(report)
        with changing(site.registry_unchecked(job.database, job.user, UNLIMITED), job.user, "") as changes:
            added, replaced = (
                list(map(changes.registry.uris.uri, ids))
                for ids in (report.first_added, report.first_replaced)
            )
            for event, ids in ((CREATED, added), (UPDATED, replaced)):
                for id in ids:
                    changes.note(id, event)
    registry = site.registry_unchecked(job.database, job.user, UNLIMITED)
    writer = RimWriter(registry, "brief", content_addresses(job.base_url, job.database))
    results = insert_result(registry, writer, [*added, *replaced][: site.settings.limits.page_records])
    return response("HarvestResponse", summary(*totals, results), remarks), outcome


_DIALECT = HarvestDialect(_harvest_now, lambda error: as_wrs_exception(error).report(), is_registry=True)


def harvest(call: WrsRequest) -> Xml:
    """Answer Harvest. A source holds records, unless its ResourceType is another of the Standard module's."""
    user, stated = publisher(call), call.get("ResourceType").rstrip("/")
    kind = _OF_NAMESPACES.get(stated) or names.kind_named(stated)
    if not stated or kind == "Service" or (not kind and _OF_RECORDS.search(stated)):
        kind = _RECORDS
    if not kind or kind not in classes.STANDARD_TYPES:
        raise invalid(
            "ResourceType", f"ResourceType must be a schema of records, or one of {', '.join(RESOURCE_TYPES)}"
        )
    return answer_harvest(call, _DIALECT, user, kind)


def run_due_registry_harvests(site: Site) -> None:
    """Run every harvest that was asked of the registry and is due."""
    run_due(site, _DIALECT)
