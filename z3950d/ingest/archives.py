"""Reading the members of zip and tar archives.

Members are only ever read into memory, so no name in an archive can cause a write. Every member but a folder is
accounted for: it is read, refused, or reported as skipped. Where a name is stored twice, the last copy wins.
"""

import io
import lzma
import mmap
import os
import posixpath
import struct
import tarfile
import zipfile
import zlib
from array import array
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from typing import IO, cast

import numpy as np

from z3950d.formats.declaration import HEAD_BYTES
from z3950d.ingest.sources import (
    MEMBER_MARK,
    Finding,
    SkippedSource,
    Source,
    UnreadableSource,
    is_archive,
    is_only_looked_at,
    is_second_choice,
    name_from_path,
    read_limited,
    reason_to_skip,
)
from z3950d.ingest.splitting import looked_at, records_in, records_in_file
from z3950d.markup.window import TOO_LARGE
from z3950d.model import limits
from z3950d.model.errors import BadInput

#: RuntimeError is zipfile's for an encrypted member, or one that is compressed in a way that it does not know.
_READ_ERRORS = (
    OSError,
    EOFError,
    RuntimeError,
    UnicodeError,
    tarfile.TarError,
    zipfile.BadZipFile,
    lzma.LZMAError,
    zlib.error,
)
_EARLIER_COPY = "stored again later in the archive"
#: An entry in a zip's directory: its signature, its flags, and the lengths of the three parts that follow.
_ZIP_ENTRY = struct.Struct("<4s4xH18x3H12x")
_ZIP_SIGNATURE = b"PK\x01\x02"
_ZIP_FLAGS_OFFSET = 8
_ZIP_NAME_IS_UTF8 = 0x800
_LONGEST_CHAIN_OF_LINKS = 20


def _cause(error: Exception) -> str:
    return (str(error) or "it is cut short").splitlines()[0].rstrip(":")


def _plain_name(member: str) -> str:
    """Return a member's name without any ./ or ../, so that two spellings of one name are alike."""
    return posixpath.normpath(f"/{member}").lstrip("/")


class _Archive:
    """What reading a zip and reading a tar have in common."""

    def __init__(self, path: str, prefix: str, is_due: Callable[[str], bool]) -> None:
        self.path = path
        self.is_due = is_due
        self._prefix = prefix
        self._largest_size = limits.ARCHIVE_ALLOWANCE + limits.ARCHIVE_RATIO * os.path.getsize(path)

    def check_size(self, unpacked: int) -> None:
        """Raise BadInput if the archive unpacks to more than a real one would."""
        if unpacked > self._largest_size:
            raise BadInput(f"the archive unpacks to over {limits.ARCHIVE_RATIO} times its size")

    def location(self, member: str) -> str:
        """Return the location of a member."""
        return f"{self.path}{MEMBER_MARK}{member}"

    def skipped(self, member: str) -> SkippedSource | None:
        """Return why a member is skipped, if its name is not a record's."""
        if is_archive(member):
            return SkippedSource(self.location(member), "an archive within an archive", is_suspect=True)
        reason = reason_to_skip(member)
        return SkippedSource(self.location(member), reason) if reason else None

    def _records(self, source: Source, file: IO[bytes]) -> Iterator[Finding]:
        if is_only_looked_at(source.location):
            yield looked_at(source.location, file.read(HEAD_BYTES))
        elif source.size <= limits.RECORD_BYTES:
            yield from records_in(source._replace(data=read_limited(file, source.size)))
        else:
            for found in records_in_file(source, file):
                yield UnreadableSource(source.location, BadInput(TOO_LARGE)) if found is source else found

    def read(self, member: str, size: int, open_member: Callable[[], IO[bytes] | None]) -> Iterator[Finding]:
        """Yield the records in one member. If it cannot be read, that costs only that member."""
        source = Source(self.location(member), name_from_path(self._prefix + _plain_name(member)), size)
        try:
            with cast(IO[bytes], open_member()) as file:
                yield from self._records(source, file)
        except BadInput as error:
            yield UnreadableSource(source.location, error)
        except _READ_ERRORS as error:
            yield UnreadableSource(source.location, BadInput(_cause(error)))


class _PrivateMap(mmap.mmap):
    """A file that can be changed in memory alone, with the one method that zipfile misses in a memory map."""

    def seekable(self) -> bool:
        return True


def _unmark_bad_names(data: _PrivateMap, first_bad_name: bytes) -> set[str]:
    """Clear the flag that says a name is UTF-8 wherever it is not, and return those names as zipfile will read them."""
    position = len(data)
    while True:
        position = data.rfind(first_bad_name, 0, position)
        start = position - _ZIP_ENTRY.size
        if start < 0:
            return set()
        if (
            data[start : start + 4] == _ZIP_SIGNATURE
            and _ZIP_ENTRY.unpack_from(data, start)[1] & _ZIP_NAME_IS_UTF8
        ):
            break
    names = set()
    while data[start : start + 4] == _ZIP_SIGNATURE and start + _ZIP_ENTRY.size <= len(data):
        _, flags, name_length, extra_length, comment_length = _ZIP_ENTRY.unpack_from(data, start)
        name = data[start + _ZIP_ENTRY.size : start + _ZIP_ENTRY.size + name_length]
        if flags & _ZIP_NAME_IS_UTF8 and name.decode(errors="replace").encode() != name:
            struct.pack_into("<H", data, start + _ZIP_FLAGS_OFFSET, flags & ~_ZIP_NAME_IS_UTF8)
            names.add(name.decode("cp437"))
        start += _ZIP_ENTRY.size + name_length + extra_length + comment_length
    return names


def _open_zip(path: str, stack: ExitStack) -> tuple[zipfile.ZipFile, set[str]]:
    """Open a zip, and say which of its names cannot be decoded. zipfile alone would give up at the first."""
    file = stack.enter_context(open(path, "rb"))  # noqa: SIM115
    bad_names: set[str] = set()
    while True:
        try:
            return stack.enter_context(zipfile.ZipFile(file)), bad_names
        except UnicodeDecodeError as error:
            if not bad_names:
                data = stack.enter_context(_PrivateMap(file.fileno(), 0, access=mmap.ACCESS_COPY))
                file = data  # type: ignore[assignment]
            found = _unmark_bad_names(data, error.object)
            if not found:
                raise
            bad_names |= found


def _zip_members(archive: _Archive) -> Iterator[Finding]:
    with ExitStack() as stack:
        zipped, bad_names = _open_zip(archive.path, stack)
        members = [(info.filename.replace("\\", "/"), info) for info in zipped.infolist()]
        last_copies = {_plain_name(name): info for name, info in members}
        unpacked = 0
        for name, info in members:
            if name.endswith("/") or not archive.is_due(name):
                continue
            if skipped := archive.skipped(name):
                yield skipped
            elif info.orig_filename in bad_names and is_second_choice(name):
                yield UnreadableSource(archive.location(name), BadInput("its name is not valid UTF-8"))
            elif info.orig_filename in bad_names:
                # There is no telling which record it once gave, so the fault is put down to the whole archive.
                shown = info.orig_filename.encode("cp437").decode(errors="backslashreplace")
                yield UnreadableSource(
                    archive.path, BadInput(f"the name of the member {shown} is not valid UTF-8")
                )
            elif last_copies[_plain_name(name)] is not info:
                yield SkippedSource(archive.location(name), _EARLIER_COPY)
            else:
                unpacked += info.file_size
                archive.check_size(unpacked)
                yield from archive.read(name, info.file_size, partial(zipped.open, info))


@dataclass
class _TarSurvey:
    """What a first pass over a tar found."""

    #: How many members can be read.
    count: int = 0
    #: The positions of the members whose names come again later.
    earlier_copies: set[int] = field(default_factory=set)
    #: The name that each link leads to.
    links: dict[str, str] = field(default_factory=dict)
    #: Why the archive does not end as it should, if it does not.
    fault: str | None = None


def _next_header(tar: tarfile.TarFile) -> tarfile.TarInfo | None:
    member = tar.next()
    tar.members.clear()  # type: ignore[attr-defined]  # Or tarfile would remember every one.
    return member


def _link_target(link: tarfile.TarInfo) -> str:
    folder = posixpath.dirname(link.name) if link.issym() else ""
    return _plain_name(posixpath.join(folder, link.linkname))


def _fault_at_end(archive: _Archive, stream: IO[bytes], end: int) -> str | None:
    """Read all that follows the last member, which must be zeros. This makes a compressed stream test its checksum."""
    stream.seek(end)
    size, is_blank = 0, True
    while chunk := stream.read(limits.MIB):
        size += len(chunk)
        is_blank = is_blank and not chunk.strip(b"\0")
        archive.check_size(end + size)
    if size < tarfile.BLOCKSIZE:
        return "the archive is cut short"
    return (
        None if is_blank else f"the archive has a bad header at byte {end}, and what follows cannot be read"
    )


def _survey_tar(archive: _Archive) -> _TarSurvey:
    """Go through a tar's headers before anything is loaded from it.

    A compressed tar has its checksum at the very end. And tarfile takes a bad header, or the end of the file, for the
    end of the archive.
    """
    survey = _TarSurvey()
    names = array("q")  # Only their hashes, since there may be millions.
    with tarfile.open(archive.path, "r:*") as tar:
        end = 0
        try:
            while member := _next_header(tar):
                end = tar.offset
                archive.check_size(max(end, member.size))
                names.append(hash(_plain_name(member.name)))
                if (member.issym() or member.islnk()) and _link_target(member) != _plain_name(member.name):
                    survey.links[_plain_name(member.name)] = _link_target(member)
        except tarfile.ReadError:
            pass  # What follows the last good header says why.
        survey.fault = _fault_at_end(archive, cast(IO[bytes], tar.fileobj), end)
    survey.count = len(names)
    _, from_end = np.unique(np.frombuffer(names, np.int64)[::-1], return_index=True)
    survey.earlier_copies = set(np.setdiff1d(np.arange(survey.count), survey.count - 1 - from_end).tolist())
    return survey


def _final_target(name: str, links: dict[str, str]) -> str:
    for _ in range(_LONGEST_CHAIN_OF_LINKS):
        name = links.get(name, name)
    return name


def _tar_members(archive: _Archive) -> Iterator[Finding]:
    survey = _survey_tar(archive)
    wanted = set(survey.links.values())
    #: The files that links may lead to. tar stores a file that is named twice as a link to its own first copy.
    targets: dict[str, tarfile.TarInfo] = {}
    links: list[tarfile.TarInfo] = []
    with tarfile.open(archive.path, "r:*") as tar:
        unpacked = 0
        for position in range(survey.count):
            member = _next_header(tar)
            if not member or member.isdir():
                continue
            is_earlier_copy = position in survey.earlier_copies
            if member.isfile() and (is_earlier_copy or _plain_name(member.name) in wanted):
                targets[_plain_name(member.name)] = member
            if not archive.is_due(member.name):
                continue
            if skipped := archive.skipped(member.name):
                yield skipped
            elif is_earlier_copy:
                yield SkippedSource(archive.location(member.name), _EARLIER_COPY)
            elif member.isfile():
                unpacked += member.size
                archive.check_size(unpacked)
                yield from archive.read(member.name, member.size, partial(tar.extractfile, member))
            else:
                links.append(member)

        followed = []
        for link in links:
            if target := targets.get(_final_target(_plain_name(link.name), survey.links)):
                followed.append((link.name, target))
            else:
                yield SkippedSource(
                    archive.location(link.name), "not a file, or a link to one", is_suspect=True
                )
        # In the archive's own order, since a compressed stream can only go back by starting again.
        last_target, data = None, b""
        for name, target in sorted(followed, key=lambda pair: pair[1].offset):
            unpacked += target.size
            archive.check_size(unpacked)
            if target is not last_target and target.size <= limits.RECORD_BYTES:
                last_target, data = target, cast(IO[bytes], tar.extractfile(target)).read()
            opener = partial(io.BytesIO, data) if target is last_target else partial(tar.extractfile, target)
            yield from archive.read(name, target.size, opener)
    if survey.fault:
        raise BadInput(survey.fault)


def read_archive(path: str, prefix: str, is_due: Callable[[str], bool]) -> Iterator[Finding]:
    """Yield the records in the members whose names are due, with `prefix` before the names of the records."""
    try:
        archive = _Archive(path, prefix, is_due)
        yield from _zip_members(archive) if path.lower().endswith(".zip") else _tar_members(archive)
    except BadInput as error:
        yield UnreadableSource(path, error)
    except _READ_ERRORS as error:
        yield UnreadableSource(path, BadInput(f"the archive cannot be read: {_cause(error)}"))
