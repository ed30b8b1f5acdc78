import shutil
from contextlib import closing

import pytest

from tests.protocols.z3950.ordering import TERMS
from tests.protocols.z3950.transcripts import EXPECTED, Transcript
from tests.support import Instance, fgdc
from z3950d.storage.opening import open_repository


@pytest.fixture
def transcript():
    return Transcript()


@pytest.fixture
def stored(transcript, expect):
    """Gives a function that compares the transcript so far with the stored file of that name."""
    return lambda name: expect(EXPECTED / f"{name}.txt", transcript.masked().lstrip())


@pytest.fixture(scope="session")
def _maps(new_instance):
    with new_instance("whoosh") as instance:
        instance.add(
            {
                "1": fgdc("b map", pubdate="1990", origin="Smith, J. R.", abstract="Walls"),
                "2": fgdc("C map", pubdate="2000"),
                "3": fgdc("a map", pubdate="2000"),
                "4": fgdc("É map"),
            }
        )
        instance.add({"5": fgdc("d map")}, "Other")
        yield instance


@pytest.fixture
def maps(_maps):
    """Four small records in Default and one in Other. A test may configure it, but must store nothing in it."""
    return Instance(_maps.repository, _maps.scratch)


@pytest.fixture(scope="session")
def _library(example_data, tmp_path_factory):
    data = shutil.copytree(example_data, tmp_path_factory.mktemp("library") / "data")
    with closing(open_repository(str(data))) as repository:
        yield repository


@pytest.fixture
def library(_library):
    """The examples, opened once. A test may configure it, but must store nothing in it."""
    return Instance(_library, None)


@pytest.fixture
def shop(examples):
    for name, roles in (("ann", ["order"]), ("bob", ["order"]), ("cat", ["publish"])):
        examples.site.accounts.add(name, "pw", roles)
    return examples.configure(orders=TERMS)


@pytest.fixture
def ann(shop):
    return shop.origin(login="ann/pw")
