"""What the registry says of itself, content, and records as objects."""

import pytest
from lxml import etree

from tests.protocols.wrs.client import Client, at, equal, insert, query, request, stored_query, thing
from tests.protocols.wrs.conftest import ROADS, ROADS_SCHEMA
from tests.support import fgdc, texts

STANDARD = "http://www.opengis.net/cat/wrs/modules/standard"


def test_the_capabilities_name_every_operation(wrs):
    root = wrs.read(wrs.ask("GetCapabilities"))
    assert set(root.xpath("//*[local-name() = 'Operation']/@name")) == {
        "GetCapabilities",
        "GetRecords",
        "GetRecordById",
        "DescribeRecord",
        "GetDomain",
        "PresentResults",
        "GetExtrinsicContent",
        "Harvest",
        "Transaction",
    }


def test_the_schemas_of_describe_record_accept_what_is_served(wrs, tmp_path):
    root = etree.fromstring(wrs.ask("DescribeRecord").body)
    schemas = {
        each.get("targetNamespace"): each for each in root.iter("{http://www.w3.org/2001/XMLSchema}schema")
    }
    del schemas["http://www.opengis.net/cat/csw"]  # It needs the schemas of Dublin Core.
    for number, each in enumerate(schemas.values()):
        (tmp_path / f"{number}.xsd").write_bytes(etree.tostring(each))
    imports = "".join(
        f'<import namespace="{namespace}" schemaLocation="{tmp_path}/{number}.xsd"/>'
        for number, namespace in enumerate(schemas)
    )
    schema = etree.XMLSchema(
        etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>')
    )
    for each in at(wrs.search(query("RegistryObject", view="full"), maxRecords=1000), "csw:SearchResults/*"):
        schema.assertValid(each)
    assert not schema.validate(
        etree.fromstring('<Schema xmlns="http://www.opengis.net/cat/wrs"><nonsense/></Schema>')
    )


def test_get_domain(sql_wrs):
    def values(**asked):
        return texts(sql_wrs.read(sql_wrs.ask("GetDomain", **asked)), "Value")

    assert values(PropertyName="Service/Slot[@name='serviceType']/ValueList/Value") == ["WFS", "WMS"]
    assert "listServices" in values(ParameterName="StoredQuery.Name")


def test_the_standard_module_and_its_manual(wrs):
    assert len(at(wrs.get(STANDARD), "rim:RegistryObjectList/*")) > 10
    assert b"operatesOn" in wrs.content(f"{STANDARD}/manual").body


def test_a_record_is_there_with_its_content_and_geometry(wrs):
    assert wrs.content(ROADS).body == fgdc("Roads of Kent", abstract="Tarmac.", boxes=[(0, 51, 1.5, 51.5)])
    assert wrs.get("roads").get("id") == ROADS
    assert b"51.5" in wrs.content("urn:x-z3950d:geometry:roads").body


@pytest.mark.parametrize(
    ("fragment", "name"),
    [
        ("road", "Road"),
        ("element(/1/2)", "Bridge"),
        ("xmlns(x=http://www.w3.org/2001/XMLSchema)xpointer(//x:element[2])", "Bridge"),
    ],
)
def test_a_fragment_of_content(wrs, fragment, name):
    assert etree.fromstring(wrs.content("urn:t:schema", fragment=fragment).body).get("name") == name


def test_content_by_post_as_in_listing_8_601(wrs):
    assert wrs.send(request("wrs:GetExtrinsicContent", "<wrs:id>urn:t:schema</wrs:id>")).body == ROADS_SCHEMA


@pytest.mark.parametrize("media_type", ["text/html", "image/svg+xml", "application/xhtml+xml", "text/xml"])
def test_uploaded_content_is_never_a_page_of_ours(wrs, media_type):
    page = b'<html xmlns="http://www.w3.org/1999/xhtml"><script>alert(1)</script></html>'
    wrs.change(insert(thing("wrs:Document", "urn:t:page")), attachments=[("urn:t:page", media_type, page)])
    headers = {name.lower(): value for name, value in wrs.content("urn:t:page").headers.items()}
    assert "sandbox" in headers["content-security-policy"]
    assert headers["content-disposition"].startswith("attachment")


def test_the_statuses_of_exceptions(wrs):
    wrs.read(wrs.content("urn:t:missing"), 404)
    wrs.read(wrs.content("urn:t:schema", fragment="absent"), 404)
    wrs.read(wrs.ask("Dance"), 501)
    wrs.read(wrs.ask("GetRecordById"), 400)
    wrs.read(wrs.send("<csw:GetRecords"), 400)


def iso(id, extra="", identification="<gmd:MD_DataIdentification>{}</gmd:MD_DataIdentification>"):
    title = (
        f"<gmd:citation><gmd:CI_Citation><gmd:title><gco:CharacterString>{id}</gco:CharacterString></gmd:title>"
        "</gmd:CI_Citation></gmd:citation>"
    )
    return (
        '<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"'
        ' xmlns:srv="http://www.isotc211.org/2005/srv">'
        f"<gmd:fileIdentifier><gco:CharacterString>{id}</gco:CharacterString></gmd:fileIdentifier>{extra}"
        f"<gmd:identificationInfo>{identification.format(title)}</gmd:identificationInfo></gmd:MD_Metadata>"
    ).encode()


def test_what_records_say_of_each_other_appears_as_associations(any_instance, schema_if_present):
    any_instance.add(
        {
            "a.xml": iso("series"),
            "b.xml": iso(
                "sheet",
                "<gmd:parentIdentifier><gco:CharacterString>series</gco:CharacterString></gmd:parentIdentifier>",
            ),
            "c.xml": iso(
                "viewer",
                '<gmd:hierarchyLevel><gmd:MD_ScopeCode codeList="" codeListValue="service"/></gmd:hierarchyLevel>',
                '<srv:SV_ServiceIdentification>{}<srv:operatesOn uuidref="sheet"/></srv:SV_ServiceIdentification>',
            ),
        }
    )
    wrs = Client(any_instance, schema_if_present)
    assert wrs.found(stored_query("findServicesForDataset", dataset="urn:x-z3950d:record:sheet")) == [
        "urn:x-z3950d:record:viewer"
    ]
    parents = wrs.search(
        query("Association", equal("Association/@sourceObject", "urn:x-z3950d:record:sheet"), view="full")
    )
    assert at(parents, "//rim:Association/@targetObject") == ["urn:x-z3950d:record:series"]


@pytest.mark.slow
@pytest.mark.parametrize("collection", ["fgdc", "iso19139", "swiss", "uk-gemini", "more-formats"])
def test_real_records_are_valid_objects(instance, real, wrs_schema, collection):
    instance.load(*sorted(each for each in real(collection).rglob("*") if each.is_file())[:300])
    wrs = Client(instance, wrs_schema)
    for view in ("brief", "summary", "full"):
        for types in ("Dataset", "Service", "Association", "Geometry"):
            wrs.search(query(types, view=view), maxRecords=300)
    assert wrs.ids("Dataset")


def test_the_examples_are_valid_objects(examples, wrs_schema):
    wrs = Client(examples, wrs_schema)
    assert len(wrs.found(query("Dataset", view="full"))) == 32
    wrs.search(query("Dataset", view="full"), outputSchema="http://www.opengis.net/cat/csw")
