"""Whether a page of a web folder has failed, or has hidden the rest of its list.

Many sites send their error pages with status 200, so that has to be judged by what a page says and leads to.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from z3950d.harvest import passed_over
from z3950d.harvest.downloads import Download
from z3950d.harvest.items import History, Shortfall
from z3950d.harvest.page_links import PageLinks
from z3950d.harvest.page_urls import PAGE_NUMBER, PageUrl, page_address
from z3950d.harvest.pagers import Lead, Pager
from z3950d.harvest.unlinked import UnlinkedFiles
from z3950d.model.redaction import without_password

_LISTING = re.compile(rb"(?i)index of|directory listing|to parent directory")
_HEADING = rb"(?i)<(title|h1)\b[^<>]*>(?![^<]*/)[^<]*\b"
#: A heading, or a script's last words, that show a page to have failed. The second may only mean that it is empty.
_FAILED = re.compile(
    _HEADING + rb"(error|exception|(for|under) maintenance|unavailable)\b"
    rb"|fatal error(</b>)?:|traceback \(most recent"
)
_SORRY = re.compile(_HEADING + rb"(sorry|not found)\b")


def is_listing(page: Download) -> bool:
    """Say whether a page is headed as a web server heads its list of a folder."""
    return bool(_LISTING.search(page.head))


class Listed(NamedTuple):
    """What came of reading one page of links. The defaults stand for the page before a list's first."""

    number: int = 0
    url: PageUrl | None = None
    title: str = ""
    #: A link that had not been met led to a record, or to the failure of what may be one.
    has_news: bool = False
    #: A digest of the links that lead to records, or nothing if none does.
    records: bytes = b""
    #: How many they are, and whether they are fewer than in the page before.
    siblings: int = 0
    is_short: bool = False
    #: It or an earlier page of its list has such links.
    list_has_records: bool = False
    following: Lead | None = None


class PageFaults:
    """Judges one harvest's pages. A sure fault is a shortfall, and the rest are told to those that warn and prune."""

    def __init__(self, history: History, warnings: passed_over.PassedOver, unlinked: UnlinkedFiles) -> None:
        self._history = history
        self._warnings = warnings
        self._unlinked = unlinked

    def gave_records(self, url: str) -> bool:
        """Say whether a page has led to records in an earlier harvest."""
        return self._history.gave_records(page_address(url))

    def _suspect(self, url: str, cause: str) -> None:
        """Note a page that has either failed or been emptied, if it once led to records."""
        if not self._unlinked.suspicion and self.gave_records(url):
            self._unlinked.suspicion = f"{without_password(url)} {cause}"

    def note_absence(self, page: Download, *, is_subfolder: bool) -> None:
        """Note a page that is linked to, and is not there. That of a letter may well go with its last record."""
        cause = f"led to records, and now has HTTP status {page.reply.status}"
        if is_subfolder:
            self._unlinked.absence = self._unlinked.absence or f"{without_password(page.url)} {cause}"
        else:
            self._suspect(page.url, cause)

    def note_unreached(self, kind: str, url: str) -> None:
        """Note a sign of pages that have not been read."""
        self._unlinked.may_have_missed_pages = True
        self._warnings.add(kind, url)

    def without_news(self, page: Download, depth: int, before: Listed, listed: Listed) -> Iterator[Shortfall]:
        """Judge a page that has led to no new record."""
        lead, shown = before.following, without_password(page.url)
        is_error = bool(_FAILED.search(page.head))
        is_sorry = is_error or bool(_SORRY.search(page.head))
        is_promised = lead is not None and lead.is_sure and lead.is_next and listed.list_has_records
        is_letter = lead is not None and lead.is_sure and not lead.is_next
        if (is_promised and is_sorry) or (is_letter and is_error):
            yield Shortfall(f"{shown} is an error page")
        elif is_sorry:
            self._suspect(page.url, "is an error page")
        if listed.records or (is_listing(page) and not is_sorry and not is_promised):
            return
        self._suspect(page.url, "led to records, and is now a web page that leads to none")
        if is_promised and not (listed.following or is_sorry):
            # The oldest items in a list may have no records.
            if listed.title and listed.title == before.title:
                self._warnings.add(passed_over.EMPTY_PAGES, page.url)
            else:
                yield Shortfall(f"{shown} should be the next page of a list, but leads to no record")
        elif depth and not (lead or self.gave_records(page.url) or PAGE_NUMBER.search(page.url)):
            self._warnings.add(passed_over.BARE_FOLDERS, page.url)

    def without_next(self, url: str, found: PageLinks, pager: Pager) -> Iterator[Shortfall]:
        """Judge whether a list goes on from a page that links to no next one."""
        if pager.needs_form:
            yield Shortfall(
                f"{without_password(url)} has a next page that needs a form, which cannot be followed"
            )
        elif found.count and not pager.has_other_pages:
            self.note_unreached(passed_over.COUNTED_PAGES, f"{url} (which says {found.count!r})")
        elif pager.needs_script and pager.number == 1:
            # The last of several pages may keep a Next that does nothing.
            self.note_unreached(passed_over.SCRIPTED_PAGES, url)
