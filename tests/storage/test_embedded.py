"""The embedded catalogue's own ways of failing, and of recovering."""

import shutil
import sqlite3
import threading
from contextlib import closing

import pytest

from tests.catalogue.refusals import refusal
from tests.support import Instance, fgdc, ids
from z3950d.catalogue.interface import Changes
from z3950d.model import query as q
from z3950d.model.errors import Error, Fault, Refused, StoreError
from z3950d.storage.embedded import hits
from z3950d.storage.embedded.writer import locked
from z3950d.storage.opening import open_repository


def largest_file(folder):
    return max(folder.glob("[!.]*"), key=lambda path: path.stat().st_size)


def flip_a_byte(folder):
    content = bytearray(largest_file(folder).read_bytes())
    content[len(content) // 2] ^= 1
    largest_file(folder).write_bytes(content)


def change_the_layout(folder):
    with closing(sqlite3.connect(folder.parent.parent / "store.sqlite")) as store, store:
        store.execute("UPDATE segments SET layout = 'old' WHERE folder = ?", [folder.name])


@pytest.mark.parametrize("engine", ["whoosh", "tantivy"])
@pytest.mark.parametrize(
    ("harm", "why"),
    [
        (lambda folder: shutil.rmtree(folder), "is missing"),
        (lambda folder: largest_file(folder).write_bytes(b""), "is damaged"),
        (flip_a_byte, "is damaged"),
        (change_the_layout, "was written by another version"),
    ],
)
def test_a_harmed_segment_is_reported_and_then_rebuilt(new_instance, caplog, engine, harm, why):
    with new_instance(engine) as instance:
        index = instance.scratch / "data/index"
        instance.add({"a": fgdc(), "b": fgdc()})
        (harmed,) = index.iterdir()
        instance.add({"c": fgdc()})
        (sound,) = set(index.iterdir()) - {harmed}
        harm(harmed)
        fault = f"Default: index segment {harmed.name} {why}; `z3950d reindex` rebuilds it"
        # Another version's index is no fault, and the check rebuilds it.
        assert list(instance.repository.check()) == ([] if harm is change_the_layout else [fault])
        assert instance.ids("map") == ["a", "b", "c"] and list(instance.repository.check()) == []
        assert caplog.messages == [f"The index of Default {why}; rebuilding it from the store"]
        assert sound.exists() and not harmed.exists()


def test_a_newer_store_is_refused_untouched(own_data):
    with closing(sqlite3.connect(own_data / "store.sqlite")) as store:
        store.execute("PRAGMA user_version = 999")
    before = {path: path.read_bytes() for path in own_data.rglob("*") if path.is_file()}
    with pytest.raises(StoreError, match="newer z3950d"):
        open_repository(str(own_data), create=True)
    assert {path: path.read_bytes() for path in own_data.rglob("*") if path.is_file()} == before


def test_only_reindex_changes_the_engine(examples, own_data):
    before = examples.ids("water or riv*")
    with pytest.raises(Error, match="reindex --engine tantivy"):
        open_repository(str(own_data), engine="tantivy")
    examples.repository.reindex("tantivy")
    assert (examples.repository.engine, examples.ids("water or riv*")) == ("tantivy", before)
    assert not list(own_data.glob("index/*/*.trm"))


def test_small_changes_are_merged_and_old_result_sets_outlive_their_files(instance):
    instance.add({"first": fgdc()})
    early = instance.catalogue().search(q.Phrase("title", ("map",)))
    for number in range(40):
        instance.catalogue().apply(Changes(put=[(fgdc(), f"r{number}")]))
    assert len(list((instance.scratch / "data/index").iterdir())) < 12 and len(instance.ids("map")) == 41
    assert ids(early.sorted([q.SortKey("title")])) == ["first"]


def test_a_result_set_that_finds_no_memory_runs_its_query_again(instance, monkeypatch):
    instance.add({f"r{number}": fgdc("Map " * (number % 7 + 1)) for number in range(60)})
    expected = instance.ids("map")
    monkeypatch.setattr(hits.result_set_memory, "left", 0)
    found = instance.catalogue().search(q.Phrase("any", ("map",)))
    instance.catalogue().apply(Changes(delete=expected[30:]))
    assert ids(found) == expected


def test_a_mask_may_stand_for_only_so_many_words(instance):
    instance.add({"a": fgdc(abstract=" ".join(f"w{number}" for number in range(17_000)))})
    assert instance.ids("w1*") == ["a"]
    with pytest.raises(Refused, match="16000 words"):
        instance.ids("w*")


def test_a_second_loader_waits_and_says_so(instance, caplog):
    loader = threading.Thread(target=instance.add, args=({"a": fgdc()},))
    with locked(instance.scratch / "data", 0, lambda: None):
        loader.start()
        while "Waiting for another process" not in caplog.text:
            loader.join(0.01)
        assert instance.repository.databases() == []
    loader.join()
    assert instance.ids("map") == ["a"]


def test_a_backup_is_a_catalogue_of_its_own(examples, tmp_path):
    examples.site.accounts.add("ann", "secret", ["order"])
    examples.repository.backup(tmp_path / "copy")
    examples.catalogue().apply(Changes(delete=["york-flood-outlines"]))
    with closing(open_repository(str(tmp_path / "copy"))) as repository:
        copy = Instance(repository, tmp_path)
        assert list(repository.check()) == [] and len(copy.ids("flood")) == 4
        assert copy.site.accounts.login("ann", "secret", "").roles == {"order"}
    with pytest.raises(Error, match="not an empty folder"):
        examples.repository.backup(tmp_path / "copy")


def test_a_folder_is_made_only_when_that_is_asked_for_and_possible(tmp_path):
    with pytest.raises(StoreError, match="there is no catalogue in"):
        open_repository(str(tmp_path / "a/b"))
    with pytest.raises(StoreError, match="the absent engine is not installed"):
        open_repository(str(tmp_path / "a/b"), create=True, engine="absent")
    assert list(tmp_path.iterdir()) == []
    open_repository(str(tmp_path / "a/b"), create=True, engine="tantivy").close()
    for engine in (None, "tantivy"):
        with closing(open_repository(str(tmp_path / "a/b"), engine=engine)) as repository:
            assert repository.engine == "tantivy"
    with pytest.raises(StoreError, match="cannot make the folder .*: Not a directory"):
        open_repository(str(tmp_path / "a/b/store.sqlite/c"), create=True)


def test_another_programs_file_is_refused(tmp_path):
    with closing(sqlite3.connect(tmp_path / "store.sqlite")) as store:
        store.execute("CREATE TABLE theirs (x)")
    with pytest.raises(StoreError, match="is not a z3950d store"):
        open_repository(str(tmp_path))
    (tmp_path / "store.sqlite").write_bytes(b"plain text " * 100)
    with pytest.raises(StoreError, match="store.sqlite: file is not a database"):
        open_repository(str(tmp_path))


def test_the_store_is_set_up_to_survive_a_power_cut_and_to_stay_small(instance):
    def pragma(name):
        return instance.repository.store.query(f"PRAGMA {name}")[0][0]

    expected = {
        "journal_mode": "wal",
        "synchronous": 2,
        "foreign_keys": 1,
        "page_size": 4096,
        "busy_timeout": 60_000,
        "journal_size_limit": 32 * 2**20,
        "application_id": 0x5A333964,
    }
    assert {name: pragma(name) for name in expected} == expected


def test_a_folder_that_cannot_be_written_is_named(instance, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(StoreError, match="cannot write the backup in .*: Not a directory"):
        instance.repository.backup(tmp_path / "file/copy")
    with pytest.raises(StoreError, match="cannot write in .*file"), locked(tmp_path / "file", 0, print):
        pass


def test_closing_leaves_everything_in_the_stores_own_file(instance):
    instance.add({"a": fgdc()})
    instance.repository.close()
    assert [path.name for path in instance.scratch.glob("data/store*")] == ["store.sqlite"]
    assert instance.repository.find("default") == "Default"  # It connects again if it is used again.


def test_whoever_waits_for_the_lock_says_so_once_and_gives_up_in_time(tmp_path):
    calls = []
    (tmp_path / "store.sqlite").touch()
    with locked(tmp_path, 0, lambda: calls.append("first")):
        assert refusal(locked(tmp_path, 0.05, lambda: calls.append("second")).__enter__) == (
            Fault.UNAVAILABLE,
            "another process is changing the catalogue",
        )
    assert calls == ["second"]
