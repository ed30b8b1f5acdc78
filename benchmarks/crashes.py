"""kill -9 at random points of a load, a reindex and an order, and what is found afterwards.

python -m benchmarks.crashes [--kills 100]
"""

import argparse
import random
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

from benchmarks import harness, invented
from benchmarks.customer import PASSWORD, USER, place_order
from z3950d.catalogue.opening import open_repository
from z3950d.languages.cql import read_cql
from z3950d.wire.origin import TargetError

RECORDS = 120
#: The command, with its imports done and with small batches, so that the kills fall among its commits.
_COMMAND = (
    "import sys, z3950d.cli.load, z3950d.cli.upkeep, z3950d.catalogue.batches as batches;"
    " batches.BATCH_RECORDS = 30; print(flush=True); z3950d.cli.main()"
)


def _killed(seconds: float, *arguments: object) -> tuple[bool, float]:
    """Whether it was still running, and for how long it ran."""
    with subprocess.Popen(
        [sys.executable, "-c", _COMMAND, *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    ) as process:
        assert process.stdout and process.stdout.readline()
        started = time.perf_counter()
        with suppress(subprocess.TimeoutExpired):
            assert process.wait(seconds) == 0
        process.kill()
    return process.returncode != 0, time.perf_counter() - started


def _inspect(data: Path, orders: list[str]) -> None:
    """Every record is there, whole and once, in one edition or another, and so is every acknowledged order."""
    with closing(open_repository(str(data))) as repository:
        assert not list(repository.check())
        hits = repository.catalogue(["Default"]).search(read_cql("dc.title = edition*").query)
        assert len({each.record.id for each in hits.fetch(0, 1000)}) == hits.count == RECORDS  # type: ignore[union-attr]
        assert set(orders) <= {
            id for (id,) in repository.store.query("SELECT id FROM orders JOIN order_events ON id = order_id")
        }


def _until_killed(kills: int, chance: random.Random, data: Path, command: Callable[[], list[object]]) -> None:
    whole = _killed(60, *command())[1]
    while kills:
        kills -= _killed(chance.uniform(0, whole), *command())[0]
        _inspect(data, [])


def crash(engine: str, kills: int, folder: Path) -> int:
    """Raises AssertionError at the first loss. Returns how many orders were acknowledged."""
    chance, data, editions, orders = random.Random(1), folder / "data", iter(range(10**6)), list[str]()

    def load() -> list[object]:
        archive = invented.write(folder / "records.tar", 0, RECORDS, f"edition{next(editions)}")
        return ["load", archive, "--data", data, "--engine", engine]

    _until_killed(kills, chance, data, load)
    _until_killed(kills, chance, data, lambda: ["reindex", "--data", data])
    harness.z3950d("user", "add", USER, "--role", "order", "--data", data, input=PASSWORD)
    for _ in range(kills):
        with harness.serving("--data", data, "--quiet") as server, suppress(TargetError):
            orders.append(place_order(server.port, "r1"))
            threading.Timer(chance.uniform(0, 0.05), server.process.kill).start()
            while True:
                orders.append(place_order(server.port, "r1"))
        _inspect(data, orders)
    return len(orders)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=100, help="of each kind, on each engine")
    parser.add_argument("--engines", nargs="+", default=("whoosh", "tantivy"))
    options = parser.parse_args()
    for engine in options.engines:
        with tempfile.TemporaryDirectory() as folder:
            orders = crash(engine, options.kills, Path(folder))
        print(f"{engine}: {3 * options.kills} kills, {orders} orders acknowledged, nothing lost", flush=True)


if __name__ == "__main__":
    main()
