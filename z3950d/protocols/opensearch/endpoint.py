"""The description document, and the results in Atom."""

import re
import time
from collections.abc import Iterator
from functools import partial
from urllib.parse import urlencode

from z3950d.app import Site
from z3950d.catalogue.interface import Hits, MissingRecord, node_failures
from z3950d.formats import web_values
from z3950d.formats.namespaces import DC
from z3950d.languages import terms
from z3950d.languages.cql import read_cql
from z3950d.languages.typed import read_typed
from z3950d.markup.write import DECLARATION, Xml, comment, namespaces, tag
from z3950d.model import query as q
from z3950d.model.box import degrees, hull
from z3950d.model.record import Document
from z3950d.model.user import User
from z3950d.protocols.common.paging import write_page
from z3950d.protocols.common.parameters import web_box, web_period, whole_number
from z3950d.protocols.common.publishing import description_of, publisher_of, timestamp
from z3950d.protocols.common.record_links import node_parameters
from z3950d.wire.http import Request, Response

_OPENSEARCH = "http://a9.com/-/spec/opensearch/1.1/"
_EXTENSIONS = namespaces(
    geo="http://a9.com/-/opensearch/extensions/geo/1.0/",
    time="http://a9.com/-/opensearch/extensions/time/1.0/",
)
_FEED_NAMESPACES = {"xmlns": "http://www.w3.org/2005/Atom"} | namespaces(
    os=_OPENSEARCH, dc=DC, georss="http://www.georss.org/georss"
)
_ATOM, _DESCRIPTION = "application/atom+xml", "application/opensearchdescription+xml"
#: Each of our parameters, and its name in a template.
_PARAMETERS = {
    "q": "searchTerms",
    "bbox": "geo:box",
    "start": "time:start",
    "end": "time:end",
    "uid": "geo:uid",
    "startIndex": "startIndex",
    "count": "count",
}
_DEFAULT_COUNT = 10
_SHORT_NAME_LENGTH, _DESCRIPTION_LENGTH = 16, 1024


def _link(relation: str, media_type: str, href: str, title: str = "") -> Xml:
    return tag(
        "link", attrs={"rel": relation, "type": media_type or None, "href": href, "title": title or None}
    )


def description(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the document that tells a client how to search."""
    (name,) = site.catalogue(request.path[:1], user).databases
    template = "&".join(f"{own}={{{known}?}}" for own, known in _PARAMETERS.items())
    urls = [
        {"type": "text/html", "rel": "results", "template": f"{request.url(name)}?q={{searchTerms}}"},
        {"type": _ATOM, "rel": "results", "template": f"{request.url(name, 'opensearch')}?{template}"},
        {"type": _DESCRIPTION, "rel": "self", "template": request.url(name, "opensearch.xml")},
    ]
    title = site.title(name)
    root = tag(
        "OpenSearchDescription",
        tag("ShortName", title if len(title) <= _SHORT_NAME_LENGTH else name[:_SHORT_NAME_LENGTH]),
        tag("Description", description_of(site, name)[:_DESCRIPTION_LENGTH]),
        [tag("Url", attrs=each) for each in urls],
        tag("Query", attrs={"role": "example", "geo:box": "-180,-90,180,90"}),
        tag("InputEncoding", "UTF-8"),
        tag("OutputEncoding", "UTF-8"),
        attrs={"xmlns": _OPENSEARCH} | _EXTENSIONS,
    )
    return Response((DECLARATION + root).encode(), _DESCRIPTION, operation="description")


def _tests(given: dict[str, str]) -> Iterator[q.Query]:
    if "q" in given:
        typed = read_typed(given["q"])
        yield read_cql(typed.cql("")).query if typed.groups or typed.excluded else q.NOTHING
    if "bbox" in given:
        yield q.BoxTest(q.BoxRelation.OVERLAPS, web_box("bbox", given["bbox"]))
    if period := web_period("start and end", given.get("start", ""), given.get("end", "")):
        yield q.DateTest("timeperd", q.DateRelation.DURING, period)
    if "uid" in given:
        yield q.HasId(given["uid"])


def _entry(request: Request, hits: Hits, position: int, document: Document | MissingRecord) -> Xml | None:
    if isinstance(document, MissingRecord):
        return None
    record, url = document.record, request.url(hits.databases[0], "records", document.ref.id)
    page = f"{url}?{urlencode(node_parameters(document, hits.nodes))}" if hits.nodes else url
    box = hull(record.boxes) if record.boxes else None
    offered = [
        _link("enclosure" if each.is_download else "related", each.media_type, each.uri, each.link.label)
        for each in web_values.web_links(record)
    ]
    return tag(
        "entry",
        tag("id", page),
        tag("title", record.title),
        tag("updated", timestamp(document.changed.timestamp())),
        [tag("author", tag("name", name)) for name in record.untranslated("origin")],
        tag("summary", record.prose("abstract")),
        [tag("category", attrs={"term": word}) for word in record.all("keywords")],
        _link("alternate", "text/html", page),
        _link("via", "application/xml", f"{page}{'&' if hits.nodes else '?'}schema=iso19139", "ISO 19139"),
        offered,
        tag("dc:identifier", record.id),
        tag("dc:date", record.span.iso().replace("..", "")) if record.span else None,
        # GeoRSS has latitude first, though geo:box has longitude first.
        tag("georss:box", " ".join(map(degrees, (box.south, box.west, box.north, box.east))))
        if box
        else None,
    )


def search(site: Site, request: Request, user: User | None) -> Response:
    """Answer with a page of results. A client sends a parameter that it does not use as empty, or as its template."""
    catalogue = site.catalogue(request.path[:1], user)
    name = catalogue.databases[0]
    given = {
        own: value.strip()
        for own, value in request.parameters
        if own in _PARAMETERS and not re.fullmatch(r"\s*|\{[\w:]+\??\}", value)
    }
    first = whole_number("startIndex", given.get("startIndex", ""), default=1, least=1)
    count = min(
        whole_number("count", given.get("count", ""), default=_DEFAULT_COUNT),
        site.settings.limits.page_records,
    )
    hits = catalogue.search(terms.checked(q.all_of(_tests(given))), request.budget)
    entries, following = write_page(hits, first, count, partial(_entry, request, hits), request.budget)

    def url(start: int) -> str:
        return f"{request.url(name, 'opensearch')}?{urlencode(given | {'startIndex': str(start)})}"

    starts = {
        "self": first,
        "first": 1,
        "previous": max(first - count, 1) if first > 1 else 0,
        "next": count and following,
    }
    root = tag(
        "feed",
        tag("id", url(first)),
        tag("title", site.title(name)),
        tag("updated", timestamp(time.time())),
        tag("author", tag("name", publisher_of(site).name)),
        [_link(relation, _ATOM, url(start)) for relation, start in starts.items() if start],
        _link("search", _DESCRIPTION, request.url(name, "opensearch.xml")),
        tag("os:totalResults", hits.count),
        tag("os:startIndex", first),
        tag("os:itemsPerPage", count),
        tag(
            "os:Query", attrs={"role": "request"} | {_PARAMETERS[own]: value for own, value in given.items()}
        ),
        [comment(f"Not included: {failure}") for failure in node_failures(hits)],
        entries,
        attrs=_FEED_NAMESPACES | _EXTENSIONS,
    )
    return Response((DECLARATION + root).encode(), f"{_ATOM}; charset=utf-8", operation="search")
