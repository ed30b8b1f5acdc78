"""1,000 open associations with 50 busy, beside a costly searcher, a client that never reads and one that trickles.

python -m benchmarks.crowd [--seconds 120]
"""

import argparse
import random
import resource
import socket
import statistics
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks import harness, invented
from benchmarks.workload import Query
from benchmarks.zebra import over_z3950
from benchmarks.zoom import Zoom, ZoomError
from z3950d.wire.origin import Origin

OPEN, BUSY, RECORDS = 1000, 50, 30_000
_LARGE_PAGE = b"GET /Default?query=cql.allRecords%3D1&maximumRecords=1000 HTTP/1.1\r\nHost: x\r\n\r\n"


def _nuisances(server: harness.Server, stop: threading.Event) -> list[Callable[[], None]]:
    def costly() -> None:
        client = Zoom(f"{server.address}/Default")
        while not stop.is_set():
            with suppress(ZoomError):
                client.search('"*ba* *ko*" or "*ri* *zu*" sortBy dc.title', 10, cql=True)

    def never_reads() -> None:
        with socket.create_connection(("127.0.0.1", server.port)) as link:
            link.sendall(_LARGE_PAGE * 200)
            stop.wait()

    def trickles() -> None:
        with socket.create_connection(("127.0.0.1", server.port)) as link, suppress(OSError):
            link.sendall(b"GET /")
            while not stop.wait(1):
                link.sendall(b"a")

    return [costly, never_reads, trickles]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=120)
    seconds = parser.parse_args().seconds
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    stop, times, errors = threading.Event(), list[float](), list[Exception]()

    def busy(address: str, seed: int) -> None:
        search, chance = over_z3950(address), random.Random(seed)
        while not stop.is_set():
            query, started = (
                Query(tuple(invented.words(chance, 1)), box=invented.box(chance)),
                time.perf_counter(),
            )
            try:
                search(query)
            except (ZoomError, AssertionError) as error:
                errors.append(error)
            times.append(1000 * (time.perf_counter() - started))

    with tempfile.TemporaryDirectory() as folder:
        archive = invented.write(Path(folder, "records.tar"), 0, RECORDS)
        with harness.serving(archive, "--data", Path(folder, "data"), "--quiet") as server:
            idle = [
                Origin("127.0.0.1", server.port, time.monotonic() + seconds + 300) for _ in range(OPEN - BUSY)
            ]
            for origin in idle:
                origin.initialise()
            threads = [threading.Thread(target=busy, args=(server.address, seed)) for seed in range(BUSY)]
            threads += [threading.Thread(target=each) for each in _nuisances(server, stop)]
            for thread in threads:
                thread.start()
            rows = [
                ("After, s", "Searches a second", "Median, ms", "99th centile, ms", "Errors", "Memory, MB")
            ]
            for step in range(1, 5):
                time.sleep(seconds / 4)
                lately, times[:] = times[:], []
                memory = psutil.Process(server.process.pid).memory_info().rss / 1e6
                figures = (
                    4 * len(lately) / seconds,
                    statistics.median(lately),
                    statistics.quantiles(lately, n=100)[-1],
                )
                rows.append(
                    tuple(f"{each:.0f}" for each in (step * seconds / 4, *figures, len(errors), memory))
                )
            stop.set()
            for thread in threads:
                thread.join()
            alive = sum(
                "deleteOperationStatus" in each.ask("deleteResultSet", {"deleteFunction": 1}) for each in idle
            )
    harness.show(rows)
    print(f"\n{alive} of {len(idle)} idle associations still answer.")


if __name__ == "__main__":
    main()
