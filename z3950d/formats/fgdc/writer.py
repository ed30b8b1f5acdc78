"""Writing FGDC records."""

from collections.abc import Sequence

from z3950d.markup.write import Xml, each, optional, tag
from z3950d.model.box import degrees, hull
from z3950d.model.period import Period
from z3950d.model.record import Contact, Record

#: What the standard has writers put in a mandatory element that they cannot fill.
_UNKNOWN = "Unknown"
_PROGRESS = {
    "planned": "Planned",
    "required": "Planned",
    "in work": "In work",
    "on going": "In work",
    "under development": "In work",
}


def _joined(record: Record, field: str) -> str:
    return "; ".join(record.all(field))


def _write_time(periods: Sequence[Period], span: Period | None) -> Xml:
    """Write single dates as they are. The standard allows only one range, so any range makes it the whole span."""
    if span and not all(period.is_single for period in periods):
        end = span.end.compact() if span.end else "Present"
        return tag("timeinfo", tag("rngdates", tag("begdate", span.start.compact()), tag("enddate", end)))
    dates = [period.start.compact() for period in periods] or [_UNKNOWN]
    singles = [tag("sngdate", tag("caldate", date)) for date in dates]
    return tag("timeinfo", tag("mdattim", singles) if len(singles) > 1 else singles)


def _write_contact(contact: Contact | None) -> Xml:
    contact = contact or Contact("")
    if contact.organisation:
        name = tag("cntorgp", tag("cntorg", contact.organisation), optional("cntper", contact.person))
    else:
        name = tag("cntperp", tag("cntper", contact.person or _UNKNOWN))
    address = tag(
        "cntaddr",
        tag("addrtype", "mailing"),
        optional("address", contact.address),
        tag("city", contact.city or _UNKNOWN),
        tag("state", contact.state or _UNKNOWN),
        tag("postal", contact.postcode or _UNKNOWN),
        optional("country", contact.country),
    )
    voice = tag("cntvoice", contact.phone or _UNKNOWN)
    return tag(
        "cntinfo", name, address, voice, optional("cntfax", contact.fax), optional("cntemail", contact.email)
    )


def _write_citation(record: Record) -> Xml:
    published = record.date("pubdate")
    series = record.first("sername")
    publisher = record.first("publish")
    place = record.first("pubplace") or _UNKNOWN
    return tag(
        "citeinfo",
        each("origin", record.all("origin") or [_UNKNOWN]),
        tag("pubdate", published.start.compact() if published else _UNKNOWN),
        tag("title", record.title),
        optional("edition", record.first("edition")),
        optional("geoform", _joined(record, "geoform")),
        tag("serinfo", tag("sername", series), tag("issue", _UNKNOWN)) if series else None,
        tag("pubinfo", tag("pubplace", place), tag("publish", publisher)) if publisher else None,
        optional("othercit", _joined(record, "othercit")),
        each("onlink", (link.url for link in record.links)),
    )


def _write_domain(record: Record) -> Xml | None:
    if not record.boxes:
        return None
    box = hull(record.boxes)
    edges = {"westbc": box.west, "eastbc": box.east, "northbc": box.north, "southbc": box.south}
    return tag("spdom", tag("bounding", [tag(name, degrees(value)) for name, value in edges.items()]))


def _write_status(record: Record) -> Xml:
    ongoing = any(period.end is None for period in record.periods)
    progress = _PROGRESS.get(record.first("progress").lower(), "In work" if ongoing else "Complete")
    return tag("status", tag("progress", progress), tag("update", record.first("update") or _UNKNOWN))


def _write_cross_reference(title: str) -> Xml:
    citation = tag("citeinfo", tag("origin", _UNKNOWN), tag("pubdate", _UNKNOWN), tag("title", title))
    return tag("crossref", citation)


def _write_identification(record: Record) -> Xml:
    contact = next((contact for contact in record.contacts if contact.role == "pointOfContact"), None)
    places = record.all("placekey")
    return tag(
        "idinfo",
        tag("citation", _write_citation(record)),
        tag(
            "descript",
            tag("abstract", record.first("abstract") or _UNKNOWN),
            tag("purpose", record.first("purpose") or _UNKNOWN),
            optional("supplinf", _joined(record, "supplinf")),
        ),
        tag("timeperd", _write_time(record.periods, record.span), tag("current", "ground condition")),
        _write_status(record),
        _write_domain(record),
        tag(
            "keywords",
            tag("theme", tag("themekt", "None"), each("themekey", record.all("keywords") or ["None"])),
            tag("place", tag("placekt", "None"), each("placekey", places)) if places else None,
        ),
        tag("accconst", _joined(record, "accconst") or _UNKNOWN),
        tag("useconst", _joined(record, "useconst") or _UNKNOWN),
        tag("ptcontac", _write_contact(contact)) if contact else None,
        [
            tag("browse", tag("browsen", name), tag("browsed", "Sample"), tag("browset", _UNKNOWN))
            for name in record.all("browsen")
        ],
        [_write_cross_reference(title) for title in record.all("crossref")],
    )


def _write_distribution(record: Record, contact: Contact) -> Xml:
    addresses = each("networkr", record.all("networka"))
    options = [
        optional("onlinopt", optional("computer", optional("networka", addresses))),
        *(
            tag("offoptn", tag("offmedia", medium), tag("recfmt", _UNKNOWN))
            for medium in record.all("offmedia")
        ),
    ]
    if not any(options):
        options = [tag("offoptn", tag("offmedia", _UNKNOWN), tag("recfmt", _UNKNOWN))]
    forms = [
        tag("digform", tag("digtinfo", tag("formname", name)), tag("digtopt", options))
        for name in record.all("formname")
    ]
    order = tag("stdorder", forms, tag("fees", record.first("fees") or _UNKNOWN)) if forms else None
    return tag("distinfo", tag("distrib", _write_contact(contact)), tag("distliab", _UNKNOWN), order)


def write(record: Record) -> str:
    """Write a record of another format as FGDC."""
    written = record.date("metd")
    return tag(
        "metadata",
        _write_identification(record),
        [
            _write_distribution(record, contact)
            for contact in record.contacts
            if contact.role == "distributor"
        ],
        tag(
            "metainfo",
            tag("metd", written.start.compact() if written else _UNKNOWN),
            tag("metc", _write_contact(record.contact("metadata"))),
            tag("metstdn", "FGDC Content Standard for Digital Geospatial Metadata"),
            tag("metstdv", "FGDC-STD-001-1998"),
        ),
    )
