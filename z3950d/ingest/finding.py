"""Finding the records in folders, archives and containers, one at a time and in a repeatable order."""

import io
import os
import stat
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from z3950d.catalogue.packing import digest_of
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.formats.reading import containers_for
from z3950d.ingest.archives import read_archive
from z3950d.ingest.sources import (
    HIDDEN,
    MEMBER_MARK,
    FileStamp,
    Finding,
    SkippedSource,
    Source,
    UnreadableSource,
    is_archive,
    name_from_path,
    reason_to_skip,
)
from z3950d.model.errors import BadInput

_NAME_DIGITS = 16


class _FoundFile(NamedTuple):
    path: str
    #: Its path below the folder that was named.
    relative: str


def _unreadable(path: str, error: OSError) -> UnreadableSource:
    return UnreadableSource(path, BadInput(error.strerror or str(error)))


def _file(path: str, relative: str) -> Source | UnreadableSource:
    try:
        status = os.stat(path)
    except OSError as error:
        return _unreadable(path, error)
    name = name_from_path(relative)
    stamp = FileStamp(status.st_size, status.st_mtime_ns, status.st_ctime_ns, name)
    return Source(path, name, status.st_size, str(stamp))


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # A link that goes round in a circle, or leads where we may not look.
        return False


def _entry(entry: os.DirEntry[str], relative: str) -> _FoundFile | UnreadableSource | SkippedSource:
    """Say what to do with something in a folder that is not itself a folder, or cannot be seen to be one."""
    reason = None if is_archive(entry.name) else reason_to_skip(entry.name)
    try:
        is_file = entry.is_file() or stat.S_ISREG(entry.stat().st_mode)  # Only stat tells why a link fails.
    except OSError as error:
        if not reason:
            return _unreadable(entry.path, error)
        # It may be a link to a folder on a disk that is away.
        return SkippedSource(
            entry.path, f"a link that cannot be followed ({error.strerror})", is_suspect=True
        )
    if reason:
        return SkippedSource(entry.path, reason)
    if not is_file:
        return SkippedSource(entry.path, "a pipe or a device", is_suspect=True)
    return _FoundFile(entry.path, relative)


def _folder(
    path: str, prefix: str, above: frozenset[str]
) -> Iterator[_FoundFile | UnreadableSource | SkippedSource]:
    """Yield all that is under a folder, in order. `above` holds the real paths of the folders that led to it."""
    real = os.path.realpath(path)
    if real in above:  # A link back to a folder that holds this one.
        return
    try:
        with os.scandir(path) as listed:
            entries = {f"{entry.name}/" if _is_folder(entry) else entry.name: entry for entry in listed}
    except OSError as error:
        yield _unreadable(path, error)
        return
    for name in sorted(entries):
        if name.startswith("."):
            yield SkippedSource(entries[name].path, HIDDEN)
        elif name.endswith("/"):
            yield from _folder(entries[name].path, prefix + name, above | {real})
        else:
            yield _entry(entries.pop(name), prefix + name)


def _files(paths: Iterable[Path]) -> Iterator[_FoundFile | UnreadableSource | SkippedSource]:
    """Yield each file that is named, or that lies under a folder which is."""
    for path in map(os.path.abspath, paths):
        if os.path.isdir(path):
            yield from _folder(path, "", frozenset())
        else:
            yield _FoundFile(path, os.path.basename(path))


def records_in(source: Source, file_name: str) -> Iterator[Source | UnreadableSource]:
    """Yield the source itself or, if it is a container, each record in it.

    These are named by their bytes. If they were named by their positions, a record that is put in at the top would
    take the identifier of each one after it.
    """
    containers = containers_for(file_name)
    if not containers:
        yield source
        return
    try:
        with open(source.location, "rb") if source.data is None else io.BytesIO(source.data) as file:
            head = file.read(HEAD_BYTES)
            container = next((each for each in containers if each.recognises(head)), None)
            if not container:
                yield source
                return
            file.seek(0)
            for position, data in enumerate(container.split(file), 1):
                location = f"{source.location}{MEMBER_MARK}{position}"
                name = f"{source.name}/{digest_of(data).hex()[:_NAME_DIGITS]}"
                yield Source(location, name, len(data), data=data)
    except OSError as error:
        yield _unreadable(source.location, error)
    except BadInput as error:
        yield UnreadableSource(source.location, error)


def _documents(paths: Sequence[Path]) -> Iterator[Finding]:
    """Yield each file and each member of an archive, whether it is one record or a container of many."""
    named = set(map(os.path.abspath, paths))
    for found in _files(paths):
        if not isinstance(found, _FoundFile):
            yield found
        elif is_archive(found.path):
            # Archives side by side in a folder keep their records apart, as subfolders do.
            yield from read_archive(found.path, "" if found.path in named else f"{found.relative}/")
        else:
            yield _file(found.path, found.relative)


def find_sources(paths: Sequence[Path]) -> Iterator[Finding]:
    """Yield every record under these files, folders and archives, and all that is skipped or cannot be read."""
    for found in _documents(paths):
        if isinstance(found, Source):
            yield from records_in(found, found.location)
        else:
            yield found


def count_files(paths: Iterable[Path]) -> int | None:
    """Return how many sources there are, or None if archives would have to be unpacked to tell."""
    count = 0
    for found in _files(paths):
        if isinstance(found, _FoundFile) and (is_archive(found.path) or containers_for(found.path)):
            return None
        if not isinstance(found, SkippedSource):
            count += 1
    return count
