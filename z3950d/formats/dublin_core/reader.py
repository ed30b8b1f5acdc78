"""Reading Dublin Core in any wrapper (oai_dc, srw_dc, RDF, csw:Record)."""

import re
from urllib.parse import unquote

from z3950d.formats.codes import read_code
from z3950d.formats.draft import PROSE_FIELDS, Draft
from z3950d.formats.dublin_core import coverage
from z3950d.formats.links import is_address
from z3950d.formats.namespaces import DC, DCT
from z3950d.markup.parse import Element, local_name
from z3950d.model.fields import known_fields
from z3950d.model.record import Contact, Link

NAME = "dc"
_RESOURCE = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}resource"
_TEXTS = known_fields(
    {
        "title": "title",
        "alternative": "alttitle",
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
        "hasPart": "crossref",
        "provenance": "lineage",
        "bibliographicCitation": "othercit",
        "rights": "useconst",
        "license": "useconst",
        "accessRights": "accconst",
        "accrualPeriodicity": "update",
    }
)
#: The terms that date an event, and ISO 19115's name for each.
_DATE_KINDS = {
    "issued": "publication",
    "created": "creation",
    "valid": "validityBegins",
    "available": "released",
}


def _holder(root: Element) -> Element:
    """Return the element whose children are the terms. In RDF that is the first description."""
    return root[0] if local_name(root) == "RDF" and len(root) else root


def terms_in(root: Element) -> list[Element]:
    """Return a record's Dublin Core elements, of both namespaces."""
    return list(_holder(root).iterchildren(f"{{{DC}}}*", f"{{{DCT}}}*"))


def recognises(root: Element) -> bool:
    """Say whether a document holds Dublin Core elements."""
    return bool(terms_in(root))


def _link(element: Element, url: str) -> Link:
    """Return a link, with what GeoNetwork's dc:URI or the scheme of dct:references says of it."""
    protocol = unquote(element.get("scheme", "")) or element.get("protocol", "")
    link = Link(url, element.get("name", ""), protocol, description=element.get("description", ""))
    # pycsw writes Python's None where it has nothing.
    return Link(*("" if part == "None" else " ".join(part.split()) for part in link))


def _identifier(draft: Draft, element: Element, text: str) -> None:
    if not draft.id:
        draft.id = text
    elif text != draft.id:
        draft.unshown["otherid"].append(text)
        if is_address(text):
            draft.unshown["resid"].append(text)
        else:
            draft.add("resid", text)
    if is_address(text):
        draft.add_link("onlink", Link(text))
    elif number := re.fullmatch(r"(?:urn:)?(isbn|issn)[: ]+([\dxX -]+)", text, re.IGNORECASE):
        draft.add(number[1].lower(), number[2])


def _read_term(draft: Draft, element: Element, name: str, text: str) -> None:
    """Read what a term gives besides the plain text of a field."""
    match name:
        case "creator":
            draft.add_originator(text)
        case "subject":
            draft.add_keyword("keywords", text, element.get("scheme", ""))
            draft.add("themekt", element.get("scheme", ""))
        case "modified":
            draft.add_date("metd", element)
        case "coverage" | "spatial" | "temporal":
            coverage.read_text(draft, element, text, is_time=name == "temporal")
        case "type":
            draft.add("restype", text)
            kind = text.rpartition("/")[2]
            draft.add("level", read_code(kind.lower()))
        case "identifier":
            _identifier(draft, element, text)
        case "references" | "URI":
            draft.add_link("onlink", _link(element, text))
        case "license" if is_address(text):
            draft.add("licence", text)
        case "license":
            draft.unshown["licence"].append(text)
        case "contributor":
            draft.add_contact(Contact("contributor", text))


def _dates(draft: Draft, terms: list[Element]) -> None:
    """Read the dates of the data. A plain dc:date is that of publication, unless another term says what it is."""
    stated = [
        (_DATE_KINDS[local_name(each)], draft.period(each))
        for each in terms
        if local_name(each) in _DATE_KINDS
    ]
    for kind, period in stated:
        draft.add_cited_date(kind, period)
    for element in terms:
        if local_name(element) == "date":
            plain = draft.period(element)
            draft.add_period("pubdate", plain)
            if not any(period and (period == plain or kind == "publication") for kind, period in stated):
                draft.add_cited_date("publication", plain)


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from a Dublin Core record."""
    draft.has_own_type = True
    terms = terms_in(root)
    for element in terms:
        name = local_name(element)
        field = _TEXTS.get(name)
        if text := draft.value(element, prose=field in PROSE_FIELDS) or element.get(_RESOURCE, ""):
            if field:
                draft.add(field, text)
            _read_term(draft, element, name, text)
    _dates(draft, terms)
    for element in _holder(root).iterchildren("{*}BoundingBox", "{*}WGS84BoundingBox"):
        coverage.read_bounding_box(draft, element)
