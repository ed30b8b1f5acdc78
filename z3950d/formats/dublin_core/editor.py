"""Setting one field of a Dublin Core record."""

import copy

from lxml import etree

from z3950d.formats.editing import new_text, remove_elements
from z3950d.formats.namespaces import DC, DCT
from z3950d.markup.parse import Element, local_name
from z3950d.model.errors import BadInput
from z3950d.model.fields import known_field


def _tag(name: str) -> str:
    if name.startswith("dct:"):
        return f"{{{DCT}}}{name.removeprefix('dct:')}"
    return f"{{{DC}}}{name}"


#: The elements that hold each field. A new value goes in the first, unless the record already uses another.
_NAMES = {
    "title": "title",
    "alttitle": "dct:alternative",
    "origin": "creator",
    "keywords": "subject",
    "abstract": "dct:abstract description",
    "publish": "publisher",
    "cntorg": "contributor",
    "restype": "type",
    "formname": "format",
    "lineage": "source",
    "language": "language",
    "crossref": "relation",
    "useconst": "rights",
    "accconst": "dct:accessRights",
    "placekey": "dct:spatial",
    "timeperd": "dct:temporal",
    "pubdate": "date",
    "created": "dct:created",
    "issued": "dct:issued",
    "parent": "dct:isPartOf",
    "link": "dct:references",
    "metd": "dct:modified",
}
_TAGS = {known_field(field): [_tag(name) for name in names.split()] for field, names in _NAMES.items()}


def _set_boxes(holder: Element, value: Element | None) -> None:
    remove_elements(holder.findall("{*}BoundingBox") + holder.findall("{*}WGS84BoundingBox"))
    if value is None:
        return
    if not any(local_name(box).endswith("BoundingBox") for box in value):
        raise BadInput("the value must be an ows:BoundingBox")
    holder.extend([copy.deepcopy(box) for box in value])


def edit(root: Element, field: str, value: Element | None, name: str) -> bool:
    """Put the value in the place of all that the field had. Where two elements share a field, `name` may pick one."""
    holder = root[0] if local_name(root) == "RDF" else root
    if field == "bounding":
        _set_boxes(holder, value)
        return True
    if field not in _TAGS:
        return False
    tags = [tag for tag in _TAGS[field] if tag.endswith(f"}}{name}")] or _TAGS[field]
    old = [each for tag in tags for each in holder.findall(tag)]
    if value is not None:
        new = etree.Element(old[0].tag if old else tags[0])
        new.text = new_text(field, value)
        # A new element goes second, after the identifier, unless that would put it after a box.
        is_after_first = len(holder) and not local_name(holder[0]).endswith("BoundingBox")
        second = 1 if is_after_first else 0
        holder.insert(holder.index(old[0]) if old else second, new)
    remove_elements(old)
    return True
