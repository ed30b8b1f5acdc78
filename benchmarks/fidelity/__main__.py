"""For each reader and writer: the share of published records' values that survive, and of outputs that are valid.

The expected values are taken from the source files by XPath, and not by z3950d's readers.
"""

import argparse
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from benchmarks import harness
from benchmarks.fidelity.extract import EXTRACTORS
from benchmarks.fidelity.measure import AARDVARK, READER, measure
from benchmarks.fidelity.values import KINDS
from z3950d.formats.registry import EXTENSIONS

ARCHIVES = ("fgdc", "iso19139", "uk-gemini", "swiss", "cite-csw202")


def published_records(folder: Path, step: int) -> list[Path]:
    """Unpack the records. Of a large archive, one in every `step` is taken."""
    more = harness.unpack("more-formats", folder)
    folders = [
        *(harness.unpack(name, folder) for name in ARCHIVES),
        *sorted(each for each in more.iterdir() if each.is_dir() and each.name != "not-read"),
    ]
    files = [sorted(path for path in each.iterdir() if path.name.endswith(EXTENSIONS)) for each in folders]
    return [path for paths in files for path in paths[:: step if len(paths) > 1000 else 1]]


def share(counts: Counter[tuple[str, str, str, str]], good: str, bad: str, *wanted: str | None) -> str:
    """The percentage, and how many there were, of the counts whose source, target and kind are those wanted."""
    totals: Counter[str] = Counter()
    for (*key, fate), count in counts.items():
        if all(part in (own, None) for own, part in zip(key, wanted, strict=True)):
            totals[fate] += count
    whole = totals[good] + totals[bad]
    if not whole:
        return ""
    hundredths = totals[good] * 10_000 // whole  # Rounded down, so that only all is 100%.
    return f"{hundredths / 100:g}% of {whole:,}"


def table(title: str, columns: list[str], rows: dict[str, list[str]]) -> None:
    print(f"\n| {title} | {' | '.join(columns)} |\n|{'---|' * (len(columns) + 1)}")
    for name, cells in rows.items():
        print(f"| {name} | {' | '.join(cells)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--step", type=int, default=1, help="take one in so many of the FGDC and ISO records")
    parser.add_argument("--faults", type=Path, help="list each lost value and invalid output in this file")
    arguments = parser.parse_args()
    counts: Counter[tuple[str, str, str, str]] = Counter()
    faults = []
    with tempfile.TemporaryDirectory() as name, ProcessPoolExecutor() as pool:
        paths = published_records(Path(name), arguments.step)
        for outcome in pool.map(
            partial(measure, schemas=harness.unpack("schemas", Path(name))), paths, chunksize=20
        ):
            counts += outcome.counts
            faults += outcome.faults
    if arguments.faults:
        arguments.faults.write_text("".join(f"{line}\n" for line in faults))
    sources = sorted({source for source, *_ in counts if source})
    targets = [READER, *EXTRACTORS, AARDVARK]
    read = {source: counts[source, READER, "records", "read"] for source in sources}
    print(f"{sum(read.values()):,} records: {', '.join(f'{count:,} {name}' for name, count in read.items())}")
    print(f"{counts['', READER, 'records', 'unread']:,} more are in other formats, or malformed")
    table(
        "Values kept, from",
        sources,
        {to: [share(counts, "kept", "lost", of, to, None) for of in sources] for to in targets},
    )
    table(
        "Values kept, by kind",
        ["All"],
        {kind: [share(counts, "kept", "lost", None, None, kind)] for kind in KINDS},
    )
    validity = {to: [share(counts, "valid", "invalid", of, to, None) for of in sources] for to in EXTRACTORS}
    table("Valid outputs, from", sources, validity)
    for target in EXTRACTORS:
        if lacking := sum(counts[source, target, "outputs", "lacking"] for source in sources):
            print(f"Not counted: {lacking:,} invalid outputs in {target} whose sources lack what it demands")


if __name__ == "__main__":
    main()
