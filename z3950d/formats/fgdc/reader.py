"""Reading FGDC records."""

import re

from lxml import etree

from z3950d.formats import esri, links, paths, polygons
from z3950d.formats.codes import FUNCTIONS, code_among
from z3950d.formats.draft import Draft
from z3950d.markup.parse import Element, text_of
from z3950d.model.fields import known_field
from z3950d.model.record import Contact, Ring

_EDGES = ("westbc", "southbc", "eastbc", "northbc")
_CONTACT_PARTS = {
    "cntorg": "organisation",
    "cntper": "person",
    "cntpos": "position",
    "address": "address",
    "city": "city",
    "state": "state",
    "postal": "postcode",
    "country": "country",
    "cntvoice": "phone",
    "cntfax": "fax",
    "cntemail": "email",
}
#: A line of the access instructions, in which our writer puts what FGDC has no element for.
_INSTRUCTION = re.compile(r"^\s*(Name|Format|Function): (.*\S)", re.MULTILINE)


def recognises(root: Element) -> bool:
    """Say whether a document is FGDC. NGDF's root may be <metadata> too, but holds no <idinfo>."""
    return root.tag == "metadata" and root.find("idinfo") is not None and not esri.is_arcgis(root)


def _time(field: str) -> paths.ElementHandler:
    known_field(field)

    def read_time(draft: Draft, element: Element) -> None:
        for part in element.iter("caldate", "rngdates", "begtime", "endtime"):
            if part.tag == "caldate":
                draft.add_date(field, part)
            elif part.tag == "rngdates":
                draft.add_range(field, part.find("begdate"), part.find("enddate"))
            elif field == "timeperd":
                draft.add_text(str(part.tag), part)

    return read_time


def _contact(role: str) -> paths.ElementHandler:
    def read_contact(draft: Draft, element: Element) -> None:
        parts: dict[str, str] = {}
        for leaf in element.iter(*_CONTACT_PARTS, "hours"):
            name, value = str(leaf.tag), draft.value(leaf)
            part = _CONTACT_PARTS.get(name)
            if part and not parts.get(part):
                parts[part] = value
            elif part == "address":
                parts[part] += f", {value}" if value else ""
            elif part != "position":  # A second telephone number, say: it can be searched though not shown.
                draft.add(name, value)
        draft.add_contact(Contact(role, **parts))

    return read_contact


def _unshown(field: str, path: str = ".//text()") -> paths.ElementHandler:
    """Return a handler for a bulky section, whose text one XPath fetches many times faster than a walk."""
    known_field(field)
    texts = etree.XPath(path, smart_strings=False)
    return lambda draft, element: draft.unshown[field].extend(texts(element))


def _scale(draft: Draft, element: Element) -> None:
    draft.add_scale(text_of(element))


def _keywords(field: str, thesaurus_field: str = "") -> paths.ElementHandler:
    """Return a handler for a list of keywords, whose children end in "kt" for the thesaurus and "key" for the rest."""
    known_field(field)

    def read_keywords(draft: Draft, element: Element) -> None:
        thesaurus = ""
        for child in element:
            name = str(child.tag)
            if name.endswith("key"):
                draft.add_keyword(field, draft.value(child), thesaurus)
            elif name.endswith("kt"):
                thesaurus = draft.value(child)
                if thesaurus_field:
                    draft.add(thesaurus_field, thesaurus)

    return read_keywords


def _digital_form(draft: Draft, form: Element) -> None:
    """Read the links of one form of the data. Its name is their format, or a protocol such as OGC:WMS."""
    kind = draft.value(form.find("digtinfo/formname"))
    if kind.lower() == "unknown":
        kind = ""
    content = draft.value(form.find("digtinfo/formcont"))
    for option in form.iter("onlinopt"):
        said = {name.lower(): text for name, text in _INSTRUCTION.findall(option.findtext("accinstr") or "")}
        for address in option.iter("networkr"):
            link = links.of_kind(draft.value(address), kind)._replace(description=content)
            draft.add_link(
                "networka",
                link._replace(
                    label=said.get("name", ""),
                    format=said.get("format", link.format),
                    function=code_among(FUNCTIONS, said.get("function", "")),
                ),
            )
    draft.add("formname", kind)


def _ring(holder: Element) -> Ring:
    """Read a G-ring, which is a list of points or one text of longitudes and latitudes."""
    points = [
        [text_of(point.find("gringlon")), text_of(point.find("gringlat"))]
        for point in holder.iter("grngpoin")
    ]
    numbers = re.findall(r"[^\s,;()]+", text_of(holder.find("gring")))
    return polygons.read_ring(points or [numbers[start : start + 2] for start in range(0, len(numbers), 2)])


def _polygon(draft: Draft, element: Element) -> None:
    if (outer := element.find("dsgpolyo")) is not None:
        rings = [outer, *element.iterfind("dsgpolyx")]
        draft.add_polygons(element, lambda: [polygons.in_degrees([_ring(ring) for ring in rings])])


def _published(draft: Draft, element: Element) -> None:
    draft.add_cited_date("publication", draft.period(element))


_CITATION = "idinfo/citation/citeinfo"
_FORM = "distinfo/stdorder/digform"
_PATHS = paths.compile_paths(
    {
        **{f"{_CITATION}/{name}": name for name in ("title", "edition", "geoform", "othercit")},
        f"{_CITATION}/origin": paths.originator,
        f"{_CITATION}/pubdate": _published,
        f"{_CITATION}/serinfo/sername": "sername",
        f"{_CITATION}/pubinfo/pubplace": "pubplace",
        f"{_CITATION}/pubinfo/publish": "publish",
        f"{_CITATION}/onlink": paths.link("onlink"),
        **{f"idinfo/descript/{name}": name for name in ("abstract", "purpose", "supplinf")},
        "idinfo/descript/langdata": "language",
        "idinfo/timeperd": _time("timeperd"),
        "idinfo/status/progress": "progress",
        "idinfo/status/update": "update",
        "idinfo/spdom/dsgpoly/dsgpolyo": "dsgpolyo",
        "idinfo/spdom/dsgpoly/dsgpolyx": "dsgpolyx",
        "idinfo/spdom/dsgpoly": _polygon,
        "idinfo/keywords/theme": _keywords("keywords", "themekt"),
        "idinfo/keywords/place": _keywords("placekey", "placekt"),
        "idinfo/keywords/stratum": _keywords("stratkey"),
        "idinfo/keywords/temporal": _keywords("tempkey"),
        "idinfo/secinfo/secclass": "secclass",
        "idinfo/accconst": "accconst",
        "idinfo/useconst": "useconst",
        "idinfo/ptcontac": _contact("pointOfContact"),
        **{f"idinfo/browse/{name}": name for name in ("browsen", "browsed", "browset")},
        "idinfo/crossref": _unshown("crossref"),
        "idinfo/crossref/citeinfo/title": "crossref",
        "dataqual/lineage": _unshown("lineage"),
        "dataqual/lineage/procstep/procdesc": "lineage",
        "dataqual/lineage/srcinfo/srcscale": _scale,
        "dataqual/lineage/srcinfo/typesrc": "typesrc",
        "dataqual/lineage/srcinfo/srccontr": _unshown("srccontr"),
        "spdoinfo/indspref": "indspref",
        "spdoinfo/direct": "direct",
        "spref/horizsys/cordsysn/projcsn": "crs",
        "spref/horizsys/cordsysn/geogcsn": "crs",
        "spref/horizsys/planar/gridsys/gridsysn": "crs",
        "spref/horizsys/planar/mapproj/mapprojn": "crs",
        "spref/horizsys/geodetic/horizdn": "crs",
        "eainfo": _unshown("enttypl", "detailed/enttyp/enttypl/text()"),
        "eainfo/detailed": _unshown("attrlabl", "attr/attrlabl/text()"),
        "distinfo/distrib": _contact("distributor"),
        "distinfo/resdesc": "resdesc",
        "distinfo/techpreq": "techpreq",
        "distinfo/availabl": _time("availabl"),
        "distinfo/stdorder/fees": "fees",
        "distinfo/stdorder/ordering": "ordering",
        "distinfo/stdorder/nondig": "offmedia",
        _FORM: _digital_form,
        f"{_FORM}/digtopt/offoptn/offmedia": "offmedia",
        "metainfo/metd": paths.date("metd"),
        "metainfo/langmeta": "metalang",
        "metainfo/metc": _contact("metadata"),
    }
)


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from an FGDC record."""
    if root.find("Esri") is not None:
        esri.remove_private(root, draft)
    paths.walk(draft, root, _PATHS)
    # Published records put the edges in several wrong places, so any parent within idinfo will do.
    edges = (edge for section in root.iterchildren("idinfo") for edge in section.iter(*_EDGES))
    for parent in dict.fromkeys(edge.getparent() for edge in edges):
        if parent is not None:
            children = {child.tag: child for child in parent}
            draft.add_box(children.get(name) for name in _EDGES)
