"""Reading the values of a request's parameters."""

import re
from contextlib import suppress
from datetime import UTC, datetime

from z3950d.languages import terms
from z3950d.model.box import Box
from z3950d.model.errors import ClientError, Refused
from z3950d.model.period import Date, Period

#: XML Schema's nonNegativeInteger, as far as it fits in 64 bits.
_WHOLE_NUMBER = re.compile(r"\+?[0-9]{1,18}")
_MOMENT = re.compile(r"\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?", re.ASCII)


class BadParameter(ClientError):
    """A parameter has a value that it cannot take."""

    def __init__(self, name: str, expected: str, value: str) -> None:
        super().__init__(f"{name} must be {expected}, not {value!r}")
        self.name = name


def whole_number(name: str, text: str, *, default: int, least: int = 0) -> int:
    """Read a parameter as a whole number from `least` up. An empty text gives the default."""
    if not text:
        return default
    if not _WHOLE_NUMBER.fullmatch(text.strip()) or int(text.strip()) < least:
        raise BadParameter(name, f"a whole number from {least} up", text)
    return int(text.strip())


def web_box(name: str, text: str) -> Box:
    """Read west, south, east and north, with or without the heights that may follow each corner."""
    try:
        numbers = [terms.number(each) for each in text.split(",")]
    except Refused:
        numbers = []
    if len(numbers) not in (4, 6):
        raise BadParameter(name, "four numbers, as west,south,east,north, or six with heights", text)
    half = len(numbers) // 2
    box = Box(*numbers[:2], *numbers[half : half + 2])
    if not box.is_valid or (half == 3 and numbers[2] > numbers[5]):
        raise BadParameter(
            name, "in degrees, with longitude first and the lower corner before the upper", text
        )
    return box


def web_moment(name: str, text: str) -> datetime:
    """Read a date, or a date and time as RFC 3339 has them, and return it in UTC. A date alone is its midnight."""
    # A plus that was not escaped arrives as a space.
    written = re.sub(r"(:\d\d(?:\.\d+)?) (\d\d:\d\d)$", r"\1+\2", text.strip().upper())
    with suppress(ValueError, OverflowError):
        if _MOMENT.fullmatch(written):
            moment = datetime.fromisoformat(re.sub(r"(:\d\d):60", r"\1:59", written))
            return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    raise BadParameter(name, "a date such as 2020-01-31, or a time such as 2020-01-31T12:00:00Z", text)


def web_period(name: str, start: str, end: str) -> Period | None:
    """Read the days from one moment to another. Either may be empty or "..", and if both are there is no period."""
    first, last = (None if each.strip() in ("", "..") else web_moment(name, each) for each in (start, end))
    if first and last and (first > last if len(end.strip()) > 10 else first.date() > last.date()):
        raise BadParameter(name, "a period that starts before it ends", f"{start}/{end}")
    days = [Date(each.year, each.month, each.day) if each else None for each in (first, last)]
    return Period(*days) if first or last else None
