"""Writing GM03 Core 2.1 in its INTERLIS 2.3 encoding."""

import hashlib
from collections.abc import Iterable

from z3950d.formats.codes import ROLES, TOPICS, two_letters
from z3950d.formats.draft import CITED_DATES
from z3950d.markup.write import Content, Xml, optional, tag
from z3950d.model.box import degrees
from z3950d.model.period import Date
from z3950d.model.record import Contact, Record

INTERLIS = "http://www.interlis.ch/INTERLIS2.3"
_CORE = "GM03_2_1Core.Core"
#: GM03 divides these topics, and has no code for the whole. They are given as keywords instead.
_DIVIDED = {
    "environment",
    "geoscientificInformation",
    "imageryBaseMapsEarthCover",
    "planningCadastre",
    "utilitiesCommunication",
}
#: The model's limit on a plain string.
_SHORT = 256


def full_date(date: Date) -> str:
    """Write a date's first day, since xs:date wants a whole one."""
    return Date(max(date.year, 1), date.month or 1, date.day or 1).iso()


def cited_dates(record: Record) -> list[tuple[str, str]]:
    """Return the kind and the day of each cited date."""
    return [
        (kind, full_date(period.start))
        for kind, field in CITED_DATES.items()
        for period in record.periods_in(field)
    ]


def date_stamp(record: Record) -> str:
    """Return the day on which a record was written.

    It is mandatory, so a record with none borrows another date, or has the earliest that can be written.
    """
    period = record.date("metd") or record.date("pubdate")
    return full_date(period.start if period else Date(1))


def languages(record: Record) -> list[str]:
    """Return the two-letter codes of the data's languages, or else of the title's.

    They are mandatory. The formats that may leave them out are American and British, so the default is English.
    """
    named = dict.fromkeys(filter(None, map(two_letters, record.all("language"))))
    return list(named) or list(filter(None, record.in_languages(record.title))) or ["en"]


def role_of(contact: Contact) -> str:
    """Return a contact's role if GM03 has a code for it, and otherwise pointOfContact."""
    return contact.role if contact.role in ROLES else "pointOfContact"


def _values(name: str, kind: str, values: Iterable[str]) -> Xml:
    return optional(name, [tag(kind, tag("value", value)) for value in values if value])


def _ref(role: str, tid: str) -> Xml:
    return tag(role, attrs={"REF": tid})


class _Basket:
    """The objects of one record, as they are written."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.objects: list[Xml] = []
        # A TID must be unique in a whole response, which may hold many records.
        self.stem = "x" + hashlib.sha1(record.id.encode(), usedforsecurity=False).hexdigest()[:12]

    def add(self, kind: str, *content: Content) -> str:
        """Add an object, and return its TID."""
        tid = f"{self.stem}x{len(self.objects)}"
        self.objects.append(tag(f"{_CORE}.{kind}", *content, attrs={"TID": tid}))
        return tid

    def relate(self, kind: str, *content: Content) -> None:
        """Add an association, which has no TID."""
        self.objects.append(tag(f"{_CORE}.{kind}", *content))

    def text(self, name: str, *values: str) -> Xml:
        """Write a multilingual attribute."""

        def groups(value: str) -> list[Xml]:
            return [
                tag(f"{_CORE}.PT_Group", optional("language", language), tag("plainText", text))
                for language, text in self.record.in_languages(value).items()
            ]

        return optional(
            name, [tag(f"{_CORE}.PT_FreeText", tag("textGroup", groups(value))) for value in values if value]
        )

    def party(self, contact: Contact) -> str:
        """Add a CI_ResponsibleParty, with its address and telephone, and return its TID."""
        lines = {"addressLine": contact.address, "postalCode": contact.postcode, "city": contact.city}
        address = None
        if any(lines.values()):
            address = self.add("CI_Address", [optional(name, text[:_SHORT]) for name, text in lines.items()])
        party = self.add(
            "CI_ResponsibleParty",
            optional("individualLastName", contact.person[:_SHORT]),
            _values("electronicalMailAddress", f"{_CORE}.URL_", [contact.email]),
            self.text("organisationName", contact.organisation),
            self.text("positionName", contact.position),
            _ref("address", address) if address else None,
        )
        if contact.phone:
            number = tag("number", contact.phone[:_SHORT]), tag("numberType", "mainNumber")
            self.add("CI_Telephone", number, _ref("CI_ResponsibleParty", party))
        return party


def _identification(basket: _Basket, metadata: str) -> str:
    record = basket.record
    citation = basket.add("CI_Citation", basket.text("title", record.title))
    for kind, day in cited_dates(record):
        basket.add("CI_Date", tag("date", day), tag("dateType", kind), _ref("CI_Citation", citation))
    topics = [topic for topic in record.all("topic") if topic in TOPICS and topic not in _DIVIDED]
    about = basket.add(
        "MD_DataIdentification",
        basket.text("abstract", record.first("abstract") or record.title),
        basket.text("purpose", record.first("purpose")),
        _ref("MD_Metadata", metadata),
        _ref("citation", citation),
        _values("language", "CodeISO.LanguageCodeISO_", languages(record)),
        _values("topicCategory", f"{_CORE}.MD_TopicCategoryCode_", topics),
    )
    for field, kind in (("keywords", "theme"), ("placekey", "place"), ("tempkey", "temporal")):
        if words := record.untranslated(field):
            keywords = basket.add("MD_Keywords", tag("type", kind), basket.text("keyword", *words))
            basket.relate(
                "descriptiveKeywordsMD_Identification",
                _ref("descriptiveKeywords", keywords),
                _ref("MD_Identification", about),
            )
    return about


def _extent(basket: _Basket, about: str) -> None:
    record = basket.record
    if not (record.boxes or record.periods):
        return
    extent = basket.add(
        "EX_Extent", basket.text("description", record.first("extdesc")), _ref("MD_DataIdentification", about)
    )
    for box in record.boxes:
        edges = {
            "northBoundLatitude": box.north,
            "southBoundLatitude": box.south,
            "eastBoundLongitude": box.east,
            "westBoundLongitude": box.west,
        }
        element = basket.add(
            "EX_GeographicBoundingBox", [tag(name, degrees(edge)) for name, edge in edges.items()]
        )
        basket.relate(
            "EX_ExtentgeographicElement", _ref("EX_Extent", extent), _ref("geographicElement", element)
        )
    for period in record.periods:
        ends = [tag("begin", f"{full_date(period.start)}T00:00:00")]
        if period.end:
            ends.append(tag("end", f"{full_date(Date.of(period.last))}T23:59:59"))
        element = basket.add("EX_TemporalExtent", tag("extent", tag(f"{_CORE}.TM_Primitive", ends)))
        basket.relate("EX_ExtenttemporalElement", _ref("EX_Extent", extent), _ref("temporalElement", element))


def _distribution(basket: _Basket) -> str:
    distribution = basket.add("MD_Distribution")
    for name in basket.record.all("formname"):
        format = basket.add("MD_Format", tag("name", name[:_SHORT]), tag("version", "unknown"))
        basket.relate(
            "MD_DistributiondistributionFormat",
            _ref("MD_Distribution", distribution),
            _ref("distributionFormat", format),
        )
    if basket.record.links:
        options = basket.add("MD_DigitalTransferOptions", _ref("MD_Distribution", distribution))
        for url, label in basket.record.links:
            linkage = tag(
                f"{_CORE}.PT_FreeURL", tag("URLGroup", tag(f"{_CORE}.PT_URLGroup", tag("plainURL", url)))
            )
            basket.add(
                "CI_OnlineResource",
                basket.text("name", label),
                tag("linkage", linkage),
                _ref("MD_DigitalTransferOptions", options),
            )
    return distribution


def write(record: Record) -> Xml:
    """Write a record as an INTERLIS transfer of one basket."""
    basket = _Basket(record)
    level = record.first("level") if record.first("level") in ("series", "service") else "dataset"
    metadata = basket.add(
        "MD_Metadata",
        tag("fileIdentifier", record.id[:_SHORT]),
        tag("dateStamp", date_stamp(record)),
        tag("metadataStandardName", "GM03 2+"),
        _values("hierarchyLevel", f"{_CORE}.MD_ScopeCode_", [level]),
        _ref("distributionInfo", _distribution(basket)),
    )
    about = _identification(basket, metadata)
    _extent(basket, about)
    for contact in record.contacts:
        party = basket.party(contact)
        role = _values("role", f"{_CORE}.CI_RoleCode_", [role_of(contact)])
        if contact.role == "metadata":
            basket.relate("MD_Metadatacontact", _ref("contact", party), _ref("MD_Metadata", metadata), role)
        else:
            basket.relate(
                "MD_IdentificationpointOfContact",
                _ref("pointOfContact", party),
                _ref("MD_Identification", about),
                role,
            )
    if lineage := record.first("lineage"):
        quality = basket.add("DQ_DataQuality", _ref("MD_Metadata", metadata))
        basket.add("DQ_Scope", tag("level", level), _ref("DQ_DataQuality", quality))
        basket.add("LI_Lineage", basket.text("statement", lineage), _ref("DQ_DataQuality", quality))
    return tag(
        "TRANSFER",
        tag("HEADERSECTION", tag("MODELS"), attrs={"VERSION": "2.3", "SENDER": "z3950d"}),
        tag("DATASECTION", tag(_CORE, basket.objects, attrs={"BID": basket.stem})),
        attrs={"xmlns": INTERLIS},
    )
