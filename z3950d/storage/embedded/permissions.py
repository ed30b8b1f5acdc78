"""Who may read and write a data folder. It holds password hashes, customers' addresses and private records."""

import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

OWNER_ONLY_FILE, OWNER_ONLY_FOLDER = 0o600, 0o700
_WRITE_BITS = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_READ_BITS = stat.S_IRUSR | stat.S_IRGRP | stat.S_IROTH


def is_writable(path: Path) -> bool:
    """Say whether this process may write to a file or folder. One that is marked read-only is so even for root."""
    return os.access(path, os.W_OK) and bool(path.stat().st_mode & _WRITE_BITS)


def give_access_of(store: Path, paths: Iterable[Path]) -> None:
    """Open new files and folders to just those who may use the store, as SQLite does with its own files."""
    model = store.stat()
    mode = stat.S_IMODE(model.st_mode)
    for path in paths:
        # Only root may give a file away, and some file systems keep no owners or modes at all.
        with suppress(PermissionError):
            os.chown(path, model.st_uid if os.geteuid() == 0 else -1, model.st_gid)
        with suppress(PermissionError):
            # Whoever may read the files may enter the folders.
            path.chmod(mode | (mode & _READ_BITS) >> 2 if path.is_dir() else mode)


def keep_to_owner(folder: Path) -> None:
    """Close a folder and all that is in it to everyone but its owner."""
    for path in (folder, *folder.rglob("*")):
        with suppress(PermissionError):
            path.chmod(OWNER_ONLY_FOLDER if path.is_dir() else OWNER_ONLY_FILE)
