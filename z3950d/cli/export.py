"""The `export` command."""

import hashlib
import re
from pathlib import Path

import click

from z3950d.catalogue.interface import MissingRecord, iter_hits
from z3950d.cli.common import Environment, counted, database_option, pass_environment, progress, say
from z3950d.formats.registry import EXTENSIONS, FILE_FORMATS
from z3950d.formats.schemas import ORIGINAL, SCHEMAS, own_file
from z3950d.model.query import EVERYTHING
from z3950d.model.record import Document

#: In bytes. Most file systems allow 255, which must take the extension too.
_LONGEST_NAME = 240


def _escaped(text: str) -> str:
    return re.sub(r"^\.|[\x00-\x1f/\\%]", lambda match: f"%{ord(match[0]):02X}", text)


def _is_plain_path(parts: list[str]) -> bool:
    """Return whether the parts can be folders and a file as they are, and be told from an escaped name."""
    if any(not part or re.search(r"^\.|[\x00-\x1f\\]|%[0-9A-F]{2}", part) for part in parts):
        return False
    # A folder must not take the name of another record's file.
    return not any(folder.endswith(EXTENSIONS) for folder in parts[:-1])


def _shortened(id: str) -> str:
    start = _escaped(id).encode()[:200].decode(errors="ignore")
    return f"{start}%-{hashlib.sha256(id.encode()).hexdigest()[:16]}"


def file_for(id: str, extension: str) -> Path:
    """Return the file for a record: its identifier and the extension.

    An identifier that is a plain relative path gets subfolders, so that loading the export gives the same
    identifiers. Any other is escaped, so that it cannot lead out of the folder.
    """
    parts = id.split("/")
    if not _is_plain_path(parts):
        parts = [_escaped(id)]
    if any(len(part.encode()) > _LONGEST_NAME for part in parts):
        parts = [_shortened(id)]
    return Path(*parts[:-1], f"{parts[-1]}{extension}")


def _converted(document: Document, name: str) -> tuple[bytes, str]:
    """Return a record's file in a format, and its extension."""
    if name in SCHEMAS and name != ORIGINAL.name:
        return SCHEMAS[name].file(document), ".xml"
    data, format = own_file(document, name)
    return data, format.extensions[0]


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), metavar="DIR")
@database_option
@click.option(
    "--format",
    "name",
    type=click.Choice([*SCHEMAS, *FILE_FORMATS], case_sensitive=False),
    default=ORIGINAL.name,
    show_default=True,
)
@pass_environment
def export(environment: Environment, folder: Path, database: str, name: str) -> None:
    """Write a file for each record: the bytes as loaded, or converted.

    The formats marc and iso2709 are the same: MARC 21 in its exchange format.
    """
    written = 0
    with environment.catalogue(database) as catalogue:
        hits = catalogue.search(EVERYTHING)
        folder.mkdir(parents=True, exist_ok=True)
        with progress("Exporting", lambda: hits.count) as advance:
            for document in iter_hits(hits):
                advance(1)
                if not isinstance(document, MissingRecord):
                    data, extension = _converted(document, name)
                    path = folder / file_for(document.ref.id, extension)
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(data)
                    written += 1
    say(f"{counted(written, 'record')} written to {folder}")
