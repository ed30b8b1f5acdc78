from pathlib import Path

import pytest
from lxml import etree

from tests.protocols.csw.exchanges import enveloped, exchange, masked
from tests.protocols.csw.records import RECORDS
from tests.protocols.csw.requests import (
    KVP,
    SEARCH,
    answer,
    ask,
    get_records,
    names,
    operation,
    refusal,
    request,
)
from tests.support import dublin_core, fgdc, texts
from z3950d.catalogue.interface import MissingRecord
from z3950d.formats.csw_record import CSW
from z3950d.formats.schemas import ORIGINAL
from z3950d.gateway.catalogue import Gateway
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.model.settings import DatabaseSettings, LimitSettings
from z3950d.protocols.common.ows_exceptions import as_ows_exception

EXPECTED = Path(__file__).parent / "expected"
GMD, DC = "http://www.isotc211.org/2005/gmd", "http://purl.org/dc/elements/1.1/"
SOAP_12 = "http://www.w3.org/2003/05/soap-envelope"
CAPABILITIES, DESCRIBE, DOMAIN, BY_ID = (
    KVP | {"request": name} for name in ("GetCapabilities", "DescribeRecord", "GetDomain", "GetRecordById")
)
CQL, FILTER = (SEARCH | {"constraintLanguage": name} for name in ("CQL_TEXT", "FILTER"))
BAY = "dc:identifier = 'bay'"
ONE = CQL | {"constraint": BAY}


def query(content, attributes='resultType="results"'):
    return request("GetRecords", f'<csw:Query typeNames="csw:Record">{content}</csw:Query>', attributes)


STORED = {
    "describe-record": [KVP | {"request": "describerecord"}],
    "get-domain": [
        DOMAIN
        | {
            "PropertyName": "dc:format,dc:date,BoundingBox.WestBoundLongitude,Denominator,dc:creator,csw:AnyText",
            "ParameterName": "getrecords.resulttype,GetRecords.typeName,GetRecords.outputRecType,GetRecords.ElementName",
        },
        request("GetDomain", f'<csw:PropertyName xmlns:d="{DC}">d:subject</csw:PropertyName>'),
    ],
    "get-records": [
        ONE | {"requestId": "urn:x:1"},
        get_records(BAY),
        ONE | {"ElementSetName": "brief", "outputSchema": GMD, "outputFormat": "text/xml"},
        ONE | {"ElementName": "dc:title,BoundingBox,apiso:Abstract"},
        ONE | {"outputSchema": ORIGINAL.uri},
        KVP | {"request": "GetRecords", "typeName": "MD_Metadata"},
    ],
    "get-records-validate": [
        SEARCH | {"resultType": "validate", "requestId": "urn:a/%zz#b#c?@=&+,;", "XMLish": "x", "a b": "x"},
        get_records("", 'resultType="validate"'),
    ],
    "get-record-by-id": [
        BY_ID | {"id": "sea,absent,bog,sea"},
        request("GetRecordById", "<csw:Id>ice</csw:Id><csw:ElementSetName>brief</csw:ElementSetName>"),
    ],
    "exception": [KVP | {"request": "GetMap"}, BY_ID, "<a>"],
}


@pytest.mark.parametrize("name", STORED)
def test_stored_requests_get_their_stored_responses(coast, valid, expect, name):
    responses = [answer(coast, asked) for asked in STORED[name]]
    for response in responses:
        valid(response)
    expect(EXPECTED / f"{name}.txt", "\n".join(map(exchange, STORED[name], responses)))


def test_stored_soap_exchanges(coast, expect):
    bodies = [
        enveloped(request("GetRecordById", f"<csw:Id>{id}</csw:Id>"), *version)
        for version in ([], [SOAP_12])
        for id in ("tor", "")
    ]
    expect(EXPECTED / "soap.txt", "\n".join(exchange(body, answer(coast, body)) for body in bodies))


def test_the_official_schemas_tell_a_wrong_response_from_a_right_one(coast, real, valid):
    real("schemas")  # Without them this test is skipped, and the others go on unvalidated.
    response = answer(coast, ONE)
    valid(response)
    response.body = response.body.replace(b"csw:SearchStatus", b"csw:Status")
    with pytest.raises(AssertionError):
        valid(response)


def test_records_of_each_format_are_valid_in_each_view(examples, valid):
    examples.add(RECORDS)
    sizes = {}
    for view in ("brief", "summary", "full"):
        for uri in ("", "csw:Record", GMD, "csw:IsoRecord"):
            asked = SEARCH | {"ElementSetName": view, "outputSchema": uri, "maxRecords": 100}
            results = valid(answer(examples, asked)).find("{*}SearchResults")
            assert (len(results), results.get("elementSet")) == (44, view)
            sizes.setdefault(names(results)[0], []).append(len(list(results.iter())))
    assert list(sizes) == ["BriefRecord", "MD_Metadata", "SummaryRecord", "Record"]
    assert sizes["MD_Metadata"][0] < sizes["MD_Metadata"][2]


def test_an_iso_record_is_sent_as_it_was_loaded_only_in_full(coast, instance):
    record = ask(coast, BY_ID | {"id": "bay", "outputSchema": GMD})[0]
    record.set("id", "as-loaded")
    instance.add({"bay": etree.tostring(record)})
    views = [
        ask(instance, BY_ID | {"id": "bay", "outputSchema": GMD, "ElementSetName": view})
        for view in ("summary", "full")
    ]
    assert [root[0].get("id") for root in views] == [None, "as-loaded"]


def test_each_exception_names_the_parameter_and_says_why(coast, valid, expect):
    wrong = "typeNames outputSchema outputFormat resultType ElementSetName ElementName startPosition maxRecords SortBy constraintLanguage ResponseHandler namespace"
    cases = [
        {"request": "GetCapabilities"},
        {"service": "WMS", "request": "GetCapabilities"},
        {"service": "CSW"},
        {"service": "CSW", "request": "GetRecords"},
        SEARCH | {"version": "3.0.0"},
        CAPABILITIES | {"acceptVersions": "9"},
        CAPABILITIES | {"sections": "Prices"},
        DESCRIBE | {"schemaLanguage": "DTD"},
        DESCRIBE | {"outputFormat": "text/html"},
        DESCRIBE | {"typeName": "Record"},
        DOMAIN,
        DOMAIN | {"PropertyName": "dc:nothing"},
        DOMAIN | {"ParameterName": "GetRecords.colour"},
        BY_ID | {"id": " "},
        KVP | {"request": "Harvest"},
        KVP | {"request": "GetRecords"},
        *(SEARCH | {name: "x"} for name in wrong.split()),
        SEARCH | {"startPosition": 0},
        SEARCH | {"distributedSearch": "TRUE", "hopCount": 0},
        SEARCH | {"sortBy": "AnyText:D"},
        SEARCH | {"sortBy": "AnyText"},
        SEARCH | {"ElementName": "apiso:Denominator"},
        SEARCH | {"ElementName": "dc:title", "ElementSetName": "full"},
        SEARCH | {"ElementName": "dc:title", "outputSchema": GMD},
        SEARCH | {"constraint": "a = 1"},
        SEARCH | {"constraint": "a = 1", "constraintLanguage": "SQL"},
        CQL | {"constraint": "dc:date > 'soon'"},
        FILTER | {"constraint": "<Filter>"},
        FILTER | {"constraint": "<Filter/><Filter/>"},
        '<GetCapabilities xmlns="urn:other"/>',
        '<csw:GetRecords version="2.0.2"/>',
        query("<csw:Other/>"),
        query("<csw:Constraint/>"),
        query('<csw:ElementSetName typeNames="csw:Record gmd:MD_Metadata">full</csw:ElementSetName>'),
        query(
            "<ogc:SortBy><ogc:SortProperty><ogc:PropertyName>title</ogc:PropertyName><ogc:SortOrder>UP</ogc:SortOrder></ogc:SortProperty></ogc:SortBy>"
        ),
        get_records(before='<csw:DistributedSearch hopCount="x"/>'),
    ]
    lines = []
    for asked in cases:
        response = answer(coast, asked)
        assert response.status == 200 and "WWW-Authenticate" not in response.headers
        shown = (
            " ".join(f"{k}={v}" for k, v in asked.items())
            if isinstance(asked, dict)
            else asked.split('apiso/1.0"')[-1]
        )
        lines.append(f"{shown}\n    {refusal(valid(response))}\n")
    expect(EXPECTED / "discovery-faults.txt", masked("".join(lines)))


def test_an_exception_is_cut_short_and_an_unknown_database_is_not_found(coast):
    assert len(ask(coast, KVP | {"request": "x" * 300})[0].get("locator")) == 200
    assert len(texts(ask(coast, SEARCH | {"resultType": "x" * 2000}), "ExceptionText")[0]) == 1000
    response = coast.http("/absent/csw", CAPABILITIES)
    assert (response.status, refusal(etree.fromstring(response.body))) == (
        404,
        "NoApplicableCode at None: no such database: absent",
    )


def test_each_fault_has_its_locator():
    locators = {
        Fault.SORT_KEY: "SortBy",
        Fault.TOO_MANY_SORT_KEYS: "SortBy",
        Fault.TOO_DEEP: "startPosition",
        Fault.TERM_LIST: "PropertyName",
        Fault.TIMED_OUT: "",
    }
    assert {fault: as_ows_exception(Refused(fault)).locator for fault in locators} == locators
    hidden = as_ows_exception(StoreError("/secret/path"))
    assert (hidden.code, hidden.status) == ("NoApplicableCode", 200) and "secret" not in str(hidden)


def test_paging_and_result_types(coast):
    def results(**more):
        root = ask(coast, SEARCH | more).find("{*}SearchResults")
        return [
            int(root.get(name))
            for name in ("numberOfRecordsMatched", "numberOfRecordsReturned", "nextRecord")
        ]

    assert results() == results(startPosition=1) == [12, 10, 11]
    assert results(startPosition=11) == [12, 2, 0]
    assert results(startPosition=99) == [12, 0, 0]
    assert results(resultType="hits") == results(maxRecords=0) == [12, 0, 1]
    coast.configure(limits=LimitSettings(page_records=2))
    assert results() == [12, 2, 3]
    assert len(ask(coast, BY_ID | {"id": "bay,bog,bay"})) == 2
    assert (
        refusal(ask(coast, BY_ID | {"id": "bay,bog,cod"}))
        == "InvalidParameterValue at id: ask for at most 2 records at a time"
    )


@pytest.mark.parametrize(
    ("order", "first"), [("", "cod"), ("A", "cod"), ("asc", "cod"), ("d", "sea"), ("DESC", "sea")]
)
def test_sorting(coast, order, first):
    pairs = SEARCH | {"sortBy": f"d:title:{order}".rstrip(":"), "namespace": f"xmlns(d={DC})"}
    key = f'<ogc:PropertyName xmlns:d="{DC}">d:title</ogc:PropertyName><ogc:SortOrder>{order}</ogc:SortOrder>'
    for asked in (pairs, query(f"<ogc:SortBy><ogc:SortProperty>{key}</ogc:SortProperty></ogc:SortBy>")):
        assert texts(ask(coast, asked), "identifier")[0] == first


def test_each_way_of_writing_a_request_finds_the_record(coast):
    test = operation("PropertyIsEqualTo", "d:identifier", "bay")
    csw = "http://www.opengis.net/cat/csw/2.0.2"
    ways = [
        CQL | {"constraint": f'"{BAY}"'},
        CQL
        | {
            "constraint": "d:identifier = 'bay'",
            "NAMESPACE": f"c:{csw},d:{DC}",
            "typeNames": "c:Record, /Record",
        },
        FILTER
        | {
            "constraint": f'<?xml version="1.0"?><ogc:Filter>{test}</ogc:Filter>',
            "namespace": f"xmlns({csw}),xmlns(d={DC})",
        },
        ONE
        | {"service": "http://www.opengis.net/cat/csw", "request": " getrecords ", "maxRecords": ["", "1"]},
        get_records("d:identifier = 'bay'").replace("<csw:CqlText", f'<csw:CqlText xmlns:d="{DC}"'),
        get_records(BAY, 'resultType=" results " namespace="x"').replace(
            'typeNames="csw:', f'xmlns:c="{csw}" typeNames="c:'
        ),
        get_records(BAY).replace("<csw:ElementSetName>", '<csw:ElementSetName typeNames="csw:Record">'),
    ]
    assert [texts(ask(coast, asked), "identifier") for asked in ways] == [["bay"]] * len(ways)
    assert texts(coast.xml("/Default/csw", ONE, method="POST"), "identifier") == ["bay"]


def test_each_element_name_is_read_with_its_own_prefixes(coast):
    elements = f'<csw:ElementName xmlns:a="{DC}">a:title</csw:ElementName><csw:ElementName xmlns:b="{DC}">/csw:Record/b:date</csw:ElementName>'
    pairs = SEARCH | {"ElementName": "a:title,a:date", "namespace": f"xmlns(a={DC})"}
    for asked in (query(elements), pairs):
        assert set(names(ask(coast, asked).find(".//{*}Record"))) == {"title", "date"}


def test_an_identifier_may_hold_commas_and_hyphens(instance):
    instance.add(
        {name: dublin_core(id) for name, id in {"1": "a", "2": "b", "3": "a,b", "4": "x--y/z"}.items()}
    )
    assert texts(ask(instance, BY_ID | {"id": "a,b"}), "identifier") == ["a,b"]
    assert texts(
        ask(instance, request("GetRecordById", "<csw:Id>a,b</csw:Id><csw:Id>a</csw:Id>")), "identifier"
    ) == ["a,b", "a"]
    assert b"<!-- Record x-%2Dy%2Fz -->" in answer(instance, SEARCH | {"outputSchema": ORIGINAL.uri}).body


def test_describe_record_gives_only_the_types_that_are_asked_for(coast):
    def described(asked):
        return [each.get("targetNamespace")[-3:] for each in ask(coast, asked)]

    types = {"csw:Record": ["0.2"], "csw:BriefRecord": ["0.2"], "gmd:MD_Metadata": ["gmd"], "csw:Unknown": []}
    assert {
        name: described(request("DescribeRecord", f"<csw:TypeName>{name}</csw:TypeName>")) for name in types
    } == types
    assert described(DESCRIBE | {"typeName": "Record", "namespace": f"xmlns({CSW})"}) == ["0.2"]
    assert described(
        request("DescribeRecord", f'<csw:TypeName xmlns="{GMD}">MD_Metadata</csw:TypeName>')
    ) == ["gmd"]
    for language in ("XMLSCHEMA", "http://www.w3.org/2001/XMLSchema"):
        assert described(DESCRIBE | {"schemaLanguage": language}) == ["0.2", "gmd"]


def test_get_domain_answers_for_a_hundred_properties(coast):
    assert len(ask(coast, DOMAIN | {"PropertyName": ",".join(["AnyText"] * 101)})) == 100


def test_a_distributed_search_is_passed_on_with_one_hop_fewer(instance, monkeypatch):
    instance.add({"a": dublin_core("a")})
    instance.add({"b": dublin_core("b")}, "peer")
    instance.configure(databases={"Default": DatabaseSettings(peers=("peer",))})
    passed, search = [], Gateway.search

    def watched(gateway, query, budget, *keys):
        passed.append((budget.forwarding.request_id, budget.forwarding.hops, budget.forwarding.wide))
        return search(gateway, query, budget, *keys)

    monkeypatch.setattr(Gateway, "search", watched)
    wide = SEARCH | {"distributedSearch": "TRUE"}
    for asked in (SEARCH | {"hopCount": 3}, wide | {"hopCount": 1}, get_records()):
        assert texts(ask(instance, asked), "identifier") == ["a"]
    assert not passed
    requests = [wide | {"requestId": "urn:x:1"}, wide | {"hopCount": 99, "requestId": "é"}]
    requests += [get_records(before=f"<csw:DistributedSearch {hops}/>") for hops in ("", 'hopCount="4"')]
    for asked in requests:
        assert b"<!-- Record b from peer -->" in answer(instance, asked).body
    assert passed == [("urn:x:1", 1, True), ("", 5, True), ("", 1, True), ("", 3, True)]


def test_a_gateway_reports_a_node_that_fails_and_lists_no_values(coast):
    coast.configure(databases={"all": DatabaseSettings(targets=("Default", "absent"))})
    assert b"absent: no such database" in coast.http("/all/csw", ONE).body
    assert names(coast.xml("/all/csw", DOMAIN | {"PropertyName": "dc:title"})[0]) == ["PropertyName"]


def test_a_record_that_cannot_be_fetched_is_an_exception(coast, monkeypatch):
    monkeypatch.setattr(Gateway, "get", lambda self, ids: [MissingRecord(None, Refused(Fault.NODES_FAILED))])
    coast.configure(databases={"all": DatabaseSettings(targets=("Default",))})
    assert (
        refusal(coast.xml("/all/csw", BY_ID | {"id": "a"}))
        == "NoApplicableCode at None: the nodes could not answer"
    )


def test_a_record_that_has_gone_is_left_out_of_its_page(coast, monkeypatch):
    monkeypatch.setattr("z3950d.protocols.common.paging.iter_hits", lambda *arguments: [MissingRecord(None)])
    results = ask(coast, SEARCH).find("{*}SearchResults")
    assert (len(results), results.get("numberOfRecordsReturned"), results.get("nextRecord")) == (0, "0", "2")


def test_text_after_a_request_is_not_echoed(coast):
    body = enveloped(get_records("", 'resultType="validate"') + "stray text")
    assert ask(coast, body).find(".//{*}EchoedRequest/{*}GetRecords").tail is None


def test_a_domain_has_twelve_digits_the_earliest_date_and_ten_thousand_values(instance):
    words = [f"w{number}" for number in range(10_001)]
    record = fgdc(keywords=words, boxes=[(1.23456789012345, 0, 2, 1)], dates=["1990", "1980"])
    instance.add({"a": record})
    root = ask(instance, DOMAIN | {"PropertyName": "BoundingBox.WestBoundLongitude,dct:temporal,dc:subject"})
    assert texts(root, "MinValue") == ["1.23456789012", "1980"]
    assert texts(root, "Value") == sorted(words)[:10_000]
