"""Writing FGDC records."""

from collections.abc import Sequence

from z3950d.formats.codes import ORIGINATORS, PROGRESS, REPRESENTATIONS, code_among, spelled_out
from z3950d.markup.write import Content, Xml, each, optional, tag
from z3950d.model.box import degrees, hull
from z3950d.model.period import Period
from z3950d.model.record import Contact, Link, Record, Ring

#: What the standard has writers put in a mandatory element that they cannot fill.
UNKNOWN = "Unknown"
#: For ISO 19115's codes.
_PROGRESS = {"planned": "Planned", "required": "Planned", "onGoing": "In work", "underDevelopment": "In work"}
_REPRESENTATIONS = {"vector": "Vector", "grid": "Raster"}
#: The elements for each type of keyword: its list, its thesaurus and itself.
_KEYWORD_ELEMENTS = {
    "keywords": ("theme", "themekt", "themekey"),
    "placekey": ("place", "placekt", "placekey"),
    "stratkey": ("stratum", "stratkt", "stratkey"),
    "tempkey": ("temporal", "tempkt", "tempkey"),
}
_TOPIC_THESAURUS = "ISO 19115 Topic Category"
#: The schema's longitudes stop just short of 180, save for an east edge.
_EASTMOST = 179.9999999


def _joined(record: Record, field: str) -> str:
    return "; ".join(record.all(field))


def _write_time(periods: Sequence[Period], span: Period | None) -> Xml:
    """Write single dates as they are. The standard allows only one range, so any range makes it the whole span."""
    if span and not all(period.is_single for period in periods):
        start = span.start.compact() if span.start else UNKNOWN
        end = span.end.compact() if span.end else "Present"
        return tag("timeinfo", tag("rngdates", tag("begdate", start), tag("enddate", end)))
    dates = [date.compact() for period in periods for date in period.dates] or [UNKNOWN]
    singles = [tag("sngdate", tag("caldate", date)) for date in dates]
    return tag("timeinfo", tag("mdattim", singles) if len(singles) > 1 else singles)


def _write_contact(contact: Contact | None) -> Xml:
    contact = contact or Contact("")
    if contact.organisation:
        name = tag("cntorgp", tag("cntorg", contact.organisation), optional("cntper", contact.person))
    else:
        name = tag("cntperp", tag("cntper", contact.person or UNKNOWN))
    address = tag(
        "cntaddr",
        tag("addrtype", "mailing"),
        optional("address", contact.address),
        tag("city", contact.city or UNKNOWN),
        tag("state", contact.state or UNKNOWN),
        tag("postal", contact.postcode or UNKNOWN),
        optional("country", contact.country),
    )
    voice = tag("cntvoice", contact.phone or UNKNOWN)
    return tag(
        "cntinfo",
        name,
        optional("cntpos", contact.position),
        address,
        voice,
        optional("cntfax", contact.fax),
        optional("cntemail", contact.email),
    )


def _other_details(record: Record) -> str:
    """Put in words what the citation has no elements for: other titles, dates and identifiers."""
    published = record.date("issued")
    dates = [
        each for each in record.cited_dates if each != ("publication", published) or not each.period.is_single
    ]
    details = [
        *record.all("othercit"),
        *(f"Other title: {title}" for title in (*record.all("title")[1:], *record.all("alttitle"))),
        *(f"Date of {spelled_out(kind)}: {period}" for kind, period in dates),
        *(f"Identifier: {id}" for id in record.all("resid")),
    ]
    return "; ".join(details)


def _write_citation(record: Record) -> Xml:
    published = record.date("issued")
    series = record.first("sername")
    publisher = "; ".join(record.untranslated("publish"))
    place = record.first("pubplace") or UNKNOWN
    return tag(
        "citeinfo",
        each("origin", dict.fromkeys([*record.untranslated("origin"), *record.all("persauth")]) or [UNKNOWN]),
        tag("pubdate", published.dates[0].compact() if published else UNKNOWN),
        tag("title", record.title),
        optional("edition", record.first("edition")),
        optional("geoform", _joined(record, "geoform")),
        tag("serinfo", tag("sername", series), tag("issue", UNKNOWN)) if series else None,
        tag("pubinfo", tag("pubplace", place), tag("publish", publisher)) if publisher else None,
        optional("othercit", _other_details(record)),
        each("onlink", dict.fromkeys(link.url for link in record.links)),
    )


def _write_ring(name: str, ring: Ring) -> Xml:
    points = [
        tag(
            "grngpoin",
            tag("gringlat", degrees(latitude)),
            tag("gringlon", degrees(min(longitude, _EASTMOST))),
        )
        for longitude, latitude in ring
    ]
    return tag(name, points)


def _write_domain(record: Record) -> Xml | None:
    """Write the area covered. It is mandatory, but the standard has no way to say that it is unknown."""
    if not record.boxes:
        return None
    box = hull(record.boxes)
    edges = {
        "westbc": min(box.west, _EASTMOST),
        "eastbc": box.east,
        "northbc": box.north,
        "southbc": box.south,
    }
    outlines = [
        tag("dsgpoly", _write_ring("dsgpolyo", outer), [_write_ring("dsgpolyx", hole) for hole in holes])
        for outer, *holes in record.polygons
    ]
    return tag(
        "spdom", tag("bounding", [tag(name, degrees(value)) for name, value in edges.items()]), outlines
    )


def _write_status(record: Record) -> Xml:
    stated = code_among(PROGRESS, record.first("progress"))
    is_open = any(period.end is None for period in record.periods)
    progress = _PROGRESS.get(stated, "In work" if is_open and not stated else "Complete")
    return tag("status", tag("progress", progress), tag("update", record.first("update") or UNKNOWN))


def _write_keywords(record: Record) -> Xml:
    topics = record.all("topic")
    lists = []
    for field, (name, thesaurus, keyword) in _KEYWORD_ELEMENTS.items():
        groups = record.by_thesaurus(
            [word for word in record.all(field) if field != "keywords" or word not in topics]
        )
        if field == "keywords" and topics:
            groups.setdefault(_TOPIC_THESAURUS, []).extend(topics)
        elif field == "keywords" and not groups:
            groups[""] = ["None"]
        lists += [
            tag(name, tag(thesaurus, title or "None"), each(keyword, words))
            for title, words in groups.items()
        ]
    return tag("keywords", lists)


def _write_cross_reference(title: str) -> Xml:
    citation = tag("citeinfo", tag("origin", UNKNOWN), tag("pubdate", UNKNOWN), tag("title", title))
    return tag("crossref", citation)


def _write_identification(record: Record) -> Xml:
    others = [
        each
        for each in record.contacts
        if each.role not in ("metadata", "distributor", "publisher", *ORIGINATORS)
    ]
    others.sort(key=lambda each: each.role != "pointOfContact")
    contact = others[0] if others else None
    credits = dict.fromkeys(f"{each.name} ({spelled_out(each.role)})" for each in others[1:] if each.name)
    return tag(
        "idinfo",
        tag("citation", _write_citation(record)),
        tag(
            "descript",
            tag("abstract", record.prose("abstract") or UNKNOWN),
            tag("purpose", record.prose("purpose") or UNKNOWN),
            optional("supplinf", record.prose("supplinf")),
        ),
        tag("timeperd", _write_time(record.periods, record.span), tag("current", "ground condition")),
        _write_status(record),
        _write_domain(record),
        _write_keywords(record),
        tag("accconst", _joined(record, "accconst") or UNKNOWN),
        tag(
            "useconst", "; ".join(dict.fromkeys([*record.all("useconst"), *record.all("licence")])) or UNKNOWN
        ),
        tag("ptcontac", _write_contact(contact)) if contact else None,
        [
            tag("browse", tag("browsen", name), tag("browsed", "Sample"), tag("browset", UNKNOWN))
            for name in record.all("browsen")
        ],
        optional("datacred", "; ".join(credits)),
        [_write_cross_reference(title) for title in record.all("crossref")],
    )


def _write_source(scale: int) -> Xml:
    """Write a source of which only the scale is known, since the standard has a scale nowhere else."""
    citation = tag("citeinfo", tag("origin", UNKNOWN), tag("pubdate", UNKNOWN), tag("title", UNKNOWN))
    return tag(
        "srcinfo",
        tag("srccite", citation),
        tag("srcscale", scale),
        tag("typesrc", UNKNOWN),
        tag("srctime", _write_time((), None), tag("srccurr", UNKNOWN)),
        tag("srccitea", f"1:{scale}"),
        tag("srccontr", UNKNOWN),
    )


def _write_quality(record: Record) -> Xml | None:
    sources = [_write_source(scale) for scale in record.scales if scale > 1]
    steps = record.untranslated("lineage")
    if not (sources or steps):
        return None
    process = [
        tag("procstep", tag("procdesc", step), tag("procdate", UNKNOWN)) for step in steps or [UNKNOWN]
    ]
    return tag("dataqual", tag("logic", UNKNOWN), tag("complete", UNKNOWN), tag("lineage", sources, process))


def _write_form(name: str, options: Content, content: str = "") -> Xml:
    return tag(
        "digform",
        tag("digtinfo", tag("formname", name), optional("formcont", content)),
        tag("digtopt", options),
    )


def _write_link(link: Link) -> Xml:
    """Write a link as a form of the data. What the standard has no element for goes in the access instructions."""
    said = {"Name": link.label, "Format": link.format if link.protocol else "", "Function": link.function}
    instructions = "\n".join(f"{name}: {text}" for name, text in said.items() if text)
    address = tag("computer", tag("networka", tag("networkr", link.url)))
    option = tag("onlinopt", address, optional("accinstr", instructions))
    return _write_form(link.protocol or link.format or UNKNOWN, option, link.description)


def _write_order(record: Record) -> Xml | None:
    forms = [_write_link(link) for link in record.links if any(link[1:])]
    linked = {link.format for link in record.links if not link.protocol}
    media = [
        tag("offoptn", tag("offmedia", medium), tag("recfmt", UNKNOWN))
        for medium in record.all("offmedia") or [UNKNOWN]
    ]
    forms += [_write_form(name, media) for name in record.untranslated("formname") if name not in linked]
    if not forms:
        return None
    return tag(
        "stdorder",
        forms,
        tag("fees", record.first("fees") or UNKNOWN),
        optional("ordering", record.first("ordering")),
    )


def _write_distribution(record: Record) -> list[Xml]:
    order = _write_order(record)
    distributors = [contact for contact in record.contacts if contact.role == "distributor"]
    if order and not distributors:
        distributors = [Contact("distributor")]
    return [
        tag("distinfo", tag("distrib", _write_contact(contact)), tag("distliab", UNKNOWN), order)
        for contact in distributors
    ]


def write(record: Record) -> str:
    """Write a record of another format as FGDC. It is valid if the record has a box and a metadata date."""
    written = record.date("metd")
    representation = _REPRESENTATIONS.get(code_among(REPRESENTATIONS, record.first("direct")))
    return tag(
        "metadata",
        _write_identification(record),
        _write_quality(record),
        optional("spdoinfo", optional("direct", representation)),
        _write_distribution(record),
        tag(
            "metainfo",
            tag("metd", written.dates[-1].compact() if written else UNKNOWN),
            tag("metc", _write_contact(record.contact("metadata"))),
            tag("metstdn", "FGDC Content Standard for Digital Geospatial Metadata"),
            tag("metstdv", "FGDC-STD-001-1998"),
        ),
    )
