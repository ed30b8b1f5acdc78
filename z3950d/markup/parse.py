"""The one XML parser set-up: no network, no DTD, no external entities, and libxml2's limits on depth and
entity expansion."""

import re
import threading

from lxml import etree

from z3950d.model.errors import BadInput, UndeclaredPrefix

Element = etree._Element

_local = threading.local()
_PROLOG = re.compile(rb"(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*>)*+", re.DOTALL)
#: The ends of libxml2's messages: the line, which is given separately, and options that only a programmer could set.
_PLACE_OR_ADVICE = re.compile(r", line \d+, column \d+$|,? (use|try|see) (XML_|xml).*", re.DOTALL)
_BLANK_LINE = re.compile(r"\n[ \t\r\xa0]*+\n")
#: A line that goes on in lower case after one that has not ended a sentence.
#: The pattern starts at the line break and looks back, which is ten times quicker than to try every letter.
_BREAK_IN_SENTENCE = re.compile(r"\n(?=[ \t]*+[a-z])(?:(?<=[\w,]\n)|(?<=[\w,][ \r]\n)|(?<=[\w,] \r\n))")
_BEFORE_LIST_ITEM = re.compile(r"\n(?=[ \t]*+(?:[-*•>]|\d{1,2}[.)]) )")


def _parser() -> etree.XMLParser:
    """Return this thread's own parser, since threads that share one take turns."""
    if not hasattr(_local, "parser"):
        _local.parser = etree.XMLParser(
            resolve_entities="internal",
            no_network=True,
            load_dtd=False,
            remove_blank_text=True,
            remove_comments=True,
            remove_pis=True,
        )
    parser: etree.XMLParser = _local.parser
    return parser


def parse(data: bytes) -> Element:
    """Return the root of an XML document, without comments or blank text. Raises BadInput."""
    if not data or data.isspace():
        raise BadInput("the document is empty")
    try:
        return etree.fromstring(data, _parser())
    except etree.XMLSyntaxError as error:
        cause = _PLACE_OR_ADVICE.sub("", error.msg)
        kind = UndeclaredPrefix if error.code == etree.ErrorTypes.NS_ERR_UNDEFINED_NAMESPACE else BadInput
        raise kind(f"not well-formed XML: {cause.strip()}", error.lineno) from None


def root_only(document: bytes) -> bytes:
    """Return a well-formed UTF-8 document without its prolog, fit to go inside another."""
    prolog = _PROLOG.match(document)
    start = prolog.end() if prolog else 0
    if document.startswith(b"<!", start):  # An internal subset, on whose entities the text may depend.
        return etree.tostring(parse(document), encoding="utf-8")
    return document[start:]


def local_name(element: Element) -> str:
    """Return an element's name without its namespace."""
    return str(element.tag).rpartition("}")[2]


def namespace_of(element: Element) -> str:
    """Return the URI of an element's namespace, or ""."""
    return str(element.tag).rpartition("}")[0][1:]


def collapsed(text: str) -> str:
    """Return text with its white space collapsed, which it nearly always is already."""
    return text.strip() if text.isprintable() and "  " not in text else " ".join(text.split())


def text_of(element: Element | None) -> str:
    """Return all the text in an element, with white space collapsed."""
    if element is None:
        return ""
    text = " ".join(element.itertext()) if len(element) else element.text
    return collapsed(text) if text else ""


def paragraphs(text: str) -> str:
    """Return prose with its white space collapsed, but with a blank line between paragraphs.

    A single line break is kept too, unless the text has been wrapped to a width. Then only list items keep theirs.
    """
    blocks = []
    is_wrapped = bool(_BREAK_IN_SENTENCE.search(text))
    for block in _BLANK_LINE.split(text):
        lines = _BEFORE_LIST_ITEM.split(block) if is_wrapped else block.splitlines()
        tidy = "\n".join(filter(None, map(collapsed, lines)))
        if tidy:
            blocks.append(tidy)
    return "\n\n".join(blocks)


def prose_of(element: Element | None) -> str:
    """Return all the text in an element, in its paragraphs."""
    if element is None or len(element) or not element.text or "\n" not in element.text:
        return text_of(element)
    return paragraphs(element.text)
