"""Whether a file that no web page links to any more has really gone.

Its link may have been taken out. It may also have been pushed on to a page that the harvest cannot reach, or lie
behind an error page that passed for a healthy one. So unless its page has plainly been edited, the file is asked for.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from z3950d.clients import http
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.items import (
    ADDRESS_LENGTH,
    FileLink,
    HarvestedRecord,
    History,
    KeptFile,
    Notice,
    Shortfall,
    place_of,
)
from z3950d.harvest.page_urls import is_named_as_record
from z3950d.harvest.report import MOST_KEPT
from z3950d.harvest.scratch import DiskMap
from z3950d.wire.origin import TargetError

#: If a page has lost more links than this, a part of it may have failed or moved.
_MOST_TAKEN_OUT = 3
#: No site shows so few records to a page, so a page with no more has pushed none off.
_FEW = 4
#: A site that fails for so many files in a row is asked for no more.
_MOST_FAILURES = 5


class PageSummary(NamedTuple):
    """What a page of links was like."""

    outline: str
    #: How many of its links led to records.
    siblings: int
    #: One of them had not been met in another page.
    has_news: bool

    def is_spoilt_since(self, link: FileLink) -> bool:
        """Say whether it may be standing in for the page that had a link."""
        return self.outline != link.outline or 2 * self.siblings < link.siblings


def _name_in(url: str) -> str:
    return place_of(url).rpartition("/")[2]


class UnlinkedFiles:
    """The files that one harvest has found no link to."""

    def __init__(self, files: FileReader, history: History) -> None:
        self._files = files
        self._history = history
        #: The pages that the harvest has read, by their addresses.
        self.pages: DiskMap[PageSummary] = DiskMap()
        #: The addresses of the files that they link to, their names, and their URLs without their queries.
        self._linked: DiskMap[bool] = DiskMap()
        self.may_have_missed_pages = False
        #: Why a page that has led to records seems to have failed, if one does. It may only have been emptied.
        self.suspicion = ""
        #: Why a page that has led to records, and is still linked to, cannot be had, if one cannot.
        self.absence = ""
        #: The names of new files that could not be had, and whether each is on another host.
        self._failed: DiskMap[bool] = DiskMap()
        self._failures = 0

    def note_link(self, link: FileLink) -> None:
        """Hear of a file that is linked to."""
        for key in (link.address, _name_in(link.url), place_of(link.url)):
            self._linked[key] = True

    def note_failure(self, url: str, *, is_elsewhere: bool) -> None:
        """Hear that a link which has never given a record has failed."""
        self._failed[_name_in(url)] = is_elsewhere or bool(self._failed.get(_name_in(url)))

    def _may_have_moved(self, link: FileLink) -> bool:
        """Say whether a link that failed has a file's name. On one host, a name that other files have says nothing."""
        is_elsewhere = self._failed.get(_name_in(link.url))
        return is_elsewhere is not None and (is_elsewhere or _name_in(link.url) not in self._linked)

    def _has_same_record(self, link: FileLink, download: Download) -> bool:
        """Say whether a file still has a record that it gave before."""
        if download.is_web_page:
            return False
        for item in self._files.from_file(download):
            if isinstance(item, HarvestedRecord):
                earlier = self._history.id_at(link.address + item.address[ADDRESS_LENGTH:])
                if earlier and item.record.id in ("", earlier):
                    return True
        return False

    def _reason_to_keep(self, link: FileLink, first_url: str, may_be_failing: bool) -> str:
        """Ask for a file, and return why its records are to be kept, or ""."""
        if self._failures >= _MOST_FAILURES:
            return "its site is failing"
        self._failures += 1
        try:
            with self._files.download(http.joined(first_url, link.url)) as download:
                if not download.is_absent:
                    download.check_status()
                self._failures = 0
                if download.is_gone or self._history.has_met_file(download.digest()):  # By another link.
                    return ""
                if not download.is_absent and self._has_same_record(link, download):
                    return "it is still there"
        except TargetError as error:
            return f"it could not be checked ({error})"
        # Many sites answer for a missing file with a web page or a refusal, but so do those that are failing.
        return "its site may be failing" if may_be_failing else ""

    def _is_taken_out(self, link: FileLink, page: PageSummary | None, is_any_unread: bool) -> bool:
        """Say whether a link has been taken out of its page, and not pushed off it.

        A page that shows only so many records loses its last one first, and stays as long as it was.
        """
        if link.last in self._linked:
            return True
        if not page or is_any_unread:
            return False
        return page.siblings < link.siblings or (page.has_news and page.siblings == link.siblings <= _FEW)

    def kept(self, first_url: str) -> Iterator[KeptFile]:
        """Yield those whose records are not to be pruned. They are asked for with the login of the first page."""
        is_any_unread, is_any_spoilt = False, bool(self.suspicion)
        lost: Counter[str] = Counter()
        for link in self._history.missing_links():
            if page := self.pages.get(link.page):
                lost[link.page] += 1
                is_any_spoilt = is_any_spoilt or page.is_spoilt_since(link)
            else:
                is_any_unread = True
        for link in self._history.missing_links():
            page = self.pages.get(link.page)
            is_edited = lost[link.page] <= _MOST_TAKEN_OUT and self._is_taken_out(link, page, is_any_unread)
            if self._may_have_moved(link):
                yield KeptFile(link.address, f"{link.url}, but it may have moved to a link that failed")
            elif not is_edited or is_any_spoilt or self.may_have_missed_pages:
                may_be_failing = page.is_spoilt_since(link) if page else is_any_spoilt
                if reason := self._reason_to_keep(link, first_url, may_be_failing):
                    yield KeptFile(link.address, f"{link.url}, but {reason}")

    def settle_suspicion(self, first_url: str) -> Iterator[KeptFile | Shortfall]:
        """Yield a shortfall if a page seems to have failed, unless the files that are missing have all gone."""
        behind = (link for link in self._history.missing_links() if link.page not in self.pages)
        if self.absence and (links := list(islice(behind, MOST_KEPT))):
            yield Shortfall(self.absence)
            for link in links if self._history.is_pruning else ():
                yield KeptFile(link.address, f"{link.url}, but its page may be back")
            return
        if not self.suspicion:
            return
        if not self._history.is_pruning:
            if any(self._history.missing_links()):
                yield Shortfall(self.suspicion)
        elif kept := list(islice(self.kept(first_url), MOST_KEPT)):
            yield Shortfall(self.suspicion)
            yield from kept

    def earlier_editions(self) -> Iterator[Notice]:
        """Yield a warning if files are now linked to with other queries, as those with a version in their links are."""
        count, first = 0, ""
        for link in self._history.missing_links():
            if is_named_as_record(link.url) and place_of(link.url) in self._linked:
                count, first = count + 1, first or link.url
        if count:
            yield Notice(
                f"files whose links now have other queries may be here twice: {count:,}, such as {first};"
                " --prune removes the old ones"
            )
