"""The `load` command, and the printing of warnings that `validate` and `serve` share with it."""

import os
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

import click

from z3950d.cli.common import (
    Environment,
    counted,
    database_option,
    engine_option,
    existing_path,
    pass_environment,
    progress,
    say,
)
from z3950d.ingest.finding import count_files
from z3950d.ingest.report import ALWAYS_SHOWN, DUPLICATE, NOT_LOADED, LoadOptions, LoadReport
from z3950d.ingest.sources import split_position
from z3950d.model.errors import BadInput
from z3950d.model.record import Note
from z3950d.storage.repository import Repository

#: From this many records, the other engine is worth a mention.
_LARGE = 10_000
#: How many warnings of each kind are shown. A duplicate means a record that was not loaded, so more of those are.
_EXAMPLES = 2
_DUPLICATE_EXAMPLES = 10
#: Files that are not loaded are shown for each of so many causes.
_CAUSES = 20


def located(location: str, line: int | None) -> str:
    """Return a file and line as compilers write them, and relative to the working folder if the file lies there."""
    location = location.removeprefix(os.getcwd().rstrip("/") + "/")
    file, position = split_position(location)
    place = f"{file}:{line}" if line else file
    return f"{place}: record {position}" if position else place


def described(location: str, note: Note) -> str:
    """Return a note about a file as one line: where, which element, what kind, and the detail."""
    element = f"<{note.element}>" if note.element else ""
    parts = located(location, note.line), element, note.kind, note.detail
    return ": ".join(filter(None, parts))


class PrintedReport(LoadReport):
    """Prints each refusal as it happens, and the warnings either so or as a few examples of each kind."""

    def __init__(
        self, every_warning: bool = False, advance: Callable[[int], None] = lambda count: None
    ) -> None:
        super().__init__()
        self._advance = advance
        self._every_warning = every_warning
        self._counts: Counter[str] = Counter()
        self._causes: Counter[str] = Counter()
        self._examples: defaultdict[str, list[str]] = defaultdict(list)
        #: For each reason to skip a file: how many were skipped, and the first of them.
        self._skipped: Counter[str] = Counter()
        self._first_skipped: dict[str, str] = {}

    def advance(self, files: int) -> None:
        """Move the progress bar on."""
        self._advance(files)

    def warn(self, location: str, note: Note) -> None:
        """Count a warning, and print it or keep it as an example."""
        is_always_shown = note.kind in ALWAYS_SHOWN
        if not is_always_shown:
            self._counts[note.kind] += 1
        if self._every_warning or is_always_shown:
            say(f"warning: {described(location, note)}", err=True)
            return
        if self._is_example(note):
            self._examples[note.kind].append(described(location, note._replace(kind="")))

    def _is_example(self, note: Note) -> bool:
        if note.kind != NOT_LOADED:
            return len(self._examples[note.kind]) < (
                _DUPLICATE_EXAMPLES if note.kind == DUPLICATE else _EXAMPLES
            )
        if note.detail in self._causes or len(self._causes) < _CAUSES:
            self._causes[note.detail] += 1
        return 0 < self._causes[note.detail] <= _DUPLICATE_EXAMPLES

    def skip(self, location: str, reason: str) -> None:
        """Count a file that is not read."""
        super().skip(location, reason)
        self._skipped[reason] += 1
        self._first_skipped.setdefault(reason, location)
        if self._every_warning:
            say(f"skipped: {located(location, None)}: {reason}", err=True)

    def refuse(self, location: str, error: BadInput) -> None:
        """Count a refused file, and print why."""
        super().refuse(location, error)
        say(f"refused: {located(location, error.line)}: {error.cause}", err=True)

    def summarise_skipped(self) -> None:
        """Print how many files were skipped for each reason."""
        for reason, count in self._skipped.most_common():
            others = f" and {count - 1:,} more" if count > 1 else ""
            say(f"skipped, as {reason}: {located(self._first_skipped[reason], None)}{others}", err=True)

    def summarise(self, database: str, seconds: float) -> None:
        """Print the warnings by kind, commonest first, and then the counts."""
        for kind, count in self._counts.most_common():
            say(f"{counted(count, 'warning')}: {kind}", err=True)
            for example in self._examples[kind]:
                say(f"    {example}", err=True)
        if not self._every_warning and self._counts.total() > sum(map(len, self._examples.values())):
            say("--warnings lists them all as they arise; `z3950d validate` does so at any time.", err=True)
        self.summarise_skipped()
        pruned = f", {self.pruned} pruned" if self.pruned else ""
        skipped = f", {self.skipped} skipped" if self.skipped else ""
        say(
            f"{database}: {self.added} added, {self.replaced} replaced, {self.unchanged} unchanged,"
            f" {self.refused} refused{pruned}{skipped} in {seconds:.1f} s"
        )


def _suggest_tantivy_once(repository: Repository) -> None:
    if repository.store.query("SELECT 1 FROM settings WHERE name = 'advised'"):
        return
    repository.store.query("INSERT INTO settings VALUES ('advised', 'tantivy') ON CONFLICT DO NOTHING")
    say(
        "Tantivy searches no faster, but takes less disk and memory:"
        " install the `tantivy` extra, then `z3950d reindex --engine tantivy`.",
        err=True,
    )


def load_paths(
    repository: Repository,
    database: str,
    paths: Sequence[Path],
    options: LoadOptions,
    *,
    every_warning: bool = False,
) -> LoadReport:
    """Load files into a database, showing the progress and then a summary."""
    started = time.monotonic()
    with progress("Loading", lambda: count_files(paths)) as advance:
        report = PrintedReport(every_warning, advance)
        repository.load(database, list(dict.fromkeys(paths)), report, options)
    report.summarise(repository.find(database) or database, time.monotonic() - started)
    if report.not_pruned:
        records = counted(report.not_pruned, "record")
        say(f"Nothing was pruned: {records} would go, and --max-prune is {options.max_prune}.", err=True)
    if not report.added + report.replaced + report.unchanged + report.refused + report.pruned:
        say("No records were found there. `z3950d load --help` lists the formats.", err=True)
    if report.added >= _LARGE and repository.engine == "whoosh":
        _suggest_tantivy_once(repository)
    return report


@click.command()
@click.argument("paths", nargs=-1, required=True, type=existing_path)
@database_option
@engine_option
@click.option(
    "--prune", is_flag=True, help="Remove records once loaded from these PATHS and no longer there."
)
@click.option(
    "--max-prune",
    type=click.IntRange(0),
    metavar="N",
    help="With --prune: if more than N records would be removed, remove none and fail.",
)
@click.option(
    "--prefix",
    default="",
    metavar="TEXT",
    help="Put this before each identifier that is made from a file's name, such as fife/.",
)
@click.option("--warnings", "every_warning", is_flag=True, help="List every warning, not a few of each kind.")
@pass_environment
def load(
    environment: Environment,
    paths: tuple[Path, ...],
    database: str,
    engine: str | None,
    prune: bool,
    max_prune: int | None,
    prefix: str,
    every_warning: bool,
) -> None:
    """Add or replace records from files, folders, and zip or tar archives.

    It reads ISO 19139 and 19115-3, FGDC, ArcGIS metadata, NGDF, GM03, Dublin Core, MARC, DCAT, Aardvark,
    GeoBlacklight 1, STAC and OGC API Records. A file may hold one record or many.
    """
    if max_prune is not None and not prune:
        raise click.UsageError("--max-prune needs --prune")
    if not prefix.isprintable():
        raise click.UsageError("--prefix may hold only printable characters")
    options = LoadOptions(prune, max_prune, prefix)
    environment.check_loadable(database)
    with environment.repository(create=True, engine=engine) as repository:
        environment.apply_gazetteer(repository)
        report = load_paths(repository, database, paths, options, every_warning=every_warning)
    if report.refused or report.not_pruned:
        raise SystemExit(1)
