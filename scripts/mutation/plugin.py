"""A pytest plug-in that notes which test is running, for coverage, and how long each takes."""

import json
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import coverage
import pytest

#: The processes that a test starts take their coverage context from this variable.
CONTEXT = "MUTATION_CONTEXT"

_seconds: Counter[str] = Counter()
_fixtures: dict[str, list[str]] = {}
_not_passed: set[str] = set()


def _plain_id(node_id: str) -> str:
    """Return a test's identifier without the group that pytest-xdist adds."""
    name, mark, group = node_id.rpartition("@")
    return name if mark and group.isidentifier() else node_id


@contextmanager
def _context(name: str) -> Iterator[None]:
    outer = os.environ.get(CONTEXT, "")
    os.environ[CONTEXT] = name
    coverage.Coverage.current().switch_context(name)
    yield
    os.environ[CONTEXT] = outer
    coverage.Coverage.current().switch_context(outer)


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_protocol(item: pytest.Function) -> Iterator[None]:
    """Put what a test runs down to that test."""
    _fixtures[_plain_id(item.nodeid)] = list(item.fixturenames)
    with _context(_plain_id(item.nodeid)):
        yield


@pytest.hookimpl(hookwrapper=True)
def pytest_fixture_setup(fixturedef: pytest.FixtureDef[object]) -> Iterator[None]:
    """Put what a shared fixture runs down to the fixture, since it counts for every test that uses it."""
    with _context(os.environ.get(CONTEXT, "") if fixturedef.scope == "function" else fixturedef.argname):
        yield


def pytest_runtest_logreport(report: pytest.TestReport) -> None:
    """Note a test's time and outcome."""
    if report.when == "call":
        _seconds[_plain_id(report.nodeid)] += report.duration
    if not report.passed:
        _not_passed.add(_plain_id(report.nodeid))


def pytest_sessionfinish() -> None:
    """Write down the tests that passed in this process."""
    passed = {test: [_seconds[test], names] for test, names in _fixtures.items() if test not in _not_passed}
    Path(f"tests-{os.getpid()}.json").write_text(json.dumps(passed))
    coverage.Coverage.current().save()
