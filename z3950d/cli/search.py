"""The `search` command."""

import json
import re
from typing import Any

import click

from z3950d.catalogue.interface import MissingRecord, iter_hits, node_failures
from z3950d.cli.common import Environment, counted, database_option, json_option, pass_environment, say, table
from z3950d.finding.forgiving import ForgivingHits, forgiving_search
from z3950d.ingest.provenance import Provenance, ProvenanceTable
from z3950d.languages.cql import read_cql
from z3950d.languages.typed import looks_like_cql, read_typed
from z3950d.model.budget import UNLIMITED
from z3950d.model.errors import Refused
from z3950d.model.query import Search
from z3950d.model.record import Document


def _as_json(document: Document, provenance: Provenance | None) -> dict[str, Any]:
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
        "source": provenance.source if provenance else None,
        "changed": f"{provenance.time:%Y-%m-%dT%H:%M:%SZ}" if provenance else None,
    }


def _as_cql(text: str) -> Search | None:
    """Return the search that a text is in CQL, or None if it is plain words. Raises Refused for faulty CQL."""
    try:
        return read_cql(text)
    except Refused:
        if (
            looks_like_cql(text)
            or re.search("[=<>]", text)
            or text.count('"') % 2
            or not read_typed(text).groups
        ):
            raise
        return None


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
    """Search with plain words or a CQL query, with no server.

    Several plain words are searched as the search page does. One word, or any other valid CQL, is searched
    exactly as written. For example:

    \b
        z3950d search 'flood risk maps'
        z3950d search 'dc.title = flood and geo.bounds within/partial "56 -4 50 2"'
    """
    text = cql.encode(errors="replace").decode()
    exact = _as_cql(text)
    with environment.site_with(database) as site:
        catalogue = site.open_unchecked([database])
        if exact:
            found = ForgivingHits(catalogue.search(exact.query, keys=exact.sort))
        else:
            found = forgiving_search(catalogue, read_typed(text), UNLIMITED)
        may_be_slip = exact and not found.count and text.isalpha() and catalogue.vocabulary()
        if (
            may_be_slip
            and (meant := forgiving_search(catalogue, read_typed(text), UNLIMITED).corrected(text)) != text
        ):
            say(f"Did you mean: {meant}", err=True)
        hits = found.whole if found.whole.count or not found.partial else found.partial
        page = iter_hits(hits, start - 1, min(start - 1 + limit, hits.count))
        documents = [each for each in page if not isinstance(each, MissingRecord)]
        # A gateway's records have their provenance at their nodes.
        ids = [] if site.is_gateway(database) else [document.ref.id for document in documents]
        history = ProvenanceTable(site.repository.store, database).of(ids)
    for failure in node_failures(hits):
        say(f"warning: {failure}", err=True)
    if found.corrections:
        say(f"Searched for: {found.corrected(text)}", err=True)
    if hits is found.partial:
        say("No record has all the words. These have some of them.", err=True)
    if as_json:
        records = [_as_json(document, history.get(document.ref.id)) for document in documents]
        click.echo(json.dumps({"count": hits.count, "records": records}, indent=2))
        return
    shown = f", showing {start} to {start + len(documents) - 1}" if 0 < len(documents) < hits.count else ""
    about = "About " if hits.nodes else ""  # A gateway's count is an estimate.
    say(f"{about}{counted(hits.count, 'record')}{shown}")
    table([(document.ref.id, document.record.title) for document in documents])
