"""Writing a backup so that one which was stopped can never be taken for a whole one."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from z3950d.model.errors import Error, StoreError
from z3950d.storage.embedded.permissions import OWNER_ONLY_FOLDER, keep_to_owner
from z3950d.storage.embedded.segment_writer import flush
from z3950d.storage.embedded.store import BACKUP_NOTE, FILE_NAME
from z3950d.storage.embedded.writer import INDEX_FOLDER

#: The folder in which a backup is written. While it is there and no store is, nothing opens the backup.
UNFINISHED = "unfinished-backup"


def _clear(target: Path) -> None:
    """Make the target an empty folder. Raises Error if it holds anything but what an unfinished backup has left."""
    if target.exists():
        names = set(os.listdir(target)) if target.is_dir() else {target.name}
        if names and not {UNFINISHED} <= names <= {UNFINISHED, INDEX_FOLDER, BACKUP_NOTE}:
            raise Error(f"{target} is not an empty folder")
        (target / BACKUP_NOTE).unlink(missing_ok=True)
        for name in sorted(names - {BACKUP_NOTE}):  # The unfinished folder goes last.
            shutil.rmtree(target / name)
    target.mkdir(OWNER_ONLY_FOLDER, parents=True, exist_ok=True)


@contextmanager
def new_backup(target: Path) -> Iterator[Path]:
    """Yield a folder to fill with a store and an index, and then move them into the target, the store last."""
    work = target / UNFINISHED
    try:
        _clear(target)
        work.mkdir(OWNER_ONLY_FOLDER)
        try:
            yield work
        except BaseException:
            shutil.rmtree(work, ignore_errors=True)  # The disk may be full.
            work.mkdir(OWNER_ONLY_FOLDER, exist_ok=True)
            raise
        (target / BACKUP_NOTE).write_text(
            f"A z3950d backup, made at {datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC.\n"
        )
        keep_to_owner(target)
        if (work / INDEX_FOLDER).exists():
            (work / INDEX_FOLDER).rename(target / INDEX_FOLDER)
        flush(*target.rglob("*"), target)
        (work / FILE_NAME).rename(target / FILE_NAME)
        shutil.rmtree(work)
        flush(target)
    except OSError as error:
        raise StoreError(f"cannot write the backup in {target}: {error.strerror or error}") from None
