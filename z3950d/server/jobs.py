"""Threads for jobs, and the sharing of the processor among them."""

import logging
import threading
import time
from collections.abc import Callable
from queue import SimpleQueue

from z3950d.model.budget import Budget
from z3950d.server.conversation import Job, RequestLogEntry

log = logging.getLogger(__name__)

_MOST_THREADS = 64
#: A job that has used this many seconds of the processor is a long one.
_LONG = 0.05
#: How long a long job stands aside at a time, and how long it may then run before it does so again.
_PAUSE, _SLICE = 0.02, 0.002

JobCallback = Callable[[RequestLogEntry | None], None]


class JobPool:
    """Threads that run jobs, started as they are needed.

    Python runs one thread at a time, and a short job gives up its turn at every call into SQLite or numpy.
    Beside a long job it would wait to get it back each time. So long jobs stand aside while there are short
    ones, and take turns among themselves.
    """

    def __init__(self) -> None:
        self._queue: SimpleQueue[tuple[Job, JobCallback]] = SimpleQueue()
        self._lock = threading.Lock()
        self._threads = 0
        self._in_hand = 0
        self._long: set[Budget] = set()

    def submit(self, job: Job, done: JobCallback) -> None:
        """Queue a job. `done` is called on the job's thread with its log entry, or None if it failed outright."""
        with self._lock:
            self._in_hand += 1
            if self._threads < min(self._in_hand, _MOST_THREADS):
                self._threads += 1
                threading.Thread(target=self._work, name="job", daemon=True).start()
        self._queue.put((job, done))

    def _giving_way(self) -> Callable[[Budget], None]:
        """Return the function that a job's budget calls at each check, which sleeps if the job should wait."""
        started = time.thread_time()
        resumed = time.monotonic() + _LONG  # No job can be a long one before then.

        def give_way(budget: Budget) -> None:
            nonlocal resumed
            if time.monotonic() - resumed < _SLICE:
                return
            if time.thread_time() - started > _LONG:
                self._long.add(budget)
                if self._in_hand > len(self._long):  # There are short jobs too.
                    time.sleep(_PAUSE * len(self._long))
                elif len(self._long) > 1:
                    time.sleep(_SLICE * (len(self._long) - 1))
            resumed = time.monotonic()

        return give_way

    def _run_counted(self, job: Job) -> RequestLogEntry | None:
        entry = None
        job.budget.give_way = self._giving_way()
        try:
            entry = job.run()
        except Exception:
            log.exception("A request failed")
        job.budget.give_way = None
        with self._lock:
            self._in_hand -= 1
            self._long.discard(job.budget)
        return entry

    def run(self, job: Job) -> RequestLogEntry | None:
        """Run a job on this thread, taking turns with those of the pool. Return None if it failed outright."""
        with self._lock:
            self._in_hand += 1
        return self._run_counted(job)

    def _work(self) -> None:
        while True:
            job, done = self._queue.get()
            done(self._run_counted(job))
            del job, done  # Or an idle thread would keep a closed association's result sets.
