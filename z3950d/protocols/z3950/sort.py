"""The Sort service."""

from dataclasses import replace

from z3950d.languages import rpn
from z3950d.model import query as q
from z3950d.model.errors import Error, Fault, Refused
from z3950d.model.fields import field_named
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, diag_rec
from z3950d.protocols.z3950.init import Option
from z3950d.protocols.z3950.session import Session
from z3950d.wire.codec import Choice, Value

# sortRelation
_ASCENDING, _DESCENDING = 0, 1
# caseSensitivity
_CASE_SENSITIVE, _CASE_INSENSITIVE = 0, 1
# sortStatus
_SUCCESS, _FAILURE = 0, 2
# resultSetStatus
_UNCHANGED, _NO_RESULT_SET = 3, 4


def _field(session: Session, element: Choice) -> str:
    """Return the name of the field that a sort element means."""
    scope, key = element
    if scope != "generic":
        raise Bib1Diagnostic(Condition.DATABASE_SPECIFIC_SORT, "use a generic sort element")
    form, value = key
    if form == "sortAttributes":
        return rpn.sort_field(value["list"], value["id"])
    if form != "sortfield":
        raise Refused(Fault.SORT_KEY, "an element specification; give attributes or a field name")
    name = session.decode(value)
    if name.lower() in (q.RELEVANCE, "score", "rank"):
        return q.RELEVANCE
    if field := field_named(name):
        return field.name
    raise Refused(Fault.SORT_KEY, name)


def _key(session: Session, spec: Value) -> q.SortKey:
    if spec["sortRelation"] not in (_ASCENDING, _DESCENDING):
        raise Bib1Diagnostic(Condition.SORT_RELATION, spec["sortRelation"])
    if spec["caseSensitivity"] not in (_CASE_SENSITIVE, _CASE_INSENSITIVE):
        raise Bib1Diagnostic(Condition.SORT_CASE, spec["caseSensitivity"])
    key = q.SortKey(
        _field(session, spec["sortElement"]),
        descending=spec["sortRelation"] == _DESCENDING,
        case_sensitive=spec["caseSensitivity"] == _CASE_SENSITIVE,
    )
    action, data = spec.get("missingValueAction", ("null", None))
    if action == "missingValueData":
        return replace(key, missing="value", stand_in=session.decode(data))
    return replace(key, missing="abort") if action == "abort" else key


def answer(session: Session, request: Value) -> Value:
    """Sort a result set, or the union of several, and keep the outcome under the name that is given."""
    names = list(dict.fromkeys(map(session.decode, request["inputResultSetNames"])))
    if not names or not request["sortedResultSetName"]:
        raise Bib1Diagnostic(Condition.SORT_SET_NAME_NEEDED, "name the input and the sorted result set")
    keys = [_key(session, spec) for spec in request["sortSequence"]]
    if not keys:
        raise Refused(Fault.SORT_KEY, "no key is given")
    inputs = [session.hits(name, otherwise=Condition.ILLEGAL_SORT) for name in names]
    hits = inputs[0]
    if len(inputs) > 1:
        databases = [database for each in inputs for database in each.databases]
        catalogue = session.site.catalogue(databases, session.user)
        hits = catalogue.search(q.any_of(map(q.InSet, inputs)), session.stats.budget)
    hits = hits.sorted(keys, session.stats.budget)
    session.sets[session.decode(request["sortedResultSetName"])] = hits
    session.stats.hits = hits.count
    response = {"sortStatus": _SUCCESS}
    if Option.RESULT_COUNT in session.options:
        response["resultCount"] = hits.count
    return response


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response to a Sort that failed, which leaves every result set as it was."""
    exists = session.decode(request["sortedResultSetName"]) in session.sets
    return {
        "sortStatus": _FAILURE,
        "resultSetStatus": _UNCHANGED if exists else _NO_RESULT_SET,
        "diagnostics": [diag_rec(error)],
    }
