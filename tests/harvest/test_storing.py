from types import SimpleNamespace

import pytest

from tests.support import dublin_core, fgdc
from z3950d.harvest import storing
from z3950d.harvest.harvester import HarvestedRecord
from z3950d.harvest.storing import HarvestReport, store
from z3950d.wire.origin import TargetError

DATA = fgdc()


def batch_sizes(count):
    sizes = []
    catalogue = SimpleNamespace(get=lambda ids: [], apply=lambda changes: sizes.append(len(changes.put)))
    store(catalogue, [HarvestedRecord(f"at {n}", f"r{n}", DATA) for n in range(count)], HarvestReport())
    return sizes


def test_each_record_is_added_replaced_left_alone_or_refused(shelf):
    shelf.add({"same": DATA, "same2": DATA, "old": DATA, "untouched": DATA})
    report, steps = HarvestReport(), []
    items = [
        ("1", "same", DATA),
        ("2", "old", fgdc("Newer")),
        ("3", "ignored", dublin_core("own")),
        ("4", "failed", DATA, "gone"),
        ("5", "own", DATA),
        ("6", "empty", b"<other/>"),
        ("7", "same2", DATA),
        ("8", "new", DATA),
        ("8", "new", fgdc("Sent again")),
    ]
    store(shelf.catalogue(), [HarvestedRecord(*item) for item in items], report, steps.append)
    assert str(report) == "2 added, 1 replaced, 2 unchanged, 3 refused" and steps == [1] * 9
    assert report.added == ["own", "new"]
    assert report.refused[:2] == [("4", "gone"), ("5", "'own' is also the identifier of 3, which was kept")]
    assert report.refused[2][0] == "6" and "is not a record" in report.refused[2][1]
    found = shelf.catalogue().get(["old", "own", "new", "untouched"])
    assert [each.original for each in found] == [fgdc("Newer"), dublin_core("own"), fgdc("Sent again"), DATA]


def test_the_counts_run_on_across_batches(shelf, monkeypatch):
    monkeypatch.setattr(storing, "BATCH_BYTES", 0)
    shelf.add({"a": DATA, "b": fgdc("Old")})
    report = HarvestReport()
    store(shelf.catalogue(), [HarvestedRecord(name, name, DATA) for name in "abcd"], report)
    assert str(report) == "2 added, 1 replaced, 1 unchanged, 0 refused"


def test_a_harvest_that_fails_keeps_what_it_had_fetched(shelf):
    def items():
        yield HarvestedRecord("1", "kept", DATA)
        raise TargetError("down")

    shelf.add({"old": DATA})
    with pytest.raises(TargetError):
        store(shelf.catalogue(), items(), HarvestReport())
    assert shelf.ids("cql.allRecords = 1") == ["kept", "old"]


def test_a_batch_holds_a_thousand_records():
    assert batch_sizes(1001) == [1000, 1] and batch_sizes(0) == []


@pytest.mark.parametrize(("slack", "sizes"), [(0, [3, 3, 1]), (-1, [2, 2, 2, 1])])
def test_a_batch_ends_with_the_record_that_takes_it_past_its_size(monkeypatch, slack, sizes):
    monkeypatch.setattr(storing, "BATCH_BYTES", 2 * len(DATA) + slack)
    assert batch_sizes(7) == sizes


def test_a_batch_that_cannot_be_stored_is_not_tried_again(monkeypatch):
    monkeypatch.setattr(storing, "BATCH_BYTES", 0)
    tries = []

    def apply(changes):
        tries.append(changes.put)
        raise OSError

    with pytest.raises(OSError):
        store(
            SimpleNamespace(get=lambda ids: [], apply=apply),
            [HarvestedRecord("1", "a", DATA)],
            HarvestReport(),
        )
    assert tries == [[(DATA, "a")]]
