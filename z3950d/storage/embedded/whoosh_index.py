"""A snapshot as a Whoosh IndexReader, so that Whoosh's Searcher and query classes run on our segments.

A document's number is its row. Its stored fields are its database and its identifier. Phrases need the positions
that only the whoosh engine's segments give out.
"""

import heapq
from bisect import bisect_right
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import numpy as np
from whoosh import fields
from whoosh.analysis import SpaceSeparatedTokenizer
from whoosh.matching import ListMatcher
from whoosh.reading import IndexReader, TermInfo, TermNotFound

from z3950d.catalogue.arrays import Array
from z3950d.model.fields import FIELDS, Kind
from z3950d.storage.embedded.arrays import joined
from z3950d.storage.embedded.snapshot import Snapshot
from z3950d.storage.embedded.whoosh_engine import WhooshReader

#: Whoosh is given words that have been folded already.
_SCHEMA = fields.Schema(
    **{
        name: fields.TEXT(SpaceSeparatedTokenizer())
        for name, field in FIELDS.items()
        if field.kind is Kind.TEXT and not field.parts
    }
)


def _text(term: str | bytes) -> str:
    return term.decode() if isinstance(term, bytes) else term


class SnapshotReader(IndexReader):  # type: ignore[misc]
    """The methods are those of Whoosh's interface, which documents them."""

    schema = _SCHEMA

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot

    def _occurrences(self, field: str, term: str | bytes) -> tuple[Array, Array]:
        """Return the rows that hold a word, dead ones included, and how often each does."""
        rows, times = [], []
        for segment, base in zip(self._snapshot.segments, self._snapshot.bases, strict=False):
            for own_rows, own_times in (
                segment.text.postings(field, [_text(term)]) if field in segment.lengths else ()
            ):
                rows.append(own_rows + np.intp(base))
                times.append(own_times)
        return joined(rows, np.intp), joined(times, np.intp)

    def _positions(self, field: str, term: str | bytes) -> Iterator[list[int]]:
        for segment in self._snapshot.segments:
            if field in segment.lengths and isinstance(segment.text, WhooshReader):
                _, times, positions = segment.text.with_positions(field, _text(term))
                yield from (
                    each.tolist() for each in np.split(positions, np.cumsum(times, dtype=np.intp))[:-1]
                )

    def _lengths(self, field: str) -> Array:
        own = [
            segment.lengths.get(field, np.zeros(segment.size, np.uint8))
            for segment in self._snapshot.segments
        ]
        return joined(own, np.int64)

    def __contains__(self, term: tuple[str, str | bytes]) -> bool:
        return bool(self.doc_frequency(*term))

    def indexed_field_names(self) -> list[str]:
        """Return the fields that any segment has."""
        return sorted({field for segment in self._snapshot.segments for field in segment.lengths})

    def field_terms(self, fieldname: str) -> Iterator[str]:
        """Yield a field's words in order."""
        lists = [segment.vocabulary(fieldname).split() for segment in self._snapshot.segments]
        return (word for word, _ in groupby(heapq.merge(*lists)))

    def terms_from(self, fieldname: str, prefix: str | bytes) -> Iterator[tuple[str, bytes]]:
        """Yield each field and word in order, from these on."""
        start = (fieldname, _text(prefix))
        for field in self.indexed_field_names():
            if field >= fieldname:
                yield from (
                    (field, word.encode()) for word in self.field_terms(field) if (field, word) >= start
                )

    def all_terms(self) -> Iterator[tuple[str, bytes]]:
        """Yield each field and word in order."""
        return self.terms_from("", "")

    def term_info(self, fieldname: str, text: str | bytes) -> TermInfo:
        """Return a word's statistics. Raises TermNotFound."""
        rows, times = self._occurrences(fieldname, text)
        if not len(rows):
            raise TermNotFound(f"{fieldname}:{text!r}")
        lengths = self._lengths(fieldname)[rows]
        figures = times.sum(), len(rows), lengths.min(), lengths.max(), times.max(), rows[0], rows[-1]
        return TermInfo(*map(int, figures))

    def postings(self, fieldname: str, text: str | bytes, scorer: Any = None) -> ListMatcher:
        """Return a matcher over the live rows that hold a word. Raises TermNotFound."""
        info = self.term_info(fieldname, text)
        rows, times = self._occurrences(fieldname, text)
        is_live = self._snapshot.live[rows]
        format = self.schema[fieldname].format
        positions = zip(self._positions(fieldname, text), is_live, strict=False)
        values = [format.encode(each) for each, is_kept in positions if is_kept]
        return ListMatcher(
            rows[is_live].tolist(),
            times[is_live].tolist(),
            values or None,
            format,
            scorer=scorer,
            term=(fieldname, _text(text).encode()),
            terminfo=info,
        )

    def frequency(self, fieldname: str, text: str | bytes) -> int:
        """Return how often a word occurs."""
        return int(self._occurrences(fieldname, text)[1].sum())

    def doc_frequency(self, fieldname: str, text: str | bytes) -> int:
        """Return how many rows hold a word."""
        return len(self._occurrences(fieldname, text)[0])

    def has_deletions(self) -> bool:
        """Say whether any row has been replaced or deleted."""
        return self._snapshot.count < self._snapshot.size

    def is_deleted(self, docnum: int) -> bool:
        """Say whether a row has been replaced or deleted. Whoosh's Not asks about the one past the end too."""
        return docnum < self._snapshot.size and not self._snapshot.live[docnum]

    def doc_count(self) -> int:
        """Return the number of live rows."""
        return self._snapshot.count

    def doc_count_all(self) -> int:
        """Return the number of rows."""
        return self._snapshot.size

    def stored_fields(self, docnum: int) -> dict[str, str]:
        """Return a row's database and identifier."""
        return self._snapshot.ref(docnum)._asdict()

    def field_length(self, fieldname: str) -> int:
        """Return the number of tokens that a field has in all rows."""
        return int(self._lengths(fieldname).sum())

    def min_field_length(self, fieldname: str) -> int:
        """Return the fewest tokens that a row has in a field."""
        return int(self._lengths(fieldname).min(initial=0))

    def max_field_length(self, fieldname: str) -> int:
        """Return the most tokens that a row has in a field."""
        return int(self._lengths(fieldname).max(initial=0))

    def doc_field_length(self, docnum: int, fieldname: str, default: int = 0) -> int:
        """Return the number of tokens that one row has in a field."""
        index = bisect_right(self._snapshot.bases, docnum) - 1
        lengths = self._snapshot.segments[index].lengths.get(fieldname)
        return default if lengths is None else int(lengths[docnum - self._snapshot.bases[index]]) or default

    def has_vector(self, docnum: int, fieldname: str) -> bool:
        """Return False, since no term vectors are kept."""
        return False

    def vector(self, docnum: int, fieldname: str, format_: Any = None) -> None:
        """Raise KeyError, since no term vectors are kept."""
        raise KeyError(fieldname)
