"""Getting at the values in a JSON record.

Publishers put a list where one value is due, one value where a list is, and null anywhere. So each function here
takes a value of any type.
"""

from collections.abc import Iterator
from typing import Any

from z3950d.formats.draft import Draft
from z3950d.markup.parse import paragraphs
from z3950d.model.period import is_unknown

JsonObject = dict[str, Any]


def members(value: Any) -> list[Any]:
    """Return a list's members, or a list of one other value, leaving out null."""
    return [each for each in (value if isinstance(value, list) else [value]) if each is not None]


def objects(value: Any) -> list[JsonObject]:
    """Return the objects among a value's members."""
    return [each for each in members(value) if isinstance(each, dict)]


def one_object(value: Any) -> JsonObject:
    """Return the first object among a value's members, or an empty one."""
    return next(iter(objects(value)), {})


def texts(value: Any) -> list[str]:
    """Return the strings and numbers among a value's members, with white space collapsed."""
    return [tidy for each in members(value) if isinstance(each, str) and (tidy := " ".join(each.split()))]


def text(*values: Any) -> str:
    """Return the first text of the first of these values that has one, or ""."""
    return next((each for value in values for each in texts(value)), "")


def prose(value: Any) -> str:
    """Return a value's texts as the paragraphs of one."""
    return paragraphs("\n\n".join(each for each in members(value) if isinstance(each, str)))


def all_texts(value: Any) -> Iterator[str]:
    """Yield every string in a value, at any depth. Geometries and JSON-LD's contexts are left out."""
    pending = [value]
    while pending:
        current = pending.pop()
        if isinstance(current, str):
            yield current
        elif isinstance(current, list):
            pending += reversed(current)
        elif isinstance(current, dict):
            pending += [
                each for key, each in reversed(current.items()) if key not in ("coordinates", "@context")
            ]


def add_texts(draft: Draft, field: str, value: Any) -> None:
    """Add a value's texts to a field."""
    for each in texts(value):
        draft.add(field, each)


def add_cited_dates(draft: Draft, kind: str, value: Any) -> None:
    """Add a value's texts as dates in the life of the data."""
    for each in texts(value):
        if not is_unknown(each):
            draft.add_cited_date(kind, draft.period(None, each))
