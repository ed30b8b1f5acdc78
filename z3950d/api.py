"""A catalogue inside another program. The names in __all__ are the only public ones in the package."""

import logging
import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from z3950d.catalogue.interface import Changes, Hits, MissingRecord, iter_hits
from z3950d.formats.esri import PRIVATE_DETAILS
from z3950d.formats.schemas import schema_named, xml_file
from z3950d.ingest.report import ALWAYS_SHOWN, DUPLICATE, LEFT_BEHIND, NOT_LOADED, LoadReport
from z3950d.languages.cql import read_cql
from z3950d.model.errors import BadInput, Error
from z3950d.model.names import DEFAULT_DATABASE
from z3950d.model.record import Document, Note
from z3950d.storage.opening import open_repository

__all__ = ["Catalogue", "Error", "Loaded", "Record", "Results"]

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Record:
    """One record, with the fields that every format has."""

    id: str
    #: The name of the format in which it was loaded.
    format: str
    title: str
    abstract: str
    keywords: tuple[str, ...]
    #: West, south, east and north, in WGS 84 degrees.
    boxes: tuple[tuple[float, float, float, float], ...]
    #: ISO 8601 dates or intervals.
    periods: tuple[str, ...]
    _document: Document = field(repr=False, compare=False)

    def xml(self, schema: str = "original") -> bytes:
        """Return the bytes that were loaded, or the record in another schema."""
        return xml_file(self._document, schema_named(schema))


def _public(document: Document) -> Record:
    record = document.record
    return Record(
        id=record.id,
        format=record.format,
        title=record.title,
        abstract=record.first("abstract"),
        keywords=tuple(record.all("keywords")),
        boxes=tuple((west, south, east, north) for west, south, east, north in record.boxes),
        periods=tuple(period.iso() for period in record.periods),
        _document=document,
    )


class Results:
    """The records that a search has found.

    `len` is the number of hits. Records are fetched as they are iterated over.
    """

    def __init__(self, hits: Hits) -> None:
        self._hits = hits

    def __len__(self) -> int:
        return self._hits.count

    def __iter__(self) -> Iterator[Record]:
        return (_public(each) for each in iter_hits(self._hits) if not isinstance(each, MissingRecord))


@dataclass(frozen=True)
class Loaded:
    """What a load did: how many records it added, replaced and left unchanged, and what it refused."""

    added: int
    replaced: int
    unchanged: int
    #: Each file that was refused, and why.
    refused: tuple[tuple[str, str], ...]


class _Refusals(LoadReport):
    """A load's report that keeps the cause of each refusal, and logs whatever the load has cost."""

    def __init__(self) -> None:
        super().__init__()
        self.causes: list[tuple[str, str]] = []
        self._has_told_of_private = False

    def warn(self, location: str, note: Note) -> None:
        is_first_private = note.kind == PRIVATE_DETAILS and not self._has_told_of_private
        self._has_told_of_private |= is_first_private
        if note.kind in (*ALWAYS_SHOWN, DUPLICATE, LEFT_BEHIND, NOT_LOADED) or is_first_private:
            log.warning("%s: %s: %s", location, note.kind, note.detail)

    def refuse(self, location: str, error: BadInput) -> None:
        self.causes.append((location, str(error)))


class Catalogue:
    """One database in a data folder or at a postgresql:// URL. Both are made if they are new. Threads may share it,
    and servers may use the same data meanwhile."""

    def __init__(self, data: str | os.PathLike[str], database: str = DEFAULT_DATABASE) -> None:
        self._repository = open_repository(os.fspath(data), create=True)
        self._database = database
        try:
            if not self._repository.find(database):
                self.load()  # Loading nothing makes the database.
            self._catalogue = self._repository.catalogue([database])
        except Error:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Release the data folder or the database connections."""
        self._repository.close()

    def load(self, *paths: str | os.PathLike[str]) -> Loaded:
        """Add or replace records from files, folders and archives."""
        report = _Refusals()
        self._repository.load(self._database, list(map(Path, paths)), report)
        return Loaded(report.added, report.replaced, report.unchanged, tuple(report.causes))

    def search(self, cql: str) -> Results:
        """Return the records that match a CQL query, in the order that its sortBy gives."""
        query, keys = read_cql(cql)
        return Results(self._catalogue.search(query, keys=keys))

    def get(self, id: str) -> Record | None:
        """Return the record with this identifier, or None if there is none."""
        (found,) = self._catalogue.get([id])
        return None if isinstance(found, MissingRecord) else _public(found)

    def delete(self, *ids: str) -> None:
        """Remove the records with these identifiers. One that does not exist is passed over."""
        self._catalogue.apply(Changes(delete=ids))
