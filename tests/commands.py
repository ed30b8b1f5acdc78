"""Running the z3950d command in a process of its own.

Starting Python and importing the program takes most of a second, and the tests run hundreds of commands. So each
is forked from a server that has done the importing already.
"""

import os
import subprocess
import tempfile
from pathlib import Path

from benchmarks import crashes, harness

crashes.FORKS.set_forkserver_preload(["tests.preloaded"])


def _run_command(*arguments):
    from tests.preloaded import run_command

    run_command(*arguments)


class Forked:
    """A running command, with as much of subprocess.Popen's interface as the tests use."""

    def __init__(self, arguments, streams, cwd=harness.ROOT):
        self._process = crashes.FORKS.Process(
            target=_run_command,
            args=(list(map(str, arguments)), dict(os.environ), str(cwd), list(map(str, streams))),
        )
        self._process.start()
        self.pid, self.terminate, self.kill = self._process.pid, self._process.terminate, self._process.kill

    def poll(self):
        return self._process.exitcode

    def wait(self, timeout=None):
        self._process.join(timeout)
        if self.poll() is None:
            raise subprocess.TimeoutExpired("z3950d", timeout)
        return self.poll()


def _run_forked(arguments, stdin, cwd):
    with tempfile.TemporaryDirectory() as folder:
        streams = [Path(folder, name) for name in ("stdin", "stdout", "stderr")]
        for path, text in zip(streams, (stdin, "", ""), strict=True):
            path.write_text(text)
        process = Forked(arguments, streams, cwd)
        try:
            status = process.wait(300)
        finally:
            process.kill()
        return subprocess.CompletedProcess(arguments, status, streams[1].read_text(), streams[2].read_text())


def run(*arguments, stdin="", cwd=harness.ROOT, **options):
    """Run a command to its end. With `options` for subprocess.run, it starts from nothing, as a user's would."""
    if options:
        command = [*harness.Z3950D, *map(str, arguments)]
        done = subprocess.run(
            command, input=stdin, capture_output=True, text=True, cwd=cwd, timeout=300, **options
        )
    else:
        done = _run_forked(arguments, stdin, cwd)
    assert "Traceback" not in done.stderr, done.stderr
    return done


def serving(*arguments, port=0, **options):
    """Run `z3950d serve` on loopback for the length of a `with` block. `options` are as for `run`."""
    if options:
        return harness.serving(*arguments, port=port, **options)
    arguments = ["serve", "--listen", f"127.0.0.1:{port}", *arguments]
    return harness.supervised(
        lambda log: Forked(arguments, [os.devnull, log.name, log.name]), harness.announced_port
    )
