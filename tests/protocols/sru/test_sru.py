import gzip
import time

import pytest
from lxml import etree

from tests.protocols.sru.exchanges import SRW, soap
from tests.support import fgdc, texts
from z3950d.catalogue.interface import Changes
from z3950d.model.settings import DatabaseSettings, LimitSettings, ServerSettings


def numbers(root):
    return [int(uri.rpartition("/")[2]) for uri in texts(root, "uri")]


def ids(root):
    return [record.findtext(".//{*}identifier") for record in root.iter("{*}recordData")]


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


def test_the_lifetime_of_a_result_set_is_capped_and_stays_with_the_set(small):
    first = small.xml("/Default", {"query": "peat", "resultSetTTL": 3601})
    query = f"cql.resultSetId = {texts(first, 'resultSetId')[0]}"
    again = small.xml("/Default", {"query": query, "resultSetTTL": 5})
    assert first.findtext("{*}resultSetTTL") == again.findtext("{*}resultSetTTL") == "3600"
    assert texts(again, "resultSetId") == texts(first, "resultSetId")
    ordered = small.xml("/Default", {"query": f"{query} sortBy title/descending"})
    assert (ids(ordered), texts(ordered, "resultSetId")) == (["fen", "bog"], [])


def test_a_page_is_no_longer_than_the_setting(small):
    root = small.configure(limits=LimitSettings(page_records=2)).xml(
        "/Default", {"query": "cql.allRecords = 1"}
    )
    assert (ids(root), texts(root, "nextRecordPosition")) == (["bog", "fen"], ["3"])


@pytest.mark.parametrize(
    ("query", "start", "count", "diagnostics"),
    [("peat", 2, 1, []), ("peat", 3, 1, [61]), ("peat", 3, 0, []), ("zzz", 1, 1, []), ("zzz", 2, 1, [61])],
)
def test_the_first_position_is_out_of_range_only_if_records_are_wanted(
    small, query, start, count, diagnostics
):
    assert (
        numbers(small.xml("/Default", {"query": query, "startRecord": start, "maximumRecords": count}))
        == diagnostics
    )


@pytest.mark.parametrize(
    ("version", "operators", "echoes", "trees"), [("1.1", 100, 1, 1), ("1.1", 101, 0, 0), ("1.2", 101, 1, 0)]
)
def test_a_query_too_deep_for_xml_parsers_is_not_echoed_as_xcql(small, version, operators, echoes, trees):
    for query in ("a or " * operators + "b", "a or (" * operators + "b" + ")" * operators):
        root = small.xml("/Default", {"query": query, "version": version})
        assert (len(texts(root, "echoedSearchRetrieveRequest")), len(texts(root, "xQuery"))) == (
            echoes,
            trees,
        )


@pytest.mark.parametrize(
    ("parameters", "counted"),
    [
        ({}, []),
        ({"facetLimit": "-1:dc.subject"}, ["soil", "peat", "R&D"]),
        ({"facetLimit": " 2:dc.subject ,", "facetSort": "occurrence"}, ["soil", "peat"]),
        ({"facetLimit": "2:dc.subject", "facetSort": "alphanumeric"}, ["peat", "soil"]),
        ({"facetLimit": "1:dc.subject", "facetStart": "2", "facetSort": "recordCount"}, ["peat"]),
        ({"facetLimit": "1:dc.subject", "facetStart": "0"}, ["soil"]),
        ({"facetLimit": "1:dc.subject", "facetStart": "2,3:dc.subject"}, ["R&D"]),
        ({"facetLimit": "1:dc.title"}, ["Bog peat"]),
    ],
)
def test_facets_are_limited_started_and_ordered(small, parameters, counted):
    assert texts(small.xml("/Default", {"query": "cql.allRecords = 1"} | parameters), "actualTerm") == counted


def test_lists_of_terms_have_a_default_length_and_a_longest(instance):
    instance.add({"a": fgdc(keywords=[f"k{number:04}" for number in range(1001)])})
    for limit in ("-1", "1001"):
        root = instance.xml("/Default", {"query": "map", "facetLimit": f"{limit}:dc.subject"})
        assert len(texts(root, "actualTerm")) == 1000
    for parameters, count in (({}, 20), ({"maximumTerms": 1}, 1), ({"maximumTerms": 1000}, 1000)):
        root = instance.xml("/Default", {"scanClause": "dc.subject = k"} | parameters)
        assert texts(root, "displayTerm") == [f"k{number:04}" for number in range(count)]


@pytest.mark.parametrize(
    ("position", "listed"), [(0, ["moor", "peat"]), ("", ["fen", "moor"]), (2, ["bog", "fen"]), (3, ["bog"])]
)
def test_a_scan_puts_its_term_at_the_response_position(small, position, listed):
    root = small.xml(
        "/Default", {"scanClause": "title = fen", "maximumTerms": 2, "responsePosition": position}
    )
    assert texts(root, "displayTerm") == listed


@pytest.mark.parametrize(("asked", "answered"), [("0.9", "1.2"), ("next", "2.0")])
def test_an_unknown_version_is_refused_in_the_nearest_one(small, asked, answered):
    root = small.xml("/Default", {"version": asked})
    assert (texts(root, "version"), numbers(root)) == ([answered], [5])


@pytest.mark.parametrize(
    ("namespace", "stated", "answered"),
    [
        (SRW, "", ["1.2"]),
        (SRW, "1.1", ["1.1"]),
        (f"{SRW}v1.0/", "1.1", []),
        ("urn:other", "", ["1.2"]),
        ("http://docs.oasis-open.org/ns/search-ws/sruRequest", "", ["2.0"]),
        ("http://docs.oasis-open.org/ns/search-ws/sruResponse", "", ["2.0"]),
        ("http://docs.oasis-open.org/ns/search-ws/scan", "", ["2.0"]),
    ],
)
def test_a_soap_request_that_states_no_version_has_that_of_its_namespace(small, namespace, stated, answered):
    payload = f'<searchRetrieveRequest xmlns="{namespace}"><version>{stated}</version><query> a </query></searchRetrieveRequest>'
    root = small.xml("/Default", body=soap(payload))
    assert (texts(root, "version")[:1], texts(root, "query")) == (answered, ["a"])


@pytest.mark.parametrize(
    ("version", "parameters", "packing"),
    [
        ("2.0", {"recordPacking": "packed"}, "xml"),
        ("2.0", {"recordPacking": "unpacked"}, "xml"),
        ("2.0", {"recordPacking": "string"}, "string"),
        ("2.0", {"recordPacking": "string", "recordXMLEscaping": "xml"}, "xml"),
        ("1.2", {"recordXMLEscaping": "string"}, "string"),
    ],
)
def test_packing_may_be_asked_for_by_either_name(small, version, parameters, packing):
    record = small.xml("/Default", {"query": "fen", "version": version} | parameters).find(".//{*}record")
    assert (record[1].text, len(record.find("{*}recordData"))) == (packing, 1 if packing == "xml" else 0)


def test_1_2_does_not_echo_a_parameter_that_its_schema_lacks(small):
    root = small.xml("/Default", {"query": "fen", "version": "1.2", "recordXMLEscaping": "xml"})
    assert texts(root, "recordXMLEscaping") == []


@pytest.mark.parametrize(
    "parameters",
    [
        {"recordSchema": "dc", "startRecord": 1, "maximumRecords": 1, "httpAccept": "text/xml"},
        {"scanClause": "a", "queryType": "cql", "extraRequestData": "x", "recordPacking": "json"},
        {"query": ["a", "a"], "renderedBy": "client", "recordXPath": "", "operation": "", "x-unknown": "1"},
    ],
)
def test_parameters_that_change_nothing_are_accepted(small, parameters):
    assert numbers(small.xml("/Default", parameters)) == []


def test_a_body_is_read_only_from_a_post(small):
    assert small.xml("/Default", body="<junk", method="GET").tag.endswith("explainResponse")
    assert texts(small.xml("/Default?query=peat", method="POST"), "numberOfRecords") == ["2"]


def test_explain_describes_the_database_or_else_the_site(small):
    def about():
        return [
            element.text for element in small.xml("/Default", host="example.org").find(".//{*}databaseInfo")
        ]

    small.configure(description="Of the site", contact="ann@example.org")
    assert about() == ["Default", "Of the site", "ann@example.org"]
    small.configure(databases={"Default": DatabaseSettings(title="Soils", description="Its own")})
    assert about() == ["Soils", "Its own", "ann@example.org"]
    assert texts(small.xml("/Default", host="example.org"), "port") == ["80"]


@pytest.mark.parametrize(
    ("parts", "found", "diagnostics"),
    [
        ("<missingValue>omit</missingValue>", ["bog", "fen"], []),
        ("<caseSensitive>x</caseSensitive>", [], [91]),
    ],
)
def test_each_part_of_an_xml_sort_key_is_read(small, parts, found, diagnostics):
    keys = f"<xSortKeys><sortKey><path>dc.creator</path>{parts}</sortKey></xSortKeys>"
    root = small.xml(
        "/Default", body=f"<searchRetrieveRequest><query>soil</query>{keys}</searchRetrieveRequest>"
    )
    assert (sorted(ids(root)), numbers(root)) == (found, diagnostics)
