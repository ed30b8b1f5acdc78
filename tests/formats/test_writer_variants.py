"""The writers' tables, defaults and limits, beyond what the stored records show."""

import pymarc
import pytest
from lxml import etree

from tests.formats.samples import document, record, sample, values
from tests.support import dublin_core
from z3950d.formats import csw_record, outline
from z3950d.formats.fgdc import writer as fgdc
from z3950d.formats.gm03 import writer as gm03
from z3950d.formats.iso19139 import writer as iso
from z3950d.formats.marc import writer as marc
from z3950d.formats.ngdf import writer as ngdf
from z3950d.model.box import Box
from z3950d.model.period import Date
from z3950d.model.record import Contact, Link


def marc_fields(record, tag):
    return pymarc.Record(marc.iso2709(record)).get_fields(tag)


def children(xml):
    return [f"{each.prefix}:{etree.QName(each).localname}" for each in etree.fromstring(xml)]


@pytest.mark.parametrize(
    ("field", "element", "code", "words"),
    [
        ("geoform", "present", "map", "map digital, map hardcopy, Vector Digital Data, atlas"),
        (
            "geoform",
            "present",
            "image",
            "image digital, image hardcopy, raster digital data, remote-sensing image",
        ),
        ("geoform", "present", "numeric", "table digital, table hardcopy, tabular digital data, spreadsheet"),
        ("geoform", "present", "text", "document digital, document hardcopy, document"),
        ("geoform", "present", None, "globe"),
        ("update", "frequpdt", "continuous", "continual, Continually"),
        ("update", "frequpdt", "irregular", "As needed"),
        ("update", "frequpdt", "never", "None planned, not planned, None"),
        ("update", "frequpdt", "other", "unknown"),
        ("accconst", "access", "legal", "copyright, license, restricted, intellectual property rights"),
        ("offmedia", "media", "optical", "CD-ROM, DVD, dvd rom"),
        ("offmedia", "media", "other", "slate"),
        ("placekey", "natext", "isleOfMan", "Isle of Man"),
    ],
)
def test_ngdf_is_given_its_own_code_for_anothers_words(field, element, code, words):
    for word in words.split(", "):
        root = etree.fromstring(ngdf.write(record({"timeperd": "2000"}, **{field: [word, word]})))
        assert root.xpath(f"//{element}/@*") == ([code] if code else [])
        assert root.find(".//adminext") is None


def test_ngdfs_supplier_is_the_point_of_contact_where_there_is_no_distributor():
    contact = Contact("pointOfContact", "Name", "Person", "A", "B", "C", "Code", "D", "1", "2", "mail", "web")
    supplier = etree.fromstring(ngdf.write(record(contacts=[Contact("owner", "Other"), contact]))).find(
        "supplier"
    )
    assert [f"{each.tag}={each.text}" for each in supplier] == [
        *(
            "cname=Name",
            "postaddr=A, B, C, D",
            "postcode=Code",
            "telno=1",
            "faxno=2",
            "email=mail",
            "webaddr=web",
        )
    ]


def test_ngdf_keeps_the_level_of_detail_and_every_use_constraint():
    xml = ngdf.write(record(spatdet="Detail", useconst=["A", "B"]))
    assert (values(xml, "spatdet"), values(xml, "usecon")) == (["Detail"], ["A B"])


@pytest.mark.parametrize(
    ("stated", "dates", "progress"),
    [
        ("Planned", [], "Planned"),
        ("required", [], "Planned"),
        ("In work", [], "In work"),
        ("on going", [], "In work"),
        ("under development", [], "In work"),
        ("obsolete", ["1990"], "Complete"),
        ("obsolete", ["1990", "2000/.."], "In work"),
    ],
)
def test_fgdc_is_given_one_of_its_three_kinds_of_progress(stated, dates, progress):
    assert values(fgdc.write(record({"timeperd": dates}, progress=stated)), "progress") == [progress]


def test_fgdc_has_one_point_of_contact_and_prefers_the_records_keeper():
    contacts = [Contact("pointOfContact", "A"), Contact("pointOfContact", "B"), Contact("metadata", "C")]
    assert values(fgdc.write(record(contacts=contacts)), "cntorg") == ["A", "C"]
    assert values(iso.write(record(contacts=contacts)), "organisationName") == ["C", "A", "B"]


@pytest.mark.parametrize(
    ("texts", "order"),
    [
        ({}, []),
        ({"formname": "F"}, ["formname=F", "offmedia=Unknown", "recfmt=Unknown", "fees=Unknown"]),
        ({"formname": "F", "networka": "url"}, ["formname=F", "networkr=url", "fees=Unknown"]),
    ],
)
def test_an_fgdc_order_needs_a_format_and_a_way_to_deliver_it(texts, order):
    root = etree.fromstring(fgdc.write(record(contacts=[Contact("distributor", "D")], **texts)))
    assert [f"{each.tag}={each.text}" for each in root.xpath("//stdorder//*[not(*)]")] == order
    assert len(root.xpath("//digtopt/offoptn")) == order.count("offmedia=Unknown")


def test_fgdc_keeps_the_place_of_publication():
    assert values(fgdc.write(record(publish="P", pubplace="Place")), "pubplace") == ["Place"]


@pytest.mark.parametrize(
    ("url", "written"),
    [
        ("http://a/b?c=%20&d=5%", "http://a/b?c=%20&d=5%25"),
        ("C:\\maps/a b", "C%3A%5Cmaps/a%20b"),
        ("see http://a", "see%20http%3A//a"),
        ("é://a", "%C3%A9%3A//a"),
        ("plainé", "plain%C3%A9"),
        *[(f"http://a{char}", f"http%3A//a%{ord(char):X}") for char in "[]\\ <>"],
    ],
)
def test_an_iso_link_is_always_a_uri(url, written):
    assert values(iso.write(record(links=[Link(url)])), "URL") == [written]


def test_iso_keeps_a_contacts_address_on_the_web_and_joins_what_it_has_once():
    contacts = [Contact("owner", url="http://a")]
    xml = iso.write(record(contacts=contacts, lineage=["A", "B"], supplinf=["C", "D"], othercit=["E", "F"]))
    names = "onlineResource", "statement", "supplementalInformation", "otherCitationDetails"
    assert [values(xml, name) for name in names] == [["http://a"] * 2, ["A B"], ["C; D"], ["E; F"]]


@pytest.mark.parametrize(
    ("level", "written"), [("series", "series"), ("service", "service"), ("tile", "dataset")]
)
def test_a_level_is_one_of_three(level, written):
    assert values(iso.write(record(level=level)), "hierarchyLevel") == [written]
    assert values(gm03.write(record(level=level)), "hierarchyLevel") == [written]


def test_gm03_has_the_topics_that_it_does_not_divide():
    kept = (
        "farming biota boundaries climatologyMeteorologyAtmosphere economy elevation health intelligenceMilitary"
        " inlandWaters location oceans society structure transportation"
    )
    others = "environment geoscientificInformation imageryBaseMapsEarthCover planningCadastre utilitiesCommunication x"
    xml = gm03.write(record(topic=f"{others} {kept}".split()))
    assert " ".join(values(xml, "GM03_2_1Core.Core.MD_TopicCategoryCode_")) == kept


def test_gm03_keeps_the_roles_that_it_knows():
    roles = "resourceProvider custodian owner user distributor originator principalInvestigator processor publisher author editor partner"
    written = [gm03.role_of(Contact(role)) for role in f"{roles} funder".split()]
    assert " ".join(written) == f"{roles} pointOfContact"


def test_gm03s_plain_strings_stop_at_256_characters():
    long = "a" * 257
    contact = Contact("owner", person=long, city=long, phone=long)
    xml = gm03.write(record(id=long, contacts=[contact], formname=long))
    for name in ("fileIdentifier", "individualLastName", "city", "number", "name"):
        assert values(xml, name) == ["a" * 256]


def test_gm03_has_no_year_before_the_first():
    assert gm03.full_date(Date(-5, 2)) == "0001-02-01"


def test_gm03_names_each_known_language_once():
    assert gm03.languages(record(language=["ger", "unknown", "deu", "French"])) == ["de", "fr"]


@pytest.mark.parametrize(
    ("stated", "code"),
    [
        *[("EN", "eng"), ("de", "ger"), ("deu", "ger"), ("fr", "fre"), ("fra", "fre"), ("it", "ita")],
        *[("cy", "wel"), ("cym", "wel"), ("spa", "spa"), ("es", "|||"), ("spanish", "|||")],
    ],
)
def test_marc_has_its_own_language_codes(stated, code):
    assert marc_fields(record(language=stated), "008")[0].data[35:38] == code


@pytest.mark.parametrize(
    ("date", "coded"),
    [
        ("1990/..", "m19909999"),
        ("199001/199006", "s1990    "),
        ("0001", "s0001    "),
        ("bc0001", "nuuuuuuuu"),
    ],
)
def test_marc_codes_the_years_of_publication(date, coded):
    assert marc_fields(record({"pubdate": date}), "008")[0].data[6:15] == coded


@pytest.mark.parametrize(
    ("scales", "stated"), [([5000, 5000], "Scale 1:5,000"), ([5000, 6000], "Detail"), ([], "Detail")]
)
def test_marc_states_a_scale_only_if_there_is_one(scales, stated):
    assert marc_fields(record(numbers={"srcscale": scales}, spatdet="Detail"), "255")[0]["a"] == stated


@pytest.mark.parametrize(("count", "fields", "east"), [(20, 20, "E0010000"), (21, 1, "E0210000")])
def test_marc_gives_the_hull_of_more_than_twenty_boxes(count, fields, east):
    found = marc_fields(record(boxes=[Box(n, 0, n + 1, 1) for n in range(count)]), "034")
    assert (len(found), found[0].get_subfields(*"defg")) == (
        fields,
        ["E0000000", east, "N0010000", "N0000000"],
    )


@pytest.mark.parametrize(
    ("text", "lengths"),
    [("a" * 9000, [9000]), ("a" * 9001, [9000, 1]), ("é" * 2250, [2250]), ("é" * 2251, [2250, 1])],
    ids=range(4),
)
def test_a_long_marc_value_goes_on_in_another_field(text, lengths):
    assert [len(field["a"]) for field in marc_fields(record(abstract=text), "520")] == lengths


def test_marc_subfields_share_their_fields_room_and_end_on_a_whole_character():
    (field,) = marc_fields(record(pubplace="a" + "é" * 3000, publish="b" * 5000), "264")
    assert field.get_subfields("a", "b") == ["a" + "é" * 2249, "b" * 4500]
    assert marc_fields(record(title="a" * 9001), "245")[0]["a"] == "a" * 9000


def test_a_marc_record_loses_the_fields_that_would_take_it_to_99000_bytes():
    def size(last):
        return len(marc.iso2709(record(abstract=["a" * 9000] * 10 + ["b" * last])))

    leader_and_ends = 26
    fits = 98_999 + leader_and_ends - size(1) + 1
    assert size(fits) == 98_999 + leader_and_ends and size(fits + 1) < size(1)


def test_marc_holds_no_control_characters():
    written = pymarc.Record(marc.iso2709(record(id="a\x1eb", title="c\x1fd")))
    assert (written["001"].data, written["245"]["a"]) == ("a b", "c d")


def test_a_csw_record_has_the_elements_that_are_asked_for_in_the_schemas_order():
    for name in ("fgdc", "dc"):
        assert children(csw_record.write(sample(name), ["dct:abstract", "dc:creator"]))[-2:] == [
            "dc:creator",
            "dct:abstract",
        ]
        assert children(csw_record.write(sample(name), ["ows:BoundingBox"])) == ["ows:BoundingBox"]


def test_a_dublin_core_record_keeps_every_term_that_csw_allows():
    terms = (
        "accessRights alternative audience available bibliographicCitation conformsTo created dateAccepted"
        " dateCopyrighted dateSubmitted educationLevel extent hasFormat hasPart hasVersion isFormatOf isPartOf"
        " isReferencedBy isReplacedBy isRequiredBy issued isVersionOf license mediator medium provenance references"
        " replaces requires rightsHolder tableOfContents temporal valid"
    )
    names = [f"dct:{term}" for term in terms.split()]
    extra = "".join(f"<{name}>2000</{name}>" for name in [*names, "dct:other"])
    assert children(csw_record.write(document(dublin_core("a", extra=extra))))[2:] == names


def test_a_csw_record_has_only_the_first_of_each_date():
    source = document(dublin_core("a"))
    source.format, source.record = "fgdc", record({"metd": ["2001", "2002"], "pubdate": ["2003", "2004"]})
    xml = csw_record.write(source)
    assert (values(xml, "modified"), values(xml, "date")) == (["2001"], ["2003"])


def outline_of(xml):
    return outline.as_text(document(f"<metadata><idinfo/>{xml}</metadata>".encode()), "F").splitlines()


def test_an_outline_wraps_at_72_columns_and_only_between_words():
    assert outline_of(f"<a>{'x' * 67} y</a>") == [f"A: {'x' * 67} y"]
    assert outline_of(f"<a>{'x' * 68} y</a>") == [f"A: {'x' * 68}", "    y"]
    assert outline_of(f"<a>{'x' * 67} y z</a>") == [f"A: {'x' * 67} y", "    z"]
    assert outline_of(f"<a>{'xx-' * 40}</a>") == ["A:", f"    {'xx-' * 40}"]


def test_an_outline_is_indented_twelve_levels_at_most():
    assert [line.index("A") for line in outline_of("<a>" * 14 + "x" + "</a>" * 14)] == [*range(0, 25, 2), 24]


def test_an_outline_shows_codes_and_joins_values_that_have_no_label():
    xml = """<a xmlns:n="urn:n" n:hidden="no" codeList="no" one="1" two="2"/><Plain>3</Plain>
    <b xmlns:n="urn:n"><n:Text>4</n:Text><n:Code other="no" codeListValue="5"/><n:Empty x="no"><c/></n:Empty></b>
    <d x="no"><e/></d>"""
    assert outline_of(xml) == ["A: 1 2", "Plain: 3", "B: 4; 5"]


def test_an_element_set_has_no_branch_that_leads_to_nothing_in_it():
    xml = b"<metadata>stray<idinfo><descript><purpose>P</purpose></descript><citation><citeinfo><title/></citeinfo></citation></idinfo></metadata>"
    kept = b"<metadata><idinfo><citation><citeinfo><title/></citeinfo></citation></idinfo></metadata>"
    assert etree.tostring(outline.tree(document(xml), "A")) == kept
    assert outline.as_text(document(xml), "A") == ""


def test_each_summary_element_lists_the_sets_that_have_it():
    sets = outline.summary_elements()
    assert (sets["title"], sets["abstract"], sets["spdom"]) == ("B, A, S, F", "A, F", "S, F")
