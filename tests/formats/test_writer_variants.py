"""The writers' tables, defaults and limits, beyond what the stored records show."""

import pytest
from lxml import etree

from tests.formats.samples import document, record, sample, values
from tests.support import dublin_core
from z3950d.formats import csw_record, outline
from z3950d.formats.derived import two_letter_languages
from z3950d.formats.fgdc import writer as fgdc
from z3950d.formats.gm03 import writer as gm03
from z3950d.formats.iso19139 import writer as iso
from z3950d.formats.ngdf import writer as ngdf
from z3950d.model.record import Contact, Link

DATED = {"metd": "2001"}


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
        ("obsolete", ["1990", "2000/.."], "Complete"),
        ("", ["1990", "2000/.."], "In work"),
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
        (
            {"formname": "F", "links": [Link("url", format="F")]},
            ["formname=F", "networkr=url", "fees=Unknown"],
        ),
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
        ("C:\\maps/a b", "C%3A%5Cmaps/a b"),
        ("see http://a", "see http%3A//a"),
        ("é://a", "%C3%A9%3A//a"),
        ("http://a:port/#b#c", "http%3A//a%3Aport/%23b%23c"),
        ("http://a:80/#b#c", "http://a:80/#b%23c"),
        ("plainé", "plain%C3%A9"),
        *[(f"http://a{char}", f"http://a%{ord(char):X}") for char in "[]\\ <>"],
    ],
)
def test_an_iso_link_is_always_a_uri(url, written):
    assert values(iso.write(record(links=[Link(url)])), "URL") == [written]


def test_iso_keeps_a_contacts_address_on_the_web_and_joins_what_it_has_once():
    contacts = [Contact("owner", url="http://a")]
    xml = iso.write(record(contacts=contacts, lineage=["A", "B"], supplinf=["C", "D"], othercit=["E", "F"]))
    names = "onlineResource", "statement", "supplementalInformation", "otherCitationDetails"
    assert [values(xml, name) for name in names] == [["http://a"] * 2, ["A\n\nB"], ["C\n\nD"], ["E; F"]]


@pytest.mark.parametrize(
    ("level", "written"),
    [("series", "series"), ("service", "service"), ("tile", "tile"), ("text", "dataset")],
)
def test_a_level_is_one_of_isos(level, written):
    assert values(iso.write(record(level=level)), "hierarchyLevel") == [written]
    assert values(gm03.write(record(DATED, level=level)), "hierarchyLevel") == [written]


def test_gm03_has_the_topics_that_it_does_not_divide():
    kept = (
        "farming biota boundaries climatologyMeteorologyAtmosphere economy elevation health intelligenceMilitary"
        " inlandWaters location oceans society structure transportation utilitiesCommunication"
    )
    others = "environment geoscientificInformation imageryBaseMapsEarthCover planningCadastre x"
    xml = gm03.write(record(DATED, topic=f"{others} {kept}".split()))
    assert " ".join(values(xml, "GM03_2_1Core.Core.MD_TopicCategoryCode_")) == kept


def test_gm03_keeps_the_roles_that_it_knows():
    roles = "resourceProvider custodian owner user distributor originator principalInvestigator processor publisher author editor partner"
    written = [gm03.role_of(Contact(role)) for role in f"{roles} funder".split()]
    assert " ".join(written) == f"{roles} pointOfContact"


def test_gm03s_plain_strings_stop_at_256_characters():
    long = "a" * 257
    contact = Contact("owner", person=long, city=long, phone=long)
    xml = gm03.write(record(DATED, id=long, contacts=[contact], formname=long))
    for name in ("fileIdentifier", "individualLastName", "city", "number", "name"):
        assert values(xml, name) == ["a" * 256]


def test_gm03_names_each_known_language_once():
    assert two_letter_languages(record(language=["ger", "unknown", "deu", "French"])) == ["de", "fr"]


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


def test_an_outline_keeps_the_words_round_markup_in_a_value():
    citation = "<citation>stray<citeinfo><title><i>Mixed</i> title</title></citeinfo></citation>"
    about = "<descript><abstract>Fife.<br/>Of <b>1999 <i>or</i> so</b></abstract><purpose>REQUIRED: Why.</purpose></descript>"
    source = document(f"<metadata><idinfo>{citation}{about}</idinfo></metadata>".encode())
    assert outline.as_text(source, "A") == "TITLE=Mixed title\nABSTRACT=Fife. Of 1999 or so\n"
    lines = [line.strip() for line in outline.as_text(source, "F").splitlines() if not line.endswith(":")]
    assert lines == ["Title: Mixed title", "Abstract: Fife. Of 1999 or so"]


def test_an_outline_has_no_line_for_a_blank_attribute():
    assert outline_of('<a x=" "/><b x="" y=" 1 "/><c><d x=" "/></c>') == ["B: 1"]


def test_an_outline_in_html_closes_each_list_that_it_opens():
    xml = b"<metadata><idinfo/><a><b><c>1 &lt; 2</c></b></a><d>x\nY</d><e><f>3</f></e></metadata>"
    page = etree.HTML(outline.as_html(document(xml), "F"))
    depths = {term.text: len(term.xpath("ancestor::dl")) for term in page.iter("dt")}
    assert depths == {"A": 1, "B": 2, "C": 3, "D": 1, "E": 1, "F": 2}
    assert page.xpath("//dd[not(dl)]/text()") == ["1 < 2", "x", "\nY", "3"]


def test_an_element_set_has_no_branch_that_leads_to_nothing_in_it():
    xml = b"<metadata>stray<idinfo><descript><purpose>P</purpose></descript><citation><citeinfo><title/></citeinfo></citation></idinfo></metadata>"
    kept = b"<metadata><idinfo><citation><citeinfo><title/></citeinfo></citation></idinfo></metadata>"
    assert etree.tostring(outline.tree(document(xml), "A")) == kept
    assert outline.as_text(document(xml), "A") == ""


def test_each_summary_element_lists_the_sets_that_have_it():
    sets = outline.summary_elements()
    assert (sets["title"], sets["abstract"], sets["spdom"]) == ("B, A, S, F", "A, F", "S, F")
