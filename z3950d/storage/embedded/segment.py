"""An open segment, and the words in it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby
from pathlib import Path

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.catalogue.packing import decompress, values_in
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault, Refused
from z3950d.model.words import EDGE, MANY, ONE, is_masked, mask_pattern
from z3950d.storage.embedded.arrays import NO_ROWS, end_to_end, read_arrays, summed, to_strings
from z3950d.storage.embedded.engines import WordSlot, engine_named
from z3950d.storage.embedded.segment_writer import BLOCK_ROWS, COLUMNS_FILE

#: How many of a mask's words are looked up between two checks of the budget.
_WORDS_AT_ONCE = 100
_NOWHERE = NO_ROWS, NO_ROWS


class Segment:
    """The columns and the text index of one batch of records, whose rows are numbered from 0."""

    def __init__(self, folder: Path, engine: str, database: str) -> None:
        self.database = database
        self.columns = read_arrays(folder / COLUMNS_FILE)
        self.size = int(self.columns["size"][0])
        self.lengths = {
            name.removeprefix("lengths "): array
            for name, array in self.columns.items()
            if name.startswith("lengths ")
        }
        self.text = engine_named(engine).reader(folder, self.lengths)
        self._vocabularies: dict[str, str] = {}

    @cached_property
    def ids(self) -> list[str]:
        """Return each row's identifier."""
        return to_strings(self.columns["ids"])

    def values(self, rows: Sequence[int], field: str) -> Iterator[list[str]]:
        """Yield a field's values, as written, for each of these rows."""
        ends = self.columns["block ends"]
        for block, members in groupby(rows, lambda row: row // BLOCK_ROWS):
            start = ends[block - 1] if block else 0
            packed = self.columns["texts"][start : ends[block]]
            held = decompress(packed.tobytes()).split(b"\2")
            yield from (values_in(held[row % BLOCK_ROWS], field) for row in members)

    def vocabulary(self, field: str) -> str:
        """Return a field's words in order, with a line break before and after each."""
        if field not in self._vocabularies:
            words = self.text.words(field, "") if field in self.lengths else []
            self._vocabularies[field] = "".join([f"\n{word}" for word in words if word != EDGE]) + "\n"
        return self._vocabularies[field]

    def _words_holding(self, field: str, part: str) -> Iterator[str]:
        vocabulary = self.vocabulary(field)
        found = vocabulary.find(part, 1)
        while 0 < found < len(vocabulary):
            end = vocabulary.index("\n", found)
            yield vocabulary[vocabulary.rindex("\n", 0, found) + 1 : end]
            found = vocabulary.find(part, end + 1)

    def _expand(self, field: str, mask: str) -> list[str]:
        """Return the words that a mask stands for."""
        if not is_masked(mask):
            return [mask]
        literals = mask.replace(ONE, MANY).split(MANY)
        if literals[0] and mask == literals[0] + MANY:
            return self.text.words(field, literals[0])
        if literals[0]:
            candidates: Iterable[str] = self.text.words(field, literals[0])
        else:
            candidates = self._words_holding(field, max(literals, key=len))
        return list(filter(mask_pattern(mask).match, candidates))

    def _slots(self, field: str, words: Sequence[str]) -> list[WordSlot]:
        """Return the words that may stand at each place in a phrase, or nothing if some place has none."""
        slots = [WordSlot(mask, self._expand(field, mask)) for mask in words]
        if sum(len(slot.words) for slot in slots) > limits.MASK_WORDS:
            raise Refused(Fault.MASK_TOO_WIDE, f"{' '.join(words)} (the limit is {limits.MASK_WORDS} words)")
        return slots if all(slot.words for slot in slots) else []

    def spaced_phrase(self, words: Sequence[str]) -> tuple[Array, Array]:
        """Return the rows that hold a phrase in Any, and those known to have only white space between its words."""
        slots = self._slots("any", words) if "any" in self.lengths else []
        return self.text.spaced_phrase(slots) if slots else (NO_ROWS, NO_ROWS)

    def holders(self, field: str, word: str) -> tuple[Array, Array]:
        """Return the rows that hold a word, and how often."""
        return self.text.holders(field, word) if field in self.lengths else _NOWHERE

    def phrase(self, field: str, words: Sequence[str], budget: Budget) -> tuple[Array, Array]:
        """Return the rows that hold two or more neighbouring words, and how often. With masks, that is once."""
        budget.check()
        if field not in self.lengths or not (slots := self._slots(field, words)):
            return _NOWHERE
        rows, times = self.text.phrase(field, slots)
        return rows, np.ones_like(times) if any(map(is_masked, words)) else times

    def masked(self, field: str, mask: str, budget: Budget) -> tuple[Array, Array]:
        """Return the rows that hold the words of a mask, and how often. A row may come once for each word."""
        if field not in self.lengths:
            return _NOWHERE
        found = None
        if mask.endswith(MANY) and mask[:-1].isalnum():
            budget.check()
            found = self.text.with_prefix(field, mask[:-1], min(_WORDS_AT_ONCE, limits.MASK_WORDS))
        if found is None:
            words = [word for slot in self._slots(field, [mask]) for word in slot.words]
            postings = [_NOWHERE]
            for start in range(0, len(words), _WORDS_AT_ONCE):
                budget.check()
                postings += self.text.postings(field, words[start : start + _WORDS_AT_ONCE])
            found = end_to_end(postings)
        return summed(*found) if len(found[0]) > self.size else found
