"""The GetRecords and GetRecordById operations."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple
from urllib.parse import quote

from z3950d.catalogue.interface import Hits, MissingRecord, node_failures
from z3950d.clients.csw import FAILED_NODE
from z3950d.formats import csw_record, iso19139
from z3950d.formats.iso19139 import writer as iso19139_writer
from z3950d.formats.schemas import ORIGINAL
from z3950d.languages.ogc.filter import read_filter
from z3950d.languages.ogc.queryables import (
    WELL_KNOWN,
    Namespaces,
    qualified,
)
from z3950d.languages.ogc.text import read_text
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.markup.unique_ids import UniqueIds
from z3950d.markup.write import Xml, comment, optional, tag
from z3950d.model import query as q
from z3950d.model.record import Document, dated
from z3950d.protocols.common.csw_request import (
    DEFAULT_MAX_RECORDS,
    ELEMENT_SETS,
    OUTPUT_FORMATS,
    RESULT_TYPES,
    VERSION,
    CswRequest,
    now,
    response,
)
from z3950d.protocols.common.ogc_names import filter_in_text, record_element, sort_key
from z3950d.protocols.common.ows_exceptions import as_ows_exception, invalid, missing
from z3950d.protocols.common.paging import write_page
from z3950d.protocols.common.typed_words import search_loosely
from z3950d.protocols.csw import ebrim
from z3950d.registry.writing_version_3 import RIM_3

TYPE_NAMES = ("csw:Record", "gmd:MD_Metadata")
LANGUAGES = ("FILTER", "CQL_TEXT")
RECORD_SCHEMAS = (csw_record.CSW, WELL_KNOWN["gmd"])
OUTPUT_SCHEMAS = (*RECORD_SCHEMAS, RIM_3)
#: Records as loaded are for another z3950d. They are not advertised, since the response's schema has no room
#: for FGDC and NGDF, which have no namespace.
_OTHER_SCHEMAS = {
    "csw:Record": csw_record.CSW,
    "csw:IsoRecord": WELL_KNOWN["gmd"],
    ORIGINAL.uri: ORIGINAL.uri,
}
_QUERY_PARTS = ("ElementSetName", "ElementName", "Constraint", "SortBy")
TYPES = {*TYPE_NAMES, "Record", "MD_Metadata"}

RecordRenderer = Callable[[Document], Xml]


class _Output(NamedTuple):
    """The form in which a request wants its records."""

    schema: str
    #: None if the request names the elements.
    element_set: str | None
    render: RecordRenderer


def _schema_location(schema: str) -> dict[str, str]:
    """Return the attributes that say where the schemas of a response and its records are."""
    files = {
        csw_record.CSW: "csw/2.0.2/CSW-discovery.xsd",
        WELL_KNOWN["gmd"]: "iso/19139/20070417/gmd/gmd.xsd",
    }
    pairs = [
        f"{uri} http://schemas.opengis.net/{path}"
        for uri, path in files.items()
        if uri in (csw_record.CSW, schema)
    ]
    return {"xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance", "xsi:schemaLocation": " ".join(pairs)}


def _elements(call: CswRequest) -> list[str]:
    """Return the elements that ElementName asks for."""
    scopes = [{}] if call.root is None else [each.nsmap for each in call.root.iter("{*}ElementName")]
    wanted = []
    for index, written in enumerate(call.listed("ElementName")):
        scope = scopes[min(index, len(scopes) - 1)]
        wanted.append(record_element(written, {**call.namespaces, **scope}))
    return wanted


def _output(call: CswRequest) -> _Output:
    call.choice("outputFormat", OUTPUT_FORMATS, OUTPUT_FORMATS[0])
    uri = _OTHER_SCHEMAS.get(call.get("outputSchema"))
    if not uri:
        uri = call.choice("outputSchema", OUTPUT_SCHEMAS, csw_record.CSW)
    view = call.choice("ElementSetName", ELEMENT_SETS, "summary")
    if elements := _elements(call):
        if call.has("ElementSetName") or uri != csw_record.CSW:
            raise invalid(
                "ElementName", "ElementName cannot go with ElementSetName, and is only for csw:Record"
            )
        return _Output(uri, None, lambda document: csw_record.write(document, elements))
    if uri == csw_record.CSW:
        return _Output(uri, view, lambda document: csw_record.write(document, view))
    if uri == RIM_3:
        return _Output(uri, view, ebrim.record_writer(call, view))
    if uri == ORIGINAL.uri:
        return _Output(uri, "full", lambda document: Xml(ORIGINAL.element(document).decode()))
    return _Output(uri, view, partial(_write_iso, view, UniqueIds()))


def _write_iso(view: str, ids: UniqueIds, document: Document) -> Xml:
    if view == "full":
        return ids.admit(iso19139.SCHEMA.element(document).decode())
    return ids.admit(iso19139_writer.write(dated(document), brief=view == "brief"))


def _constraint(call: CswRequest) -> Element | str | None:
    """Return the element that holds the request's constraint, or the constraint if it is a parameter in CQL_TEXT."""
    if call.root is not None:
        return call.root.find("{*}Query/{*}Constraint")
    if not (text := call.get("constraint")):
        call.choice("constraintLanguage", LANGUAGES, LANGUAGES[0])
        return None
    call.need("constraintLanguage")
    text = text[1:-1] if re.fullmatch('"[^"]*"', text) else text  # As in the standard's examples.
    return (
        text
        if call.choice("constraintLanguage", LANGUAGES, "") == "CQL_TEXT"
        else filter_in_text(text, call.namespaces)
    )


def _query(call: CswRequest) -> q.Query:
    """Read the request's constraint. With none, every record matches."""
    holder = _constraint(call)
    if holder is None:
        return q.EVERYTHING
    if isinstance(holder, str):
        return read_text(holder, call.namespaces)
    if call.root is not None:
        return call.constraint(holder)
    return read_filter(holder[0] if len(holder) == 1 else holder, {})


def _sort_properties(call: CswRequest) -> list[tuple[str, str, Namespaces]]:
    """Return each property to sort by, with its order as it was written and its namespaces."""
    if call.root is None:
        parts = [re.split(r"(?i)(?::(A|D|ASC|DESC))?$", each, maxsplit=1) for each in call.listed("sortBy")]
        return [(name, order or "", call.namespaces) for name, order, _ in parts]
    return [
        (text_of(name), text_of(each.find("{*}SortOrder")), name.nsmap)
        for each in call.root.iter("{*}SortProperty")
        for name in each.iterfind("{*}PropertyName")
    ]


def _write_hit(
    render: RecordRenderer, labelled: bool, hits: Hits, position: int, document: Document | MissingRecord
) -> Xml | None:
    """Write a record, after a comment that names it if it is `labelled` or comes through a gateway."""
    if isinstance(document, MissingRecord):
        return None
    if not (labelled or hits.nodes):
        return render(document)
    id = quote(document.ref.id, safe="").replace("--", "-%2D")  # A comment cannot hold two hyphens.
    label = f"Record {id} from {document.ref.database}" if hits.nodes else f"Record {id}"
    return Xml(comment(label) + render(document))


def _search(call: CswRequest, query: q.Query, keys: list[q.SortKey]) -> Hits:
    """Search the database, and its peers too if the search is distributed."""
    catalogue = call.site.catalogue([call.database], call.user, wide=call.hop_count() > 1)
    return search_loosely(catalogue, query, call.search_budget(), keys)


def _check_types(call: CswRequest) -> None:
    """Refuse a Query that has an unknown part, or that names types other than ours."""
    if not (types := call.names("typeNames") or call.names("typeName")):
        raise missing("typeNames")
    parts = [] if call.root is None else call.root.findall("{*}Query/*")
    for each in parts:
        if local_name(each) not in _QUERY_PARTS:
            raise invalid("Query", f"a Query holds {', '.join(_QUERY_PARTS)}, not {local_name(each)}")
        if not set(types) >= {qualified(name, each.nsmap) for name in each.get("typeNames", "").split()}:
            raise invalid("ElementSetName", "its typeNames must be among those of the Query")
    if not TYPES.issuperset(types):
        raise invalid("typeNames", f"the types are {' and '.join(TYPE_NAMES)}, or those of ebRIM")


def get_records(call: CswRequest) -> Xml:
    """Answer GetRecords with a count, a page of records, or an acknowledgement that the request is valid."""
    is_for_objects = ebrim.names_its_types(call)
    if not is_for_objects:
        _check_types(call)
    if call.has("ResponseHandler"):
        raise invalid("ResponseHandler", "GetRecords is answered at once; leave ResponseHandler out")
    result_type = call.choice("resultType", RESULT_TYPES, "hits")
    if is_for_objects:
        return ebrim.get_objects(
            call, result_type, _constraint(call), [each[:2] for each in _sort_properties(call)]
        )
    output = _output(call)
    start = call.number("startPosition", 1, least=1)
    count = call.number("maxRecords", DEFAULT_MAX_RECORDS, least=0)
    query = _query(call)
    keys = [sort_key(*each) for each in _sort_properties(call)]
    if result_type == "validate":
        return call.acknowledgement(call.request_id)
    hits = _search(call, query, keys)
    count = min(count, call.site.settings.limits.page_records) if result_type == "results" else 0
    write_hit = partial(_write_hit, output.render, output.schema == ORIGINAL.uri, hits)
    records, following = write_page(hits, start, count, write_hit, call.http.budget)
    summary: dict[str, str | int | None] = {
        "numberOfRecordsMatched": hits.count,
        "numberOfRecordsReturned": len(records),
        "nextRecord": following,
        "recordSchema": output.schema,
        "elementSet": output.element_set,
    }
    return response(
        "GetRecordsResponse",
        optional("csw:RequestId", call.request_id),
        [comment(f"{FAILED_NODE}: {failure}") for failure in node_failures(hits)],
        tag("csw:SearchStatus", attrs={"timestamp": now()}),
        tag("csw:SearchResults", records, attrs=summary),
        version=VERSION,
        **_schema_location(output.schema),
    )


def _fetch(call: CswRequest, ids: list[str]) -> list[Document | MissingRecord]:
    """Fetch the records. An identifier may hold commas, so a list in a URL is first tried as one identifier."""
    catalogue = call.site.catalogue([call.database], call.user)
    if call.root is None and len(ids) > 1:
        found = catalogue.get([call.get("id")])
        if not isinstance(found[0], MissingRecord):
            return found
    return catalogue.get(ids)


def get_record_by_id(call: CswRequest) -> Xml:
    """Answer GetRecordById. An identifier that no record has is passed over."""
    output = _output(call)
    ids = list(dict.fromkeys(call.listed("Id")))
    if not ids:
        raise invalid("id", "id is empty") if call.has("id") else missing("id")
    most = call.site.settings.limits.page_records
    if len(ids) > most:
        raise invalid("id", f"ask for at most {most} records at a time")
    if output.schema == RIM_3 and not call.site.is_gateway(call.database):
        return ebrim.get_objects_by_id(call, ids)
    found = _fetch(call, ids)
    for each in found:
        if isinstance(each, MissingRecord) and each.cause:
            raise as_ows_exception(each.cause)
    return response(
        "GetRecordByIdResponse",
        [output.render(each) for each in found if not isinstance(each, MissingRecord)],
        **_schema_location(output.schema),
    )
