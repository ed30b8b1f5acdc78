"""A collection's records: a page of a search, or one by its identifier."""

import time
from collections.abc import Sequence
from dataclasses import replace
from http import HTTPStatus
from urllib.parse import quote, urlencode

from z3950d.app import Site
from z3950d.catalogue.interface import Hits, MissingRecord, iter_hits, node_failures
from z3950d.clients.records_api import FAILED_NODES_MEMBER
from z3950d.formats.feature_writer import write_feature
from z3950d.formats.json_values import JsonObject
from z3950d.formats.registry import FORMATS
from z3950d.formats.schemas import SCHEMAS
from z3950d.model import limits
from z3950d.model.record import Document
from z3950d.model.user import User
from z3950d.protocols.common.parameters import whole_number
from z3950d.protocols.common.publishing import timestamp
from z3950d.protocols.common.record_links import node_parameters
from z3950d.protocols.records_api import responses as r
from z3950d.protocols.records_api.search import read_facets, read_search
from z3950d.wire.codec import text
from z3950d.wire.http import Request, Response, json_bytes

DEFAULT_LIMIT = 10
PARAMETERS = (
    "q", "bbox", "datetime", "type", "ids", "externalIds", "filter", "filter-lang", "filter-crs", "sortby", "facets",
    "limit", "offset", "bbox-crs", "crs",
)  # fmt: skip
_LINKED_SCHEMAS = [SCHEMAS[name] for name in ("iso19139", "fgdc", "dc", "marcxml", "ngdf")]
_PROFILE_LINK = {"href": r.PROFILE, "rel": "profile", "type": r.HTML}


class _FeatureWriter:
    """Writes one collection's records, with their links to this server."""

    def __init__(self, request: Request, database: str) -> None:
        self.url = request.url("api", "collections", database)
        self._pages = request.url(database, "records")
        self.collection_link = r.link(self.url, "collection", r.CATALOGUE)

    def page_url(self, document: Document, at_node: dict[str, str]) -> str:
        """Return the URL of a record's page."""
        return r.with_query(f"{self._pages}/{quote(document.ref.id, safe='')}", list(at_node.items()))

    def write(self, document: Document, at_node: dict[str, str]) -> JsonObject:
        """Write a record. `at_node` says which of a gateway's nodes has it."""
        path = quote(document.ref.id, safe="") + (f"?{urlencode(at_node)}" if at_node else "")
        page = f"{self._pages}/{path}"
        form = page + ("&" if at_node else "?")
        links = [
            {"href": f"{self.url}/items/{path}", "rel": "self", "type": r.GEOJSON},
            {"href": f"{form}httpAccept=text/html", "rel": "alternate", "type": r.HTML},
            self.collection_link,
            _PROFILE_LINK,
            {
                "href": f"{form}file=original",
                "rel": "via",
                "type": FORMATS[document.format].media_type,
                "title": "As loaded",
            },
        ]
        links += [
            {
                "href": f"{form}schema={each.name}",
                "rel": "alternate",
                "type": "application/xml",
                "title": each.label,
            }
            for each in _LINKED_SCHEMAS
        ]
        return write_feature(document.record, links)


def _as_get(request: Request) -> Request:
    """Return a search whose filter has come as its body, which is how OWSLib sends JSON, with that as a parameter."""
    if request.method != "POST" or not request.body.strip():
        return request
    if b'"Feature"' in request.body and b'"op"' not in request.body:
        raise r.WrongParameters("records cannot be written here; the body of a POST is a filter in CQL2 JSON")
    others = [pair for pair in request.parameters if pair[0] != "filter-lang"]
    return replace(
        request, parameters=[*others, ("filter", text(request.body)), ("filter-lang", "cql2-json")]
    )


def _page(request: Request, hits: Hits, offset: int, limit: int) -> tuple[list[Document], int]:
    """Return a page's records and how many positions they use. It ends early once it is too large or too slow."""
    documents, used, size = [], 0, 0
    for document in iter_hits(hits, offset, min(offset + limit, hits.count)):
        used += 1
        if not isinstance(document, MissingRecord):
            documents.append(document)
            size += sum(map(len, document.record.all("abstract")))
        if size > limits.RESPONSE_BYTES or request.budget.pause_and_test():
            break
    return documents, used


def _paging_links(
    url: str, asked: Sequence[tuple[str, str]], offsets: dict[str, int], media_type: str
) -> list[JsonObject]:
    kept = [pair for pair in asked if pair[0] != "offset"]
    return [
        r.link(
            r.with_query(url, [*kept, ("offset", str(offset))]), relation, media_type, f"The {word} records"
        )
        for relation, word in (("next", "next"), ("prev", "previous"))
        if (offset := offsets.get(relation)) is not None
    ]


def items(site: Site, request: Request, user: User | None) -> Response:
    """Answer with a page of the records that a search finds."""
    catalogue = site.catalogue(request.path[2:3], user)
    database, request = catalogue.databases[0], _as_get(request)
    r.check_parameters(request, PARAMETERS)
    limit = whole_number("limit", request.get("limit"), default=DEFAULT_LIMIT, least=1)
    limit, offset = (
        min(limit, site.settings.limits.page_records),
        whole_number("offset", request.get("offset"), default=0),
    )
    is_gateway = site.is_gateway(database)
    facets, (query, keys) = (
        read_facets(request, is_gateway=is_gateway),
        read_search(request, is_gateway=is_gateway),
    )
    hits = catalogue.search(query, request.budget, keys)
    documents, used = _page(request, hits, offset, limit)

    writer = _FeatureWriter(request, database)
    at_nodes = [node_parameters(each, hits.nodes) if is_gateway else {} for each in documents]
    offsets = {"prev": max(min(offset, hits.count) - limit, 0)} if offset else {}
    if used and offset + used < hits.count:
        offsets["next"] = offset + used
    url, is_page = f"{writer.url}/items", r.wants_html(request)
    links = r.own_links(request, url, r.GEOJSON, [pair for pair in request.parameters if pair[0] != "f"])
    links += [writer.collection_link, _PROFILE_LINK]
    document: JsonObject = {
        "type": "FeatureCollection",
        "numberMatched": hits.count,
        "numberReturned": len(documents),
        "timeStamp": timestamp(time.time()),
        "links": links + _paging_links(url, request.parameters, offsets, r.HTML if is_page else r.GEOJSON),
        "features": list(map(writer.write, documents, at_nodes)),
    }
    if facets:
        document["facets"] = {each.name: each.counted(hits) for each in facets}
    if failures := node_failures(hits):
        document[FAILED_NODES_MEMBER] = failures
    pages = [
        (each.record.title, writer.page_url(each, at))
        for each, at in zip(documents, at_nodes, strict=True)
        if is_page
    ]
    return r.answer(site, request, "items", document, r.GEOJSON, site.title(database), ("features", pages))


def item(site: Site, request: Request, user: User | None) -> Response:
    """Answer with one record. Clients do not escape the slashes in an identifier."""
    database, id = site.catalogue(request.path[2:3], user).databases[0], "/".join(request.path[4:])
    r.check_parameters(request, ("node", "words") if site.is_gateway(database) else ())
    if r.wants_html(request):
        return r.page_of_record(site, request, user, database, id)
    document = site.record_unchecked(database, id, request.get("node"), request.get("words"))
    if isinstance(document, MissingRecord):
        if document.cause:
            raise document.cause
        return r.problem(HTTPStatus.NOT_FOUND, f"there is no record {id!r} in {database}")
    at_node = {name: value for name, value in request.parameters if name in ("node", "words")}
    feature = _FeatureWriter(request, database).write(document, at_node)
    return Response(json_bytes(feature), r.GEOJSON, operation="item")
