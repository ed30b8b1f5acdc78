import pytest

from tests.clients.mocks import http_server, z3950_server


@pytest.fixture
def web():
    with http_server() as server:
        server.url = f"http://{server.address}"
        yield server
    assert not server.replies


@pytest.fixture
def z():
    with z3950_server() as server:
        server.url = f"z3950://{server.address}"
        yield server
    assert not server.replies
