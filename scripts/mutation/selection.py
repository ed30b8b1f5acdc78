"""Finding the tests that run each line, so that a mutant need not be tried on the whole suite."""

import json
import os
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import coverage

from scripts.mutation.mutants import Mutant
from scripts.mutation.plugin import CONTEXT

#: A mutant is tried on the quickest tests that run its line, up to this many seconds of them under coverage. A
#: slower test might have caught it, so the score errs on the low side.
_SECONDS = 60
#: What each test costs beyond its own body.
_OVERHEAD_SECONDS = 0.02


def measure(tree: Path) -> None:
    """Run the suite once under coverage, in every process that it starts."""
    settings = tree / "coverage.ini"
    settings.write_text(
        f"[run]\nparallel = true\nsource = {tree}/z3950d\ndata_file = {tree}/.coverage\ncontext = ${{{CONTEXT}}}\n"
        "disable_warnings = no-data-collected\n"
    )
    environment = os.environ | {"COVERAGE_PROCESS_START": str(settings)}
    options = [
        "-q",
        "-p",
        "scripts.mutation.plugin",
        "-p",
        "no:cov",
        "--numprocesses",
        "auto",
        "--dist",
        "loadgroup",
    ]
    subprocess.run([sys.executable, "-m", "pytest", *options], cwd=tree, env=environment, check=False)
    subprocess.run(
        [sys.executable, "-m", "coverage", "combine", "-q", f"--rcfile={settings}"], cwd=tree, check=True
    )


class TestMap:
    """What `measure` found."""

    def __init__(self, tree: Path) -> None:
        self._tree = tree
        self._data = coverage.CoverageData(str(tree / ".coverage"))
        self._data.read()
        self._seconds: dict[str, float] = {}
        #: The tests that each coverage context stands for: a test for itself, and a fixture for all that use it.
        self._tests: defaultdict[str, set[str]] = defaultdict(set)
        for path in tree.glob("tests-*.json"):
            for test, (seconds, fixtures) in json.loads(path.read_text()).items():
                self._seconds[test] = seconds + _OVERHEAD_SECONDS
                for context in (test, *fixtures):
                    self._tests[context].add(test)

    def _covering(self, mutant: Mutant) -> set[str]:
        by_line = self._data.contexts_by_lineno(str(self._tree / mutant.path))
        lines = [
            line for line in by_line if mutant.runs_once or mutant.first_line <= line <= mutant.last_line
        ]
        if not lines:  # Python notes no line for a constant that stands alone within a longer statement.
            lines = [line for line in by_line if mutant.first_line - 3 <= line <= mutant.last_line + 3]
        return {test for line in lines for context in by_line[line] for test in self._tests.get(context, ())}

    def stages(self, mutant: Mutant) -> list[list[str]]:
        """Return the tests to try, in groups: those of the mutant's own package, and then the others."""
        folder = Path("tests", *Path(mutant.path).parent.parts[1:3])
        while not (self._tree / folder).is_dir():
            folder = folder.parent
        tests = self._covering(mutant)
        if mutant.runs_once:  # A table may be used only from other files.
            tests |= {test for test in self._seconds if test.startswith(f"{folder}/")}
        own: list[str] = []
        others: list[str] = []
        total = 0.0
        for test in sorted(
            tests, key=lambda test: (not test.startswith(f"{folder}/"), self._seconds[test], test)
        ):
            if total + self._seconds[test] <= _SECONDS:
                total += self._seconds[test]
                (own if test.startswith(f"{folder}/") else others).append(test)
        return [stage for stage in (own, others) if stage]
