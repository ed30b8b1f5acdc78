import subprocess
from types import SimpleNamespace

import pytest

from tests.server.in_memory import MemoryServer, Reactor
from tests.support import Instance, fgdc, program
from z3950d.model import budget
from z3950d.server import connection, listener


@pytest.fixture(scope="session")
def one_record(new_instance):
    with new_instance("whoosh") as instance:
        instance.add({"fen": fgdc("Fen peat")})
        yield instance


@pytest.fixture
def small(one_record):
    """One record in Default, which must not be changed."""
    return Instance(one_record.repository, one_record.scratch)


@pytest.fixture
def reactor(monkeypatch):
    """A reactor whose clock moves only when it is told to. Connections and budgets go by the same clock."""
    reactor = Reactor()
    reactor.advance(1000)
    for module in (connection, listener, budget):
        monkeypatch.setattr(module, "time", SimpleNamespace(monotonic=reactor.seconds))
    return reactor


@pytest.fixture
def memory_server(small, reactor):
    """Gives a function that makes a server with the given settings."""
    return lambda tls=None, **settings: MemoryServer(small.configure(**settings).site, reactor, tls)


@pytest.fixture(scope="session")
def certificate(tmp_path_factory):
    """A folder with cert.pem and key.pem, for 127.0.0.1."""
    folder = tmp_path_factory.mktemp("tls")
    options = (
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out cert.pem"
        " -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    )
    subprocess.run([program("openssl"), *options.split()], cwd=folder, check=True, capture_output=True)
    return folder
