"""Each store in stores/ was written by a release. They are never written again: add one for each new format."""

import json
import re
import tarfile
from contextlib import closing
from hashlib import sha256
from pathlib import Path

import pytest

from tests.commands import run
from tests.support import Instance, contents, make_read_only
from z3950d.formats.reading import read
from z3950d.storage.opening import open_repository

STORES = Path(__file__).with_name("stores")
SEARCHES = [
    "york",
    'dc.title = "street trees"',
    'geo.bounds within/partial "54.5 -1.5 53.5 0.5"',
    "dc.date > 2000",
]


def assert_format_4_whole(data, scratch):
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


def holdings(data, scratch):
    """What a store of format 8 holds, in the shape of contents-8.json."""
    with closing(open_repository(str(data))) as repository:
        instance = Instance(repository, scratch)
        assert not list(repository.check())
        found = {"records": {}, "history": {}}
        for name, _, _ in repository.databases():
            documents = instance.catalogue(name).get(instance.ids("cql.allRecords = 1", name))
            found["records"][name] = {each.ref.id: sha256(each.original).hexdigest() for each in documents}
            found["history"][name] = {
                id: [each.channel.name, each.source, each.deleted, str(each.time)]
                for id, each in instance.provenance(name).items()
            }
        found["searches"] = {cql: sorted(instance.ids(cql)) for cql in SEARCHES}
        found["roles"] = sorted(instance.site.accounts.login("ann", "secret", "").roles)
        asked = {"service": "WRS", "version": "2.0.0"}
        link = instance.xml("/Default/wrs", asked | {"request": "GetRecordById", "id": "urn:t:link"})[0]
        found["link"] = [link.get(name) for name in ("sourceObject", "targetObject")]
        legend = instance.http(
            "/Default/wrs", asked | {"request": "GetExtrinsicContent", "id": "urn:t:legend"}
        )
        found["legend"] = legend.body.decode()
    found["orders"] = json.loads(run("order", "list", "--json", "--data", data).stdout)
    found["harvests"] = re.findall(r"http://\S+|\d+ added", run("harvest", "--list", "--data", data).stdout)
    return found


def assert_format_8_whole(data, scratch):
    assert holdings(data, scratch) == json.loads((STORES / "contents-8.json").read_text())


CHECKS = {4: assert_format_4_whole, 8: assert_format_8_whole}


def unpacked(format, folder):
    with tarfile.open(STORES / f"format-{format}.tar.xz") as tar:
        tar.extractall(folder, filter="data")
    return folder / "data"


@pytest.mark.parametrize("format", CHECKS)
def test_a_released_folder_opens_whole(format, tmp_path):
    CHECKS[format](unpacked(format, tmp_path), tmp_path)


@pytest.mark.parametrize("format", CHECKS)
def test_a_released_postgresql_database_opens_whole(format, postgres, tmp_path):
    with (STORES / f"format-{format}.pgdump").open("rb") as file:
        postgres.run("pg_restore", "--no-owner", "-d", url := postgres.new_database(), stdin=file)
    CHECKS[format](url, tmp_path)


@pytest.mark.parametrize("format", CHECKS)
def test_a_released_folder_that_is_read_only_opens_whole_and_stays_as_it_was(format, tmp_path):
    make_read_only(unpacked(format, tmp_path))
    before = contents(tmp_path / "data")
    CHECKS[format](tmp_path / "data", tmp_path)
    assert contents(tmp_path / "data") == before
