import pytest

from tests.support import Instance, fgdc
from z3950d.model.settings import DatabaseSettings


@pytest.fixture(scope="session")
def three_records(new_instance):
    with new_instance("whoosh") as instance:
        instance.add(
            {
                "bog": fgdc("Bog peat", origin="Ann", keywords=["soil", "peat", "R&D"], dates=["1999"]),
                "fen": fgdc("Fen peat", origin="Ann", keywords=["soil", "peat"]),
                "moor": fgdc("Moor", keywords="soil"),
            }
        )
        yield instance


@pytest.fixture
def small(three_records):
    """Three records in Default, which must not be changed, and a gateway to them and to a missing database."""
    instance = Instance(three_records.repository, three_records.scratch)
    return instance.configure(databases={"Both": DatabaseSettings(targets=("Default", "Gone"))})
