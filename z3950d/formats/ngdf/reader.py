"""NGDF Discovery Metadata 1.2, the UK's transfer format."""

import re
from collections.abc import Iterable
from functools import cache

from lxml import etree

from z3950d.formats import extents, paths
from z3950d.formats.draft import Draft, spelled_out
from z3950d.markup.parse import Element, text_of
from z3950d.markup.write import Xml, each, optional, tag
from z3950d.model import resources
from z3950d.model.box import Box, degrees
from z3950d.model.record import Contact, Note, Record

ROOT = "NGDFDiscoveryMetadata"

# The guidelines spell these names in more than one way.
_ELEMENT_SPELLINGS = {
    "altitle": "alttitle",
    "stdate": "begdate",
    "startdate": "begdate",
    "coordext": "coordref",
}
_CODE_ATTRIBUTES = {
    "present": "presentation",
    "access": "accrestrict",
    "media": "mediatype",
    "startstat": "sstat",
    "endstat": "edstat",
    "frequpdt": "frequency",
    "syscoord": "system",
    "natext": "natextent",
}
_GRIDS = {
    "britishNationalGrid": extents.BRITISH_GRID,
    "irishGrid": extents.IRISH_GRID,
    "latitudeAndLongitude": None,
}
_EDGES = ("westext", "southext", "eastext", "northext")
_NATIONS = {
    row["code"]: (row["name"], Box(*(float(row[edge]) for edge in Box._fields)))
    for row in resources.table("profiles/geo/nations.tsv")
}
_OWN_CHILDREN = {"title", "originat", "geogext", "supplier", "spatrefsys", "capture"}


@cache
def _dtd() -> etree.DTD:
    return etree.DTD(str(resources.path("profiles/geo/ngdf.dtd")))


@cache
def _code_lists() -> dict[str, dict[str, str]]:
    """For each coded element, its codes by their bare letters."""
    return {
        element.name or "": {_letters(code): code for code in attribute.values()}
        for element in _dtd().elements()
        for attribute in element.attributes()
    }


def _letters(text: str) -> str:
    return re.sub("[^a-z]", "", text.lower())


def recognises(root: Element) -> bool:
    return root.tag == ROOT or (root.tag == "metadata" and any(child.tag in _OWN_CHILDREN for child in root))


def normalise(root: Element) -> None:
    """Give every name the one spelling that our DTD has."""
    root.tag = ROOT
    for element in root.iter(*_ELEMENT_SPELLINGS):
        element.tag = _ELEMENT_SPELLINGS[str(element.tag)]
    for element in root.iter("startstat"):
        if "ststat" in element.attrib:
            element.set("sstat", element.attrib.pop("ststat"))
        if element.get("sstat") == "noApplicable":
            element.set("sstat", "notApplicable")


def check(root: Element) -> list[Note]:
    """Faults against the DTD, which holds the code lists too. `root` has been normalised."""
    dtd = _dtd()
    dtd.validate(root.getroottree())
    notes = []
    for error in dtd.error_log:
        element = re.sub(r"\[.*", "", (error.path or "").rpartition("/")[2])
        detail = error.message
        if "enumerated set" in detail:
            detail += ": " + ", ".join(_code_lists()[element].values())
        notes.append(Note("not valid against the NGDF DTD", detail, error.line, element))
    return notes


def _code(element: Element | None) -> str:
    """Version 1.1 wrote "Not Known" where 1.2 has notKnown."""
    if element is None:
        return ""
    written = element.get(_CODE_ATTRIBUTES[str(element.tag)], "").strip()
    return _code_lists()[str(element.tag)].get(_letters(written), written)


def _coded(field: str) -> paths.ElementHandler:
    return lambda draft, element: draft.add_code(field, _code(element))


def _capture(draft: Draft, element: Element) -> None:
    statuses = [_code(element.find(name)) for name in ("startstat", "endstat")]
    draft.codes += statuses + [spelled_out(status) for status in statuses]
    draft.add_range(
        "timeperd", element.find("begdate"), element.find("enddate"), ongoing=statuses[1] == "ongoing"
    )
    draft.add("progress", {"ongoing": "In work", "known": "Complete"}.get(statuses[1], ""))


def _coordinates(draft: Draft, element: Element) -> None:
    system = _code(element.find("syscoord"))
    draft.codes += [system, spelled_out(system)]
    if system not in _GRIDS:
        draft.note(
            "unusable coordinates", element, f"the system {system!r} is not one of {', '.join(_GRIDS)}"
        )
        return
    for rectangle in element.iterchildren("boundrec"):
        draft.add_box((rectangle.find(name) for name in _EDGES), _GRIDS[system])


def _place(thesaurus: str) -> paths.ElementHandler:
    def read_place(draft: Draft, element: Element) -> None:
        name = draft.value(element)
        if element.tag == "natext":
            code = _code(element)
            name = _NATIONS[code][0] if code in _NATIONS else code
            draft.codes += dict.fromkeys((name, code))
        draft.add("placekey", name)
        draft.add("placekt", thesaurus if name else "")

    return read_place


def _reference_system(draft: Draft, element: Element) -> None:
    draft.add_text("crs", element)
    draft.add_text("supplinf", element)  # NGDF 4.7


def _supplier(draft: Draft, element: Element) -> None:
    names = {
        "organisation": "cname",
        "address": "postaddr",
        "postcode": "postcode",
        "phone": "telno",
        "fax": "faxno",
        "email": "email",
        "url": "webaddr",
    }
    contact = Contact(
        "distributor", **{part: draft.value(element.find(name)) for part, name in names.items()}
    )
    draft.add_contact(contact)
    draft.add("cntper", contact.organisation)  # NGDF 4.7: the name is a person's or an organisation's.
    draft.add_link("networka", contact.url, "Supplier")


_PATHS = paths.compile_paths(
    {
        "title": "title",
        "alttitle": "alttitle",
        "originat": "origin",
        "abstract": "abstract",
        "capture": _capture,
        "capture/frequpdt": _coded("update"),
        "present": _coded("geoform"),
        "access": _coded("accconst"),
        "usecon": "useconst",
        "keywords": "keywords",
        "geogext/coordref": _coordinates,
        "geogext/geogref/natext": _place("National Extent"),
        "geogext/geogref/adminext": _place("Administrative Area Extent"),
        "geogext/geogref/pcodeext": _place("Postcode District Extent"),
        "spatrefsys": _reference_system,
        "spatdet": "spatdet",
        "media": _coded("offmedia"),
        "dataform": "formname",
        "addinfo": "othercit",
        "associat": "crossref",
        "supplier": _supplier,
        "update": paths.date("metd"),
        "sample": "browsen",
    }
)


def _boxes_from_names(root: Element, draft: Draft) -> list[Box]:
    """NGDF 4.6. The finer extents are used if the gazetteer knows them all, since a partial box would hide
    the record from the places left out."""
    finer = [element for element in root.iter("adminext", "pcodeext") if text_of(element)]
    unknown = [element for element in finer if not draft.locate([text_of(element)])]
    located = draft.locate(map(text_of, finer))
    if located and not unknown:
        return located
    nations = [
        _NATIONS[code][1] for code in dict.fromkeys(map(_code, root.iter("natext"))) if code in _NATIONS
    ]
    for element in unknown if located or not nations else ():
        draft.note("place not in the gazetteer", element, text_of(element))
    return nations or located


def read(root: Element, draft: Draft) -> None:
    normalise(root)
    paths.walk(draft, root, _PATHS)
    if not draft.boxes:
        draft.boxes = _boxes_from_names(root, draft)


def _coded_tags(name: str, values: Iterable[str], otherwise: str = "") -> list[Xml]:
    """An element for each value that is in its code list, or has an equivalent there."""
    codes = _code_lists()[name]
    found = [
        codes.get(_letters(value)) or _EQUIVALENTS.get((name, _letters(value)), otherwise) for value in values
    ]
    return [tag(name, attrs={_CODE_ATTRIBUTES[name]: code}) for code in dict.fromkeys(found) if code]


_EQUIVALENTS = {
    (name, word): code
    for (name, code), words in {
        ("present", "map"): "mapdigital maphardcopy vectordigitaldata atlas",
        ("present", "image"): "imagedigital imagehardcopy rasterdigitaldata remotesensingimage",
        ("present", "numeric"): "tabledigital tablehardcopy tabulardigitaldata spreadsheet",
        ("present", "text"): "documentdigital documenthardcopy document",
        ("frequpdt", "continuous"): "continual continually",
        ("frequpdt", "irregular"): "asneeded",
        ("frequpdt", "never"): "noneplanned notplanned none",
        ("access", "legal"): "copyright license restricted intellectualpropertyrights",
        ("media", "optical"): "cdrom dvd dvdrom",
    }.items()
    for word in words.split()
}


def _write_capture(record: Record) -> Xml | None:
    if not (span := record.span):
        return None
    return tag(
        "capture",
        _coded_tags("startstat", ["known"]),
        tag("begdate", span.start.compact()),
        _coded_tags("endstat", ["known" if span.end else "ongoing"]),
        span.end and tag("enddate", span.end.compact()),
        _coded_tags("frequpdt", [record.first("update")], "other"),
    )


def _write_extent(record: Record) -> Xml:
    rectangles = [
        tag(
            "boundrec",
            [tag(f"{edge}ext", degrees(getattr(box, edge))) for edge in ("west", "east", "north", "south")],
        )
        for box in record.boxes
    ]
    places = record.all("placekey")
    areas = [place for place in places if _letters(place) not in _code_lists()["natext"]]
    return tag(
        "geogext",
        tag("coordref", _coded_tags("syscoord", ["latitudeAndLongitude"]), rectangles)
        if rectangles
        else None,
        optional("geogref", _coded_tags("natext", places), each("adminext", areas)),
    )


def _write_supplier(contact: Contact) -> Xml:
    return tag(
        "supplier",
        tag("cname", contact.name),
        tag(
            "postaddr",
            ", ".join(filter(None, (contact.address, contact.city, contact.state, contact.country))),
        ),
        tag("postcode", contact.postcode),
        optional("telno", contact.phone),
        optional("faxno", contact.fax),
        optional("email", contact.email),
        optional("webaddr", contact.url),
    )


def write(record: Record) -> str:
    """A mandatory element that the source lacks is written empty, as in NGDF Appendix B."""
    suppliers = [contact for contact in record.contacts if contact.role == "distributor"]
    written = record.date("metd")
    return tag(
        ROOT,
        tag("title", record.title),
        each("alttitle", [*record.all("title")[1:], *record.all("alttitle")]),
        each("originat", record.all("origin")),
        tag("abstract", record.first("abstract")),
        _write_capture(record),
        _coded_tags("present", record.all("geoform")),
        _coded_tags("access", record.all("accconst"), "other"),
        optional("usecon", " ".join(record.all("useconst"))),
        each("keywords", record.all("keywords")) or tag("keywords"),
        _write_extent(record),
        each("spatrefsys", record.all("crs")) or tag("spatrefsys"),
        optional("spatdet", record.first("spatdet")),
        _coded_tags("media", record.all("offmedia"), "other"),
        each("dataform", record.all("formname")),
        each("addinfo", [*record.all("othercit"), *(link.url for link in record.links)]),
        each("associat", record.all("crossref")),
        [
            _write_supplier(contact)
            for contact in suppliers or [record.contact("pointOfContact") or Contact("")]
        ],
        tag("update", written and written.start.compact()),
        each("sample", record.all("browsen")),
    )
