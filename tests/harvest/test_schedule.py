from contextlib import contextmanager
from types import SimpleNamespace

import pytest

from z3950d.harvest import schedule as module
from z3950d.harvest.schedule import Schedule


@pytest.fixture
def schedule(instance, monkeypatch):
    """The time is always 1000."""
    monkeypatch.setattr(module, "time", SimpleNamespace(time=lambda: 1000))
    return Schedule(instance.repository.store)


def add(schedule, source, due, seconds=None, database="db"):
    return schedule.add(database, source, "ann", seconds, [], due)


def dues(schedule):
    return [(each.source, each.due) for each in schedule.all()]


def test_a_harvest_is_stored_whole(schedule):
    id = schedule.add("db", "source", "ann", 60.5, ["one", "two"], 7)
    assert id.startswith("urn:uuid:")
    assert schedule.all() == [(id, "db", "source", "ann", 60.5, ["one", "two"], 7, "", "")]


def test_a_harvest_replaces_only_that_of_the_same_source_into_the_same_database(schedule):
    for source, due, database in [("a", 1, "db"), ("b", 4, "db"), ("a", 2, "other"), ("a", 3, "db")]:
        add(schedule, source, due, database=database)
    assert dues(schedule) == [("a", 2), ("a", 3), ("b", 4)]


def test_cancelling_says_whether_there_was_such_a_harvest(schedule):
    id, _ = add(schedule, "a", 1), add(schedule, "b", 2)
    assert [schedule.cancel(id), schedule.cancel(id)] == [True, False] and dues(schedule) == [("b", 2)]


def test_harvests_are_claimed_once_each_as_they_fall_due(schedule):
    for source, due in [("now", 1000), ("later", 1000.5), ("overdue", 5)]:
        add(schedule, source, due)
    first, second, third = schedule.claim(30), schedule.claim(40), schedule.claim(50)
    assert (first.source, first.due, first.handlers, second.source, third) == ("overdue", 5, [], "now", None)
    assert dues(schedule) == [("later", 1000.5), ("overdue", 1030), ("now", 1040)]


def test_a_claim_looks_again_under_the_lock_and_takes_no_lock_if_nothing_is_due(schedule, instance):
    locks = []

    @contextmanager
    def after_a_rival():
        locks.append(schedule.claim(30).source)
        yield

    slow = Schedule(SimpleNamespace(query=instance.repository.store.query, transaction=after_a_rival))
    add(schedule, "a", 1)
    assert [slow.claim(60), slow.claim(60)] == [None, None]
    assert locks == ["a"] and dues(schedule) == [("a", 1030)]


def test_a_finished_harvest_is_due_again_after_its_interval_or_else_is_removed(schedule):
    add(schedule, "again", 1, seconds=60), add(schedule, "once", 2), add(schedule, "other", 3)
    for harvest in schedule.all()[:2]:
        schedule.finish(harvest, "a\0b")
    assert [(each.source, each.due, each.outcome) for each in schedule.all()] == [
        ("other", 3, ""),
        ("again", 1060, "a b"),
    ]
