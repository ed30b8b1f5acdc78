import pytest

from tests.support import fgdc, write_files
from z3950d.api import Catalogue, Error, Loaded
from z3950d.storage.embedded.repository import EmbeddedRepository


@pytest.fixture
def closed(monkeypatch):
    """The repositories that have been closed."""
    closed, close = [], EmbeddedRepository.close
    monkeypatch.setattr(EmbeddedRepository, "close", lambda self: closed.append(self) or close(self))
    return closed


def test_records_from_loading_to_deletion(tmp_path, closed):
    full = fgdc(
        "A map", abstract="Walls", keywords=["x", "y"], boxes=[(1, 2, 3, 4)], dates=[("1990", "1991")]
    )
    folder = write_files(tmp_path / "in", {"a": full, "b": fgdc("B map"), "c": fgdc("C map")})
    with Catalogue(tmp_path / "data") as catalogue:
        assert catalogue.load(folder) == Loaded(3, 0, 0, ())
        write_files(folder, {"b": fgdc("Z map, revised"), "bad": b"<a>"})
        loaded = catalogue.load(folder)
        ((place, cause),) = loaded.refused
        assert (loaded.added, loaded.replaced, loaded.unchanged) == (0, 1, 2)
        assert place == str(folder / "bad.xml") and "not well-formed" in cause
        record = catalogue.get("a")
        assert repr(record) == (
            "Record(id='a', format='fgdc', title='A map', abstract='Walls', keywords=('x', 'y'),"
            " boxes=((1.0, 2.0, 3.0, 4.0),), periods=('1990/1991',))"
        )
        assert record.xml() == full
        assert len({record, catalogue.get("a"), loaded}) == 2  # Both are immutable, and so can be hashed.
        results = catalogue.search("map sortBy title/sort.descending")
        assert [each.id for each in results] == ["b", "c", "a"]
        catalogue.delete("b", "c")
        assert (len(results), list(results), closed) == (3, [record], [])
    assert len(closed) == 1


def test_records_are_equal_if_their_fields_are(tmp_path):
    with Catalogue(tmp_path / "data") as catalogue:
        catalogue.load(write_files(tmp_path / "in", {"a": fgdc()}))
        before = catalogue.get("a")
        catalogue.load(write_files(tmp_path / "in", {"a": fgdc(origin="Ann")}))
        assert catalogue.get("a") == before and catalogue.get("a").xml() != before.xml()


def test_a_new_database_is_empty_and_a_bad_name_leaves_nothing_open(own_data, closed):
    with Catalogue(own_data) as default, Catalogue(own_data, "New") as new:
        assert (len(default.search("peat")), len(new.search("peat"))) == (2, 0)
    with pytest.raises(Error, match="cannot name a database"):
        Catalogue(own_data, "a/b")
    assert len(closed) == 3
