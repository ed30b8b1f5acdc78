"""What --prune removes, and what it must leave."""

import os
import shutil

import pytest

from tests.commands import run
from tests.ingest.archives import write_tar, write_zip
from tests.support import dublin_core, fgdc, write_files

THREE = {f"{name}.xml": fgdc(name) for name in "abc"}


def prune(instance, path, *options):
    return run("load", path, "--prune", *options, "--data", instance.data)


@pytest.mark.parametrize("loaded_between", [False, True])
@pytest.mark.parametrize("make", [fgdc, dublin_core])
def test_a_file_removed_from_a_renamed_folder_is_pruned(sql_instance, tmp_path, make, loaded_between):
    sql_instance.load(write_files(tmp_path / "old", {name: make(name) for name in "abc"}))
    folder = (tmp_path / "old").rename(tmp_path / "new")
    (folder / "b.xml").unlink()
    if loaded_between:
        sql_instance.load(folder)
    assert sql_instance.load(folder, prune=True).pruned == 1 and sorted(sql_instance.titles()) == ["a", "c"]


def test_a_folder_that_is_away_is_not_taken_to_be_renamed_for_one_shared_file(sql_instance, tmp_path):
    sql_instance.load(write_files(tmp_path / "disk", THREE))
    shutil.rmtree(tmp_path / "disk")
    done = prune(sql_instance, write_files(tmp_path / "other", {"a": fgdc("a")}))
    assert len(sql_instance.titles()) == 3
    assert f"{tmp_path}/disk/b.xml: not pruned: the files of 2 of the records" in done.stderr


def test_a_folder_that_was_loaded_through_a_link_is_pruned_by_its_own_path(sql_instance, tmp_path):
    (tmp_path / "link").symlink_to(folder := write_files(tmp_path / "in", THREE))
    sql_instance.load(tmp_path / "link")
    (folder / "b.xml").unlink()
    assert "not pruned" not in prune(sql_instance, folder).stderr and sorted(sql_instance.titles()) == [
        "a",
        "c",
    ]


@pytest.mark.parametrize("link", ["sub", "sub.d", "sub.zip"])
def test_nothing_is_pruned_behind_a_link_whose_target_is_away(sql_instance, tmp_path, link):
    target = (
        write_zip(tmp_path / "t.zip", THREE) if link == "sub.zip" else write_files(tmp_path / "disk", THREE)
    )
    folder = write_files(tmp_path / "in", {"kept": fgdc(), "gone": fgdc()})
    (folder / link).symlink_to(target)
    sql_instance.load(folder)
    target.rename(tmp_path / "away")
    (folder / "gone.xml").unlink()
    done = prune(sql_instance, folder)
    assert done.returncode == 1 and f"refused: {folder}/{link}" in done.stderr
    assert sorted(sql_instance.titles()) == ["kept", *(f"{link}/{name}" for name in "abc")]


def spoil_second_header(data):
    start = data.index(b"b.xml")
    return data[:start] + b"?" + data[start + 1 :]


def blank_second_header(data):
    start = data.index(b"b.xml")
    return data[:start] + bytes(512) + data[start + 512 :]


@pytest.mark.parametrize(
    "spoil",
    [
        spoil_second_header,
        blank_second_header,
        lambda data: data[: data.index(b"b.xml")],
        lambda data: data[: data.index(b"b.xml") + 100],
        lambda data: data[: data.index(b"b.xml") + 600],
        lambda data: b"",
    ],
    ids=["bad header", "blank header", "cut between", "cut in a header", "cut in a member", "empty"],
)
def test_nothing_is_pruned_from_a_damaged_tar(sql_instance, tmp_path, spoil):
    sql_instance.load(archive := write_tar(tmp_path / "t.tar", THREE))
    archive.write_bytes(spoil(archive.read_bytes()))
    report = sql_instance.load(archive, prune=True)
    assert report.refused and not report.pruned and len(sql_instance.titles()) == 3


def test_a_compressed_tar_that_fails_its_checksum_gives_nothing(sql_instance, tmp_path):
    sql_instance.load(
        archive := write_tar(tmp_path / "t.tar.gz", {"a.xml": fgdc("Right")}, "gz", compresslevel=0)
    )
    archive.write_bytes(archive.read_bytes().replace(b"Right", b"Wrong"))
    ((_, error),) = sql_instance.load(archive, prune=True).refusals
    assert "CRC" in error.cause and sql_instance.titles() == {"a": "Right"}


@pytest.mark.parametrize("kind", ["tar", "zip"])
def test_of_a_member_that_is_stored_twice_the_last_counts(sql_instance, tmp_path, kind):
    write = write_tar if kind == "tar" else write_zip
    archive = write(tmp_path / f"t.{kind}", {"a.xml": fgdc("Old"), "b.xml": fgdc(), "./a.xml": fgdc("New")})
    reports = [sql_instance.load(archive, prune=True) for _ in range(2)]
    assert [report.counts for report in reports] == [(2, 0, 0, 0), (0, 0, 2, 0)]
    assert sql_instance.titles()["a"] == "New"
    assert reports[0].skips == [(f"{archive}!a.xml", "stored again later in the archive")]


def test_a_zip_member_whose_name_cannot_be_decoded_costs_only_itself(sql_instance, tmp_path):
    archive = write_zip(tmp_path / "t.zip", {"a.xml": fgdc(), "é.xml": fgdc(), "ü.xml": fgdc()})
    archive.write_bytes(archive.read_bytes().replace("é".encode(), b"\xff\xfe"))
    done = run("load", archive, "--data", sql_instance.data)
    assert done.returncode == 1 and r"\xff\xfe.xml is not valid UTF-8" in done.stderr
    assert sorted(sql_instance.titles()) == ["a", "ü"]


def test_every_file_and_member_that_is_not_loaded_is_spoken_of(instance, tmp_path):
    folder = write_files(tmp_path / "in", {"a": fgdc(), "notes.txt": b"", ".old/b.xml": fgdc()})
    os.mkfifo(folder / "pipe.xml")
    write_tar(folder / "t.tar", {"inner.zip": b"", "dangling.xml": None, "._c.xml": b""})
    done = run("load", folder, "--warnings", "--data", instance.data)
    for name in ("notes.txt", ".old", "pipe.xml", "t.tar!inner.zip", "t.tar!dangling.xml", "t.tar!._c.xml"):
        assert f"{folder}/{name}: " in done.stderr
    assert f"{folder}/pipe.xml: warning: not read" in run("validate", folder).stdout


def test_an_empty_mount_point_is_pruned_with_a_warning_unless_that_is_too_many(sql_instance, tmp_path):
    sql_instance.load(folder := write_files(tmp_path / "mount", THREE))
    shutil.rmtree(folder)
    folder.mkdir()
    done = prune(sql_instance, folder, "--max-prune", 2)
    assert done.returncode == 1 and "3 records would go" in done.stderr and len(sql_instance.titles()) == 3
    done = prune(sql_instance, folder, "--max-prune", 3)
    assert done.returncode == 0 and "pruned from an empty folder" in done.stderr and not sql_instance.titles()
    assert run("load", folder, "--max-prune", 3, "--data", sql_instance.data).returncode == 2
