"""Dropping and renaming databases, and making none by accident."""

import subprocess

from benchmarks.harness import ROOT, free_port
from tests.commands import run
from tests.support import dublin_core, fgdc, web_server
from z3950d.harvest.schedule import Schedule


def databases(instance, *arguments):
    return run("databases", *arguments, "--data", instance.data)


def test_a_dropped_database_is_gone_with_all_that_was_its_own(any_instance):
    for name in ("Old", "Kept"):
        any_instance.add({"a": fgdc(f"{name} map")}, name)
        Schedule(any_instance.repository.store).add(name, "http://127.0.0.1/", "x", None, [], 0)
    assert any_instance.ids("map", "Old") == ["a"]
    assert databases(any_instance, "drop", "old").stdout == "Old dropped, with 1 record\n"
    assert any_instance.http("/Old/records/a").status == 404 and any_instance.provenance("Old") == {}
    assert [each.database for each in Schedule(any_instance.repository.store).all()] == ["Kept"]
    any_instance.add({"b": fgdc("New map")}, "Old")
    assert (any_instance.titles("Old"), any_instance.titles("Kept")) == ({"b": "New map"}, {"a": "Kept map"})
    assert list(any_instance.repository.check()) == []


def test_a_renamed_database_keeps_all_that_was_its_own(any_instance):
    any_instance.add({"a": fgdc()}, "Old")
    Schedule(any_instance.repository.store).add("Old", "http://127.0.0.1/", "x", None, [], 0)
    history = any_instance.provenance("Old")
    assert any_instance.ids("map", "Old") == ["a"]
    for old, new in (("old", "new"), ("new", "New")):
        assert databases(any_instance, "rename", old, new).returncode == 0
    assert [info.name for info in any_instance.repository.databases()] == ["New"]
    assert (any_instance.titles("New"), any_instance.provenance("New")) == ({"a": "A map"}, history)
    assert [each.database for each in Schedule(any_instance.repository.store).all()] == ["New"]
    assert any_instance.http("/Old/records/a").status == 404 and list(any_instance.repository.check()) == []


def test_what_cannot_be_dropped_or_renamed(shell):
    with open("gateway.toml", "w") as file:
        file.write("databases.all.targets = ['one']\ndatabases.one.private = false\n")
        file.write("databases.two.private = true\ndatabases.open.private = false")
    for name in ("one", "two"):
        shell.quietly(f"load {ROOT}/examples/wales-castles.xml --db {name}")
    for line in (
        "drop three",
        "drop all",
        "rename one TWO",
        "rename one all",
        "rename one metrics",
        "rename two open",
    ):
        shell(f"databases {line} --config gateway.toml")
    shell("databases --config gateway.toml rename two three")
    shell("databases")
    shell.matches("databases")


def test_a_harvest_that_stores_nothing_makes_no_database(sql_instance):
    done = run("harvest", f"http://127.0.0.1:{free_port()}/", "--db", "new", "--data", sql_instance.data)
    assert done.returncode == 1 and sql_instance.repository.databases() == []


def test_a_harvest_warns_when_it_displaces_a_record(instance):
    instance.add({"a": dublin_core("metadata", "Fife")})
    with web_server(lambda path, body: (200, {}, dublin_core("metadata", "Kent"))) as source:
        done = run("harvest", f"{source.url}/metadata.xml", "--data", instance.data)
    assert "a different record was replaced: 'metadata' was 'Fife'" in done.stderr


def test_make_run_keeps_its_examples_apart():
    commands = subprocess.run(["make", "--dry-run", "run"], cwd=ROOT, capture_output=True, text=True).stdout
    assert "serve --demo --data z3950d-examples" in commands
