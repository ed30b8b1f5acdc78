"""NGDF's DTD: its code lists, the spellings of its names, and checking a record against it."""

import re
from functools import cache

from lxml import etree

from z3950d.formats.codes import letters
from z3950d.markup.parse import Element
from z3950d.model import resources
from z3950d.model.record import Note

ROOT = "NGDFDiscoveryMetadata"
#: As clause 3.8 writes it.
DOCTYPE = f'<!DOCTYPE {ROOT} SYSTEM "www.ngdf.org.uk/ngdfdm2.dtd">'

# The guidelines spell these names in more than one way.
_ELEMENT_SPELLINGS = {
    "altitle": "alttitle",
    "stdate": "begdate",
    "startdate": "begdate",
    "coordext": "coordref",
}
CODE_ATTRIBUTES = {
    "present": "presentation",
    "access": "accrestrict",
    "media": "mediatype",
    "startstat": "sstat",
    "endstat": "edstat",
    "frequpdt": "frequency",
    "syscoord": "system",
    "natext": "natextent",
}


@cache
def _dtd() -> etree.DTD:
    return etree.DTD(str(resources.path("profiles/geo/ngdf.dtd")))


@cache
def code_lists() -> dict[str, dict[str, str]]:
    """Return the codes of each coded element, by their bare letters."""
    return {
        element.name or "": {letters(code): code for code in attribute.values()}
        for element in _dtd().elements()
        for attribute in element.attributes()
    }


def normalise(root: Element) -> None:
    """Give every name the one spelling that our DTD has."""
    root.tag = ROOT
    for element in root.iter(*_ELEMENT_SPELLINGS):
        element.tag = _ELEMENT_SPELLINGS[str(element.tag)]
    for element in root.iter("startstat"):
        if "ststat" in element.attrib:
            element.set("sstat", element.attrib.pop("ststat"))
        if element.get("sstat") == "noApplicable":
            element.set("sstat", "notApplicable")


def check(root: Element) -> list[Note]:
    """Return a record's faults against the DTD, which holds the code lists too. `root` has been normalised."""
    dtd = _dtd()
    dtd.validate(root.getroottree())
    notes = []
    for error in dtd.error_log:
        element = re.sub(r"\[.*", "", (error.path or "").rpartition("/")[2])
        detail = error.message
        if error.type == etree.ErrorTypes.DTD_ATTRIBUTE_VALUE and element in code_lists():
            detail += ": " + ", ".join(code_lists()[element].values())
        notes.append(Note("not valid against the NGDF DTD", detail, error.line, element))
    return notes
