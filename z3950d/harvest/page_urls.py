"""What the URL of a web page says of the list that it belongs to, and of its place there."""

import re
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from z3950d.formats.registry import EXTENSIONS
from z3950d.harvest.items import address_of, bare_url, place_of

#: A URL that may say where a page starts, and one that surely does.
MAY_BE_PAGED = re.compile(r"(?i)(?:page|pg|\bp|start|offset|skip|from|after|cursor)[\w:%]{0,10}(?:=|\W?\d)")
PAGE_NUMBER = re.compile(
    r"(?i)(?<=[?&;/])(?:paged?|page_?n[a-z]*|pg|start|b_start(?::|%3A)int|offset|skip)[=/:_-]?"
    r"(?:0,|0%2C)*([0-9]{1,9})(?![0-9-])"  # Drupal gives a number for each list in a page.
)
#: As at the end of /maps/index.php, and of /maps/page/2/, /maps/index/10, /maps/P10 and /maps-2.html.
_INDEX = re.compile(r"(?i)(/(index|default))?(\.[a-z]{2,4})?/?$")
_PLACE_IN_LIST = re.compile(r"(?i)(/(index|default))?(/(page|p|offset|start))?[/:_-]?[0-9]{1,9}$")
_SITE_FILE = re.compile(r"(?i)/(sitemap[\w-]*|rss|atom|feed|opensearch)\.xml$")


class PageUrl(NamedTuple):
    """The parts of a URL that tell one page of a list from another."""

    host: str
    path: str
    #: The path without any index file, and that without a number which may be the page's.
    stem: str
    list: str
    #: The number of the page or of its first record, if it surely has one.
    number: int | None
    #: The others.
    parameters: frozenset[tuple[str, str]]

    @classmethod
    def of(cls, url: str) -> "PageUrl":
        """Take a URL apart."""
        parts = urlsplit(url)
        host, query = parts.netloc.rpartition("@")[2].lower(), f"?{parts.query}"
        path = parts.path.partition(";")[0] or "/"  # A Java server puts its session after a semicolon.
        stem = _INDEX.sub("", path, count=1)
        whole = stem if PAGE_NUMBER.search(query) else _PLACE_IN_LIST.sub("", stem, count=1)
        number = max(map(int, PAGE_NUMBER.findall(parts.path + query)), default=None)
        parameters = parse_qsl(PAGE_NUMBER.sub("", query)[1:], keep_blank_values=True)
        return cls(host, path, stem, whole, number, frozenset(parameters))

    def is_named_like(self, other: "PageUrl") -> bool:
        """Say whether two paths may be those of one list's pages."""
        return not {self.stem, self.list}.isdisjoint((other.stem, other.list))


def page_address(url: str) -> str:
    """Return the address of a page of links."""
    return address_of("page", bare_url(url))


def is_named_as_record(link: str) -> bool:
    """Say whether a link ends with the extension of a format that can be read."""
    return link.partition("?")[0].lower().endswith(EXTENSIONS)


def file_place(url: str) -> str:
    """Return a URL without its scheme, and without a query that cannot be what picks out the file."""
    return place_of(url) if is_named_as_record(url) else bare_url(url)


def is_site_file(url: str) -> bool:
    """Say whether a URL is named as one that sites link to from every page, and that is seldom a record."""
    return bool(_SITE_FILE.search(url.partition("?")[0]))


def own_folder(url: str) -> str:
    """Return the folder that a page stands for, which is /maps/ for /maps as for /maps/index.html, or else ""."""
    place = url.partition("?")[0]
    name = urlsplit(place).path.rpartition("/")[2]
    if name.partition(".")[0].lower() in ("", "index", "default"):
        return place.removesuffix(name).removesuffix("/") + "/"
    return "" if "." in name else f"{place}/"


def is_within(url: str, folder: str) -> bool:
    """Say whether a URL is a folder's or lies below it. A site behind a proxy may write its links with http://."""
    return f"{place_of(url)}/".startswith(bare_url(folder))


def shape_of(url: str) -> str:
    """Return what the URLs that one template has made are likely to have in common."""
    parts = urlsplit(url)
    names = sorted({name for name, _ in parse_qsl(parts.query, keep_blank_values=True)})
    return f"{parts.hostname} {parts.path.count('/')} {PurePosixPath(parts.path).suffix.lower()} {names}"
