"""Dates that keep their precision, and periods between them."""

import calendar
import datetime
import re
from functools import lru_cache
from typing import NamedTuple

#: The last day of a period that has not ended.
FOREVER = 999_999_999
#: The first day of a period whose start is not known.
SINCE_EVER = -(10**15)


class Date(NamedTuple):
    """A year, a month or a day: the parts not given are 0. Year 0 is 1 BC."""

    year: int
    month: int = 0
    day: int = 0

    @classmethod
    def of(cls, day: int) -> "Date":
        """Return the day that the number YYYYMMDD stands for."""
        return cls(day // 10_000, day // 100 % 100, day % 100)

    @property
    def first(self) -> int:
        """Its first day as the number YYYYMMDD."""
        return self.year * 10_000 + (self.month or 1) * 100 + (self.day or 1)

    @property
    def last(self) -> int:
        """Its last day as the number YYYYMMDD."""
        month = self.month or 12
        return self.year * 10_000 + month * 100 + (self.day or _days_in(self.year, month))

    def iso(self) -> str:
        """Write it as YYYY, YYYY-MM or YYYY-MM-DD. A year BC has a minus sign."""
        year = f"{self.year:04d}" if self.year > 0 else f"-{1 - self.year:04d}"
        month = f"-{self.month:02d}" if self.month else ""
        day = f"-{self.day:02d}" if self.day else ""
        return year + month + day

    def compact(self) -> str:
        """Write it with no hyphens, as FGDC does. A year BC follows "bc", or "cc" if it has over four digits."""
        if self.year > 0:
            return self.iso().replace("-", "")
        years_bc = 1 - self.year
        return f"cc{years_bc}" if years_bc > 9999 else "bc" + self.iso().replace("-", "")


#: The ending date of a period that has not ended: later than any date that can be written.
NEVER = Date(99_999)


class Period(NamedTuple):
    """The time from the first day of `start` to the last day of `end`. One of the two may be None, and so open."""

    start: Date | None
    end: Date | None

    @property
    def first(self) -> int:
        """Its first day as the number YYYYMMDD, or SINCE_EVER."""
        return self.start.first if self.start else SINCE_EVER

    @property
    def last(self) -> int:
        """Its last day as the number YYYYMMDD, or FOREVER."""
        return self.end.last if self.end else FOREVER

    @property
    def is_single(self) -> bool:
        """Whether it is one date, of any precision, and not a range."""
        return self.start == self.end

    @property
    def dates(self) -> list[Date]:
        """The one or two dates that it names."""
        return [date for date in dict.fromkeys(self) if date]

    def iso(self) -> str:
        """Write it as an ISO 8601 date or interval, in which ".." is an open end."""
        if self.is_single:
            return self.dates[0].iso()
        return "/".join(date.iso() if date else ".." for date in self)

    def __str__(self) -> str:
        if self.is_single:
            return self.iso()
        if not self.start:
            return f"until {self.dates[0].iso()}"
        return f"{self.start.iso()} to {self.end.iso() if self.end else 'present'}"


class AmbiguousDate(ValueError):
    """The day and the month could be either way round."""


_MONTH_NAMES = "january february march april may june july august september october november december"
#: By their first three letters, their first four, and their whole names.
_MONTHS = {
    name[:length]: number for number, name in enumerate(_MONTH_NAMES.split(), 1) for length in (3, 4, 9)
}
_ZONE = r"(?: ?(?:z|utc|gmt|[+-]\d\d:?\d\d))?"
#: A zone of hours alone is taken only after a time, since after a date it could be the end of a range.
_TIME = (
    rf"(?:(?:[t ][ :]?\d\d?(?::?\d\d){{1,2}}(?:[.,]\d+)?(?: ?[ap]m)?|t\d\d(?=$|[z+-]))(?:[+-]\d\d$)?)?{_ZONE}"
)
_FORMS = [
    re.compile(form, re.ASCII)
    for form in (
        r"(?P<bc>-|cc)(?P<y>\d{5,10})",
        r"(?P<y>\d{1,10}) ?(?P<bc>bce?)",
        r"(?P<bc>bc|-)?(?P<y>\d{4})(?:z|(?P<m>\d\d)(?:(?P<d>\d\d)" + _TIME + ")?)?",
        r"(?P<bc>-)?(?P<y>\d{4})-(?P<m>\d\d)z?",
        r"(?P<bc>-)(?P<y>\d{5,10})-(?P<m>\d\d)(?:-(?P<d>\d\d)" + _TIME + ")?",
        r"(?:c|©|ca\.?|circa|spring|summer|autumn|fall|winter),? ?(?P<y>\d{4})",
        r"(?P<m>\d\d?)[-/.](?P<y>\d{4})",
        r"(?P<bc>-)?(?P<y>\d{4})(?P<by>[-/.])(?P<m>\d\d?)(?P=by)(?P<d>\d\d?)" + _TIME,
        r"(?:(?P<d>\d\d?)(?:st|nd|rd|th)?[ -])?(?P<name>[a-z]{3,9})[.,]?[ -](?P<y>\d{4})",
        r"(?P<name>[a-z]{3,9})\.? (?P<d>\d\d?)(?:st|nd|rd|th)?,? (?P<y>\d{4})",
        r"(?P<one>\d\d?)(?P<by>[-/.])(?P<two>\d\d?)(?P=by)(?P<y>\d{4})" + _TIME,
    )
]
_RANGE_MARK = re.compile(r" to | ?[-–—/,] ?| ")
_UNKNOWN_ENDS = {"", "..", "unknown", "not known"}
_OPEN_ENDS = {"present", "ongoing", "now", "current", *_UNKNOWN_ENDS}
_OPEN_START = re.compile(r"(?:until |(?:\.\.|unknown)(?:/| to )|/)(.+)")
#: A longer text is prose, and is not searched for a range.
_LONGEST = 80
_MONTH_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def _days_in(year: int, month: int) -> int:
    if month == 2 and calendar.isleap(year):
        return 29
    return _MONTH_LENGTHS[month - 1]


def _tidy(text: str) -> str:
    # Cataloguers mark an inferred date with brackets and a probable one with a question mark.
    return " ".join(text.lower().split()).strip("[]? ")


def is_unknown(text: str) -> bool:
    """Say whether the text is empty, or says that the date is not known."""
    return _tidy(text) in _UNKNOWN_ENDS


def is_open_end(text: str) -> bool:
    """Say whether the text says that there is no end, or none known. Some editors write the year 9999 for that."""
    text = _tidy(text)
    return text in _OPEN_ENDS or text.startswith("9999")


def _date(text: str, day_first: bool) -> Date | None:
    """Read one date, or return None. Raises AmbiguousDate."""
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if not match:
        return None
    parts = match.groupdict()
    year = int(parts["y"])
    month, day = (int(part) if part else None for part in (parts.get("m"), parts.get("d")))
    if name := parts.get("name"):
        month = _MONTHS.get(name, 0)
    if "one" in parts:
        day, month = int(parts["one"]), int(parts["two"])
        if not day_first and month > 12:
            day, month = month, day
        elif not day_first and day <= 12 and day != month:
            raise AmbiguousDate(text)
    if year == 0 or (month is not None and not 1 <= month <= 12):
        return None
    if parts.get("bc"):
        year = 1 - year
    if year == 9999:
        return None
    if month and day is not None and not 1 <= day <= _days_in(year, month):
        return None
    return Date(year, month or 0, day or 0)


@lru_cache(maxsize=256)  # The records of one publisher share most of their dates.
def _parse_tidy(text: str, day_first: bool) -> Period | None:
    if date := _date(text, day_first):
        return Period(date, date)
    until = _OPEN_START.fullmatch(text)
    if until and (date := _date(until[1], day_first)):
        return Period(None, date)
    # A hyphen is tried last, since it may be part of a date.
    for mark in sorted(_RANGE_MARK.finditer(text), key=lambda mark: mark[0] == "-"):
        start = _date(text[: mark.start()], day_first)
        if not start:
            continue
        rest = text[mark.end() :]
        # Of the marks that may end a text, only a dash and a slash say that the range goes on.
        if is_open_end(rest) and (rest or mark[0].strip() != ","):
            return Period(start, None)
        end = _date(rest, day_first)
        if end and start.first <= end.last:
            return Period(start, end)
    return None


def parse_period(text: str, *, day_first: bool = False) -> Period:
    """Read one date or a range of two. Raises ValueError where it would have to guess."""
    text = _tidy(text)
    if len(text) <= _LONGEST and (period := _parse_tidy(text, day_first)):
        return period
    raise ValueError(text)


_DAY_SECONDS = 86_400
_DURATION = re.compile(
    r"P(?=.)(?:(\d{1,4})Y)?(?:(\d{1,5})M)?(?:(\d{1,5})W)?(?:(\d{1,6})D)?"
    r"(?:T(?=.)(?:(\d{1,7})H)?(?:(\d{1,9})M)?(?:(\d{1,10}(?:\.\d{1,9})?)S)?)?",
    re.ASCII,
)


def parse_duration(text: str) -> tuple[int, float]:
    """Read an ISO 8601 duration as months and seconds. Raises ValueError."""
    if not (match := _DURATION.fullmatch(text.strip().upper())):
        raise ValueError(text)
    years, months, weeks, days, hours, minutes, seconds = (float(part or 0) for part in match.groups())
    return int(12 * years + months), (((7 * weeks + days) * 24 + hours) * 60 + minutes) * 60 + seconds


def start_before(end: str, duration: str) -> str:
    """Return the first day of a duration that lasts until an end, in ISO 8601. Raises ValueError."""
    months, seconds = parse_duration(duration)
    try:
        last = Date.of(parse_period(end).last)
        after = datetime.date(last.year, last.month or 12, 1) + datetime.timedelta(days=last.day or 31)
        year, month = divmod(after.year * 12 + after.month - 1 - months, 12)
        days = after.day - 1 - (int(seconds // _DAY_SECONDS) or int(not months))
        return (datetime.date(year, month + 1, 1) + datetime.timedelta(days=days)).isoformat()
    except OverflowError:
        raise ValueError(duration) from None


def end_after(start: str, duration: str) -> str:
    """Return the last day of a duration from a start, in ISO 8601. Raises ValueError."""
    months, seconds = parse_duration(duration)
    first = parse_period(start).dates[0]
    year, month = divmod(first.year * 12 + (first.month or 1) - 1 + months, 12)
    whole_days = 1 if months or seconds >= _DAY_SECONDS else 0
    try:
        length = datetime.timedelta(days=(first.day or 1) - 1 - whole_days, seconds=seconds)
        return (datetime.date(year, month + 1, 1) + length).isoformat()
    except OverflowError:
        raise ValueError(duration) from None
