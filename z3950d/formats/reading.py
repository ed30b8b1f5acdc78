"""Tell which format a document is in, and read it."""

import re
from typing import Any, NamedTuple

from lxml import etree

from z3950d.formats import unread
from z3950d.formats.declaration import HEAD_BYTES, BytesReader, Format, JsonReader, XmlReader
from z3950d.formats.draft import Draft
from z3950d.formats.gazetteer import Gazetteer
from z3950d.formats.json_values import all_texts
from z3950d.formats.registry import FORMATS, XML_LABELS
from z3950d.markup.encoding import as_utf8, head_in_utf8
from z3950d.markup.json_text import is_json, parse_json
from z3950d.markup.parse import Element, local_name, parse
from z3950d.model import limits
from z3950d.model.errors import BadInput, NotMetadata
from z3950d.model.record import Note, Record

_BYTES_READERS = [
    (format, format.reader) for format in FORMATS.values() if isinstance(format.reader, BytesReader)
]
_XML_READERS = sorted(
    [(format, format.reader) for format in FORMATS.values() if isinstance(format.reader, XmlReader)],
    key=lambda pair: pair[1].is_fallback,
)
_JSON_READERS = [
    (format, format.reader) for format in FORMATS.values() if isinstance(format.reader, JsonReader)
]
_JSON_LABELS = ", ".join(format.label for format, _ in _JSON_READERS)
#: The start of a file in any of the JSON formats has one of these.
_JSON_SIGNS = re.compile(
    rb'"(?:dct?_\w+_sm?|gbl_\w+|layer_slug_s|stac_version|assets|extent|conformsTo|links|themes|dataset|accessLevel'
    rb'|contactPoint|distribution|keyword|identifier|@context|@graph)"|dcat[:#]'
)
_NOT_A_TAG = re.compile(rb"\s*+[^<]")
_ALL_TEXT = etree.XPath("//text()", smart_strings=False)


class ReadResult(NamedTuple):
    """What reading one document gave."""

    record: Record
    notes: list[Note]
    #: The text of every field, including those that are searched but not kept in the record.
    searched: dict[str, list[str]]
    #: Whether the bytes can be served as XML just as they are.
    clean: bool


def may_be_json_metadata(data: bytes) -> bool:
    """Say whether a JSON file is worth parsing, which a large file of data is not."""
    return bool(_JSON_SIGNS.search(head_in_utf8(data[:HEAD_BYTES])))


def _json_reader_for(value: Any) -> tuple[Format, JsonReader] | None:
    return next(((format, reader) for format, reader in _JSON_READERS if reader.recognises(value)), None)


def is_json_record(data: bytes) -> bool:
    """Say whether a text is one record in any of the JSON formats."""
    try:
        return _json_reader_for(parse_json(data, [])) is not None
    except BadInput:
        return False


def unknown_json(data: bytes) -> BadInput:
    """Return the error for JSON that is not a record in any of our formats."""
    if explanation := unread.explain(data):
        return BadInput(explanation)
    if b'"dataset"' in data[:HEAD_BYTES] and b"project-open-data" in data[:HEAD_BYTES]:
        return BadInput("it is a DCAT-US catalogue that holds no dataset")
    if b'"stac_version"' in data[:HEAD_BYTES] and b'"Catalog"' in data[:HEAD_BYTES]:
        return NotMetadata("a STAC catalog, which only links to collections and items")
    if re.search(rb'"dct?_title_s"', data[:HEAD_BYTES]):
        return BadInput(
            "it holds GeoBlacklight's keys inside something else; save each record by itself, or in a list"
        )
    return NotMetadata(f"JSON in none of the known formats ({_JSON_LABELS})")


def is_other_than_xml(data: bytes) -> bool:
    """Say whether a document is JSON, or in another of the formats that are not XML."""
    return is_json(data) or any(reader.recognises(data) for _, reader in _BYTES_READERS)


def _xml_reader_for(root: Element) -> tuple[Format, XmlReader]:
    for format, reader in _XML_READERS:
        if reader.recognises(root):
            return format, reader
    name = local_name(root)
    details = [*(str(each.tag) for each in (root, *root[:20])), *root.attrib.values()]
    explanation = unread.explain_root(name, " ".join(details))
    raise BadInput(
        explanation or f"<{name}> is not a record in a known format ({XML_LABELS})", root.sourceline
    )


def is_recognised(data: bytes) -> bool:
    """Say whether a document is in a format that we read. This is quicker than reading it."""
    try:
        return is_other_than_xml(data) or bool(_xml_reader_for(parse(as_utf8(data))))
    except BadInput:
        return False


def _finish(draft: Draft, name: str, format: Format) -> Record:
    record = draft.finish(name, format.name)
    if len(record.id) > limits.IDENTIFIER_LENGTH:
        raise BadInput(f"the identifier is longer than {limits.IDENTIFIER_LENGTH} characters")
    if re.search("[\0-\x1f]", record.id):
        raise BadInput("the file's name, which would be its identifier, holds a control character")
    return record


def _read_xml(data: bytes, name: str, gazetteer: Gazetteer, strict: bool) -> ReadResult:
    notes: list[Note] = []
    utf8 = as_utf8(data, notes)
    if _NOT_A_TAG.match(utf8):
        raise BadInput(
            unread.explain(data) or "not well-formed XML, nor the start of JSON, Turtle or MARC", 1
        )
    root = parse(utf8)
    if local_name(root) == "GetRecordByIdResponse" and len(root) == 1:  # As saved from a CSW server.
        root = root[0]
    format, reader = _xml_reader_for(root)
    draft = Draft(gazetteer, day_first=format.day_first)
    reader.read(root, draft)
    record = _finish(draft, name, format)
    searched = draft.searched(record, _ALL_TEXT(root))
    notes += draft.notes
    if strict and reader.check:
        notes += reader.check(root, record)
    return ReadResult(record, notes, searched, clean=utf8 == data)


def _converted(draft: Draft, name: str, format: Format) -> ReadResult:
    """Finish the draft of a record that is not XML."""
    draft.clean()
    record = _finish(draft, name, format)
    return ReadResult(record, draft.notes, draft.searched(record, None), clean=False)


def _read_json(data: bytes, name: str, gazetteer: Gazetteer) -> ReadResult:
    draft = Draft(gazetteer)
    value = parse_json(data, draft.notes) if may_be_json_metadata(data) else None
    found = _json_reader_for(value)
    if not found:
        raise unknown_json(data)
    format, reader = found
    reader.read(value, draft)
    draft.codes += all_texts(value)
    return _converted(draft, name, format)


def read(data: bytes, name: str, gazetteer: Gazetteer | None = None, *, strict: bool = False) -> ReadResult:
    """Read one record, in any format. Raises BadInput.

    `name` is the identifier of a record that has none of its own. With `strict`, the notes include the faults that
    a load lets pass.
    """
    gazetteer = gazetteer or Gazetteer()
    for format, reader in _BYTES_READERS:
        if reader.recognises(data):
            draft = Draft(gazetteer, day_first=format.day_first)
            reader.read(data, draft)
            return _converted(draft, name, format)
    if is_json(data):
        return _read_json(data, name, gazetteer)
    return _read_xml(data, name, gazetteer, strict)
