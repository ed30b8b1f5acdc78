"""Load, start, search and change, as the number of records grows.

python -m benchmarks.scale [--store tantivy|whoosh|postgres] [--sizes 10000 100000 1000000] [--work DIR]
"""

import argparse
import random
import statistics
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import psutil

from benchmarks import cluster, harness, invented
from benchmarks.workload import Query
from benchmarks.zebra import over_z3950

HEADS = (
    "Records",
    "Load, ms a record",
    "Disk, MB",
    "First answer, s",
    "Word and box, ms",
    "Its 95th centile",
    "One word, ms",
    "Memory, MB",
    "Added record seen, s",
)


def measure(size: int, archive: Path, folder: Path, options: list[object]) -> tuple[object, ...]:
    chance = random.Random(1)
    before = harness.megabytes(folder)
    loading = harness.z3950d("load", archive, *options)
    disk, started = harness.megabytes(folder) - before, time.perf_counter()
    with harness.serving(*options, "--quiet") as server:
        search = over_z3950(server.address)
        search(Query((invented.WORDS[100],), box=invented.box(chance)))
        first = time.perf_counter() - started
        drawn = list(dict.fromkeys(invented.words(chance, 2000)))[:400]
        boxed, plain = (
            harness.race({"": search}, queries, 0)[""][0]
            for queries in (
                [Query((word,), box=invented.box(chance)) for word in drawn[::2]],
                [Query((word,)) for word in drawn[1::2]],
            )
        )
        added, started = (
            invented.write(archive.with_name("added.tar"), size, 1, "newcomer"),
            time.perf_counter(),
        )
        harness.z3950d("load", added, *options)
        assert search(Query(("newcomer",))) == 1
        seen, memory = (
            time.perf_counter() - started,
            psutil.Process(server.process.pid).memory_info().rss / 1e6,
        )
    times = statistics.median(boxed), statistics.quantiles(boxed, n=20)[-1], statistics.median(plain)
    return (
        f"{size:,}",
        f"{1000 * loading / size:.2f}",
        f"{disk:.0f}",
        f"{first:.1f}",
        *(f"{each:.1f}" for each in times),
        f"{memory:.0f}",
        f"{seen:.1f}",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--store", choices=("tantivy", "whoosh", "postgres"), default="tantivy")
    parser.add_argument("--sizes", type=int, nargs="+", default=(10_000, 100_000, 1_000_000))
    parser.add_argument(
        "--work", type=Path, help="a folder in which to keep the invented records for another run"
    )
    options = parser.parse_args()
    rows: list[tuple[object, ...]] = [HEADS]
    for size in options.sizes:
        with ExitStack() as stack:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            if not (archive := (options.work or folder) / f"{size}.tar").exists():
                invented.write(archive, 0, size)
            if options.store == "postgres":
                server = stack.enter_context(cluster.cluster(*cluster.TUNED))
                rows.append(measure(size, archive, server.folder / "base", ["--data", server.new_database()]))
            else:
                rows.append(
                    measure(
                        size, archive, folder / "data", ["--data", folder / "data", "--engine", options.store]
                    )
                )
    harness.show(rows)


if __name__ == "__main__":
    main()
