"""Each record knows its source and the time of its last change, and no load loses one without a word."""

import os
import shutil
import time

import pytest
from lxml import etree

from tests.commands import run, serving
from tests.ingest.archives import write_zip
from tests.protocols.csw.requests import constraint, send, totals
from tests.support import dublin_core, fgdc, write_files
from z3950d.catalogue.interface import Changes
from z3950d.ingest.report import (
    CHANGE_KEPT,
    CHANGE_OVERRIDDEN,
    LEFT_BEHIND,
    NOT_PRUNED,
    OTHER_RECORD_REPLACED,
)


def said(report, kind):
    return [note.detail for _, note in report.warnings if note.kind == kind]


def test_a_record_has_its_source_and_keeps_its_time_until_its_content_changes(any_instance, tmp_path):
    folder, before = write_files(tmp_path / "in", {"a": fgdc(), "b": fgdc()}), time.time()
    any_instance.load(folder)
    first = any_instance.provenance()
    assert first["a"].source == f"{folder}/a.xml" and before <= first["a"].changed <= time.time()
    write_files(folder, {"a": fgdc(), "b": fgdc("Edited")})
    any_instance.load(folder)
    any_instance.repository.reindex()
    any_instance.catalogue().apply(Changes(put=[(fgdc(), "a")]))
    second = any_instance.provenance()
    assert second["a"] == first["a"] and second["b"].changed > first["b"].changed
    any_instance.load(folder.rename(tmp_path / "moved"))
    assert any_instance.provenance()["a"] == first["a"]._replace(source=f"{tmp_path}/moved/a.xml")


def test_every_way_of_deleting_leaves_a_trace_until_the_record_returns(sql_instance, tmp_path):
    folder = write_files(tmp_path / "in", {name: dublin_core(name) for name in "abc"})
    sql_instance.load(folder)
    sql_instance.site.accounts.add("ann", "pw", ["publish"])
    before = time.time()
    (folder / "a.xml").unlink()
    sql_instance.load(folder, prune=True)
    sql_instance.catalogue().apply(Changes(delete=["b", "never"]))
    send(sql_instance, "Transaction", "<csw:Delete>" + constraint("dc:identifier = 'c'") + "</csw:Delete>")
    traces = sql_instance.provenance()
    assert {id: each.channel.value for id, each in traces.items()} == {"a": "file", "b": "direct", "c": "csw"}
    assert all(each.deleted and each.changed >= before for each in traces.values())
    sql_instance.load(folder)
    assert [id for id, each in sql_instance.provenance().items() if each.deleted] == ["a"]


def test_a_different_record_under_the_same_name_replaces_with_a_warning(sql_instance, tmp_path):
    fife, kent, again = (
        write_zip(tmp_path / f"{name}.zip", {"metadata.xml": fgdc(title, abstract=name)})
        for name, title in (("fife", "Fife"), ("kent", "Kent"), ("kent-2", "Kent"))
    )
    sql_instance.load(fife)
    done = run("load", kent, "--data", sql_instance.data)
    assert done.returncode == 0 and sql_instance.titles() == {"metadata": "Kent"}
    assert all(word in done.stderr for word in (f"{fife}!metadata.xml", f"{kent}!metadata.xml", "--prefix"))
    assert said(sql_instance.load(again), OTHER_RECORD_REPLACED) == []
    write_zip(again, {"metadata.xml": fgdc("Kent, retitled")})
    assert said(sql_instance.load(again), OTHER_RECORD_REPLACED) == []


def test_a_prefix_keeps_records_apart_but_not_those_with_identifiers_of_their_own(sql_instance, tmp_path):
    for name in ("fife", "kent", "kent"):
        archive = write_zip(
            tmp_path / f"{name}.zip", {"metadata.xml": fgdc(name), "b.xml": dublin_core(name)}
        )
        done = run("load", archive, "--prefix", f"{name}/", "--prune", "--data", sql_instance.data)
    assert sorted(sql_instance.titles()) == ["fife", "fife/metadata", "kent", "kent/metadata"]
    assert "2 unchanged" in done.stdout


@pytest.mark.parametrize(
    "path", ["r/fife/roads.xml", "r/fife", "link/fife/roads.xml", "r/../r/fife/roads.xml"]
)
def test_an_edited_file_replaces_its_record_however_it_is_named(sql_instance, tmp_path, path):
    folder = write_files(tmp_path / "r", {"fife/roads": fgdc("Old"), "roads": fgdc("Other")})
    (tmp_path / "link").symlink_to(folder)
    sql_instance.load(folder)
    write_files(folder, {"fife/roads": fgdc("New")})
    assert sql_instance.load(tmp_path / path).counts == (0, 1, 0, 0)
    assert sql_instance.load(folder, prune=True).counts == (0, 0, 2, 0)
    assert sql_instance.titles() == {"fife/roads": "New", "roads": "Other"}


@pytest.fixture
def changed(sql_instance, tmp_path):
    """A folder has been loaded, and then one record updated and another deleted through CSW."""
    folder = write_files(tmp_path / "in", {name: dublin_core(name, "From the file") for name in "abc"})
    sql_instance.load(folder)
    sql_instance.site.accounts.add("ann", "pw", ["publish"])
    update = f"<csw:Update>{dublin_core('a', 'Updated').decode()}</csw:Update>"
    delete = "<csw:Delete>" + constraint("dc:identifier = 'b'") + "</csw:Delete>"
    assert totals(etree.fromstring(send(sql_instance, "Transaction", update + delete).body)) == [0, 1, 1]
    return folder


def test_serving_a_folder_lets_later_changes_stand_until_the_files_change(sql_instance, changed):
    with serving(changed, "--data", sql_instance.data):
        assert sql_instance.titles() == {"a": "Updated", "c": "From the file"}
    os.utime(changed / "a.xml")
    copy = shutil.copytree(changed, changed.with_name("copy"))
    for folder in (changed, copy):
        assert len(said(sql_instance.load(folder, keep_changes=True), CHANGE_KEPT)) == 2
    write_files(copy, {name: dublin_core(name, "Edited") for name in "ab"})
    assert len(said(sql_instance.load(copy, keep_changes=True), CHANGE_OVERRIDDEN)) == 2
    assert sql_instance.titles() == {"a": "Edited", "b": "Edited", "c": "From the file"}


def test_a_load_restores_the_files_and_names_each_change_that_it_undoes(sql_instance, changed):
    update, deletion = (
        line
        for line in run("load", changed, "--data", sql_instance.data).stderr.splitlines()
        if "undoes" in line
    )
    assert "'a'" in update and "the change made by ann through CSW" in update
    assert "'b'" in deletion and "the deletion made by ann through CSW" in deletion
    assert set(sql_instance.titles().values()) == {"From the file"} and len(sql_instance.titles()) == 3
    assert said(sql_instance.load(changed), CHANGE_OVERRIDDEN) == []


def test_a_record_whose_file_now_gives_another_identifier_is_named_until_it_is_pruned(sql_instance, tmp_path):
    sql_instance.load(
        folder := write_files(tmp_path / "in", {"a": dublin_core("old"), "b": fgdc(), "c": dublin_core("c")})
    )
    write_files(folder, {"a": dublin_core("new"), "c": dublin_core("c", "Edited")})
    left = said(sql_instance.load(folder, prefix="p/"), LEFT_BEHIND)
    assert [detail.split("'")[1] for detail in left] == ["old", "b"]
    report = sql_instance.load(folder, prefix="p/", prune=True)
    assert said(report, LEFT_BEHIND) == [] and sorted(sql_instance.titles()) == ["c", "new", "p/b"]


def test_a_deletion_stands_when_its_file_is_renamed(sql_instance, tmp_path):
    sql_instance.load(folder := write_files(tmp_path / "in", {"fife/a": fgdc("Withdrawn"), "b": fgdc()}))
    sql_instance.catalogue().apply(Changes(delete=["fife/a"]))
    (folder / "fife").rename(folder / "Fife")
    for _ in range(2):
        assert len(said(sql_instance.load(folder, keep_changes=True), CHANGE_KEPT)) == 1
        assert list(sql_instance.titles()) == ["b"]


def test_a_prune_says_that_it_leaves_a_changed_record(sql_instance, changed):
    for name in "ab":
        (changed / f"{name}.xml").unlink()
    (detail,) = said(sql_instance.load(changed, prune=True), NOT_PRUNED)
    assert "'a' stays" in detail and sql_instance.titles()["a"] == "Updated"


def test_a_member_that_is_spelt_anew_is_the_same_source(instance, tmp_path):
    instance.load(archive := write_zip(tmp_path / "a.zip", {"a.xml": fgdc("Old")}))
    write_zip(archive, {"./a.xml": fgdc("New")})
    assert said(instance.load(archive), OTHER_RECORD_REPLACED) == [] and instance.titles() == {"a": "New"}


def test_a_copy_does_not_take_the_place_of_the_file_that_was_edited(sql_instance, tmp_path):
    folder = write_files(tmp_path / "records", {"a": dublin_core("x", "Old")})
    sql_instance.load(folder)
    write_files(folder, {"a - Copy": dublin_core("x", "Old"), "a": dublin_core("x", "New")})
    for _ in range(2):
        assert sql_instance.load(folder).skipped == 1 and sql_instance.titles() == {"x": "New"}


def test_the_statistics_that_gdal_leaves_beside_a_raster_are_no_failure(instance, tmp_path):
    report = instance.load(
        write_files(tmp_path / "records", {"a": fgdc(), "a.tif.aux.xml": b"<PAMDataset/>"})
    )
    assert (report.added, report.refused, report.skipped) == (1, 0, 1)
