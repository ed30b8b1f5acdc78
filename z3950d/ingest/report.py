"""What a load is asked to do, and what it reports."""

import logging
import time
from collections.abc import Callable
from dataclasses import dataclass

from z3950d.model.errors import BadInput, NotMetadata
from z3950d.model.record import Note

# The kinds of note that a load gives about its own decisions.
DUPLICATE = "two files with one identifier"
OTHER_RECORD_REPLACED = "a different record was replaced"
CHANGE_OVERRIDDEN = "a later change was overridden"
CHANGE_KEPT = "a later change stands in place of the file"
EMPTY_FOLDER_PRUNED = "records were pruned from an empty folder"
NOT_PRUNED = "not pruned"
NOT_READ = "not read"
NOT_LOADED = "not loaded"
LEFT_BEHIND = "an earlier record is still there"
#: Each of these tells that the catalogue may not hold what the user thinks, so none is ever left out of a report.
ALWAYS_SHOWN = (OTHER_RECORD_REPLACED, CHANGE_OVERRIDDEN, EMPTY_FOLDER_PRUNED, NOT_READ, NOT_PRUNED)

PROGRESS_SECONDS = 5


@dataclass(frozen=True)
class LoadOptions:
    """How a load treats what is already in the database."""

    #: Remove the records that came from the same paths and are no longer there.
    prune: bool = False
    #: Prune nothing if there are more than this many to remove.
    max_prune: int | None = None
    #: Goes before each identifier that is made from a file's name.
    prefix: str = ""
    #: Let a record that was changed or deleted since it was loaded stay so, until its file changes.
    keep_changes: bool = False


DEFAULT_OPTIONS = LoadOptions()


@dataclass
class LoadReport:
    """Counts what a load does. A subclass can show it as it happens."""

    added: int = 0
    replaced: int = 0
    unchanged: int = 0
    refused: int = 0
    pruned: int = 0
    #: The files, and records in containers, that were left out and are no failure.
    skipped: int = 0
    #: How many records would have been pruned, if that was more than the options allow.
    not_pruned: int = 0

    def advance(self, files: int) -> None:
        """Hear that so many more files have been dealt with."""

    def warn(self, location: str, note: Note) -> None:
        """Hear of a fault that does not stop the load."""

    def skip(self, location: str, reason: str) -> None:
        """Count a file that is not read, and plainly holds no record."""
        self.skipped += 1

    def pass_over(self, location: str, error: BadInput) -> None:
        """Count something that cannot be loaded, where that is no failure."""
        if isinstance(error, NotMetadata):
            self.skip(location, error.cause)
        else:
            self.skipped += 1
            self.warn(location, Note(NOT_LOADED, error.cause, error.line))

    def refuse(self, location: str, error: BadInput) -> None:
        """Count a file that cannot be loaded."""
        self.refused += 1


def logged_progress(total: int) -> Callable[[int], None]:
    """Return a function that counts the records of a rebuild, and logs the count every few seconds."""
    done, due = 0, time.monotonic() + PROGRESS_SECONDS

    def advance(count: int) -> None:
        nonlocal done, due
        done += count
        if time.monotonic() >= due:
            due = time.monotonic() + PROGRESS_SECONDS
            logging.getLogger(__name__).warning("Rebuilding: %s of %s records", f"{done:,}", f"{total:,}")

    return advance
