"""The rules of a load: what is added, replaced, left alone and pruned, whichever store takes it."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from z3950d.catalogue.packing import digest_of
from z3950d.formats.gazetteer import Gazetteer
from z3950d.ingest.batches import BATCH_RECORDS, Batch, Indexer, Row, read_batch, read_batches
from z3950d.ingest.sources import Source, Unreadable, find_sources, printable
from z3950d.model.errors import BadInput, StoreError
from z3950d.model.record import Note

DUPLICATE = "two files with one identifier"


class Known(NamedTuple):
    """What a store remembers of a record's loading."""

    id: str
    place: str
    stamp: str
    digest: bytes


class Intake(Protocol):
    """A store's side of one load into one database. It holds the right to write."""

    @property
    def gazetteer(self) -> Gazetteer: ...

    @property
    def indexer(self) -> Indexer[Any]: ...

    def from_place(self, place: str) -> list[Known]: ...

    def with_id(self, id: str) -> Known | None: ...

    def claim(self, id: str, place: str) -> str:
        """Note that this load has met the identifier. Returns the place where it first did."""

    def committing(self, batch: Batch[Any] | None, *, changed: bool = True) -> AbstractContextManager[None]:
        """One transaction, within which `put`, `remove` and `moved` are called. Unless `changed`, the database
        keeps the time of its last change."""

    def remove(self, ids: Sequence[str]) -> None: ...

    def put(self, position: int, row: Row) -> None: ...

    def moved(self, id: str, source: Source) -> None:
        """The record's bytes are the same, but its file has another place or stamp."""

    def spare(self, place: str) -> None:
        """Keep from pruning whatever came from this file, folder or archive."""

    def unclaimed(self, place: str) -> list[str]:
        """The records from this file, folder or archive that were neither claimed nor spared."""


@dataclass
class Report:
    """Counts what a load does. A subclass can show it as it happens."""

    added: int = 0
    replaced: int = 0
    unchanged: int = 0
    refused: int = 0
    pruned: int = 0

    def advance(self, files: int) -> None:
        pass

    def warn(self, place: str, note: Note) -> None:
        pass

    def refuse(self, place: str, error: BadInput) -> None:
        self.refused += 1


class _Load:
    def __init__(self, intake: Intake, report: Report) -> None:
        self._intake = intake
        self._report = report
        self._touched: list[tuple[str, Source]] = []

    def changed_sources(self, paths: Sequence[Path]) -> Iterator[Source]:
        for source in find_sources(paths):
            if isinstance(source, Unreadable):
                self._refuse(source)
            elif not self._is_unchanged(source):
                yield source
                continue
            self._report.advance(1)
        self._restamp()

    def _is_unchanged(self, source: Source) -> bool:
        """By its stamp if that can tell, else by its bytes."""
        place = printable(source.place)
        for known in self._intake.from_place(place):
            if not source.stamp or known.stamp != source.stamp:
                if known.stamp.split(" ", 3)[3:] != source.stamp.split(" ", 3)[3:] or not _holds(
                    source, known
                ):
                    continue
                if source.stamp:
                    self._touched.append((known.id, source))
            if len(self._touched) >= 1000:
                self._restamp()
            self._report.unchanged += self._is_first(known.id, place)
            return True
        return False

    def _restamp(self) -> None:
        if self._touched:
            with self._intake.committing(None):
                for id, source in self._touched:
                    self._intake.moved(id, source)
            self._touched.clear()

    def _is_first(self, id: str, place: str) -> bool:
        first = self._intake.claim(id, place)
        if first != place:
            self._report.warn(place, Note(DUPLICATE, f"{id!r} is also in {first}, which was kept"))
        return first == place

    def _refuse(self, unreadable: Unreadable) -> None:
        self._intake.spare(printable(unreadable.place))  # A file gone bad does not cost its record.
        self._report.refuse(printable(unreadable.place), unreadable.error)

    def commit(self, batch: Batch[Any]) -> None:
        for unreadable in batch.refused:
            self._refuse(unreadable)
        added = replaced = 0
        with self._intake.committing(batch):
            for position, row in enumerate(batch.rows):
                place = printable(row.source.place)
                if not self._is_first(row.id, place):
                    continue
                known = self._intake.with_id(row.id)
                if known and known.digest == row.digest:
                    self._intake.moved(row.id, row.source)
                    self._report.unchanged += 1
                    continue
                if known and known.place != place and os.path.isfile(known.place):
                    self._report.warn(
                        place, Note(DUPLICATE, f"{row.id!r} replaces the one from {known.place}")
                    )
                self._intake.put(position, row)
                added, replaced = added + (not known), replaced + bool(known)
                for note in row.notes:
                    self._report.warn(place, note)
        self._report.added += added
        self._report.replaced += replaced


def _holds(source: Source, known: Known) -> bool:
    try:
        return digest_of(source.read()) == known.digest
    except BadInput:
        return False


def load(
    intake: Intake, paths: Sequence[Path], report: Report, *, prune: bool = False, workers: int = 1
) -> None:
    """Each batch is committed as it is read, so a load that is stopped keeps what it has done."""
    work = _Load(intake, report)
    for batch in read_batches(
        work.changed_sources(paths), intake.gazetteer, intake.indexer, workers, report.advance
    ):
        work.commit(batch)
    for path in paths if prune else ():
        with intake.committing(None):
            intake.remove(gone := intake.unclaimed(printable(os.path.abspath(path))))
        report.pruned += len(gone)


def apply(intake: Intake, put: Sequence[tuple[bytes, str]], delete: Sequence[str]) -> None:
    """All together or not at all."""
    sources = [Source("", name, len(data), data=data) for data, name in put]
    if len(sources) > BATCH_RECORDS:
        raise StoreError(f"one change may hold at most {BATCH_RECORDS} records")
    batch = read_batch(sources, intake.gazetteer, intake.indexer) if sources else None
    if batch and batch.refused:
        raise batch.refused[0].error
    with intake.committing(batch):
        intake.remove(delete)
        for position, row in enumerate(batch.rows if batch else ()):
            intake.put(position, row)


def restore(intake: Intake, sources: Iterable[Source], workers: int, advance: Callable[[int], None]) -> None:
    """Read and index again records that a store has held."""
    for batch in read_batches(sources, intake.gazetteer, intake.indexer, workers, advance):
        for place, error in batch.refused:
            raise StoreError(f"the stored record from {place} cannot be read: {error}")
        with intake.committing(batch, changed=False):
            for position, row in enumerate(batch.rows):
                intake.put(position, row)
