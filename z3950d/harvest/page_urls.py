"""What the URL of a web page says of the list that it belongs to, and of its place there."""

import re
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from z3950d.formats.registry import EXTENSIONS
from z3950d.harvest.items import bare_url

#: A URL that may say where a page starts, and one that surely does.
MAY_BE_PAGED = re.compile(r"(?i)(?:page|pg|\bp|start|offset|skip|from|after|cursor)[\w:%]{0,10}(?:=|\W?\d)")
PAGE_NUMBER = re.compile(
    r"(?i)(?<=[?&;/])(?:paged?|page_?n[a-z]*|pg|start|b_start(?::|%3A)int|offset|skip)[=/:_-]?"
    r"(?:0,|0%2C)*([0-9]{1,9})(?![0-9-])"  # Drupal gives a number for each list in a page.
)
#: As at the end of /maps/index.php, /maps/page/2/, /maps/index/10, /maps/P10 and /maps-2.html.
_PLACE_IN_LIST = re.compile(
    r"(?i)(/(index|default))?((/(page|p|offset|start))?[/:_-]?[0-9]{1,9})?(\.[a-z]{2,4})?/?$"
)


class PageUrl(NamedTuple):
    """The parts of a URL that tell one page of a list from another."""

    host: str
    path: str
    #: What the paths of all the list's pages have in common.
    list: str
    #: The number of the page or of its first record, if it has one.
    number: int | None
    #: The others.
    parameters: frozenset[tuple[str, str]]

    @classmethod
    def of(cls, url: str) -> "PageUrl":
        """Take a URL apart."""
        parts, number = urlsplit(url), PAGE_NUMBER.search(url)
        path = parts.path.partition(";")[0] or "/"  # A Java server puts its session after a semicolon.
        parameters = frozenset(parse_qsl(PAGE_NUMBER.sub("", f"?{parts.query}")[1:], keep_blank_values=True))
        host = parts.netloc.rpartition("@")[2].lower()
        return cls(
            host, path, _PLACE_IN_LIST.sub("", path, count=1), int(number[1]) if number else None, parameters
        )


def is_named_as_record(link: str) -> bool:
    """Say whether a link ends with the extension of a format that can be read."""
    return link.partition("?")[0].lower().endswith(EXTENSIONS)


def is_within(url: str, folder: str) -> bool:
    """Say whether a URL is a folder's or lies below it. A site behind a proxy may write its links with http://."""
    return f"{bare_url(url).partition('?')[0]}/".startswith(bare_url(folder))


def shape_of(url: str) -> str:
    """Return what the URLs that one template has made are likely to have in common."""
    parts = urlsplit(url)
    names = sorted({name for name, _ in parse_qsl(parts.query, keep_blank_values=True)})
    return f"{parts.hostname} {parts.path.count('/')} {PurePosixPath(parts.path).suffix.lower()} {names}"
