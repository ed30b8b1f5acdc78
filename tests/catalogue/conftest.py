from contextlib import closing, contextmanager

import pytest

from tests.support import Shelf
from z3950d.storage.opening import open_repository

STORES = ["whoosh", "tantivy", "postgres"]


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
