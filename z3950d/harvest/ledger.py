"""What the store remembers of each source from one harvest to the next."""

import json
import time
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from z3950d.catalogue.interface import Channel, SqlStore
from z3950d.catalogue.sql_batches import insert_rows
from z3950d.harvest.items import ADDRESS_LENGTH, FileLink, FileRead, KnownFile, address_of, bare_url
from z3950d.model.redaction import without_password
from z3950d.storage.databases import LEDGER_TABLES

#: In place of an attempt's number: the source has said that the record is deleted.
_GONE = -1
#: A harvest that has been unfinished for longer starts again, since what it has read is out of date.
_RESUMED_WITHIN_SECONDS = 7 * 86_400
_PAGE_ROWS = 1000
#: Every address that starts with a file's is below that file's and this.
_AFTER_ANY_DIGEST = "~"
_OWN_ROWS = "database = ? AND source = ?"
_OWN_LINKS = f"SELECT {', '.join(FileLink._fields)} FROM harvested_links WHERE {_OWN_ROWS}"
#: Given an address twice. With `=`, SQLite would pass over the index and read all of a database's rows.
_AT_ADDRESS = "address BETWEEN ? AND ?"
#: Two harvests of one source may run at once, and the older must not undo the marks of the newer.
_LATER_SEEN = "CASE WHEN {0}.seen > excluded.seen THEN {0}.seen ELSE excluded.seen END"
_LIVE_RECORDS = (
    "harvested_records AS h JOIN provenance AS p ON p.database = h.database AND p.id = h.id AND p.deleted = 0"
)
#: The records `h` are those of the file that a row of harvested_links leads to. It is used in a subquery with a LIMIT:
#: PostgreSQL would make EXISTS into a join that compares every link with every record.
_OF_LINKED_FILE = (
    "h.database = harvested_links.database AND h.source = harvested_links.source"
    f" AND h.address >= harvested_links.address AND h.address < (harvested_links.address || '{_AFTER_ANY_DIGEST}')"
)


@dataclass
class SourceState:
    """How far the harvests of a source have got."""

    #: The source's own time at the start of the last harvest that missed nothing.
    since: str = ""
    #: The attempt with which the unfinished harvest began, or 0 if there is none, and when that was.
    first_attempt: int = 0
    began: float = 0
    position: Any = None
    #: Why the unfinished harvest may have missed a record, if it may.
    gap: str = ""
    has_refused: bool = False


class LastHarvest(NamedTuple):
    """The outcome of a source's last harvest."""

    #: Its name with the case folded.
    database: str
    source: str
    shown: str
    #: In seconds since 1970, or 0 if none has ended.
    ended: float
    outcome: str
    claimed: float


def last_harvests(store: SqlStore) -> list[LastHarvest]:
    """Return the last harvest of every source."""
    sql = f"SELECT {', '.join(LastHarvest._fields)} FROM harvest_sources ORDER BY database, shown"
    return [LastHarvest(*row) for row in store.query(sql)]


class Ledger:
    """The rows of one source in one database. The same URL with another query is another source."""

    def __init__(self, store: SqlStore, database: str, url: str, query: str = "") -> None:
        self._store = store
        self.database = database.casefold()
        self.source = address_of(bare_url(url).removesuffix("/"), query)
        self.shown = f"{without_password(url)} {query}".strip().replace("\0", " ")
        self._own = [self.database, self.source]
        self.attempt = 0
        self.state = SourceState()

    def _ensure_row(self) -> None:
        row = [*self._own, self.shown]
        self._store.query(
            "INSERT INTO harvest_sources VALUES (?, ?, ?, 0, '{}', 0, '', 0) ON CONFLICT DO NOTHING", row
        )

    def claim(self, interval: float, seconds: float) -> bool:
        """Claim the source for so many seconds, if its last harvest was an interval ago and no one else has it."""
        sql = f"SELECT 1 FROM harvest_sources WHERE {_OWN_ROWS} AND (ended > ? OR claimed > ?)"
        parameters = [*self._own, time.time() - interval, time.time()]
        if self._store.query(sql, parameters):  # The usual case, which needs no lock.
            return False
        with self._store.transaction():
            if self._store.query(sql, parameters):
                return False
            self._ensure_row()
            self.renew_claim(seconds)
            return True

    def renew_claim(self, seconds: float) -> None:
        """Keep the source from other servers for so many seconds from now."""
        self._store.query(
            f"UPDATE harvest_sources SET claimed = ? WHERE {_OWN_ROWS}", [time.time() + seconds, *self._own]
        )

    def begin(self, *, is_full: bool) -> bool:
        """Start an attempt, and say whether it resumes an unfinished harvest."""
        with self._store.transaction():
            self._ensure_row()
            ((self.attempt, state),) = self._store.query(
                f"UPDATE harvest_sources SET attempt = attempt + 1, shown = ?, outcome = 'begun, and not ended'"
                f" WHERE {_OWN_ROWS} RETURNING attempt, state",
                [self.shown, *self._own],
            )
        self.state = SourceState() if is_full else SourceState(**json.loads(state))
        if self.state.first_attempt and time.time() - self.state.began < _RESUMED_WITHIN_SECONDS:
            if self.state.position is None:  # Whatever failed will be asked for again.
                self.state.gap = ""
            return True
        self.state = SourceState(self.state.since, self.attempt, time.time())
        return False

    def save_state(self) -> None:
        """Store `state`."""
        sql = f"UPDATE harvest_sources SET state = ? WHERE {_OWN_ROWS}"
        self._store.query(sql, [json.dumps(asdict(self.state)), *self._own])

    def end(self, outcome: str) -> None:
        """Store how the attempt has ended."""
        sql = f"UPDATE harvest_sources SET ended = ?, outcome = ? WHERE {_OWN_ROWS}"
        self._store.query(sql, [time.time(), outcome.replace("\0", " "), *self._own])

    def id_at(self, address: str) -> str | None:
        """Return the identifier that was given to the record at an address, by any source's harvest."""
        sql = f"SELECT id FROM harvested_records WHERE database = ? AND {_AT_ADDRESS} ORDER BY source <> ?, seen DESC"
        rows = self._store.query(sql, [self.database, address, address, self.source])
        return str(rows[0][0]) if rows else None

    def holders(self, id: str) -> dict[str, tuple[str, bool]]:
        """Return, for each source that has given an identifier, the record's address and whether it is met again.

        That is known only of this source. Records that the source has deleted are left out.
        """
        sql = (
            "SELECT source, address, seen FROM harvested_records WHERE database = ? AND id = ? AND seen <> ?"
        )
        rows = self._store.query(sql, [self.database, id, _GONE])
        return {source: (address, seen >= self.state.first_attempt) for source, address, seen in rows}

    def has_met(self, address: str) -> bool:
        """Say whether the harvest, in any of its attempts, has stored the record at an address."""
        sql = f"SELECT seen FROM harvested_records WHERE {_OWN_ROWS} AND {_AT_ADDRESS}"
        rows = self._store.query(sql, [*self._own, address, address])
        return any(seen >= self.state.first_attempt for (seen,) in rows)

    def has_lost_records(self) -> bool:
        """Say whether a record that the source still has was deleted here."""
        sql = (
            "SELECT 1 FROM harvested_records AS h JOIN provenance AS p ON p.database = h.database AND p.id = h.id"
            " WHERE h.database = ? AND h.source = ? AND h.seen <> ? AND p.deleted = 1 LIMIT 1"
        )
        return bool(self._store.query(sql, [*self._own, _GONE]))

    def file_at(self, address: str) -> KnownFile | None:
        """Return what is known of a file, if all its records are still as its harvest left them."""
        sql = f"SELECT version, records, seen FROM harvested_files WHERE {_OWN_ROWS} AND address = ?"
        rows = self._store.query(sql, [*self._own, address])
        if not rows:
            return None
        version, records, seen = rows[0]
        ((present,),) = self._store.query(
            f"SELECT count(*) FROM {_LIVE_RECORDS} WHERE h.database = ? AND h.source = ? AND h.address >= ?"
            " AND h.address < ? AND p.channel = ?",
            [*self._own, address, address + _AFTER_ANY_DIGEST, Channel.HARVEST.value],
        )
        is_done = self.state.first_attempt <= seen < self.attempt
        return KnownFile(json.loads(version), records, is_done) if present == records else None

    def gave_records(self, address: str) -> bool:
        """Say whether a file has given records, or a page has led to any."""
        within = f"{_OWN_ROWS} AND address >= ? AND address < ? LIMIT 1"
        bounds = [*self._own, address, address + _AFTER_ANY_DIGEST]
        tables = "harvested_records", "harvested_files"
        return any(self._store.query(f"SELECT 1 FROM {table} WHERE {within}", bounds) for table in tables)

    def mark_superseded(self, address: str) -> None:
        """Note that those records from an address which this harvest has not met are deleted."""
        sql = f"UPDATE harvested_records SET seen = ? WHERE {_OWN_ROWS} AND {_AT_ADDRESS} AND seen < ?"
        self._store.query(sql, [_GONE, *self._own, address, address, self.state.first_attempt])

    def mark_records(self, addresses: dict[str, str]) -> None:
        """Note that this attempt has met these records, which are given by their identifiers."""
        rows = [(*self._own, id, address, self.attempt) for id, address in addresses.items()]
        later = _LATER_SEEN.format("harvested_records")
        on_conflict = (
            f"ON CONFLICT (database, id, source) DO UPDATE SET address = excluded.address, seen = {later}"
        )
        insert_rows(self._store, "harvested_records", rows, on_conflict)

    def mark_files(self, files: Sequence[tuple[FileRead, int]]) -> None:
        """Note each file's version and its number of records."""
        rows = {
            file.address: (*self._own, file.address, json.dumps(file.version), records, self.attempt)
            for file, records in files
        }
        on_conflict = (
            "ON CONFLICT (database, source, address) DO UPDATE SET version = excluded.version,"
            f" records = excluded.records, seen = {_LATER_SEEN.format('harvested_files')}"
        )
        insert_rows(self._store, "harvested_files", list(rows.values()), on_conflict)

    def mark_links(self, links: Sequence[FileLink]) -> None:
        """Note that this attempt has met these links."""
        on_conflict = (
            "ON CONFLICT (database, source, address) DO UPDATE SET"
            " digest = coalesce(nullif(excluded.digest, ''), harvested_links.digest), url = excluded.url,"
            " page = excluded.page, outline = excluded.outline, siblings = excluded.siblings,"
            f" last = excluded.last, seen = {_LATER_SEEN.format('harvested_links')}"
        )
        insert_rows(
            self._store, "harvested_links", [(*self._own, *link, self.attempt) for link in links], on_conflict
        )

    def missing_links(self) -> Iterator[FileLink]:
        """Yield each link that this harvest has not met, if its file has a record that would be pruned."""
        sql = (
            f"{_OWN_LINKS} AND address > ? AND seen < ?"
            f" AND (SELECT 1 FROM {_LIVE_RECORDS} WHERE {_OF_LINKED_FILE} AND h.seen < ? AND p.channel = ? LIMIT 1) = 1"
            f" ORDER BY address LIMIT {_PAGE_ROWS}"
        )
        first, last = self.state.first_attempt, ""
        while rows := self._store.query(sql, [*self._own, last, first, first, Channel.HARVEST.value]):
            yield from (FileLink(*row) for row in rows)
            last = rows[-1][0]

    def link_to(self, address: str) -> FileLink | None:
        """Return the last link to a file."""
        rows = self._store.query(f"{_OWN_LINKS} AND address = ?", [*self._own, address])
        return FileLink(*rows[0]) if rows else None

    def former_links(self, digest: str) -> list[FileLink]:
        """Return some links that earlier harvests met, to a file with a digest."""
        sql = f"{_OWN_LINKS} AND digest = ? AND seen < ? LIMIT 10"
        return [
            FileLink(*row) for row in self._store.query(sql, [*self._own, digest, self.state.first_attempt])
        ]

    def has_met_file(self, digest: str) -> bool:
        """Say whether this harvest has met a link to a file with a digest."""
        sql = f"SELECT 1 FROM harvested_links WHERE {_OWN_ROWS} AND digest = ? AND seen >= ? LIMIT 1"
        return bool(self._store.query(sql, [*self._own, digest, self.state.first_attempt]))

    def ids_in_file(self, address: str) -> list[str]:
        """Return the identifiers of the records that a file has given."""
        sql = f"SELECT id FROM harvested_records WHERE {_OWN_ROWS} AND address >= ? AND address < ?"
        return [id for (id,) in self._store.query(sql, [*self._own, address, address + _AFTER_ANY_DIGEST])]

    def spare(self, address: str) -> None:
        """Keep from pruning the record at an address, or all those of the file at it."""
        self._store.query(
            f"UPDATE harvested_records SET seen = ? WHERE {_OWN_ROWS} AND address >= ? AND address < ? AND seen < ?",
            [self.attempt, *self._own, address, address + _AFTER_ANY_DIGEST, self.attempt],
        )
        sql = f"UPDATE harvested_files SET seen = ? WHERE {_OWN_ROWS} AND address = ?"
        self._store.query(sql, [self.attempt, *self._own, address])

    def forget_file(self, address: str) -> None:
        """Have a file fetched again next time, whether or not it has changed."""
        self._store.query(
            f"DELETE FROM harvested_files WHERE {_OWN_ROWS} AND address = ?", [*self._own, address]
        )

    def mark_deleted(self, address: str) -> None:
        """Note that the source has deleted a record."""
        sql = f"UPDATE harvested_records SET seen = ? WHERE {_OWN_ROWS} AND address = ?"
        self._store.query(sql, [_GONE, *self._own, address])

    def take_over(self, id: str) -> None:
        """Make a record this source's alone."""
        sql = "DELETE FROM harvested_records WHERE database = ? AND id = ? AND source <> ?"
        self._store.query(sql, [self.database, id, self.source])

    def gone(self, *, unseen_too: bool) -> Iterator[list[tuple[str, bool]]]:
        """Yield, a page at a time, each record that the source no longer has and whether it is the source's to remove.

        It is not if another source has it too, or if a file or a publisher has since put another in its place.
        """
        sql = (
            "SELECT h.id, p.deleted = 0 AND p.channel = ? AND NOT EXISTS (SELECT 1 FROM harvested_records AS other"
            " WHERE other.database = h.database AND other.id = h.id AND other.source <> h.source AND other.seen <> ?)"
            " FROM harvested_records AS h LEFT JOIN provenance AS p ON p.database = h.database AND p.id = h.id"
            " WHERE h.database = ? AND h.source = ? AND h.seen < ? AND h.id > ? ORDER BY h.id LIMIT ?"
        )
        below, last = self.state.first_attempt if unseen_too else 0, ""
        while rows := self._store.query(
            sql, [Channel.HARVEST.value, _GONE, *self._own, below, last, _PAGE_ROWS]
        ):
            yield [(id, bool(is_own)) for id, is_own in rows]
            last = rows[-1][0]

    def ask_others_again(self, id: str) -> None:
        """Have the other sources of a record fetch it at their next harvest, though it has not changed there."""
        for source, (address, _) in self.holders(id).items():
            if source != self.source:
                own = [self.database, source]
                sql = f"DELETE FROM harvested_files WHERE {_OWN_ROWS} AND address = ?"
                self._store.query(sql, [*own, address[:ADDRESS_LENGTH]])
                self._store.query(f"UPDATE harvest_sources SET state = '{{}}' WHERE {_OWN_ROWS}", own)

    def forget(self, ids: Sequence[str]) -> None:
        """Drop the rows of records that the source no longer has."""
        marks = ", ".join("?" * len(ids))
        self._store.query(
            f"DELETE FROM harvested_records WHERE {_OWN_ROWS} AND id IN ({marks})", [*self._own, *ids]
        )

    def exists(self) -> bool:
        """Say whether the source has ever been harvested into the database."""
        return bool(self._store.query(f"SELECT 1 FROM harvest_sources WHERE {_OWN_ROWS}", self._own))

    def other_source_of(self, id: str) -> str:
        """Return the URL of another source that has a record, or ""."""
        others = [source for source in self.holders(id) if source != self.source]
        sql = f"SELECT shown FROM harvest_sources WHERE {_OWN_ROWS}"
        rows = self._store.query(sql, [self.database, others[0]]) if others else []
        return str(rows[0][0]) if rows else ""

    def drop(self) -> None:
        """Remove all that is known of the source."""
        with self._store.transaction():
            for table in LEDGER_TABLES:
                self._store.query(f"DELETE FROM {table} WHERE {_OWN_ROWS}", self._own)

    def finish(self, since: str) -> None:
        """Note that the harvest has come to its end, so that the next is a new one."""
        if not self.state.gap:
            sql = f"DELETE FROM harvested_files WHERE {_OWN_ROWS} AND seen < ?"
            self._store.query(sql, [*self._own, self.state.first_attempt])
        self._store.query(
            f"DELETE FROM harvested_links WHERE {_OWN_ROWS}"
            f" AND (SELECT 1 FROM harvested_records AS h WHERE {_OF_LINKED_FILE} LIMIT 1) IS NULL",
            self._own,
        )
        self.state = SourceState(since)
        self.save_state()
