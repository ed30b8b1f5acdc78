"""Stores that the release itself has made, from this repository's history, opened by today's code."""

import os
import shutil
import subprocess
import sys
import tarfile
from contextlib import closing
from io import BytesIO
from pathlib import Path
from urllib.request import Request, urlopen

import pytest

from benchmarks import harness, invented
from tests.commands import run
from tests.support import EXAMPLES, Instance, basic, dublin_core, eventually, fgdc, need, web_server
from z3950d.harvest.schedule import Schedule
from z3950d.storage.opening import open_repository

RELEASE = "aab3706"
COMMAND = [sys.executable, "-m", "z3950d"]
CSW = 'xmlns="http://www.opengis.net/cat/csw/2.0.2" service="CSW" version="2.0.2"'

pytestmark = pytest.mark.slow


@pytest.fixture(scope="session")
def release(tmp_path_factory):
    """The release's source, as a folder in which `python -m z3950d` runs it."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=harness.ROOT, capture_output=True)
    need(archive.returncode == 0, f"the commit {RELEASE}")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=BytesIO(archive.stdout)) as tar:
        tar.extractall(folder, filter="data")
    return folder


def released(release, *arguments):
    command = [*COMMAND, *map(str, arguments)]
    done = subprocess.run(command, cwd=release, input="secret\n", capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(params=["whoosh", "tantivy", "postgres"])
def store(request, tmp_path):
    """Where a store is to be, and the options with which the first load makes it."""
    if request.param == "postgres":
        return request.getfixturevalue("postgres").new_database(), []
    return tmp_path / "data", ["--engine", request.param]


def fill(release, data, source, folder):
    """Give a store harvested and published records, a user, an order with unsent mail, and a scheduled harvest."""
    released(release, "harvest", f"{source.url}/harvested.xml", "--data", data)
    released(release, "user", "add", "ann", "--role", "order", "--role", "publish", "--data", data)
    configuration = folder / "c.toml"
    configuration.write_text(
        f'[smtp]\nhost = "127.0.0.1"\nport = {harness.free_port()}\n[harvest]\nallowed_hosts = ["127.0.0.1"]\n'
    )
    serve = [*COMMAND, "serve", "--listen", "127.0.0.1:0", "--data", data, "--config", configuration]
    with harness.running(serve, harness.announced_port, cwd=release) as server:
        for body in (
            f"<Transaction {CSW}><Insert>{dublin_core('published', 'Névé').decode()}</Insert></Transaction>",
            f"<Harvest {CSW}><Source>{source.url}/scheduled.xml</Source>"
            "<ResourceType>http://www.opengis.net/cat/csw/csdgm</ResourceType><HarvestInterval>P1D</HarvestInterval>"
            f"<ResponseHandler>{source.url}/handler</ResponseHandler></Harvest>",
        ):
            headers = {"Content-Type": "application/xml", "Authorization": basic("ann:secret")}
            with urlopen(Request(f"{server.url}/Default/csw", body.encode(), headers)) as response:
                assert b"Exception" not in response.read()
        eventually(lambda: any("handler" in str(each) for each in source.requests))
        order = ["order", "submit", server.address, "Default/york-flood-outlines", "--user", "ann"]
        released(release, *order, "--notify", "ann@example.org")


def exported(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def test_everything_that_the_release_stored_is_there(release, store, tmp_path):
    data, options = store
    records = shutil.copytree(EXAMPLES, tmp_path / "records")
    released(release, "load", records, "--data", data, *options)
    with web_server(lambda path, body: (200, {}, fgdc(path))) as source:
        fill(release, data, source, tmp_path)
    released(release, "export", tmp_path / "before", "--data", data)
    listed = [released(release, each, "list", "--data", data) for each in ("order", "user")]

    assert "0 added, 0 replaced, 32 unchanged" in run("load", records, "--data", data).stdout
    run("export", tmp_path / "after", "--data", data)
    assert (
        exported(tmp_path / "after") == exported(tmp_path / "before")
        and len(exported(tmp_path / "after")) == 35
    )
    assert [run(each, "list", "--data", data).stdout for each in ("order", "user")] == listed
    assert run("check", "--data", data).returncode == 0
    with closing(open_repository(str(data))) as repository:
        instance = Instance(repository, tmp_path)
        assert instance.ids("neve") == ["published"] and instance.site.accounts.login("ann", "secret", "")
        assert [each.source for each in Schedule(repository.store).all()] == [f"{source.url}/scheduled.xml"]
        assert repository.store.query("SELECT count(*) FROM outbox") == [(1,)]


def test_a_check_of_the_releases_store_says_that_it_was_migrated_and_finds_no_fault(release, store):
    data, options = store
    released(release, "load", EXAMPLES, "--data", data, *options)
    first, second = (run("check", "--data", data) for _ in range(2))
    assert "32 records checked: no faults" in first.stdout
    assert "migrated from format 4 to" in first.stderr and not second.stderr


def test_an_upgrade_that_is_killed_half_way_loses_nothing(release, store, tmp_path):
    data, options = store
    released(release, "load", invented.write(tmp_path / "in.tar", 0, 3000), "--data", data, *options)
    every_step = (
        "from z3950d.ingest import report; report.PROGRESS_SECONDS = 0; from z3950d.cli import main; main()"
    )
    command = [sys.executable, "-c", every_step, "search", "survey", "--data", str(data)]
    with subprocess.Popen(command, cwd=harness.ROOT, stderr=subprocess.PIPE, text=True) as process:
        assert any("00 of 3,000 records" in line for line in process.stderr)
        process.kill()
    assert run("search", "survey", "--data", data).stdout.replace(",", "").startswith("3000 records")
    assert run("check", "--data", data).returncode == 0


#: What the release's tests expect of results that docs/upgrading.md lists as corrected, and what is right.
CORRECTED = [
    ("test_yaz_client.py", '"034 0  $a a $d W004"', '"$d W004"'),
    ("test_zoom.py", '(2002, "dc.subject")', '(21, "dc.subject")'),
]


def test_the_interop_tests_of_the_release_pass_against_this_server(release, tmp_path):
    folder = shutil.copytree(release, tmp_path / "release")
    (folder / ".venv").symlink_to(harness.ROOT / ".venv")
    for name, wrong, right in CORRECTED:
        path = folder / "tests/interop" / name
        path.write_text(path.read_text().replace(wrong, right))
    # The tests import the release, but the commands that they start do not look in their own folder.
    options = {
        "cwd": folder,
        "env": os.environ | {"PYTHONSAFEPATH": "1"},
        "capture_output": True,
        "text": True,
    }
    served = subprocess.run([sys.executable, "-c", "import z3950d; print(z3950d.__file__)"], **options)
    assert Path(served.stdout).resolve().parents[1] == harness.ROOT
    # Those that need the published records are among today's tests too.
    without = "not (real_records or whole_database or pycsw)"
    pytest_there = [
        sys.executable,
        "-m",
        "pytest",
        "-q",
        "-o",
        "pythonpath=.",
        "tests/interop",
        "-k",
        without,
    ]
    done = subprocess.run(pytest_there, **options)
    assert done.returncode == 0, done.stdout[-4000:]
