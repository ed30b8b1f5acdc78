"""Starting and stopping, with stand-ins for the reactor, the threads and the limits of the process."""

from types import SimpleNamespace
from unittest import mock
from unittest.mock import MagicMock, Mock

import pytest
import twisted.internet

from z3950d.model.errors import Error
from z3950d.model.settings import SmtpSettings
from z3950d.server import run


@pytest.fixture
def outside(monkeypatch):
    """All that `serve` calls and that would change this process."""
    outside = Mock()
    outside.resource.getrlimit.return_value = (1024, 1_000_000)
    for name in (
        "gc",
        "sys",
        "resource",
        "threading",
        "globalLogBeginner",
        "keep_freed_memory",
        "allow_deep_queries",
        "Outbox",
        "run_due_harvests",
    ):
        monkeypatch.setattr(run, name, getattr(outside, name))
    monkeypatch.setattr("z3950d.server.loop.Loop.run", outside.run_loop)
    monkeypatch.setattr(twisted.internet, "reactor", outside.reactor, raising=False)
    return outside


def test_the_process_is_prepared_before_the_reactor_runs(small, outside, monkeypatch):
    monkeypatch.setattr(run, "warm_up", outside.warm_up)
    run.serve(small.site, outside.socket, outside.ready)
    calls = outside.mock_calls
    for expected in (
        mock.call.sys.setswitchinterval(0.001),
        mock.call.keep_freed_memory(),
        mock.call.allow_deep_queries(),
        mock.call.warm_up(small.site),
        mock.call.gc.freeze(),
        mock.call.socket.setblocking(False),
        mock.call.socket.close(),
        mock.call.reactor.callWhenRunning(outside.ready),
    ):
        assert expected in calls
    assert calls[-1] == mock.call.run_loop()
    assert outside.globalLogBeginner.beginLoggingTo.call_args.kwargs == {"redirectStandardIO": False}


def test_stopping_ends_the_tasks_and_the_listening_and_drains_the_connections(small, outside):
    run.serve(small.site, outside.socket, outside.ready)
    phase, event, stop = outside.reactor.addSystemEventTrigger.call_args.args
    assert (phase, event, stop().called) == ("before", "shutdown", False)
    outside.threading.Event().set.assert_called_once_with()
    outside.reactor.adoptStreamPort().stopListening.assert_called_once_with()


@pytest.mark.parametrize(
    ("soft", "hard", "raised_to"),
    [
        (1024, 50_000, [10_048]),
        (0, 4096, [4096]),
        (0, 0, [0]),
        (10_047, -1, [10_048]),
        (10_048, 50_000, []),
        (-1, -1, []),
    ],
)
def test_the_limit_on_open_files_is_raised_to_suit_the_connections(small, outside, soft, hard, raised_to):
    resource = outside.resource
    resource.getrlimit.return_value = (soft, hard)
    run.serve(small.site, outside.socket, outside.ready)
    assert resource.setrlimit.mock_calls == [
        mock.call(resource.RLIMIT_NOFILE, (limit, hard)) for limit in raised_to
    ]


def background_tasks(site, outside):
    """Serve, and return a function that runs each background thread for one round and gives its waits."""
    run.serve(site, outside.socket, outside.ready)
    threads = [each.kwargs for each in outside.threading.Thread.call_args_list]
    assert [thread["daemon"] for thread in threads] == [True] * len(threads)
    assert outside.threading.Thread.return_value.start.call_count == len(threads)

    def one_round(thread):
        wait = outside.threading.Event().wait = Mock(side_effect=[False, True, True])
        thread["target"](*thread["args"])
        return [each.args[0] for each in wait.mock_calls]

    return lambda: [one_round(thread) for thread in threads]


@pytest.mark.parametrize("host", ["", "mail.invalid"])
def test_harvests_run_every_second_and_mail_goes_if_there_is_a_server_for_it(small, outside, host):
    smtp = SmtpSettings(host=host)
    assert background_tasks(small.configure(smtp=smtp).site, outside)() == [[1, 1]] * (8 if host else 4)
    outside.run_due_harvests.assert_called_once_with(small.site)
    assert outside.Outbox.return_value.deliver.mock_calls == ([mock.call(smtp)] * 4 if host else [])


@pytest.mark.parametrize(
    ("error", "pause", "level"), [(Error("down"), 10, "WARNING"), (KeyError("down"), 60, "ERROR")]
)
def test_a_task_that_fails_is_logged_and_waits_longer(small, outside, caplog, error, pause, level):
    outside.run_due_harvests.side_effect = error
    assert background_tasks(small.site, outside)()[0] == [1, pause, 1]
    assert [record.levelname for record in caplog.records] == [level] and "down" in caplog.text


def test_warming_up_compiles_the_codec_and_searches_every_database(monkeypatch):
    site = MagicMock()
    site.repository.databases.return_value = [SimpleNamespace(name="One"), SimpleNamespace(name="Two")]
    monkeypatch.setattr(run, "codec", site.codec)
    run.warm_up(site)
    site.codec.compiled.assert_called_once_with(site.codec.CORE)
    assert site.repository.catalogue.call_args_list == [mock.call(["One"]), mock.call(["Two"])]
    assert site.repository.catalogue.return_value.search.call_count == 2
