"""The ORB's port, its references and its sessions, and a second ORB as the client."""

import socket
import subprocess
from pathlib import Path

import psutil
import pytest
from omniORB import CORBA

from benchmarks import harness
from tests.commands import run, serving
from tests.protocols.corba.client import Client, ior_at, orb, stubs
from tests.support import EXAMPLES, eventually, need, program
from z3950d.model.budget import Budget
from z3950d.model.errors import Error
from z3950d.model.settings import CorbaSettings, LimitSettings, ServerSettings
from z3950d.protocols.corba import idl
from z3950d.protocols.corba.reference import reference_to
from z3950d.protocols.corba.sessions import CorbaSessions, Progress


def test_combat_as_the_client(catalogue):
    need(list(Path("/usr/share/tcltk").glob("combat*")), "tcl-combat")
    script = Path(__file__).with_name("query.tcl")
    ior = ior_at(f"{catalogue.server.url}/odd/corba")
    done = subprocess.run([program("tclsh"), script, ior], capture_output=True, timeout=60, check=False)
    assert done.returncode == 0, (done.stdout, done.stderr)
    as_xml, as_pairs, refusal = done.stdout.decode(errors="replace").splitlines()
    assert "<dc:title>Tŷ Mawr " in as_xml and "name dc:title value {wstring {Tŷ Mawr " in as_pairs
    assert "InvalidQuery" in refusal and "nonsense" in refusal


@pytest.mark.slow
def test_a_reference_outlives_the_server_and_the_orb_listens_only_where_it_is_told(own_data, tmp_path):
    port = harness.free_port()
    (tmp_path / "c.toml").write_text(f'[corba]\nlisten = "127.0.0.1:{port}"\n[limits]\nidle_seconds = 60\n')
    arguments = "--data", own_data, "--config", tmp_path / "c.toml"
    with serving(*arguments, env=None) as server:
        ior = ior_at(f"{server.url}/Default/corba")
    with serving(*arguments, "--workers", 2, env=None) as server:
        assert ior_at(f"{server.url}/default/corba") == ior and Client(ior).query().hits == 32
        listening = {
            (each.laddr.ip, each.laddr.port): process
            for process in psutil.Process(server.process.pid).children()
            for each in process.net_connections()
            if each.status == "LISTEN"
        }
        assert listening.keys() == {("127.0.0.1", port), ("127.0.0.1", server.port)}
        listening["127.0.0.1", port].kill()
        run("load", "--data", own_data, "--db", "later", EXAMPLES / "york-flood-outlines.xml")
        later = ior_at(f"{server.url}/later/corba")

        def answers():
            try:
                return Client(later).query().hits == 1
            except CORBA.SystemException:
                return False

        eventually(answers)


def test_the_reference_has_the_public_address(examples):
    def given(**settings):
        response = examples.configure(**settings).http("/Default/corba")
        return response.body.decode().strip() if response.status == 200 else response.status

    assert given() == 404
    assert given(corba=CorbaSettings("0.0.0.0:2809")) == reference_to("Default", "localhost", 2809)
    public = ServerSettings(public_url="https://maps.example.org/catalogue")
    assert given(corba=CorbaSettings("127.0.0.1:2809"), server=public) == reference_to(
        "Default", "maps.example.org", 2809
    )
    assert given(corba=CorbaSettings("2809", "orb.example.org:900")) == reference_to(
        "Default", "orb.example.org", 900
    )


def test_an_observer_is_never_dialled(catalogue):
    client = catalogue.client()
    with socket.create_server(("127.0.0.1", 0)) as listening:
        ior = reference_to("observer", "127.0.0.1", listening.getsockname()[1])
        observer = orb().string_to_object(ior)._unchecked_narrow(stubs().OGC_Observer)
        client.object.attachObserver(observer)
        client.object.notifyObserver()
        client.object.detachObserver(observer)
        assert client.query().hits == 32
        listening.settimeout(0.2)
        with pytest.raises(TimeoutError):
            listening.accept()


def test_the_missing_extra_is_named(monkeypatch):
    monkeypatch.setattr("importlib.util.find_spec", lambda name: None)
    with pytest.raises(Error, match=r"pip install 'z3950d\[corba\]'"):
        idl.check_installed()


def test_a_port_that_is_taken_is_said_before_anything_starts(own_data, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        (tmp_path / "c.toml").write_text(f'[corba]\nlisten = "127.0.0.1:{taken.getsockname()[1]}"\n')
        done = run("serve", "--listen", "127.0.0.1:0", "--data", own_data, "--config", tmp_path / "c.toml")
    assert done.returncode and "choose another with [corba] listen" in done.stderr


def test_sessions_and_their_sets_are_bounded_and_expire():
    sessions = CorbaSessions(LimitSettings(connections=3, result_sets=2, idle_seconds=100))
    quiet = sessions.begin(None, "quiet")
    greedy = [sessions.begin(None, "greedy") for _ in range(10)]
    assert [each for each in (quiet, *greedy) if sessions.find(each.id)] == [quiet, *greedy[-2:]]
    running = Progress(Budget())
    quiet.keep(running, in_background=True)
    for _ in range(3):
        quiet.keep(Progress(Budget()))
    assert list(quiet.sets) == ["set:3", "set:4"]
    quiet.used -= 101
    sessions.expire()
    assert not sessions.find(quiet.id) and running.budget.over
