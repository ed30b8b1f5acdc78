"""kill -9 at random points of a load, a reindex and an order, and what is found afterwards.

python -m benchmarks.crashes [--kills 100]
"""

import argparse
import multiprocessing
import random
import signal
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from multiprocessing.process import BaseProcess
from pathlib import Path

from benchmarks import crash_child, harness, invented
from benchmarks.customer import PASSWORD, USER, place_order
from z3950d.languages.cql import read_cql
from z3950d.storage.opening import open_repository
from z3950d.wire.origin import TargetError

RECORDS = 120
FORKS = multiprocessing.get_context("forkserver")
FORKS.set_forkserver_preload(["benchmarks.crash_child"])


@contextmanager
def _started(*arguments: object) -> Iterator[BaseProcess]:
    process = FORKS.Process(target=crash_child.run, args=(list(map(str, arguments)),))
    process.start()
    try:
        yield process
    finally:
        process.kill()
        process.join()
    assert process.exitcode in (0, -signal.SIGKILL)


def _killed(seconds: float, *arguments: object) -> tuple[bool, float]:
    """Whether it was still running, and for how long it ran."""
    with _started(*arguments) as process:
        started = time.perf_counter()
        process.join(seconds)
    return process.exitcode != 0, time.perf_counter() - started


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
        port = harness.free_port()
        with _started("serve", "--data", data, "--listen", port) as server:
            while server.is_alive() and not harness.when_listening(port)(""):
                time.sleep(0.01)
            orders.append(place_order(port, "r1"))
            threading.Timer(chance.uniform(0, 0.05), server.kill).start()
            with suppress(TargetError):
                while True:
                    orders.append(place_order(port, "r1"))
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
