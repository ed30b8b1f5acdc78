"""The OpenAPI 3.0 document. It refers to nothing outside itself, so that no client need fetch more."""

from collections.abc import Sequence

from z3950d import __version__
from z3950d.app import Site
from z3950d.formats.json_values import JsonObject
from z3950d.model.user import User
from z3950d.protocols.records_api import responses as r
from z3950d.protocols.records_api.items import DEFAULT_LIMIT, PARAMETERS
from z3950d.protocols.records_api.search import CRS84, FACETS, LANGUAGES, RELEVANCE, SORTABLES
from z3950d.wire.http import Request, Response

_TEXT: JsonObject = {"type": "string"}
_TEXTS: JsonObject = {"type": "array", "items": _TEXT}
_OBJECT: JsonObject = {"type": "object"}
_ONLY_CRS84 = "The only reference system.", {"type": "string", "enum": [CRS84]}


def _reference(kind: str, name: str) -> JsonObject:
    return {"$ref": f"#/components/{kind}/{name}"}


def _list_of(name: str) -> JsonObject:
    return {"type": "array", "items": _reference("schemas", name)}


def _object(required: Sequence[str], **properties: JsonObject) -> JsonObject:
    return {"type": "object", "required": list(required), "properties": properties}


_NULLABLE = {"type": "object", "nullable": True}
_SCHEMAS = {
    "link": _object(["href", "rel"], href=_TEXT, rel=_TEXT, type=_TEXT, title=_TEXT),
    "exception": _object(["code", "description"], code=_TEXT, description=_TEXT),
    "landingPage": _object(["links"], title=_TEXT, description=_TEXT, links=_list_of("link")),
    "conformance": _object(["conformsTo"], conformsTo=_TEXTS),
    "catalog": _object(
        ["id", "type", "itemType", "links"],
        id=_TEXT,
        type=_TEXT,
        itemType=_TEXT,
        title=_TEXT,
        links=_list_of("link"),
    ),
    "catalogs": _object(["collections", "links"], collections=_list_of("catalog"), links=_list_of("link")),
    "record": _object(
        ["id", "type", "geometry", "properties"],
        id=_TEXT,
        type={"type": "string", "enum": ["Feature"]},
        time=_NULLABLE,
        geometry=_NULLABLE,
        properties=_object(["type", "title"], type=_TEXT, title=_TEXT, description=_TEXT, keywords=_TEXTS),
        links=_list_of("link"),
    ),
    "records": _object(
        ["type", "features"],
        type={"type": "string", "enum": ["FeatureCollection"]},
        numberMatched={"type": "integer"},
        numberReturned={"type": "integer"},
        features=_list_of("record"),
        facets=_OBJECT,
        failedNodes=_TEXTS,
        links=_list_of("link"),
    ),
    "object": _OBJECT,
}


def _parameters(most_records: int) -> JsonObject:
    sort_key = {"type": "string", "pattern": f"^[+-]?({'|'.join([*SORTABLES, RELEVANCE])})$"}
    box = {"type": "array", "minItems": 4, "maxItems": 6, "items": {"type": "number"}}
    limit = {"type": "integer", "minimum": 1, "maximum": most_records, "default": DEFAULT_LIMIT}
    described: dict[str, tuple[str, JsonObject]] = {
        "f": (
            "The form of the response, in place of the Accept header.",
            {"type": "string", "enum": r.FORMATS},
        ),
        "profile": ("Allowed, but there is only one profile.", _TEXTS),
        "q": ("Words or phrases, any of which the record has anywhere.", _TEXTS),
        "bbox": ("West, south, east and north. A record with no place matches.", box),
        "datetime": ("A date or time, or two with / between them. A record with no time matches.", _TEXT),
        "type": ("Kinds of resource.", _TEXTS),
        "ids": ("Identifiers of records.", _TEXTS),
        "externalIds": ("Identifiers of the resources that records describe.", _TEXTS),
        "filter": ("An expression in CQL2.", _TEXT),
        "filter-lang": (
            "The encoding of the filter.",
            {"type": "string", "enum": list(LANGUAGES), "default": "cql2-text"},
        ),
        "filter-crs": _ONLY_CRS84,
        "bbox-crs": _ONLY_CRS84,
        "crs": _ONLY_CRS84,
        "sortby": ("Properties to sort by. A minus reverses one.", {"type": "array", "items": sort_key}),
        "facets": (f"Any of {', '.join(FACETS)}, as NAME, NAME:COUNT or NAME:COUNT:ORDER.", _TEXTS),
        "limit": ("The most records in a page. A greater number is lowered.", limit),
        "offset": ("How many records to pass over.", {"type": "integer", "minimum": 0, "default": 0}),
        "node": ("In a gateway, which node has the record.", _TEXT),
        "words": ("In a gateway, words of the record's title.", _TEXT),
    }
    in_query = {"in": "query", "required": False, "style": "form", "explode": False}
    in_path = {"in": "path", "required": True, "schema": _TEXT}
    return {
        name: {"name": name, "description": text, "schema": schema, **in_query}
        for name, (text, schema) in described.items()
    } | {name: {"name": name, **in_path} for name in ("collectionId", "recordId")}


def _operation(
    id: str, summary: str, schema: str, media_types: Sequence[str], parameters: Sequence[str] = ()
) -> JsonObject:
    content = {each: {"schema": _reference("schemas", schema)} for each in media_types} | {
        r.HTML: {"schema": _TEXT}
    }
    errors = dict.fromkeys(["400", "401", "404", "default"], _reference("responses", "error"))
    return {
        "operationId": id,
        "summary": summary,
        "parameters": [_reference("parameters", name) for name in (*parameters, "f", "profile")],
        "responses": {"200": {"description": summary, "content": content}, **errors},
    }


def _paths() -> JsonObject:
    one, own = "/collections/{collectionId}", ["collectionId"]
    gets = {
        "/": _operation("getLandingPage", "The landing page", "landingPage", [r.JSON]),
        "/conformance": _operation("getConformance", "The conformance classes", "conformance", [r.JSON]),
        "/openapi": _operation("getDefinition", "This document", "object", [r.OPENAPI]),
        "/collections": _operation("getCatalogs", "The catalogues", "catalogs", [r.JSON, r.CATALOGUE]),
        one: _operation("getCatalog", "One catalogue", "catalog", [r.JSON, r.CATALOGUE], own),
        f"{one}/queryables": _operation("getQueryables", "What a filter may test", "object", [r.SCHEMA], own),
        f"{one}/sortables": _operation(
            "getSortables", "What records may be sorted by", "object", [r.SCHEMA], own
        ),
        f"{one}/facets": _operation("getFacets", "The facets", "object", [r.JSON], own),
        f"{one}/items": _operation(
            "getRecords", "The records that a search finds", "records", [r.GEOJSON], [*own, *PARAMETERS]
        ),
        f"{one}/items/{{recordId}}": _operation(
            "getRecord", "One record", "record", [r.GEOJSON], [*own, "recordId", "node", "words"]
        ),
    }
    paths = {path: {"get": operation} for path, operation in gets.items()}
    body = {
        "description": "A filter in CQL2 JSON.",
        "content": {"application/query-cql-json": {"schema": _OBJECT}},
    }
    paths[f"{one}/items"]["post"] = gets[f"{one}/items"] | {
        "operationId": "searchRecords",
        "requestBody": body,
    }
    return paths


def description(site: Site, request: Request, user: User | None) -> Response:
    """Answer with the definition of the API."""
    r.check_parameters(request)
    error = {
        "description": "What is wrong",
        "content": {r.JSON: {"schema": _reference("schemas", "exception")}},
    }
    document = {
        "openapi": "3.0.3",
        "info": {"title": site.settings.title, "description": "OGC API - Records", "version": __version__},
        "servers": [{"url": request.url("api")}],
        # A private database needs a login, and the others need none.
        "security": [{}, {"login": []}],
        "paths": _paths(),
        "components": {
            "parameters": _parameters(site.settings.limits.page_records),
            "responses": {"error": error},
            "schemas": _SCHEMAS,
            "securitySchemes": {"login": {"type": "http", "scheme": "basic"}},
        },
    }
    return r.answer(site, request, "openapi", document, r.OPENAPI, "The definition of the API")
