"""The GEO element sets, and a record's tree as an outline of labels and values for people to read."""

import html
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from lxml import etree

from z3950d.formats import esri, fgdc
from z3950d.formats.codes import spelled_out
from z3950d.formats.namespaces import XLINK
from z3950d.markup.parse import Element, parse, prose_of, text_of
from z3950d.markup.write import escape
from z3950d.model import resources
from z3950d.model.record import Document

FULL, BRIEF = "F", "B"
_SUBSETS: dict[str, list[str]] = resources.toml("profiles/geo/element-sets.toml")
ELEMENT_SETS = (*_SUBSETS, FULL)
_LABELS = {row["tag"]: row["label"] for row in resources.table("profiles/geo/labels.tsv")}
_LINE_WIDTH = 72  # Z39.50 REC.2, on SUTRS.
_DEEPEST_INDENT = 12
#: In the table of labels, this marks an element that only wraps others.
_WRAPPER = "-"
_NOT_VALUES = ("codeList", "locale", "id", "uuid")


def summary_elements() -> dict[str, str]:
    """Return the elements that the sets short of F name, and which sets have each."""
    elements = {}
    for path in dict.fromkeys(path for subset in _SUBSETS.values() for path in subset):
        sets = [name for name, subset in _SUBSETS.items() if path in subset]
        elements[path.rpartition("/")[2]] = ", ".join([*sets, FULL])
    return elements


def _prune(element: Element, wanted: dict[str, Any]) -> None:
    """Remove all but the branches that `wanted`, a tree of names, leads to."""
    element.text = None
    for child in list(element):
        below = wanted.get(str(child.tag))
        if below:
            _prune(child, below)
        if below is None or (below and not len(child)):
            element.remove(child)


def _parsed(xml: bytes, document: Document) -> Element:
    root = parse(xml)
    if root.tag == "metadata" and (document.format == "arcgis" or root.find("Esri") is not None):
        esri.strip_private(root)
    return root


def tree(document: Document, element_set: str, *, as_geo: bool = False) -> Element:
    """Return the part of a record that an element set names.

    F is the record as loaded, unless it is asked for `as_geo`. The GEO schema is FGDC's, and the other sets are parts
    of that.
    """
    if element_set == FULL:
        return _parsed(fgdc.SCHEMA.element(document) if as_geo else document.xml, document)
    if element_set == BRIEF:
        return parse(as_xml(document, BRIEF))
    wanted: dict[str, Any] = {}
    for path in _SUBSETS[element_set]:
        branch = wanted
        for name in path.split("/"):
            branch = branch.setdefault(name, {})
    root = _parsed(fgdc.SCHEMA.element(document), document)
    _prune(root, wanted)
    return root


def as_xml(document: Document, element_set: str) -> bytes:
    """Write the part of a record that an element set short of F names, with no declaration."""
    if element_set != BRIEF:
        return etree.tostring(tree(document, element_set), encoding="utf-8")
    citation = f"<citation><citeinfo><title>{escape(document.title)}</title></citeinfo></citation>"
    return f"<metadata><idinfo>{citation}</idinfo></metadata>".encode()


def leaf_value(element: Element) -> str:
    """Return the text of an element with no children, or else the code that it holds in an attribute."""
    return (
        prose_of(element)
        or element.get("codeListValue")
        or element.get(f"{{{XLINK}}}title")
        or " ".join([value for name, value in element.items() if "{" not in name and name not in _NOT_VALUES])
    )


OutlineItem = tuple[str, str, Sequence["OutlineItem"]]
_NONE_BELOW = ()


@lru_cache(maxsize=4096)
def _label(tag: str) -> str:
    """Return the label of an element. ISO's objects have none."""
    name = tag.rpartition("}")[2]
    return "" if name[0].isupper() and ":" in tag else _LABELS.get(name, spelled_out(name).capitalize())


def _entries(element: Element) -> list[OutlineItem]:
    """Return the label, value and sub-entries of each child.

    ISO's objects and FGDC's mere wrappers give no level of their own.
    """
    entries: list[OutlineItem] = []
    for child in element:
        label = _label(str(child.tag))
        if not len(child):
            text = child.text
            # Most values are one tidy line.
            is_tidy = text and text.isprintable() and "  " not in text and text[0] != " " != text[-1]
            if value := text if is_tidy else leaf_value(child):
                entries.append((label, value, _NONE_BELOW))
        elif not (below := _entries(child)) or not label or label == _WRAPPER:
            entries += below
        elif below[0][0] or any(sublabel for sublabel, _, _ in below):
            entries.append((label, "", below))
        else:
            entries.append((label, "; ".join([text for _, text, _ in below]), _NONE_BELOW))
    return entries


def _add_wrapped(lines: list[str], line: str, indent: str) -> None:
    """Add a line, broken at its spaces. A word that is too long has a line to itself. textwrap is ten times slower."""
    start, lead = 0, ""
    while len(line) - start > _LINE_WIDTH - len(lead):
        first_word = start or len(line) - len(line.lstrip(" "))
        end = line.rfind(" ", first_word, start + _LINE_WIDTH - len(lead) + 1)
        if end < 0 and (end := line.find(" ", first_word)) < 0:
            break
        lines.append(lead + line[start:end])
        start, lead = end + 1, indent + "    "
    lines.append(lead + line[start:])


def _add_text(lines: list[str], entries: Sequence[OutlineItem], depth: int) -> None:
    indent = "  " * min(depth, _DEEPEST_INDENT)
    for label, value, below in entries:
        if below:
            lines.append(f"{indent}{label}:")
            _add_text(lines, below, depth + 1)
            continue
        line = f"{indent}{label}: {value}" if label else indent + value
        if len(line) <= _LINE_WIDTH and "\n" not in value:
            lines.append(line)
            continue
        first, *further = line.split("\n")
        for each in (first, *(f"{indent}    {paragraph}" for paragraph in further)):
            _add_wrapped(lines, each.rstrip(), indent)


def as_text(document: Document, element_set: str, *, as_geo: bool = False) -> str:
    """Write a record as SUTRS. B and S take the forms that Isite gave them, which gateways parse."""
    if element_set == BRIEF:
        return document.title
    root = tree(document, element_set, as_geo=as_geo)
    if element_set == FULL:
        lines: list[str] = []
        _add_text(lines, _entries(root), 0)
        return "\n".join([*lines, ""])
    leaves = ((str(leaf.tag).upper(), text_of(leaf)) for leaf in root.iter() if not len(leaf))
    return "".join(f"{name}={value}\n" for name, value in leaves if value)


def _add_marked(parts: list[str], entries: Sequence[OutlineItem]) -> None:
    """Add a list in which control characters, which XML text cannot hold, stand for the tags."""
    for label, value, below in entries:
        if below:
            parts.append(f"\1{label}\2\4")
            _add_marked(parts, below)
            parts.append("\5\3")
        else:
            parts.append(f"\1{label}\2{value}\3")


def _html_list(entries: Sequence[OutlineItem]) -> str:
    """Write a definition list. To escape it whole is much quicker than to escape each value."""
    parts = ["\4"]
    _add_marked(parts, entries)
    text = html.escape("".join(parts)).replace("\n", "<br>\n")
    for mark, tags in enumerate(("<dt>", "</dt><dd>", "</dd>\n", "<dl>\n", "</dl>"), 1):
        text = text.replace(chr(mark), tags)
    return f"{text}</dl>"


def as_html(document: Document, element_set: str, *, as_geo: bool = False) -> bytes:
    """Write a record as an HTML page, or for B as the bare title.

    It is in ASCII, because clients decode HTML in whatever their own character set is.
    """
    page = title = html.escape(document.title)
    if element_set != BRIEF:
        body = _html_list(_entries(tree(document, element_set, as_geo=as_geo)))
        head = f"<head><title>{title}</title></head>"
        page = f"<!DOCTYPE html>\n<html>{head}\n<body><h1>{title}</h1>\n{body}</body></html>\n"
    return page.encode("ascii", "xmlcharrefreplace")
