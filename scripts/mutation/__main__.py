"""Plant a seeded random sample of one-line bugs, one at a time, and list those that no test catches.

python -m scripts.mutation --seed 1 [--count 200] [--work DIR] [PATH ...]
"""

import argparse
import functools
import importlib
import multiprocessing
import os
import random
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from pathlib import Path

import asn1tools
import pytest

from scripts.mutation import selection
from scripts.mutation.mutants import Mutant, mutants_of

ROOT = Path(__file__).resolve().parents[2]
#: A mutant whose tests take longer than this has made them hang.
_TIMEOUT_SECONDS = 150
_LIBRARIES = (
    "numpy",
    "shapely",
    "pyproj",
    "psycopg",
    "jinja2",
    "pymarc",
    "lark",
    "requests",
    "zeep",
    "twisted.logger",
)


class _Chosen:
    """A pytest plug-in that runs only the chosen tests, and writes down the first that fails."""

    def __init__(self, tests: Sequence[str], verdict: Path) -> None:
        self._tests, self._verdict = set(tests), verdict

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items[:] = [item for item in items if item.nodeid in self._tests]

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.failed and not self._verdict.exists():
            self._verdict.write_text(report.nodeid)


def _run_tests(tree: Path, tests: Sequence[str]) -> None:
    os.setpgrp()
    os.chdir(tree)
    sys.path[0] = str(tree)
    log = os.open("pytest.log", os.O_WRONLY | os.O_CREAT | os.O_TRUNC)
    os.dup2(log, 1)
    os.dup2(log, 2)
    files = sorted({test.partition("::")[0] for test in tests})
    options = [
        "-xq",
        "--tb=no",
        "--assert=plain",
        "-p",
        "no:cacheprovider",
        f"--basetemp={tree.parent}/temporary",
    ]
    sys.exit(pytest.main([*options, *files], plugins=[_Chosen(tests, tree / "verdict")]))


def _first_failure(tree: Path, tests: Sequence[str]) -> str | None:
    (tree / "verdict").unlink(missing_ok=True)
    process = multiprocessing.get_context("fork").Process(target=_run_tests, args=(tree, tests))
    process.start()
    process.join(_TIMEOUT_SECONDS)
    hung = process.is_alive()
    if hung:
        os.kill(process.pid, signal.SIGINT)  # So that pytest stops the servers that it started.
        process.join(30)
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.join()
    if (tree / "verdict").exists():
        return (tree / "verdict").read_text()
    if hung:
        return "a time-out"
    return "an error at import" if process.exitcode else None


def _try_mutant(base: Path, mutant: Mutant, stages: list[list[str]]) -> str | None:
    """Return what caught a mutant, if anything did. Each worker has its own copy of the tree."""
    tree = base.parent / f"worker-{os.getpid()}" / "tree"
    if not tree.exists():
        shutil.copytree(base, tree, symlinks=True, ignore=shutil.ignore_patterns(".coverage*"))
    path = tree / mutant.path
    try:
        _write_source(path, mutant.applied_to((base / mutant.path).read_bytes()))
        for tests in stages:
            if failure := _first_failure(tree, tests):
                return failure
        return None
    finally:
        _write_source(path, (base / mutant.path).read_bytes())


def _write_source(path: Path, source: bytes) -> None:
    path.write_bytes(source)
    shutil.rmtree(path.parent / "__pycache__", ignore_errors=True)  # Its times are too coarse to tell.


def _copy_checkout(base: Path) -> None:
    """Copy the tracked files. There is no ../shared beside the copy, so the score holds in any clone."""
    for name in subprocess.check_output(["git", "ls-files"], cwd=ROOT, text=True).splitlines():
        (base / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, base / name)
    (base / ".venv").symlink_to(ROOT / ".venv")


def _warm_up() -> None:
    """Do once, before forking, the slow work that no mutant can change."""
    for library in _LIBRARIES:
        importlib.import_module(library)
    asn1tools.parse_string = functools.cache(asn1tools.parse_string)
    for path in (ROOT / "asn1").glob("*.asn"):
        asn1tools.parse_string(path.read_text(encoding="utf-8"))


def _describe(base: Path, mutant: Mutant) -> str:
    old = (base / mutant.path).read_bytes()[mutant.start : mutant.end].decode()
    change = f"{' '.join(old.split())[:150]}  ->  {mutant.replacement[:150]}"
    return f"{mutant.path}:{mutant.first_line} ({mutant.kind}) {change}"


def main() -> None:
    """Run the sample that the command line asks for."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", default=["z3950d"], help="the files or packages to change")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--work", type=Path, help="keep the copy and its coverage here, and use them again")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="z3950d-mutation-") as temporary:
        base = (options.work or Path(temporary)).resolve() / "base"
        if not base.exists():
            _copy_checkout(base)
            selection.measure(base)
        test_map = selection.TestMap(base)
        files = sorted(str(path.relative_to(base)) for path in (base / "z3950d").rglob("*.py"))
        every = [
            each for path in files if path.startswith(tuple(options.paths)) for each in mutants_of(base, path)
        ]
        sample = random.Random(options.seed).sample(every, min(options.count, len(every)))
        _warm_up()
        caught = 0
        with ProcessPoolExecutor(mp_context=multiprocessing.get_context("fork")) as pool:
            failures = pool.map(functools.partial(_try_mutant, base), sample, map(test_map.stages, sample))
            for mutant, failure in zip(sample, failures, strict=True):
                caught += bool(failure)
                verdict = f"caught by {failure}" if failure else "SURVIVED"
                print(f"{_describe(base, mutant)}  {verdict}", flush=True)
        print(
            f"{caught} of {len(sample)} caught, from {len(every)} possible mutants with seed {options.seed}"
        )


if __name__ == "__main__":
    main()
