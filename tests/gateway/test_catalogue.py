import threading
import time
from dataclasses import replace
from types import SimpleNamespace

import pytest

from tests.gateway.nodes import ListNode, gateway, numbered, raising, refusal, statuses
from tests.support import dublin_core, fgdc, ids
from z3950d.catalogue.interface import Changes, MissingRecord
from z3950d.clients.target import CannotSort, FetchedRecord, RemoteSearch
from z3950d.gateway import cursors
from z3950d.gateway.catalogue import GatewayCache, plain_name
from z3950d.gateway.cursors import NodeCursor
from z3950d.gateway.nodes import LocalNode
from z3950d.model import query as q
from z3950d.model.budget import Budget, ForwardingInfo
from z3950d.model.errors import Fault, Refused, StoreError
from z3950d.model.query import EVERYTHING, SortKey
from z3950d.model.record import Ref
from z3950d.wire.origin import TargetError


def failing(name, error):
    return ListNode(name, before=raising(error))


def forwarded(**forwarding):
    return Budget(forwarding=ForwardingInfo(**forwarding))


def local(node):
    """A database here, which is itself a gateway to this node."""
    return LocalNode("local", lambda: replace(gateway(node), identity="inner"))


@pytest.fixture
def silent():
    release = threading.Event()
    yield ListNode("silent", [dublin_core("late")], release.wait)
    release.set()


def test_a_new_request_gets_an_identifier_of_its_own():
    catalogue = gateway(node := ListNode("n"), timeout=50)
    for _ in range(2):
        catalogue.search(EVERYTHING)
    first, second = (search.forwarding for search in node.searches)
    assert first.request_id.startswith("urn:uuid:") and first.request_id != second.request_id
    assert first[1:] == (4, 50, ("me",), False)


@pytest.mark.parametrize(("waits", "passed_on"), [(50, 40), (100, 60)])
def test_a_forwarded_request_goes_on_with_a_hop_fewer_and_less_time(waits, passed_on):
    node, before = numbered("n", 11), time.monotonic()
    came = forwarded(request_id="r", hops=1, seconds=waits, visited=("other",), wide=True)
    gateway(node).search(EVERYTHING, came).fetch(10, 1)
    assert [search.forwarding for search in node.searches] == [("r", 0, passed_on, ("other", "me"), True)] * 2
    assert all(before <= deadline - passed_on <= time.monotonic() for deadline in node.deadlines)


def test_with_no_hops_left_only_databases_here_are_asked():
    remote, budgets = numbered("remote", 1), []

    def search(query, budget, keys):
        budgets.append(budget)
        return gateway(numbered("a", 1)).search(query)

    here = LocalNode("local", lambda: SimpleNamespace(search=search))
    hits = gateway(remote, here).search(EVERYTHING, forwarded(hops=0))
    assert statuses(hits) == [
        ("remote", 0, "the request has passed through too many gateways"),
        ("local", 1, ""),
    ]
    assert not remote.pages and budgets[0].forwarding[1:] == (0, 60, ("me",), False)
    assert not budgets[0].over


def test_a_database_here_has_only_until_the_deadline():
    with pytest.raises(Refused) as raised:
        local(ListNode("n")).ask(RemoteSearch(EVERYTHING), 0, 1, time.monotonic() - 1)
    assert raised.value.fault is Fault.TIMED_OUT


def test_a_database_here_passes_on_the_keys_and_reports_its_own_nodes():
    nodes = numbered("a", 3), failing("b", TargetError("down")), failing("c", TargetError("out"))
    source, keys = LocalNode("local", lambda: gateway(*nodes)), [SortKey("title")]
    count, records, warning = source.ask(RemoteSearch(EVERYTHING, keys), 1, 1, time.monotonic() + 60)
    assert (count, [each.ref.id for each in records], warning) == (3, ["a001"], "b: down; c: out")
    assert nodes[0].searches[0].keys == keys


def test_a_request_that_has_been_here_finds_nothing():
    hits = gateway(node := numbered("n", 1)).search(EVERYTHING, forwarded(visited=("me", "other")))
    assert (hits.count, hits.nodes, node.pages) == (0, [], [])


def test_a_request_that_comes_back_with_only_its_identifier_is_refused_while_it_is_being_answered():
    catalogue, outcomes = gateway(node := numbered("n", 1)), []

    def meanwhile():
        node.before = lambda: None
        outcomes.extend(refusal(catalogue.search, EVERYTHING, forwarded(request_id="r")) for _ in range(2))
        outcomes.append(catalogue.search(EVERYTHING, forwarded(request_id="r", visited=("other",))).count)
        outcomes.append(
            replace(catalogue, identity="you").search(EVERYTHING, forwarded(request_id="r")).count
        )

    node.before = meanwhile
    assert [catalogue.search(EVERYTHING, forwarded(request_id="r")).count for _ in range(2)] == [1, 1]
    assert outcomes == [*[(Fault.UNAVAILABLE, "the request r is being answered already")] * 2, 1, 1]


@pytest.mark.parametrize(
    ("error", "failure", "logged"),
    [
        (TargetError("down"), "down", []),
        (Refused(Fault.INDEX, "x"), "unsupported index: x", []),
        (StoreError("/secret is full"), "its store failed", ["/secret is full"]),
        (KeyError("secret"), "its reply could not be read", ["Asking bad failed"]),
    ],
)
def test_a_nodes_failure_is_reported_and_only_the_log_has_internal_details(caplog, error, failure, logged):
    hits = gateway(failing("bad", error), numbered("good", 2)).search(EVERYTHING)
    assert hits.count == 2 and statuses(hits) == [("bad", 0, failure), ("good", 2, "")]
    assert caplog.messages == logged


def test_if_every_node_fails_each_reason_is_given():
    catalogue = gateway(failing("a", TargetError("down")), failing("b", TargetError("out")))
    assert refusal(catalogue.search, EVERYTHING) == (Fault.NODES_FAILED, "a: down; b: out")


def test_a_node_that_does_not_answer_in_time_is_given_up(silent):
    assert refusal(gateway(silent, timeout=0.01).search, EVERYTHING) == (
        Fault.NODES_FAILED,
        "silent: timed out",
    )


def test_a_node_is_waited_for_until_the_deadline_on_a_thread_that_cannot_hold_up_an_exit(monkeypatch):
    monkeypatch.setattr(cursors, "time", SimpleNamespace(monotonic=lambda: 0))
    waited, budget, daemons = threading.Event(), Budget(), []
    budget.give_way = lambda budget: waited.set()
    node = numbered("slow", 1)
    node.before = lambda: (waited.wait(), daemons.append(threading.current_thread().daemon))
    assert gateway(node, timeout=0.01).search(EVERYTHING, budget).count == 1 and daemons == [True]


def test_a_cancelled_search_does_not_wait_for_its_nodes(silent):
    budget, wait = Budget(), silent.before
    silent.before = lambda: (budget.cancel(), wait())
    assert refusal(gateway(silent, timeout=10**6).search, EVERYTHING, budget)[0] is Fault.CANCELLED


def test_what_comes_after_a_node_has_been_given_up_is_ignored():
    cursor = NodeCursor(node := numbered("n", 2))
    node.before = lambda: cursor.give_up("timed out")
    cursor.fill(RemoteSearch(EVERYTHING), 10, 0)
    cursor.give_up("another reason")
    assert (cursor.status[:3], cursor.remaining) == (("n", 0, "timed out"), 0)


@pytest.mark.parametrize(
    "error",
    [CannotSort("no"), *map(Refused, (Fault.SORT_KEY, Fault.SORT_MISSING_ACTION, Fault.SORT_VALUE_MISSING))],
)
def test_if_one_node_cannot_sort_the_sort_is_refused(error):
    catalogue = gateway(numbered("good", 1), failing("bad", error))
    assert refusal(catalogue.search, EVERYTHING, keys=[SortKey("title")]) == (Fault.SORT_KEY, f"bad: {error}")


def test_a_key_that_no_catalogue_can_sort_on_is_refused_before_any_node_is_asked():
    catalogue = gateway(node := ListNode("n"))
    assert refusal(catalogue.search, EVERYTHING, keys=[SortKey("abstract")]) == (Fault.SORT_KEY, "abstract")
    assert not node.pages


@pytest.mark.parametrize("descending", [False, True])
@pytest.mark.parametrize("missing", ["last", "low", "high", "value", "omit", "abort"])
def test_missing_values_can_only_go_last(descending, missing):
    catalogue, keys = (
        gateway(numbered("n", 1)),
        [SortKey("catid"), SortKey("title", descending, missing=missing)],
    )
    if missing == "last" or (descending, missing) in [(False, "high"), (True, "low")]:
        assert catalogue.search(EVERYTHING, keys=keys).count == 1
    else:
        assert refusal(catalogue.search, EVERYTHING, keys=keys)[0] is Fault.SORT_MISSING_ACTION


def test_a_result_set_in_a_query_stands_for_its_own_query_and_must_be_this_gateways():
    catalogue, one, two = gateway(node := ListNode("n")), q.HasId("1"), q.HasId("2")
    hits = catalogue.search(one)
    catalogue.search(q.And((q.InSet(hits), two)))
    assert node.searches[1].query == q.And((one, two))
    other = replace(catalogue, databases=("x", "y")).search(one)
    assert refusal(catalogue.search, q.InSet(other)) == (
        Fault.DATABASE_COMBINATION,
        "the result set is from x, y",
    )
    stored = SimpleNamespace(databases=("all",))
    assert refusal(catalogue.search, q.InSet(stored))[0] is Fault.DATABASE_COMBINATION


def test_records_are_got_by_a_search_for_their_identifiers():
    node = ListNode("n", [FetchedRecord(b"", "c", "gone"), dublin_core("b"), dublin_core("a")])
    found = gateway(node).get(["a", "b", "c"])
    assert node.searches[0].query == q.Or(tuple(map(q.HasId, "abc")))
    assert [each.ref for each in found] == [("n", "a"), ("n", "b"), ("all", "c")]
    assert found[2].cause.fault is Fault.NODES_FAILED
    assert gateway(numbered("n", 1)).get(["other"]) == [MissingRecord(Ref("all", "other"))]


def test_twice_as_many_hits_as_identifiers_are_looked_through():
    found = [gateway(local(numbered("n", 3))).get([id])[0] for id in ("n001", "n002")]
    assert [isinstance(each, MissingRecord) for each in found] == [False, True]


@pytest.mark.parametrize("others", [[], [numbered("c", 1)]])
def test_a_record_that_is_not_found_has_the_failures_as_its_cause(others):
    (missing,) = gateway(failing("a", TargetError("down")), failing("b", TargetError("out")), *others).get(
        ["x"]
    )
    assert (missing.cause.fault, missing.cause.detail) == (Fault.NODES_FAILED, "a: down; b: out")


def test_a_record_lately_shown_is_asked_for_again_and_is_gone_once_its_node_has_dropped_it():
    catalogue = gateway(ListNode("empty"), node := ListNode("n", [fgdc(), dublin_core("own")]))
    made_up, own = ids(catalogue.search(EVERYTHING))
    assert catalogue.get([made_up])[0].original == fgdc()
    assert [search.query for search in node.searches] == [EVERYTHING] * 2
    node.records, node.hits = [], 0
    assert catalogue.get([made_up, own, "x-new"]) == [
        MissingRecord(Ref(*each)) for each in (("n", made_up), ("n", own), ("all", "x-new"))
    ]
    assert q.Or((q.HasId("own"), q.HasId("x-new"))) in [search.query for search in node.searches]


def test_a_record_that_has_moved_at_its_node_is_found_nearby_or_by_its_title():
    catalogue = gateway(node := ListNode("n", [fgdc(f"Sheet {number}") for number in range(60)]))
    wanted = ids(catalogue.search(EVERYTHING))[40]
    del node.records[:10]
    node.pages.clear()
    assert catalogue.get([wanted])[0].record.title == "Sheet 40" and node.pages == [(30, 21)]
    del node.records[:20]
    assert catalogue.get([wanted])[0].record.title == "Sheet 40"
    assert node.searches[-1].query == q.Phrase("title", ("sheet", "40"))
    node.before = raising(TargetError("down"))
    assert str(catalogue.get([wanted])[0].cause) == "the nodes could not answer: n: down"


@pytest.mark.parametrize(("page_size", "requests"), [(100, 1), (10, 5)])
def test_records_from_one_search_are_fetched_again_together(page_size, requests):
    catalogue = gateway(node := ListNode("n", [fgdc(f"Sheet {number}") for number in range(90)]))
    wanted = ids(catalogue.search(EVERYTHING))[40:60]
    ask = node.ask
    node.ask = lambda search, start, count, deadline: ask(search, start, min(count, page_size), deadline)
    node.pages.clear()
    assert [each.record.title for each in catalogue.get(wanted[::-1])] == [
        f"Sheet {n}" for n in range(59, 39, -1)
    ]
    assert len(node.pages) <= requests


def test_the_records_of_a_database_here_are_not_remembered(instance):
    instance.add({"a": dublin_core("a")})
    catalogue = gateway(LocalNode("Default", instance.catalogue))
    assert ids(catalogue.search(EVERYTHING)) == ["a"]
    instance.catalogue().apply(Changes(delete=["a"]))
    assert catalogue.get(["a"]) == [MissingRecord(Ref("all", "a"))]


def test_the_two_thousand_records_shown_last_are_remembered():
    cache = GatewayCache()
    for number in [*range(2000), 0, 2000]:
        cache.remember("node", number, "where")
    assert [number for number in range(2001) if not cache.recall("node", number)] == [1]


@pytest.mark.parametrize(
    ("name", "plain"),
    [("sru+http://A.test:81/my_db/", "A-test-81-my-db"), ("_own.db", "own-db"), ("é", "node")],
)
def test_a_node_can_be_picked_by_its_name_or_its_plain_name(name, plain):
    catalogue = gateway(ListNode("other"), node := ListNode(name))
    assert plain_name(name) == plain
    assert catalogue.at(name).sources == catalogue.at(plain).sources == [node]
    assert catalogue.at("unknown") is catalogue


def test_a_gateway_has_no_term_lists_and_cannot_be_changed():
    assert refusal(gateway().scan, "title", "a", 0, 1, whole=True)[0] is Fault.TERM_LIST
    assert refusal(gateway().apply, Changes())[0] is Fault.NOT_PERMITTED
