import pytest
from lxml import etree

from tests.support import EXAMPLES, dublin_core, fgdc
from z3950d.formats.gazetteer import read_gazetteer
from z3950d.formats.reading import read
from z3950d.model import resources
from z3950d.model.errors import BadInput


def ngdf(extent="", capture="", root="NGDFDiscoveryMetadata", more=""):
    return f"<{root}><title>\nLand-Line\n</title>{more}<capture>{capture}</capture><geogext>{extent}</geogext></{root}>".encode()


def rectangle(west, south, east, north, system="britishNationalGrid", name="coordref"):
    edges = f"<westext>\n{west}\n</westext><eastext>{east}</eastext><northext>{north}</northext><southext>{south}</southext>"
    return f'<{name}><syscoord system="{system}"/><boundrec>{edges}</boundrec></{name}>'


def kinds(reading):
    return [note.kind for note in reading.notes]


def test_every_spelling_of_ngdf_loads_alike():
    def record(root, date, alt, status, coordinates):
        capture = f'<startstat {status}/><{date}>02/11/2016</{date}><endstat edstat="ongoing"/>'
        return read(
            ngdf(rectangle(1, 2, 3, 4, name=coordinates), capture, root, f"<{alt}>Other</{alt}>"), "x"
        )[::2]

    clean = record("NGDFDiscoveryMetadata", "begdate", "alttitle", 'sstat="notApplicable"', "coordref")
    assert clean[0].span.iso() == "2016-11-02/.." and clean[0].all("alttitle") == ["Other"] and clean[0].boxes
    assert record("metadata", "stdate", "altitle", 'ststat="noApplicable"', "coordext") == clean
    assert record("metadata", "startdate", "altitle", 'sstat="noApplicable"', "coordref") == clean


def test_ngdf_and_fgdc_are_told_apart_by_their_children():
    assert [read(data, "x").record.format for data in (ngdf(root="metadata"), fgdc())] == ["ngdf", "fgdc"]


@pytest.mark.parametrize(
    ("extent", "box", "within"),
    [
        (rectangle(0, 0, 700, 1300), (-9.50, 49.77, 3.63, 61.58), 0.01),
        (rectangle(430000, 105000, "450,000", 120000), (-1.575, 50.842, -1.289, 50.979), 0.001),
        (rectangle(330, 370, 340, 380, "irishGrid"), (-6.0, 54.56, -5.83, 54.65), 0.02),  # Belfast
        (rectangle(-3, 50, -2, 51, "latitudeAndLongitude"), (-3, 50, -2, 51), 0),
    ],
)
def test_ngdf_extents_become_boxes(extent, box, within):
    record = read(ngdf(extent, '<stdate>\n</stdate><endstat edstat="ongoing"/>'), "x").record
    assert list(record.boxes[0]) == pytest.approx(box, abs=within)
    assert (record.title, record.periods) == ("Land-Line", ())


def test_names_give_a_box_only_where_there_are_no_coordinates():
    gazetteer = read_gazetteer(
        "My places\n\nName;West;South;East;North\nYnys Môn;-4,7;53,1;-4;53,4\n".encode("cp1252")
    )

    def boxes(names, coordinates=""):
        return read(
            ngdf(f'{coordinates}<geogref><natext natextent="wales"/>{names}</geogref>'), "x", gazetteer
        ).record.boxes

    assert boxes("<adminext>YNYS MON</adminext>") == [(-4.7, 53.1, -4, 53.4)]
    assert (
        boxes("<adminext>Ynys Môn</adminext><pcodeext>CF10</pcodeext>")
        == boxes("")
        == [(-5.68, 51.37, -2.64, 53.44)]
    )
    assert boxes("", rectangle(1, 2, 3, 4, "latitudeAndLongitude")) == [(1, 2, 3, 4)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [("a,b\n1,2", "no header"), ("name,west,south,east,north\nA,1,2,x,4", "line 2: 'x' is not a number")],
)
def test_a_bad_gazetteer_names_its_fault(text, cause):
    with pytest.raises(BadInput, match=cause):
        read_gazetteer(text.encode())


def test_the_examples_use_all_42_ngdf_elements_and_each_is_read():
    declared = {
        element.name for element in etree.DTD(str(resources.path("profiles/geo/ngdf.dtd"))).elements()
    }
    used = set()
    for path in EXAMPLES.glob("*.xml"):
        reading = read(path.read_bytes(), path.stem, strict=True)
        assert not reading.notes, path
        in_fields = " ".join(
            value for field, values in reading.searched.items() if field != "any" for value in values
        )
        for element in etree.parse(path, etree.XMLParser(load_dtd=True, resolve_entities=True)).iter(
            etree.Element
        ):
            used.add(element.tag)
            if not len(element) and element.text and not element.text.lstrip("-")[0].isdigit():
                assert " ".join(element.text.split()) in " ".join(in_fields.split())
    assert used == declared and len(declared) == 43  # With the root.


@pytest.mark.parametrize(
    ("edges", "boxes", "notes"),
    [
        ((160, 0, 257, 9), [(160, 0, -103, 9)], []),
        ((0, -90, 360, 90), [(-180, -90, 180, 90)], []),
        ((-180.0001, -90, 180.0001, 90.0001), [(-180, -90, 180, 90)], []),
        ((5, 5, 5, 5), [(5, 5, 5, 5)], []),
        ((1, 9, 2, 3), [(1, 3, 2, 9)], ["mended coordinates"]),
        (("1,5", "2,5", "3,5", "4,5"), [(1.5, 2.5, 3.5, 4.5)], []),
        ((430000, 105000, 450000, 120000), [], ["unusable coordinates", "no bounding box"]),
        (("NaN", 1, 2, 3), [], ["unusable coordinates", "no bounding box"]),
    ],
)
def test_coordinates_as_they_come(edges, boxes, notes):
    reading = read(fgdc(boxes=[edges]), "x")
    assert (reading.record.boxes, kinds(reading)) == (boxes, notes)


def test_an_unreadable_date_is_a_warning_with_its_place_and_no_value():
    reading = read(fgdc(dates=["2010405", "02/11/2016", ("1974", "Present")], boxes=[(0, 0, 1, 1)]), "x")
    assert [period.iso() for period in reading.record.periods] == ["1974/.."]
    assert [(note.kind, note.line, note.element) for note in reading.notes] == [
        ("unreadable date", 3, "caldate"),
        ("ambiguous date", 3, "caldate"),
    ]


@pytest.mark.parametrize("gml", ["http://www.opengis.net/gml", "http://www.opengis.net/gml/3.2"])
def test_iso_in_every_language_and_either_gml(gml):
    local = (
        '<textGroup><LocalisedCharacterString locale="#{}">{}</LocalisedCharacterString></textGroup>'.format
    )
    record = read(
        f"""<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"
          xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:gml="{gml}">
        <fileIdentifier><gco:CharacterString> abc </gco:CharacterString></fileIdentifier>
        <identificationInfo><MD_DataIdentification>
        <citation><CI_Citation><title><PT_FreeText>{local("DE", "Gewässer")}{local("FR", "Eaux")}</PT_FreeText></title>
        </CI_Citation></citation>
        <descriptiveKeywords><MD_Keywords><keyword><gmx:Anchor>Hydrography</gmx:Anchor></keyword></MD_Keywords>
        </descriptiveKeywords>
        <extent><EX_Extent><temporalElement><EX_TemporalExtent><extent><gml:TimePeriod>
        <gml:beginPosition>2001-02</gml:beginPosition><gml:endPosition indeterminatePosition="now"/>
        </gml:TimePeriod></extent></EX_TemporalExtent></temporalElement></EX_Extent></extent>
        </MD_DataIdentification></identificationInfo></MD_Metadata>""".encode(),
        "x",
    ).record
    assert (record.id, record.all("title"), record.all("keywords"), record.span.iso()) == (
        "abc",
        ["Gewässer", "Eaux"],
        ["Hydrography"],
        "2001-02/..",
    )
    assert record.in_languages(record.title) == {"de": "Gewässer", "fr": "Eaux"}


@pytest.mark.parametrize(
    "place",
    [
        "<ows:BoundingBox><ows:LowerCorner>50 -4</ows:LowerCorner><ows:UpperCorner>52 1</ows:UpperCorner></ows:BoundingBox>",
        "<ows:WGS84BoundingBox><ows:LowerCorner>-4 50</ows:LowerCorner><ows:UpperCorner>1 52</ows:UpperCorner></ows:WGS84BoundingBox>",
        "<dc:coverage>northlimit=52; southlimit=50; westlimit=-4; eastlimit=1</dc:coverage>",
    ],
)
def test_dublin_core_boxes(place):
    assert read(dublin_core("a", extra=place), "x").record.boxes == [(-4, 50, 1, 52)]


def test_other_xml_is_refused_by_name():
    with pytest.raises(BadInput, match="<html> is not a record"):
        read(b"<html/>", "x")
