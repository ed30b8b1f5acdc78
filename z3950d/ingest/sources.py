"""What a load is given for each thing that it finds: a record to read, or the reason why there is none."""

import os
import posixpath
from typing import IO, NamedTuple

from z3950d.formats.registry import EXTENSIONS
from z3950d.model import limits
from z3950d.model.errors import BadInput

#: Between an archive's path and a member's, in the place of a source.
MEMBER_MARK = "!"
_ARCHIVE_ENDINGS = (".zip", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tbz2", ".tar.xz", ".txz")
HIDDEN = "hidden"
_OTHER_KIND = f"not {' or '.join(EXTENSIONS)}"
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
                return read_limited(file, self.size)
        except OSError as error:
            raise BadInput(error.strerror or str(error)) from None

    def renamed(self, name: str) -> "Source":
        """Return the same source under another name."""
        stamp = FileStamp.read(self.stamp)
        return self._replace(name=name, stamp=str(stamp._replace(name=name)) if stamp else "")


class UnreadableSource(NamedTuple):
    """A file, folder or archive that could not be read."""

    location: str
    error: BadInput


class SkippedSource(NamedTuple):
    """A file, folder or member that is not read."""

    location: str
    #: The same words for all that are skipped for one reason, so that a report can count them.
    reason: str
    #: Records may lie in it or behind it, so it is worth a warning of its own.
    is_suspect: bool = False


Finding = Source | UnreadableSource | SkippedSource


class FileStamp(NamedTuple):
    """What tells, without reading a file, that it has not changed. It is stored as text."""

    size: int
    modified_ns: int
    #: When the file's inode last changed. Unlike the time of modification, no copy can have the same.
    inode_changed_ns: int
    #: The same file under another name is another record.
    name: str

    def __str__(self) -> str:
        return " ".join(map(str, self))

    @classmethod
    def read(cls, text: str) -> "FileStamp | None":
        """Return the stamp that a text stands for. A member of an archive has none."""
        match text.split(" ", 3):
            case [size, modified, inode_changed, name]:
                return cls(int(size), int(modified), int(inode_changed), name)
        return None


def read_limited(file: IO[bytes], size: int) -> bytes:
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


def reason_to_skip(file_name: str) -> str | None:
    """Say why a file of this name is not read as a record, or return None if it is."""
    if posixpath.basename(file_name).startswith("."):  # Such as the ._x.xml that macOS makes.
        return HIDDEN
    return None if file_name.lower().endswith(EXTENSIONS) else _OTHER_KIND


def printable(path: str) -> str:
    """Return a file name as text, even if its bytes are not UTF-8."""
    try:
        return os.fsencode(path).decode()
    except UnicodeDecodeError:
        return os.fsencode(path).decode("latin-1")


def is_same_file(one: str, other: str) -> bool:
    """Say whether two locations are one file or member, though they may be reached through links or spelt with ./"""
    first, second = (os.path.realpath(each.replace(f"{MEMBER_MARK}./", MEMBER_MARK)) for each in (one, other))
    return first == second


def has_gone(location: str) -> bool:
    """Say whether there is no longer a file, or an archive or a container, that could hold this location."""
    parts = location.split(MEMBER_MARK)
    return not any(os.path.lexists(MEMBER_MARK.join(parts[:count])) for count in range(1, len(parts) + 1))


def name_from_path(relative: str) -> str:
    """Return the identifier that a file's path gives a record which has none of its own."""
    return printable(posixpath.splitext(relative)[0])
