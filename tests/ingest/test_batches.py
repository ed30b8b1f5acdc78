"""Cutting a load into batches, and reading them here or in other processes."""

import gc
import os
import signal

import pytest

from tests.support import fgdc
from z3950d.catalogue.packing import decompress, digest_of, unpack_record, values_in
from z3950d.formats.gazetteer import Gazetteer
from z3950d.ingest import batches
from z3950d.ingest.sources import Source
from z3950d.model.errors import StoreError
from z3950d.model.limits import MIB


def sources(count, size=1):
    return [Source(f"/in/{number}.xml", str(number), size, data=fgdc()) for number in range(count)]


def test_a_batch_has_a_row_and_an_entry_for_each_record_that_can_be_read():
    data = fgdc("Môn", keywords=["Sea-bed", "b"], pubdate="soon")
    good, bad = Source("/in/a.xml", "a", 0, "stamp", data), Source("/in/b.xml", "b", 2, data=b"<a")
    batch = batches.read_batch([bad, good], Gazetteer(), list)
    (row,), (entry,) = batch.rows, batch.indexed
    assert [each.location for each in batch.refused] == ["/in/b.xml"]
    assert row[:5] == (Source("/in/a.xml", "a", len(data), "stamp"), "a", "fgdc", digest_of(data), True)
    assert (decompress(row.original), unpack_record("a", "fgdc", row.parsed)) == (data, entry.record)
    assert any("soon" in note.detail for note in row.notes)
    tokens = dict(
        zip(entry.fields, [line.split() for line in entry.tokens.decode().split("\n")], strict=True)
    )
    values = {field: values_in(entry.written, field) for field in entry.fields}
    assert (tokens["keywords"], values["keywords"]) == (["|", "sea", "bed", "|", "b", "|"], ["Sea-bed", "b"])
    assert (
        tokens["any"].count("mon"),
        tokens["title"].count("mon"),
        "".join(values["any"]).count("Môn"),
    ) == (5, 1, 1)


def test_progress_is_told_every_hundred_records():
    counts = []
    (batch,) = batches.read_batches(sources(201), Gazetteer(), list, advance=counts.append)
    assert counts == [100, 100, 1] and [row.id for row in batch.rows] == [
        str(number) for number in range(201)
    ]


@pytest.mark.parametrize(
    ("count", "size", "workers", "expected"),
    [
        (0, 1, 2, []),
        (25_001, 1, 1, [25_000, 1]),
        (65, MIB, 1, [32, 32, 1]),
        (34, MIB - 1, 1, [33, 1]),
        # The last batch is shared out among the workers that would be idle, in parts of at least 2 MiB.
        (4, MIB - 1, 4, [4]),
        (4, MIB, 4, [2, 2]),
        (31, MIB, 4, [8, 8, 8, 7]),
        (62, MIB, 4, [32, 10, 10, 10]),
        (62, MIB, 2, [32, 30]),
        (94, MIB, 2, [32, 32, 15, 15]),
    ],
)
def test_batches_are_cut_by_count_and_by_size(count, size, workers, expected):
    given = [Source("", str(number), size) for number in range(count)]
    cut = list(batches._evened(batches._in_batches(given), workers))
    assert [len(batch) for batch in cut] == expected and [each for batch in cut for each in batch] == given


def describe_process(entries):
    """An indexer, which kills its process if it is given the record that is named "fatal"."""
    if "fatal" in [entry.record.id for entry in entries]:
        os._exit(1)
    return os.getpid(), gc.isenabled(), signal.getsignal(signal.SIGINT)


@pytest.mark.parametrize(("count", "workers"), [(1, 2), (3, 1)])
def test_one_batch_or_one_worker_needs_no_other_process(count, workers):
    read = batches.read_batches(sources(count, 32 * MIB), Gazetteer(), describe_process, workers)
    assert [batch.indexed[0] for batch in read] == [os.getpid()] * count


def test_workers_give_batches_in_order_with_few_in_hand_and_their_death_is_reported():
    given = iter([*sources(7, 32 * MIB), Source("", "fatal", 1, data=fgdc())])
    counts = []
    read = batches.read_batches(given, Gazetteer(), describe_process, 2, counts.append)
    first = [next(read)]
    assert given.__length_hint__() == 4  # One for each worker, one waiting, and one looked ahead to.
    first += [next(read) for _ in range(4)]
    assert [batch.rows[0].id for batch in first] == list("01234") and 5 <= sum(counts) <= 7
    for process, is_collecting, on_interrupt in (batch.indexed for batch in first):
        assert process != os.getpid() and (is_collecting, on_interrupt) == (False, signal.SIG_IGN)
    with pytest.raises(StoreError, match="a loading process was killed"):
        list(read)


def test_a_worker_stops_when_the_load_does(monkeypatch):
    progress = batches.multiprocessing.Value("q", 0)
    monkeypatch.setattr(batches, "_progress", progress)
    assert len(batches._work(sources(2), Gazetteer(), list).rows) == progress.value == 2
    progress.value = -1
    with pytest.raises(KeyboardInterrupt):
        batches._work(sources(2), Gazetteer(), list)


def test_a_load_uses_the_cores_that_it_may_up_to_eight(monkeypatch):
    for available, expected in ((1, 1), (3, 3), (9, 8)):
        monkeypatch.setattr(os, "sched_getaffinity", lambda _, count=available: range(count), raising=False)
        assert batches.worker_count() == expected
    monkeypatch.delattr(os, "sched_getaffinity")
    for available, expected in ((None, 1), (5, 5)):
        monkeypatch.setattr(os, "cpu_count", lambda count=available: count)
        assert batches.worker_count() == expected
