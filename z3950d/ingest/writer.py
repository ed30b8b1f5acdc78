"""What loading needs of a store."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Any, NamedTuple, Protocol

from z3950d.catalogue.interface import SqlStore
from z3950d.catalogue.packing import unpack_record
from z3950d.catalogue.sql_batches import select_by_ids
from z3950d.formats.gazetteer import Gazetteer
from z3950d.ingest.batches import Batch, Indexer, PreparedRecord
from z3950d.ingest.provenance import ProvenanceTable
from z3950d.model.errors import StoreError


class LoadedRecord(NamedTuple):
    """What a store remembers of a record's loading. A record that came from no file has an empty location."""

    id: str
    location: str
    stamp: str
    digest: bytes


class ExistingRecord(NamedTuple):
    """A stored record that is about to be replaced or deleted."""

    id: str
    location: str
    digest: bytes
    format: str
    parsed: bytes

    def read_title(self) -> str:
        """Return the record's title. A damaged record has none, and can still be replaced."""
        try:
            return unpack_record(self.id, self.format, self.parsed).first("title")
        except StoreError:
            return ""


def existing_records(store: SqlStore, database: str | int, ids: Sequence[str]) -> dict[str, ExistingRecord]:
    """Return those of the records that exist. `database` is as the store's table of records has it."""
    rows = select_by_ids(store, "SELECT id, place, digest, format, parsed FROM records", database, ids)
    return {row[0]: ExistingRecord(*row) for row in rows}


class DatabaseWriter(Protocol):
    """A store's side of the changes to one database. It holds the right to write."""

    @property
    def gazetteer(self) -> Gazetteer:
        """Return the gazetteer with which records are read."""

    @property
    def indexer(self) -> Indexer[Any]:
        """Return the function that indexes a batch. It may be sent to another process."""

    @property
    def provenance(self) -> ProvenanceTable:
        """Return the provenance of the database's records."""

    def existing(self, ids: Sequence[str]) -> dict[str, ExistingRecord]:
        """Return those of the records that exist."""

    def committing(self, batch: Batch[Any] | None, *, changed: bool = True) -> AbstractContextManager[None]:
        """Make one transaction, within which `put`, `remove` and `moved` are called.

        Unless `changed`, the database keeps the time of its last change.
        """

    def put(self, position: int, row: PreparedRecord) -> None:
        """Add or replace the record that is at this position in the batch."""

    def remove(self, ids: Sequence[str]) -> None:
        """Delete those of the records that exist."""

    def moved(self, id: str, location: str, stamp: str) -> None:
        """Note that a record's bytes are the same, but its file has another location or stamp."""

    # These are for a load, and know the records as they were when it began.

    def has_records(self) -> bool:
        """Say whether the database holds any record."""

    def with_id(self, id: str) -> LoadedRecord | None:
        """Return what is known of the record that has this identifier, if there is one."""

    def from_location(self, location: str) -> list[LoadedRecord]:
        """Return the records that were loaded from exactly this location."""

    def claim(self, id: str, location: str) -> str:
        """Note that this load has met the identifier, and return the location where it first did."""

    def unclaimed(self, location: str) -> list[LoadedRecord]:
        """Return the records from this file, folder or archive that this load has not met."""
