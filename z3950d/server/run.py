"""Serving on a socket until told to stop."""

import gc
import logging
import resource
import socket
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from twisted.logger import STDLibLogObserver, globalLogBeginner

from z3950d.app import Site
from z3950d.harvest.running import run_configured_harvests
from z3950d.languages.cql import read_cql
from z3950d.model.errors import Error, StoreError
from z3950d.model.process import allow_deep_queries, keep_freed_memory
from z3950d.orders.outbox import Outbox
from z3950d.privacy import remember_private
from z3950d.protocols.csw.harvest import run_due_harvests
from z3950d.protocols.wrs.harvest import run_due_registry_harvests
from z3950d.server.listener import Listener
from z3950d.server.tls import configured_tls
from z3950d.wire import codec

log = logging.getLogger(__name__)

#: How often a background task runs, and how much longer it waits after a foreseen and an unforeseen failure.
_TASK_SECONDS, _PAUSE_AFTER_ERROR, _PAUSE_AFTER_BUG = 1.0, 10.0, 60.0
#: How long the reactor may wait for a busy thread. Python's default is five times this.
_SWITCH_SECONDS = 0.001
#: So that a message on which the mail server stalls does not hold up the rest.
_MAIL_SENDERS = 4
#: Open files that are allowed for, besides two for each connection.
_SPARE_FILES = 2048


def warm_up(site: Site) -> None:
    """Open the indexes, rebuilding any that is damaged, so that the first client does not wait for it."""
    codec.compiled(codec.CORE)
    query = read_cql('a and geo.bounds = "0 0 0 0"').query
    for info in site.repository.databases():
        site.repository.catalogue([info.name]).search(query)


def _repeat(site: Site, stopping: threading.Event, task: Callable[[Site], None]) -> None:
    """Run a background task again and again, whatever it raises, until the server stops."""
    while not stopping.wait(_TASK_SECONDS):
        try:
            task(site)
        except Error as error:
            log.warning("%s", error)
            stopping.wait(_PAUSE_AFTER_ERROR)
        except Exception:
            log.exception("A background task failed")
            stopping.wait(_PAUSE_AFTER_BUG)


def _send_mail(site: Site) -> None:
    Outbox(site.repository.store).deliver(site.settings.smtp)


def _harvest_sources(site: Site) -> None:
    run_configured_harvests(site.repository, site.settings)


def _remember_private(site: Site) -> None:
    """Keep up with databases that are made, and stores that are restored, while the server runs."""
    with suppress(
        StoreError
    ):  # It is read-only, which was said at the start, or away, which requests will say.
        remember_private(site.repository, site.settings)


def _allow_files(wanted: int) -> None:
    """Raise the limit on open files to `wanted`, or as near as is allowed. A negative limit is no limit."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= soft < wanted:
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted if hard < 0 else min(wanted, hard), hard))


def prepare_process(site: Site) -> None:
    """Tune this process for serving, and open the indexes."""
    _allow_files(2 * site.settings.limits.connections + _SPARE_FILES)
    sys.setswitchinterval(_SWITCH_SECONDS)
    keep_freed_memory()
    allow_deep_queries()
    warm_up(site)
    gc.freeze()  # What exists now is here to stay, and need not be searched for cycles.


def serve(site: Site, listening: socket.socket, ready: Callable[[], None]) -> None:
    """Serve on a socket, and call `ready` once clients can be answered.

    Return after SIGTERM or SIGINT, once the requests in hand have been answered.
    """
    from twisted.internet import reactor as global_reactor  # Importing it starts it, which only a server may.

    reactor: Any = global_reactor
    observer: Any = STDLibLogObserver()
    globalLogBeginner.beginLoggingTo([observer], redirectStandardIO=False)
    prepare_process(site)

    listener = Listener(reactor, site, configured_tls(site.settings.server))
    listening.setblocking(False)
    port = reactor.adoptStreamPort(listening.fileno(), listening.family, listener)
    listening.close()
    stopping = threading.Event()
    senders = [_send_mail] * _MAIL_SENDERS if site.settings.smtp.host else []
    for task in (run_due_harvests, run_due_registry_harvests, _harvest_sources, _remember_private, *senders):
        threading.Thread(
            target=_repeat, args=(site, stopping, task), name="background task", daemon=True
        ).start()

    def stop() -> Any:
        stopping.set()
        port.stopListening()
        return listener.drain()

    reactor.addSystemEventTrigger("before", "shutdown", stop)
    reactor.callWhenRunning(ready)
    listener.loop.run()
