"""Writing GM03 Core 2.1 in its INTERLIS 2.3 encoding."""

import hashlib
from collections.abc import Iterable

from z3950d.formats.codes import FUNCTIONS, PROGRESS, ROLES, SCOPES, TOPICS, code_among
from z3950d.formats.derived import two_letter_languages
from z3950d.formats.draft import CITED_DATES
from z3950d.formats.gm03.languages import write_language
from z3950d.formats.links import as_uri, protocol_of
from z3950d.formats.names import parties
from z3950d.markup.write import Content, Xml, optional, tag
from z3950d.model.box import degrees
from z3950d.model.period import Date
from z3950d.model.record import Contact, Polygon, Record

INTERLIS = "http://www.interlis.ch/INTERLIS2.3"
_CORE = "GM03_2_1Core.Core"
#: GM03 divides these topics into these parts, and has no code for the whole. That is given as a keyword instead.
_DIVIDED = {
    "environment": ("EnvironmentalProtection", "NatureProtection"),
    "geoscientificInformation": ("Geology", "Soils", "NaturalHazards"),
    "imageryBaseMapsEarthCover": ("BaseMaps", "EarthCover", "Imagery"),
    "planningCadastre": ("Planning", "Cadastre"),
}
#: GM03's code for each topic that it has.
TOPIC_CODES = {
    **{topic: topic for topic in TOPICS if topic not in _DIVIDED},
    **{f"{topic}_{part}": f"{topic}.{topic}_{part}" for topic, parts in _DIVIDED.items() for part in parts},
    **{
        code: code
        for code in (f"utilitiesCommunication_{part}" for part in ("Energy", "Utilities", "Communication"))
    },
}
_KEYWORD_TYPES = {"keywords": "theme", "placekey": "place", "stratkey": "stratum", "tempkey": "temporal"}
_ROLES = (*ROLES, "editor", "partner")
#: The model's limit on a plain string.
_SHORT = 256


def full_date(day: int) -> str:
    """Write a day's number as an xs:date, which must be a whole one."""
    return Date.of(day).iso()


def cited_dates(record: Record) -> list[tuple[str, str]]:
    """Return the kind and the day of each cited date that is of one of GM03's three kinds. A range gives two."""
    return [
        (kind, full_date(date.first))
        for kind, field in CITED_DATES.items()
        for period in record.periods_in(field)
        for date in period.dates
    ]


def date_stamp(record: Record) -> str:
    """Return the day on which a record was written. It is mandatory, so the record must have been `dated`."""
    return full_date(record.periods_in("metd")[0].dates[-1].first)


def role_of(contact: Contact) -> str:
    """Return a contact's role if GM03 has a code for it, and otherwise pointOfContact."""
    return contact.role if contact.role in _ROLES else "pointOfContact"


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
                tag(
                    f"{_CORE}.PT_Group",
                    optional("language", write_language(language)),
                    tag("plainText", text),
                )
                for language, text in self.record.in_languages(value).items()
            ]

        return optional(
            name, [tag(f"{_CORE}.PT_FreeText", tag("textGroup", groups(value))) for value in values if value]
        )

    def url(self, url: str) -> Xml | None:
        """Write a linkage, if there is an address."""
        group = tag(f"{_CORE}.PT_URLGroup", tag("plainURL", as_uri(url)))
        return tag("linkage", tag(f"{_CORE}.PT_FreeURL", tag("URLGroup", group))) if url else None

    def party(self, contact: Contact) -> str:
        """Add a CI_ResponsibleParty, with its address and telephone, and return its TID."""
        lines = {
            "addressLine": contact.address,
            "postalCode": contact.postcode,
            "city": contact.city,
            "administrativeArea": contact.state,
        }
        address = None
        if any(lines.values()):
            address = self.add("CI_Address", [optional(name, text[:_SHORT]) for name, text in lines.items()])
        party = self.add(
            "CI_ResponsibleParty",
            optional("individualLastName", contact.person[:_SHORT]),
            _values("electronicalMailAddress", f"{_CORE}.URL_", [as_uri(contact.email)]),
            self.text("organisationName", contact.organisation),
            self.text("positionName", contact.position),
            self.url(contact.url),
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
    topics = [TOPIC_CODES[topic] for topic in record.all("topic") if topic in TOPIC_CODES]
    about = basket.add(
        "MD_DataIdentification",
        _values(
            "status",
            f"{_CORE}.MD_ProgressCode_",
            [code_among(PROGRESS, each) for each in record.all("progress")],
        ),
        basket.text("abstract", record.prose("abstract") or record.title),
        basket.text("purpose", record.first("purpose")),
        _ref("MD_Metadata", metadata),
        _ref("citation", citation),
        _values("language", "CodeISO.LanguageCodeISO_", map(write_language, two_letter_languages(record))),
        _values("topicCategory", f"{_CORE}.MD_TopicCategoryCode_", topics),
    )
    for scale in record.scales:
        fraction = basket.add("MD_RepresentativeFraction", tag("denominator", scale))
        basket.add("MD_Resolution", _ref("MD_DataIdentification", about), _ref("equivalentScale", fraction))
    for field, kind in _KEYWORD_TYPES.items():
        if words := record.untranslated(field):
            keywords = basket.add("MD_Keywords", tag("type", kind), basket.text("keyword", *words))
            basket.relate(
                "descriptiveKeywordsMD_Identification",
                _ref("descriptiveKeywords", keywords),
                _ref("MD_Identification", about),
            )
    return about


def _surface(polygon: Polygon) -> Xml:
    lines = [
        tag("POLYLINE", [tag("COORD", tag("C1", degrees(x)), tag("C2", degrees(y))) for x, y in ring])
        for ring in polygon
    ]
    return tag("polygon", tag("SURFACE", [tag("BOUNDARY", line) for line in lines]))


def _extent(basket: _Basket, about: str) -> None:
    record = basket.record
    first, *others = record.untranslated("extdesc") or [""]
    if not (record.boxes or record.periods or first):
        return
    extent = basket.add("EX_Extent", basket.text("description", first), _ref("MD_DataIdentification", about))
    for description in others:
        basket.add("EX_Extent", basket.text("description", description), _ref("MD_DataIdentification", about))
    elements = [basket.add("EX_BoundingPolygon", _surface(polygon)) for polygon in record.polygons]
    for box in record.boxes:
        edges = {
            "northBoundLatitude": box.north,
            "southBoundLatitude": box.south,
            "eastBoundLongitude": box.east,
            "westBoundLongitude": box.west,
        }
        elements.append(
            basket.add("EX_GeographicBoundingBox", [tag(name, degrees(edge)) for name, edge in edges.items()])
        )
    for element in elements:
        basket.relate(
            "EX_ExtentgeographicElement", _ref("EX_Extent", extent), _ref("geographicElement", element)
        )
    for period in record.periods:
        if not period.start:  # The model demands a beginning, and its end alone would say something else.
            continue
        ends = [tag("begin", f"{full_date(period.first)}T00:00:00")]
        if period.end:
            ends.append(tag("end", f"{full_date(period.last)}T23:59:59"))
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
        for link in basket.record.links:
            basket.add(
                "CI_OnlineResource",
                optional("protocol", protocol_of(link)[:_SHORT]),
                optional("function", code_among(FUNCTIONS, link.function)),
                basket.text("description", link.description),
                basket.text("name", link.label),
                basket.url(link.url),
                _ref("MD_DigitalTransferOptions", options),
            )
    return distribution


def write(record: Record) -> Xml:
    """Write a record as an INTERLIS transfer of one basket."""
    basket = _Basket(record)
    level = code_among(SCOPES, record.first("level")) or "dataset"
    metadata = basket.add(
        "MD_Metadata",
        tag("fileIdentifier", record.id[:_SHORT]),
        optional("language", write_language(record.first("metalang"))),
        tag("dateStamp", date_stamp(record)),
        tag("metadataStandardName", "GM03 2+"),
        _values("hierarchyLevel", f"{_CORE}.MD_ScopeCode_", [level]),
        _ref("distributionInfo", _distribution(basket)),
    )
    about = _identification(basket, metadata)
    _extent(basket, about)
    for contact in parties(record):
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
    if lineage := record.prose("lineage"):
        quality = basket.add("DQ_DataQuality", _ref("MD_Metadata", metadata))
        basket.add("DQ_Scope", tag("level", level), _ref("DQ_DataQuality", quality))
        basket.add("LI_Lineage", basket.text("statement", lineage), _ref("DQ_DataQuality", quality))
    return tag(
        "TRANSFER",
        tag("HEADERSECTION", tag("MODELS"), attrs={"VERSION": "2.3", "SENDER": "z3950d"}),
        tag("DATASECTION", tag(_CORE, basket.objects, attrs={"BID": basket.stem})),
        attrs={"xmlns": INTERLIS},
    )
