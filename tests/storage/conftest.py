import pytest


@pytest.fixture
def postgres_instance(new_instance):
    with new_instance("postgres") as instance:
        yield instance
