"""A record as it is stored: its original bytes and its parsed fields, each compressed."""

import hashlib
import json
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from typing import Any

import zstandard

from z3950d.formats.schemas import original_as_xml
from z3950d.model.box import Box
from z3950d.model.errors import StoreError
from z3950d.model.period import Date, Period
from z3950d.model.record import CitedDate, Contact, Link, Record, Ref

#: Fewer and longer matches take a twentieth more room than the default, and a sixth less time to undo.
_PARAMETERS = zstandard.ZstdCompressionParameters.from_level(1, min_match=7, hash_log=15, write_checksum=True)


class _Codecs(threading.local):
    """Each thread's own zstandard contexts, which are costly to make and cannot be shared."""

    def __init__(self) -> None:
        self.compressor = zstandard.ZstdCompressor(compression_params=_PARAMETERS)
        self.decompressor = zstandard.ZstdDecompressor()


_codecs = _Codecs()
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
_TITLES, _AFTER_TEXTS = b'"title":["', b'},"dates":{'
_decode_first = json.JSONDecoder().raw_decode


def compress(data: bytes) -> bytes:
    """Compress bytes with Zstandard, adding a checksum."""
    return _codecs.compressor.compress(data)


def decompress(data: bytes) -> bytes:
    """Undo `compress`. Raises StoreError if the bytes are damaged."""
    try:
        return _codecs.decompressor.decompress(data)
    except zstandard.ZstdError as error:
        raise StoreError(f"a stored record is damaged ({error}); `z3950d check` will name it") from None


def digest_of(data: bytes) -> bytes:
    """Return the hash by which a record's bytes are known to be unchanged."""
    return hashlib.sha256(data).digest()[:16]


def is_intact(digest: bytes, original: bytes, parsed: bytes) -> bool:
    """Say whether both compressed forms of a record can be read, and the original has its digest."""
    try:
        return bool(decompress(parsed)) and digest_of(decompress(original)) == digest
    except StoreError:
        return False


def pack_record(record: Record) -> bytes:
    """Return a record as compressed JSON, without its identifier and format, which are stored beside it."""
    parts = {
        "texts": record.texts,
        "dates": record.dates,
        "numbers": record.numbers,
        "boxes": record.boxes,
        "contacts": record.contacts,
        "links": record.links,
        "translations": record.translations,
        "cited_dates": record.cited_dates,
        "polygons": record.polygons,
        "thesauri": record.thesauri,
    }
    return compress(_encode(parts).encode())


def _period(start: list[int] | None, end: list[int] | None) -> Period:
    return Period(Date(*start) if start else None, Date(*end) if end else None)


def unpack_record(id: str, format: str, data: bytes) -> Record:
    """Undo `pack_record`. A record that an earlier release packed lacks some parts, until it is read again."""
    parts: dict[str, Any] = json.loads(decompress(data))
    return Record(
        id=id,
        format=format,
        texts=parts["texts"],
        dates={field: [_period(*period) for period in periods] for field, periods in parts["dates"].items()},
        numbers=parts["numbers"],
        boxes=[Box(*box) for box in parts["boxes"]],
        contacts=[Contact(*contact) for contact in parts["contacts"]],
        links=[Link(*link) for link in parts["links"]],
        translations=parts["translations"],
        cited_dates=[CitedDate(kind, _period(*period)) for kind, period in parts.get("cited_dates", ())],
        polygons=parts.get("polygons", []),
        thesauri=parts.get("thesauri", {}),
    )


def pack_values(fields: Sequence[str], values: Sequence[Sequence[str]]) -> bytes:
    """Join every field's text, for the tests that an index cannot make.

    XML text holds neither of the separators.
    """
    return "\1".join([" ".join(fields), *map("\0".join, values)]).encode()


def values_in(packed: bytes, field: str) -> list[str]:
    """Return one field's values from the result of `pack_values`."""
    fields = packed[: packed.find(b"\1")].decode().split()
    if field not in fields:
        return []
    from_end = len(fields) - fields.index(field)  # Any, which is asked for most, is near the end.
    return packed.rsplit(b"\1", from_end)[1].decode().split("\0")


@dataclass
class StoredDocument:
    """A Document over a record's compressed forms, which are unpacked only when they are asked for."""

    ref: Ref
    format: str
    #: The original is already plain UTF-8.
    clean: bool
    packed_original: bytes
    packed_record: bytes
    #: In seconds since 1970. It is None for a record that has only just come, as through a gateway.
    change_time: float | None = None

    @property
    def changed(self) -> datetime:
        """Return when the record's content last changed."""
        return datetime.fromtimestamp(self.change_time or time.time(), UTC)

    @property
    def original(self) -> bytes:
        """Return the bytes that were loaded."""
        return decompress(self.packed_original)

    @property
    def xml(self) -> bytes:
        """Return the document as XML in UTF-8."""
        return self.original if self.clean else original_as_xml(self)

    @property
    def title(self) -> str:
        """Return the record's title, without unpacking the rest of it."""
        packed = decompress(self.packed_record)
        # Within a string every quote is escaped, so these can only be keys.
        start = packed.find(_TITLES, 0, packed.find(_AFTER_TEXTS))
        if start < 0 or packed[start - 1] not in b"{,":
            return self.record.title
        return _decode_first(packed.decode(), start + len(_TITLES) - 1)[0] or self.ref.id

    @cached_property
    def record(self) -> Record:
        """Return the parsed record."""
        return unpack_record(self.ref.id, self.format, self.packed_record)
