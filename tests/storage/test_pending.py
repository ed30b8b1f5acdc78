import tempfile

import pytest

from tests.catalogue.refusals import refusal
from tests.support import fgdc
from z3950d.model import query as q
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault
from z3950d.storage.pending import transaction

MAPS = q.Phrase("title", ("map",))


def test_each_change_sees_those_before_it_and_nobody_else_does(sql_instance, tmp_path, monkeypatch):
    sql_instance.add({id: fgdc(f"Map {id}") for id in "abc"})
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with transaction(sql_instance.repository, "Default", UNLIMITED) as pending:
        pending.changed["a"] = None
        assert pending.matching(MAPS) == ["b", "c"] and not list(tmp_path.glob("z3950d-*"))
        pending.changed |= {"b": fgdc("Chart"), "d": fgdc("Map d"), "e": fgdc("Map e")}
        assert pending.originals(list("abcdz")) == {
            "b": fgdc("Chart"),
            "c": fgdc("Map c"),
            "d": fgdc("Map d"),
        }
        assert [pending.matching(q.HasId(id)) for id in "acdz*"] == [[], ["c"], ["d"], [], []]
        assert not list(tmp_path.glob("z3950d-*"))
        assert pending.matching(MAPS) == ["c", "d", "e"] and len(list(tmp_path.glob("z3950d-*"))) == 1
        pending.changed |= {"b": fgdc("Map b2"), "d": None}
        assert pending.matching(MAPS) == pending.matching(q.HasId("?", masked=True)) == ["c", "b", "e"]
        assert sql_instance.ids("map") == ["a", "b", "c"]
    assert (sql_instance.ids("map"), sql_instance.ids("b2")) == (["b", "c", "e"], ["b"])
    assert not list(tmp_path.glob("z3950d-*"))


def test_nothing_is_changed_by_a_block_that_fails_or_does_nothing(sql_instance):
    sql_instance.add({"a": fgdc()})
    before = sql_instance.repository.databases()
    with pytest.raises(KeyError), transaction(sql_instance.repository, "Default", UNLIMITED) as pending:
        pending.changed["a"] = None
        raise KeyError
    with transaction(sql_instance.repository, "Default", Budget(-1)) as pending:
        assert refusal(pending.matching, MAPS)[0] is Fault.TIMED_OUT
    assert sql_instance.repository.databases() == before
