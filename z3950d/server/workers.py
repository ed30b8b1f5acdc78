"""The listening socket, and several processes on one port."""

import errno
import logging
import multiprocessing
import os
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from multiprocessing.synchronize import Semaphore

from prometheus_client import multiprocess

from z3950d.model.errors import Error
from z3950d.model.names import split_address
from z3950d.server.metrics_folder import MetricsFolder

log = logging.getLogger(__name__)

_BACKLOG = 4096
#: How often starting workers are checked on, and how long it is before a dead one is replaced.
_POLL_SECONDS, _RESTART_SECONDS = 0.2, 0.5
_FOLDER_CHECK_SECONDS = 1.0
#: A worker's whole life: it serves on the socket, and calls the function once it is ready.
Serve = Callable[[socket.socket, Callable[[], None]], None]
#: The same for a process that needs no socket from the supervisor.
Life = Callable[[Callable[[], None]], None]


def bind(address: str, *, shared: bool = False, setting: str = "--listen") -> socket.socket:
    """Return a socket that listens on HOST:PORT. With `shared`, other sockets may listen on the same port."""
    host, port = split_address(address)
    try:
        family, _, _, _, place = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return socket.create_server(
            place[:2], family=family, backlog=_BACKLOG, reuse_port=shared, dualstack_ipv6=host == "::"
        )
    except (OSError, ValueError) as error:
        number = getattr(error, "errno", None)
        advice = {
            errno.EADDRINUSE: f"it is in use; choose another with {setting}",
            errno.EACCES: "a port below 1024 needs privileges",
        }
        raise Error(f"cannot listen on {address}: {advice.get(number or 0, error)}") from None


def _sockets(first: socket.socket, count: int) -> list[socket.socket]:
    """Return a listening socket for each worker, on the port of `first`.

    Linux spreads connections evenly over sockets that share a port. Elsewhere the workers share one socket.
    `first` was bound without sharing, which has shown that no other server has the port.
    """
    if not sys.platform.startswith("linux"):
        return [first] * count
    host, port = first.getsockname()[:2]
    first.close()
    return [bind(f"[{host}]:{port}", shared=True) for _ in range(count)]


def _work(life: Life, started: Semaphore | None) -> None:
    """Serve in a worker process, which stops if its supervisor dies."""

    def stop_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os.kill(os.getpid(), signal.SIGTERM)

    os.setpgrp()  # Ctrl-C goes to the supervisor alone, which passes it on once.
    threading.Thread(target=stop_with_parent, daemon=True).start()
    life(started.release if started else lambda: None)


def supervise(
    serve: Serve, first: socket.socket, count: int, ready: Callable[[], None], others: Sequence[Life] = ()
) -> None:
    """Run `count` workers, and a process for each of the `others`, until SIGTERM or SIGINT, replacing any that dies."""
    context = multiprocessing.get_context("spawn")
    started = context.Semaphore(0)
    running: dict[BaseProcess, Life] = {}
    sockets: list[socket.socket] = []

    def start(life: Life, started: Semaphore | None) -> None:
        process = context.Process(target=_work, args=(life, started))
        process.start()
        running[process] = life

    def replace(process: BaseProcess, folder: MetricsFolder) -> None:
        log.error("Worker %s ended with status %s; starting another", process.pid, process.exitcode)
        time.sleep(_RESTART_SECONDS)
        folder.restore()
        multiprocess.mark_process_dead(process.pid, folder.path)  # type: ignore[no-untyped-call, unused-ignore]
        # Nothing waits for this one, and the semaphore's file may have been cleaned away.
        start(running.pop(process), None)

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with closing(MetricsFolder()) as folder:
        try:
            sockets += _sockets(first, count)
            lives: list[Life] = [partial(serve, each) for each in sockets]
            for life in (*lives, *others):
                start(life, started)
            for _ in range(len(running)):
                while not started.acquire(timeout=_POLL_SECONDS):
                    if not all(process.is_alive() for process in running):
                        raise Error("a worker could not start")
            ready()
            while True:
                wait([process.sentinel for process in running], _FOLDER_CHECK_SECONDS)
                folder.restore()
                for process in [process for process in running if not process.is_alive()]:
                    replace(process, folder)
        except KeyboardInterrupt:
            pass
        finally:
            for listening in sockets:
                listening.close()
            for process in running:
                process.terminate()
            for process in running:
                process.join()
