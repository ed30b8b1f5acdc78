"""From the value of `--data` to a repository."""

from pathlib import Path

from z3950d.model.errors import Error
from z3950d.model.settings import PostgresSettings
from z3950d.storage.embedded.repository import EmbeddedRepository
from z3950d.storage.repository import Repository


def open_repository(
    data: str,
    *,
    create: bool = False,
    engine: str | None = None,
    workers: int = 1,
    postgres: PostgresSettings | None = None,
) -> Repository:
    """Open a data folder or a PostgreSQL URL. `workers` is how many processes may read records at once."""
    if not data.startswith(("postgresql://", "postgres://")):
        return EmbeddedRepository(Path(data), create=create, engine=engine, workers=workers)
    if engine:
        raise Error("PostgreSQL has its own text index; leave --engine out")
    try:
        from z3950d.storage.postgres.repository import PostgresRepository
    except ModuleNotFoundError:
        raise Error("to use PostgreSQL, install z3950d with its `postgres` extra") from None
    return PostgresRepository(data, postgres or PostgresSettings(), create=create, workers=workers)
