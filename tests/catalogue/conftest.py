from contextlib import contextmanager

import pytest

from tests.catalogue.gateway_instance import GatewayShelf
from tests.support import STORES


@contextmanager
def _shelf(new_shelf, kind):
    with new_shelf("whoosh" if kind == "gateway" else kind) as shelf:
        yield GatewayShelf(shelf.repository, shelf.scratch) if kind == "gateway" else shelf


@pytest.fixture(params=[*STORES, "gateway"])
def every_shelf(request, new_shelf):
    """An empty catalogue of each kind, a gateway among them."""
    with _shelf(new_shelf, request.param) as shelf:
        yield shelf


@pytest.fixture
def gateway_instance(new_shelf):
    with _shelf(new_shelf, "gateway") as shelf:
        yield shelf


@pytest.fixture(scope="module", params=[*STORES, "gateway"])
def library(request, new_shelf):
    """Each kind of catalogue after the test module's `stock` function has filled it. Tests must not change it."""
    with _shelf(new_shelf, request.param) as shelf:
        request.module.stock(shelf)
        yield shelf
