"""From the value of `--data` to a repository."""

from pathlib import Path

from z3950d.catalogue.embedded.repository import EmbeddedRepository
from z3950d.catalogue.interface import Repository


def open_repository(
    data: str, *, create: bool = False, engine: str | None = None, workers: int = 1
) -> Repository:
    """`workers` is how many processes may read records at once."""
    return EmbeddedRepository(Path(data), create=create, engine=engine, workers=workers)
