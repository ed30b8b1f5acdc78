import pytest
import zeep

from tests.support import dublin_core, fgdc, texts
from z3950d.model.settings import DatabaseSettings


@pytest.fixture
def node(shelf):
    shelf.add({"a": fgdc("Soil map"), "b_1": dublin_core("b_1", "Oil map")})
    shelf.add({"c": dublin_core("c", "Secret oil")}, "hidden")
    return shelf.configure(
        databases={"hidden": DatabaseSettings(private=True), "all": DatabaseSettings(targets=("Default",))}
    )


def call(shelf, name, content=""):
    message = f'<m:{name} xmlns:m="http://tempuri.org/message/">{content}</m:{name}>'
    return shelf.xml(
        "/regnet",
        body=f'<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>{message}</e:Body></e:Envelope>',
    )


def search(shelf, term, more="<startRecord>0</startRecord>", kind="KVP01"):
    return call(
        shelf,
        "SearchRetrieve",
        f"<query><queryTypeId>{kind}</queryTypeId><queryTerm>{term}</queryTerm></query>{more}",
    )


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
    ],
)
def test_key_value_queries(node, term, hits):
    assert texts(search(node, term), "totalHits") == [hits]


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


def test_faults(node):
    for root in (
        call(node, "GetRecords"),
        call(node, "Dance"),
        search(node, "x", kind="SQL"),
        search(node, "<STX>a</STX><TRU>x</TRU>"),
    ):
        assert texts(root, "faultcode") == ["soap:Client"]


def test_a_client_made_from_the_wsdl(server):
    service = zeep.Client(f"{server.url}/regnet?wsdl").service
    assert service.ListQueryTypes().responseData.queryTypeId == ["KVP-V01", "CQL-V01"]
    query = {"queryTypeId": "KVP-V01", "queryTerm": {"STX": "birmingham"}}
    (record,) = service.SearchRetrieve(query=query, startRecord=0).responseData.records.record
    assert service.GetRecords([record.recordId]).responseData.totalHits == 1
    assert service.ListDocTypes().responseData.repository[0].doctype == ["NGDF"]
