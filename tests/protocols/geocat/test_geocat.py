import re

import pytest
from lxml import etree

from benchmarks.harness import SHARED
from tests.support import texts

ABOUT = "/MD_Metadata/identificationInfo/"
TEXT = "/textGroup/plainText"
SWISS = "3143e92b-51fa-40ab-bcc0-fa389807e879"


@pytest.fixture
def swiss(shelf, real):
    shelf.load(
        real("swiss") / "opendataswiss-gm03__test-catalog.xml", real("swiss") / "geocat-atlas__forest_che.xml"
    )
    return shelf


def ask(shelf, *expressions, profile="GM03Small", order="", header=""):
    written = [
        f"<expression><attribute>{a}</attribute><operator>{o}</operator><value>{v}</value></expression>"
        for a, o, v in expressions
    ]
    more = "".join(
        f"<concatenatedExpression><concatenationOperator>and</concatenationOperator>{each}</concatenatedExpression>"
        for each in written[1:]
    )
    query = f"<queryRequest><criteria>{written[0]}{more}</criteria><format><profile>{profile}</profile><order>{order}</order></format></queryRequest>"
    body = f'<e:Body><catalogGatewayRequest xmlns="http://www.geocat.ch/2003/05/gateway/query">{query}</catalogGatewayRequest></e:Body>'
    return shelf.xml(
        "/Default/geocat",
        body=f'<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Header>{header}</e:Header>{body}</e:Envelope>',
    )


def triangle(code, *points):
    return f'<gml:Polygon srsName="EPSG:{code}"><gml:exteriorRing>{"".join(f"<gml:pos>{each}</gml:pos>" for each in (*points, points[0]))}</gml:exteriorRing></gml:Polygon>'


PLACE = f"{ABOUT}extent/geographicElement/polygon"


@pytest.mark.parametrize(
    ("expressions", "expected"),
    [
        ([("/MD_Metadata/*", "like", "%datensatz für%")], True),
        ([("/", "eq", "Testdatensatz")], True),
        ([("/MD_Metadata/fileIdentifier", "ne", SWISS)], False),
        ([("/MD_Metadata/dateStamp", "ge", "2021-04-28")], True),
        ([(f"{ABOUT}pointOfContact/role", "eq", "owner")], True),
        ([(f"{ABOUT}pointOfContact/organisationName{TEXT}", "like", "Office f_déral%")], True),
        ([(f"{ABOUT}citation/title{TEXT}", "not like", "Test%")], False),
        ([(f"{ABOUT}topicCategory", "eq", "climatologyMeteorologyAtmosphere")], True),
        (
            [
                (f"{ABOUT}citation/date/date", "gt", "2021-01-01"),
                (f"{ABOUT}citation/date/dateType", "eq", "creation"),
            ],
            True,
        ),
        ([(f"{ABOUT}citation/date/dateType", "eq", "revision")], False),
        ([(f"{ABOUT}extent/geographicElement/westBoundLongitude", "lt", "6")], True),
        ([(PLACE, "OVERLAPS", triangle(4326, "7.2 46.8", "7 46.7", "7.3 46.6"))], True),
        ([(PLACE, "CONTAINS", triangle(21781, "200000 600000", "210000 610000", "200000 610000"))], True),
        ([(PLACE, "CONTAINS", triangle(21781, "600000 200000", "610000 210000", "610000 200000"))], True),
        ([(PLACE, "WITHIN", triangle(4326, "7.2 46.8", "7 46.7", "7.3 46.6"))], False),
        ([(PLACE, "DISJOINT", triangle(4326, "46.8 7.2", "46.7 7", "46.6 7.3"))], True),
    ],
)
def test_attributes_and_operators(swiss, expressions, expected):
    root = ask(swiss, *expressions)
    assert root.find(".//{*}queryResult") is not None, etree.tostring(root)
    assert (SWISS in texts(root, "fileIdentifier")) == expected


def test_profiles(swiss, schema):
    everything = ("/MD_Metadata/fileIdentifier", "like", "%")
    assert texts(ask(swiss, everything, profile="GM03Count"), "count") == ["2"]
    small = ask(swiss, everything, order=f"{ABOUT}citation/title{TEXT}")
    names = small.find(f".//*[@objid='{SWISS}']//{{*}}organisationName")
    assert texts(names, "language") == ["de", "fr", "it", "en"]
    titles = [texts(title, "plainText")[0] for title in small.iter("{*}title")]
    assert titles == sorted(titles, key=str.lower)
    transfers = list(ask(swiss, everything, profile="GM03Comprehensive").iter("{*}TRANSFER"))
    assert [schema("gm03/GM03_2_1.xsd").validate(each) for each in transfers] == [True, True]


@pytest.mark.parametrize(
    ("expression", "profile", "detail"),
    [
        (("/MD_metadata/abstr", "eq", "x"), "GM03Small", "attribute"),
        (("/", "near", "x"), "GM03Small", "operator"),
        (("/", "WITHIN", "x"), "GM03Small", "operator"),
        (("/MD_Metadata/dateStamp", "gt", "soon"), "GM03Small", "value"),
        ((PLACE, "WITHIN", "here"), "GM03Small", "value"),
        (("/", "eq", "x"), "GM03Huge", "format"),
    ],
)
def test_faults(swiss, expression, profile, detail):
    root = ask(swiss, expression, profile=profile)
    assert texts(root, "Value")[0] == "env:Sender" and root.find(".//{*}Detail")[0].tag.endswith(
        f"faults}}{detail}"
    )


def test_envelope_faults(swiss):
    headers = {
        '<x e:mustUnderstand="1"/>': "env:MustUnderstand",
        "<requestID><version>2</version></requestID>": "env:VersionMismatch",
    }
    assert {each: texts(ask(swiss, ("/", "eq", "x"), header=each), "Value")[0] for each in headers} == headers


def test_the_documents_own_samples_as_printed(swiss):
    text = (SHARED / "specs/geocat-gateway-protocol-1.0.txt").read_text()
    envelopes = re.findall(r"<(?:env|soapenv):Envelope.*?</(?:env|soapenv):Envelope>", text, re.DOTALL)
    samples = [each for each in envelopes if re.search("queryRequest|presentationRequest", each)]
    assert len(samples) == 4
    for sample in samples:
        root = swiss.xml("/Default/geocat", body=sample)
        assert root.find(".//{*}queryResult") is not None, etree.tostring(root)
        assert texts(root, "responseTo") == re.findall("messageId>([^<]+)</", sample)
