"""How the time and the memory of a load grow with the number of records in one file.

The records are invented and short. Memory is the peak of the largest process, and of all of them together.
"""

import argparse
import json
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from benchmarks import harness
from z3950d.formats.marc import fields

_WORDS = "soil river road flood census parcel forest harbour geology contour survey wetland"


def _texts(number: int) -> tuple[str, str]:
    words = _WORDS.split()
    title = f"{words[number % 12]} and {words[number // 12 % 12]}, sheet {number}"
    return title, f"A map of {title}. " * 12


def _marc(number: int) -> fields.MarcRecord:
    title, abstract = _texts(number)
    own = [*fields.data_field("245", "00", ("a", title)), *fields.data_field("520", "  ", ("a", abstract))]
    return fields.MarcRecord("00000nem a2200000 a 4500", [fields.MarcField("001", text=str(number)), *own])


def iso2709(count: int) -> Iterator[bytes]:
    return (fields.as_iso2709(_marc(number)) for number in range(count))


def marcxml(count: int) -> Iterator[bytes]:
    yield b"<collection>"
    yield from (fields.as_xml(_marc(number)).encode() for number in range(count))
    yield b"</collection>"


def dcat_us(count: int) -> Iterator[bytes]:
    yield b'{"dataset": ['
    for number in range(count):
        title, abstract = _texts(number)
        west = number % 170
        dataset = {
            "identifier": str(number),
            "title": title,
            "description": abstract,
            "accessLevel": "public",
        }
        yield b"," * bool(number) + json.dumps(dataset | {"spatial": f"{west},50,{west + 1},51"}).encode()
    yield b"]}"


def turtle(count: int) -> Iterator[bytes]:
    yield b"@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .\n"
    for number in range(count):
        title, abstract = _texts(number)
        yield f'<urn:x:{number}> a dcat:Dataset; dct:title "{title}"; dct:description "{abstract}" .\n'.encode()


FILES: dict[str, Callable[[int], Iterator[bytes]]] = {
    "all.mrc": iso2709,
    "all.xml": marcxml,
    "data.json": dcat_us,
    "all.ttl": turtle,
}


def load(
    path: Path | str, data: Path, count: int, verb: str = "load", *, with_files: bool = True
) -> tuple[float, float, float]:
    """The seconds that a load takes, and the megabytes of its largest process and of all together.

    Without `with_files`, the pages of mapped files are left out, which the system can take back.
    """
    started, largest, together = time.monotonic(), 0, 0
    command = [*harness.Z3950D, verb, str(path), "--data", str(data)]
    with psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                used = [each.memory_info() for each in (process, *process.children(recursive=True))]
                sizes = [each.rss - (0 if with_files else each.shared) for each in used]
                largest, together = max(largest, *sizes), max(together, sum(sizes))
            time.sleep(0.05)
        said = process.stdout.read()
    if f" {count} added" not in said:
        raise SystemExit(f"{path}: {said}")
    return time.monotonic() - started, largest / 1e6, together / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="+", default=[25_000, 100_000])
    parser.add_argument("--files", nargs="+", choices=FILES, default=list(FILES))
    arguments = parser.parse_args()
    print(
        "| File | Records | MB | Seconds | Largest process, MB | All processes, MB |\n|---|---|---|---|---|---|"
    )
    for name in arguments.files:
        for count in arguments.sizes:
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder, name)
                with path.open("wb") as file:
                    file.writelines(FILES[name](count))
                seconds, largest, together = load(path, Path(folder, "data"), count)
                size = path.stat().st_size / 1e6
            print(
                f"| {name} | {count:,} | {size:.0f} | {seconds:.0f} | {largest:.0f} | {together:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
