"""Writing NGDF records."""

from collections.abc import Iterable

from z3950d.formats.codes import letters
from z3950d.formats.ngdf.dtd import CODE_ATTRIBUTES, ROOT, code_lists
from z3950d.markup.write import Xml, each, optional, tag
from z3950d.model.box import degrees
from z3950d.model.period import Date
from z3950d.model.record import Contact, Link, Record


def _coded_tags(name: str, values: Iterable[str], otherwise: str = "") -> list[Xml]:
    """Write an element for each value that is in its code list, or has an equivalent there."""
    codes = code_lists()[name]
    found = [
        codes.get(letters(value)) or _EQUIVALENTS.get((name, letters(value)), otherwise) for value in values
    ]
    return [tag(name, attrs={CODE_ATTRIBUTES[name]: code}) for code in dict.fromkeys(found) if code]


#: The NGDF code for the words that other formats use, by element and by the words' bare letters.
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


def day(number: int) -> str:
    """Write a day's number as CCYYMMDD, which is the only form of date in NGDF."""
    return Date.of(number).compact()


def _write_capture(record: Record) -> Xml | None:
    """Write the whole span of time, from its first day to its last. A year BC is written as FGDC writes it."""
    span = record.span
    if not span and not record.first("update"):
        return None
    start, end = span or (None, None)
    end_status = "ongoing" if span else "notKnown"
    return tag(
        "capture",
        _coded_tags("startstat", ["known" if start else "notKnown"]),
        tag("begdate", day(start.first)) if start else None,
        _coded_tags("endstat", ["known" if end else end_status]),
        tag("enddate", day(end.last)) if end else None,
        _coded_tags("frequpdt", [record.first("update")], "other"),
    )


def _described(link: Link) -> str:
    """Write a link as text, since NGDF has no element for one."""
    parts = {"label": link.label, "protocol": link.protocol, "format": link.format, "function": link.function}
    said = "; ".join(f"{name}: {text}" for name, text in parts.items() if text)
    return f"{link.url} ({said})" if said else link.url


def _use_constraints(record: Record) -> str:
    """Join the constraints on use, and those on access that NGDF's codes cannot say."""
    uncoded = [text for text in record.all("accconst") if not _coded_tags("access", [text])]
    on_use = dict.fromkeys([*record.all("useconst"), *record.all("licence")])
    return " ".join([*on_use, *(f"Access: {text}" for text in uncoded if text not in on_use)])


def _write_extent(record: Record) -> Xml:
    rectangles = [
        tag(
            "boundrec",
            [tag(f"{edge}ext", degrees(getattr(box, edge))) for edge in ("west", "east", "north", "south")],
        )
        for box in record.boxes
    ]
    coordinates = tag("coordref", _coded_tags("syscoord", ["latitudeAndLongitude"]), rectangles)
    places = record.all("placekey")
    areas = [place for place in places if letters(place) not in code_lists()["natext"]]
    return tag(
        "geogext",
        coordinates if rectangles else None,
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
    """Write a record of another format as NGDF.

    A mandatory element that the source lacks is written empty, as in NGDF Appendix B.
    """
    suppliers = [contact for contact in record.contacts if contact.role == "distributor"]
    if not suppliers:
        suppliers = [record.contact("pointOfContact") or Contact("")]
    written = record.date("metd")
    keywords = [word for field in ("keywords", "topic", "stratkey", "tempkey") for word in record.all(field)]
    publishers = [f"Published by {name}" for name in record.untranslated("publish")]
    scales = "; ".join(f"1:{scale}" for scale in record.scales)
    return tag(
        ROOT,
        tag("title", record.title),
        each("alttitle", [*record.all("title")[1:], *record.all("alttitle")]),
        each("originat", dict.fromkeys([*record.all("origin"), *record.all("persauth")])),
        tag("abstract", record.prose("abstract")),
        _write_capture(record),
        _coded_tags("present", record.all("geoform")),
        _coded_tags("access", record.all("accconst"), "other"),
        optional("usecon", _use_constraints(record)),
        each("keywords", dict.fromkeys(keywords)) or tag("keywords"),
        _write_extent(record),
        each("spatrefsys", record.all("crs")) or tag("spatrefsys"),
        optional("spatdet", scales or record.first("spatdet")),
        _coded_tags("media", record.all("offmedia"), "other"),
        each("dataform", record.all("formname")),
        each("addinfo", [*record.all("othercit"), *publishers, *map(_described, record.links)]),
        each("associat", record.all("crossref")),
        [_write_supplier(contact) for contact in suppliers],
        tag("update", day(written.dates[-1].first) if written else None),
        each("sample", record.all("browsen")),
    )
