"""What a data folder and a PostgreSQL database both do."""

import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.catalogue.records import BY_POSTCODE, GAZETTEER
from tests.catalogue.refusals import refusal
from tests.support import fgdc, write_files
from z3950d.catalogue.interface import Changes
from z3950d.ingest import loading
from z3950d.ingest.report import LoadReport
from z3950d.ingest.sources import Source
from z3950d.model import limits
from z3950d.model.budget import UNLIMITED
from z3950d.model.errors import Error, Fault, StoreError
from z3950d.storage.copying import copy_catalogue
from z3950d.storage.opening import open_repository
from z3950d.storage.pending import transaction


def test_databases_are_listed_by_name_as_first_written_with_their_counts(sql_instance):
    repository, started = sql_instance.repository, time.time()
    assert (repository.databases(), repository.find("Soils")) == ([], None)
    sql_instance.add({"a": fgdc(), "b": fgdc()}, "Soils")
    sql_instance.add({"b": fgdc("New"), "c": fgdc()}, "SOILS")
    sql_instance.load(database="air")
    assert [info[:2] for info in repository.databases()] == [("air", 0), ("Soils", 3)]
    assert all(started - 1 < info.changed.timestamp() < time.time() + 1 for info in repository.databases())
    assert repository.find("sOILS") == "Soils"
    with pytest.raises(Error, match="a/b"):
        sql_instance.load(database="a/b")


def test_only_a_change_to_its_records_moves_a_databases_time(sql_instance, tmp_path):
    repository, folder = sql_instance.repository, write_files(tmp_path / "in", {"a": fgdc(), "b": fgdc()})
    sql_instance.load(folder)
    sql_instance.add({"a": fgdc()}, "Other")

    def moved_by(action):
        repository.store.query("UPDATE databases SET changed = 0")
        action()
        return [info.name for info in repository.databases() if info.changed.year > 1970]

    assert moved_by(lambda: sql_instance.load(write_files(folder, {"a": fgdc()}), prune=True)) == []
    assert moved_by(lambda: sql_instance.add({"b": fgdc()})) == []
    assert moved_by(repository.reindex) == []
    assert moved_by(lambda: sql_instance.add({"c": fgdc()})) == ["Default"]
    assert moved_by(lambda: sql_instance.catalogue().apply(Changes(delete=["a"]))) == ["Default"]
    assert [info.records for info in repository.databases()] == [2, 1]


def test_reindexing_reads_every_record_of_every_database(sql_instance):
    sql_instance.add({"a": fgdc(), "b": fgdc()})
    sql_instance.add({"a": fgdc("Chart")}, "Other")
    before, counts = list(sql_instance.repository.stored("default")), []
    sql_instance.repository.reindex(advance=counts.append)
    assert counts == [2, 1] and list(sql_instance.repository.stored("default")) == before
    assert [(each.name, each.size, each.data) for each in before] == [
        (id, len(fgdc()), fgdc()) for id in "ab"
    ]
    assert (sql_instance.ids("map"), sql_instance.ids("chart", "Other")) == (["a", "b"], ["a"])


def test_a_stored_record_that_cannot_be_read_stops_a_restore(sql_instance):
    with pytest.raises(StoreError, match="the stored record from /old/a.xml cannot be read: line 1"):
        sql_instance.repository.restore("Default", [Source("/old/a.xml", "a", 2, data=b"<a")], [].append)


def test_a_new_gazetteer_moves_the_records_that_took_their_boxes_from_the_old(sql_instance):
    repository = sql_instance.repository
    sql_instance.add({"a": BY_POSTCODE})
    assert repository.gazetteer == b""
    for gazetteer, west in ((GAZETTEER, -1.5), (GAZETTEER.replace(b"-1.5", b"-3"), -3)):
        repository.use_gazetteer(gazetteer)
        assert (repository.gazetteer, sql_instance.ids(f"geo.westbc = {west}")) == (gazetteer, ["a"])


def test_check_names_a_damaged_record_and_only_that(sql_instance):
    sql_instance.add({id: fgdc(id) for id in "abc"})
    sql_instance.add({"a": fgdc()}, "Other")
    assert list(sql_instance.repository.check()) == []
    sql_instance.repository.store.query("UPDATE records SET original = substr(original, 2) WHERE id = 'b'")
    assert list(sql_instance.repository.check()) == [
        "Default: record b is damaged; delete it and load it again"
    ]


def test_a_change_waits_only_so_long_for_the_right_to_write(sql_instance, monkeypatch):
    sql_instance.add({"a": fgdc(), "b": fgdc()})
    monkeypatch.setattr(limits, "WRITE_WAIT_SECONDS", 0.01)
    catalogue = sql_instance.catalogue()
    with ThreadPoolExecutor(1) as other:
        with sql_instance.repository.exclusive():
            catalogue.apply(Changes(delete=["a"]))
            assert (
                other.submit(refusal, catalogue.apply, Changes(delete=["b"])).result()[0] is Fault.UNAVAILABLE
            )
            assert other.submit(sql_instance.ids, "map").result() == ["b"]
        other.submit(catalogue.apply, Changes(delete=["b"])).result()
    assert sql_instance.ids("map") == []


def test_a_transaction_is_all_or_nothing_and_may_hold_another(sql_instance):
    store = sql_instance.repository.store
    with pytest.raises(KeyError), store.transaction():
        with store.transaction():
            store.set("inner", "1")
        store.set("outer", "1")
        raise KeyError
    assert not store.setting("inner") and not store.setting("outer")
    with store.transaction():
        store.set("outer", "100%?")
        store.set("outer", "50%?")
    assert store.query("SELECT value FROM settings WHERE value LIKE '%0%' AND name = ?", ["outer"]) == [
        ("50%?",)
    ]
    with pytest.raises(StoreError, match="absent"):
        store.query("SELECT * FROM absent")


def test_transactions_take_turns(sql_instance):
    store, ready = sql_instance.repository.store, threading.Barrier(3)
    store.set("count", "0")

    def count(_):
        ready.wait()
        for _ in range(5):
            with store.transaction():
                store.set("count", str(int(store.setting("count")) + 1))

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(count, range(3)))
    assert store.setting("count") == "15"


@pytest.mark.parametrize("scheme", ["postgresql", "postgres"])
def test_postgresql_takes_no_engine_and_needs_its_extra(scheme, monkeypatch):
    monkeypatch.setitem(sys.modules, "z3950d.storage.postgres.repository", None)
    with pytest.raises(Error, match="leave --engine out"):
        open_repository(f"{scheme}://unused", engine="whoosh")
    with pytest.raises(Error, match="install z3950d with its `postgres` extra"):
        open_repository(f"{scheme}://unused")


def test_a_gazetteer_makes_only_the_records_that_use_one_be_read_again_and_only_if_it_is_new(
    sql_instance, monkeypatch
):
    sql_instance.add({"a": BY_POSTCODE})
    sql_instance.add({"b": fgdc()})
    names, read = [], Source.read
    monkeypatch.setattr(Source, "read", lambda source: names.append(source.name) or read(source))
    for _ in range(2):
        sql_instance.repository.use_gazetteer(GAZETTEER)
    assert names == ["a"]


@pytest.mark.parametrize(("options", "expected"), [({}, 1), ({"workers": 3}, 3)])
def test_every_kind_of_reading_uses_the_workers_that_were_allowed(
    sql_instance, request, monkeypatch, options, expected
):
    data = str(sql_instance.scratch / "data")
    if sql_instance.repository.engine == "postgresql":
        ((name,),) = sql_instance.repository.store.query("SELECT current_database()")
        data = request.getfixturevalue("postgres").url(name)
    used = []
    monkeypatch.setattr(
        loading, "read_batches", lambda sources, _, __, workers, ___: used.append(workers) or []
    )
    with closing(open_repository(data, **options)) as repository:
        repository.load("Default", [], LoadReport())
        repository.restore("Default", [], print)
        repository.reindex()
        repository.use_gazetteer(GAZETTEER)
        repository.backup(sql_instance.scratch / "copy")
    assert len(used) >= 4 and set(used) == {expected}


def test_pending_changes_and_a_copy_keep_other_changes_out(sql_instance, instance, monkeypatch):
    sql_instance.add({"a": fgdc()})
    monkeypatch.setattr(limits, "WRITE_WAIT_SECONDS", 0)
    faults = []

    def try_a_change(*_):
        with ThreadPoolExecutor(1) as other:
            faults.append(
                other.submit(refusal, sql_instance.catalogue().apply, Changes(delete=["a"])).result()[0]
            )

    with transaction(sql_instance.repository, "Default", UNLIMITED):
        try_a_change()
    copy_catalogue(sql_instance.repository, instance.repository, try_a_change)
    assert faults == [Fault.UNAVAILABLE] * 2


def test_a_search_does_not_wait_for_a_transaction(sql_instance):
    sql_instance.add({"a": fgdc()})
    with ThreadPoolExecutor(1) as other, sql_instance.repository.store.transaction():
        assert other.submit(sql_instance.ids, "map").result(30) == ["a"]
