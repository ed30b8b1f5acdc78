import gc
import os
import shutil
from contextlib import closing, contextmanager
from functools import cache

import argon2
import pytest
from hypothesis import HealthCheck, settings
from lxml import etree

from benchmarks import cluster, harness
from tests.commands import run, serving
from tests.support import EXAMPLES, STORES, Instance, need, shared_archive
from z3950d import accounts
from z3950d.model.process import allow_deep_queries
from z3950d.storage.opening import open_repository

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
allow_deep_queries()
# A real hash takes a twentieth of a second, and the tests log in thousands of times.
accounts._hasher = argon2.PasswordHasher(time_cost=1, memory_cost=8, parallelism=1)
os.environ.pop("Z3950D_DATA", None)
os.environ["no_proxy"] = "127.0.0.1,localhost"


def pytest_addoption(parser):
    parser.addoption(
        "--write-expected", action="store_true", help="write the expected files anew, for you to review"
    )


def pytest_itemcollected(item):
    """Keep the tests that share a costly fixture in one process, so that it is made only once."""
    group = (
        "fgdc_server" if "fgdc_server" in item.fixturenames else f"{item.path.parent.name}_{item.path.stem}"
    )
    item.add_marker(pytest.mark.xdist_group(group))


def pytest_collection_finish():
    gc.freeze()  # Or every full collection would go through all that the test modules have imported.


@pytest.fixture
def instance(tmp_path):
    """An empty catalogue."""
    with closing(open_repository(str(tmp_path / "data"), create=True)) as repository:
        yield Instance(repository, tmp_path, tmp_path / "data")


@pytest.fixture(scope="session")
def example_data(tmp_path_factory):
    """A data folder with the examples in Default. Tests must not change its records."""
    folder = tmp_path_factory.mktemp("examples") / "data"
    run("load", EXAMPLES, "--data", folder)
    return folder


@pytest.fixture
def own_data(example_data, tmp_path):
    """A copy that a test may change."""
    return shutil.copytree(example_data, tmp_path / "own-data")


@pytest.fixture
def examples(own_data, tmp_path):
    with closing(open_repository(str(own_data))) as repository:
        yield Instance(repository, tmp_path)


@pytest.fixture(scope="session")
def server(example_data):
    with serving("--data", example_data) as running:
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
    """Gives an official XML schema by its path. Without them the test is skipped, so it should do nothing else."""
    return cache(lambda path: etree.XMLSchema(file=str(real("schemas") / path)))


@pytest.fixture
def expect(request):
    """Gives a function that compares text with a stored file. `pytest --write-expected` writes the file instead."""

    def compare(path, text):
        if request.config.getoption("--write-expected"):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text.encode())
        assert text == path.read_bytes().decode(), f"{path} differs"

    return compare


@pytest.fixture(scope="session")
def fgdc_server(real, tmp_path_factory):
    """The 11,479 FGDC records in Default, and the examples in ngdf."""
    data = tmp_path_factory.mktemp("fgdc") / "data"
    run("load", EXAMPLES, "--db", "ngdf", "--data", data)
    with serving(real("fgdc"), "--data", data) as running:
        yield running


@pytest.fixture(scope="session")
def postgres():
    need(cluster.programs(), "PostgreSQL")
    with cluster.cluster("fsync=off") as running:
        yield running


def _empty_tables(store):
    sql = "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
    tables = {name for (name,) in store.query(sql)} - {"settings", "spatial_ref_sys", "z3950d_migrations"}
    store.query(f"TRUNCATE {', '.join(tables)} RESTART IDENTITY")
    store.query("DELETE FROM settings WHERE name <> 'layout'")


@pytest.fixture(scope="session")
def new_instance(request, tmp_path_factory):
    """Gives a context manager that makes an empty catalogue in one of the STORES."""
    spare_databases = []  # Emptying a PostgreSQL database is many times quicker than making one.

    @contextmanager
    def make(kind):
        folder = tmp_path_factory.mktemp(kind)
        if kind != "postgres":
            with closing(open_repository(str(folder / "data"), create=True, engine=kind)) as repository:
                yield Instance(repository, folder, folder / "data")
            return
        url = spare_databases.pop() if spare_databases else request.getfixturevalue("postgres").new_database()
        with closing(open_repository(url, create=True)) as repository:
            yield Instance(repository, folder, url)
            _empty_tables(repository.store)
        spare_databases.append(url)

    return make


@pytest.fixture(params=STORES)
def any_instance(request, new_instance):
    """An empty catalogue of each kind."""
    with new_instance(request.param) as instance:
        yield instance


@pytest.fixture(params=["whoosh", "postgres"])
def sql_instance(request, new_instance):
    """An empty catalogue in each kind of repository, for tests in which the text engine plays no part."""
    with new_instance(request.param) as instance:
        yield instance
