import pytest


@pytest.fixture(params=["whoosh", "postgres"])
def sql_shelf(request, new_shelf):
    """An empty catalogue in each kind of repository, for tests in which the text engine plays no part."""
    with new_shelf(request.param) as shelf:
        yield shelf


@pytest.fixture
def postgres_shelf(new_shelf):
    with new_shelf("postgres") as shelf:
        yield shelf
