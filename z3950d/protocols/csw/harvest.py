"""The Harvest operation."""

from z3950d.app import Site
from z3950d.markup.write import Xml
from z3950d.protocols.common.csw_harvest import (
    HarvestDialect,
    HarvestJob,
    answer_harvest,
    harvest_records,
    run_due,
)
from z3950d.protocols.common.csw_request import OUTPUT_FORMATS, CswRequest, response
from z3950d.protocols.common.csw_rights import publisher
from z3950d.protocols.common.ows_exceptions import as_ows_exception, invalid
from z3950d.protocols.csw.capabilities import RESOURCE_TYPES
from z3950d.protocols.csw.transaction import insert_result, summary

#: Spellings that clients use. A record is read as what it is, whichever type was named.
_OTHER_TYPES = (
    "http://www.isotc211.org/schemas/2005/gmd",
    "http://www.isotc211.org/2005/gmi",
    "http://www.fgdc.gov/metadata/csdgm",
    "http://www.opengis.net/cat/csw",
    "csw:Record",
)


def _harvest_now(site: Site, job: HarvestJob) -> tuple[Xml, str]:
    catalogue = site.open_unchecked([job.database])
    report, remarks = harvest_records(site, job)
    results = insert_result(catalogue, report.first_added[: site.settings.limits.page_records])
    totals = summary(report.added, report.replaced + report.unchanged, report.pruned, results)
    return response("HarvestResponse", totals, remarks), str(report)


_DIALECT = HarvestDialect(_harvest_now, lambda error: as_ows_exception(error).report(), is_registry=False)


def harvest(call: CswRequest) -> Xml:
    """Answer Harvest."""
    user = publisher(call)
    call.need("Source")
    if call.need("ResourceType").rstrip("/") not in (*RESOURCE_TYPES, *_OTHER_TYPES):
        raise invalid("ResourceType", f"ResourceType must be one of {', '.join(RESOURCE_TYPES)}")
    call.choice("ResourceFormat", (*OUTPUT_FORMATS, "text/html"), OUTPUT_FORMATS[0])
    return answer_harvest(call, _DIALECT, user)


def run_due_harvests(site: Site) -> None:
    """Run every scheduled harvest that is due."""
    run_due(site, _DIALECT)
