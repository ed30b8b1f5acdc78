"""Finding the records in files, folders and archives."""

import os
import tarfile
from itertools import chain

import pytest

from tests.ingest.archives import write_tar, write_zip
from tests.support import write_files
from z3950d.ingest.finding import SourceFinder, count_files
from z3950d.ingest.sources import SkippedSource, Source, UnreadableSource, printable
from z3950d.model import limits
from z3950d.model.errors import BadInput


def find_sources(paths):
    return chain.from_iterable(SourceFinder(paths).rounds())


def found(root, *names):
    """Return each source's location below the root, with its name or with why it cannot be read."""
    return [
        (
            each.location.removeprefix(f"{root}/"),
            each.error.cause if isinstance(each, UnreadableSource) else each.name,
        )
        for each in find_sources([root / name for name in names])
        if not isinstance(each, SkippedSource)
    ]


def test_a_folder_is_walked_in_order_of_paths_past_what_is_hidden_or_no_record(tmp_path):
    names = ["b.xml", "a/z.v2.XML", "a.xml", "a0.xml", "a/deep/y.xml", ".git/x.xml", "a/.x.xml", "notes.txt"]
    write_files(tmp_path / "in", dict.fromkeys(names, b"<a/>"))
    (tmp_path / "in/a/deep/up").symlink_to(tmp_path / "in")
    (tmp_path / "in/link").symlink_to(tmp_path / "in/a/deep")
    assert found(tmp_path / "in", "") == [
        ("a.xml", "a"),
        ("a/deep/y.xml", "a/deep/y"),
        ("a/z.v2.XML", "a/z.v2"),
        ("a0.xml", "a0"),
        ("b.xml", "b"),
        ("link/y.xml", "link/y"),
    ]
    assert found(tmp_path / "in", "a/deep/y.xml", "notes.txt", "absent.xml") == [
        ("a/deep/y.xml", "y"),
        ("notes.txt", "notes"),
        ("absent.xml", "No such file or directory"),
    ]
    assert count_files([tmp_path / "in", tmp_path / "in/b.xml"]) == 8


def test_a_folder_that_cannot_be_listed_is_named(tmp_path, monkeypatch):
    def refuse(path):
        raise PermissionError(13, "Permission denied")

    (tmp_path / "in").mkdir()
    with monkeypatch.context() as patch:
        patch.setattr(os, "scandir", refuse)
        assert (found(tmp_path, "in"), count_files([tmp_path / "in"])) == ([("in", "Permission denied")], 1)


def test_a_stamp_holds_the_size_both_times_and_the_name(tmp_path):
    write_files(tmp_path, {"old maps/a b": b"<a/>"})
    os.utime(tmp_path / "old maps/a b.xml", ns=(1, 2))
    (source,) = find_sources([tmp_path])
    assert (source.size, source.stamp) == (4, f"4 2 {os.stat(source.location).st_ctime_ns} old maps/a b")


@pytest.mark.parametrize(
    ("ending", "compression"),
    [
        ("TAR", ""),
        ("tar.gz", "gz"),
        ("tgz", "gz"),
        ("tar.bz2", "bz2"),
        ("tbz2", "bz2"),
        ("tar.xz", "xz"),
        ("txz", "xz"),
    ],
)
def test_every_kind_of_tar_file_is_read(tmp_path, ending, compression):
    members = {
        "./a.xml": b"<a/>",
        "link.xml": None,
        "b/._a.xml": b"",
        "notes.txt": b"x",
        "b/../../c.xml": b"<c/>",
    }
    write_tar(tmp_path / f"t.{ending}", members, compression)
    assert list(find_sources([tmp_path / f"t.{ending}"])) == [
        Source(f"{tmp_path}/t.{ending}!./a.xml", "a", 4, "", b"<a/>"),
        SkippedSource(f"{tmp_path}/t.{ending}!b/._a.xml", "hidden"),
        Source(f"{tmp_path}/t.{ending}!b/../../c.xml", "c", 4, "", b"<c/>"),
        Source(f"{tmp_path}/t.{ending}!link.xml", "link", 4, "", b"<a/>"),
        SkippedSource(f"{tmp_path}/t.{ending}!notes.txt", "not metadata"),
    ]
    assert count_files([tmp_path]) is None


def test_an_archive_in_a_folder_puts_its_name_before_those_of_its_records(tmp_path):
    write_zip(tmp_path / "a.ZIP", {"maps\\x.xml": b"<a/>", "notes.txt": b""})
    assert found(tmp_path, "") == [("a.ZIP!maps/x.xml", "a.ZIP/maps/x")]
    assert found(tmp_path, "a.ZIP") == [("a.ZIP!maps/x.xml", "maps/x")]


def test_a_damaged_member_costs_only_itself_and_a_damaged_archive_the_rest(tmp_path):
    write_zip(tmp_path / "a.zip", {"a.xml": b"<first/>", "b.xml": b"<b/>"})
    (tmp_path / "a.zip").write_bytes((tmp_path / "a.zip").read_bytes().replace(b"first", b"wrong"))
    assert found(tmp_path, "a.zip") == [("a.zip!a.xml", "Bad CRC-32 for file 'a.xml'"), ("a.zip!b.xml", "b")]
    write_tar(tmp_path / "b.tar", {"a.xml": b"<a/>", "b.xml": b" " * 5000})
    os.truncate(tmp_path / "b.tar", 2000)
    (tmp_path / "c.tgz").write_bytes(b"no archive")
    assert found(tmp_path, "b.tar", "c.tgz") == [
        ("b.tar!a.xml", "a"),
        ("b.tar!b.xml", "unexpected end of data"),
        ("b.tar", "the archive is cut short"),
        ("c.tgz", "the archive cannot be read: file could not be opened successfully"),
    ]
    assert found(tmp_path, "absent.zip")[0][1].startswith("the archive cannot be read: [Errno 2]")


def test_an_archive_may_unpack_to_its_allowance_and_no_more(tmp_path, monkeypatch):
    write_tar(tmp_path / "a.tgz", {"notes.txt": b" " * 5000, "a.xml": b"<a/>", "b.xml": b""}, "gz")
    monkeypatch.setattr(limits, "ARCHIVE_RATIO", 2)
    needed = tarfile.RECORDSIZE - 2 * (tmp_path / "a.tgz").stat().st_size
    monkeypatch.setattr(limits, "ARCHIVE_ALLOWANCE", needed)
    assert [name for _, name in found(tmp_path, "a.tgz")] == ["a", "b"]
    monkeypatch.setattr(limits, "ARCHIVE_ALLOWANCE", needed - 1)
    assert found(tmp_path, "a.tgz") == [("a.tgz", "the archive unpacks to over 2 times its size")]


def test_a_file_is_read_whole_up_to_the_limit_whatever_size_it_had(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_BYTES", 10)
    write_files(tmp_path, {"fits": b"x" * 10, "over": b"x" * 11})
    for size in (0, 8, 10):
        assert Source(f"{tmp_path}/fits.xml", "", size).read() == b"x" * 10
    for name, size in (("over", 0), ("over", 10), ("fits", 11)):
        with pytest.raises(BadInput, match="^larger than the limit of 64 MiB for one record$"):
            Source(f"{tmp_path}/{name}.xml", "", size).read()
    with pytest.raises(BadInput, match="^No such file or directory$"):
        Source(f"{tmp_path}/absent.xml", "", 0).read()
    assert Source(f"{tmp_path}/absent.xml", "", 0, data=b"").read() == b""


def test_a_name_is_read_as_utf8_or_else_as_latin1():
    assert printable("café") == printable(os.fsdecode(b"caf\xe9")) == "café"
