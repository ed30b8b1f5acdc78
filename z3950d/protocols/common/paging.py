"""One page of a result set: how many records go in a response, and where the next page starts."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from z3950d.catalogue.interface import Hits, MissingRecord, iter_hits
from z3950d.markup.write import Xml
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.record import Document

#: Writes the record at a position, counted from 1. None leaves the record out, but still uses up its position.
WriteRecord = Callable[[int, Document | MissingRecord], Xml | None]


class Page(NamedTuple):
    """The records of one response."""

    records: list[Xml]
    #: Where the next page starts, counted from 1, or 0 if this is the last page.
    next_position: int


def next_position(first: int, used: int, total: int) -> int:
    """Return the position after `used` records from `first`, or 0 if the result set ends there."""
    following = first + used
    return following if following <= total else 0


def until_full(records: Iterable[Xml | None], budget: Budget) -> list[Xml | None]:
    """Take records until the response is too large or its time is over.

    The record that passes the limit is taken too, so that every record can be had, however large it is.
    """
    taken = []
    size = 0
    for record in records:
        taken.append(record)
        if record:
            size += len(record) if record.isascii() else len(record.encode(errors="replace"))
        if size > limits.RESPONSE_BYTES or budget.pause_and_test():
            break
    return taken


def write_page(hits: Hits, first: int, count: int, write: WriteRecord, budget: Budget) -> Page:
    """Write up to `count` hits from position `first`, which is counted from 1."""
    documents = iter_hits(hits, first - 1, min(first - 1 + count, hits.count))
    written = (write(position, document) for position, document in enumerate(documents, first))
    taken = until_full(written, budget)
    # The count is read again, because a gateway's falls as duplicates come to light.
    return Page([record for record in taken if record], next_position(first, len(taken), hits.count))
