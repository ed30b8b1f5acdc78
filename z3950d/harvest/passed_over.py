"""What the harvest of a web folder tells the operator of the links that it has not followed."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from http import HTTPStatus
from urllib.parse import parse_qsl

from z3950d.harvest.from_files import FileReader
from z3950d.harvest.items import Notice
from z3950d.harvest.page_links import PageLinks
from z3950d.harvest.page_urls import file_place, is_site_file, page_address, shape_of
from z3950d.harvest.scratch import DiskMap
from z3950d.harvest.unlinked import PageSummary
from z3950d.model.redaction import without_password
from z3950d.wire.origin import TargetError

#: What is said of each kind of link, with their number and the first of them.
WEB_PAGES = "links to web pages that are not folders were not followed: {:,}, such as {}"
BARE_FOLDERS = "some links look like folders, but lead to no record: {:,}, such as {}"
OTHER_FILES = (
    "files that are not named as records were not fetched: {:,}, such as {}."
    " If any is an archive of records, download it and load it"
)
SCRIPTED_PAGES = "pages have a Next that needs a script, so their lists may go on: {:,}, such as {}"
COUNTED_PAGES = "pages have no link to the rest of their lists: {:,}, such as {}"
EMPTY_PAGES = "lists were taken to end at a Next that leads to no record: {:,}, such as {}"
_PAGES_FOR_RECORDS = "links like those to records gave web pages: {:,}, such as {}"
UNREAD_PAGES = "pages that may belong to a list could not be read: {:,}, such as {}"
#: A list may offer hundreds of filters and orders, which show only the same records again.
_MOST_LOOKS_AT_A_SHAPE = 5
_MOST_LOOKS = 50


def _key_of(url: str) -> str:
    """Return a link without the parts that may differ from one page to another."""
    return file_place(without_password(url))


def _parameters_of(url: str) -> set[tuple[str, str]]:
    return set(parse_qsl(url.partition("?")[2]))


class PassedOver:
    """The links that one harvest has passed over. `pages` are those that it has read, by their addresses."""

    def __init__(self, files: FileReader, pages: DiskMap[PageSummary]) -> None:
        self._files = files
        self._pages = pages
        self._links: DiskMap[tuple[str, str]] = DiskMap()
        self._doubtful: DiskMap[str] = DiskMap()
        self._followed: DiskMap[bool] = DiskMap()
        #: The shapes of the links that led to records, each with the parameters that all of those had.
        self._record_shapes: DiskMap[set[tuple[str, str]]] = DiskMap()

    def _is_read(self, url: str) -> bool:
        return page_address(url) in self._pages

    def add(self, kind: str, url: str) -> None:
        """Note something that is to be counted in a warning."""
        self._links[f"{kind} {url}"] = kind, url

    def withdraw(self, kind: str, url: str) -> None:
        """Take back what `add` was given, if it was."""
        self._links[f"{kind} {url}"] = "", url

    def note_web_page(self, url: str) -> None:
        """Note a link that might have led to a record, and has led to a web page."""
        self.add(_PAGES_FOR_RECORDS, url)

    def _still_holds(self, kind: str, url: str) -> bool:
        if kind == _PAGES_FOR_RECORDS:
            common, page = self._record_shapes.get(shape_of(url)), self._pages.get(page_address(url))
            return common is not None and common < _parameters_of(url) and not (page and page.has_news)
        return bool(kind) and not (kind == WEB_PAGES and self._is_read(url))

    def doubt(self, url: str) -> None:
        """Note a page that may hold more of a list."""
        self._doubtful[url] = url

    def note_followed(self, url: str, *, has_records: bool) -> None:
        """Note a link that has not been passed over."""
        self._followed[_key_of(url)] = True
        if has_records:
            shape, own = shape_of(url), _parameters_of(url)
            common = self._record_shapes.get(shape)
            self._record_shapes[shape] = own if common is None else common & own

    def _has_other_records(self, url: str) -> bool:
        """Say whether a page has a link that looks like those to records, and that has not been followed."""
        with suppress(TargetError), self._files.download(url) as page:
            if page.reply.status == HTTPStatus.OK and page.is_web_page:
                for _, target in PageLinks(page).urls():
                    is_new = _key_of(target) not in self._followed and not self._is_read(target)
                    is_xml = target.lower().endswith(".xml") and not is_site_file(target)
                    if is_new and (is_xml or shape_of(target) in self._record_shapes):
                        return True
        return False

    def page_with_other_records(self) -> str:
        """Look at some of the doubtful pages, and return the URL of one that has other records, or ""."""
        looks: Counter[str] = Counter()
        for url in self._doubtful.values():
            shape = shape_of(url)
            if (
                not self._is_read(url)
                and looks[shape] < _MOST_LOOKS_AT_A_SHAPE
                and looks.total() < _MOST_LOOKS
            ):
                looks[shape] += 1
                if self._has_other_records(url):
                    return url
        return ""

    def notices(self) -> Iterator[Notice]:
        """Yield the warnings, once all else has been read."""
        if url := self.page_with_other_records():
            yield Notice(
                f"{without_password(url)} links to records that were not harvested, since it may be another list."
                " If you want them, harvest it too"
            )
        counts: dict[str, tuple[int, str]] = {}
        for kind, url in self._links.values():
            if self._still_holds(kind, url):
                count, first = counts.get(kind, (0, without_password(url)))
                counts[kind] = count + 1, first
        for kind, (count, first) in counts.items():
            yield Notice(kind.format(count, first))
