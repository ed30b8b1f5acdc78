"""Load, start, search and change, as the number of records grows.

python -m benchmarks.scale [--store tantivy|whoosh|postgres] [--sizes 10000 100000 1000000] [--work DIR] [--real]
"""

import argparse
import random
import re
import statistics
import subprocess
import tarfile
import tempfile
import time
from contextlib import ExitStack
from itertools import cycle
from operator import itemgetter
from pathlib import Path

import psutil

from benchmarks import cluster, harness, invented
from benchmarks.workload import Query, draw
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
    "Its load's memory, MB",
)


def _peak_megabytes(process: "subprocess.Popen[bytes]") -> float:
    """Wait for a process. Its own high-water mark is read as it runs, since wait4's would include this process's."""
    peak = 0
    while process.poll() is None:
        found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())
        peak = int(found[1]) if found else peak
        time.sleep(0.01)
    return peak / 1000


def repeated(records: Path, archive: Path, count: int) -> None:
    """Write an archive in which the FGDC records come round again and again, under new names."""
    with tarfile.open(archive, "w") as tar:
        for number, path in zip(range(count), cycle(sorted(records.glob("*.xml"))), strict=False):
            tar.add(path, f"r{number}.xml")


def measure(
    size: int, archive: Path, folder: Path, options: list[object], real: Path | None
) -> tuple[object, ...]:
    """`real` is the folder of FGDC records that the archive repeats, if its records are not invented."""
    chance = random.Random(1)
    before = harness.megabytes(folder)
    loading = harness.z3950d("load", archive, *options)
    disk, started = harness.megabytes(folder) - before, time.perf_counter()
    with harness.serving(*options, "--quiet") as server:
        search = over_z3950(server.address)
        search(Query((invented.WORDS[100],), box=invented.box(chance)))
        first = time.perf_counter() - started
        drawn = list(dict.fromkeys(invented.words(chance, 2000)))[:400]
        kinds = (
            [Query((word,), box=invented.box(chance)) for word in drawn[::2]],
            [Query((word,)) for word in drawn[1::2]],
        )
        if real:
            kinds = itemgetter("Word and box", "One word")(draw(real, 200))
        boxed, plain = (harness.race({"": search}, queries, 0)[""][0] for queries in kinds)
        added, started = (
            invented.write(archive.with_name("added.tar"), size, 1, "znewcomer"),
            time.perf_counter(),
        )
        loader = subprocess.Popen(
            [*harness.Z3950D, "load", added, *map(str, options)], stdout=subprocess.DEVNULL
        )
        peak = _peak_megabytes(loader)
        assert search(Query(("znewcomer",))) == 1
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
        f"{peak:.0f}",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--store", choices=("tantivy", "whoosh", "postgres"), default="tantivy")
    parser.add_argument("--sizes", type=int, nargs="+", default=(10_000, 100_000, 1_000_000))
    parser.add_argument(
        "--work", type=Path, help="a folder in which to keep the invented records for another run"
    )
    parser.add_argument(
        "--real", action="store_true", help="repeat the FGDC records, in place of invented ones"
    )
    options = parser.parse_args()
    rows: list[tuple[object, ...]] = [HEADS]
    for size in options.sizes:
        with ExitStack() as stack:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            real = harness.unpack("fgdc", folder) if options.real else None
            archive = folder / "real.tar" if real else (options.work or folder) / f"{size}.tar"
            if real:
                repeated(real, archive, size)
            elif not archive.exists():
                invented.write(archive, 0, size)
            store, arguments = folder / "data", ["--data", folder / "data", "--engine", options.store]
            if options.store == "postgres":
                server = stack.enter_context(cluster.cluster(*cluster.TUNED))
                store, arguments = server.folder / "base", ["--data", server.new_database()]
            rows.append(measure(size, archive, store, arguments, real))
    harness.show(rows)


if __name__ == "__main__":
    main()
