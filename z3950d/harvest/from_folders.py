"""The records that a web page leads to: those in each page of its list, and those in the folders below it."""

from collections import Counter
from collections.abc import Generator, Iterator
from dataclasses import dataclass, field
from functools import partial

from z3950d.catalogue.packing import digest_of
from z3950d.clients import http
from z3950d.harvest import passed_over
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.from_links import LinkReader, PlacedLink, Scope
from z3950d.harvest.items import (
    ENDLESS,
    KEPT_CHANGING,
    MOST_EMPTY_PAGES,
    MOST_PASSES,
    Failure,
    FileLink,
    HarvestItem,
    History,
    PageRead,
    Shortfall,
    file_address,
)
from z3950d.harvest.page_faults import Listed, PageFaults, is_listing
from z3950d.harvest.page_links import PageLinks
from z3950d.harvest.page_urls import PageUrl, is_within, own_folder, page_address, shape_of
from z3950d.harvest.pagers import Lead, Pager
from z3950d.harvest.scratch import DiskMap
from z3950d.harvest.unlinked import PageSummary, UnlinkedFiles
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_FOLDER_DEPTH = 10
#: A calendar's days look like a pager's numbers. Links of one shape are given up after so many in a row with no new
#: record, which is more than the letters of an alphabet.
_MOST_IDLE_PAGES = 35


@dataclass
class _List:
    """A list of links, in one page or several."""

    #: As it was linked to, and after any redirects.
    url: str
    first_url: str
    folder: str
    depth: int
    #: The pages that its pagers link to, and the other web pages in its folder.
    leads: DiskMap[Lead] = field(default_factory=DiskMap)


class FolderReader:
    """One harvest of a web folder."""

    def __init__(self, files: FileReader, history: History) -> None:
        self._files = files
        self._history = history
        self._unlinked = UnlinkedFiles(files, history)
        self._passed_over = passed_over.PassedOver(files, self._unlinked.pages)
        self._faults = PageFaults(history, self._passed_over, self._unlinked)
        self._links = LinkReader(files, history, self._passed_over, self._unlinked)

    def _is_read(self, url: str) -> bool:
        return page_address(url) in self._unlinked.pages

    def _is_record(self, url: str) -> bool:
        """Say whether a link that had a page's label has led to a file of records."""
        return url in self._links.fruitful and not self._is_read(url)

    def _note_links(
        self, url: str, found: PageLinks, fruitful: DiskMap[PlacedLink], siblings: int
    ) -> Iterator[FileLink]:
        """Yield a page's links to files."""
        last: DiskMap[str] = DiskMap()
        for target, place in fruitful.values():
            if target in self._links.digests:
                last[place] = file_address(target)
        in_page = page_address(url), found.outline, siblings
        for target, place in fruitful.values():
            if (digest := self._links.digests.get(target)) is not None:
                address = file_address(target)
                link = FileLink(address, without_password(target), digest, *in_page, last.get(place) or "")
                self._unlinked.note_link(link)
                yield link

    def _note_leads(self, pager: Pager, listing: _List) -> None:
        for lead in pager.others.values():
            listing.leads[lead.url] = lead
        for url in pager.doubtful.values():
            self._passed_over.doubt(url)

    def _note_web_page(self, page: Download, listing: _List, url: str) -> None:
        """Have a web page read if the whole of its folder was asked for, and else looked at."""
        has_query = bool(PageUrl.of(listing.first_url).parameters)
        if url.partition("?")[0] == page.reply.url.partition("?")[0] and not has_query:
            self._passed_over.doubt(url)  # The same list in another order, most often.
            return
        self._passed_over.add(passed_over.WEB_PAGES, url)
        if is_listing(page):
            return  # Such a page is most often a record's, made to be read.
        is_whole = own_folder(listing.first_url) == listing.folder and not has_query
        if is_whole and is_within(url, listing.folder) and url not in listing.leads:
            listing.leads[url] = Lead(url, is_sure=False, is_next=False)
        self._passed_over.doubt(url)

    def _records_linked(
        self, page: Download, found: PageLinks, pager: Pager, listing: _List
    ) -> Generator[HarvestItem, None, bool]:
        """Yield the records that a page links to, and say whether any link was new."""
        subfolder, has_news = partial(self._subfolder, depth=listing.depth + 1), False
        scope = Scope(listing.folder, subfolder, partial(self._note_web_page, page, listing))
        for item in self._links.items(found, pager, scope):
            has_news = has_news or self._links.shows_record(item)
            yield item
        return has_news

    def _one_page(
        self, page: Download, listing: _List, before: Listed
    ) -> Generator[HarvestItem, None, Listed]:
        """Yield the records that a page links to, and note where else it leads."""
        is_start = not (listing.depth or before.following)
        pager = Pager(
            page.reply.url, listing.first_url, listing.folder, before.number + 1, is_listing=is_listing(page)
        )
        found = PageLinks(page, pager.consider)
        if is_start:
            listing.folder = pager.folder_of_list()
            self._links.top_folder = min(listing.folder, http.joined(page.reply.url, "."), key=len)
        has_news = yield from self._records_linked(page, found, pager, listing)
        if is_start and not has_news and listing.folder != self._links.top_folder:
            listing.folder = self._links.top_folder  # It is only an index of the pages beside it.
            has_news = yield from self._records_linked(page, found, pager, listing)

        fruitful = self._links.fruitful_links(found)
        records, siblings = b"", 0
        for url, _ in fruitful.values():
            records, siblings = digest_of(records + url.encode(errors="replace")), siblings + 1
        # A link to the next chapter or post is marked in the same way as one to a list's next page.
        goes_on = before.url is not None and pager.own.is_named_like(before.url)
        has_records = bool(records) or (goes_on and before.list_has_records)
        is_short = 0 < siblings < before.siblings and not found.count
        listed = Listed(
            pager.number,
            pager.own,
            found.title,
            has_news,
            records,
            siblings,
            is_short,
            has_records,
            pager.following,
        )
        if has_news:
            yield from self._note_links(page.url, found, fruitful, siblings)
        if self._is_read(page.url):
            return listed

        if has_news or is_start:
            self._links.doubt_neighbours(found, fruitful, all_of_them=not has_news)
        self._unlinked.pages[page_address(page.url)] = PageSummary(found.outline, siblings, has_news)
        if has_news or listed.number == 1:
            self._note_leads(pager, listing)
        if not has_news:
            yield from self._faults.without_news(page, listing.depth, before, listed)
            return listed
        yield PageRead(page_address(page.url))
        if not pager.following:
            yield from self._faults.without_next(page.url, found, pager)
        return listed

    def _next_page(self, lead: Lead, before: Listed, listing: _List) -> Generator[HarvestItem, None, Listed]:
        """Yield the records in the page that follows one. Raises TargetError."""
        # Some sites have a Next in every page. A list's last page is most often its shortest.
        may_be_over, is_guess = lead.is_sure and before.is_short, not lead.is_sure
        lead, listed = lead._replace(is_sure=lead.is_sure and not may_be_over), Listed()
        try:
            with self._files.download(lead.url) as page:
                if not ((is_guess and page.is_absent) or (may_be_over and page.is_gone)):
                    page.check_status()
                    listed = yield from self._one_page(page, listing, before._replace(following=lead))
        except TargetError as error:
            raise TargetError(f"its page {without_password(lead.url)} failed: {error}") from None
        if may_be_over and not listed.records and not self._links.rereadings:
            self._passed_over.add(passed_over.EMPTY_PAGES, lead.url)
        if may_be_over and not listed.records and listed.following:
            return listed._replace(following=listed.following._replace(is_sure=False), list_has_records=False)
        return listed

    def _later_pages(self, before: Listed, listing: _List) -> Generator[HarvestItem, None, bool]:
        """Yield the records in the pages that follow one of a list, and say whether any link was new."""
        pages: DiskMap[bool] = DiskMap()
        contents: DiskMap[bool] = DiskMap()
        has_news, alike = False, 1
        while (lead := before.following) and lead.url not in pages and not self._is_record(lead.url):
            pages[lead.url] = self._links.visited[lead.url] = contents[before.records.hex()] = True
            before = yield from self._next_page(lead, before, listing)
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
                    self._faults.note_absence(page, is_subfolder=False)
                    return False
                page.check_status()
                listed = yield from self._one_page(page, listing, Listed(number=1, following=lead))
        except TargetError as error:
            if lead.is_sure or self._faults.gave_records(lead.url):
                yield Failure(without_password(lead.url), str(error))
            else:
                self._faults.note_unreached(passed_over.UNREAD_PAGES, lead.url)
            return False
        if listed.has_news and listed.following:
            listing.leads[listed.following.url] = listed.following._replace(is_next=False)
        return listed.has_news

    def _other_pages(self, listing: _List) -> Iterator[HarvestItem]:
        """Yield the records in the rest of the pages that a list's pagers link to, such as one for each letter."""
        idle: Counter[str] = Counter()
        for lead in listing.leads.values():
            shape = shape_of(lead.url)
            if not (self._is_read(lead.url) or self._is_record(lead.url)) and idle[shape] < _MOST_IDLE_PAGES:
                has_news = yield from self._other_page(lead, listing)
                idle[shape] = 0 if has_news else idle[shape] + 1
                if has_news:
                    self._passed_over.withdraw(passed_over.BARE_FOLDERS, listing.url)

    def _read_again(self, listing: _List) -> Iterator[HarvestItem]:
        """Yield any records that have slipped between two pages. The list is read until no link is new."""
        for _ in range(1, MOST_PASSES):
            if not (yield from self._later_pages(Listed(following=Lead(listing.first_url, True)), listing)):
                return
        yield Failure(without_password(listing.first_url), KEPT_CHANGING)

    def _subfolder(self, page: Download, folder: str, depth: int) -> Iterator[HarvestItem]:
        """Yield a folder's records."""
        if depth > _FOLDER_DEPTH:
            raise TargetError(f"it is more than {_FOLDER_DEPTH} folders deep")
        if page.is_absent:
            self._faults.note_absence(page, is_subfolder=True)
            status = f"HTTP status {page.reply.status}"
            yield Failure(without_password(page.url), status, file_address(page.url))
            return
        page.check_status()
        listing = _List(page.url, page.reply.url, folder, depth)
        self._links.visited[page.url] = self._links.visited[page.reply.url] = True
        first = yield from self._one_page(page, listing, Listed())
        yield from self._later_pages(first, listing)
        with self._links.rereading():
            yield from self._other_pages(listing)
            if first.following:
                yield from self._read_again(listing)

    def items(self, page: Download) -> Iterator[HarvestItem]:
        """Yield the records that a web page links to, and those in the folders below it."""
        yield from self._subfolder(page, own_folder(page.reply.url) or http.joined(page.reply.url, "."), 0)
        if not self._history.is_second_reading:
            yield from self._passed_over.notices()
            yield from self._unlinked.settle_suspicion(page.url)
            if not self._history.is_pruning:
                yield from self._unlinked.earlier_editions()
            return
        if self._passed_over.page_with_other_records():
            self._unlinked.may_have_missed_pages = True
        yield from self._unlinked.kept(page.url)
