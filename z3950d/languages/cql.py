"""What a CQL query means: context sets, indexes, relations and modifiers."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from z3950d.languages import terms
from z3950d.languages.cql_syntax import Clause, Modifier, SortSpec, Statement, Triple, parse_cql
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, STANDARD_NUMBERS, Field, Kind, field_named
from z3950d.model.query import Search

#: Each context set's identifiers, the one that we publish first.
CONTEXT_SETS = {
    "cql": (
        "info:srw/cql-context-set/1/cql-v1.2",
        "info:srw/cql-context-set/1/cql-v1.1",
        "info:srw/cql-context-set/1/cql-v2.0",
        "http://www.loc.gov/zing/cql/srw-indexes/v1.0/",
    ),
    "dc": (
        "info:srw/cql-context-set/1/dc-v1.1",
        "http://www.loc.gov/zing/cql/dc-indexes/v1.0/",
        "http://purl.org/dc/elements/1.1/",
    ),
    "bath": (
        "http://zing.z3950.org/cql/bath/2.0/",
        "http://zing.z3950.org/cql/bath/2.0",
        "http://www.loc.gov/zing/cql/bath-indexes/v1.0/",
    ),
    "rec": ("info:srw/cql-context-set/2/rec-1.1", "info:srw/cql-context-set/2/rec-1.0"),
    "gils": ("info:srw/cql-context-set/14/gils-v1.0", "http://www.gils.net/context-set.html"),
    "geo": ("http://www.blueangeltech.com/Standards/GeoProfile/",),
    "sort": ("info:srw/cql-context-set/1/sort-v1.0",),
}
_BY_URI = {uri: name for name, uris in CONTEXT_SETS.items() for uri in uris}
#: What each prefix stands for before a query assigns any. A set that we lack stands as its URI.
_PREFIXES = {name: name for name in CONTEXT_SETS} | {"srw": "cql"}

_COMPARISONS = {symbol.value: symbol.value for symbol in q.Comparison} | {"==": "="}
#: For each kind of field: CQL's relations, and what each is in the query tree.
RELATIONS: dict[Kind, dict[str, str]] = {
    Kind.TEXT: {name: name for name in ("=", "==", "<>", "adj", "any", "all")},
    Kind.ID: {name: name for name in ("=", "==", "<>", "adj", "any", "all")},
    Kind.NUMBER: _COMPARISONS | {"within": "within"},
    Kind.BOX: {
        "=": "overlaps",
        "==": "equals",
        "within": "within",
        "encloses": "encloses",
        "overlaps": "overlaps",
        "partial": "overlaps",
        "notwithin": "outside",
    },
    Kind.DATE: {
        "<": "before",
        "<=": "before or during",
        "=": "during",
        "==": "during",
        ">=": "during or after",
        ">": "after",
        "<>": "outside",
        "within": "within",
        "encloses": "encloses",
        "overlaps": "during",
    },
}
#: The names that CQL 1.1 has for two relations.
_OLD_RELATIONS = {"scr": "=", "exact": "=="}
_TEXT_MODIFIERS = ("relevant", "ignorecase", "ignoreaccents", "masked", "unmasked", "word", "string")
#: The relation modifiers that each kind of field takes.
MODIFIERS: dict[Kind, tuple[str, ...]] = {
    Kind.TEXT: (*_TEXT_MODIFIERS, "stem", "fuzzy"),
    Kind.ID: ("relevant", "respectcase", "masked", "unmasked", "word", "string"),
    Kind.NUMBER: ("relevant", "number"),
    Kind.BOX: ("relevant", "partial", "nwse"),
    Kind.DATE: ("relevant", "partial", "isodate"),
}
#: What each sort modifier changes in a SortKey.
_SORT_MODIFIERS: dict[str, dict[str, Any]] = {
    "ascending": {"descending": False},
    "descending": {"descending": True},
    "ignorecase": {"case_sensitive": False},
    "respectcase": {"case_sensitive": True},
    "ignoreaccents": {},
    "missinglow": {"missing": "low"},
    "missinghigh": {"missing": "high"},
    "missingomit": {"missing": "omit"},
    "missingfail": {"missing": "abort"},
    "missingvalue": {"missing": "value"},
}

#: What the names of each family of sort modifiers have in common.
_SORT_MODIFIER_STEMS = {
    "scending": Fault.SORT_DIRECTION,
    "case": Fault.SORT_CASE,
    "missing": Fault.SORT_MISSING_ACTION,
}

Prefixes = Mapping[str, str]
FindSet = Callable[[str], q.ResultSet]


def _no_sets(name: str) -> q.ResultSet:
    raise Refused(Fault.UNKNOWN_RESULT_SET, name)


def _assigned(outer: Prefixes, node: Clause | Triple) -> Prefixes:
    """Return the prefixes in force inside a node: its own assignments, over the outer ones."""
    if not node.prefixes:
        return outer
    return {**outer, **{name.lower(): _BY_URI.get(uri, uri) for name, uri in node.prefixes}}


def _qualified(name: str, prefixes: Prefixes) -> str:
    """Return a name in lower case, with our own prefix for its context set if it has one."""
    prefix, base = "", name.lower()
    if "." in base:
        prefix, _, base = base.partition(".")
    if not prefix and prefix not in prefixes:  # The query has named no default context set.
        return base
    context = prefixes.get(prefix)
    if context not in CONTEXT_SETS:
        raise Refused(Fault.ATTRIBUTE_SET, context or prefix)
    return f"{context}.{base}"


def _bare(name: str, prefixes: Prefixes) -> str:
    """Return a relation or modifier in lower case, without its prefix."""
    return _qualified(name, prefixes).partition(".")[2] if "." in name else name.lower()


def _relation(clause: Clause, prefixes: Prefixes) -> str:
    """Return a clause's relation by its current name, without a prefix."""
    relation = _bare(clause.relation, prefixes)
    return _OLD_RELATIONS.get(relation, relation)


def index_field(index: str, prefixes: Prefixes = _PREFIXES) -> Field:
    """Return the field that an index name stands for, or refuse the name."""
    if field := field_named(_qualified(index, prefixes)):
        return field
    raise Refused(Fault.INDEX, index)


def _anchored(field: Field, pattern: str, *, whole: bool = False) -> q.Query:
    """Return the test for a phrase that ^ may anchor. A `whole` value is anchored at each end that has no *."""
    pattern = pattern.strip()
    first = pattern.startswith("^")
    last = bool(re.search(r"(?<!\\)(\\\\)*+\^$", pattern[1:]))  # A final ^ that is not escaped.
    if first:
        pattern = pattern[1:]
    if last:
        pattern = pattern[:-1]
    if "^" in re.sub(r"\\.", "", pattern):
        raise Refused(Fault.POSITION, "^ anchors only the start or end of a term")
    words = terms.masked_words(pattern)
    if whole:
        first = first or not words[0].startswith("*")
        last = last or not words[-1].endswith("*")
    return terms.phrase(field, words, first=first, last=last)


def _text_test(field: Field, relation: str, modifiers: set[str], pattern: str) -> q.Query:
    """Return the test for a clause on a text field or on the identifier."""
    if "unmasked" in modifiers:
        pattern = terms.escaped(terms.literal(pattern))
    if relation in ("any", "all"):
        if field.kind is Kind.ID:
            tests = [terms.identifier(part, field.name) for part in pattern.split() or [""]]
        elif "^" in pattern or field.name in STANDARD_NUMBERS:
            tests = [_anchored(field, part) for part in pattern.split()]
        else:
            tests = [terms.phrase(field, group) for group in terms.word_groups(pattern)]
        return q.any_of(tests) if relation == "any" else q.all_of(tests)
    whole = relation == "==" or "string" in modifiers
    test = (
        terms.identifier(pattern, field.name)
        if field.kind is Kind.ID
        else _anchored(field, pattern, whole=whole)
    )
    return terms.unlike(field, test) if relation == "<>" else test


def _meaning(clause: Clause, field: Field, relation: str) -> str:
    """Return what a relation is in the query tree, or refuse it as unknown or as unsuited to the field."""
    supported = RELATIONS[field.kind]
    if relation in supported:
        return supported[relation]
    if any(relation in relations for relations in RELATIONS.values()):
        raise Refused(Fault.COMBINATION, f"{clause.index} takes {' '.join(supported)}, not {relation}")
    raise Refused(Fault.RELATION, clause.relation)


def _relation_modifiers(clause: Clause, field: Field, relation: str, prefixes: Prefixes) -> set[str]:
    """Return the names of a clause's modifiers, having checked that each suits the field and the relation."""
    names = [_bare(modifier.name, prefixes) for modifier in clause.modifiers]
    for name, modifier in zip(names, clause.modifiers, strict=True):
        misplaced = name == "partial" and relation != "within"
        if name not in MODIFIERS[field.kind] or modifier.value or misplaced:
            raise Refused(Fault.RELATION_MODIFIER, modifier.name)
    return set(names)


def _clause(clause: Clause, prefixes: Prefixes, result_set: FindSet) -> q.Query:
    special = _qualified(clause.index, prefixes).removeprefix("cql.")
    if special == "allrecords":
        return q.EVERYTHING
    relation = _relation(clause, prefixes)
    if special == "resultsetid":
        if relation not in ("=", "=="):
            raise Refused(Fault.COMBINATION, f"{clause.index} {clause.relation}")
        return q.InSet(result_set(clause.term))
    field = index_field(clause.index, prefixes)
    if field.name == "coverage":
        return _coverage(clause, relation, prefixes)
    return _field_test(clause, field, relation, prefixes)


def _coverage(clause: Clause, relation: str, prefixes: Prefixes) -> q.Query:
    """Return the test for dc.coverage, which holds boxes, periods, and the names of places and times."""
    text = terms.literal(clause.term)
    if terms.is_box(text):
        return _field_test(clause, FIELDS["bounding"], relation, prefixes)
    if relation not in RELATIONS[Kind.TEXT]:
        is_period = isinstance(terms.coverage(text, whole=False), q.DateTest)
        return _field_test(clause, FIELDS["timeperd" if is_period else "bounding"], relation, prefixes)
    as_words = _field_test(clause, FIELDS["coverage"], relation, prefixes)
    as_value = terms.coverage(text, whole=relation == "==")
    if as_value == q.NOTHING:
        return as_words
    return q.all_of([as_words, q.Not(as_value)]) if relation == "<>" else q.any_of([as_value, as_words])


def _field_test(clause: Clause, field: Field, relation: str, prefixes: Prefixes) -> q.Query:
    meaning = _meaning(clause, field, relation)
    modifiers = _relation_modifiers(clause, field, relation, prefixes)
    if field.kind in (Kind.TEXT, Kind.ID):
        test = terms.typed_as(_text_test(field, meaning, modifiers, clause.term), clause.term)
        if "fuzzy" in modifiers and "stem" in modifiers:
            return q.any_of([terms.similar(test), terms.similar(test, fuzzy=True)])
        return terms.similar(test, fuzzy="fuzzy" in modifiers) if modifiers & {"stem", "fuzzy"} else test
    text = terms.literal(clause.term)
    if "partial" in modifiers:
        meaning = RELATIONS[field.kind]["overlaps"]
    if field.kind is Kind.NUMBER and meaning == "within":
        least, _, most = text.strip().partition(" ")
        return q.all_of([terms.value_test(field, ">=", least), terms.value_test(field, "<=", most)])
    return terms.value_test(field, meaning, text)


def _proximity(left: q.Query, right: q.Query, modifiers: tuple[Modifier, ...], prefixes: Prefixes) -> q.Query:
    """Return the test for `prox`. CQL's defaults are words, at a distance of at most 1, in either order."""
    comparison, distance, ordered = q.Comparison.LE, 1, False
    for name, symbol, value in modifiers:
        match _bare(name, prefixes):
            case "distance":
                if symbol not in _COMPARISONS:
                    raise Refused(Fault.PROXIMITY_RELATION, symbol)
                if not re.fullmatch(r"\d{1,9}", value, re.ASCII):
                    raise Refused(Fault.PROXIMITY_DISTANCE, value)
                comparison, distance = q.Comparison(_COMPARISONS[symbol]), int(value)
            case "unit":
                if symbol != "=" or value.lower() != "word":
                    raise Refused(Fault.PROXIMITY_UNIT, value)
            case "ordered" | "unordered" as order:
                ordered = order == "ordered"
            case _:
                raise Refused(Fault.OPERATOR_MODIFIER, name)
    return terms.near(left, right, comparison, distance, ordered=ordered)


def _query(node: Clause | Triple, outer: Prefixes, result_set: FindSet) -> q.Query:
    prefixes = _assigned(outer, node)
    if isinstance(node, Clause):
        return _clause(node, prefixes, result_set)
    left, right = _query(node.left, prefixes, result_set), _query(node.right, prefixes, result_set)
    if node.operator == "prox":
        return _proximity(left, right, node.modifiers, prefixes)
    if node.modifiers:
        raise Refused(Fault.OPERATOR_MODIFIER, node.modifiers[0].name)
    if node.operator not in ("and", "or", "not"):
        raise Refused(Fault.QUERY_SYNTAX, f"{node.operator!r} is not an operator")
    if node.operator == "or":
        return q.any_of([left, right])
    return q.all_of([left, right if node.operator == "and" else q.Not(right)])


def _sort_fault(modifier: str) -> Fault:
    """Say which part of a sort an unknown modifier was meant for, since SRU has a diagnostic for each."""
    for stem, fault in _SORT_MODIFIER_STEMS.items():
        if stem in modifier.lower():
            return fault
    return Fault.SORT_MODIFIER


def sort_key(spec: SortSpec, prefixes: Prefixes = _PREFIXES) -> q.SortKey:
    """Return what a sort key means. Relevance is descending unless a modifier says otherwise."""
    name = _qualified(spec.index, prefixes)
    if name.rpartition(".")[2] in (q.RELEVANCE, "score", "rank"):
        key = q.SortKey(q.RELEVANCE, descending=True)
    elif (field := field_named(name)) and field.sortable:
        key = q.SortKey(field.name)
    else:
        raise Refused(Fault.SORT_KEY, spec.index)
    for modifier in spec.modifiers:
        change = _SORT_MODIFIERS.get(_bare(modifier.name, prefixes))
        if change is None:
            raise Refused(_sort_fault(modifier.name), modifier.name)
        key = replace(key, **change, stand_in=modifier.value or key.stand_in)
    return key


def interpret(statement: Statement, result_set: FindSet = _no_sets) -> Search:
    """Return what a parsed query means. `result_set` finds the sets that it names."""
    prefixes = _assigned(_PREFIXES, statement.root)
    query = terms.checked(_query(statement.root, _PREFIXES, result_set))
    return Search(query, tuple(sort_key(spec, prefixes) for spec in statement.sort))


def read_cql(text: str, result_set: FindSet = _no_sets) -> Search:
    """Parse a query's text and return what it means. `result_set` finds the sets that it names."""
    return interpret(parse_cql(text), result_set)


class ScanStart(NamedTuple):
    """Which term list to scan, and from where."""

    field: Field
    term: str
    #: The list is of whole values and not of words.
    whole: bool


def read_scan_clause(clause: Clause | Triple) -> ScanStart:
    """Return where a scan starts. The relation == asks for whole values, and the others for words."""
    if not isinstance(clause, Clause):
        raise Refused(Fault.QUERY_SYNTAX, "a scan clause is one index, relation and term")
    prefixes = _assigned(_PREFIXES, clause)
    field = index_field(clause.index, prefixes)
    relation = _relation(clause, prefixes)
    if relation not in ("=", "==", "adj", "any", "all"):
        raise Refused(Fault.RELATION, clause.relation)
    if clause.modifiers:
        raise Refused(Fault.RELATION_MODIFIER, clause.modifiers[0].name)
    return ScanStart(field, terms.literal(clause.term), whole=relation == "==")
