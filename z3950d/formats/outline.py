"""The GEO element sets, and a record's tree as an outline of labels and values for people to read."""

import html
from functools import lru_cache
from typing import Any

from lxml import etree

from z3950d.formats import fgdc
from z3950d.formats.codes import spelled_out
from z3950d.formats.legible import legible_tree
from z3950d.formats.namespaces import XLINK
from z3950d.markup.parse import Element, collapsed, parse, prose_of, text_of
from z3950d.markup.write import escape
from z3950d.model import resources
from z3950d.model.record import Document

FULL, BRIEF = "F", "B"
_SUBSETS: dict[str, list[str]] = resources.toml("profiles/geo/element-sets.toml")
ELEMENT_SETS = (*_SUBSETS, FULL)
_LABELS = {row["tag"]: row["label"] for row in resources.table("profiles/geo/labels.tsv")}
_LINE_WIDTH = 72  # Z39.50 REC.2, on SUTRS.
_DEEPEST_INDENT = 12
#: The further indent of a value's later lines.
_HANGING = "    "
#: In the table of labels, this marks an element that only wraps others.
_WRAPPER = "-"
_END_OF_LIST = "</dl></dd>\n"
_NOT_VALUES = ("codeList", "locale", "id", "uuid", "Sync")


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


def tree(document: Document, element_set: str, *, as_geo: bool = False) -> Element:
    """Return the part of a record that an element set names.

    F is the record as loaded, unless it is asked for `as_geo`. The GEO schema is FGDC's, and the other sets are parts
    of that.
    """
    if element_set == FULL:
        return legible_tree(
            fgdc.SCHEMA.element(document) if as_geo else document.xml, document.format, _LABELS
        )
    if element_set == BRIEF:
        return parse(as_xml(document, BRIEF))
    wanted: dict[str, Any] = {}
    for path in _SUBSETS[element_set]:
        branch = wanted
        for name in path.split("/"):
            branch = branch.setdefault(name, {})
    root = legible_tree(fgdc.SCHEMA.element(document), document.format, _LABELS)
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
    return prose_of(element) or collapsed(
        element.get("codeListValue")
        or element.get(f"{{{XLINK}}}title")
        or " ".join([value for name, value in element.items() if "{" not in name and name not in _NOT_VALUES])
    )


#: A line of the outline: its depth, its label and its value. A heading has no value, and deeper lines follow it.
OutlineEntry = tuple[int, str, str]


@lru_cache(maxsize=4096)
def _label(tag: object) -> str:
    """Return the label of an element. ISO's objects have none, and nor have ArcGIS's codes, such as RoleCd."""
    namespace, _, name = str(tag).rpartition("}")
    if name[0].isupper() and (":" in namespace or name.endswith("Cd")):
        return ""
    return _LABELS.get(name, spelled_out(name).capitalize())


def _add_entries(entries: list[OutlineEntry], parent: Element, depth: int) -> None:
    """Add the entries for what is within an element.

    ISO's objects and FGDC's mere wrappers give no level of their own.
    """
    for element in parent[:]:  # lxml makes a list in less time than an iterator.
        label = _label(element.tag)  # type: ignore[arg-type]
        if not len(element):
            text = element.text
            # Most values are one tidy line.
            value = text.strip() if text and text.isprintable() and "  " not in text else ""
            if value or (value := leaf_value(element)):
                entries.append((depth, label, value))
        elif not label or label == _WRAPPER:
            _add_entries(entries, element, depth)
        else:
            entries.append((depth, label, ""))
            first = len(entries)
            _add_entries(entries, element, depth + 1)
            if len(entries) == first:
                entries.pop()
            elif not entries[first][1]:
                _join_if_unlabelled(entries, first)


def _join_if_unlabelled(entries: list[OutlineEntry], first: int) -> None:
    """Make the entries from `first` on the value of the heading before them, if none has a label of its own."""
    below = entries[first:]
    if not any(label for _, label, _ in below):
        depth, label, _ = entries[first - 1]
        entries[first - 1 :] = [(depth, label, "; ".join([value for _, _, value in below]))]


def _entries(root: Element) -> list[OutlineEntry]:
    entries: list[OutlineEntry] = []
    _add_entries(entries, root, 0)
    return entries


def _add_wrapped(lines: list[str], line: str, indent: str) -> None:
    """Add a line, broken at its spaces. A word that is too long has a line to itself. textwrap is ten times slower."""
    start, first_word = 0, len(line) - len(line.lstrip(" "))
    lead, room = "", _LINE_WIDTH
    further_room = _LINE_WIDTH - len(indent)
    length = len(line)
    while start + room < length:
        end = line.rfind(" ", first_word, start + room + 1)
        if end < 0 and (end := line.find(" ", first_word)) < 0:
            break
        lines.append(lead + line[start:end])
        start = first_word = end + 1
        lead, room = indent, further_room
    lines.append(lead + line[start:])


def _text(entries: list[OutlineEntry]) -> str:
    lines: list[str] = []
    for depth, label, value in entries:
        indent = "  " * (depth if depth < _DEEPEST_INDENT else _DEEPEST_INDENT)
        if not value:
            lines.append(f"{indent}{label}:")
            continue
        line = f"{indent}{label}: {value}" if label else indent + value
        if "\n" in value:
            for each in line.replace("\n", f"\n{indent}{_HANGING}").split("\n"):
                _add_wrapped(lines, each.rstrip(), indent + _HANGING)
        elif len(line) > _LINE_WIDTH:
            _add_wrapped(lines, line, indent + _HANGING)
        else:
            lines.append(line)
    lines.append("")
    return "\n".join(lines)


def as_text(document: Document, element_set: str, *, as_geo: bool = False) -> str:
    """Write a record as SUTRS. B and S take the forms that Isite gave them, which gateways parse."""
    if element_set == BRIEF:
        return document.title
    root = tree(document, element_set, as_geo=as_geo)
    if element_set == FULL:
        return _text(_entries(root))
    leaves = ((str(leaf.tag).upper(), text_of(leaf)) for leaf in root.iter() if not len(leaf))
    return "".join(f"{name}={value}\n" for name, value in leaves if value)


def _html_list(entries: list[OutlineEntry]) -> str:
    """Write nested definition lists. A label is ours, or is made from an XML name, and so needs no escaping."""
    # To escape all the values at once is much quicker. XML text cannot hold the character that parts them.
    values = html.escape("\0".join([value for _, _, value in entries])).replace("\n", "<br>\n").split("\0")
    parts = ["<dl>\n"]
    open_lists = 0
    for (depth, label, _), value in zip(entries, values, strict=False):
        if depth < open_lists:
            parts.append(_END_OF_LIST * (open_lists - depth))
        if value:
            parts.append(f"<dt>{label}</dt><dd>{value}</dd>\n")
            open_lists = depth
        else:
            parts.append(f"<dt>{label}</dt><dd><dl>\n")
            open_lists = depth + 1
    parts.append(f"{_END_OF_LIST * open_lists}</dl>")
    return "".join(parts)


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
