"""A record as registry objects: a Dataset or a Service, its Geometry, and the associations that it implies."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from z3950d.formats.language_codes import two_letters
from z3950d.formats.links import as_uri
from z3950d.formats.registry import FORMATS
from z3950d.markup.write import Xml, tag
from z3950d.model.box import Box, degrees
from z3950d.model.fields import FIELDS, Kind, known_fields
from z3950d.model.record import Record
from z3950d.registry import names
from z3950d.registry.names import RecordNames, escaped, object_type
from z3950d.registry.objects import ChildPart, Extent, Localized, Provider, RegistryObject, Slot

GML = "http://www.opengis.net/gml"
SRID = "urn:ogc:def:crs:EPSG::4326"
SERVICE = "service"
_ELEMENTS, _TERMS = "http://purl.org/dc/elements/1.1/", "http://purl.org/dc/terms/"
#: The slots that a record has, and the field that fills each.
SLOT_FIELDS = known_fields(
    {
        "identifier": "catid",
        "modified": "metd",
        "subject": "subject",
        "language": "language",
        "temporal": "timeperd",
        "spatial": "placekey",
        "creator": "origin",
        "publisher": "publish",
        "date": "pubdate",
        "license": "licence",
        "isPartOf": "parent",
        "serviceType": "servtype",
        "operatesOn": "operateson",
    }
)
#: Those of Table F.3, and the others that are Dublin Core's.
SLOT_TYPES = (
    {name: _ELEMENTS + name for name in ("identifier", "subject", "language", "creator", "publisher", "date")}
    | {name: _TERMS + name for name in ("modified", "temporal", "spatial", "license", "isPartOf")}
    | {"fragment": "http://www.w3.org/TR/xptr-framework/", "role": "http://www.opengis.net/cat/wrs/role"}
)


def attributes_for(kind: str) -> dict[str, str]:
    """Return the attributes that all objects of a kind have, if they are not published ones."""
    return {"objectType": object_type(kind), "status": "Approved"}


def is_service(record: Record) -> bool:
    """Say whether a record describes a service."""
    return SERVICE in map(str.lower, record.all("restype"))


def _localized(record: Record, texts: Sequence[str]) -> list[Localized]:
    """Return texts as the paragraphs of one in each of the record's languages."""
    own_language = two_letters(record.first("metalang"))
    paragraphs: dict[str, list[str]] = {}
    for text in texts:
        for language, version in record.in_languages(text).items():
            paragraphs.setdefault(language or own_language, []).append(version)
    return [Localized(language, "\n\n".join(each)) for language, each in paragraphs.items()]


def _slot_values(record: Record, field: str) -> Sequence[str]:
    if FIELDS[field].kind is Kind.DATE:
        return [period.iso() for period in record.periods_in(field)]
    return [record.id] if field == "catid" else record.all(field)


def entry_for(record: Record, uri: str) -> RegistryObject:
    """Return the Dataset or the Service that a record is."""
    kind = "Service" if is_service(record) else "Dataset"
    content = (
        {} if kind == "Service" else {"mimeType": FORMATS[record.format].media_type, "isOpaque": "false"}
    )
    texts = {
        "Name": _localized(record, record.all("title")[:1]),
        "Description": _localized(record, record.untranslated("abstract")),
    }
    return RegistryObject(
        uri,
        kind,
        attributes_for(kind) | content,
        {name: versions for name, versions in texts.items() if versions},
        [
            Slot(name, values, SLOT_TYPES.get(name, ""))
            for name, field in SLOT_FIELDS.items()
            if (values := _slot_values(record, field))
        ],
        extents=list(map(Extent, record.boxes)),
        record=record.id,
        provider=Provider.RECORD,
    )


def held_elsewhere(entry: RegistryObject, url: str) -> RegistryObject:
    """Return the object for another server's record, whose content is at a URL or else cannot be had."""
    return replace(entry, parts=[ChildPart("content", {"href": url})], record="")


def _pieces(record: Record) -> list[Box]:
    return [half for box in record.boxes for half in box.halves]


def _dimension(box: Box) -> int:
    return (box.west != box.east) + (box.south != box.north)


def geometry_for(record: Record) -> RegistryObject:
    """Return the Geometry of a record that has a box."""
    pieces = _pieces(record)
    dimension = max(map(_dimension, pieces))
    type = ("Point", "LineString", "Polygon")[dimension] if len(pieces) == 1 else "MultiGeometry"
    parts = {"dimension": str(dimension), "geometryType": f"{GML}#{type}", "srid": SRID}
    return RegistryObject(
        names.GEOMETRY + escaped(record.id),
        "Geometry",
        attributes_for("Geometry") | {"mimeType": "application/xml", "isOpaque": "false"},
        parts=[ChildPart(name, {}, text) for name, text in parts.items()],
        extents=list(map(Extent, record.boxes)),
        record=record.id,
        provider=Provider.DERIVED,
    )


def _gml_of(box: Box, attributes: dict[str, str]) -> Xml:
    west, south, east, north = map(degrees, box)
    corners = [(south, west), (south, east), (north, east), (north, west), (south, west)]
    points = [tag("gml:pos", " ".join(corner)) for corner in corners]
    if _dimension(box) == 2:
        return tag("gml:Polygon", tag("gml:exterior", tag("gml:LinearRing", points)), attrs=attributes)
    if _dimension(box) == 1:
        return tag("gml:LineString", points[0], points[2], attrs=attributes)
    return tag("gml:Point", points[0], attrs=attributes)


def geometry_content(record: Record) -> Xml:
    """Return a record's boxes in GML 3, with latitude first."""
    pieces, attributes = _pieces(record), {"xmlns:gml": GML, "srsName": SRID}
    if len(pieces) == 1:
        return _gml_of(pieces[0], attributes)
    return tag(
        "gml:MultiGeometry",
        [tag("gml:geometryMember", _gml_of(each, {})) for each in pieces],
        attrs=attributes,
    )


def association(id: str, type: str, source: str, target: str) -> RegistryObject:
    """Return an association that no one has published."""
    ends = {"associationType": type, "sourceObject": source, "targetObject": target}
    return RegistryObject(id, "Association", attributes_for("Association") | ends, provider=Provider.DERIVED)


def location_for(record: Record, uris: RecordNames) -> RegistryObject:
    """Return the association that leads from a record to its Geometry."""
    id = escaped(record.id)
    made = association(names.LOCATION + id, names.HAS_GEOMETRY, uris.uri(record.id), names.GEOMETRY + id)
    return replace(made, record=record.id)


def bindings_for(record: Record, uris: RecordNames) -> Iterator[RegistryObject]:
    """Yield a ServiceBinding for each address in a service's record."""
    for number, url in enumerate(dict.fromkeys(link.url for link in record.links), 1):
        attributes = attributes_for("ServiceBinding") | {
            "service": uris.uri(record.id),
            "accessURI": as_uri(url),
        }
        id = f"{names.OWN}binding:{escaped(record.id)}:{number}"
        yield RegistryObject(id, "ServiceBinding", attributes, record=record.id, provider=Provider.DERIVED)
