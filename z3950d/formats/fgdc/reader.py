"""Reading FGDC records."""

from lxml import etree

from z3950d.formats import paths
from z3950d.formats.draft import Draft
from z3950d.markup.parse import Element, text_of
from z3950d.model.fields import known_field
from z3950d.model.record import Contact

_EDGES = ("westbc", "southbc", "eastbc", "northbc")
_CONTACT_PARTS = {
    "cntorg": "organisation",
    "cntper": "person",
    "address": "address",
    "city": "city",
    "state": "state",
    "postal": "postcode",
    "country": "country",
    "cntvoice": "phone",
    "cntfax": "fax",
    "cntemail": "email",
}


def recognises(root: Element) -> bool:
    """Say whether a document is FGDC. NGDF's root may be <metadata> too, but holds no <idinfo>."""
    return root.tag == "metadata" and any(child.tag == "idinfo" for child in root)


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
            else:  # A second telephone number, say: it can be searched though not shown.
                draft.add(name, value)
        draft.add_contact(Contact(role, **parts))

    return read_contact


def _unshown(field: str, path: str = ".//text()") -> paths.ElementHandler:
    """Return a handler for a bulky section, whose text one XPath fetches many times faster than a walk."""
    known_field(field)
    texts = etree.XPath(path, smart_strings=False)
    return lambda draft, element: draft.unshown[field].extend(texts(element))


def _scale(draft: Draft, element: Element) -> None:
    draft.add_number("srcscale", text_of(element))


_CITATION = "idinfo/citation/citeinfo"
_FORM = "distinfo/stdorder/digform"
_PATHS = paths.compile_paths(
    {
        **{f"{_CITATION}/{name}": name for name in ("origin", "title", "edition", "geoform", "othercit")},
        f"{_CITATION}/pubdate": paths.date("pubdate"),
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
        "idinfo/keywords/theme/themekt": "themekt",
        "idinfo/keywords/theme/themekey": "keywords",
        "idinfo/keywords/place/placekt": "placekt",
        "idinfo/keywords/place/placekey": "placekey",
        "idinfo/keywords/temporal/tempkey": "tempkey",
        "idinfo/accconst": "accconst",
        "idinfo/useconst": "useconst",
        "idinfo/ptcontac": _contact("pointOfContact"),
        **{f"idinfo/browse/{name}": name for name in ("browsen", "browsed", "browset")},
        "idinfo/crossref": _unshown("crossref"),
        "idinfo/crossref/citeinfo/title": "crossref",
        "dataqual/lineage": _unshown("lineage"),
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
        f"{_FORM}/digtinfo/formname": "formname",
        f"{_FORM}/digtopt/onlinopt/computer/networka/networkr": paths.link("networka"),
        f"{_FORM}/digtopt/offoptn/offmedia": "offmedia",
        "metainfo/metd": paths.date("metd"),
        "metainfo/metc": _contact("metadata"),
    }
)


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from an FGDC record."""
    paths.walk(draft, root, _PATHS)
    # Published records put the edges in several wrong places, so any parent within idinfo will do.
    edges = (edge for section in root.iterchildren("idinfo") for edge in section.iter(*_EDGES))
    for parent in dict.fromkeys(edge.getparent() for edge in edges):
        if parent is not None:
            children = {child.tag: child for child in parent}
            draft.add_box(children.get(name) for name in _EDGES)
