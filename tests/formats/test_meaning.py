"""A value means the same in the file, in the Record, in every schema, and when that is read again."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.formats.samples import NAMES, document, edited, notes, read_back, sample, source, values
from tests.support import dublin_core, fgdc
from z3950d.formats.iso19139 import writer as iso_writer
from z3950d.formats.links import as_uri, service_of
from z3950d.formats.names import is_person
from z3950d.formats.reading import read
from z3950d.formats.schemas import SCHEMAS
from z3950d.markup.parse import paragraphs
from z3950d.model.box import Box
from z3950d.model.period import parse_period
from z3950d.model.record import Link

INSPIRE = "iso19139-inspire"
READABLE = ["dc", "csw", "fgdc", "ngdf", "marcxml", "gm03"]
BEGIN = "<gml:beginPosition>1990-05-01</gml:beginPosition>"
END = '<gml:endPosition indeterminatePosition="unknown"/>'
RING = "4 52 6 52 4 53 4 52"
TRIANGLE = [[(4, 52), (6, 52), (4, 53), (4, 52)]]


def inspire(*pairs):
    return read(edited(INSPIRE, *pairs), "x")


def periods(record):
    return [period.iso() for period in record.periods]


def rebuilt_iso(data):
    return read(iso_writer.write(document(data).record).encode(), "x").record


def everywhere(data, schemas=READABLE):
    """The record as read, as rebuilt for ISO's summary, and as read back from each schema."""
    found = {"source": read(data, "x").record, "iso19139": rebuilt_iso(data)}
    return found | {schema: read_back(data, schema) for schema in schemas}


def in_all(found, take):
    """The one value that all the records have, or else each one's."""
    taken = {name: take(record) for name, record in found.items()}
    return taken["source"] if all(each == taken["source"] for each in taken.values()) else taken


@pytest.mark.parametrize(
    "end", [END, "<gml:endPosition/>", '<gml:endPosition indeterminatePosition="now"/>', ""]
)
def test_a_period_with_no_end_is_open_in_every_schema(end):
    assert in_all(everywhere(edited(INSPIRE, END, end)), periods) == ["1990-05-01/.."]


def test_a_period_with_no_start_is_open_too_and_is_never_given_as_its_end():
    data = edited(
        INSPIRE, BEGIN, "<gml:beginPosition/>", END, "<gml:endPosition>1995-06-30</gml:endPosition>"
    )
    found = everywhere(data)
    assert periods(found.pop("gm03")) == []
    assert in_all(found, periods) == ["../1995-06-30"]
    assert (found["source"].periods_in("begdate"), found["source"].all("decade")) == ([], ["1990s"])


@pytest.mark.parametrize(("side", "period"), [("after", "1990/.."), ("before", "../1990")])
def test_an_instant_may_say_that_the_time_is_after_or_before_it(side, period):
    instant = f'<gml:TimeInstant><gml:timePosition indeterminatePosition="{side}">1990</gml:timePosition></gml:TimeInstant>'
    whole = f'<gml:TimePeriod gml:id="time">{BEGIN}{END}</gml:TimePeriod>'
    assert periods(inspire(whole, instant).record) == [period]


@pytest.mark.parametrize(
    ("start", "end", "period"),
    [
        ("known", "notKnown", "1988-02-03/.."),
        ("known", "notApplicable", "1988-02-03"),
        ("known", "ongoing", "1988-02-03/.."),
    ],
)
def test_an_ngdf_end_that_is_unknown_is_open_and_one_that_does_not_apply_is_not(start, end, period):
    data = edited(
        "ngdf", '"notKnown"/><beg', f'"{start}"/><beg', '"known"/><enddate>199104</enddate>', f'"{end}"/>'
    )
    assert periods(read(data, "x").record) == [period]


@pytest.mark.parametrize(
    ("text", "period"),
    [
        ("1961-02-01T00:00:00+00", "1961-02-01"),
        ("1961-02-01 00:00:00 UTC", "1961-02-01"),
        ("1961-02-01T12Z", "1961-02-01"),
        ("1961-02Z", "1961-02"),
        ("10/1997", "1997-10"),
        ("3.1997", "1997-03"),
        ("10/1997-11/1998", "1997-10/1998-11"),
        ("-10000", "-10000"),
        ("-10000-01-01", "-10000-01-01"),
        ("cc10000", "-10000"),
        ("500 BC", "-0500"),
        ("-4600000000/-10000", "-4600000000/-10000"),
        ("1990-", "1990/.."),
        ("1990 to unknown", "1990/.."),
        ("until 1990", "../1990"),
    ],
)
def test_more_dates_are_read(text, period):
    assert parse_period(text).iso() == period


@pytest.mark.parametrize("text", ["13/1997", "1990,", "../..", "/", "unknown to present"])
def test_what_is_no_date_is_still_refused(text):
    with pytest.raises(ValueError, match=f"^{text}$"):
        parse_period(text)


def test_a_year_long_before_our_era_survives():
    data = edited(INSPIRE, "1990-05-01", "-10000", END, "<gml:endPosition>2000</gml:endPosition>")
    assert in_all(everywhere(data, ["dc", "csw", "fgdc", "marcxml"]), periods) == ["-10000/2000"]


@pytest.mark.parametrize(
    ("west", "east", "warns"),
    [(-78.486, -78.553, True), (10, -10, True), (170, -64, False), (160, 257, False), (5, 5, False)],
)
def test_a_box_that_goes_nearly_round_the_world_gets_a_warning(west, east, warns):
    kinds = [kind for kind, _ in notes(read(fgdc(boxes=[(west, 1, east, 2)]), "x"))]
    assert kinds == (["west and east may be swapped"] if warns else [])


def outlines(record):
    return [[[tuple(point) for point in ring] for ring in polygon] for polygon in record.polygons]


def test_a_polygon_is_written_wherever_there_is_room():
    assert in_all(everywhere(source(INSPIRE), ["fgdc", "gm03", "marcxml"]), outlines) == [TRIANGLE]


def test_a_polygon_keeps_its_holes():
    hole = "<gml:interior><gml:LinearRing><gml:posList>4.1 52.1 4.2 52.1 4.1 52.2</gml:posList></gml:LinearRing></gml:interior>"
    found = everywhere(edited(INSPIRE, "</gml:exterior>", f"</gml:exterior>{hole}"), ["fgdc", "gm03"])
    assert in_all(found, outlines) == [[*TRIANGLE, [(4.1, 52.1), (4.2, 52.1), (4.1, 52.2), (4.1, 52.1)]]]


def without_box(*pairs):
    root = etree.fromstring(edited(INSPIRE, *pairs))
    (box,) = root.iterfind(".//{*}EX_GeographicBoundingBox/..")
    box.getparent().remove(box)
    return read(etree.tostring(root), "x")


@pytest.mark.parametrize(
    ("name", "ring"),
    [
        ("", RING),
        ("urn:ogc:def:crs:EPSG::4326", "52 4 52 6 53 4 52 4"),
        ("EPSG:3857", "445277.96 6800125.45 667916.94 6800125.45 445277.96 6982997.92"),
        ("urn:ogc:def:crs:EPSG::3035", "3227000 3909000 3217500 4046300 3338000 3918300"),
    ],
)
def test_a_polygon_alone_gives_the_box(name, ring):
    (box,) = without_box(RING, ring, 'gml:id="outline"', f'srsName="{name}"').record.boxes
    assert box == pytest.approx(Box(4, 52, 6, 53), abs=0.05)


def test_the_box_settles_a_polygons_axis_order_and_is_not_changed_by_it():
    record = inspire(
        'gml:id="outline"', 'srsName="urn:ogc:def:crs:EPSG::4326"', RING, "4 52 9 52 4 53"
    ).record
    assert (outlines(record)[0][0][1], record.boxes) == ((9, 52), [Box(4, 52, 6, 53)])


@pytest.mark.parametrize("ring", ["4 52 6", "600000 200000 600001 200000 600000 200001", "a b", ""])
def test_a_polygon_that_cannot_be_read_gets_a_warning(ring):
    result = without_box(RING, ring)
    assert ([kind for kind, _ in notes(result)], result.record.boxes, result.record.polygons) == (
        ["unusable polygon"],
        [],
        [],
    )


def cited(record):
    return {kind: period.iso() for kind, period in record.cited_dates}


def test_a_cited_date_keeps_its_kind():
    found = everywhere(source(INSPIRE))
    assert (
        cited(found["source"])
        == cited(found["iso19139"])
        == {"creation": "2001-02-03", "lastRevision": "2019-10", "expiry": "2030"}
    )
    assert cited(found["marcxml"]) == {"creation": "2001-02-03", "revision": "2019-10"}
    assert [name for name, record in found.items() if record.date("issued")] == [
        "dc"
    ]  # Which has one kind of date.
    assert str(found["source"].date("revised")) == "2019-10"


def test_a_range_of_publication_is_given_whole():
    written = SCHEMAS["iso19139"].element(document(fgdc(pubdate="1998-2002")))
    assert values(written, "Date")[1:] == ["1998", "2002"]
    assert values(written, "otherCitationDetails") == ["Date of publication: 1998 to 2002"]


def test_canadas_numbered_codes_are_understood():
    numbers = {
        "dataset": 622,
        "author": 418,
        "creation": 366,
        "place": 525,
        "onGoing": 596,
        "otherRestrictions": 609,
    }
    pairs = [
        (f'codeListValue="{code}"/>', f'codeListValue="RI_{number}"/>') for code, number in numbers.items()
    ]
    assert inspire(*(text for pair in pairs for text in pair)).record == inspire().record


def test_a_numbered_code_that_is_not_in_the_table_is_read_from_its_text_or_else_reported():
    unknown = 'codeListValue="RI_375"'
    labelled = inspire(
        'codeListValue="download"/>', f"{unknown}>download; téléchargement</gmd:CI_OnLineFunctionCode>"
    )
    assert labelled.record.links[-1].function == "download"
    assert notes(inspire('codeListValue="download"', unknown)) == [("unknown code", "RI_375")]


def test_a_party_that_is_only_referred_to_is_kept_and_found():
    record, _, searched, _ = inspire()
    assert (
        record.contact("metadata").organisation == "Loket voor kaarten"
        and "Loket voor kaarten" in searched["any"]
    )


def test_other_constraints_are_of_the_kind_that_they_stand_beside():
    record, _, searched, _ = inspire()
    assert (record.all("accconst"), record.all("useconst")) == (["Open to all"], ["Attribution licence"])
    assert values(SCHEMAS["csw"].element(sample(INSPIRE)), "rights") == ["Attribution licence"]
    assert "otherRestrictions" in searched["useconst"]


def test_a_topic_is_the_same_code_from_every_format():
    assert in_all(everywhere(source(INSPIRE)), lambda record: record.all("topic")) == ["inlandWaters"]
    assert "inlandWaters" in inspire().record.all("keywords")


def test_an_extended_topic_survives_and_is_no_keyword():
    data = edited(INSPIRE, "inlandWaters", "planningCadastre_Cadastre")
    record = read(data, "x").record
    assert (record.all("topic"), record.all("keywords")) == (
        ["planningCadastre", "planningCadastre_Cadastre"],
        ["Hydrography"],
    )
    assert read_back(data, "gm03").all("topic") == record.all("topic")
    assert "planningCadastre_Cadastre" in values(SCHEMAS["csw"].element(document(data)), "subject")


@pytest.mark.parametrize("level", ["nonGeographicDataset", "series"])
def test_brief_iso_keeps_the_kind_of_resource(level):
    record = inspire('ScopeCode" codeListValue="dataset"', f'ScopeCode" codeListValue="{level}"').record
    assert values(iso_writer.write(record, brief=True), "hierarchyLevel") == [level]


@pytest.mark.parametrize("brief", [True, False])
def test_brief_and_summary_keep_a_service_a_service(brief):
    own = sample("iso19139-coupled").record
    again = read(iso_writer.write(own, brief=brief).encode(), "x").record
    fields = ("level", "servtype", "servver") + (() if brief else ("operateson", "operation", "coupling"))
    assert [again.all(field) for field in fields] == [own.all(field) for field in fields]
    assert all(map(own.all, fields)) and again.boxes == own.boxes


def test_paragraphs_are_kept():
    found = everywhere(source(INSPIRE))
    assert (
        in_all(found, lambda record: record.first("abstract"))
        == "First paragraph, which is wrapped over two lines.\n\nSecond paragraph."
    )


@pytest.mark.parametrize(
    ("text", "kept"),
    [
        ("One.\nTwo.", "One.\nTwo."),
        ("One that is\n  wrapped.\nSo is\nthis.", "One that is wrapped. So is this."),
        ("After a space, \r\nit wraps", "After a space, it wraps"),
        ("After a return\r\nit wraps", "After a return it wraps"),
        ("A stop. \r\nthen none", "A stop.\nthen none"),
        ("A list of\nthings:\n - one\n 2. two", "A list of things:\n- one\n2. two"),
        ("\n  One.\r\n \r\n\n  Two.\n", "One.\n\nTwo."),
    ],
)
def test_a_line_break_is_kept_unless_it_only_wraps(text, kept):
    assert paragraphs(text) == kept


def test_links_keep_what_is_said_of_them():
    own = [(link.url, link.label, link.protocol) for link in inspire().record.links[:2]]
    assert own == [
        ("https://example.org/ows", "polders", "OGC:WMS"),
        ("https://example.org/ows", "water:polders", "OGC:WFS"),
    ]
    found = everywhere(source(INSPIRE), ["fgdc", "ngdf", "marcxml", "gm03"])
    assert in_all(found, lambda record: [link[:3] for link in record.links[:2]]) == own
    assert in_all(found, lambda record: record.links[2].function) == "download"
    del found["gm03"]
    assert in_all(found, lambda record: record.links[2].format) == "GeoPackage"


def schemes(data):
    return [
        each.get("scheme")
        for each in etree.fromstring(SCHEMAS["csw"].element(document(data))).iter("{*}references")
    ]


@pytest.mark.parametrize(
    ("protocol", "written"),
    [
        ("OGC:WMS-1.3.0-http-get-map", ["OGC:WMS-1.3.0-http-get-map"]),
        ("OGC:WMS-http-get-capabilities", ["OGC:WMS-http-get-capabilities", "OGC:WMS"]),
        ("ESRI REST: Map Server", ["ESRI REST%3A Map Server", "ESRI:ArcGIS:MapServer"]),
        ("None", [None]),
    ],
)
def test_a_csw_record_names_a_service_as_clients_know_it_too(protocol, written):
    assert schemes(edited(INSPIRE, "OGC:WMS", protocol)) == [*written, "OGC:WFS", "GeoPackage"]


@pytest.mark.parametrize(
    ("url", "service"),
    [
        ("https://example.org/ows?SERVICE=wfs&request=GetCapabilities", "OGC:WFS"),
        ("https://example.org/arcgis/rest/services/a/FeatureServer/0", "ESRI:ArcGIS:FeatureServer"),
        ("https://example.org/wms-guide.html", ""),
    ],
)
def test_an_address_may_name_its_service(url, service):
    assert service_of(Link(url)) == service


@pytest.mark.parametrize(
    "written",
    ["URL:http://example.org/a", "&lt;URL:http://example.org/a&gt;", "&lt;http://example.org/a&gt;"],
)
def test_a_wrapped_address_is_a_link(written):
    assert [
        link.url
        for link in read(
            dublin_core("a", extra=f"<dct:references>{written}</dct:references>"), "x"
        ).record.links
    ] == ["http://example.org/a"]


def test_fgdcs_format_name_is_a_links_protocol_or_its_format():
    form = "<digform><digtinfo><formname>{}</formname></digtinfo><digtopt><onlinopt><computer><networka><networkr>http://a/</networkr></networka></computer></onlinopt></digtopt></digform>"
    order = f"<distinfo><stdorder>{form.format('OGC:WMS')}{form.format('Shapefile')}</stdorder></distinfo></metadata>"
    data = (
        fgdc()
        .replace(b"</metadata>", order.encode())
        .replace(b"</title>", b"</title><onlink>http://a/</onlink>")
    )
    assert read(data, "x").record.links == [
        Link("http://a/", protocol="OGC:WMS"),
        Link("http://a/", format="Shapefile"),
    ]
    assert schemes(data) == ["OGC:WMS", "Shapefile"]


URI = etree.XMLSchema(
    etree.fromstring(
        '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="anyURI"/></schema>'
    )
)


@given(
    st.lists(
        st.sampled_from(
            ["http", "://", ":", "/", "a", " ", "%", "#", "?", "@", "[", "é", "8", "\\", "_", "."]
        ),
        max_size=8,
    )
)
def test_any_text_can_be_made_a_uri(parts):
    element = etree.Element("a")
    element.text = as_uri("".join(parts))
    assert URI.validate(element), element.text


GEONETWORK = 'xmlns:geonet="http://www.fao.org/geonetwork"'


@pytest.mark.parametrize(
    ("attributes", "lower", "upper", "boxes"),
    [
        (f'{GEONETWORK} crs="urn:ogc:def:crs:EPSG::27700"', "-2 55", "-4 56", [(-4, 55, -2, 56)]),
        ('crs="urn:ogc:def:crs:EPSG:6.6:4326"', "42 30", "-30 72", [(-30, 30, 42, 72)]),
        ('crs="urn:ogc:def:crs:EPSG::"', "180 -60", "-180 60", [(-180, -60, 180, 60)]),
        ('crs="urn:ogc:def:crs:EPSG:6.6:4326"', "30 -30", "72 42", [(-30, 30, 42, 72)]),
        ('crs="urn:ogc:def:crs:EPSG::4326"', "42 30", "-30 72", []),
        ('crs="urn:ogc:def:crs:EPSG::27700"', "6 50", "2 55", []),
        (f'{GEONETWORK} crs="urn:ogc:def:crs:EPSG::4326"', "-170 10", "170 20", []),
    ],
)
def test_geonetworks_corners_are_read_rightly_or_not_at_all(attributes, lower, upper, boxes):
    box = f"<ows:BoundingBox {attributes}><ows:LowerCorner>{lower}</ows:LowerCorner><ows:UpperCorner>{upper}</ows:UpperCorner></ows:BoundingBox>"
    result = read(dublin_core("a", extra=box), "x")
    assert result.record.boxes == boxes
    assert [kind for kind, _ in notes(result)] == ([] if boxes else ["unusable coordinates"])


def test_geonetworks_coverage_is_a_box_and_a_place():
    record = read(
        dublin_core("a", extra="<dc:coverage>North 56, South 55.5, East -2, West -4. (Forth)</dc:coverage>"),
        "x",
    ).record
    assert (record.boxes, record.all("placekey")) == ([Box(-4, 55.5, -2, 56)], ["Forth"])


@pytest.mark.parametrize(
    ("answer", "names"),
    [
        (
            True,
            [
                "Roe, J. R.",
                "Roe, Jane",
                "Roe, Jane, 1901-1980",
                "J. R. Roe",
                "Jane R. Roe",
                "Park, J.",
                "Dr Jane Roe",
                "O'Neill, Seán",
            ],
        ),
        (
            False,
            [
                "Ordnance Survey",
                "Roe & Sons",
                "Roe Maps, Inc.",
                "U.S. Census Bureau",
                "Town of Amherst, Massachusetts",
            ],
        ),
        (None, ["Jane Roe", "MassGIS", "Newton, MA", "U.S. Navy"]),
    ],
)
def test_a_name_may_show_whether_it_is_a_persons(answer, names):
    assert {name: is_person(name) for name in names} == dict.fromkeys(names, answer)


@pytest.mark.parametrize(
    ("schema", "element"),
    [("fgdc", "metd"), ("ngdf", "update"), ("iso19139", "dateStamp"), ("gm03", "dateStamp")],
)
def test_a_missing_metadata_date_is_the_day_of_the_last_change(schema, element):
    assert (
        values(SCHEMAS[schema].element(document(dublin_core("a"))), element)[0].replace("-", "") == "20260304"
    )


def test_a_profiles_record_loses_only_its_extensions():
    own = sample("iso19139-swiss")
    written = SCHEMAS["iso19139"].element(own)
    root = etree.fromstring(written)
    assert (
        root.tag == "{http://www.isotc211.org/2005/gmd}MD_Metadata" and b"geocat.ch/2008/che" not in written
    )
    again = read(written, "x").record
    assert (again.contacts, again.cited_dates, again.translations) == (
        own.record.contacts,
        own.record.cited_dates,
        own.record.translations,
    )


def test_an_imagery_record_loses_only_its_extensions():
    gmi = 'xmlns:gmi="http://www.isotc211.org/2005/gmi"'
    step = "<gmd:processStep><gmi:LE_ProcessStep><gmd:description/><gmi:output/></gmi:LE_ProcessStep></gmd:processStep>"
    data = edited(
        INSPIRE,
        *("<gmd:MD_Metadata ", f"<gmi:MI_Metadata {gmi} "),
        *("</gmd:MD_Metadata>", "<gmi:acquisitionInformation/></gmi:MI_Metadata>"),
        *("</gmd:LI_Lineage>", f"{step}</gmd:LI_Lineage>"),
    )
    names = [
        etree.QName(each).localname
        for each in etree.fromstring(SCHEMAS["iso19139"].element(document(data))).iter()
    ]
    plain = [etree.QName(each).localname for each in etree.fromstring(source(INSPIRE)).iter()]
    assert names == [*plain, "processStep", "LI_ProcessStep", "description"]


XSDS = {
    "fgdc": "fgdc/fgdc-std-001-1998.xsd",
    "iso19139": "ogc/csw/2.0.2/profiles/apiso/1.0.0/apiso.xsd",
    "marcxml": "marc/MARC21slim.xsd",
    "csw": "ogc/csw/2.0.2/record.xsd",
}


def test_every_conversion_is_valid(schema):
    for own in map(sample, NAMES):
        for name, path in XSDS.items():
            if name != own.format and (name != "fgdc" or own.record.boxes):
                assert schema(path).validate(etree.fromstring(SCHEMAS[name].element(own))), (
                    own.ref.id,
                    name,
                    schema(path).error_log,
                )
        for brief in (True, False):
            iso = schema(XSDS["iso19139"])
            assert iso.validate(etree.fromstring(iso_writer.write(own.record, brief=brief))), (
                own.ref.id,
                iso.error_log,
            )


@pytest.mark.parametrize(("stated", "written", "again"), [("heb", "iw", "he"), ("nor", "no_", "no")])
def test_gm03_has_older_codes_for_some_languages(stated, written, again):
    data = SCHEMAS["gm03"].document(document(edited("dc", ">cym<", f">{stated}<")))
    assert f"<value>{written}</value>".encode() in data
    assert read(data, "x").record.all("language") == [again]


def test_a_polygon_across_180_is_kept_in_two_parts():
    record = read(
        dublin_core("a", extra="<dc:coverage>POLYGON((177 -16, -178 -16, -178 -19, 177 -16))</dc:coverage>"),
        "x",
    ).record
    assert record.boxes == [Box(177, -19, -178, -16)]
    assert [{abs(x) for x, _ in polygon[0]} for polygon in record.polygons] == [{177, 180}, {178, 180}]


def test_a_period_may_have_a_duration_in_place_of_its_end():
    assert periods(inspire(END, "<gml:duration>P5Y</gml:duration>").record) == ["1990-05-01/1995-04-30"]


@pytest.mark.parametrize(
    ("written", "meant"), [("c1997", "1997"), ("Spring 1997", "1997"), ("8/16/2021 1:15:05 PM", "2021-08-16")]
)
def test_a_date_with_words_about_it_is_read(written, meant):
    assert parse_period(written).iso() == meant


def test_a_code_list_that_a_profile_puts_on_a_text_goes_with_the_profile():
    typed = (
        b'<gmd:fileType xmlns:napm="urn:napm" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
        b' xsi:type="napm:Format" codeList="urn:list" codeListValue="RI_716"><gco:CharacterString>png'
        b"</gco:CharacterString></gmd:fileType>"
    )
    data = (
        b'<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco">'
        b"<gmd:identificationInfo><gmd:MD_DataIdentification><gmd:graphicOverview><gmd:MD_BrowseGraphic>%b"
        b"</gmd:MD_BrowseGraphic></gmd:graphicOverview></gmd:MD_DataIdentification></gmd:identificationInfo>"
        b"</gmd:MD_Metadata>" % typed
    )
    written = etree.fromstring(SCHEMAS["iso19139"].element(document(data))).find(".//{*}fileType")
    assert not written.attrib and written[0].text == "png"
