"""What `serve` does up to the moment when the server takes over."""

import logging
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.support import fgdc, write_files
from z3950d.cli import serve
from z3950d.server import run, workers


@pytest.fixture
def started(shell, monkeypatch):
    """What the server was started with. No socket is opened, and port 0 stands for 4321."""
    started = SimpleNamespace(workers=None)

    class Listening:
        def __init__(self, address):
            host, _, port = address.rpartition(":")
            self.getsockname = lambda: (host.strip("[]"), int(port) or 4321, 0, 0)

        def __enter__(self):
            return self

        def __exit__(self, *exception):
            pass

    def serve_site(site, listening, ready):
        started.server, started.level = site.settings.server, logging.getLogger("z3950d").level
        ready()

    def supervise(work, listening, count, ready, others):
        started.workers = count
        work(listening, ready)

    monkeypatch.setattr(workers, "bind", Listening)
    monkeypatch.setattr(workers, "supervise", supervise)
    monkeypatch.setattr(run, "serve", serve_site)
    write_files(Path("in"), {"a": fgdc(boxes=[(1, 2, 3, 4)])})
    return started


def test_the_greeting(shell, started, monkeypatch):
    write_files(
        Path(),
        {
            "gateway.toml": b'[databases.Union]\ntargets = ["Maps"]',
            "tls.toml": b'[server]\ntls_only = true\ntls_certificate = "none.pem"',
        },
    )
    shell("serve")
    shell("serve in --db Maps --listen 0.0.0.0:0")
    shell("serve --listen [::]:80 --public-url https://maps.example/root/")
    shell("serve --listen [::1]:80 --db union --config gateway.toml")
    shell("serve in --db union --config gateway.toml")
    shell("serve --public-url nonsense")
    assert "cannot use the certificate none.pem" in shell.quietly("serve --config tls.toml").stderr
    monkeypatch.setattr(serve, "configured_tls", lambda settings: None)
    shell("serve --config tls.toml")
    shell.matches("serve")


def test_options_outrank_the_configuration(shell, started):
    Path("z.toml").write_text('[server]\nlisten = "127.0.0.1:0"\nworkers = 3\npublic_url = "http://a"')

    def outcome(options):
        started.workers = None
        shell(f"serve --config z.toml {options}")
        return started.server.listen, started.workers, started.server.public_url, started.level

    assert outcome("--engine tantivy") == ("[127.0.0.1]:4321", 3, "http://a", logging.INFO)
    given = "--listen 127.0.0.1:7 --workers 1 --public-url http://b --quiet"
    assert outcome(given) == ("[127.0.0.1]:7", None, "http://b", logging.WARNING)
    assert "Text engine: tantivy" in shell("databases").stdout


def test_the_demo_leaves_nothing_unless_a_folder_is_named(shell, started, monkeypatch):
    monkeypatch.setattr(
        serve, "resources", SimpleNamespace(path={"examples": Path("in"), "demo": Path("in")}.get)
    )
    assert "Default: 1 added" in shell("serve --demo").stdout and not Path("z3950d-data").exists()
    shell("serve --demo --data kept")
    assert shell("search map --data kept").stdout.startswith("1 record")
