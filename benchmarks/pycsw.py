"""z3950d beside pycsw on the FGDC records: GetRecords with ten summary records.

python -m benchmarks.pycsw [--queries N] [--work DIR]
"""

import argparse
import re
import statistics
import tempfile
import urllib.request
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

from benchmarks import cluster, harness, peers
from benchmarks.harness import median, race, show
from benchmarks.workload import Query, draw

WARM_UP = 5
_REQUEST = """<csw:GetRecords xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:ogc="http://www.opengis.net/ogc"
 xmlns:gml="http://www.opengis.net/gml" xmlns:ows="http://www.opengis.net/ows"
 service="CSW" version="2.0.2" resultType="results" maxRecords="10">
<csw:Query typeNames="csw:Record"><csw:ElementSetName>summary</csw:ElementSetName>
<csw:Constraint version="1.1.0"><ogc:Filter>{}</ogc:Filter></csw:Constraint></csw:Query></csw:GetRecords>"""
_LIKE = """<ogc:PropertyIsLike wildCard="%" singleChar="_" escapeChar="!">
<ogc:PropertyName>csw:AnyText</ogc:PropertyName><ogc:Literal>%{}%</ogc:Literal></ogc:PropertyIsLike>"""
_BOX = """<ogc:BBOX><ogc:PropertyName>ows:BoundingBox</ogc:PropertyName><gml:Envelope>
<gml:lowerCorner>{2} {1}</gml:lowerCorner><gml:upperCorner>{0} {3}</gml:upperCorner></gml:Envelope></ogc:BBOX>"""


def over_csw(url: str) -> Callable[[Query], int]:
    """A new connection each time, since pycsw's server keeps none open."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def run(query: Query) -> int:
        body = _REQUEST.format(_BOX.format(*query.box) if query.box else _LIKE.format(" ".join(query.words)))
        with opener.open(
            urllib.request.Request(url, body.encode(), {"Content-Type": "application/xml"})
        ) as reply:
            text = reply.read().decode()
        hits = int(re.findall(r'numberOfRecordsMatched="(\d+)"', text)[0])
        assert text.count("</csw:SummaryRecord>") == min(hits, 10)
        return hits

    return run


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--queries", type=int, default=40, help="of each kind")
    parser.add_argument("--work", type=Path, help="a folder in which to keep the indexes for another run")
    options = parser.parse_args()
    with ExitStack() as stack:
        work = (options.work or Path(stack.enter_context(tempfile.TemporaryDirectory()))).resolve()
        records = work / "fgdc" if (work / "fgdc").exists() else harness.unpack("fgdc", work)
        runners = {"pycsw": over_csw(stack.enter_context(peers.pycsw(work / "pycsw", records)).url)}
        database = stack.enter_context(cluster.cluster(*cluster.TUNED)).new_database()
        on_postgres = stack.enter_context(
            peers.pycsw(Path(stack.enter_context(tempfile.TemporaryDirectory())), records, database)
        )
        runners["pycsw on PostgreSQL"] = over_csw(on_postgres.url)
        for name in ("Tantivy", "Whoosh"):
            server = stack.enter_context(
                harness.serving(records, "--data", work / name, "--engine", name.lower())
            )
            runners[name] = over_csw(f"{server.url}/Default/csw")
        workload = draw(records, options.queries + WARM_UP)
        rows = [
            ("Median ms (times faster than the faster pycsw)", *runners, "pycsw's hits over ours, median")
        ]
        for label, kind in (
            ("AnyText like %word%", "One word"),
            ("AnyText like %two words%", "Rarer phrase"),
            ("BBOX", "Box"),
        ):
            results = race(runners, workload[kind], WARM_UP)
            theirs = [median(results[name]) for name in ("pycsw", "pycsw on PostgreSQL")]
            slow = min(theirs)
            cells = [
                f"{median(results[name]):.2f} ({slow / median(results[name]):.0f})"
                for name in ("Tantivy", "Whoosh")
            ]
            shares = [
                found / ours
                for found, ours in zip(results["pycsw"][1], results["Whoosh"][1], strict=True)
                if ours
            ]
            rows.append(
                (label, *(f"{each:.0f}" for each in theirs), *cells, f"{statistics.median(shares):.2f}")
            )
        show(rows)


if __name__ == "__main__":
    main()
