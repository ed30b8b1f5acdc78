"""Setting some properties of a stored record, in its own format."""

from collections.abc import Sequence
from typing import NamedTuple

from lxml import etree

from z3950d.formats import editing
from z3950d.formats.declaration import Format
from z3950d.formats.reading import read
from z3950d.formats.registry import FORMATS
from z3950d.languages.ogc.queryables import Namespaces, own_field, queryable
from z3950d.markup.encoding import as_utf8
from z3950d.markup.parse import Element, local_name, parse
from z3950d.markup.write import DECLARATION
from z3950d.model.errors import BadInput, Refused


class PropertyUpdate(NamedTuple):
    """A RecordProperty."""

    #: A queryable, or else a path in the record.
    name: str
    namespaces: Namespaces
    #: None removes the property.
    value: Element | None


def as_document(element: Element) -> bytes:
    """Return an element as a document of its own."""
    return DECLARATION.encode() + etree.tostring(element, encoding="utf-8", with_tail=False)


def _set_property(format: Format, record: Element, update: PropertyUpdate) -> None:
    written, namespaces, value = update
    try:
        field = own_field(queryable(written, namespaces)).name
    except Refused:
        editing.set_path(record, written, value, format.remover)
        return
    if field == "subject":  # Places and times have queryables of their own.
        field = "keywords"
    editing.check_value(field, value)
    if not format.editor or not format.editor(record, field, value, written.rpartition(":")[2]):
        raise BadInput(
            f"this property cannot be set in a {format.name} record; give its XPath, or the whole record"
        )


def edited(id: str, data: bytes, updates: Sequence[PropertyUpdate]) -> bytes:
    """Return a record with these properties set. Raises BadInput."""
    format = FORMATS[read(data, id).record.format]
    if not format.is_xml:
        raise BadInput(f"a {format.label} record has no XML to change; give the whole record")
    root = parse(as_utf8(data))
    record = root[0] if local_name(root) == "GetRecordByIdResponse" else root
    for each in updates:
        _set_property(format, record, each)
    changed = as_document(root)
    if read(changed, id).record.id != id:
        raise BadInput("an identifier cannot be changed; insert the new record and delete the old")
    return changed
