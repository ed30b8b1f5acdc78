"""The records in files on the web: one file, a feed that comes in pages, or a web folder."""

import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from html import unescape
from http import HTTPStatus
from typing import IO, NamedTuple
from urllib.parse import unquote, urlsplit

from lxml import etree

from z3950d.clients import http
from z3950d.clients.http_exchange import Reply
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.formats.registry import EXTENSIONS
from z3950d.harvest.items import (
    KEPT_CHANGING,
    MOST_PASSES,
    Checkpoint,
    Failure,
    FileRead,
    HarvestedRecord,
    HarvestItem,
    History,
    Unchanged,
    address_of,
    bare_url,
    read_item,
)
from z3950d.harvest.scratch import DiskMap
from z3950d.ingest.sources import Source, UnreadableSource, is_second_choice
from z3950d.ingest.splitting import records_in_file
from z3950d.model import limits
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_FOLDER_DEPTH = 10
#: How far into a reply to look for the start of an HTML page.
_HTML_HEAD_BYTES = 1000
#: A file that had only just changed may change again within the same second, and seem not to have.
_SETTLED_SECONDS = 2
#: Hydra's link to the next page and its count, as RDF/XML, Turtle and JSON-LD write them.
_HYDRA_NEXT = re.compile(
    rb'(?:<\w+:|\bhydra:|/hydra/core#|")next(?:Page)?\b[^/?]{1,80}?["\'<>]\s*((?:https?:\\?/|[/?])[^\s"\'<>]+)'
)
_HYDRA_TOTAL = re.compile(rb'[:#"]totalItems\b.{0,200}?["\s>:]([0-9]+)["\s<,;.}]', re.DOTALL)
_LONGEST_MATCH = 4096


class Download(NamedTuple):
    """A reply whose body is in a temporary file."""

    url: str
    reply: Reply
    file: IO[bytes]
    head: bytes

    @property
    def is_web_page(self) -> bool:
        """Whether it is HTML. Some servers label every file as HTML, so a record's extension counts for more."""
        if re.search(rb"(?i)<(!doctype html|html)[\s>]", self.head[:_HTML_HEAD_BYTES]):
            return True
        is_labelled = "html" in self.reply.headers.get("content-type", "")
        is_other = self.head.lstrip().startswith((b"<?xml", b"{", b"["))
        return is_labelled and not is_other and not urlsplit(self.reply.url).path.lower().endswith(EXTENSIONS)

    def check_status(self) -> None:
        """Raise TargetError unless the server has sent the file."""
        if self.reply.status != HTTPStatus.OK:
            raise TargetError(f"HTTP status {self.reply.status}")

    def chunks(self) -> Iterator[bytes]:
        """Yield the body from its start, a little at a time."""
        self.file.seek(0)
        while chunk := self.file.read(HEAD_BYTES):
            yield chunk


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


def _next_page(download: Download) -> tuple[str, int | None]:
    """Return the URL of a feed's next page or "", and the feed's count of its records if it gives one."""
    links: list[bytes] = []
    totals: list[bytes] = []
    is_hydra, earlier = False, b""
    for chunk in download.chunks():
        text = earlier + chunk
        is_hydra = is_hydra or b"/ns/hydra/" in text or b"hydra:" in text
        if b"next" in text:  # A link that runs to the end of this text may go on in the next.
            links += [each[1] for each in _HYDRA_NEXT.finditer(text) if each.end() < len(text)]
        totals += _HYDRA_TOTAL.findall(text)
        earlier = text[-_LONGEST_MATCH:]
    link = next((each for each in links if is_hydra and b"www.w3.org" not in each), b"").decode(
        errors="replace"
    )
    if download.head.lstrip().startswith(b"<"):
        link = re.sub(r"&#?\w+;", lambda entity: unescape(entity[0]), link)
    link = link.replace("\\/", "/").replace("\\u0026", "&")
    if in_header := re.search(r'<([^<>]+)>[^<]*;\s*rel="?next\b', download.reply.headers.get("link", "")):
        link = link or in_header[1]
    total = int(totals[0][:12]) if is_hydra and totals else None
    return http.joined(download.reply.url, link) if link else "", total


class _LinkCollector:
    """A target for lxml's HTML parser, which keeps the links and builds no tree."""

    def __init__(self) -> None:
        self.links: DiskMap[str] = DiskMap()

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        """Hear of a start tag."""
        if tag == "a" and (link := attributes.get("href", "").partition("#")[0].strip()):
            self.links[link] = link

    def close(self) -> None:
        """Hear of the page's end."""


def _links_in(page: Download) -> Iterator[tuple[str, bool]]:
    """Yield each link, and whether it may lead to something else than records.

    XML comes first, since the first of two records with one identifier is kept.
    """
    collector = _LinkCollector()
    is_utf8 = not re.search(
        rb"(?i)charset=[\"']?(?!utf-?8)\w", page.head + page.reply.headers.get("content-type", "").encode()
    )
    parser = etree.HTMLParser(target=collector, encoding="utf-8" if is_utf8 else None)  # type: ignore[call-overload]
    try:
        for chunk in page.chunks():
            parser.feed(chunk)
        parser.close()
    except etree.LxmlError:
        pass
    for is_optional in (False, True):
        for link in collector.links.values():
            if is_second_choice(link.partition("?")[0]) == is_optional:
                yield link, is_optional


class FileReader:
    """One harvest of files."""

    def __init__(self, access: http.Access, deadline: float, history: History) -> None:
        self._access = access
        self._deadline = deadline
        self._history = history
        self._visited: DiskMap[bool] = DiskMap()

    @contextmanager
    def download(self, url: str, version: Mapping[str, str] | None = None) -> Iterator[Download]:
        """Fetch a URL for the length of a `with` block, unless it is still of this version. Raises TargetError."""
        with tempfile.SpooledTemporaryFile(limits.MIB) as file:
            reply = http.download(url, self._deadline, self._access, version or {}, file)
            yield Download(url, reply, file, file.read(HEAD_BYTES))

    def _records_in(self, download: Download, url: str) -> Iterator[HarvestedRecord | Failure]:
        """Yield the record in a file, or each of them if it is a container. `url` gives their names and addresses."""
        address, (name, long_name) = address_of(bare_url(url)), _names(url)
        whole = Source(without_password(download.url), name, download.file.seek(0, 2))
        download.file.seek(0)
        for found in records_in_file(whole, download.file):
            if isinstance(found, UnreadableSource):
                yield Failure(found.location, str(found.error), address)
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
                # One that cannot be read may once have been any of the file's records.
                yield item._replace(address=address) if isinstance(item, Failure) else item

    def _file(self, download: Download) -> Iterator[HarvestItem]:
        yield from self._records_in(download, download.url)
        yield FileRead(address_of(bare_url(download.url)), _version_of(download.reply))

    def _pages(
        self, url: str, first: Download | None, page_url: str, totals: set[int | None]
    ) -> Iterator[HarvestItem]:
        """Yield the records in a feed's pages from one on, and note each count that the feed gives."""
        visited: DiskMap[bool] = DiskMap()
        while page_url:
            if page_url in visited:
                raise TargetError(f"its pages lead back to {without_password(page_url)}")
            visited[page_url] = True
            with nullcontext(first) if first else self.download(page_url) as page:
                page.check_status()
                page_url, total = _next_page(page)
                totals.add(total)
                # The last page may be left empty by a deletion.
                if (
                    page_url
                    or page.file.seek(0, 2) > HEAD_BYTES
                    or re.search(rb"Dataset|\"title\"", page.head)
                ):
                    yield from self._records_in(page, url)
            first = None
            if page_url and len(totals) == 1:
                after = page_url.removeprefix(url.partition("?")[0])
                # A link that holds a secret is not stored.
                yield Checkpoint(
                    {"after": after, "total": total} if after == without_password(after) else None
                )

    def _feed(self, first: Download, total: int | None) -> Iterator[HarvestItem]:
        """Yield the records of a feed that comes in pages. If its count changes meanwhile, one may have slipped."""
        url, position = first.url, self._history.position
        start: tuple[Download | None, str] = first, url
        if (
            isinstance(position, dict)
            and position.get("after", "").startswith("?")
            and position["total"] == total
        ):
            start = None, url.partition("?")[0] + position["after"]
        for _ in range(MOST_PASSES):
            totals: set[int | None] = set()
            yield from self._pages(url, *start, totals)
            if len(totals - {None}) <= 1:
                return
            start = None, url
        yield Failure(without_password(url), KEPT_CHANGING)

    def from_file(self, download: Download) -> Iterator[HarvestItem]:
        """Yield the records in a file, and in any pages that follow it."""
        following, total = _next_page(download)
        yield from self._feed(download, total) if following else self._file(download)

    def _linked_file(self, url: str) -> Iterator[HarvestItem]:
        address = address_of(bare_url(url))
        known = self._history.file_at(address)
        if known and known.is_done:
            yield Unchanged(address, known.records)
            return
        with self.download(url, known.version if known else None) as download:
            status = download.reply.status
            if known and status == HTTPStatus.NOT_MODIFIED:
                yield Unchanged(address, known.records)
            elif status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
                yield Failure(without_password(url), f"HTTP status {status}", address)
            else:
                download.check_status()
                yield from self._file(download)
        yield Checkpoint()

    def from_folder(self, index: Download, depth: int = 0) -> Iterator[HarvestItem]:
        """Yield the records that a web page links to, and those in the folders below it."""
        folder = http.joined(index.reply.url, ".")
        for link, is_optional in _links_in(index):
            url, is_subfolder = link, False
            try:
                url = http.joined(index.reply.url, link)
                is_subfolder = (
                    url.startswith(folder) and url != folder and url.endswith("/") and "?" not in url
                )
                if url in self._visited or not (
                    is_subfolder or urlsplit(url).path.lower().endswith(EXTENSIONS)
                ):
                    continue
                self._visited[url] = True
                if not is_subfolder:
                    for item in self._linked_file(url):
                        if isinstance(item, HarvestedRecord | Failure):
                            item = item._replace(is_optional=is_optional)
                        yield item
                elif depth >= _FOLDER_DEPTH:
                    raise TargetError(f"it is more than {_FOLDER_DEPTH} folders deep")
                else:
                    with self.download(url) as below:
                        below.check_status()
                        yield from self.from_folder(below, depth + 1)
            except TargetError as error:
                is_optional = is_optional and not is_subfolder
                address = address_of(bare_url(url)) if is_optional else ""
                yield Failure(without_password(url), str(error), address, is_optional)
