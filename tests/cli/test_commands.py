import json
import re
import shlex
import socket

import pytest
import requests
from aiosmtpd.controller import Controller

from benchmarks import harness
from tests.commands import run, serving
from tests.support import EXAMPLES, Inbox, dublin_core, eventually, fgdc, write_files


def test_one_bad_file_among_a_thousand(tmp_path):
    files = {f"r{number}": fgdc(dates=["Unknown"], boxes=[(0, 0, 1, 1)]) for number in range(999)} | {
        "cut": fgdc()[:-30]
    }
    done = run("load", write_files(tmp_path / "in", files), "--data", tmp_path / "data")
    assert done.returncode == 1 and done.stdout.startswith(
        "Default: 999 added, 0 replaced, 0 unchanged, 1 refused"
    )
    assert (
        "cut.xml:5: not well-formed" in done.stderr
        and "999 warnings: unreadable date" in done.stderr
        and len(done.stderr.splitlines()) < 10
    )
    assert (
        run("load", tmp_path / "in", "--data", tmp_path / "other", "--warnings").stderr.count("<caldate>")
        == 999
    )
    with serving(tmp_path / "in", "--data", tmp_path / "third") as server:
        assert "numberOfRecords>999<" in requests.get(f"{server.url}/Default?query=map").text


def test_export_gives_back_the_bytes_and_stays_in_its_folder(tmp_path):
    plain = {"a/b": fgdc("é").decode().encode("utf-16"), "c": (EXAMPLES / "kent-tithe-maps.xml").read_bytes()}
    odd = {
        f"odd{number}": dublin_core(id)
        for number, id in enumerate(["../x", "/x", "..", "%2E.%2Fx", "c.xml/d", "é" * 300])
    }
    data = "--data", tmp_path / "data"
    run("load", write_files(tmp_path / "in", plain | odd), *data)
    assert run("export", tmp_path / "deep/out", *data).stdout.startswith("8 records")
    assert {name: (tmp_path / f"deep/out/{name}.xml").read_bytes() for name in plain} == plain
    assert sorted(path.read_bytes() for path in (tmp_path / "deep/out").rglob("*.xml")) == sorted(
        (plain | odd).values()
    )
    assert [path.name for path in (tmp_path / "deep").iterdir()] == ["out"]
    run("export", tmp_path / "iso", "--format", "iso19139", *data)
    assert b"<gmd:MD_Metadata" in (tmp_path / "iso/c.xml").read_bytes()


def test_validate_names_an_element_that_breaks_the_dtd(shell, tmp_path):
    good = (EXAMPLES / "kent-tithe-maps.xml").read_bytes()
    write_files(tmp_path, {"bad": good.replace(b"cname>", b"who>")})
    assert re.search(r"^bad.xml:\d+: <supplier>: ", shell("validate bad.xml").stdout, re.MULTILINE)
    assert shell(shlex.join(["validate", str(EXAMPLES)])).stdout.endswith("32 files checked: no faults\n")


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["load"], 2, "Missing argument"),
        (["load", "absent"], 2, "does not exist"),
        (["load", EXAMPLES, "--db", "a/b"], 1, "cannot name a database"),
        (["search", "a", "--db", "x"], 1, "the databases are: Default"),
        (["search", '"a'], 1, "not closed"),
        (["serve", "--listen", "nonsense"], 2, "HOST:PORT"),
        (["export", EXAMPLES / "wales-castles.xml/x"], 1, "Not a directory"),
        (["user", "remove", "x"], 1, "no user"),
        (["order", "complete", "x"], 1, "no such order"),
    ],
)
def test_a_users_mistake_gets_a_message(shell, own_data, arguments, status, said):
    done = shell(shlex.join(map(str, [*arguments, "--data", own_data])))
    assert (done.exit_code, said in done.stderr) == (status, True), done.stderr


def test_no_catalogue_and_a_taken_port(tmp_path):
    assert (
        "z3950d load" in run("search", "a", "--data", tmp_path / "none").stderr
        and not (tmp_path / "none").exists()
    )
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "in use" in run("serve", "--demo", "--listen", f"127.0.0.1:{taken.getsockname()[1]}").stderr


def test_ordering_from_end_to_end(own_data, tmp_path):
    (mail := Controller(inbox := Inbox(), hostname="127.0.0.1", port=harness.free_port())).start()
    (tmp_path / "z.toml").write_text(f'[orders]\nprice = 0.1\n[smtp]\nhost = "127.0.0.1"\nport = {mail.port}')
    data = "--data", own_data
    run("user", "add", "ann", "--role", "order", *data, stdin="pw\n")
    assert re.search(r"ann +order", run("user", "list", *data).stdout)
    with serving(*data, "--config", tmp_path / "z.toml") as server:

        def customer(command, *arguments, password="pw"):
            return run(
                "order", command, server.address, *arguments, "--user", "ann", "--json", stdin=password
            )

        estimate = json.loads(
            customer(
                "estimate",
                "wales-castles",
                "kent-tithe-maps",
                "eryri-footpaths",
                "--deliver",
                "1 A St; B; C; D; E",
            ).stdout
        )
        id = estimate["orderId"]
        assert (estimate["state"], estimate["price"]) == ("orderEstimated", "0.30")
        assert (
            "orderBeingProcessed" in customer("submit", "--order", id, "--notify", "ann@example.org").stdout
        )
        assert (
            "diagnostic 1011" in customer("status", id, password="no").stderr
            and customer("submit", "atlantis").returncode == 1
        )
        assert [
            order["id"]
            for order in json.loads(run("order", "list", "--state", "processing", "--json", *data).stdout)
        ] == [id]
        assert "mail 1 A St, B, C, D, E" in run("order", "show", id, *data).stdout
        run("order", "reject", id, "--note", "Out of print", *data)
        assert (
            json.loads(customer("status", id).stdout)["information"] == "rejected: Out of print"
            and "224" in customer("cancel", id).stderr
        )
        eventually(lambda: len(inbox) == 2)
    mail.stop()
    assert "Out of print" in inbox[1].get_payload()


def test_a_configuration_in_a_legacy_code_page_is_read_with_a_warning(own_data, tmp_path):
    (tmp_path / "z.toml").write_bytes('title = "Môn"'.encode("cp1252"))
    done = run("databases", "--data", own_data, "--config", tmp_path / "z.toml")
    assert done.returncode == 0 and "z.toml:1: not UTF-8, read as Windows-1252" in done.stderr
