"""The `validate` command."""

from itertools import chain
from pathlib import Path

import click

from z3950d.cli.common import Environment, counted, existing_path, pass_environment, say
from z3950d.cli.load import PrintedReport, described, located
from z3950d.formats.gazetteer import Gazetteer, read_gazetteer
from z3950d.ingest.finding import SourceFinder
from z3950d.ingest.report import NOT_LOADED, NOT_READ
from z3950d.ingest.sources import SkippedSource, Source, UnreadableSource, printable, split_position
from z3950d.model.errors import BadInput, Error, NotMetadata
from z3950d.model.record import Note


def _notes(source: Source | UnreadableSource, gazetteer: Gazetteer) -> list[Note]:
    """Return what is wrong with one record. Raises BadInput if it cannot be read."""
    if isinstance(source, UnreadableSource):
        raise source.error
    return source.parsed(source.read(), gazetteer, strict=True).notes


def _faults(location: str, notes: list[Note]) -> int:
    """Print one record's notes, and count those that are faults."""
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
    checked = faulty = faults = 0
    has_containers = False
    finder, left_out = SourceFinder(paths), PrintedReport()
    for source in chain.from_iterable(finder.rounds()):
        location = printable(source.location)
        is_part = split_position(location)[1] is not None
        if isinstance(source, SkippedSource):
            if source.is_suspect:
                say(f"{located(location, None)}: warning: {NOT_READ}: {source.reason}")
            else:
                left_out.skip(location, source.reason)
            continue
        try:
            found = _faults(location, _notes(source, gazetteer))
        except BadInput as error:
            if finder.is_optional(source.location) and not is_part:
                left_out.pass_over(location, error)
                if not isinstance(error, NotMetadata):
                    say(f"{located(location, error.line)}: warning: {NOT_LOADED}: {error.cause}")
                continue
            say(f"{located(location, error.line)}: {error.cause}")
            found = 1
        has_containers |= is_part
        checked += 1
        faults += found
        faulty += bool(found)
    left_out.summarise_skipped()
    outcome = f"{counted(faults, 'fault')} in {faulty:,}" if faults else "no faults"
    if not checked:
        outcome = "none here can be read as a record"
    skipped = f"; {left_out.skipped:,} skipped" if left_out.skipped else ""
    say(f"{counted(checked, 'record' if has_containers else 'file')} checked: {outcome}{skipped}")
    if faults:
        raise SystemExit(1)
