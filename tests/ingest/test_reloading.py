"""What a load makes of the files that it has seen before."""

import os
import zipfile

import pytest

from tests.support import Notes, dublin_core, fgdc, write_files
from z3950d.catalogue.interface import Changes
from z3950d.ingest import batches, loading
from z3950d.ingest.sources import Source
from z3950d.model.errors import StoreError

ALL = "cql.allRecords = 1"


@pytest.fixture(params=["whoosh", "postgres"])
def instance(request, new_instance):
    with new_instance(request.param) as instance:
        yield instance


@pytest.fixture
def reads(monkeypatch):
    """The name of each source that is read, once for each time."""
    names, read = [], Source.read
    monkeypatch.setattr(Source, "read", lambda source: names.append(source.name) or read(source))
    return names


def duplicates(report):
    return [
        (os.path.basename(place), note.detail)
        for place, note in report.warnings
        if note.kind == loading.DUPLICATE
    ]


def test_a_file_is_read_again_only_when_its_stamp_has_changed(instance, tmp_path, reads):
    instance.load(folder := write_files(tmp_path / "in", {"a": fgdc(), "b": fgdc()}))
    instance.load(folder, database="Other")
    os.utime(folder / "b.xml", ns=(1, 1))
    for database, expected in (("Default", ["b"]), ("Default", []), ("Other", ["b"])):
        reads.clear()
        assert (instance.load(folder, database=database).counts, reads) == ((0, 0, 2, 0), expected)


def test_a_file_that_is_reached_from_another_folder_keeps_its_record(instance, tmp_path):
    folder = write_files(tmp_path / "in", {"old maps/a": fgdc()})
    assert instance.load(folder).counts == (1, 0, 0, 0)
    assert [instance.load(path).counts for path in (folder / "old maps", tmp_path / "in/old maps/..")] == [
        (0, 0, 1, 0)
    ] * 2
    assert instance.load(folder, prune=True).pruned == 0 and instance.ids(ALL) == ["old maps/a"]


def test_a_record_whose_file_has_moved_is_unchanged_and_pruned_from_its_new_place(instance, tmp_path):
    instance.load(old := write_files(tmp_path / "old", {"a": fgdc()}))
    new = old.rename(tmp_path / "new")
    old.mkdir()
    assert instance.load(new, old, prune=True).counts == (0, 0, 1, 0)
    (new / "a.xml").unlink()
    assert [instance.load(path, prune=True).pruned for path in (old, new)] == [0, 1]


def test_replacing_a_record_from_a_file_that_still_exists_gives_a_warning(instance, tmp_path):
    folder = write_files(tmp_path / "in", {name: dublin_core("x", extra=f"<!--{name}-->") for name in "abc"})
    instance.load(folder / "a.xml")
    report = instance.load(folder / "b.xml")
    assert (report.counts, duplicates(report)) == (
        (0, 1, 0, 0),
        [("b.xml", f"'x' replaces the one from {folder}/a.xml")],
    )
    write_files(folder, {"b": dublin_core("x", "Edited")})
    assert duplicates(instance.load(folder / "b.xml")) == []
    (folder / "b.xml").unlink()
    assert duplicates(instance.load(folder / "c.xml")) == []


def test_the_first_file_with_an_identifier_wins_across_batches(instance, tmp_path, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_RECORDS", 2)
    files = {
        "a": dublin_core("x", "One"),
        "b": fgdc(),
        "c": dublin_core("x", "Two"),
        "d": fgdc(),
        "e": fgdc(),
    }
    report = instance.load(folder := write_files(tmp_path / "in", files))
    assert duplicates(report) == [("c.xml", f"'x' is also in {folder}/a.xml, which was kept")]
    assert (report.counts, instance.ids("one"), instance.ids("map")) == ((4, 0, 0, 0), ["x"], ["b", "d", "e"])
    assert instance.load(write_files(folder, dict.fromkeys("bde", fgdc("New")))).counts == (0, 3, 1, 0)


def test_pruning_keeps_to_the_paths_and_the_database_that_are_named(instance, tmp_path):
    files = {
        name: dublin_core(name) for name in ("in/a", "in/b", "in0/c", "in-d/d", "e.xml", "e.xml.xml", "f.xml")
    }
    root = write_files(tmp_path / "root", files)
    for database in ("Default", "Other"):
        instance.load(root, database=database)
    for name in ("in/a.xml", "in0/c.xml", "in-d/d.xml", "e.xml.xml"):
        (root / name).unlink()
    write_files(root, {"e": dublin_core("new")})
    assert instance.load(root / "in", root / "e.xml", prune=True).pruned == 2
    assert instance.ids(ALL) == ["e.xml.xml", "f.xml", "in-d/d", "in/b", "in0/c", "new"]
    assert len(instance.ids(ALL, "Other")) == 7


def test_members_of_an_archive_are_pruned_unless_it_cannot_be_read(instance, tmp_path):
    def load(**members):
        with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
            for name, title in members.items():
                archive.writestr(f"{name}.xml", fgdc(title))
        report = instance.load(tmp_path / "a.zip", prune=True)
        return *report.counts, report.pruned

    assert load(a="A", b="B", c="C") == (3, 0, 0, 0, 0)
    (tmp_path / "a.zip").write_bytes(b"damaged")
    assert instance.load(tmp_path / "a.zip", prune=True).pruned == 0
    assert load(a="A", b="New") == (0, 1, 1, 0, 1) and instance.ids(ALL) == ["a", "b"]


def test_the_report_hears_of_every_file_and_of_each_fault_in_a_new_record(instance, tmp_path):
    instance.load(folder := write_files(tmp_path / "in", {"old": fgdc(pubdate="soon")}))
    write_files(folder, {"new": fgdc(pubdate="soon"), "bad": b"<a"})
    (folder / "gone.xml").symlink_to("absent")
    report, counts = Notes(), []
    report.advance = counts.append
    instance.repository.load("Default", [folder], report)
    assert (sum(counts), report.counts, report.pruned) == (4, (1, 0, 1, 2), 0)
    assert [place for place, note in report.warnings if "soon" in note.detail] == [f"{folder}/new.xml"]


def test_one_change_may_hold_only_a_batch_of_records(instance, monkeypatch):
    instance.load()
    monkeypatch.setattr(loading, "BATCH_RECORDS", 2)
    instance.catalogue().apply(Changes([(fgdc(), id) for id in "ab"]))
    with pytest.raises(StoreError, match="one change may hold at most 2 records"):
        instance.catalogue().apply(Changes([(fgdc(), id) for id in "cde"]))
    assert instance.ids(ALL) == ["a", "b"]
