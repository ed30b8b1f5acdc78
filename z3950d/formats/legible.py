"""Making a record's own XML fit to be shown as labels and values."""

from collections.abc import Container

from lxml import etree

from z3950d.formats import esri
from z3950d.formats.draft import PROMPT
from z3950d.markup.html_text import plain_prose
from z3950d.markup.parse import Element, local_name, parse, text_of

_TEXT_BESIDE_ELEMENTS = etree.XPath("/*/descendant::*[*]/text()")


def _flatten_mixed(root: Element, known_names: Container[str]) -> None:
    """Make one value of each text that has markup in it, such as <i> or <br/>.

    An element that holds one of the standards' own is a section with some stray text, and is left as it is.
    """
    holders = []
    for text in _TEXT_BESIDE_ELEMENTS(root):
        if not text.isspace():
            holders.append(text.getparent().getparent() if text.is_tail else text.getparent())
    for holder in dict.fromkeys(holders):
        if not any(local_name(each) in known_names for each in holder.iterdescendants()):
            holder.text = text_of(holder)
            del holder[:]


def _tidy_values(root: Element, *, has_html: bool) -> None:
    """Empty the elements that hold an editor's prompt, and make plain text of those that hold HTML."""
    for element in root.iter():
        text = (element.text or "").lstrip()
        if text.startswith(PROMPT):
            element.text = None
        elif has_html and text.startswith("<"):
            element.text = plain_prose(text)


def legible_tree(xml: bytes, format: str, known_names: Container[str]) -> Element:
    """Parse a record, and take out what is private, what is only an editor's prompt, and the markup within values."""
    root = parse(xml)
    is_arcgis = format == "arcgis"
    if root.tag == "metadata" and (is_arcgis or root.find("Esri") is not None):
        esri.strip_private(root)
    _flatten_mixed(root, known_names)
    if is_arcgis or PROMPT.encode() in xml:
        _tidy_values(root, has_html=is_arcgis)
    return root
