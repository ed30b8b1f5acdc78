"""When two nodes have given the same record."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Hashable

from z3950d.formats.registry import FORMATS
from z3950d.model.record import Record
from z3950d.model.words import key

#: A made-up identifier is this and a digest.
MADE_UP_PREFIX = "x-"
_DIGEST_LENGTH = 20


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:_DIGEST_LENGTH]


def fingerprint(record: Record) -> str:
    """Return a digest of what makes two records the same where there is no identifier to go by.

    That is the first title, the first originator, and the first box to about ten metres.
    """
    edges = [round(edge, 4) for box in record.boxes[:1] for edge in box]
    parts = key(record.first("title")), key(record.first("origin")), edges
    return _digest(repr(parts).encode())


def made_up_id(data: bytes) -> str:
    """Return an identifier for a record that neither has one nor was given one by its node."""
    return MADE_UP_PREFIX + _digest(data)


def _has_own_id(record: Record) -> bool:
    """Say whether the identifier is the record's own, and not a file's name or one that a gateway made up."""
    is_made_up = (
        record.id.startswith(MADE_UP_PREFIX) and len(record.id) == len(MADE_UP_PREFIX) + _DIGEST_LENGTH
    )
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
