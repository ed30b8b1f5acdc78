"""Telling which kind of container a file is, if any."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import IO

from z3950d.formats import wrappers
from z3950d.formats.declaration import Container, Part
from z3950d.formats.reading import is_json_record, may_be_json_metadata, unknown_json
from z3950d.formats.registry import FORMATS
from z3950d.markup.encoding import head_in_utf8
from z3950d.markup.json_text import Member, cut_members, is_json
from z3950d.model.errors import BadInput

#: Where the records are in DCAT-US, GeoJSON, the collections of STAC and OGC API, and a response of Solr.
_LISTS = {(b"dataset",), (b"features",), (b"collections",), (b"records",), (b"docs",), (b"response", b"docs")}
#: A list is of something else if none of so many at its start is a record.
_TRIED = 20


def _part(member: Member) -> Part | BadInput:
    if member.data.startswith(b"{"):
        return Part(member.data, line_offset=member.line_offset)
    return BadInput("it is not a JSON object", member.line_offset + 1)


def _split_json(file: IO[bytes]) -> Iterator[Part | BadInput]:
    members = cut_members(file, _LISTS)
    first = []
    for member in islice(members, _TRIED):
        first.append(member)
        if is_json_record(member.data):
            yield from map(_part, chain(first, members))
            return
    if len(first) == _TRIED:
        raise unknown_json(first[0].data)


def _is_json_metadata(head: bytes) -> bool:
    return is_json(head) and may_be_json_metadata(head)


_CONTAINERS = [
    *wrappers.CONTAINERS,
    *(format.container for format in FORMATS.values() if format.container),
    Container(_is_json_metadata, _split_json),
]


def container_for(head: bytes) -> Container | None:
    """Return the kind of container that a file may be, from its first HEAD_BYTES."""
    head = head_in_utf8(head)
    return next((container for container in _CONTAINERS if container.recognises(head)), None)
