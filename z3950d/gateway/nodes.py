"""What a gateway asks, and what it makes of one node's pages."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

from z3950d.catalogue.interface import Catalogue, MissingRecord, node_failures
from z3950d.catalogue.packing import StoredDocument, compress, digest_of, pack_record
from z3950d.clients.target import FetchedRecord, RemotePage, RemoteSearch
from z3950d.formats.reading import read
from z3950d.gateway.duplicates import made_up_id
from z3950d.model.budget import Budget
from z3950d.model.errors import BadInput, Fault, Refused
from z3950d.model.record import Document, Ref

#: Another server's record is as it was sent until it is needed. Those of a database here have been read already.
NodeRecord = FetchedRecord | Document | MissingRecord
REPEATED = "it gave some records twice, in place of others"


class NodePage(NamedTuple):
    """The count of hits in a database here, some of its records, and what is missing from them."""

    hits: int
    records: Sequence[NodeRecord]
    warning: str


class NodeSource(Protocol):
    """What a gateway asks: a Target, or a database here."""

    @property
    def name(self) -> str:
        """The name by which the node is shown to clients."""

    def ask(
        self, remote_search: RemoteSearch, start: int, count: int, deadline: float
    ) -> NodePage | RemotePage:
        """Search, and return the count of hits, up to `count` records from `start`, and any warning."""


@dataclass(frozen=True)
class LocalNode:
    """A database on this server as a gateway's node. It is opened anew for each request."""

    name: str
    open: Callable[[], Catalogue]

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> NodePage:
        """Search the database. If it is a gateway itself, its nodes' failures are the warning."""
        catalogue = self.open()
        budget = Budget(deadline - time.monotonic(), remote_search.forwarding)
        hits = catalogue.search(remote_search.query, budget, remote_search.keys)
        records = hits.fetch(start, count)
        return NodePage(hits.count, records, "; ".join(node_failures(hits)))


def read_fetched(found: FetchedRecord, node: str) -> Document | MissingRecord:
    """Read a record that another server has sent, or say why it cannot be read."""
    try:
        if found.failure:
            raise BadInput(found.failure)
        record, _, _, clean = read(found.data, found.id)
    except BadInput as error:
        return MissingRecord(Ref(node, found.id), Refused(Fault.BAD_RECORD, f"{node}: {error.cause}"))
    if not record.id:
        record = replace(record, id=made_up_id(found.data, record))
    return StoredDocument(
        Ref(node, record.id), record.format, clean, compress(found.data), pack_record(record)
    )


def _has_identifier(found: FetchedRecord) -> bool:
    try:
        return bool(found.id or read(found.data, "").record.id)
    except BadInput:
        return False


@dataclass
class Reading:
    """How far a node's hits have been fetched."""

    hits: int
    #: The node's own position of the next record to fetch.
    position: int
    is_sorted: bool = False
    #: The first thing that was amiss in an answer that could still be used.
    warning: str = ""
    failure: str = ""
    has_answered: bool = False
    is_ours: bool = False
    #: A page was short or the count changed, so the next may start with records that have come already.
    may_repeat: bool = False
    digests: frozenset[bytes] = frozenset()

    def _is_repeat(self, found: FetchedRecord, digest: bytes) -> bool:
        """Say whether an earlier page had a record. One with no identifier may only be its twin."""
        if digest not in self.digests or not (self.may_repeat or self.is_sorted or _has_identifier(found)):
            return False
        if not self.may_repeat:
            self.warning = self.warning or REPEATED
        return True

    def accept(self, page: NodePage | RemotePage, count: int) -> list[NodeRecord]:
        """Move past a page that was asked for at `position`, and return those of its records that are new."""
        start, hits = self.position, page.hits
        self.may_repeat = self.may_repeat or (self.has_answered and hits != self.hits)
        # After the first page the count may fall, though not below what has been fetched. It may not rise.
        if isinstance(page, RemotePage) and page.is_count_unknown:
            hits = max(hits, self.hits) if hits > start + len(page.records) else hits
        elif self.has_answered:
            if hits < start < self.hits:
                self.warning = self.warning or f"its count fell from {self.hits} to {hits}"
            hits = max(min(hits, self.hits), start)
        records = list(page.records[: min(count, max(hits - start, 0))])
        following = start + len(records)
        self.is_ours = not isinstance(page, RemotePage) or page.is_ours
        if isinstance(page, RemotePage):
            following = max(
                following, min(page._replace(records=page.records[:count]).following(start, count), hits)
            )
            sent = page.records[: len(records)]
            digests = [digest_of(each.id.encode() + each.data) if each.data else b"" for each in sent]
            is_short = len(records) < min(count, hits - start)
            if following > start + len(records):
                self.warning = self.warning or "it left records out"
            records = [
                each for each, digest in zip(sent, digests, strict=True) if not self._is_repeat(each, digest)
            ]
            self.digests |= set(filter(None, digests))
            self.may_repeat = self.may_repeat or is_short
        if following == start and hits > start:
            self.failure = f"it has {hits} hits but sent {start} records"
        self.warning = self.warning or page.warning
        if isinstance(page, RemotePage) and page.is_count_unknown and hits > max(self.hits, following):
            self.warning = self.warning or "it has more hits than it counts"
        self.hits, self.position, self.has_answered = hits, following, True
        return records
