"""The Explain database, generated from the tables that the services themselves use."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from z3950d.catalogue.interface import DatabaseInfo
from z3950d.formats.outline import ELEMENT_SETS, summary_elements
from z3950d.formats.schemas import SCHEMAS
from z3950d.languages import rpn
from z3950d.model import limits
from z3950d.protocols.z3950.generated_search import Keys, matching
from z3950d.protocols.z3950.records import SYNTAXES
from z3950d.protocols.z3950.session import GeneratedRecords, Session
from z3950d.wire import codec, oids
from z3950d.wire.codec import Choice, Value

DATABASE = "IR-Explain-1"

_CATEGORIES = ("CategoryList", "TargetInfo", "DatabaseInfo", "AttributeDetails", "RetrievalRecordDetails")
#: The use attributes of exp-1 that tell these records apart.
_USES = {
    1: "ExplainCategory",
    2: "HumanStringLanguage",
    3: "DatabaseName",
    4: "TargetName",
    6: "RecordSyntaxOID",
    16: "SchemaOID",
}
_SECONDS = {"unitSystem": b"SI", "unitType": ("string", b"time"), "unit": ("string", b"second")}
_RPN = {
    "operators": [0, 1, 2, 3],  # and, or, and-not, prox
    "resultSetAsOperandSupported": True,
    "restrictionOperandSupported": False,
    "proximity": {"anySupport": True, "unitsSupported": [rpn.WORD_UNIT]},
}
_ACCESS = {
    "queryTypesSupported": [("rpn", _RPN), ("erpn", _RPN)],
    "diagnosticsSets": [oids.BIB_1_DIAGNOSTICS],
    "attributeSetIds": list(rpn.ATTRIBUTE_SETS),
    "schemas": [oids.GEO_SCHEMA],
    "recordSyntaxes": list(SYNTAXES),
    "elementSetNames": [name.encode() for name in (*ELEMENT_SETS, *SCHEMAS)],
    "unitSystems": [b"SI"],
}


def _human_strings(session: Session, **texts: str) -> Value:
    """Return each text as a HumanString, by its field's name. Empty texts are left out."""
    return {name: [{"text": session.encode(text)}] for name, text in texts.items() if text}


def _category_list() -> Value:
    return {"categories": [{"category": name.encode()} for name in _CATEGORIES]}


def _target_info(session: Session) -> Value:
    settings = session.site.settings
    record = {
        "name": session.encode(settings.title),
        "namedResultSets": True,
        "multipleDBsearch": True,
        "maxResultSets": settings.limits.result_sets,
        "maxTerms": limits.QUERY_TERMS,
        "timeoutInterval": {"value": round(settings.limits.idle_seconds), "unitUsed": _SECONDS},
        **_human_strings(session, description=settings.description),
        "commonAccessInfo": _ACCESS,
    }
    if settings.contact:
        record["contactInfo"] = {"name": session.encode(settings.contact)}
    return record


def _database_info(session: Session, info: DatabaseInfo) -> Value:
    description = session.site.settings.database(info.name).description
    record = {
        "name": session.encode(info.name),
        "user-fee": False,
        "available": True,
        **_human_strings(session, titleString=session.site.title(info.name), description=description),
        "accessInfo": _ACCESS,
    }
    if info.records is not None:
        record["recordCount"] = "actualNumber", info.records
    if info.changed:
        record["lastUpdate"] = f"{info.changed:%Y%m%d%H%M%S}Z".encode()
    return record


def _attribute_details(session: Session, database: str) -> Value:
    uses = [
        {"value": ("numeric", use), **_human_strings(session, description=field.label)}
        for use, field in sorted(rpn.USES.items())
    ]
    by_type = [{"attributeType": rpn.USE, "attributeValues": uses}]
    for kind, numbers in rpn.SUPPORTED.items():
        values = [{"value": ("numeric", number)} for number in sorted(numbers)]
        by_type.append({"attributeType": kind, "attributeValues": values})
    by_set = [{"attributeSet": oid, "attributesByType": by_type} for oid in rpn.ATTRIBUTE_SETS]
    return {"databaseName": session.encode(database), "attributesBySet": by_set}


def _retrieval_details(session: Session, database: str, syntax: str) -> Value:
    names = list(ELEMENT_SETS)
    if SYNTAXES[syntax].has_schemas:
        names += SCHEMAS
    description = f"{SYNTAXES[syntax].name}, with the element sets {', '.join(names)}"
    elements = [
        {
            "name": name.encode(),
            "repeatable": name != "title",
            "required": name == "title",
            **_human_strings(session, description=f"In element sets {sets}"),
        }
        for name, sets in summary_elements().items()
    ]
    record: Value = {
        "databaseName": session.encode(database),
        "schema": oids.GEO_SCHEMA,
        "recordSyntax": syntax,
        **_human_strings(session, description=description),
    }
    if syntax != oids.USMARC:  # MARC has fields of its own.
        record["detailsPerElement"] = elements
    return record


class _ExplainEntry(NamedTuple):
    """One record of the Explain database. It is made only if a search finds it."""

    category: str
    keys: Keys
    make: Callable[[], Value]

    def external(self) -> Value:
        # ExplainRecord's choices are the categories' names, with a small initial.
        choice = self.category[0].lower() + self.category[1:]
        return codec.external(oids.EXPLAIN, "ExplainRecord", (choice, self.make()), codec.EXPLAIN)


def _entries(session: Session) -> Iterator[_ExplainEntry]:
    """Yield the records about the target, and about each database that the user may read."""
    yield _ExplainEntry("CategoryList", {}, _category_list)
    yield _ExplainEntry(
        "TargetInfo", {"TargetName": [session.site.settings.title]}, partial(_target_info, session)
    )
    for info in session.site.databases(session.user):
        keys = {"DatabaseName": [info.name]}
        yield _ExplainEntry("DatabaseInfo", keys, partial(_database_info, session, info))
        yield _ExplainEntry("AttributeDetails", keys, partial(_attribute_details, session, info.name))
        for syntax in SYNTAXES:
            syntax_keys = keys | {"RecordSyntaxOID": [syntax], "SchemaOID": [oids.GEO_SCHEMA]}
            make = partial(_retrieval_details, session, info.name, syntax)
            yield _ExplainEntry("RetrievalRecordDetails", syntax_keys, make)


def search(session: Session, query: Choice) -> GeneratedRecords:
    """Return the Explain records that match a query."""
    entries = list(_entries(session))
    keys = [
        {"ExplainCategory": [entry.category], "HumanStringLanguage": ["eng"], **entry.keys}
        for entry in entries
    ]
    positions = matching(session, query, keys, oids.EXP_1, _USES)
    records = [entries[position].external() for position in positions]
    described = [info.name for info in session.site.databases(session.user)]
    return GeneratedRecords(
        DATABASE, oids.EXPLAIN, records, partial(session.site.check_access, described, session.user)
    )
