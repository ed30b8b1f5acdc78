"""The Present service, and the records that a Search response carries."""

from collections.abc import Iterator

from z3950d.catalogue.interface import Hits, MissingRecord, iter_hits
from z3950d.model.errors import Error
from z3950d.protocols.common.paging import next_position
from z3950d.protocols.z3950 import records
from z3950d.protocols.z3950.diagnostics import Bib1Diagnostic, default_format, diag_rec
from z3950d.protocols.z3950.session import AnyResultSet, GeneratedRecords, Session
from z3950d.wire import oids
from z3950d.wire.codec import Choice, Value

_SUCCESS, _MESSAGE_FULL, _OUT_OF_RESOURCES, _FAILURE = 0, 2, 4, 5


def _for_database(session: Session, entries: list[Value], key: str, database: str) -> Value | None:
    return next(
        (entry for entry in entries if session.decode(entry[key]).casefold() == database.casefold()), None
    )


def _asked_for(session: Session, composition: Choice | None, database: str) -> tuple[str | None, str | None]:
    """The element set name and the schema, from any of the forms in which they can come."""
    if not composition:
        return None, None
    form, value = composition
    if form == "simple":
        if value[0] == "genericElementSetName":
            return session.decode(value[1]), None
        entry = _for_database(session, value[1], "dbName", database)
        return session.decode(entry["esn"]) if entry else None, None
    entry = _for_database(session, value.get("dbSpecific", []), "db", database)
    specification = entry["spec"] if entry else value.get("generic", {})
    kind, name = specification.get("elementSpec", ("elementSetName", b""))
    if kind != "elementSetName":
        raise Bib1Diagnostic(244, "an external element specification; name an element set")
    kind, schema = specification.get("schema", ("oid", None))
    return session.decode(name), schema if kind == "oid" else session.decode(schema)


def _syntax(preferred: str | None, composition: Choice | None) -> str:
    """A compSpec's own list outranks the preferred syntax."""
    if composition and composition[0] == "complex" and (listed := composition[1].get("recordSyntax")):
        otherwise = oids.XML if composition[1]["selectAlternativeSyntax"] else listed[0]
        return str(next((syntax for syntax in listed if syntax in records.SYNTAXES), otherwise))
    return preferred or oids.XML


def _catalogue_records(
    session: Session, hits: Hits, start: int, stop: int, syntax: str, composition: Choice | None
) -> Iterator[tuple[str, Value | Error]]:
    forms = {
        database: records.choose_form(session, database, syntax, *_asked_for(session, composition, database))
        for database in hits.databases
    }
    for document in iter_hits(hits, start, stop):
        database = document.ref.database
        if isinstance(document, MissingRecord):
            yield database, document.cause or Bib1Diagnostic(1028, document.ref.id)
        else:
            yield (
                database,
                records.external(session, document, forms.get(database) or forms[hits.databases[0]]),
            )


def _own_records(
    session: Session,
    found: GeneratedRecords,
    start: int,
    stop: int,
    syntax: str | None,
    composition: Choice | None,
) -> Iterator[tuple[str, Value | Error]]:
    if syntax not in (None, found.syntax):
        raise Bib1Diagnostic(239, f"{syntax}; the records of {found.database} are in {found.syntax}")
    name, _ = _asked_for(session, composition, found.database)
    if name and name.upper() not in ("B", "F"):
        raise Bib1Diagnostic(25, name)
    return ((found.database, record) for record in found.records[start:stop])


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
    """Z39.50 3.3.1: records up to the preferred message size. Only one that a Present asks for `alone` may be
    larger, up to the exceptional record size."""
    start, stop = first - 1, min(first - 1 + count, result_set.count)
    if isinstance(result_set, GeneratedRecords):
        found = _own_records(session, result_set, start, stop, syntax, composition)
    else:
        found = _catalogue_records(
            session, result_set, start, stop, _syntax(syntax, composition), composition
        )
    entries: list[Value] = []
    room, status = session.record_size if alone else session.message_size, _SUCCESS
    for database, record in found:
        size = 0 if isinstance(record, Error) else len(record["encoding"][1])
        if size > session.record_size:
            record = Bib1Diagnostic(
                17, f"{size} bytes, over the exceptional record size of {session.record_size}"
            )
        elif size > session.message_size and not alone:
            record = Bib1Diagnostic(
                16, f"{size} bytes, over the preferred message size; ask for this record alone"
            )
        room -= 100 if isinstance(record, Error) else size
        if room < 0 and entries:
            status = _MESSAGE_FULL
            break
        choice = (
            ("surrogateDiagnostic", diag_rec(record))
            if isinstance(record, Error)
            else ("retrievalRecord", record)
        )
        entries.append({"name": session.encode(database), "record": choice})
        if session.usage.budget.pause_and_test():
            status = _SUCCESS if start + len(entries) == stop else _OUT_OF_RESOURCES
            break
    if not entries and start < stop:  # A gateway's count falls as duplicates come to light.
        raise Bib1Diagnostic(13, f"the result set has {result_set.count} records")
    session.usage.records = len(entries)
    response = {
        "numberOfRecordsReturned": len(entries),
        "nextResultSetPosition": next_position(first, len(entries), result_set.count),
        "presentStatus": status,
    }
    return response | {"records": ("responseRecords", entries)} if entries else response


def answer(session: Session, request: Value) -> Value:
    """A range that starts within the set and runs past its end gives what there is."""
    result_set = session.result_set(session.decode(request["resultSetId"]))
    first, count = request["resultSetStartPoint"], request["numberOfRecordsRequested"]
    if request.get("additionalRanges"):
        raise Bib1Diagnostic(243, "ask for one range at a time")
    if count < 0 or not 1 <= first <= max(result_set.count, count == 0):
        raise Bib1Diagnostic(13, f"the result set has {result_set.count} records")
    syntax, composition = request.get("preferredRecordSyntax"), request.get("recordComposition")
    return retrieve(session, result_set, first, count, syntax, composition, alone=count == 1)


def refusal(session: Session, request: Value, error: Error) -> Value:
    return {
        "numberOfRecordsReturned": 0,
        "nextResultSetPosition": 0,
        "presentStatus": _FAILURE,
        "records": ("nonSurrogateDiagnostic", default_format(error)),
    }
