"""z3950d beside Zebra on the FGDC records: load, disk, and searches through one libyaz client.

python -m benchmarks.zebra [--queries N] [--work DIR] [--postgres] [--only PART...]
"""

import argparse
import http.client
import random
import re
import statistics
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import urlencode

from benchmarks import cluster, harness, peers
from benchmarks.harness import median, race, show
from benchmarks.workload import Query, draw
from benchmarks.zoom import Zoom
from z3950d.model.process import keep_freed_memory

WARM_UP = 20
CLIENTS = 16
PARTS = ("searches", "forms", "protocols", "clients")


def over_z3950(
    address: str,
    box_clause: Callable[[tuple[float, ...]], str] | None = None,
    elements: str = "F",
    syntax: str = "xml",
) -> Callable[[Query], int]:
    client = Zoom(f"{address}/Default", preferredRecordSyntax=syntax, elementSetName=elements)

    def run(query: Query) -> int:
        hits, records = client.search(query.pqf(box_clause), 10)
        assert len(records) == min(hits, 10) and all(records)
        return hits

    return run


def over_sru(address: str, **parameters: str) -> Callable[[Query], int]:
    connection = http.client.HTTPConnection(address)

    def run(query: Query) -> int:
        connection.request("GET", "/Default?" + urlencode({"query": query.cql(), **parameters}))
        return int(re.search(rb"numberOfRecords>(\d+)", connection.getresponse().read())[1])  # type: ignore[index]

    return run


def load(records: Path, work: Path, stores: dict[str, list[str]]) -> None:
    count = len(list(records.iterdir()))
    seconds = peers.index_with_zebra(records, work / "zebra")
    slower = peers.index_with_zebra(records, work / "compressed", compressed=True)
    whole, disk = (harness.megabytes(work / each) for each in ("zebra", "compressed"))
    rows = [
        ("", "Records/s", "Against Zebra's fastest", "Disk, MB", "Against its smallest", "Unchanged reload"),
        ("Zebra", f"{count / seconds:.0f}", "", f"{whole:.0f}", "", ""),
        ("Zebra, compressed", f"{count / slower:.0f}", "", f"{disk:.0f}", "", ""),
    ]
    seconds = min(seconds, slower)
    for name, arguments in stores.items():
        first, again = (harness.z3950d("load", records, *arguments) for _ in range(2))
        size = harness.megabytes(work / name) if (work / name).exists() else 0
        sizes = (f"{size:.0f}", f"{size / disk:.2f}") if size else ("", "")
        rows.append(
            (
                name,
                f"{count / first:.0f}",
                f"{seconds / first:.2f}",
                *sizes,
                f"{again / first:.3f} of the load",
            )
        )
    show(rows)


def compare_searches(runners: dict[str, Callable[[Query], int]], workload: dict[str, list[Query]]) -> None:
    ours = [name for name in runners if name != "Zebra"]
    rows: list[tuple[object, ...]] = [
        ("Median ms (times faster than Zebra)", "Zebra", *ours, "Same hits as Zebra")
    ]
    text_ratios: dict[str, list[float]] = {name: [] for name in ours}
    slowest = dict.fromkeys(runners, 0.0)
    for kind, queries in workload.items():
        results = race(runners, queries, WARM_UP)
        slowest = {name: max(so_far, *results[name][0]) for name, so_far in slowest.items()}
        assert len({tuple(results[name][1]) for name in ours}) == 1, f"our own stores disagree on: {kind}"
        ratios = {name: median(results["Zebra"]) / median(results[name]) for name in ours}
        same = statistics.mean(a == b for a, b in zip(results["Zebra"][1], results[ours[0]][1], strict=True))
        cells = (f"{median(results[name]):.2f} ({ratios[name]:.1f})" for name in ours)
        rows.append((kind, f"{median(results['Zebra']):.2f}", *cells, f"{same:.0%}"))
        for name in ours if not queries[0].box else ():
            text_ratios[name].append(ratios[name])
    show(
        [
            *rows,
            (
                "Text, geometric mean",
                "",
                *(f"({statistics.geometric_mean(text_ratios[name]):.1f})" for name in ours),
                "",
            ),
            ("Slowest of all", *(f"{each:.0f}" for each in slowest.values()), ""),
        ]
    )


def compare_protocols(addresses: dict[str, str], workload: dict[str, list[Query]]) -> None:
    rows = [
        ("Median ms", "Z39.50, as loaded", "SRU, as loaded", "Z39.50, dc", "SRU, dc", "SRU, dc, five facets")
    ]
    for name, address in addresses.items():
        runners = {
            "z": over_z3950(address),
            "sru": over_sru(address, recordSchema="original"),
            "z dc": over_z3950(address, elements="dc"),
            "sru dc": over_sru(address),
            "facets": over_sru(address, facetLimit="10"),
        }
        times = {key: median(result) for key, result in race(runners, workload["One word"], WARM_UP).items()}
        against = {"sru": "z", "sru dc": "z dc", "facets": "sru dc"}
        rows.append(
            (
                name,
                *(
                    f"{ms:.2f}" + (f" ({ms / times[against[key]]:.2f})" if key in against else "")
                    for key, ms in times.items()
                ),
            )
        )
    show(rows)


def compare_forms(addresses: dict[str, str], workload: dict[str, list[Query]]) -> None:
    forms = {
        "Full XML": ("F", "xml"),
        "Brief XML": ("B", "xml"),
        "Summary XML": ("S", "xml"),
        "MARC": ("F", "usmarc"),
        "ISO 19139": ("iso19139", "xml"),
        "HTML": ("F", "html"),
        "SUTRS": ("F", "sutrs"),
    }
    rows = [("Median ms (times full XML)", *forms)]
    for name, address in addresses.items():
        runners = {form: over_z3950(address, None, *asked) for form, asked in forms.items()}
        times = [median(result) for result in race(runners, workload["One word"], WARM_UP).values()]
        rows.append((name, *(f"{ms:.2f} ({ms / times[0]:.1f})" for ms in times)))
    show(rows)


def _searches_a_second(address: str, elements: str, queries: list[Query]) -> float:
    """Have CLIENTS associations work through the queries together. libyaz runs without Python's lock."""
    runners = [over_z3950(address, elements=elements) for _ in range(CLIENTS)]
    with ThreadPoolExecutor(CLIENTS) as pool:
        started = time.perf_counter()
        list(pool.map(lambda n: [runners[n](query) for query in queries[n::CLIENTS]], range(CLIENTS)))
        return len(queries) / (time.perf_counter() - started)


def compare_throughput(servers: dict[str, tuple[str, str]], records: Path) -> None:
    """Each server is an address and an element set. They take turns, and no server is asked a query twice."""
    queries = [each for kind in draw(records, 600, seed=2).values() for each in kind if not each.box]
    random.Random(1).shuffle(queries)
    rates: dict[str, list[float]] = {name: [] for name in servers}
    for turn in range(6):
        for name, server in servers.items():
            rates[name].append(_searches_a_second(*server, queries[turn::6]))
    medians = (f"{statistics.median(each[1:]):.0f}" for each in rates.values())
    show([(f"{CLIENTS} busy clients", *servers), ("Searches a second", *medians)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--queries", type=int, default=200, help="of each kind")
    parser.add_argument(
        "--work", type=Path, help="a folder in which to keep the indexes; if it has them, nothing is loaded"
    )
    parser.add_argument("--postgres", action="store_true", help="measure PostgreSQL as well")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    keep_freed_memory()  # In the client, whose share of every time is then as small as it can be.
    with ExitStack() as stack:
        work = (options.work or Path(stack.enter_context(tempfile.TemporaryDirectory()))).resolve()
        stores = {
            name: ["--data", str(work / name), "--engine", name.lower()] for name in ("Tantivy", "Whoosh")
        }
        if options.postgres:
            stores["PostgreSQL"] = [
                "--data",
                stack.enter_context(cluster.cluster(*cluster.TUNED)).new_database(),
            ]
        if not (work / "zebra").exists():
            load(harness.unpack("fgdc", work), work, stores)
        workload = draw(work / "fgdc", options.queries + WARM_UP)
        addresses = {
            name: stack.enter_context(harness.serving(work / "fgdc", "--quiet", *arguments)).address
            for name, arguments in stores.items()
        }
        zebra = stack.enter_context(peers.zebra(work / "zebra")).address
        if "searches" in options.only:
            runners = {"Zebra": over_z3950(zebra, peers.zebra_box, peers.ZEBRA_AS_STORED)}
            compare_searches(runners | {name: over_z3950(each) for name, each in addresses.items()}, workload)
        if "forms" in options.only:
            compare_forms(addresses, workload)
        if "protocols" in options.only:
            compare_protocols(addresses, workload)
        if "clients" in options.only:
            two = stack.enter_context(harness.serving("--quiet", "--workers", 2, *stores["Whoosh"])).address
            servers = {
                "Zebra": (zebra, peers.ZEBRA_AS_STORED),
                "Whoosh": (addresses["Whoosh"], "F"),
                "Whoosh, two workers": (two, "F"),
            }
            compare_throughput(servers, work / "fgdc")


if __name__ == "__main__":
    main()
