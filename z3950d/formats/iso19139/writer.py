"""Writing ISO 19139, in the 2007 schemas with GML 3.2."""

import hashlib
from dataclasses import replace
from functools import lru_cache

from z3950d.formats.codes import (
    FREQUENCIES,
    ORIGINATORS,
    PRESENTATIONS,
    PROGRESS,
    REPRESENTATIONS,
    RESTRICTIONS,
    SCOPES,
    TOPICS,
    code_among,
)
from z3950d.formats.constraints import OTHER
from z3950d.formats.iso19139.elements import (
    code,
    codes,
    date,
    held,
    held_if_any,
    nil,
    online,
    string,
    strings,
    translated,
)
from z3950d.formats.language_codes import marc_code
from z3950d.formats.links import as_uri, is_address
from z3950d.formats.names import parties
from z3950d.formats.namespaces import GCO, GMD, GML, SRV, XLINK, XSI
from z3950d.markup.write import Content, Xml, namespaces, tag
from z3950d.model.box import Box, degrees
from z3950d.model.period import Date, Period
from z3950d.model.record import Contact, Link, Polygon, Record

_NAMESPACES = namespaces(gmd=GMD, gco=GCO, gml=GML)
_KEYWORD_TYPES = {"keywords": "theme", "placekey": "place", "stratkey": "stratum", "tempkey": "temporal"}
_CITED_ROLES = (*ORIGINATORS, "publisher")
#: The fields that the ISO application profile's brief set has.
_BRIEF = ("title", "level", "browsen", "servtype", "servver")


@lru_cache(maxsize=128)  # A publisher's records nearly all name the same few parties.
def _contact_info(contact: Contact) -> Xml:
    address = (
        string("deliveryPoint", contact.address),
        string("city", contact.city),
        string("administrativeArea", contact.state),
        string("postalCode", contact.postcode),
        string("country", contact.country),
        string("electronicMailAddress", contact.email),
    )
    return held_if_any(
        "contactInfo",
        "CI_Contact",
        held_if_any(
            "phone", "CI_Telephone", string("voice", contact.phone), string("facsimile", contact.fax)
        ),
        held_if_any("address", "CI_Address", address),
        online("onlineResource", Link(contact.url)) if contact.url else None,
    )


def _party(record: Record, holder: str, contact: Contact, role: str) -> Xml:
    return held(
        holder,
        "CI_ResponsibleParty",
        string("individualName", contact.person),
        translated(record, "organisationName", contact.organisation),
        translated(record, "positionName", contact.position),
        _contact_info(contact),
        code("role", "CI_RoleCode", role),
    )


def _citation(record: Record, cited: list[Contact]) -> Xml:
    # A date cannot be a range, so a range is given as both its ends, and in words.
    dates = [
        held("date", "CI_Date", date("date", each), code("dateType", "CI_DateTypeCode", kind))
        for kind, period in record.cited_dates
        for each in period.dates
    ]
    ranges = [f"Date of {kind}: {period}" for kind, period in record.cited_dates if not period.is_single]
    title, *other_titles = record.untranslated("title") or [record.title]
    return held(
        "citation",
        "CI_Citation",
        translated(record, "title", title),
        translated(record, "alternateTitle", *other_titles, *record.untranslated("alttitle")),
        dates or nil("date"),
        string("edition", record.first("edition")),
        [held("identifier", "MD_Identifier", string("code", id)) for id in record.all("resid")],
        [_party(record, "citedResponsibleParty", contact, contact.role) for contact in cited],
        _coded(record, "geoform", PRESENTATIONS, "presentationForm", "CI_PresentationFormCode"),
        held_if_any("series", "CI_Series", string("name", record.first("sername"))),
        string("otherCitationDetails", "; ".join([*record.all("othercit"), *ranges])),
        string("ISBN", record.first("isbn")),
        string("ISSN", record.first("issn")),
    )


def _coded(record: Record, field: str, code_list: list[str], name: str, kind: str) -> list[Xml]:
    """Write those of a field's values that have a code in a list."""
    return codes(name, kind, [code_among(code_list, value) for value in record.all(field)])


@lru_cache(maxsize=128)
def _thesaurus(title: str) -> Xml:
    return held("thesaurusName", "CI_Citation", string("title", title), nil("date"))


def _keywords(record: Record, topics: list[str]) -> list[Xml]:
    """Write a list of keywords for each type and thesaurus, but for the `topics`, which have their own property."""
    lists = []
    for field, kind in _KEYWORD_TYPES.items():
        words = record.untranslated(field)
        if field == "keywords":
            words = [word for word in words if word not in topics]
        for title, members in record.by_thesaurus(words).items():
            listed = (
                translated(record, "keyword", *members),
                code("type", "MD_KeywordTypeCode", kind),
                _thesaurus(title) if title else None,
            )
            lists.append(held("descriptiveKeywords", "MD_Keywords", listed))
    return lists


def _constraints(record: Record) -> list[Xml]:
    """Write the constraints on access and on use apart, so that a reader can tell which each text is about."""
    blocks: list[Content] = []
    on_access = record.untranslated("accconst")
    texts = [text for text in on_access if text not in RESTRICTIONS]
    stated = [text if text in RESTRICTIONS else OTHER for text in on_access]
    blocks.append(
        (
            codes("accessConstraints", "MD_RestrictionCode", stated),
            translated(record, "otherConstraints", *texts),
        )
    )
    on_use = list(dict.fromkeys([*record.untranslated("useconst"), *record.all("licence")]))
    texts = [text for text in on_use if text not in RESTRICTIONS]
    stated = [text for text in on_use if text in RESTRICTIONS]
    blocks.append(
        (translated(record, "useLimitation", *texts), codes("useConstraints", "MD_RestrictionCode", stated))
    )
    classes = [
        held(
            "resourceConstraints",
            "MD_SecurityConstraints",
            code("classification", "MD_ClassificationCode", secrecy.lower()),
        )
        for secrecy in record.all("secclass")
    ]
    return [*(held_if_any("resourceConstraints", "MD_LegalConstraints", block) for block in blocks), *classes]


def _box(box: Box) -> Xml:
    edges = {
        "westBoundLongitude": box.west,
        "eastBoundLongitude": box.east,
        "southBoundLatitude": box.south,
        "northBoundLatitude": box.north,
    }
    decimals = [held(name, "gco:Decimal", degrees(value)) for name, value in edges.items()]
    return held("geographicElement", "EX_GeographicBoundingBox", decimals)


def _polygon(polygon: Polygon, gml_id: str) -> Xml:
    rings = [
        tag(
            "gml:interior" if index else "gml:exterior",
            tag(
                "gml:LinearRing",
                tag("gml:posList", " ".join(degrees(number) for point in ring for number in point)),
            ),
        )
        for index, ring in enumerate(polygon)
    ]
    attrs = {"gml:id": gml_id, "srsName": "urn:ogc:def:crs:OGC:1.3:CRS84"}
    return tag("gmd:polygon", tag("gml:Polygon", rings, attrs=attrs))


def _position(name: str, value: Date | None, otherwise: str) -> Xml:
    return tag(name, value.iso()) if value else tag(name, attrs={"indeterminatePosition": otherwise})


def _period(period: Period, gml_id: str) -> Xml:
    ends = (
        _position("gml:beginPosition", period.start, "unknown"),
        _position("gml:endPosition", period.end, "now"),
    )
    time = tag("gml:TimePeriod", ends, attrs={"gml:id": gml_id})
    return held("temporalElement", "EX_TemporalExtent", tag("gmd:extent", time))


def _extents(record: Record, holder: str) -> list[Xml]:
    # From the identifier, so that the records in one response seldom have the same gml:id.
    stem = hashlib.sha1(record.id.encode(), usedforsecurity=False).hexdigest()[:12]
    outlines = [_polygon(polygon, f"p{stem}-{number}") for number, polygon in enumerate(record.polygons, 1)]
    description, *others = record.untranslated("extdesc") or [""]
    whole = held_if_any(
        holder,
        "EX_Extent",
        translated(record, "description", description),
        [_box(box) for box in record.boxes],
        held_if_any("geographicElement", "EX_BoundingPolygon", outlines),
        [_period(period, f"t{stem}-{number}") for number, period in enumerate(record.periods, 1)],
    )
    return [whole, *(held(holder, "EX_Extent", translated(record, "description", other)) for other in others)]


def _resolutions(record: Record) -> list[Xml]:
    fractions = [
        held("equivalentScale", "MD_RepresentativeFraction", held("denominator", "gco:Integer", scale))
        for scale in record.scales
    ]
    units = record.all("resunit")
    distances = [
        tag("gmd:distance", tag("gco:Distance", repr(distance), attrs={"uom": as_uri(units[0])}))
        for distance in (record.numbers_in("resdist") if len(units) == 1 else ())
    ]
    return [held("spatialResolution", "MD_Resolution", each) for each in (*fractions, *distances)]


def _about_any(record: Record, topics: list[str]) -> Content:
    """Write the properties that the identification of data and that of a service share."""
    everyone = parties(record)
    return (
        _citation(record, [contact for contact in everyone if contact.role in _CITED_ROLES]),
        translated(record, "abstract", record.prose("abstract")) or nil("abstract"),
        translated(record, "purpose", record.prose("purpose")),
        _coded(record, "progress", PROGRESS, "status", "MD_ProgressCode"),
        [
            _party(record, "pointOfContact", contact, contact.role)
            for contact in everyone
            if contact.role not in (*_CITED_ROLES, "metadata", "distributor")
        ],
        [
            held("resourceMaintenance", "MD_MaintenanceInformation", frequency)
            for frequency in _coded(
                record, "update", FREQUENCIES, "maintenanceAndUpdateFrequency", "MD_MaintenanceFrequencyCode"
            )
        ],
        [
            held("graphicOverview", "MD_BrowseGraphic", string("fileName", name))
            for name in record.all("browsen")
        ],
        _keywords(record, topics),
        _constraints(record),
        [
            held(
                "aggregationInfo",
                "MD_AggregateInformation",
                held("aggregateDataSetName", "CI_Citation", translated(record, "title", title), nil("date")),
                code("associationType", "DS_AssociationTypeCode", "crossReference"),
            )
            for title in record.untranslated("crossref")
            if title != record.first("parent")
        ],
    )


def _about_data(record: Record) -> Xml:
    topics = [topic for topic in record.all("topic") if topic in TOPICS]
    return tag(
        "gmd:MD_DataIdentification",
        _about_any(record, topics),
        _coded(
            record, "direct", REPRESENTATIONS, "spatialRepresentationType", "MD_SpatialRepresentationTypeCode"
        ),
        _resolutions(record),
        strings("language", record.all("language")) or nil("language"),
        [held("topicCategory", "MD_TopicCategoryCode", topic) for topic in topics],
        _extents(record, "extent"),
        translated(record, "supplementalInformation", record.prose("supplinf")),
    )


def _operation(record: Record, name: str) -> Xml:
    points = [online("srv:connectPoint", link) for link in record.links if link.label == name]
    parts = string("srv:operationName", name), nil("srv:DCP"), points or nil("srv:connectPoint")
    return held("srv:containsOperations", "srv:SV_OperationMetadata", parts)


def _operated_on(record: Record) -> list[Xml]:
    """Write a reference to each dataset, with its identifier and its address together where the one is in the other."""
    addresses = [each for each in record.all("operateson") if is_address(each)]
    ids = [each for each in record.all("operateson") if not is_address(each)]
    pairs: list[tuple[str | None, str | None]] = [
        (id, next((url for url in addresses if id in url), None)) for id in ids
    ]
    pairs += [(None, url) for url in addresses if not any(id in url for id in ids)]
    return [
        tag("srv:operatesOn", attrs={"uuidref": id, "xlink:href": url and as_uri(url)}) for id, url in pairs
    ]


def _about_service(record: Record) -> Xml:
    kind = record.first("servtype")
    return tag(
        "srv:SV_ServiceIdentification",
        _about_any(record, topics=[]),
        held("srv:serviceType", "gco:LocalName", kind) if kind else nil("srv:serviceType"),
        strings("srv:serviceTypeVersion", record.all("servver")),
        _extents(record, "srv:extent"),
        code("srv:couplingType", "srv:SV_CouplingType", record.first("coupling")) or nil("srv:couplingType"),
        [_operation(record, name) for name in record.all("operation")] or nil("srv:containsOperations"),
        _operated_on(record),
        attrs=namespaces(srv=SRV, xlink=XLINK),
    )


def _distribution(record: Record) -> Xml:
    return held_if_any(
        "distributionInfo",
        "MD_Distribution",
        [
            held("distributionFormat", "MD_Format", string("name", name), nil("version"))
            for name in record.all("formname")
        ],
        [
            held(
                "distributor", "MD_Distributor", _party(record, "distributorContact", contact, "distributor")
            )
            for contact in record.contacts
            if contact.role == "distributor"
        ],
        held_if_any(
            "transferOptions", "MD_DigitalTransferOptions", [online("onLine", link) for link in record.links]
        ),
    )


def _quality(record: Record, level: str) -> Xml | None:
    if not record.all("lineage"):
        return None
    return held(
        "dataQualityInfo",
        "DQ_DataQuality",
        held("scope", "DQ_Scope", code("level", "MD_ScopeCode", level)),
        held("lineage", "LI_Lineage", translated(record, "statement", record.prose("lineage"))),
    )


def _locales(record: Record) -> list[Xml]:
    languages = dict.fromkeys(
        language for forms in record.translations.values() for language in forms if language
    )
    locales = [
        tag(
            "gmd:PT_Locale",
            code("languageCode", "LanguageCode", marc_code(language)) or nil("languageCode"),
            code("characterEncoding", "MD_CharacterSetCode", "utf8"),
            attrs={"id": language.upper()},
        )
        for language in languages
    ]
    return [tag("gmd:locale", locale) for locale in locales]


def _in_brief(record: Record) -> Record:
    texts = {field: record.all(field) for field in _BRIEF}
    title = {record.title: record.translations[record.title]} if record.title in record.translations else {}
    dates = {"metd": record.periods_in("metd")}
    return replace(
        record, texts=texts, dates=dates, numbers={}, contacts=(), links=(), polygons=(), translations=title
    )


def write(record: Record, *, brief: bool = False) -> str:
    """Write a record as gmd:MD_Metadata, whole or as the ISO application profile's `brief` set."""
    if brief:
        record = _in_brief(record)
    keepers = [contact for contact in record.contacts if contact.role == "metadata"] or record.contacts[:1]
    written = record.date("metd")
    level = code_among(SCOPES, record.first("level")) or "dataset"
    is_service = level == "service" or bool(record.all("servtype"))
    systems = [
        held("referenceSystemIdentifier", "RS_Identifier", string("code", name)) for name in record.all("crs")
    ]
    return tag(
        "gmd:MD_Metadata",
        string("fileIdentifier", record.id),
        string("language", record.first("metalang")),
        code("characterSet", "MD_CharacterSetCode", "utf8"),
        string("parentIdentifier", record.first("parent")),
        code("hierarchyLevel", "MD_ScopeCode", level),
        [_party(record, "contact", each, "pointOfContact") for each in keepers] or nil("contact"),
        date("dateStamp", written.dates[-1] if written else None),
        string("metadataStandardName", "ISO 19115"),
        _locales(record),
        [held("referenceSystemInfo", "MD_ReferenceSystem", system) for system in systems],
        tag("gmd:identificationInfo", _about_service(record) if is_service else _about_data(record)),
        _distribution(record),
        _quality(record, level),
        attrs={**_NAMESPACES, "xmlns:xsi": XSI if record.translations else None},
    )
