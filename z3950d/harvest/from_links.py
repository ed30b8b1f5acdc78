"""Following the links in a web folder's pages, each to a file of records or to a subfolder."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http import HTTPStatus
from pathlib import PurePosixPath
from typing import NamedTuple
from urllib.parse import urlsplit

from z3950d.catalogue.packing import digest_of
from z3950d.clients import http
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.items import (
    ADDRESS_LENGTH,
    Checkpoint,
    Failure,
    HarvestedRecord,
    HarvestItem,
    History,
    Unchanged,
    bare_url,
    file_address,
    place_of,
)
from z3950d.harvest.page_links import PageLinks
from z3950d.harvest.page_urls import (
    MAY_BE_PAGED,
    PAGE_NUMBER,
    file_place,
    is_named_as_record,
    is_site_file,
    page_address,
    shape_of,
)
from z3950d.harvest.pagers import Pager
from z3950d.harvest.passed_over import OTHER_FILES, PassedOver
from z3950d.harvest.scratch import DiskMap
from z3950d.harvest.unlinked import UnlinkedFiles
from z3950d.ingest.sources import is_second_choice
from z3950d.markup.xml_cutting import root_tag
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

_FOLDER_PATH = re.compile(r"/(index\.html?)?$", re.IGNORECASE)
#: A link with one of these may lead to anything, so it is fetched to find out.
_UNTELLING_EXTENSIONS = ("", ".php", ".asp", ".aspx", ".jsp", ".cgi", ".do")
_PAGE_EXTENSIONS = (".html", ".htm")
#: The roots of a site's news feeds and the like, which are no cause for a warning.
_SITE_ROOTS = ("rss", "feed", "urlset", "sitemapindex", "OpenSearchDescription")
#: Links of one shape outside the folder are given up when so many in a row have only said "metadata".
_MOST_WRONG_GUESSES = 5


class Scope(NamedTuple):
    """Where the links in one page may lead."""

    folder: str
    #: Yields the records of a subfolder, given its first page and its URL.
    subfolder: Callable[[Download, str], Iterator[HarvestItem]]
    #: Hears of a link to any other web page.
    web_page: Callable[[str], None]


class PlacedLink(NamedTuple):
    """Where a link leads, and the code of the part of its page that it stands in."""

    url: str
    place: str


def _turn_of(link: str) -> tuple[int, bool]:
    """Return when a link is followed.

    XML comes first, since the first of two records with one identifier is kept. Numbered pages come last, since a
    feed's first page leads to its others.
    """
    number = PAGE_NUMBER.search(link)
    return min(int(number[1]), 2) if number else -1, not link.partition("?")[0].lower().endswith(".xml")


def _is_below(url: str, folder: str) -> bool:
    """Say whether a URL lies in a folder, and is not the folder's own page. Servers on Windows ignore case."""
    place, folder = place_of(url).lower(), bare_url(folder).lower()
    return place.startswith(folder) and not _FOLDER_PATH.fullmatch(place[len(folder) - 1 :])


def _twin_key(url: str, digest: str) -> str:
    """Return what two links to one file have in common, such as one to view it and one to download it."""
    return f"{digest} {file_place(url).lower()}"


def _may_be_page(url: str) -> bool:
    path = urlsplit(url).path
    return (
        path.endswith("/") or PurePosixPath(path).suffix.lower() in _UNTELLING_EXTENSIONS + _PAGE_EXTENSIONS
    )


def _host_in(url: str) -> str:
    return bare_url(url).partition("/")[0].lower()


class LinkReader:
    """The links that one harvest follows."""

    def __init__(
        self, files: FileReader, history: History, passed_over: PassedOver, unlinked: UnlinkedFiles
    ) -> None:
        self._files = files
        self._history = history
        self._passed_over = passed_over
        self._unlinked = unlinked
        self.top_folder = ""
        self.visited: DiskMap[bool] = DiskMap()
        #: The links that have led to records in this harvest, or did in an earlier one.
        self.fruitful: DiskMap[bool] = DiskMap()
        #: The digest of the file that each link has led to, or "" if it was not fetched.
        self.digests: DiskMap[str] = DiskMap()
        #: The records that have been met, by their identifiers or else their digests.
        self._met: DiskMap[bool] = DiskMap()
        #: The digest of each file that has been met, alone and with its place.
        self._files_met: DiskMap[bool] = DiskMap()
        self._wrong_guesses: Counter[str] = Counter()
        #: The URLs, and the shapes of URLs, that have been tried and did not turn out to be files.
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

    def _note_file(self, url: str, digest: str) -> None:
        """Note a file of records, to which another link may lead too."""
        self._files_met[_twin_key(url, digest)] = self._files_met[digest] = True

    def _former_address(self, url: str, digest: str) -> str:
        """Return the address that a file had when its link had another query, such as an earlier token, or ""."""
        place = place_of(url)
        for link in self._history.former_links(digest) if "?" in url else ():
            if place_of(link.url) == place and not self._history.has_met(link.address):
                return link.address
        return ""

    def _records_in(
        self, download: Download, *, is_optional: bool, is_outside: bool
    ) -> Iterator[HarvestItem]:
        """Yield the records in a file that has been fetched."""
        download.check_status()
        digest = download.digest()
        if (digest if is_outside else _twin_key(download.reply.url, digest)) in self._files_met:
            return
        former = self._former_address(download.url, digest)
        is_site_own = root_tag(download.head.lstrip())[0] in _SITE_ROOTS
        for item in filter(self._is_due, self._files.from_file(download)):
            if isinstance(item, Failure) and is_site_own and not self.shows_record(item):
                continue
            if isinstance(item, HarvestedRecord):
                if not self.digests.get(download.url):
                    self.digests[download.url] = digest
                    self._note_file(download.reply.url, digest)
                item = item._replace(
                    is_linked=True, former_address=former and former + item.address[ADDRESS_LENGTH:]
                )
            if isinstance(item, HarvestedRecord | Failure):
                item = item._replace(is_optional=is_optional)
            # A place in a feed's pages is not one in the folder.
            yield Checkpoint() if isinstance(item, Checkpoint) else item

    def _linked_file(
        self,
        url: str,
        *,
        is_optional: bool,
        if_page: Callable[[Download], Iterable[HarvestItem]] | None = None,
        is_outside: bool = False,
    ) -> Iterator[HarvestItem]:
        """Yield the records in a file. `if_page` is given when the link may lead to anything."""
        address = file_address(url)
        known = self._history.file_at(address)
        self.digests[url] = ""
        gave_records = self._history.gave_records(address)
        is_met = gave_records and self._history.is_second_reading and self._history.has_met(address)
        if is_met or (known and known.is_done and not known.version):
            self._note_file(url, self._history.digest_at(address))
            yield Unchanged(address, known.records if known else 1)
            return
        if gave_records:
            is_optional, if_page = False, None
        with self._files.download(url, known.version if known else None) as download:
            status = download.reply.status
            if known and status == HTTPStatus.NOT_MODIFIED:
                self._note_file(download.reply.url, self._history.digest_at(address))
                yield Unchanged(address, known.records)
            elif if_page and ((status == HTTPStatus.OK and download.is_web_page) or self._was_page(url)):
                yield from if_page(download)
            elif download.is_gone or (is_optional and download.is_absent):
                # A folder that is closed to us may well hold records.
                is_closed = url.endswith("/") and status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN)
                yield Failure(
                    without_password(url), f"HTTP status {status}", address, is_optional and not is_closed
                )
            elif status == HTTPStatus.OK and download.is_web_page and not is_optional:
                yield Failure(without_password(url), "a web page came in place of the record", address)
            else:
                yield from self._records_in(download, is_optional=is_optional, is_outside=is_outside)
        yield Checkpoint()

    def _was_page(self, url: str) -> bool:
        """Say whether a URL was that of a page that led to records."""
        return self._history.gave_records(page_address(url))

    def _page_below(self, page: Download, scope: Scope) -> Iterator[HarvestItem]:
        """Yield the records in a web page if it is a subfolder's, which may be linked to without its slash."""
        url, final_url = page.url, page.reply.url
        if _FOLDER_PATH.search(url):
            # One that has gone may redirect to the site's home page.
            own, final = http.joined(url, "."), http.joined(final_url, ".")
            yield from scope.subfolder(page, own if _is_below(own, final) else final)
        elif "?" not in url and urlsplit(final_url).path.removesuffix("/") == urlsplit(url).path:
            yield from scope.subfolder(page, f"{final_url.removesuffix('/')}/")
        else:
            self._passed_over.note_web_page(url)
            scope.web_page(url)

    def _guess_outside(self, url: str) -> Iterator[HarvestItem]:
        """Yield the records behind a link outside the folder, whose words say that it may lead to one."""
        shape, address = shape_of(url), file_address(url)
        gave_records = self._history.gave_records(address)
        if not gave_records and (url in self._not_files or self._wrong_guesses[shape] >= _MOST_WRONG_GUESSES):
            return
        try:
            yield from self._linked_file(url, is_optional=True, if_page=lambda _: (), is_outside=True)
        except TargetError as error:
            if gave_records:
                raise
            yield Failure(without_password(url), str(error), address, is_optional=True)
        if url in self.fruitful:
            self.visited[url], self._wrong_guesses[shape] = True, 0
        else:
            self._not_files[url] = True
            self._wrong_guesses[shape] += 1

    def _follow(self, link: str, url: str, found: PageLinks, scope: Scope) -> Iterator[HarvestItem]:
        """Yield the records that one link leads to. It is given as it is written, and as a URL."""
        place = url.partition("?")[0]
        extension = PurePosixPath(urlsplit(url).path).suffix.lower()
        is_untelling = extension in _UNTELLING_EXTENSIONS or bool(_FOLDER_PATH.search(place))
        # A link with a query is never a subfolder, so it may lie anywhere below the harvest's first folder. So may
        # one written as "roads/" in /data/maps, which a site's menu would write from the root.
        is_relative = link.endswith("/") and self.top_folder + link.removeprefix("./") == url
        folder = self.top_folder if url != place or is_relative else scope.folder
        if not (is_named_as_record(url) or _is_below(url, folder)):
            # It is not yet visited, since it may be below the folder of another page that has it.
            if is_untelling and url in found.said_to_be_records and _host_in(url) == _host_in(scope.folder):
                yield from self._guess_outside(url)
            if _may_be_page(url) and _is_below(url, self.top_folder):
                self._passed_over.doubt(url)
            return
        self.visited[url] = True
        if is_named_as_record(url):
            yield from self._linked_file(url, is_optional=is_second_choice(place) or is_site_file(url))
        elif _FOLDER_PATH.search(place) and url != place:
            self._passed_over.doubt(url)
        elif is_untelling:
            yield from self._linked_file(
                url, is_optional=True, if_page=partial(self._page_below, scope=scope)
            )
        elif extension in _PAGE_EXTENSIONS:
            scope.web_page(url)
        else:
            self._passed_over.add(OTHER_FILES, url)

    def _failure_of(self, url: str, error: TargetError) -> Failure:
        """Return the failure of a link. One to another host that has never given a record hides none of ours."""
        address = file_address(url)
        is_ours = url.lower().startswith("http") and _host_in(url) == _host_in(self.top_folder)
        is_elsewhere = isinstance(error, http.HostNotAllowed) or not is_ours
        may_be_page = MAY_BE_PAGED.search(url) and not is_named_as_record(url)
        if not is_elsewhere or may_be_page or self._history.gave_records(address) or self._was_page(url):
            return Failure(without_password(url), str(error))
        self._unlinked.note_failure(url, is_elsewhere=True)
        is_xml = url.partition("?")[0].lower().endswith(".xml") and not is_site_file(url)
        return Failure(without_password(url), str(error), address, is_optional=not is_xml)

    def _is_new(self, url: str) -> bool:
        """Say whether a link has yet to be followed, and is not a page of a feed that has been read."""
        read, first_page = self._files.feed_pages, PAGE_NUMBER.sub("", url).rstrip("?&")
        return url not in self.visited and url not in read and first_page not in read

    def _is_file(self, url: str) -> bool:
        """Say whether a link that looks like one to another page is not. A record may be labelled with a number."""
        if self._history.gave_records(file_address(url)):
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

    def items(self, found: PageLinks, pager: Pager, scope: Scope) -> Iterator[HarvestItem]:
        """Yield the records behind those of a page's links that have not been followed, and are not its pager's."""
        for turn in sorted(set(map(_turn_of, found.links.values()))):
            for link in (each for each in found.links.values() if _turn_of(each) == turn):
                url = link
                try:
                    url = http.joined(found.base, link)
                    if self._is_new(url) and (not pager.leads_to(url) or self._is_file(url)):
                        for item in self._follow(link, url, found, scope):
                            if self.shows_record(item):
                                self.fruitful[url] = True
                            elif isinstance(item, Failure) and is_named_as_record(url):
                                self._unlinked.note_failure(url, is_elsewhere=False)
                            yield item
                        if url in self.visited:
                            self._passed_over.note_followed(url, has_records=url in self.fruitful)
                except TargetError as error:
                    yield self._failure_of(url, error)

    def doubt_neighbours(self, found: PageLinks, fruitful: DiskMap[PlacedLink], *, all_of_them: bool) -> None:
        """Have a page outside the folder looked at if its link stands among those to records, or promises some."""
        places = {link.place for link in fruitful.values()}
        for link, url in found.urls():
            if url in self.visited or _host_in(url) != _host_in(self.top_folder) or not _may_be_page(url):
                continue
            is_among_records = all_of_them or str(found.places.get(link)) in places
            # Another folder is plainly not this one.
            is_item = is_among_records and not _FOLDER_PATH.search(url.partition("?")[0])
            if is_item or url in found.said_to_be_records:
                self._passed_over.doubt(url)

    def fruitful_links(self, found: PageLinks) -> DiskMap[PlacedLink]:
        """Return a page's links that lead to records, though another page may have led there first."""
        links: DiskMap[PlacedLink] = DiskMap()
        for link, url in found.urls():
            if url in self.fruitful:
                links[link] = PlacedLink(url, str(found.places.get(link)))
        return links
