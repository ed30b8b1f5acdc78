"""Writing csw:Record and its brief and summary views (OGC 07-006r1 clause 10.2.5)."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence

from z3950d.formats import dublin_core
from z3950d.formats.declaration import Format, Schema
from z3950d.formats.dublin_core.reader import terms_in
from z3950d.formats.dublin_core.writer import contributors, subjects
from z3950d.formats.links import as_uri, service_of
from z3950d.formats.namespaces import DC, DCT
from z3950d.markup.parse import local_name, namespace_of, parse, prose_of
from z3950d.markup.write import Xml, each, namespaces, tag
from z3950d.model.box import Box, degrees
from z3950d.model.record import Document, Link, Record

CSW = "http://www.opengis.net/cat/csw/2.0.2"
OWS = "http://www.opengis.net/ows"
NAMESPACES = namespaces(csw=CSW, dc=DC, dct=DCT, ows=OWS)
#: Spelled as in the standard's own examples, since the CITE tests compare it as a string.
CRS = "urn:x-ogc:def:crs:EPSG:6.11:4326"

BOX = "ows:BoundingBox"
_DC_NAMES = (
    "identifier title type subject format relation creator description publisher contributor date source"
    " language coverage rights"
)
_DCT_NAMES = (
    "modified abstract spatial accessRights alternative audience available bibliographicCitation conformsTo created"
    " dateAccepted dateCopyrighted dateSubmitted educationLevel extent hasFormat hasPart hasVersion isFormatOf"
    " isPartOf isReferencedBy isReplacedBy isRequiredBy issued isVersionOf license mediator medium provenance"
    " references replaces requires rightsHolder tableOfContents temporal valid"
)
#: Every element that the schema allows in a full record.
ELEMENTS = (
    *(f"dc:{name}" for name in _DC_NAMES.split()),
    *(f"dct:{name}" for name in _DCT_NAMES.split()),
    BOX,
)
_BRIEF = ("dc:identifier", "dc:title", "dc:type")
_SUMMARY = (*_BRIEF, "dc:subject", "dc:format", "dc:relation", "dct:modified", "dct:abstract", "dct:spatial")
_FULL_ROOT = "csw:Record"
_VIEWS = {"brief": ("csw:BriefRecord", _BRIEF), "summary": ("csw:SummaryRecord", _SUMMARY)}

#: Where a record in another format has each element's values.
_SOURCES: dict[str, Callable[[Record], Iterable[str]]] = {
    "dc:identifier": lambda record: [record.id],
    "dc:title": lambda record: record.all("title")[:1],
    "dc:type": lambda record: record.all("restype"),
    "dc:subject": subjects,
    "dc:format": lambda record: record.all("formname"),
    "dc:relation": lambda record: record.all("crossref"),
    "dct:modified": lambda record: [period.iso() for period in record.periods_in("metd")[:1]],
    "dct:abstract": lambda record: record.untranslated("abstract"),
    "dct:spatial": lambda record: record.all("placekey"),
    "dct:alternative": lambda record: record.all("alttitle"),
    "dc:date": lambda record: [period.iso() for period in record.periods_in("pubdate")[:1]],
    "dc:creator": lambda record: record.untranslated("origin"),
    "dc:publisher": lambda record: record.untranslated("publish"),
    "dc:contributor": contributors,
    "dct:created": lambda record: [period.iso() for period in record.periods_in("created")],
    "dct:issued": lambda record: [period.iso() for period in record.periods_in("issued")],
    "dct:isPartOf": lambda record: record.all("parent"),
    "dct:license": lambda record: record.all("licence"),
    "dc:source": lambda record: record.untranslated("lineage")[:1],
    "dc:language": lambda record: record.all("language"),
    "dc:rights": lambda record: record.all("useconst"),
    "dct:accessRights": lambda record: record.all("accconst"),
    "dct:temporal": lambda record: [period.iso() for period in record.periods],
}
_REFERENCES = "dct:references"
#: QGIS offers a service only under one of a few names. These are the ones that it knows besides the usual.
_KNOWN_TO_CLIENTS = re.compile(r"OGC:WMS-1\.(?:1\.1|3\.0)-http-get-(?:map|capabilities)", re.IGNORECASE)


def _schemes(link: Link) -> list[str]:
    """Return a link's protocol or format, and the usual name of its service too if clients would not know it."""
    own = link.protocol or link.format
    usual = service_of(link)
    if not usual or usual.lower() == own.lower() or _KNOWN_TO_CLIENTS.fullmatch(own):
        return [own]
    return [own, usual] if own else [usual]


def _references(record: Record) -> Xml:
    typed = dict.fromkeys((link.url, scheme) for link in record.links for scheme in _schemes(link))
    return Xml("".join(tag(_REFERENCES, url, attrs={"scheme": _as_scheme(scheme)}) for url, scheme in typed))


def _as_scheme(text: str) -> str | None:
    """Return the value of a scheme attribute, which is an anyURI, or None to leave it out."""
    return as_uri(text) or None


def _own(document: Document, once: Collection[str]) -> dict[str, Xml]:
    """Write a Dublin Core record's own elements, by their names. Those named in `once` are not repeated."""
    written = {"dc:identifier": tag("dc:identifier", document.ref.id)}
    for element in terms_in(parse(document.xml)):
        prefix = "dc" if namespace_of(element) == DC else "dct"
        name = f"{prefix}:{local_name(element)}"
        text = prose_of(element)
        is_own_identifier = name == "dc:identifier" and text == document.ref.id
        if not text or is_own_identifier or (name in once and name in written):
            continue
        written[name] = Xml(
            written.get(name, "") + tag(name, text, attrs={"scheme": _as_scheme(element.get("scheme", ""))})
        )
    return written


def _box(box: Box) -> Xml:
    lower = tag("ows:LowerCorner", f"{degrees(box.south)} {degrees(box.west)}")
    upper = tag("ows:UpperCorner", f"{degrees(box.north)} {degrees(box.east)}")
    return tag(BOX, lower, upper, attrs={"crs": CRS, "dimensions": 2})


def _layout(view: str | Collection[str]) -> tuple[str, Sequence[str]]:
    """Return the name of a view's root, and the names of its elements in the schema's order."""
    if isinstance(view, str):
        return _VIEWS.get(view, (_FULL_ROOT, ELEMENTS))
    return _FULL_ROOT, [name for name in ELEMENTS if name in view]


def write(document: Document, view: str | Collection[str] = "full") -> Xml:
    """Write a record as CSW gives it.

    `view` is brief, summary or full, or the names of the elements that are wanted.
    """
    record = document.record
    root, wanted = _layout(view)
    # The schema gives the brief and summary views at most one type, and at least one title.
    is_short = root != _FULL_ROOT
    if document.format == dublin_core.FORMAT.name:
        written = _own(document, once=["dc:type"] if is_short else [])
    else:
        written = {name: each(name, source(record)) for name, source in _SOURCES.items() if name in wanted}
    if _REFERENCES in wanted:
        written[_REFERENCES] = _references(record)
    if is_short and not written.get("dc:title"):
        written["dc:title"] = tag("dc:title")
    terms = [written.get(name) for name in wanted]
    boxes = map(_box, record.boxes) if is_short or BOX in wanted else None
    return tag(root, terms, boxes, attrs=NAMESPACES)


SCHEMA = Schema("csw", "CSW record", CSW, lambda document: write(document).encode())
#: It has no reader, because a csw:Record is read as Dublin Core.
FORMAT = Format("csw", "CSW record", code="CSW", schemas=[SCHEMA], resource_type=CSW)
