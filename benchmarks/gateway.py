"""A gateway with 20 targets, beside its slowest target asked directly.

python -m benchmarks.gateway

Each target is a z3950d behind a relay that holds every request back, as a distant server would.
"""

import asyncio
import re
import statistics
import tempfile
import threading
import time
import urllib.request
from contextlib import suppress
from functools import partial
from pathlib import Path

from benchmarks import harness, invented

TARGETS = 20
FORMS = ("z3950://127.0.0.1:{}/n{}", "sru+http://127.0.0.1:{}/n{}", "csw+http://127.0.0.1:{}/n{}/csw")


async def _pipe(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    with suppress(OSError):
        while data := await reader.read(1 << 18):
            writer.write(data)
    writer.close()


async def _relay(port: int, delay: float, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    await asyncio.sleep(delay)
    answers, questions = await asyncio.open_connection("127.0.0.1", port)
    await asyncio.gather(_pipe(reader, questions), _pipe(answers, writer))


def relays(port: int, delays: list[float]) -> list[int]:
    loop = asyncio.new_event_loop()
    servers = [
        loop.run_until_complete(asyncio.start_server(partial(_relay, port, delay), "127.0.0.1", 0))
        for delay in delays
    ]
    threading.Thread(target=loop.run_forever, daemon=True).start()
    return [server.sockets[0].getsockname()[1] for server in servers]


def timed(url: str) -> tuple[float, str]:
    started = time.perf_counter()
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url) as reply:
        text = reply.read().decode()
    return 1000 * (time.perf_counter() - started), text


def measure(work: Path, port: int, slowest: float) -> tuple[object, ...]:
    ports = relays(port, [slowest * (number + 1) / TARGETS for number in range(TARGETS)])
    urls = [FORMS[number % 3].format(each, number) for number, each in enumerate(ports)]
    (work / "gateway.toml").write_text(f"[databases.all]\ntargets = {urls}")
    with harness.serving("--data", work / "gateway", "--config", work / "gateway.toml") as gateway:
        direct, merged = [], []
        for word in invented.WORDS[:20]:
            direct.append(timed(f"http://127.0.0.1:{ports[-1]}/n{TARGETS - 1}?query={word}")[0])
            milliseconds, text = timed(f"{gateway.url}/all?query={word}")
            assert "diagnostic" not in text and len(re.findall("<zs:record>", text)) == 10
            merged.append(milliseconds)
    alone, together = statistics.median(direct[5:]), statistics.median(merged[5:])
    return f"{1000 * slowest:.0f}", f"{alone:.0f}", f"{together:.0f}", f"{1.2 * alone + 20:.0f}"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        for number in range(TARGETS):
            archive = invented.write(work / f"{number}.tar", 200 * number, 200)
            harness.z3950d("load", archive, "--db", f"n{number}", "--data", work / "nodes")
        with harness.serving("--data", work / "nodes", "--quiet") as nodes:
            heads = "Longest delay, ms", "Slowest target alone", "Gateway", "1.2 times that, plus 20"
            harness.show([heads, *(measure(work, nodes.port, slowest) for slowest in (0.1, 0.3, 1))])


if __name__ == "__main__":
    main()
