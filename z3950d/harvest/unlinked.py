"""Whether a file that no web page links to any more has really gone.

Its link may have been taken out. It may also have been pushed on to a page that the harvest cannot reach, or lie
behind an error page that passed for a healthy one. So unless its page has plainly been edited, the file is asked for.
"""

from collections.abc import Iterator
from http import HTTPStatus
from typing import NamedTuple

from z3950d.clients import http
from z3950d.harvest.downloads import Download
from z3950d.harvest.from_files import FileReader
from z3950d.harvest.items import ADDRESS_LENGTH, HarvestedRecord, History, Kept, Link
from z3950d.harvest.scratch import DiskMap
from z3950d.wire.origin import TargetError


class PageSummary(NamedTuple):
    """What a page of links was like."""

    outline: str
    #: How many of its links led to records.
    siblings: int

    def is_spoilt_since(self, link: Link) -> bool:
        """Say whether it may be standing in for the page that had a link."""
        return self.outline != link.outline or 2 * self.siblings < link.siblings


class UnlinkedFiles:
    """The files that one harvest has found no link to."""

    def __init__(self, files: FileReader, history: History) -> None:
        self._files = files
        self._history = history
        #: The pages that the harvest has read and the files that they link to, by their addresses.
        self.pages: DiskMap[PageSummary] = DiskMap()
        self.linked: DiskMap[bool] = DiskMap()
        self.may_have_missed_pages = False

    def _has_same_record(self, link: Link, download: Download) -> bool:
        """Say whether a file still has a record that it gave before, and that has not come by another link."""
        if download.is_web_page or self._history.has_met_file(download.digest()):
            return False
        for item in self._files.from_file(download):
            if isinstance(item, HarvestedRecord):
                earlier = self._history.id_at(link.address + item.address[ADDRESS_LENGTH:])
                if earlier and item.record.id in ("", earlier):
                    return True
        return False

    def _reason_to_keep(self, link: Link, first_url: str, may_be_failing: bool) -> str:
        """Ask for a file, and return why its records are to be kept, or ""."""
        try:
            with self._files.download(http.joined(first_url, link.url)) as download:
                if download.reply.status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
                    return ""
                if not download.is_absent:
                    download.check_status()
                    if self._has_same_record(link, download):
                        return "is still there"
        except TargetError as error:
            return f"could not be checked ({error})"
        # Many sites answer for a missing file with a web page or a refusal, but so do those that are failing.
        return "gives no record, but its site may be failing" if may_be_failing else ""

    def kept(self, first_url: str) -> Iterator[Kept]:
        """Yield those whose records are not to be pruned. They are asked for with the login of the first page."""
        is_any_unread = is_any_spoilt = False
        for link in self._history.missing_links():
            page = self.pages.get(link.page)
            is_any_unread = is_any_unread or not page
            is_any_spoilt = is_any_spoilt or bool(page and page.is_spoilt_since(link))
        for link in self._history.missing_links():
            page = self.pages.get(link.page)
            # A page that shows only so many records loses its last one first, and stays as long as it was.
            is_shorter = page and page.siblings < link.siblings and not is_any_unread
            if (is_shorter or link.last in self.linked) and not (is_any_spoilt or self.may_have_missed_pages):
                continue
            may_be_failing = page.is_spoilt_since(link) if page else is_any_spoilt
            if reason := self._reason_to_keep(link, first_url, may_be_failing):
                yield Kept(link.address, f"{link.url} {reason}")
