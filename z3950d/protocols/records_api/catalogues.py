"""The resources that describe the service and its collections."""

from z3950d.app import Site
from z3950d.catalogue.interface import DatabaseInfo
from z3950d.formats.json_values import JsonObject
from z3950d.languages.cql2.queryables import QUERYABLES, RecordProperty
from z3950d.model.fields import Kind
from z3950d.model.user import User
from z3950d.protocols.common.publishing import description_of, timestamp
from z3950d.protocols.records_api import responses as r
from z3950d.protocols.records_api.search import CRS84, DEFAULT_BUCKETS, FACETS, RELEVANCE, SORTABLES
from z3950d.wire.http import Request, Response

_CLASSES = {
    "ogcapi-common-1": "core landing-page json html oas30",
    "ogcapi-common-2": "collections",
    "ogcapi-features-1": "core geojson html oas30",
    "ogcapi-features-3": "queryables filter features-filter",
    # The standard spells two of its classes in two ways: record-api and cql-filter are the second spellings.
    "ogcapi-records-1": "searchable-catalog record-core record-collection record-core-query-parameters records-api"
    " record-api sorting searchable-catalog-sorting filtering cql-filter searchable-catalog-filtering json html oas30"
    " autodiscovery",
    "ogcapi-records-2": "simple",
    "cql2": "basic-cql2 cql2-text cql2-json advanced-comparison-operators case-insensitive-comparison"
    " basic-spatial-functions basic-spatial-functions-plus",
}
CONFORMANCE = [
    f"http://www.opengis.net/spec/{standard}/1.0/conf/{name}"
    for standard, names in _CLASSES.items()
    for name in names.split()
]


def landing_page(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the links to all the rest."""
    r.check_parameters(request)
    openapi, conformance_url, data = (
        request.url("api", each) for each in ("openapi", "conformance", "collections")
    )
    links = [
        *r.own_links(request, request.url("api"), r.JSON),
        r.link(openapi, "service-desc", r.OPENAPI, "The definition of the API"),
        r.link(f"{openapi}?f=html", "service-doc", r.HTML, "The definition of the API, as a page"),
        r.link(conformance_url, "conformance", r.JSON, "The conformance classes"),
        r.link(conformance_url, f"{r.OGC_RELATION}conformance", r.JSON, "The conformance classes"),
        r.link(data, "data", r.JSON, "The catalogues"),
        r.link(data, f"{r.OGC_RELATION}data", r.JSON, "The catalogues"),
    ]
    settings = site.settings
    document = {
        "title": settings.title,
        "description": settings.description or settings.title,
        "links": links,
    }
    return r.answer(site, request, "landing", document)


def conformance(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the conformance classes."""
    r.check_parameters(request)
    document = {
        "conformsTo": CONFORMANCE,
        "links": r.own_links(request, request.url("api", "conformance"), r.JSON),
    }
    return r.answer(site, request, "conformance", document, heading="Conformance")


def _described(site: Site, request: Request, info: DatabaseInfo) -> JsonObject:
    url, is_gateway = request.url("api", "collections", info.name), info.records is None
    links = [
        *r.own_links(request, url, r.CATALOGUE),
        r.link(f"{url}/items", "items", r.GEOJSON, "Its records"),
        r.link(f"{url}/items?f=html", "items", r.HTML, "Its records, as a page"),
        r.link(request.url(info.name), "search", r.HTML, "Its search page"),
        r.link(f"{url}/queryables", f"{r.OGC_RELATION}queryables", r.SCHEMA, "What a filter may test"),
        r.link(f"{url}/sortables", f"{r.OGC_RELATION}sortables", r.SCHEMA, "What it may be sorted by"),
        r.link(request.url("api"), "root", r.JSON, site.settings.title),
        {"href": r.PROFILE, "rel": "profile", "type": r.HTML},
    ]
    described = {
        "id": info.name,
        "type": "Collection",
        "itemType": "record",
        "title": site.title(info.name),
        "description": description_of(site, info.name),
        "crs": [CRS84],
        "links": links,
    }
    if not is_gateway:  # There the nodes take turns, and give no facets.
        links.append(r.link(f"{url}/facets", f"{r.OGC_RELATION}facets", r.JSON, "Its facets"))
        described["defaultSortOrder"] = [
            {"field": RELEVANCE, "direction": "desc"},
            {"field": "id", "direction": "asc"},
        ]
    return described | ({"updated": timestamp(info.changed.timestamp())} if info.changed else {})


def collections(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the databases that the user may read."""
    r.check_parameters(request)
    databases = site.databases(user)
    document = {
        "collections": [_described(site, request, info) for info in databases],
        "links": r.own_links(request, request.url("api", "collections"), r.JSON),
    }
    pages = [(site.title(info.name), request.url(info.name)) for info in databases]
    media_type = r.CATALOGUE if request.prefers(r.CATALOGUE, r.JSON) else r.JSON
    return r.answer(site, request, "collections", document, media_type, "Catalogues", ("collections", pages))


def _database(site: Site, request: Request, user: User | None) -> str:
    name = site.catalogue(request.path[2:3], user).databases[0]
    r.check_parameters(request)
    return name


def collection(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the description of one database."""
    name = _database(site, request, user)
    info = next((each for each in site.all_databases() if each.name == name), DatabaseInfo(name, 0, None))
    is_plain = request.prefers(r.JSON, r.CATALOGUE) or request.get("f")
    return r.answer(
        site, request, "collection", _described(site, request, info), r.JSON if is_plain else r.CATALOGUE
    )


def _schema_of(name: str, queryable: RecordProperty) -> JsonObject:
    field = queryable.field
    schema: JsonObject = {
        "title": queryable.title,
        "type": "number" if field.kind is Kind.NUMBER else "string",
    }
    if field.kind is Kind.BOX:
        return {"title": queryable.title, "format": "geometry-any", "x-ogc-role": "primary-geometry"}
    if field.kind is Kind.DATE:
        schema["format"] = {"updated": "date-time", "published": "date"}.get(name, "interval")
    if queryable.is_repeated:
        schema["description"] = "A record may have several, and passes a test if any of them does."
    return schema


def _json_schema(site: Site, request: Request, name: str, kind: str, properties: JsonObject) -> Response:
    document = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$id": request.url("api", "collections", name, kind),
        "type": "object",
        "title": f"The {kind} of {site.title(name)}",
        "properties": properties,
        "additionalProperties": False,
    }
    return r.answer(site, request, kind, document, r.SCHEMA)


def queryables(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the properties that a filter may test."""
    database = _database(site, request, user)
    properties = {name: _schema_of(name, each) for name, each in QUERYABLES.items()}
    for name in () if site.is_gateway(database) else FACETS:
        properties[name]["facet"] = True
    return _json_schema(site, request, database, "queryables", properties)


def sortables(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the properties that results may be sorted by."""
    properties = {name: _schema_of(name, QUERYABLES[name]) for name in SORTABLES}
    properties[RELEVANCE] = {"title": "How well the record matches the search", "type": "number"}
    return _json_schema(site, request, _database(site, request, user), "sortables", properties)


def facets(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the facets that a search may ask for."""
    database = _database(site, request, user)
    names = () if site.is_gateway(database) else FACETS
    document = {
        "id": database,
        "title": f"The facets of {site.title(database)}",
        "facets": {
            name: {"type": "term", "property": name, "sortedBy": "count", "minOccurs": 1} for name in names
        },
        "defaultBucketCount": DEFAULT_BUCKETS,
    }
    return r.answer(site, request, "facets", document)
