"""What every resource shares: its links, the choice of JSON or HTML, and errors."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from http import HTTPStatus
from typing import Any
from urllib.parse import urlencode

from z3950d.app import Site
from z3950d.formats.json_values import JsonObject
from z3950d.model.errors import ClientError, Error
from z3950d.model.user import User
from z3950d.protocols.common.declaration import Handler
from z3950d.protocols.common.errors import LOGIN_CHALLENGE, for_client, http_status
from z3950d.protocols.common.parameters import BadParameter
from z3950d.protocols.web import record_page, render
from z3950d.wire.http import Request, Response, json_bytes

JSON, GEOJSON, HTML = "application/json", "application/geo+json", "text/html"
CATALOGUE, SCHEMA = "application/ogc-catalog+json", "application/schema+json"
OPENAPI = "application/vnd.oai.openapi+json;version=3.0"
PROFILE = "http://www.opengis.net/def/profile/OGC/0/ogc-catalog"
#: The start of the relations that the OGC has registered.
OGC_RELATION = "http://www.opengis.net/def/rel/ogc/1.0/"
FORMATS = ("json", "html")
#: Other servers' names for JSON, which some clients send to any.
_OTHER_JSON_NAMES = ("geojson", JSON, GEOJSON, "application/geo json")


class WrongParameters(ClientError):
    """A request has a parameter that its resource does not take, or has one twice."""


def link(href: str, relation: str, media_type: str, title: str = "") -> JsonObject:
    """Return a link."""
    written = {"href": href, "rel": relation, "type": media_type}
    return written | {"title": title} if title else written


def with_query(url: str, parameters: Sequence[tuple[str, str]]) -> str:
    """Return a URL with parameters, if there are any."""
    return f"{url}?{urlencode(parameters, safe=',:/')}" if parameters else url


def check_parameters(request: Request, known: Collection[str] = ()) -> None:
    """Refuse a parameter that is unknown or repeated. Every resource takes `f` and `profile`."""
    names = [name for name, _ in request.parameters]
    for name in names:
        if name not in known and name not in ("f", "profile"):
            raise WrongParameters(
                f"there is no parameter {name[:100]!r} here; there are {', '.join([*known, 'f'])}"
            )
        if names.count(name) > 1:
            raise WrongParameters(f"{name} is given more than once")
    if (format := request.get("f").lower()) and format not in (*FORMATS, *_OTHER_JSON_NAMES, HTML):
        raise BadParameter("f", " or ".join(FORMATS), format)


def wants_html(request: Request) -> bool:
    """Say whether a request asks for a page."""
    if format := request.get("f").lower():
        return format in ("html", HTML)
    return request.prefers(HTML, JSON, GEOJSON, CATALOGUE, SCHEMA)


def own_links(
    request: Request, url: str, media_type: str, parameters: Sequence[tuple[str, str]] = ()
) -> list[JsonObject]:
    """Return a resource's links to itself, in the form that is asked for and in the other."""
    if wants_html(request):
        return [
            link(with_query(url, [*parameters, ("f", "html")]), "self", HTML, "This page"),
            link(with_query(url, [*parameters, ("f", "json")]), "alternate", media_type, "This page as JSON"),
        ]
    return [
        link(with_query(url, parameters), "self", media_type, "This document"),
        link(with_query(url, [*parameters, ("f", "html")]), "alternate", HTML, "This document as a page"),
    ]


def answer(
    site: Site,
    request: Request,
    operation: str,
    document: JsonObject,
    media_type: str = JSON,
    heading: str = "",
    entries: tuple[str, Sequence[tuple[str, str]]] = ("", ()),
) -> Response:
    """Give a document as JSON or as a page.

    `entries` names the member that is a list of things, and gives the title and the page of each.
    """
    if not wants_html(request):
        return Response(json_bytes(document), media_type, operation=operation)
    member, pages = entries
    values: dict[str, Any] = {
        "heading": heading or document["title"],
        "members": {name: value for name, value in document.items() if name != member},
        "entries": [(*page, each) for page, each in zip(pages, document.get(member, ()), strict=True)],
    }
    return replace(render.page(site, request, "api", **values), operation=operation)


def page_of_record(site: Site, request: Request, user: User | None, database: str, id: str) -> Response:
    """Give the page that a record has everywhere else."""
    at_node = [(name, value) for name, value in request.parameters if name in ("node", "words")]
    as_browser = replace(request, path=[database, "records", id], parameters=[*at_node, ("httpAccept", HTML)])
    return record_page.record(site, as_browser, user)


def problem(status: int, description: str) -> Response:
    """Say what is wrong, in the members of both OGC API Features and RFC 9457."""
    phrase = HTTPStatus(status).phrase
    document = {
        "code": phrase.replace(" ", ""),
        "description": description,
        "title": phrase,
        "status": status,
        "detail": description,
    }
    headers = {"WWW-Authenticate": LOGIN_CHALLENGE} if status == HTTPStatus.UNAUTHORIZED else {}
    return Response(json_bytes(document), JSON, status, headers, outcome=description[:200])


def in_json_errors(handler: Handler) -> Handler:
    """Return a handler that answers an error in JSON."""

    def handle(site: Site, request: Request, user: User | None) -> Response:
        try:
            return handler(site, request, user)
        except Error as error:
            error = for_client(error)
            return problem(http_status(error), str(error))

    return handle


def not_found(site: Site, request: Request, user: User | None) -> Response:
    """Answer for a path below /api that is none of ours."""
    return problem(
        HTTPStatus.NOT_FOUND, f"there is nothing at this address; {request.url('api')} lists what there is"
    )
