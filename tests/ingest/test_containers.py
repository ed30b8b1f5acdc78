"""Files of many records, and folders that hold more than records."""

import json
import tarfile
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.commands import run
from tests.formats.samples import FILES, source
from tests.support import BROWSER, dublin_core, fgdc, records_of, term, texts, web_server, write_files
from z3950d.catalogue.interface import Changes
from z3950d.formats.reading import read
from z3950d.formats.schemas import SCHEMAS
from z3950d.ingest.sources import Source, UnreadableSource
from z3950d.ingest.splitting import records_in
from z3950d.markup import window
from z3950d.markup.parse import root_only
from z3950d.model import limits
from z3950d.wire import oids

ALL = {path.name: path.read_bytes() for path in FILES.iterdir()}
COUNT = 21
CSW = 'xmlns="http://www.opengis.net/cat/csw/2.0.2"'
ISO = root_only(source("iso19139-inspire")).decode()
ONE, TWO = (root_only(dublin_core(id)).decode() for id in "ab")
BARE = root_only(fgdc("Bare")).decode()


def outcomes(data):
    """Each record's identifier, or else the position and the cause of a fault."""
    data = data.encode() if isinstance(data, str) else data
    found = []
    for each in records_in(Source("x", "x", len(data), data=data)):
        if isinstance(each, UnreadableSource):
            found.append(f"{each.location}: {each.error}")
        elif isinstance(each, Source):
            found.append(read(each.read(), each.name).record.id)
    return found


def sru(*records):
    listed = "".join(
        f"<record><recordData>{data}</recordData><recordIdentifier>n{number}</recordIdentifier></record>"
        for number, data in enumerate(records)
    )
    return f'<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><records>{listed}</records></searchRetrieveResponse>'


def aardvark(id, title="Map"):
    return json.dumps({"id": id, "dct_title_s": title})


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (ALL["collection.xml"], ["fen-1", "fen-2"]),
        (ALL["oai-pmh.xml"], ["oai:example.org:1", "fen-reeds"]),
        (
            f"<GetRecordsResponse {CSW}><SearchStatus/><SearchResults>{ONE}{ISO}</SearchResults></GetRecordsResponse>",
            ["a", "polders"],
        ),
        (f"<GetRecordsResponse {CSW}><SearchResults>{BARE}</SearchResults></GetRecordsResponse>", ["x"]),
        (
            f"<Envelope><Body><GetRecordByIdResponse {CSW}>{ONE}{TWO}</GetRecordByIdResponse></Body></Envelope>",
            ["a", "b"],
        ),
        (f"<GetRecordByIdResponse {CSW}>{ONE}{TWO}</GetRecordByIdResponse>", ["a", "b"]),
        (sru(BARE, TWO.replace("&", "&amp;").replace("<", "&lt;")), ["n0", "b"]),
        (
            f"<DS_Series><composedOf><DS_DataSet><has>{ISO}</has></DS_DataSet></composedOf><seriesMetadata/></DS_Series>",
            ["polders"],
        ),
        (
            '<!DOCTYPE c [<!ENTITY e "id">]><collection><record><controlfield tag="001">&e;</controlfield><datafield/></record></collection>',
            ["id"],
        ),
        (ALL["maps.mrc"].replace(b"\x1d", b"\x1d\r\n"), ["fen-3", "fen-4"]),
        (f"[{aardvark('a')}, {aardvark('b', ']}')}]", ["a", "b"]),
        (f"{aardvark('a')}\n{aardvark('b')}\n", ["a", "b"]),
        (f'{{"response": {{"docs": [{aardvark("a")}]}}}}', ["a"]),
        (
            b'{"type": "FeatureCollection", "features": [%s, %s]}'
            % (ALL["stac.json"], ALL["ogcapi-records.json"]),
            ["fen-scene", "fen-levels"],
        ),
        (b'{"collections": [%s], "links": []}' % ALL["stac-collection.json"], ["fen-scenes"]),
        (
            ALL["oai-pmh.xml"].replace(
                b"</ListRecords>",
                b"<record><header><identifier>o4</identifier></header><metadata><dc><dc:identifier>fen-reeds</dc:identifier></dc></metadata></record></ListRecords>",
            ),
            ["oai:example.org:1", "fen-reeds", "o4"],
        ),
        (ALL["collection.xml"].replace(b"nem", b"dem", 1), ["fen-2"]),
        (ALL["maps.mrc"].replace(b"nem", b"nx ", 1), ["fen-4"]),
        ('<record xmlns:oai="http://www.openarchives.org/OAI/2.0/"><datafield/></record>', ["x"]),
        (f"<record><header><identifier>o1</identifier></header><metadata>{BARE}</metadata></record>", ["o1"]),
        ("<collection/>", ["x: it is a list or a response that holds no record"]),
        ("<OAI-PMH><error>No such set</error></OAI-PMH>", ["x!1: the server said: 'No such set'"]),
        (
            ALL["collection.xml"][:-200],
            ["fen-1", "x: after record 1: the file is cut short, or a <record> is never closed"],
        ),
        (
            f"[{aardvark('a')}, {{",
            [
                "a",
                "x: after record 1: the JSON is cut short, or a bracket or a quotation mark is never closed",
            ],
        ),
    ],
    ids=range(24),
)
def test_each_kind_of_container(data, expected):
    assert outcomes(data) == expected


@given(titles=st.lists(st.text('a"\\]}<é\n'), min_size=2, max_size=8), piece=st.integers(4, 90))
def test_the_size_of_the_pieces_in_which_a_file_is_read_makes_no_difference(titles, piece):
    ids = [f"n{number}" for number in range(len(titles))]
    as_json = '{"dataset": [%s]}' % ",".join(map(aardvark, ids, titles))  # noqa: UP031
    records = (
        f'<record><controlfield tag="001">{id}</controlfield><datafield><![CDATA[</record>{title}]]></datafield></record>'
        for id, title in zip(ids, titles, strict=True)
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(window, "_PIECE", piece)
        assert outcomes(as_json) == outcomes(f"<collection>{''.join(records)}</collection>") == ids


def load(folder, *options):
    done = run("load", folder, "--data", folder.parent / "data", *options)
    return done.returncode, done.stdout + done.stderr


@pytest.fixture(params=["whoosh", "tantivy", "postgres"])
def any_store(request, new_instance):
    with new_instance(request.param) as instance:
        yield instance


def test_every_format_is_found_and_presented_on_every_store(any_store):
    report = any_store.add(ALL)
    assert (report.added, report.refused, report.skipped) == (COUNT, 0, 1)
    assert len(any_store.ids("fens")) == COUNT - 1
    assert len(any_store.ids('geo.bounds within "54 -1 51 2"')) == 10
    origin = any_store.origin()
    origin.count(term("", "1=_ALLRECORDS", "2=103"))
    for syntax in (oids.XML, oids.USMARC, oids.SUTRS, oids.GRS_1, oids.HTML):
        given_back = records_of(origin.present(number=COUNT, syntax=syntax))
        assert [type(each) for each in given_back] == [bytes] * COUNT
    for name in SCHEMAS:
        page = any_store.xml(
            "/Default", {"query": "cql.allRecords = 1", "recordSchema": name, "maximumRecords": 50}
        )
        assert (len(texts(page, "recordPosition")), page.find(".//{*}diagnostic")) == (COUNT, None)


def test_a_page_offers_the_original_and_a_route_that_gave_xml_still_does(instance):
    instance.add(ALL)
    page = etree.HTML(instance.http("/Default/records/fen-drains", accept=BROWSER).body)
    (as_loaded,) = page.xpath("//a[. = 'As loaded']")
    assert (instance.http(as_loaded.get("href")).body, as_loaded.get("download")) == (
        ALL["aardvark.json"],
        "fen-drains.json",
    )
    assert etree.QName(instance.xml("/Default/records/fen-drains")).localname == "MD_Metadata"
    assert etree.QName(instance.xml("/Default/records/fen-3?recordSchema=original")).localname == "record"
    assert instance.http("/Default/records/fen-drains?file=pdf").status == 400


def test_an_export_loads_again_as_the_same_records(tmp_path):
    load(write_files(tmp_path / "in", ALL))
    run("export", tmp_path / "out", "--data", tmp_path / "data")
    assert (tmp_path / "out/fen-drains.json").read_bytes() == ALL["aardvark.json"]
    assert (tmp_path / "out/fen-3.mrc").read_bytes() + (tmp_path / "out/fen-4.mrc").read_bytes() == ALL[
        "maps.mrc"
    ]
    assert f"0 added, 0 replaced, {COUNT} unchanged" in load(tmp_path / "out")[1]
    for name, ending in (("aardvark", "json"), ("iso2709", "mrc")):
        run("export", tmp_path / name, "--format", name, "--data", tmp_path / "data")
        assert len(list((tmp_path / name).rglob(f"*.{ending}"))) == COUNT


def test_a_container_is_reloaded_and_pruned_record_by_record(tmp_path):
    def again(*records):
        return load(
            write_files(tmp_path / "in", {"all.json": f"[{', '.join(records)}]".encode()}), "--prune"
        )[1]

    again(aardvark("a"), aardvark("b"), aardvark("c"))
    said = again(aardvark("new"), aardvark("c"), aardvark("a", "Edited"))
    assert "1 added, 1 replaced, 1 unchanged, 0 refused, 1 pruned" in said and "different record" not in said
    said = again(aardvark("new"), '{"id": "c",,}')
    assert "pruned," not in said and "not pruned: 2 of its earlier records" in said


def test_one_bad_record_is_named_with_its_position_and_line_and_the_rest_load(tmp_path):
    files = {
        "a.xml": ALL["collection.xml"].replace(b"Fens, sheet 2", b"Fens & sheet 2"),
        "b.json": f'[\n{aardvark("a")},\n{{\n"dct_title_s" "b"}},\nnull,\n{aardvark("c")}]'.encode(),
        "c.mrc": b"\x1d".join(
            [ALL["maps.mrc"].partition(b"\x1d")[0], b"rubbish", ALL["maps.mrc"].partition(b"\x1d")[2]]
        ),
    }
    status, said = load(write_files(tmp_path / "in", files))
    assert status == 1 and "5 added, 0 replaced, 0 unchanged, 1 refused, 3 skipped" in said
    for place in (
        "a.xml:5: record 2: not well-formed XML",
        "b.json:4: record 2: not well-formed JSON",
        "b.json:5: record 3: it is not a JSON object",
        "c.mrc: record 2",
    ):
        assert place in said


MIXED = {
    "a.xml": fgdc(),
    "roads.shp": b"\0\0\x27\x0a",
    "package.json": b'{"name": "site", "keywords": []}',
    "data.geojson": b'{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}}]}',
    "README.txt": b"Read me.",
    "broken.json": b'{"dct_title_s": ',
    "roads.qmd": b"<!DOCTYPE qgis><qgis/>",
    "roads.txt": b"Identification_Information:\n",
    "maps.dat": ALL["maps.mrc"],
}


@pytest.mark.parametrize("packed", [False, True])
def test_nothing_is_passed_over_in_silence_and_nothing_new_fails_a_load(tmp_path, packed):
    given_path = write_files(tmp_path / "in", MIXED)
    if packed:
        with zipfile.ZipFile(given_path := tmp_path / "in.zip", "w") as archive:
            for name, data in MIXED.items():
                archive.writestr(name, data)
    status, said = load(given_path)
    assert status == 0 and "1 added, 0 replaced, 0 unchanged, 0 refused, 8 skipped" in said
    assert "4 warnings: not loaded" in said
    checked = run("validate", given_path)
    assert checked.returncode == 0 and "1 file checked: no faults; 8 skipped" in checked.stdout
    for cause in ("not well-formed JSON", "QGIS", "indented text", "maps.dat"):
        assert cause in said and cause in checked.stdout


def test_a_file_that_is_named_is_refused_or_read_whatever_it_is_called(tmp_path):
    folder = write_files(tmp_path / "in", MIXED)
    assert [load(folder / name)[0] for name in ("package.json", "roads.qmd", "broken.json", "maps.dat")] == [
        1,
        1,
        1,
        0,
    ]


def test_xml_wins_an_identifier(instance):
    other = {"a.json": aardvark("same", "JSON").encode()}
    folder = write_files(instance.scratch / "in", other)
    instance.load(folder)
    for database in ("Default", "fresh"):
        instance.load(write_files(folder, {"z.xml": dublin_core("same", "XML")}), database=database)
        assert instance.catalogue(database).get(["same"])[0].record.title == "XML"


def test_a_container_in_an_archive_may_be_larger_than_a_record(instance, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_BYTES", 1000)
    folder = write_files(
        instance.scratch / "in",
        {"all.json": json.dumps([json.loads(aardvark(str(each))) for each in range(99)]).encode()},
    )
    with tarfile.open(instance.scratch / "all.tar.gz", "w:gz") as archive:
        archive.add(folder / "all.json", "all.json")
    assert instance.load(instance.scratch / "all.tar.gz").added == 99


def test_rdf_has_a_limit(monkeypatch):
    monkeypatch.setattr(limits, "RDF_BYTES", 100)
    assert "for RDF; save it in pages" in outcomes(ALL["dcat.ttl"])[0]


def test_a_feed_that_the_first_release_took_for_one_record_is_kept(instance):
    instance.add({"a": fgdc()})
    instance.catalogue().apply(Changes(put=[(ALL["dcat.rdf"], "feed")]))
    assert instance.catalogue().get(["feed"])[0].record.title == "The portal"


def test_a_harvest_takes_a_container_and_a_web_folders_other_files_do_not_fail_it(tmp_path):
    served = (
        ALL
        | MIXED
        | {"": b"<html>" + b"".join(b'<a href="%s">' % name.encode() for name in ("dcat-us.json", *MIXED))}
    )
    with web_server(lambda path, body: (200, {}, served[path[1:].partition("?")[0]])) as site:
        said = [
            run("harvest", f"{site.url}/{name}", "--data", tmp_path)
            for name in ("oai-pmh.xml?a=b", "dcat.ttl", "maps.mrc", "")
        ]
    assert [each.returncode for each in said] == [0] * 4
    assert [each.stdout.partition(" added")[0][-1] for each in said] == [
        "2",
        "2",
        "2",
        "3",
    ] and "3 skipped" in said[-1].stdout
