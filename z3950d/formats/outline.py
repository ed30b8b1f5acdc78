"""The GEO element sets, and a record's tree as an outline of labels and values for people to read."""

import html
import textwrap
from collections.abc import Iterator
from typing import Any

from z3950d.formats import fgdc
from z3950d.formats.codes import spelled_out
from z3950d.formats.namespaces import XLINK
from z3950d.markup.parse import Element, local_name, parse, prose_of, text_of
from z3950d.model import resources
from z3950d.model.record import Document

FULL = "F"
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


def tree(document: Document, element_set: str, *, as_geo: bool = False) -> Element:
    """Return the part of a record that an element set names.

    F is the record as loaded, unless it is asked for `as_geo`. The GEO schema is FGDC's, and the other sets are parts
    of that.
    """
    if element_set == FULL:
        return parse(fgdc.SCHEMA.element(document) if as_geo else document.xml)
    wanted: dict[str, Any] = {}
    for path in _SUBSETS[element_set]:
        branch = wanted
        for name in path.split("/"):
            branch = branch.setdefault(name, {})
    root = parse(fgdc.SCHEMA.element(document))
    _prune(root, wanted)
    return root


def leaf_value(element: Element) -> str:
    """Return the text of an element with no children, or else the code that it holds in an attribute."""
    codes = [value for name, value in element.items() if "{" not in name and name not in _NOT_VALUES]
    return (
        prose_of(element)
        or element.get("codeListValue")
        or element.get(f"{{{XLINK}}}title")
        or " ".join(codes)
    )


OutlineItem = tuple[str, str, list["OutlineItem"]]


def _entries(element: Element) -> Iterator[OutlineItem]:
    """Yield the label, value and sub-entries of each child.

    ISO's objects and FGDC's mere wrappers give no level of their own.
    """
    for child in element:
        name = local_name(child)
        below = list(_entries(child)) if len(child) else []
        value = "" if len(child) else leaf_value(child)
        is_iso_object = name[0].isupper() and ":" in str(child.tag)
        label = "" if is_iso_object else _LABELS.get(name, spelled_out(name).capitalize())
        if value:
            yield label, value, []
        elif is_iso_object or label == _WRAPPER:
            yield from below
        elif any(sublabel for sublabel, _, _ in below):
            yield label, "", below
        elif below:
            yield label, "; ".join(text for _, text, _ in below), []


def _wrapped(line: str, indent: str) -> list[str]:
    if len(line) <= _LINE_WIDTH:
        return [line]
    return textwrap.wrap(
        line, _LINE_WIDTH, subsequent_indent=indent + "    ", break_long_words=False, break_on_hyphens=False
    )


def _text_lines(entries: list[OutlineItem], depth: int) -> Iterator[str]:
    indent = "  " * min(depth, _DEEPEST_INDENT)
    for label, value, below in entries:
        first, *further = value.split("\n")
        yield from _wrapped(f"{indent}{label}: {first}".rstrip() if label else indent + first, indent)
        for paragraph in further:
            yield from _wrapped(f"{indent}    {paragraph}".rstrip(), indent)
        yield from _text_lines(below, depth + 1)


def as_text(document: Document, element_set: str, *, as_geo: bool = False) -> str:
    """Write a record as SUTRS. B and S take the forms that Isite gave them, which gateways parse."""
    if element_set == "B":
        return document.record.title
    root = tree(document, element_set, as_geo=as_geo)
    if element_set == FULL:
        return "".join(f"{line}\n" for line in _text_lines(list(_entries(root)), 0))
    leaves = ((str(leaf.tag).upper(), text_of(leaf)) for leaf in root.iter() if not len(leaf))
    return "".join(f"{name}={value}\n" for name, value in leaves if value)


def _html_text(text: str) -> str:
    return html.escape(text).replace("\n", "<br>\n")


def _html_list(entries: list[OutlineItem]) -> str:
    items = (
        f"<dt>{html.escape(label)}</dt><dd>{_html_list(below) if below else _html_text(value)}</dd>\n"
        for label, value, below in entries
    )
    return f"<dl>\n{''.join(items)}</dl>"


def as_html(document: Document, element_set: str, *, as_geo: bool = False) -> bytes:
    """Write a record as an HTML page, or for B as the bare title.

    It is in ASCII, because clients decode HTML in whatever their own character set is.
    """
    page = title = html.escape(document.record.title)
    if element_set != "B":
        body = _html_list(list(_entries(tree(document, element_set, as_geo=as_geo))))
        head = f"<head><title>{title}</title></head>"
        page = f"<!DOCTYPE html>\n<html>{head}\n<body><h1>{title}</h1>\n{body}</body></html>\n"
    return page.encode("ascii", "xmlcharrefreplace")
