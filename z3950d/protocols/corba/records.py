"""A page of records in each of the four formats, small enough for a client to take."""

import html
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from z3950d.catalogue.interface import Hits, MissingRecord, iter_hits
from z3950d.formats import csw_record
from z3950d.markup.parse import Element, local_name, parse
from z3950d.markup.write import Xml, tag
from z3950d.model import limits
from z3950d.model.budget import Budget
from z3950d.model.errors import Error
from z3950d.model.record import Document
from z3950d.protocols.common import ogc_names
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.idl import CorbaRefusal, IdlValue

#: Brief, summary or full, or the names of the elements that are wanted.
View = str | Sequence[str]
#: What a pair takes besides its text, at most. One that holds pairs carries their type code.
_PAIR_BYTES, _NESTED_PAIR_BYTES = 64, 320


class _Encoding(NamedTuple):
    #: Gives a record's part of the payload, and its size on the wire.
    part: Callable[[Xml], tuple[Any, int]]
    #: Gives the payload for the parts and the number of hits.
    whole: Callable[[list[Any], int], IdlValue]


class RecordPage(NamedTuple):
    """The records of one response."""

    data: IdlValue
    #: The position of the last record that has been dealt with, counted from 1.
    cursor: int
    notes: list[str]


def read_view(presentation: IdlValue) -> View:
    """Read a CG_PresentationDescription."""
    if presentation._d != 1 or not presentation._v:
        return str(presentation._v or "summary")
    try:
        return [ogc_names.record_element(each, {}) for each in dict.fromkeys(presentation._v)]
    except Error as error:
        raise CorbaRefusal("NotSupported", str(error)) from None


def _tree(record: Xml) -> Element:
    return parse(tag("holder", record, attrs=csw_record.NAMESPACES).encode())[0]


def _name(element: Element) -> str:
    return f"{element.prefix}:{local_name(element)}" if element.prefix else local_name(element)


def _as_pair(element: Element) -> tuple[tuple[str, IdlValue], int]:
    """Return an element as a pair. One with children holds pairs, after those of its attributes."""
    if not len(element):
        text = element.text or ""
        return (_name(element), idl.any_text(text)), _PAIR_BYTES + idl.wire_size(text)
    own = [
        ((name, idl.any_text(value)), _PAIR_BYTES + idl.wire_size(value)) for name, value in element.items()
    ]
    inner = [*own, *map(_as_pair, element)]
    size = _NESTED_PAIR_BYTES + sum(size for _, size in inner)
    return (_name(element), idl.any_pairs(pair for pair, _ in inner)), size


def _labelled(record: Xml) -> list[tuple[str, str]]:
    return [(local_name(each), " ".join(each.itertext())) for each in _tree(record)]


def _sized(text: str) -> tuple[str, int]:
    return text, idl.wire_size(text)


def _as_text(record: Xml) -> tuple[str, int]:
    indented = ((name, value.replace("\n", "\n  ")) for name, value in _labelled(record))
    return _sized("".join(f"{name}: {value}\n" for name, value in indented))


def _as_html(record: Xml) -> tuple[str, int]:
    items = (f"<dt>{name}</dt><dd>{html.escape(value)}</dd>\n" for name, value in _labelled(record))
    return _sized(f"<dl>\n{''.join(items)}</dl>\n")


def _html_page(parts: list[str], count: int) -> IdlValue:
    head = f"<head><title>{len(parts)} of {count} records</title></head>"
    return idl.any_text(f"<!DOCTYPE html>\n<html>{head}\n<body>\n{''.join(parts)}</body></html>\n")


def _search_results(parts: list[Xml], count: int) -> IdlValue:
    counts = {"numberOfRecordsMatched": count, "numberOfRecordsReturned": len(parts)}
    return idl.any_text(tag("csw:SearchResults", parts, attrs={**csw_record.NAMESPACES, **counts}))


_ENCODINGS = {
    "XML": _Encoding(_sized, _search_results),
    "HTML": _Encoding(_as_html, _html_page),
    "TXT": _Encoding(_as_text, lambda parts, count: idl.any_text("\n".join(parts))),
    "NV": _Encoding(lambda record: _as_pair(_tree(record)), lambda parts, count: idl.any_pairs(parts)),
}


def no_records(format: IdlValue, count: int = 0) -> IdlValue:
    """Return a CG_ReturnData that holds no record."""
    return idl.module().CG_ReturnData(format, _ENCODINGS[str(format)].whole([], count))


def _fitted(document: Document, view: View, encoding: _Encoding, notes: list[str]) -> tuple[Any, int]:
    """Write a record. One that no reply could hold is cut down, so that the client can still get past it."""
    part, size = encoding.part(csw_record.write(document, view))
    if size <= limits.CORBA_REPLY_BYTES:
        return part, size
    notes.append(f"record {document.ref.id} is too large for a reply, so only its identifier is given")
    return encoding.part(tag("csw:Record", tag("dc:identifier", document.ref.id)))


def write_page(
    hits: Hits, first: int, count: int, view: View, format: IdlValue, budget: Budget
) -> RecordPage:
    """Write up to `count` hits from position `first`, which is counted from 1."""
    encoding, room = _ENCODINGS[str(format)], limits.CORBA_REPLY_BYTES
    parts, notes, cursor = [], list[str](), min(first - 1, hits.count)
    for document in iter_hits(hits, cursor, min(cursor + count, hits.count)):
        if isinstance(document, MissingRecord):
            notes.append(f"record {cursor + 1}: {document.cause or 'it has been deleted'}")
        else:
            own_notes: list[str] = []
            part, size = _fitted(document, view, encoding, own_notes)
            if size > room:
                break
            parts.append(part)
            notes += own_notes
            room -= size
        cursor += 1
        if budget.pause_and_test():
            break
    return RecordPage(idl.module().CG_ReturnData(format, encoding.whole(parts, hits.count)), cursor, notes)
