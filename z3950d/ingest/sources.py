"""What a load is given for each thing that it finds: a record to read, or the reason why there is none."""

import os
import posixpath
import re
from dataclasses import replace
from typing import IO, NamedTuple

from z3950d.formats.gazetteer import Gazetteer
from z3950d.formats.reading import ReadResult, read
from z3950d.formats.registry import EXTENSIONS
from z3950d.markup.window import TOO_LARGE
from z3950d.model import limits
from z3950d.model.errors import BadInput

#: Between an archive's path and a member's, in the place of a source.
MEMBER_MARK = "!"
_ARCHIVE_ENDINGS = (".zip", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tbz2", ".tar.xz", ".txz")
HIDDEN = "hidden"
OTHER_KIND = "not metadata"
#: Files with these endings are not loaded from a folder, but are looked at, since metadata is often saved so.
_LOOKED_AT = (
    ".txt",
    ".text",
    ".met",
    ".fgdc",
    ".qmd",
    ".dif",
    ".dif10",
    ".eml",
    ".mrk",
    ".dat",
    ".out",
    ".iso",
)
_POSITION = re.compile(f"(.*){MEMBER_MARK}([0-9]+)", re.DOTALL)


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
    #: It is being read again from a store, and so keeps `name` as its identifier whatever it now seems to have.
    is_stored: bool = False
    #: What to add to the number of one of its lines to have that in its file. None if its lines are not the file's.
    line_offset: int | None = 0

    def read(self) -> bytes:
        """Return the bytes. Raises BadInput if they cannot be read, or are too many."""
        if self.data is not None:
            return self.data
        try:
            with open(self.location, "rb") as file:
                return read_limited(file, self.size)
        except OSError as error:
            raise BadInput(error.strerror or str(error)) from None

    def parsed(self, data: bytes, gazetteer: Gazetteer, *, strict: bool = False) -> ReadResult:
        """Read the source's bytes as a record, with its faults at their lines in the file. Raises BadInput."""

        def in_file(line: int | None) -> int | None:
            return None if line is None or self.line_offset is None else line + self.line_offset

        try:
            result = read(data, self.name, gazetteer, strict=strict)
        except BadInput as error:
            raise type(error)(error.cause, in_file(error.line)) from None
        if self.is_stored and result.record.id != self.name:
            result = result._replace(record=replace(result.record, id=self.name))
        return result._replace(notes=[note._replace(line=in_file(note.line)) for note in result.notes])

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
        raise BadInput(TOO_LARGE)
    data = file.read(size + 1)
    if len(data) > size:  # A pipe, or a file that has grown.
        data += file.read(limits.RECORD_BYTES)
    if len(data) > limits.RECORD_BYTES:
        raise BadInput(TOO_LARGE)
    return data


def is_archive(path: str) -> bool:
    """Say whether a file's name is that of a zip or tar archive."""
    return path.lower().endswith(_ARCHIVE_ENDINGS)


def reason_to_skip(file_name: str) -> str | None:
    """Say why a file of this name is not read as a record, or return None if it is."""
    if posixpath.basename(file_name).startswith("."):  # Such as the ._x.xml that macOS makes.
        return HIDDEN
    return None if file_name.lower().endswith(EXTENSIONS + _LOOKED_AT) else OTHER_KIND


def is_only_looked_at(file_name: str) -> bool:
    """Say whether a file of this name is loaded only if it is named on the command line."""
    return file_name.lower().endswith(_LOOKED_AT)


def is_second_choice(file_name: str) -> bool:
    """Say whether a file's name ends as metadata's may, but not in .xml, or else as those that GDAL leaves do.

    Such a file gives way to an XML file that has the same identifier, and is no failure if it cannot be read.
    """
    name = file_name.lower()
    if name.endswith(".xml"):
        return name.endswith(".aux.xml")
    return name.endswith(EXTENSIONS + _LOOKED_AT)


def split_position(location: str) -> tuple[str, int | None]:
    """Return the container that a location is in and the position there, or else the location and None."""
    match = _POSITION.fullmatch(location)
    return (match[1], int(match[2])) if match and not is_archive(match[1]) else (location, None)


def printable(path: str) -> str:
    """Return a file name as text, even if its bytes are not UTF-8."""
    try:
        return os.fsencode(path).decode()
    except UnicodeDecodeError:
        return os.fsencode(path).decode("latin-1")


def is_same_file(one: str, other: str) -> bool:
    """Say whether two locations are in one file or member, though they may be reached through links or spelt with ./"""
    files = (split_position(each)[0].replace(f"{MEMBER_MARK}./", MEMBER_MARK) for each in (one, other))
    first, second = map(os.path.realpath, files)
    return first == second


def has_gone(location: str) -> bool:
    """Say whether there is no longer a file, or an archive or a container, that could hold this location."""
    parts = location.split(MEMBER_MARK)
    return not any(os.path.lexists(MEMBER_MARK.join(parts[:count])) for count in range(1, len(parts) + 1))


def name_from_path(relative: str) -> str:
    """Return the identifier that a file's path gives a record which has none of its own."""
    return printable(posixpath.splitext(relative)[0])
