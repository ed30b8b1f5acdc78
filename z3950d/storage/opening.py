"""From the value of `--data` to a repository."""

from pathlib import Path

from z3950d.model.errors import Error, StoreError
from z3950d.model.settings import PostgresSettings
from z3950d.storage.copying import is_unfinished_copy
from z3950d.storage.embedded.repository import EmbeddedRepository
from z3950d.storage.repository import Repository


def open_repository(
    data: str,
    *,
    create: bool = False,
    engine: str | None = None,
    workers: int = 1,
    postgres: PostgresSettings | None = None,
    to_copy_into: bool = False,
) -> Repository:
    """Open a data folder or a PostgreSQL URL. `workers` is how many processes may read records at once.

    What an unfinished copy has left can be opened only `to_copy_into` it again.
    """
    repository = _open(data, create, engine, workers, postgres)
    if not to_copy_into and is_unfinished_copy(repository):
        repository.close()
        raise StoreError("this catalogue is a copy or a backup that did not finish; make it again")
    return repository


def _open(
    data: str, create: bool, engine: str | None, workers: int, postgres: PostgresSettings | None
) -> Repository:
    if not data.startswith(("postgresql://", "postgres://")):
        return EmbeddedRepository(Path(data), create=create, engine=engine, workers=workers)
    if engine:
        raise Error("PostgreSQL has its own text index; leave --engine out")
    try:
        from z3950d.storage.postgres.repository import PostgresRepository
    except ModuleNotFoundError:
        raise Error("to use PostgreSQL, install z3950d with its `postgres` extra") from None
    return PostgresRepository(data, postgres or PostgresSettings(), create=create, workers=workers)
