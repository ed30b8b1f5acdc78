import socket
import time
from contextlib import ExitStack

import pytest

from benchmarks import harness
from tests.clients.mocks import dead_address
from tests.commands import run, serving
from tests.protocols.csw.requests import SEARCH, get_records, request
from tests.support import (
    BROWSER,
    EXAMPLES,
    condition,
    dublin_core,
    fgdc,
    ids,
    records_of,
    result_set,
    term,
    texts,
    web_server,
    write_files,
    yaz_client,
)
from z3950d.catalogue.interface import iter_hits
from z3950d.languages.cql import read_cql
from z3950d.model.budget import Budget, ForwardingInfo
from z3950d.model.errors import Fault, Refused
from z3950d.model.query import EVERYTHING
from z3950d.model.settings import CipSettings, DatabaseSettings
from z3950d.wire import codec, oids

FORMS = {"z3950": "z3950://{}/Default", "sru": "sru+http://{}/Default", "csw": "csw+http://{}/Default/csw"}


def gateway(instance, *targets, timeout=20):
    return instance.configure(databases={"all": DatabaseSettings(targets=targets, timeout=timeout)})


def titles(instance, cql):
    query, keys = read_cql(cql)
    return [each.record.title for each in iter_hits(instance.catalogue("all").search(query, keys=keys))]


@pytest.mark.parametrize("protocol", FORMS)
@pytest.mark.parametrize(
    "cql",
    [
        "cql.allRecords = 1 sortBy dc.title/sort.descending",
        'dc.title = "air quality" or dc.subject = geolog*',
        'dc.title = "^flood" not dc.description = thames',
        'geo.bounds within/partial "56 -4 54 -1" and geo.timeperd >= 2000',
        'geo.bounds within "59 -8 49 2" and geo.timeperd within "1800 2010"',
        "rec.id = birmingham-air-quality",
    ],
)
def test_each_protocol_asks_the_same_question(examples, server, protocol, cql):
    gateway(examples, FORMS[protocol].format(server.address))
    expected = [each.record.title for each in examples.catalogue().get(examples.ids(cql))]
    assert expected and (
        titles(examples, cql) == expected
        if "sortBy" in cql
        else sorted(titles(examples, cql)) == sorted(expected)
    )


def test_a_record_from_several_nodes_appears_once(examples, server):
    gateway(examples, "Default", *(form.format(server.address) for form in FORMS.values()))
    hits = examples.catalogue("all").search(EVERYTHING)
    assert hits.count > 32 and [node.hits for node in hits.nodes] == [32] * 4
    assert sorted(ids(hits)) == sorted(examples.ids("cql.allRecords = 1")) and hits.count == 32


def test_records_without_identifiers_are_matched_by_likeness_but_only_across_nodes(instance):
    same = fgdc("Soils", origin="Survey", boxes=[(1, 2, 3, 4)])
    instance.add({"a": same, "b": same, "c": fgdc("Soils", origin="Other")}, "one")
    instance.add({"d": same}, "two")
    assert len(titles(gateway(instance, "one", "two"), "soils")) == 3


def test_sorted_nodes_are_merged_in_order_across_pages(instance):
    for name, numbers in (("odd", range(1, 120, 2)), ("even", range(0, 60, 2))):
        instance.add(
            {f"r{number}": dublin_core(f"r{number}", f"Map {number:03}") for number in numbers}, name
        )
    found = titles(gateway(instance, "odd", "even"), "map sortBy dc.title")
    assert found == sorted(found) and len(found) == 90
    assert titles(instance, "map")[:4] == [
        "Map 001",
        "Map 000",
        "Map 101",
        "Map 010",
    ]  # The nodes take turns.


@pytest.fixture
def broken():
    """Targets that are dead, silent, and talk rubbish."""
    with (
        dead_address() as dead,
        socket.create_server(("127.0.0.1", 0)) as silent,
        web_server(lambda path, body: (200, {}, b"<html>")) as rubbish,
    ):
        addresses = dead, f"127.0.0.1:{silent.getsockname()[1]}", rubbish.address
        yield [form.format(address) for form in FORMS.values() for address in addresses]


def test_a_bad_node_costs_only_its_own_results_and_each_protocol_says_so(examples, broken):
    gateway(examples, "Default", *broken, timeout=1)
    count = len(examples.ids("flood"))
    response = examples.origin().search(term("flood"), databases=["all"])
    assert (response["resultCount"], response["resultSetStatus"]) == (count, 1)
    sru = examples.xml("/all", {"query": "flood"})
    assert texts(sru, "details") == broken and texts(sru, "node") == ["Default"] * count
    assert texts(sru, "resultCountPrecision")[0].endswith("estimate")
    assert examples.http("/all/csw", SEARCH).body.count(b"<!-- Not included") == len(broken)
    page = examples.http("/all", {"query": "flood"}, accept=BROWSER).body.decode()
    assert page.count('class="failed"') == len(broken) and "timed out" in page and "cannot connect" in page


def test_if_all_fail_it_is_an_error(instance, broken):
    with pytest.raises(Refused) as refusal:
        titles(gateway(instance, *broken, timeout=0.3), "flood")
    assert refusal.value.fault is Fault.NODES_FAILED


def test_a_targets_redirect_is_not_followed_to_another_host(instance):
    with (
        web_server(lambda *_: (200, {}, b"")) as other,
        web_server(lambda *_: (302, {"Location": other.url}, b"")) as target,
    ):
        with pytest.raises(Refused, match="does not allow"):
            titles(gateway(instance, f"sru+{target.url}/"), "flood")
        assert not other.requests


def test_a_request_with_no_hops_left_goes_no_further(examples, server):
    gateway(examples, "Default", FORMS["sru"].format(server.address))
    hits = examples.catalogue("all").search(EVERYTHING, Budget(forwarding=ForwardingInfo(hops=0)))
    assert hits.count == 32 and "too many gateways" in hits.nodes[1].failure


@pytest.mark.parametrize("form", FORMS.values())
def test_gateways_that_list_each_other_do_not_loop(tmp_path, form):
    ports = [harness.free_port(), harness.free_port()]
    with ExitStack() as stack:
        servers = []
        for port, other in zip(ports, reversed(ports), strict=True):
            target = form.format(f"127.0.0.1:{other}").replace("Default", "all")
            files = {
                "r": dublin_core(f"r{port}"),
                "z.toml": f'[databases.all]\ntargets = ["Default", "{target}"]'.encode(),
            }
            folder = write_files(tmp_path / str(port), files)
            options = folder / "r.xml", "--data", folder / "data", "--config", folder / "z.toml"
            servers.append(stack.enter_context(serving(*options, port=port)))
        assert "Number of hits: 2," in yaz_client(f"open {servers[0].address}/all", "find map", "show 1+2")
        time.sleep(0.2)
        assert [
            len([line for line in each.log.read_text().splitlines() if "all" in line and "ms" in line]) <= 4
            for each in servers
        ] == [True] * 2


def test_peers_are_asked_only_when_a_client_wants_it(instance, server):
    instance.add({"own": dublin_core("own")})
    instance.configure(databases={"Default": DatabaseSettings(peers=(FORMS["csw"].format(server.address),))})

    def matched(before):
        return (
            instance.xml("/Default/csw", body=get_records(before=before))
            .find("{*}SearchResults")
            .get("numberOfRecordsMatched")
        )

    assert [
        matched(each) for each in ("", "<csw:DistributedSearch/>", '<csw:DistributedSearch hopCount="1"/>')
    ] == ["1", "33", "1"]


@pytest.mark.parametrize("form", FORMS.values())
def test_our_own_node_passes_the_probe_and_can_be_copied(server, tmp_path, form):
    assert run("probe", url := form.format(server.address)).stdout.endswith("fit for a gateway.\n")
    assert "32 added" in run("harvest", url, "--data", tmp_path).stdout
    assert "birmingham-air-quality" in run("search", "birmingham", "--data", tmp_path).stdout


def test_a_gateway_may_not_show_a_private_database(tmp_path):
    (tmp_path / "z.toml").write_text('[databases.all]\ntargets = ["own"]\n[databases.own]\nprivate = true')
    assert "would show the private database" in run("databases", "--config", tmp_path / "z.toml").stderr


def test_records_with_one_file_name_at_two_nodes_are_told_apart(instance):
    for node, title in (("one", "Roads of Kent"), ("two", "Roads of Fife")):
        instance.add({"roads": fgdc(title)}, node)
    page = gateway(instance, "one", "two").http("/all", {"query": "fife"}, accept=BROWSER).body.decode()
    assert "/all/records/roads?node=two" in page
    assert [
        texts(instance.xml("/all/records/roads", {"node": node}), "title") for node in ("one", "two")
    ] == [
        ["Roads of Kent"],
        ["Roads of Fife"],
    ]


def test_a_record_that_may_be_at_a_failed_node_is_not_said_to_be_absent(examples):
    with dead_address() as dead:
        gateway(examples, "Default", f"z3950://{dead}/Default")
        statuses = [examples.http(f"/all/records/{id}").status for id in ("birmingham-air-quality", "other")]
    assert statuses == [200, 502]


def test_reading_past_a_count_that_has_fallen(examples):
    examples.load(EXAMPLES, database="again")
    origin = gateway(examples, "Default", "again").origin()
    assert origin.count(term("", "2=103"), databases=["all"]) > 40 and condition(origin.present(35)) == 13
    assert texts(
        examples.xml("/all", {"query": "cql.allRecords = 1", "startRecord": 35, "resultSetTTL": 9}), "uri"
    ) == ["info:srw/diagnostic/1/61"]


def test_cip_wide_search_reaches_the_peers(instance, server):
    instance.add({"own": dublin_core("own", "Flood")})
    origin = instance.configure(
        databases={"Default": DatabaseSettings(peers=(FORMS["z3950"].format(server.address),))}
    ).origin()

    def count(scope):
        control = codec.external(
            CipSettings().search_control_oid, "SearchControl", {"itemDescriptorType": 3, "searchScope": scope}
        )
        return origin.count(term("flood"), otherInfo=codec.other_info(control))

    assert (count(1), count(2)) == (1, 5)


def test_a_gateway_is_a_database_to_every_protocol(examples):
    origin = gateway(examples, "Default").origin()
    assert (
        origin.count(term("DatabaseInfo", "1=1"), databases=["IR-Explain-1"], attribute_set=oids.EXP_1) == 2
    )
    assert len(records_of(origin.present(1, 2, syntax=oids.EXPLAIN))) == 2
    both = origin.count(term("flood"), "a", databases=["all", "Default"])
    assert (
        both
        == origin.count(term("flood"), "b", databases=["all"])
        == origin.count(result_set("b"), databases=["all"])
    )
    assert (
        b"/all" in examples.http("/", accept=BROWSER).body
        and b"explainResponse" in examples.http("/all").body
    )
    assert examples.http("/all/records/birmingham-air-quality", accept=BROWSER).status == 200
    assert texts(examples.xml("/all", {"scanClause": "dc.title = a"}), "uri") == ["info:srw/diagnostic/1/16"]
    assert (
        b"totalInserted" not in examples.http("/all/csw", body=request("Transaction", "<csw:Insert/>")).body
    )
