"""A record of a profile that extends ISO 19139, with only its extensions taken out.

Where an extension holds what the standard has a place for, such as a street and its number, the value is moved there.
"""

import re

from lxml import etree

from z3950d.formats.codes import main_topic
from z3950d.formats.editing import remove_element
from z3950d.formats.iso19139.structure import (
    ISO_TYPE,
    add_property,
    class_of,
    complete,
    discard,
    has_property,
    is_known,
)
from z3950d.formats.links import as_uri
from z3950d.formats.namespaces import GCO, GMD, GML, SRV, XLINK, XSI
from z3950d.markup.parse import Element, local_name, namespace_of, text_of

_ISO = "http://www.isotc211.org/2005/"
_STANDARD = tuple(f"{_ISO}{name}" for name in ("gmd", "gco", "gmx", "gsr", "gss", "gts", "srv"))
_GML = "http://www.opengis.net/gml"
#: The standard class that each of ISO 19139-2's extends, since they do not say.
_IMAGERY_CLASSES = {
    "MI_Metadata": "MD_Metadata",
    "MI_Band": "MD_Band",
    "MI_CoverageDescription": "MD_CoverageDescription",
    "MI_ImageDescription": "MD_ImageDescription",
    "MI_Georectified": "MD_Georectified",
    "MI_Georeferenceable": "MD_Georeferenceable",
    "LE_ProcessStep": "LI_ProcessStep",
    "LE_Source": "LI_Source",
}
#: The standard properties that take the text of the Swiss profile's, each from one or more groups of them.
_MOVED: dict[str, list[tuple[str, ...]]] = {
    "individualName": [("individualFirstName", "individualLastName")],
    "deliveryPoint": [("addressLine",), ("streetName", "streetNumber"), ("postBox",)],
    "voice": [("directNumber",), ("mobile",)],
}
_IDENTIFIED = (
    "Point",
    "LineString",
    "Polygon",
    "MultiSurface",
    "MultiCurve",
    "MultiPoint",
    "TimePeriod",
    "TimeInstant",
)
_TYPE, _SCHEMA_LOCATION = f"{{{XSI}}}type", f"{{{XSI}}}schemaLocation"


def _is_standard(element: Element) -> bool:
    namespace = namespace_of(element)
    return namespace in _STANDARD or namespace.startswith(_GML)


def _standard_class(element: Element) -> str:
    """Return the standard class that an extension's object extends, or "" if it is of a new class."""
    name = local_name(element)
    if element.get(ISO_TYPE) or (name.startswith("CHE_") and is_known(element)):
        return class_of(element)
    return _IMAGERY_CLASSES.get(name, "")


def _move_texts(parent: Element) -> None:
    for name, groups in _MOVED.items():
        if not has_property(parent, name) or (
            name == "individualName" and text_of(parent.find(f"{{*}}{name}"))
        ):
            continue
        for group in groups:
            if text := " ".join(filter(None, (text_of(parent.find(f"{{*}}{part}")) for part in group))):
                for empty in parent.findall(f"{{*}}{name}"):
                    if not text_of(empty):
                        parent.remove(empty)
                etree.SubElement(add_property(parent, name), f"{{{GCO}}}CharacterString").text = text


def _plain_linkage(linkage: Element) -> None:
    """Leave one address where the Swiss profile has one for each language."""
    url = next(filter(None, map(text_of, linkage.iter("{*}URL", "{*}LocalisedURL"))), "")
    linkage.clear()
    etree.SubElement(linkage, f"{{{GMD}}}URL").text = url


def _plain_identifier(identifier: Element) -> None:
    """NASA gives an identifier the code space and description that only a later edition of the standard allows."""
    etree.strip_elements(identifier, "{*}description")
    if identifier.find("{*}codeSpace") is not None or identifier.find("{*}version") is not None:
        identifier.tag = f"{{{GMD}}}RS_Identifier"


def _plain_topics(root: Element) -> None:
    """Give each topic as the standard one that it extends, once, since ISO's list of them is closed.

    The extended code stays beside it as a comment.
    """
    seen = set()
    for code in list(root.iter(f"{{{GMD}}}MD_TopicCategoryCode")):
        written = text_of(code)
        code.text = main_topic(written)
        holder = code.getparent()
        if holder is not None and written != code.text and re.fullmatch(r"\w+", written):
            holder.addprevious(etree.Comment(f" {written} "))
        place = code.text, None if holder is None else holder.getparent()
        if not code.text or place in seen:
            discard(code)
        seen.add(place)


def _strip(element: Element) -> None:
    """Take the extensions out of an element and all below it."""
    if not _is_standard(element):
        kind = _standard_class(element)
        if not kind:
            discard(element)  # An object of a new class takes its property with it.
            return
        element.tag = f"{{{SRV if kind.startswith('SV_') else GMD}}}{kind}"
        _move_texts(element)
    for name in list(element.attrib):
        is_foreign = "}" in name and not name[1:].startswith(
            (*_STANDARD, _GML, XLINK, XSI, "http://www.w3.org/XML/")
        )
        prefix = element.get(name, "").partition(":")[0]
        is_foreign_type = (
            name == _TYPE and ":" in element.get(name, "") and element.nsmap.get(prefix) not in _STANDARD
        )
        is_empty_link = name.startswith(f"{{{XLINK}}}") and not element.get(name)
        if is_foreign or is_foreign_type or is_empty_link or name in (ISO_TYPE, _SCHEMA_LOCATION):
            del element.attrib[name]
        if is_foreign_type:  # Canada's profile makes a code of a text, and puts the list on the property.
            for added in ("codeList", "codeListValue") if local_name(element)[0].islower() else ():
                element.attrib.pop(added, "")
    if local_name(element) == "MD_Identifier":
        _plain_identifier(element)
    if local_name(element) == "linkage" and not all(map(_is_standard, element)):
        _plain_linkage(element)
    for child in list(element):
        if child.getparent() is element:
            _strip(child)
    if namespace_of(element) in (GMD, SRV):  # A profile may do without what the standard demands.
        complete(element)


def _in_gml_3_2(root: Element) -> None:
    """Move older GML into the namespace that the current schemas import, where every geometry must have a gml:id."""
    for number, element in enumerate(root.iter(f"{{{_GML}}}*"), 1):
        element.tag = f"{{{GML}}}{local_name(element)}"
        id = element.attrib.pop(f"{{{_GML}}}id", None)
        if id or local_name(element) in _IDENTIFIED:
            element.set(f"{{{GML}}}id", id or f"geometry-{number}")


def without_extensions(root: Element) -> bytes:
    """Return a record as a plain gmd:MD_Metadata in UTF-8. Its tree is changed."""
    root.set(ISO_TYPE, "gmd:MD_Metadata")
    etree.strip_elements(root, f"{{{GMD}}}processingLevel")  # NASA has this from a later edition too.
    _strip(root)
    for free_text in list(root.iter(f"{{{GMD}}}PT_FreeText")):  # The Swiss profile allows one that is empty.
        if not len(free_text):
            remove_element(free_text)
    for url in root.iter(f"{{{GMD}}}URL"):
        url.text = (
            as_uri(text_of(url)) if "[" in text_of(url) else url.text
        )  # OPeNDAP's are often not escaped.
    _in_gml_3_2(root)
    _plain_topics(root)
    # A prefix may be used only in the value of an xsi:type, where lxml does not look.
    prefixes = [prefix for prefix, uri in root.nsmap.items() if prefix and uri in _STANDARD]
    etree.cleanup_namespaces(root, keep_ns_prefixes=prefixes)
    etree.cleanup_namespaces(root, top_nsmap={"gml": GML}, keep_ns_prefixes=prefixes)
    return etree.tostring(root, encoding="utf-8", with_tail=False)
