"""Each store in stores/ was written by a release. They are never written again: add one for each new format."""

import json
import tarfile
from contextlib import closing
from pathlib import Path

import pytest

from tests.commands import run
from tests.support import Instance, contents, make_read_only
from z3950d.formats.reading import read
from z3950d.storage.opening import open_repository

STORES = Path(__file__).with_name("stores")


def assert_whole(data, scratch):
    expected = json.loads((STORES / "contents.json").read_text())
    with closing(open_repository(str(data))) as repository:
        instance = Instance(repository, scratch)
        for database, records in expected["records"].items():
            found = instance.catalogue(database).get(instance.ids("cql.allRecords = 1", database))
            assert {each.ref.id: each.original.decode() for each in found} == records
        # The originals have been read again, so the records and the index have what the release lacked.
        for each in instance.catalogue().get(list(expected["records"]["Default"])):
            assert each.record == read(each.original, each.ref.id).record
        assert "severn-flood-risk" in instance.ids("dc.subject = England")
        assert sorted(instance.ids('flood and geo.bounds within/partial "56 -4 50 2"')) == expected["floods"]
        assert instance.site.accounts.login("ann", "secret", "").roles == {"order", "publish"}
        assert not list(repository.check())
        for name, _, changed in repository.databases():
            history = instance.provenance(name)
            assert history.keys() == expected["records"][name].keys()
            assert all(each.time == changed and not each.deleted for each in history.values())
        assert instance.provenance()["severn-flood-risk"].source.endswith("/severn-flood-risk.xml")
    assert [run("order", "show", id, "--data", data).stdout for id in expected["orders"]] == list(
        expected["orders"].values()
    )


@pytest.mark.parametrize("archive", ["format-4.tar.xz"])
def test_a_released_folder_opens_whole(archive, tmp_path):
    with tarfile.open(STORES / archive) as tar:
        tar.extractall(tmp_path, filter="data")
    assert_whole(tmp_path / "data", tmp_path)


@pytest.mark.parametrize("dump", ["format-4.pgdump"])
def test_a_released_postgresql_database_opens_whole(dump, postgres, tmp_path):
    with (STORES / dump).open("rb") as file:
        postgres.run("pg_restore", "--no-owner", "-d", url := postgres.new_database(), stdin=file)
    assert_whole(url, tmp_path)


@pytest.mark.parametrize("archive", ["format-4.tar.xz"])
def test_a_released_folder_that_is_read_only_opens_whole_and_stays_as_it_was(archive, tmp_path):
    with tarfile.open(STORES / archive) as tar:
        tar.extractall(tmp_path, filter="data")
    make_read_only(tmp_path / "data")
    before = contents(tmp_path / "data")
    assert_whole(tmp_path / "data", tmp_path)
    assert contents(tmp_path / "data") == before
