"""A query tree as SQL.

Each test is a query for record numbers, and Boolean logic is done with set operations, which stay fast however
large their operands. The words that every hit must have are asked of the GIN index in one go.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any, cast

from z3950d.catalogue.interface import Hits
from z3950d.catalogue.matching import in_each_part, written_date
from z3950d.catalogue.packing import decompress, values_in
from z3950d.catalogue.planning import ValuesTest, match_near, match_polygons, match_whole_values
from z3950d.formats.codes import FIELDS_WITH_OTHER_FORMS
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.words import EDGE, MANY, ONE, is_masked
from z3950d.storage.postgres import boxes, lexemes
from z3950d.storage.postgres.sql import INDEXED_LENGTH, Sql, array, database_number, joined
from z3950d.storage.postgres.store import PostgresStore

_ALL, _NONE = Sql("SELECT record FROM entries"), Sql("SELECT 0 AS record WHERE false")
#: With more alternatives than this, GIN is quicker asked for one at a time.
_OVERLAP_WORDS = 100
#: The embedded index's limit is for each of its segments.
_MASK_WORDS = 4 * limits.MASK_WORDS
#: How many records' texts are fetched at a time to be checked.
_STEP = 500
#: More set operations than this in a row are bracketed into a tree.
_LONGEST_CHAIN = 8


def _like_pattern(mask: str) -> str:
    """Turn a mask into a pattern for LIKE."""
    tokens = re.findall(r"\\.|.", mask, re.DOTALL)
    return "".join(
        {MANY: "%", ONE: "_"}.get(token) or re.sub(r"([%_\\])", r"\\\1", token[-1]) for token in tokens
    )


def _numbered(numbers: Sequence[int]) -> Sql:
    return Sql("SELECT unnest(?) AS record", array(numbers, "integer"))


def _is_plain(phrase: q.Phrase, length: int) -> bool:
    """Say whether a phrase has exactly this many words, no masks, and a field that is not compound."""
    return (
        len(phrase.words) == length
        and not FIELDS[phrase.field].parts
        and not any(map(is_masked, phrase.words))
    )


def _having(wanted: Sequence[int]) -> Sql:
    """Return a query for the records that have all of these lexemes."""
    return Sql("SELECT record FROM entries WHERE lexemes @> ?", array(wanted))


def _holding(phrase: q.Phrase, candidates: Sql) -> Sql:
    """Return a query for the candidates in whose text the phrase stands."""
    line = Sql("split_part(tokens, E'\\n', array_position(fields, ?::text))", phrase.field)
    text = f" {' '.join(phrase.words)} "
    if is_masked(text):
        holds = Sql("? ~ ?", line, re.escape(text).replace(r"\*", "[^ |]*").replace(r"\?", "[^ |]"))
    else:
        holds = Sql("strpos(?, ?) > 0", line, text)
    return Sql("SELECT record FROM texts WHERE record = ANY(ARRAY(?)) AND ?", candidates, holds)


def _pair(phrase: q.Phrase) -> tuple[Sql, Sql]:
    """Return the condition that a long record has two words side by side, and the short records that have."""
    short = _having([*lexemes.of_words(phrase.field, phrase.words), lexemes.UNPAIRED])
    return Sql("lexemes @> ?", array([lexemes.of_pair(phrase.field, *phrase.words)])), _holding(phrase, short)


@dataclass(frozen=True)
class PostgresMembers:
    """A result set as an operand."""

    databases: tuple[str, ...]
    records: Sql


@dataclass
class Translator:
    """Turns queries on some databases into SQL, asking the store where that takes more than one step."""

    store: PostgresStore
    databases: tuple[str, ...]
    budget: Budget

    def ask(self, sql: Sql) -> list[Any]:
        """Run a query within the budget, and return its rows."""
        return self.store.search(sql.text, sql.values, self.budget)

    @property
    def here(self) -> Sql:
        """Return the condition that a row belongs to one of these databases."""
        # With IN, one database would be a join, which the planner expects to leave only a few rows.
        return Sql("database = ANY(ARRAY[?])", joined(", ", map(database_number, self.databases)))

    @property
    def position(self) -> Sql:
        """Return the SQL for where a row's database stands among these, counted from 1."""
        return Sql("array_position(ARRAY[?], database)", joined(", ", map(database_number, self.databases)))

    def condition(self, query: q.Query) -> Sql:
        """Return the condition on the table of entries that holds for the hits in these databases."""
        parts = query.parts if isinstance(query, q.And) else (query,)
        conditions = [self.here]
        needed: list[int] = []  # The lexemes of the plain words.
        rest = []
        for part in parts:
            if isinstance(part, q.Phrase) and _is_plain(part, 1):
                needed += lexemes.of_words(part.field, part.words)
            else:
                rest.append(part)
        if needed:
            conditions.append(Sql("lexemes @> ?", array(needed)))
            for part in [each for each in rest if isinstance(each, q.BoxTest)]:
                if near := boxes.entry_condition(part):
                    conditions.append(near)
                    rest.remove(part)
        match parts:  # The commonest searches need no join.
            case [q.Phrase() as pair] if _is_plain(pair, 2):
                return Sql("? AND (? OR record = ANY(ARRAY(?)))", self.here, *_pair(pair))
            case [q.Phrase(field, (mask,))] if rest and not FIELDS[field].parts:
                found = self._expanded(field, mask)
                if len(found) <= _OVERLAP_WORDS:
                    return Sql("? AND lexemes && ?", self.here, array(found))
        if rest:
            # IS TRUE keeps the planner from starting with the others, and then reading each one's lexemes.
            form = "(record IN (?)) IS TRUE" if len(conditions) > 1 else "record IN (?)"
            conditions.append(Sql(form, self.matching(q.all_of(rest))))
        return joined(" AND ", conditions)

    def matching(self, query: q.Query) -> Sql:
        """Return a query for the numbers of the records that match, in any database."""
        self.budget.check()
        match query:
            case q.And(parts):
                wanted = [Sql("(?)", self.matching(part)) for part in parts if not isinstance(part, q.Not)]
                unwanted = [part.part for part in parts if isinstance(part, q.Not)]
                kept = _balanced(" INTERSECT ", wanted or [_ALL])
                return Sql("? EXCEPT (?)", kept, self.matching(q.any_of(unwanted))) if unwanted else kept
            case q.Or(parts):
                return self.union([self.matching(part) for part in parts])
            case q.Not():
                return self.matching(q.And((query,)))
            case q.Phrase() | q.HasId() if FIELDS[query.field].parts:
                return self.matching(in_each_part(query))
            case q.Phrase():
                return self._phrase(query)
            case q.Near():
                return match_near(self, query)
            case q.Like() | q.TextOrder():
                return match_whole_values(self, query)
            case q.BoxTest():
                return boxes.box_test(query)
            case q.ShapeTest(by_polygons=True):
                return match_polygons(self, query)
            case q.ShapeTest():
                return boxes.shape_test(query)
            case q.DateTest():
                return _dates(query)
            case q.NumberTest():
                return _numbers(query)
            case q.HasId(id, masked):
                test = Sql("id LIKE ?", _like_pattern(id)) if masked else Sql("id = ?", id)
                return Sql("SELECT number AS record FROM records WHERE ? AND ?", self.here, test)
            case q.HasValue(field):
                return _has_value(field)
            case q.InSet(hits):
                return self._members(hits)
        raise TypeError(query)

    def _members(self, hits: q.ResultSet) -> Sql:
        if not set(hits.databases) <= set(self.databases):
            raise Refused(Fault.DATABASE_COMBINATION, f"the result set is from {', '.join(hits.databases)}")
        if isinstance(hits, PostgresMembers):
            return hits.records
        refs = sorted(cast(Hits, hits).refs(0, cast(Hits, hits).count))
        sql = "SELECT number AS record FROM records WHERE database = ? AND id = ANY(?)"
        parts = [
            Sql(sql, database_number(name), [ref.id for ref in group])
            for name, group in groupby(refs, lambda ref: ref.database)
            if name in self.databases
        ]
        return joined(" UNION ", parts or [_NONE])

    def _expanded(self, field: str, mask: str) -> list[int]:
        """Return the lexemes of the words that a mask stands for."""
        prefix = re.split("[*?]", mask)[0][:INDEXED_LENGTH]
        start = Sql("true")
        if prefix:
            indexed = f"left(word, {INDEXED_LENGTH})"
            start = Sql(f"{indexed} >= ? AND {indexed} < ?", prefix, prefix + "\U0010ffff")
        sql = Sql(
            "SELECT lexeme FROM lexicon WHERE field = ? AND ? AND word LIKE ? LIMIT ?",
            field,
            start,
            _like_pattern(mask),
            _MASK_WORDS + 1,
        )
        found = self.ask(sql)
        if len(found) > _MASK_WORDS:
            raise Refused(Fault.MASK_TOO_WIDE, f"{mask} (the limit is {_MASK_WORDS} words)")
        return [lexeme for (lexeme,) in found]

    def _phrase(self, phrase: q.Phrase) -> Sql:
        field, words = phrase.field, phrase.words
        if _is_plain(phrase, 1):
            return _having(lexemes.of_words(field, words))
        if _is_plain(phrase, 2):
            return Sql("SELECT record FROM entries WHERE ? UNION ALL ?", *_pair(phrase))
        masks = [word for word in words if is_masked(word)]
        has_all_forms_listed = FIELDS[field].listed and field not in FIELDS_WITH_OTHER_FORMS
        if has_all_forms_listed and not masks and words[0] == words[-1] == EDGE:
            key = " ".join(words[1:-1])
            sql = f"SELECT record FROM listed WHERE field = ? AND left(key, {INDEXED_LENGTH}) = ? AND key = ?"
            return Sql(sql, field, key[:INDEXED_LENGTH], key)
        singles = lexemes.of_words(field, [word for word in words if word not in (*masks, EDGE)])
        pairs = [lexemes.of_pair(field, *pair) for pair in pairwise(words) if not any(map(is_masked, pair))]
        candidates = []
        if singles and pairs:
            long, short = _having(singles + pairs), _having([*singles, lexemes.UNPAIRED])
            candidates.append(Sql("(? UNION ALL ?)", long, short))
        elif singles:
            candidates.append(_having(singles))
        # Two plain words leave so few records that the masks are best left to the check of their text.
        if len(singles) < 2:
            # OFFSET keeps the planner from reading each record's lexemes in place of asking the index.
            sql = (
                "SELECT record FROM unnest(?) AS wanted,"
                " LATERAL (SELECT record FROM entries WHERE lexemes @> ARRAY[wanted] OFFSET 0) AS holders"
            )
            candidates += [Sql(sql, array(self._expanded(field, mask))) for mask in masks]
        return candidates[0] if len(words) == 1 else _holding(phrase, joined(" INTERSECT ", candidates))

    # The steps of planning.TextIndex. The tests that SQL has no words for are made here, in Python.

    def union(self, sets: Sequence[Sql]) -> Sql:
        """Return the records that are in any of the sets."""
        return _balanced(" UNION ", [Sql("(?)", records) for records in sets] or [_NONE])

    def check_text(self, candidates: q.Query, field: str, test: ValuesTest) -> Sql:
        """Return the candidates whose text in a field passes."""
        rows = self.ask(Sql("SELECT record FROM entries WHERE ?", self.condition(candidates)))
        numbers = [number for (number,) in rows]
        passed = []
        for start in range(0, len(numbers), _STEP):
            self.budget.check()
            some = array(numbers[start : start + _STEP], "integer")
            rows = self.ask(Sql("SELECT record, written FROM texts WHERE record = ANY(?)", some))
            passed += [number for number, written in rows if test(values_in(decompress(written), field))]
        return _numbered(passed)

    def check_identifiers(self, test: ValuesTest) -> Sql:
        """Return the records whose identifier passes."""
        rows = self.ask(Sql("SELECT number, id FROM records WHERE ?", self.here))
        return _numbered([number for number, id in rows if test([id])])

    def check_dates(self, field: str, test: ValuesTest) -> Sql:
        """Return the records that have a date which passes as text."""
        sql = "SELECT first::bigint, last::bigint, array_agg(record) FROM spans WHERE field = ? GROUP BY 1, 2"
        passed = []
        for first, last, numbers in self.ask(Sql(sql, field)):
            if test([written_date(first, last)]):
                passed += numbers
        return _numbered(passed)

    def check_listed_values(self, candidates: q.Query, field: str, test: ValuesTest) -> Sql:
        """Return the candidates that have a value of a listed field which passes."""
        among = Sql("field = ? AND record IN (?)", field, self.matching(candidates))
        values = self.ask(Sql("SELECT DISTINCT value FROM listed WHERE ?", among))
        passed = [value for (value,) in values if test([value])]
        return Sql("SELECT record FROM listed WHERE ? AND value = ANY(?::text[])", among, passed)


def _balanced(operator: str, parts: Sequence[Sql]) -> Sql:
    """Join queries with a set operator, as a tree, since a long chain would overflow the planner's stack."""
    if len(parts) <= _LONGEST_CHAIN:
        return joined(operator, parts)
    half = len(parts) // 2
    return Sql(f"(?){operator}(?)", _balanced(operator, parts[:half]), _balanced(operator, parts[half:]))


def _numbers(test: q.NumberTest) -> Sql:
    symbol, value = test.comparison.value, float(test.value)
    if test.field in boxes.EDGES:
        return Sql(f"SELECT record FROM boxes WHERE {boxes.EDGES[test.field]} {symbol} ?", value)
    return Sql(f"SELECT record FROM spans WHERE field = ? AND first {symbol} ?", test.field, value)


def _dates(test: q.DateTest) -> Sql:
    outside = test.relation is q.DateRelation.OUTSIDE
    passes = [
        Sql(f"{end} {symbol} ?", float(getattr(test.period, other)))
        for end, symbol, other in q.DATE_TESTS[q.DateRelation.DURING if outside else test.relation]
    ]
    found = Sql("? AND ?", _has_value(test.field), joined(" AND ", passes))
    return Sql("? EXCEPT ?", _has_value(test.field), found) if outside else found


def _has_value(name: str) -> Sql:
    field = FIELDS[name]
    if field.kind is Kind.TEXT:
        edges = [lexemes.of_words(part, [EDGE])[0] for part in field.parts or [name]]
        return Sql("SELECT record FROM entries WHERE lexemes && ?", array(edges))
    if field.kind is Kind.BOX or name in boxes.EDGES:
        return Sql("SELECT record FROM boxes")
    return _ALL if field.kind is Kind.ID else Sql("SELECT record FROM spans WHERE field = ?", name)
