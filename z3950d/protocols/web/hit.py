"""A record as a line in a list of hits: in the reader's language, and with why it matched."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from z3950d.formats.codes import readable
from z3950d.model.fields import FIELDS
from z3950d.model.period import Period
from z3950d.model.record import Record
from z3950d.model.words import words
from z3950d.protocols.web.text import Matcher
from z3950d.wire.http import Request

#: Where a word that is not in the title or the abstract is looked for, to show it.
_EXPLAINING = (
    "placekey", "keywords", "title", "alttitle", "abstract", "origin", "sername", "publish", "purpose", "cntorg",
    "cntper", "pubplace", "supplinf", "lineage", "formname", "useconst",
)  # fmt: skip
_MOST_REASONS, _MOST_LANGUAGES, _LOOKED_AT = 2, 10, 5000


def reader_languages(request: Request) -> list[str]:
    """Return the two-letter codes of the languages that a browser asks for, in its order."""
    return re.findall(r"(?:^|,)\s*([a-z]{2})\b", request.headers.get("accept-language", "").lower())[
        :_MOST_LANGUAGES
    ]


def localised(record: Record, text: str, languages: Sequence[str]) -> str:
    """Return a record's text in the first of the languages that it has it in."""
    forms = record.in_languages(text)
    return next((forms[language] for language in languages if language in forms), text)


def shown_date(record: Record) -> Period | None:
    """Return the date by which a record is listed, filtered and sorted: the time covered, or else of publication."""
    periods = record.periods or record.periods_in("when")
    if not periods:
        return None
    return Period(
        min(periods, key=lambda each: each.first).start, max(periods, key=lambda each: each.last).end
    )


class ListedHit(NamedTuple):
    """What the list shows of a record."""

    title: str
    abstract: str
    date: Period | None
    #: The label and the value of each other field that has a word which the title and the abstract lack.
    reasons: list[tuple[str, str]]
    #: None of the fields that can be shown has any of the words.
    is_unexplained: bool


def listed_hit(record: Record, sought: Matcher, wanted: int, languages: Sequence[str]) -> ListedHit:
    """Prepare a record for the list. `wanted` is how many words were searched for."""
    title, abstract = (
        localised(record, text, languages) for text in (record.title, record.first("abstract"))
    )
    reasons: list[tuple[str, str]] = []
    if not wanted:
        return ListedHit(title, abstract, shown_date(record), reasons, False)

    def found_in(text: str) -> set[str]:
        # Forms of one word nearly always start alike.
        return {word[:3] for word in filter(sought, words(text[:_LOOKED_AT]))}

    seen = found_in(title) | found_in(abstract)
    for field in _EXPLAINING:
        if len(seen) >= wanted or len(reasons) >= _MOST_REASONS:
            break
        for value in record.all(field)[:50] if not found_in(" ".join(record.all(field))) <= seen else ():
            if value not in (title, abstract) and (new := found_in(readable(value)) - seen):
                seen |= new
                reasons.append((FIELDS[field].label, readable(value)))
    return ListedHit(title, abstract, shown_date(record), reasons[:_MOST_REASONS], not seen)
