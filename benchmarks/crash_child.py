"""Commands for the crash test to kill. They are forked from a process that has imported this, which spares each of
them a second of starting up, and puts every kill in the middle of its work."""

import os

import z3950d.cli.common
import z3950d.cli.maintenance
import z3950d.cli.serve
from z3950d.ingest import batches
from z3950d.storage.embedded import whoosh_engine  # noqa: F401
from z3950d.wire import codec

codec.compiled(codec.CORE)
codec.compiled(codec.ORDERS)


def run(arguments: list[str]) -> None:
    batches.BATCH_RECORDS = 30  # So that a small load has several commits.
    z3950d.cli.common.worker_count = lambda: (
        1
    )  # Starting other processes for them would take most of the time.
    nowhere = os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 1)
    os.dup2(nowhere, 2)
    z3950d.cli.cli(arguments)
