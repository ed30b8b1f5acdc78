"""The classes of ebRIM 2.5 and of the profile, as one table. Reading, writing and DescribeRecord all follow it."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

RIM = "urn:oasis:names:tc:ebxml-regrep:rim:xsd:2.5"
WRS = "http://www.opengis.net/cat/wrs"
XLINK = "http://www.w3.org/1999/xlink"
#: The schema's limits for a name or a description, and for a slot's name or value.
FREE_TEXT, LONG_NAME = 256, 128

#: The kinds of content in the Standard module (Table F.1).
STANDARD_TYPES = (
    "ServiceProfile",
    "ServiceModel",
    "ServiceGrounding",
    "Dataset",
    "Schema",
    "Stylesheet",
    "AccessControlPolicy",
    "Document",
    "Dictionary",
    "Annotation",
    "Image",
)


class RimAttribute(NamedTuple):
    """What an attribute may hold."""

    #: A type of XML Schema; "reference", for an object that must exist; a greatest length; or choices between bars.
    type: str
    is_required: bool


class RimClass(NamedTuple):
    """One class, without what it inherits."""

    base: str
    #: Each is NAME:TYPE, with ! after it if it is required.
    attributes: str = ""
    #: The child elements, in order. ? and * and + are as in a DTD.
    children: str = ""
    prefix: str = "rim"


CLASSES = {
    "RegistryObject": RimClass(
        "",
        "home:anyURI objectType:anyURI status:Submitted|Approved|Deprecated|Withdrawn",
        "Name? Description? Slot* Classification* ExternalIdentifier*",
    ),
    "RegistryEntry": RimClass(
        "RegistryObject",
        "expiration:dateTime majorVersion:integer minorVersion:integer"
        " stability:Dynamic|DynamicCompatible|Static userVersion:64",
    ),
    "Association": RimClass(
        "RegistryObject",
        "associationType:anyURI! sourceObject:reference! targetObject:reference!"
        " isConfirmedBySourceOwner:boolean isConfirmedByTargetOwner:boolean",
    ),
    "AuditableEvent": RimClass(
        "RegistryObject",
        "eventType:128! timestamp:dateTime! user:anyURI! requestId:anyURI!",
        "affectedObject",
    ),
    "Classification": RimClass(
        "RegistryObject",
        "classifiedObject:reference! classificationScheme:reference classificationNode:reference"
        " nodeRepresentation:128",
    ),
    "ClassificationNode": RimClass(
        "RegistryObject", "parent:reference code:128 path:string", "ClassificationNode*"
    ),
    "ClassificationScheme": RimClass(
        "RegistryEntry",
        "isInternal:boolean! nodeType:UniqueCode|EmbeddedPath|NonUniqueCode!",
        "ClassificationNode*",
    ),
    "ExternalIdentifier": RimClass(
        "RegistryObject", "registryObject:reference identificationScheme:anyURI! value:128!"
    ),
    "ExternalLink": RimClass("RegistryObject", "externalURI:anyURI!"),
    "ExtrinsicObject": RimClass("RegistryEntry", "mimeType:128 isOpaque:boolean"),
    "Federation": RimClass("RegistryEntry", "replicationSyncLatency:duration!", "Members"),
    "Organization": RimClass(
        "RegistryObject", "parent:anyURI primaryContact:anyURI!", "Address TelephoneNumber+ EmailAddress*"
    ),
    "Registry": RimClass(
        "RegistryEntry",
        "operator:anyURI! specificationVersion:string! replicationSyncLatency:duration catalogingLatency:duration"
        " sqlQuerySupported:boolean eventNotificationSupported:boolean objectReplicationSupported:boolean"
        " objectRelocationSupported:boolean",
    ),
    "RegistryPackage": RimClass("RegistryEntry", "", "RegistryObjectList?"),
    "Service": RimClass("RegistryEntry", "", "ServiceBinding*"),
    "ServiceBinding": RimClass(
        "RegistryObject", "service:reference accessURI:anyURI targetBinding:anyURI", "SpecificationLink*"
    ),
    "SpecificationLink": RimClass(
        "RegistryObject",
        "serviceBinding:reference specificationObject:reference!",
        "UsageDescription? UsageParameter*",
    ),
    "User": RimClass("RegistryObject", "url:anyURI", "Address+ PersonName TelephoneNumber+ EmailAddress+"),
    "WRSExtrinsicObject": RimClass("ExtrinsicObject", "", "content", "wrs"),
    "Geometry": RimClass("WRSExtrinsicObject", "", "dimension? geometryType srid?", "wrs"),
    "ApplicationModule": RimClass("RegistryPackage", "", "AbstractQuery*", "wrs"),
} | {name: RimClass("WRSExtrinsicObject", prefix="wrs") for name in STANDARD_TYPES}

#: The children that are texts in several languages.
TEXTS = ("Name", "Description", "UsageDescription")
#: The children that list other objects.
REFERENCE_LISTS = ("Members", "affectedObject")
#: The children that hold one value, and its type.
SIMPLE_PARTS = {"UsageParameter": "256", "dimension": "0|1|2", "geometryType": "anyURI", "srid": "anyURI"}
#: The children that have only attributes.
COMPOUND_PARTS = {
    "Address": "city:64 country:64 postalCode:64 stateOrProvince:64 street:64 streetNumber:32",
    "PersonName": "firstName:64 middleName:64 lastName:64",
    "EmailAddress": "address:64! type:32",
    "TelephoneNumber": "areaCode:8 countryCode:8 extension:8 number:16 phoneType:32 url:anyURI",
    "content": "href:anyURI title:string role:anyURI arcrole:anyURI",
}
WRS_PARTS = ("content", "dimension", "geometryType", "srid")
#: The objects that are written inside another, and the attribute by which each names that other.
COMPOSED = {
    "Classification": "classifiedObject",
    "ExternalIdentifier": "registryObject",
    "ServiceBinding": "service",
    "SpecificationLink": "serviceBinding",
    "ClassificationNode": "parent",
}


@cache
def declared(text: str) -> Mapping[str, RimAttribute]:
    """Read a list of attributes in the table's notation."""
    pairs = (each.split(":") for each in text.split())
    return {name: RimAttribute(type.removesuffix("!"), type.endswith("!")) for name, type in pairs}


@cache
def ancestry(kind: str) -> tuple[str, ...]:
    """Return the classes from RegistryObject down to this one."""
    base = CLASSES[kind].base
    return (*(ancestry(base) if base else ()), kind)


@cache
def attributes_of(kind: str) -> Mapping[str, RimAttribute]:
    """Return all the attributes of a class but its id."""
    return declared(" ".join(CLASSES[each].attributes for each in ancestry(kind)))


@cache
def children_of(kind: str) -> Mapping[str, str]:
    """Return the names of a class's child elements in order, each with its mark: ?, *, + or none."""
    written = " ".join(CLASSES[each].children for each in ancestry(kind)).split()
    return {each.rstrip("?*+"): each[len(each.rstrip("?*+")) :] for each in written}


@cache
def kinds_under(kind: str) -> frozenset[str]:
    """Return a class and all that derive from it. The audit trail is left out unless it is named."""
    return frozenset(each for each in CLASSES if kind in ancestry(each) and each != "AuditableEvent") | {kind}


EVERY_KIND = frozenset(CLASSES)
