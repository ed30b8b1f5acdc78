from contextlib import closing

import pytest

from tests.catalogue.records import BY_POSTCODE, GAZETTEER
from tests.support import Instance, fgdc, write_files
from z3950d.harvest.schedule import Schedule
from z3950d.model.errors import Error
from z3950d.storage.copying import copy_catalogue
from z3950d.storage.opening import open_repository


def fill_every_table(store):
    """Give each empty table of accounts and orders a row, without regard to what it means."""
    for table in ("orders", "order_events", "tasks", "outbox"):
        samples = {"TEXT": "1", "BLOB": b"1"}
        row = [
            samples.get(kind, 1) for (kind,) in store.query("SELECT type FROM pragma_table_info(?)", [table])
        ]
        store.query(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)


def test_a_copy_has_the_records_their_origins_the_gazetteer_and_the_other_tables(
    instance, sql_instance, tmp_path
):
    source, target, counts = instance.repository, sql_instance.repository, []
    source.use_gazetteer(GAZETTEER)
    instance.load(folder := write_files(tmp_path / "in", {"a": fgdc(), "b": BY_POSTCODE}))
    instance.load(database="Empty")
    source.store.query("UPDATE databases SET changed = 86400 * length(key)")
    instance.site.accounts.add("1", "secret", ["order"])
    Schedule(source.store).add("Default", "http://127.0.0.1/", "x", None, [], 0)
    fill_every_table(source.store)
    source.store.query("INSERT INTO private_databases VALUES ('empty')")
    copy_catalogue(source, target, counts.append)
    assert (target.databases(), target.gazetteer, sum(counts)) == (source.databases(), GAZETTEER, 2)
    assert list(target.stored("Default")) == list(source.stored("Default"))
    assert sql_instance.ids('geo.bounds within "52 -2 50 -1"') == ["b"]
    assert sql_instance.provenance() == instance.provenance() != {}
    assert sql_instance.load(folder).counts == (0, 0, 2, 0)
    for table in ("users", "orders", "order_events", "tasks", "outbox", "harvests", "private_databases"):
        rows = target.store.query(f"SELECT * FROM {table}")
        assert len(rows) == 1 and rows == source.store.query(f"SELECT * FROM {table}")


def test_a_copy_that_was_stopped_can_be_run_again_but_not_one_that_ended(instance, sql_instance):
    def stop(count):
        raise KeyboardInterrupt

    instance.add({"a": fgdc()})
    with pytest.raises(KeyboardInterrupt):
        copy_catalogue(instance.repository, sql_instance.repository, stop)
    copy_catalogue(instance.repository, sql_instance.repository)
    assert sql_instance.ids("map") == ["a"]
    with pytest.raises(Error, match="already holds a catalogue"):
        copy_catalogue(instance.repository, sql_instance.repository)


def test_a_target_that_has_only_users_is_not_empty(instance, sql_instance):
    sql_instance.site.accounts.add("ann", "secret", [])
    with pytest.raises(Error, match="already holds a catalogue"):
        copy_catalogue(instance.repository, sql_instance.repository)


def test_a_backup_is_a_data_folder_of_its_own(sql_instance, tmp_path):
    sql_instance.add({"a": fgdc(), "b": fgdc()})
    sql_instance.repository.backup(target := tmp_path / "deep/copy")
    sql_instance.add({"c": fgdc()})
    with closing(open_repository(str(target))) as repository:
        assert list(repository.check()) == [] and Instance(repository, tmp_path).ids("map") == ["a", "b"]
        assert repository.store.query("PRAGMA journal_mode") == [("wal",)]
    with pytest.raises(Error, match="not an empty folder"):
        sql_instance.repository.backup(target)


def test_only_an_empty_or_absent_folder_will_do_as_a_target(instance, tmp_path):
    (folder := tmp_path / "empty").mkdir()
    instance.repository.backup(folder)
    (tmp_path / "file").touch()
    for target in (tmp_path, tmp_path / "file"):
        with pytest.raises(Error, match="is not an empty folder"):
            instance.repository.backup(target)
