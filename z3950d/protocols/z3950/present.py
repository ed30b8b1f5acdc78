"""The Present service, and the records that a Search response carries."""

from collections.abc import Iterator

from z3950d.catalogue.interface import Hits, MissingRecord, iter_hits, node_failures
from z3950d.model.errors import Error, Fault, Refused
from z3950d.protocols.common.paging import next_position
from z3950d.protocols.z3950 import facets, records
from z3950d.protocols.z3950.conditions import Condition
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, default_format, diag_rec
from z3950d.protocols.z3950.session import AnyResultSet, GeneratedRecords, Session
from z3950d.wire import oids
from z3950d.wire.codec import Choice, Value

# presentStatus
_SUCCESS, _MESSAGE_FULL, _OUT_OF_RESOURCES, _FAILURE = 0, 2, 4, 5
#: The room that a surrogate diagnostic is reckoned to take in a message.
_DIAGNOSTIC_BYTES = 100


def _for_database(session: Session, entries: list[Value], key: str, database: str) -> Value | None:
    """Return the first entry whose field `key` names the database."""
    for entry in entries:
        if session.decode(entry[key]).casefold() == database.casefold():
            return entry
    return None


def _asked_for(session: Session, composition: Choice | None, database: str) -> tuple[str | None, str | None]:
    """Return the element set name and the schema, from any of the forms in which they can come."""
    if not composition:
        return None, None
    form, value = composition
    if form == "simple":
        kind, names = value
        if kind == "genericElementSetName":
            return session.decode(names), None
        entry = _for_database(session, names, "dbName", database)
        name = session.decode(entry["esn"]) if entry else None
        return name, None
    entry = _for_database(session, value.get("dbSpecific", []), "db", database)
    specification = entry["spec"] if entry else value.get("generic", {})
    kind, element_set = specification.get("elementSpec", ("elementSetName", b""))
    if kind != "elementSetName":
        raise Bib1Diagnostic(Condition.COMP_SPEC, "an external element specification; name an element set")
    kind, schema = specification.get("schema", ("oid", None))
    if kind == "uri":
        schema = session.decode(schema)
    return session.decode(element_set), schema


def _syntax(preferred: str | None, composition: Choice | None) -> str:
    """Return the record syntax to use. A compSpec's own list outranks the preferred syntax."""
    form, comp_spec = composition or ("simple", {})
    if form != "complex" or not comp_spec.get("recordSyntax"):
        return preferred or oids.XML
    listed: list[str] = comp_spec["recordSyntax"]
    for syntax in listed:
        if syntax in records.SYNTAXES:
            return syntax
    # Unless the origin will take another syntax, its first choice goes on to be refused.
    return oids.XML if comp_spec["selectAlternativeSyntax"] else listed[0]


def _catalogue_records(
    session: Session, hits: Hits, start: int, stop: int, syntax: str, composition: Choice | None
) -> Iterator[tuple[str, Value | Error]]:
    """Yield each hit's database, with its record or the error that stands in for it."""
    forms = {
        database: records.choose_form(session, database, syntax, *_asked_for(session, composition, database))
        for database in hits.databases
    }
    for document in iter_hits(hits, start, stop):
        database = document.ref.database
        if isinstance(document, MissingRecord):
            yield database, document.cause or Bib1Diagnostic(Condition.RECORD_DELETED, document.ref.id)
        else:
            # A gateway's records bear their nodes' names, for which the origin can have asked nothing.
            form = forms.get(database) or forms[hits.databases[0]]
            yield database, records.external(session, document, form)


def _generated_records(
    session: Session,
    found: GeneratedRecords,
    start: int,
    stop: int,
    syntax: str | None,
    composition: Choice | None,
) -> Iterator[tuple[str, Value | Error]]:
    if syntax not in (None, found.syntax):
        raise Bib1Diagnostic(
            Condition.RECORD_SYNTAX, f"{syntax}; the records of {found.database} are in {found.syntax}"
        )
    name, _ = _asked_for(session, composition, found.database)
    if name and name.upper() not in ("B", "F"):
        raise Bib1Diagnostic(Condition.ELEMENT_SET_NAME, name)
    return ((found.database, record) for record in found.records[start:stop])


def _within_size(session: Session, record: Value | Error, alone: bool) -> Value | Error:
    """Return the record, or a surrogate diagnostic if it is too large to send."""
    if isinstance(record, Error):
        return record
    size = _size(record)
    if size > session.record_size:
        return Bib1Diagnostic(
            Condition.OVER_RECORD_SIZE,
            f"{size} bytes, over the exceptional record size of {session.record_size}",
        )
    if size > session.message_size and not alone:
        return Bib1Diagnostic(
            Condition.OVER_MESSAGE_SIZE,
            f"{size} bytes, over the preferred message size; ask for this record alone",
        )
    return record


def _size(record: Value | Error) -> int:
    if isinstance(record, Error):
        return _DIAGNOSTIC_BYTES
    _, data = record["encoding"]
    return len(data)


def _name_plus_record(session: Session, database: str, record: Value | Error) -> Value:
    name = session.encode(database)
    if isinstance(record, Error):
        return {"name": name, "record": ("surrogateDiagnostic", diag_rec(record))}
    return {"name": name, "record": ("retrievalRecord", record)}


def _failures(result_set: AnyResultSet) -> list[str]:
    return [] if isinstance(result_set, GeneratedRecords) else node_failures(result_set)


def _out_of_range(result_set: AnyResultSet, position: int = 1) -> Error:
    """Return the error for a position past the end. If a gateway's set has shrunk as a node failed, that is named."""
    size = f"the result set has {result_set.count} records"
    nodes = () if isinstance(result_set, GeneratedRecords) else result_set.nodes
    if any(node.failure and node.hits for node in nodes) and 0 < position <= sum(node.hits for node in nodes):
        return Refused(Fault.NODES_FAILED, f"{'; '.join(_failures(result_set))}; {size}")
    return Bib1Diagnostic(Condition.OUT_OF_RANGE, size)


def retrieve(
    session: Session,
    result_set: AnyResultSet,
    first: int,
    count: int,
    syntax: str | None,
    composition: Choice | None,
    *,
    alone: bool = False,
) -> Value:
    """Return the fields of a response that carry up to `count` records from position `first`.

    Z39.50 3.3.1: records are given up to the preferred message size. Only one that a Present asks for `alone` may
    be larger, up to the exceptional record size.
    """
    start, known_failures = first - 1, _failures(result_set)
    stop = min(start + count, result_set.count)
    if isinstance(result_set, GeneratedRecords):
        found = _generated_records(session, result_set, start, stop, syntax, composition)
    else:
        syntax = _syntax(syntax, composition)
        found = _catalogue_records(session, result_set, start, stop, syntax, composition)
    entries: list[Value] = []
    room = session.record_size if alone else session.message_size
    status = _SUCCESS
    for database, record in found:
        size = _size(record)
        if size > min(session.message_size, session.record_size):
            record = _within_size(session, record, alone)
            size = _size(record)
        room -= size
        if room < 0 and entries:
            status = _MESSAGE_FULL
            break
        entries.append(_name_plus_record(session, database, record))
        if session.stats.budget.pause_and_test():
            status = _SUCCESS if start + len(entries) == stop else _OUT_OF_RESOURCES
            break
    if (
        not entries and start < stop
    ):  # A gateway's count falls as duplicates come to light, and as nodes fail.
        raise _out_of_range(result_set)
    failures = _failures(result_set)
    if status == _SUCCESS and (lost := [each for each in failures if each not in known_failures]):
        status = _OUT_OF_RESOURCES
        if start + len(entries) < stop:
            entries.append(_name_plus_record(session, database, Refused(Fault.NODES_FAILED, "; ".join(lost))))
    session.stats.records = len(entries)
    response: Value = {
        "numberOfRecordsReturned": len(entries),
        "nextResultSetPosition": next_position(first, len(entries), result_set.count),
        "presentStatus": status,
    }
    if entries:
        response["records"] = "responseRecords", entries
    return response


def answer(session: Session, request: Value) -> Value:
    """Return a range of a result set's records.

    A range that starts within the set and runs past its end gives what there is.
    """
    result_set = session.result_set(session.decode(request["resultSetId"]))
    first, count = request["resultSetStartPoint"], request["numberOfRecordsRequested"]
    if request.get("additionalRanges"):
        raise Bib1Diagnostic(Condition.ADDITIONAL_RANGES, "ask for one range at a time")
    last_start = result_set.count
    if count == 0:  # Asking an empty set for no records is not an error.
        last_start = max(last_start, 1)
    if count < 0 or not 1 <= first <= last_start:
        raise _out_of_range(result_set, first if count >= 0 else 0)
    syntax, composition = request.get("preferredRecordSyntax"), request.get("recordComposition")
    counts = facets.counted(session, result_set, facets.wanted(request))
    response = retrieve(session, result_set, first, count, syntax, composition, alone=count == 1)
    other = [
        *(counts or ()),
        *({"information": ("characterInfo", each.encode())} for each in _failures(result_set)),
    ]
    return response | {"otherInfo": other} if other else response


def refusal(session: Session, request: Value, error: Error) -> Value:
    """Return the response to a Present that gives no records."""
    return {
        "numberOfRecordsReturned": 0,
        "nextResultSetPosition": 0,
        "presentStatus": _FAILURE,
        "records": ("nonSurrogateDiagnostic", default_format(error)),
    }
