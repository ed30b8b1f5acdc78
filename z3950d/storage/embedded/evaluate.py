"""Answering a query tree from a snapshot: Boolean logic on one flag for each row, and a score beside it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from z3950d.catalogue import shapes
from z3950d.catalogue.arrays import Array
from z3950d.catalogue.matching import in_each_part, plain_words, value_test, written_date
from z3950d.catalogue.planning import ValuesTest, match_near, match_polygons, match_whole_values
from z3950d.catalogue.ranking import HALF_SCORE_AT, ranking_boxes, with_fit
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.budget import Budget
from z3950d.model.errors import Refused
from z3950d.model.fields import FIELDS, Kind
from z3950d.model.words import mask_pattern
from z3950d.storage.embedded import spatial
from z3950d.storage.embedded.arrays import joined
from z3950d.storage.embedded.snapshot import Snapshot

_K1, _B = 1.2, 0.75  # The usual BM25 parameters.
#: So many phrases wait to be scored until it is known that there are hits.
_MOST_UNSCORED = 4


@dataclass(frozen=True)
class EmbeddedMembers:
    """A result set as an operand, at one bit a row, so that a chain of sets does not keep them all alive."""

    databases: tuple[str, ...]
    bits: Array


class _Evaluation:
    """One query's run over a snapshot. If it is `scoring`, each phrase that it matches adds to the scores."""

    def __init__(self, snapshot: Snapshot, budget: Budget, *, scoring: bool) -> None:
        self._snapshot = snapshot
        self._budget = budget
        self._text_scores: Array | None = None
        self._scoring = scoring
        self._unscored: list[tuple[str, Array, list[Array]]] = []

    def _flags(self, rows: Array | list[int]) -> Array:
        flags = np.zeros(self._snapshot.size, np.bool_)
        flags[rows] = True
        return flags

    def matching(self, query: q.Query) -> Array:
        """Flag the rows that match, in a new array that the caller may change. Dead rows may be flagged too."""
        self._budget.check()
        match query:
            case q.And(parts) | q.Or(parts):
                if not parts:
                    return np.full(self._snapshot.size, isinstance(query, q.And))
                combine = np.logical_and if isinstance(query, q.And) else np.logical_or
                flags = self.matching(parts[0])
                for part in parts[1:]:
                    combine(flags, self.matching(part), out=flags)
                return flags
            case q.Not(part):
                return ~_Evaluation(self._snapshot, self._budget, scoring=False).matching(part)
            case q.Phrase() | q.HasId() if FIELDS[query.field].parts:
                return self.matching(in_each_part(query))
            case q.Like(field="any", match_case=False, match_accents=False) if plain_words(query):
                return self._words_in_any(query)
            case q.Like() | q.TextOrder():
                return match_whole_values(self, query)
            case q.ShapeTest(by_polygons=True):
                return match_polygons(self, query)
            case q.ShapeTest():
                return self._shape(query)
            case q.Phrase():
                return self._phrase(query)
            case q.Near():
                return match_near(self, query)
            case q.BoxTest():
                return self._box(query)
            case q.DateTest():
                return self._date(query)
            case q.NumberTest(field, comparison, value):
                rows, values = self._snapshot.numbers(field)
                return self._flags(rows[comparison.test(values, value)])
            case q.HasId(id, masked=False):
                return self._flags(self._snapshot.rows_with_id(id))
            case q.HasId(mask):
                matches = mask_pattern(mask, "\\").fullmatch
                return self._flags([row for row, id in enumerate(self._snapshot.ids()) if matches(id)])
            case q.HasValue(field):
                return self._has_value(field)
            case q.InSet(EmbeddedMembers(_, bits)):
                return np.unpackbits(bits, count=self._snapshot.size).view(np.bool_)
        raise TypeError(query)

    def _phrase(self, phrase: q.Phrase) -> Array:
        rows, times = self._snapshot.occurrences(phrase.field, phrase.words, self._budget)
        if self._scoring and len(rows):
            self._unscored.append((phrase.field, rows, times))
            if len(self._unscored) > _MOST_UNSCORED:
                self._add_scores()
        return self._flags(rows)

    def _add_scores(self) -> None:
        """Add the BM25 score of each phrase that waits, which each of its rows holds so many times."""
        snapshot = self._snapshot
        for field, rows, all_times in self._unscored:
            holders = len(rows) if snapshot.count == snapshot.size else np.count_nonzero(snapshot.live[rows])
            idf = math.log(1 + (snapshot.count - holders + 0.5) / (holders + 0.5))
            times = joined(all_times, np.float32)
            damping = snapshot.relative_lengths(field).take(rows) * (_K1 * _B) + _K1 * (1 - _B)
            if self._text_scores is None:
                self._text_scores = np.zeros(snapshot.size, np.float32)
                self._text_scores[rows] = idf * times / (times + damping)
            else:
                self._text_scores[rows] += idf * times / (times + damping)
        self._unscored.clear()

    def _occurrences(self, field: str, forms: Sequence[tuple[str, ...]]) -> Iterator[tuple[Array, Array]]:
        words = [form[0] for form in forms if len(form) == 1]
        phrases = [form for form in forms if len(form) > 1]
        for segment, base in zip(self._snapshot.segments, self._snapshot.bases, strict=False):
            self._budget.check()
            if field in segment.lengths:
                found = segment.text.postings(field, words) if words else []
                found += [segment.phrase(field, phrase, self._budget) for phrase in phrases]
                yield from ((rows + np.intp(base), times) for rows, times in found if len(rows))

    def prefer(self, preference: q.Preference) -> None:
        """Score every row by BM25F. A term's rarity is that outside Any, where small print makes many words common."""
        snapshot = self._snapshot
        self._text_scores = np.zeros(snapshot.size, np.float32)
        for forms, weights, boost in preference.terms:
            weighted, is_holder = np.zeros(snapshot.size, np.float32), np.zeros(snapshot.size, np.bool_)
            for field, weight in weights:
                lengths = snapshot.relative_lengths(field)
                for rows, times in self._occurrences(field, forms):
                    weighted[rows] += weight * times / (lengths[rows] * _B + (1 - _B))
                    is_holder[rows] |= field != "any"
            rarity = math.log((snapshot.count + 1) / (np.count_nonzero(is_holder & snapshot.live) + 0.5))
            self._text_scores += boost * rarity * weighted / (weighted + HALF_SCORE_AT)

    def check_text(self, candidates: q.Query, field: str, test: ValuesTest) -> Array:
        """Return the candidates whose text in a field passes."""
        return self._checked(self.matching(candidates), field, test)

    def _words_in_any(self, like: q.Like) -> Array:
        """Match a pattern of several words. Only a record that has a mark between them needs its text checked."""
        doubtful, sure = np.zeros((2, self._snapshot.size), np.bool_)
        for segment, base in zip(self._snapshot.segments, self._snapshot.bases, strict=False):
            self._budget.check()
            try:
                neighbouring, spaced = segment.spaced_phrase(plain_words(like))
            except Refused:  # Its masks stand for too many words.
                return match_whole_values(self, like)
            doubtful[base:][neighbouring] = sure[base:][spaced] = True
        flags: Array = sure | self._checked(doubtful & ~sure, "any", value_test(like))
        if self._scoring:
            (rows,) = flags.nonzero()
            self._unscored.append(("any", rows, [np.ones(len(rows), np.float32)]))
            self._add_scores()
        return flags

    def _checked(self, flags: Array, field: str, test: ValuesTest) -> Array:
        flags &= self._snapshot.live
        for segment, base in zip(self._snapshot.segments, self._snapshot.bases, strict=False):
            rows = np.flatnonzero(flags[base : base + segment.size]).tolist()
            for row, values in zip(rows, segment.values(rows, field), strict=True):
                self._budget.check()
                flags[base + row] = test(values)
        return flags

    def union(self, sets: Sequence[Array]) -> Array:
        """Return the rows that are flagged in any of the sets."""
        flags: Array = np.logical_or.reduce(sets)
        return flags

    def _passing(self, rows: Array, codes: Array, passes: Callable[[int], bool]) -> Array:
        """Flag the rows of the (row, code) pairs that pass, with each code tested once."""
        passed = []
        for code in np.unique(codes).tolist():
            self._budget.check()
            if passes(code):
                passed.append(code)
        return self._flags(rows[np.isin(codes, passed)])

    def check_identifiers(self, test: ValuesTest) -> Array:
        """Return the rows whose identifier passes."""
        return self._flags([row for row, id in enumerate(self._snapshot.ids()) if test([id])])

    def check_dates(self, field: str, test: ValuesTest) -> Array:
        """Return the rows that have a date which passes as text."""
        rows, first, last = self._snapshot.periods(field)
        spans, codes = np.unique(np.column_stack([first, last]), axis=0, return_inverse=True)
        return self._passing(rows, codes.ravel(), lambda code: test([written_date(*spans[code].tolist())]))

    def check_listed_values(self, candidates: q.Query, field: str, test: ValuesTest) -> Array:
        """Return the candidates that have a value of a listed field which passes."""
        texts, rows, codes = self._snapshot.sortable(field, "values")
        is_candidate = self.matching(candidates)[rows]
        return self._passing(rows[is_candidate], codes[is_candidate], lambda code: test([texts[code]]))

    def _shape(self, test: q.ShapeTest) -> Array:
        boxes = self._snapshot.boxes()
        # A box that misses the shape's bounds is disjoint from it, and needs no closer look.
        near = np.flatnonzero(spatial.passing(boxes, q.BoxRelation.OVERLAPS, shapes.bounds(test.wkb)))
        passes = np.full(len(boxes.rows), test.relation is q.ShapeRelation.DISJOINT)
        near_edges = np.column_stack([edge[near] for edge in boxes.edges])
        passes[near] = shapes.passing(near_edges, test, self._budget)
        if test.relation in shapes.OF_ALL_BOXES:
            return self._all_pass(boxes.rows, passes)
        return self._flags(boxes.rows[passes])

    def _all_pass(self, rows: Array, passes: Array) -> Array:
        """Flag the rows that have some values, all of which pass."""
        flags = self._flags(rows[passes])
        flags[rows[~passes]] = False
        return flags

    def _box(self, test: q.BoxTest) -> Array:
        boxes = self._snapshot.boxes()
        passes = spatial.passing(boxes, test.relation, test.box)
        if test.relation in (q.BoxRelation.WITHIN, q.BoxRelation.OUTSIDE):
            return self._all_pass(boxes.rows, passes)
        return self._flags(boxes.rows.take(passes.nonzero()[0]))

    def _date(self, test: q.DateTest) -> Array:
        rows, first, last = self._snapshot.periods(test.field)
        outside = test.relation is q.DateRelation.OUTSIDE
        passes = np.logical_and.reduce(
            [
                q.Comparison(symbol).test(first if end == "first" else last, getattr(test.period, other))
                for end, symbol, other in q.DATE_TESTS[q.DateRelation.DURING if outside else test.relation]
            ]
        )
        return self._all_pass(rows, ~passes) if outside else self._flags(rows[passes])

    def _has_value(self, name: str) -> Array:
        snapshot, field = self._snapshot, FIELDS[name]
        match field.kind:
            case Kind.TEXT:
                flags: Array = np.logical_or.reduce(
                    [snapshot.relative_lengths(part) > 0 for part in field.parts or [name]]
                )
                return flags
            case Kind.BOX:
                return self._flags(snapshot.boxes().rows)
            case Kind.DATE:
                return self._flags(snapshot.periods(name)[0])
            case Kind.NUMBER:
                return self._flags(snapshot.numbers(name)[0])
            case Kind.ID:
                return snapshot.live.copy()

    def scores(self, flags: Array, rows: Array, sought_boxes: Sequence[Box]) -> Array:
        """Return each row's text score, scaled by how well its best box fits one of the query's."""
        self._add_scores()
        scores = (
            np.zeros(len(rows), np.float32) if self._text_scores is None else self._text_scores.take(rows)
        )
        if sought_boxes:
            boxes = self._snapshot.boxes()
            (chosen,) = flags.take(boxes.rows).nonzero()
            owners = boxes.rows.take(chosen)
            indexes = None if np.array_equal(owners, rows) else rows.searchsorted(owners)
            edges = [edge.take(chosen) for edge in boxes.edges]
            scores = with_fit(scores, indexes, edges, sought_boxes, self._budget)
        return scores


def evaluate(
    snapshot: Snapshot, query: q.Query, budget: Budget, *, scoring: bool = True
) -> tuple[Array, Array]:
    """Return the live rows that match, and their scores, none of which is negative."""
    query, preference = q.without_preference(query)
    evaluation = _Evaluation(snapshot, budget, scoring=scoring and not preference)
    flags = evaluation.matching(query)
    flags &= snapshot.live
    (rows,) = flags.nonzero()
    if not len(rows):
        return rows, np.empty(0, np.float32)
    if preference and scoring:
        evaluation.prefer(preference)
    return rows, evaluation.scores(flags, rows, ranking_boxes(query) if scoring else [])
