"""Result sets that are kept in the store, and the memory that the others may hold."""

from types import SimpleNamespace

import pytest

from tests.catalogue.refusals import refusal
from tests.support import fgdc, ids
from z3950d.catalogue import memory_limit, result_sets
from z3950d.catalogue.interface import Changes, MissingRecord, NodeStatus, iter_hits, node_failures
from z3950d.catalogue.result_sets import StoredHits, StoredResultSets
from z3950d.model import query as q
from z3950d.model.budget import Budget
from z3950d.model.errors import Fault


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=1000.0)
    monkeypatch.setattr(result_sets, "time", SimpleNamespace(time=lambda: clock.now))
    return clock


@pytest.fixture(params=["whoosh", "postgres"])
def filled(request, new_instance):
    with new_instance(request.param) as instance:
        instance.add({id: fgdc(f"Map {id}", keywords=id) for id in "abcd"})
        yield instance


def sets_of(instance, database="Default"):
    return StoredResultSets(instance.repository.store, instance.catalogue(database))


def keep(instance, lifetime, members="a"):
    return sets_of(instance).keep(StoredHits(instance.catalogue(), list(members)), lifetime)


def lifetimes(instance):
    return sorted(
        lifetime for (lifetime,) in instance.repository.store.query("SELECT lifetime FROM result_sets")
    )


def test_a_stored_set_keeps_its_members_and_their_order(filled):
    id = keep(filled, 60, "cba")
    filled.catalogue().apply(Changes(put=[(fgdc("Map"), "e")], delete=["b"]))
    hits, lifetime = sets_of(filled).find(id)
    assert (len(id), lifetime, hits.count, hits.databases, hits.nodes) == (24, 60, 3, ("Default",), ())
    assert (ids(hits), hits.refs(1, 1)) == (list("cba"), [("Default", "b")])
    assert hits.fetch(1, 1) == [MissingRecord(("Default", "b"))]
    assert hits.fetch(2, 5)[0].record.title == "Map a"
    assert hits.sorted([]) is hits and ids(hits.sorted([q.SortKey("title")])) == ["a", "c"]
    assert ids(hits.sorted([q.SortKey("title", descending=True)])) == ["c", "a"]
    assert refusal(hits.sorted, [q.SortKey("title")], Budget(-1))[0] is Fault.TIMED_OUT
    assert hits.facet("keywords", 9) == [("a", "a", 1), ("c", "c", 1)]
    empty, _ = sets_of(filled).find(keep(filled, 60, ""))
    assert (empty.count, ids(empty.sorted([q.SortKey("title")]))) == (0, [])


def test_a_set_is_found_only_by_its_identifier_in_its_database(filled):
    filled.add({"a": fgdc()}, "Other")
    id = keep(filled, 60)
    assert refusal(sets_of(filled, "Other").find, id) == (Fault.UNKNOWN_RESULT_SET, id)
    for other in (id[:-1], "", "a\0", "\ud800"):
        assert refusal(sets_of(filled).find, other) == (Fault.UNKNOWN_RESULT_SET, other)


def test_each_use_starts_a_sets_lifetime_again(filled, clock):
    used, unused = keep(filled, 60), keep(filled, 61)
    for clock.now in (1060, 1120):
        keep(filled, 1)
        assert sets_of(filled).find(used)[1] == 60
    assert lifetimes(filled) == [1, 60]  # Keeping a set clears out those that have expired.
    clock.now = 1180.5
    for id in (used, unused):
        assert refusal(sets_of(filled).find, id) == (Fault.UNKNOWN_RESULT_SET, id)


def test_with_too_many_sets_the_ten_nearest_to_expiry_go(filled, clock, monkeypatch):
    monkeypatch.setattr(result_sets, "_MOST_SETS", 12)
    for lifetime in range(12, 0, -1):
        keep(filled, lifetime)
    assert lifetimes(filled) == list(range(1, 13))
    keep(filled, 5)
    assert lifetimes(filled) == [5, 11, 12]


def test_sets_make_room_by_size_but_one_is_always_kept(filled, clock, monkeypatch):
    keep(filled, 1)
    ((size,),) = filled.repository.store.query("SELECT size FROM result_sets")
    monkeypatch.setattr(result_sets, "_MOST_BYTES", 2 * size)
    keep(filled, 2)
    assert lifetimes(filled) == [1, 2]
    keep(filled, 3)
    assert lifetimes(filled) == [3]
    monkeypatch.setattr(result_sets, "_MOST_BYTES", 1)
    keep(filled, 4)
    assert lifetimes(filled) == [4]


class Holder:
    pass


def test_memory_is_lent_up_to_the_limit_and_comes_back_when_its_holder_goes():
    limit, first, second = memory_limit._MemoryLimit(10), Holder(), Holder()
    assert [limit.take(first, 6), limit.take(second, 5), limit.take(second, 4)] == [True, False, True]
    del first
    assert limit.left == 6


def test_a_result_set_holds_memory_for_as_long_as_it_lives(filled, monkeypatch):
    limit = memory_limit._MemoryLimit(1000)
    for store in ("embedded", "postgres"):
        monkeypatch.setattr(f"z3950d.storage.{store}.hits.result_set_memory", limit)
    hits = filled.catalogue().search(q.EVERYTHING)
    assert 1000 - limit.left == {"whoosh": 4 * 8, "postgresql": 4 * 32 + 7}[filled.repository.engine]
    del hits
    assert limit.left == 1000


def test_hits_are_fetched_fifty_at_a_time_and_only_when_needed():
    asked = []

    def fetch(start, count):
        asked.append((start, count))
        return list(range(start, start + count))

    hits = SimpleNamespace(count=120, fetch=fetch)
    assert list(iter_hits(hits)) == list(range(120)) and asked == [(0, 50), (50, 50), (100, 20)]
    assert list(iter_hits(hits, 3, 60)) == list(range(3, 60)) and list(iter_hits(hits, 0, 0)) == []
    asked.clear()
    assert next(iter_hits(hits, 7)) == 7 and asked == [(7, 50)]


def test_only_the_nodes_that_failed_are_named():
    hits = SimpleNamespace(nodes=[NodeStatus("one", 3), NodeStatus("two", 0, "timed out")])
    assert node_failures(hits) == ["two: timed out"]
