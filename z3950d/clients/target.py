"""What the clients that can search have in common."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from copy import deepcopy
from typing import NamedTuple, Protocol
from xml.sax.saxutils import quoteattr

from lxml import etree

from z3950d.clients.http import FORWARDING_HEADER
from z3950d.clients.http_exchange import Reply
from z3950d.formats.reading import is_recognised
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import Element, parse
from z3950d.model.budget import ForwardingInfo
from z3950d.model.errors import BadInput
from z3950d.model.query import Query, SortKey
from z3950d.wire.origin import TargetDiagnostic, TargetError

#: How much of another server's message is passed on.
MESSAGE_LENGTH = 300
NODES_FAILED_WARNING = "some of its own nodes failed"


class CannotSort(TargetError):
    """The target cannot give its records in the order that was asked for."""


class PageRefused(TargetError):
    """The target has answered, but not with the page that was asked for. One of its records may be the cause."""


class CannotAsk(TargetError):
    """The target's protocol has no way to express a part of the query."""

    def __init__(self, protocol: str, what: str) -> None:
        super().__init__(f"{protocol} cannot express {what}")


class FetchedRecord(NamedTuple):
    """One record as a target sent it, or the reason that it sent none."""

    #: The record's XML, or nothing if the target gave a diagnostic in its place.
    data: bytes
    #: Its identifier at the target, where the protocol tells.
    id: str = ""
    failure: str = ""
    #: The number of the diagnostic that came in its place, if one did.
    condition: int = 0


class RemotePage(NamedTuple):
    """A target's count of hits, and some of its records."""

    hits: int
    records: Sequence[FetchedRecord]
    #: What the target says is missing from its own answer.
    warning: str = ""
    #: Where the target says that the next page starts, counted from 0. None if it does not say.
    stated_next: int | None = None
    #: It comes from another z3950d, which orders records as we do.
    is_ours: bool = False
    #: The target gives no true count, so `hits` says only whether there is more after this page.
    is_count_unknown: bool = False
    #: It names a next record. Some targets do so after the last one too.
    leads_on: bool = False

    def following(self, start: int, count: int) -> int:
        """Return where the next page starts, if `count` records from `start` were asked for.

        A target may leave records out, and then only it knows how far it has got.
        """
        sent = start + len(self.records)
        if self.stated_next is not None and sent < self.stated_next <= start + count:
            return self.stated_next
        return sent


class RemoteSearch(NamedTuple):
    """A search to send to a target."""

    query: Query
    keys: Sequence[SortKey] = ()
    forwarding: ForwardingInfo = ForwardingInfo()

    @property
    def headers(self) -> dict[str, str]:
        """The HTTP header that tells another z3950d how the search has come, if it has come through a gateway."""
        return {FORWARDING_HEADER: str(self.forwarding)} if self.forwarding.visited else {}


class Target(Protocol):
    """A client for one other server.

    Each page is a new search, so that no connection is held while a client thinks.
    """

    @property
    def name(self) -> str:
        """The target's URL, without any login."""

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """Search, and return a page of the hits. Raises TargetError.

        The first position is 0. There may be fewer records than `count`. `deadline` is on the monotonic clock.
        """


def none_usable(records: Sequence[FetchedRecord]) -> bool:
    """Say whether the target sent records, but each of them is a diagnostic or is empty."""
    return bool(records) and not any(record.data for record in records)


def is_readable(record: FetchedRecord) -> bool:
    """Say whether a record has come, in a format that we know."""
    return bool(record.data) and is_recognised(record.data)


def mended(records: Sequence[FetchedRecord], others: Sequence[FetchedRecord]) -> list[FetchedRecord]:
    """Return the records, with each that cannot be read replaced by the same in another form, if that can be."""
    if len(records) != len(others) and not any(map(is_readable, records)) and any(map(is_readable, others)):
        return list(others)
    # Either list may have been cut short to fit a message. The caller asks again for what follows.
    pairs = zip(records, others or records, strict=False)
    return [other if not is_readable(one) and is_readable(other) else one for one, other in pairs]


def stated_next(text: str | None, hits: int) -> int | None:
    """Read the position of the next record, which a reply counts from 1 and gives as 0 after the last page."""
    if text is None or not re.fullmatch(r"\s*[0-9]{1,12}\s*", text):
        return None
    return min(int(text) - 1, hits) if int(text) else hits


def names_next(text: str | None) -> bool:
    """Say whether a reply's position of the next record is given, and is not 0."""
    return bool(text and re.fullmatch(r"\s*0*[1-9][0-9]*\s*", text))


def beyond_count(page: RemotePage, start: int, ask: Callable[[int, int], RemotePage]) -> RemotePage:
    """Correct a page's count, if it has more records than that or leads on to one.

    Some targets stop counting at a limit, and some count only the page. `ask` is given a position and a number.
    """
    end = start + len(page.records)
    if not page.records or end < page.hits:
        return page
    has_more = False
    if page.leads_on or end > page.hits:
        with suppress(PageRefused, TargetDiagnostic):
            # Past its end, a target may give its last record again, or its first.
            beyond = [each for each in ask(end, 1).records[:1] if each.data and each not in page.records]
            has_more = bool(beyond) and beyond[0] not in ask(0, 1).records
    if end == page.hits and not has_more:
        return page
    return page._replace(hits=end + has_more, stated_next=None, is_count_unknown=True)


def wrong_reply(reply: Reply, problem: str) -> TargetError:
    """Return the error for a reply that is not in the protocol. An HTTP failure says more than the `problem`."""
    kind = PageRefused if reply.status in (200, 400, 500) else TargetError
    return kind(f"HTTP status {reply.status}" if reply.status >= 300 else problem)


def root_of(reply: Reply) -> Element:
    """Parse a reply as XML. Raises TargetError."""
    try:
        return parse(as_utf8(reply.body))
    except BadInput as error:
        raise wrong_reply(reply, f"unreadable reply: {error}") from None


def count_in(text: str | None) -> int:
    """Read a reply's number of hits. Raises TargetError."""
    if text is None or not re.fullmatch(r"\s*[0-9]{1,12}\s*", text):
        raise TargetError("the reply gives no number of hits")
    return int(text)


def detached(element: Element) -> bytes:
    """Return an element as an XML document of its own, with only those inherited declarations that it needs.

    The others vary with the rest of the page, and would make a record that has not changed seem new.
    """
    alone = deepcopy(element)  # This keeps its own declarations, and those of the names within it.
    data = etree.tostring(alone, encoding="utf-8", with_tail=False)
    # A prefix may also be used in a value, as in xsi:type.
    added = b"".join(
        b" xmlns:%s=%s" % (prefix.encode(), quoteattr(uri).encode())
        for prefix, uri in sorted((prefix, uri) for prefix, uri in element.nsmap.items() if prefix)
        if prefix not in alone.nsmap and prefix.encode() + b":" in data
    )
    return re.sub(rb"^<[^\s/>]+", lambda name: name[0] + added, data, count=1) if added else data
