"""When two nodes have given the same record."""

import hashlib
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Hashable

from z3950d.formats.registry import FORMATS
from z3950d.model.record import Record
from z3950d.model.words import key, words

#: A made-up identifier is this and a digest. In a gateway, some words of the title follow.
MADE_UP_PREFIX = "x-"
_DIGEST_LENGTH = 20
_MADE_UP = re.compile(rf"{MADE_UP_PREFIX}[0-9a-f]{{{_DIGEST_LENGTH}}}((?:-[^-]+)*)")
#: In a script that has no spaces, a word may be a whole title.
_MOST_WORDS, _LONGEST_WORD = 6, 60
#: Many servers do not index these.
_STOP_WORDS = frozenset(["a", "an", "and", "by", "for", "in", "not", "of", "on", "or", "the", "to", "with"])


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:_DIGEST_LENGTH]


def fingerprint(record: Record) -> str:
    """Return a digest of what makes two records the same where there is no identifier to go by.

    That is the first title, the first originator, and the first box to about ten metres.
    """
    # Adding 0.0 gives 180 and 180.0, and both zeros, one spelling.
    edges = [round(edge, 4) + 0.0 for box in record.boxes[:1] for edge in box]
    parts = key(record.first("title")), key(record.first("origin")), edges
    return _digest(repr(parts).encode())


def _is_one_word(text: str) -> bool:
    """Say whether a text has only letters, digits and the marks that go on them."""
    return bool(text) and all(char.isalnum() or unicodedata.category(char)[0] == "M" for char in text)


def telling_words(record: Record) -> list[str]:
    """Return a few words of a record's title by which any server should find it.

    Servers differ in how they fold accents and where they part words, so plain words are preferred. Any others
    are as written, since many servers fold the case of ASCII alone.
    """
    bare = [each.strip(".,;:()[]\"'!?") for each in record.first("title").split()]
    found = dict.fromkeys(word.lower() if word.isascii() else word for word in bare)
    whole = [word for word in found if _is_one_word(word) and len(word) <= _LONGEST_WORD]
    plain = [word for word in whole if word.isascii() and word not in _STOP_WORDS]
    ranked = sorted(
        plain or whole or words(record.first("title")), key=lambda word: (word.isalpha(), -len(word))
    )
    return [word[:_LONGEST_WORD] for word in ranked[:_MOST_WORDS]]


def made_up_id(data: bytes, record: Record) -> str:
    """Return an identifier for a record that neither has one nor was given one by its node.

    No node can be asked for it, so it carries the words by which the record can be found again.
    """
    return "-".join([MADE_UP_PREFIX + _digest(data), *telling_words(record)])


def words_in_id(id: str) -> list[str] | None:
    """Return the words in an identifier that a gateway or a harvest made up, or None if it is not one."""
    match = _MADE_UP.fullmatch(id)
    return match[1].split("-")[1:] if match else None


def _has_own_id(record: Record) -> bool:
    """Say whether the identifier is the record's own, and not a file's name or one that a gateway made up."""
    is_made_up = words_in_id(record.id) is not None
    return FORMATS[record.format].has_identifier and not is_made_up


class Deduplicator:
    """Tells a record that another node has given already. Two alike from one node are two records."""

    def __init__(self) -> None:
        #: The node that first gave each identifier.
        self._ids: dict[str, Hashable] = {}
        #: For each fingerprint, how often each node has given it, and whether with an identifier.
        self._alike: defaultdict[str, Counter[tuple[Hashable, bool]]] = defaultdict(Counter)

    def is_repeat(self, node: Hashable, record: Record) -> bool:
        """Note that a node has given a record, and say whether to leave it out."""
        named = _has_own_id(record)
        if named and self._ids.setdefault(record.id, node) is not node:
            return True
        alike = self._alike[fingerprint(record)]
        alike[node, named] += 1
        # A record with no identifier may have reached another node by a protocol that had to give it one.
        others = [
            count
            for (other, other_named), count in alike.items()
            if other is not node and not (named and other_named)
        ]
        return bool(record.first("title")) and alike[node, named] <= max(others, default=0)
