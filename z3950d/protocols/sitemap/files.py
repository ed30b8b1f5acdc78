"""The sitemap's index, its parts, and robots.txt. None of them names a private database, whoever asks."""

import math
import re
from urllib.parse import urlsplit

from z3950d.app import Site
from z3950d.ingest.provenance import PRESENT
from z3950d.markup.write import Xml, tag
from z3950d.model.user import User
from z3950d.protocols.common.publishing import Holdings, timestamp
from z3950d.wire.http import Request, Response, text_response, xml_response

#: The protocol allows 50,000 addresses and 50 MB. So many stay within the second, however long the identifiers are.
PART_RECORDS = 5000
_PART_NAME = re.compile(r"sitemap-([1-9][0-9]{0,8})\.xml")


def _document(root: str, entries: list[Xml]) -> Response:
    response = xml_response(
        tag(root, entries, attrs={"xmlns": "http://www.sitemaps.org/schemas/sitemap/0.9"})
    )
    response.operation = root
    return response


def index(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the list of the sitemaps. Each lies beside the pages that it lists, as the protocol demands."""
    entries = [
        tag(
            "sitemap",
            tag("loc", request.url(info.name, f"sitemap-{number}.xml")),
            tag("lastmod", timestamp(info.changed.timestamp())) if info.changed else None,
        )
        for info in site.databases(None)
        for number in range(1, math.ceil((info.records or 0) / PART_RECORDS) + 1)
    ]
    return _document("sitemapindex", entries)


def is_for_sitemap(request: Request) -> bool:
    """Say whether a path is that of a sitemap."""
    return bool(_PART_NAME.fullmatch(request.path[1]))


def sitemap(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the pages of some of a database's records."""
    holdings, number = Holdings(site, request.path[0]), int(_PART_NAME.findall(request.path[1])[0])
    changes = holdings.changes.listed(PRESENT, PART_RECORDS, skip=(number - 1) * PART_RECORDS)
    if not changes:
        return text_response(404, "There is no such sitemap.")
    entries = [
        tag(
            "url",
            tag("loc", request.url(holdings.name, "records", each.id)),
            tag("lastmod", timestamp(each.changed)),
        )
        for each in changes
    ]
    return _document("urlset", entries)


def robots(site: Site, request: Request, user: User | None) -> Response:
    """Keep crawlers from searches, of which there is no end, and from gateways, whose nodes would bear the load."""
    lines = ["User-agent: *"]
    for info in site.databases(None):
        path = urlsplit(request.url(info.name)).path
        lines += [f"Disallow: {path}?", f"Disallow: {path}/opensearch?"]
        if site.is_gateway(info.name):
            lines += [f"Disallow: {path}$", f"Disallow: {path}/"]
    lines.append(f"Allow: {urlsplit(request.url('')).path}")
    if not site.hides("sitemap.xml"):
        lines += ["", f"Sitemap: {request.url('sitemap.xml')}"]
    response = text_response(200, "\n".join(lines))
    response.operation = "robots"
    return response
