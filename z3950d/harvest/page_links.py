"""The links in a web page that a harvest may follow, and which of them leads to the next page of a list."""

import math
import re
from collections.abc import Mapping
from urllib.parse import parse_qsl

from lxml import etree

from z3950d.clients import http
from z3950d.formats.registry import EXTENSIONS
from z3950d.harvest.downloads import Download
from z3950d.harvest.scratch import DiskMap
from z3950d.wire.origin import TargetError

#: How a link to the next page is labelled, in the languages that catalogues most often use.
_NEXT_LABEL = re.compile(
    r"(?i)\b(next|older|suivante?|weiter|nächste|siguiente|successiva|próxim[ao]|volgende)\b|^[>\u203a\u2192]$"
)
_NUMBER_LABEL = re.compile(r"(?i)\W*(?:.*(?:page|seite|p[aá]gina)\W*)?([0-9]+)\W*")
_LONGEST_LABEL = 40
#: A link that may say where a page starts, and one that surely does.
_MAY_BE_PAGED = re.compile(r"(?i)(?:page|pg|\bp|start|offset|skip|from|after|cursor)[\w:%]{0,10}(?:=|\W?\d)")
PAGE_NUMBER = re.compile(
    r"(?i)(?<=[?&;/])(?:paged?|page_?n[a-z]*|pg|start|b_start(?::|%3A)int|offset|skip)[=/_-]?([0-9]{1,9})(?![0-9-])"
)
_PLACE_IN_LIST = re.compile(r"(?i)(/(index|default)|/page/?[0-9]+|[_-]?[0-9]+)?(\.[a-z]{2,4})?/?$")
#: In a `class`. Tailwind's `disabled:…` says only how a link would look if it were, and `prev-disabled` is of another.
_DISABLED = re.compile(r"(?:^|\s|--|\bis-)disabled(?!\S)")
#: The signs that a link leads to the next page, the surest first.
_MARKED, _LABELLED, _FURTHER_ON = range(3)


def list_of(url: str) -> str:
    """Return what the URLs of all the pages of one list have in common."""
    return _PLACE_IN_LIST.sub("", url.partition("?")[0], count=1)


def _split_at_number(url: str) -> tuple[int, set[tuple[str, str]]]:
    """Return the number of a page or of its first record, which is 0 if it has none, and the other parameters."""
    number = PAGE_NUMBER.search(url)
    return int(number[1]) if number else 0, set(parse_qsl(PAGE_NUMBER.sub("", url).partition("?")[2]))


class PageLinks:
    """The links in a web page of a folder. `number` is the page's place in its list.

    It is a target for lxml's HTML parser, which then builds no tree.
    """

    def __init__(self, page: Download, folder: str, number: int = 1) -> None:
        self.links: DiskMap[str] = DiskMap()
        #: What its URL has in common with the other pages of its list.
        self.list = list_of(page.reply.url)
        self._start, self._parameters = _split_at_number(page.reply.url)
        #: The URL of the next page, or "".
        self.following = ""
        self._url, self._folder, self._number = page.reply.url, folder.removesuffix("/"), number
        #: How sure `following` is. Lower is surer.
        self._rank: tuple[float, ...] = ()
        #: The link that is being read, if it may lead to another page, and its text so far.
        self._link = self._text = ""
        self._is_disabled = False
        labels = page.head + page.reply.headers.get("content-type", "").encode()
        is_utf8 = not re.search(rb"(?i)charset=[\"']?(?!utf-?8)\w", labels)
        parser = etree.HTMLParser(target=self, encoding="utf-8" if is_utf8 else None)  # type: ignore[call-overload]
        try:
            for chunk in page.chunks():
                parser.feed(chunk)
            parser.close()
        except etree.LxmlError:
            pass

    def _consider(self, link: str, sign: int) -> None:
        """Take a link for the next page, unless another is surer. A sidebar may have pages of its own."""
        try:
            url = http.joined(self._url, link)
        except TargetError:
            self.links[link] = link  # To follow it will fail, and say why.
            return
        is_of_other_list = list_of(url) != self.list
        start, parameters = _split_at_number(url)
        if sign == _FURTHER_ON and (
            is_of_other_list or start <= self._start or parameters != self._parameters
        ):
            return
        rank = is_of_other_list, sign, start if start > self._start else math.inf
        if url.startswith(self._folder) and (not self._rank or rank < self._rank):
            self.following, self._rank = url, rank

    def _note_label(self, text: str) -> None:
        label = " ".join(text.split())
        if len(label) <= _LONGEST_LABEL:
            number = _NUMBER_LABEL.fullmatch(label)
            if (number and int(number[1]) == self._number + 1) or _NEXT_LABEL.search(label):
                self._consider(self._link, _LABELLED)

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        """Hear of a start tag."""
        link = attributes.get("href", "").partition("#")[0].strip()
        # The last page may keep its link to the next, and disable that or the element round it.
        is_disabled = (
            bool(_DISABLED.search(attributes.get("class", ""))) or attributes.get("aria-disabled") == "true"
        )
        may_lead_on, self._is_disabled = link and not (is_disabled or self._is_disabled), is_disabled
        if tag in ("a", "link") and "next" in attributes.get("rel", "").lower().split():
            if may_lead_on:
                self._consider(link, _MARKED)
        elif tag == "a" and link:
            self.links[link] = link
            is_record = link.partition("?")[0].lower().endswith(EXTENSIONS)
            if may_lead_on and not is_record and _MAY_BE_PAGED.search(link):
                self._link, self._text = link, ""
                self._consider(link, _FURTHER_ON)
        for name in ("aria-label", "title", "alt") if self._link else ():
            self._note_label(attributes.get(name, ""))

    def data(self, text: str) -> None:
        """Hear of some text."""
        if self._link and len(self._text) < 10 * _LONGEST_LABEL:
            self._text += text

    def end(self, tag: str) -> None:
        """Hear of an end tag."""
        self._is_disabled = False
        if tag == "a" and self._link:
            self._note_label(self._text)
            self._link = ""

    def close(self) -> None:
        """Hear of the page's end."""
