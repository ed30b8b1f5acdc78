"""Which records a load may remove because their files have gone."""

import os
import re
import time
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from z3950d.catalogue.interface import Channel
from z3950d.ingest.provenance import Provenance
from z3950d.ingest.report import EMPTY_FOLDER_PRUNED, NOT_PRUNED, LoadReport
from z3950d.ingest.sources import (
    MEMBER_MARK,
    FileStamp,
    Source,
    has_gone,
    is_same_file,
    printable,
    split_position,
)
from z3950d.ingest.writer import DatabaseWriter, LoadedRecord
from z3950d.model.record import Note

_SEPARATOR = re.compile(f"[/{MEMBER_MARK}]")


def _outer_locations(location: str) -> list[str]:
    """Return the folders and archives that hold a location, outermost first."""
    return [location[: separator.start()] for separator in _SEPARATOR.finditer(location, 1)]


def _is_same_inode(one: str, other: str) -> bool:
    """Say whether two stamps are of one file, which has not been copied, changed or itself moved."""
    first, second = FileStamp.read(one), FileStamp.read(other)
    return bool(first and second and first._replace(name=second.name) == second)


def _empty_folder_at(folder: str) -> str | None:
    """Return the nearest folder that exists, from this one upwards, if it holds nothing that can be seen."""
    while not os.path.exists(folder):
        folder = os.path.dirname(folder)
    try:
        names = os.listdir(folder)
    except OSError:  # It is an archive.
        return None
    return None if any(not name.startswith(".") and name != "lost+found" for name in names) else folder


class Pruner:
    """Learns during a load what has moved and what could not be read, and then finds the records that have gone."""

    def __init__(self, writer: DatabaseWriter, roots: Sequence[str]) -> None:
        self._writer = writer
        self._roots = dict.fromkeys(map(printable, roots))
        self._root_prefixes = tuple(
            root.rstrip("/") + mark for root in self._roots for mark in ("/", MEMBER_MARK)
        )
        self._spared: set[str] = set()
        #: For each earlier path and present path of a folder or archive, how many records were found to have moved.
        self._moves: Counter[tuple[str, str]] = Counter()
        self._certain_moves: set[tuple[str, str]] = set()

    def spare(self, location: str) -> None:
        """Keep whatever came from this file, folder or archive.

        A record in a container has only a position, which may once have been any of the others'. So all are kept.
        """
        self._spared |= {location, split_position(location)[0]}

    def note_move(self, earlier: LoadedRecord, source: Source) -> None:
        """Take a record that has turned up at a new location as a sign that its folder was renamed."""
        location = printable(source.location)
        for root in _outer_locations(location):
            earlier_root = earlier.location.removesuffix(location[len(root) :])
            if root in self._roots and earlier_root not in ("", root, earlier.location):
                self._moves[earlier_root, root] += 1
                if _is_same_inode(earlier.stamp, source.stamp):
                    self._certain_moves.add((earlier_root, root))

    def follow_renames(self) -> None:
        """Move the records that a renamed folder or archive has left behind, so that this or a later prune sees them.

        The earlier path must be gone, or lead to the same place. But a disk which is away is gone too, and one file
        that two folders happen to share must not cost all the rest. So either a file is the very same one, or half the
        records have turned up.
        """
        for (earlier_root, root), moved in self._moves.items():
            is_linked = is_same_file(earlier_root, root) and earlier_root not in self._roots
            if os.path.lexists(earlier_root) and not is_linked:
                continue
            is_certain = is_linked or (earlier_root, root) in self._certain_moves
            left = self._writer.unclaimed(earlier_root)
            if not left or (moved < len(left) and not is_certain):
                continue
            locations = {record.id: root + record.location.removeprefix(earlier_root) for record in left}
            with self._writer.committing(None):
                for record in left:
                    self._writer.moved(record.id, locations[record.id], record.stamp)
                history = self._writer.provenance.of(list(locations)).values()
                self._writer.provenance.write([last._replace(source=locations[last.id]) for last in history])

    def _gone(self) -> list[LoadedRecord]:
        gone = {}
        for root in self._roots:
            for record in self._writer.unclaimed(root):
                if self._spared.isdisjoint([record.location, *_outer_locations(record.location)]):
                    gone[record.id] = record
        return list(gone.values())

    def prune(self, most: int | None, report: LoadReport) -> None:
        """Remove the records whose files have gone, in one transaction, unless there are more than `most`."""
        gone = self._gone()
        if most is not None and len(gone) > most:
            report.not_pruned = len(gone)
            return
        with self._writer.committing(None):
            now = time.time()
            self._writer.remove([record.id for record in gone])
            self._writer.provenance.write(
                [Provenance(record.id, Channel.FILE, record.location, now, deleted=True) for record in gone]
            )
        report.pruned += len(gone)
        empty_folder_at = lru_cache(_empty_folder_at)
        folders = Counter(empty_folder_at(os.path.dirname(record.location)) for record in gone)
        for folder, count in folders.items():
            if folder:
                advice = "if it is a disk that is not mounted, mount it and load again. --max-prune guards against this"
                report.warn(folder, Note(EMPTY_FOLDER_PRUNED, f"{count:,} pruned; {advice}"))

    def report_spared_containers(self, report: LoadReport) -> None:
        """Warn of each container that is not pruned, since one of its records cannot be read."""
        containers = {file for file, position in map(split_position, self._spared) if position}
        for file in sorted(containers):
            if left := self._writer.unclaimed(file):
                detail = f"{len(left):,} of its earlier records are missing, but any may be the one that cannot be read"
                report.warn(file, Note(NOT_PRUNED, detail))

    def _is_under_roots(self, location: str) -> bool:
        return location in self._roots or location.startswith(self._root_prefixes)

    def report_out_of_reach(self, report: LoadReport) -> None:
        """Warn of the records whose files have gone, and that this prune has had to leave."""
        count, example = 0, ""
        for page in self._writer.provenance.pages():
            for last in page:
                if last.deleted:
                    continue
                if (
                    last.set_aside
                    and self._is_under_roots(file := last.set_aside.location)
                    and has_gone(file)
                ):
                    detail = f"the file has gone, but {last.id!r} stays as it was left by {last.describe()}"
                    report.warn(file, Note(NOT_PRUNED, detail))
                elif (
                    last.channel is Channel.FILE
                    and not self._is_under_roots(last.source)
                    and has_gone(last.source)
                ):
                    count += 1
                    example = example or last.source
        if count:
            detail = (
                f"the files of {count:,} of the records from other paths have gone, as this one has. To remove those"
                " records, load their folder with --prune, first making it again if need be"
            )
            report.warn(example, Note(NOT_PRUNED, detail))
