"""The records in folders, archives and containers, one at a time and in a repeatable order."""

import io
import lzma
import os
import posixpath
import tarfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import IO, NamedTuple

from z3950d.formats.declaration import HEAD_BYTES
from z3950d.formats.reading import containers_for
from z3950d.formats.registry import EXTENSIONS
from z3950d.model import limits
from z3950d.model.errors import BadInput

#: Between an archive's path and a member's, in the place of a source.
MEMBER_MARK = "!"
_ARCHIVE_ENDINGS = (".zip", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tbz2", ".tar.xz", ".txz")
_ARCHIVE_ERRORS = (
    OSError,
    EOFError,
    RuntimeError,
    tarfile.TarError,
    zipfile.BadZipFile,
    lzma.LZMAError,
    zlib.error,
)
_TOO_LARGE = f"larger than the limit of {limits.RECORD_BYTES // limits.MIB} MiB for one record"


class Source(NamedTuple):
    """One record's file, or its part of an archive or a container."""

    #: The absolute path of the file, or of the archive and its member.
    location: str
    #: The identifier of a record that has none of its own.
    name: str
    size: int
    #: Changes whenever the file does. Empty if only the bytes can tell.
    stamp: str = ""
    #: None while the bytes are still on disk.
    data: bytes | None = None

    def read(self) -> bytes:
        """Return the bytes. Raises BadInput if they cannot be read, or are too many."""
        if self.data is not None:
            return self.data
        try:
            with open(self.location, "rb") as file:
                return _read_limited(file, self.size)
        except OSError as error:
            raise BadInput(error.strerror or str(error)) from None


class UnreadableSource(NamedTuple):
    """A file, folder or archive that could not be read."""

    location: str
    error: BadInput


class _FoundFile(NamedTuple):
    path: str
    #: Its path below the folder that was named.
    relative: str


def _stamp(stat: os.stat_result, name: str) -> str:
    """Return a file's stamp. The name is in it because the same file under another name is another record."""
    return f"{stat.st_size} {stat.st_mtime_ns} {stat.st_ctime_ns} {name}"


def name_in_stamp(stamp: str) -> str | None:
    """Return the name that a source had when it was given this stamp, or None if it had no stamp."""
    match stamp.split(" ", 3):
        case [_size, _modified, _changed, name]:
            return name
    return None


def _read_limited(file: IO[bytes], size: int) -> bytes:
    """Read a file that should have `size` bytes, but never much more than a record may have."""
    if size > limits.RECORD_BYTES:
        raise BadInput(_TOO_LARGE)
    data = file.read(size + 1)
    if len(data) > size:  # A pipe, or a file that has grown.
        data += file.read(limits.RECORD_BYTES)
    if len(data) > limits.RECORD_BYTES:
        raise BadInput(_TOO_LARGE)
    return data


def is_archive(path: str) -> bool:
    """Say whether a file's name is that of a zip or tar archive."""
    return path.lower().endswith(_ARCHIVE_ENDINGS)


def _is_record(path: str) -> bool:
    """Say whether a file's name is a record's. A hidden one is not, such as the ._x.xml that macOS makes."""
    return path.lower().endswith(EXTENSIONS) and not posixpath.basename(path).startswith(".")


def printable(path: str) -> str:
    """Return a file name as text, even if its bytes are not UTF-8."""
    try:
        return os.fsencode(path).decode()
    except UnicodeDecodeError:
        return os.fsencode(path).decode("latin-1")


def _name(relative: str) -> str:
    """Return the identifier that a file's path gives a record which has none of its own."""
    return printable(posixpath.splitext(relative)[0])


def _members(path: str) -> Iterator[tuple[str, int, IO[bytes] | None]]:
    """Yield an archive's members with their sizes. Those that are records are open."""
    if path.lower().endswith(".zip"):
        with zipfile.ZipFile(path) as zipped:
            for info in zipped.infolist():
                name = info.filename.replace("\\", "/")
                if _is_record(name):
                    with zipped.open(info) as file:
                        yield name, info.file_size, file
        return
    with tarfile.open(path, "r:*") as tar:
        while member := tar.next():
            is_record = member.isfile() and _is_record(member.name)
            yield member.name, member.size, tar.extractfile(member) if is_record else None
            tar.members.clear()  # type: ignore[attr-defined]  # Or tarfile would remember every one.


def _archive(path: str, prefix: str) -> Iterator[Source | UnreadableSource]:
    """Yield the records in an archive, with `prefix` before their names.

    Members are only ever read into memory, so no name in an archive can cause a write.
    """
    try:
        allowance = limits.ARCHIVE_ALLOWANCE + limits.ARCHIVE_RATIO * os.path.getsize(path)
        for member, size, file in _members(path):
            allowance -= size
            if allowance < 0:
                cause = f"the archive unpacks to over {limits.ARCHIVE_RATIO} times its size"
                yield UnreadableSource(path, BadInput(cause))
                return
            if file:
                location = f"{path}{MEMBER_MARK}{member}"
                name = _name(prefix + posixpath.normpath(f"/{member}").lstrip("/"))
                try:
                    yield Source(location, name, size, data=_read_limited(file, size))
                except (BadInput, zipfile.BadZipFile) as error:
                    yield UnreadableSource(location, BadInput(str(error)))
    except _ARCHIVE_ERRORS as error:
        cause = str(error).splitlines()[0].rstrip(":")
        yield UnreadableSource(path, BadInput(f"the archive cannot be read: {cause}"))


def _file(path: str, relative: str) -> Source | UnreadableSource:
    try:
        stat = os.stat(path)
    except OSError as error:
        return UnreadableSource(path, BadInput(error.strerror or str(error)))
    name = _name(relative)
    return Source(path, name, stat.st_size, _stamp(stat, name))


def _folder(path: str, prefix: str, above: frozenset[str]) -> Iterator[_FoundFile | UnreadableSource]:
    """Yield the records' files and the archives under a folder, in order.

    `above` holds the real paths of the folders that led to it.
    """
    real = os.path.realpath(path)
    if real in above:  # A link back to a folder that holds this one.
        return
    try:
        with os.scandir(path) as entries:
            names = sorted(
                f"{entry.name}/" if entry.is_dir() else entry.name
                for entry in entries
                if entry.is_dir() or entry.is_file() or not os.path.exists(entry)  # Not a pipe or a device.
            )
    except OSError as error:
        yield UnreadableSource(path, BadInput(error.strerror or str(error)))
        return
    for name in names:
        if name.startswith("."):
            continue
        if name.endswith("/"):
            yield from _folder(f"{path}/{name[:-1]}", prefix + name, above | {real})
        elif _is_record(name) or is_archive(name):
            yield _FoundFile(f"{path}/{name}", prefix + name)


def _files(paths: Iterable[Path]) -> Iterator[_FoundFile | UnreadableSource]:
    """Yield each file that is named, or that lies under a folder which is."""
    for path in map(os.path.abspath, paths):
        if os.path.isdir(path):
            yield from _folder(path, "", frozenset())
        else:
            yield _FoundFile(path, os.path.basename(path))


def records_in(source: Source, file_name: str) -> Iterator[Source | UnreadableSource]:
    """Yield the source itself or, if it is a container, each record in it. These are named by their positions."""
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
                yield Source(location, f"{source.name}/{position}", len(data), data=data)
    except OSError as error:
        yield UnreadableSource(source.location, BadInput(error.strerror or str(error)))
    except BadInput as error:
        yield UnreadableSource(source.location, error)


def find_sources(paths: Sequence[Path]) -> Iterator[Source | UnreadableSource]:
    """Yield every record under these files, folders and archives, and everything there that cannot be read."""
    for found in _documents(paths):
        if isinstance(found, UnreadableSource):
            yield found
        else:
            yield from records_in(found, found.location)


def _documents(paths: Sequence[Path]) -> Iterator[Source | UnreadableSource]:
    """Yield each file and each member of an archive, whether it is one record or a container of many."""
    for found in _files(paths):
        if isinstance(found, UnreadableSource):
            yield found
        elif is_archive(found.path):
            # Archives side by side in a folder keep their records apart, as subfolders do.
            was_named = found.path in map(os.path.abspath, paths)
            yield from _archive(found.path, "" if was_named else f"{found.relative}/")
        else:
            yield _file(found.path, found.relative)


def count_files(paths: Iterable[Path]) -> int | None:
    """Return how many sources there are, or None if archives would have to be unpacked to tell."""
    count = 0
    for path, _ in _files(paths):
        if is_archive(path) or containers_for(path):
            return None
        count += 1
    return count
