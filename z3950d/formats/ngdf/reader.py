"""Reading NGDF records."""

import re

from z3950d.formats import extents, paths
from z3950d.formats.codes import letters, spelled_out
from z3950d.formats.draft import Draft
from z3950d.formats.links import is_address
from z3950d.formats.ngdf.dtd import CODE_ATTRIBUTES, ROOT, code_lists, normalise
from z3950d.markup.parse import Element, text_of
from z3950d.model import resources
from z3950d.model.box import Box
from z3950d.model.fields import known_field
from z3950d.model.record import Contact, Link

_GRIDS = {
    "britishNationalGrid": extents.BRITISH_GRID,
    "irishGrid": extents.IRISH_GRID,
    "latitudeAndLongitude": None,
}
_EDGES = ("westext", "southext", "eastext", "northext")
NATIONS = {
    row["code"]: (row["name"], Box(*(float(row[edge]) for edge in Box._fields)))
    for row in resources.table("profiles/geo/nations.tsv")
}
_OWN_CHILDREN = {"title", "originat", "geogext", "supplier", "spatrefsys", "capture"}


def recognises(root: Element) -> bool:
    """Say whether a document is NGDF. Its root may be <metadata>, as FGDC's is, but FGDC's holds <idinfo>."""
    if root.tag != "metadata":
        return root.tag == ROOT
    children = {child.tag for child in root}
    return "idinfo" not in children and bool(children & _OWN_CHILDREN)


def code_of(element: Element | None) -> str:
    """Return an element's code as version 1.2 spells it. Version 1.1 wrote "Not Known" for notKnown."""
    if element is None:
        return ""
    written = element.get(CODE_ATTRIBUTES[str(element.tag)], "").strip()
    return code_lists()[str(element.tag)].get(letters(written), written)


def _coded(field: str) -> paths.ElementHandler:
    known_field(field)
    return lambda draft, element: draft.add_code(field, code_of(element))


def _capture(draft: Draft, element: Element) -> None:
    start = code_of(element.find("startstat"))
    end = code_of(element.find("endstat"))
    draft.codes += [start, end, spelled_out(start), spelled_out(end)]
    begin, until = element.find("begdate"), element.find("enddate")
    # Where one end does not apply, the capture was at the other. An end that is only unknown is open.
    if end == "notApplicable" and not text_of(until):
        draft.add_period("timeperd", draft.period(begin))
    elif start == "notApplicable" and end != "ongoing" and not text_of(begin):
        draft.add_period("timeperd", draft.period(until))
    else:
        draft.add_range("timeperd", begin, until, ongoing=end == "ongoing")
    draft.add("progress", {"ongoing": "In work", "known": "Complete"}.get(end, ""))


def _coordinates(draft: Draft, element: Element) -> None:
    system = code_of(element.find("syscoord"))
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
            code = code_of(element)
            name = NATIONS[code][0] if code in NATIONS else code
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
    draft.add_link("networka", Link(contact.url, "Supplier", function="information"))


def _keyword(draft: Draft, element: Element) -> None:
    draft.add_keyword("keywords", draft.value(element))


def _detail(draft: Draft, element: Element) -> None:
    draft.add_text("spatdet", element)
    for scale in re.findall(r"\b1 ?: ?\d+(?:[, ]\d{3}\b)*(?![\w.]\w|[kKmM])", draft.value(element)):
        draft.add_scale(scale)


def _additional_information(draft: Draft, element: Element) -> None:
    """Read a note, or an address with what our writer says of it in brackets."""
    text = draft.value(element)
    address, _, rest = text.partition(" (")
    if not is_address(address) or not (rest.endswith(")") or not rest):
        draft.add("othercit", text)
        return
    draft.unshown["othercit"].append(text)  # NGDF 4.7
    parts = re.split(r"(?:^|; )(label|protocol|format|function): ", rest.removesuffix(")"))
    draft.add_link(
        "onlink", Link(address, description=parts[0], **dict(zip(parts[1::2], parts[2::2], strict=True)))
    )


_PATHS = paths.compile_paths(
    {
        "title": "title",
        "alttitle": "alttitle",
        "originat": paths.originator,
        "abstract": "abstract",
        "capture": _capture,
        "capture/frequpdt": _coded("update"),
        "present": _coded("geoform"),
        "access": _coded("accconst"),
        "usecon": "useconst",
        "keywords": _keyword,
        "geogext/coordref": _coordinates,
        "geogext/geogref/natext": _place("National Extent"),
        "geogext/geogref/adminext": _place("Administrative Area Extent"),
        "geogext/geogref/pcodeext": _place("Postcode District Extent"),
        "spatrefsys": _reference_system,
        "spatdet": _detail,
        "media": _coded("offmedia"),
        "dataform": "formname",
        "addinfo": _additional_information,
        "associat": "crossref",
        "supplier": _supplier,
        "update": paths.date("metd"),
        "sample": "browsen",
    }
)


def _boxes_from_names(root: Element, draft: Draft) -> list[Box]:
    """Return the boxes of the places that a record names (NGDF 4.6).

    The finer extents are used if the gazetteer knows them all, since a partial box would hide the record from the
    places left out.
    """
    finer = [element for element in root.iter("adminext", "pcodeext") if text_of(element)]
    unknown = [element for element in finer if not draft.locate([text_of(element)])]
    located = draft.locate(map(text_of, finer))
    if located and not unknown:
        return located
    nations = [
        NATIONS[code][1] for code in dict.fromkeys(map(code_of, root.iter("natext"))) if code in NATIONS
    ]
    if located or not nations:
        for element in unknown:
            draft.note("place not in the gazetteer", element, text_of(element), advisory=True)
    return nations or located


def read(root: Element, draft: Draft) -> None:
    """Fill a draft from an NGDF record, whose names are normalised in place."""
    normalise(root)
    paths.walk(draft, root, _PATHS)
    if not draft.boxes:
        draft.boxes = _boxes_from_names(root, draft)
