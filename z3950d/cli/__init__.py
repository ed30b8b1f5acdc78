"""The z3950d command."""

import importlib
import os
import sys
from typing import Any

import click

from z3950d import __version__
from z3950d.model.errors import Error
from z3950d.model.process import allow_deep_queries

#: Each command's module, which is imported only if the command is wanted: the server's takes half a second.
_COMMANDS = {
    "load": "load",
    "serve": "serve",
    "search": "search",
    "export": "export",
    "validate": "validate",
    "delete": "maintenance",
    "databases": "databases",
    "reindex": "maintenance",
    "check": "maintenance",
    "backup": "maintenance",
    "copy": "maintenance",
    "harvest": "harvest",
    "probe": "probe",
    "user": "user",
    "order": "order",
}


class _Commands(click.Group):
    """Imports each command when it is wanted, and turns its errors into one-line messages."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = importlib.import_module(f"{__name__}.{_COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Error as error:
            raise click.ClickException(plain_text(str(error))) from None
        except BrokenPipeError:  # click ends quietly when its output is no longer read.
            raise
        except OSError as error:
            message = f"{error.filename}: {error.strerror}" if error.filename else str(error)
            raise click.ClickException(message) from None


def plain_text(text: str) -> str:
    """Return text with its control characters escaped, so that a record or a customer cannot work the terminal."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else repr(char)[1:-1] for char in text)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, prog_name="z3950d")
@click.option("--data", hidden=True)
@click.option("--config", hidden=True)
def cli(data: str | None, config: str | None) -> None:
    """A geospatial metadata catalogue for Z39.50, SRU, CSW and web browsers.

    To begin: z3950d serve FOLDER, or z3950d serve --demo
    """
    allow_deep_queries()


def main() -> None:
    """Set the process up, and run the command that its arguments name."""
    # numpy's linear algebra is never used, and its idle threads would only compete with ours.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    cli(prog_name="z3950d")
