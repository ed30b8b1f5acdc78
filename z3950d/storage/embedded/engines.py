"""The small interface behind which the text engines sit. Each is given the same tokens and counts the same
occurrences; scoring is done elsewhere, so the hits and their order do not depend on the engine."""

import importlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol, cast

from z3950d.catalogue.arrays import Array
from z3950d.model.errors import StoreError

ENGINES = ("whoosh", "tantivy")

#: For each field, how many tokens each row has.
Lengths = Mapping[str, Array]


class WordSlot(NamedTuple):
    """A place in a phrase: the query's word, masked or not, and the words that it stands for."""

    mask: str
    words: Sequence[str]


class TextWriter(Protocol):
    """Builds the text index of one segment."""

    def add(self, fields: Sequence[str], tokens: bytes) -> None:
        """Add the next row, with a line of tokens for each field."""

    def finish(self) -> Lengths:
        """Write the index to its folder, and return how many tokens each row has."""


class TextReader(Protocol):
    """Searches the text index of one segment."""

    def words(self, field: str, prefix: str) -> list[str]:
        """Return the words that start with the prefix, in order."""

    def holders(self, field: str, word: str) -> tuple[Array, Array]:
        """Return the rows that hold a word, and how often."""

    def with_prefix(self, field: str, prefix: str, most: int) -> tuple[Array, Array] | None:
        """Return the rows that hold each word with a prefix, and how often, or None if there are over `most` words."""

    def postings(self, field: str, words: Sequence[str]) -> list[tuple[Array, Array]]:
        """Return the rows that hold each of the words, and how often. Several words' rows may come in one array."""

    def phrase(self, field: str, slots: Sequence[WordSlot]) -> tuple[Array, Array]:
        """Return the rows that hold two or more neighbouring words, and how often (roughly, with masks)."""

    def spaced_phrase(self, slots: Sequence[WordSlot]) -> tuple[Array, Array]:
        """Return the rows that hold neighbouring words in Any, and those known to have only white space between."""


class Engine(Protocol):
    """What the module of a text engine provides."""

    def writer(self, folder: Path) -> TextWriter:
        """Start a text index in a segment's folder."""

    def reader(self, folder: Path, lengths: Lengths) -> TextReader:
        """Open the text index in a segment's folder."""


def engine_named(name: str) -> Engine:
    """Import a text engine. Raises StoreError if it is not installed."""
    try:
        return cast(Engine, importlib.import_module(f"{__package__}.{name}_engine"))
    except ModuleNotFoundError:
        raise StoreError(
            f"the {name} engine is not installed: install z3950d with its `{name}` extra,"
            " or switch with `z3950d reindex --engine whoosh`"
        ) from None
