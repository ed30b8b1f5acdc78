import pytest

from tests.support import EXAMPLES


@pytest.fixture(scope="session")
def sample(real, new_instance):
    """The examples, and a spread of the published records in every format."""
    with new_instance("whoosh") as instance:
        instance.load(EXAMPLES)
        for name, step in (
            ("fgdc", 400),
            ("iso19139", 25),
            ("uk-gemini", 20),
            ("swiss", 20),
            ("cite-csw202", 4),
        ):
            instance.load(*sorted(real(name).rglob("*.xml"))[::step])
        yield instance
