"""The records in files on the web: one file, or a feed that comes in pages."""

import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from http import HTTPStatus
from urllib.parse import unquote

from z3950d.clients import http
from z3950d.clients.http_exchange import Reply
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.formats.registry import EXTENSIONS
from z3950d.gateway.duplicates import fingerprint
from z3950d.harvest.downloads import Download
from z3950d.harvest.hydra import next_page
from z3950d.harvest.items import (
    ADDRESS_LENGTH,
    ENDLESS,
    KEPT_CHANGING,
    MOST_EMPTY_PAGES,
    MOST_PASSES,
    Checkpoint,
    Failure,
    FileRead,
    HarvestedRecord,
    HarvestItem,
    History,
    Shortfall,
    address_of,
    bare_url,
    file_address,
    read_item,
)
from z3950d.harvest.scratch import DiskMap
from z3950d.ingest.sources import Source, UnreadableSource
from z3950d.ingest.splitting import records_in_file
from z3950d.model import limits
from z3950d.model.record import Record
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

#: A file that had only just changed may change again within the same second, and seem not to have.
_SETTLED_SECONDS = 2
#: A page with no record is still a page of the feed if it has one of the first and none of the second.
_FEED_SIGNS = re.compile(
    rb"rdf-syntax-ns|/ns\\?/(dcat|hydra)|hydra:|\[\s*\]|\A\s*{\s*}\s*\Z|<(\w+:)?collection\b"
)
_ERROR_SIGNS = re.compile(rb"(?i)error|exception")


def _version_of(reply: Reply) -> dict[str, str]:
    """Return the headers that ask for a file only if it has changed since this reply."""
    modified, sent = http.header_time(reply, "last-modified"), http.header_time(reply, "date")
    if modified and sent and sent - modified < _SETTLED_SECONDS:
        return {}
    for name, asking in (("etag", "If-None-Match"), ("last-modified", "If-Modified-Since")):
        if (value := reply.headers.get(name, "")) and value.isascii():
            return {asking: value}
    return {}


def _names(url: str) -> tuple[str, str]:
    """Return the identifier that a file gives to a record which has none, and a longer one made of its whole URL."""
    place, mark, query = bare_url(without_password(url)).partition("?")
    place = unquote(place).rstrip("/")
    if place.lower().endswith(EXTENSIONS) and "/" in place:
        place = place.rpartition(".")[0]
    return place.partition("/")[2].rpartition("/")[2] or "record", place + mark + query


def _description(record: Record) -> str:
    """Return what tells a record with no identifier from others, though its feed may stamp it anew each time."""
    dates = [record.periods_in(name) for name in ("pubdate", "timeperd")]
    return f"{fingerprint(record)} {record.all('edition')} {dates}"


@dataclass
class _FeedPass:
    """What one reading of a feed's pages has met."""

    number: int = 1
    records: int = 0
    pages: int = 0
    #: It has met a record that no earlier reading did.
    has_news: bool = False
    #: It was given up after MOST_EMPTY_PAGES.
    is_endless: bool = False
    #: Each count that the feed has given of its records.
    totals: set[int] = field(default_factory=set)


class FileReader:
    """One harvest of files."""

    def __init__(self, access: http.Access, deadline: float, history: History) -> None:
        self._access = access
        self._deadline = deadline
        self._history = history
        #: The source has turned out to be a feed that comes in pages.
        self.is_paged = False
        #: The number of the reading that first met each record of such a feed.
        self._met_in: DiskMap[int] = DiskMap()
        #: The URLs of the pages that have been read, of all such feeds.
        self.feed_pages: DiskMap[bool] = DiskMap()

    @contextmanager
    def download(self, url: str, version: Mapping[str, str] | None = None) -> Iterator[Download]:
        """Fetch a URL for the length of a `with` block, unless it is still of this version. Raises TargetError."""
        with tempfile.SpooledTemporaryFile(limits.MIB) as file:
            reply = http.download(url, self._deadline, self._access, version or {}, file)
            yield Download(url, reply, file, file.read(HEAD_BYTES))

    def _records_in(self, download: Download, url: str) -> Iterator[HarvestedRecord | Failure]:
        """Yield the record in a file, or each of them if it is a container. `url` gives their names and addresses."""
        address, (name, long_name) = file_address(url), _names(url)
        whole = Source(without_password(download.url), name, download.file.seek(0, 2))
        # What cannot be read may once have been any of the file's records.
        kept = "; until that is mended, no record of that file is pruned" if self._history.is_pruning else ""
        download.file.seek(0)
        for found in records_in_file(whole, download.file):
            if isinstance(found, UnreadableSource):
                yield Failure(found.location, f"{found.error}{kept}", address)
            elif found is whole:
                download.file.seek(0)
                yield read_item(
                    whole.location, address, download.file.read(limits.RECORD_BYTES + 1), name, long_name
                )
            elif isinstance(found, Source):
                own_name = (
                    long_name if found.name == name else f"{long_name}/{found.name.removeprefix(f'{name}/')}"
                )
                item = read_item(
                    found.location, address + address_of(found.name), found.read(), found.name, own_name
                )
                yield (
                    Failure(item.location, item.cause + kept, address) if isinstance(item, Failure) else item
                )

    def _whole_file(self, download: Download) -> Iterator[HarvestItem]:
        """Yield the records in one file."""
        yield from self._records_in(download, download.url)
        yield FileRead(file_address(download.url), _version_of(download.reply))

    def _is_due(self, item: HarvestedRecord | Failure, met: _FeedPass) -> bool:
        """Say whether something in a feed is to be yielded, which it is in the first reading that meets it."""
        key = item.location if isinstance(item, Failure) else item.record.id or _description(item.record)
        if self._met_in.get(key) not in (None, met.number):
            return False
        self._met_in[key] = met.number
        if isinstance(item, HarvestedRecord) and not self._history.has_met(item.address):
            met.has_news = True
        return True

    def _is_empty(self, page: Download) -> bool:
        """Say whether a page of a feed has no record. Raises TargetError if something else has come in its place."""
        name = without_password(page.url)
        if page.reply.status != HTTPStatus.OK:
            raise TargetError(f"HTTP status {page.reply.status} for {name}")
        if not page.is_web_page:
            if page.file.seek(0, 2) > HEAD_BYTES or re.search(rb'Dataset|"title"', page.head):
                return False
            if any(isinstance(item, HarvestedRecord) for item in self._records_in(page, page.url)):
                return False
            if _FEED_SIGNS.search(page.head) and not _ERROR_SIGNS.search(page.head):
                return True
        raise TargetError(f"{name} is not a page of the feed")

    def _pages(
        self, url: str, first: Download | None, page_url: str, met: _FeedPass
    ) -> Iterator[HarvestItem]:
        """Yield the records in a feed's pages from one on, and count them."""
        visited: DiskMap[bool] = DiskMap()
        empty_pages = 0
        while page_url and not met.is_endless:
            if page_url in visited:
                raise TargetError(f"its pages lead back to {without_password(page_url)}")
            visited[page_url] = self.feed_pages[page_url] = True
            with nullcontext(first) if first else self.download(page_url) as page:
                is_empty = self._is_empty(page)
                page_url, total = next_page(page)
                met.totals |= set() if total is None else {total}
                empty_pages = empty_pages + 1 if is_empty else 0
                # An empty page is a fault, unless a deletion may have left it so at the end.
                if not is_empty or (page_url and empty_pages == 1 and not 0 < (total or 0) <= met.records):
                    for item in self._records_in(page, url):
                        met.records += 1
                        if isinstance(item, HarvestedRecord) and len(item.address) == ADDRESS_LENGTH:
                            # It is alone on its page, as others may be on theirs.
                            own = item.record.id or _description(item.record)
                            item = item._replace(address=item.address + address_of(own))
                        if self._is_due(item, met):
                            yield item
            first, met.pages = None, met.pages + 1
            met.is_endless = bool(page_url) and empty_pages >= MOST_EMPTY_PAGES
            if page_url and len(met.totals) <= 1:
                after = page_url.removeprefix(url.partition("?")[0])
                position = {"after": after, "total": total, "records": met.records}
                yield Checkpoint(
                    position if after == without_password(after) else None
                )  # No secret is stored.

    def _feed(self, first: Download, total: int | None) -> Iterator[HarvestItem]:
        """Yield the records of a feed that comes in pages.

        One may slip between two pages though the count stays the same, so they are read until none is new.
        """
        url, position = first.url, self._history.position
        start: tuple[Download | None, str] = first, url
        met, self._met_in = _FeedPass(), DiskMap()
        if (
            isinstance(position, dict)
            and position.get("after", "").startswith("?")
            and position["total"] == total
        ):
            start, met = (
                (None, url.partition("?")[0] + position["after"]),
                _FeedPass(records=position["records"]),
            )
        while met.number <= MOST_PASSES:
            try:
                yield from self._pages(url, *start, met)
            except TargetError:
                if met.pages or start[1] == url:
                    raise
                # The link from which it was to go on may have expired.
                start, met = (first, url), _FeedPass()
                continue
            total = max(met.totals, default=0)
            is_one_page = met.pages == 1 and start[1] == url
            if is_one_page or (met.number > 1 and not met.has_news):
                if met.records < total and len(met.totals) == 1:
                    yield Shortfall(f"it counts {total:,} records, but its pages hold {met.records:,}")
                elif met.is_endless and not total:
                    yield Shortfall(ENDLESS)
                return
            start, met = (None, url), _FeedPass(met.number + 1)
        yield Failure(without_password(url), KEPT_CHANGING)

    def from_file(self, download: Download) -> Iterator[HarvestItem]:
        """Yield the records in a file, and in any pages that follow it."""
        following, total = next_page(download)
        self.is_paged = bool(following or total)
        yield from self._feed(download, total) if self.is_paged else self._whole_file(download)
