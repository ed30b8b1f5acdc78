"""Writing GM03Small (9.3)."""

from collections.abc import Iterable

from z3950d.formats.codes import TOPICS
from z3950d.formats.derived import two_letter_languages
from z3950d.formats.gm03.writer import TOPIC_CODES, cited_dates, date_stamp, role_of
from z3950d.markup.write import Xml, each, optional, tag
from z3950d.model.box import Box, degrees
from z3950d.model.record import Contact, Polygon, Record, Ring

SMALL = "http://www.geocat.ch/2003/05/gateway/GM03Small"
_GML = "http://www.geocat.ch/2003/05/gateway/GML"


def _text(name: str, record: Record, value: str) -> Xml:
    """Write a value in each language that the record has it in, or nothing if it is empty."""
    groups = [
        tag("textGroup", tag("plainText", text), optional("language", language))
        for language, text in record.in_languages(value).items()
        if text
    ]
    return optional(name, groups)


def _party(record: Record, contact: Contact) -> Xml:
    return tag(
        "pointOfContact",
        tag("role", role_of(contact)),
        optional("individualName", contact.person),
        _text("positionName", record, contact.position),
        _text("organisationName", record, contact.organisation),
    )


def _edges(box: Box) -> list[Xml]:
    return [
        tag("westBoundLongitude", degrees(box.west)),
        tag("eastBoundLongitude", degrees(box.east)),
        tag("southBoundLatitude", degrees(box.south)),
        tag("northBoundLatitude", degrees(box.north)),
    ]


def _ring(name: str, ring: Ring) -> Xml:
    return tag(
        name, [tag("gml:pos", f"{degrees(longitude)} {degrees(latitude)}") for longitude, latitude in ring]
    )


def _polygon(polygon: Polygon) -> Xml:
    """Write a polygon as the document's sample reply has it, with longitude first."""
    outer, *holes = polygon
    rings = _ring("gml:exteriorRing", outer), [_ring("gml:interiorRing", hole) for hole in holes]
    return tag("gml:Polygon", rings, attrs={"xmlns:gml": _GML, "srsName": "EPSG:4326"})


def _geography(record: Record) -> Iterable[Xml]:
    places = [
        tag("geographicIdentifier", _text("code", record, place)) for place in record.untranslated("placekey")
    ]
    return [
        tag("geographicElement", element)
        for element in (*map(_edges, record.boxes), *map(_polygon, record.polygons), *places)
    ]


def write_small(record: Record, url: str) -> Xml:
    """Write a record that has been `dated` as GM03Small. `url` is the address of the record's own page."""
    dates = cited_dates(record) or [("revision", date_stamp(record))]
    citation = (
        _text("title", record, record.title),
        [tag("date", tag("date", day), tag("dateType", kind)) for kind, day in dates],
    )
    description, *others = record.untranslated("extdesc") or [""]
    about = tag(
        "identificationInfo",
        each("language", two_letter_languages(record)),
        _text("purpose", record, record.first("purpose")),
        each(
            "topicCategory",
            [topic for topic in record.all("topic") if topic in TOPICS or topic in TOPIC_CODES],
        ),
        _text("abstract", record, record.prose("abstract")) or tag("abstract"),
        tag("citation", citation),
        [_party(record, contact) for contact in record.contacts if contact.role != "metadata"],
        optional(
            "descriptiveKeywords",
            [_text("keyword", record, word) for word in record.untranslated("keywords")],
        ),
        optional("extent", _text("description", record, description), _geography(record)),
        [tag("extent", _text("description", record, other)) for other in others],
    )
    return tag(
        "MD_Metadata",
        tag("fileIdentifier", record.id),
        tag("dateStamp", date_stamp(record)),
        each("dataSetURI", [link.url for link in record.links[:1]]),
        tag("metadataSetURI", url),
        about,
        attrs={"xmlns": SMALL, "objid": record.id},
    )
