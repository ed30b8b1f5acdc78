"""Changing one property of a record in its own format, and leaving the rest as it is."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from lxml import etree

from z3950d.formats.namespaces import GCO, GMD
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.errors import BadInput
from z3950d.model.fields import known_field
from z3950d.model.period import parse_period


class FieldLocation(NamedTuple):
    """Where a format keeps a field."""

    #: Local names from the root, with * for any.
    path: str
    #: If the last element is missing, it goes after the last of these siblings that is there, or else first.
    after: str = ""


#: Sets a field of a parsed record from a csw:Value, or removes it if that is None. The last argument is the name by
#: which the client called the field. Returns whether the format has a place for the field. Raises BadInput.
Editor = Callable[[Element, str, Element | None, str], bool]

_DATES = ("pubdate", "metd", "timeperd")
#: One step of a path: a prefix, which is dropped, a name, and a position.
_STEP = r"(?:[\w.-]+:)?([A-Za-z_][\w.-]*(?:\[[1-9][0-9]{0,5}\])?)"


def _find(root: Element, path: str) -> list[Element]:
    steps = [step if step in ("*", "") else f"{{*}}{step}" for step in path.split("/")]
    return root.findall("/".join([".", *steps])) if path else [root]


def remove_elements(elements: list[Element]) -> None:
    """Take elements out of their document."""
    for element in elements:
        if (parent := element.getparent()) is not None:
            parent.remove(element)


def _gco_type(element: Element, text: str) -> str:
    """Return the name of the gco element in which an ISO 19139 property holds this text."""
    if not local_name(element).startswith("date"):
        return "CharacterString"
    return "DateTime" if "T" in text else "Date"


def _fill(element: Element, text: str) -> None:
    """Make a text an element's value.

    In ISO 19139 it goes one level down, in an element that says what kind it is.
    """
    held = element[0] if len(element) else element
    if held.get("codeListValue") is not None:
        held.set("codeListValue", text)
    elif str(element.tag).startswith(f"{{{GMD}}}") and local_name(element)[0].islower():
        kept = held is not element and local_name(held) not in ("PT_FreeText", "Date", "DateTime")
        name = held.tag if kept else f"{{{GCO}}}{_gco_type(element, text)}"
        element.clear()
        held = etree.SubElement(element, name)
    elif len(element):
        raise BadInput(f"<{local_name(element)}> holds other elements, not text")
    held.text = text


def _insert(root: Element, location: FieldLocation) -> Element:
    """Make an empty element at a location, in its place among its siblings. Raises BadInput."""
    above, _, name = location.path.rpartition("/")
    parents = _find(root, above)
    # A hierarchyLevel holds a code with the address of its list, which _fill can change but not make.
    if not parents or name == "hierarchyLevel":
        raise BadInput(f"the record has no {location.path}; replace the whole record")
    earlier = [index for index, each in enumerate(parents[0]) if local_name(each) in location.after.split()]
    is_iso = root.find(f"{{{GMD}}}*") is not None
    element = etree.Element(f"{{{GMD}}}{name}" if is_iso else name)
    parents[0].insert(max(earlier, default=-1) + 1, element)
    return element


def _set(root: Element, location: FieldLocation, text: str | None) -> None:
    """Leave one element with the text at a location, or none if the text is None."""
    old = _find(root, location.path)
    if text is not None:
        _fill(old.pop(0) if old else _insert(root, location), text)
    remove_elements(old)


def table_editor(locations: Mapping[str, FieldLocation], *, compact_dates: bool = False) -> Editor:
    """Return the editor for a format that keeps each field at one path. `compact_dates` writes YYYYMMDD."""
    for field in locations:
        known_field(field)

    def edit(root: Element, field: str, value: Element | None, name: str) -> bool:
        if field not in locations:
            return False
        text = None if value is None else text_of(value)
        if text is not None and compact_dates and field in _DATES:
            text = parse_period(text).start.compact()
        _set(root, locations[field], text)
        return True

    return edit


def check_value(field: str, value: Element | None) -> None:
    """Raise BadInput if a date field is to be given a value that is not a date."""
    if value is not None and field in _DATES:
        try:
            parse_period(text_of(value))
        except ValueError:
            raise BadInput(f"{text_of(value)!r} is not a date") from None


def _select(root: Element, xpath: str) -> list[Element]:
    """Return the elements at a path, which may start with the root's name or below it."""
    if not re.fullmatch(rf"/{{0,2}}{_STEP}(?:/{_STEP})*", xpath, re.ASCII):
        raise BadInput(f"{xpath!r} is neither a queryable nor a path of element names")
    steps = re.findall(_STEP, xpath, re.ASCII)
    if steps[0] == local_name(root):
        del steps[0]
    found = [root] if steps else []
    axis = ".//" if xpath.startswith("//") else ""
    for step in steps:
        name, _, position = step.rstrip("]").partition("[")
        wanted = slice(int(position) - 1, int(position)) if position else slice(None)
        found = [child for parent in found for child in parent.findall(f"{axis}{{*}}{name}")[wanted]]
        axis = ""
    return found


def set_path(root: Element, xpath: str, value: Element | None) -> None:
    """Set the elements at a path to a value, or remove them if it is None. Raises BadInput.

    The path is of names, each of which may have a position. Prefixes are ignored.
    """
    found = _select(root, xpath)
    if not found:
        raise BadInput(f"the record has nothing at {xpath}")
    for element in found:
        if value is None:
            remove_elements([element])
        else:
            _fill(element, text_of(value))
