"""Where each record came from, when its content last changed, and the trace that its deletion leaves.

This has a table of its own, which is the same in every store, so rebuilding an index cannot touch it.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from z3950d.catalogue.interface import Channel, SqlStore
from z3950d.catalogue.sql_batches import insert_rows, select_by_ids

_SELECT = "SELECT id, channel, source, changed, deleted, file_place, file_digest FROM provenance"
_REPLACE = (
    "ON CONFLICT (database, id) DO UPDATE SET channel = excluded.channel, source = excluded.source,"
    " changed = excluded.changed, deleted = excluded.deleted, file_place = excluded.file_place,"
    " file_digest = excluded.file_digest"
)
_PAGE_ROWS = 5000


class FileVersion(NamedTuple):
    """A file as it was when it was loaded."""

    location: str
    digest: bytes


class Provenance(NamedTuple):
    """The last change to a record."""

    id: str
    channel: Channel
    #: The file, the harvest's URL, or the user.
    source: str
    #: In seconds since 1970.
    changed: float
    deleted: bool = False
    #: The record's file, if a change by another channel now stands in its place.
    set_aside: FileVersion | None = None

    @property
    def time(self) -> datetime:
        """When the change was made, in UTC."""
        return datetime.fromtimestamp(self.changed, UTC)

    def describe(self) -> str:
        """Say what the change was, for an operator."""
        action = "deletion" if self.deleted else "change"
        maker = {
            Channel.CSW: f" by {self.source} through CSW",
            Channel.HARVEST: f" by the harvest of {self.source}",
        }.get(self.channel, "")
        return f"the {action} made{maker} on {self.time:%Y-%m-%d at %H:%M} UTC"


class Selection(NamedTuple):
    """Which of a database's records to list."""

    #: The last change was at or after the one time, and before the other.
    since: float = -math.inf
    before: float = math.inf
    with_deleted: bool = False


PRESENT = Selection()


def _from_row(row: Sequence[Any]) -> Provenance:
    id, channel, source, changed, deleted, location, digest = row
    set_aside = None if location is None else FileVersion(location, bytes(digest))
    return Provenance(id, Channel(channel), source, changed, bool(deleted), set_aside)


class ProvenanceTable:
    """The provenance of one database's records. Write to it in the transaction that changes the records."""

    def __init__(self, store: SqlStore, database: str) -> None:
        self._store = store
        self._key = database.casefold()

    def of(self, ids: Sequence[str]) -> dict[str, Provenance]:
        """Return the last change to each of these records that the database holds, or once held."""
        return {row[0]: _from_row(row) for row in select_by_ids(self._store, _SELECT, self._key, ids)}

    def pages(self, prefix: str = "") -> Iterator[list[Provenance]]:
        """Yield the last change to every record whose identifier goes on from a prefix, a few thousand at a time.

        Deleted records are included.
        """
        sql = f"{_SELECT} WHERE database = ? AND id > ? {'AND id < ?' if prefix else ''} ORDER BY id LIMIT ?"
        last, end = prefix, [prefix + "\U0010ffff"] if prefix else []
        while rows := self._store.query(sql, [self._key, last, *end, _PAGE_ROWS]):
            yield [_from_row(row) for row in rows]
            last = rows[-1][0]

    def _where(self, selection: Selection) -> tuple[str, list[Any]]:
        sql = "WHERE database = ? AND changed >= ? AND changed < ? AND deleted <= ?"
        return sql, [self._key, selection.since, selection.before, int(selection.with_deleted)]

    def listed(self, selection: Selection, count: int, after: str = "", skip: int = 0) -> list[Provenance]:
        """Return the last change to up to `count` records, in the order of their identifiers, from after one.

        No change moves a record in that order, so a list that is read in parts neither skips nor repeats any.
        """
        where, parameters = self._where(selection)
        sql = f"{_SELECT} {where} AND id > ? ORDER BY id LIMIT ? OFFSET ?"
        return [_from_row(row) for row in self._store.query(sql, [*parameters, after, count, skip])]

    def count(self, selection: Selection) -> int:
        """Return how many records a selection has."""
        where, parameters = self._where(selection)
        return int(self._store.query(f"SELECT count(*) FROM provenance {where}", parameters)[0][0])

    def earliest(self) -> float | None:
        """Return the time of the oldest change that still stands, or None if there has been none."""
        ((changed,),) = self._store.query(
            "SELECT min(changed) FROM provenance WHERE database = ?", [self._key]
        )
        return None if changed is None else float(changed)

    def over_files(self) -> dict[FileVersion, list[Provenance]]:
        """Return the changes that stand in the place of each version of a file."""
        changes = defaultdict(list)
        for row in self._store.query(f"{_SELECT} WHERE database = ? AND file_place IS NOT NULL", [self._key]):
            change = _from_row(row)
            if change.set_aside:
                changes[change.set_aside].append(change)
        return dict(changes)

    def write(self, changes: Sequence[Provenance]) -> None:
        """Store changes. Of two for one record, the later counts."""
        rows = {}
        for id, channel, source, changed, deleted, set_aside in changes:
            location, digest = set_aside or (None, None)
            rows[id] = self._key, id, channel.value, source, changed, int(deleted), location, digest
        insert_rows(self._store, "provenance", list(rows.values()), _REPLACE)
