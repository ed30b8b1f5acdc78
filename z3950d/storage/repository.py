"""The interface that a data folder and a PostgreSQL database both have."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Protocol

from z3950d.catalogue.interface import Catalogue, DatabaseInfo, SqlStore
from z3950d.ingest.loading import LoadReport
from z3950d.ingest.sources import Source


class Repository(Protocol):
    """All that `--data` names: the databases, their maintenance, and the store under them."""

    @property
    def store(self) -> SqlStore: ...

    @property
    def engine(self) -> str: ...

    def databases(self) -> list[DatabaseInfo]: ...

    def find(self, name: str) -> str | None:
        """A database's name as it was first written."""

    def catalogue(self, names: Sequence[str]) -> Catalogue: ...

    def load(
        self, database: str, paths: Sequence[Path], report: LoadReport, *, prune: bool = False
    ) -> None: ...

    def exclusive(self) -> AbstractContextManager[None]:
        """Meanwhile only this thread changes any record, and what it reads is up to date."""

    def stored(self, database: str) -> Iterator[Source]:
        """Every record as it was loaded, for `restore` in another repository."""

    def restore(self, database: str, sources: Iterable[Source], advance: Callable[[int], None]) -> None: ...

    @property
    def gazetteer(self) -> bytes: ...

    def use_gazetteer(self, data: bytes) -> None: ...

    def reindex(self, engine: str | None = None, advance: Callable[[int], None] = ...) -> None: ...

    def check(self) -> Iterator[str]: ...

    def backup(self, target: Path) -> None: ...

    def close(self) -> None: ...
