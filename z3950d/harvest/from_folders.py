"""The records that a web page leads to, and those in the folders below it."""

import re
from collections.abc import Generator, Iterator
from contextlib import suppress
from http import HTTPStatus
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import urlsplit

from z3950d.catalogue.packing import digest_of
from z3950d.clients import http
from z3950d.formats.registry import EXTENSIONS
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.items import (
    ENDLESS,
    KEPT_CHANGING,
    MOST_EMPTY_PAGES,
    MOST_PASSES,
    Checkpoint,
    Failure,
    HarvestedRecord,
    HarvestItem,
    History,
    Notice,
    PageRead,
    Shortfall,
    Unchanged,
    address_of,
    bare_url,
)
from z3950d.harvest.page_links import PAGE_NUMBER, PageLinks, list_of
from z3950d.harvest.scratch import DiskMap
from z3950d.ingest.sources import is_second_choice
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_FOLDER_DEPTH = 10
_FOLDER_PATH = re.compile(r"/(index\.html?)?$", re.IGNORECASE)
#: A link with one of these may lead to anything, so it is fetched to find out.
_UNTELLING_EXTENSIONS = ("", ".php", ".asp", ".aspx", ".jsp", ".cgi", ".do")
_PAGE_EXTENSIONS = (".html", ".htm")
#: How web servers head the list of a folder. Any other page that leads nowhere may stand in for one that failed.
_LISTING = re.compile(rb"(?i)index of|directory listing|to parent directory")
#: A heading, or a script's last words, that show a page to have failed.
_FAILED = re.compile(
    rb"(?i)<(title|h1)\b[^<>]*>(?![^<]*/)[^<]*\b(error|exception|sorry|(for|under) maintenance|unavailable|not found)\b"
    rb"|fatal error(</b>)?:|traceback \(most recent"
)
#: What is said of each kind of link that a harvest passes over, with their number and the first of them.
_WEB_PAGES = "links to web pages that are not folders were not followed: {:,}, such as {}"
_BARE_FOLDERS = "some links look like folders, but lead to no record: {:,}, such as {}"
_OTHER_FILES = (
    "files that are not named as records were not fetched: {:,}, such as {}."
    " Download any archive of records, and load it"
)


class _Listed(NamedTuple):
    """What came of reading one page of links. The defaults stand for the page before a list's first."""

    number: int = 0
    #: What its URL has in common with the other pages of its list.
    list: str = ""
    #: A link that had not been met led to a record, or to the failure of what may be one.
    has_news: bool = False
    #: A digest of the links that lead to records, or nothing if none does.
    records: bytes = b""
    #: It or an earlier page of its list has such links.
    list_has_records: bool = False
    #: The URL of the next page, or "".
    following: str = ""


def _turn_of(link: str) -> tuple[int, bool]:
    """Return when a link is followed.

    XML comes first, since the first of two records with one identifier is kept. Numbered pages come last, since a
    feed's first page leads to its others.
    """
    number = PAGE_NUMBER.search(link)
    return min(int(number[1]), 2) if number else -1, not link.partition("?")[0].lower().endswith(".xml")


class FolderReader:
    """One harvest of a web folder."""

    def __init__(self, files: FileReader, history: History) -> None:
        self._files = files
        self._history = history
        self._visited: DiskMap[bool] = DiskMap()
        #: The records that have been met, by their identifiers or else their digests.
        self._met: DiskMap[bool] = DiskMap()
        #: The addresses of the pages of links that have been read, and the lists that have several.
        self._pages: DiskMap[bool] = DiskMap()
        self._paged_lists: DiskMap[bool] = DiskMap()
        #: How many of the lists in hand, one within another, are being read again.
        self._rereadings = 0
        #: The links that have led to records in this harvest, or did in an earlier one.
        self._fruitful: DiskMap[bool] = DiskMap()
        #: How many links of each kind were passed over, and the first of them.
        self._passed_over: dict[str, tuple[int, str]] = {}

    def _pass_over(self, url: str, kind: str = _WEB_PAGES) -> None:
        if kind == _WEB_PAGES and PAGE_NUMBER.search(url) and list_of(url) in self._paged_lists:
            return  # Its turn will come.
        count, first = self._passed_over.get(kind, (0, without_password(url)))
        self._passed_over[kind] = count + 1, first

    def _shows_record(self, item: HarvestItem) -> bool:
        """Say whether an item is a record, or the failure of what was one."""
        if isinstance(item, Failure):
            return not item.address or self._history.gave_records(item.address)
        return isinstance(item, HarvestedRecord | Unchanged)

    def _is_due(self, item: HarvestItem) -> bool:
        """Say whether to yield an item. A list that is read again may give a record a new address, with a token."""
        if not isinstance(item, HarvestedRecord):
            return True
        key = item.record.id or digest_of(item.data).hex()
        if self._rereadings and key in self._met and not self._history.id_at(item.address):
            return False
        self._met[key] = True
        return True

    def _linked_file(
        self, url: str, depth: int, *, is_optional: bool, is_guess: bool
    ) -> Iterator[HarvestItem]:
        address = address_of(bare_url(url))
        known = self._history.file_at(address)
        if self._history.is_second_reading and self._history.has_met(address):
            yield Unchanged(address)
            return
        if known and known.is_done and not known.version:
            yield Unchanged(address, known.records)
            return
        if self._history.gave_records(address):
            is_optional = is_guess = False
        with self._files.download(url, known.version if known else None) as download:
            status = download.reply.status
            if known and status == HTTPStatus.NOT_MODIFIED:
                yield Unchanged(address, known.records)
            elif status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE) or (is_optional and 400 <= status < 429):
                yield Failure(without_password(url), f"HTTP status {status}", address, is_optional)
            elif is_guess and status == HTTPStatus.OK and download.is_web_page:
                if (
                    "?" not in url
                    and urlsplit(download.reply.url).path.removesuffix("/") == urlsplit(url).path
                ):
                    # A folder that is linked to without its slash.
                    yield from self._subfolder(
                        download, depth + 1, f"{download.reply.url.removesuffix('/')}/"
                    )
                else:
                    self._pass_over(url)
            elif status == HTTPStatus.OK and download.is_web_page and not is_optional:
                yield Failure(without_password(url), "a web page came in place of the record", address)
            else:
                download.check_status()
                for item in filter(self._is_due, self._files.from_file(download)):
                    if isinstance(item, HarvestedRecord | Failure):
                        item = item._replace(is_optional=is_optional)
                    # A place in a feed's pages is not one in the folder.
                    yield Checkpoint() if isinstance(item, Checkpoint) else item
        yield Checkpoint()

    def _follow(self, url: str, folder: str, depth: int) -> Iterator[HarvestItem]:
        """Yield the records that one link leads to."""
        place, has_query = url.partition("?")[0], "?" in url
        is_below = place.startswith(folder) and not _FOLDER_PATH.fullmatch(place[len(folder) - 1 :])
        extension = PurePosixPath(urlsplit(url).path).suffix.lower()
        is_record = place.lower().endswith(EXTENSIONS)
        if not (is_record or is_below):
            return  # It is not yet visited, since it may be below the folder of another page that has it.
        self._visited[url] = True
        if is_record:
            yield from self._linked_file(url, depth, is_optional=is_second_choice(place), is_guess=False)
        elif _FOLDER_PATH.search(place):
            if not has_query:
                with self._files.download(url) as page:
                    page.check_status()
                    yield from self._subfolder(page, depth + 1, http.joined(page.reply.url, "."))
        elif extension in _UNTELLING_EXTENSIONS:
            yield from self._linked_file(url, depth, is_optional=True, is_guess=True)
        elif extension in _PAGE_EXTENSIONS:
            self._pass_over(url)
        else:
            self._pass_over(url, _OTHER_FILES)

    def _is_new(self, url: str) -> bool:
        """Say whether a link has yet to be followed, and is not a page of a feed that has been read."""
        read, first_page = self._files.feed_pages, PAGE_NUMBER.sub("", url).rstrip("?&")
        return url not in self._visited and url not in read and first_page not in read

    def _new_links(self, page: Download, found: PageLinks, depth: int, folder: str) -> Iterator[HarvestItem]:
        """Yield the records behind those of a page's links that have not been followed."""
        for turn in sorted(set(map(_turn_of, found.links.values()))):
            for link in found.links.values():
                url = link
                try:
                    if _turn_of(link) == turn and self._is_new(url := http.joined(page.reply.url, link)):
                        for item in self._follow(url, folder, depth):
                            if self._shows_record(item):
                                self._fruitful[url] = True
                            yield item
                except TargetError as error:
                    yield Failure(without_password(url), str(error))

    def _records_linked(self, page: Download, found: PageLinks) -> bytes:
        """Return a digest of a page's links that lead to records, though another page may have led there first."""
        digest = b""
        for link in found.links.values():
            with suppress(TargetError):
                if (url := http.joined(page.reply.url, link)) in self._fruitful:
                    digest = digest_of(digest + url.encode(errors="replace"))
        return digest

    def _fault_in(self, page: Download, found: PageLinks, depth: int, listed: _Listed, address: str) -> str:
        """Return why a page that has led to no new record seems to stand in for one that failed, or ""."""
        has_failed, gave_records = _FAILED.search(page.head), self._history.gave_records(address)
        is_in_list = listed.number > 1 and listed.list_has_records
        if has_failed and (gave_records or is_in_list):
            return "is an error page"
        if listed.records:
            return ""
        if is_in_list and not listed.following:
            return "should be the next page of a list, but leads to no record"
        if _LISTING.search(page.head) and not has_failed:
            return ""
        if depth and listed.number == 1 and not listed.following and next(found.links.values(), None) is None:
            return "is a web page without links"
        if gave_records:
            return "led to records, and is now a web page that leads to none"
        if depth and listed.number == 1 and not PAGE_NUMBER.search(page.url):
            self._pass_over(page.url, _BARE_FOLDERS)
        return ""

    def _one_page(
        self, page: Download, depth: int, folder: str, before: _Listed
    ) -> Generator[HarvestItem, None, _Listed]:
        """Yield the records that a page links to."""
        number, has_news = before.number + 1, False
        found = PageLinks(page, folder, number)
        if found.following:
            self._paged_lists[found.list] = True
        for item in self._new_links(page, found, depth, folder):
            has_news = has_news or self._shows_record(item)
            yield item
        records = self._records_linked(page, found)
        # A link to the next chapter or post is marked in the same way as one to a list's next page.
        goes_on = before.list_has_records and found.list == before.list
        listed = _Listed(number, found.list, has_news, records, bool(records) or goes_on, found.following)
        address = address_of("page", bare_url(page.url))
        if address not in self._pages:
            self._pages[address] = True
            if has_news:
                yield PageRead(address)
            elif fault := self._fault_in(page, found, depth, listed, address):
                yield Shortfall(f"{without_password(page.url)} {fault}")
        return listed

    def _later_pages(self, before: _Listed, depth: int, folder: str) -> Generator[HarvestItem, None, bool]:
        """Yield the records in the pages that follow one of a list, and say whether any link was new."""
        pages: DiskMap[bool] = DiskMap()
        has_news, alike = False, 1
        while (url := before.following) and url not in pages:
            pages[url] = self._visited[url] = True
            with self._files.download(url) as page:
                page.check_status()
                if not page.is_web_page and url in self._fruitful:  # A record, which only had a page's label.
                    break
                listed = yield from self._one_page(page, depth, folder, before)
            alike = alike + 1 if listed.records == before.records else 1
            has_news, before = has_news or listed.has_news, listed
            if alike == MOST_EMPTY_PAGES and listed.following:
                # Pages that all show the same records may only be turning a calendar.
                if listed.list_has_records and not listed.records and not self._rereadings:
                    yield Shortfall(f"{without_password(folder)}: {ENDLESS}")
                break
        return has_news

    def _subfolder(self, page: Download, depth: int, folder: str) -> Iterator[HarvestItem]:
        """Yield a folder's records. A link may slip between two pages, so they are read until none is new."""
        if depth > _FOLDER_DEPTH:
            raise TargetError(f"it is more than {_FOLDER_DEPTH} folders deep")
        first = yield from self._one_page(page, depth, folder, _Listed())
        if not first.following:
            return
        yield from self._later_pages(first, depth, folder)
        self._rereadings += 1
        try:
            for _ in range(1, MOST_PASSES):
                if not (yield from self._later_pages(_Listed(following=page.reply.url), depth, folder)):
                    return
        finally:
            self._rereadings -= 1
        yield Failure(without_password(page.url), KEPT_CHANGING)

    def items(self, page: Download) -> Iterator[HarvestItem]:
        """Yield the records that a web page links to, and those in the folders below it."""
        yield from self._subfolder(page, 0, http.joined(page.reply.url, "."))
        for kind, (count, first) in self._passed_over.items():
            yield Notice(kind.format(count, first))
