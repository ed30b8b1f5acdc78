"""What the fork server imports once, and the function that each command then runs in its own process."""

import os
import sys
from contextlib import suppress
from importlib import import_module

import argon2

import benchmarks.crash_child  # noqa: F401  The crash test forks from the same server.
import tests.commands  # noqa: F401
from z3950d import accounts, cli
from z3950d.languages.cql import read_cql
from z3950d.protocols import registry

registry.protocols()
read_cql("a")
for name in cli.cli.list_commands(None):
    cli.cli.get_command(None, name)
for module in (
    "pyproj",
    "pytest",
    "twisted.internet.epollreactor",
    "z3950d.storage.postgres.repository",
    "z3950d.storage.embedded.tantivy_engine",
):
    with suppress(ImportError):
        import_module(module)


def run_command(arguments, environment, folder, streams):
    """Become `z3950d ARGUMENTS`, with the standard streams on the files that `streams` names."""
    os.environ.clear()
    os.environ.update(environment)
    os.chdir(folder)
    for number, path in enumerate(streams):
        os.dup2(os.open(path, os.O_WRONLY | os.O_APPEND if number else os.O_RDONLY), number)
    sys.stdin = os.fdopen(0, closefd=False)
    sys.argv = ["z3950d", *arguments]
    accounts._hasher = argon2.PasswordHasher(time_cost=1, memory_cost=8, parallelism=1)
    measuring = None
    if "COVERAGE_PROCESS_START" in environment:  # Set by scripts/mutation.
        measuring = import_module("coverage").process_startup(force=True)
    try:
        cli.main()
    finally:
        if measuring:
            measuring.stop()
            measuring.save()
