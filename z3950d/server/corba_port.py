"""Serving CORBA, in a process of its own, so that nothing which befalls the ORB touches the other protocols."""

import logging
import signal
import threading
import time
from collections.abc import Callable
from typing import NamedTuple

from z3950d.app import Site
from z3950d.model.budget import Budget
from z3950d.model.errors import Error
from z3950d.protocols.corba.call import CallOutcome
from z3950d.protocols.corba.orb import Orb
from z3950d.server import metrics
from z3950d.server.conversation import RequestLogEntry
from z3950d.server.jobs import JobPool
from z3950d.server.run import prepare_process

log = logging.getLogger(__name__)

_SWEEP_SECONDS = 0.5


class _CorbaJob(NamedTuple):
    budget: Budget
    work: Callable[[], CallOutcome]

    def run(self) -> RequestLogEntry:
        return RequestLogEntry("corba", *self.work())


def serve(site: Site, ready: Callable[[], None]) -> None:
    """Serve until SIGTERM, and call `ready` once clients can be answered."""
    stopping, pool = threading.Event(), JobPool()
    signal.signal(signal.SIGTERM, lambda *_: stopping.set())
    prepare_process(site)

    def start(peer: str, budget: Budget, work: Callable[[], CallOutcome]) -> None:
        started = time.monotonic()

        def done(entry: RequestLogEntry | None) -> None:
            if entry:
                metrics.record(peer, entry, time.monotonic() - started)

        pool.submit(_CorbaJob(budget, work), done)

    orb = Orb(site, start)
    ready()
    while not stopping.wait(_SWEEP_SECONDS):
        try:
            orb.keep_up()
        except Error as error:  # The store is away, which requests will say.
            log.debug("%s", error)
    orb.stop()
