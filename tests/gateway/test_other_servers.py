"""The gateway, the probe and the harvester against servers that are not ours."""

import re
import sqlite3
import subprocess
from contextlib import closing
from html import unescape
from pathlib import Path

import pymarc
import pytest

from benchmarks import harness, peers
from tests.commands import run
from tests.gateway.nodes import refusal
from tests.harvest.sources import harvest
from tests.support import BROWSER, dublin_core, fgdc, need, program, write_files
from z3950d.catalogue.interface import iter_hits
from z3950d.languages.cql import read_cql
from z3950d.model.errors import Fault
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
    ((name, count, failure, *_),) = hits.nodes
    assert (name, failure) == (url, "") and all(each.ref.database == url for each in found)
    return count, [each.record for each in found]


def test_zebra(instance, tmp_path):
    titles = [f"Peat sheet {number:02}" for number in range(25)]
    files = {title[-2:]: fgdc(title, boxes=[(1, 2, 3, 4)]) for title in titles} | {"other": fgdc("Chalk")}
    with zebra_with(files, tmp_path / "zebra") as zebra:
        url = f"z3950://{zebra.address}/Default"
        count, records = search(instance, url, "peat")
        assert count == 25 and sorted(record.title for record in records) == titles
        instance.configure()  # As after a restart.
        assert instance.http(f"/all/records/{records[0].id}").body.count(b"Peat sheet") == 1
        report = run("probe", url, "--word", "peat")
        assert report.returncode == 1
        assert "ok    Word search" in report.stdout and "FAIL  Box search" in report.stdout
        for outcome in ("25 added", "25 unchanged"):
            assert outcome in run("harvest", url, "--query", "peat", "--data", tmp_path / "copy").stdout
        assert "1 added, 0 replaced, 25 unchanged" in run("harvest", url, "--data", tmp_path / "copy").stdout


def zebra_with(files, folder):
    """Run a Zebra that has indexed the titles of these records. It does not fold accents."""
    tables = need(next(Path("/usr/share").glob("idzebra-2.0*/tab"), None), "Zebra's tables")
    rules = {
        "zebra.cfg": ZEBRA_CONFIGURATION.format(tables=tables).encode(),
        "metadata.abs": ZEBRA_RULES.encode(),
    }
    write_files(folder, rules | {f"records/{name}": data for name, data in files.items()})
    subprocess.run(
        [program("zebraidx-2.0"), "update", "records"], cwd=folder, check=True, capture_output=True
    )
    return peers.zebra(folder)


def test_words_go_to_zebra_as_they_were_typed_too_and_links_outlast_a_restart(instance, tmp_path):
    titles = [
        "Gewässer Zürich",
        "Gewasser Basel",
        "Côte d'Ivoire",
        "東京 地図",
        "Große Straße",
        "İstanbul",
        "भारत मानचित्र",
        "แผนที่ น้ำท่วม",
    ]
    files = {str(number): fgdc(title) for number, title in enumerate(titles)}
    # We show the title in ArcGIS's own element, and Zebra has indexed the other.
    own = b"<dataIdInfo><idCitation><resTitle>Electoral districts (2012)</resTitle></idCitation></dataIdInfo>"
    files["two"] = fgdc("Electoral districts 2011").replace(b"</metadata>", own + b"</metadata>")
    with zebra_with(files, tmp_path / "zebra") as zebra:
        url = f"z3950://{zebra.address}/Default"
        for cql, count in {
            "dc.title = Gewässer": 2,
            "Gewä*": 2,
            'dc.title all "Zürich Gewässer"': 1,
            '"Große Straße"': 1,
            "Gewässer not Zürich": 1,
            "Gewässer prox/distance=1 Zürich": 1,
        }.items():
            assert search(instance, url, cql)[0] == count, cql
        for word in ("Zürich", "Côte", "東京", "electoral", "İstanbul", "भारत", "น้ำท่วม"):
            page = instance.http("/all", {"q": word}, accept=BROWSER).body.decode()
            link = unescape(re.search('href="http://localhost:2100(/all/records/[^"]+)', page)[1])
            assert instance.configure().http(link).status == 200, word


def marc(number, title, author, subject, year):
    record = pymarc.Record(force_utf8=True, leader="00000nem a2200000   4500")
    record.add_field(
        pymarc.Field("001", data=f"ocm{number}"), pymarc.Field("008", data=f"000101s{year}".ljust(40))
    )
    for tag, text in (("100", author), ("245", title), ("650", subject)):
        record.add_field(pymarc.Field(tag, indicators=("1", "0"), subfields=[pymarc.Subfield("a", text)]))
    return record.as_marc()


@pytest.mark.parametrize("record_type", ["grs.marcxml.marc21", "grs.marc.usmarc"])
def test_zebra_as_a_library_server_with_its_stock_rules(instance, tmp_path, record_type):
    tables = need(next(Path("/usr/share").glob("idzebra-2.0*/tab"), None), "Zebra's tables")
    records = [
        marc(n, f"Sheet {n}", "Ogilby" if n < 3 else "Speed", "Peat" if n % 2 else "Chalk", 1990 + n)
        for n in range(8)
    ]
    configuration = ZEBRA_CONFIGURATION.format(tables=tables).replace("grs.xml", record_type)
    folder = write_files(
        tmp_path / "zebra", {"records/all.mrc": b"".join(records), "zebra.cfg": configuration.encode()}
    )
    subprocess.run(
        [program("zebraidx-2.0"), "update", "records"], cwd=folder, check=True, capture_output=True
    )
    with peers.zebra(folder) as zebra:
        url = f"z3950://{zebra.address}/Default"
        assert search(instance, url, "dc.creator = ogilby")[0] == 3
        if record_type.endswith("marc21"):
            assert search(instance, url, "dc.subject = peat and dc.creator = speed")[0] == 3
            assert search(instance, url, "geo.themekey = peat")[0] == 4
            assert search(instance, url, 'dc.date within "1992/1994"')[0] == 3
        page = instance.http("/all", {"q": "sheet 5"}, accept=BROWSER).body.decode()
        link = unescape(re.search('href="http://localhost:2100(/all/records/[^"]+)', page)[1])
        assert b"Sheet 5" in instance.configure().http(link).body
        assert "8 added" in run("harvest", url, "--data", tmp_path / "copy").stdout


def test_zebras_sru_refuses_what_it_cannot_search_instead_of_finding_nothing(instance, tmp_path):
    tables = need(next(Path("/usr/share").glob("idzebra-2.0*/tab"), None), "Zebra's tables")
    port = harness.free_port()
    files = {
        "records/a": fgdc("Peat", boxes=[(1, 2, 3, 4)], pubdate="1995"),
        "zebra.cfg": ZEBRA_CONFIGURATION.format(tables=tables).encode(),
        "metadata.abs": ZEBRA_RULES.encode(),
        "cql.properties": b"set.cql = info:srw/cql-context-set/1/cql-v1.2\nset = info:srw/cql-context-set/1/cql-v1.2\n"
        b"index.cql.serverChoice = 1=1016\nrelation.eq = 2=3\nposition.any = 3=3\nstructure.* = 4=1\n"
        b"set.dc = info:srw/cql-context-set/1/dc-v1.1\nindex.dc.title = 1=4\ntruncation.right = 5=1\n"
        b"index.cql.allRecords = 1=_ALLRECORDS 2=103\ntruncation.left = 5=2\n",
        "gfs.xml": f'<yazgfs><listen id="a">tcp:127.0.0.1:{port}</listen><server listenref="a"><config>zebra.cfg'
        "</config><cql2rpn>cql.properties</cql2rpn></server></yazgfs>".encode(),
    }
    folder = write_files(tmp_path / "zebra", files)
    subprocess.run(
        [program("zebraidx-2.0"), "update", "records"], cwd=folder, check=True, capture_output=True
    )
    with harness.running(
        ["zebrasrv-2.0", "-f", "gfs.xml"], harness.when_listening(port), cwd=folder
    ) as zebra:
        url = f"sru+{zebra.url}/Default"
        assert search(instance, url, "peat")[0] == 1
        for cql in (
            'geo.bounds within "9 0 0 9"',
            'geo.bounds encloses "3 2 3 2"',
            'dc.date within "1990/1999"',
            "dc.title <> chalk",
        ):
            assert refusal(search, instance, url, cql)[0] is Fault.NODES_FAILED


def test_pycsw_gives_each_record_in_the_form_that_it_holds(instance, tmp_path, example_data):
    need(peers.PYCSW.exists(), "pycsw")
    run("export", tmp_path / "iso", "--format", "iso19139", "--data", example_data)
    files = {
        "fiji": fgdc("Fiji", boxes=[(177, -19, 179, -16)], extra="<native>Etched on copper</native>"),
        "kent": fgdc("Kent", boxes=[(0, -19, 1, -16)]),
        "plain": dublin_core("plain", "Plain"),
        "iso": (tmp_path / "iso/birmingham-air-quality.xml").read_bytes(),
    }
    with peers.pycsw(tmp_path / "pycsw", write_files(tmp_path / "records", files)) as pycsw:
        count, records = search(instance, f"csw+{pycsw.url}/", 'geo.bounds within/partial "-10 170 -20 -170"')
        assert (count, records[0].title) == (1, "Fiji")
        for database, url in (("csw", pycsw.url), ("oai", f"oai+{pycsw.url}/?mode=oaipmh")):
            assert harvest(instance, url, database=database).added == 4
            found = instance.catalogue(database).get(list(instance.titles(database)))
            assert sorted(each.format for each in found)[1:] == ["fgdc", "fgdc", "iso19139"]
            assert any(b"Etched on copper" in each.original for each in found)


def test_what_pycsw_gives_does_not_depend_on_the_rest_of_the_page(instance, tmp_path, example_data):
    """It declares, at the top of a reply, the namespaces of all the records in that."""
    need(peers.PYCSW.exists(), "pycsw")
    run("export", tmp_path / "iso", "--format", "iso19139", "--data", example_data)
    first = (tmp_path / "iso/birmingham-air-quality.xml").read_bytes()
    other = first.replace(b"birmingham-air-quality", b"other").replace(
        b"<gmd:contact>", b'<gmd:contact xmlns:srv="http://www.isotc211.org/2005/srv" srv:a="b">', 1
    )
    files = write_files(
        tmp_path / "records",
        {
            "first": first,
            "other": other,
            "untitled": re.sub(rb"<dc:title>.*<.dc:title>", b"", dublin_core("u")),
        },
    )
    with peers.pycsw(tmp_path / "pycsw", files) as pycsw:
        urls = {"csw": pycsw.url, "oai": f"oai+{pycsw.url}/?mode=oaipmh"}
        for database, url in urls.items():
            assert harvest(instance, url, database=database).added == 3
        assert instance.catalogue("csw").get(["u"])[0].format == "dc"
        with closing(sqlite3.connect(tmp_path / "pycsw/records.db")) as connection, connection:
            connection.execute("delete from records where identifier = 'other'")
        for database, url in urls.items():
            report = harvest(instance, url, database=database, is_full=True)
            assert (report.replaced, report.unchanged) == (0, 2)


def test_pycsw(instance, tmp_path):
    need(peers.PYCSW.exists(), "pycsw")
    titles = [f"Peat sheet {number:02}" for number in range(12)]
    files = {
        f"r{number}": dublin_core(f"r{number}", title)
        for number, title in enumerate([*titles, "Chalk", "Névé"])
    }
    with peers.pycsw(tmp_path / "pycsw", write_files(tmp_path / "records", files)) as pycsw:
        count, records = search(instance, f"csw+{pycsw.url}/", "peat sortBy dc.title/sort.descending")
        for cql, expected in {
            "Névé": 1,
            'peat not ("sheet 01" or "sheet 02")': 10,
            'peat and ("sheet 01" or "sheet 03")': 2,
        }.items():
            assert search(instance, f"csw+{pycsw.url}/", cql)[0] == expected, cql
        two_brackets = '(peat or chalk) and ("sheet 01" or "sheet 02")'
        assert "more than one bracket" in refusal(search, instance, f"csw+{pycsw.url}/", two_brackets)[1]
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
