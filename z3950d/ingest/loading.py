"""The rules of a load: what is added, replaced, left alone and pruned, whichever store takes it."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from z3950d.catalogue.packing import digest_of
from z3950d.formats.gazetteer import Gazetteer
from z3950d.ingest.batches import BATCH_RECORDS, Batch, Indexer, PreparedRecord, read_batch, read_batches
from z3950d.ingest.sources import Source, UnreadableSource, find_sources, name_in_stamp, printable
from z3950d.model.errors import BadInput, StoreError
from z3950d.model.record import Note

#: The kind of note that is given when a load meets an identifier in a second place.
DUPLICATE = "two files with one identifier"
#: How many new stamps of unchanged files are stored in one transaction.
_RESTAMP_STEP = 1000


class LoadedRecord(NamedTuple):
    """What a store remembers of a record's loading."""

    id: str
    location: str
    stamp: str
    digest: bytes


class DatabaseWriter(Protocol):
    """A store's side of one load into one database. It holds the right to write."""

    @property
    def gazetteer(self) -> Gazetteer:
        """Return the gazetteer with which records are read."""

    @property
    def indexer(self) -> Indexer[Any]:
        """Return the function that indexes a batch. It may be sent to another process."""

    def from_location(self, location: str) -> list[LoadedRecord]:
        """Return the records that were loaded from exactly this place."""

    def with_id(self, id: str) -> LoadedRecord | None:
        """Return what is known of the record that has this identifier, if there is one."""

    def claim(self, id: str, location: str) -> str:
        """Note that this load has met the identifier. Returns the place where it first did."""

    def committing(self, batch: Batch[Any] | None, *, changed: bool = True) -> AbstractContextManager[None]:
        """Make one transaction, within which `put`, `remove` and `moved` are called.

        Unless `changed`, the database keeps the time of its last change.
        """

    def remove(self, ids: Sequence[str]) -> None:
        """Delete those of the records that exist."""

    def put(self, position: int, row: PreparedRecord) -> None:
        """Add or replace the record that is at this position in the batch."""

    def moved(self, id: str, source: Source) -> None:
        """Note that a record's bytes are the same, but its file has another place or stamp."""

    def spare(self, location: str) -> None:
        """Keep from pruning whatever came from this file, folder or archive."""

    def unclaimed(self, location: str) -> list[str]:
        """Return the records from this file, folder or archive that were neither claimed nor spared."""


@dataclass
class LoadReport:
    """Counts what a load does. A subclass can show it as it happens."""

    added: int = 0
    replaced: int = 0
    unchanged: int = 0
    refused: int = 0
    pruned: int = 0

    def advance(self, files: int) -> None:
        """Hear that so many more files have been dealt with."""

    def warn(self, location: str, note: Note) -> None:
        """Hear of a fault that does not stop the load."""

    def refuse(self, location: str, error: BadInput) -> None:
        """Count a file that cannot be loaded."""
        self.refused += 1


class _Load:
    """One load's decisions about each source and each record."""

    def __init__(self, writer: DatabaseWriter, report: LoadReport) -> None:
        self._writer = writer
        self._report = report
        #: Records whose files have a new stamp but the same bytes.
        self._touched: list[tuple[str, Source]] = []

    def changed_sources(self, paths: Sequence[Path]) -> Iterator[Source]:
        """Yield the sources that must be read, and report the others."""
        for source in find_sources(paths):
            if isinstance(source, UnreadableSource):
                self._refuse(source)
                self._report.advance(1)
            elif self._is_unchanged(source):
                self._report.advance(1)
            else:
                yield source
        self._restamp()

    def _is_unchanged(self, source: Source) -> bool:
        """Say whether the store has a source already: by its stamp if that can tell, else by its bytes."""
        location = printable(source.location)
        for known in self._writer.from_location(location):
            if not source.stamp or known.stamp != source.stamp:
                is_renamed = name_in_stamp(known.stamp) != name_in_stamp(source.stamp)
                if is_renamed or not _holds(source, known):
                    continue
                if source.stamp:
                    self._touched.append((known.id, source))
            if len(self._touched) >= _RESTAMP_STEP:
                self._restamp()
            if self._is_first(known.id, location):
                self._report.unchanged += 1
            return True
        return False

    def _restamp(self) -> None:
        """Store the new stamps of unchanged files, so that the next load need not read them."""
        if self._touched:
            with self._writer.committing(None):
                for id, source in self._touched:
                    self._writer.moved(id, source)
            self._touched.clear()

    def _is_first(self, id: str, location: str) -> bool:
        """Claim an identifier for a place. Warn, and return False, if another place has claimed it."""
        first = self._writer.claim(id, location)
        if first != location:
            self._report.warn(location, Note(DUPLICATE, f"{id!r} is also in {first}, which was kept"))
        return first == location

    def _refuse(self, unreadable: UnreadableSource) -> None:
        self._writer.spare(printable(unreadable.location))  # A file gone bad does not cost its record.
        self._report.refuse(printable(unreadable.location), unreadable.error)

    def commit(self, batch: Batch[Any]) -> None:
        """Store a batch's new and changed records in one transaction."""
        for unreadable in batch.refused:
            self._refuse(unreadable)
        added = replaced = 0
        with self._writer.committing(batch):
            for position, row in enumerate(batch.rows):
                location = printable(row.source.location)
                if not self._is_first(row.id, location):
                    continue
                known = self._writer.with_id(row.id)
                if known and known.digest == row.digest:
                    self._writer.moved(row.id, row.source)
                    self._report.unchanged += 1
                    continue
                if known and known.location != location and os.path.isfile(known.location):
                    self._report.warn(
                        location, Note(DUPLICATE, f"{row.id!r} replaces the one from {known.location}")
                    )
                self._writer.put(position, row)
                if known:
                    replaced += 1
                else:
                    added += 1
                for note in row.notes:
                    self._report.warn(location, note)
        self._report.added += added
        self._report.replaced += replaced


def _holds(source: Source, known: LoadedRecord) -> bool:
    """Say whether a source has the same bytes as a stored record."""
    try:
        return digest_of(source.read()) == known.digest
    except BadInput:
        return False


def load(
    writer: DatabaseWriter,
    paths: Sequence[Path],
    report: LoadReport,
    *,
    prune: bool = False,
    workers: int = 1,
) -> None:
    """Load the records under these paths, and with `prune` remove those that are no longer there.

    Each batch is committed as it is read, so a load that is stopped keeps what it has done.
    """
    work = _Load(writer, report)
    sources = work.changed_sources(paths)
    for batch in read_batches(sources, writer.gazetteer, writer.indexer, workers, report.advance):
        work.commit(batch)
    if prune:
        for path in paths:
            with writer.committing(None):
                gone = writer.unclaimed(printable(os.path.abspath(path)))
                writer.remove(gone)
            report.pruned += len(gone)


def apply(writer: DatabaseWriter, put: Sequence[tuple[bytes, str]], delete: Sequence[str]) -> None:
    """Delete and then put records, all together or not at all."""
    sources = [Source("", name, len(data), data=data) for data, name in put]
    if len(sources) > BATCH_RECORDS:
        raise StoreError(f"one change may hold at most {BATCH_RECORDS} records")
    batch = read_batch(sources, writer.gazetteer, writer.indexer) if sources else None
    if batch and batch.refused:
        raise batch.refused[0].error
    with writer.committing(batch):
        writer.remove(delete)
        for position, row in enumerate(batch.rows if batch else ()):
            writer.put(position, row)


def restore(
    writer: DatabaseWriter, sources: Iterable[Source], workers: int, advance: Callable[[int], None]
) -> None:
    """Read and index again records that a store has held."""
    for batch in read_batches(sources, writer.gazetteer, writer.indexer, workers, advance):
        if batch.refused:
            location, error = batch.refused[0]
            raise StoreError(f"the stored record from {location} cannot be read: {error}")
        with writer.committing(batch, changed=False):
            for position, row in enumerate(batch.rows):
                writer.put(position, row)
