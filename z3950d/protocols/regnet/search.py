"""Regnet's queries, doctypes and record identifiers in our terms."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from z3950d.app import Site
from z3950d.formats.registry import FORMATS
from z3950d.gateway.catalogue import plain_name
from z3950d.languages import terms
from z3950d.languages.cql import read_cql
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS
from z3950d.model.query import Search
from z3950d.model.record import Document
from z3950d.model.redaction import without_password
from z3950d.model.words import EDGE

QUERY_TYPES = ("KVP-V01", "CQL-V01")
#: A doctype may hold only capital letters.
DOCTYPES = {name: format.code for name, format in FORMATS.items()}
_TRUNCATIONS = {"none": ("", ""), "left": ("*", ""), "right": ("", "*"), "both": ("*", "*")}


class RecordLocation(NamedTuple):
    """Where the record that a Regnet identifier names is to be had."""

    #: The database or gateway to ask.
    database: str
    id: str
    #: Which of a gateway's targets has the record, or "".
    node: str


def _in_format(format: str) -> q.Query:
    return q.Phrase("doctype", (EDGE, format, EDGE))


def _key_value_query(term: Element) -> q.Query:
    """Read a query of key-value pairs.

    Every word of every STX must be there, each truncated as TRU says. A record may be of any DTY that is given.
    """
    given = defaultdict(list)
    for each in term:
        given[local_name(each)].append(text_of(each))
    if unknown := given.keys() - {"STX", "TRU", "DTY"}:
        raise Refused(Fault.INDEX, unknown.pop())
    truncations = {each.lower() or "none" for each in given["TRU"]} or {"none"}
    if len(truncations) > 1 or not truncations <= _TRUNCATIONS.keys():
        raise Refused(Fault.TRUNCATION, f"{', '.join(given['TRU'])}; TRU is one of {', '.join(_TRUNCATIONS)}")
    left, right = _TRUNCATIONS[truncations.pop()]
    text = " ".join(given["STX"])
    groups = terms.word_groups(text)
    tests = [terms.phrase(FIELDS["any"], terms.with_masks(group, left, right)) for group in groups]
    doctypes = {each.upper() for each in given["DTY"] if each}
    if doctypes and "*" not in doctypes:
        formats = [format for format, code in DOCTYPES.items() if doctypes & {code, format.upper()}]
        tests.append(q.any_of(map(_in_format, formats)))
    return terms.checked(terms.typed_as(q.all_of(tests), text))


def read_query(query: Element | None) -> Search:
    """Read a request's query element, of either type, as a query tree and sort keys."""
    term = None if query is None else query.find("{*}queryTerm")
    if query is None or term is None:
        raise Refused(Fault.QUERY_SYNTAX, "query needs queryTypeId and queryTerm")
    match text_of(query.find("{*}queryTypeId")).upper():
        case "KVP-V01" | "KVP01":
            return Search(_key_value_query(term))
        case "CQL-V01" | "CQL01" | "CQL":
            return read_cql(text_of(term))
        case other:
            raise Refused(
                Fault.QUERY_SYNTAX, f"the query types are {' and '.join(QUERY_TYPES)}, not {other!r}"
            )


def record_id(site: Site, searched: Sequence[str], document: Document) -> str:
    """Return a record's Regnet identifier, which is (system!node_)*repository!doctype__id.

    Through a gateway, the path goes on to the gateway and then ends in the node that had the record.
    """
    own, source = site.settings.node, document.ref.database
    path = f"{own.system}!{own.name}_"
    if source not in searched:
        path += f"{own.system}!{_gateway_to(site, searched, source)}_"
        source = plain_name(source)
    return f"{path}{source}!{DOCTYPES[document.format]}__{document.ref.id}"


def _gateway_to(site: Site, searched: Sequence[str], node: str) -> str:
    """Return the searched gateway that has this node as a target, or else the first gateway."""
    for name in searched:
        targets = site.settings.database(name).targets
        if any(without_password(target).casefold() == node.casefold() for target in targets):
            return name
    return next(filter(site.is_gateway, searched))


def locate(site: Site, record_id: str) -> RecordLocation | None:
    """Read a Regnet identifier, or return None if it names no database here.

    The path and the doctype may be left out.
    """
    own = site.settings.node
    rest = record_id.removeprefix(f"{own.system}!{own.name}_")
    # A name may hold underscores too, so the longest that fits is the one.
    for name in sorted((info.name for info in site.all_databases()), key=len, reverse=True):
        repository = re.escape(name)
        if site.is_gateway(name):
            repository = rf"{re.escape(own.system)}!{repository}_(?P<node>[0-9A-Za-z-]+)|{repository}"
        if match := re.fullmatch(rf"(?:{repository})(?:![A-Z]+)?__(?P<id>.+)", rest, re.IGNORECASE):
            return RecordLocation(name, match["id"], match.groupdict().get("node") or "")
    return None
