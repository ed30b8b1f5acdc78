from types import SimpleNamespace

import pytest

from tests.support import dublin_core, fgdc
from z3950d.harvest import storing
from z3950d.harvest.harvester import HarvestedRecord
from z3950d.harvest.storing import Destination, HarvestReport, store
from z3950d.wire.origin import TargetError

DATA = fgdc()


def into(instance, source="http://127.0.0.1/", database="Default"):
    return Destination(instance.repository, database, source, may_create=True)


def applying(instance, apply):
    """A destination that is empty, and hands each change to a function."""
    catalogue = SimpleNamespace(get=lambda ids: [], apply=apply)
    return SimpleNamespace(
        catalogue=lambda: catalogue, repository=instance.repository, database="Default", source=""
    )


def batch_sizes(instance, count):
    sizes = []
    destination = applying(instance, lambda changes: sizes.append(len(changes.put)))
    store(destination, [HarvestedRecord(f"at {n}", f"r{n}", DATA) for n in range(count)], HarvestReport())
    return sizes


def test_each_record_is_added_replaced_left_alone_or_refused(instance):
    instance.add({"same": DATA, "same2": DATA, "old": DATA, "untouched": DATA})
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
    store(into(instance), [HarvestedRecord(*item) for item in items], report, steps.append)
    assert str(report) == "2 added, 1 replaced, 2 unchanged, 3 refused" and steps == [1] * 9
    assert report.added == ["own", "new"]
    assert report.refused[:2] == [("4", "gone"), ("5", "'own' is also the identifier of 3, which was kept")]
    assert report.refused[2][0] == "6" and "is not a record" in report.refused[2][1]
    found = instance.catalogue().get(["old", "own", "new", "untouched"])
    assert [each.original for each in found] == [fgdc("Newer"), dublin_core("own"), fgdc("Sent again"), DATA]


def test_the_counts_run_on_across_batches(instance, monkeypatch):
    monkeypatch.setattr(storing, "BATCH_BYTES", 0)
    instance.add({"a": DATA, "b": fgdc("Old")})
    report = HarvestReport()
    store(into(instance), [HarvestedRecord(name, name, DATA) for name in "abcd"], report)
    assert str(report) == "2 added, 1 replaced, 1 unchanged, 0 refused"


def test_a_harvest_that_fails_keeps_what_it_had_fetched(instance):
    def items():
        yield HarvestedRecord("1", "kept", DATA)
        raise TargetError("down")

    instance.add({"old": DATA})
    with pytest.raises(TargetError):
        store(into(instance), items(), HarvestReport())
    assert instance.ids("cql.allRecords = 1") == ["kept", "old"]


def test_a_batch_holds_a_thousand_records(instance):
    assert batch_sizes(instance, 1001) == [1000, 1] and batch_sizes(instance, 0) == []


@pytest.mark.parametrize(("slack", "sizes"), [(0, [3, 3, 1]), (-1, [2, 2, 2, 1])])
def test_a_batch_ends_with_the_record_that_takes_it_past_its_size(instance, monkeypatch, slack, sizes):
    monkeypatch.setattr(storing, "BATCH_BYTES", 2 * len(DATA) + slack)
    assert batch_sizes(instance, 7) == sizes


def test_a_batch_that_cannot_be_stored_is_not_tried_again(instance, monkeypatch):
    monkeypatch.setattr(storing, "BATCH_BYTES", 0)
    tries = []

    def apply(changes):
        tries.append(changes.put)
        raise OSError

    with pytest.raises(OSError):
        store(
            applying(instance, apply),
            [HarvestedRecord("1", "a", DATA)],
            HarvestReport(),
        )
    assert tries == [[(DATA, "a")]]


def test_a_database_is_made_only_for_a_record(any_instance):
    store(into(any_instance, database="New"), [HarvestedRecord("1", "a", b"<other/>")], HarvestReport())
    assert any_instance.repository.databases() == []
    store(into(any_instance, database="New"), [HarvestedRecord("1", "a", DATA)], HarvestReport())
    assert any_instance.titles("New") == {"a": "A map"}


def test_a_harvest_is_a_records_source_and_says_when_it_displaces_another(any_instance):
    def harvest(source, title, abstract=""):
        report = HarvestReport()
        store(into(any_instance, source), [HarvestedRecord("1", "a", fgdc(title, abstract=abstract))], report)
        return report.warnings

    assert harvest("http://ann:pw@127.0.0.1/fife", "Fife") == []
    first = any_instance.provenance()["a"]
    assert (first.channel.value, first.source) == ("harvest", "http://127.0.0.1/fife")
    assert harvest("http://127.0.0.1/fife", "Fife") == [] and any_instance.provenance()["a"] == first
    assert harvest("http://127.0.0.1/fife", "Fife roads") == []
    assert harvest("http://127.0.0.1/mirror", "Fife roads", "Revised") == []
    assert harvest("http://127.0.0.1/kent", "Kent") == [
        "'a' was 'Fife roads' from http://127.0.0.1/mirror, and is now 'Kent'"
    ]
