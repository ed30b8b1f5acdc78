"""The explain operation: a ZeeRex record, generated from the field and schema tables."""

from dataclasses import replace
from functools import cache
from urllib.parse import urlsplit

from z3950d.app import Site
from z3950d.catalogue.interface import Catalogue
from z3950d.catalogue.result_sets import LONGEST_LIFETIME
from z3950d.formats.schemas import SCHEMAS
from z3950d.languages.cql import CONTEXT_SETS, MODIFIERS, RELATIONS
from z3950d.markup.write import Content, Xml, optional, tag
from z3950d.model.fields import FIELDS, Field
from z3950d.protocols.sru.request import SruRequest
from z3950d.protocols.sru.search import DEFAULT_RECORDS, DEFAULT_SCHEMA, write_record

ZEEREX = "http://explain.z3950.org/dtd/2.0/"


def _typed(name: str, kind: str, *values: str | int) -> list[Xml]:
    """Write an element with this type attribute for each value."""
    return [tag(name, value, attrs={"type": kind}) for value in values]


def _map(index: str) -> Xml:
    """Write one of the CQL names of an index."""
    context, _, name = index.partition(".")
    return tag("map", tag("name", name, attrs={"set": context}))


def _index(field: Field) -> Xml:
    abilities = {"search": True, "scan": field.scannable, "sort": field.sortable}
    supported = (
        _typed("supports", "relation", *RELATIONS[field.kind]),
        _typed("supports", "relationModifier", *MODIFIERS[field.kind]),
    )
    return tag(
        "index",
        tag("title", field.label),
        map(_map, field.indexes),
        tag("configInfo", supported),
        attrs={name: str(able).lower() for name, able in abilities.items()},
    )


@cache
def _indexes_and_schemas() -> Xml:
    """Write indexInfo and schemaInfo, which are the same for every database."""
    sets = [tag("set", attrs={"name": name, "identifier": uris[0]}) for name, uris in CONTEXT_SETS.items()]
    special = {"cql.allRecords": "Every record", "cql.resultSetId": "An earlier result set"}
    indexes = [
        tag("index", tag("title", title), _map(index), attrs={"search": "true"})
        for index, title in special.items()
    ]
    schemas = [
        tag(
            "schema",
            tag("title", schema.label),
            attrs={"identifier": schema.uri, "name": schema.name, "retrieve": "true"},
        )
        for schema in SCHEMAS.values()
    ]
    return Xml(tag("indexInfo", sets, map(_index, FIELDS.values()), indexes) + tag("schemaInfo", schemas))


def _server_info(call: SruRequest, database: str) -> Xml:
    url = urlsplit(call.http.url(database))
    default_port = 443 if url.scheme == "https" else 80
    return tag(
        "serverInfo",
        tag("host", url.hostname),
        tag("port", url.port or default_port),
        tag("database", url.path.lstrip("/")),
        attrs={
            "protocol": "SRU",
            "version": call.version.number,
            "transport": url.scheme,
            "method": "GET POST SOAP",
            "wsdl": f"{url.geturl()}?wsdl",
        },
    )


def _zeerex_record(call: SruRequest, *content: Content) -> Xml:
    return write_record(call, ZEEREX, tag("explain", *content, attrs={"xmlns": ZEEREX}))


def answer(site: Site, catalogue: Catalogue, call: SruRequest) -> Xml:
    """Write the explain response for a database."""
    database = catalogue.databases[0]
    about = (
        tag("title", site.title(database)),
        optional("description", site.settings.database(database).description or site.settings.description),
        optional("contact", site.settings.contact),
    )
    configuration = (
        _typed("default", "numberOfRecords", DEFAULT_RECORDS),
        _typed("default", "retrieveSchema", DEFAULT_SCHEMA),
        _typed("default", "contextSet", "dc"),
        _typed("default", "index", "cql.serverChoice"),
        _typed("default", "relation", "="),
        _typed("setting", "maximumRecords", site.settings.limits.page_records),
        _typed("setting", "resultSetTTL", LONGEST_LIFETIME),
        _typed("supports", "maskingCharacter", "*", "?"),
        _typed("supports", "anchoring", "^"),
        _typed("supports", "booleanModifier", "distance", "unit", "ordered", "unordered"),
        [_typed("supports", feature, "true") for feature in ("proximity", "resultSets", "sort")],
    )
    explained = _zeerex_record(
        call,
        _server_info(call, database),
        tag("databaseInfo", about),
        _indexes_and_schemas(),
        tag("configInfo", configuration),
    )
    return call.version.element("explainResponse", explained)


def refusal(call: SruRequest) -> Xml:
    """Write an explain response with the call's diagnostics. The schemas insist on a record even here."""
    bare = replace(call, parameters={})
    return call.version.element(
        "explainResponse",
        _zeerex_record(bare, _server_info(call, call.http.path[0])),
        call.version.diagnostics(call.diagnostics),
    )
