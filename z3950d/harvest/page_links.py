"""Reading a web page for its links, and for whatever else may turn it to another page."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from lxml import etree

from z3950d.clients import http
from z3950d.harvest.downloads import Download
from z3950d.harvest.items import address_of
from z3950d.harvest.page_urls import is_named_as_record
from z3950d.harvest.scratch import DiskMap
from z3950d.wire.origin import TargetError

_LONGEST_TEXT = 400
#: The parts of a page that change what a link within them means, by the names or styles that they are given.
_PARTS = {
    "pager": re.compile(r"(?i)paginat|pager|paging|page-?(numbers|nav|links?\b|item)|name=page\b"),
    "slides": re.compile(r"(?i)carousel|slide|slick|swiper|lightbox|modal"),
    "hidden": re.compile(
        r"(?i)display:\s*none|visibility:\s*hidden|pointer-events(-|:\s*)none|[\s=](hidden|d-none|invisible)(?!\S)"
    ),
}
_NAMING_ATTRIBUTES = ("class", "id", "name", "role", "style", "aria-label", "data-slide", "data-bs-slide")
#: In a `class`. Tailwind's `disabled:…` says only how a link would look if it were, and `prev-disabled` is of another.
_DISABLED = re.compile(r"(?:^|\s|--|\bis-)disabled(?!\S)")
_NEXT_CLASS = re.compile(r"(?i)(?:^|[\s_-])(?:next|older)(?:[_-]?(?:page|link))?(?!\S)")
#: Where a script finds the URL that a button leads to.
_URL_ATTRIBUTES = ("hx-get", "data-href", "data-url", "data-next", "data-next-url")
_SETS_LOCATION = re.compile(r"""location(?:\.href)?\s*=\s*["']([^"']+)["']\s*(?:;|$)""")
_FIRST_ARGUMENT = re.compile(r"""\(\s*["']([^"']+)["']\s*[,)]""")
_JAVA_SESSION = re.compile(r"(?i);jsessionid=[^/;]*")
#: In the text, the type or the URL of a link that may lead to a record, wherever that is.
_RECORD_WORDS = re.compile(r"(?i)\b(xml|fgdc|csdgm|iso\W?191\d\d|metadata)\b")
_DATA_WORDS = re.compile(r"(?i)\b(zip|pdf)\b")
_PAGING_FIELD = re.compile(r"(?i)page|next|start|offset")
_NEXT_IN_HEADER = re.compile(r'(?i)<([^<>]+)>[^<,]{0,200}?;\s*rel="?next\b')
_COUNT, _OF = r"([0-9]{1,9}(?:[,.][0-9]{3}){0,2})", r"(?:of|sur|von|de|di|van)"
_RECORD_RANGE = re.compile(
    rf"(?i)\b(?:showing|displaying|results|records|items|résultats|ergebnisse|treffer|resultados)\D{{0,20}}"
    rf"{_COUNT} ?(?:[-\u2013]|to|à|bis|a) ?{_COUNT} {_OF} (?:about )?{_COUNT}"
)
_PAGE_OF_PAGES = re.compile(rf"(?i)\b(?:page|seite|p[aá]gina) {_COUNT} (?:{_OF}|/) {_COUNT}")
_PROSE_AT_ONCE = 4096


@dataclass
class Control:
    """A link, a button or a choice in a menu."""

    #: Empty if it works by a script or a form.
    url: str
    #: Its text, and any other names that it is given.
    labels: list[str] = field(default_factory=list)
    #: The words of its `rel`.
    relations: list[str] = field(default_factory=list)
    is_in_pager: bool = False
    is_hidden: bool = False
    #: It sends a form to the server, and seems to ask for a page by that.
    sends_form: bool = False


def _as_browsers_read(link: str) -> str:
    """Return a link without its fragment, and with slashes for the backslashes in its path."""
    path, mark, query = link.partition("#")[0].strip().partition("?")
    path = path.replace("\\", "/")
    # A Java server's session may be needed to turn a page, but would give a file a new address in each harvest.
    file = _JAVA_SESSION.sub("", path)
    return (file if is_named_as_record(file) else path) + mark + query


def _link_in(tag: str, attributes: Mapping[str, str]) -> str:
    """Return the link that an element has, or that its script would follow, or ""."""
    link = attributes.get("href", "").strip()
    if link.partition("#")[0] and not link.lower().startswith("javascript:"):
        return link
    value = attributes.get("value", "") if tag == "option" else ""
    if is_named_as_record(value) or re.match(r"/|https?:|[^?]*\?", value):
        return value
    script = f"{attributes.get('onclick', '')};{link}"
    if location := _SETS_LOCATION.search(script):
        return location[1]
    opened = filter(is_named_as_record, _FIRST_ARGUMENT.findall(script))
    return next(opened, "") or next(filter(None, map(attributes.get, _URL_ATTRIBUTES)), "")


def _sends_form(tag: str, attributes: Mapping[str, str], is_in_form: bool) -> bool:
    if tag == "a":
        asp_net_call = attributes.get("href", "").partition("__doPostBack")[2]
        return bool(_PAGING_FIELD.search(asp_net_call))
    submits = tag != "option" and attributes.get("type", "submit").lower() in ("submit", "image")
    return is_in_form and submits and bool(_PAGING_FIELD.search(attributes.get("name", "")))


def _is_control(tag: str, attributes: Mapping[str, str]) -> bool:
    if tag == "input":
        return attributes.get("type", "").lower() in ("submit", "button", "image")
    if tag == "link":
        return "next" in attributes.get("rel", "").lower().split()
    return tag in ("a", "button", "option")


def _number(digits: str) -> int:
    return int(re.sub("[,.]", "", digits))


class PageLinks:
    """The links in a web page. `consider` is called with each control that may lead to another page.

    It is a target for lxml's HTML parser, which then builds no tree.
    """

    def __init__(self, page: Download, consider: Callable[[Control], None] = lambda _: None) -> None:
        #: As they are written, and the URL that they are relative to.
        self.links: DiskMap[str] = DiskMap()
        self.base = page.reply.url
        #: A code for the tags round each link, which tells a list from the sidebar beside it.
        self.places: DiskMap[int] = DiskMap()
        #: The URLs of those that are not named as records, but whose words say that they may be.
        self.said_to_be_records: DiskMap[bool] = DiskMap()
        #: Words such as "Page 1 of 3", by which it says that it is not the last of its list.
        self.count = ""
        self._consider = consider
        self._title = self._prose = self._type = ""
        self._has_end = False
        #: The code of each element that is open, and the depth at which each part that the parser is within began.
        self._open = [0]
        self._within: dict[str, int] = {}
        self._control: Control | None = None
        #: The attributes of the last tag if that was a start tag, which is then the parent of the next.
        self._parent: Mapping[str, str] = {}
        if header := _NEXT_IN_HEADER.search(page.reply.headers.get("link", "")):
            consider(Control(self._url_of(header[1]), relations=["next"]))
        self._read(page)

    def _read(self, page: Download) -> None:
        labels = page.head + page.reply.headers.get("content-type", "").encode()
        is_utf8 = not re.search(rb"(?i)charset=[\"']?(?!utf-?8)\w", labels)
        parser = etree.HTMLParser(target=self, encoding="utf-8" if is_utf8 else None)  # type: ignore[call-overload]
        tail = b""
        with suppress(etree.LxmlError):
            for chunk in page.chunks():
                parser.feed(chunk)
                self._has_end = self._has_end or bool(re.search(rb"(?i)</(body|html)", tail + chunk))
                tail = chunk[-10:]
            parser.close()
        self._look_for_count()

    @property
    def _depth(self) -> int:
        return len(self._open) - 1

    @property
    def title(self) -> str:
        """The letters of its title, which stay the same from one page of a list to the next."""
        return re.sub(r"[\W\d]+", "", self._title)

    @property
    def outline(self) -> str:
        """A digest that stays the same as a page's links come and go, but not if it fails or is cut short."""
        return address_of(self.title, str(self._has_end))

    def urls(self) -> Iterator[tuple[str, str]]:
        """Yield each link as it is written and as a URL, leaving out any that is not one."""
        for link in self.links.values():
            with suppress(TargetError):
                yield link, http.joined(self.base, link)

    def _url_of(self, link: str) -> str:
        try:
            return http.joined(self.base, link) if link else ""
        except TargetError:
            self.links[link] = link  # To follow it will fail, and say why.
            return ""

    def _look_for_count(self) -> None:
        text = " ".join(self._prose.split())
        for first, last, total in _RECORD_RANGE.findall(text):
            if _number(last) < _number(total):
                self.count = f"{first}\u2013{last} of {total}"
        for words in _PAGE_OF_PAGES.finditer(text):
            if _number(words[1]) < _number(words[2]):
                self.count = words[0]
        self._prose = self._prose[-_LONGEST_TEXT:]

    def _enter(self, tag: str, attributes: Mapping[str, str]) -> None:
        self._open.append(hash((self._open[-1], tag)))
        if tag in ("a", "form", "title", "script", "style", "svg"):
            self._within.setdefault(tag, self._depth)
        if tag not in ("html", "body", "main"):  # Their classes describe the whole page.
            names = " ".join(
                f"{name}={attributes[name]}" for name in _NAMING_ATTRIBUTES if name in attributes
            )
            names += " hidden" if "hidden" in attributes else ""
            for part, signs in _PARTS.items():
                if names and signs.search(names):
                    self._within.setdefault(part, self._depth)

    def _is_disabled(self, attributes: Mapping[str, str]) -> bool:
        """Say whether a control is disabled. The last page may keep its Next, and disable that or its parent."""
        return any(
            _DISABLED.search(each.get("class", ""))
            or each.get("aria-disabled") == "true"
            or "disabled" in each
            for each in (attributes, self._parent)
        )

    def _add(self, link: str) -> None:
        if link and link not in self.places:
            self.links[link], self.places[link] = link, self._open[-1]

    def _begin_control(self, tag: str, attributes: Mapping[str, str]) -> None:
        link = _as_browsers_read(_link_in(tag, attributes))
        relations = attributes.get("rel", "").lower().split()
        if "next" not in relations:
            if tag == "a" or is_named_as_record(link):
                self._add(link)
            if is_named_as_record(link) or (not link and "slides" in self._within):
                return
        if self._is_disabled(attributes):
            return
        self._control = Control(
            self._url_of(link),
            [attributes.get("value", "") if tag == "input" else ""],
            relations,
            is_in_pager="pager" in self._within,
            is_hidden="hidden" in self._within,
            sends_form=_sends_form(tag, attributes, "form" in self._within),
        )
        self._type = attributes.get("type", "")
        self._within["control"] = self._depth
        if any(_NEXT_CLASS.search(each.get("class", "")) for each in (attributes, self._parent)):
            self._control.labels.append("next")

    def _end_control(self) -> None:
        if self._control:
            words = " ".join([*self._control.labels, self._type, self._control.url.rpartition("/")[2]])
            if _RECORD_WORDS.search(words) and not _DATA_WORDS.search(words):
                self.said_to_be_records[self._control.url] = True
            self._consider(self._control)
        self._control = None

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        """Hear of a start tag."""
        self._enter(tag, attributes)
        if tag == "base":
            self.base = self._url_of(attributes.get("href", "").strip()) or self.base
        elif tag in ("frame", "iframe"):
            self._add(_as_browsers_read(attributes.get("src", "")))
        elif tag == "area":
            self._add(_as_browsers_read(_link_in(tag, attributes)))
        elif tag == "meta" and attributes.get("http-equiv", "").lower() == "refresh":
            self._add(_as_browsers_read(attributes.get("content", "").partition("=")[2].strip("'\" ")))
        elif _is_control(tag, attributes):
            self._end_control()
            self._begin_control(tag, attributes)
        if self._control and len(self._control.labels) < 10:
            self._control.labels += filter(None, map(attributes.get, ("aria-label", "title", "alt")))
        self._parent = attributes

    def data(self, text: str) -> None:
        """Hear of some text."""
        if self._control:
            self._control.labels[0] = (self._control.labels[0] + text)[:_LONGEST_TEXT]
        elif "title" in self._within and "svg" not in self._within:
            self._title = (self._title + text)[:_LONGEST_TEXT]
        elif self._within.keys().isdisjoint(("a", "script", "style")):
            self._prose += text
            if len(self._prose) > _PROSE_AT_ONCE:
                self._look_for_count()

    def end(self, tag: str) -> None:
        """Hear of an end tag."""
        self._parent = {}
        if not self._prose.endswith(" "):
            self._prose += " "
        if self._within.get("control") == self._depth:
            self._end_control()
        self._within = {part: depth for part, depth in self._within.items() if depth < self._depth}
        if self._depth:
            self._open.pop()

    def close(self) -> None:
        """Hear of the page's end."""
