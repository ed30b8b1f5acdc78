"""Running the reactor so that a short request never changes threads, and a long one still holds up nobody.

To hand a job to another thread and wake the reactor afterwards costs more than most searches do. So the thread that
leads the reactor runs jobs itself, between two turns. The main thread watches it. If a job goes on for too long, the
main thread starts a new leader, and the old one ends with its job, as a thread of the pool would.
"""

import logging
import threading
import time
from collections import deque
from functools import partial
from typing import Any

from z3950d.server.conversation import Job
from z3950d.server.jobs import JobCallback, JobPool

log = logging.getLogger(__name__)

#: How often the leader is looked at while it has work. A job that is found running twice loses it the lead.
_WATCH_SECONDS = 0.005
#: After that, jobs go to the pool for this long, so that a run of long ones cannot keep the reactor waiting.
_POOL_SECONDS = 0.1
#: A signal that comes to another thread is handled when the main one next wakes.
_LONGEST_SLEEP = 0.25


class Loop:
    """Turns a reactor, and runs the jobs that its connections submit."""

    def __init__(self, reactor: Any, *, jobs_wait: bool = False) -> None:
        """With `jobs_wait`, jobs spend their time waiting for another server, and so all go to the pool."""
        self._reactor = reactor
        self._pool = JobPool()
        self._queue: deque[tuple[Job, JobCallback]] = deque()
        self._pooled_until = float("inf") if jobs_wait else 0.0
        self._lock = threading.Lock()
        #: The job that the leader is running. Whoever takes it from here, under the lock, has the lead.
        self._in_hand: Job | None = None
        self._is_watched = False
        self._has_work = threading.Event()
        self._has_ended = False

    def submit(self, job: Job, done: JobCallback) -> None:
        """Have a job run. `done` is called on the reactor's thread with its log entry, or None if it failed."""
        self._queue.append((job, done))

    def _run_queued(self) -> bool:
        """Run the jobs that wait, or give them to the pool. Return False if this thread has lost the lead."""
        for _ in range(len(self._queue)):
            job, done = self._queue.popleft()
            if time.monotonic() < self._pooled_until:
                self._pool.submit(job, partial(self._reactor.callFromThread, done))
                continue
            self._in_hand = job
            if not self._is_watched:
                self._has_work.set()
            entry = self._pool.run(job)
            with self._lock:
                is_leader = self._in_hand is job
                if is_leader:
                    self._in_hand = None
            if not is_leader:
                self._reactor.callFromThread(done, entry)
                return False
            done(entry)
        return True

    def _lead(self) -> None:
        reactor = self._reactor
        while not self._has_ended:
            try:
                reactor.runUntilCurrent()
                if not self._run_queued():
                    return
                reactor.doIteration(0 if self._queue or not reactor.running else reactor.timeout())
                if not self._run_queued():
                    return
            except Exception:
                log.exception("The reactor failed")

    def _start_leader(self) -> None:
        threading.Thread(target=self._lead, name="reactor", daemon=True).start()

    def _watch(self) -> None:
        """Look at the leader again and again, until it has been seen at rest for a while."""
        last_seen, at_rest = None, 0.0
        while at_rest < _LONGEST_SLEEP and not self._has_ended:
            time.sleep(_WATCH_SECONDS)
            with self._lock:
                if self._in_hand and self._in_hand is last_seen:
                    self._in_hand = None
                    self._pooled_until = time.monotonic() + _POOL_SECONDS
                    self._start_leader()
                last_seen = self._in_hand
            at_rest = 0.0 if last_seen else at_rest + _WATCH_SECONDS

    def _end(self) -> None:
        self._has_ended = True
        self._has_work.set()

    def run(self) -> None:
        """Run the reactor until it is stopped. This must be called on the main thread, which takes the signals."""
        self._reactor.addSystemEventTrigger("after", "shutdown", self._end)
        self._reactor.startRunning()
        self._start_leader()
        while not self._has_ended:
            if self._in_hand or self._has_work.wait(_LONGEST_SLEEP):
                self._has_work.clear()
                self._is_watched = not self._has_ended
                if self._is_watched:
                    self._watch()
                self._is_watched = False
