import os
import shutil
from contextlib import closing, contextmanager

import pytest
from hypothesis import HealthCheck, settings

from benchmarks import cluster, harness
from tests.support import EXAMPLES, STORES, Shelf, need, shared_archive
from z3950d.model.process import allow_deep_queries
from z3950d.storage.opening import open_repository

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
allow_deep_queries()
os.environ.pop("Z3950D_DATA", None)
os.environ["no_proxy"] = "127.0.0.1,localhost"


@pytest.fixture
def shelf(tmp_path):
    """An empty catalogue."""
    with closing(open_repository(str(tmp_path / "data"), create=True)) as repository:
        yield Shelf(repository, tmp_path)


@pytest.fixture(scope="session")
def example_data(tmp_path_factory):
    """A data folder with the examples in Default. Tests must not change its records."""
    folder = tmp_path_factory.mktemp("examples") / "data"
    harness.z3950d("load", EXAMPLES, "--data", folder)
    return folder


@pytest.fixture
def own_data(example_data, tmp_path):
    """A copy that a test may change."""
    return shutil.copytree(example_data, tmp_path / "own-data")


@pytest.fixture
def examples(own_data, tmp_path):
    with closing(open_repository(str(own_data))) as repository:
        yield Shelf(repository, tmp_path)


@pytest.fixture(scope="session")
def server(example_data):
    with harness.serving("--data", example_data) as running:
        yield running


@pytest.fixture(scope="session")
def real(tmp_path_factory):
    """Gives the folder of one of the archives of published records, or of the schemas."""
    root = tmp_path_factory.mktemp("real")

    def folder(name):
        shared_archive(name)
        return root / name if (root / name).exists() else harness.unpack(name, root)

    return folder


@pytest.fixture(scope="session")
def schema(real):
    """Gives an official XML schema by its path."""
    from functools import cache

    from lxml import etree

    return cache(lambda path: etree.XMLSchema(file=str(real("schemas") / path)))


@pytest.fixture(scope="session")
def fgdc_server(real, tmp_path_factory):
    """The 11,479 FGDC records in Default, and the examples in ngdf."""
    data = tmp_path_factory.mktemp("fgdc") / "data"
    harness.z3950d("load", EXAMPLES, "--db", "ngdf", "--data", data)
    with harness.serving(real("fgdc"), "--data", data) as running:
        yield running


@pytest.fixture(scope="session")
def postgres():
    need(cluster.programs(), "PostgreSQL")
    with cluster.cluster("fsync=off") as running:
        yield running


@pytest.fixture(scope="session")
def new_shelf(request, tmp_path_factory):
    @contextmanager
    def make(kind):
        folder = tmp_path_factory.mktemp(kind)
        if kind == "postgres":
            repository = open_repository(request.getfixturevalue("postgres").new_database(), create=True)
        else:
            repository = open_repository(str(folder / "data"), create=True, engine=kind)
        with closing(repository):
            yield Shelf(repository, folder)

    return make


@pytest.fixture(params=STORES)
def any_shelf(request, new_shelf):
    """An empty catalogue of each kind."""
    with new_shelf(request.param) as shelf:
        yield shelf
