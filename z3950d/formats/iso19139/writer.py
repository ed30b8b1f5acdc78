"""Writing ISO 19139 (the 2007 schemas, with GML 3.2). A mandatory value that the source lacks is nil."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from urllib.parse import quote

from z3950d.formats.namespaces import GCO, GMD
from z3950d.markup.write import Content, Xml, namespaces, optional, tag
from z3950d.model.box import Box, degrees
from z3950d.model.period import Period
from z3950d.model.record import Contact, Record

_NAMESPACES = namespaces(gmd=GMD, gco=GCO, gml="http://www.opengis.net/gml/3.2")
_CODE_LISTS = "http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#"
_LEVELS = {"dataset", "series", "service"}


def _object(holder: str, kind: str, *properties: Content) -> Xml:
    """Write a property, and the object that it holds."""
    return tag(f"gmd:{holder}", tag(f"gmd:{kind}", *properties))


def _optional_object(holder: str, kind: str, *properties: Content) -> Xml:
    return optional(f"gmd:{holder}", optional(f"gmd:{kind}", *properties))


def _nil(name: str) -> Xml:
    return tag(f"gmd:{name}", attrs={"gco:nilReason": "unknown"})


def _strings(name: str, values: Iterable[str]) -> list[Xml]:
    return [tag(f"gmd:{name}", tag("gco:CharacterString", value)) for value in values if value]


def _string(name: str, value: str) -> list[Xml]:
    return _strings(name, [value])


def _code(name: str, kind: str, code: str) -> Xml:
    return tag(
        f"gmd:{name}", tag(f"gmd:{kind}", code, attrs={"codeList": _CODE_LISTS + kind, "codeListValue": code})
    )


def _date(name: str, period: Period | None) -> Xml:
    return tag(f"gmd:{name}", tag("gco:Date", period.start.iso())) if period else _nil(name)


def _online(holder: str, url: str, label: str = "") -> Xml | None:
    linkage = tag("gmd:linkage", tag("gmd:URL", _uri(url)))
    return _object(holder, "CI_OnlineResource", linkage, _string("name", label)) if url else None


def _uri(url: str) -> str:
    """Escape a link to be an anyURI. Records hold file paths and prose where a URL should be."""
    scheme, colon, rest = url.partition("://")
    if colon and scheme.isascii() and scheme.isalpha() and not any(char in rest for char in "[]\\ <>"):
        return re.sub(r"%(?![0-9a-fA-F]{2})", "%25", url)
    return quote(url, safe="/")


def _party(holder: str, contact: Contact, role: str) -> Xml:
    address = (
        _string("deliveryPoint", contact.address),
        _string("city", contact.city),
        _string("administrativeArea", contact.state),
        _string("postalCode", contact.postcode),
        _string("country", contact.country),
        _string("electronicMailAddress", contact.email),
    )
    return _object(
        holder,
        "CI_ResponsibleParty",
        _string("individualName", contact.person),
        _string("organisationName", contact.organisation),
        _optional_object(
            "contactInfo",
            "CI_Contact",
            _optional_object(
                "phone", "CI_Telephone", _string("voice", contact.phone), _string("facsimile", contact.fax)
            ),
            _optional_object("address", "CI_Address", address),
            _online("onlineResource", contact.url),
        ),
        _code("role", "CI_RoleCode", role),
    )


def _citation(record: Record) -> Xml:
    published = record.date("pubdate")
    date = _object(
        "date", "CI_Date", _date("date", published), _code("dateType", "CI_DateTypeCode", "publication")
    )
    parties = [
        _party("citedResponsibleParty", Contact(role, name), role)
        for field, role in (("origin", "originator"), ("publish", "publisher"))
        for name in record.all(field)
    ]
    return _object(
        "citation",
        "CI_Citation",
        _string("title", record.title),
        _strings("alternateTitle", [*record.all("title")[1:], *record.all("alttitle")]),
        date if published else _nil("date"),
        _string("edition", record.first("edition")),
        parties,
        _optional_object("series", "CI_Series", _string("name", record.first("sername"))),
        _string("otherCitationDetails", "; ".join(record.all("othercit"))),
    )


def _keywords(words: Sequence[str], kind: str) -> Xml | None:
    listed = _strings("keyword", words), _code("type", "MD_KeywordTypeCode", kind)
    return _object("descriptiveKeywords", "MD_Keywords", listed) if words else None


def _box(box: Box) -> Xml:
    edges = {
        "westBoundLongitude": box.west,
        "eastBoundLongitude": box.east,
        "southBoundLatitude": box.south,
        "northBoundLatitude": box.north,
    }
    decimals = [tag(f"gmd:{name}", tag("gco:Decimal", degrees(value))) for name, value in edges.items()]
    return _object("geographicElement", "EX_GeographicBoundingBox", decimals)


def _period(period: Period, gml_id: str) -> Xml:
    if period.end:
        end = tag("gml:endPosition", period.end.iso())
    else:
        end = tag("gml:endPosition", attrs={"indeterminatePosition": "now"})
    time = tag("gml:TimePeriod", tag("gml:beginPosition", period.start.iso()), end, attrs={"gml:id": gml_id})
    return _object("temporalElement", "EX_TemporalExtent", tag("gmd:extent", time))


def _identification(record: Record) -> Xml:
    restricted = None
    if record.all("accconst"):
        restricted = _code("accessConstraints", "MD_RestrictionCode", "otherRestrictions")
    # A gml:id must be unique in a whole response, which may hold many records.
    stem = "t" + hashlib.sha1(record.id.encode(), usedforsecurity=False).hexdigest()[:12]
    return _object(
        "identificationInfo",
        "MD_DataIdentification",
        _citation(record),
        _string("abstract", record.first("abstract")) or _nil("abstract"),
        _string("purpose", record.first("purpose")),
        [
            _party("pointOfContact", each, each.role)
            for each in record.contacts
            if each.role in ("pointOfContact", "owner", "custodian")
        ],
        [
            _object("graphicOverview", "MD_BrowseGraphic", _string("fileName", name))
            for name in record.all("browsen")
        ],
        _keywords(record.all("keywords"), "theme"),
        _keywords(record.all("placekey"), "place"),
        _keywords(record.all("tempkey"), "temporal"),
        _optional_object(
            "resourceConstraints",
            "MD_LegalConstraints",
            _strings("useLimitation", record.all("useconst")),
            restricted,
            _strings("otherConstraints", record.all("accconst")),
        ),
        _strings("language", record.all("language")) or _nil("language"),
        _optional_object(
            "extent",
            "EX_Extent",
            [_box(box) for box in record.boxes],
            [_period(period, f"{stem}-{number}") for number, period in enumerate(record.periods, 1)],
        ),
        _string("supplementalInformation", "; ".join(record.all("supplinf"))),
    )


def _distribution(record: Record) -> Xml:
    return _optional_object(
        "distributionInfo",
        "MD_Distribution",
        [
            _object("distributionFormat", "MD_Format", _string("name", name), _nil("version"))
            for name in record.all("formname")
        ],
        [
            _object("distributor", "MD_Distributor", _party("distributorContact", contact, "distributor"))
            for contact in record.contacts
            if contact.role == "distributor"
        ],
        _optional_object(
            "transferOptions",
            "MD_DigitalTransferOptions",
            [_online("onLine", *link) for link in record.links],
        ),
    )


def _quality(level: str, lineage: str) -> Xml:
    return _object(
        "dataQualityInfo",
        "DQ_DataQuality",
        _object("scope", "DQ_Scope", _code("level", "MD_ScopeCode", level)),
        _object("lineage", "LI_Lineage", _string("statement", lineage)),
    )


#: What the ISO application profile's brief set has.
_BRIEF = ("title", "level", "browsen")


def write(record: Record, *, brief: bool = False) -> str:
    """Write a record as gmd:MD_Metadata, whole or as the ISO application profile's `brief` set."""
    if brief:
        texts = {field: record.all(field) for field in _BRIEF}
        record = replace(
            record, texts=texts, dates={"metd": record.periods_in("metd")}, contacts=(), links=()
        )
    contact = record.contact("metadata")
    lineage = " ".join(record.all("lineage"))
    level = record.first("level") if record.first("level") in _LEVELS else "dataset"
    return tag(
        "gmd:MD_Metadata",
        _string("fileIdentifier", record.id),
        _code("characterSet", "MD_CharacterSetCode", "utf8"),
        _code("hierarchyLevel", "MD_ScopeCode", level),
        _party("contact", contact, "pointOfContact") if contact else _nil("contact"),
        _date("dateStamp", record.date("metd")),
        _string("metadataStandardName", "ISO 19115"),
        [
            _object(
                "referenceSystemInfo",
                "MD_ReferenceSystem",
                _object("referenceSystemIdentifier", "RS_Identifier", _string("code", name)),
            )
            for name in record.all("crs")
        ],
        _identification(record),
        _distribution(record),
        _quality(level, lineage) if lineage else None,
        attrs=_NAMESPACES,
    )
