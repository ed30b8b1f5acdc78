"""The Tantivy text engine, an optional extra that builds its index in compiled code."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np
from tantivy import Document, Index, Query, SchemaBuilder

from z3950d.catalogue.arrays import Array
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.model.fields import WORD_FIELDS
from z3950d.model.words import MARK
from z3950d.storage.embedded.arrays import (
    NO_ROWS,
    end_to_end,
    from_strings,
    joined,
    narrow,
    read_arrays,
    to_strings,
    write_arrays,
)
from z3950d.storage.embedded.engines import Lengths, WordSlot

#: Tantivy hands each hit to Python as three objects, which takes longer than the search. So the postings of
#: the words of Any that are in at least one row out of this many are also kept as arrays.
_COMMON = 16
_COMMON_FILE = "common.arrays"
#: Ample for any batch. It must be: a row is Tantivy's document number only while there is one segment.
_HEAP_BYTES = 2_000_000_000
_LONGEST_TOKEN = 65_000
#: For bytes.translate: every byte of a token becomes an x, so that tokens can be counted without splitting.
_SHAPES = bytes(byte if byte in b" \n" else ord("x") for byte in range(256))
_K1, _B = 1.2, 0.75  # Tantivy's BM25 parameters, which are fixed.


def _rounded_down(lengths: Array) -> Array:
    """Return lengths as Tantivy keeps them, in a byte each: past 24, only the four leading bits count."""
    rest = np.maximum(lengths.astype(np.int64) - 24, 0)
    dropped = np.maximum(np.frexp(rest)[1] - 4, 0)
    rounded: Array = np.minimum(lengths, 24) + (rest >> dropped << dropped)
    return rounded


@lru_cache(maxsize=4096)
def _rarity(count: int, total: int) -> float:
    """Return BM25's inverse document frequency, rounded as Tantivy's single precision rounds it."""
    return math.log(np.float32(1) + np.float32((total - count + 0.5) / (count + 0.5)))


def _shortened(token: bytes) -> bytes:
    """Cut a token that Tantivy would drop for its length. No query word is as long."""
    if len(token) <= _LONGEST_TOKEN:
        return token
    return token[:_LONGEST_TOKEN].decode(errors="ignore").encode()


class TantivyWriter:
    """The TextWriter that builds a Tantivy index."""

    def __init__(self, folder: Path) -> None:
        builder = SchemaBuilder()
        for field in WORD_FIELDS:
            builder.add_text_field(field, tokenizer_name="whitespace")
        self._folder = folder
        self._size = 0
        self._counts: defaultdict[str, dict[int, int]] = defaultdict(dict)
        try:
            self._index = Index(builder.build(), str(folder))
            self._index.config_reader("manual")
            self._writer = self._index.writer(_HEAP_BYTES, 1)
        except ValueError as error:
            raise StoreError(f"{folder}: {error}") from None

    def add(self, fields: Sequence[str], tokens: bytes) -> None:
        """Add the next row, with a line of tokens for each field."""
        tokens = tokens.replace(MARK.encode(), b" ")
        if len(tokens) > _LONGEST_TOKEN:
            tokens = b"\n".join(b" ".join(map(_shortened, line.split())) for line in tokens.split(b"\n"))
        document = Document()
        for field, line in zip(fields, tokens.decode().split("\n"), strict=True):
            document.add_text(field, line)
        self._writer.add_document(document)
        for field, shape in zip(fields, tokens.translate(_SHAPES).split(b"\n"), strict=True):
            # Every line starts with EDGE, and each other token follows a space.
            self._counts[field][self._size] = shape.count(b" x") + 1
        self._size += 1

    def _lengths(self) -> Lengths:
        lengths = {}
        for field, by_row in self._counts.items():
            counts = np.zeros(self._size, np.int64)
            counts[list(by_row)] = list(by_row.values())
            lengths[field] = narrow(counts)
        return lengths

    def finish(self) -> Lengths:
        """Commit the index, and write the postings of the common words beside it."""
        lengths = self._lengths()
        try:
            self._writer.commit()
            self._writer.wait_merging_threads()
        except ValueError as error:
            raise StoreError(f"{self._folder}: {error}") from None
        self._index.reload()
        index = _Searcher(self._index, lengths)
        if index.searcher.num_segments > 1:
            raise StoreError("a batch was too large for one Tantivy segment")
        terms = index.searcher.terms_with_prefix("any", "")
        words = [word for word, rows in terms if rows * _COMMON >= max(index.searcher.num_docs, _COMMON**2)]
        postings = [index.occurrences("any", [[word]]) for word in words]
        arrays = {
            "words": from_strings(words),
            "ends": np.cumsum([len(rows) for rows, _ in postings], dtype=np.int64),
            "rows": joined([rows for rows, _ in postings], np.uint16),
            "times": narrow(joined([times for _, times in postings], np.float64)),
        }
        write_arrays(self._folder / _COMMON_FILE, arrays)
        return lengths


class _Searcher:
    """The searches that need only Tantivy's own index."""

    def __init__(self, index: Index, lengths: Lengths) -> None:
        self.searcher = index.searcher()
        self._schema = index.schema
        self._lengths = lengths
        self._norms: dict[str, Array] = {}

    def words(self, field: str, prefix: str) -> list[str]:
        """Return the words that start with the prefix, in order."""
        return sorted(word for word, _ in self.searcher.terms_with_prefix(field, prefix))

    def spaced_phrase(self, slots: Sequence[WordSlot]) -> tuple[Array, Array]:
        """Return the rows that hold neighbouring words in Any. What stands between the words is not known."""
        return self.phrase("any", slots)[0], NO_ROWS

    def phrase(self, field: str, slots: Sequence[WordSlot]) -> tuple[Array, Array]:
        """Return the rows that hold two or more neighbouring words, and how often. With masks, that is once."""
        if all(len(slot.words) == 1 for slot in slots):
            return self.occurrences(field, [[slot.words[0] for slot in slots]])
        patterns = [re.escape(slot.mask).replace(r"\*", "[^|]*").replace(r"\?", "[^|]") for slot in slots]
        try:
            query = Query.regex_phrase_query(self._schema, field, list(patterns))
            hits = self.searcher.search(query, self.searcher.num_docs, count=False).hits
        except ValueError:  # The automaton for a mask has too many states.
            raise Refused(Fault.MASK_TOO_WIDE, " ".join(slot.mask for slot in slots)) from None
        rows = np.array([address.doc for _, address in hits], np.uint16)
        return rows, np.ones(len(rows), np.uint16)

    def occurrences(self, field: str, phrases: Sequence[Sequence[str]]) -> tuple[Array, Array]:
        """Return the rows that hold each phrase in turn, and how often."""
        total = self.searcher.num_docs
        rows: list[int] = []
        scores: list[float] = []
        weights: list[float] = []
        for words in phrases:
            counts = [self.searcher.doc_freq(field, word) for word in words]
            if all(counts):
                if len(words) > 1:
                    query = Query.phrase_query(self._schema, field, list(words))
                else:
                    query = Query.term_query(self._schema, field, words[0], "freq")
                hits = self.searcher.search(query, min(counts), count=False).hits
                rows += [address.doc for _, address in hits]
                scores += [score for score, _ in hits]
                weights += [(1 + _K1) * sum([_rarity(count, total) for count in counts])] * len(hits)
        if not rows:
            return NO_ROWS, NO_ROWS
        # Tantivy gives only a BM25 score, from which the number of occurrences is worked back.
        found = np.array(rows, np.uint16)
        share = np.minimum(np.divide(scores, weights), 0.999_999)
        return found, np.rint(share * self._norm(field)[found] / (1 - share))

    def _norm(self, field: str) -> Array:
        """Return BM25's length damping for each row, as Tantivy works it out."""
        if field not in self._norms:
            lengths = self._lengths[field]
            self._norms[field] = _K1 * (1 - _B + _B * _rounded_down(lengths) / lengths.mean())
        return self._norms[field]


class TantivyReader(_Searcher):
    """The TextReader over a Tantivy index and the arrays of its common words."""

    def __init__(self, folder: Path, lengths: Lengths) -> None:
        index = Index.open(str(folder))
        index.config_reader("manual")
        super().__init__(index, lengths)
        arrays = read_arrays(folder / _COMMON_FILE)
        self._rows, self._times = arrays["rows"], arrays["times"]
        ends = arrays["ends"].tolist()
        self._common = dict(zip(to_strings(arrays["words"]), map(slice, [0, *ends], ends), strict=True))

    def postings(self, field: str, words: Sequence[str]) -> list[tuple[Array, Array]]:
        """Return the rows that hold each of the words, and how often. All the rare words share one array."""
        common = self._common if field == "any" else {}
        spans = [common[word] for word in words if word in common]
        found = [(self._rows[span], self._times[span]) for span in spans]
        rare = [[word] for word in words if word not in common]
        return [*found, self.occurrences(field, rare)] if rare else found

    def holders(self, field: str, word: str) -> tuple[Array, Array]:
        """Return the rows that hold a word, and how often."""
        return self.postings(field, [word])[0]

    def with_prefix(self, field: str, prefix: str, most: int) -> tuple[Array, Array] | None:
        """Return the rows that hold each word with a prefix, and how often, or None if there are over `most` words."""
        words = self.words(field, prefix)
        if len(words) > most:
            return None
        return end_to_end(self.postings(field, words)) if words else (NO_ROWS, NO_ROWS)


# These make the module an Engine.
writer, reader = TantivyWriter, TantivyReader
