"""A result set: the hits' identifiers and scores, as one query found them."""

import heapq
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from z3950d.catalogue import shapes
from z3950d.catalogue.interface import MissingRecord, NodeStatus, Term
from z3950d.catalogue.matching import words_needed
from z3950d.catalogue.memory_limit import result_set_memory
from z3950d.catalogue.ranking import Array, with_fit
from z3950d.catalogue.sorting import check_keys, stand_in_number
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.record import Document, Ref
from z3950d.model.words import EDGE, MANY, key
from z3950d.storage.postgres.boxes import EDGES
from z3950d.storage.postgres.sql import Sql, array, joined
from z3950d.storage.postgres.translate import PostgresMembers, Translator

Fetch = Callable[[list[Ref]], list[Document | MissingRecord]]

_HEAD = 20
_RANKED_WORDS = 10
_HIT = np.dtype([("record", ">i4"), ("database", ">i2"), ("score", ">i2"), ("edge bytes", ">i4")])


class _HitArrays(NamedTuple):
    hits: Array
    #: Parted by a byte that no identifier holds.
    ids: bytes
    #: Lowest first.
    places: Array


def _title_score(query: q.Query) -> Sql:
    """How many of the query's words are in the title. The index does not know how often a word is used."""
    tests = [
        each
        for leaf in q.leaves(query, negated=False)
        for each in (q.leaves(words_needed(leaf)[0]) if isinstance(leaf, q.Like) else [leaf])
    ]
    words = dict.fromkeys(
        word for test in tests if isinstance(test, q.Phrase) for word in test.words if word != EDGE
    )
    sought = [
        f" {word} ".replace(f" {MANY}", "").replace(f"{MANY} ", "") for word in list(words)[:_RANKED_WORDS]
    ]
    return joined(" + ", [Sql("(strpos(title, ?) > 0)::integer", word) for word in sought] or [Sql("0")])


def _ranking_boxes(query: q.Query) -> list[Box]:
    leaves = list(q.leaves(query, negated=False))
    boxes = [
        leaf.box
        for leaf in leaves
        if isinstance(leaf, q.BoxTest) and leaf.relation is not q.BoxRelation.OUTSIDE
    ]
    return boxes + [
        shapes.bounds(leaf.wkb)
        for leaf in leaves
        if isinstance(leaf, q.ShapeTest) and leaf.relation is not q.ShapeRelation.DISJOINT
    ]


def _sort_value(sort: q.SortKey) -> Sql:
    """A record sorts by the first of its values, or by the earliest of its dates."""
    field, own = FIELDS[sort.field], "record = entries.record"
    if field.kind is Kind.ID:
        return Sql("id")
    if field.name in EDGES:
        return Sql(f"(SELECT {EDGES[field.name]} FROM boxes WHERE {own} AND position = 0)")
    if field.kind is Kind.TEXT:
        return Sql(
            f"(SELECT {'value' if sort.case_sensitive else 'key'} FROM listed WHERE {own}"
            " AND field = ? AND position = 0)",
            field.name,
        )
    value = "max(last)" if field.name == "enddate" else "min(first)"
    return Sql(
        f"(SELECT {value} FROM spans WHERE {own} AND field = ?{' AND position = 0' * (field.kind is Kind.NUMBER)})",
        field.name,
    )


def _ordering(sort: q.SortKey, score: Sql) -> Sql:
    value = score if sort.field == q.RELEVANCE else _sort_value(sort)
    if sort.missing == "value" and sort.field != q.RELEVANCE:
        text = sort.stand_in if sort.case_sensitive else key(sort.stand_in)
        is_text = FIELDS[sort.field].kind in (Kind.TEXT, Kind.ID)
        value = Sql("coalesce(?, ?)", value, text if is_text else float(stand_in_number(sort)))
    first = sort.missing == ("high" if sort.descending else "low")
    return Sql(f"(?){' DESC' * sort.descending} NULLS {'FIRST' if first else 'LAST'}", value)


class PostgresHits:
    nodes: Sequence[NodeStatus] = ()

    def __init__(
        self,
        translator: Translator,
        fetch: Fetch,
        query: q.Query,
        keys: Sequence[q.SortKey],
        ranking: q.Query,
    ) -> None:
        """`ranking` is the query that gives the scores."""
        check_keys(keys)
        self.databases = tuple(translator.databases)
        self._fetch, self._ranking, self._keys = fetch, ranking, keys
        self._translator = replace(translator, budget=UNLIMITED)
        self._condition = translator.condition(query)
        found = self._run(translator)
        self.count = len(found.hits)
        self._head = self._first(found)
        self._kept = found if result_set_memory.take(self, len(found.ids) + 32 * self.count) else None

    def _run(self, translator: Translator) -> _HitArrays:
        score, boxes = _title_score(self._ranking), [] if self._keys else _ranking_boxes(self._ranking)
        conditions = [self._condition]
        for sort in [each for each in self._keys if each.field != q.RELEVANCE]:
            lacking = Sql(
                "SELECT 1 FROM entries WHERE ? AND ? IS NULL LIMIT 1", self._condition, _sort_value(sort)
            )
            if sort.missing == "abort" and translator.ask(lacking):
                raise Refused(Fault.SORT_VALUE_MISSING, sort.field)
            conditions += [Sql("? IS NOT NULL", _sort_value(sort))] * (sort.missing == "omit")
        order = joined(", ", [*(_ordering(sort, score) for sort in self._keys), Sql("id, database")])
        ((hits, ids, edges),) = translator.ask(
            Sql(
                "SELECT string_agg(int4send(record) || int8send((database::bigint << 48) +"
                " (score::bigint << 32) + length(edges)), ''),"
                " convert_to(string_agg(id, E'\\x01'), 'UTF8'),"
                f" {'string_agg(edges, NULL)' if boxes else 'NULL::bytea'}"
                " FROM (SELECT record, database, id, edges, ? AS score FROM entries WHERE ? ?) AS found",
                *(score, joined(" AND ", conditions), Sql("ORDER BY ?", order) if self._keys else Sql("")),
            )
        )
        found = np.frombuffer(hits or b"", _HIT)
        if self._keys:
            return _HitArrays(found, ids or b"", np.arange(len(found)))
        scores = found["score"].astype(np.float32)
        if boxes and len(found):
            owners = np.repeat(np.arange(len(found)), found["edge bytes"] // 32)
            scores = with_fit(
                scores, owners, list(np.frombuffer(edges, "<f8").reshape(-1, 4).T), boxes, translator.budget
            )
        return _HitArrays(found, ids or b"", -scores)

    def _refs(
        self, found: _HitArrays, ids: list[bytes] | dict[int, bytes], indexes: Sequence[int]
    ) -> list[Ref]:
        names = {number: name for name, number in self._translator.databases.items()}
        return [Ref(names[found.hits["database"][index]], ids[index].decode()) for index in indexes]

    def _first(self, found: _HitArrays) -> list[Ref]:
        """Picked out without sorting the rest, since most searches go no further."""
        if not self.count:
            return []
        ids, last = (
            found.ids.split(b"\1"),
            np.partition(found.places, min(_HEAD, self.count) - 1)[min(_HEAD, self.count) - 1],
        )
        tied = heapq.nsmallest(_HEAD, np.flatnonzero(found.places == last).tolist(), key=ids.__getitem__)
        best = sorted(
            np.flatnonzero(found.places < last).tolist(), key=lambda index: (found.places[index], ids[index])
        )
        return self._refs(found, ids, (best + tied)[:_HEAD])

    def _found(self) -> _HitArrays:
        return self._kept or self._run(self._translator)

    @cached_property
    def _in_order(self) -> tuple[Array, Array] | None:
        """Indexes in the order of the hits, and where each identifier starts."""
        return self._order(self._kept) if self._kept else None

    @staticmethod
    def _order(found: _HitArrays) -> tuple[Array, Array]:
        ids = found.ids.split(b"\1")[: len(found.hits)]
        by_id = np.array(sorted(range(len(ids)), key=ids.__getitem__), np.int32)
        return by_id[np.argsort(found.places[by_id], kind="stable")], np.cumsum(
            [0, *(len(id) + 1 for id in ids)]
        )

    def refs(self, start: int, count: int) -> list[Ref]:
        if (stop := min(start + count, self.count)) <= len(self._head):
            return self._head[start:stop]
        found = self._found()
        order, starts = self._in_order or self._order(found)
        ids = {
            index: found.ids[starts[index] : starts[index + 1] - 1] for index in order[start:stop].tolist()
        }
        return self._refs(found, ids, list(ids))

    def fetch(self, start: int, count: int) -> list[Document | MissingRecord]:
        return self._fetch(self.refs(start, count))

    def members(self) -> PostgresMembers:
        return PostgresMembers(
            self.databases,
            Sql("SELECT unnest(?) AS record", array(self._found().hits["record"].tolist(), "integer")),
        )

    def sorted(self, keys: Sequence[q.SortKey], budget: Budget = UNLIMITED) -> "PostgresHits":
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
        if not FIELDS[field].listed:
            raise Refused(Fault.TERM_LIST, field)
        sql = (
            "SELECT key, mode() WITHIN GROUP (ORDER BY value), count(DISTINCT record) FROM listed"
            " WHERE field = ? AND key <> '' AND record IN (?) GROUP BY key ORDER BY 3 DESC, key LIMIT ?"
        )
        return [Term(*row) for row in self._translator.ask(Sql(sql, field, self.members().records, limit))]
