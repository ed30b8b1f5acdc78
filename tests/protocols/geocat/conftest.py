from pathlib import Path

import pytest

from tests.support import dublin_core, fgdc


@pytest.fixture(scope="module")
def _loaded(new_instance):
    with new_instance("whoosh") as instance:
        glacier = (Path(__file__).parent / "glacier.xml").read_bytes()
        lake = fgdc("Lake depths", boxes=[(7.1, 46.68, 7.15, 46.7)], pubdate="20010203")
        instance.add({"bare": dublin_core("bare", "Moraines"), "glacier": glacier, "lake": lake})
        yield instance


@pytest.fixture
def alps(_loaded):
    """A full record, a slight one and a bare one. A test may change the settings, but not the records."""
    site = _loaded.site
    yield _loaded
    _loaded.site = site
