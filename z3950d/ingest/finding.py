"""Finding the records in folders, archives and containers, one at a time and in a repeatable order."""

import os
import stat
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from z3950d.formats.containers import container_for
from z3950d.formats.declaration import HEAD_BYTES
from z3950d.ingest.archives import read_archive
from z3950d.ingest.sources import (
    HIDDEN,
    FileStamp,
    Finding,
    SkippedSource,
    Source,
    UnreadableSource,
    is_archive,
    is_only_looked_at,
    is_second_choice,
    name_from_path,
    reason_to_skip,
    split_position,
)
from z3950d.ingest.splitting import looked_at, records_in
from z3950d.model.errors import BadInput

#: A container that is smaller is counted as one file, which misleads a progress bar only a little.
_LARGE_FILE = 4 * HEAD_BYTES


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


def _head(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read(HEAD_BYTES)


class SourceFinder:
    """Finds every record under some files, folders and archives, and all that is skipped or cannot be read.

    It does so in two rounds: what is not `is_second_choice`, and then what is. `is_known` says of a file that it was
    one record and has not changed, so that it need not be opened.
    """

    def __init__(
        self, paths: Sequence[Path], is_known: Callable[[Source], bool] = lambda source: False
    ) -> None:
        self._paths = paths
        self._named = set(map(os.path.abspath, paths))
        self._is_known = is_known
        #: The files for the second round, and the archives that hold any.
        self._later: dict[_FoundFile, None] = {}

    def rounds(self) -> Iterator[Iterator[Finding]]:
        """Yield the findings of each round. The first must be used up before the second is begun."""
        yield self._first_round()
        yield (finding for found in self._later for finding in self._in_file(found, is_later=True))

    def is_optional(self, location: str) -> bool:
        """Say whether a failure to read something is only a warning: it was not named, and is not named .xml."""
        file = split_position(location)[0]
        return is_second_choice(file) and file not in self._named

    def _first_round(self) -> Iterator[Finding]:
        for found in _files(self._paths):
            if not isinstance(found, _FoundFile):
                yield found
            elif is_second_choice(found.path) and not (
                found.path in self._named and is_only_looked_at(found.path)
            ):
                self._later[found] = None
            else:
                yield from self._in_file(found, is_later=False)

    def _in_archive(self, found: _FoundFile, is_later: bool) -> Iterator[Finding]:
        def is_due(member: str) -> bool:
            if is_second_choice(member) and not is_later:
                self._later[found] = None
            return is_second_choice(member) == is_later

        # Archives side by side in a folder keep their records apart, as subfolders do.
        prefix = "" if found.path in self._named else f"{found.relative}/"
        for finding in read_archive(found.path, prefix, is_due):
            is_told_already = is_later and finding.location == found.path
            if not is_told_already:
                yield finding

    def _in_file(self, found: _FoundFile, *, is_later: bool) -> Iterator[Finding]:
        if is_archive(found.path):
            yield from self._in_archive(found, is_later)
            return
        source = _file(found.path, found.relative)
        is_named = found.path in self._named
        if isinstance(source, UnreadableSource) or self._is_known(source):
            yield source
        elif is_named and not os.path.isfile(found.path):  # A pipe can be read only once.
            try:
                yield from records_in(source._replace(data=source.read()))
            except BadInput as error:
                yield UnreadableSource(found.path, error)
        elif is_only_looked_at(found.path) and not is_named:
            try:
                yield looked_at(found.path, _head(found.path))
            except OSError as error:
                yield _unreadable(found.path, error)
        else:
            yield from records_in(source)


def count_files(paths: Iterable[Path]) -> int | None:
    """Return how many sources there are, or None if archives or containers would have to be opened to tell."""
    count = 0
    for found in _files(paths):
        if isinstance(found, _FoundFile):
            if is_archive(found.path):
                return None
            with suppress(OSError):
                if os.path.getsize(found.path) > _LARGE_FILE and container_for(_head(found.path)):
                    return None
        if not isinstance(found, SkippedSource):
            count += 1
    return count
