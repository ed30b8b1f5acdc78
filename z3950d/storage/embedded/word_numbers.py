"""Giving each token of a text the number of its word, with no Python object for each token.

A dictionary has the numbers. In front of it stands a table that numpy can look many tokens up in at once. A token's
first sixteen bytes choose its slot, and are compared with those of the word there. The few tokens that are longer, or
are not in their slots, go to the dictionary.
"""

from collections import defaultdict
from itertools import count
from typing import NamedTuple

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.model.words import MARK

_SLOT_BITS = 16
_HALF = 8
_HEAD = 2 * _HALF
#: By a token's length, the bits of its head's first half and of its second that are its own.
_OWN_BITS = [
    np.array([256 ** min(max(length - skipped, 0), _HALF) - 1 for length in range(_HEAD + 1)], np.uint64)
    for skipped in (0, _HALF)
]
#: Large and odd, so that every bit of a head has a say in the top bits of the product.
_MULTIPLIER = np.uint64(0x9E37_79B9_7F4A_7C15)


class NumberedLines(NamedTuple):
    """Some lines of tokens, as arrays."""

    #: The number of each token's word.
    numbers: Array
    #: Whether each token has a MARK before it.
    follows_mark: Array
    #: How many tokens each line has.
    lengths: Array


class WordNumbers:
    """Numbers words from 0, as they are met."""

    def __init__(self) -> None:
        self.by_word: defaultdict[bytes, int] = defaultdict(count().__next__)
        self._first_halves, self._second_halves = np.zeros((2, 1 << _SLOT_BITS), np.uint64)
        self._numbers = np.zeros(1 << _SLOT_BITS, np.uint32)

    def _numbered(self, text: bytes, starts: Array, ends: Array) -> Array:
        """Return the numbers of the tokens at these places in a text, which has room for a head after the last."""
        eight_from = np.ndarray(len(text) - _HALF + 1, "<u8", text, strides=(1,))
        lengths = np.minimum(ends - starts, _HEAD)
        first = eight_from[starts] & _OWN_BITS[0].take(lengths)
        second = eight_from[starts + _HALF] & _OWN_BITS[1].take(lengths)
        slots = ((first + second * _MULTIPLIER) * _MULTIPLIER >> np.uint64(64 - _SLOT_BITS)).astype(np.intp)
        numbers: Array = self._numbers.take(slots)
        is_missing = (self._first_halves.take(slots) != first) | (self._second_halves.take(slots) != second)
        (missing,) = is_missing.nonzero()
        places = zip(starts[missing].tolist(), ends[missing].tolist(), strict=True)
        numbers[missing] = [self.by_word[text[start:end]] for start, end in places]
        # A token that fills its head may be longer, and so is never put in the table.
        short = missing[lengths[missing] < _HEAD]
        slots, one_each = np.unique(slots[short], return_index=True)
        kept = short[one_each]
        self._first_halves[slots], self._second_halves[slots] = first[kept], second[kept]
        self._numbers[slots] = numbers[kept]
        return numbers

    def number(self, lines: list[bytes]) -> NumberedLines:
        """Number the tokens of some lines, each of which starts and ends with a token."""
        text = b"\n".join([b"", *lines, b" " * _HEAD])
        codes = np.frombuffer(text, np.uint8)
        in_token = codes > ord(" ")
        edges = (in_token[1:] != in_token[:-1]).nonzero()[0] + 1
        starts, ends = edges[::2].copy(), edges[1::2]
        follows_mark = np.zeros(len(starts), np.bool_)
        follows_mark[starts.searchsorted((codes == ord(MARK)).nonzero()[0])] = True
        line_ends = np.cumsum([len(line) + 1 for line in lines])
        lengths = np.diff(starts.searchsorted(line_ends), prepend=0)
        return NumberedLines(self._numbered(text, starts, ends), follows_mark, lengths)
