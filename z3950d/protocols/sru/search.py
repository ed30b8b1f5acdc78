"""The searchRetrieve operation."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue, Hits, MissingRecord
from z3950d.catalogue.result_sets import LONGEST_LIFETIME, StoredHits, StoredResultSets
from z3950d.formats import dublin_core, iso19139
from z3950d.formats.declaration import Schema
from z3950d.formats.schemas import schema_named
from z3950d.languages.cql import FindSet, interpret, sort_key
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
from z3950d.languages.pqf import parse_pqf
from z3950d.languages.rpn import read_rpn
from z3950d.markup.parse import text_of
from z3950d.markup.unique_ids import UniqueIds
from z3950d.markup.write import Xml, escape, optional, tag
from z3950d.model import query as q
from z3950d.model.record import Document
from z3950d.protocols.common.paging import write_page
from z3950d.protocols.sru.diagnostics import SruCondition, SruDiagnostic, as_diagnostic
from z3950d.protocols.sru.facets import write_facets
from z3950d.protocols.sru.request import SruRequest
from z3950d.protocols.sru.versions import VERSIONS
from z3950d.protocols.sru.xcql import write_x_query

DEFAULT_SCHEMA = dublin_core.SCHEMA.name
DEFAULT_RECORDS = 10
_DIAGNOSTIC_SCHEMA = "info:srw/schema/1/diagnostics-v1.1"
_SORT_KEY_PARTS = ("path", "schema", "ascending", "caseSensitive", "missingValue")
#: The parameters that are echoed, in the order of the schemas.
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
    """Read the sort keys that are given apart from the query, as xSortKeys or as sortKeys."""
    keys = call.elements.get("xSortKeys")
    if keys is None:
        return parse_sort_keys(call.get("sortKeys"))
    return tuple(sort_spec(*(text_of(key.find(f"{{*}}{part}")) for part in _SORT_KEY_PARTS)) for key in keys)


def _read_pqf(call: SruRequest, text: str, find_set: FindSet) -> q.Search:
    query, keys = read_rpn(parse_pqf(text), bytes.decode, find_set)
    return q.Search(query, (*keys, *map(sort_key, _sort_specs(call))))


def _statement(call: SruRequest) -> Statement:
    """Read a CQL query and its sort keys, in whichever form they came."""
    if "xQuery" in call.elements:
        if call.get("query"):
            raise SruDiagnostic(
                SruCondition.UNSUPPORTED_PARAMETER_VALUE, "xQuery", "give query or xQuery, not both"
            )
        statement = parse_xcql(call.elements["xQuery"])
    elif not call.get("query"):
        raise SruDiagnostic(SruCondition.MANDATORY_PARAMETER_MISSING, "query", "searchRetrieve needs a query")
    elif call.get("queryType") == "searchTerms":
        statement = Statement(Clause(SERVER_CHOICE, "all", (), call.get("query")))
    else:
        statement = parse_cql(call.get("query"))
    specs = _sort_specs(call)
    if specs and statement.sort:
        message = "sort by the query's sortBy or by sortKeys, not both"
        raise SruDiagnostic(SruCondition.UNSUPPORTED_PARAMETER_VALUE, "sortKeys", message)
    return Statement(statement.root, statement.sort or specs)


def write_record(
    call: SruRequest,
    schema_uri: str,
    data: str,
    position: int | None = None,
    id: str | None = None,
    node: str = "",
) -> Xml:
    """Wrap a record's XML in SRU's record element. `node` names the gateway's target that it came from."""
    packing = call.packing()
    version = call.version
    parts = [tag("zs:recordSchema", schema_uri)]
    if version.number != "1.0":
        parts.append(tag(f"zs:{version.packing}", packing))
    parts.append(tag("zs:recordData", Xml(data if packing == "xml" else escape(data))))
    if id and version.number == "1.2":
        parts.append(tag("zs:recordIdentifier", id))
    if position:
        parts.append(tag("zs:recordPosition", position))
    if node:
        parts.append(tag("zs:extraRecordData", tag("node", node, attrs={"xmlns": "urn:x-z3950d:gateway"})))
    return tag("zs:record", parts)


def _write_hit(
    call: SruRequest,
    hits: Hits,
    schema: Schema,
    ids: UniqueIds,
    position: int,
    document: Document | MissingRecord,
) -> Xml:
    """Write a record, or a surrogate diagnostic in the place of one that can no longer be had."""
    if isinstance(document, MissingRecord):
        cause = document.cause or SruDiagnostic(
            SruCondition.RECORD_DOES_NOT_EXIST, document.ref.id, "the record has been deleted"
        )
        # SRW 1.0 has no schema for a diagnostic that stands alone.
        version = VERSIONS["1.1"] if call.version.number == "1.0" else call.version
        return write_record(call, _DIAGNOSTIC_SCHEMA, version.write(as_diagnostic(cause)), position)
    node = document.ref.database if hits.nodes else ""
    data = schema.element(document).decode()
    if schema is iso19139.SCHEMA and call.packing() == "xml":
        data = ids.admit(data)
    return write_record(call, schema.uri, data, position, document.ref.id, node)


def _echo(call: SruRequest, statement: Statement) -> Xml | None:
    """Write the request back, with its query as XCQL from version 1.1 on."""
    version = call.version
    if version.number == "1.0":
        return tag(
            "zs:echoedRequest", [optional(f"zs:{name}", call.get(name)) for name in ("query", *_ECHOED)]
        )
    parsed = write_x_query(statement, version)
    if not parsed and version.number == "1.1":  # Its schema allows no echo without an xQuery.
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


class _Found(NamedTuple):
    hits: Hits
    #: The result set's identifier and its lifetime in seconds. The identifier is empty if the set is not kept.
    set_id: str
    lifetime: int


def _find(
    site: Site, catalogue: Catalogue, call: SruRequest, read: Callable[[FindSet], q.Search], lifetime: int
) -> _Found:
    """Search, and keep the result set for `lifetime` seconds unless it is a gateway's."""
    sets = StoredResultSets(site.repository.store, catalogue)
    named: dict[str, tuple[StoredHits, int]] = {}

    def find_set(id: str) -> StoredHits:
        if id not in named:
            named[id] = sets.find(id)
        return named[id][0]

    query, keys = read(find_set)
    if isinstance(query, q.InSet) and not keys:  # The set itself, in its own order and under its own name.
        (set_id,) = named
        kept, own_lifetime = named[set_id]
        return _Found(kept, set_id, own_lifetime)
    hits = catalogue.search(query, call.http.budget, keys)
    set_id = sets.keep(hits, lifetime) if lifetime and not hits.nodes else ""
    return _Found(hits, set_id, lifetime)


def _note_shortfalls(call: SruRequest, hits: Hits, start: int, count: int) -> None:
    """Add the diagnostics that go with an answer: a start past the end, and each node that failed."""
    if count and start > max(hits.count, 1):
        message = f"there are {hits.count} records"
        call.diagnostics.append(SruDiagnostic(SruCondition.FIRST_RECORD_OUT_OF_RANGE, str(start), message))
    for node in hits.nodes:
        if node.failure:
            message = f"{node.name}: {node.failure}"
            call.diagnostics.append(SruDiagnostic(SruCondition.PARTIAL_RESULTS, node.name, message))


def answer(site: Site, catalogue: Catalogue, call: SruRequest) -> Xml:
    """Search, and write one page of the records found."""
    start = call.number("startRecord", 1, least=1)
    count = min(call.number("maximumRecords", DEFAULT_RECORDS), site.settings.limits.page_records)
    wanted_lifetime = min(call.number("resultSetTTL", 0), LONGEST_LIFETIME)
    schema = schema_named(call.get("recordSchema", DEFAULT_SCHEMA))
    if pqf := call.prefix_query("query", "x-pquery"):
        read, echo = partial(_read_pqf, call, pqf), None
    else:
        statement = _statement(call)
        read, echo = partial(interpret, statement), _echo(call, statement)

    hits, set_id, lifetime = _find(site, catalogue, call, read, wanted_lifetime)
    write_hit = partial(_write_hit, call, hits, schema, UniqueIds())
    records, following = write_page(hits, start, count, write_hit, call.http.budget)
    _note_shortfalls(call, hits, start, count)  # Only now, since a gateway's count falls as it is read.

    version = call.version
    parts: list[Xml | None] = [tag("zs:numberOfRecords", hits.count)]
    if set_id:
        parts += [tag("zs:resultSetId", set_id), tag("zs:resultSetIdleTime", lifetime)]
    parts.append(optional("zs:records", records))
    if following or version.number == "1.0":  # SRW 1.0 marks the last page with 0.
        parts.append(tag("zs:nextRecordPosition", following))
    parts += [echo, version.diagnostics(call.diagnostics)]
    if version.number == "2.0":
        if set_id:
            parts.append(tag("zs:resultSetTTL", lifetime))
        precision = "estimate" if hits.nodes else "exact"
        parts.append(
            tag("zs:resultCountPrecision", f"info:srw/vocabulary/resultCountPrecision/1/{precision}")
        )
        parts.append(write_facets(call, hits))
    return version.element("searchRetrieveResponse", parts)


def refusal(call: SruRequest) -> Xml:
    """Write a searchRetrieve response that has no records, only the call's diagnostics."""
    return call.version.element(
        "searchRetrieveResponse", tag("zs:numberOfRecords", 0), call.version.diagnostics(call.diagnostics)
    )
