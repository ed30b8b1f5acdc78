import pytest
from lxml import etree

from tests.protocols.csw.requests import KVP, SEARCH, get_records, operation, problem, request
from tests.support import dublin_core, texts
from z3950d.model.settings import ServerSettings

GMD = "http://www.isotc211.org/2005/gmd"


@pytest.fixture
def cite(shelf, real):
    shelf.load(real("cite-csw202"))
    return shelf


def found(shelf, test):
    root = shelf.xml("/Default/csw", body=get_records(test))
    assert root.tag.endswith("GetRecordsResponse"), etree.tostring(root)
    return " ".join(sorted(id.removeprefix("urn:uuid:")[:2] for id in texts(root, "identifier")))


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
BRITTANY = box("BBOX", envelope("47 -4.5", "52 1"))
DATES = "<ogc:LowerBoundary><ogc:Literal>2005-01-01</ogc:Literal></ogc:LowerBoundary><ogc:UpperBoundary><ogc:Literal>2006-03-26</ogc:Literal></ogc:UpperBoundary>"


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        (operation("PropertyIsLike", "dc:title", "Lorem ipsum*", LIKE), "19 a0"),
        (operation("PropertyIsLike", "dc:title", "lorem", LIKE), ""),
        (operation("PropertyIsLike", "dc:title", "*OREM*", LIKE), "19 a0"),
        (operation("PropertyIsLike", "dc:title", "lorem*", LIKE + ' matchCase="true"'), ""),
        (operation("PropertyIsLike", "csw:AnyText", "*lorem*", LIKE), "19 88 94 a0 ab"),
        (operation("PropertyIsLike", "apiso:AnyText", "*lacus diam, pla*", LIKE), "19"),
        (operation("PropertyIsLike", "AnyText", "orem", LIKE), ""),
        (operation("PropertyIsLike", "dc:date", "200?-10-*", LIKE), "9a"),
        (operation("PropertyIsEqualTo", "dc:title", "Fuscé vitae ligulä"), "e9"),
        (operation("PropertyIsEqualTo", "dc:title", "lorem ipsum"), ""),
        (operation("PropertyIsEqualTo", "/csw:Record/dc:title", "lorem ipsum", 'matchCase="false"'), "19"),
        (operation("PropertyIsEqualTo", "dc:type", "http://purl.org/dc/dcmitype/Image"), "19 82 a0"),
        (operation("PropertyIsNotEqualTo", "dc:format", "image/jpeg"), "19 66 78 82 e9"),
        (operation("PropertyIsGreaterThan", "dc:date", "2006-03-26Z"), "78"),
        (operation("PropertyIsGreaterThanOrEqualTo", "dc:date", "2006-03-26"), "78 94"),
        (operation("PropertyIsLessThan", "dc:title", "Lorem"), "78 e9"),
        (operation("PropertyIsBetween", "dc:date", DATES), "94 9a"),
        (operation("PropertyIsNull", "dc:title"), "1e 88 ab"),
        (
            '<ogc:FeatureId fid="urn:uuid:19887a8a-f6b0-4a63-ae56-7fba0e17801f"/><ogc:FeatureId fid="x"/>',
            "19",
        ),
        (BRITTANY, "94 9a"),
        (box("BBOX", envelope("-4.5 47", "1 52", "urn:ogc:def:crs:OGC:1.3:CRS84")), "94 9a"),
        (box("BBOX", envelope("47 -4.5", "52 1", "urn:ogc:def:crs:EPSG::4326")), "94 9a"),
        (
            box(
                "BBOX",
                '<gml:Box srsName="EPSG:4326"><gml:coordinates>-4.5,47 1,52</gml:coordinates></gml:Box>',
            ),
            "94 9a",
        ),
        (box("BBOX", envelope("1500000 8500000", "1900000 9000000", "EPSG:3857")), "1e"),
        (f"<ogc:Not>{BRITTANY}</ogc:Not>", "19 1e 66 6a 78 82 88 a0 ab e9"),
        (box("Disjoint", envelope("47 -4.5", "52 1")), "1e"),
        (box("Within", envelope("47 -4.5", "52 1")), "94"),
        (box("Overlaps", envelope("47 -4.5", "52 1")), "9a"),
        (box("Contains", "<gml:Point><gml:pos>65 15</gml:pos></gml:Point>"), "1e"),
        (box("Intersects", polygon("-8 46 -6 46 20 70 -8 46")), "1e 94 9a"),
        (
            box(
                "DWithin",
                '<gml:Point><gml:pos>59 15</gml:pos></gml:Point><ogc:Distance units="km">120</ogc:Distance>',
            ),
            "1e",
        ),
        (
            box(
                "DWithin",
                '<gml:Point><gml:pos>59 15</gml:pos></gml:Point><ogc:Distance units="km">110</ogc:Distance>',
            ),
            "",
        ),
        ("dc:title LIKE 'Lorem%' AND NOT dc:format = 'image/jpeg'", "19"),
        ("dc:title not like '%e%'", "6a"),
        ("(dc:title = 'Mauris sed neque' or Subject like 'Tourism%') and dc:date is not null", "94"),
        ("dc:date DURING 2005-01-01T00:00:00Z/P1Y3M", "94 9a"),
        ("dc:date AFTER 2006-03-26T09:00:00Z and not cloudcover EXISTS", "78 94"),
        ("BoundingBox.WestBoundLongitude < 0", "94 9a"),
        ("dc:date BEFORE 2005-01-01T00:00:00Z", "e9"),
        ("dc:date DURING OR AFTER P1M/2006-04-01T00:00:00Z", "78 94"),
        ("INTERSECTS(ows:BoundingBox, ENVELOPE(-4.5, 1, 52, 47))", "94 9a"),
        ("WITHIN(ows:BoundingBox, POLYGON((10 55, 25 55, 18 89, 10 70, 10 55)))", "1e"),
        ("BEYOND(ows:BoundingBox, POINT(15 59), 500, kilometers)", "94 9a"),
        ("BBOX(ows:BoundingBox, -4.5, 47, 1, 52) and dc:relation DOES-NOT-EXIST", "94 9a"),
    ],
)
def test_constraints_over_the_cite_records(cite, test, expected):
    assert found(cite, test) == expected


def test_declared_wildcards_and_any_prefix(shelf):
    shelf.add(
        {id: dublin_core(id, title) for id, title in {"a1": "a_b", "a2": "axb", "a3": "soil 100%"}.items()}
    )
    marks = 'wildCard="*" singleChar="." escapeChar="!" xmlns:d="http://purl.org/dc/elements/1.1/"'
    patterns = {"a_b": "a1", "a.b": "a1 a2", "a!.b": "", "*oil*": "a3", "*%": "a3"}
    assert {
        each: found(shelf, operation("PropertyIsLike", "d:title", each, marks)) for each in patterns
    } == patterns
    bare = '<Filter xmlns="http://www.opengis.net/ogc"><BBOX><gml:Envelope><gml:pos>0 0</gml:pos><gml:pos>1 1</gml:pos></gml:Envelope></BBOX></Filter>'
    assert shelf.xml(
        "/Default/csw", SEARCH | {"CONSTRAINTLANGUAGE": "FILTER", "constraint": bare}
    ).tag.endswith("Response")


@pytest.mark.parametrize(
    "parameters",
    [
        {"request": "GetCapabilities"},
        {"request": "GetCapabilities", "sections": "ServiceProvider", "AcceptVersions": "3.0.0,2.0.2"},
        {"request": "describerecord"},
        {**SEARCH, "resultType": "validate", "requestId": "a%zz#b#c"},
        {
            "request": "GetDomain",
            "PropertyName": "dc:title,dct:modified,csw:AnyText",
            "ParameterName": "GetRecords.resultType",
        },
        *(
            {**SEARCH, "ElementSetName": view, "outputSchema": uri}
            for view in ("brief", "summary", "full")
            for uri in ("", GMD)
        ),
        {**SEARCH, "ElementName": "dc:title,ows:BoundingBox", "sortBy": "dc:title:D", "requestId": "urn:x:1"},
        {"request": "GetRecordById", "id": "birmingham-air-quality,absent"},
    ],
)
def test_responses_are_valid(examples, real, valid, parameters):
    examples.load(real("cite-csw202"))
    root = valid(examples.http("/Default/csw", KVP | parameters | {"maxRecords": 100}))
    assert not root.tag.endswith("ExceptionReport") and len(root)


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({"request": "GetCapabilities"}, ("MissingParameterValue", "service")),
        ({"service": "WMS", "request": "GetCapabilities"}, ("InvalidParameterValue", "service")),
        ({"service": "CSW"}, ("MissingParameterValue", "request")),
        (KVP | {"request": "GetMap"}, ("OperationNotSupported", "getmap")),
        (
            KVP | {"request": "GetCapabilities", "acceptVersions": "9"},
            ("VersionNegotiationFailed", "acceptversions"),
        ),
        ({"service": "CSW", "request": "GetRecords"}, ("MissingParameterValue", "version")),
        (KVP | {"request": "GetRecords"}, ("MissingParameterValue", "typenames")),
        (KVP | {"request": "GetRecordById"}, ("MissingParameterValue", "id")),
        (
            KVP | {"request": "DescribeRecord", "schemaLanguage": "DTD"},
            ("InvalidParameterValue", "schemalanguage"),
        ),
        (
            KVP | {"request": "GetDomain", "PropertyName": "dc:nothing"},
            ("InvalidParameterValue", "propertyname"),
        ),
        (KVP | {"request": "Harvest"}, ("OperationNotSupported", "harvest")),
        (SEARCH | {"constraint": "a = 1"}, ("MissingParameterValue", "constraintlanguage")),
        *(
            (
                SEARCH | {"constraintLanguage": "CQL_TEXT", "constraint": text},
                ("InvalidParameterValue", "constraint"),
            )
            for text in (
                "dc:title =",
                "nothing = 'a'",
                "dc:date > 'soon'",
                "(" * 5000,
                "WITHIN(dc:title, POINT(0 0))",
            )
        ),
        *(
            (SEARCH | {name: "x:y"}, ("InvalidParameterValue", name.lower()))
            for name in (
                "typeNames",
                "outputSchema",
                "outputFormat",
                "resultType",
                "ElementSetName",
                "ElementName",
                "startPosition",
                "maxRecords",
                "SortBy",
            )
        ),
    ],
)
def test_exceptions_name_the_parameter(examples, valid, parameters, expected):
    assert problem(valid(examples.http("/Default/csw", parameters))) == expected


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<ogc:Filter>", '<ogc:Filter xmlns:ogc="urn:other">'),
        ('typeNames="csw:Record"', 'typeNames="csw:BriefRecord"'),
        ("<csw:ElementSetName>", '<csw:ElementSetName typeNames="csw:Other">'),
        ("<csw:Constraint ", "<ogc:Filter/><csw:Constraint "),
    ],
)
def test_a_query_that_the_schema_forbids_is_refused(cite, old, new):
    assert (
        problem(cite.xml("/Default/csw", body=get_records(BRITTANY).replace(old, new)))[0]
        == "InvalidParameterValue"
    )


def test_paging_and_result_types(cite, valid):
    def results(**more):
        root = cite.xml("/Default/csw", SEARCH | more).find("{*}SearchResults")
        return [
            int(root.get(name))
            for name in ("numberOfRecordsMatched", "numberOfRecordsReturned", "nextRecord")
        ]

    assert results() == [12, 10, 11]
    assert results(startPosition=11) == [12, 2, 0]
    assert results(startPosition=99) == [12, 0, 0]
    assert results(resultType="hits") == results(maxRecords=0) == [12, 0, 1]
    assert valid(cite.http("/Default/csw", body=get_records(BRITTANY, 'resultType="validate"'))).tag.endswith(
        "Acknowledgement"
    )
    titles = texts(cite.xml("/Default/csw", SEARCH | {"sortBy": "dc:title:D", "maxRecords": 2}), "title")
    assert titles == ["Vestibulum massa purus", "Ut facilisis justo ut lacus"]


def test_describe_record_gives_nothing_for_an_unknown_type(cite):
    def components(name):
        return len(
            cite.xml("/Default/csw", body=request("DescribeRecord", f"<csw:TypeName>{name}</csw:TypeName>"))
        )

    assert [components(name) for name in ("csw:Record", "gmd:MD_Metadata", "csw:Unknown")] == [1, 1, 0]


def test_soap_and_its_faults(cite):
    def wrapped(body):
        return f'<s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope"><s:Body>{body}</s:Body></s:Envelope>'

    answer = cite.http("/Default/csw", body=wrapped(get_records(BRITTANY)))
    assert answer.content_type.startswith("application/soap+xml") and answer.body.count(b"<csw:Record ") == 2
    fault = cite.xml("/Default/csw", body=wrapped(get_records("dc:title")))
    assert texts(fault, "Value") == ["soap:Server"] and problem(fault)[1] == "constraint"
    assert problem(cite.xml("/Default/csw", body="<a>"))[0] == "NoApplicableCode"


def test_capabilities_use_the_public_url_and_offer_only_what_is_on(examples):
    def operations():
        root = examples.xml("/Default/csw", KVP | {"request": "GetCapabilities"})
        assert {each.values()[0] for each in root.iter("{*}Post")} == {"https://example.org/cat/Default/csw"}
        return {each.get("name") for each in root.iter("{*}Operation")}

    examples.configure(server=ServerSettings(public_url="https://example.org/cat"))
    before = operations()
    examples.site.accounts.add("ann", "pw", ["publish"])
    assert operations() - before == {"Transaction", "Harvest"}
