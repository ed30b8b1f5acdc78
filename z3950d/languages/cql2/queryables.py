"""The properties of a record that a filter may test, and by which results may be sorted."""

from typing import NamedTuple

from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Field


class RecordProperty(NamedTuple):
    """One property, and the field that holds it."""

    field: Field
    title: str
    #: A record may have several values, and passes a test if any of them does.
    is_repeated: bool = False


def _single(field: str, title: str) -> RecordProperty:
    return RecordProperty(FIELDS[field], title)


def _repeated(field: str, title: str) -> RecordProperty:
    return RecordProperty(FIELDS[field], title, is_repeated=True)


QUERYABLES = {
    "id": _single("catid", "Identifier"),
    "type": _single("restype", "Kind of resource"),
    "title": _single("title", "Title"),
    "description": _single("abstract", "Description"),
    "updated": _single("metd", "When the record was last updated by its author"),
    "published": _single("pubdate", "Date of publication"),
    "geometry": _single("bounding", "The area covered"),
    "time": _single("timeperd", "The period covered"),
    "keywords": _repeated("subject", "Keyword"),
    "place": _repeated("placekey", "Place"),
    "creator": _repeated("origin", "Originator"),
    "publisher": _repeated("publish", "Publisher"),
    "formats": _repeated("formname", "Format"),
    "externalIds": _repeated("resid", "Identifier of the resource"),
    "rights": _repeated("rights", "Constraint on access or use"),
    "scale": _repeated("srcscale", "Denominator of the scale"),
    "anytext": _repeated("any", "Any text in the record"),
}


def property_named(name: str) -> RecordProperty:
    """Return a queryable, with or without `properties.` before its name. Raises Refused."""
    if known := QUERYABLES.get(name.removeprefix("properties.")):
        return known
    raise Refused(Fault.INDEX, f"{name[:100]!r}; the queryables are {', '.join(QUERYABLES)}")
