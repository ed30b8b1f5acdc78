from tests.languages.ogc.trees import refusal
from z3950d.languages.ogc.queryables import CORE_QUERYABLES, ISO_QUERYABLES, qualified, queryable

NAMES = {
    "any": "csw:AnyText apiso:AnyText any",
    "catid": "apiso:Identifier Identifier",
    "dcid": "dc:identifier identifier",
    "title": "dc:title apiso:Title TITLE ./dc:title //dc:title /csw:Record/dc:title Record/title",
    "alttitle": "dct:alternative apiso:AlternateTitle",
    "subject": "dc:subject apiso:Subject keyword",
    "abstract": "dct:abstract dc:description apiso:Abstract",
    "restype": "dc:type apiso:Type",
    "formname": "dc:format apiso:Format",
    "metd": "dct:modified apiso:Modified",
    "bounding": "ows:BoundingBox /ows:BoundingBox apiso:BoundingBox Envelope geometry",
    "crossref": "dc:relation Association Association.Target",
    "pubdate": "dc:date",
    "origin": "dc:creator",
    "publish": "dc:publisher",
    "cntorgp": "dc:contributor",
    "lineage": "dc:source apiso:Lineage",
    "language": "dc:language apiso:ResourceLanguage language",
    "useconst": "dc:rights apiso:ConditionApplyingToAccessAndUse",
    "accconst": "dct:accessRights apiso:AccessConstraints",
    "placekey": "dct:spatial apiso:GeographicDescriptionCode",
    "timeperd": "dct:temporal",
    "crs": "apiso:CRS",
    "created": "apiso:CreationDate dct:created",
    "issued": "apiso:PublicationDate dct:issued",
    "revised": "apiso:RevisionDate",
    "pocorg": "apiso:OrganisationName",
    "pocrole": "apiso:ResponsiblePartyRole",
    "topic": "apiso:TopicCategory",
    "srcscale": "apiso:Denominator",
    "begdate": "apiso:TempExtent_begin",
    "enddate": "apiso:TempExtent_end",
    "servtype": "apiso:ServiceType",
    "link": "dct:references",
    "parent": "apiso:ParentIdentifier dct:isPartOf",
    "coverage": "dc:coverage",
    "restrict": "apiso:OtherConstraints",
    "licence": "dct:license",
    "resid": "apiso:ResourceIdentifier",
    "metalang": "apiso:Language apiso:language Language",
    "keytype": "apiso:KeywordType",
    "secure": "apiso:HasSecurityConstraints",
    "resdist": "apiso:DistanceValue",
    "resunit": "apiso:DistanceUOM",
    "servver": "apiso:ServiceTypeVersion",
    "operation": "apiso:Operation",
    "coupling": "apiso:CouplingType",
    "operateson": "apiso:OperatesOn",
    "coupledid": "apiso:OperatesOnIdentifier",
    "coupledop": "apiso:OperatesOnName",
    "degree": "apiso:Degree",
    "spectitle": "apiso:SpecificationTitle",
    "specdate": "apiso:SpecificationDate",
    "spectype": "apiso:SpecificationDateType",
    "secclass": "apiso:Classification",
    "linktype": "apiso:OnlineResourceType OnlineResourceType protocol",
    "westbc": "BoundingBox.WestBoundLongitude",
    "eastbc": "BoundingBox.EastBoundLongitude",
    "southbc": "BoundingBox.SouthBoundLatitude",
    "northbc": "BoundingBox.NorthBoundLatitude",
}
FIELD_BY_NAME = {name: field for field, names in NAMES.items() for name in names.split()}


def test_each_queryable_searches_its_field():
    assert {name: queryable(f" {name} ", {}).name for name in FIELD_BY_NAME} == FIELD_BY_NAME


def test_the_names_that_are_sent_to_other_servers_mean_what_they_mean_here():
    assert (CORE_QUERYABLES | ISO_QUERYABLES).items() <= FIELD_BY_NAME.items()


def test_a_prefix_stands_for_its_namespace():
    declared = {"d": "http://purl.org/dc/elements/1.1", "t": "http://purl.org/dc/terms/", "dc": "urn:other"}
    names = [qualified(name, declared) for name in (" d:a ", "t:a", "dc:a", "gmd:a", "x:a", "a")]
    assert names == ["dc:a", "dct:a", "?:a", "gmd:a", "?:a", "a"]
    assert refusal(queryable, " dc:title ", declared) == "unsupported index: dc:title"
