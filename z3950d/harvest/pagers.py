"""Which of a web page's links and buttons lead to the other pages of its list.

No standard says, so there are four answers. The likeliest next page is followed. The pager's other links are read
after that. A page that may hold more of the list, or may be another list, is only looked at, so that the operator
can be told of any records there. And a Next that has no URL is reported.
"""

import math
import re
from enum import IntEnum
from typing import NamedTuple
from urllib.parse import urljoin

from z3950d.harvest.page_links import Control
from z3950d.harvest.page_urls import MAY_BE_PAGED, PAGE_NUMBER, PageUrl, is_named_as_record, is_within
from z3950d.harvest.scratch import DiskMap

#: How a link to the next page is labelled, in the languages that catalogues most often use.
_NEXT_LABEL = re.compile(
    r"(?i)\b(next|older|suivante?|weiter|nächste|siguiente|successiva|próxim[ao]|volgende|load more|more results)\b"
    r"|^[>\u203a\u2192]$"
)
_NOT_A_PAGE = re.compile(r"(?i)\b(month|year|week|slide|image|photo|step)\b")
#: These may also lead to the last page, or unfold a paragraph.
_ONWARD_LABEL = re.compile(r"(?i)(show |view |see )?more\W*|[>\u203a\u00bb\u2192]+")
_NUMBER_LABEL = re.compile(r"(?i)\W*(?:.*(?:page|seite|p[aá]gina)\W*)?([0-9]+)\W*")
#: A page's number or its initial letter, or a range of either.
_PLACE_LABEL = re.compile(r"(?i)\W*(page\W*)?([0-9]{1,3}|[^\W\d_])(\s?[-\u2013]\s?([0-9]+|[^\W\d_]))?\W*")
_LONGEST_LABEL = 40
#: A list starts at 0 or 1. Any other number in the address that is asked for, as in /node/123, says which list it is.
_IDENTIFIER = re.compile(r"(?:^|/)(?![01]$)[0-9]+$")


class _Sign(IntEnum):
    """What shows that a control leads to the next page, the surest first."""

    MARKED = 0
    LABELLED = 1
    FURTHER_ON = 2
    ONWARD = 3


class Lead(NamedTuple):
    """The way to another page of a list."""

    url: str
    #: The harvest is not complete without it.
    is_sure: bool
    #: It should have records, as the page of a letter need not.
    is_next: bool = True


class Pager:
    """Where one page leads. `number` is its place in the list that starts at `first_url`, in `folder`."""

    def __init__(
        self, url: str, first_url: str, folder: str, number: int, *, is_listing: bool = False
    ) -> None:
        """`is_listing` says that it is a web server's list of a folder, whose subfolders may have any names."""
        self.own = PageUrl.of(url)
        self.following: Lead | None = None
        #: The list's other pages, and the URLs of those that are only to be looked at.
        self.others: DiskMap[Lead] = DiskMap()
        self.doubtful: DiskMap[str] = DiskMap()
        #: It has a Next with no URL, which works by a form or by a script.
        self.needs_form = self.needs_script = False
        self._first = PageUrl.of(first_url)
        if url == first_url and self.own.number is None and _IDENTIFIER.search(self.own.stem):
            self.own = self._first = self.own._replace(list=self.own.stem)
        self._folder = folder
        self._is_listing = is_listing
        self.number = number
        #: How sure `following` is. Lower is surer.
        self._rank: tuple[float, ...] = ()

    @property
    def has_other_pages(self) -> bool:
        """Whether it links to any other page of its list."""
        return bool(self.following or next(self.others.values(), None))

    def leads_to(self, url: str) -> bool:
        """Say whether a link is taken for one to another page of the list."""
        if self.following and self.following.url == url:
            return True
        return not is_named_as_record(url) and (url in self.others or self._is_first_again(PageUrl.of(url)))

    def folder_of_list(self) -> str:
        """Return the list's folder, which is /maps/ if this page is /maps/page/1/, or /maps/1/ with /maps/2/ next."""
        whole = urljoin(self._folder, f"{self.own.list}/")
        is_one_page = bool(PAGE_NUMBER.search(self.own.path))
        if self.following and not is_within(self.following.url, self._folder):
            is_one_page = is_one_page or PageUrl.of(self.following.url).list == self.own.list
        return whole if is_one_page and is_within(self._folder, whole) else self._folder

    def _has_next_number(self, labels: list[str]) -> bool:
        numbers = filter(None, map(_NUMBER_LABEL.fullmatch, labels))
        return any(int(number[1]) == self.number + 1 for number in numbers)

    def _is_further_on(self, target: PageUrl) -> bool:
        is_alike = target.is_named_like(self.own) and target.parameters == self.own.parameters
        return is_alike and (target.number or 0) > (self.own.number or 0)

    def _sign_of(self, control: Control, labels: list[str], target: PageUrl) -> _Sign | None:
        if "next" in control.relations:
            return _Sign.MARKED
        # A subfolder or a record may be named by a number too.
        may_be_numbered = (
            control.is_in_pager or MAY_BE_PAGED.search(control.url) or not target.path.endswith("/")
        )
        if any(map(_NEXT_LABEL.search, labels)) or (may_be_numbered and self._has_next_number(labels)):
            return _Sign.LABELLED
        if self._is_further_on(target):
            return _Sign.FURTHER_ON
        return _Sign.ONWARD if any(map(_ONWARD_LABEL.fullmatch, labels)) else None

    def _is_of_list(self, target: PageUrl) -> bool:
        """Say whether a page is named like this one, and keeps whatever part of the site the list was asked for."""
        is_alike = target.host == self.own.host and target.is_named_like(self.own)
        return is_alike and self._first.parameters <= target.parameters

    def _is_near(self, url: str, target: PageUrl) -> bool:
        return is_within(url, self._folder) or (target.host, target.path) == (self.own.host, self.own.path)

    def _may_follow(self, control: Control, labels: list[str], target: PageUrl, sign: _Sign) -> bool:
        """Say whether a control that seems to lead on may be trusted to stay in the list."""
        if target.host != self.own.host:
            # A site behind a proxy may give its inner name. To ask for that will fail, and say why.
            return sign is _Sign.MARKED and self._is_further_on(target)
        if self._is_near(control.url, target):
            changed = self._first.parameters - target.parameters
            if any(_IDENTIFIER.match(value) for _, value in changed):
                return control.is_in_pager or target.number is not None
            says_so = sign is _Sign.MARKED or (sign is _Sign.LABELLED and MAY_BE_PAGED.search(control.url))
            return bool(says_so) or self._is_of_list(target)
        # Outside the folder it may be the next collection, or the next page of a sidebar.
        is_numbered = target.number is not None or (control.is_in_pager and self._has_next_number(labels))
        may_leave = self.number == 1 and (sign is _Sign.MARKED or control.is_in_pager)
        return is_numbered and (target.is_named_like(self.own) or may_leave)

    def _take_as_next(self, control: Control, target: PageUrl, sign: _Sign) -> None:
        """Take a link for the next page, unless another is surer. A sidebar may have pages of its own."""
        number = target.number if target.number and target.number > (self.own.number or 0) else math.inf
        rank = not target.is_named_like(self.own), sign, control.is_hidden, number
        if not self._rank or rank < self._rank:
            says_so = sign is _Sign.MARKED or control.is_in_pager or MAY_BE_PAGED.search(control.url)
            self.following, self._rank = Lead(control.url, bool(says_so) and not control.is_hidden), rank

    def _is_other_page(self, control: Control, target: PageUrl, is_place: bool) -> bool:
        if not self._is_of_list(target):
            is_kept = self._first.parameters <= target.parameters
            return is_kept and control.is_in_pager and is_place and is_within(control.url, self._folder)
        if target.number is not None:
            return control.is_in_pager or is_place or target.parameters == self.own.parameters
        is_subfolder = target.path.endswith("/") and target.path != self.own.path
        return self._is_near(control.url, target) and (control.is_in_pager or (is_place and not is_subfolder))

    def _is_first_again(self, target: PageUrl) -> bool:
        """Say whether a URL is the first page's, or only adds to its query the number that it would have."""
        if self._first.number is None and target.number in (0, 1):
            target = target._replace(number=None, list=self._first.list)
        return target == self._first

    def _consider_without_url(self, control: Control, labels: list[str]) -> None:
        is_numbered = (control.is_in_pager or control.sends_form) and self._has_next_number(labels)
        is_next = "next" in control.relations or any(map(_NEXT_LABEL.search, labels))
        if (is_numbered or is_next) and not (control.is_hidden or any(map(_NOT_A_PAGE.search, labels))):
            self.needs_form = self.needs_form or control.sends_form
            self.needs_script = self.needs_script or not control.sends_form

    def consider(self, control: Control) -> None:
        """Hear of one of the page's controls."""
        labels = [" ".join(each.split()) for each in control.labels]
        labels = [each for each in labels if len(each) <= _LONGEST_LABEL]
        if not control.url:
            self._consider_without_url(control, labels)
            return
        target = PageUrl.of(control.url)
        is_entry = self._is_listing and target.path.endswith("/") and "?" not in control.url
        if target == self.own or (is_entry and not control.is_in_pager and "next" not in control.relations):
            return
        sign = self._sign_of(control, labels, target)
        is_followed = sign is not None and self._may_follow(control, labels, target, sign)
        if sign is not None and is_followed:
            self._take_as_next(control, target, sign)
        if target.host != self.own.host or self._is_first_again(target):
            return
        is_place = any(map(_PLACE_LABEL.fullmatch, labels))
        if (is_followed and self._is_of_list(target)) or self._is_other_page(control, target, is_place):
            known = self.others.get(control.url)
            is_sure = (is_place and not control.is_hidden) or bool(known and known.is_sure)
            self.others[control.url] = Lead(control.url, is_sure, is_next=False)
            return
        # A web server's list links to itself only in other orders.
        is_view = target.path == self.own.path and self._is_of_list(target) and not self._is_listing
        may_lead_on = sign in (_Sign.MARKED, _Sign.LABELLED) or control.is_in_pager
        if may_lead_on or (is_view and "nofollow" not in control.relations):
            self.doubtful[control.url] = control.url
