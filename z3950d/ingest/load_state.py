"""What a load must remember, in SQLite tables so that memory does not grow with it."""

import os
from collections.abc import Callable, Sequence
from typing import Any

from z3950d.ingest.sources import MEMBER_MARK
from z3950d.ingest.writer import LoadedRecord


def _starting_with(prefix: str) -> tuple[str, str]:
    """Return the range of texts that start with a prefix. An index can answer a range, but not LIKE."""
    return prefix, prefix[:-1] + chr(ord(prefix[-1]) + 1)


def places_within(location: str) -> list[tuple[str, str]]:
    """Return the ranges of places, each from and before, that are a file, or lie in a folder or an archive."""
    in_folder = _starting_with(location.rstrip("/") + "/")
    if os.path.isdir(location):
        return [in_folder]
    the_file = (location, location + "\1")  # No path holds a lower character.
    return [the_file, in_folder, _starting_with(location + MEMBER_MARK)]


class LoadState:
    """The book-keeping half of a DatabaseWriter. `query` reaches a table of records with their places and stamps."""

    def __init__(self, query: Callable[[str, Sequence[Any]], list[Any]], database: str) -> None:
        self._query = query
        self._key = database.casefold()

    def begin_load(self) -> None:
        """Start with no record claimed."""
        self._query(
            "CREATE TEMP TABLE IF NOT EXISTS claimed (id TEXT PRIMARY KEY, place TEXT) WITHOUT ROWID", ()
        )
        self._query("DELETE FROM claimed", ())

    def has_records(self) -> bool:
        """Say whether the database holds any record."""
        return bool(self._query("SELECT 1 FROM records WHERE database = ? LIMIT 1", [self._key]))

    def _known(self, column: str, value: str) -> list[LoadedRecord]:
        sql = f"SELECT id, place, stamp, digest FROM records WHERE database = ? AND {column} = ?"
        return [LoadedRecord(*row) for row in self._query(sql, [self._key, value])]

    def from_location(self, location: str) -> list[LoadedRecord]:
        """Return the records that were loaded from exactly this place."""
        return self._known("place", location)

    def with_id(self, id: str) -> LoadedRecord | None:
        """Return what is known of the record that has this identifier, if there is one."""
        return next(iter(self._known("id", id)), None)

    def claim(self, id: str, location: str) -> str:
        """Note that this load has met the identifier, and return the place where it first did."""
        # The update changes nothing, but makes RETURNING give the row that was there.
        sql = "INSERT INTO claimed VALUES (?, ?) ON CONFLICT DO UPDATE SET place = place RETURNING place"
        return str(self._query(sql, [id, location])[0][0])

    def moved(self, id: str, location: str, stamp: str) -> None:
        """Note that a record's bytes are the same, but its file has another place or stamp."""
        sql = "UPDATE records SET place = ?, stamp = ? WHERE database = ? AND id = ?"
        self._query(sql, [location, stamp, self._key, id])

    def unclaimed(self, location: str) -> list[LoadedRecord]:
        """Return the records from this file, folder or archive that this load has not met."""
        sql = (
            "SELECT id, place, stamp, digest FROM records WHERE database = ? AND place >= ? AND place < ?"
            " AND id NOT IN (SELECT id FROM claimed)"
        )
        return [
            LoadedRecord(*row)
            for bounds in places_within(location)
            for row in self._query(sql, [self._key, *bounds])
        ]
