"""What Koha, YAZ and the Bath profile ask of a target."""

import pytest

from tests.formats.samples import source
from tests.support import condition, fgdc, joined, records_of, term, texts, yaz_client
from z3950d.wire import codec, oids


@pytest.fixture(scope="module")
def library(new_instance):
    with new_instance("whoosh") as instance:
        instance.add(
            {
                "sheet": source("marcxml-catalogued"),
                "polders": source("iso19139-inspire"),
                "alps": fgdc(
                    "Alps", origin=["Roe, Jane, 1901-1980", "Glacier Survey"], keywords=["Land use", "Ice"]
                ),
            }
        )
        yield instance


SHEET = "Valley survey. Sheet 12, North part : land use"


@pytest.mark.parametrize(
    ("use", "index", "text", "titles"),
    [
        (1, "bath.personalName", "Visser", ["De polders"]),
        (1, "bath.personalName", "Glacier", []),
        (2, "bath.corporateName", "Glacier Survey", ["Alps"]),
        (2, "bath.corporateName", "Roe", []),
        (3, "bath.conferenceName", "conference", [SHEET]),
        (6, "bath.uniformTitle", "valley", [SHEET]),
        (7, "bath.isbn", "0306406152", [SHEET]),
        (7, "bath.isbn", "0-30-640615 2", [SHEET]),
        (7, "bath.isbn", "978-0-306-40615-7", [SHEET]),
        (8, "bath.issn", "0378-5955", [SHEET]),
        (9, "bath.lccn", "79-690001", [SHEET]),
        (13, "geo.dewey", "912.744", [SHEET]),
        (54, "dc.language", "dut", ["De polders"]),
        (58, "bath.geographicName", "Holland", ["De polders"]),
        (63, "bath.notes", "air photographs", ["De polders"]),
        (1002, "bath.name", "Kaartwinkel", ["De polders"]),
        (1004, "geo.persauth", "Roe", ["Alps", SHEET]),
        (1007, "bath.standardIdentifier", "10.5555/polders.1", ["De polders"]),
        (1007, "bath.standardIdentifier", "https://doi.org/10.5555/sheet.12", [SHEET]),
        (1007, "bath.standardIdentifier", "0-306-406152", [SHEET]),
        (1007, "bath.standardIdentifier", "polders", ["De polders"]),
        (1017, "bath.any", "dykes", ["De polders"]),
        (1036, "geo.heading", "ice", ["Alps"]),
        (1036, "geo.heading", "dykes", []),
    ],
)
def test_a_use_attribute_and_its_index_find_the_same(library, use, index, text, titles):
    origin = library.origin()
    assert origin.count(term(text, f"1={use}")) == len(titles) == len(library.ids(f'{index} = "{text}"'))
    assert not titles or sorted(origin.titles()) == titles


def test_all_records(library):
    assert library.origin().count(term("", "1=_ALLRECORDS", "2=103")) == 3


def scanned(origin, text, *attributes):
    _, (_, start) = term(text, *attributes)
    request = {"databaseNames": [b"Default"], "termListAndStartPoint": start, "numberOfTermsRequested": 2}
    return [
        (info["displayTerm"].decode(), info["globalOccurrences"])
        for _, info in origin.ask("scan", request)["entries"]["entries"]
    ]


def test_baths_scan_lists_whole_headings(library):
    origin = library.origin()
    assert scanned(origin, "l", "1=21", "3=1", "4=1") == [("Land use", 2), ("Massachusetts", 1)]
    assert scanned(origin, "r", "1=1002", "3=1", "4=1") == [
        ("Roe, Jane, 1901-1980", 2),
        ("Valley Conference", 1),
    ]
    assert scanned(origin, "l", "1=21", "3=3", "4=2")[0] == ("land", 2)
    assert scanned(origin, "l", "1=1016", "3=1", "4=1")[0][0] == "land"


def test_attribute_type_7_sorts(library):
    origin = library.origin()
    everything = term("", "1=_ALLRECORDS", "2=103")
    origin.count(joined("or", everything, term("0", "7=2", "1=4")))
    assert origin.titles() == [SHEET, "De polders", "Alps"]
    origin.count(joined("or", joined("or", everything, term("1", "7=2", "1=4")), term("0", "7=1", "1=1003")))
    assert origin.titles() == ["De polders", SHEET, "Alps"]
    assert condition(origin.search(joined("or", everything, term("0", "7=3", "1=4")))) == 214
    assert condition(origin.search(joined("or", everything, term("0", "7=1", "1=62")))) == 207
    assert condition(origin.search(term("0", "7=1", "1=4"))) == 108


def facet_request(*attributes):
    wanted = [{"attributes": term("", *each.split())[1][1]["attributes"]} for each in attributes]
    return codec.other_info(codec.external(oids.FACETS, "FacetList", wanted))


def facets_in(units):
    (external,) = codec.externals_in(units, oids.FACETS)
    return [
        [(each["term"][1].decode(), each["count"]) for each in field["terms"]]
        for field in codec.decode("FacetList", codec.contents(external))
    ]


def test_facets_come_with_a_search_or_a_present(library):
    origin = library.origin()
    response = origin.search(
        term("land use"),
        additionalSearchInfo=facet_request("1=subject 3=2", "1=1003 3=1 4=2", "1=21 2=1 3=2"),
    )
    assert facets_in(response["additionalSearchInfo"]) == [
        [("Land use", 2), ("20th century", 1)],
        [("Glacier Survey", 1)],
        [("20th century", 1), ("Land use", 2)],
    ]
    assert facets_in(origin.present(otherInfo=facet_request("1=title 3=1"))["otherInfo"]) == [[("Alps", 1)]]


@pytest.mark.parametrize(
    ("attributes", "number"), [("1=62", 114), ("1=nothing", 114), ("1=21 9=1", 113), ("1=21 2=5", 123)]
)
def test_a_facet_that_cannot_be_given_is_refused(library, attributes, number):
    assert condition(library.origin().search(term("land"), otherInfo=facet_request(attributes))) == number


def in_geo_schema(syntax):
    specification = {"schema": ("oid", oids.GEO_SCHEMA), "elementSpec": ("elementSetName", b"F")}
    return {
        "syntax": syntax,
        "recordComposition": ("complex", {"selectAlternativeSyntax": False, "generic": specification}),
    }


def test_the_geo_schema_is_honoured_in_sutrs_and_grs_1(library):
    origin = library.origin()
    origin.count(term("dykes"))
    (text,) = records_of(origin.present(**in_geo_schema(oids.SUTRS)))
    assert b"Originator: Anna Visser" in text and b"File identifier" not in text
    (tree,) = records_of(origin.present(**in_geo_schema(oids.GRS_1)))
    schema, _, _, first, *_ = codec.decode("GenericRecord", tree)
    assert (schema["content"], first["tagValue"]) == (("oid", oids.GEO_SCHEMA), ("string", b"idinfo"))


def test_no_resource_control_request_is_sent_unless_it_was_negotiated(library):
    trigger = codec.encode("PDU", ("triggerResourceControlRequest", {"requestedAction": 1}))
    assert library.origin(options=(0, 1, 4)).send(trigger) == []
    assert [name for name, _ in library.origin(options=(0, 1, 4, 5)).send(trigger)] == [
        "resourceControlRequest"
    ]


def sru(library, **parameters):
    return library.xml("/Default", {"version": "1.2", "operation": "searchRetrieve"} | parameters)


@pytest.mark.parametrize(
    ("query", "titles"),
    [
        ('@attr 1=21 "land use"', ["Alps", SHEET]),
        ("@attrset Geo-attset @attr 1=4 @or alps {de polders}", ["Alps", "De polders"]),
        ("@not @attr 1=21 @attr 5=1 lan @attr bib-1 1=title alps", [SHEET]),
        ("@prox 0 1 1 2 k 2 glacier survey", ["Alps"]),
        ("@attr 1=4 @attr 1=1003 @term string visser", ["De polders"]),
    ],
)
def test_sru_takes_a_prefix_query(library, query, titles):
    assert sorted(texts(sru(library, **{"x-pquery": query}), "title")) == titles
    assert sorted(texts(sru(library, version="2.0", queryType="pqf", query=query), "title")) == titles


@pytest.mark.parametrize(
    ("query", "number"),
    [
        ("@and a", 10),
        ("a b", 10),
        ('"a', 10),
        ("@attr x", 10),
        ("@xor a b", 10),
        ("@attr 1=9999 a", 16),
        ("@attrset exp1 a", 15),
        ("@or " * 2500, 38),
    ],
    ids=range(8),
)
def test_a_faulty_prefix_query_gets_a_diagnostic(library, query, number):
    assert texts(sru(library, **{"x-pquery": query}), "uri") == [f"info:srw/diagnostic/1/{number}"]


def test_sru_scans_with_a_prefix_query(library):
    found = library.xml(
        "/Default", {"version": "1.2", "x-pScanClause": "@attr 1=21 @attr 6=3 l", "maximumTerms": 1}
    )
    assert texts(found, "displayTerm") == ["Land use"]


@pytest.mark.parametrize(("asked", "given"), [("1.3", "1.2"), ("1.10", "1.2"), ("2.1", "2.0"), ("3", "2.0")])
def test_a_higher_version_of_sru_is_answered_in_a_lower(library, asked, given):
    found = sru(library, version=asked, query="alps")
    assert (texts(found, "version")[0], texts(found, "numberOfRecords"), texts(found, "uri")) == (
        given,
        ["1"],
        [],
    )


def test_explain_names_the_default_context_set(library):
    assert library.xml("/Default").findtext(".//{*}default[@type='contextSet']") == "dc"


def test_yaz_client_gets_facets_mods_and_marc_8(server):
    said = yaz_client(
        "negcharset marc-8",
        f"open {server.address}/Default",
        "setnames",  # yaz-client cannot write a name as short as "1" in MARC-8.
        "querycharset marc-8",
        "facets @attr 1=subject @attr 3=1",
        "find @attr 1=4 Môn",
        "format xml",
        "elements mods",
        "show 1",
    )
    assert "Number of hits: 1" in said and "<title>Ynys Môn" in said.replace("Hedgerows of ", "")
    assert "Facets(1)" in said and "subject (1):" in said
