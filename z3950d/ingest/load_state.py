"""What a load must remember, in SQLite tables so that memory does not grow with it."""

from collections.abc import Callable, Sequence
from typing import Any

from z3950d.ingest.loading import Known
from z3950d.ingest.sources import MEMBER_MARK, Source, printable


def _within(place: str) -> list[tuple[str, str]]:
    """The ranges of places, each from and before, that are a file, or lie in a folder or an archive."""
    place = place.rstrip("/")
    return [
        (place, place + "\1"),
        *((place + mark, place + chr(ord(mark) + 1)) for mark in ("/", MEMBER_MARK)),
    ]


class LoadBook:
    """The book-keeping half of an Intake. `query` reaches a table of records with their places and stamps."""

    def __init__(self, query: Callable[[str, Sequence[Any]], list[Any]], database: str) -> None:
        self._book, self._key = query, database.casefold()

    def begin_load(self) -> None:
        for table, columns in (
            ("claimed", "id TEXT PRIMARY KEY, place TEXT"),
            ("spared", "id TEXT PRIMARY KEY"),
        ):
            self._book(f"CREATE TEMP TABLE IF NOT EXISTS {table} ({columns}) WITHOUT ROWID", ())
            self._book(f"DELETE FROM {table}", ())

    def _known(self, column: str, value: str) -> list[Known]:
        sql = f"SELECT id, place, stamp, digest FROM records WHERE database = ? AND {column} = ?"
        return [Known(*row) for row in self._book(sql, [self._key, value])]

    def from_place(self, place: str) -> list[Known]:
        return self._known("place", place)

    def with_id(self, id: str) -> Known | None:
        return next(iter(self._known("id", id)), None)

    def claim(self, id: str, place: str) -> str:
        sql = "INSERT INTO claimed VALUES (?, ?) ON CONFLICT DO UPDATE SET place = place RETURNING place"
        return str(self._book(sql, [id, place])[0][0])

    def moved(self, id: str, source: Source) -> None:
        sql = "UPDATE records SET place = ?, stamp = ? WHERE database = ? AND id = ?"
        self._book(sql, [printable(source.place), source.stamp, self._key, id])

    def spare(self, place: str) -> None:
        sql = "INSERT OR IGNORE INTO spared SELECT id FROM records WHERE database = ? AND place >= ? AND place < ?"
        for bounds in _within(place):
            self._book(sql, [self._key, *bounds])

    def unclaimed(self, place: str) -> list[str]:
        sql = (
            "SELECT id FROM records WHERE database = ? AND place >= ? AND place < ?"
            " AND id NOT IN (SELECT id FROM claimed) AND id NOT IN spared"
        )
        return [id for bounds in _within(place) for (id,) in self._book(sql, [self._key, *bounds])]
