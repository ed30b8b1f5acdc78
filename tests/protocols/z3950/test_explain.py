"""The Explain database, and the small search engine that it shares with the task packages."""

from datetime import UTC, datetime

import pytest

from tests.protocols.z3950.transcripts import EXPECTED, opened, outline, refusal, sort, sort_key
from tests.support import joined, result_set, term
from z3950d.catalogue.interface import DatabaseInfo
from z3950d.model.settings import DatabaseSettings, LimitSettings
from z3950d.wire import oids

EXPLAIN = {"databases": ["ir-explain-1"], "attribute_set": "1.2.840.10003.3.2"}


def records(origin, query):
    origin.count(query, **EXPLAIN)
    entries = origin.present(1, 99, syntax=oids.EXPLAIN)["records"][1]
    assert {entry["name"] for entry in entries} == {b"IR-Explain-1"}
    return [opened(entry["record"][1])["encoding"][1] for entry in entries]


def test_the_records_about_the_target_and_its_databases(maps, expect, monkeypatch):
    listed = [
        DatabaseInfo("Default", 4, datetime(2030, 1, 2, 3, 4, 5, tzinfo=UTC)),
        DatabaseInfo("Empty", 0, None),
    ]
    monkeypatch.setattr(maps.repository, "databases", lambda: listed)
    plain = records(maps.origin(), term("TargetInfo", "1=1"))
    origin = maps.configure(
        title="Maps",
        description="Old maps",
        contact="Ann",
        limits=LimitSettings(result_sets=7, idle_seconds=59.7),
        databases={"Union": DatabaseSettings("All", "Every map", targets=("Default",))},
    ).origin()
    categories = ("CategoryList", "TargetInfo", "DatabaseInfo")
    found = [record for category in categories for record in records(origin, term(category, "1=1"))]
    expect(EXPECTED / "explain-target.txt", "".join(map(outline, plain + found)))


def test_the_attribute_details(maps, expect):
    ((_, details),) = records(
        maps.origin(), joined("and", term("AttributeDetails", "1=1"), term("other", "1=3"))
    )
    first, *others = details["attributesBySet"]
    for each in others:
        assert each.pop("attributesByType") == first["attributesByType"]
    expect(EXPECTED / "explain-attributes.txt", outline(details))


def test_the_retrieval_details(maps, expect):
    found = records(maps.origin(), joined("and", term("1.2.840.10003.13.4", "1=16"), term("other", "1=3")))
    elements = found[0][1]["detailsPerElement"]
    for _, details in found[1:]:
        if details.get("detailsPerElement") == elements:
            details["detailsPerElement"] = "as in the first"
    expect(EXPECTED / "explain-retrieval.txt", "".join(map(outline, found)))


def typed(form, value, *attributes):
    return "op", ("attrTerm", term("", *attributes)[1][1] | {"term": (form, value)})


# There are 26 records: two about the target, and twelve about each of Default and Other.
@pytest.mark.parametrize(
    ("query", "hits"),
    [
        (term("ENG", "1=2"), 26),
        (term("eng", "1=humanstringLANGUAGE", "3=3", "4=1", "5=100"), 26),
        (term("databaseinfo", "1=ExplainCategory"), 2),
        (term("geospatial metadata catalogue", "1=4"), 1),
        (term("geospatial metadata catalogue", "1=TargetName"), 1),
        (term("oth", "1=DatabaseName"), 0),
        (term("oth", "1=3", "5=1"), 12),
        (term("", "1=3", "2=103"), 24),
        (typed("oid", oids.SUTRS, "1=6"), 2),
        (typed("oid", oids.SUTRS, "1=RecordSyntaxOID"), 2),
        (typed("oid", oids.GEO_SCHEMA, "1=SchemaOID"), 20),
        *[(term("databaseinfo", "1=1", f"2={n}"), hits) for n, hits in enumerate([3, 5, 2, 23, 21, 24], 1)],
        (joined("and", term("default", "1=3"), term("databaseinfo", "1=1")), 1),
        (joined("or", term("default", "1=3"), term("databaseinfo", "1=1")), 13),
        (joined("and-not", term("default", "1=3"), term("databaseinfo", "1=1")), 11),
    ],
)
def test_hits(maps, query, hits):
    assert maps.origin().count(query, **EXPLAIN) == hits


def test_type_101_and_attributes_labelled_as_bib_1_are_taken(maps):
    query = "type-101", {"attributeSet": oids.BIB_1, "rpn": term("eng", "1=2")}
    assert maps.origin().count(None, query=query, **EXPLAIN) == 26


NEAR = {"distance": 1, "ordered": True, "relationType": 2, "proximityUnitCode": ("known", 2)}
USES = (
    "1 ExplainCategory, 2 HumanStringLanguage, 3 DatabaseName, 4 TargetName, 6 RecordSyntaxOID, 16 SchemaOID"
)
OWN_SET = {"attributeSet": "1.2.4", "attributeType": 1, "attributeValue": ("numeric", 1)}


@pytest.mark.parametrize(
    ("query", "fields", "diagnostic"),
    [
        (term("x"), {}, (116, USES)),
        (term("x", "1=5"), {}, (114, "5")),
        (term("x", "1=title"), {}, (114, "title")),
        (term("x", "1=1", "7=1"), {}, (113, "7")),
        (term("x", "1=1", "2=7"), {}, (117, "7")),
        (term("x", "1=1", "5=2"), {}, (120, "2")),
        (term("x", "1=1"), {"attribute_set": "1.2.3"}, (121, "1.2.3")),
        (("op", ("attrTerm", {"attributes": [OWN_SET], "term": ("general", b"x")})), {}, (121, "1.2.4")),
        (result_set("1"), {}, (18, "in this database")),
        (joined("prox", term("a", "1=1"), term("b", "1=1"), NEAR), {}, (110, "prox")),
        (None, {"query": ("type-2", b"x")}, (107, "2")),
    ],
)
def test_refusals(maps, query, fields, diagnostic):
    response = maps.origin().search(query, **{"databases": ["IR-Explain-1"]} | fields)
    assert refusal(response) == diagnostic


def test_a_search_of_explain_can_run_out_of_time(maps):
    origin = maps.configure(limits=LimitSettings(search_seconds=1e-9)).origin()
    assert refusal(origin.search(term("eng", "1=2"), **EXPLAIN))[0] == 31


def test_explain_records_have_one_syntax_and_cannot_be_sorted_or_searched(maps):
    (origin := maps.origin()).search(term("eng", "1=2"), **EXPLAIN)
    for elements in ("b", "B", "F"):
        assert origin.present(2, 2, syntax=oids.EXPLAIN, elements=elements)["numberOfRecordsReturned"] == 2
    unspecified = {"resultSetId": b"1", "resultSetStartPoint": 2, "numberOfRecordsRequested": 1}
    assert (
        opened(origin.ask("present", unspecified))["records"][1][0]["record"][1]["encoding"][1][0]
        == "targetInfo"
    )
    assert refusal(origin.present(syntax=oids.EXPLAIN, elements="S")) == (25, "S")
    assert refusal(origin.present()) == (
        239,
        f"{oids.XML}; the records of IR-Explain-1 are in {oids.EXPLAIN}",
    )
    assert refusal(sort(origin, sort_key("title"))) == (237, "1 holds records of IR-Explain-1")
    assert refusal(origin.search(result_set("1"), "2")) == (18, "1 holds records of IR-Explain-1")
