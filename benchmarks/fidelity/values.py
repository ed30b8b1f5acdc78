"""The values that are compared, each in one form. Nothing here uses z3950d's own code."""

import calendar
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import Any
from urllib.parse import unquote

import iso639

KINDS = (
    "title",
    "date",
    "period",
    "box",
    "keyword",
    "party",
    "link",
    "protocol",
    "licence",
    "scale",
    "status",
    "language",
)
#: What writers put in an element for which they have no value.
_NO_VALUE = re.compile(r"(?i)(none|unknown|otherRestrictions|required:.*|)")
_DATE = re.compile(r"(\d{4})(?:(-?)(\d\d)(?:\2(\d\d)(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?)?)?")
_OPEN = re.compile(r"(?i)(present|unknown|\.\.|9999.*|)")
#: FGDC has three states, so ISO's seven are compared as those.
_STATES = {
    "complete": "complete completed historicalarchive obsolete",
    "in work": "inwork ongoing underdevelopment",
    "planned": "planned required",
}


def tidy(text: str | None) -> str:
    return " ".join((text or "").split())


def days(text: str) -> tuple[str, str] | None:
    """The first and last day of a well-formed date, as YYYYMMDD."""
    match = _DATE.fullmatch(tidy(text))
    if not match or match[1] in ("0000", "9999"):
        return None
    year, _, month, day = match.groups()
    if not 1 <= int(month or 1) <= 12:
        return None
    length = calendar.monthrange(int(year), int(month or 12))[1]
    if not 1 <= int(day or 1) <= length:
        return None
    return f"{year}{month or '01'}{day or '01'}", f"{year}{month or '12'}{day or length}"


class Values(defaultdict[str, set[Any]]):
    """What one document says, by kind. A value that is malformed in the document is left out."""

    def __init__(self) -> None:
        super().__init__(set)

    def texts(self, kind: str, texts: Iterable[str | None]) -> None:
        self[kind] |= {text for text in map(tidy, texts) if not _NO_VALUE.fullmatch(text)}

    def date(self, kind: str, text: str) -> None:
        if found := days(text):
            self["date"].add((kind, found[0]))

    def period(self, start: str, end: str) -> None:
        first, last = days(start), days(end)
        is_read = (first or _OPEN.fullmatch(tidy(start))) and (last or _OPEN.fullmatch(tidy(end)))
        if is_read and (first or last) and not (first and last and first[0] > last[1]):
            self["period"].add((first[0] if first else "", last[1] if last else ""))

    def interval(self, text: str) -> None:
        """Add a date or a range that is written in one text."""
        start, mark, end = re.split("(/| to |$)", text, maxsplit=1)
        self.period(start, end if mark else start)

    def box(self, *edges: Any) -> None:
        """Add a box from its west, south, east and north."""
        try:
            west, south, east, north = map(float, edges)
        except (TypeError, ValueError):
            return
        if max(abs(west), abs(east)) <= 180 and -90 <= south <= north <= 90:
            self["box"].add((west, south, east, north))

    def link(self, url: str | None, protocol: str | None = "") -> None:
        address = re.search(r"(?:https?|ftp)://[^<>]+", tidy(url))
        if address:
            self["link"].add(unquote(address[0]))
            if not _NO_VALUE.fullmatch(tidy(protocol)):
                self["protocol"].add((unquote(address[0]), unquote(tidy(protocol))))

    def scale(self, text: str | None) -> None:
        digits = re.sub(r"^1:|,", "", tidy(text))
        if digits.isdigit() and int(digits) > 1:
            self["scale"].add(int(digits))

    def status(self, text: str) -> None:
        self["status"] |= {
            state for state, words in _STATES.items() if tidy(text).lower().replace(" ", "") in words.split()
        }

    def language(self, text: str) -> None:
        word = re.split(r"\W", tidy(text))[0]
        name = {"gsw": "de"}.get(word, word.lower() if len(word) <= 3 else word.title())
        if name and iso639.is_language(name):
            self["language"].add(iso639.Lang(name).pt3)


def survives(kind: str, value: Any, found: Values) -> bool:
    """Say whether a value of the source is among those that were found in the output."""
    if value in found[kind]:
        return True
    if kind == "box":  # MARC rounds to seconds.
        return any(
            all(abs(one - other) < 1 / 3600 for one, other in zip(value, box, strict=True))
            for box in found[kind]
        )
    if kind == "protocol":
        url, protocol = value
        return any(url == own and protocol in said for own, said in found[kind])
    if kind in ("title", "party", "licence"):  # A schema may join several, or add punctuation.
        return any(value.rstrip(".") in text for text in found[kind])
    return False
