"""An SRU target, and a query tree as CQL."""

import re
from collections.abc import Sequence
from urllib.parse import urlencode

from z3950d.clients import http
from z3950d.clients.by_words import box_term, by_words, kind_of, period_term, unanchored, without_nots
from z3950d.clients.target import (
    CannotAsk,
    CannotSort,
    FetchedRecord,
    RemotePage,
    RemoteSearch,
    count_in,
    detached,
    none_usable,
    root_of,
    without_password,
)
from z3950d.languages import cql, terms
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model import query as q
from z3950d.model.fields import FIELDS, Kind
from z3950d.wire.origin import TargetDiagnostic, TargetError

_UNKNOWN_SCHEMA = {66, 67}
_OUT_OF_RANGE, _PARTIAL = 61, 59
_SORTING = range(80, 97)


def _clause(field: str, relation: str, term: str) -> str:
    quoted = '"' + term.replace('"', '\\"') + '"'
    return quoted if (field, relation) == ("any", "=") else f"{FIELDS[field].indexes[0]} {relation} {quoted}"


def _relation(kind: Kind, name: str) -> str:
    for symbol, meaning in cql.RELATIONS[kind].items():
        if meaning == name:
            return "within/partial" if name == "overlaps" else symbol
    raise CannotAsk("SRU", f"the relation {name}")


def _phrase(phrase: q.Phrase) -> str:
    words, first, last = unanchored(phrase)
    if first and last and "*" not in (words[0][0], words[-1][-1]):
        return _clause(phrase.field, "==", " ".join(words))
    return _clause(phrase.field, "=", "^" * first + " ".join(words) + "^" * last)


def _written(query: q.Query) -> str:
    match query:
        case q.And(parts):
            wanted, unwanted = without_nots(parts)
            kept = " and ".join(map(_written, wanted)) or "cql.allRecords = 1"
            return "(" + " not ".join([kept, *map(_written, unwanted)]) + ")"
        case q.Or(parts):
            return f"({' or '.join(map(_written, parts))})" if parts else _written(q.Not(q.EVERYTHING))
        case q.Not():
            return _written(q.And((query,)))
        case q.Phrase():
            return _phrase(query)
        case q.Near(left, right, comparison, distance, ordered):
            operator = f"prox/unit=word/distance{comparison.value}{distance}{'/ordered' * ordered}"
            return f"({_phrase(left)} {operator} {_phrase(right)})"
        case q.HasId(id, masked):
            return _clause("catid", "=", id if masked else terms.escaped(id))
        case q.HasValue(field):
            anything = {
                Kind.BOX: ("=", "90 -180 -90 180"),
                Kind.DATE: ("<=", "9998"),
                Kind.NUMBER: (">", "-1e99"),
            }
            return _clause(field, *anything.get(FIELDS[field].kind, ("=", "*")))
        case q.BoxTest(relation, box):
            return _clause("bounding", _relation(Kind.BOX, relation.value), box_term(box))
        case q.DateTest(field, relation, period):
            return _clause(field, _relation(Kind.DATE, relation.value), period_term(period))
        case q.NumberTest(field, comparison, value):
            return _clause(field, comparison.value, f"{value:.12g}")
    raise CannotAsk("SRU", kind_of(query))


def write_cql(query: q.Query, keys: Sequence[q.SortKey] = ()) -> str:
    order = [
        FIELDS[key.field].indexes[0]
        + "/sort.descending" * key.descending
        + "/sort.respectCase" * key.case_sensitive
        for key in keys
    ]
    return " ".join([_written(by_words(query)), *["sortBy"] * bool(order), *order])


def _diagnostic(element: Element) -> TargetDiagnostic:
    number = re.search(r"([0-9]{1,6})$", text_of(element.find("{*}uri")))
    said = text_of(element.find("{*}message")), text_of(element.find("{*}details"))
    return TargetDiagnostic(int(number[1]) if number else 1, ": ".join(filter(None, said))[:300])


def _found(record: Element) -> FetchedRecord:
    data, id = record.find("{*}recordData"), text_of(record.find("{*}recordIdentifier"))
    if data is None or not len(data):
        return FetchedRecord(text_of(data).encode(), id)
    if local_name(data[0]) == "diagnostic":
        surrogate = _diagnostic(data[0])
        return FetchedRecord(b"", id, str(surrogate), surrogate.condition)
    return FetchedRecord(detached(data[0]), id)


class SruTarget:
    def __init__(self, url: str, allowed: http.HostFilter | None = None) -> None:
        self.name, self._url = without_password(url), url.removeprefix("sru+")
        self._allowed = allowed or http.only(self._url)
        #: Another z3950d gives records as they were loaded. Any other server is left to its default.
        self._schema = {"recordSchema": "original"}

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        return self._ask(remote_search, start, count, deadline, self._schema)

    def _ask(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float, schema: dict[str, str]
    ) -> RemotePage:
        parameters = {
            "version": "1.2",
            "operation": "searchRetrieve",
            "query": write_cql(remote_search.query, remote_search.keys),
            "startRecord": start + 1,
            "maximumRecords": count,
            "recordPacking": "xml",
        }
        url = self._url + "?&"["?" in self._url] + urlencode(parameters | schema)
        reply = http.fetch(url, deadline, self._allowed, headers=remote_search.headers)
        if local_name(root := root_of(reply)) != "searchRetrieveResponse":
            raise TargetError(
                f"HTTP status {reply.status}" if reply.status >= 300 else "the reply is not SRU"
            )
        problems = [_diagnostic(each) for each in root.iterfind("{*}diagnostics/*")]
        records = [_found(each) for each in root.iterfind("{*}records/{*}record")]
        conditions = {each.condition for each in problems} | {each.condition for each in records}
        if schema and conditions & _UNKNOWN_SCHEMA:
            self._schema = {}
        if schema and (not self._schema or none_usable(records)):
            return self._ask(remote_search, start, count, deadline, {})
        for problem in problems:
            if problem.condition in _SORTING:
                raise CannotSort(str(problem))
            if not records and problem.condition not in (_OUT_OF_RANGE, _PARTIAL):
                raise problem
        warning = "; ".join(each.addinfo for each in problems if each.condition == _PARTIAL)
        return RemotePage(count_in(root.findtext("{*}numberOfRecords")), records, warning[:300])
