"""Writing csw:Record and its brief and summary views (OGC 07-006r1 clause 10.2.5)."""

from collections.abc import Collection, Iterator

from z3950d.formats.dublin_core import DC, DCT, terms_in
from z3950d.markup.parse import local_name, namespace_of, parse, text_of
from z3950d.markup.write import Xml, namespaces, tag
from z3950d.model.box import Box, degrees
from z3950d.model.record import Document, Record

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
_VIEWS = {"brief": ("csw:BriefRecord", _BRIEF), "summary": ("csw:SummaryRecord", _SUMMARY)}

#: An element's name, text and scheme.
Term = tuple[str, str, str | None]


def _converted(record: Record) -> Iterator[Term]:
    published, modified = record.date("pubdate"), record.date("metd")
    values = {
        "dc:title": record.all("title")[:1],
        "dc:type": record.all("restype"),
        "dc:subject": record.all("keywords"),
        "dc:format": record.all("formname"),
        "dc:relation": record.all("crossref"),
        "dct:modified": [modified.iso()] if modified else [],
        "dct:abstract": record.untranslated("abstract"),
        "dct:spatial": record.all("placekey"),
        "dct:alternative": record.all("alttitle"),
        "dc:date": [published.iso()] if published else [],
        "dc:creator": record.untranslated("origin"),
        "dc:publisher": record.untranslated("publish"),
        "dc:source": record.untranslated("lineage")[:1],
        "dc:language": record.all("language"),
        "dc:rights": record.all("useconst"),
        "dct:accessRights": record.all("accconst"),
        "dct:temporal": [period.iso() for period in record.periods],
        "dct:references": [link.url for link in record.links],
    }
    return ((name, text, None) for name, texts in values.items() for text in texts)


def _own(document: Document) -> Iterator[Term]:
    """A Dublin Core record keeps its own elements."""
    for element in terms_in(parse(document.xml)):
        name, text = (
            f"{'dc' if namespace_of(element) == DC else 'dct'}:{local_name(element)}",
            text_of(element),
        )
        if name in ELEMENTS and text and (name, text) != ("dc:identifier", document.ref.id):
            yield name, text, element.get("scheme")


def _box(box: Box) -> Xml:
    lower, upper = f"{degrees(box.south)} {degrees(box.west)}", f"{degrees(box.north)} {degrees(box.east)}"
    return tag(
        BOX, tag("ows:LowerCorner", lower), tag("ows:UpperCorner", upper), attrs={"crs": CRS, "dimensions": 2}
    )


def write(document: Document, view: str | Collection[str] = "full") -> Xml:
    """`view` is brief, summary or full, or the names of the elements that are wanted."""
    record = document.record
    terms = [
        ("dc:identifier", record.id, None),
        *(_own(document) if document.format == "dc" else _converted(record)),
    ]
    root = "csw:Record"
    if not isinstance(view, str):
        terms = [term for term in terms if term[0] in view]
    elif view in _VIEWS:
        root, order = _VIEWS[view]
        grouped = {name: [term for term in terms if term[0] == name] for name in order}
        grouped["dc:title"] = grouped["dc:title"] or [("dc:title", "", None)]  # Which the schema insists on.
        del grouped["dc:type"][1:]
        terms = [term for group in grouped.values() for term in group]
    return tag(
        root,
        [tag(name, text, attrs={"scheme": scheme} if scheme else None) for name, text, scheme in terms],
        map(_box, record.boxes) if isinstance(view, str) or BOX in view else None,
        attrs=NAMESPACES,
    )
