"""What the three kinds of client have in common."""

import re
from collections.abc import Sequence
from typing import NamedTuple, Protocol

from lxml import etree

from z3950d.clients.http import FORWARDING_HEADER, Reply
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import Element, parse
from z3950d.model.budget import ForwardingInfo
from z3950d.model.errors import BadInput
from z3950d.model.query import Query, SortKey
from z3950d.wire.origin import TargetError


class CannotSort(TargetError):
    pass


class CannotAsk(TargetError):
    def __init__(self, protocol: str, what: str) -> None:
        super().__init__(f"{protocol} cannot express {what}")


class FetchedRecord(NamedTuple):
    #: The record's XML, or nothing if the target gave a diagnostic in its place.
    data: bytes
    #: Its identifier at the target, where the protocol tells.
    id: str = ""
    failure: str = ""
    #: The number of the diagnostic that came in its place, if one did.
    condition: int = 0


class RemotePage(NamedTuple):
    hits: int
    records: Sequence[FetchedRecord]
    #: What the target says is missing from its own answer.
    warning: str = ""


class RemoteSearch(NamedTuple):
    query: Query
    keys: Sequence[SortKey] = ()
    forwarding: ForwardingInfo = ForwardingInfo()

    @property
    def headers(self) -> dict[str, str]:
        return {FORWARDING_HEADER: str(self.forwarding)} if self.forwarding.visited else {}


class Target(Protocol):
    """Each page is a new search, so that no connection is held while a client thinks."""

    @property
    def name(self) -> str: ...

    def ask(self, remote_search: RemoteSearch, start: int, count: int, deadline: float) -> RemotePage:
        """The first position is 0. There may be fewer records than `count`. Raises TargetError."""


def none_usable(records: Sequence[FetchedRecord]) -> bool:
    return bool(records) and not any(record.data for record in records)


def without_password(url: str) -> str:
    """Without any password."""
    return re.sub(r"(?<=://)[^/]*@", "", url)


def root_of(reply: Reply) -> Element:
    try:
        return parse(as_utf8(reply.body))
    except BadInput as error:
        raise TargetError(
            f"HTTP status {reply.status}" if reply.status >= 300 else f"unreadable reply: {error}"
        ) from None


def count_in(text: str | None) -> int:
    if not re.fullmatch(r"\s*[0-9]{1,12}\s*", text or ""):
        raise TargetError("the reply gives no number of hits")
    return int(text or 0)


def detached(element: Element) -> bytes:
    return etree.tostring(element, encoding="utf-8", with_tail=False)
