"""Writing csw:Record and its brief and summary views (OGC 07-006r1 clause 10.2.5)."""

from collections.abc import Callable, Collection, Iterable

from z3950d.formats import dublin_core
from z3950d.formats.declaration import Format, Schema
from z3950d.formats.dublin_core.reader import terms_in
from z3950d.formats.namespaces import DC, DCT
from z3950d.markup.parse import local_name, namespace_of, parse, text_of
from z3950d.markup.write import Xml, each, namespaces, tag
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

#: Where a record in another format has each element's values.
_SOURCES: dict[str, Callable[[Record], Iterable[str]]] = {
    "dc:identifier": lambda record: [record.id],
    "dc:title": lambda record: record.all("title")[:1],
    "dc:type": lambda record: record.all("restype"),
    "dc:subject": lambda record: record.all("keywords"),
    "dc:format": lambda record: record.all("formname"),
    "dc:relation": lambda record: record.all("crossref"),
    "dct:modified": lambda record: [period.iso() for period in record.periods_in("metd")[:1]],
    "dct:abstract": lambda record: record.untranslated("abstract"),
    "dct:spatial": lambda record: record.all("placekey"),
    "dct:alternative": lambda record: record.all("alttitle"),
    "dc:date": lambda record: [period.iso() for period in record.periods_in("pubdate")[:1]],
    "dc:creator": lambda record: record.untranslated("origin"),
    "dc:publisher": lambda record: record.untranslated("publish"),
    "dc:source": lambda record: record.untranslated("lineage")[:1],
    "dc:language": lambda record: record.all("language"),
    "dc:rights": lambda record: record.all("useconst"),
    "dct:accessRights": lambda record: record.all("accconst"),
    "dct:temporal": lambda record: [period.iso() for period in record.periods],
    "dct:references": lambda record: [link.url for link in record.links],
}


def _own(document: Document, once: Collection[str]) -> dict[str, Xml]:
    """A Dublin Core record keeps its own elements, by their names."""
    written = {"dc:identifier": tag("dc:identifier", document.ref.id)}
    for element in terms_in(parse(document.xml)):
        name, text = (
            f"{'dc' if namespace_of(element) == DC else 'dct'}:{local_name(element)}",
            text_of(element),
        )
        if (
            text
            and (name, text) != ("dc:identifier", document.ref.id)
            and not (name in once and name in written)
        ):
            written[name] = Xml(
                written.get(name, "") + tag(name, text, attrs={"scheme": element.get("scheme")})
            )
    return written


def _box(box: Box) -> Xml:
    lower, upper = f"{degrees(box.south)} {degrees(box.west)}", f"{degrees(box.north)} {degrees(box.east)}"
    return tag(
        BOX, tag("ows:LowerCorner", lower), tag("ows:UpperCorner", upper), attrs={"crs": CRS, "dimensions": 2}
    )


def write(document: Document, view: str | Collection[str] = "full") -> Xml:
    """`view` is brief, summary or full, or the names of the elements that are wanted."""
    record, is_view = document.record, isinstance(view, str) and view in _VIEWS
    root, wanted = (
        _VIEWS[str(view)] if is_view else ("csw:Record", ELEMENTS if isinstance(view, str) else view)
    )
    if document.format == dublin_core.FORMAT.name:
        written = _own(document, once=["dc:type"] * is_view)
    else:
        written = {name: each(name, source(record)) for name, source in _SOURCES.items() if name in wanted}
    if is_view and not written.get("dc:title"):
        written["dc:title"] = tag("dc:title")  # Which the schema insists on.
    terms = [written.get(name) for name in (wanted if is_view else filter(wanted.__contains__, ELEMENTS))]
    return tag(root, terms, map(_box, record.boxes) if is_view or BOX in wanted else None, attrs=NAMESPACES)


SCHEMA = Schema("csw", "CSW record", CSW, lambda document: write(document).encode())
#: It has no reader, because a csw:Record is read as Dublin Core.
FORMAT = Format("csw", "CSW record", code="CSW", schemas=[SCHEMA], resource_type=CSW)
