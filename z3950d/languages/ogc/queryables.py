"""The names by which CSW clients know our fields."""

import re
from collections.abc import Mapping

from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS, Field, known_fields

#: Each prefix with its namespace, by prefix. None is the default namespace.
Namespaces = Mapping[str | None, str]

#: Clients use these without declaring them.
WELL_KNOWN = {
    "csw": "http://www.opengis.net/cat/csw/2.0.2",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dct": "http://purl.org/dc/terms/",
    "ows": "http://www.opengis.net/ows",
    "ogc": "http://www.opengis.net/ogc",
    "gml": "http://www.opengis.net/gml",
    "gmd": "http://www.isotc211.org/2005/gmd",
    "apiso": "http://www.opengis.net/cat/csw/apiso/1.0",
}
_PREFIXES = {uri.rstrip("/"): prefix for prefix, uri in WELL_KNOWN.items()}

#: The Dublin Core queryables, and the field that each searches.
CORE_QUERYABLES = known_fields(
    {
        "csw:AnyText": "any",
        "dc:identifier": "dcid",
        "dc:title": "title",
        "dc:subject": "subject",
        "dct:abstract": "abstract",
        "dc:type": "restype",
        "dc:format": "formname",
        "dct:modified": "metd",
        "ows:BoundingBox": "bounding",
        "dc:relation": "crossref",
        "dc:date": "pubdate",
        "dc:creator": "origin",
        "dc:publisher": "publish",
        "dc:contributor": "cntorgp",
        "dc:description": "abstract",
        "dc:source": "lineage",
        "dc:language": "language",
        "dc:rights": "useconst",
        "dct:accessRights": "accconst",
        "dct:alternative": "alttitle",
        "dct:spatial": "placekey",
        "dct:temporal": "timeperd",
        "dc:coverage": "coverage",
        "dct:references": "link",
        "dct:created": "created",
        "dct:issued": "issued",
        "dct:isPartOf": "parent",
        "dct:license": "licence",
    }
)
#: The queryables of the ISO application profile.
ISO_QUERYABLES = {
    f"apiso:{name}": field
    for name, field in {
        "AnyText": "any",
        "Identifier": "catid",
        "Title": "title",
        "AlternateTitle": "alttitle",
        "Abstract": "abstract",
        "Subject": "subject",
        "Type": "restype",
        "Format": "formname",
        "Modified": "metd",
        "BoundingBox": "bounding",
        "CRS": "crs",
        "CreationDate": "created",
        "PublicationDate": "issued",
        "RevisionDate": "revised",
        "OrganisationName": "pocorg",
        "ResponsiblePartyRole": "pocrole",
        "ParentIdentifier": "parent",
        "ResourceIdentifier": "resid",
        "Language": "metalang",
        "KeywordType": "keytype",
        "HasSecurityConstraints": "secure",
        "DistanceValue": "resdist",
        "DistanceUOM": "resunit",
        "TopicCategory": "topic",
        "ResourceLanguage": "language",
        "GeographicDescriptionCode": "placekey",
        "Denominator": "srcscale",
        "TempExtent_begin": "begdate",
        "TempExtent_end": "enddate",
        "ServiceType": "servtype",
        "ServiceTypeVersion": "servver",
        "Operation": "operation",
        "CouplingType": "coupling",
        "OperatesOn": "operateson",
        "OperatesOnIdentifier": "coupledid",
        "OperatesOnName": "coupledop",
        "Degree": "degree",
        "SpecificationTitle": "spectitle",
        "SpecificationDate": "specdate",
        "SpecificationDateType": "spectype",
        "Classification": "secclass",
        "OnlineResourceType": "linktype",
        "Lineage": "lineage",
        "AccessConstraints": "accconst",
        "OtherConstraints": "restrict",
        "ConditionApplyingToAccessAndUse": "useconst",
    }.items()
}
#: Clause 6.3.2's abstract names, and those of GDAL and GeoNetwork.
_OTHERS = {
    "association": "crossref",
    "envelope": "bounding",
    "geometry": "bounding",
    "keyword": "subject",
    "any": "any",
    "association.target": "crossref",
    "protocol": "linktype",
    "onlineresourcemimetype": "linktype",
    "boundingbox.westboundlongitude": "westbc",
    "boundingbox.eastboundlongitude": "eastbc",
    "boundingbox.southboundlatitude": "southbc",
    "boundingbox.northboundlatitude": "northbc",
}
_ALL_QUERYABLES = known_fields(ISO_QUERYABLES | CORE_QUERYABLES)
#: A name that both lists have, such as Language, is told by its prefix, or else by its capital letter.
_BY_NAME = _ALL_QUERYABLES | {name.partition(":")[2]: field for name, field in _ALL_QUERYABLES.items()}
_BY_LOWER_CASE = {name.lower(): field for name, field in _BY_NAME.items()} | known_fields(_OTHERS)
#: Some queryables search several fields. This is the one whose values they list and sort by, or an Update sets.
_OWN_FIELDS = known_fields({"dcid": "catid", "coverage": "placekey", "cntorgp": "cntorg"})


def own_field(field: Field) -> Field:
    """Return the one field that stands for a queryable where it is not searched."""
    return FIELDS[_OWN_FIELDS.get(field.name, field.name)]


def qualified(name: str, namespaces: Namespaces) -> str:
    """Return a name with our own prefix for its namespace, or with "?" for a namespace that we do not know."""
    prefix, _, local = name.strip().rpartition(":")
    if not prefix:
        return local
    uri = namespaces.get(prefix) or WELL_KNOWN.get(prefix, "")
    return f"{_PREFIXES.get(uri.rstrip('/'), '?')}:{local}"


def below_record(path: str) -> str:
    """Return a property's name, which may have been written as an XPath from the record."""
    return re.sub(r"^(?:\./|/?(?:[\w.-]+:)?Record/|//?)", "", path.strip())


def queryable(name: str, namespaces: Namespaces) -> Field:
    """Return the field that a property name searches, or refuse the request."""
    whole = qualified(below_record(name), namespaces)
    prefix, _, local = whole.rpartition(":")
    field = _BY_LOWER_CASE.get(whole.lower()) if prefix else _BY_NAME.get(local)
    field = field or _BY_LOWER_CASE.get(local.lower())
    if prefix == "?" or not field:
        raise Refused(Fault.INDEX, name.strip())
    return FIELDS[field]


def is_queryable(name: str, namespaces: Namespaces) -> bool:
    """Say whether a property name is one of ours."""
    try:
        queryable(name, namespaces)
    except Refused:
        return False
    return True
