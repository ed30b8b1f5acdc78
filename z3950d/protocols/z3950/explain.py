"""The Explain database, generated from the tables that the services themselves use."""

from collections.abc import Callable, Iterator
from functools import partial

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
    "operators": [0, 1, 2, 3],
    "resultSetAsOperandSupported": True,
    "restrictionOperandSupported": False,
    "proximity": {"anySupport": True, "unitsSupported": [("known", 2)]},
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


def _human(session: Session, **texts: str) -> Value:
    return {name: [{"text": session.encode(text)}] for name, text in texts.items() if text}


def _category_list() -> Value:
    return {"categories": [{"category": name.encode()} for name in _CATEGORIES]}


def _target_info(session: Session) -> Value:
    settings = session.site.settings
    return {
        "name": session.encode(settings.title),
        "namedResultSets": True,
        "multipleDBsearch": True,
        "maxResultSets": settings.limits.result_sets,
        "maxTerms": limits.QUERY_TERMS,
        "timeoutInterval": {"value": round(settings.limits.idle_seconds), "unitUsed": _SECONDS},
        **({"contactInfo": {"name": session.encode(settings.contact)}} if settings.contact else {}),
        **_human(session, description=settings.description),
        "commonAccessInfo": _ACCESS,
    }


def _database_info(session: Session, info: DatabaseInfo) -> Value:
    description = session.site.settings.database(info.name).description
    return {
        "name": session.encode(info.name),
        "user-fee": False,
        "available": True,
        **_human(session, titleString=session.site.title(info.name), description=description),
        **({"recordCount": ("actualNumber", info.records)} if info.records is not None else {}),
        **({"lastUpdate": f"{info.changed:%Y%m%d%H%M%S}Z".encode()} if info.changed else {}),
        "accessInfo": _ACCESS,
    }


def _attribute_details(session: Session, database: str) -> Value:
    uses = [
        {"value": ("numeric", use), **_human(session, description=field.label)}
        for use, field in sorted(rpn.USES.items())
    ]
    by_type = [{"attributeType": rpn.USE, "attributeValues": uses}] + [
        {
            "attributeType": kind,
            "attributeValues": [{"value": ("numeric", value)} for value in sorted(values)],
        }
        for kind, values in rpn.SUPPORTED.items()
    ]
    by_set = [{"attributeSet": oid, "attributesByType": by_type} for oid in rpn.ATTRIBUTE_SETS]
    return {"databaseName": session.encode(database), "attributesBySet": by_set}


def _retrieval_details(session: Session, database: str, syntax: str) -> Value:
    names = [*ELEMENT_SETS, *(SCHEMAS if SYNTAXES[syntax].has_schemas else ())]
    elements = [
        {
            "name": name.encode(),
            "repeatable": name != "title",
            "required": name == "title",
            **_human(session, description=f"In element sets {sets}"),
        }
        for name, sets in summary_elements().items()
    ]
    return {
        "databaseName": session.encode(database),
        "schema": oids.GEO_SCHEMA,
        "recordSyntax": syntax,
        **_human(session, description=f"{SYNTAXES[syntax].name}, with the element sets {', '.join(names)}"),
        **({} if syntax == oids.USMARC else {"detailsPerElement": elements}),
    }


def _records(session: Session) -> Iterator[tuple[str, Keys, Callable[[], Value]]]:
    yield "CategoryList", {}, _category_list
    yield "TargetInfo", {"TargetName": [session.site.settings.title]}, partial(_target_info, session)
    for info in session.site.databases(session.user):
        keys = {"DatabaseName": [info.name]}
        yield "DatabaseInfo", keys, partial(_database_info, session, info)
        yield "AttributeDetails", keys, partial(_attribute_details, session, info.name)
        for syntax in SYNTAXES:
            own = {"RecordSyntaxOID": [syntax], "SchemaOID": [oids.GEO_SCHEMA]}
            yield (
                "RetrievalRecordDetails",
                keys | own,
                partial(_retrieval_details, session, info.name, syntax),
            )


def search(session: Session, query: Choice) -> GeneratedRecords:
    records = list(_records(session))
    keys = [
        {"ExplainCategory": [category], "HumanStringLanguage": ["eng"], **own} for category, own, _ in records
    ]
    found = [records[position] for position in matching(session, query, keys, oids.EXP_1, _USES)]
    externals = [
        codec.external(
            oids.EXPLAIN, "ExplainRecord", (category[0].lower() + category[1:], make()), codec.EXPLAIN
        )
        for category, _, make in found
    ]
    return GeneratedRecords(DATABASE, oids.EXPLAIN, externals)
