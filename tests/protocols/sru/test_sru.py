import gzip
import time

import pytest
from lxml import etree

from tests.support import fgdc, texts
from z3950d.catalogue.interface import Changes
from z3950d.model.settings import DatabaseSettings, ServerSettings

XSD = {
    "1.1": "sru/1.1/srw-types.xsd",
    "1.2": "sru/1.2/srw-types-derived.xsd",
    "2.0": "sru/2.0/sruResponse.xsd",
}
SRW = "http://www.loc.gov/zing/srw/"


def numbers(root):
    return [int(uri.rpartition("/")[2]) for uri in texts(root, "uri")]


def ids(root):
    return [record.findtext(".//{*}identifier") for record in root.iter("{*}recordData")]


@pytest.mark.parametrize("version", XSD)
@pytest.mark.parametrize(
    "parameters",
    [
        {},
        {"operation": "nothing"},
        {"query": "flood"},
        {
            "query": '> d = "info:srw/cql-context-set/1/dc-v1.1" d.title any/relevant "peat soil" or (a prox/distance<2 b) sortBy title'
        },
        {
            "query": "flood",
            "maximumRecords": 2,
            "recordSchema": "iso19139",
            "recordPacking": "string",
            "resultSetTTL": 9,
            "sortKeys": "title,,0",
            "stylesheet": "/a.xsl",
        },
        {"query": "flood", "startRecord": 99},
        {"query": "flood", "facetLimit": 3},
        {"query": "nothing = x"},
        {"scanClause": "dc.subject == f", "responsePosition": 2, "maximumTerms": 4},
        {"scanClause": "geo.bounds = x"},
    ],
)
def test_responses_are_valid(examples, schema, version, parameters):
    root = examples.xml("/Default", parameters | {"version": version})
    schema(
        "sru/2.0/scan.xsd" if version == "2.0" and "scanClause" in parameters else XSD[version]
    ).assertValid(root)
    for explain in root.iter("{*}explain"):
        schema("zeerex/zeerex-2.0.xsd").assertValid(explain)


def test_defaults_and_paging(examples):
    assert examples.xml("/Default").tag.endswith("sruResponse}explainResponse")
    first, last = (
        examples.xml("/default", {"query": "cql.allRecords = 1", "startRecord": start}) for start in (1, 31)
    )
    assert (texts(first, "version")[0], texts(first, "recordSchema")) == (
        "2.0",
        ["info:srw/schema/1/dc-v1.1"] * 10,
    )
    assert [
        (texts(root, "recordPosition")[-1], texts(root, "nextRecordPosition")) for root in (first, last)
    ] == [("10", ["11"]), ("32", [])]


@pytest.mark.parametrize(
    ("parameters", "number"),
    [
        ({"operation": "update"}, 4),
        ({"version": "3.0"}, 5),
        ({"query": "a", "startRecord": 0}, 6),
        ({"query": "a", "maximumRecords": "ten"}, 6),
        ({"query": ["a", "b"]}, 6),
        ({"operation": "searchRetrieve"}, 7),
        ({"query": "a", "colour": "red"}, 8),
        ({"query": "a", "facetLimit": 1, "version": "1.2"}, 8),
        ({"query": '"a'}, 10),
        ({"query": "a", "queryType": "sql"}, 11),
        ({"query": "zz.a = b"}, 15),
        ({"query": "dc.zz = b"}, 16),
        ({"query": "title near b"}, 19),
        ({"query": "title =/fuzzy b"}, 20),
        ({"query": "title > b"}, 22),
        ({"query": '""'}, 27),
        ({"query": "geo.bounds within x"}, 36),
        ({"query": "cql.resultSetId = x"}, 51),
        ({"query": "flood", "startRecord": 5}, 61),
        ({"query": "a", "recordSchema": "mods"}, 66),
        ({"query": "zzz", "recordPacking": "json"}, 71),
        ({"query": "a", "recordXPath": "/a"}, 72),
        ({"query": "a", "sortKeys": "abstract"}, 88),
        ({"query": "a", "sortKeys": "title,,up"}, 90),
        ({"scanClause": "a", "responsePosition": 99}, 120),
    ],
)
def test_diagnostics(examples, parameters, number):
    response = examples.http("/Default", parameters | {"x-unknown": "is ignored"})
    assert (response.status, numbers(etree.fromstring(response.body))) == (200, [number])


def test_an_unknown_database(examples):
    assert numbers(examples.xml("/Nowhere", {"query": "a"})) == [235]


@pytest.mark.parametrize("name", ["ngdf", "fgdc", "original"])
def test_a_record_in_no_namespace_stays_in_none(examples, name):
    embedded, packed = (
        examples.xml("/Default", {"query": "mon", "recordSchema": name, "recordXMLEscaping": how}).find(
            ".//{*}recordData"
        )
        for how in ("xml", "string")
    )
    assert etree.QName(embedded[0]).namespace is None and texts(
        etree.fromstring(packed.text), "title"
    ) == texts(embedded, "title")


def test_a_result_set_keeps_its_order_until_it_expires(examples, monkeypatch):
    first = examples.xml("/Default", {"query": "flood sortBy title/descending", "resultSetTTL": 60})
    query = f"cql.resultSetId = {texts(first, 'resultSetId')[0]}"
    examples.catalogue().apply(Changes(put=[(fgdc("Flood"), "new")], delete=[ids(first)[1]]))
    again = examples.xml("/Default", {"query": query})
    assert (ids(again), numbers(again)) == ([ids(first)[0], None, *ids(first)[2:]], [65])
    assert ids(examples.xml("/Default", {"query": f"{query} and ouse"})) == ["york-flood-outlines"]
    later = time.time() + 61
    monkeypatch.setattr(time, "time", lambda: later)
    assert numbers(examples.xml("/Default", {"query": query})) == [51]


def test_each_facet_gives_a_query_that_finds_its_count(examples):
    root = examples.xml("/Default", {"query": "water", "facetLimit": "2,3:dc.subject,0:dc.format"})
    assert [len(texts(facet, "count")) for facet in root.iter("{*}facet")] == [3, 2, 2, 2]
    for term in root.iterfind(".//{*}terms/{*}term"):
        assert len(examples.ids(f"water and {term.findtext('{*}query')}")) == int(term.findtext("{*}count"))


def soap(payload, envelope="http://schemas.xmlsoap.org/soap/envelope/"):
    return f'<e:Envelope xmlns:e="{envelope}"><e:Body>{payload}</e:Body></e:Envelope>'


def test_xcql_and_xml_sort_keys_over_soap(examples):
    echoed = examples.xml(
        "/Default", {"query": "title = peat or title = flood sortBy title/descending", "version": "1.2"}
    )
    xcql = etree.tostring(echoed.find(".//{*}xQuery")).decode()
    keys = (
        "<xSortKeys><sortKey><path>/dc:dc/dc:title</path><ascending>false</ascending></sortKey></xSortKeys>"
    )
    root = examples.xml(
        "/Default",
        body=soap(
            f'<searchRetrieveRequest xmlns="{SRW}"><version>1.2</version>{xcql}{keys}</searchRetrieveRequest>'
        ),
    )
    assert ids(root) == ids(echoed) and len(ids(root)) == 4


def test_srw_1_0_is_answered_in_its_own_namespace(examples):
    root = examples.xml(
        "/Default",
        body=soap(f'<searchRetrieveRequest xmlns="{SRW}v1.0/"><query>flood</query></searchRetrieveRequest>'),
    )
    assert [
        root.findtext(f".//{{{SRW}v1.0/}}{name}") for name in ("numberOfRecords", "nextRecordPosition")
    ] == ["4", "0"]


def test_bad_soap_gets_a_fault(examples):
    response = examples.http("/Default", body="<e:Envelope")
    assert (
        response.status == 500
        and "not well-formed" in texts(etree.fromstring(response.body), "faultstring")[0]
    )


def test_post_gzip_cors_and_stylesheet(examples):
    form = {"content_type": "application/x-www-form-urlencoded", "accept_encoding": "gzip"}
    response = examples.http("/Default", body="query=m%F4n&stylesheet=%22%3F%3E%3Cx", **form)
    root = etree.fromstring(gzip.decompress(response.body))
    assert (ids(root), response.headers["Access-Control-Allow-Origin"]) == (["ynys-mon-hedgerows"], "*")
    assert root.getprevious().text == 'type="text/xsl" href="&quot;?&gt;&lt;x"'


def test_the_public_url_is_in_explain_and_the_wsdl(examples):
    examples.configure(server=ServerSettings(public_url="https://example.org/cat"))
    assert [texts(examples.xml("/cat/Default"), name)[0] for name in ("host", "port", "database")] == [
        "example.org",
        "443",
        "cat/Default",
    ]
    assert (
        examples.xml("/Default?wsdl").find(".//{*}address").get("location")
        == "https://example.org/cat/Default"
    )


def test_every_index_in_explain_can_be_searched(examples):
    for index in examples.xml("/Default").iter("{*}index"):
        for name in index.iterfind("{*}map/{*}name"):
            term = {"Bounding box": "1 0 0 1"}.get(index.findtext("{*}title"), "2000")
            query = f'{name.get("set")}.{name.text} = "{term}"' + f" sortBy {name.get('set')}.{name.text}" * (
                index.get("sort") == "true"
            )
            assert numbers(examples.xml("/Default", {"query": query})) == (
                [51] if name.text == "resultSetId" else []
            ), query


@pytest.mark.parametrize(
    "path",
    [
        "/Default",
        "/default?query=a",
        "/Default?wsdl",
        "/Default/records/wales-castles",
        "/Default/csw",
        "/Default/geocat",
        "/?query=a",
    ],
)
def test_a_private_database_asks_for_a_login_at_every_address(examples, path):
    examples.configure(databases={"Default": DatabaseSettings(private=True)}).site.accounts.add(
        "ann", "pw", []
    )
    for headers in ({}, {"authorization": "Basic YW5uOm5v"}, {"authorization": "Basic !"}):
        response = examples.http(path, **headers)
        assert response.status == 401 and response.headers["WWW-Authenticate"].startswith("Basic")
    assert examples.http(path, authorization="Basic YW5uOnB3").status != 401
    assert b"Default" not in examples.http("/").body + examples.http("/metrics").body
