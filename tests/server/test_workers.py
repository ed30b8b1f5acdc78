"""Binding, and the supervisor with stand-ins for its processes. test_server.py runs real workers."""

import errno
import os
import signal
import socket
from unittest import mock
from unittest.mock import Mock

import pytest

from z3950d.model.errors import Error
from z3950d.server import workers


def test_a_port_is_not_shared_unless_that_is_asked_for():
    with workers.bind("127.0.0.1:0") as first:
        assert not first.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT)
        address = f"127.0.0.1:{first.getsockname()[1]}"
        with pytest.raises(
            Error, match=f"^cannot listen on {address}: it is in use; choose another with --listen$"
        ):
            workers.bind(address)


@pytest.mark.parametrize(
    ("address", "family", "both"),
    [
        ("[::]:210", socket.AF_INET6, True),
        ("[::1]:210", socket.AF_INET6, False),
        ("127.0.0.1:210", socket.AF_INET, False),
    ],
)
def test_only_the_ipv6_wildcard_listens_on_both_families(monkeypatch, address, family, both):
    monkeypatch.setattr(socket, "create_server", create := Mock())
    workers.bind(address)
    place = address.rpartition(":")[0].strip("[]"), 210
    create.assert_called_once_with(place, family=family, backlog=4096, reuse_port=False, dualstack_ipv6=both)


@pytest.mark.parametrize(
    ("error", "said"),
    [(OSError(errno.EACCES, "no"), "a port below 1024 needs privileges"), (ValueError("odd"), "odd")],
)
def test_a_failure_to_listen_says_why(monkeypatch, error, said):
    monkeypatch.setattr(socket, "create_server", Mock(side_effect=error))
    with pytest.raises(Error, match=f": {said}$"):
        workers.bind("127.0.0.1:210")


@pytest.fixture
def system(monkeypatch):
    """All that the supervisor calls. `processes` lists those that it has made."""
    system = Mock(processes=[])

    def process(target, args):
        made = Mock(
            pid=len(system.processes), exitcode=-9, listening=args[0].args[0], run=lambda: target(*args)
        )
        system.processes.append(made)
        return made

    system.context = system.multiprocessing.get_context.return_value
    system.context.Process = process
    system.wait.side_effect = KeyboardInterrupt
    system.sys.platform = "linux"
    monkeypatch.setattr(os, "environ", dict(os.environ))
    for name in ("multiprocessing", "multiprocess", "wait", "time", "sys", "os", "threading"):
        monkeypatch.setattr(workers, name, getattr(system, name))
    monkeypatch.setattr(signal, "signal", system.signal)
    with workers.bind("127.0.0.1:0") as system.first:
        yield system


def test_each_worker_has_its_own_socket_and_a_dead_one_is_replaced(system, caplog):
    address, seen = system.first.getsockname(), []

    def wait(sentinels, timeout):
        seen.append(sentinels)
        assert {process.listening.getsockname() for process in system.processes} == {address}
        assert os.path.isdir(os.environ["PROMETHEUS_MULTIPROC_DIR"])
        if len(seen) == 2:
            raise KeyboardInterrupt
        system.processes[0].is_alive.return_value = False

    system.wait.side_effect = wait
    workers.supervise(system.serve, system.first, 2, system.ready)
    dead, other, replacement = system.processes
    assert seen == [[dead.sentinel, other.sentinel], [other.sentinel, replacement.sentinel]]
    assert replacement.listening is dead.listening is not other.listening
    assert caplog.messages == ["Worker 0 ended with status -9; starting another"]
    system.multiprocess.mark_process_dead.assert_called_once_with(0, os.environ["PROMETHEUS_MULTIPROC_DIR"])
    system.time.sleep.assert_called_once_with(0.5)
    system.signal.assert_called_once_with(signal.SIGTERM, signal.default_int_handler)
    for process in (other, replacement):
        assert process.mock_calls[0] == mock.call.start() and process.mock_calls[-2:] == [
            mock.call.terminate(),
            mock.call.join(),
        ]
        assert process.listening.fileno() == -1


def test_outside_linux_the_workers_share_one_socket(system):
    system.sys.platform = "darwin"
    workers.supervise(system.serve, system.first, 2, system.ready)
    assert [process.listening for process in system.processes] == [system.first] * 2


def test_the_server_is_ready_when_every_worker_is(system):
    acquire = system.context.Semaphore.return_value.acquire
    acquire.side_effect = [False, True, False, True]
    workers.supervise(system.serve, system.first, 2, lambda: system.ready(acquire.call_count))
    system.ready.assert_called_once_with(4)
    system.context.Semaphore.assert_called_once_with(0)
    system.multiprocessing.get_context.assert_called_once_with("spawn")


def test_a_worker_that_cannot_start_stops_the_server(system):
    def acquire(timeout):
        assert system.processes[1].is_alive.return_value is not False
        system.processes[1].is_alive.return_value = False

    system.context.Semaphore.return_value.acquire = acquire
    with pytest.raises(Error, match="a worker could not start"):
        workers.supervise(system.serve, system.first, 2, system.ready)
    assert not system.ready.called and system.processes[0].terminate.called


def test_a_worker_leaves_the_terminals_group_and_stops_with_its_supervisor(system):
    workers.supervise(system.serve, system.first, 1, system.ready)
    (process,) = system.processes
    process.run()
    system.os.setpgrp.assert_called_once_with()
    system.serve.assert_called_once_with(process.listening, system.context.Semaphore().release)
    thread = system.threading.Thread
    assert thread.call_args.kwargs["daemon"] and thread.return_value.start.called
    thread.call_args.kwargs["target"]()
    system.multiprocessing.parent_process().join.assert_called_once_with()
    system.os.kill.assert_called_once_with(system.os.getpid(), signal.SIGTERM)
