from contextlib import contextmanager

import pytest

from tests.catalogue.gateway_instance import GatewayInstance
from tests.support import STORES


@contextmanager
def _instance(new_instance, kind):
    with new_instance("whoosh" if kind == "gateway" else kind) as instance:
        yield GatewayInstance(instance.repository, instance.scratch) if kind == "gateway" else instance


@pytest.fixture(params=[*STORES, "gateway"])
def every_instance(request, new_instance):
    """An empty catalogue of each kind, a gateway among them."""
    with _instance(new_instance, request.param) as instance:
        yield instance


@pytest.fixture
def gateway_instance(new_instance):
    with _instance(new_instance, "gateway") as instance:
        yield instance


@pytest.fixture(scope="module", params=[*STORES, "gateway"])
def library(request, new_instance):
    """Each kind of catalogue after the test module's `fill` function has filled it. Tests must not change it."""
    with _instance(new_instance, request.param) as instance:
        request.module.fill(instance)
        yield instance
