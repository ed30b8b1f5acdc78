"""What each command prints, and its status, against the files in expected/."""

import errno
import importlib
import io
import os
import sys
from contextlib import closing, contextmanager
from hashlib import sha256
from itertools import starmap
from pathlib import Path
from types import SimpleNamespace

import click
import pytest

from tests.support import EXAMPLES, dublin_core, fgdc, web_server, write_files
from z3950d.catalogue.interface import Changes, iter_hits
from z3950d.cli import cli, common, main
from z3950d.cli.export import file_for
from z3950d.clients.probe import ProbeResult
from z3950d.harvest.schedule import Schedule
from z3950d.model.errors import Error
from z3950d.model.settings import Settings
from z3950d.storage.opening import open_repository

MAPS = {
    "a": fgdc("A map", abstract="Walls", origin="Ann", keywords=["x"], boxes=[(1, 2, 3, 4)], dates=["1990"]),
    "b": fgdc("B map\u202e"),
    "long-name": fgdc("C map"),
}
GATEWAY = '[databases.Union]\ntargets = ["Default", "Absent"]\nprivate = true\n'
IN_KENT = (
    b"<NGDFDiscoveryMetadata><title>A map</title>"
    b"<geogext><geogref><adminext>Kent</adminext></geogref></geogext></NGDFDiscoveryMetadata>"
)
PLACES = b"name,west,south,east,north\nKent,0,51,1,52\n"


def command_module(name):
    return importlib.import_module(f"z3950d.cli.{name}")


def repository():
    return closing(open_repository("z3950d-data"))


@pytest.fixture
def loaded(shell):
    write_files(Path("in"), MAPS)
    write_files(Path(), {"gateway.toml": GATEWAY.encode()})
    shell.quietly("load in")
    return shell


def test_help(shell):
    def walk(command, path):
        shell(f"{path}--help")
        for name in command.list_commands(None) if isinstance(command, click.Group) else ():
            walk(command.get_command(None, name), f"{path}{name} ")

    walk(cli, "")
    shell("--version")
    shell("nothing")
    assert shell.quietly("-h").stdout == shell.quietly("--help").stdout
    shell.matches("help")


def test_load(shell):
    dated = {f"d{n}": fgdc(dates=["Soon"], boxes=[(1, 2, 3, 4)]) for n in range(3)}
    write_files(Path("in"), dated | {"plain": fgdc(), "cut": b"<metadata>\n<idinfo>"})
    write_files(Path("twins"), {f"t{n:02}": dublin_core("same", f"Map {n}") for n in range(12)})
    write_files(Path(), {"empty/a.txt": b"", "gateway.toml": GATEWAY.encode()})
    shell("load in")
    shell("load in/d0.xml in/d1.xml --db Two")
    shell("load in --db Every --warnings")
    write_files(Path("in"), {"d0": MAPS["a"]})
    for name in ("cut", "d1"):
        Path(f"in/{name}.xml").unlink()
    shell("load in --db default")
    shell("load in --prune")
    shell("load twins --db Twins")
    shell("load empty")
    for path in Path("in").iterdir():
        path.unlink()
    shell("load in --prune")
    shell("load in --db union --config gateway.toml")
    shell.matches("load")


def test_a_large_load_mentions_the_other_engine_once(loaded, monkeypatch):
    def advised(least, options):
        monkeypatch.setattr(command_module("load"), "_LARGE", least)
        return "Tantivy searches" in loaded.quietly(f"load in {options}").stderr

    assert not advised(4, "--db A") and not advised(3, "--data other --engine tantivy")
    assert advised(3, "--db B") and not advised(3, "--db C")


def test_search(loaded):
    loaded("search 'map sortBy title/sort.descending'")
    loaded("search 'map sortBy title' --start 2 --limit 1")
    loaded("search map --limit 0")
    loaded("search map --start 0")
    loaded("search walls --json")
    loaded("search walls --db union --config gateway.toml")
    loaded("search walls --db Absent")
    loaded.quietly("user add ann --data empty", "pw")
    loaded("search walls --data empty")
    loaded("search walls --data new --db union --config gateway.toml")
    loaded.matches("search")


def test_maintenance(loaded):
    loaded("databases --config gateway.toml")
    loaded("delete a a")
    loaded("delete b nothing")
    loaded("check")
    loaded("reindex")
    loaded("backup saved")
    loaded.quietly("user add ann", "pw")
    loaded("copy --to copied --engine tantivy")
    loaded("databases --data copied")
    loaded("copy --to copied")
    loaded("export out")
    loaded("export deep/dc --format DC")
    assert Path("out/long-name.xml").read_bytes() == MAPS["long-name"]
    assert b">C map</dc:title>" in Path("deep/dc/long-name.xml").read_bytes()
    assert loaded.quietly("check --data saved").stdout == "1 record checked: no faults\n"
    loaded.matches("maintenance")
    assert loaded.quietly("reindex --engine tantivy").stdout == "1 record indexed with tantivy\n"


@pytest.mark.parametrize(
    ("command", "said"), [("export out", "2 records written"), ("search map", "showing 1 to 2")]
)
def test_a_record_that_is_deleted_meanwhile_is_passed_over(loaded, monkeypatch, command, said):
    def after_a_deletion(*arguments):
        with repository() as opened:
            opened.catalogue(["Default"]).apply(Changes(delete=["a"]))
        return iter_hits(*arguments)

    monkeypatch.setattr(command_module(command.split()[0]), "iter_hits", after_a_deletion)
    assert said in loaded(command).stdout


def test_arguments_that_are_not_utf_8_are_taken_calmly(loaded):
    assert loaded("delete a\udcff").stderr == "there is no record 'a?' in Default\n"
    assert loaded("search wall\udcff").stdout.startswith("1 record\n")


def test_check_lists_each_fault(loaded, monkeypatch):
    with repository() as opened:
        monkeypatch.setattr(type(opened), "check", lambda self: iter(["one", "two"]))
    done = loaded("check")
    assert (done.exit_code, done.stdout) == (1, "one\ntwo\n3 records checked: 2 faults\n")


def test_data_and_config_may_stand_before_the_command(loaded):
    def found(line, **environment):
        return loaded.quietly(line, **environment).exit_code == 0

    assert not found("check", Z3950D_DATA="none") and not found("--data none check")
    assert found("--data z3950d-data check", Z3950D_DATA="none")
    assert found("--data none check --data z3950d-data")
    assert found("--config gateway.toml search map --db Union")
    assert found("--config none.toml search map --db Union --config gateway.toml")
    assert [loaded.quietly(f"check --config {path}").exit_code for path in ("none.toml", "in")] == [2, 2]
    assert loaded.quietly("export gateway.toml").exit_code == 2


def test_user(shell):
    shell("user add bob --role publish --role order --role order", "pw\r\nmore\n")
    shell("user add ann --role order", "pw")
    shell("user add ann", "pw")
    shell("user add cat", "\n")
    shell("user list")
    shell("user remove ann")
    shell("user list")
    shell.matches("user")
    with common.Environment("z3950d-data", Settings()).site() as site:
        assert site.accounts.login("bob", "pw", "").name == "bob"


def test_on_a_terminal_a_new_password_is_asked_for_twice_and_not_shown(shell, monkeypatch):
    terminal = SimpleNamespace(stdin=SimpleNamespace(isatty=lambda: True))
    monkeypatch.setattr(command_module("user"), "sys", terminal)
    done = shell("user add ann", "secret\nsecret\n")
    assert done.stdout.strip() == "User ann added; roles: none"
    assert done.stderr.split() == ["Password:", "Repeat", "for", "confirmation:"]


def test_validate(shell):
    good = (EXAMPLES / "kent-tithe-maps.xml").read_bytes()
    bad = good.replace(b'"never"', b'"sometimes"').replace(b"20030909", b"20031309")
    write_files(Path("in"), {"good": good, "bad": bad, "cut": b"<a>", "plain": fgdc(), "broken.zip": b"PK"})
    shell("validate in")
    shell("validate in/good.xml")
    write_files(Path(), {"kent": IN_KENT, "places.csv": PLACES, "z.toml": b'gazetteer = "places.csv"'})
    assert "not in the gazetteer" in shell.quietly("validate kent.xml").stdout
    assert "not in the gazetteer" not in shell.quietly("validate kent.xml --config z.toml").stdout
    shell.matches("validate")


@pytest.mark.parametrize("command", ["load in", "reindex", "harvest URL", "serve in --listen 127.0.0.1:0"])
def test_the_gazetteer_gives_a_place_its_box(shell, monkeypatch, command):
    write_files(Path(), {"in/a": IN_KENT, "places.csv": PLACES, "z.toml": b'gazetteer = "places.csv"'})
    monkeypatch.setattr("z3950d.server.run.serve", lambda *arguments: None)
    if command == "reindex":
        shell("load in")
    with web_server(lambda path, body: (200, {}, IN_KENT)) as server:
        assert shell(command.replace("URL", f"{server.url}/a.xml") + " --config z.toml").exit_code == 0
    assert shell("search 'geo.bounds within \"53 -1 50 2\"'").stdout.startswith("1 record\n")


@pytest.mark.parametrize("command", ["load in", "validate in"])
def test_a_bad_gazetteer_is_named(shell, command):
    write_files(Path(), {"in/a": fgdc(), "places.csv": b"nonsense", "z.toml": b'gazetteer = "places.csv"'})
    assert shell(f"{command} --config z.toml").stderr.startswith("Error: places.csv: line 1: no header line")


def test_harvest(loaded):
    pages = {
        "/all/": b'<html><body><a href="a.xml">a</a><a href="bad.xml">b</a></body></html>',
        "/all/a.xml": MAPS["a"],
        "/all/bad.xml": b"<a>",
    }
    with web_server(lambda path, body: (200, {}, pages[path]) if path in pages else (404, {}, b"")) as server:
        loaded(f"harvest {server.url}/all/a.xml --db New")
        loaded(f"harvest {server.url}/all/ --db New")
        loaded(f"harvest http://ann:pw@{server.address}/none.xml")
        loaded(f"harvest {server.url}/all/ --db Union --config gateway.toml")
        loaded(f"harvest {server.url}/all/ --list")
    loaded("harvest")
    loaded("harvest nonsense")
    with repository() as opened:
        id = Schedule(opened.store).add("Default", "http://ann:pw@127.0.0.1/a", "", 60, [], 2e9)
    loaded("harvest --list")
    loaded("harvest --cancel none")
    loaded(f"harvest --cancel {id}")
    loaded.matches("harvest")


def test_a_harvest_may_go_on_only_to_the_hosts_in_the_configuration(shell):
    with (
        web_server(lambda path, body: (200, {}, MAPS["a"])) as other,
        web_server(lambda path, body: (302, {"Location": f"{other.url}/a.xml"}, b"")) as typed,
    ):
        Path("z.toml").write_text(f'[harvest]\nallowed_hosts = ["{other.address}"]')
        assert (shell(f"harvest {typed.url}/a.xml").exit_code, other.requests) == (1, [])
        assert shell(f"harvest {typed.url}/a.xml --config z.toml").exit_code == 0


@pytest.mark.parametrize(
    "url", ["z3950://ADDRESS/Default", "sru+http://ADDRESS/Default", "csw+http://ADDRESS/Default/csw"]
)
def test_a_servers_records_are_harvested_by_a_query(shell, server, url):
    assert shell(f"harvest {url.replace('ADDRESS', server.address)} --query peat").stdout.startswith(
        "Default: 2 added"
    )


def test_probe(shell, monkeypatch):
    probes = []

    def probe(target, timeout, word):
        probes.append((timeout, word))
        findings = [("Init", "accepted", 2.5, ""), ("Word search", "no hits", 0.001, "Give another word.")]
        return SimpleNamespace(findings=lambda: starmap(ProbeResult, findings if word else findings[:1]))

    monkeypatch.setattr(command_module("probe"), "Probe", probe)
    harvested = ProbeResult("Harvest", "Z39.50 server", 0.02)
    monkeypatch.setattr(command_module("probe"), "run_check", lambda *arguments: harvested)
    shell("probe z3950://127.0.0.1:2100/Default")
    shell("probe z3950://127.0.0.1:2100/Default --word 'Peat bog' --timeout 3")
    shell.matches("probe")
    assert probes == [(10, None), (3, "peat")]


@pytest.mark.parametrize(
    ("id", "path"),
    [
        ("a/b%.c", "a/b%.c"),
        ("a/b.xml", "a/b.xml"),
        ("a.xml/b", "a.xml%2Fb"),
        ("x/a.xml/b", "x%2Fa.xml%2Fb"),
        ("a//b", "a%2F%2Fb"),
        (".a\\\n%", "%2Ea%5C%0A%25"),
        ("%2F", "%252F"),
        ("a/" + "é" * 120, "a/" + "é" * 120),
        ("a" * 241, "a" * 200 + "%-HASH"),
        ("a" + "é" * 120, "a" + "é" * 99 + "%-HASH"),
    ],
    ids=lambda text: text[:12],
)
def test_the_file_for_an_identifier(id, path):
    assert file_for(id, ".xml") == Path(path.replace("HASH", sha256(id.encode()).hexdigest()[:16]) + ".xml")


@pytest.mark.parametrize(
    ("error", "message"),
    [
        (OSError(errno.EIO, "Broken", "a.xml"), "Error: a.xml: Broken\n"),
        (OSError("Broken"), "Error: Broken\n"),
        (BrokenPipeError(errno.EPIPE, "Broken"), ""),
        (Error("a\x1b[2J"), "Error: a\\x1b[2J\n"),
    ],
)
def test_a_failure_is_one_plain_line(shell, monkeypatch, error, message):
    def fail(*arguments, **options):
        raise error

    monkeypatch.setattr(common, "open_repository", fail)
    done = shell("check")
    assert (done.exit_code, done.stderr) == (1, message)


def test_text_that_the_terminal_cannot_show_is_escaped(loaded, monkeypatch):
    write_files(Path("in"), {"b": fgdc("Môn")})
    loaded("load in")
    monkeypatch.setattr(sys, "stdout", output := io.TextIOWrapper(io.BytesIO(), "iso8859-5"))
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    monkeypatch.setattr(sys, "argv", ["z3950d", "search", "mon"])
    monkeypatch.setattr(os, "environ", {})
    with pytest.raises(SystemExit):
        main()
    assert output.buffer.getvalue() == b"1 record\nb  M\\xf4n\n" and os.environ == {
        "OPENBLAS_NUM_THREADS": "1"
    }


def test_progress_is_a_line_every_ten_seconds(monkeypatch, capsys):
    clock = SimpleNamespace(monotonic=lambda: 0)
    monkeypatch.setattr(common, "time", clock)
    with common.progress("Loading", lambda: None) as advance:
        for now in (10, 10.5, 20.5, 21):
            clock.monotonic = lambda now=now: now
            advance(1000)
    assert capsys.readouterr() == ("", "Loading: 2,000 so far\nLoading: 4,000 so far\n")


def test_progress_is_a_bar_on_a_terminal(monkeypatch, capsys):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    with common.progress("Loading", lambda: 7) as advance:
        advance(3)
        print("a result")
    out, err = capsys.readouterr()
    assert out == "a result\n" and "Loading" in err and "3/7" in err


@pytest.mark.parametrize("command", ["load in", "export out", "reindex", "copy --to other"])
def test_long_commands_report_their_progress(loaded, monkeypatch, command):
    counts = []

    @contextmanager
    def progress(label, total):
        counts.append(total())
        yield counts.append

    for name in ("load", "export", "maintenance"):
        monkeypatch.setattr(command_module(name), "progress", progress)
    loaded(command)
    assert counts[0] == sum(counts[1:]) == 3
