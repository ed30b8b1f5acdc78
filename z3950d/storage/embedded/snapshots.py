"""Keeping snapshots up to date with the store's list of segments."""

import threading
import weakref
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.model.errors import Fault, Refused
from z3950d.storage.databases import DatabaseStates
from z3950d.storage.embedded.segment import Segment
from z3950d.storage.embedded.segment_writer import LAYOUT, checksum_of
from z3950d.storage.embedded.snapshot import Snapshot
from z3950d.storage.embedded.store import SqliteStore
from z3950d.storage.embedded.writer import INDEX_FOLDER

#: How many combinations of databases keep their snapshots.
_COMBINATIONS = 32
#: How often a snapshot is tried for while writers keep changing the segments.
_ATTEMPTS = 10


class SegmentInfo(NamedTuple):
    """A row of the store's table of segments."""

    number: int
    folder: str
    engine: str
    layout: str
    checksum: int
    rows: int
    live: int


def list_segments(store: SqliteStore, database: str) -> list[SegmentInfo]:
    """List a database's segments, oldest first."""
    sql = f"SELECT {', '.join(SegmentInfo._fields)} FROM segments WHERE database = ? ORDER BY number"
    return [SegmentInfo(*row) for row in store.query(sql, [database.casefold()])]


def damage(store: SqliteStore, listing: SegmentInfo) -> str | None:
    """Say why a segment cannot be used, or return None if it can."""
    if listing.layout != LAYOUT:
        return "was written by another version"
    try:
        intact = checksum_of(store.path.parent / INDEX_FOLDER / listing.folder) == listing.checksum
    except OSError:
        return "is missing"
    return None if intact else "is damaged"


class Snapshots:
    """The newest snapshot of each combination of databases. They share their open segments."""

    def __init__(self, store: SqliteStore, states: DatabaseStates, repair: Callable[[str], None]) -> None:
        self._store = store
        self._states = states
        self._repair = repair
        self._lock = threading.Lock()
        self._current: dict[tuple[str, ...], tuple[list[int], Snapshot]] = {}
        self._open: weakref.WeakValueDictionary[tuple[str, str], Segment] = weakref.WeakValueDictionary()

    def _versions(self, databases: tuple[str, ...]) -> list[int]:
        """Return numbers that change whenever one of the databases does, or the whole store is replaced."""
        versions = []
        for name in databases:
            rows = self._store.query("SELECT version FROM databases WHERE key = ?", [name.casefold()])
            if not rows:
                raise Refused(Fault.UNKNOWN_DATABASE, name)
            versions.append(rows[0][0])
        return [*versions, self._store.generation]

    def newest(self, databases: tuple[str, ...]) -> Snapshot:
        """Return a snapshot with every committed change, repairing the index first if need be."""
        current = self._current.get(databases)
        seen = [self._states.of(name).version for name in databases]
        if current and current[0] == [*seen, self._store.generation]:
            return current[1]
        with self._lock:
            for _ in range(_ATTEMPTS):
                with self._store.transaction(writing=False):
                    versions = self._versions(databases)
                    current = self._current.get(databases)
                    if current and current[0] == versions:
                        return current[1]
                    snapshot = self._take(databases)
                if snapshot:
                    self._replace(databases, versions, snapshot)
                    return snapshot
                # If the versions have moved on, a writer has just merged the segment away, and nothing is broken.
                if versions == self._versions(databases):
                    for name in databases:
                        self._repair(name)
        raise Refused(Fault.UNAVAILABLE, "the index could not be opened")

    def clear(self) -> None:
        """Let every snapshot go, and with it the segments that no result set still needs."""
        self._current.clear()

    def _retire(self, databases: tuple[str, ...]) -> None:
        _, snapshot = self._current.pop(databases)
        snapshot.retire()

    def _replace(self, databases: tuple[str, ...], versions: list[int], snapshot: Snapshot) -> None:
        if databases in self._current:
            self._retire(databases)
        elif len(self._current) >= _COMBINATIONS:
            self._retire(next(iter(self._current)))  # The oldest.
        self._current[databases] = versions, snapshot

    def _take(self, databases: tuple[str, ...]) -> Snapshot | None:
        """Make a snapshot, or return None if one of its segments cannot be opened."""
        segments, live = [], []
        for name in databases:
            for listing in list_segments(self._store, name):
                segment = self._open.get((name, listing.folder)) or self._open_segment(listing, name)
                if not segment:
                    return None
                segments.append(segment)
                live.append(self._live(listing))
        return Snapshot(databases, segments, live)

    def _open_segment(self, listing: SegmentInfo, database: str) -> Segment | None:
        if damage(self._store, listing):
            return None
        try:
            segment = Segment(
                self._store.path.parent / INDEX_FOLDER / listing.folder, listing.engine, database
            )
        except (FileNotFoundError, ValueError):  # Swept away since its checksum was taken.
            return None
        self._open[database, listing.folder] = segment
        return segment

    def _live(self, listing: SegmentInfo) -> Array:
        """Flag the rows of a segment that are still current records."""
        live = np.full(listing.rows, listing.live == listing.rows)
        if listing.live < listing.rows:
            rows = self._store.query("SELECT row FROM records WHERE segment = ?", [listing.number])
            live[[row for (row,) in rows]] = True
        return live
