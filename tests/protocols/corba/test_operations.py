"""Each operation of the IDL, through omniORB."""

from urllib.parse import urlencode
from urllib.request import urlopen

import pytest
from lxml import etree
from omniORB import CORBA

from tests.commands import run
from tests.protocols.corba.client import ids, pairs, payload, text
from tests.protocols.corba.conftest import ODD_TITLE
from tests.support import dublin_core, eventually, yaz_client

FLOOD = "AnyText like '%flood%'"


@pytest.fixture
def client(catalogue):
    return catalogue.client()


@pytest.mark.parametrize(
    ("language", "constraint"),
    [
        ("OGC_Common", FLOOD),
        ("OGC_Common", "intersects(BoundingBox, ENVELOPE(-4, -2, 53, 51)) and not dc:title like '%flood%'"),
        (
            "OGC_Filter",
            '<ogc:Filter><ogc:PropertyIsLike wildCard="*" singleChar="?" escapeChar="!"><ogc:PropertyName>dc:title'
            "</ogc:PropertyName><ogc:Literal>*a*y*</ogc:Literal></ogc:PropertyIsLike></ogc:Filter>",
        ),
    ],
)
def test_the_hits_are_those_of_csw(catalogue, client, language, constraint):
    asked = {
        "service": "CSW",
        "version": "2.0.2",
        "request": "GetRecords",
        "typeNames": "csw:Record",
        "maxRecords": 100,
        "resultType": "results",
        "sortBy": "dc:title:D",
        "constraint": constraint,
        "constraintLanguage": "CQL_TEXT" if language == "OGC_Common" else "FILTER",
    }
    with urlopen(f"{catalogue.server.url}/Default/csw?{urlencode(asked)}") as response:
        expected = [each.findtext("{*}identifier") for each in etree.parse(response).find("{*}SearchResults")]
    found = client.query(constraint, language=language, sort=["-dc:title"])
    assert ids(found) == expected and found.hits == found.cursor == len(expected) > 1


def test_result_types_paging_and_searching_within_a_set(client):
    whole = ids(client.query(sort=["title"]))
    for result in ("hits", "resultSetID"):
        found = client.query(result=result, sort=["title"])
        assert (found.hits, ids(found), found.cursor) == (32, [], 0)
        page = client.present(found.resultSetID, cursor=11, size=5)
        assert (ids(page), page.cursor, page.hits) == (whole[10:15], 15, 32)
    assert ids(client.present(found.resultSetID, sort=["-title"], size=1)) == whole[-1:]
    assert ids(client.present(found.resultSetID, cursor=2**31 - 1)) == []
    floods = client.query(FLOOD)
    assert ids(client.query("dc:title like '%York%'", within=floods.resultSetID)) == ["york-flood-outlines"]


def test_validating_raises_nothing(client):
    assert client.query(FLOOD, result="validate").status == client.ogc.success
    refused = client.query("nonsense like 'a'", result="validate")
    assert refused.status == client.ogc.failure and "nonsense" in refused.base.additionalInfo


def test_every_format_keeps_every_character(catalogue):
    client = catalogue.client("odd")

    def found(**options):
        return payload(client.query("dc:title like 'Tŷ%𠮷野%'", **options))

    assert etree.fromstring(found(view="full")).findtext(".//{*}title") == ODD_TITLE
    assert f"title: {ODD_TITLE}\n" in found(format="TXT")
    assert "𠮷野 &lt;b&gt;</dd>" in found(format="HTML", view="summary")
    (record,) = found(format="NV", view=["title"])
    assert ("dc:title", ODD_TITLE) in [(each.name, each.value.value()) for each in record.value.value()]


def test_each_record_is_of_one_kind(catalogue):
    client = catalogue.client("odd")
    assert [ids(client.query(kind=kind)) for kind in ("product", "collection", "service")] == [
        ["a"],
        ["c"],
        ["s"],
    ]


def test_a_distributed_query_takes_in_the_peers(catalogue):
    client = catalogue.client("odd")
    assert client.query(FLOOD).hits == client.query(FLOOD, scope="distributed", levels=0).hits == 0
    assert "york-flood-outlines" in ids(client.query(FLOOD, scope="distributed"))


@pytest.mark.parametrize("format", ["XML", "HTML", "TXT", "NV"])
def test_a_reply_fits_a_client_and_its_cursor_says_where_to_go_on(catalogue, format):
    client = catalogue.client("large")
    first = client.query(view="full", format=format, sort=["dc:identifier"])
    second = client.present(first.resultSetID, view="full", format=format, cursor=first.cursor + 1)
    assert (first.cursor, second.cursor) == (3, 7)
    assert "record 5 is too large" in second.base.additionalInfo


def test_an_asynchronous_query_with_status_and_cancel(client):
    ogc, started = client.ogc, client.query(FLOOD, asynchronous=True)
    assert (started.status, started.hits) == (ogc.processingNormal, 0)
    eventually(lambda: client.status(started) == ogc.successResultsAvailable)
    client.call("cancel", "Cancel", started.base.requestID, False)
    assert ids(client.present(started.resultSetID)) == ids(client.query(FLOOD))
    client.call("cancel", "Cancel", started.base.requestID, True)
    with pytest.raises(ogc.InvalidCollection):
        client.present(started.resultSetID)
    with pytest.raises(ogc.InvalidRequest):
        client.call("status", "Status", ogc.CG_RequestID(client.session, 999))


@pytest.mark.parametrize(
    ("options", "exception", "named"),
    [
        ({"query": "title like"}, "InvalidQuery", "malformed"),
        ({"query": "<ogc:Filter>", "language": "OGC_Filter"}, "InvalidQuery", "Filter"),
        ({"query": "x", "language": "Z3950_TypeOne"}, "NotSupported", "OGC_Common"),
        ({"within": "nowhere"}, "InvalidCollection", "nowhere"),
        ({"within": "set:99"}, "InvalidCollection", "set:99"),
        ({"sort": ["abstract"]}, "NotSupported", "abstract"),
        ({"view": ["nonsense"]}, "NotSupported", "nonsense"),
    ],
)
def test_a_refusal_is_a_declared_exception(client, options, exception, named):
    with pytest.raises(getattr(client.ogc, exception)) as raised:
        client.query(**options)
    assert named in raised.value.diagnostic


def test_a_set_belongs_to_its_session_and_ends_with_it(catalogue, client):
    found = client.query()
    with pytest.raises(client.ogc.InvalidCollection):
        catalogue.client().present(found.resultSetID)
    assert client.call("terminateSession", "Terminate").status == client.ogc.success
    with pytest.raises(client.ogc.InvalidSession):
        client.present(found.resultSetID)


def test_explaining(client):
    ogc = client.ogc
    server = client.call("explainServer", "ExplainServer", [ogc.ctSupportedCollections])
    assert server.capabilities == [ogc.ctSupportedCollections]
    assert "odd" in server.base.additionalInfo and "secret" not in server.base.additionalInfo

    def attributes(category):
        model = client.call(
            "explainCollection", "ExplainCollection", category, client.named(""), ogc.NV
        ).dataModel
        return {each.name: each.value.value() for each in model.schema}

    searched, shown = attributes(ogc.queriable), attributes(ogc.presentable)
    assert attributes(ogc.both).keys() == searched.keys() & shown.keys()
    assert (searched["ows:BoundingBox"], searched["dct:modified"]) == ("spatial", "date")
    assert client.query(view=list(shown)).hits == 32
    domains = client.call("getDomain", "GetDomain", list(searched)).attributeDomains
    domains = {each.attributeName: each.domainValue for each in domains}
    assert domains["dc:type"][0].valuesDef.valueList == ["dataset"]
    (dates,) = domains["dct:modified"][0].valuesDef.rangeList
    assert dates.lowerValue < dates.upperValue


def test_a_private_database_needs_a_login(catalogue):
    stranger = catalogue.client("secret")
    ogc = stranger.ogc
    assert (
        stranger.query().status == catalogue.client().query(within="secret").status == ogc.failureAccessDenied
    )
    with pytest.raises(ogc.CatalogError):
        stranger.call("getDomain", "GetDomain", ["dc:title"])
    with pytest.raises(ogc.CatalogError):
        catalogue.client("secret", "cy:not-the-password")
    member = catalogue.client("secret", "cy:pw")
    assert ids(member.query()) == ["x"] and not member.started.base.additionalInfo
    eventually(lambda: "127.0.0.1 cy corba query" in catalogue.server.log.read_text())
    log = catalogue.server.log.read_text()
    assert "not-the-password" not in log and str(member.session) not in log
    with urlopen(f"{catalogue.server.url}/metrics") as response:
        assert b'door="corba",operation="query",outcome="refused"' in response.read()


def test_a_transaction_is_whole_or_nothing(catalogue):
    ann, bob = catalogue.client("open", "ann:pw"), catalogue.client("open", "bob:pw")
    new = ann.insertion('<?xml version="1.0" encoding="ISO-8859-1"?>' + dublin_core("n", "Névé").decode())
    assert bob.transact(new).status == bob.ogc.failureAccessDenied
    with pytest.raises(ann.ogc.CatalogError) as raised:
        ann.transact(new, ann.deletion(""))
    assert "manipulation 2" in raised.value.diagnostic and ids(ann.query()) == ["x"]
    with pytest.raises(ann.ogc.NotImplemented):
        ann.transact(ann.insertion("a", "TXT"))
    done = ann.transact(new, ann.update("dc:title = 'Névé'", pairs(subject=text("ice")), "NV"))
    assert (done.totalInserted, done.totalUpdated, done.newKeyList[0][0].value.value()) == (1, 1, "n")
    assert ids(ann.query("dc:subject = 'ice'")) == ["n"]
    ann.transact(ann.update("", text(dublin_core("n", "Firn").decode())))
    assert ann.transact(ann.deletion("dc:title = 'Firn'")).totalDeleted == 1


def test_an_order_goes_into_the_queue(catalogue):
    ann, product = catalogue.client(login="ann:pw"), "Default/york-flood-outlines"
    ogc = ann.ogc
    assert catalogue.client(login="cy:pw").order("orderEstimate", product).status == ogc.failureAccessDenied
    estimate = ann.order("orderEstimate", product)
    assert (estimate.orderStatus, estimate.resourceEstimate) == (ogc.orderEstimated, [1250])
    with pytest.raises(ogc.CatalogError):
        ann.order("orderQuoteAndSubmit", "Default/severn-flood-risk", estimate.orderID)
    assert ann.order("orderQuoteAndSubmit", product, estimate.orderID).orderStatus == ogc.orderBeingProcessed
    packages = yaz_client("auth ann/pw", f"open {catalogue.server.address}/IR-Extend-1", "find @attr 1=1 ann")
    assert "Search was a success" in packages  # CIP's list of the user's requests passes over these.
    assert estimate.orderID in run("order", "list", "--data", catalogue.data).stdout
    with pytest.raises(ogc.CatalogError):
        catalogue.client(login="bob:pw").order("orderMonitor", id=estimate.orderID)
    ann.order("orderCancel", id=estimate.orderID)
    assert ann.order("orderMonitor", id=estimate.orderID).orderStatus == ogc.orderCancelled
    assert ann.order("orderEstimate", "Default/nothing").orderStatus == ogc.orderNotValid
    for options in ({"payment": "credit"}, {"medium": CORBA.Any(CORBA.TC_long, 1)}):
        with pytest.raises(ogc.NotImplemented):
            ann.order("orderEstimate", product, **options)
