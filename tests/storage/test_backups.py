"""A backup is whole or cannot be opened, is its owner's alone, and can take a data folder's place."""

import os
import shutil
import signal
import sqlite3
import stat
from contextlib import closing

import pytest
import requests

from benchmarks.crashes import FORKS
from tests.commands import run, serving
from tests.support import contents, eventually, fgdc, make_read_only, write_files
from z3950d.model import limits
from z3950d.model.errors import Error, StoreError
from z3950d.storage import copying
from z3950d.storage.embedded import backup
from z3950d.storage.opening import open_repository


def modes(folder):
    return {stat.S_IMODE(path.stat().st_mode) for path in (folder, *folder.rglob("*"))}


@pytest.fixture
def open_umask():
    before = os.umask(0)
    yield
    os.umask(before)


@pytest.mark.parametrize("engine", ["whoosh", "tantivy"])
def test_a_new_data_folder_is_its_owners_alone(tmp_path, engine):
    folder = write_files(tmp_path / "in", {"a": fgdc()})
    run("load", folder, "--engine", engine, "--data", tmp_path / "data", umask=0)
    assert modes(tmp_path / "data") == {0o700, 0o600}


def test_a_backup_is_its_owners_alone_even_in_a_folder_that_was_open(sql_instance, tmp_path, open_umask):
    sql_instance.add({"a": fgdc()})
    (tmp_path / "backup").mkdir()
    sql_instance.repository.backup(tmp_path / "backup")
    assert modes(tmp_path / "backup") == {0o700, 0o600}


def test_new_files_follow_a_store_that_is_shared_with_a_group(instance):
    (instance.data / "store.sqlite").chmod(0o660)
    instance.add({"a": fgdc()})
    assert modes(instance.data / "index") == {0o770, 0o660}


def assert_cannot_be_used(folder):
    for create in (False, True):
        with pytest.raises(StoreError, match="did not finish"):
            open_repository(str(folder), create=create)
    assert run("check", "--data", folder).returncode == 1


def test_a_backup_that_gives_up_cannot_be_used_and_can_be_made_again(sql_instance, tmp_path, monkeypatch):
    sql_instance.add({"a": fgdc()})
    with monkeypatch.context() as patch:
        patch.setattr(
            backup, "keep_to_owner", lambda folder: os.mkdir(folder)
        )  # It fails as a full disk would.
        with pytest.raises(StoreError, match="cannot write the backup"):
            sql_instance.repository.backup(tmp_path / "backup")
    assert_cannot_be_used(tmp_path / "backup")
    sql_instance.repository.backup(tmp_path / "backup")
    assert run("check", "--data", tmp_path / "backup").stdout == "1 record checked: no faults\n"


def test_a_postgresql_backup_that_waits_too_long_for_a_load_cannot_be_used(
    postgres_instance, tmp_path, monkeypatch
):
    monkeypatch.setattr(limits, "WRITE_WAIT_SECONDS", 0.1)
    postgres_instance.add({"a": fgdc()})
    with closing(open_repository(postgres_instance.data)) as other, other.exclusive(), pytest.raises(Error):
        postgres_instance.repository.backup(tmp_path / "backup")
    assert_cannot_be_used(tmp_path / "backup")


def back_up_until_killed(data, target):
    copying.ProvenanceTable = lambda *arguments: os.kill(os.getpid(), signal.SIGKILL)
    open_repository(data).backup(target)


def test_a_postgresql_backup_that_is_killed_cannot_be_used(postgres_instance, tmp_path):
    postgres_instance.add({"a": fgdc()})
    process = FORKS.Process(target=back_up_until_killed, args=(postgres_instance.data, tmp_path / "backup"))
    process.start()
    process.join()
    assert process.exitcode == -signal.SIGKILL
    assert_cannot_be_used(tmp_path / "backup")
    assert_cannot_be_used(tmp_path / "backup" / backup.UNFINISHED)


def test_a_copy_that_was_stopped_can_only_be_made_again(instance, sql_instance):
    def stop(count):
        raise KeyboardInterrupt

    instance.add({"a": fgdc()})
    with pytest.raises(KeyboardInterrupt):
        copying.copy_catalogue(instance.repository, sql_instance.repository, stop)
    assert_cannot_be_used(sql_instance.data)
    assert run("copy", "--to", sql_instance.data, "--data", instance.data).returncode == 0


def test_a_read_only_backup_can_be_read_in_every_way_and_is_not_changed(any_instance, tmp_path):
    any_instance.add({"a": fgdc()})
    any_instance.repository.backup(folder := tmp_path / "backup")
    make_read_only(folder)
    before = contents(folder)
    for command, said in (
        (["search", "map"], "1 record"),
        (["check"], "1 record checked: no faults"),
        (["export", tmp_path / "out"], "1 record"),
        (["copy", "--to", tmp_path / "copy"], "1 record"),
        (["backup", tmp_path / "again"], "Backed up"),
    ):
        assert said in run(*command, "--data", folder).stdout
    assert "is read-only" in run("delete", "a", "--data", folder).stderr
    assert contents(folder) == before


def test_a_read_only_backup_with_a_damaged_index_is_searched_and_its_fault_reported(instance, tmp_path):
    instance.add({"a": fgdc()})
    instance.repository.backup(folder := tmp_path / "backup")
    shutil.rmtree(folder / "index")
    make_read_only(folder)
    assert "1 record" in run("search", "map", "--data", folder).stdout
    assert "is missing" in run("check", "--data", folder).stdout and not (folder / "index").exists()


def test_a_backup_whose_store_was_not_copied_is_not_taken_for_an_empty_one(instance, tmp_path):
    instance.add({"a": fgdc()})
    instance.repository.backup(tmp_path / "backup")
    (tmp_path / "backup/store.sqlite").write_bytes(b"")
    assert "is empty, though it has an index" in run("check", "--data", tmp_path / "backup").stderr


def test_a_server_whose_store_is_found_to_be_corrupt_is_not_healthy(instance, tmp_path):
    instance.add({"a": fgdc()})
    instance.repository.backup(folder := tmp_path / "backup")
    with closing(sqlite3.connect(folder / "store.sqlite")) as store:
        ((page,),) = store.execute("SELECT rootpage FROM sqlite_schema WHERE name = 'records'")
    with (folder / "store.sqlite").open("r+b") as file:
        file.seek((page - 1) * 4096)
        file.write(bytes(4096))
    with serving("--data", folder) as server:
        assert [
            requests.get(server.url + path).status_code for path in ("/Default/records/a", "/healthz")
        ] == [503, 503]


def move_in(new, data):
    data.rename(data.with_name("old"))
    new.rename(data)


def copy_in(new, data):
    shutil.rmtree(data)
    shutil.copytree(new, data)


@pytest.mark.parametrize("replace", [move_in, copy_in])
def test_a_running_server_notices_that_its_folder_has_been_replaced(tmp_path, replace):
    for name in ("data", "new"):
        run(
            "load",
            write_files(tmp_path / f"in-{name}", {name: fgdc(f"Map of {name}")}),
            "--data",
            tmp_path / name,
        )
    with serving("--data", tmp_path / "data") as server:

        def found():
            return requests.get(f"{server.url}/Default?query=map&maximumRecords=9").text

        assert "Map of data" in found()
        replace(tmp_path / "new", tmp_path / "data")
        assert "Map of data" not in found()
        eventually(lambda: "Map of new" in found())
        assert "was replaced" in server.log.read_text()
        shutil.rmtree(tmp_path / "data")
        assert requests.get(f"{server.url}/healthz").status_code == 503


@pytest.mark.parametrize("copy", [shutil.copy, shutil.copy2])
def test_a_running_server_stops_answering_if_a_backup_is_copied_over_its_files(own_data, tmp_path, copy):
    with serving("--data", own_data) as server:
        run("backup", tmp_path / "backup", "--data", own_data)
        run("delete", "wales-castles", "--data", own_data)
        assert requests.get(f"{server.url}/healthz").status_code == 200
        shutil.copytree(tmp_path / "backup", own_data, copy_function=copy, dirs_exist_ok=True)
        for path in ("/healthz", "/Default/records/wales-castles"):
            assert requests.get(server.url + path).status_code == 503
        assert "a backup was copied over" in server.log.read_text()
