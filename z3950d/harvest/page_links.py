"""The links in a web page that a harvest may follow."""

import re
from collections.abc import Mapping

from lxml import etree

from z3950d.formats.registry import EXTENSIONS
from z3950d.harvest.downloads import Download
from z3950d.harvest.scratch import DiskMap

#: How a link to the next page of a list is labelled, in the languages that catalogues most often use.
_NEXT_LABEL = re.compile(
    r"(?i)\W*(?:\w+ ){0,3}(?:next|older|suivante?|weiter|nächste|siguiente|successiva|próxim[ao]|volgende)(?: \w+)?\W*"
    "|[>\u203a\u2192]"
)
_PAGE_IN_LINK = re.compile(r"(?i)(?:page|pg|\bp|start|offset|skip|from|after|cursor)[a-z_]{0,10}(?:=|\W?\d)")
_LONGEST_LABEL = 60


class PageLinks:
    """The links in a web page, which has a number in its list.

    It is a target for lxml's HTML parser, which then builds no tree.
    """

    def __init__(self, page: Download, number: int = 1) -> None:
        self.links: DiskMap[str] = DiskMap()
        self._number = number
        #: The links that lead to the next page by their `rel`, by their number, and by their words.
        self._marked = self._numbered = self._labelled = ""
        #: The link that is being read, if it may lead to another page, and its text so far.
        self._link = self._text = ""
        labels = page.head + page.reply.headers.get("content-type", "").encode()
        is_utf8 = not re.search(rb"(?i)charset=[\"']?(?!utf-?8)\w", labels)
        parser = etree.HTMLParser(target=self, encoding="utf-8" if is_utf8 else None)  # type: ignore[call-overload]
        try:
            for chunk in page.chunks():
                parser.feed(chunk)
            parser.close()
        except etree.LxmlError:
            pass

    @property
    def following(self) -> str:
        """The link to the next page of the same list, or ""."""
        return self._marked or self._numbered or self._labelled

    def _note_label(self, text: str) -> None:
        label = " ".join(text.split())
        if label == str(self._number + 1):
            self._numbered = self._link
        elif len(label) < _LONGEST_LABEL and _NEXT_LABEL.fullmatch(label):
            self._labelled = self._link

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        """Hear of a start tag."""
        link = attributes.get("href", "").partition("#")[0].strip()
        if tag in ("a", "link") and "next" in attributes.get("rel", "").lower().split():
            self._marked = link
        elif tag == "a" and link:
            self.links[link] = link
            if _PAGE_IN_LINK.search(link) and not link.partition("?")[0].lower().endswith(EXTENSIONS):
                self._link, self._text = link, ""
        for name in ("aria-label", "title", "alt") if self._link else ():
            self._note_label(attributes.get(name, ""))

    def data(self, text: str) -> None:
        """Hear of some text."""
        if self._link and len(self._text) < 10 * _LONGEST_LABEL:
            self._text += text

    def end(self, tag: str) -> None:
        """Hear of an end tag."""
        if tag == "a" and self._link:
            self._note_label(self._text)
            self._link = ""

    def close(self) -> None:
        """Hear of the page's end."""
