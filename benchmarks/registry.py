"""Joins in a large registry, over HTTP.

python -m benchmarks.registry [--objects 100000] [--data URL]
"""

import argparse
import random
import statistics
import tempfile
import time
from collections.abc import Iterator
from itertools import islice
from urllib.request import Request, urlopen

from lxml import etree

from benchmarks import harness
from tests.protocols.wrs import client as wrs
from tests.support import EXAMPLES, basic

LINKS_PER_SERVICE = 10


def published(objects: int) -> Iterator[str]:
    """Yield a fifth of the objects as services and the rest as datasets, and two links for each object."""
    services, datasets = objects // 5, objects - objects // 5
    for number in range(datasets):
        yield wrs.thing("wrs:Dataset", f"urn:d:{number}", f"Dataset {number}")
    for number in range(services):
        yield wrs.thing("rim:Service", f"urn:s:{number}", f"Service {number}")
    chance = random.Random(1)
    for number in range(services):
        for dataset in chance.sample(range(datasets), LINKS_PER_SERVICE):
            yield wrs.link(f"urn:a:{number}:{dataset}", "operatesOn", f"urn:s:{number}", f"urn:d:{dataset}")


def post(server: harness.Server, body: str, **headers: str) -> etree._Element:
    request = Request(
        f"{server.url}/Default/wrs", body.encode(), {"Content-Type": "application/xml"} | headers
    )
    with urlopen(request) as response:
        return etree.fromstring(response.read())


def joins(number: int) -> dict[str, str]:
    """Return queries that each find the ten datasets of one service, and one that finds every linked dataset."""
    link = wrs.equal("$a/@associationType", "operatesOn"), wrs.same("$a/@targetObject", "Dataset/@id")
    by_name = (
        wrs.equal("Service/Name/LocalizedString/@value", f"Service {number}"),
        wrs.same("$a/@sourceObject", "Service/@id"),
    )
    options = {"view": "full", "wanted": "Dataset"}
    return {
        "Two variables, ten results": wrs.query(
            "Dataset Association=a", *link, wrs.equal("$a/@sourceObject", f"urn:s:{number}"), **options
        ),
        "Three variables, ten results": wrs.query(
            "Dataset Association=a Service", *link, *by_name, **options
        ),
        "Two variables, the first ten of all linked datasets": wrs.query(
            "Dataset Association=a", *link, **options
        ),
    }


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--objects", type=int, default=100_000)
    parser.add_argument("--data", help="an empty PostgreSQL database")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        data = options.data or f"{folder}/data"
        harness.z3950d("load", "--data", data, EXAMPLES)
        harness.z3950d(
            "user", "add", "ann", "--role", "publish", "--data", data, input="password\npassword\n"
        )
        with harness.serving("--data", data) as server:
            started, objects = time.perf_counter(), published(options.objects)
            while batch := list(islice(objects, 5000)):
                post(
                    server,
                    wrs.request("csw:Transaction", wrs.insert(*batch)),
                    Authorization=basic("ann:password"),
                )
            print(f"Published in {time.perf_counter() - started:.0f} s")
            rows = [("Join", "Median, ms", "Slowest, ms")]
            for name in joins(0):
                times = []
                for number in random.Random(2).sample(
                    range(options.objects // 5), 5 if "all" in name else 100
                ):
                    started = time.perf_counter()
                    answer = post(server, wrs.request("csw:GetRecords", joins(number)[name]))
                    times.append(1000 * (time.perf_counter() - started))
                    assert len(wrs.at(answer, "csw:SearchResults/*")) == LINKS_PER_SERVICE
                rows.append((name, f"{statistics.median(times):.0f}", f"{max(times):.0f}"))
            harness.show(rows)


if __name__ == "__main__":
    main()
