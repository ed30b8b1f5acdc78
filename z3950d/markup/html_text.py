"""Descriptions that an editor has saved as HTML."""

import re

from lxml import etree, html

from z3950d.markup.parse import paragraphs

#: Only a text that is markup from end to end is taken for HTML, so that one which merely speaks of tags is kept.
_HTML = re.compile(r"\s*<(?:div|p|span|font|ul|h\d)[\s>].*</\w+>\s*", re.IGNORECASE | re.DOTALL)
_BLOCKS = ("p", "div", "li", "tr", "h1", "h2", "h3", "h4", "h5", "h6")


def plain_prose(text: str) -> str:
    """Return prose in its paragraphs, and without its tags if it is HTML."""
    if not _HTML.fullmatch(text):
        return paragraphs(text)
    try:
        root = html.fragment_fromstring(" ".join(text.split()), create_parent=True)
        etree.strip_elements(root, "script", "style", with_tail=False)
        for element in root.iter(*_BLOCKS):
            element.text = f"\n\n{element.text or ''}"
        for element in root.iter("br", "td", *_BLOCKS):
            element.tail = {"br": "\n", "td": " "}.get(str(element.tag), "\n\n") + (element.tail or "")
    except (etree.ParserError, ValueError):  # It holds a character that XML forbids.
        return paragraphs(text)
    return paragraphs("".join(root.itertext()))
