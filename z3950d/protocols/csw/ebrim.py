"""ebRIM 3.0 through CSW 2.0.2: its output schema, its type names, and GetRepositoryItem."""

from collections.abc import Callable, Sequence
from urllib.parse import urlencode

from z3950d.catalogue.interface import node_failures
from z3950d.clients.csw import FAILED_NODE
from z3950d.markup.parse import Element, parse
from z3950d.markup.write import Xml, comment, optional, tag
from z3950d.model.record import Document
from z3950d.protocols.common import registry_search
from z3950d.protocols.common.contents import content_response
from z3950d.protocols.common.csw_request import (
    DEFAULT_MAX_RECORDS,
    ELEMENT_SETS,
    OUTPUT_FORMATS,
    VERSION,
    CswRequest,
    now,
    response,
)
from z3950d.protocols.common.ows_exceptions import OwsException, invalid
from z3950d.protocols.common.registry_search import RimQuery
from z3950d.registry import classes, filters, names, projection
from z3950d.registry.conditions import Unless, is_one_of, together
from z3950d.registry.joins import Variable
from z3950d.registry.objects import ORIGIN, Provider
from z3950d.registry.view import Registry
from z3950d.registry.writing_version_3 import RIM_3, Rim3Writer
from z3950d.wire.http import Response

TYPE_NAMES = ("rim:RegistryObject", "rim:ExtrinsicObject", "rim:Service", "rim:Association")
#: How 07-110r4 names the service in a GetRepositoryItem.
SERVICE = "CSW-ebRIM"


def _type_names(call: CswRequest) -> str:
    return call.get("typeNames") or call.get("typeName")


def is_type_name(name: str) -> bool:
    """Say whether a name, with any prefix, is that of one of ebRIM's classes."""
    return name.partition("=")[0].rpartition(":")[2] in classes.CLASSES


def names_its_types(call: CswRequest) -> bool:
    """Say whether a GetRecords asks for registry objects, and not for records."""
    return any(map(is_type_name, _type_names(call).replace(",", " ").split()))


def _registry(call: CswRequest) -> Registry:
    return call.site.registry_unchecked(call.database, call.user, call.http.budget)


def _writer(call: CswRequest, registry: Registry, view: str) -> Rim3Writer:
    def content_url(id: str) -> str:
        parameters = {"service": SERVICE, "request": "GetRepositoryItem", "id": id}
        return f"{call.http.url(call.database, 'csw')}?{urlencode(parameters)}"

    return Rim3Writer(registry, view, content_url)


def record_writer(call: CswRequest, view: str) -> Callable[[Document], Xml]:
    """Return a function that writes a record as the object that it is."""
    registry = _registry(call)
    writer = _writer(call, registry, view)

    def write(document: Document) -> Xml:
        uri = registry.uris.uri(document.ref.id)
        made = (
            registry.get([uri])[uri]
            if document.ref.id in registry.uris.published
            else projection.entry_for(document.record, uri)
        )
        if document.ref.database != call.database:
            made = projection.held_elsewhere(made, registry_search.remote_url(call, document, ()))
        return next(writer.written([made]))

    return write


def _as_in_version_3(variable: Variable) -> Variable:
    """Leave out what only the older dialect has: the built-in modules, and geometries as objects of their own."""
    if variable.kinds == classes.kinds_under("RegistryObject"):
        return Variable(
            variable.kinds - {"Geometry"}, together(variable.condition, filters.ENTRIES.condition)
        )
    others = [
        Unless(is_one_of(ORIGIN, [Provider.BUILT_IN])),
        Unless(is_one_of("@associationType", [names.HAS_GEOMETRY])),
    ]
    return Variable(
        variable.kinds - {"Geometry"},
        together(variable.condition, *others[: 1 + ("Association" in variable.kinds)]),
    )


def get_objects(
    call: CswRequest, result_type: str, constraint: Element | str | None, order: Sequence[tuple[str, str]]
) -> Xml:
    """Answer a GetRecords whose type names are ebRIM's. `order` has each property to sort by, and its direction."""
    call.choice("outputFormat", OUTPUT_FORMATS, OUTPUT_FORMATS[0])
    if call.get("outputSchema", RIM_3) != RIM_3 or call.has("ElementName"):
        raise invalid(
            "outputSchema",
            f"objects come in {RIM_3}, by ElementSetName; for records, ask for the type csw:Record",
        )
    view = call.choice("ElementSetName", ELEMENT_SETS, "summary")
    start, count = (
        call.number("startPosition", 1, least=1),
        call.number("maxRecords", DEFAULT_MAX_RECORDS, least=0),
    )
    registry = _registry(call)
    variables = {
        name: _as_in_version_3(each)
        for name, each in filters.read_variables(_type_names(call), registry).items()
    }
    if isinstance(constraint, str):
        constraint = parse(tag("Constraint", tag("CqlText", constraint)).encode())
    element_set = None if call.root is None else call.root.find("{*}Query/{*}ElementSetName")
    query = RimQuery.read(
        registry,
        variables,
        "" if element_set is None else element_set.get("typeNames", ""),
        constraint,
        order,
    )
    if result_type == "validate":
        return call.acknowledgement(call.request_id)
    results = registry_search.search(call, registry, query)
    count = count if result_type == "results" else 0
    objects, following = registry_search.write_page(
        call, results, start, count, _writer(call, registry, view).written
    )
    summary: dict[str, str | int | None] = {
        "numberOfRecordsMatched": results.count,
        "numberOfRecordsReturned": len(objects),
        "nextRecord": following,
        "recordSchema": RIM_3,
        "elementSet": view,
    }
    return response(
        "GetRecordsResponse",
        optional("csw:RequestId", call.request_id),
        [
            comment(f"{FAILED_NODE}: {each}")
            for each in (node_failures(results.remote) if results.remote else ())
        ],
        tag("csw:SearchStatus", attrs={"timestamp": now()}),
        tag("csw:SearchResults", objects, attrs=summary),
        version=VERSION,
    )


def get_objects_by_id(call: CswRequest, ids: Sequence[str]) -> Xml:
    """Answer GetRecordById in ebRIM. An identifier may be a record's or an object's, and may hold commas."""
    registry = _registry(call)
    whole, *uris = map(registry.uris.meant_by, [call.get("id"), *ids])
    found = registry.get([whole, *uris])
    objects = (
        [found[whole]]
        if call.root is None and whole in found
        else [found[uri] for uri in uris if uri in found]
    )
    view = call.choice("ElementSetName", ELEMENT_SETS, "summary")
    return response("GetRecordByIdResponse", _writer(call, registry, view).written(objects))


def get_repository_item(call: CswRequest) -> Response:
    """Answer GetRepositoryItem with an object's content."""
    if answer := content_response(call, _registry(call), call.need("id")):
        return answer
    raise OwsException("InvalidParameterValue", "id", "there is no such object, or it has no content", 404)
