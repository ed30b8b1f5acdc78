"""The manual's examples, run as they are written.

A block marked `sh` runs. One marked `console` installs something, serves for ever or needs another server.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import requests

from benchmarks import cluster, harness
from benchmarks.harness import ROOT
from tests.commands import run, serving
from tests.support import EXAMPLES, need, program
from z3950d.cli.config import read_settings

PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/*.md")])
#: What shows that a command which ended well was refused, or found nothing.
DISAPPOINTMENTS = re.compile(
    r'ExceptionReport|<\w*:?diagnostic|<error |Number of hits: 0|numberOfRecords>0<|Matched"?[=:] ?"?0|^0 records'
    r"|Feature Count: 0|Diagnostic message",
    re.MULTILINE,
)


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


@pytest.mark.slow
@pytest.mark.parametrize("page", [each for each in PAGES if blocks(each, "sh")], ids=lambda page: page.name)
def test_the_commands_work(page, tmp_path):
    for name in re.findall(r"\b(yaz-client|ogrinfo|curl)\b", "".join(blocks(page, "sh"))):
        program(name)
    shutil.copytree(EXAMPLES, tmp_path / "records")
    # A page that says how to start the server is followed. The others use the usual data folder.
    named = re.search(r"`z3950d serve --demo --data (\S+)`", page.read_text())
    data = named[1] if named else tmp_path / "z3950d-data"
    serve = [*harness.Z3950D, "serve", "--listen", "127.0.0.1:0"]
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}",
        "Z3950D_PASSWORD": "secret",
        "no_proxy": "127.0.0.1",
    }
    with harness.running([*serve, "--demo", "--data", data], harness.announced_port, cwd=tmp_path) as server:
        for block in blocks(page, "sh"):
            script = block.replace("127.0.0.1:2100", server.address)
            done = subprocess.run(
                ["bash", "-e", "-o", "pipefail", "-c", script],
                cwd=tmp_path,
                env=environment,
                input="secret\n",
                capture_output=True,
                text=True,
                timeout=120,
            )
            assert done.returncode == 0, done.stderr
            assert done.stdout and not DISAPPOINTMENTS.search(done.stdout), done.stdout


@pytest.mark.parametrize(
    "text", [each for page in PAGES for each in blocks(page, "toml")], ids=lambda text: text[:20]
)
def test_the_configurations_are_accepted(text, tmp_path):
    (tmp_path / "z3950d.toml").write_text(text)
    assert read_settings(tmp_path / "z3950d.toml") != read_settings(None)


@pytest.mark.slow
def test_the_steps_for_postgresql_work(postgres, tmp_path):
    (steps,) = blocks(ROOT / "docs/postgresql.md", "console")
    run("load", EXAMPLES, cwd=tmp_path)
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}:{cluster.programs()}:{os.environ['PATH']}",
        "PGHOST": "127.0.0.1",
        "PGPORT": str(postgres.port),
        "PGUSER": "z3950d",
    }
    for step in steps.splitlines():
        command = shlex.split(step, comments=True)[1:]
        if command[1] == "serve":
            with serving(*command[2:], env=environment) as server:
                assert requests.get(f"{server.url}/Default/records/york-flood-outlines").ok
        else:
            done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
            assert done.returncode == 0, done.stderr
    assert run("search", "cql.allRecords = 1", "--data", tmp_path / "copied-back").stdout.startswith(
        "32 records"
    )


def test_the_examples_in_the_help_for_search_find_records(example_data):
    queries = re.findall(r"z3950d search '(.*)'", run("search", "--help").stdout)
    assert len(queries) == 2
    for query in queries:
        assert re.match("[1-9]", run("search", query, "--data", example_data).stdout)


def test_every_command_is_in_the_first_page():
    commands = re.findall(r"^  ([a-z]+)  ", run("--help").stdout, re.MULTILINE)
    table = (ROOT / "docs/start.md").read_text().partition("## Every command")[2]
    assert commands and [each for each in commands if f"`{each}`" not in table] == []


def test_every_link_leads_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                headings = re.findall("^#+ (.*)", path.read_text().lower(), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings], (
                    page.name,
                    anchor,
                )


def test_systemd_accepts_the_unit(tmp_path):
    (unit,) = blocks(ROOT / "docs/deployment.md", "ini")
    (tmp_path / "z3950d.service").write_text(
        unit.replace("/opt/z3950d/bin", str(Path(sys.executable).parent))
    )
    checker = need(shutil.which("systemd-analyze"), "systemd")
    done = subprocess.run([checker, "verify", tmp_path / "z3950d.service"], capture_output=True, text=True)
    assert done.returncode == 0 and "z3950d.service" not in done.stderr, done.stderr


def test_the_demo_shows_other_formats_and_a_service(instance):
    report = instance.load(ROOT / "demo")
    assert (report.added, report.refused) == (5, 0)
    assert {each.format for each in instance.catalogue().get(list(instance.titles()))} >= {"iso19139", "stac"}
    page = instance.http("/Default/records/york-street-trees", accept="text/html").body.decode()
    assert "Services that offer it" in page and "https://maps.example.org/wfs" in page
