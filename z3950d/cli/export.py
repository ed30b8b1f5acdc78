"""z3950d export"""

import hashlib
import re
from pathlib import Path

import click

from z3950d.catalogue.interface import MissingRecord, iter_hits
from z3950d.cli.common import Environment, counted, database_option, pass_environment, progress, say
from z3950d.formats.registry import EXTENSIONS, FORMATS
from z3950d.formats.schemas import ORIGINAL, SCHEMAS
from z3950d.model.query import EVERYTHING

_LONGEST_NAME = 240


def _escaped(text: str) -> str:
    return re.sub(r"^\.|[\x00-\x1f/\\%]", lambda match: f"%{ord(match[0]):02X}", text)


def file_for(id: str, extension: str) -> Path:
    """Return the file for a record: its identifier and the extension.

    An identifier that is a plain relative path gets subfolders, so that loading the export gives the same
    identifiers. Any other is escaped, so that it cannot lead out of the folder.
    """
    parts = id.split("/")
    if not all(part and not re.search(r"^\.|[\x00-\x1f\\]|%[0-9A-F]{2}", part) for part in parts) or any(
        part.endswith(EXTENSIONS) for part in parts[:-1]
    ):
        parts = [_escaped(id)]
    if any(len(part.encode()) > _LONGEST_NAME for part in parts):
        parts = [
            f"{_escaped(id).encode()[:200].decode(errors='ignore')}%-{hashlib.sha256(id.encode()).hexdigest()[:16]}"
        ]
    return Path(*parts[:-1], f"{parts[-1]}{extension}")


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), metavar="DIR")
@database_option
@click.option(
    "--format",
    "name",
    type=click.Choice(list(SCHEMAS), case_sensitive=False),
    default=ORIGINAL.name,
    show_default=True,
)
@pass_environment
def export(environment: Environment, folder: Path, database: str, name: str) -> None:
    """Write ID.xml for each record: the bytes as loaded, or converted."""
    schema, written = SCHEMAS[name], 0
    with environment.catalogue(database) as catalogue:
        hits = catalogue.search(EVERYTHING)
        folder.mkdir(parents=True, exist_ok=True)
        with progress("Exporting", lambda: hits.count) as advance:
            for document in iter_hits(hits):
                advance(1)
                if not isinstance(document, MissingRecord):
                    extension = FORMATS[document.format].extensions[0] if schema is ORIGINAL else ".xml"
                    path = folder / file_for(document.ref.id, extension)
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(document.original if schema is ORIGINAL else schema.document(document))
                    written += 1
    say(f"{counted(written, 'record')} written to {folder}")
