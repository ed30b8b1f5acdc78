"""A reply that is kept in a file, and the links in it that a harvest may follow."""

import re
from collections.abc import Iterator, Mapping
from html import unescape
from http import HTTPStatus
from typing import IO, NamedTuple
from urllib.parse import urlsplit

from lxml import etree

from z3950d.clients import http
from z3950d.clients.http_exchange import Reply
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.formats.registry import EXTENSIONS
from z3950d.harvest.scratch import DiskMap
from z3950d.wire.origin import TargetError

#: How far into a reply to look for the start of an HTML page.
_HTML_HEAD_BYTES = 1000
#: Hydra's link to the next page and its count, as RDF/XML, Turtle and JSON-LD write them.
_HYDRA_NEXT = re.compile(
    rb'(?:<\w+:|\bhydra:|/hydra/core#|")next(?:Page)?\b[^/?]{1,80}?["\'<>]\s*((?:https?:\\?/|[/?])[^\s"\'<>]+)'
)
#: The same link, where it is relative to the page's folder.
_HYDRA_RELATIVE_NEXT = re.compile(
    rb'(?:hydra:|/hydra/core#|<\w+:)next(?:Page)?(?:>?\s+<|\s+\w+:resource=.|"[\s:[{]+(?:"@id"\s*:\s*)?")'
    rb'([^\s"\'<>@]+)'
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


def next_page(download: Download) -> tuple[str, int | None]:
    """Return the URL of a feed's next page or "", and the feed's count of its records if it gives one."""
    links: list[bytes] = []
    totals: list[bytes] = []
    is_hydra, earlier = False, b""
    for chunk in download.chunks():
        text = earlier + chunk
        is_hydra = is_hydra or b"/ns/hydra/" in text or b"hydra:" in text
        if b"next" in text:  # A link that runs to the end of this text may go on in the next.
            for pattern in (_HYDRA_NEXT, _HYDRA_RELATIVE_NEXT):
                links += [each[1] for each in pattern.finditer(text) if each.end() < len(text)]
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


class PageLinks:
    """The links in a web page. It is a target for lxml's HTML parser, which then builds no tree."""

    def __init__(self, page: Download) -> None:
        self.links: DiskMap[str] = DiskMap()
        #: The link that is marked as leading to the next page of the same list, or "".
        self.following = ""
        labels = page.head + page.reply.headers.get("content-type", "").encode()
        is_utf8 = not re.search(rb"(?i)charset=[\"']?(?!utf-?8)\w", labels)
        parser = etree.HTMLParser(target=self, encoding="utf-8" if is_utf8 else None)  # type: ignore[call-overload]
        try:
            for chunk in page.chunks():
                parser.feed(chunk)
            parser.close()
        except etree.LxmlError:
            pass

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        """Hear of a start tag."""
        link = attributes.get("href", "").partition("#")[0].strip()
        if tag in ("a", "link") and "next" in attributes.get("rel", "").lower().split():
            self.following = link
        elif tag == "a" and link:
            self.links[link] = link

    def close(self) -> None:
        """Hear of the page's end."""
