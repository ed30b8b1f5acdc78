"""Writing MODS, the Library of Congress's Metadata Object Description Schema, version 3."""

from z3950d.formats.articles import leading_article
from z3950d.formats.carrier import Carrier, carrier_of
from z3950d.formats.codes import spelled_out
from z3950d.formats.declaration import Format, Schema
from z3950d.formats.language_codes import marc_code
from z3950d.formats.links import as_uri, doi_in
from z3950d.formats.marc import coordinates
from z3950d.formats.names import parties
from z3950d.markup.write import Xml, each, optional, tag
from z3950d.model.period import Period
from z3950d.model.record import Contact, Link, Record

NAMESPACE = "http://www.loc.gov/mods/v3"
_DATE_ELEMENTS = {"publication": "dateIssued", "creation": "dateCreated", "revision": "dateModified"}
_SUBJECT_ELEMENTS = {
    "keywords": "topic",
    "stratkey": "topic",
    "placekey": "geographic",
    "tempkey": "temporal",
}
_NUMBERS = ("isbn", "issn", "lccn")
_NOTES = {
    "purpose": "Purpose",
    "lineage": "Lineage",
    "supplinf": "Supplemental information",
    "progress": "Status",
}


def _titles(record: Record) -> list[Xml]:
    article = leading_article(record)
    titles = [tag("titleInfo", optional("nonSort", article), tag("title", record.title[len(article) :]))]
    for kind, others in (("translated", record.all("title")[1:]), ("alternative", record.all("alttitle"))):
        titles += [tag("titleInfo", tag("title", title), attrs={"type": kind}) for title in others]
    return titles


def _name(contact: Contact) -> Xml:
    role = "creator" if contact.role == "originator" else spelled_out(contact.role)
    return tag(
        "name",
        tag("namePart", contact.person or contact.organisation),
        optional("affiliation", contact.organisation if contact.person else ""),
        tag("role", tag("roleTerm", role, attrs={"type": "text"})),
        attrs={"type": "personal" if contact.person else "corporate"},
    )


def _dates(name: str, period: Period, kind: str | None = None) -> list[Xml]:
    """Write one date, or the known ends of a range, each marked as the end that it is."""
    ends = [(None, period.start)] if period.is_single else [("start", period.start), ("end", period.end)]
    return [
        tag(
            name,
            date.iso(),
            attrs={"encoding": "w3cdtf" if date.year > 0 else None, "point": point, "type": kind},
        )
        for point, date in ends
        if date
    ]


def _origin(record: Record) -> Xml:
    dates = [
        _dates(_DATE_ELEMENTS[kind], period) if kind in _DATE_ELEMENTS else _dates("dateOther", period, kind)
        for kind, period in record.cited_dates
    ]
    places = [
        tag("place", tag("placeTerm", place, attrs={"type": "text"})) for place in record.all("pubplace")
    ]
    return optional(
        "originInfo",
        places,
        each("publisher", record.all("publish")),
        dates,
        each("edition", record.all("edition")),
        each("frequency", record.all("update")),
    )


def _language(name: str, text: str) -> Xml:
    code = marc_code(text)
    attrs = {"type": "code", "authority": "iso639-2b"} if code else {"type": "text"}
    return tag(name, tag("languageTerm", code or text, attrs=attrs))


def _subjects(record: Record) -> list[Xml]:
    subjects = []
    for field, name in _SUBJECT_ELEMENTS.items():
        words = dict.fromkeys([*record.all(field), *(record.all("topic") if field == "keywords" else ())])
        for title, members in record.by_thesaurus(list(words)).items():
            subjects += [
                tag("subject", tag(name, word), attrs={"authority": title or None}) for word in members
            ]
    subjects += [tag("subject", _dates("temporal", period)) for period in record.periods]
    if record.boxes or record.scales:
        for statement in coordinates.write(record):
            if statement.tag == "255":
                scale, place = statement.first("a").rstrip("."), statement.first("c").rstrip(".")
                subjects.append(
                    tag("subject", tag("cartographics", tag("scale", scale), optional("coordinates", place)))
                )
    return subjects


def _location(link: Link) -> Xml:
    said = "; ".join(filter(None, (link.protocol, link.format, link.function)))
    return tag(
        "location",
        tag("url", as_uri(link.url), attrs={"displayLabel": link.label or None, "note": said or None}),
    )


def _identifiers(record: Record) -> list[Xml]:
    typed = [(field, value) for field in _NUMBERS for value in record.all(field)]
    typed += [("doi", doi_in(id)) if doi_in(id) else ("local", id) for id in record.all("resid")]
    return [tag("identifier", value, attrs={"type": kind}) for kind, value in typed]


def _related(kind: str | None, title: str) -> Xml:
    return tag("relatedItem", tag("titleInfo", tag("title", title)), attrs={"type": kind})


def write(record: Record) -> Xml:
    """Write a record as MODS."""
    is_print = carrier_of(record) is Carrier.SHEET
    form = tag("form", "print" if is_print else "electronic", attrs={"authority": "marcform"})
    conditions = [("restriction on access", text) for text in record.all("accconst")]
    conditions += [
        ("use and reproduction", text)
        for text in dict.fromkeys([*record.all("useconst"), *record.all("licence")])
    ]
    named = [
        contact
        for contact in parties(record)
        if contact.name and contact.role not in ("metadata", "publisher")
    ]
    return tag(
        "mods",
        _titles(record),
        dict.fromkeys(map(_name, named)),
        tag("typeOfResource", "cartographic"),
        each("genre", record.all("genre")),
        _origin(record),
        [_language("language", text) for text in record.all("language")],
        tag("physicalDescription", form, each("form", record.all("formname"))),
        each("abstract", record.all("abstract")),
        [
            tag("note", text, attrs={"displayLabel": label})
            for field, label in _NOTES.items()
            for text in record.all(field)
        ],
        _subjects(record),
        [tag("classification", number, attrs={"authority": "ddc"}) for number in record.all("dewey")],
        [_related("series", title) for title in record.all("sername")],
        [_related(None, title) for title in record.all("crossref")],
        _identifiers(record),
        map(_location, record.links),
        [tag("accessCondition", text, attrs={"type": kind}) for kind, text in conditions],
        tag(
            "recordInfo",
            each(
                "recordContentSource",
                [contact.name for contact in record.contacts if contact.role == "metadata"],
            ),
            [_dates("recordChangeDate", period) for period in record.periods_in("metd")[:1]],
            tag("recordIdentifier", record.id),
            [_language("languageOfCataloging", text) for text in record.all("metalang")[:1]],
        ),
        attrs={"xmlns": NAMESPACE, "version": "3.4"},
    )


#: What is written is valid in every version from 3.4 on.
SCHEMA = Schema(
    "mods",
    "MODS",
    "info:srw/schema/1/mods-v3.4",
    lambda document: write(document.record).encode(),
    aliases=(
        "mods3",
        NAMESPACE,
        "info:srw/schema/1/mods-v3.0",
        *(f"info:srw/schema/1/mods-v3.{minor}" for minor in range(1, 9)),
    ),
)
FORMAT = Format("mods", "MODS", code="MODS", schemas=[SCHEMA])
