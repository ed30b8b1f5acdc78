"""The `probe` command."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

import click

from z3950d.cli.common import Environment, counted, pass_environment, say
from z3950d.clients.http import Access
from z3950d.clients.probe import Probe, ProbeResult, run_check
from z3950d.clients.targets import target_at
from z3950d.harvest.harvester import Harvester, own_and_configured_hosts, scheme_of
from z3950d.harvest.trial import try_source
from z3950d.model.words import words

_HARVEST_ADVICE = (
    "Check the address. A server that cannot list all its records can be harvested with --query."
)
#: The first records of a source may take several requests, which together have so many times the timeout.
_REQUESTS = 5


def _print(verdict: str, result: ProbeResult) -> None:
    say(f"{verdict:4}  {result.check:18} {1000 * result.seconds:5.0f} ms  {result.outcome}")


def _show(results: Iterable[ProbeResult]) -> int:
    """Print each result as it comes, and return how many are failures."""
    failures = 0
    for result in results:
        _print("FAIL" if result.advice else "ok", result)
        if result.advice:
            say(f"      {result.advice}")
            failures += 1
    return failures


@click.command()
@click.argument("url")
@click.option("--word", help="A word that the node's records hold.  [default: a few common ones]")
@click.option(
    "--timeout",
    type=click.FloatRange(0.1, 3600),
    default=10,
    show_default=True,
    help="Seconds for each check.",
)
@pass_environment
def probe(environment: Environment, url: str, word: str | None, timeout: float) -> None:
    """Tell whether a server is fit for a gateway or a harvest.

    URL is any that `harvest` takes. Those that start with z3950://, sru+, csw+ or ogcapi+ can be a gateway's targets.
    """
    limits = replace(environment.settings.harvest, request_seconds=timeout, seconds=_REQUESTS * timeout)
    settings = replace(environment.settings, harvest=limits)
    harvester = Harvester(settings, own_and_configured_hosts(url, settings))
    harvested = run_check("Harvest", partial(try_source, harvester, url), _HARVEST_ADVICE)
    if scheme_of(url) in ("", "oai"):
        failures = _show([harvested])
        say("1 check failed." if failures else "This source can be harvested.")
        if harvester.server_url and scheme_of(harvester.server_url) != "oai":
            say(f"To try it as a gateway's target, put {scheme_of(harvester.server_url)}+ before its URL.")
    else:
        target = target_at(url, Access(proxy=settings.proxy))
        failures = _show(Probe(target, timeout, next(iter(words(word or "")), None)).findings())
        # A gateway does not need it, so it is no failure.
        _print("note" if harvested.advice else "ok", harvested)
        say(f"{counted(failures, 'check')} failed." if failures else "This node is fit for a gateway.")
    if failures:
        raise SystemExit(1)
