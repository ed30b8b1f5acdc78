"""OGC API - Records 1.0 (OGC 20-004r1), with each database as a collection."""

from z3950d.protocols.common.declaration import ClientAddress, Protocol, Route
from z3950d.protocols.records_api import catalogues, items, openapi
from z3950d.protocols.records_api.responses import in_json_errors, not_found

_READ_ONLY = "Records cannot be written here. CSW's Transaction does that."
_COLLECTION = "/api/collections/{segment}"
_HANDLERS = {
    "/api": catalogues.landing_page,
    "/api/conformance": catalogues.conformance,
    "/api/openapi": openapi.description,
    "/api/collections": catalogues.collections,
    _COLLECTION: catalogues.collection,
    f"{_COLLECTION}/queryables": catalogues.queryables,
    f"{_COLLECTION}/sortables": catalogues.sortables,
    f"{_COLLECTION}/facets": catalogues.facets,
    f"{_COLLECTION}/items/{{rest}}": items.item,
}

PROTOCOL = Protocol(
    name="ogcapi",
    routes=[
        *(
            Route(path, in_json_errors(handler), ("GET",), usage=_READ_ONLY)
            for path, handler in _HANDLERS.items()
        ),
        Route(f"{_COLLECTION}/items", in_json_errors(items.items)),
        Route("/api/{rest}", not_found),
    ],
    address=ClientAddress("OGC API", "{root}/api", example="{root}/api"),
)
