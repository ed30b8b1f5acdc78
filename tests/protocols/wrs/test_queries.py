"""GetRecords, in each kind of query, and PresentResults."""

import pytest

from tests.protocols.wrs.client import (
    at,
    compare,
    complaint,
    equal,
    insert,
    joined,
    like,
    link,
    query,
    request,
    same,
    sort_by,
    stored_query,
    thing,
    xpath_query,
)
from tests.protocols.wrs.conftest import RIVERS, ROADS
from tests.support import fgdc

NAME = "Name/LocalizedString/@value"


def test_the_query_of_listing_8_101(sql_wrs):
    def datasets(service):
        return sql_wrs.ids(
            "Service Association=a1,a2 Dataset",
            equal("$a1/@associationType", "operatesOn"),
            equal("$a1/@sourceObject", f"\n   {service}\n  "),
            same("Dataset/@id", "$a1/@targetObject"),
            same("Dataset/@id", "$a2/@sourceObject"),
            equal("$a2/@associationType", "applicationSchemaInfo"),
            equal("$a2/@targetObject", "urn:t:schema"),
            view="full",
            wanted="Dataset",
        )

    assert datasets("urn:t:wfs") == [ROADS]
    assert datasets("urn:t:wms") == []


def test_properties_of_published_objects_and_of_records(sql_wrs):
    for types, condition, expected in [
        ("Service", like(f"Service/{NAME}", "%MAPS"), ["urn:t:wms"]),
        (
            "Service",
            equal("Service/Name/LocalizedString[@xml:lang='fr']/@value", "Entités routières"),
            ["urn:t:wfs"],
        ),
        ("Service", equal("Service/Name/LocalizedString[@xml:lang='en']/@value", "Entités routières"), []),
        ("Service", equal("Service/Slot[@name='serviceType']/ValueList/Value", "WFS"), ["urn:t:wfs"]),
        ("Dataset", like(f"Dataset/{NAME}", "R%Kent"), [ROADS]),
        ("Dataset", equal("Dataset/Slot[@name='subject']/ValueList/Value", "water"), [RIVERS]),
        ("Dataset", joined("Not", like(f"Dataset/{NAME}", "%Kent")), [RIVERS]),
        ("Dataset", compare("GreaterThan", f"Dataset/{NAME}", "Rj"), [ROADS]),
        ("RegistryObject", like(f"RegistryObject/{NAME}", "Road%"), ["urn:t:schema", "urn:t:wfs", ROADS]),
        ("Schema", equal("Schema/@mimeType", "application/xml"), ["urn:t:schema"]),
        (
            "Service",
            joined("Or", equal("Service/@id", "urn:t:wms"), like(f"Service/{NAME}", "Road%")),
            ["urn:t:wfs", "urn:t:wms"],
        ),
        ("Service", like(f"Service/{NAME}", "'; DROP TABLE x; --"), []),
    ]:
        assert sql_wrs.ids(types, condition) == expected, condition


def test_a_join_from_a_records_words_to_its_service(sql_wrs):
    assert sql_wrs.ids(
        "Service Association Dataset",
        like("Dataset/Description/LocalizedString/@value", "%tarmac%"),
        same("Association/@targetObject", "Dataset/@id"),
        same("Association/@sourceObject", "Service/@id"),
        wanted="Service",
    ) == ["urn:t:wfs"]


def spatial(operator, path, corners):
    return (
        f"<ogc:{operator}><ogc:PropertyName>{path}</ogc:PropertyName>"
        f'<gml:Box srsName="EPSG:4326"><gml:coordinates>{corners}</gml:coordinates></gml:Box></ogc:{operator}>'
    )


def test_spatial_operators_on_records_and_on_published_geometry(sql_wrs):
    point = b'<gml:Point xmlns:gml="http://www.opengis.net/gml" srsName="EPSG:4326"><gml:coordinates>1,51.2</gml:coordinates></gml:Point>'
    sql_wrs.change(
        insert(
            thing("wrs:Geometry", "urn:t:place", inside="<wrs:geometryType>Point</wrs:geometryType>"),
            link("urn:t:4", "hasGeometry", "urn:t:wfs", "urn:t:place"),
        ),
        attachments=[("urn:t:place", "application/xml", point)],
    )
    assert sql_wrs.ids("Dataset", spatial("BBOX", "ows:BoundingBox", "-180,-18 -179.5,-17")) == [RIVERS]
    assert sql_wrs.ids("Dataset", spatial("Disjoint", "ows:BoundingBox", "-180,-18 -179.5,-17")) == [ROADS]
    assert sql_wrs.ids("Geometry", spatial("Within", "Geometry", "-1,50 2,52")) == [
        "urn:t:place",
        "urn:x-z3950d:geometry:roads",
    ]
    assert sql_wrs.ids(
        "Service Association Geometry",
        spatial("Intersects", "Geometry", "-1,50 2,52"),
        same("Association/@targetObject", "Geometry/@id"),
        same("Association/@sourceObject", "Service/@id"),
        wanted="Service",
    ) == ["urn:t:wfs"]


def test_a_long_abstract_is_cut_on_output_and_searched_whole(wrs):
    wrs.instance.add({"long.xml": fgdc("Long", abstract="word " * 200 + "zeppelin")})
    answer = wrs.search(
        query("Dataset", like("Dataset/Description/LocalizedString/@value", "%zeppelin"), view="full")
    )
    (description,) = at(answer, "csw:SearchResults/*/rim:Description/*/@value")
    assert 200 < len(description) <= 256


def test_a_summary_is_in_the_language_asked_for(wrs):
    statement = query("Service", equal("Service/@id", "urn:t:wfs"), view="summary")
    answer = wrs.search(statement, headers={"accept_language": "fr-CA, en;q=0.5"})
    assert at(answer, "//rim:Name/*/@value") == ["Entités routières"]
    assert len(at(wrs.get("urn:t:wfs"), "rim:Name/*")) == 2


def test_the_stored_queries_that_come_with_the_registry(sql_wrs):
    assert sql_wrs.found(stored_query("listServices", serviceType="WMS")) == ["urn:t:wms"]
    assert sql_wrs.found(stored_query("findServicesForDataset", dataset=ROADS)) == ["urn:t:wfs"]
    assert "nothingLikeIt" in complaint(sql_wrs.search(stored_query("nothingLikeIt"), status=400))


def test_a_published_module_brings_its_stored_query(wrs):
    definition = (
        '<wrs:StoredQuery><wrs:Name>named</wrs:Name><rim:Slot name="start" slotType="xsd:string"><rim:ValueList/>'
        f"</rim:Slot></wrs:StoredQuery>{query('Service', like(f'Service/{NAME}', '$start'))}"
    )
    wrs.change(insert(thing("wrs:ApplicationModule", "urn:t:module", "Mine", definition)))
    assert wrs.found(stored_query("named", start="River%")) == ["urn:t:wms"]
    assert wrs.found(stored_query("named", start="</ogc:Literal>")) == []
    assert at(wrs.get("urn:t:module"), "wrs:StoredQuery/wrs:Name/text()") == ["named"]


def test_xpath_over_content(sql_wrs):
    assert sql_wrs.found(xpath_query("/*", "*[@name='Bridge']")) == ["urn:t:schema"]
    assert sql_wrs.found(xpath_query("/*", "*[@name='Canal']")) == []
    assert sql_wrs.found(xpath_query("/metadata", ".//title[contains(., 'Fiji')]")) == [RIVERS]
    for malformed in ("//[", "foo("):
        assert "is not XPath" in complaint(sql_wrs.search(xpath_query("/", malformed), status=400))


def test_sorting_paging_and_presenting(wrs):
    wrs.change(insert(*(thing("wrs:Image", f"urn:o:{n}", f"Office {9 - n}") for n in range(5))))
    first = wrs.search(query("Image", sort=sort_by(f"Image/{NAME}")), maxRecords=2)
    (results,) = at(first, "csw:SearchResults")
    assert at(results, "*/@id") == ["urn:o:4", "urn:o:3"]
    assert (results.get("numberOfRecordsMatched"), results.get("nextRecord")) == ("5", "3")

    def present(id, sort="", **attributes):
        return wrs.send(
            request(
                "wrs:PresentResults", f"<wrs:resultSetId>{id}</wrs:resultSetId>{sort}", **attributes
            ).replace(' service="WRS" version="2.0.0"', "")
        )

    id = results.get("resultSetId")
    assert at(wrs.read(present(id, startPosition=3, maxRecords=2)), "*/@id") == ["urn:o:2", "urn:o:1"]
    assert at(wrs.read(present(id, sort_by(f"Image/{NAME}", "DESC"), maxRecords=1)), "*/@id") == ["urn:o:0"]
    wrs.read(present("urn:x-z3950d:result-set:gone"), 404)


def test_hits_alone(wrs):
    (results,) = at(wrs.search(query("Service"), resultType="hits"), "csw:SearchResults")
    assert (results.get("numberOfRecordsMatched"), len(results)) == ("2", 0)


def test_classifications_and_packages(sql_wrs):
    nodes = thing(
        "rim:ClassificationNode",
        "urn:t:transport",
        inside=thing("rim:ClassificationNode", "urn:t:road", code="road"),
        code="transport",
    )
    members = '<rim:RegistryObjectList><rim:ObjectRef id="urn:t:wfs"/><rim:ObjectRef id="urn:t:schema"/></rim:RegistryObjectList>'
    sql_wrs.change(
        insert(
            thing(
                "rim:ClassificationScheme",
                "urn:t:themes",
                "Themes",
                nodes,
                isInternal="true",
                nodeType="UniqueCode",
            ),
            thing(
                "rim:Classification", "urn:t:c", classifiedObject="urn:t:wfs", classificationNode="urn:t:road"
            ),
            thing("rim:RegistryPackage", "urn:t:kit", "Kit", members),
        )
    )
    assert sql_wrs.get("urn:t:road").get("path") == "/urn:t:themes/transport/road"
    assert sql_wrs.found(stored_query("findByClassification", node="urn:t:road")) == ["urn:t:wfs"]
    assert sql_wrs.ids("Service", equal("Service/Classification/@classificationNode", "urn:t:road")) == [
        "urn:t:wfs"
    ]
    assert sorted(at(sql_wrs.get("urn:t:kit"), "rim:RegistryObjectList/*/@id")) == [
        "urn:t:schema",
        "urn:t:wfs",
    ]


@pytest.mark.parametrize(
    ("statement", "named"),
    [
        (query("Nonsense"), "Nonsense"),
        (query("Service", equal("Service/@nonsense", "x")), "nonsense"),
        (query("Service", equal("$b/@id", "x")), "$b"),
        (query("Association=" + ",".join(f"a{n}" for n in range(30))), "20"),
    ],
)
def test_a_query_that_cannot_be_run_says_why(wrs, statement, named):
    assert named in complaint(wrs.search(statement, status=400))


def test_variables_that_are_not_joined_do_not_multiply_the_hits(wrs):
    assert wrs.ids("Service Association=a,b,c,d,e,f,g,h RegistryObject=x,y,z", wanted="Service") == [
        "urn:t:wfs",
        "urn:t:wms",
    ]
