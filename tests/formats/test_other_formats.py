"""The formats beyond the first release's: what is read from each, and that each is written in every other."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.formats.samples import CHANGED, FILES, NAMES, notes, source
from tests.support import fgdc, web_server
from z3950d.catalogue import packing
from z3950d.formats import esri, marc, outline
from z3950d.formats.reading import read
from z3950d.formats.registry import FILE_FORMATS, FORMATS
from z3950d.formats.schemas import SCHEMAS, own_file
from z3950d.ingest.sources import Source
from z3950d.ingest.splitting import records_in
from z3950d.markup import marc8
from z3950d.model.box import Box
from z3950d.model.errors import BadInput, NotMetadata
from z3950d.model.record import Contact, Link, Ref

FENS = [Box(0, 52, 1, 53)]
OWS = "https://example.org/ows"
LICENCE = ["https://example.org/licence"]


def parts(data):
    return [
        each.read() for each in records_in(Source("x", "x", len(data), data=data)) if isinstance(each, Source)
    ]


def file(name):
    return (FILES / name).read_bytes()


def records(name):
    return [read(data, "x").record for data in parts(file(name))]


def stored(data):
    record, _, _, clean = read(data, "x")
    packed = packing.compress(data), packing.pack_record(record)
    return packing.StoredDocument(
        Ref("Default", record.id), record.format, clean, *packed, CHANGED.timestamp()
    )


def periods(record):
    return [each.iso() for each in record.periods]


def dates(record):
    return {kind: period.iso() for kind, period in record.cited_dates}


def fields(record, *names):
    return [list(record.all(name)) for name in names]


EVERY_RECORD = [data for path in sorted(FILES.iterdir()) for data in parts(path.read_bytes())]


def test_each_format_has_a_sample():
    samples = [*EVERY_RECORD, *map(source, NAMES)]
    assert {read(data, "x").record.format for data in samples} == FORMATS.keys()


def test_aardvark():
    (record,) = records("aardvark.json")
    assert (record.id, record.boxes, len(record.polygons), periods(record)) == (
        "fen-drains",
        FENS,
        1,
        ["1990/1998"],
    )
    assert (dates(record), record.date("metd").iso()) == ({"publication": "1999-04"}, "2020-01-02")
    assert fields(record, "abstract", "topic", "tempkey", "licence", "browsen", "holder") == [
        ["Main drains and sluices.\n\nTraced in 1998."],
        ["inlandWaters"],
        ["Twentieth century"],
        LICENCE,
        ["https://example.org/drains.png"],
        ["Example Library"],
    ]
    assert record.links == [
        Link(OWS, "fens:drains", "OGC:WMS"),
        Link(OWS, "fens:drains", "OGC:WFS"),
        Link("https://example.org/drains.zip", format="Shapefile", function="download"),
        Link("https://example.org/drains", function="information"),
        Link("https://example.org/info.json", "IIIF image", "http://iiif.io/api/image"),
    ]
    assert "Shelved with the oversize rolls" in read(file("aardvark.json"), "x").searched["any"]


def test_geoblacklight_1():
    (record,) = records("geoblacklight.json")
    assert (record.id, record.title, record.boxes, periods(record)) == (
        "fen-soils",
        "Soils of the Fens",
        FENS,
        ["1975"],
    )
    assert fields(record, "origin", "accconst", "topic", "direct") == [
        ["Example Soil Survey"],
        ["Restricted"],
        ["farming"],
        ["grid"],
    ]
    assert record.links[0] == Link(OWS, "fens:soils", "OGC:WMS")


def test_stac():
    (item,), (collection,) = records("stac.json"), records("stac-collection.json")
    assert (item.boxes, len(item.polygons), periods(item)) == (FENS, 1, ["2020-06-01/2020-06-02"])
    assert fields(item, "parent", "origin", "crs", "licence", "useconst", "browsen") == [
        ["fen-scenes"],
        ["Example Space"],
        ["EPSG:27700"],
        LICENCE,
        ["CC-BY-4.0"],
        ["https://example.org/scenes/small.png"],
    ]
    assert item.links[1:] == [
        Link(OWS, "scene", "OGC:WMS"),
        Link("https://example.org/scenes/red.tif", "red", format="image/tiff", function="download"),
    ]
    assert (collection.boxes, periods(collection)) == (FENS, ["2015-06-23/.."])
    assert fields(collection, "title", "level", "useconst") == [["fen-scenes"], ["series"], []]


def test_ogc_api_records():
    (record,) = records("ogcapi-records.json")
    assert (record.boxes, record.polygons, periods(record)) == (FENS, [], ["1924-08-17/.."])
    assert fields(record, "publish", "resid", "keywords") == [
        ["Example Drainage Board"],
        ["10.5555/levels"],
        ["Hydrology"],
    ]
    assert record.contacts == [
        Contact(
            "publisher",
            "Example Drainage Board",
            "Jane Roe",
            city="Ely",
            postcode="CB7",
            phone="+44 1",
            fax="+44 2",
            email="jane@example.org",
        )
    ]


def test_dcat_us():
    pumps, odd = records("dcat-us.json")
    assert (pumps.id, pumps.boxes, periods(pumps)) == ("fen-pumps", FENS, ["2000-01-15/2000-02-14"])
    assert dates(pumps) == {"publication": "2001", "revision": "2019-06-27"}
    assert fields(pumps, "abstract", "update", "licence") == [
        ["Steam & diesel.\n\nElectric."],
        ["annually"],
        LICENCE,
    ]
    assert [(each.protocol, each.format, each.function) for each in pumps.links] == [
        ("", "text/csv", "download"),
        ("OGC:WMS", "", ""),
    ]
    assert pumps.contact("pointOfContact") == Contact(
        "pointOfContact", person="Roe, Jane", email="jane@example.org"
    )
    assert (odd.id, fields(odd, "title", "abstract", "update", "placekey")) == (
        "7",
        [["1947"], [], ["daily"], ["Ely"]],
    )


@pytest.mark.parametrize(
    ("written", "box"),
    [
        ("52.5, 0.5", Box(0.5, 52.5, 0.5, 52.5)),
        ("[[-14, -179], [71, 179]]", Box(-179, -14, 179, 71)),
        ({"type": "envelope", "coordinates": [[0, 53], [1, 52]]}, FENS[0]),
        ('{"type": "MultiPoint", "coordinates": [[0, 53], [1, 52]]}', FENS[0]),
        (
            "<gml:Envelope><gml:lowerCorner>0 52</gml:lowerCorner><gml:upperCorner>1 53</gml:upperCorner></gml:Envelope>",
            FENS[0],
        ),
        ("northlimit=53; southlimit=52; westlimit=0; eastlimit=1", FENS[0]),
    ],
)
def test_a_dcat_place_in_each_notation(written, box):
    dataset = {"identifier": "a", "title": "A", "accessLevel": "public", "spatial": written}
    assert read(json.dumps(dataset).encode(), "x").record.boxes == [box]


def test_dcat_in_turtle():
    banks, droves = records("dcat.ttl")
    assert (banks.id, droves.id, banks.boxes, periods(banks)) == (
        "fen-banks",
        "https://example.org/droves",
        FENS,
        ["1953-02-01/.."],
    )
    assert banks.in_languages(banks.title) == {"en": "Banks of the Fens", "nl": "Dijken van de Fens"}
    assert fields(banks, "keywords", "language", "licence", "formname") == [
        ["floods", "Environment"],
        ["eng"],
        LICENCE,
        ["GPKG"],
    ]
    assert (banks.date("metd").iso(), banks.links[1]) == ("2023-12-08", Link(OWS, protocol="OGC:WMS"))
    assert banks.all("publish") == droves.all("publish") == ["Example Drainage Board"]
    first, second = parts(file("dcat.ttl"))
    assert b"Droves" not in first and b"portal" not in second and parts(file("dcat.ttl")) == [first, second]


def test_dcat_in_rdf_xml():
    assert [(each.id, each.title, each.boxes) for each in records("dcat.rdf")] == [
        ("fen-mills", "Mills of the Fens", FENS),
        ("https://example.org/eels", "Eels of the Fens", []),
    ]


def test_dcat_in_json_ld_whose_context_is_elsewhere():
    meres, lodes = records("dcat.jsonld")
    assert (meres.title, meres.all("publish"), periods(lodes)) == (
        "Meres of the Fens",
        ["Example Drainage Board"],
        ["../1900"],
    )


def test_no_context_is_fetched():
    with web_server(lambda path, body: (200, {}, b"{}")) as server:
        context = [
            f"{server.url}/a",
            {
                "@version": 1.1,
                "@import": f"{server.url}/b",
                "t": {"@id": "dct:title", "@context": f"{server.url}/c"},
            },
        ]
        result = read(json.dumps({"@context": context, "@type": "dcat:Dataset", "t": "Alone"}).encode(), "x")
    assert (result.record.title, server.requests) == ("Alone", [])
    assert [kind for kind, _ in notes(result)] == ["a JSON-LD context was not fetched"]


def test_a_fault_in_turtle_costs_only_its_dataset():
    data = file("dcat.ttl").replace(b'dct:issued "2012', b'nowhere:issued "2012')
    assert [read(each, "x").record.title for each in parts(data)] == ["Droves of the Fens"]


def test_iso_19115_3():
    (record,) = records("iso19115-3.xml")
    assert (record.id, record.date("metd").iso(), record.boxes) == ("fen-view", "2022-02-02", FENS)
    assert record.in_languages(record.title) == {"en": "View of the Fens", "fr": "Vue des Fens"}
    assert fields(record, "level", "parent", "operateson", "formname", "lineage", "licence") == [
        ["service"],
        ["fen-series"],
        ["fen-drains"],
        ["PNG"],
        ["Drawn on demand."],
        LICENCE,
    ]
    assert record.contacts == [
        Contact("originator", "Example Drainage Board", "Jane Roe", city="Ely", fax="+44 2"),
        Contact("originator", person="John Doe"),
    ]
    assert record.links == [Link(OWS, "GetMap", "OGC:WMS")]
    assert read(file("iso19115-3.xml").replace(b"mdb/2.0", b"mdb/1.0"), "x").record == record


def test_a_year_that_a_spreadsheet_has_given_a_decimal_point_is_read():
    record = json.loads(file("geoblacklight.json")) | {"solr_year_i": 1975.0}
    assert periods(read(json.dumps(record).encode(), "x").record) == ["1975"]


def test_turtle_with_the_line_ends_of_old_macs_is_read():
    data = b"# A comment\n" + file("dcat.ttl")
    assert len(list(records_in(Source("x", "x", len(data), data=data.replace(b"\n", b"\r"))))) == len(
        records("dcat.ttl")
    )


def test_arcgis_prefers_its_own_elements_and_fills_the_gaps_from_fgdcs():
    (record,) = records("arcgis.shp.xml")
    assert (record.id, record.boxes, periods(record), record.scales) == (
        "x",
        FENS,
        ["2011-01-01/.."],
        [24000],
    )
    assert fields(record, "title", "origin", "placekey", "topic", "progress", "useconst", "abstract") == [
        ["Roads of the Fens"],
        ["Example Highways"],
        ["Ely", "March"],
        ["transportation"],
        ["onGoing"],
        ["Credit the county."],
        ["Metalled roads.\n\nCopied from [...] in 2019."],
    ]
    assert (record.links, record.date("metd").iso()) == ([Link(OWS, "roads", "OGC:WMS")], "2020-02-27")


def test_arcgis_is_still_found_by_the_fgdc_elements_that_give_way():
    older = b"<idinfo><keywords><theme><themekey>oil spills</themekey></theme></keywords>"
    found = read(file("arcgis.shp.xml").replace(b"<idinfo>", older), "x")
    assert "oil spills" in found.searched["subject"] and "oil spills" not in found.record.all("subject")


def test_the_keywords_of_arcgis_9_are_read_by_their_types():
    blocks = (
        b'<dataIdInfo><descKeys KeyTypCd="005"><keyword>peat, drains</keyword></descKeys>'
        b'<descKeys><keyTyp><KeyTypCd value="004"/></keyTyp><keyword>2007</keyword></descKeys>'
        b'<descKeys><thesaName uuidref="723f6998-058e-11dc-8314-0800200c9a66"/><keyword>002</keyword></descKeys>'
    )
    record = read(b"<metadata>%s</dataIdInfo></metadata>" % blocks, "x").record
    assert fields(record, "keywords", "tempkey") == [["peat", "drains"], ["2007"]]


def test_a_title_that_arcgis_made_from_the_files_name_gives_way_to_a_typed_one():
    data = file("arcgis.shp.xml").replace(b"<resTitle>", b'<resTitle Sync="TRUE">')
    assert read(data, "x").record.title == "Stale title"


@pytest.mark.parametrize(
    "data",
    [
        file("arcgis.shp.xml"),
        fgdc()
        .replace(b"</title>", rb"</title><onlink>\\secret\a.shp</onlink>")
        .replace(b"<idinfo>", b"<Esri/><idinfo>"),
        fgdc().replace(b"</title>", rb"<br/>C:\secret</title>").replace(b"<idinfo>", b"<Esri/><idinfo>"),
    ],
    ids=["arcgis", "fgdc", "after markup"],
)
def test_local_paths_and_connections_are_not_indexed_and_get_a_warning(data):
    result = read(data, "x")
    assert "secret" not in repr(result.searched) + repr(result.record)
    assert [kind for kind, _ in notes(result)] == [esri.PRIVATE_DETAILS]
    assert b"secret" not in SCHEMAS["iso19139"].document(stored(data))
    for element_set in outline.ELEMENT_SETS:
        for as_geo in (False, True):
            assert "secret" not in outline.as_text(stored(data), element_set, as_geo=as_geo)


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        (r"It is in C:\gis\roads.shp and no other.", "It is in [...] and no other."),
        ("See https://example.org/x?server=a;user=b", "See https://example.org/x?server=a;user=b"),
        ("See https://example.org/x?user=a;password=b;", "See https://example.org/x?[...]"),
        (r"See https://example.org/?in=C:\gis\a", "See https://example.org/?in=[...]"),
        ("From Server=a; Database=b; User=c; today", "From [...] today"),
    ],
)
def test_prose_shows_where_a_local_path_was_and_keeps_its_web_addresses(text, kept):
    xml = f"<metadata><Esri/><dataIdInfo><idPurp>{text}</idPurp></dataIdInfo></metadata>"
    assert read(xml.encode(), "x").record.first("purpose") == kept


def test_an_outline_of_arcgis_has_labels_in_words_and_no_html_prompts_or_marks_of_syncing():
    xml = b"""<metadata><Esri/><dataIdInfo><idCitation><resTitle Sync="TRUE">Roads</resTitle></idCitation>
    <idAbs>&lt;DIV&gt;&lt;P&gt;Roads &amp;amp; tracks&lt;/P&gt;&lt;/DIV&gt;</idAbs>
    <idPurp Sync="TRUE">REQUIRED: A summary.</idPurp><idStatus><ProgCd value="001" Sync="TRUE"/></idStatus>
    </dataIdInfo></metadata>"""
    assert outline.as_text(stored(xml), "F").splitlines() == [
        "Identification:",
        "  Citation:",
        "    Title: Roads",
        "  Abstract: Roads & tracks",
        "  Status: 001",
    ]


def test_the_fgdc_elements_that_arcgis_has_left_behind_are_found_as_they_are_shown(instance):
    instance.add({"roads.shp.xml": file("arcgis.shp.xml")})
    assert "Stale title" in outline.as_text(stored(file("arcgis.shp.xml")), "F")
    assert instance.ids('"stale title"') and not instance.ids("dc.title = stale")


def in_marc_8(data):
    """The same record in MARC-8, in which its title takes as many bytes."""
    return data[:9] + b" " + data[10:].replace("Môn".encode(), marc8.encode("Môn"))


def test_a_marc_record_comes_back_whole_in_either_encoding():
    for data in (first := parts(file("maps.mrc"))[0]), in_marc_8(first):
        document = stored(data)
        assert (document.record.title, marc.iso2709(document)) == ("Fens near Môn", data)
        assert b"Local shelf" in document.xml and "Môn".encode() in SCHEMAS["marcxml"].document(document)


@pytest.mark.parametrize(
    ("change", "kind"),
    [
        (lambda data: data[:9] + b" " + data[10:], "wrong encoding"),
        (lambda data: data[:9] + b"a" + in_marc_8(data)[10:], "wrong encoding"),
        (lambda data: data.replace(b"Local", b"A local"), "wrong lengths in a MARC record"),
        (lambda data: data.decode().encode("cp1252"), "wrong encoding"),
        (lambda data: parts(data)[0].decode().encode("utf-16"), "wrong encoding"),
    ],
)
def test_marc_that_an_editor_has_saved_is_read_with_a_warning_and_served_mended(change, kind):
    data = parts(change(file("maps.mrc")))[0]
    result = read(data, "x")
    assert result.record.title == "Fens near Môn" and kind in dict(notes(result))
    assert notes(read(marc.iso2709(stored(data)), "x")) == []


def test_marcxml_with_no_namespace_is_served_in_it():
    data = parts(file("collection.xml").replace(b"marc:", b"").replace(b"xmlns:marc", b"xmlns:other"))[0]
    served = etree.fromstring(SCHEMAS["marcxml"].document(stored(data)))
    assert (served.tag, len(served)) == ("{http://www.loc.gov/MARC21/slim}record", 4)


def test_each_record_is_valid_in_each_schema(schema):
    paths = {
        "iso19139": "ogc/csw/2.0.2/profiles/apiso/1.0.0/apiso.xsd",
        "csw": "ogc/csw/2.0.2/csw.xsd",
        "marcxml": "marc/MARC21slim.xsd",
    }
    for document in map(stored, EVERY_RECORD):
        for name, path in paths.items():
            schema(path).assertValid(etree.fromstring(SCHEMAS[name].document(document)))


@pytest.mark.parametrize("name", ["aardvark", "marc"])
def test_each_record_keeps_its_title_and_place_as_a_file(name):
    for document in map(stored, [*EVERY_RECORD, *map(source, NAMES)]):
        again = read(own_file(document, name)[0], "x").record
        assert (again.title.rstrip("."), bool(again.boxes)) == (
            document.record.title.rstrip("."),
            bool(document.record.boxes),
        )


def test_aardvark_as_it_is_written(expect):
    written = own_file(stored(source("iso19139-inspire")), "aardvark")[0].decode()
    expect(Path(__file__).parent / "expected/iso19139-inspire/aardvark.json", written)
    assert own_file(stored(file("aardvark.json").decode().encode("utf-16")), "aardvark")[0] == file(
        "aardvark.json"
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize(
    "name", ["aardvark.json", "dcat-us.json", "dcat.ttl", "dcat.jsonld", "collection.xml"]
)
def test_the_encodings_of_windows_editors(name, encoding):
    text = file(name).decode().replace("Fens", "Fèns").replace("\n", "\r\n")
    titles = [read(data, "x").record.title for data in parts(text.encode(encoding))]
    assert titles == [each.title.replace("Fens", "Fèns") for each in records(name)]


@pytest.mark.parametrize(
    ("data", "kind", "cause"),
    [
        (
            b'{"name": "left-pad", "description": "x", "keywords": []}',
            NotMetadata,
            "none of the known formats",
        ),
        (
            b'{"type": "Feature", "id": 1, "properties": {"title": "M 4.1"}, "links": []}',
            NotMetadata,
            "none of the known formats",
        ),
        (b'{"dct_title_s": "a",\n}', BadInput, "line 2: not well-formed JSON"),
        (b'{"dct_title_s": ' + b"[" * 300 + b"]" * 300 + b"}", BadInput, "nested more than 256 deep"),
        (b'{"@context": "https://schema.org/", "@type": "Dataset", "name": "a"}', BadInput, "schema.org"),
        (b"Metadata:\n  Identification_Information:\n", BadInput, "FGDC metadata as indented text"),
        (b'<resource xmlns="http://datacite.org/schema/kernel-4"/>', BadInput, "DataCite"),
        (b"<DIF/>", BadInput, "DIF"),
        (b'<eml:eml xmlns:eml="urn:x"/>', BadInput, "EML"),
        (b"<qgis/>", BadInput, "QGIS"),
        (file("maps.mrc")[:70], BadInput, "cut short"),
        (file("maps.mrc").replace(b"nem", b"nz ").partition(b"\x1d")[0] + b"\x1d", BadInput, "authority"),
    ],
    ids=range(12),
)
def test_what_is_not_read_is_named(data, kind, cause):
    with pytest.raises(BadInput, match=cause) as raised:
        read(data, "x")
    assert raised.type is kind


def assert_written_everywhere(data):
    try:
        documents = list(map(stored, parts(data)))
    except BadInput:
        return
    for document in documents:
        for schema in SCHEMAS.values():
            etree.fromstring(schema.document(document))
        for name in FILE_FORMATS:
            assert read(own_file(document, name)[0], "x").record.title


ODD_TEXT = st.sampled_from(
    ["", "a\0b\x1e", "\ud800", "<b>&", "1e999", "NaN", "POLYGON((", "../..", "http://[", "9" * 5000]
)
ODD_VALUES = st.recursive(
    st.one_of(st.none(), st.booleans(), st.integers(), st.floats(), ODD_TEXT),
    lambda below: (
        st.lists(below, max_size=4)
        | st.dictionaries(st.sampled_from(["@value", "@id", "href", "type", "coordinates", "name"]), below)
    ),
    max_leaves=6,
)


def places_in(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places_in(value[key])


@pytest.mark.parametrize("name", sorted(path.name for path in FILES.glob("*.json*")))
@given(data=st.data())
def test_any_value_may_stand_anywhere_in_json(name, data):
    document = json.loads(file(name))
    for holder, key in data.draw(
        st.lists(st.sampled_from(list(places_in(document))), min_size=1, max_size=4)
    ):
        holder[key] = data.draw(ODD_VALUES)
    assert_written_everywhere(json.dumps(document).encode())


@pytest.mark.parametrize("name", ["maps.mrc", "dcat.ttl", "oai-pmh.xml"])
@given(changes=st.lists(st.tuples(st.integers(0, 10_000), st.binary(max_size=2)), max_size=3))
def test_any_bytes_may_be_damaged(name, changes):
    data = bytearray(file(name))
    for place, new in changes:
        data[place % len(data) : place % len(data) + 1] = new
    assert_written_everywhere(bytes(data))


def test_controls_in_json_stay_text():
    record = read(rb'{"id": "a\u0000", "dct_title_s": "x\u0000<b>\u0001\ud800"}', "x").record
    assert (record.id, record.title) == ("a\ufffd", "x\ufffd<b>\ufffd\ufffd")


def test_a_marc_map_is_a_map_in_aardvark_and_marc_8_is_known_by_its_escapes():
    data = parts(file("maps.mrc"))[1].replace(b"Fens, sheet 4", b"\x1b(NmOSKWA \x1b(B")
    written = json.loads(own_file(stored(data), "aardvark")[0])
    assert (written["dct_title_s"], written["gbl_resourceClass_sm"]) == ("Москва", ["Maps"])
