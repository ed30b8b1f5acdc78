import logging
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from z3950d import __version__
from z3950d.cli import cli, common

EXPECTED = Path(__file__).parent / "expected"
_MASKS = {
    # The one time that a test sets for itself is left to be seen.
    r"(?!2033-05-18 03:33)\d{4}-\d\d-\d\d \d\d:\d\d UTC": "YYYY-MM-DD HH:MM UTC",
    r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ": "YYYY-MM-DDTHH:MM:SSZ",
    r"on \d{4}-\d\d-\d\d at \d\d:\d\d": "on YYYY-MM-DD at HH:MM",
    r" in \d{1,2}\.\d s": " in N.N s",
    r"127\.0\.0\.1:\d{5}": "127.0.0.1:PORT",
    r"urn:uuid:[0-9a-f-]{36}": "urn:uuid:" + "x" * 36,
    f"version {re.escape(__version__)}": "version VERSION",
}


class Shell:
    """Runs commands in this process, in an empty folder, and keeps a transcript of them."""

    def __init__(self, expect):
        self._expect = expect
        self.text = ""

    def quietly(self, line, stdin=None, **environment):
        return CliRunner().invoke(
            cli,
            shlex.split(line),
            stdin,
            environment,
            catch_exceptions=False,
            prog_name="z3950d",
            terminal_width=100,
        )

    def __call__(self, line, stdin=None, **environment):
        done = self.quietly(line, stdin, **environment)
        variables = "".join(f"{name}={value} " for name, value in environment.items())
        errors = "".join(f"! {each}".rstrip() + "\n" for each in done.stderr.splitlines())
        self.text += f"$ {variables}z3950d {line}\n{done.stdout}{errors}[status {done.exit_code}]\n\n"
        return done

    def matches(self, name):
        """Compare the transcript, in which ! marks standard error, with the stored file of that name."""
        text = self.text.replace(str(Path.cwd()), "/folder")
        for pattern, mask in _MASKS.items():
            text = re.sub(pattern, mask, text)
        self._expect(EXPECTED / f"{name}.txt", text.rstrip() + "\n")


@pytest.fixture
def shell(expect, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("Z3950D_PASSWORD", raising=False)
    monkeypatch.setattr(common, "worker_count", lambda: 1)
    # A command sets logging up for its whole process.
    monkeypatch.setattr(logging.root, "handlers", [])
    level = logging.getLogger("z3950d").level
    yield Shell(expect)
    logging.getLogger("z3950d").setLevel(level)
