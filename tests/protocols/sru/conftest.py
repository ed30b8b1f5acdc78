import pytest

from tests.support import Shelf, fgdc
from z3950d.model.settings import DatabaseSettings


@pytest.fixture(scope="session")
def three_records(new_shelf):
    with new_shelf("whoosh") as shelf:
        shelf.add(
            {
                "bog": fgdc("Bog peat", origin="Ann", keywords=["soil", "peat", "R&D"], dates=["1999"]),
                "fen": fgdc("Fen peat", origin="Ann", keywords=["soil", "peat"]),
                "moor": fgdc("Moor", keywords="soil"),
            }
        )
        yield shelf


@pytest.fixture
def small(three_records):
    """Three records in Default, which must not be changed, and a gateway to them and to a missing database."""
    shelf = Shelf(three_records.repository, three_records.scratch)
    return shelf.configure(databases={"Both": DatabaseSettings(targets=("Default", "Gone"))})
