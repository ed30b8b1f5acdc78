import pytest


@pytest.fixture
def postgres_shelf(new_shelf):
    with new_shelf("postgres") as shelf:
        yield shelf
