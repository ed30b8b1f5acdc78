"""The `probe` command."""

import click

from z3950d.cli.common import Environment, counted, pass_environment, say
from z3950d.clients.probe import Probe
from z3950d.clients.targets import target_at
from z3950d.model.words import words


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
    """Tell whether a node is fit for a gateway.

    URL is z3950://HOST:PORT/DATABASE, sru+http://HOST/PATH or csw+http://HOST/PATH.
    """
    first_word = next(iter(words(word or "")), None)
    failures = 0
    for check, outcome, seconds, advice in Probe(target_at(url), timeout, first_word).findings():
        say(f"{'FAIL' if advice else 'ok':4}  {check:18} {1000 * seconds:5.0f} ms  {outcome}")
        if advice:
            say(f"      {advice}")
            failures += 1
    say(f"{counted(failures, 'check')} failed." if failures else "This node is fit for a gateway.")
    if failures:
        raise SystemExit(1)
