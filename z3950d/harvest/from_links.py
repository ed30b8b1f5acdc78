"""Following the links in a web folder's pages, each to a file of records or to a subfolder."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from http import HTTPStatus
from pathlib import PurePosixPath
from urllib.parse import urlsplit

from z3950d.catalogue.packing import digest_of
from z3950d.clients import http
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.items import (
    Checkpoint,
    Failure,
    HarvestedRecord,
    HarvestItem,
    History,
    Unchanged,
    address_of,
    bare_url,
)
from z3950d.harvest.page_links import PageLinks
from z3950d.harvest.page_urls import PAGE_NUMBER, is_named_as_record, shape_of
from z3950d.harvest.pagers import Pager
from z3950d.harvest.passed_over import OTHER_FILES, WEB_PAGES, PassedOver
from z3950d.harvest.scratch import DiskMap
from z3950d.ingest.sources import is_second_choice
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_FOLDER_PATH = re.compile(r"/(index\.html?)?$", re.IGNORECASE)
#: A link with one of these may lead to anything, so it is fetched to find out.
_UNTELLING_EXTENSIONS = ("", ".php", ".asp", ".aspx", ".jsp", ".cgi", ".do")
_PAGE_EXTENSIONS = (".html", ".htm")
#: Sites link to these from every page, and they are seldom records.
_SITE_FILE = re.compile(r"(?i)/(sitemap[\w-]*|rss|atom|feed|opensearch)\.xml$")

#: Yields the records of a subfolder, given its first page and its URL.
SubfolderReader = Callable[[Download, str], Iterator[HarvestItem]]


def _turn_of(link: str) -> tuple[int, bool]:
    """Return when a link is followed.

    XML comes first, since the first of two records with one identifier is kept. Numbered pages come last, since a
    feed's first page leads to its others.
    """
    number = PAGE_NUMBER.search(link)
    return min(int(number[1]), 2) if number else -1, not link.partition("?")[0].lower().endswith(".xml")


def _is_below(url: str, folder: str) -> bool:
    """Say whether a URL lies in a folder, and is not the folder's own page."""
    place, folder = bare_url(url).partition("?")[0], bare_url(folder)
    return place.startswith(folder) and not _FOLDER_PATH.fullmatch(place[len(folder) - 1 :])


class LinkReader:
    """The links that one harvest follows."""

    def __init__(self, files: FileReader, history: History, passed_over: PassedOver) -> None:
        self._files = files
        self._history = history
        self._passed_over = passed_over
        self.top_folder = ""
        self.visited: DiskMap[bool] = DiskMap()
        #: The links that have led to records in this harvest, or did in an earlier one.
        self.fruitful: DiskMap[bool] = DiskMap()
        #: The digest of the file that each link has led to, or "" if it was not fetched.
        self.digests: DiskMap[str] = DiskMap()
        #: The records that have been met, by their identifiers or else their digests.
        self._met: DiskMap[bool] = DiskMap()
        #: The URLs, and the shapes of URLs, that looked like pages of a list and did not turn out to be files.
        self._not_files: DiskMap[bool] = DiskMap()
        #: How many of the lists in hand, one within another, may be showing records for the second time.
        self.rereadings = 0

    @contextmanager
    def rereading(self) -> Iterator[None]:
        """For the length of a `with` block, take no record that has already come by another link."""
        self.rereadings += 1
        try:
            yield
        finally:
            self.rereadings -= 1

    def shows_record(self, item: HarvestItem) -> bool:
        """Say whether an item is a record, or the failure of what was one."""
        if isinstance(item, Failure):
            return not item.address or self._history.gave_records(item.address)
        return isinstance(item, HarvestedRecord | Unchanged)

    def _is_due(self, item: HarvestItem) -> bool:
        """Say whether to yield an item. A list that is read again may give a record a new address, with a token."""
        if not isinstance(item, HarvestedRecord):
            return True
        key = item.record.id or digest_of(item.data).hex()
        if self.rereadings and key in self._met and not self._history.id_at(item.address):
            return False
        self._met[key] = True
        return True

    def _linked_file(
        self, url: str, *, is_optional: bool, if_folder: SubfolderReader | None = None
    ) -> Iterator[HarvestItem]:
        """Yield the records in a file. `if_folder` is given when the link may lead to anything."""
        address = address_of(bare_url(url))
        known = self._history.file_at(address)
        self.digests[url] = ""
        if self._history.is_second_reading and self._history.has_met(address):
            yield Unchanged(address)
            return
        if known and known.is_done and not known.version:
            yield Unchanged(address, known.records)
            return
        if self._history.gave_records(address):
            is_optional, if_folder = False, None
        with self._files.download(url, known.version if known else None) as download:
            status, final_url = download.reply.status, download.reply.url
            if known and status == HTTPStatus.NOT_MODIFIED:
                yield Unchanged(address, known.records)
            elif status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE) or (is_optional and download.is_absent):
                yield Failure(without_password(url), f"HTTP status {status}", address, is_optional)
            elif if_folder and status == HTTPStatus.OK and download.is_web_page:
                if "?" not in url and urlsplit(final_url).path.removesuffix("/") == urlsplit(url).path:
                    # A folder that is linked to without its slash.
                    yield from if_folder(download, f"{final_url.removesuffix('/')}/")
                else:
                    self._passed_over.add(WEB_PAGES, url)
            elif status == HTTPStatus.OK and download.is_web_page and not is_optional:
                yield Failure(without_password(url), "a web page came in place of the record", address)
            else:
                download.check_status()
                self.digests[url] = download.digest()
                for item in filter(self._is_due, self._files.from_file(download)):
                    if isinstance(item, HarvestedRecord | Failure):
                        item = item._replace(is_optional=is_optional)
                    # A place in a feed's pages is not one in the folder.
                    yield Checkpoint() if isinstance(item, Checkpoint) else item
        yield Checkpoint()

    def _follow(self, url: str, folder: str, subfolder: SubfolderReader) -> Iterator[HarvestItem]:
        """Yield the records that one link leads to."""
        place = url.partition("?")[0]
        extension = PurePosixPath(urlsplit(url).path).suffix.lower()
        # A link with a query is never a subfolder, so it may lie anywhere below the harvest's first folder.
        if not (is_named_as_record(url) or _is_below(url, folder if url == place else self.top_folder)):
            return  # It is not yet visited, since it may be below the folder of another page that has it.
        self.visited[url] = True
        if is_named_as_record(url):
            is_optional = is_second_choice(place) or bool(_SITE_FILE.search(place))
            yield from self._linked_file(url, is_optional=is_optional)
        elif _FOLDER_PATH.search(place) and url != place:
            self._passed_over.doubt(url)
        elif _FOLDER_PATH.search(place):
            with self._files.download(url) as page:
                page.check_status()
                yield from subfolder(page, http.joined(page.reply.url, "."))
        elif extension in _UNTELLING_EXTENSIONS:
            yield from self._linked_file(url, is_optional=True, if_folder=subfolder)
        else:
            self._passed_over.add(WEB_PAGES if extension in _PAGE_EXTENSIONS else OTHER_FILES, url)

    def _is_new(self, url: str) -> bool:
        """Say whether a link has yet to be followed, and is not a page of a feed that has been read."""
        read, first_page = self._files.feed_pages, PAGE_NUMBER.sub("", url).rstrip("?&")
        return url not in self.visited and url not in read and first_page not in read

    def _is_file(self, url: str) -> bool:
        """Say whether a link that looks like one to another page is not. A record may be labelled with a number."""
        if self._history.gave_records(address_of(bare_url(url))):
            return True
        is_known = url in self._not_files or shape_of(url) in self._not_files
        if is_known or _FOLDER_PATH.search(url.partition("?")[0]):
            return False
        with suppress(TargetError), self._files.download(url) as download:
            if download.reply.status == HTTPStatus.OK:
                if not download.is_web_page:
                    return True
                self._not_files[shape_of(url)] = True
        self._not_files[url] = True
        return False

    def items(
        self, found: PageLinks, pager: Pager, folder: str, subfolder: SubfolderReader
    ) -> Iterator[HarvestItem]:
        """Yield the records behind those of a page's links that have not been followed, and are not its pager's."""
        for turn in sorted(set(map(_turn_of, found.links.values()))):
            for link in (each for each in found.links.values() if _turn_of(each) == turn):
                url = link
                try:
                    url = http.joined(found.base, link)
                    if self._is_new(url) and (not pager.leads_to(url) or self._is_file(url)):
                        for item in self._follow(url, folder, subfolder):
                            if self.shows_record(item):
                                self.fruitful[url] = True
                            yield item
                        self._passed_over.note_followed(url, has_records=url in self.fruitful)
                except TargetError as error:
                    yield Failure(without_password(url), str(error))

    def fruitful_links(self, found: PageLinks) -> Iterator[tuple[str, str]]:
        """Yield a page's links to records, each with its place, though another page may have led there first."""
        for link in found.links.values():
            with suppress(TargetError):
                if (url := http.joined(found.base, link)) in self.fruitful:
                    yield url, str(found.places.get(link))
