"""The registry through CSW 2.0.2, in ebRIM 3.0."""

from tests.protocols.wrs.conftest import RIVERS, ROADS, ROADS_SCHEMA

RIM = "urn:oasis:names:tc:ebxml-regrep:xsd:rim:3.0"


def search(wrs, type_names, **more):
    asked = {"service": "CSW", "version": "2.0.2", "request": "GetRecords", "resultType": "results"}
    root = wrs.instance.xml(
        "/Default/csw",
        asked
        | {"typeNames": type_names, "outputSchema": RIM, "elementSetName": "full", "maxRecords": 500}
        | more,
    )
    return list(root.find("{*}SearchResults"))


def test_type_names_and_records(wrs):
    assert {each.get("id") for each in search(wrs, "rim:Service")} == {"urn:t:wfs", "urn:t:wms"}
    assert {each.get("id") for each in search(wrs, "csw:Record")} == {ROADS, RIVERS}


def test_objects_are_valid(wrs, schema):
    found = search(wrs, "rim:RegistryObject")
    assert len(found) == 8
    for each in found:
        schema("ogc/csw/2.0.2/profiles/ebrim/1.0/csw-ebrim.xsd").assertValid(each)


def test_get_repository_item(wrs):
    asked = {"service": "CSW-ebRIM", "request": "GetRepositoryItem"}
    assert wrs.instance.http("/Default/csw", asked | {"id": "urn:t:schema"}).body == ROADS_SCHEMA
    assert wrs.instance.http("/Default/csw", asked | {"id": "urn:t:missing"}).status == 404
