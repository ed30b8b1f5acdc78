"""The Search service."""

from z3950d.languages.cql import read_cql
from z3950d.languages.rpn import read_rpn
from z3950d.model import query as q
from z3950d.model.budget import ForwardingInfo
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.query import Search
from z3950d.protocols.z3950 import explain, extended, facets, present, search_control
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, default_format
from z3950d.protocols.z3950.session import AnyResultSet, Session
from z3950d.wire import codec, oids
from z3950d.wire.ber import ProtocolError
from z3950d.wire.codec import Choice, Value

_OWN_DATABASES = {explain.DATABASE.casefold(): explain.search, extended.DATABASE.casefold(): extended.search}
_MOST_DATABASES = 100
_LOGGED_DATABASES = 5
# resultSetStatus
_SUBSET, _NO_RESULT_SET, _ESTIMATE = 1, 3, 4


def database_names(session: Session, request: Value) -> list[str]:
    """Return the databases that a Search or Scan names, each once, and note them for the log."""
    names = list(dict.fromkeys(map(session.decode, request["databaseNames"])))
    session.stats.databases = "+".join(names[:_LOGGED_DATABASES])
    if not names:
        raise Refused(Fault.UNKNOWN_DATABASE, "none is named")
    if len(names) > _MOST_DATABASES:
        raise Bib1Diagnostic(Condition.TOO_MANY_DATABASES, _MOST_DATABASES)
    return names


def _cql_text(session: Session, external: Value) -> str:
    if external.get("direct-reference") != oids.CQL:
        raise Bib1Diagnostic(
            Condition.QUERY_TYPE, f"type 104 with {external.get('direct-reference')}; CQL is {oids.CQL}"
        )
    data = codec.contents(external)
    form, _ = external["encoding"]
    if form == "single-ASN1-type":
        try:
            data = codec.decode("InternationalString", data)
        except ProtocolError as error:
            raise Bib1Diagnostic(Condition.MALFORMED_QUERY, str(error)) from None
    return session.decode(data)


def _read_query(session: Session, query: Choice) -> Search:
    kind, value = query
    if kind in ("type-1", "type-101"):
        return read_rpn(value, session.decode, session.hits)
    if kind == "type-104":
        return read_cql(_cql_text(session, value), session.hits)
    raise Bib1Diagnostic(Condition.QUERY_TYPE, kind.removeprefix("type-"))


def _forwarding(request: Value) -> ForwardingInfo:
    """Return how the search has come through gateways, which they write as the first text in otherInfo."""
    for unit in request.get("otherInfo", ()):
        form, value = unit["information"]
        if form == "characterInfo":
            return ForwardingInfo.read(codec.text(value))
    return ForwardingInfo()


def _run(session: Session, request: Value) -> AnyResultSet:
    names = database_names(session, request)
    for name in names:
        if own_search := _OWN_DATABASES.get(name.casefold()):
            if len(names) > 1:
                raise Refused(Fault.DATABASE_COMBINATION, f"{name} is searched alone")
            return own_search(session, request["query"])
    control = search_control.read(session, request)
    catalogue = session.site.catalogue(names, session.user, wide=control.wide)
    query, keys = _read_query(session, request["query"])
    session.stats.query = q.describe(query)
    budget = session.stats.budget.forwarded(_forwarding(request))
    return catalogue.search(q.all_of([query, control.narrowing]), budget, keys)


def _piggyback(session: Session, request: Value, result_set: AnyResultSet) -> Value:
    """Return the fields of a Search response that carry records.

    Z39.50 3.2.2.1.6: all of a small set, none of a large one, and the first few of any other.
    """
    if result_set.count <= request["smallSetUpperBound"]:
        count = result_set.count
        names = request.get("smallSetElementSetNames")
    elif result_set.count < request["largeSetLowerBound"]:
        count = min(request["mediumSetPresentNumber"], result_set.count)
        names = request.get("mediumSetElementSetNames")
    else:
        count = 0
    if count <= 0:
        return {
            "numberOfRecordsReturned": 0,
            "nextResultSetPosition": min(result_set.count, 1),
            "presentStatus": 0,
        }
    syntax = request.get("preferredRecordSyntax")
    composition = ("simple", names) if names else None
    try:
        return present.retrieve(session, result_set, 1, count, syntax, composition)
    except Error as error:  # The search stands, and its records can be asked for in another way.
        return present.refusal(session, request, error) | {"nextResultSetPosition": 1}


def _gateway_report(result_set: AnyResultSet) -> Value:
    """Return the fields of a Search response that tell of a gateway's nodes, if it has any.

    The search has succeeded even if a node has failed, because clients throw away the records of one that has not.
    Each node's hits or failure go where a client that cares can find them.
    """
    if not (nodes := getattr(result_set, "nodes", ())):
        return {}
    lines = [f"{node.name}: {node.failure or f'{node.hits} hits'}" for node in nodes]
    return {
        "resultSetStatus": _SUBSET if any(node.failure for node in nodes) else _ESTIMATE,
        "otherInfo": [{"information": ("characterInfo", line.encode())} for line in lines],
    }


def answer(session: Session, request: Value) -> Value:
    """Run a search, keep its result set, and return the count with any records that go with it."""
    name = session.decode(request["resultSetName"])
    if name in session.sets and not request["replaceIndicator"]:
        raise Bib1Diagnostic(Condition.RESULT_SET_EXISTS, name)
    try:
        wanted_facets = facets.wanted(request)
        with session.site.repository.at_one_moment():
            result_set = _run(session, request)
        counts = facets.counted(session, result_set, wanted_facets)
        session.sets[name] = result_set
    except Error:
        session.sets.discard(name)  # Or a Present would give the records of an earlier search.
        raise
    response = _piggyback(session, request, result_set)
    if counts:
        response["additionalSearchInfo"] = counts
    session.stats.hits = result_set.count
    return response | {"resultCount": result_set.count, "searchStatus": True} | _gateway_report(result_set)


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response to a Search that made no result set."""
    return {
        "resultCount": 0,
        "numberOfRecordsReturned": 0,
        "nextResultSetPosition": 0,
        "searchStatus": False,
        "resultSetStatus": _NO_RESULT_SET,
        "records": ("nonSurrogateDiagnostic", default_format(error)),
    }
