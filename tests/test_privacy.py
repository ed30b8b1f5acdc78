"""A private record reaches nobody who has not logged in, whatever has gone wrong around it."""

import subprocess
from contextlib import contextmanager

import pytest
import requests

from benchmarks import cluster
from tests.commands import run, serving
from tests.support import (
    basic,
    condition,
    dublin_core,
    eventually,
    fgdc,
    make_read_only,
    term,
    texts,
    write_files,
)
from z3950d.catalogue.interface import Changes
from z3950d.model.settings import DatabaseSettings
from z3950d.privacy import remember_private, settle_privacy
from z3950d.wire import oids

PRIVATE = "[databases.internal]\nprivate = true"


def fill(instance):
    instance.add({"open": fgdc("Open map")}, "maps")
    instance.add({"secret": fgdc("Secret map")}, "internal")
    instance.site.accounts.add("ann", "pw", [])
    return instance


@contextmanager
def started(data, folder, configuration=None):
    options = []
    if configuration is not None:
        (folder / "z.toml").write_text(configuration)
        options = ["--config", folder / "z.toml"]
    with serving("--data", data, *options) as server:
        yield server


def status(server, database="internal", **options):
    return requests.get(f"{server.url}/{database}/records/secret", **options).status_code


def test_a_database_stays_private_until_a_configuration_opens_it(sql_instance, tmp_path):
    fill(sql_instance)
    for configuration, expected, said in (
        (PRIVATE, 401, "internal (1 record, private)"),
        (None, 401, "internal stays private, as it was last served; there is no --config"),
        (
            "[databases.interal]\nprivate = true",
            401,
            "[databases.interal] in the configuration matches no database; did you mean internal?",
        ),
        (
            "title = 'Open to all'",
            200,
            "internal was last served as private, and by this configuration is now public",
        ),
        (None, 200, "internal (1 record)"),
    ):
        with started(sql_instance.data, tmp_path, configuration) as server:
            assert status(server) == expected and said in server.log.read_text()
            assert status(server, auth=("ann", "pw")) == 200


def test_a_backup_a_copy_and_a_new_name_are_as_private(sql_instance, tmp_path):
    with started(sql_instance.data, tmp_path, PRIVATE) as server:
        fill(sql_instance)  # The database is made while the server runs.
        eventually(lambda: sql_instance.repository.was_private("internal"))
        run("backup", tmp_path / "backup", "--data", sql_instance.data)
        run("copy", "--to", tmp_path / "copy", "--data", sql_instance.data)
        run("databases", "rename", "internal", "staff", "--data", sql_instance.data)
        assert status(server, "staff") == 401
    make_read_only(tmp_path / "backup")
    with started(tmp_path / "copy", tmp_path) as server:
        assert status(server) == 401
    with started(tmp_path / "backup", tmp_path, "") as server:
        assert status(server) == 401 and "set private = false" in server.log.read_text()


@pytest.fixture
def remembered(instance):
    """The configuration says nothing, and only the store knows that `internal` is private."""
    fill(instance).configure(databases={"internal": DatabaseSettings(private=True)})
    remember_private(instance.repository, instance.site.settings)
    return instance.configure(databases={})


def test_a_name_stays_private_for_as_long_as_the_server_runs(remembered, tmp_path):
    with started(remembered.data, tmp_path) as server:
        assert "It was private" in run("databases", "drop", "internal", "--data", remembered.data).stdout
        remembered.add({"secret": fgdc("Secret map")}, "internal")
        assert status(server) == 401
        eventually(lambda: remembered.repository.was_private("internal"))


def test_what_the_store_remembers_holds_in_every_protocol(remembered):
    for path in ("", "/csw", "/geocat", "/records/secret"):
        assert remembered.http(f"/INTERNAL{path}").status == 401
    assert condition(remembered.origin().search(term("map"), databases=["maps", "internal"])) == 236
    assert b"internal" not in remembered.http("/").body + remembered.http("/metrics").body
    asked = {"service": "CSW", "request": "GetCapabilities"}
    capabilities = remembered.xml("/internal/csw", asked, authorization=basic("ann:pw"))
    assert texts(capabilities, "AccessConstraints") == ["A login is needed"]


def test_a_configuration_that_says_false_is_obeyed_even_beside_a_misspelt_table(remembered):
    tables = {"internal": DatabaseSettings(private=False), "interal": DatabaseSettings(private=True)}
    settings = remembered.configure(databases=tables).site.settings
    assert not remembered.site.is_private("internal")
    assert (
        "is now public" in list(settle_privacy(remembered.repository, settings, has_configuration=True))[-1]
    )
    assert not remembered.repository.was_private("internal")


def test_only_a_private_gateway_shows_a_private_database(remembered):
    nodes = ("maps", "internal")
    remembered.configure(
        databases={
            "all": DatabaseSettings(targets=nodes),
            "staff": DatabaseSettings(private=True, targets=nodes),
            "maps": DatabaseSettings(peers=("internal",)),
        }
    )
    assert (remembered.ids("map", "all"), remembered.ids("map", "staff")) == (["open"], ["open", "secret"])
    assert b"Secret" not in remembered.http("/all/records/secret").body
    found = remembered.site.catalogue(["maps"], None, wide=True).get(["secret"])
    assert "a login is needed" in str(found[0].cause)


def test_explain_records_end_with_the_account(remembered):
    origin = remembered.origin(login="ann/pw")
    assert (
        origin.count(term("DatabaseInfo", "1=1"), databases=["IR-Explain-1"], attribute_set=oids.EXP_1) >= 2
    )
    remembered.site.accounts.remove("ann")
    assert condition(origin.present(syntax=oids.EXPLAIN)) == 236


@pytest.mark.parametrize(
    "address", ["z3950://{}/internal", "sru+http://{}/internal", "csw+http://{}/internal/csw"]
)
def test_a_gateway_gives_only_what_its_node_would_give_it_now(remembered, new_instance, address):
    remembered.add({"own": dublin_core("own", "Secret plan")}, "internal")
    with serving("--data", remembered.data) as node, new_instance("whoosh") as hub:
        staff = DatabaseSettings(private=True, targets=(address.format(f"ann:pw@{node.address}"),))
        hub.configure(
            databases={"staff": staff, "all": DatabaseSettings(targets=(address.format(node.address),))}
        )
        hub.site.accounts.add("bob", "pw", [])
        shown = hub.ids("secret", "staff")

        def titles(database, **headers):
            return [b"Secret" in hub.http(f"/{database}/records/{id}", **headers).body for id in shown]

        assert titles("staff", authorization=basic("bob:pw")) == [True, True]
        assert titles("all") == [False, False]
        remembered.catalogue("internal").apply(Changes(delete=["own", "secret"]))
        assert titles("staff", authorization=basic("bob:pw")) == [False, False]


def test_postgresql_can_be_restored_under_a_running_server(postgres, tmp_path):
    """In the dump the two databases have each other's numbers."""
    live, other = postgres.new_database(), postgres.new_database()
    for data, names in ((live, ["maps", "internal"]), (other, ["internal", "maps"])):
        for name in names:
            run(
                "load",
                write_files(tmp_path / name, {name: fgdc(f"Map of {name}")}),
                "--db",
                name,
                "--data",
                data,
            )
    with open(tmp_path / "dump", "wb") as dump:
        subprocess.run([cluster.programs() / "pg_dump", "-Fc", "-d", other], stdout=dump, check=True)
    with started(live, tmp_path, PRIVATE) as server:

        def found():
            return requests.get(f"{server.url}/maps?query=map&maximumRecords=9").text

        assert "Map of maps" in found()
        with open(tmp_path / "dump", "rb") as dump:
            postgres.run("pg_restore", "--clean", "--if-exists", "--no-owner", "-d", live, stdin=dump)
        answers = [found() for _ in range(12)]
        assert not any("Map of internal" in answer for answer in answers) and "Map of maps" in answers[-1]
        assert requests.get(f"{server.url}/internal?query=map").status_code == 401
