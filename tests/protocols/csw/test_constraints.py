import pytest
from lxml import etree

from tests.protocols.csw.requests import SEARCH, get_records, operation, problem
from tests.support import dublin_core, texts


def found(instance, test):
    root = instance.xml("/Default/csw", body=get_records(test))
    assert root.tag.endswith("GetRecordsResponse"), etree.tostring(root)
    return " ".join(sorted(texts(root, "identifier")))


def envelope(lower, upper, crs=""):
    name = crs and f'srsName="{crs}"'
    return f"<gml:Envelope {name}><gml:lowerCorner>{lower}</gml:lowerCorner><gml:upperCorner>{upper}</gml:upperCorner></gml:Envelope>"


def polygon(points):
    ring = (
        f"<gml:exterior><gml:LinearRing><gml:posList>{points}</gml:posList></gml:LinearRing></gml:exterior>"
    )
    return f'<gml:Polygon srsName="CRS:84">{ring}</gml:Polygon>'


def box(operator, geometry):
    return operation(operator, "ows:BoundingBox", geometry)


LIKE = 'wildCard="*" singleChar="?" escapeChar="\\"'
CHANNEL = box("BBOX", envelope("47 -4.5", "52 1"))
DATES = "<ogc:LowerBoundary><ogc:Literal>2011-01-01</ogc:Literal></ogc:LowerBoundary><ogc:UpperBoundary><ogc:Literal>2012-03-26</ogc:Literal></ogc:UpperBoundary>"


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        (operation("PropertyIsLike", "dc:title", "Salt marsh*", LIKE), "bog fen"),
        (operation("PropertyIsLike", "dc:title", "salt", LIKE), ""),
        (operation("PropertyIsLike", "dc:title", "*ALT*", LIKE), "bog fen"),
        (operation("PropertyIsLike", "dc:title", "salt*", LIKE + ' matchCase="true"'), ""),
        (operation("PropertyIsLike", "csw:AnyText", "*salt*", LIKE), "bay bog dam fen gap"),
        (operation("PropertyIsLike", "apiso:AnyText", "*creeks, pan*", LIKE), "bog"),
        (operation("PropertyIsLike", "AnyText", "alt", LIKE), ""),
        (operation("PropertyIsLike", "dc:date", "201?-10-*", LIKE), "sea"),
        (operation("PropertyIsEqualTo", "dc:title", "Élevages côtiers"), "eel"),
        (operation("PropertyIsEqualTo", "dc:title", "salt marsh"), ""),
        (operation("PropertyIsEqualTo", "/csw:Record/dc:title", "salt marsh", 'matchCase="false"'), "bog"),
        (operation("PropertyIsEqualTo", "dc:type", "http://purl.org/dc/dcmitype/Image"), "bog fen"),
        (operation("PropertyIsNotEqualTo", "dc:format", "image/jpeg"), "bog cod eel"),
        (operation("PropertyIsGreaterThan", "dc:date", "2012-03-26Z"), "cod"),
        (operation("PropertyIsGreaterThanOrEqualTo", "dc:date", "2012-03-26"), "bay cod"),
        (operation("PropertyIsLessThan", "dc:title", "Loch"), "cod kelp"),
        (operation("PropertyIsBetween", "dc:date", DATES), "bay sea"),
        (operation("PropertyIsNull", "dc:title"), "dam gap ice"),
        (
            '<ogc:FeatureId fid="bog"/><ogc:FeatureId fid="x"/>',
            "bog",
        ),
        (CHANNEL, "bay sea"),
        (box("BBOX", envelope("-4.5 47", "1 52", "urn:ogc:def:crs:OGC:1.3:CRS84")), "bay sea"),
        (box("BBOX", envelope("47 -4.5", "52 1", "urn:ogc:def:crs:EPSG::4326")), "bay sea"),
        (
            box(
                "BBOX",
                '<gml:Box srsName="EPSG:4326"><gml:coordinates>-4.5,47 1,52</gml:coordinates></gml:Box>',
            ),
            "bay sea",
        ),
        (box("BBOX", envelope("1500000 8500000", "1900000 9000000", "EPSG:3857")), "ice"),
        (f"<ogc:Not>{CHANNEL}</ogc:Not>", "bog cod dam eel fen gap ice kelp loch tor"),
        (box("Disjoint", envelope("47 -4.5", "52 1")), "ice"),
        (box("Within", envelope("47 -4.5", "52 1")), "bay"),
        (box("Overlaps", envelope("47 -4.5", "52 1")), "sea"),
        (box("Contains", "<gml:Point><gml:pos>65 15</gml:pos></gml:Point>"), "ice"),
        (box("Intersects", polygon("-8 46 -6 46 20 70 -8 46")), "bay ice sea"),
        (
            box(
                "DWithin",
                '<gml:Point><gml:pos>59 15</gml:pos></gml:Point><ogc:Distance units="km">120</ogc:Distance>',
            ),
            "ice",
        ),
        (
            box(
                "DWithin",
                '<gml:Point><gml:pos>59 15</gml:pos></gml:Point><ogc:Distance units="km">110</ogc:Distance>',
            ),
            "",
        ),
        ("dc:title LIKE 'Salt%' AND NOT dc:format = 'image/jpeg'", "bog"),
        ("dc:title not like '%e%'", "bog cod loch"),
        ("(dc:title = 'Oyster beds' or Subject like 'Glac%') and dc:date is not null", "bay"),
        ("dc:date DURING 2011-01-01T00:00:00Z/P1Y3M", "bay sea"),
        ("dc:date AFTER 2012-03-26T09:00:00Z and not cloudcover EXISTS", "bay cod"),
        ("BoundingBox.WestBoundLongitude < 0", "bay sea"),
        ("dc:date BEFORE 2011-01-01T00:00:00Z", "eel"),
        ("dc:date DURING OR AFTER P1M/2012-04-01T00:00:00Z", "bay cod"),
        ("INTERSECTS(ows:BoundingBox, ENVELOPE(-4.5, 1, 52, 47))", "bay sea"),
        ("WITHIN(ows:BoundingBox, POLYGON((10 55, 25 55, 18 89, 10 70, 10 55)))", "ice"),
        ("BEYOND(ows:BoundingBox, POINT(15 59), 500, kilometers)", "bay sea"),
        ("BBOX(ows:BoundingBox, -4.5, 47, 1, 52) and dc:relation DOES-NOT-EXIST", "bay sea"),
    ],
)
def test_each_constraint_finds_its_records(coast, test, expected):
    assert found(coast, test) == expected


def test_declared_wildcards_and_any_prefix(instance):
    instance.add(
        {id: dublin_core(id, title) for id, title in {"a1": "a_b", "a2": "axb", "a3": "soil 100%"}.items()}
    )
    marks = 'wildCard="*" singleChar="." escapeChar="!" xmlns:d="http://purl.org/dc/elements/1.1/"'
    patterns = {"a_b": "a1", "a.b": "a1 a2", "a!.b": "", "*oil*": "a3", "*%": "a3"}
    assert {
        each: found(instance, operation("PropertyIsLike", "d:title", each, marks)) for each in patterns
    } == patterns
    bare = '<Filter xmlns="http://www.opengis.net/ogc"><BBOX><gml:Envelope><gml:pos>0 0</gml:pos><gml:pos>1 1</gml:pos></gml:Envelope></BBOX></Filter>'
    assert instance.xml(
        "/Default/csw", SEARCH | {"CONSTRAINTLANGUAGE": "FILTER", "constraint": bare}
    ).tag.endswith("Response")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<ogc:Filter>", '<ogc:Filter xmlns:ogc="urn:other">'),
        ('typeNames="csw:Record"', 'typeNames="csw:BriefRecord"'),
        ("<csw:ElementSetName>", '<csw:ElementSetName typeNames="csw:Other">'),
        ("<csw:Constraint ", "<ogc:Filter/><csw:Constraint "),
    ],
)
def test_a_query_that_the_schema_forbids_is_refused(coast, old, new):
    assert (
        problem(coast.xml("/Default/csw", body=get_records(CHANNEL).replace(old, new)))[0]
        == "InvalidParameterValue"
    )


def test_the_published_cite_records_are_found_and_written_validly(instance, real, valid):
    instance.load(real("cite-csw202"))
    expected = {
        operation("PropertyIsLike", "csw:AnyText", "*lorem*", LIKE): "19 88 94 a0 ab",
        operation("PropertyIsEqualTo", "dc:type", "http://purl.org/dc/dcmitype/Image"): "19 82 a0",
        operation("PropertyIsNotEqualTo", "dc:format", "image/jpeg"): "19 66 78 82 e9",
        operation("PropertyIsGreaterThan", "dc:date", "2006-03-26Z"): "78",
        operation("PropertyIsNull", "dc:title"): "1e 88 ab",
        CHANNEL: "94 9a",
        box("Disjoint", envelope("47 -4.5", "52 1")): "1e",
    }
    for test, ids in expected.items():
        assert [id.removeprefix("urn:uuid:")[:2] for id in found(instance, test).split()] == ids.split()
    for view in ("brief", "summary", "full"):
        for uri in ("", "http://www.isotc211.org/2005/gmd"):
            asked = SEARCH | {"ElementSetName": view, "outputSchema": uri, "maxRecords": 20}
            assert len(valid(instance.http("/Default/csw", asked)).find("{*}SearchResults")) == 12
