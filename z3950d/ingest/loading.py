"""The rules of a load: what is added, replaced and left alone, whichever store takes it."""

import os
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from z3950d.catalogue.interface import Changes, Channel
from z3950d.catalogue.packing import digest_of, unpack_record
from z3950d.formats.containers import container_for
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.ingest.batches import BATCH_RECORDS, Batch, PreparedRecord, read_batch, read_batches
from z3950d.ingest.finding import SourceFinder
from z3950d.ingest.naming import Namer
from z3950d.ingest.provenance import FileVersion, Provenance
from z3950d.ingest.pruning import Pruner
from z3950d.ingest.report import (
    CHANGE_KEPT,
    CHANGE_OVERRIDDEN,
    DUPLICATE,
    LEFT_BEHIND,
    NOT_READ,
    OTHER_RECORD_REPLACED,
    LoadOptions,
    LoadReport,
)
from z3950d.ingest.sources import (
    FileStamp,
    Finding,
    SkippedSource,
    Source,
    UnreadableSource,
    has_gone,
    is_same_file,
    is_second_choice,
    printable,
    split_position,
)
from z3950d.ingest.writer import DatabaseWriter, ExistingRecord, LoadedRecord
from z3950d.model.errors import BadInput, NotMetadata, StoreError
from z3950d.model.record import Note

#: How many new stamps of unchanged files are stored in one transaction.
_RESTAMP_STEP = 1000
_PREFIX_ADVICE = "; to keep both, load each with a --prefix of its own"


def _holds(source: Source, known: LoadedRecord) -> bool:
    """Say whether a source has the same bytes as a stored record."""
    try:
        return digest_of(source.read()) == known.digest
    except BadInput:
        return False


def _outlasts_file(last: Provenance, row: PreparedRecord) -> bool:
    """Say whether a record's last change was made after its file became what it is now."""
    if last.set_aside:
        return last.set_aside.digest == row.digest
    # Format 4 did not keep the version of the file that a change took the place of, so only the times can tell.
    stamp = FileStamp.read(row.source.stamp)
    return last.channel is Channel.UNKNOWN and stamp is not None and stamp.modified_ns / 1e9 <= last.changed


class _Load:
    """One load's decisions about each source and each record."""

    def __init__(
        self, writer: DatabaseWriter, paths: Sequence[Path], options: LoadOptions, report: LoadReport
    ) -> None:
        self._writer = writer
        self.finder = SourceFinder(paths, self._is_known)
        self._options = options
        self._report = report
        roots = self._roots = [os.path.abspath(path) for path in paths]
        self._namer = Namer(writer, roots, options.prefix)
        self.pruner = Pruner(writer, roots)
        #: The records from the file that the finder has last asked about, which is the next to be found.
        self._just_looked_up: dict[str, list[LoadedRecord]] = {}
        #: Records whose files have a new stamp but the same bytes.
        self._touched: list[tuple[str, Source]] = []
        #: The identifiers that each changed file last gave, until it is seen to give one of them again.
        self._earlier_ids: dict[str, list[str]] = {}
        #: The changes that stand in the place of files which have since been moved, by the files' digests.
        self._over_moved_files = {
            version.digest: changes[0]
            for version, changes in (writer.provenance.over_files() if options.keep_changes else {}).items()
            if has_gone(version.location)
        }

    def _is_known(self, source: Source) -> bool:
        self._just_looked_up = {source.location: self._writer.from_location(printable(source.location))}
        return any(known.stamp == source.stamp for known in self._just_looked_up[source.location])

    def changed_sources(self, findings: Iterable[Finding]) -> Iterator[Source]:
        """Yield the sources that must be read, and report the others."""
        for found in findings:
            if isinstance(found, SkippedSource):
                self._skip(found)
                continue
            if isinstance(found, UnreadableSource):
                self._refuse(found)
                self._report.advance(1)
                continue
            loaded = self._just_looked_up.pop(found.location, None)
            if loaded is None:
                loaded = self._writer.from_location(printable(found.location))
            file, position = split_position(printable(found.location))
            if position == 1 and self._writer.from_location(file):  # The file was once taken for one record.
                self._earlier_ids[file] = []
            source = self._namer.name(found, loaded)
            if self._is_unchanged(source, loaded):
                self._report.advance(1)
                continue
            if loaded:
                self._earlier_ids[printable(found.location)] = [record.id for record in loaded]
            yield source
        self._restamp()

    def _may_have_given(self, source: Source, known: LoadedRecord) -> bool:
        """Say whether a source's name is one that would give a record the identifier that it has."""
        stamp = FileStamp.read(known.stamp)
        if stamp:
            return stamp.name == source.name
        return known.id == source.name or not self._options.prefix

    def _is_unchanged(self, source: Source, loaded: Sequence[LoadedRecord]) -> bool:
        """Say whether the store has a source already: by its stamp if that can tell, else by its bytes."""
        for known in sorted(loaded, key=lambda known: known.id != source.name):
            if not source.stamp or known.stamp != source.stamp:
                if not self._may_have_given(source, known) or not _holds(source, known):
                    continue
                if source.stamp:
                    self._touched.append((known.id, source))
            if len(self._touched) >= _RESTAMP_STEP:
                self._restamp()
            if self._is_first(known.id, source):
                self._report.unchanged += 1
            return True
        return False

    def _restamp(self) -> None:
        """Store the new stamps of unchanged files, so that the next load need not read them."""
        if self._touched:
            with self._writer.committing(None):
                for id, source in self._touched:
                    self._writer.moved(id, printable(source.location), source.stamp)
            self._touched.clear()

    def _is_first(self, id: str, source: Source) -> bool:
        """Claim an identifier for a source. Warn, and return False, if another has claimed it."""
        location = printable(source.location)
        first = self._writer.claim(id, location)
        if first != location:
            advice = _PREFIX_ADVICE if id == source.name else ""
            self._report.skipped += 1
            self._report.warn(location, Note(DUPLICATE, f"{id!r} is also in {first}, which was kept{advice}"))
        return first == location

    def _claim_for_own_file(self, row: PreparedRecord, old: ExistingRecord | None) -> None:
        """Leave a record with the file that it came from, if that is in this load and a copy of it comes first."""
        if not old or old.location == row.source.location or not os.path.isfile(old.location):
            return
        if is_same_file(old.location, row.source.location):
            return
        if is_second_choice(old.location) or not any(map(Path(old.location).is_relative_to, self._roots)):
            return
        own = Source(old.location, "", os.path.getsize(old.location))
        with suppress(BadInput):
            if own.parsed(own.read(), self._writer.gazetteer).record.id == row.id:
                self._writer.claim(row.id, old.location)

    def _skip(self, skipped: SkippedSource) -> None:
        """Report what is not read. If it once gave records and may still hold them, that is a refusal."""
        location = printable(skipped.location)
        once_gave_records = (skipped.is_suspect or self._options.prune) and self._writer.unclaimed(location)
        if once_gave_records:
            self.pruner.spare(location)
        if not skipped.is_suspect:
            self._report.skip(location, skipped.reason)
        elif once_gave_records:
            self._report.refuse(location, BadInput(f"{skipped.reason}; the records that it gave are kept"))
        else:
            self.pruner.spare(location)  # Its folder may turn out to have been renamed.
            self._report.warn(location, Note(NOT_READ, skipped.reason))

    def _refuse(self, unreadable: UnreadableSource) -> None:
        self._earlier_ids.pop(printable(unreadable.location), None)
        self.pruner.spare(printable(unreadable.location))  # A file gone bad does not cost its record.
        error = unreadable.error
        if isinstance(error, NotMetadata) and split_position(unreadable.location)[1]:
            error = BadInput(error.cause)  # Among records, it is a faulty one.
        tell = self._report.pass_over if self.finder.is_optional(unreadable.location) else self._report.refuse
        tell(printable(unreadable.location), error)

    def _replacement_note(
        self, row: PreparedRecord, old: ExistingRecord | None, last: Provenance | None
    ) -> Note | None:
        """Return the warning that is due when a file's record takes the place of one from somewhere else."""
        if last and (last.set_aside or (old and last.channel not in (Channel.FILE, Channel.HARVEST))):
            return Note(
                CHANGE_OVERRIDDEN, f"{row.id!r} is now as in this file, which undoes {last.describe()}"
            )
        if not old or old.location == printable(row.source.location):
            return None
        earlier_source = old.location or (last.source if last else "an unknown source")
        old_title = old.read_title()
        title = unpack_record(row.id, row.format, row.parsed).first("title")
        if title != old_title:
            advice = (
                _PREFIX_ADVICE if row.id == row.source.name else "; the two have one identifier of their own"
            )
            detail = f"{row.id!r} was {old_title!r} from {earlier_source}, and is now {title!r}{advice}"
            return Note(OTHER_RECORD_REPLACED, detail)
        if os.path.isfile(old.location):
            return Note(DUPLICATE, f"{row.id!r} replaces the one from {old.location}")
        return None

    def _store(
        self, position: int, row: PreparedRecord, old: ExistingRecord | None, last: Provenance | None
    ) -> Provenance:
        """Do with one record what is due, and return its provenance, with a time of 0 if its content has changed."""
        location = printable(row.source.location)
        known = self._writer.with_id(row.id) if old else None
        if known and known.digest == row.digest:
            self.pruner.note_move(known, row.source)
            self._writer.moved(row.id, location, row.source.stamp)
            self._report.unchanged += 1
            return Provenance(row.id, Channel.FILE, location, last.changed if last else 0)
        change = last or self._over_moved_files.get(row.digest)
        if self._options.keep_changes and change and _outlasts_file(change, row):
            detail = f"{change.id!r} stays as it was left by {change.describe()}"
            self._report.warn(location, Note(CHANGE_KEPT, detail))
            self._report.unchanged += 1
            return change._replace(set_aside=FileVersion(location, row.digest))

        is_own_record = old and old.location and is_same_file(old.location, location)
        note = None if is_own_record else self._replacement_note(row, old, last)
        if note:
            self._report.warn(location, note)
        elif known:
            self.pruner.note_move(known, row.source)
        self._writer.put(position, row)
        if old:
            self._report.replaced += 1
        else:
            self._report.added += 1
        for each in row.notes:
            self._report.warn(location, each)
        return Provenance(row.id, Channel.FILE, location, 0)

    def commit(self, batch: Batch[Any]) -> None:
        """Store a batch's new and changed records in one transaction."""
        for unreadable in batch.refused:
            self._refuse(unreadable)
        for row in batch.rows:
            if self._earlier_ids.get(location := printable(row.source.location)) == [row.id]:
                del self._earlier_ids[location]
        ids = [row.id for row in batch.rows]
        with self._writer.committing(batch):
            existing, history = self._writer.existing(ids), self._writer.provenance.of(ids)
            for row in batch.rows:
                self._claim_for_own_file(row, existing.get(row.id))
            changes = [
                self._store(position, row, existing.get(row.id), history.get(row.id))
                for position, row in enumerate(batch.rows)
                if self._is_first(row.id, row.source)
            ]
            now = time.time()  # As late as can be, since no reader sees the changes before the commit.
            self._writer.provenance.write([each._replace(changed=each.changed or now) for each in changes])

    def report_left_behind(self) -> None:
        """Warn of each record whose file now gives another identifier."""
        for location in self._earlier_ids:
            for record in self._writer.unclaimed(location):
                is_part = split_position(record.location)[1]
                now = "no longer does" if is_part else "now gives another identifier"
                detail = f"this file gave {record.id!r}, and {now}; --prune removes the old one"
                self._report.warn(location, Note(LEFT_BEHIND, detail))


def load(
    writer: DatabaseWriter, paths: Sequence[Path], options: LoadOptions, report: LoadReport, workers: int = 1
) -> None:
    """Load the records under these paths.

    Each batch is committed as it is read, so a load that is stopped keeps what it has done.
    """
    work = _Load(writer, paths, options, report)
    for findings in work.finder.rounds():
        sources = work.changed_sources(findings)
        for batch in read_batches(sources, writer.gazetteer, writer.indexer, workers, report.advance):
            work.commit(batch)
    work.pruner.follow_renames()
    if options.prune:
        work.pruner.prune(options.max_prune, report)
        work.pruner.report_out_of_reach(report)
        work.pruner.report_spared_containers(report)
    else:
        work.report_left_behind()


def _set_aside(old: ExistingRecord | None, last: Provenance | None) -> FileVersion | None:
    """Return the version of its file that a record last had, if it ever came from one."""
    if old and old.location:
        return FileVersion(old.location, old.digest)
    return last.set_aside if last else None


def apply(writer: DatabaseWriter, changes: Changes) -> None:
    """Delete and then put records, all together or not at all. One that is put as it already is stays untouched."""
    sources = [Source("", name, len(data), data=data) for data, name in changes.put]
    if len(sources) > BATCH_RECORDS:
        raise StoreError(f"one change may hold at most {BATCH_RECORDS} records")
    batch = read_batch(sources, writer.gazetteer, writer.indexer) if sources else None
    if batch and batch.refused:
        raise batch.refused[0].error
    rows = {row.id: (position, row) for position, row in enumerate(batch.rows if batch else ())}
    ids = [*changes.delete, *rows]
    with writer.committing(batch):
        if changes.alongside:
            changes.alongside()
        existing, history = writer.existing(ids), writer.provenance.of(ids)
        changed = [id for id in changes.delete if id in existing and id not in rows]
        writer.remove(changed)
        for id, (position, row) in rows.items():
            if id not in existing or existing[id].digest != row.digest:
                writer.put(position, row)
                changed.append(id)
        now = time.time()
        provenance = []
        for id in changed:
            set_aside = _set_aside(existing.get(id), history.get(id))
            provenance.append(Provenance(id, changes.channel, changes.source, now, id not in rows, set_aside))
        writer.provenance.write(provenance)


def _as_stored(source: Source) -> Source:
    """Mark a source as a store's. One that an earlier release may have mistaken for a single record loses its stamp.

    The next load then looks into its file.
    """
    may_be_container = source.stamp and source.data and container_for(source.data[:HEAD_BYTES])
    return source._replace(is_stored=True, stamp="" if may_be_container else source.stamp)


def restore(
    writer: DatabaseWriter, sources: Iterable[Source], workers: int, advance: Callable[[int], None]
) -> None:
    """Read and index again records that a store has held."""
    for batch in read_batches(map(_as_stored, sources), writer.gazetteer, writer.indexer, workers, advance):
        if batch.refused:
            location, error = batch.refused[0]
            raise StoreError(f"the stored record from {location} cannot be read: {error}")
        with writer.committing(batch, changed=False):
            for position, row in enumerate(batch.rows):
                writer.put(position, row)
