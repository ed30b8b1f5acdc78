"""The records that a web page leads to: those in each page of its list, and those in the folders below it."""

import re
from collections import Counter
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from z3950d.catalogue.packing import digest_of
from z3950d.clients import http
from z3950d.harvest import passed_over
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.from_links import LinkReader
from z3950d.harvest.items import (
    ENDLESS,
    KEPT_CHANGING,
    MOST_EMPTY_PAGES,
    MOST_PASSES,
    Failure,
    HarvestItem,
    History,
    Link,
    PageRead,
    Shortfall,
    address_of,
    bare_url,
)
from z3950d.harvest.page_links import PageLinks
from z3950d.harvest.page_urls import PAGE_NUMBER, PageUrl, shape_of
from z3950d.harvest.pagers import Lead, Pager
from z3950d.harvest.scratch import DiskMap
from z3950d.harvest.unlinked import PageSummary, UnlinkedFiles
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_FOLDER_DEPTH = 10
#: How web servers head the list of a folder. Any other page that leads nowhere may stand in for one that failed.
_LISTING = re.compile(rb"(?i)index of|directory listing|to parent directory")
_HEADING = rb"(?i)<(title|h1)\b[^<>]*>(?![^<]*/)[^<]*\b"
#: A heading, or a script's last words, that show a page to have failed. The second may only mean that it is empty.
_FAILED = re.compile(
    _HEADING + rb"(error|exception|(for|under) maintenance|unavailable)\b"
    rb"|fatal error(</b>)?:|traceback \(most recent"
)
_NOT_FOUND = re.compile(_HEADING + rb"(sorry|not found)\b")
#: A calendar's days look like a pager's numbers. Links of one shape are given up after so many in a row with no new
#: record, which is more than the letters of an alphabet.
_MOST_IDLE_PAGES = 35


@dataclass
class _List:
    """A list of links, in one page or several."""

    first_url: str
    folder: str
    depth: int
    #: The pages that its pagers link to.
    leads: DiskMap[Lead] = field(default_factory=DiskMap)


class _Listed(NamedTuple):
    """What came of reading one page of links. The defaults stand for the page before a list's first."""

    number: int = 0
    url: PageUrl | None = None
    #: A link that had not been met led to a record, or to the failure of what may be one.
    has_news: bool = False
    #: A digest of the links that lead to records, or nothing if none does.
    records: bytes = b""
    #: It or an earlier page of its list has such links.
    list_has_records: bool = False
    following: Lead | None = None


def _page_address(url: str) -> str:
    return address_of("page", bare_url(url))


class FolderReader:
    """One harvest of a web folder."""

    def __init__(self, files: FileReader, history: History) -> None:
        self._files = files
        self._history = history
        self._unlinked = UnlinkedFiles(files, history)
        self._passed_over = passed_over.PassedOver(files, self._is_read)
        self._links = LinkReader(files, history, self._passed_over)

    def _is_read(self, url: str) -> bool:
        return _page_address(url) in self._unlinked.pages

    def _is_record(self, url: str) -> bool:
        """Say whether a link that had a page's label has led to a file of records."""
        return url in self._links.fruitful and not self._is_read(url)

    def _fault_in(self, page: Download, found: PageLinks, depth: int, listed: _Listed) -> str:
        """Return why a page that has led to no new record seems to stand in for one that failed, or ""."""
        has_failed = _FAILED.search(page.head) or _NOT_FOUND.search(page.head)
        gave_records = self._history.gave_records(_page_address(page.url))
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
            self._passed_over.add(passed_over.BARE_FOLDERS, page.url)
        return ""

    def _dead_end(self, url: str, found: PageLinks, pager: Pager) -> Iterator[HarvestItem]:
        """Report any sign that a list goes on from a page that links to no next one."""
        if pager.needs_form:
            yield Shortfall(
                f"{without_password(url)} has a next page that needs a form, which cannot be followed"
            )
        elif found.count and not pager.has_other_pages:
            self._unlinked.may_have_missed_pages = True
            self._passed_over.add(passed_over.COUNTED_PAGES, f"{url} (which says {found.count!r})")
        elif pager.needs_script and pager.number == 1:
            # The last of several pages may keep a Next that does nothing.
            self._unlinked.may_have_missed_pages = True
            self._passed_over.add(passed_over.SCRIPTED_PAGES, url)

    def _note_links(self, url: str, found: PageLinks, siblings: int) -> Iterator[Link]:
        """Yield a page's links to files."""
        last: DiskMap[str] = DiskMap()
        for target, place in self._links.fruitful_links(found):
            if target in self._links.digests:
                last[place] = address_of(bare_url(target))
        in_page = _page_address(url), found.outline, siblings
        for target, place in self._links.fruitful_links(found):
            if (digest := self._links.digests.get(target)) is not None:
                address = address_of(bare_url(target))
                self._unlinked.linked[address] = True
                yield Link(address, without_password(target), digest, *in_page, last.get(place) or "")

    def _note_leads(self, pager: Pager, listing: _List) -> None:
        for lead in pager.others.values():
            listing.leads[lead.url] = lead
        for url in pager.doubtful.values():
            self._passed_over.doubt(url)

    def _one_page(
        self, page: Download, listing: _List, before: _Listed
    ) -> Generator[HarvestItem, None, _Listed]:
        """Yield the records that a page links to."""
        is_listing = bool(_LISTING.search(page.head))
        pager = Pager(
            page.reply.url, listing.first_url, listing.folder, before.number + 1, is_listing=is_listing
        )
        found, has_news = PageLinks(page, pager.consider), False
        if not listing.depth and not before.number:
            listing.folder = self._links.top_folder = pager.folder_of_list()
        subfolder = partial(self._subfolder, depth=listing.depth + 1)
        for item in self._links.items(found, pager, listing.folder, subfolder):
            has_news = has_news or self._links.shows_record(item)
            yield item
        records, siblings = b"", 0
        for url, _ in self._links.fruitful_links(found):
            records, siblings = digest_of(records + url.encode(errors="replace")), siblings + 1
        # A link to the next chapter or post is marked in the same way as one to a list's next page.
        goes_on = before.url is not None and pager.own.is_named_like(before.url)
        has_records = bool(records) or (goes_on and before.list_has_records)
        listed = _Listed(pager.number, pager.own, has_news, records, has_records, pager.following)
        if has_news:
            yield from self._note_links(page.url, found, siblings)
        if self._is_read(page.url):
            return listed

        address = _page_address(page.url)
        self._unlinked.pages[address] = PageSummary(found.outline, siblings)
        if has_news or listed.number == 1:
            self._note_leads(pager, listing)
        if has_news:
            yield PageRead(address)
            if not pager.following:
                yield from self._dead_end(page.url, found, pager)
        elif before.following and not before.following.is_sure:
            if _FAILED.search(page.head):
                yield Shortfall(f"{without_password(page.url)} is an error page")
        elif fault := self._fault_in(page, found, listing.depth, listed):
            yield Shortfall(f"{without_password(page.url)} {fault}")
        return listed

    def _later_pages(self, before: _Listed, listing: _List) -> Generator[HarvestItem, None, bool]:
        """Yield the records in the pages that follow one of a list, and say whether any link was new."""
        pages: DiskMap[bool] = DiskMap()
        contents: DiskMap[bool] = DiskMap()
        has_news, alike = False, 1
        while (lead := before.following) and lead.url not in pages and not self._is_record(lead.url):
            pages[lead.url] = self._links.visited[lead.url] = contents[before.records.hex()] = True
            try:
                with self._files.download(lead.url) as page:
                    if page.is_absent and not lead.is_sure:
                        break
                    page.check_status()
                    before = yield from self._one_page(page, listing, before)
            except TargetError as error:
                raise TargetError(f"its page {without_password(lead.url)} failed: {error}") from None
            alike = alike + 1 if before.records.hex() in contents else 1
            has_news = has_news or before.has_news
            if alike == MOST_EMPTY_PAGES and before.following:
                # Pages that only show the same records again may be turning a calendar.
                is_empty = before.list_has_records and not before.records
                if is_empty and lead.is_sure and not self._links.rereadings:
                    yield Shortfall(f"{without_password(listing.folder)}: {ENDLESS}")
                break
        return has_news

    def _other_page(self, lead: Lead, listing: _List) -> Generator[HarvestItem, None, bool]:
        """Yield the records in a page that no Next has led to, and say whether any link was new. It may be empty."""
        self._links.visited[lead.url] = True
        try:
            with self._files.download(lead.url) as page:
                if page.is_absent:
                    return False
                page.check_status()
                before = _Listed(number=1, following=Lead(lead.url, is_sure=False))
                listed = yield from self._one_page(page, listing, before)
        except TargetError as error:
            if lead.is_sure:
                yield Failure(without_password(lead.url), str(error))
            else:
                self._unlinked.may_have_missed_pages = True
                self._passed_over.add(passed_over.UNREAD_PAGES, lead.url)
            return False
        if listed.has_news and listed.following:
            listing.leads[listed.following.url] = listed.following
        return listed.has_news

    def _other_pages(self, listing: _List) -> Iterator[HarvestItem]:
        """Yield the records in the rest of the pages that a list's pagers link to, such as one for each letter."""
        idle: Counter[str] = Counter()
        for lead in listing.leads.values():
            shape = shape_of(lead.url)
            if lead.url not in self._links.visited and idle[shape] < _MOST_IDLE_PAGES:
                has_news = yield from self._other_page(lead, listing)
                idle[shape] = 0 if has_news else idle[shape] + 1

    def _read_again(self, listing: _List) -> Iterator[HarvestItem]:
        """Yield any records that have slipped between two pages. The list is read until no link is new."""
        for _ in range(1, MOST_PASSES):
            if not (yield from self._later_pages(_Listed(following=Lead(listing.first_url, True)), listing)):
                return
        yield Failure(without_password(listing.first_url), KEPT_CHANGING)

    def _subfolder(self, page: Download, folder: str, depth: int) -> Iterator[HarvestItem]:
        """Yield a folder's records."""
        if depth > _FOLDER_DEPTH:
            raise TargetError(f"it is more than {_FOLDER_DEPTH} folders deep")
        listing = _List(page.reply.url, folder, depth)
        self._links.visited[page.url] = self._links.visited[page.reply.url] = True
        first = yield from self._one_page(page, listing, _Listed())
        yield from self._later_pages(first, listing)
        with self._links.rereading():
            yield from self._other_pages(listing)
            if first.following:
                yield from self._read_again(listing)

    def items(self, page: Download) -> Iterator[HarvestItem]:
        """Yield the records that a web page links to, and those in the folders below it."""
        yield from self._subfolder(page, http.joined(page.reply.url, "."), 0)
        if self._history.is_second_reading:
            yield from self._unlinked.kept(page.url)
        else:
            yield from self._passed_over.notices()
