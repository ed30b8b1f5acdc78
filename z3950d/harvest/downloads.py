"""A reply that is kept in a file."""

import hashlib
import re
from collections.abc import Iterator
from http import HTTPStatus
from typing import IO, NamedTuple
from urllib.parse import urlsplit

from z3950d.clients.http_exchange import Reply
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.formats.registry import EXTENSIONS
from z3950d.wire.origin import TargetError

#: How far into a reply to look for the start of an HTML page.
_HTML_HEAD_BYTES = 1000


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

    @property
    def is_gone(self) -> bool:
        """Whether the server has answered that there is no such thing."""
        return self.reply.status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE)

    @property
    def is_absent(self) -> bool:
        """Whether the server has answered that it has no such thing for us, rather than that it has failed."""
        return HTTPStatus.BAD_REQUEST <= self.reply.status < HTTPStatus.TOO_MANY_REQUESTS

    def check_status(self) -> None:
        """Raise TargetError unless the server has sent the file."""
        if self.reply.status != HTTPStatus.OK:
            raise TargetError(f"HTTP status {self.reply.status}")

    def digest(self) -> str:
        """Return a digest of the body."""
        digest = hashlib.sha256()
        for chunk in self.chunks():
            digest.update(chunk)
        return digest.hexdigest()[:32]

    def chunks(self) -> Iterator[bytes]:
        """Yield the body from its start, a little at a time."""
        self.file.seek(0)
        while chunk := self.file.read(HEAD_BYTES):
            yield chunk
