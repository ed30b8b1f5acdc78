"""The ways of writing each format that the stored records do not show."""

import pytest

from tests.formats.samples import document, notes, source, values
from tests.support import dublin_core, fgdc
from z3950d.formats.gazetteer import Gazetteer
from z3950d.formats.reading import read
from z3950d.formats.schemas import SCHEMAS
from z3950d.model.box import Box
from z3950d.model.errors import BadInput
from z3950d.model.record import Contact, Note


def changed(name, *pairs, **options):
    """Read a stored record, with each old text replaced by the new one that follows it."""
    text = source(name).decode()
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return read(text.encode(), "x", **options)


def iso(about="", head="", root="MD_Metadata"):
    identification = f"<identificationInfo><Data>{about}</Data></identificationInfo>"
    spaces = 'xmlns="http://www.isotc211.org/2005/gmd" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return read(f"<{root} {spaces}>{head}{identification}</{root}>".encode(), "x").record


def periods(record):
    return [period.iso() for period in record.periods]


@pytest.mark.parametrize("child", ["title", "originat", "geogext", "supplier", "spatrefsys", "capture"])
def test_one_child_of_its_own_makes_a_metadata_element_ngdf(child):
    assert read(f"<metadata><{child}/></metadata>".encode(), "x").record.format == "ngdf"
    assert read(f"<metadata><{child}/><idinfo/></metadata>".encode(), "x").record.format == "fgdc"


@pytest.mark.parametrize(
    "xml",
    [
        "<metadata><abstract/></metadata>",
        "<other><idinfo/><title/></other>",
        "<MD_Metadata><contact/></MD_Metadata>",
        '<CI_Citation xmlns="http://www.isotc211.org/2005/gmd"><title/></CI_Citation>',
        "<TRANSFER><DATASECTION><Other/></DATASECTION></TRANSFER>",
        "<other><DATASECTION><GM03/></DATASECTION></other>",
        "<record/>",
        "<RDF/>",
    ],
)
def test_a_near_miss_is_in_no_format(xml):
    with pytest.raises(
        BadInput, match=r"^line 2: .* \(Dublin Core, NGDF, FGDC, ISO 19139, MARCXML, GM03, .*\)$"
    ):
        read(b"\n" + xml.encode(), "x")


def test_dublin_core_inside_another_format_does_not_make_it_dublin_core():
    title = '<title xmlns="http://purl.org/dc/elements/1.1/"/>'
    assert changed("fgdc", "<idinfo>", f"{title}<idinfo>").record.format == "fgdc"


@pytest.mark.parametrize(
    ("status", "period", "progress"),
    [("On Going", "1988-02-03/..", ["In work"]), ("Not Known", "1988-02-03/1991-04", ())],
)
def test_ngdf_codes_are_read_as_version_1_1_wrote_them(status, period, progress):
    record = changed("ngdf", 'edstat="known"', f'edstat="{status}"').record
    assert (periods(record), record.all("progress")) == ([period], progress)


def test_ngdf_codes_that_are_not_in_the_lists_are_kept_as_written():
    reading = changed("ngdf", "northernIreland", " Elsewhere ", "latitudeAndLongitude", "utm")
    assert (reading.record.first("placekey"), reading.record.boxes) == ("Elsewhere", [])
    systems = "britishNationalGrid, irishGrid, latitudeAndLongitude"
    assert notes(reading)[0] == ("unusable coordinates", f"the system 'utm' is not one of {systems}")


@pytest.mark.parametrize(
    ("nation", "places", "boxes", "unknown"),
    [
        ("wales", "AB", [(1, 2, 3, 4), (5, 6, 7, 8)], ""),
        ("", "AA", [(1, 2, 3, 4)], ""),
        ("wales", "A ", [(1, 2, 3, 4)], ""),
        ("wales", "AY", [(-5.68, 51.37, -2.64, 53.44)], "Y"),
        ("wales", "XY", [(-5.68, 51.37, -2.64, 53.44)], ""),
        ("", "XB", [(5, 6, 7, 8)], "X"),
        ("", "XY", [], "XY"),
    ],
)
def test_ngdf_place_names_give_boxes(nation, places, boxes, unknown):
    names = f'<natext natextent="{nation}"/><adminext>{places[0]}</adminext><pcodeext>{places[1]}</pcodeext>'
    xml = f"<metadata><geogext><geogref>{names}</geogref></geogext></metadata>"
    reading = read(xml.encode(), "x", Gazetteer({"a": Box(1, 2, 3, 4), "b": Box(5, 6, 7, 8)}))
    assert reading.record.boxes == boxes
    assert notes(reading) == [("place not in the gazetteer", name) for name in unknown]
    assert all(note.advisory for note in reading.notes if note.element)
    assert ("National Extent" in reading.record.all("placekt")) == bool(nation)


def test_the_dtd_is_checked_only_when_asked():
    faults = (
        '"financial"',
        '"free"',
        "<keywords>Second",
        '<keywords kind="a">Second',
        "<media ",
        '<media a="b" ',
    )
    assert changed("ngdf", *faults).notes == []
    codes = "financial, legal, other, notKnown, none"
    assert [note for note in changed("ngdf", *faults, strict=True).notes if "DTD" in note.kind] == [
        Note("not valid against the NGDF DTD", detail, line, element)
        for detail, line, element in [
            (
                f'Value "free" for attribute accrestrict of access is not among the enumerated set: {codes}',
                14,
                "access",
            ),
            ("No declaration for attribute kind of element keywords", 17, "keywords"),
            ("No declaration for attribute a of element media", 32, "media"),
        ]
    ]


def test_other_spellings_of_ngdf_are_valid_and_are_written_as_the_dtd_has_them():
    text = source("ngdf").replace(b"NGDFDiscoveryMetadata", b"metadata").replace(b"alttitle", b"altitle")
    text = text.replace(b'sstat="notKnown"', b'ststat="noApplicable"')
    assert [note for note in read(text, "x", strict=True).notes if "DTD" in note.kind] == []
    written = SCHEMAS["ngdf"].element(document(text))
    assert written.startswith(b"<NGDFDiscoveryMetadata>") and b'<startstat sstat="notApplicable"/>' in written
    assert values(written, "alttitle") == ["Alternative title text"] and "Môn".encode() in written


def test_fgdc_edges_count_anywhere_in_idinfo_and_nowhere_else():
    edges = "<lost><westbc>1</westbc><southbc>2</southbc><eastbc>3</eastbc><northbc>4</northbc></lost>"
    assert read(fgdc(extra=edges), "x").record.boxes == [(1, 2, 3, 4)]
    assert read(f"<metadata><idinfo/>{edges}</metadata>".encode(), "x").record.boxes == []


def test_an_empty_part_of_an_fgdc_contact_gives_way_to_the_next():
    contact = "<ptcontac><cntvoice/><cntvoice>1</cntvoice></ptcontac>"
    assert read(fgdc(extra=contact), "x").record.contacts == [Contact("pointOfContact", phone="1")]


def test_iso_19139_2_is_read_and_the_first_identifier_counts():
    record = iso(
        head="<fileIdentifier>a</fileIdentifier><fileIdentifier>b</fileIdentifier>", root="MI_Metadata"
    )
    assert (record.format, record.id) == ("iso19139", "a")


def test_an_iso_value_may_be_the_title_of_a_link_or_a_padded_code():
    record = iso(
        '<abstract xlink:title="Linked"/><status><Code codeListValue=" onGoing ">other</Code></status>'
    )
    assert (record.all("abstract"), record.all("progress")) == (["Linked"], ["onGoing"])


@pytest.mark.parametrize("role", ["originator", "author", "principalInvestigator"])
def test_an_iso_originator_is_preferred_to_the_point_of_contact(role):
    record = changed("iso19139", 'codeListValue="originator"', f'codeListValue="{role}"').record
    assert record.all("origin") == ["Originator organisation"]


def test_an_iso_party_with_no_role_is_a_point_of_contact_and_its_address_is_in_one_language():
    line = "<deliveryPoint><Text>One</Text><Text>Un</Text></deliveryPoint>"
    party = f"<Party><contactInfo><Contact><address><Address>{line}</Address></address></Contact></contactInfo></Party>"
    assert iso(f"<pointOfContact>{party}</pointOfContact>").contacts == [
        Contact("pointOfContact", address="One")
    ]


@pytest.mark.parametrize(("code", "count"), [("0", 1), ("false", 1), ("1", 2), ("true", 2)])
def test_an_iso_area_that_is_left_out_is_no_box(code, count):
    assert len(changed("iso19139", ">false<", f">{code}<").record.boxes) == count


@pytest.mark.parametrize(("end", "period"), [("after", "1999/.."), ("unknown", "1999/..")])
def test_an_iso_period_may_have_no_end(end, period):
    assert periods(changed("iso19139-swiss", '"now"', f'"{end}"').record) == [period]


def test_an_iso_period_may_lack_its_end_element():
    assert periods(
        changed("iso19139-swiss", '<gml:endPosition indeterminatePosition="now"/>', "").record
    ) == ["1999/.."]


def test_an_empty_iso_scale_is_no_scale():
    assert changed("iso19139", "50000", "").record.all("spatdet") == ()


@pytest.mark.parametrize(
    ("plain", "locale", "languages"),
    [
        ("Plain", "#locale_fr", {"de": "Plain", "fr": "Local"}),
        ("Local", "#FR", {"fr": "Local"}),
        ("Plain", "#DE", {"": "Plain", "de": "Local"}),
    ],
)
def test_plain_iso_text_is_in_the_records_language_unless_that_is_given(plain, locale, languages):
    free = f'<PT_FreeText><LocalisedCharacterString locale="{locale}">Local</LocalisedCharacterString></PT_FreeText>'
    record = iso(f"<abstract><Text>{plain}</Text>{free}</abstract>", "<language>ger</language>")
    assert record.translations == {plain: languages}


def test_a_gm03_record_with_no_identifier_has_its_tid():
    assert changed("gm03", "gm03-identifier", "").record.id == "metadata"


@pytest.mark.parametrize(
    ("kind", "new", "count"), [("MD_Metadata", "Other", 0), ("MD_Format", "MD_Metadata", 2)]
)
def test_a_gm03_transfer_holds_one_record(kind, new, count):
    with pytest.raises(
        BadInput, match=f"^line 2: a GM03 transfer must hold one MD_Metadata, and this has {count}$"
    ):
        changed("gm03", f".{kind} ", f".{new} ", f".{kind}>", f".{new}>")


def test_a_gm03_link_with_no_ref_leads_nowhere():
    record = changed(
        "gm03",
        '<citation REF="citation"/>',
        "<citation/>",
        ' TID="time"',
        "",
        "<extent>",
        "<title>No</title><extent>",
    ).record
    assert record.all("title") == ()


def test_each_address_in_a_marc_field_is_a_link():
    link = '<subfield code="u">https://example.org/link</subfield>'
    record = changed("marcxml", link, link + '<subfield code="u">second</subfield>').record
    assert record.all("onlink") == ["https://example.org/link", "second"]


def test_marc_fields_may_lack_their_subfields():
    fields = "".join(f'<datafield tag="{tag}"/>' for tag in ("034", "245", "260", "856"))
    reading = read(f'<record xmlns="http://www.loc.gov/MARC21/slim">{fields}</record>'.encode(), "x")
    assert (reading.record.id, set(reading.record.texts), notes(reading)) == ("x", {"doctype", "restype"}, [])


@pytest.mark.parametrize(
    ("text", "period", "boxes", "problems"),
    [
        ("east=1; North = 2", [], [(1, 2, 1, 2)], []),
        ("westlimit=1", [], [], [("unusable coordinates", "the south edge is missing")]),
        ("start=1990; end=1995", ["1990/1995"], [], []),
        ("start=1990", ["1990/.."], [], []),
        ("start=1990; end=9999", ["1990/.."], [], []),
        ("end=1995", ["../1995"], [], []),
        ("start=soon", [], [], [("unreadable date", "'soon to ..'")]),
    ],
)
def test_dublin_core_coverage_is_read_in_dcmis_encodings(text, period, boxes, problems):
    reading = read(dublin_core("a", extra=f"<dc:coverage>{text}</dc:coverage>"), "x")
    assert (periods(reading.record), reading.record.boxes, notes(reading)) == (period, boxes, problems)


@pytest.mark.parametrize("text", ["A place", "east=1", "north=1"])
def test_other_dublin_core_coverage_is_a_place(text):
    assert read(dublin_core("a", extra=f"<dc:coverage>{text}</dc:coverage>"), "x").record.all("placekey") == [
        text
    ]


@pytest.mark.parametrize(
    ("crs", "lower", "upper", "boxes", "problem"),
    [
        ("EPSG:4326", "1 2 9", "3 4 9", [(1, 2, 3, 4)], None),
        ("urn:ogc:def:crs:EPSG::4326", "1 2 9", "3 4 9", [(2, 1, 4, 3)], None),
        ("EPSG:3857", "0 0", "1000000 100", [(0, 0, 8.983153, 0.000898)], None),
        ("EPSG:4326", "1", "3 4", [], "a corner is not two numbers"),
        ("EPSG:4326", "1 2", "3 4 5 6", [], "a corner is not two numbers"),
        ("local", "1 2", "3 4", [], "unknown coordinate reference system 'local'"),
    ],
)
def test_an_ows_box_is_read_in_its_own_system(crs, lower, upper, boxes, problem):
    corners = f"<ows:LowerCorner>{lower}</ows:LowerCorner><ows:UpperCorner>{upper}</ows:UpperCorner>"
    reading = read(dublin_core("a", extra=f'<ows:BoundingBox crs="{crs}">{corners}</ows:BoundingBox>'), "x")
    assert reading.record.boxes == boxes
    assert notes(reading) == ([("unusable coordinates", problem)] if problem else [])


def test_dublin_core_is_read_from_rdf():
    xml = b"""<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/dc/terms/">
    <r:Description><identifier r:resource="http://example.org/a"/><URI>b</URI><source>http://example.org/c</source>
    </r:Description></r:RDF>"""
    record = read(xml, "x").record
    assert (record.id, record.all("onlink")) == ("http://example.org/a", ["http://example.org/a", "b"])
    assert record.all("restype") == ()
