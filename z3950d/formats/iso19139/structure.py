"""The order of the properties in ISO 19139's objects, so that one can be added or taken out and a record stay valid."""

from lxml import etree

from z3950d.formats.editing import remove_element
from z3950d.formats.namespaces import GCO, GMD, SRV
from z3950d.markup.parse import Element, local_name

ISO_TYPE, NIL_REASON = f"{{{GCO}}}isoType", f"{{{GCO}}}nilReason"

_ABOUT = (
    "citation! abstract! purpose credit status pointOfContact resourceMaintenance graphicOverview resourceFormat"
    " descriptiveKeywords resourceSpecificUsage resourceConstraints aggregationInfo"
)
_SERVICE = (
    "serviceType! serviceTypeVersion accessProperties restrictions keywords extent coupledResource couplingType!"
    " containsOperations! operatesOn"
)
#: Each class's properties in order. A mandatory one ends in an exclamation mark.
_CLASSES = {
    "MD_Metadata": (
        "fileIdentifier language characterSet parentIdentifier hierarchyLevel hierarchyLevelName contact! dateStamp!"
        " metadataStandardName metadataStandardVersion dataSetURI locale spatialRepresentationInfo referenceSystemInfo"
        " metadataExtensionInfo identificationInfo! contentInfo distributionInfo dataQualityInfo"
        " portrayalCatalogueInfo metadataConstraints applicationSchemaInfo metadataMaintenance series describes"
        " propertyType featureType featureAttribute"
    ),
    "MD_DataIdentification": (
        f"{_ABOUT} spatialRepresentationType spatialResolution language! characterSet topicCategory"
        " environmentDescription extent supplementalInformation"
    ),
    "SV_ServiceIdentification": f"{_ABOUT} {_SERVICE}",
    "SV_CoupledResource": "operationName! identifier!",
    "SV_OperationMetadata": (
        "operationName! DCP! operationDescription invocationName parameters connectPoint! dependsOn"
    ),
    "CI_Citation": (
        "title! alternateTitle date! edition editionDate identifier citedResponsibleParty presentationForm series"
        " otherCitationDetails collectiveTitle ISBN ISSN"
    ),
    "CI_Date": "date! dateType!",
    "CI_ResponsibleParty": "individualName organisationName positionName contactInfo role!",
    "CI_Address": "deliveryPoint city administrativeArea postalCode country electronicMailAddress",
    "CI_Telephone": "voice facsimile",
    "CI_OnlineResource": "linkage! protocol applicationProfile name description function",
    "MD_Identifier": "authority code!",
    "RS_Identifier": "authority code! codeSpace version",
    "MD_ReferenceSystem": "referenceSystemIdentifier",
    "MD_Keywords": "keyword! type thesaurusName",
    "MD_BrowseGraphic": "fileName! fileDescription fileType",
    "MD_MaintenanceInformation": (
        "maintenanceAndUpdateFrequency! dateOfNextUpdate userDefinedMaintenanceFrequency updateScope"
        " updateScopeDescription maintenanceNote contact"
    ),
    "MD_Constraints": "useLimitation",
    "MD_LegalConstraints": "useLimitation accessConstraints useConstraints otherConstraints",
    "MD_SecurityConstraints": "useLimitation classification! userNote classificationSystem handlingDescription",
    "MD_Resolution": "equivalentScale distance",
    "MD_RepresentativeFraction": "denominator!",
    "EX_Extent": "description geographicElement temporalElement verticalElement",
    "EX_GeographicBoundingBox": (
        "extentTypeCode westBoundLongitude! eastBoundLongitude! southBoundLatitude! northBoundLatitude!"
    ),
    "EX_GeographicDescription": "extentTypeCode geographicIdentifier!",
    "EX_TemporalExtent": "extent!",
    "MD_Distribution": "distributionFormat distributor transferOptions",
    "MD_Distributor": "distributorContact! distributionOrderProcess distributorFormat distributorTransferOptions",
    "MD_Format": "name! version! amendmentNumber specification fileDecompressionTechnique formatDistributor",
    "DQ_DataQuality": "scope! report lineage",
    "DQ_Scope": "level! extent levelDescription",
    "DQ_DomainConsistency": "result!",
    "DQ_ConformanceResult": "specification! explanation! pass!",
    "LI_Lineage": "statement processStep source",
    "LI_ProcessStep": "description! rationale dateTime processor source",
}
_ORDER = {kind: [name.rstrip("!") for name in names.split()] for kind, names in _CLASSES.items()}
_MANDATORY = {
    kind: [name[:-1] for name in names.split() if name.endswith("!")] for kind, names in _CLASSES.items()
}
_SERVICE_PROPERTIES = _SERVICE.replace("!", "").split()


def class_of(element: Element) -> str:
    """Return the standard class that an object is, or that it extends."""
    name = (element.get(ISO_TYPE) or local_name(element)).rpartition(":")[2].removeprefix("CHE_")
    return "MD_Metadata" if name == "MI_Metadata" else name


def is_known(element: Element) -> bool:
    """Say whether an object is of one of the classes above, or extends one."""
    return class_of(element) in _ORDER


def has_property(parent: Element, name: str) -> bool:
    """Say whether an object's class has a property of this name."""
    return name in _ORDER.get(class_of(parent), ())


def add_property(parent: Element, name: str) -> Element:
    """Make an empty property in its place in an object, and return it. One that was nil gives way to it."""
    kind = class_of(parent)
    for old in parent.findall(f"{{*}}{name}"):
        if not len(old) and old.get(NIL_REASON):
            parent.remove(old)
    is_of_service = kind.startswith("SV_") and (
        kind != "SV_ServiceIdentification" or name in _SERVICE_PROPERTIES
    )
    earlier = _ORDER[kind][: _ORDER[kind].index(name) + 1]
    places = [
        index
        for index, each in enumerate(parent)
        if local_name(each) in earlier and str(each.tag).startswith((f"{{{GMD}}}", f"{{{SRV}}}"))
    ]
    added = etree.Element(f"{{{SRV if is_of_service else GMD}}}{name}")
    parent.insert(max(places, default=-1) + 1, added)
    return added


def add_object(holder: Element, kind: str) -> Element:
    """Put a new object in an empty property, with its mandatory properties nil, and return it."""
    added = etree.SubElement(holder, f"{{{SRV if kind.startswith('SV_') else GMD}}}{kind}")
    complete(added)
    return added


def complete(element: Element) -> None:
    """Give an object a nil property for each mandatory one that it lacks."""
    for name in _MANDATORY.get(class_of(element), ()):
        if element.find(f"{{*}}{name}") is None:
            add_property(element, name).set(NIL_REASON, "unknown")


def discard(element: Element) -> None:
    """Take a property, an object or a value out of a record. The last of a mandatory property is left nil."""
    parent = element.getparent()
    if parent is None:
        return
    if local_name(element)[0].isupper():  # Its property would be left empty.
        discard(parent)
        return
    is_last = len(parent.findall(str(element.tag))) == 1
    if is_last and local_name(element) in _MANDATORY.get(class_of(parent), ()):
        element.clear()
        element.set(NIL_REASON, "missing")
    else:
        remove_element(element)
