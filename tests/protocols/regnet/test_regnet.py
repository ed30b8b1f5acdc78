from pathlib import Path
from types import SimpleNamespace

import pytest
import zeep
from lxml import etree

from tests.protocols.csw.exchanges import enveloped, exchange, masked
from tests.support import Instance, basic, dublin_core, fgdc, texts, web_server
from z3950d.catalogue.interface import MissingRecord
from z3950d.gateway.catalogue import Gateway
from z3950d.model import limits
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.model.fields import FIELDS
from z3950d.model.settings import DatabaseSettings, LimitSettings
from z3950d.protocols.regnet import endpoint
from z3950d.protocols.regnet.search import locate, record_id

EXPECTED = Path(__file__).parent / "expected"
FROM_THE_START = "<startRecord>0</startRecord>"


@pytest.fixture(scope="module")
def _loaded(new_instance):
    with new_instance("whoosh") as instance:
        instance.add({"a": fgdc("Soil map"), "b_1": dublin_core("b_1", "Oil map")})
        instance.add({"c": dublin_core("c", "Secret oil")}, "hidden")
        instance.site.accounts.add("ann", "pw", [])
        yield instance


@pytest.fixture
def node(_loaded):
    """An open database, a private one and a gateway. A test may change the settings, but not the records."""
    databases = {"hidden": DatabaseSettings(private=True), "all": DatabaseSettings(targets=("Default",))}
    return _loaded.configure(databases=databases, limits=LimitSettings())


def message(name, content=""):
    return enveloped(f'<m:{name} xmlns:m="http://tempuri.org/message/">{content}</m:{name}>')


def call(instance, name, content="", **headers):
    return instance.xml("/regnet", body=message(name, content), **headers)


def query(term, kind="KVP01"):
    return f"<query><queryTypeId>{kind}</queryTypeId><queryTerm>{term}</queryTerm></query>"


def search(instance, term, more=FROM_THE_START, kind="KVP01"):
    return call(instance, "SearchRetrieve", query(term, kind) + more)


def each(name, *values):
    return "".join(f"<{name}>{value}</{name}>" for value in values)


def outcome(root):
    """The titles of the records, the status and the diagnostics."""
    return texts(root, "title"), int(texts(root, "statusCode")[0]), texts(root, "diagnostic")


STORED = {
    "version": [message("Version")],
    "list-repositories": [message("ListRepositories")],
    "list-doc-types": [message("ListDocTypes", each("repositoryId", "default", "all", "hidden"))],
    "list-access-profiles": [message("ListAccessProfiles", each("repositoryId", "Default", "absent"))],
    "list-query-types": [message("ListQueryTypes")],
    "search-retrieve": [
        message("SearchRetrieve", query("<STX>oil</STX>", "KVP-V01") + FROM_THE_START),
        message("SearchRetrieve", query("<STX>oil</STX>") + each("repositoryId", "absent")),
    ],
    "get-records": [message("GetRecords", each("recordId", "Default__b_1", "Default__absent", "nonsense"))],
    "fault": [
        message("Dance"),
        message("Dance").replace("schemas.xmlsoap.org/soap/envelope/", "www.w3.org/2003/05/soap-envelope"),
    ],
}


@pytest.mark.parametrize("name", STORED)
def test_stored_requests_get_their_stored_responses(node, expect, monkeypatch, name):
    monkeypatch.setattr(endpoint, "__version__", "1.20.3.dev4")
    monkeypatch.setattr(endpoint, "FIELDS", {field: FIELDS[field] for field in ("title", "bounding", "metd")})
    pairs = [exchange(body, node.http("/regnet", body=body)) for body in STORED[name]]
    expect(EXPECTED / f"{name}.txt", "\n".join(pairs))


def test_the_stored_wsdl(node, expect):
    expect(EXPECTED / "wsdl.txt", exchange({"wsdl": ""}, node.http("/regnet", {"wsdl": ""})))


def test_each_fault_says_why(node, expect):
    cases = {
        "no identifiers": call(node, "GetRecords"),
        "no query": call(node, "SearchRetrieve"),
        "no term": call(node, "SearchRetrieve", "<query/>"),
        "another type": search(node, "x", kind="SQL"),
        "another key": search(node, "<STX>a</STX><AUT>x</AUT>"),
        "another truncation": search(node, "<STX>a</STX><TRU>x</TRU>"),
        "no words": search(node, "<DTY>DC</DTY>"),
        "a bad start": search(node, "<STX>a</STX>", each("startRecord", -1)),
        "a bad maximum": search(node, "<STX>a</STX>", each("maximumRecord", "x")),
        "not XML": node.xml("/regnet", body="<a>"),
    }
    lines = [
        f"{case}\n    {texts(root, 'faultcode')[0]}: {texts(root, 'faultstring')[0]}\n"
        for case, root in cases.items()
    ]
    expect(EXPECTED / "faults.txt", masked("".join(lines)))


def test_lists(node):
    assert texts(call(node, "ListRepositories"), "repositoryId") == ["Default", "all"]
    root = call(
        node, "ListDocTypes", "<repositoryId>default</repositoryId><repositoryId>hidden</repositoryId>"
    )
    assert [[each.text or each.tag for each in one] for one in root.iter("repository")] == [
        ["DC", "FGDC"],
        ["unknownRepository"],
    ]
    assert call(node, "ListAccessProfiles").find(".//accessPoint[@name='geo.bounds']").get("type") == "box"


@pytest.mark.parametrize(
    ("term", "hits"),
    [
        ("<STX>oil</STX>", "1"),
        ("<STX>oil</STX><TRU>both</TRU><DTY>*</DTY>", "2"),
        ("<STX>map</STX><DTY>FGDC</DTY>", "1"),
        ("<STX>map</STX><DTY>dc</DTY>", "1"),
        ("<STX>map</STX><DTY>OTHER</DTY>", "0"),
        ("<STX>map oil</STX><TRU>none</TRU>", "1"),
        ("<STX>oil</STX><TRU>LEFT</TRU>", "2"),
        ("<STX>oi</STX><TRU>left</TRU>", "0"),
        ("<STX>oi</STX><TRU>right</TRU>", "1"),
        ("<STX>oi</STX><TRU>both</TRU>", "2"),
        ("<STX>oi</STX>", "0"),
    ],
)
def test_key_value_queries(node, term, hits):
    assert texts(search(node, term), "totalHits") == [hits]


def test_repeated_keys_are_combined(node):
    assert outcome(search(node, each("STX", "soil", "map")))[0] == ["Soil map"]
    assert outcome(search(node, each("STX", "soil", "oil")))[0] == []
    assert len(outcome(search(node, "<STX>map</STX>" + each("DTY", "FGDC", "DC")))[0]) == 2


def test_positions_start_at_0_and_none_means_a_count(node):
    asked = (
        "",
        "<startRecord>1</startRecord>",
        "<startRecord>0</startRecord><maximumRecords>0</maximumRecords>",
    )
    assert [len(texts(search(node, "map", more, "CQL-V01"), "recordId")) for more in asked] == [0, 1, 2]


@pytest.mark.parametrize(
    ("repository", "id"),
    [("Default", "z3950d!node_Default!DC__b_1"), ("all", "z3950d!node_z3950d!all_Default!DC__b_1")],
)
def test_a_record_id_carries_its_path_and_finds_the_record_again(node, repository, id):
    more = (
        f"<repositories><repositoryId>{repository}</repositoryId></repositories><startRecord>0</startRecord>"
    )
    assert texts(search(node, "<STX>oil</STX>", more), "recordId") == [id]
    root = call(node, "GetRecords", f"<recordId>{id}</recordId><recordId>hidden!DC__c</recordId>")
    assert texts(root, "title") == ["Oil map"] and texts(root, "diagnostic") == [
        "unknown record: hidden!DC__c"
    ]


def test_a_request_may_come_bare_or_inside_another_element(node):
    root = node.xml("/regnet", body="<response><ListQueryTypes/></response>")
    assert (
        root.tag == "{http://schemas.xmlsoap.org/soap/envelope/}Envelope"
        and len(texts(root, "queryTypeId")) == 2
    )


def test_cql_has_three_names_and_may_sort(node):
    for kind in ("CQL-V01", "cql01", "CQL"):
        assert texts(search(node, "map sortby dc.title", kind=kind), "title") == ["Oil map", "Soil map"]


def test_too_many_words_are_refused(node, monkeypatch):
    monkeypatch.setattr(limits, "QUERY_TERMS", 1)
    assert texts(search(node, "<STX>a b</STX>"), "faultstring")[0].endswith("the limit is 1 terms")


def test_a_doctype_may_be_given_by_its_code_or_by_the_formats_name(examples):
    iso = examples.xml(
        "/Default/csw",
        {
            "service": "CSW",
            "version": "2.0.2",
            "request": "GetRecordById",
            "id": "wales-castles",
            "outputSchema": "csw:IsoRecord",
        },
    )
    examples.add({"iso": etree.tostring(iso[0])}, "other")
    for doctype in (
        texts(call(examples, "ListDocTypes", each("repositoryId", "other")), "doctype")[0],
        "iso19139",
    ):
        assert texts(search(examples, f"<STX>castles</STX><DTY>{doctype}</DTY>"), "schema") == ["iso19139"]


def test_a_login_opens_the_private_repository(node):
    login = {"authorization": basic("ann:pw")}
    assert texts(call(node, "ListRepositories", **login), "repositoryId") == ["Default", "hidden", "all"]
    assert texts(call(node, "SearchRetrieve", query("<STX>oil</STX>"), **login), "totalHits") == ["2"]
    assert texts(call(node, "GetRecords", each("recordId", "hidden__c"), **login), "title") == ["Secret oil"]


def test_gateways_are_searched_unasked_only_when_there_is_nothing_else(node):
    private, elsewhere = DatabaseSettings(private=True), Instance(node.repository, node.scratch)
    with web_server(lambda path, body: (200, {}, elsewhere.http(path).body)) as other:
        gateway = DatabaseSettings(targets=(f"sru+{other.url}/hidden", "absent"))
        node.configure(databases={"Default": private, "hidden": private, "all": gateway})
        titles, status, (diagnostic,) = outcome(search(node, "<STX>oil</STX>"))
    assert (titles, status) == (["Secret oil"], 1) and diagnostic.startswith("absent: no such database")


def test_a_page_says_when_it_holds_less_than_was_asked_for(node, monkeypatch):
    def page(start, count=0):
        return outcome(
            search(node, "<STX>map</STX>", each("startRecord", start) + each("maximumRecords", count))
        )

    soil, oil = ["Soil map"], ["Oil map"]
    assert [page(0), page(0, 1), page(1, 5), page(2)] == [
        (soil + oil, 0, []),
        (soil, 0, []),
        (oil, 0, []),
        ([], 0, []),
    ]
    node.configure(limits=LimitSettings(page_records=1))
    assert page(0) == (soil, 1, ["at most 1 records are sent at a time"])
    assert [page(0, 1), page(1)] == [(soil, 0, []), (oil, 0, [])]
    assert outcome(call(node, "GetRecords", each("recordId", "Default__a"))) == (soil, 0, [])
    assert texts(call(node, "GetRecords", each("recordId", "a", "b")), "faultstring") == [
        "empty term: GetRecords needs 1 to 1 recordId elements"
    ]
    node.configure(limits=LimitSettings())
    monkeypatch.setattr(limits, "RESPONSE_BYTES", 1)
    assert [page(0), page(1)] == [(soil, 1, ["the response is full; go on from startRecord 1"]), (oil, 0, [])]
    root = call(node, "GetRecords", each("recordId", "Default__a", "Default__b_1"))
    assert outcome(root) == (soil, 1, ["the response is full; ask again for Default__b_1"])


def test_a_record_that_has_gone_is_left_out_of_its_page(node, monkeypatch):
    monkeypatch.setattr("z3950d.protocols.common.paging.iter_hits", lambda *arguments: [MissingRecord(None)])
    assert outcome(search(node, "<STX>oil</STX>")) == ([], 0, [])


def test_an_identifier_is_read_with_the_longest_name_that_fits(node):
    node.configure(databases={name: DatabaseSettings(targets=("Default",)) for name in ("all", "all__x")})
    expected = {
        "DEFAULT!dc__x__y": ("Default", "x__y", ""),
        "all__x__y": ("all__x", "y", ""),
        "z3950d!node_z3950d!all_far-1!DC__y": ("all", "y", "far-1"),
        "z3950d!Default_far!DC__y": None,
    }
    assert {id: locate(node.site, id) for id in expected} == expected


def test_an_identifier_names_the_gateway_whose_target_had_the_record(node):
    targets = {"near": "Default", "far": "z3950://127.0.0.1:9/Maps"}
    node.configure(
        databases={name: DatabaseSettings(targets=("hidden", target)) for name, target in targets.items()}
    )

    def id_from(source):
        document = SimpleNamespace(format="dc", ref=SimpleNamespace(database=source, id="x"))
        return record_id(node.site, ["hidden", "near", "far"], document)

    assert id_from("z3950://127.0.0.1:9/MAPS") == "z3950d!node_z3950d!far_127-0-0-1-9-MAPS!DC__x"
    assert id_from("beyond") == "z3950d!node_z3950d!near_beyond!DC__x"


def test_a_record_is_fetched_from_the_node_that_its_identifier_names(node):
    node.configure(databases={"all": DatabaseSettings(targets=("Default", "hidden"))})
    found = [
        texts(call(node, "GetRecords", each("recordId", f"z3950d!all_{name}__c")), "title")
        for name in ("hidden", "Default")
    ]
    assert found == [["Secret oil"], []]


def test_a_failure_that_is_not_the_clients(node, monkeypatch):
    def failing(*arguments):
        raise StoreError("/secret/path")

    monkeypatch.setattr(Gateway, "search", failing)
    root = search(node, "<STX>oil</STX>", each("repositoryId", "all"))
    assert (texts(root, "faultcode"), texts(root, "faultstring")) == (
        ["soap:Server"],
        [Fault.STORE_FAILED.value],
    )
    monkeypatch.setattr(
        Gateway, "get", lambda self, ids, title: [MissingRecord(None, Refused(Fault.NODES_FAILED))]
    )
    assert outcome(call(node, "GetRecords", each("recordId", "all__a"))) == (
        [],
        1,
        ["all__a: the nodes could not answer"],
    )


def test_a_client_made_from_the_wsdl(server):
    service = zeep.Client(f"{server.url}/regnet?wsdl").service
    assert service.ListQueryTypes().responseData.queryTypeId == ["KVP-V01", "CQL-V01"]
    query = {"queryTypeId": "KVP-V01", "queryTerm": {"STX": "birmingham"}}
    (record,) = service.SearchRetrieve(query=query, startRecord=0).responseData.records.record
    assert service.GetRecords([record.recordId]).responseData.totalHits == 1
    assert service.ListDocTypes().responseData.repository[0].doctype == ["NGDF"]
