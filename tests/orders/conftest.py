import pytest

from tests.orders.clock import make_repeatable


@pytest.fixture
def clock(monkeypatch):
    return make_repeatable(monkeypatch)
