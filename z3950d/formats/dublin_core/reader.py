"""Reading Dublin Core in any wrapper (oai_dc, srw_dc, RDF, csw:Record)."""

import re

from z3950d.formats.draft import Draft
from z3950d.formats.namespaces import DC, DCT
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model.crs import read_crs
from z3950d.model.fields import known_fields
from z3950d.model.period import is_open_end, parse_period

NAME = "dc"
_RESOURCE = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}resource"
_TEXTS = known_fields(
    {
        "title": "title",
        "alternative": "alttitle",
        "creator": "origin",
        "subject": "keywords",
        "description": "abstract",
        "abstract": "abstract",
        "publisher": "publish",
        "contributor": "cntorg",
        "type": "geoform",
        "format": "formname",
        "medium": "offmedia",
        "source": "lineage",
        "language": "language",
        "relation": "crossref",
        "isPartOf": "crossref",
        "rights": "useconst",
        "license": "useconst",
        "accessRights": "accconst",
        "accrualPeriodicity": "update",
    }
)
_DATES = known_fields({"date": "pubdate", "issued": "pubdate", "created": "pubdate", "modified": "metd"})
BOX_LIMITS = ("westlimit", "southlimit", "eastlimit", "northlimit")


def _holder(root: Element) -> Element:
    """Return the element whose children are the terms. In RDF that is the first description."""
    return root[0] if local_name(root) == "RDF" and len(root) else root


def terms_in(root: Element) -> list[Element]:
    """Return a record's Dublin Core elements, of both namespaces."""
    return list(_holder(root).iterchildren(f"{{{DC}}}*", f"{{{DCT}}}*"))


def recognises(root: Element) -> bool:
    """Say whether a document holds Dublin Core elements."""
    return bool(terms_in(root))


def _coverage(draft: Draft, element: Element, text: str) -> None:
    """Read a DCMI Box, Point or Period, a date, or the name of a place or time."""
    parts = {name.lower(): value.strip() for name, value in re.findall(r"\b(\w{1,12}) ?=([^;]*)", text)}
    temporal = local_name(element) == "temporal"
    if any(limit in parts for limit in BOX_LIMITS):
        draft.add_edges(element, [parts.get(limit, "") for limit in BOX_LIMITS])
    elif "east" in parts and "north" in parts:
        draft.add_edges(element, [parts["east"], parts["north"]] * 2)
    elif "start" in parts or "end" in parts:
        start = parts.get("start") or parts.get("end", "")
        end = parts.get("end", "..")
        if is_open_end(end):
            end = ".."
        draft.add_period("timeperd", draft.period(element, f"{start} to {end}"))
    else:
        try:
            draft.add_period("timeperd", parse_period(text))
        except ValueError:
            draft.add("tempkey" if temporal else "placekey", text)


def _bounding_box(draft: Draft, element: Element) -> None:
    corners = [text_of(element.find(f"{{*}}{name}Corner")).split() for name in ("Lower", "Upper")]
    try:
        crs = read_crs("CRS84" if local_name(element) == "WGS84BoundingBox" else element.get("crs"))
        if any(len(corner) not in (2, 3) for corner in corners):
            raise ValueError("a corner is not two numbers")
    except ValueError as error:
        draft.note("unusable coordinates", element, str(error))
        return
    edges = []
    for first, second, *_height in corners:
        edges += [second, first] if crs.northing_first else [first, second]
    draft.add_edges(element, edges, None if crs.is_wgs84 else crs.code)
    draft.add("crs", element.get("crs", ""))
    draft.codes.append(element.get("crs", ""))


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from a Dublin Core record."""
    draft.has_own_type = True
    for element in terms_in(root):
        name = local_name(element)
        text = draft.value(element) or element.get(_RESOURCE, "")
        if name in _TEXTS:
            draft.add(_TEXTS[name], text)
        if name in _DATES:
            draft.add_date(_DATES[name], element)
        elif name in ("coverage", "spatial", "temporal"):
            _coverage(draft, element, text)
        elif name == "type":
            draft.add("restype", text)
            draft.add("level", text.rpartition("/")[2].lower())
        elif name == "subject":
            draft.add("themekt", element.get("scheme", ""))
        elif name == "identifier" and not draft.id:
            draft.id = text
        if name in ("references", "URI") or (name == "identifier" and text.startswith(("http:", "https:"))):
            draft.add_link("onlink", text, element.get("name", ""))
    for element in _holder(root).iterchildren("{*}BoundingBox", "{*}WGS84BoundingBox"):
        _bounding_box(draft, element)
