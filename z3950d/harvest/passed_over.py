"""What the harvest of a web folder tells the operator of the links that it has not followed."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from http import HTTPStatus

from z3950d.clients import http
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.items import Notice, bare_url
from z3950d.harvest.page_links import PageLinks
from z3950d.harvest.page_urls import is_named_as_record, is_site_file, shape_of
from z3950d.harvest.scratch import DiskMap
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
UNREAD_PAGES = "pages that may belong to a list could not be read: {:,}, such as {}"
#: A list may offer hundreds of filters and orders, which show only the same records again.
_MOST_LOOKS_AT_A_SHAPE = 5
_MOST_LOOKS = 50


def _key_of(url: str) -> str:
    """Return a link without the parts that may differ from one page to another."""
    url = bare_url(without_password(url))
    return url.partition("?")[0] if is_named_as_record(url) else url


class PassedOver:
    """The links that one harvest has passed over. `is_read` says whether a URL has since been read as a page."""

    def __init__(self, files: FileReader, is_read: Callable[[str], bool]) -> None:
        self._files = files
        self._is_read = is_read
        self._links: DiskMap[tuple[str, str]] = DiskMap()
        self._doubtful: DiskMap[str] = DiskMap()
        #: The links that have been followed, and the shapes of those that led to records.
        self._followed: DiskMap[bool] = DiskMap()
        self._record_shapes: DiskMap[bool] = DiskMap()

    def add(self, kind: str, url: str) -> None:
        """Note something that is to be counted in a warning."""
        self._links[f"{kind} {url}"] = kind, url

    def doubt(self, url: str) -> None:
        """Note a page that may hold more of a list."""
        self._doubtful[url] = url

    def note_followed(self, url: str, *, has_records: bool) -> None:
        """Note a link that has not been passed over."""
        self._followed[_key_of(url)] = True
        if has_records:
            self._record_shapes[shape_of(url)] = True

    def _has_other_records(self, url: str) -> bool:
        """Say whether a page has a link that looks like those to records, and that has not been followed."""
        with suppress(TargetError), self._files.download(url) as page:
            if page.reply.status == HTTPStatus.OK and page.is_web_page:
                found = PageLinks(page)
                for link in found.links.values():
                    target = http.joined(found.base, link)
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
            if kind != WEB_PAGES or not self._is_read(url):
                count, first = counts.get(kind, (0, without_password(url)))
                counts[kind] = count + 1, first
        for kind, (count, first) in counts.items():
            yield Notice(kind.format(count, first))
