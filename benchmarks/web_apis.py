"""OGC API Records beside pygeoapi and our own SRU, and a whole OAI-PMH harvest, on the FGDC records.

python -m benchmarks.web_apis [--queries N] [--work DIR]

pygeoapi is given the records as we write them, without links. It searches titles, descriptions and keywords.
"""

import argparse
import re
import statistics
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

import psutil
import requests

from benchmarks import harness, peers
from benchmarks.harness import Server, median, race, show
from benchmarks.workload import Query, draw

WARM_UP = 3


def getter(server: Server) -> Callable[[str, dict[str, str]], bytes]:
    connection = HTTPConnection("127.0.0.1", server.port)

    def get(path: str, parameters: dict[str, str]) -> bytes:
        connection.request("GET", f"{path}?{urlencode(parameters)}")
        reply = connection.getresponse()
        body = reply.read()
        assert reply.status == 200, body[:500]
        return body

    return get


def over_records(server: Server, root: str) -> Callable[[Query], int]:
    get = getter(server)

    def run(query: Query) -> int:
        search = {"bbox": "{1},{2},{3},{0}".format(*query.box)} if query.box else {"q": query.words[0]}
        body = get(f"{root}/collections/Default/items", search | {"f": "json", "limit": "10"})
        return int(re.findall(rb'"numberMatched": ?(\d+)', body)[0])

    return run


def over_sru(server: Server) -> Callable[[Query], int]:
    get = getter(server)

    def run(query: Query) -> int:
        body = get("/Default", {"query": query.cql(), "maximumRecords": "10", "recordSchema": "dc"})
        return int(re.findall(rb"numberOfRecords>(\d+)", body)[0])

    return run


def all_features(server: Server) -> list[dict[str, object]]:
    features, url = [], f"{server.url}/api/collections/Default/items?limit=1000"
    with requests.Session() as session:
        session.trust_env = False
        while url:
            page = session.get(url).json()
            features += [each | {"links": []} for each in page["features"]]
            url = next((link["href"] for link in page["links"] if link["rel"] == "next"), "")
    return features


def oai_harvest(server: Server) -> list[str]:
    get, asked = getter(server), {"metadataPrefix": "oai_dc"}
    records, seconds, memory = 0, [], []
    while asked:
        started = time.perf_counter()
        body = get("/Default/oai", {"verb": "ListRecords"} | asked)
        seconds.append(time.perf_counter() - started)
        used = psutil.Process(server.process.pid).memory_info()
        memory.append((used.rss - used.shared) / 1e6)  # Without the files that it has mapped.
        records += body.count(b"<record>")
        token = re.search(rb"<resumptionToken[^>]*>([^<]+)", body)
        asked = {"resumptionToken": token[1].decode()} if token else {}
    first, last = (1000 * statistics.median(each) for each in (seconds[:5], seconds[-6:-1]))
    return [
        f"{records / sum(seconds):,.0f}",
        f"{first:.0f}, {last:.0f}",
        f"{memory[4]:.0f}, {memory[-1]:.0f}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--queries", type=int, default=15, help="of each kind")
    parser.add_argument("--work", type=Path, help="a folder in which to keep the index for another run")
    options = parser.parse_args()
    with ExitStack() as stack:
        work = (options.work or Path(stack.enter_context(tempfile.TemporaryDirectory()))).resolve()
        records = work / "fgdc" if (work / "fgdc").exists() else harness.unpack("fgdc", work)
        ours = stack.enter_context(harness.serving(records, "--data", work / "Whoosh"))
        harvested = oai_harvest(ours)
        theirs = stack.enter_context(peers.pygeoapi(work / "pygeoapi", all_features(ours)))
        runners = {
            "pygeoapi": over_records(theirs, ""),
            "Records": over_records(ours, "/api"),
            "SRU": over_sru(ours),
        }
        workload = draw(records, options.queries + WARM_UP)
        rows = [("Median ms", "pygeoapi", "Our Records (times faster)", "Our SRU, in Dublin Core")]
        for kind in ("One word", "Box"):
            slow, fast, sru = map(median, race(runners, workload[kind], WARM_UP).values())
            rows.append((kind, f"{slow:.0f}", f"{fast:.1f} ({slow / fast:.0f})", f"{sru:.1f}"))
        show(rows)
        show([["OAI-PMH: records a second", "First and last pages, ms", "Memory at each, MB"], harvested])


if __name__ == "__main__":
    main()
