"""Keeping snapshots up to date with the store's list of segments."""

import threading
import weakref
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.model.errors import Fault, Refused
from z3950d.storage.embedded.segment import Segment
from z3950d.storage.embedded.segment_writer import LAYOUT, checksum_of
from z3950d.storage.embedded.snapshot import Snapshot
from z3950d.storage.embedded.store import SqliteStore
from z3950d.storage.embedded.writer import INDEX_FOLDER

#: How many combinations of databases keep their snapshots.
_COMBINATIONS = 32


class SegmentInfo(NamedTuple):
    number: int
    folder: str
    engine: str
    layout: str
    checksum: int
    rows: int
    live: int


def listings(store: SqliteStore, database: str) -> list[SegmentInfo]:
    sql = f"SELECT {', '.join(SegmentInfo._fields)} FROM segments WHERE database = ? ORDER BY number"
    return [SegmentInfo(*row) for row in store.query(sql, [database.casefold()])]


def damage(store: SqliteStore, listing: SegmentInfo) -> str | None:
    """Why a segment cannot be used, if it cannot."""
    if listing.layout != LAYOUT:
        return "was written by another version"
    try:
        intact = checksum_of(store.path.parent / INDEX_FOLDER / listing.folder) == listing.checksum
    except OSError:
        return "is missing"
    return None if intact else "is damaged"


class Snapshots:
    def __init__(self, store: SqliteStore, repair: Callable[[str], None]) -> None:
        self._store = store
        self._repair = repair
        self._lock = threading.Lock()
        self._current: dict[tuple[str, ...], tuple[list[int], Snapshot]] = {}
        self._open: weakref.WeakValueDictionary[str, Segment] = weakref.WeakValueDictionary()

    def _versions(self, databases: tuple[str, ...]) -> list[int]:
        sql = "SELECT version FROM databases WHERE key = ?"
        return [version for name in databases for (version,) in self._store.query(sql, [name.casefold()])]

    def newest(self, databases: tuple[str, ...]) -> Snapshot:
        current = self._current.get(databases)
        if current and current[0] == self._versions(databases):
            return current[1]
        with self._lock:
            for _ in range(10):
                with self._store.transaction(writing=False):
                    versions, current = self._versions(databases), self._current.get(databases)
                    if current and current[0] == versions:
                        return current[1]
                    snapshot = self._take(databases)
                if snapshot:
                    self._replace(databases, versions, snapshot)
                    return snapshot
                if versions == self._versions(
                    databases
                ):  # Otherwise a writer has just merged the segment away.
                    for name in databases:
                        self._repair(name)
        raise Refused(Fault.UNAVAILABLE, "the index could not be opened")

    def _replace(self, databases: tuple[str, ...], versions: list[int], snapshot: Snapshot) -> None:
        if databases in self._current or len(self._current) >= _COMBINATIONS:
            self._current.pop(databases if databases in self._current else next(iter(self._current)))[
                1
            ].retire()
        self._current[databases] = versions, snapshot

    def _take(self, databases: tuple[str, ...]) -> Snapshot | None:
        segments, live = [], []
        for name in databases:
            for listing in listings(self._store, name):
                if not (segment := self._open.get(listing.folder) or self._open_segment(listing, name)):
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
        self._open[listing.folder] = segment
        return segment

    def _live(self, listing: SegmentInfo) -> Array:
        live = np.full(listing.rows, listing.live == listing.rows)
        if listing.live < listing.rows:
            rows = self._store.query("SELECT row FROM records WHERE segment = ?", [listing.number])
            live[[row for (row,) in rows]] = True
        return live
