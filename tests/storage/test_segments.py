"""How the embedded index's segments are merged, shared, swept away and checked."""

import sys

import numpy as np
import pytest

from tests.catalogue.refusals import refusal
from tests.support import fgdc
from z3950d.catalogue.interface import Changes
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED
from z3950d.model.errors import Fault, StoreError
from z3950d.storage.databases import DatabaseState, DatabaseStates
from z3950d.storage.embedded import arrays, segment_writer, snapshots, writer


def segments(instance):
    """Return the rows and the live rows of each segment, having checked that no other is left on disk."""
    rows = instance.repository.store.query("SELECT folder, rows, live FROM segments ORDER BY number")
    assert {row[0] for row in rows} == {path.name for path in (instance.scratch / "data/index").iterdir()}
    return [row[1:] for row in rows]


def put(instance, *ids):
    instance.catalogue().apply(Changes(put=[(fgdc(), id) for id in ids]))


def test_six_small_segments_of_about_one_size_become_one(instance):
    instance.add({f"big{number}": fgdc() for number in range(20)})
    for id in "abcde":
        put(instance, id)
    assert segments(instance) == [(20, 20), *[(1, 1)] * 5]
    instance.add({"f": fgdc()})
    assert segments(instance) == [(20, 20), (6, 6)] and len(instance.ids("map")) == 26


@pytest.mark.parametrize(("limit", "full"), [("BATCH_RECORDS", 1), ("BATCH_BYTES", len(fgdc()))])
@pytest.mark.parametrize(("room", "expected"), [(5, [(1, 1)] * 6), (7, [(6, 6)])])
def test_segments_are_merged_only_if_six_would_fit_in_a_batch(
    instance, monkeypatch, limit, full, room, expected
):
    monkeypatch.setattr(writer, limit, room * full)
    instance.load()
    for id in "abcdef":
        put(instance, id)
    assert segments(instance) == expected


def test_a_segment_is_rebuilt_when_over_half_is_dead_and_dropped_when_all_is(instance):
    instance.add({id: fgdc() for id in "abcd"})
    instance.add({"a": fgdc()}, "Other")
    for delete, expected in (("ab", [(4, 2), (1, 1)]), ("c", [(1, 1), (1, 1)]), ("d", [(1, 1)])):
        instance.catalogue().apply(Changes(delete=list(delete)))
        assert segments(instance) == expected


def test_a_change_stands_even_if_the_index_cannot_be_compacted(instance, caplog):
    instance.add({id: fgdc() for id in "abc"})
    instance.repository.store.query("UPDATE records SET original = x'00' WHERE id = 'c'")
    instance.catalogue().apply(Changes(delete=["a", "b"]))
    assert (segments(instance), instance.ids("map")) == (
        [(3, 1)],
        ["c"],
    ) and "could not be compacted" in caplog.text


def test_what_a_killed_writer_left_is_swept_away_before_the_next_change(instance):
    instance.add({"a": fgdc()})
    (instance.scratch / "data/index/left").mkdir()
    instance.load()
    assert segments(instance) == [(1, 1)]


def test_a_segment_that_fails_or_is_empty_leaves_no_folder(tmp_path):
    def failing():
        raise OSError(28, "No space left on device")
        yield

    (tmp_path / "store.sqlite").touch()
    write = segment_writer.SegmentWriter(tmp_path / "index", "whoosh")
    assert write(iter([])) is None
    with pytest.raises(StoreError, match="cannot write the index in .*index: No space left on device"):
        write(failing())
    assert list((tmp_path / "index").iterdir()) == []


def test_a_snapshot_lasts_until_its_database_changes_and_then_lets_its_columns_go(instance):
    instance.add({"a": fgdc()})
    newest = instance.catalogue().snapshot
    old = newest()
    instance.add({"a": fgdc()}, "Other")
    assert newest() is old and old.ids() is old.ids() and old.kept
    put(instance, "b")
    assert newest().ids() == ["a", "b"] and newest().segments[0] is old.segments[0]
    assert old.kept == {} and old.ids() == ["a"]


def test_only_so_many_combinations_of_databases_keep_their_snapshots(instance, monkeypatch):
    monkeypatch.setattr(snapshots, "_COMBINATIONS", 2)
    for name in "abc":
        instance.load(database=name)
    a, b, c = (instance.catalogue(name).snapshot for name in "abc")
    first, second = a(), b()
    assert a() is first
    c()
    assert b() is second and a() is not first


def test_an_index_that_cannot_be_mended_makes_the_database_unavailable(instance, monkeypatch):
    instance.add({"a": fgdc()})
    monkeypatch.setattr(snapshots, "LAYOUT", "unattainable")
    assert refusal(instance.ids, "map") == (Fault.UNAVAILABLE, "the index could not be opened")


@pytest.mark.parametrize(
    ("harm", "faults"),
    [
        ("UPDATE segments SET live = 3", ["index segment {} counts 3 records, the store 2"]),
        ("UPDATE segments SET checksum = 0", ["index segment {} is damaged; `z3950d reindex` rebuilds it"]),
        (
            "UPDATE records SET row = 0",
            ["record b is not where the index has it; `z3950d reindex` mends that"],
        ),
        (
            "UPDATE records SET segment = 9 WHERE id = 'a'",
            ["record a is in no index segment", "index segment {} counts 2 records, the store 1"],
        ),
    ],
)
def test_check_says_how_the_index_and_the_store_disagree(instance, harm, faults):
    instance.add({"a": fgdc(), "b": fgdc()})
    (folder,) = (instance.scratch / "data/index").iterdir()
    instance.repository.store.query(harm)
    assert list(instance.repository.check()) == [f"Default: {fault.format(folder.name)}" for fault in faults]


def test_an_engine_that_is_not_installed_is_refused_before_anything_changes(instance, monkeypatch):
    monkeypatch.setitem(sys.modules, "z3950d.storage.embedded.tantivy_engine", None)
    with pytest.raises(StoreError, match="the tantivy engine is not installed"):
        instance.repository.reindex("tantivy")
    assert instance.repository.engine == "whoosh"


@pytest.mark.parametrize("engine", ["whoosh", "tantivy"])
def test_an_engine_counts_occurrences_exactly_in_rows_of_any_length(new_instance, engine):
    times = [1, 2, 3, 7, 21, 22, 23, 39, 100, 255, 256, 300, *[1] * 20]
    texts = {f"r{row:02}": "peat bog " * count + "x " * row for row, count in enumerate(times)}
    with new_instance(engine) as instance:
        instance.add({id: fgdc(abstract=text) for id, text in texts.items()})
        snapshot = instance.catalogue().snapshot()
        (segment,) = snapshot.segments
        for field in ("abstract", "any"):
            for words in (["peat"], ["peat", "bog"], ["*ea?"], ["pea*"]):
                rows, (counted,) = snapshot.occurrences(field, words, UNLIMITED)
                assert sorted(zip(rows.tolist(), counted.tolist(), strict=True)) == list(enumerate(times))
        assert segment.lengths["abstract"].tolist() == [len(text.split()) + 2 for text in texts.values()]


def test_a_mask_finds_each_of_hundreds_of_words(any_instance):
    any_instance.add({f"r{number}": fgdc(abstract=f"w{number}x end") for number in range(250)})
    for words in (("w*",), ("*x",), ("w*", "end")):
        assert any_instance.catalogue().search(q.Phrase("abstract", words)).count == 250


def test_arrays_are_read_back_as_written_and_aligned(tmp_path):
    written = {"odd": arrays.narrow([0, 255, 1]), "none": arrays.narrow([]), "wide": arrays.narrow([256])}
    arrays.write_arrays(tmp_path / "file", written | {"real": np.array([0.5])})
    read = arrays.read_arrays(tmp_path / "file")
    assert {name: (array.itemsize, array.tolist()) for name, array in read.items()} == {
        "odd": (1, [0, 255, 1]),
        "none": (1, []),
        "wide": (2, [256]),
        "real": (8, [0.5]),
    }
    assert all(array.ctypes.data % 8 == 0 for array in read.values())


def test_a_thread_that_waited_for_another_to_take_a_snapshot_uses_that_one(instance, monkeypatch):
    instance.add({"a": fgdc()})
    newest = instance.catalogue().snapshot
    taken = newest()
    answers = [DatabaseState("Default", False, -1)]  # At the first look, the snapshot seems out of date.
    monkeypatch.setattr(DatabaseStates, "of", lambda *_: answers.pop())
    assert newest() is taken and answers == []
