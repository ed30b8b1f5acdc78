"""The reactor's loop: short jobs run on its own thread, and a long one loses that thread the lead."""

import threading
from queue import Empty, SimpleQueue
from types import SimpleNamespace

import pytest

from z3950d.model.budget import Budget
from z3950d.server import loop


class Reactor:
    """As much of one as the loop uses."""

    running = True

    def __init__(self):
        self._calls = SimpleQueue()
        self.leaders = set()

    def addSystemEventTrigger(self, phase, event, function):
        self.stop = function

    def startRunning(self):
        self.callFromThread(lambda: None)

    def runUntilCurrent(self):
        self.leaders.add(threading.current_thread())

    def timeout(self):
        return 0.01

    def callFromThread(self, function, *arguments):
        self._calls.put((function, arguments))

    def doIteration(self, timeout):
        try:
            function, arguments = self._calls.get(timeout=timeout)
        except Empty:
            return
        function(*arguments)


@pytest.fixture
def turning():
    reactor = Reactor()
    own = loop.Loop(reactor)
    watcher = threading.Thread(target=own.run)
    watcher.start()

    def submit(run):
        """Return a queue that will have the job's outcome, and the thread on which it was delivered."""
        results, job = SimpleQueue(), SimpleNamespace(budget=Budget(), run=run)
        reactor.callFromThread(
            own.submit, job, lambda entry: results.put((entry, threading.current_thread()))
        )
        return results

    yield reactor, submit
    reactor.callFromThread(lambda: reactor.stop())
    watcher.join(10)
    assert not watcher.is_alive()


def test_a_short_job_does_not_change_threads(turning, monkeypatch):
    monkeypatch.setattr(loop, "_WATCH_SECONDS", 0.5)
    reactor, submit = turning
    ran_on, delivered_on = submit(threading.current_thread).get(timeout=10)
    assert {ran_on} == {delivered_on} == reactor.leaders


def test_jobs_that_wait_hold_up_no_other(turning):
    reactor, submit = turning
    release = threading.Event()
    waiting = [submit(lambda: release.wait(60)) for _ in range(20)]
    assert submit(lambda: "short").get(timeout=30)[0] == "short"
    assert all(each.empty() for each in waiting)
    release.set()
    for each in waiting:
        outcome, delivered_on = each.get(timeout=30)
        assert outcome is True and delivered_on in reactor.leaders


def test_a_job_that_fails_does_not_end_the_loop(turning, caplog):
    _, submit = turning
    assert submit(lambda: 1 / 0).get(timeout=10)[0] is None and "ZeroDivisionError" in caplog.text
    assert submit(lambda: "next").get(timeout=10)[0] == "next"
