import threading
import weakref
from queue import SimpleQueue
from types import SimpleNamespace

import pytest

from tests.support import eventually
from z3950d.model.budget import Budget
from z3950d.server import jobs


class SteppedJob:
    """A job that does on its own thread whatever the test tells it to, one step at a time."""

    def __init__(self, pool):
        self.budget = Budget()
        self.steps, self.results = SimpleQueue(), SimpleQueue()
        pool.submit(self, self.results.put)

    def run(self):
        while step := self.steps.get():
            self.results.put(step())
        return "entry"

    def do(self, step):
        self.steps.put(step)
        return self.results.get(timeout=60)

    def finish(self):
        return self.do(None)


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=100, used=50, slept=[])
    fake = SimpleNamespace(
        monotonic=lambda: clock.now, thread_time=lambda: clock.used, sleep=clock.slept.append
    )
    monkeypatch.setattr(jobs, "time", fake)
    return clock


def test_a_thread_is_started_only_when_all_are_busy():
    pool = jobs.JobPool()
    threads = []
    for _ in range(2):
        pair = SteppedJob(pool), SteppedJob(pool)
        threads += [job.do(threading.current_thread) for job in pair]
        assert [job.finish() for job in pair] == ["entry", "entry"]
    assert len(set(threads)) == 2 and all(thread.daemon for thread in threads)


def test_there_are_at_most_64_threads(monkeypatch):
    started = []
    thread = SimpleNamespace(start=lambda: started.append(1))
    monkeypatch.setattr(jobs, "threading", SimpleNamespace(Lock=threading.Lock, Thread=lambda **_: thread))
    pool = jobs.JobPool()
    for count in range(1, 66):
        SteppedJob(pool)
        assert len(started) == min(count, 64)


def test_a_job_that_fails_is_logged_and_its_thread_goes_on(caplog):
    pool = jobs.JobPool()
    assert SteppedJob(pool).finish() == "entry"
    assert SteppedJob(pool).do(lambda: 1 / 0) is None and "ZeroDivisionError" in caplog.text
    assert SteppedJob(pool).finish() == "entry"


def test_an_idle_thread_keeps_nothing_of_its_last_job():
    job = SteppedJob(jobs.JobPool())
    job.finish()
    assert job.budget.give_way is None
    reference = weakref.ref(job)
    del job
    eventually(lambda: reference() is None)


def test_long_jobs_stand_aside_for_short_ones_and_take_turns(clock):
    def pauses(job, passed=1):
        clock.now += passed
        clock.slept.clear()
        job.do(job.budget.check)
        return clock.slept

    pool = jobs.JobPool()
    first, second, short = (SteppedJob(pool) for _ in range(3))
    assert [job.do(list) for job in (first, second, short)] == [[], [], []]
    clock.used += 0.04
    assert pauses(first) == []
    clock.used += 0.02
    assert pauses(first) == [0.02]
    assert pauses(first, passed=0.001) == []
    assert pauses(first, passed=0.0015) == [0.02]
    assert pauses(second) == [0.04]
    short.finish()
    assert pauses(first) == [0.002]
    second.finish()
    assert pauses(first) == []
    first.finish()


def test_a_new_job_runs_undisturbed_for_a_twentieth_of_a_second(clock):
    pool = jobs.JobPool()
    job, other = SteppedJob(pool), SteppedJob(pool)
    job.do(list)
    clock.used += 1
    for passed, slept in ((0.05, []), (0.003, [0.02])):
        clock.now += passed
        job.do(job.budget.check)
        assert clock.slept == slept
    job.finish()
    other.finish()
