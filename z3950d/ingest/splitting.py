"""Turning a file into the records that it holds: itself, or each part if it is a container."""

import io
from collections.abc import Iterator
from typing import IO

from z3950d.catalogue.packing import digest_of
from z3950d.formats import unread
from z3950d.formats.containers import container_for
from z3950d.formats.declaration import HEAD_BYTES, Part
from z3950d.formats.reading import may_be_json_metadata, read, unknown_json
from z3950d.ingest.sources import (
    MEMBER_MARK,
    OTHER_KIND,
    Finding,
    SkippedSource,
    Source,
    UnreadableSource,
)
from z3950d.markup.encoding import head_in_utf8
from z3950d.markup.json_text import is_json
from z3950d.markup.xml_cutting import root_tag
from z3950d.model import limits
from z3950d.model.errors import BadInput, NotMetadata

_NAME_DIGITS = 16


def _with_last_marked(parts: Iterator[Part | BadInput]) -> Iterator[tuple[Part | BadInput, bool]]:
    """Yield each part, and whether it is the last. A failure comes after all that was read before it."""
    held = next(parts, None)
    while held is not None:
        try:
            following = next(parts, None)
        except BadInput:
            yield held, False
            raise
        yield held, following is None
        held = following


def _part(container: Source, position: int, part: Part | BadInput, is_alone: bool) -> Finding:
    """Place and name one part of a container.

    One that nothing names is named by its bytes. If it were named by its position, a record that is put in at the top
    would take the identifier of each one after it.
    """
    location = f"{container.location}{MEMBER_MARK}{position}"
    if isinstance(part, NotMetadata):
        return SkippedSource(location, part.cause)
    if isinstance(part, BadInput):
        return UnreadableSource(location, part)
    if part.name or is_alone:
        name = part.name or container.name
    else:
        name = f"{container.name}/{digest_of(part.data).hex()[:_NAME_DIGITS]}"
    return Source(location, name, len(part.data), data=part.data, line_offset=part.line_offset)


def _is_malformed_json(head: bytes, error: BadInput) -> bool:
    return is_json(head) and not isinstance(error, NotMetadata)


def records_in_file(source: Source, file: IO[bytes]) -> Iterator[Finding]:
    """Yield the source itself or, if its open file is a container, each record in that."""
    head = file.read(HEAD_BYTES)
    position = 0
    try:
        if container := container_for(head):
            file.seek(0)
            for position, (part, is_last) in enumerate(_with_last_marked(container.split(file)), 1):
                yield _part(source, position, part, is_last and position == 1)
        elif is_json(head) and not may_be_json_metadata(head):
            raise unknown_json(head)
    except BadInput as error:
        if position and not error.line:
            error = BadInput(f"after record {position}: {error.cause}")
        elif (
            not position and source.size <= limits.RECORD_BYTES and _is_malformed_json(head, error)
        ):  # The parser can say what is wrong, and on which line.
            yield source
            return
        yield UnreadableSource(source.location, error)
        return
    if not position:
        yield source


def _open(source: Source) -> IO[bytes]:
    return open(source.location, "rb") if source.data is None else io.BytesIO(source.data)


def records_in(source: Source) -> Iterator[Finding]:
    """Yield the source itself or, if it is a container, each record in it."""
    try:
        with _open(source) as file:
            yield from records_in_file(source, file)
    except OSError as error:
        yield UnreadableSource(source.location, BadInput(error.strerror or str(error)))


def _is_a_record(head: bytes) -> bool:
    """Say whether the start of a file is that of a record or a container which could be loaded."""
    if container_for(head) or root_tag(head_in_utf8(head))[0].endswith(("metadata", "Metadata")):
        return True
    try:
        read(head, "")
    except BadInput:
        return False
    return True


def looked_at(location: str, head: bytes) -> SkippedSource | UnreadableSource:
    """Say from its start what a file is that is not loaded under the name that it has."""
    if explanation := unread.explain(head):
        return UnreadableSource(location, BadInput(explanation))
    if _is_a_record(head):
        advice = "rename it to end in .xml, .json, .mrc or .ttl as fits, or name it on the command line"
        return UnreadableSource(location, BadInput(f"it seems to be metadata; {advice}"))
    return SkippedSource(location, OTHER_KIND)
