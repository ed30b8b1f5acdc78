"""The interface that a data folder and a PostgreSQL database both have."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Protocol

from z3950d.catalogue.interface import Catalogue, DatabaseInfo, SqlStore
from z3950d.ingest.report import LoadOptions, LoadReport
from z3950d.ingest.sources import Source


class Repository(Protocol):
    """All that `--data` names: the databases, their maintenance, and the store under them."""

    @property
    def store(self) -> SqlStore:
        """Return the SQL store, which also holds the users, orders and result sets."""

    @property
    def engine(self) -> str:
        """Return the name of the text engine."""

    def databases(self) -> list[DatabaseInfo]:
        """List the databases in order of name."""

    def check_health(self) -> None:
        """Raise Error if the store cannot be relied on to answer. This is quick."""

    def find(self, name: str) -> str | None:
        """Return a database's name as it was first written, or None if there is no such database."""

    def was_private(self, name: str) -> bool:
        """Say whether a database was last served as private."""

    def at_one_moment(self) -> AbstractContextManager[None]:
        """Look each database up only once, within a block that changes nothing."""

    def catalogue(self, names: Sequence[str]) -> Catalogue:
        """Return a Catalogue that searches these databases as one. Raises Refused if one is unknown."""

    def load(
        self, database: str, paths: Sequence[Path], report: LoadReport, options: LoadOptions = ...
    ) -> None:
        """Load files, folders and archives into a database, making it if need be."""

    def drop(self, database: str) -> None:
        """Remove a database with all its records. Raises Refused if it is unknown."""

    def rename(self, old: str, new: str) -> None:
        """Give a database another name. Raises Error if the name is taken, or unfit."""

    def exclusive(self) -> AbstractContextManager[None]:
        """Hold the right to write.

        Meanwhile only this thread changes any record, and what it reads is up to date.
        """

    def is_being_changed(self) -> bool:
        """Say whether anyone holds the right to write. This does not wait."""

    def stored(self, database: str) -> Iterator[Source]:
        """Yield every record as it was loaded, for `restore` in another repository."""

    def restore(self, database: str, sources: Iterable[Source], advance: Callable[[int], None]) -> None:
        """Read and index records that came from `stored`, making the database if need be."""

    @property
    def gazetteer(self) -> bytes:
        """Return the gazetteer's file, which is empty if there is none."""

    def use_gazetteer(self, data: bytes) -> None:
        """Keep a gazetteer for later loads, and read again the records that take their boxes from it."""

    def reindex(self, engine: str | None = None, advance: Callable[[int], None] = ...) -> None:
        """Build the index again from the stored records, with another text engine if one is named."""

    def check(self) -> Iterator[str]:
        """Yield every fault in the store, and every way in which the index disagrees with it."""

    def backup(self, target: Path) -> None:
        """Write a consistent copy, as a data folder, into an empty folder."""

    def close(self) -> None:
        """Close the store's connections."""
