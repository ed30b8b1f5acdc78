"""OGC API Records, OAI-PMH and DCAT through real clients, over sockets."""

import subprocess

import pytest
import requests
from owslib.ogcapi.records import Records
from sickle import Sickle

from tests.commands import run, serving
from tests.harvest.sources import harvest, numbered
from tests.support import dublin_core, fgdc, program, write_files


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """450 sheets, of which the first 90 lie along a meridian."""
    files = {
        id: fgdc(title, boxes=[(0, at, 1, at + 1)] if at < 90 else [(100, 0, 101, 1)])
        for at, (id, title) in enumerate(numbered(450).items())
    }
    folder = tmp_path_factory.mktemp("web")
    with serving(write_files(folder / "records", files), "--data", folder / "data") as server:
        yield f"http://127.0.0.1:{server.port}"


def test_owslib(site):
    client = Records(f"{site}/api")
    assert client.records() == ["Default"] and "paths" in client.api()
    assert client.collection_items("Default", q="sheet", bbox=[0, 0.5, 1, 4.5])["numberMatched"] == 5
    by_json = client.collection_items("Default", cql={"op": "=", "args": [{"property": "title"}, "Sheet 7"]})
    assert [each["id"] for each in by_json["features"]] == ["r007"]
    assert client.collection_item("Default", "r007")["properties"]["title"] == "Sheet 7"
    assert "title" in client.collection_queryables("Default")["properties"]


@pytest.mark.parametrize(
    ("options", "count"),
    [([], 450), (["-spat", "0", "0.5", "1", "24.5"], 25), (["-where", "title = 'Sheet 7'"], 1)],
)
def test_gdal(site, options, count):
    command = [program("ogrinfo"), "-ro", "-q", *options, f"OAPIF:{site}/api", "Default"]
    assert (
        subprocess.run(command, capture_output=True, text=True, timeout=120).stdout.count("OGRFeature")
        == count
    )


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_sickle(site, method):
    client = Sickle(f"{site}/Default/oai", http_method=method)
    assert client.Identify().baseURL == f"{site}/Default/oai"
    records = list(client.ListRecords(metadataPrefix="oai_dc"))
    assert [each.metadata["title"][0] for each in records] == list(numbered(450).values())
    assert (
        "<title>Sheet 0</title>"
        in client.GetRecord(identifier=records[0].header.identifier, metadataPrefix="fgdc").raw
    )


@pytest.mark.parametrize("encoding", ["gzip", "identity"])
def test_a_feed_is_streamed_and_its_connection_can_be_used_again(site, encoding):
    with requests.Session() as session:
        assert session.head(f"{site}/Default/data.json").status_code == 200
        reply = session.get(f"{site}/Default/data.json", headers={"Accept-Encoding": encoding})
        assert reply.headers["Transfer-Encoding"] == "chunked" and len(reply.json()["dataset"]) == 450
        assert session.get(f"{site}/healthz").status_code == 200


@pytest.mark.parametrize("source", ["{}/Default/dcat", "{}/Default/data.json", "ogcapi+{}/api"])
def test_our_harvester_takes_every_record(site, instance, source):
    harvest(instance, source.format(site))
    assert instance.titles() == numbered(450)


def test_one_server_mirrors_another_by_oai(instance, tmp_path):
    files = {"a": fgdc("A"), "b": fgdc("B"), "c": dublin_core("urn:c/1", "C")}
    folder, data = write_files(tmp_path / "records", files), tmp_path / "source"
    with serving(folder, "--data", data) as server:
        url = f"oai+http://127.0.0.1:{server.port}/Default/oai"
        assert harvest(instance, url).added == 3
        (folder / "a.xml").unlink()
        write_files(folder, {"b": fgdc("B, revised"), "d": fgdc("D")})
        assert run("load", folder, "--prune", "--data", data).returncode == 0
        report = harvest(instance, url)
    assert (report.added, report.replaced, report.pruned) == (1, 1, 1)
    assert instance.titles() == {"b": "B, revised", "urn:c/1": "C", "d": "D"}
    assert instance.catalogue().get(["d"])[0].original.strip().endswith(fgdc("D"))
