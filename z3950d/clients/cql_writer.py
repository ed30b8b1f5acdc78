"""A query tree and its sort keys as CQL."""

from collections.abc import Sequence
from functools import partial

from z3950d.clients.by_words import box_term, by_words, kind_of, period_term, unanchored, without_nots
from z3950d.clients.target import CannotAsk
from z3950d.languages import cql, terms
from z3950d.model import query as q
from z3950d.model.fields import FIELDS, Kind

#: CQL has no test for the presence of a value. This is a relation and a term that every value of a kind matches.
_ANY_VALUE = {
    Kind.TEXT: ("=", "*"),
    Kind.ID: ("=", "*"),
    Kind.BOX: ("=", "90 -180 -90 180"),
    Kind.DATE: ("<=", "9998"),
    Kind.NUMBER: (">", "-1e99"),
}


def _clause(field: str, relation: str, term: str) -> str:
    quoted = '"' + term.replace('"', '\\"') + '"'
    if (field, relation) == ("any", "="):
        return quoted  # A bare term, which every server takes.
    return f"{FIELDS[field].indexes[0]} {relation} {quoted}"


def _relation(kind: Kind, name: str) -> str:
    for symbol, meaning in cql.RELATIONS[kind].items():
        if meaning == name:
            written = "within/partial" if name == "overlaps" else symbol
            # YAZ takes a word for a relation only if it has a prefix. Otherwise it searches for the word.
            return f"cql.{written}" if written[0].isalpha() else written
    raise CannotAsk("SRU", f"the relation {name}")


def _phrase(phrase: q.Phrase, exact: str) -> str:
    words, at_start, at_end = unanchored(phrase)
    text = " ".join(words)
    if at_start and at_end and not text.startswith("*") and not text.endswith("*"):
        return _clause(phrase.field, exact, text)
    before = "^" if at_start else ""
    after = "^" if at_end else ""
    return _clause(phrase.field, "=", before + text + after)


def _written(query: q.Query, exact: str) -> str:
    write = partial(_written, exact=exact)
    match query:
        case q.And(parts):
            wanted, unwanted = without_nots(parts)
            kept = " and ".join(map(write, wanted)) or "cql.allRecords = 1"
            return "(" + " not ".join([kept, *map(write, unwanted)]) + ")"
        case q.Or(()):
            return write(q.Not(q.EVERYTHING))
        case q.Or(parts):
            return "(" + " or ".join(map(write, parts)) + ")"
        case q.Not():
            return write(q.And((query,)))
        case q.Phrase():
            return _phrase(query, exact)
        case q.Near(left, right, comparison, distance, ordered):
            operator = f"prox/unit=word/distance{comparison.value}{distance}"
            if ordered:
                operator += "/ordered"
            return f"({_phrase(left, exact)} {operator} {_phrase(right, exact)})"
        case q.HasId(id, masked, field):
            return _clause(field, "=", id if masked else terms.escaped(id))
        case q.HasValue(field):
            return _clause(field, *_ANY_VALUE[FIELDS[field].kind])
        case q.BoxTest(relation, box):
            return _clause("bounding", _relation(Kind.BOX, relation.value), box_term(box))
        case q.DateTest(field, relation, period):
            return _clause(field, _relation(Kind.DATE, relation.value), period_term(period))
        case q.NumberTest(field, comparison, value):
            return _clause(field, comparison.value, f"{value:.12g}")
    raise CannotAsk("SRU", kind_of(query))


def _sort_key(key: q.SortKey) -> str:
    written = FIELDS[key.field].indexes[0]
    if key.descending:
        written += "/sort.descending"
    if key.case_sensitive:
        written += "/sort.respectCase"
    return written


def write_cql(query: q.Query, keys: Sequence[q.SortKey] = (), exact: str = "==") -> str:
    """Write a query as CQL, with a sortBy clause if there are keys. Raises CannotAsk.

    `exact` is the relation for a whole value, which has another name in CQL 1.1.
    """
    written = _written(by_words(query), exact)
    if keys:
        written += " sortBy " + " ".join(map(_sort_key, keys))
    return written


def write_sort_keys(keys: Sequence[q.SortKey]) -> str:
    """Write sort keys as the sortKeys parameter of SRU 1.1."""
    return " ".join(
        f"{FIELDS[key.field].indexes[0]},,{int(not key.descending)},{int(key.case_sensitive)}" for key in keys
    )
