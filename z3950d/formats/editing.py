"""Changing one property of a record in its own format, and leaving the rest as it is."""

import copy
import re
from typing import NamedTuple

from lxml import etree

from z3950d.formats.dublin_core.reader import DC, DCT
from z3950d.formats.iso19139.reader import GCO, GMD
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.errors import BadInput
from z3950d.model.period import parse_period


class FieldLocation(NamedTuple):
    """Where a format keeps a field."""

    #: Local names from the root, with * for any.
    path: str
    #: If the last element is missing, it goes after the last of these siblings that is there, or else first.
    after: str = ""


_ABOUT, _CITED = "identificationInfo/*", "idinfo/citation/citeinfo"
_ISO_HEAD = "fileIdentifier language characterSet parentIdentifier hierarchyLevel hierarchyLevelName contact"
_NGDF_HEAD = "title alttitle originat abstract capture present access usecon"
_LOCATIONS = {
    "fgdc": {
        "title": FieldLocation(f"{_CITED}/title", "origin pubdate pubtime"),
        "origin": FieldLocation(f"{_CITED}/origin"),
        "pubdate": FieldLocation(f"{_CITED}/pubdate", "origin"),
        "abstract": FieldLocation("idinfo/descript/abstract"),
        "keywords": FieldLocation("idinfo/keywords/theme/themekey", "themekt"),
        "placekey": FieldLocation("idinfo/keywords/place/placekey", "placekt"),
        "accconst": FieldLocation("idinfo/accconst", "citation descript timeperd status spdom keywords"),
        "useconst": FieldLocation(
            "idinfo/useconst", "citation descript timeperd status spdom keywords accconst"
        ),
        "formname": FieldLocation("distinfo/stdorder/digform/digtinfo/formname"),
        "metd": FieldLocation("metainfo/metd"),
    },
    "ngdf": {
        "title": FieldLocation("title"),
        "alttitle": FieldLocation("alttitle", "title"),
        "origin": FieldLocation("originat", "title alttitle"),
        "abstract": FieldLocation("abstract", "title alttitle originat"),
        "useconst": FieldLocation("usecon", _NGDF_HEAD),
        "keywords": FieldLocation("keywords", _NGDF_HEAD),
        "formname": FieldLocation("dataform", f"{_NGDF_HEAD} keywords geogext spatrefsys spatdet media"),
        "metd": FieldLocation("update", "supplier"),
    },
    "iso19139": {
        "title": FieldLocation(f"{_ABOUT}/citation/*/title"),
        "alttitle": FieldLocation(f"{_ABOUT}/citation/*/alternateTitle", "title"),
        "abstract": FieldLocation(f"{_ABOUT}/abstract", "citation"),
        "keywords": FieldLocation(f"{_ABOUT}/descriptiveKeywords/*/keyword"),
        "pocorg": FieldLocation(f"{_ABOUT}/pointOfContact/*/organisationName", "individualName"),
        "useconst": FieldLocation(f"{_ABOUT}/resourceConstraints/*/useLimitation"),
        "formname": FieldLocation("distributionInfo/*/distributionFormat/*/name"),
        "lineage": FieldLocation("dataQualityInfo/*/lineage/*/statement"),
        "restype": FieldLocation("hierarchyLevel", "fileIdentifier language characterSet parentIdentifier"),
        "metd": FieldLocation("dateStamp", _ISO_HEAD),
    },
}
_DUBLIN_CORE = {
    field: [f"{{{DCT if name.startswith('+') else DC}}}{name.lstrip('+')}" for name in names.split()]
    for field, names in {
        "title": "title",
        "alttitle": "+alternative",
        "origin": "creator",
        "keywords": "subject",
        "abstract": "+abstract description",
        "publish": "publisher",
        "cntorg": "contributor",
        "restype": "type",
        "formname": "format",
        "lineage": "source",
        "language": "language",
        "crossref": "relation",
        "useconst": "rights",
        "accconst": "+accessRights",
        "placekey": "+spatial",
        "timeperd": "+temporal",
        "pubdate": "date",
        "metd": "+modified",
    }.items()
}
_DATES = ("pubdate", "metd", "timeperd")


def _find(root: Element, path: str) -> list[Element]:
    steps = [step if step in ("*", "") else f"{{*}}{step}" for step in path.split("/")]
    return root.findall("/".join([".", *steps])) if path else [root]


def _remove(elements: list[Element]) -> None:
    for element in elements:
        if (parent := element.getparent()) is not None:
            parent.remove(element)


def _fill(element: Element, text: str) -> None:
    """In ISO 19139 the text is one level further down, in an element that says what kind it is."""
    held = element[0] if len(element) else element
    if held.get("codeListValue") is not None:
        held.set("codeListValue", text)
    elif str(element.tag).startswith(f"{{{GMD}}}") and local_name(element)[0].islower():
        kept = held is not element and local_name(held) not in ("PT_FreeText", "Date", "DateTime")
        kind = (
            "CharacterString"
            if not local_name(element).startswith("date")
            else "Date" + "Time" * ("T" in text)
        )
        name = held.tag if kept else f"{{{GCO}}}{kind}"
        element.clear()
        held = etree.SubElement(element, name)
    elif len(element):
        raise BadInput(f"<{local_name(element)}> holds other elements, not text")
    held.text = text


def _set_dublin_core(root: Element, field: str, value: Element | None, name: str) -> None:
    holder = root[0] if local_name(root) == "RDF" else root
    if field == "bounding":
        _remove(holder.findall("{*}BoundingBox") + holder.findall("{*}WGS84BoundingBox"))
        if value is not None and not any(local_name(box).endswith("BoundingBox") for box in value):
            raise BadInput("the value must be an ows:BoundingBox")
        holder.extend([] if value is None else [copy.deepcopy(box) for box in value])
        return
    tags = [tag for tag in _DUBLIN_CORE[field] if tag.endswith(f"}}{name}")] or _DUBLIN_CORE[field]
    old = [each for tag in tags for each in holder.findall(tag)]
    if value is not None:
        new = etree.Element(old[0].tag if old else tags[0])
        new.text = text_of(value)
        holder.insert(holder.index(old[0]) if old else min(1, len(holder)), new)
    _remove(old)


def _set(root: Element, location: FieldLocation, text: str | None) -> None:
    old = _find(root, location.path)
    if text is not None and not old:
        above, _, name = location.path.rpartition("/")
        if not (parents := _find(root, above)) or name == "hierarchyLevel":
            raise BadInput(f"the record has no {location.path}; replace the whole record")
        before = [
            index for index, each in enumerate(parents[0]) if local_name(each) in location.after.split()
        ]
        old = [etree.Element(f"{{{GMD}}}{name}" if root.find(f"{{{GMD}}}*") is not None else name)]
        parents[0].insert(max(before, default=-1) + 1, old[0])
    if text is not None:
        _fill(old.pop(0), text)
    _remove(old)


def set_field(root: Element, format: str, field: str, value: Element | None, name: str) -> None:
    """The value takes the place of all that the field had, and None removes them. Where two Dublin Core elements
    share the field, `name` may say which is meant. Raises BadInput."""
    text = None if value is None else text_of(value)
    if text is not None and field in _DATES:
        try:
            period = parse_period(text)
        except ValueError:
            raise BadInput(f"{text!r} is not a date") from None
        text = period.start.compact() if format in ("fgdc", "ngdf") else text
    if format == "dc" and (field in _DUBLIN_CORE or field == "bounding"):
        _set_dublin_core(root, field, value, name)
    elif location := _LOCATIONS.get(format, {}).get(field):
        _set(root, location, text)
    else:
        raise BadInput(
            f"this property cannot be set in a {format} record; give its XPath, or the whole record"
        )


def set_path(root: Element, xpath: str, value: Element | None) -> None:
    """The elements at a path of names, each of which may have a position. Prefixes are ignored."""
    name = r"(?:[\w.-]+:)?([A-Za-z_][\w.-]*(?:\[[1-9][0-9]{0,5}\])?)"
    if not re.fullmatch(rf"/{{0,2}}{name}(?:/{name})*", xpath, re.ASCII):
        raise BadInput(f"{xpath!r} is neither a queryable nor a path of element names")
    steps = re.findall(name, xpath, re.ASCII)
    found = [root] if steps[0] != local_name(root) or (steps := steps[1:]) else []
    for index, step in enumerate(steps):
        local, _, position = step.rstrip("]").partition("[")
        axis = ".//" if xpath.startswith("//") and not index else ""
        groups = [each.findall(f"{axis}{{*}}{local}") for each in found]
        found = [
            each
            for group in groups
            for each in (group[int(position) - 1 : int(position)] if position else group)
        ]
    if not found:
        raise BadInput(f"the record has nothing at {xpath}")
    for element in found:
        if value is None:
            _remove([element])
        else:
            _fill(element, text_of(value))
