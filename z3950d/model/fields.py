"""The table of searchable fields, read from index/fields.tsv."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum
from typing import TypeVar

from z3950d.model import resources
from z3950d.model.errors import Fault, Refused


class Kind(Enum):
    """The type of a field's values."""

    TEXT = "text"
    ID = "id"
    BOX = "box"
    DATE = "date"
    NUMBER = "number"


@dataclass(frozen=True, slots=True)
class Field:
    """A searchable field: one row of the table."""

    name: str
    kind: Kind
    label: str
    use: int | None
    #: Whole values are kept as well as words, for scan, sort and facets.
    listed: bool
    #: The fields that a compound field searches.
    parts: tuple[str, ...]
    #: The fields whose values a listed field gathers into one list of its own.
    gathered: tuple[str, ...]
    #: CQL index names, the preferred one first.
    indexes: tuple[str, ...]

    @property
    def sortable(self) -> bool:
        """Whether results can be sorted by it."""
        return self.listed or self.kind in (Kind.ID, Kind.DATE, Kind.NUMBER)

    @property
    def scannable(self) -> bool:
        """Whether its terms can be listed."""
        return self.kind in (Kind.TEXT, Kind.ID)

    @property
    def has_headings(self) -> bool:
        """Whether its whole values can be listed: its own, or those of all its parts."""
        return self.listed or (bool(self.parts) and all(FIELDS[part].listed for part in self.parts))

    def check_term_list(self, whole: bool) -> None:
        """Refuse unless the field has a list of its words, or of its `whole` values."""
        if not self.scannable:
            raise Refused(Fault.TERM_LIST, self.name)
        if whole and self.kind is Kind.TEXT and not self.listed:
            raise Refused(Fault.TERM_LIST, f"{self.name} as whole values")


_ROWS = resources.table("index/fields.tsv")
_NAMED_INDEXES = {index.lower() for row in _ROWS for index in row["cql"].split()}


def _field(row: Mapping[str, str]) -> Field:
    name, listed = row["name"], row["kind"] == "list"
    parts = tuple(row["parts"].split())
    indexes = row["cql"].split()
    if f"geo.{name}" not in _NAMED_INDEXES:
        indexes.append(f"geo.{name}")
    return Field(
        name=name,
        kind=Kind.TEXT if listed else Kind(row["kind"]),
        label=row["label"],
        use=int(row["use"]) if row["use"] else None,
        listed=listed,
        parts=() if listed else parts,
        gathered=parts if listed else (),
        indexes=tuple(indexes),
    )


FIELDS: dict[str, Field] = {row["name"]: _field(row) for row in _ROWS}

#: The fields that have words of their own in the text index.
WORD_FIELDS = tuple(field.name for field in FIELDS.values() if field.kind is Kind.TEXT and not field.parts)

#: The fields that gather others' values, and those others.
GATHERING = {field.name: field.gathered for field in FIELDS.values() if field.gathered}
LISTED_FIELDS = frozenset(field.name for field in FIELDS.values() if field.listed)
#: Numbers that people write with their hyphens and spaces in any places, or with none.
STANDARD_NUMBERS = ("isbn", "issn", "lccn")

#: The facets of the search page.
FACETS = ("keywords", "placekey", "decade", "offer", "formname", "licname", "restype", "origin")

_BY_INDEX = {index.lower(): field for field in FIELDS.values() for index in field.indexes}
_BY_BARE_NAME = {index.partition(".")[2]: field for index, field in _BY_INDEX.items()} | FIELDS


def field_named(name: str) -> Field | None:
    """Find a field by its own name or a CQL index name, with or without the prefix, in any case."""
    name = name.lower()
    return _BY_INDEX.get(name) or _BY_BARE_NAME.get(name)


def known_field(name: str) -> str:
    """Return the name if it is in the field table. Tables call this at import, so that a misspelling fails there."""
    if name not in FIELDS:
        raise LookupError(f"{name!r} is not a field in index/fields.tsv")
    return name


Key = TypeVar("Key")


def known_fields(table: Mapping[Key, str]) -> dict[Key, str]:
    """Return a table whose values are the names of fields, having checked each of them."""
    return {key: known_field(name) for key, name in table.items()}
