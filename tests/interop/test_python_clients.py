import os
import shutil
import subprocess
from pathlib import Path

import pytest
import sruthi
import zeep

from benchmarks.harness import ROOT

PYZ3950 = """
import sys
from PyZ3950 import zoom
connection = zoom.Connection('127.0.0.1', int(sys.argv[1]), user='guest', password='guest')
found = connection.search(zoom.Query('PQF', '@and @attr 1=4 flood @attr 1=2060 @attr 4=201 @attr 2=7 "55 -2 53 0"'))
print len(found), found[0]
for syntax in ('SUTRS', 'XML', 'GRS-1'):
    connection.preferredRecordSyntax = syntax
    print syntax, 'Flow Country' in str(connection.search(zoom.Query('CCL', 'ti=peat and ti=depth'))[0])
print connection.scan(zoom.Query('PQF', '@attr 1=4 peat')).get_term(0)
connection.close()
"""


def test_pyz3950(server):
    python = next(Path.home().glob(".pyenv/versions/2.7*/bin/python"), None) or shutil.which("python2.7")
    if not python or not (ROOT / ".venv/pyz3950").is_dir():
        pytest.skip("PyZ3950 needs Python 2.7, and `make peers`")
    environment = os.environ | {"PYTHONPATH": str(ROOT / ".venv/pyz3950")}
    done = subprocess.run(
        [python, "-c", PYZ3950, str(server.port)],
        env=environment,
        capture_output=True,
        text=True,
        timeout=120,
        cwd=ROOT / ".venv/pyz3950",
    )
    for expected in (
        "1 ",
        "$aFlood outlines of the River Ouse",
        "SUTRS True",
        "XML True",
        "GRS-1 True",
        "peat",
    ):
        assert expected in done.stdout, done.stderr


@pytest.mark.parametrize("version", ["1.1", "1.2"])
def test_sruthi(server, version):
    client = sruthi.Client(f"{server.url}/Default", maximum_records=7, sru_version=version)
    found = client.searchretrieve("cql.allRecords = 1")
    assert found.count == len({str(record["title"]) for record in found}) == 32
    assert "title" in client.explain().index["dc"]
    with pytest.raises(sruthi.SruError):
        client.searchretrieve("dc.nothing = x")


def test_zeep(server):
    service = zeep.Client(f"{server.url}/Default?wsdl").service
    found = service.SearchRetrieveOperation(version="1.2", query="flood", maximumRecords=3, sortKeys="title")
    assert (found.numberOfRecords, found.nextRecordPosition, found.records.record[0].recordIdentifier) == (
        4,
        4,
        "somerset-levels-drainage",
    )
    assert (
        service.ScanOperation(version="1.2", scanClause="dc.title = peat").terms.term[0].numberOfRecords == 2
    )
    assert "explain" in service.ExplainOperation(version="1.2").record.recordSchema
