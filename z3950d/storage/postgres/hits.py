"""A result set: the hits' identifiers and scores, as one query found them."""

import heapq
import threading
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.catalogue.interface import FetchRecords, MissingRecord, NodeStatus, Term
from z3950d.catalogue.matching import words_needed
from z3950d.catalogue.memory_limit import result_set_memory
from z3950d.catalogue.ranking import HALF_SCORE_AT, ranking_boxes, with_fit
from z3950d.catalogue.sorting import SortRule, SortValue, sort_rules
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS
from z3950d.model.record import Document, Ref
from z3950d.model.words import EDGE, MANY
from z3950d.storage.postgres import lexemes
from z3950d.storage.postgres.boxes import EDGES
from z3950d.storage.postgres.facets import CODED_FIELDS, FacetCodes, counted_in_sql
from z3950d.storage.postgres.sql import Sql, array, database_number, joined
from z3950d.storage.postgres.translate import PostgresMembers, Translator

#: The first hits are picked out without sorting the rest, since most searches go no further.
_HEAD = 20
#: How many of a query's words count towards the score.
_RANKED_WORDS = 10
_MOST_PREFERRED = 40
#: A box is four 8-byte numbers.
_BOX_BYTES = 32
#: What a kept hit costs in memory, apart from its identifier.
_HIT_BYTES = 32
#: One hit as PostgreSQL sends it. All come in one value, which is many times quicker than a row for each.
_HIT = np.dtype([("record", ">i4"), ("database", ">i2"), ("score", ">i2"), ("edge bytes", ">i4")])


class _RecentCodes(threading.local):
    """The codes that this thread last fetched. A request asks for several facets of one result set in a row."""

    def __init__(self) -> None:
        self.of: WeakKeyDictionary[PostgresHits, FacetCodes] = WeakKeyDictionary()


_recent_codes = _RecentCodes()


class _HitArrays(NamedTuple):
    hits: Array
    #: Parted by a byte that no identifier holds.
    ids: bytes
    #: Lowest first.
    places: Array


def _title_score(query: q.Query) -> Sql:
    """Return the SQL for how many of the query's words are in the title.

    The index does not know how often a word is used.
    """
    tests: list[q.Query] = []
    for leaf in q.leaves(query, negated=False):
        if isinstance(leaf, q.Like):
            needed, _ = words_needed(leaf)
            tests += q.leaves(needed)
        else:
            tests.append(leaf)
    words = dict.fromkeys(
        word for test in tests if isinstance(test, q.Phrase) for word in test.words if word != EDGE
    )
    # A space on each side makes it a whole word, except on a side that has a mask.
    sought = [
        f" {word} ".replace(f" {MANY}", "").replace(f"{MANY} ", "") for word in list(words)[:_RANKED_WORDS]
    ]
    return joined(
        " + ", [Sql("(strpos(title, ?) > 0)::integer", word) for word in sought] or [Sql("0::integer")]
    )


def _preferred_score(preference: q.Preference, translator: Translator) -> Sql:
    """Return the SQL for BM25F in hundredths, as if each field that has a word had it once and was of the usual length.

    Terms of several words are left out.
    """
    total = Sql(
        "(SELECT sum(records) FROM databases WHERE number IN (?))",
        joined(", ", map(database_number, translator.databases)),
    )
    scores = []
    for forms, weights, boost in preference.terms[:_MOST_PREFERRED]:
        words = [form[0] for form in forms if len(form) == 1]
        if not words:
            continue
        sought = {field: lexemes.of_words(field, words) for field, _ in weights}
        times = joined(
            " + ",
            [
                Sql(
                    f"(record IN (SELECT record FROM entries WHERE lexemes && ?))::integer * {weight}::float8",
                    array(sought[field]),
                )
                for field, weight in weights
            ],
        )
        telling = [each for field, own in sought.items() if field != "any" for each in own]
        holders = Sql(
            "(SELECT count(*) FROM entries WHERE ? AND lexemes && ?)", translator.here, array(telling)
        )
        rarity = Sql("ln((? + 1)::float8 / (? + 0.5)::float8)", total, holders)
        scores.append(
            Sql(f"{100 * boost} * ? * (1 - {HALF_SCORE_AT} / ({HALF_SCORE_AT} + ?))", rarity, times)
        )
    return Sql("greatest(0, least(32767, ?))::integer", joined(" + ", scores or [Sql("0")]))


def _sort_value(rule: SortRule) -> Sql:
    """Return the SQL for the value that an entry is sorted by, which is NULL if it has none."""
    own = "record = entries.record"
    if rule.value is SortValue.IDENTIFIER:
        return Sql("id")
    if rule.field in EDGES:
        return Sql(f"(SELECT {EDGES[rule.field]} FROM boxes WHERE {own} AND position = 0)")
    selection = {
        SortValue.FIRST_TEXT: "value FROM listed WHERE position = 0 AND",
        SortValue.FIRST_TEXT_FOLDED: "key FROM listed WHERE position = 0 AND",
        SortValue.FIRST_NUMBER: "first FROM spans WHERE position = 0 AND",
        SortValue.EARLIEST_DAY: "min(first) FROM spans WHERE",
        SortValue.LATEST_DAY: "max(last) FROM spans WHERE",
    }[rule.value]
    return Sql(f"(SELECT {selection} {own} AND field = ?)", rule.field)


def _ordering(rule: SortRule, score: Sql) -> Sql:
    """Return one term of an ORDER BY."""
    value = score if rule.value is SortValue.SCORE else _sort_value(rule)
    if rule.stand_in is not None:
        value = Sql("coalesce(?, ?)", value, rule.stand_in)
    direction = "DESC" if rule.descending else "ASC"
    nulls = "FIRST" if rule.missing_first else "LAST"
    return Sql(f"(?) {direction} NULLS {nulls}", value)


class PostgresHits:
    """The hits of one query, held here so that no connection is tied up between requests."""

    nodes: Sequence[NodeStatus] = ()

    def __init__(
        self,
        translator: Translator,
        fetch: FetchRecords,
        query: q.Query,
        keys: Sequence[q.SortKey],
        ranking: q.Query,
    ) -> None:
        """Run the query. `ranking` is the query that gives the scores."""
        self.databases = tuple(translator.databases)
        self._fetch = fetch
        self._ranking = ranking
        self._rules = sort_rules(keys)
        self._translator = replace(translator, budget=UNLIMITED)
        self._condition = translator.condition(query)
        found = self._run(translator)
        self.count = len(found.hits)
        self._head = self._first(found)
        size = len(found.ids) + _HIT_BYTES * self.count
        self._kept = found if result_set_memory.take(self, size) else None

    def _run(self, translator: Translator) -> _HitArrays:
        preference = q.without_preference(self._ranking)[1]
        score = _preferred_score(preference, translator) if preference else _title_score(self._ranking)
        boxes = [] if self._rules else ranking_boxes(self._ranking)
        conditions = [self._condition]
        for rule in self._rules:
            if rule.refuse_missing:
                sql = "SELECT 1 FROM entries WHERE ? AND ? IS NULL LIMIT 1"
                if translator.ask(Sql(sql, self._condition, _sort_value(rule))):
                    raise Refused(Fault.SORT_VALUE_MISSING, rule.field)
            if rule.omit_missing:
                conditions.append(Sql("? IS NOT NULL", _sort_value(rule)))
        order = joined(
            ", ", [*(_ordering(rule, score) for rule in self._rules), Sql("id, ?", translator.position)]
        )
        text = (
            "SELECT string_agg(int4send(record) || int8send((database::bigint << 48) +"
            " (score::bigint << 32) + length(edges)), ''),"
            " convert_to(string_agg(id, E'\\x01'), 'UTF8'), ?"
            " FROM (SELECT record, ? AS database, id, edges, ? AS score FROM entries WHERE ? ?) AS found"
        )
        all_edges = Sql("string_agg(edges, NULL)" if boxes else "NULL::bytea")
        order_by = Sql("ORDER BY ?", order) if self._rules else Sql("")
        ((hits, ids, edges),) = translator.ask(
            Sql(text, all_edges, translator.position, score, joined(" AND ", conditions), order_by)
        )
        found = np.frombuffer(hits or b"", _HIT)
        if self._rules:
            return _HitArrays(found, ids or b"", np.arange(len(found)))
        scores = found["score"].astype(np.float32)
        if boxes and len(found):
            owners = np.repeat(np.arange(len(found)), found["edge bytes"] // _BOX_BYTES)
            columns = list(np.frombuffer(edges, "<f8").reshape(-1, 4).T)
            scores = with_fit(scores, owners, columns, boxes, translator.budget)
        return _HitArrays(found, ids or b"", -scores)

    def _refs(
        self, found: _HitArrays, ids: list[bytes] | dict[int, bytes], indexes: Sequence[int]
    ) -> list[Ref]:
        positions = found.hits["database"]
        return [Ref(self.databases[positions[index] - 1], ids[index].decode()) for index in indexes]

    def _first(self, found: _HitArrays) -> list[Ref]:
        """Return the first hits in order, without sorting the rest."""
        if not self.count:
            return []
        ids = found.ids.split(b"\1")
        last_position = min(_HEAD, self.count) - 1
        last = np.partition(found.places, last_position)[last_position]
        positions = found.hits["database"].tolist()

        def in_tie(index: int) -> tuple[bytes, int]:
            return ids[index], positions[index]

        tied = heapq.nsmallest(_HEAD, np.flatnonzero(found.places == last).tolist(), key=in_tie)
        best = sorted(
            np.flatnonzero(found.places < last).tolist(),
            key=lambda index: (found.places[index], in_tie(index)),
        )
        return self._refs(found, ids, (best + tied)[:_HEAD])

    def _found(self) -> _HitArrays:
        """Return the hits, running the query again if there was no memory to keep them."""
        return self._kept or self._run(self._translator)

    @cached_property
    def _in_order(self) -> tuple[Array, Array] | None:
        """Return the `_order` of the hits if they are kept, working it out only once."""
        return self._order(self._kept) if self._kept else None

    @staticmethod
    def _order(found: _HitArrays) -> tuple[Array, Array]:
        """Return indexes in the order of the hits, and where each identifier starts."""
        ids = found.ids.split(b"\1")[: len(found.hits)]
        by_database = np.argsort(found.hits["database"], kind="stable").tolist()
        by_id = np.array(sorted(by_database, key=ids.__getitem__), np.int32)
        order = by_id[np.argsort(found.places[by_id], kind="stable")]
        starts = np.cumsum([0, *(len(id) + 1 for id in ids)])
        return order, starts

    def refs(self, start: int, count: int) -> list[Ref]:
        """Return where up to `count` hits are, from `start` on."""
        stop = min(start + count, self.count)
        if stop <= len(self._head):
            return self._head[start:stop]
        found = self._found()
        order, starts = self._in_order or self._order(found)
        ids = {
            index: found.ids[starts[index] : starts[index + 1] - 1] for index in order[start:stop].tolist()
        }
        return self._refs(found, ids, list(ids))

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        """Return the records of up to `count` hits, from `start` on."""
        return self._fetch(self.refs(start, count))

    def members(self) -> PostgresMembers:
        """Return the hits as an operand for another query."""
        return PostgresMembers(
            self.databases,
            Sql("SELECT unnest(?) AS record", array(self._found().hits["record"].tolist(), "integer")),
        )

    def sorted(self, keys: Sequence[q.SortKey], budget: Budget = UNLIMITED) -> "PostgresHits":
        """Return the hits that still exist in the order of the keys."""
        if not keys:
            return self
        return PostgresHits(
            replace(self._translator, budget=budget),
            self._fetch,
            q.InSet(self.members()),
            keys,
            self._ranking,
        )

    def facet(self, field: str, limit: int) -> list[Term]:
        """Return the commonest values of a listed field among the hits."""
        if not FIELDS[field].listed:
            raise Refused(Fault.TERM_LIST, field)
        if field in CODED_FIELDS:
            codes = _recent_codes.of.get(self) or FacetCodes(self._translator, self._found().hits["record"])
            _recent_codes.of = WeakKeyDictionary({self: codes})
            if (terms := codes.commonest(field, limit)) is not None:
                return terms
        return counted_in_sql(self._translator, self.members().records, field, limit)
