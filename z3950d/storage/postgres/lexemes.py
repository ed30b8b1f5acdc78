"""Words and pairs of words as 64-bit numbers. With ten million of them, the chance that any two clash is three
in a million."""

import hashlib
from collections.abc import Sequence
from functools import cache

import numpy as np

from z3950d.catalogue.arrays import Array

#: The first word's hash is multiplied by this, so that a pair differs from the same two words turned round.
_ODD = np.uint64(0x9E3779B97F4A7C15)


class Hashes(dict[bytes, int]):
    """Each token's 64-bit hash, which is worked out when it is first asked for."""

    def __missing__(self, token: bytes) -> int:
        self[token] = value = int.from_bytes(hashlib.blake2b(token, digest_size=8).digest())
        return value

    def of(self, tokens: Sequence[bytes]) -> Array:
        """Return the hash of each token."""
        return np.fromiter(map(self.__getitem__, tokens), np.uint64, len(tokens))


@cache
def salt(field: str) -> int:
    """Return the number that makes a word's lexeme in this field differ from those in others."""
    return Hashes()[f" {field}".encode()]


#: Pairs are mostly unique, which makes them costly to index. A short record has this in their place, since it is
#: quick to look for a phrase in its text.
UNPAIRED = salt("unpaired") >> 1


def singles(hashes: Array, salts: Array | np.uint64) -> Array:
    """Return the lexeme of each word, from its hash and its field's salt."""
    found: Array = (hashes ^ salts).view(np.int64)
    return found


def pairs(hashes: Array, salts: Array | np.uint64) -> Array:
    """Return the lexeme of each word with the next. `salts` has one for each pair, or one for all."""
    return singles(hashes[:-1] * _ODD + hashes[1:], salts)


def of_words(field: str, words: Sequence[str]) -> list[int]:
    """Return the lexeme of each word in a field."""
    return list(singles(Hashes().of([word.encode() for word in words]), np.uint64(salt(field))).tolist())


def of_pair(field: str, first: str, second: str) -> int:
    """Return the lexeme of two neighbouring words in a field."""
    return int(pairs(Hashes().of([first.encode(), second.encode()]), np.uint64(salt(field)))[0])
