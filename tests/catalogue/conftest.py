from contextlib import closing, contextmanager

import pytest

from tests.support import Shelf
from z3950d.catalogue.opening import open_repository

STORES = ["whoosh", "tantivy"]


@pytest.fixture(scope="session")
def new_shelf(tmp_path_factory):
    @contextmanager
    def make(kind):
        folder = tmp_path_factory.mktemp(kind)
        with closing(open_repository(str(folder / "data"), create=True, engine=kind)) as repository:
            yield Shelf(repository, folder)

    return make


@pytest.fixture(params=STORES)
def any_shelf(request, new_shelf):
    """An empty catalogue of each kind."""
    with new_shelf(request.param) as shelf:
        yield shelf
