"""Starting servers on loopback and finding the shared data, for the benchmarks and the tests."""

import os
import re
import socket
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
Z3950D = [sys.executable, "-m", "z3950d"]


def unpack(name: str, folder: Path) -> Path:
    archive = SHARED / "data" / f"{name}.tar.xz"
    if not archive.exists():
        raise SystemExit(f"{archive} is absent, and this needs its records")
    with tarfile.open(archive) as tar:
        tar.extractall(folder, **({"filter": "data"} if hasattr(tarfile, "data_filter") else {}))
    return folder / name


def z3950d(*arguments: object, **options: Any) -> float:
    """Run a command that must succeed. Returns how many seconds it took."""
    started = time.perf_counter()
    done = subprocess.run(
        [*Z3950D, *map(str, arguments)], capture_output=True, text=True, cwd=ROOT, **options
    )
    if done.returncode:
        raise RuntimeError(done.stderr)
    return time.perf_counter() - started


@dataclass
class Server:
    process: subprocess.Popen[bytes]
    port: int
    log: Path

    @property
    def address(self) -> str:
        return f"127.0.0.1:{self.port}"

    @property
    def url(self) -> str:
        return f"http://{self.address}"


@contextmanager
def supervised(start: Callable[[IO[bytes]], Any], port_of: Callable[[str], int | None]) -> Iterator[Server]:
    """Start a server that writes to the file that it is given. Yield it once `port_of` can tell that it listens."""
    with tempfile.NamedTemporaryFile() as log:
        process = start(log)
        try:
            deadline = time.monotonic() + 300
            while not (port := port_of(output := Path(log.name).read_text(errors="replace"))):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"the server did not start: {output}")
                time.sleep(0.02)
            yield Server(process, port, Path(log.name))
        finally:
            process.terminate()
            try:
                process.wait(20)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()


def running(command: Sequence[object], port_of: Callable[[str], int | None], **options: Any) -> Any:
    """Run any server for the length of a `with` block."""

    def start(log: IO[bytes]) -> subprocess.Popen[bytes]:
        return subprocess.Popen(
            list(map(str, command)), stdout=log, stderr=log, stdin=subprocess.DEVNULL, **options
        )

    return supervised(start, port_of)


def announced_port(output: str) -> int | None:
    """Return the port that z3950d says it is serving on, once it has said so."""
    match = re.search(r"^Serving .* on \S+:(\d+)$", output, re.MULTILINE)
    return int(match[1]) if match else None


def serving(*arguments: object, port: int = 0, **options: Any) -> Any:
    """Run `z3950d serve` for the length of a `with` block."""
    return running(
        [*Z3950D, "serve", "--listen", f"127.0.0.1:{port}", *arguments], announced_port, cwd=ROOT, **options
    )


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def when_listening(port: int) -> Callable[[str], int | None]:
    def port_of(output: str) -> int | None:
        with socket.socket() as probe:
            return None if probe.connect_ex(("127.0.0.1", port)) else port

    return port_of


def megabytes(folder: Path) -> float:
    return sum(os.stat(path).st_blocks * 512 for path in folder.rglob("*")) / 1e6


def race(
    runners: Mapping[str, Callable[[Any], int]], queries: Sequence[Any], warm_up: int
) -> dict[str, tuple[list[float], list[int]]]:
    """Each runner's milliseconds and hits for each query after the warm-up. They take turns, a few queries at a
    time, so that whatever else the machine does falls on all alike."""
    results: dict[str, tuple[list[float], list[int]]] = {name: ([], []) for name in runners}
    for start in range(0, len(queries), 20):
        for name, run in runners.items():
            for query in queries[start : start + 20]:
                started = time.perf_counter()
                hits = run(query)
                results[name][0].append(1000 * (time.perf_counter() - started))
                results[name][1].append(hits)
    return {name: (times[warm_up:], hits[warm_up:]) for name, (times, hits) in results.items()}


def median(result: tuple[list[float], list[int]]) -> float:
    return statistics.median(result[0])


def show(rows: Sequence[Sequence[object]]) -> None:
    """As a Markdown table."""
    lines = ["| " + " | ".join(map(str, row)) + " |" for row in rows]
    print("", lines[0], "|" + "---|" * len(rows[0]), *lines[1:], sep="\n", flush=True)
