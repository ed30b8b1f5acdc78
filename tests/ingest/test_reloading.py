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
def shelf(request, new_shelf):
    with new_shelf(request.param) as shelf:
        yield shelf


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


def test_a_file_is_read_again_only_when_its_stamp_has_changed(shelf, tmp_path, reads):
    shelf.load(folder := write_files(tmp_path / "in", {"a": fgdc(), "b": fgdc()}))
    shelf.load(folder, database="Other")
    os.utime(folder / "b.xml", ns=(1, 1))
    for database, expected in (("Default", ["b"]), ("Default", []), ("Other", ["b"])):
        reads.clear()
        assert (shelf.load(folder, database=database).counts, reads) == ((0, 0, 2, 0), expected)


def test_a_file_that_is_reached_from_another_folder_keeps_its_record(shelf, tmp_path):
    folder = write_files(tmp_path / "in", {"old maps/a": fgdc()})
    assert shelf.load(folder).counts == (1, 0, 0, 0)
    assert [shelf.load(path).counts for path in (folder / "old maps", tmp_path / "in/old maps/..")] == [
        (0, 0, 1, 0)
    ] * 2
    assert shelf.load(folder, prune=True).pruned == 0 and shelf.ids(ALL) == ["old maps/a"]


def test_a_record_whose_file_has_moved_is_unchanged_and_pruned_from_its_new_place(shelf, tmp_path):
    shelf.load(old := write_files(tmp_path / "old", {"a": fgdc()}))
    new = old.rename(tmp_path / "new")
    old.mkdir()
    assert shelf.load(new, old, prune=True).counts == (0, 0, 1, 0)
    (new / "a.xml").unlink()
    assert [shelf.load(path, prune=True).pruned for path in (old, new)] == [0, 1]


def test_replacing_a_record_from_a_file_that_still_exists_gives_a_warning(shelf, tmp_path):
    folder = write_files(tmp_path / "in", {name: dublin_core("x", extra=f"<!--{name}-->") for name in "abc"})
    shelf.load(folder / "a.xml")
    report = shelf.load(folder / "b.xml")
    assert (report.counts, duplicates(report)) == (
        (0, 1, 0, 0),
        [("b.xml", f"'x' replaces the one from {folder}/a.xml")],
    )
    write_files(folder, {"b": dublin_core("x", "Edited")})
    assert duplicates(shelf.load(folder / "b.xml")) == []
    (folder / "b.xml").unlink()
    assert duplicates(shelf.load(folder / "c.xml")) == []


def test_the_first_file_with_an_identifier_wins_across_batches(shelf, tmp_path, monkeypatch):
    monkeypatch.setattr(batches, "BATCH_RECORDS", 2)
    files = {
        "a": dublin_core("x", "One"),
        "b": fgdc(),
        "c": dublin_core("x", "Two"),
        "d": fgdc(),
        "e": fgdc(),
    }
    report = shelf.load(folder := write_files(tmp_path / "in", files))
    assert duplicates(report) == [("c.xml", f"'x' is also in {folder}/a.xml, which was kept")]
    assert (report.counts, shelf.ids("one"), shelf.ids("map")) == ((4, 0, 0, 0), ["x"], ["b", "d", "e"])
    assert shelf.load(write_files(folder, dict.fromkeys("bde", fgdc("New")))).counts == (0, 3, 1, 0)


def test_pruning_keeps_to_the_paths_and_the_database_that_are_named(shelf, tmp_path):
    files = {
        name: dublin_core(name) for name in ("in/a", "in/b", "in0/c", "in-d/d", "e.xml", "e.xml.xml", "f.xml")
    }
    root = write_files(tmp_path / "root", files)
    for database in ("Default", "Other"):
        shelf.load(root, database=database)
    for name in ("in/a.xml", "in0/c.xml", "in-d/d.xml", "e.xml.xml"):
        (root / name).unlink()
    write_files(root, {"e": dublin_core("new")})
    assert shelf.load(root / "in", root / "e.xml", prune=True).pruned == 2
    assert shelf.ids(ALL) == ["e.xml.xml", "f.xml", "in-d/d", "in/b", "in0/c", "new"]
    assert len(shelf.ids(ALL, "Other")) == 7


def test_members_of_an_archive_are_pruned_unless_it_cannot_be_read(shelf, tmp_path):
    def load(**members):
        with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
            for name, title in members.items():
                archive.writestr(f"{name}.xml", fgdc(title))
        report = shelf.load(tmp_path / "a.zip", prune=True)
        return *report.counts, report.pruned

    assert load(a="A", b="B", c="C") == (3, 0, 0, 0, 0)
    (tmp_path / "a.zip").write_bytes(b"damaged")
    assert shelf.load(tmp_path / "a.zip", prune=True).pruned == 0
    assert load(a="A", b="New") == (0, 1, 1, 0, 1) and shelf.ids(ALL) == ["a", "b"]


def test_the_report_hears_of_every_file_and_of_each_fault_in_a_new_record(shelf, tmp_path):
    shelf.load(folder := write_files(tmp_path / "in", {"old": fgdc(pubdate="soon")}))
    write_files(folder, {"new": fgdc(pubdate="soon"), "bad": b"<a"})
    (folder / "gone.xml").symlink_to("absent")
    report, counts = Notes(), []
    report.advance = counts.append
    shelf.repository.load("Default", [folder], report)
    assert (sum(counts), report.counts, report.pruned) == (4, (1, 0, 1, 2), 0)
    assert [place for place, note in report.warnings if "soon" in note.detail] == [f"{folder}/new.xml"]


def test_one_change_may_hold_only_a_batch_of_records(shelf, monkeypatch):
    shelf.load()
    monkeypatch.setattr(loading, "BATCH_RECORDS", 2)
    shelf.catalogue().apply(Changes([(fgdc(), id) for id in "ab"]))
    with pytest.raises(StoreError, match="one change may hold at most 2 records"):
        shelf.catalogue().apply(Changes([(fgdc(), id) for id in "cde"]))
    assert shelf.ids(ALL) == ["a", "b"]
