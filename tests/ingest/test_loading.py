import io
import os
import tarfile
import zipfile

import pytest

from tests.support import dublin_core, fgdc, shared_archive, write_files
from z3950d.ingest.report import DUPLICATE
from z3950d.model import limits

ALL = "cql.allRecords = 1"


def test_added_replaced_unchanged_and_pruned(any_instance, tmp_path):
    folder = write_files(
        tmp_path / "in",
        {"a/fgdc": fgdc("A"), "b/fgdc": fgdc("B"), "C.XML": fgdc("C"), "notes.txt": b"", "._C.xml": b"\0"},
    )
    any_instance.load(write_files(tmp_path / "in-too", {"other": fgdc()}))
    assert any_instance.load(folder).counts == (3, 0, 0, 0)
    write_files(folder, {"a/fgdc": fgdc("Z"), "b/fgdc": fgdc("B")})
    (folder / "C.XML").unlink()
    assert any_instance.load(folder).counts == (0, 1, 1, 0)
    assert any_instance.ids(ALL) == ["C", "a/fgdc", "b/fgdc", "other"]
    assert any_instance.load(folder, prune=True).pruned == 1
    assert (any_instance.ids(ALL), any_instance.ids("title = z"), any_instance.ids("title = c")) == (
        ["a/fgdc", "b/fgdc", "other"],
        ["a/fgdc"],
        [],
    )


def test_a_file_gone_bad_does_not_cost_its_record(any_instance, tmp_path):
    any_instance.load(folder := write_files(tmp_path / "in", {"a": fgdc()}))
    report = any_instance.load(write_files(folder, {"a": fgdc()[:-20], "b": fgdc()}), prune=True)
    ((place, error),) = report.refusals
    assert (os.path.basename(place), error.line, any_instance.ids(ALL)) == ("a.xml", 5, ["a", "b"])


def test_two_files_with_one_identifier_are_both_named_every_time(any_instance, tmp_path):
    folder = write_files(
        tmp_path / "in", {"first": dublin_core("x", "One"), "second": dublin_core("x", "Two")}
    )
    for _ in range(2):
        ((place, note),) = [
            warning for warning in any_instance.load(folder).warnings if warning[1].kind == DUPLICATE
        ]
        assert (
            place.endswith("second.xml") and "first.xml" in note.detail and any_instance.ids("one") == ["x"]
        )
    (folder / "first.xml").unlink()
    any_instance.load(folder, prune=True)
    assert any_instance.ids("two") == ["x"]


def test_archives_are_read_and_never_unpacked(any_instance, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("../x.xml", fgdc())
        archive.writestr("maps/y.xml", fgdc())
    with tarfile.open(tmp_path / "b.tar.gz", "w:gz") as archive:
        (member := tarfile.TarInfo("/z.xml")).size = len(fgdc())
        archive.addfile(member, io.BytesIO(fgdc()))
    (tmp_path / "c.zip").write_bytes(b"not a zip")
    archives = [tmp_path / name for name in ("a.zip", "b.tar.gz", "c.zip")]
    assert [any_instance.load(*archives).counts for _ in range(2)] == [(3, 0, 0, 1), (0, 0, 3, 1)]
    assert any_instance.ids(ALL) == ["maps/y", "x", "z"] and not list(tmp_path.parent.glob("x.xml"))


def test_size_limits_refuse_one_member_or_the_whole_archive(instance, tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("big.xml", b" " * (limits.RECORD_BYTES + 1))
        archive.writestr("small.xml", fgdc())
    report = instance.load(tmp_path / "a.zip")
    assert report.counts == (1, 0, 0, 1) and "64 MiB" in report.refusals[0][1].cause
    monkeypatch.setattr(limits, "ARCHIVE_ALLOWANCE", 0)
    monkeypatch.setattr(limits, "ARCHIVE_RATIO", 10)
    assert "unpacks to over" in instance.load(tmp_path / "a.zip").refusals[0][1].cause


def test_odd_files_in_a_folder(any_instance, tmp_path):
    folder = write_files(tmp_path / "in", {os.fsdecode(b"caf\xe9"): fgdc(), "empty": b""})
    (folder / "loop").symlink_to(folder)
    (folder / "dangling.xml").symlink_to("absent")
    os.mkfifo(folder / "pipe.xml")
    assert any_instance.load(folder).counts == (1, 0, 0, 2) and any_instance.ids(ALL) == ["café"]


def test_a_gazetteer_locates_records_already_loaded_and_those_to_come(any_instance):
    record = b"<NGDFDiscoveryMetadata><title>T</title><geogext><geogref><pcodeext>SO16</pcodeext></geogref></geogext></NGDFDiscoveryMetadata>"
    any_instance.add({"before": record})
    any_instance.repository.use_gazetteer(b"name,west,south,east,north\nso16,-1.5,50.9,-1.4,51")
    any_instance.add({"after": record})
    any_instance.repository.reindex()
    assert any_instance.ids('geo.bounds within "52 -2 50 -1"') == ["after", "before"]
    assert list(any_instance.repository.check()) == []


@pytest.mark.parametrize(
    ("name", "count"),
    [
        pytest.param("iso19139", 3669, marks=pytest.mark.slow),
        ("uk-gemini", 21),
        ("swiss", 42),
        ("cite-csw202", 12),
    ],
)
def test_every_published_record_loads(instance, name, count):
    assert instance.load(shared_archive(name)).counts == (count, 0, 0, 0)
