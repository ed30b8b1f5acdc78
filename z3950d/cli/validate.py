"""The `validate` command."""

from pathlib import Path

import click

from z3950d.cli.common import Environment, counted, existing_path, pass_environment, say
from z3950d.cli.load import described, located
from z3950d.formats.gazetteer import Gazetteer, read_gazetteer
from z3950d.formats.reading import read
from z3950d.ingest.finding import find_sources
from z3950d.ingest.report import NOT_READ
from z3950d.ingest.sources import SkippedSource, Source, UnreadableSource, printable
from z3950d.model.errors import BadInput, Error


def _faults(source: Source | UnreadableSource, gazetteer: Gazetteer) -> int:
    """Print what is wrong with one file, and count it."""
    location = printable(source.location)
    try:
        if isinstance(source, UnreadableSource):
            raise source.error
        notes = read(source.read(), source.name, gazetteer, strict=True).notes
    except BadInput as error:
        say(f"{located(location, error.line)}: {error.cause}")
        return 1
    for note in sorted(notes, key=lambda note: note.line or 0):
        kind = f"warning: {note.kind}" if note.advisory else note.kind
        say(described(location, note._replace(kind=kind)))
    return sum(not note.advisory for note in notes)


@click.command()
@click.argument("paths", nargs=-1, required=True, type=existing_path)
@pass_environment
def validate(environment: Environment, paths: tuple[Path, ...]) -> None:
    """Report each fault with its file, line and element.

    NGDF records are checked against the DTD and by the tests of NGDF 5.3, and all records for their dates and
    coordinates. Nothing is loaded.
    """
    path = environment.settings.gazetteer
    try:
        gazetteer = read_gazetteer(path.read_bytes()) if path else Gazetteer()
    except BadInput as error:
        raise Error(f"{path}: {error}") from None
    files = faulty = faults = 0
    for source in find_sources(paths):
        if isinstance(source, SkippedSource):
            if source.is_suspect:
                say(f"{located(printable(source.location), None)}: warning: {NOT_READ}: {source.reason}")
            continue
        found = _faults(source, gazetteer)
        files += 1
        faults += found
        if found:
            faulty += 1
    outcome = f"{counted(faults, 'fault')} in {faulty:,}" if faults else "no faults"
    say(f"{counted(files, 'file')} checked: {outcome}")
    if faults:
        raise SystemExit(1)
