"""query and present."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from z3950d.catalogue.interface import Hits, node_failures
from z3950d.model import query as q
from z3950d.model.errors import Error, Fault, Refused
from z3950d.protocols.common.errors import for_client
from z3950d.protocols.common.typed_words import search_loosely
from z3950d.protocols.corba import idl, queries, records
from z3950d.protocols.corba.call import CallOutcome, CorbaCall
from z3950d.protocols.corba.control import status_of
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue
from z3950d.protocols.corba.records import RecordPage, View
from z3950d.protocols.corba.sessions import SET_PREFIX, Progress


def _result_set(call: CorbaCall, name: str) -> Progress:
    if not (found := call.session.sets.get(name)):
        raise CorbaRefusal("InvalidCollection", f"the session has no result set {name!r}")
    if (hits := found.hits) is not None:
        call.site.check_access(hits.databases, call.user)
    return found


def _planned(call: CorbaCall) -> Callable[[], Hits]:
    """Read a query request, and return the function that runs it."""
    ogc, request, site = idl.module(), call.request, call.site
    name = idl.name_in(request.collectionID) or call.database
    earlier = _result_set(call, name).hits if name.startswith(SET_PREFIX) else None
    if name.startswith(SET_PREFIX) and earlier is None:
        raise CorbaRefusal("InvalidCollection", f"the query that makes {name} has not succeeded")
    databases = [name] if earlier is None else list(earlier.databases)
    budget, is_wide = call.budget, request.queryScope == ogc.distributed and request.maxLevel != 0
    catalogue = site.catalogue(databases, call.user, wide=is_wide)
    if is_wide:
        most = budget.forwarding.hops
        hops = most if request.maxLevel < 0 else min(request.maxLevel, most)
        budget = budget.forwarded(budget.forwarding._replace(hops=hops, wide=True))
    query, keys = (
        queries.read_expression(request.queryExpression),
        queries.read_sort_fields(request.sortField),
    )
    is_remote = any(
        site.is_gateway(each) or (is_wide and site.settings.database(each).peers) for each in databases
    )
    # Few other servers can be asked for what is not a service or a series.
    if not (is_remote and request.catalogType == ogc.product):
        query = queries.of_type(query, request.catalogType)
    if earlier is not None:
        query = q.all_of([q.InSet(earlier), query])
    return partial(search_loosely, catalogue, query, budget, keys)


def _page(call: CorbaCall, hits: Hits, view: View) -> RecordPage:
    request = call.request
    count = min(max(request.iteratorSize, 0), call.site.settings.limits.page_records)
    return records.write_page(hits, max(request.cursor, 1), count, view, request.returnFormat, call.budget)


def _notes(hits: Hits, page: RecordPage) -> str:
    return "\n".join([*(f"not included: {each}" for each in node_failures(hits)), *page.notes])


def query_response(call: CorbaCall, status: IdlValue, note: str = "") -> IdlValue:
    """Return a response with no hits."""
    name = idl.collection_name(call.progress.set_name)
    return idl.module().CG_QueryResponse(
        call.base(note), records.no_records(call.request.returnFormat), name, status, 0, 0
    )


def _search_in_background(call: CorbaCall, search: Callable[[], Hits]) -> CallOutcome:
    progress = call.progress
    try:
        call.budget.check()
        hits = search()
        progress.hits = hits if progress.set_name in call.session.sets else None
        call.detail += f": {hits.count} hits"
    except Error as error:
        progress.error, call.problem = for_client(error), str(error)
    except Exception:
        progress.error = Refused(Fault.UNAVAILABLE)
        raise
    finally:
        progress.is_done = True
    return call.outcome("asynchronous query")


def query(call: CorbaCall) -> IdlValue:
    """Search, now or in the background."""
    ogc, request, session = idl.module(), call.request, call.session
    call.detail = repr(request.queryExpression.theQuery[:1000])
    if request.resultType == ogc.validate:
        try:
            _planned(call)
        except Error as error:
            if isinstance(error, Refused) and error.fault is Fault.LOGIN_NEEDED:
                raise
            call.progress.error, call.problem = for_client(error), str(error)
            return query_response(call, ogc.failure, str(call.progress.error))  # 9.6.10: it raises nothing.
        return query_response(call, ogc.success)
    search = _planned(call)
    view = records.read_view(request.presentation)
    if request.asynchronous:
        session.keep(call.progress, in_background=True)
        call.is_in_background = True
        call.start(call.peer, call.budget, partial(_search_in_background, replace(call), search))
        return query_response(call, ogc.processingNormal)
    call.progress.hits = hits = search()
    session.keep(call.progress)
    if request.resultType == ogc.results:
        page = _page(call, hits, view)
    else:
        page = RecordPage(records.no_records(request.returnFormat, hits.count), 0, [])
    call.detail += f": {hits.count} hits"
    name, status = idl.collection_name(call.progress.set_name), ogc.successResultsAvailable
    return ogc.CG_QueryResponse(
        call.base(_notes(hits, page)), page.data, name, status, hits.count, page.cursor
    )


def present_response(call: CorbaCall, status: IdlValue, note: str = "") -> IdlValue:
    """Return a response with no records."""
    return idl.module().CG_PresentResponse(
        call.base(note), records.no_records(call.request.returnFormat), 0, 0, status
    )


def present(call: CorbaCall) -> IdlValue:
    """Give records of a result set. Sort fields order this response alone, and leave the set as it is."""
    request = call.request
    found = _result_set(call, idl.name_in(request.resultSetID))
    status, hits = status_of(found), found.hits
    if hits is None:
        return present_response(call, status, str(found.error or ""))
    view = records.read_view(request.presentation)
    if keys := queries.read_sort_fields(request.sortField):
        hits = hits.sorted(keys, call.budget)
    page = _page(call, hits, view)
    call.detail = f"{found.set_name} {request.cursor} to {page.cursor}"
    return idl.module().CG_PresentResponse(
        call.base(_notes(hits, page)), page.data, page.cursor, hits.count, idl.module().success
    )
