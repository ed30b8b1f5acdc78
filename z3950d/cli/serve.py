"""The `serve` command."""

import logging
import socket
import tempfile
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import click

from z3950d.app import Site
from z3950d.catalogue.interface import DatabaseInfo
from z3950d.cli.common import (
    DEFAULT_DATA,
    Environment,
    counted,
    database_option,
    engine_option,
    existing_path,
    pass_environment,
    say,
    start_logging,
)
from z3950d.cli.config import check_settings
from z3950d.cli.load import load_paths
from z3950d.ingest.report import LoadOptions
from z3950d.model import resources
from z3950d.model.errors import Error
from z3950d.model.names import YIELDING_PATHS
from z3950d.privacy import settle_privacy, with_remembered_privacy
from z3950d.protocols import registry
from z3950d.protocols.corba import idl
from z3950d.server import run, workers
from z3950d.server.tls import configured_tls
from z3950d.storage.repository import Repository


def _serve(
    environment: Environment, quiet: bool, listening: socket.socket, ready: Callable[[], None]
) -> None:
    """Serve in this process until it is told to stop."""
    start_logging("%(asctime)s %(message)s", logging.WARNING if quiet else logging.INFO)
    with environment.site() as site:
        run.serve(site, listening, ready)


def _serve_corba(environment: Environment, quiet: bool, ready: Callable[[], None]) -> None:
    """Serve CORBA in this process until it is told to stop."""
    from z3950d.server import corba_port

    start_logging("%(asctime)s %(message)s", logging.WARNING if quiet else logging.INFO)
    with environment.site() as site:
        corba_port.serve(site, ready)


def _with_privacy_settled(environment: Environment, repository: Repository) -> Environment:
    """Decide which databases this server keeps private, and say what the operator should know of that."""
    settings = environment.settings
    for notice in settle_privacy(repository, settings, has_configuration=environment.has_configuration):
        say(f"warning: {notice}", err=True)
    return replace(environment, settings=with_remembered_privacy(repository, settings))


def _with_count(site: Site, info: DatabaseInfo) -> str:
    size = "gateway" if info.records is None else counted(info.records, "record")
    return f"{info.name} ({size}, private)" if site.is_private(info.name) else f"{info.name} ({size})"


def _address_to_try(host: str, port: int) -> str:
    """Return the address at which a client on this machine reaches a listening socket."""
    if host in ("0.0.0.0", "::"):
        return f"localhost:{port}"
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def _greeting(site: Site, database: str, address: str) -> list[str]:
    """Return the lines that say what is served, with an address to try for each protocol."""
    databases = site.all_databases()
    name = site.find(database) or next((info.name for info in databases), database)
    counts = [_with_count(site, info) for info in databases]
    secure = site.settings.server.tls_only
    scheme = "https" if secure else "http"
    base = site.settings.server.public_url.rstrip("/") or f"{scheme}://{address}"
    socket_address = f"ssl:{address}" if secure else address
    lines = [f"Serving {', '.join(counts) or 'no databases yet'} on {address}", f"  Browser  {base}/"]
    for protocol in registry.protocols():
        if protocol.address and protocol.serves(site, name):
            places = {"root": base, "url": f"{base}/{name}", "socket": f"{socket_address}/{name}"}
            lines.append(f"  {protocol.address.label:8} {protocol.address.example.format(**places)}")
    if site.settings.corba.listen:
        lines.append(f"  {'CORBA':8} {base}/{name}/corba gives the IOR")
    for path, served in YIELDING_PATHS.items():
        if hiding := site.find(path):
            advice = (
                "give it another name in the configuration"
                if site.is_gateway(path)
                else f"run `z3950d databases rename {hiding} NEW`"
            )
            lines.append(f"The database {hiding} hides {served} at /{path}. To have both, {advice}.")
    if not databases:
        lines.append(
            "Nothing has been loaded here. If your records are in another data folder, name it with --data."
        )
    return [*lines, "Press Ctrl-C to stop."]


@click.command()
@click.argument("paths", nargs=-1, type=existing_path)
@database_option
@engine_option
@click.option("--listen", metavar="HOST:PORT", help="Where to listen.  [default: 127.0.0.1:2100]")
@click.option(
    "--workers",
    "count",
    type=click.IntRange(1, 256),
    metavar="N",
    help="How many processes serve.  [default: 1]",
)
@click.option(
    "--public-url", metavar="URL", help="The address by which clients reach this server, for links."
)
@click.option(
    "--demo",
    is_flag=True,
    help="Serve the example records, from a temporary folder unless --data names one other than z3950d-data.",
)
@click.option("--quiet", is_flag=True, help="Do not log each request.")
@pass_environment
def serve(
    environment: Environment,
    paths: tuple[Path, ...],
    database: str,
    engine: str | None,
    listen: str | None,
    count: int | None,
    public_url: str | None,
    demo: bool,
    quiet: bool,
) -> None:
    """Load any PATHS, then serve Z39.50 and HTTP on one port."""
    server = environment.settings.server
    server = replace(
        server,
        listen=listen or server.listen,
        workers=count or server.workers,
        public_url=public_url or server.public_url,
    )
    try:
        check_settings(replace(environment.settings, server=server))
    except Error as error:
        raise click.UsageError(str(error)) from None
    # The certificate and the port are tried now, so that a fault in either does not wait for a long load.
    configured_tls(server)
    if corba := environment.settings.corba.listen:
        idl.check_installed()
        workers.bind(corba, setting="[corba] listen").close()
    with ExitStack() as stack:
        listening = stack.enter_context(workers.bind(server.listen))
        host, port = listening.getsockname()[:2]
        server = replace(server, listen=f"[{host}]:{port}")
        environment = replace(environment, settings=replace(environment.settings, server=server))
        if demo:
            paths += (resources.path("examples"), resources.path("demo"))
            if environment.data == DEFAULT_DATA:
                folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="z3950d-demo-"))
                environment = replace(environment, data=folder)
        with environment.repository(create=True, engine=engine) as repository:
            environment.apply_gazetteer(repository)
            if paths:
                environment.check_loadable(database)
                load_paths(repository, database, paths, LoadOptions(keep_changes=True))
            environment = _with_privacy_settled(environment, repository)
            greeting = _greeting(environment.site_of(repository), database, _address_to_try(host, port))

        def ready() -> None:
            with suppress(BrokenPipeError):  # As after `| head`.
                for line in greeting:
                    say(line)

        if server.workers == 1 and not corba:
            _serve(environment, quiet, listening, ready)
        else:
            others = [partial(_serve_corba, environment, quiet)] if corba else []
            workers.supervise(partial(_serve, environment, quiet), listening, server.workers, ready, others)
