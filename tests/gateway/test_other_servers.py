"""The gateway, the probe and the harvester against servers that are not ours."""

import subprocess
from pathlib import Path

from benchmarks import harness, peers
from tests.commands import run
from tests.support import dublin_core, fgdc, need, program, write_files
from z3950d.catalogue.interface import iter_hits
from z3950d.languages.cql import read_cql
from z3950d.model.settings import DatabaseSettings

ZEBRA_CONFIGURATION = "profilePath: .:{tables}\nattset: bib1.att\nrecordType: grs.xml\nstoreData: 1\n"
#: Zebra finds these rules by the name of a record's root element. Only titles are indexed.
ZEBRA_RULES = "attset bib1.att\nesetname F @\nxelm /metadata/idinfo/citation/citeinfo/title Title:w,Any:w\n"


def search(instance, url, cql):
    """The number of hits that the node gives, and its records."""
    instance.configure(databases={"all": DatabaseSettings(targets=(url,), timeout=25)})
    query, keys = read_cql(cql)
    hits = instance.catalogue("all").search(query, keys=keys)
    found = list(iter_hits(hits))
    ((name, count, failure),) = hits.nodes
    assert (name, failure) == (url, "") and all(each.ref.database == url for each in found)
    return count, [each.record for each in found]


def test_zebra(instance, tmp_path):
    indexer = program("zebraidx-2.0")
    tables = need(next(Path("/usr/share").glob("idzebra-2.0*/tab"), None), "Zebra's tables")
    titles = [f"Peat sheet {number:02}" for number in range(25)]
    files = {f"records/{title[-2:]}": fgdc(title, boxes=[(1, 2, 3, 4)]) for title in titles}
    files["records/other"] = fgdc("Chalk")
    files["zebra.cfg"] = ZEBRA_CONFIGURATION.format(tables=tables).encode()
    files["metadata.abs"] = ZEBRA_RULES.encode()
    folder = write_files(tmp_path / "zebra", files)
    subprocess.run([indexer, "update", "records"], cwd=folder, check=True, capture_output=True)
    with peers.zebra(folder) as zebra:
        url = f"z3950://{zebra.address}/Default"
        count, records = search(instance, url, "peat")
        assert count == 25 and sorted(record.title for record in records) == titles
        assert instance.http(f"/all/records/{records[0].id}").body.count(b"Peat sheet") == 1
        report = run("probe", url, "--word", "peat")
        assert report.returncode == 1
        assert "ok    Word search" in report.stdout and "FAIL  Box search" in report.stdout
        for outcome in ("25 added", "25 unchanged"):
            assert outcome in run("harvest", url, "--query", "peat", "--data", tmp_path / "copy").stdout


def test_pycsw(instance, tmp_path):
    need(peers.PYCSW.exists(), "pycsw")
    titles = [f"Peat sheet {number:02}" for number in range(12)]
    files = {
        f"r{number}": dublin_core(f"r{number}", title) for number, title in enumerate([*titles, "Chalk"])
    }
    with peers.pycsw(tmp_path / "pycsw", write_files(tmp_path / "records", files)) as pycsw:
        count, records = search(instance, f"csw+{pycsw.url}/", "peat sortBy dc.title/sort.descending")
    assert count == 12 and [record.title for record in records] == titles[::-1]


def test_yaz_ztest(instance):
    """It has a few MARC records, and in Z39.50 takes a number for the count of hits."""
    port = harness.free_port()
    command = [program("yaz-ztest"), f"tcp:127.0.0.1:{port}"]
    with harness.running(command, harness.when_listening(port)) as ztest:
        count, records = search(instance, f"z3950://{ztest.address}/Default", "12")
        sru_count, sru_records = search(instance, f"sru+{ztest.url}/Default", "12")
    assert count == len(records) == 12 and sru_count == len(sru_records) > 0
    assert all(record.format == "marcxml" and record.first("title") for record in records + sru_records)
