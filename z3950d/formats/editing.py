"""Changing one property of a record in its own format, and leaving the rest as it is."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from lxml import etree

from z3950d.formats.draft import PROSE_FIELDS
from z3950d.formats.links import as_uri
from z3950d.formats.namespaces import GCO, GMD
from z3950d.markup.parse import Element, local_name, prose_of, text_of
from z3950d.model.errors import BadInput
from z3950d.model.fields import FIELDS, Kind, known_field
from z3950d.model.period import Date, parse_period


class FieldLocation(NamedTuple):
    """Where a format keeps a field."""

    #: Local names from the root, with * for any.
    path: str
    #: If the last element is missing, it goes after the last of these siblings that is there, or else first.
    after: str = ""
    #: What a mandatory element holds once its value is removed. It is None for one that can go.
    when_removed: str | None = None
    #: Its parent is a list of keywords, which starts with a thesaurus of this name and may not be left empty.
    thesaurus: str = ""


#: Sets a field of a parsed record from a csw:Value, or removes it if that is None. The last argument is the name by
#: which the client called the field. Returns whether the format has a place for the field. Raises BadInput.
Editor = Callable[[Element, str, Element | None, str], bool]

#: One step of a path: a prefix, which is dropped, a name, and a position.
_STEP = r"(?:[\w.-]+:)?([A-Za-z_][\w.-]*(?:\[[1-9][0-9]{0,5}\])?)"


def _find(root: Element, path: str) -> list[Element]:
    steps = [step if step in ("*", "") else f"{{*}}{step}" for step in path.split("/")]
    return root.findall("/".join([".", *steps])) if path else [root]


def remove_element(element: Element) -> None:
    """Take an element out of its document."""
    if (parent := element.getparent()) is not None:
        parent.remove(element)


def remove_elements(elements: list[Element]) -> None:
    """Take elements out of their document."""
    for element in elements:
        remove_element(element)


def new_text(field: str, value: Element) -> str:
    """Return the text of a csw:Value for a field, with its paragraphs if the field keeps those."""
    return prose_of(value) if field in PROSE_FIELDS else text_of(value)


def one_date(text: str) -> Date:
    """Read a value for an element that holds one date. Raises BadInput."""
    try:
        period = parse_period(text)
    except ValueError:
        raise BadInput(f"{text!r} is not a date") from None
    if not period.is_single:
        raise BadInput(f"{text!r} is a period, and the record has room for one date")
    return period.dates[0]


def _gco_type(element: Element, text: str) -> str:
    """Return the name of the gco element in which an ISO 19139 property holds this text."""
    if not local_name(element).startswith("date"):
        return "CharacterString"
    return "DateTime" if "T" in text else "Date"


def fill(element: Element, text: str) -> None:
    """Make a text an element's value.

    In ISO 19139 it goes one level down, in an element that says what kind it is.
    """
    held = element[0] if len(element) else element
    if held.get("codeListValue") is not None:
        held.set("codeListValue", as_uri(text))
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
    if not parents and location.thesaurus:
        parents = [_insert(root, FieldLocation(above, after="theme"))]
        etree.SubElement(parents[0], location.thesaurus).text = "None"
    if not parents:
        raise BadInput(f"the record has no {location.path}; replace the whole record")
    before = [*location.after.split(), location.thesaurus]
    earlier = [index for index, each in enumerate(parents[0]) if local_name(each) in before]
    element = etree.Element(name)
    parents[0].insert(max(earlier, default=-1) + 1, element)
    return element


def _set(root: Element, location: FieldLocation, text: str | None) -> None:
    """Leave one element with the text at a location, or none if the text is None and the format allows that."""
    old = _find(root, location.path)
    if not text:
        text = location.when_removed if old else None
    if text is not None:
        fill(old[0] if old else _insert(root, location), text)
        if old and location.thesaurus:  # The new word is not known to come from the old one's thesaurus.
            for title in old[0].itersiblings(location.thesaurus, preceding=True):
                title.text = "None"
    for element in old[0 if text is None else 1 :]:
        parent = element.getparent()
        is_last_of_kind = parent is not None and len(parent.findall(str(element.tag))) == 1
        if parent is not None and is_last_of_kind and location.thesaurus:
            remove_element(parent)
        elif is_last_of_kind and location.when_removed is not None:
            element.text = text
        else:
            remove_element(element)


def table_editor(locations: Mapping[str, FieldLocation], write_date: Callable[[Date], str]) -> Editor:
    """Return the editor for a format that keeps each field at one path."""
    for field in locations:
        known_field(field)

    def edit(root: Element, field: str, value: Element | None, name: str) -> bool:
        if field not in locations:
            return False
        text = None if value is None else new_text(field, value)
        if text and FIELDS[field].kind is Kind.DATE:
            text = write_date(one_date(text))
        elif not text and FIELDS[field].kind is Kind.DATE and locations[field].when_removed is None:
            raise BadInput(f"the record must keep its {FIELDS[field].label.lower()}")
        _set(root, locations[field], text)
        return True

    return edit


def check_value(field: str, value: Element | None) -> None:
    """Raise BadInput if a date field is to be given a value that is not a date."""
    if value is not None and FIELDS[field].kind is Kind.DATE:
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


def set_path(
    root: Element, xpath: str, value: Element | None, remove: Callable[[Element], None] = remove_element
) -> None:
    """Set the elements at a path to a value, or remove them if it is None. Raises BadInput.

    The path is of names, each of which may have a position. Prefixes are ignored.
    """
    found = _select(root, xpath)
    if not found:
        raise BadInput(f"the record has nothing at {xpath}")
    for element in found:
        if value is None:
            remove(element)
        else:
            fill(element, prose_of(value))
