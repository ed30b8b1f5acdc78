"""The embedded catalogue's own ways of failing, and of recovering."""

import shutil
import sqlite3
import threading
from contextlib import closing

import pytest

from tests.support import Shelf, fgdc, ids
from z3950d.catalogue.interface import Changes
from z3950d.model import query as q
from z3950d.model.errors import Error, Refused, StoreError
from z3950d.storage.embedded import hits
from z3950d.storage.embedded.writer import locked
from z3950d.storage.opening import open_repository


def largest_file(data):
    return max((data / "index").glob("*/*"), key=lambda path: path.stat().st_size)


def flip_a_byte(data):
    content = bytearray(largest_file(data).read_bytes())
    content[len(content) // 2] ^= 1
    largest_file(data).write_bytes(content)


def change_the_layout(data):
    with closing(sqlite3.connect(data / "store.sqlite")) as store, store:
        store.execute("UPDATE segments SET layout = 'old'")


@pytest.mark.parametrize("engine", ["whoosh", "tantivy"])
@pytest.mark.parametrize(
    "harm",
    [
        lambda data: shutil.rmtree(data / "index"),
        lambda data: largest_file(data).write_bytes(b""),
        flip_a_byte,
        change_the_layout,
    ],
)
def test_a_harmed_index_is_reported_and_then_rebuilt(examples, own_data, engine, harm):
    examples.repository.reindex(engine)
    harm(own_data)
    assert len(list(examples.repository.check())) == 1
    assert len(examples.ids("flood")) == 4 and list(examples.repository.check()) == []


def test_check_names_a_damaged_record(examples):
    examples.repository.store.query(
        "UPDATE records SET original = substr(original, 2) WHERE id = 'wales-castles'"
    )
    (fault,) = examples.repository.check()
    assert "wales-castles is damaged" in fault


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


def test_small_changes_are_merged_and_old_result_sets_outlive_their_files(shelf):
    shelf.add({"first": fgdc()})
    early = shelf.catalogue().search(q.Phrase("title", ("map",)))
    for number in range(40):
        shelf.catalogue().apply(Changes(put=[(fgdc(), f"r{number}")]))
    assert len(list((shelf.scratch / "data/index").iterdir())) < 12 and len(shelf.ids("map")) == 41
    assert ids(early.sorted([q.SortKey("title")])) == ["first"]


def test_a_result_set_that_finds_no_memory_runs_its_query_again(shelf, monkeypatch):
    shelf.add({f"r{number}": fgdc("Map " * (number % 7 + 1)) for number in range(60)})
    expected = shelf.ids("map")
    monkeypatch.setattr(hits.result_set_memory, "left", 0)
    found = shelf.catalogue().search(q.Phrase("any", ("map",)))
    shelf.catalogue().apply(Changes(delete=expected[30:]))
    assert ids(found) == expected


def test_a_mask_may_stand_for_only_so_many_words(shelf):
    shelf.add({"a": fgdc(abstract=" ".join(f"w{number}" for number in range(17_000)))})
    assert shelf.ids("w1*") == ["a"]
    with pytest.raises(Refused, match="16000 words"):
        shelf.ids("w*")


def test_a_second_loader_waits_and_says_so(shelf, caplog):
    loader = threading.Thread(target=shelf.add, args=({"a": fgdc()},))
    with locked(shelf.scratch / "data", 0, lambda: None):
        loader.start()
        while "Waiting for another process" not in caplog.text:
            loader.join(0.01)
        assert shelf.repository.databases() == []
    loader.join()
    assert shelf.ids("map") == ["a"]


def test_a_backup_is_a_catalogue_of_its_own(examples, tmp_path):
    examples.site.accounts.add("ann", "secret", ["order"])
    examples.repository.backup(tmp_path / "copy")
    examples.catalogue().apply(Changes(delete=["york-flood-outlines"]))
    with closing(open_repository(str(tmp_path / "copy"))) as repository:
        copy = Shelf(repository, tmp_path)
        assert list(repository.check()) == [] and len(copy.ids("flood")) == 4
        assert copy.site.accounts.login("ann", "secret", "").roles == {"order"}
    with pytest.raises(Error, match="not an empty folder"):
        examples.repository.backup(tmp_path / "copy")
