"""GetRecords, PresentResults, GetRecordById and GetExtrinsicContent."""

import threading
import time
import uuid
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from lxml import etree

from z3950d.catalogue.interface import MissingRecord, node_failures
from z3950d.catalogue.result_sets import StoredHits, StoredResultSets
from z3950d.clients.csw import FAILED_NODE
from z3950d.languages.ogc.queryables import WELL_KNOWN
from z3950d.markup.parse import Element, local_name, parse, text_of
from z3950d.markup.write import DECLARATION, Xml, comment, optional, tag
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.protocols.common import registry_search
from z3950d.protocols.common.contents import content_response
from z3950d.protocols.common.csw_harvest import check_handler, notify
from z3950d.protocols.common.csw_request import DEFAULT_MAX_RECORDS, RESULT_TYPES, now
from z3950d.protocols.common.ows_exceptions import invalid, missing
from z3950d.protocols.common.publishing import timestamp
from z3950d.protocols.common.registry_search import RimQuery
from z3950d.protocols.wrs.exceptions import WrsException
from z3950d.protocols.wrs.request import VERSION, ObjectForm, WrsRequest, response
from z3950d.registry import filters, names, projection, stored_queries, xpath
from z3950d.registry.filters import RimSortKey
from z3950d.registry.results import RimResults, in_order
from z3950d.wire.http import Response
from z3950d.wire.origin import TargetError

RESULT_SET_MINUTES = 10
_RESULT_SET = f"{names.OWN}result-set:"
_QUERIES = ("Query", "StoredQuery", "XPathQuery")
_QUERY_PARTS = ("ElementSetName", "ElementName", "Constraint", "SortBy")
#: How many responses may be on their way to response handlers, and to how many handlers each.
_deliveries = threading.BoundedSemaphore(8)
_MOST_HANDLERS = 10


def _order_in(holder: Element | None) -> list[tuple[str, str]]:
    properties = () if holder is None else holder.iterfind("{*}SortBy/{*}SortProperty")
    return [
        (text_of(each.find("{*}PropertyName")), text_of(each.find("{*}SortOrder"))) for each in properties
    ]


def _statement(call: WrsRequest) -> Element:
    """Return a GetRecords request's Query or XPathQuery, or the one that its StoredQuery stands for."""
    children = (
        []
        if call.root is None
        else [each for each in call.root if local_name(each) not in ("DistributedSearch", "ResponseHandler")]
    )
    if len(children) != 1 or local_name(children[0]) not in _QUERIES:
        raise invalid("request", f"GetRecords is XML, sent by POST, with one of {', '.join(_QUERIES)}")
    return (
        stored_queries.query_for(call.registry, children[0])
        if local_name(children[0]) == "StoredQuery"
        else children[0]
    )


def _wanted_types(statement: Element) -> str:
    element_set = statement.find("{*}ElementSetName")
    return "" if element_set is None else element_set.get("typeNames", "")


def read_query(call: WrsRequest, statement: Element) -> RimQuery:
    """Read a csw:Query."""
    if unknown := [local_name(each) for each in statement if local_name(each) not in _QUERY_PARTS]:
        raise invalid("Query", f"a Query holds {', '.join(_QUERY_PARTS)}, not {unknown[0]}")
    variables = filters.read_variables(statement.get("typeNames", ""), call.registry)
    return RimQuery.read(
        call.registry,
        variables,
        _wanted_types(statement),
        statement.find("{*}Constraint"),
        _order_in(statement),
    )


def _by_xpath(call: WrsRequest, statement: Element) -> RimResults:
    path = statement.find("{*}xpath")
    if path is None or not text_of(path):
        raise missing("xpath")
    if statement.get("version", "1.0") not in ("1", "1.0", "1.0.0"):
        raise invalid("version", "the XPath here is version 1.0")
    if not call.registry.catalogue or (
        call.hop_count() > 1 and call.site.settings.database(call.database).peers
    ):
        raise invalid("XPathQuery", "an XPathQuery cannot be sent to other servers")
    prefixes = WELL_KNOWN | {prefix: uri for prefix, uri in path.nsmap.items() if prefix}
    found = xpath.matching(
        call.registry, text_of(statement.find("{*}context")), (path.text or "").strip(), prefixes
    )
    return RimResults(call.registry, sorted(found))


def _form_for(call: WrsRequest, statement: Element) -> ObjectForm:
    if local_name(statement) == "XPathQuery":
        return call.form(text_of(statement.find("{*}elementSet")) or "brief")
    elements = [text_of(each) for each in statement.iterfind("{*}ElementName")]
    return call.form(text_of(statement.find("{*}ElementSetName")) or "summary", elements)


def _result_sets(call: WrsRequest) -> StoredResultSets:
    return StoredResultSets(call.site.repository.store, call.site.open_unchecked([call.database]))


def _kept(call: WrsRequest, results: RimResults) -> str | None:
    """Store a result set and return its URI, or None if the store is read-only.

    Its first member is the request. Other servers' records are not stored, so a search that has them is run again.
    """
    request = etree.tostring(call.root, encoding="unicode") if call.root is not None else ""
    members = StoredHits(
        call.site.open_unchecked([call.database]), [request, *([""] if results.remote else results.ids)]
    )
    with suppress(StoreError):
        return _RESULT_SET + _result_sets(call).keep(members, 60 * RESULT_SET_MINUTES)
    return None


def _results(
    call: WrsRequest, results: RimResults, form: ObjectForm, set_id: str | None, *, is_shown: bool = True
) -> tuple[list[Xml], dict[str, str]]:
    """Return a page of objects, and the attributes that describe it."""
    start, count = (
        call.number("startPosition", 1, least=1),
        call.number("maxRecords", DEFAULT_MAX_RECORDS, least=0),
    )
    objects, following = registry_search.write_page(
        call, results, start, count if is_shown else 0, form.write
    )
    summary = {
        "resultSetId": set_id,
        "expires": set_id and timestamp(time.time() + 60 * RESULT_SET_MINUTES),
        "numberOfRecordsMatched": str(results.count),
        "numberOfRecordsReturned": str(len(objects)),
        "nextRecord": str(following),
        "recordSchema": form.schema,
        "elementSet": form.view,
    }
    failures = [
        comment(f"{FAILED_NODE}: {each}")
        for each in (node_failures(results.remote) if results.remote else ())
    ]
    return failures + objects, {name: value for name, value in summary.items() if value}


def _handlers(call: WrsRequest) -> list[str]:
    handlers = call.listed("ResponseHandler")
    if call.has("ResponseHandler") and not 0 < len(handlers) <= _MOST_HANDLERS:
        raise invalid("ResponseHandler", f"give from 1 to {_MOST_HANDLERS} addresses")
    for handler in handlers:
        if handler.startswith("mailto:") and not call.user:
            raise Refused(Fault.LOGIN_NEEDED, "for a response by mail")
        try:
            check_handler(call.site, handler)
        except TargetError as error:
            raise invalid("ResponseHandler", str(error)) from None
    return handlers


def _deliver(call: WrsRequest, handlers: Sequence[str], answer: Xml) -> None:
    def send() -> None:
        try:
            notify(call.site, handlers, f"Search of {call.database}", DECLARATION + answer)
        finally:
            _deliveries.release()

    if not _deliveries.acquire(blocking=False):
        raise Refused(Fault.UNAVAILABLE, "too many responses are on their way; try again shortly")
    threading.Thread(target=send, name="response handler", daemon=True).start()


def get_records(call: WrsRequest) -> Xml:
    """Answer GetRecords, at once or through its response handlers."""
    statement, handlers = _statement(call), _handlers(call)
    result_type, form = call.choice("resultType", RESULT_TYPES, "results"), _form_for(call, statement)
    query = read_query(call, statement) if local_name(statement) == "Query" else None
    if result_type == "validate":
        return call.acknowledgement(call.request_id)
    results = registry_search.search(call, call.registry, query) if query else _by_xpath(call, statement)
    request_id = call.request_id or (uuid.uuid4().urn if handlers or results.remote else "")
    objects, summary = _results(call, results, form, _kept(call, results), is_shown=result_type == "results")
    is_partial = bool(results.remote and node_failures(results.remote))
    answer = response(
        "GetRecordsResponse",
        optional("csw:RequestId", request_id),
        tag("csw:SearchStatus", attrs={"status": "subset" if is_partial else "complete", "timestamp": now()}),
        tag("csw:SearchResults", objects, attrs=summary),
        version=VERSION,
    )
    if not handlers:
        return answer
    _deliver(call, handlers, answer)
    return call.acknowledgement(request_id)


def present_results(call: WrsRequest) -> Xml:
    """Answer PresentResults with a page of an earlier search's objects, as they are now."""
    set_id, form = call.need("resultSetId"), call.form(call.get("elementSet", "summary"))
    request, *ids = _result_sets(call).find(set_id.removeprefix(_RESULT_SET))[0].ids or [""]
    if not request.startswith("<"):  # It is one of SRU's.
        raise Refused(Fault.UNKNOWN_RESULT_SET, set_id)
    earlier, order = replace(call, root=parse(request.encode())), _order_in(call.root)
    keys: list[RimSortKey] = []
    if order:
        statement = _statement(earlier)
        variables = filters.read_variables(statement.get("typeNames", "RegistryObject"), call.registry)
        returned = registry_search.returned_variables(variables, _wanted_types(statement))
        keys = filters.read_sort_keys(call.registry, variables, returned, order)
    if ids == [""]:
        query = read_query(earlier, _statement(earlier))
        results = registry_search.search(earlier, call.registry, query._replace(keys=keys or query.keys))
    else:
        results = RimResults(call.registry, in_order(call.registry, set(ids), keys) if keys else ids)
    objects, summary = _results(call, results, form, set_id)
    return response("wrs:PresentResultsResponse", objects, **summary)


def get_record_by_id(call: WrsRequest) -> Xml:
    """Answer GetRecordById with one object, or with none."""
    form, registry = call.form(call.get("elementSet") or call.get("ElementSetName", "summary")), call.registry
    uri = registry.uris.meant_by(call.need("id"))
    objects = list(registry.get([uri]).values())
    if not objects and not registry.catalogue and (id := registry.uris.record(uri)):
        document = call.site.record_unchecked(call.database, id)
        if not isinstance(document, MissingRecord):
            url = registry_search.remote_url(call, document, ())
            objects = [projection.held_elsewhere(projection.entry_for(document.record, uri), url)]
        elif document.cause:
            raise document.cause
    return response("GetRecordByIdResponse", form.write(objects))


def get_extrinsic_content(call: WrsRequest) -> Response:
    """Answer GetExtrinsicContent with an object's content, or with where it is."""
    if answer := content_response(call, call.registry, call.need("id"), call.get("fragment")):
        return answer
    what = "no such object or fragment" if call.get("fragment") else "no such object, or it has no content"
    raise WrsException("ResourceNotFound", f"there is {what}", "id")
