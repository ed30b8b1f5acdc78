import json
import subprocess

import pytest
from owslib import fes
from owslib.csw import CatalogueServiceWeb

from benchmarks import peers
from tests.commands import run, serving
from tests.protocols.csw.records import RECORDS
from tests.support import EXAMPLES, dublin_core, need, program, write_files

GMD = "http://www.isotc211.org/2005/gmd"


def test_owslib_as_qgis_metasearch_uses_it(server):
    client = CatalogueServiceWeb(f"{server.url}/Default/csw")
    assert client.identification.type == "CSW" and "GetRecords" in [each.name for each in client.operations]
    where = fes.BBox([52, -2.2, 53, -1.5], crs="urn:ogc:def:crs:EPSG::4326")
    client.getrecords2(
        constraints=[[where, fes.PropertyIsLike("csw:AnyText", "air quality")]], maxrecords=10, esn="full"
    )
    (record,) = client.records.values()
    assert record.title == "Air quality in Birmingham" and float(record.bbox.minx) == pytest.approx(
        -2.03, abs=0.01
    )
    client.getrecordbyid([record.identifier], outputschema=GMD)
    assert client.records[record.identifier].identification[0].title == record.title
    client.getrecords2(
        maxrecords=5, startposition=30, sortby=fes.SortBy([fes.SortProperty("dc:title", "DESC")])
    )
    assert client.results == {"matches": 32, "returned": 3, "nextrecord": 0}
    client.getdomain("GetRecords.resultType")
    assert "hits" in client.results["values"]
    client.describerecord()


def test_owslib_publishes(own_data):
    run("user", "add", "ann", "--role", "publish", "--data", own_data, stdin="pw\n")
    with serving("--data", own_data) as server:
        client = CatalogueServiceWeb(f"{server.url}/Default/csw", username="ann", password="pw")
        client.transaction("insert", "csw:Record", dublin_core("new"))
        client.transaction("update", propertyname="dc:title", propertyvalue="Changed", identifier="new")
        client.getrecordbyid(["new"])
        assert client.records["new"].title == "Changed"
        client.transaction("delete", identifier="new")
        assert b"totalDeleted>1<" in client.response


def features(server, *options):
    """The properties of each record that GDAL fetches."""
    offline = ["--config", "GML_DOWNLOAD_SCHEMA", "NO", "--config", "GML_DOWNLOAD_WFS_SCHEMA", "NO"]
    command = [
        program("ogr2ogr"),
        *offline,
        "-f",
        "GeoJSONSeq",
        "/vsistdout/",
        f"CSW:{server.url}/Default/csw",
    ]
    lines = subprocess.run([*command, *options], check=True, capture_output=True).stdout.splitlines()
    return [json.loads(line.strip(b"\x1e"))["properties"] for line in lines]


def test_gdal_pages_and_filters(server):
    everything = [each["identifier"] for each in features(server, "-oo", "MAX_RECORDS=10")]
    assert sorted(everything) == sorted(path.stem for path in EXAMPLES.glob("*.xml"))
    found = features(server, "-spat", "-2.2", "52", "-1.5", "53", "-where", "abstract LIKE '%nitrogen%'")
    assert [each["identifier"] for each in found] == ["birmingham-air-quality"]


@pytest.mark.slow
def test_gdal_pages_out_the_published_records(fgdc_server):
    assert len({each["identifier"] for each in features(fgdc_server)}) == 11_479
    near_boston = features(
        fgdc_server, "-spat", "-71.1", "42.3", "-71", "42.4", "-where", "abstract LIKE '%Boston%'"
    )
    assert near_boston and all("boston" in each["abstract"].lower() for each in near_boston)


@pytest.mark.slow
def test_pycsw_harvests_from_us_and_we_from_it(server, tmp_path):
    need(peers.PYCSW.exists(), "pycsw")
    with peers.pycsw(tmp_path / "pycsw", write_files(tmp_path / "records", RECORDS)) as other:
        client = CatalogueServiceWeb(other.url)
        client.harvest(f"{server.url}/Default/csw", "http://www.opengis.net/cat/csw/2.0.2")
        client.getrecords2(constraints=[fes.PropertyIsEqualTo("dc:identifier", "birmingham-air-quality")])
        assert [each.title for each in client.records.values()] == ["Air quality in Birmingham"]
        done = run("harvest", other.url, "--data", tmp_path / "data")
        assert "45 added" in done.stdout, done  # Its own 12, our 32, and its record of our service.
    assert "1 record\n" in run("search", "dc.title = oyster", "--data", tmp_path / "data").stdout
