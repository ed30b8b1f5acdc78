"""The `search` command."""

import json
from typing import Any

import click

from z3950d.catalogue.interface import MissingRecord, iter_hits, node_failures
from z3950d.cli.common import Environment, counted, database_option, json_option, pass_environment, say, table
from z3950d.languages.cql import read_cql
from z3950d.model.record import Document


def _as_json(document: Document) -> dict[str, Any]:
    record = document.record
    return {
        "id": document.ref.id,
        "database": document.ref.database,
        "format": document.format,
        "title": record.title,
        "originators": record.all("origin"),
        "abstract": record.first("abstract"),
        "keywords": record.all("keywords"),
        "boxes": [box._asdict() for box in record.boxes],
        "periods": [period.iso() for period in record.periods],
    }


@click.command()
@click.argument("cql")
@database_option
@json_option
@click.option("--start", type=click.IntRange(1), default=1, help="The position of the first record to show.")
@click.option(
    "--limit", type=click.IntRange(0), default=20, show_default=True, help="How many records to show."
)
@pass_environment
def search(environment: Environment, cql: str, database: str, as_json: bool, start: int, limit: int) -> None:
    """Search with a CQL query, with no server.

    For example: z3950d search 'dc.title = flood and geo.bounds within "56 -4 54 -1"'
    """
    query, keys = read_cql(cql.encode(errors="replace").decode())
    with environment.catalogue(database) as catalogue:
        hits = catalogue.search(query, keys=keys)
        page = iter_hits(hits, start - 1, min(start - 1 + limit, hits.count))
        documents = [each for each in page if not isinstance(each, MissingRecord)]
    for failure in node_failures(hits):
        say(f"warning: {failure}", err=True)
    if as_json:
        click.echo(json.dumps({"count": hits.count, "records": list(map(_as_json, documents))}, indent=2))
        return
    shown = f", showing {start} to {start + len(documents) - 1}" if 0 < len(documents) < hits.count else ""
    about = "About " if hits.nodes else ""  # A gateway's count is an estimate.
    say(f"{about}{counted(hits.count, 'record')}{shown}")
    table([(document.ref.id, document.record.title) for document in documents])
