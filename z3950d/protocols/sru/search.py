"""The searchRetrieve operation."""

from functools import partial

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, Hits, MissingRecord
from z3950d.catalogue.result_sets import LONGEST_LIFETIME, StoredHits, StoredResultSets
from z3950d.formats import dublin_core
from z3950d.formats.declaration import Schema
from z3950d.formats.schemas import schema_named
from z3950d.languages.cql import interpret
from z3950d.languages.cql_syntax import (
    SERVER_CHOICE,
    Clause,
    SortSpec,
    Statement,
    parse_cql,
    parse_sort_keys,
    parse_xcql,
    sort_spec,
)
from z3950d.markup.parse import text_of
from z3950d.markup.write import Xml, escape, optional, tag
from z3950d.model import query as q
from z3950d.model.record import Document
from z3950d.protocols.common.paging import write_page
from z3950d.protocols.sru.diagnostics import SruDiagnostic, as_diagnostic
from z3950d.protocols.sru.facets import facets
from z3950d.protocols.sru.request import SruRequest
from z3950d.protocols.sru.versions import VERSIONS
from z3950d.protocols.sru.xcql import x_query

DEFAULT_SCHEMA = dublin_core.SCHEMA.name
DEFAULT_RECORDS = 10
_DIAGNOSTIC_SCHEMA = "info:srw/schema/1/diagnostics-v1.1"
_SORT_KEY_PARTS = ("path", "schema", "ascending", "caseSensitive", "missingValue")
#: In the order of the schemas.
_ECHOED = (
    "startRecord",
    "maximumRecords",
    "recordXMLEscaping",
    "recordPacking",
    "recordSchema",
    "resultSetTTL",
    "sortKeys",
    "stylesheet",
)


def _sort_specs(call: SruRequest) -> tuple[SortSpec, ...]:
    if (keys := call.elements.get("xSortKeys")) is None:
        return parse_sort_keys(call.get("sortKeys"))
    return tuple(sort_spec(*(text_of(key.find(f"{{*}}{part}")) for part in _SORT_KEY_PARTS)) for key in keys)


def _statement(call: SruRequest) -> Statement:
    if "xQuery" in call.elements:
        if call.get("query"):
            raise SruDiagnostic(6, "xQuery", "give query or xQuery, not both")
        statement = parse_xcql(call.elements["xQuery"])
    elif not call.get("query"):
        raise SruDiagnostic(7, "query", "searchRetrieve needs a query")
    elif call.get("queryType") == "searchTerms":
        statement = Statement(Clause(SERVER_CHOICE, "all", (), call.get("query")))
    else:
        statement = parse_cql(call.get("query"))
    if (specs := _sort_specs(call)) and statement.sort:
        raise SruDiagnostic(6, "sortKeys", "sort by the query's sortBy or by sortKeys, not both")
    return Statement(statement.root, statement.sort or specs)


def record(
    call: SruRequest,
    schema_uri: str,
    data: str,
    position: int | None = None,
    id: str | None = None,
    node: str = "",
) -> Xml:
    packing, version = call.packing, call.version
    return tag(
        "zs:record",
        tag("zs:recordSchema", schema_uri),
        None if version.number == "1.0" else tag(f"zs:{version.packing}", packing),
        tag("zs:recordData", Xml(data) if packing == "xml" else Xml(escape(data))),
        tag("zs:recordIdentifier", id) if id and version.number == "1.2" else None,
        position and tag("zs:recordPosition", position),
        tag("zs:extraRecordData", tag("node", node, attrs={"xmlns": "urn:x-z3950d:gateway"}))
        if node
        else None,
    )


def _write_hit(
    call: SruRequest, hits: Hits, schema: Schema, position: int, document: Document | MissingRecord
) -> Xml:
    """Write a record, or a surrogate diagnostic in the place of one that can no longer be had."""
    if isinstance(document, MissingRecord):
        cause = document.cause or SruDiagnostic(65, document.ref.id, "the record has been deleted")
        # SRW 1.0 has no schema for a diagnostic that stands alone.
        version = VERSIONS["1.1"] if call.version.number == "1.0" else call.version
        return record(call, _DIAGNOSTIC_SCHEMA, version.write(as_diagnostic(cause)), position)
    node = document.ref.database if hits.nodes else ""
    return record(call, schema.uri, schema.element(document).decode(), position, document.ref.id, node)


def _echo(call: SruRequest, statement: Statement) -> Xml | None:
    version = call.version
    if version.number == "1.0":
        return tag(
            "zs:echoedRequest", [optional(f"zs:{name}", call.get(name)) for name in ("query", *_ECHOED)]
        )
    if not (parsed := x_query(statement, version)) and version.number == "1.1":  # Whose schema insists on it.
        return None
    names = [name for name in _ECHOED if name != "recordXMLEscaping" or version.number == "2.0"]
    echoed = [optional(f"zs:{name}", call.get(name)) for name in names]
    return tag(
        "zs:echoedSearchRetrieveRequest",
        tag("zs:version", version.number),
        tag("zs:query", call.get("query")),
        parsed,
        echoed,
    )


def answer(site: Site, catalogue: Catalogue, call: SruRequest) -> Xml:
    version, budget = call.version, call.http.budget
    start, count = call.number("startRecord", 1, least=1), call.number("maximumRecords", DEFAULT_RECORDS)
    lifetime = min(call.number("resultSetTTL", 0), LONGEST_LIFETIME)
    schema, statement = schema_named(call.get("recordSchema", DEFAULT_SCHEMA)), _statement(call)

    sets, used = StoredResultSets(site.repository.store, catalogue), {}

    def find_set(id: str) -> StoredHits:
        if id not in used:
            used[id] = sets.find(id)
        return used[id][0]

    query, keys = interpret(statement, find_set)
    if isinstance(query, q.InSet) and not keys:  # The set itself, in its own order and under its own name.
        ((set_id, (kept, lifetime)),) = used.items()
        hits: Hits = kept
    else:
        hits = catalogue.search(query, budget, keys)
        set_id = sets.keep(hits, lifetime) if lifetime and not hits.nodes else ""

    count = min(count, site.settings.limits.page_records)
    records, following = write_page(hits, start, count, partial(_write_hit, call, hits, schema), budget)
    if start > max(hits.count, 1) and count:  # Only now known, since a gateway's count falls as it is read.
        call.diagnostics.append(SruDiagnostic(61, str(start), f"there are {hits.count} records"))
    call.diagnostics += [
        SruDiagnostic(59, node.name, f"{node.name}: {node.failure}") for node in hits.nodes if node.failure
    ]
    second = version.number == "2.0"
    precision = "estimate" if hits.nodes else "exact"
    return version.element(
        "searchRetrieveResponse",
        tag("zs:numberOfRecords", hits.count),
        (tag("zs:resultSetId", set_id), tag("zs:resultSetIdleTime", lifetime)) if set_id else None,
        optional("zs:records", records),
        tag("zs:nextRecordPosition", following) if following or version.number == "1.0" else None,
        _echo(call, statement),
        version.diagnostics(call.diagnostics),
        tag("zs:resultSetTTL", lifetime) if second and set_id else None,
        (
            tag("zs:resultCountPrecision", f"info:srw/vocabulary/resultCountPrecision/1/{precision}"),
            facets(call, hits),
        )
        if second
        else None,
    )


def refusal(call: SruRequest) -> Xml:
    return call.version.element(
        "searchRetrieveResponse", tag("zs:numberOfRecords", 0), call.version.diagnostics(call.diagnostics)
    )
