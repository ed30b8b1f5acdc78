import pytest
from lxml import etree

from benchmarks.harness import SHARED
from tests.protocols.wrs.client import Client, attached, insert, link, slot, thing, words
from tests.support import fgdc

ROADS_SCHEMA = (
    b'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element xml:id="road" name="Road"/>'
    b'<xs:element name="Bridge"/></xs:schema>'
)
ROADS, RIVERS = "urn:x-z3950d:record:roads", "urn:x-z3950d:record:rivers"


@pytest.fixture(scope="session")
def wrs_schema(real):
    return etree.XMLSchema(file=str(real("wrs-schemas") / "wrs/0.9.0/all.xsd"))


@pytest.fixture
def schema_if_present(request):
    """The tests of validity say so when the schemas are absent. The others then go on without them."""
    return request.getfixturevalue("wrs_schema") if SHARED.is_dir() else None


def furnished(instance, schema):
    """Return a client of two datasets, a service on each, and a schema for one."""
    instance.add(
        {
            "roads.xml": fgdc("Roads of Kent", abstract="Tarmac.", boxes=[(0, 51, 1.5, 51.5)]),
            "rivers.xml": fgdc("Rivers of Fiji", keywords=["water"], boxes=[(177, -19, -179, -16)]),
        }
    )
    client = Client(instance, schema)
    client.change(
        insert(
            thing(
                "rim:Service",
                "urn:t:wfs",
                inside=words("Name", en="Road features", fr="Entités routières") + slot("serviceType", "WFS"),
            ),
            thing("rim:Service", "urn:t:wms", "River maps", slot("serviceType", "WMS")),
            thing("wrs:Schema", "urn:t:schema", "Road schema", attached("xsd")),
            link("urn:t:1", "operatesOn", "urn:t:wfs", ROADS),
            link("urn:t:2", "operatesOn", "urn:t:wms", RIVERS),
            link("urn:t:3", "applicationSchemaInfo", ROADS, "urn:t:schema"),
        ),
        attachments=[("xsd", "application/xml", ROADS_SCHEMA)],
    )
    return client


@pytest.fixture
def wrs(instance, schema_if_present):
    return furnished(instance, schema_if_present)


@pytest.fixture
def sql_wrs(sql_instance, schema_if_present):
    return furnished(sql_instance, schema_if_present)
