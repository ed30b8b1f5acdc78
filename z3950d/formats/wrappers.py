"""The XML files that hold many records: collections, series, and saved responses of CSW, OAI-PMH and SRU."""

import io
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import IO
from xml.sax.saxutils import escape

from z3950d.formats.declaration import HEAD_BYTES, Container, Part
from z3950d.formats.marc.exchange import left_out
from z3950d.formats.ngdf.dtd import ROOT as NGDF_ROOT
from z3950d.markup.encoding import as_utf8, head_in_utf8
from z3950d.markup.parse import parse, text_of
from z3950d.markup.xml_cutting import cut_elements, root_tag
from z3950d.model.errors import BadInput, NotMetadata

_BY_ID = "GetRecordByIdResponse"
_ROOTS = (
    "collection",
    "GetRecordsResponse",
    _BY_ID,
    "OAI-PMH",
    "ListRecords",
    "searchRetrieveResponse",
    "Envelope",
)
#: Their children are records.
_LISTS = ("SearchResults", _BY_ID)
#: Their `record` children are a protocol's own, and hold a record beside its identifier.
_ENVELOPE_LISTS = ("ListRecords", "GetRecord", "records")
_PAYLOADS = ("metadata", "recordData")
_DC_IDENTIFIER = re.compile(rb"(?P<start><(?:\w+:)?identifier\b[^<>]*>)(?P<text>[^<]*)(?P<end></[^<>]*>)")
#: Tells OAI-PMH's `record` from MARC's.
_OAI_HEADER = re.compile(rb"<(?:\w+:)?header[\s>]")
_ENVELOPE_NAMESPACE = re.compile(
    rb"((?:<\?[^<>]*>\s*)?<(?:metadata|%s)\b[^<>]*?)\sxmlns=\"(?:|http://www.opengis.net/cat/csw/csdgm"
    rb"|urn:x-z3950d:schema:ngdf-1.2|http://www.openarchives.org/OAI/2.0/|http://www.loc.gov/zing/srw/)\""
    % NGDF_ROOT.encode()
)
_LEADER = re.compile(rb"leader>([^<]{7})")
_COMPLAINTS = ("error", "diagnostics", "Fault")


def _recognises(head: bytes) -> bool:
    name, _ = root_tag(head)
    return name in _ROOTS or name.startswith("DS_") or (name == "record" and bool(_OAI_HEADER.search(head)))


def _is_wanted(path: Sequence[str]) -> bool:
    parent, name = ["", *path][-2:]
    if name == "record":
        return parent in ("", "collection", *_LISTS, *_ENVELOPE_LISTS)
    return parent in _LISTS or name in _COMPLAINTS or name.endswith(("MD_Metadata", "MI_Metadata"))


def _is_in_envelope(path: Sequence[str]) -> bool:
    match path[1:]:
        case ["header"] | ["recordIdentifier"]:
            return True
        case [payload, name] | [payload, "collection", name]:
            return payload in _PAYLOADS and name != "collection"
    return False


def out_of_envelope(data: bytes) -> bytes:
    """Return a record without the default namespace that it has only by being in an envelope.

    FGDC and NGDF have none. But OAI-PMH demands one, and a careless server lets its own apply.
    """
    match = _ENVELOPE_NAMESPACE.match(data)
    return match[1] + data[match.end() :] if match else data


def with_first_identifier(data: bytes, identifier: str) -> bytes:
    """Return a Dublin Core record with another identifier before its own. Any other record stays as it is."""
    own = _DC_IDENTIFIER.search(data) if root_tag(head_in_utf8(data[:HEAD_BYTES]))[0] == "dc" else None
    if not own:
        return data
    added = own["start"] + escape(identifier).encode("ascii", "xmlcharrefreplace") + own["end"]
    return data[: own.start()] + added + data[own.start() :]


def _told_apart(part: Part, seen: set[bytes]) -> Part:
    """Put its envelope's identifier first in a Dublin Core record that shares its own, as sheets share a shelf mark."""
    own = _DC_IDENTIFIER.search(part.data) if part.name else None
    if not own or own["text"] not in seen:
        seen.update([own["text"]] if own else ())
        return part
    return part._replace(data=with_first_identifier(part.data, part.name))


def _opened(envelope: bytes, offset: int, seen: set[bytes]) -> Iterator[Part | BadInput]:
    """Yield what a `record` of OAI-PMH or SRU holds."""
    name, held = "", []
    for cutting in cut_elements(io.BytesIO(envelope), _is_in_envelope):
        if cutting.name == "header":
            header = parse(as_utf8(cutting.data))
            if header.get("status") == "deleted":
                yield NotMetadata("marked as deleted")
                return
            name = text_of(header.find("{*}identifier"))
        elif cutting.name == "recordIdentifier":
            name = text_of(parse(as_utf8(cutting.data)))
        else:
            held.append(Part(out_of_envelope(cutting.data), line_offset=offset + cutting.line_offset))
    if not held:  # SRU may pack a record as a string.
        text = parse(as_utf8(envelope)).findtext("{*}recordData", "").strip()
        if not text:
            raise BadInput("it holds no metadata")
        declaration_end = text.find("?>") + 2 if text.startswith("<?xml ") else 0
        held = [Part(text[declaration_end:].lstrip().encode())]
    yield from (_told_apart(part._replace(name=name if len(held) == 1 else ""), seen) for part in held)


def _contents(file: IO[bytes]) -> Iterator[Part | BadInput]:
    seen: set[bytes] = set()
    for parent, name, data, offset in cut_elements(file, _is_wanted):
        try:
            if name in _COMPLAINTS:
                if said := text_of(parse(as_utf8(data))):
                    yield BadInput(f"the server said: {said[:200]!r}")
            elif name == "record" and parent in ("", *_ENVELOPE_LISTS):
                yield from _opened(data, offset, seen)
            else:
                leader = _LEADER.search(data) if name == "record" else None
                yield (leader and left_out(leader[1])) or Part(data, line_offset=offset)
        except BadInput as error:
            yield BadInput(error.cause, error.line and error.line + offset)


def _split(file: IO[bytes]) -> Iterator[Part | BadInput]:
    contents = _contents(file)
    first = list(islice(contents, 1))
    if not first:
        raise BadInput("it is a list or a response that holds no record")
    yield from chain(first, contents)


def _is_by_id(head: bytes) -> bool:
    return root_tag(head)[0] == _BY_ID


def _split_by_id(file: IO[bytes]) -> Iterator[Part | BadInput]:
    """Split a response to GetRecordById. One with a single record is stored whole, as it always has been."""
    contents = _split(file)
    first = list(islice(contents, 2))
    if len(first) > 1:
        yield from chain(first, contents)


CONTAINERS = [Container(_is_by_id, _split_by_id), Container(_recognises, _split)]
