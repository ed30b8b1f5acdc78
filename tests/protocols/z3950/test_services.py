"""Sort, Scan, Delete and Explain."""

import pytest

from tests.protocols.z3950.transcripts import scan, sort, sort_key
from tests.support import condition, fgdc, joined, records_of, term
from z3950d.model.settings import DatabaseSettings
from z3950d.wire import codec, oids


@pytest.fixture
def origin(maps):
    (origin := maps.origin()).search(term("map"))
    return origin


def initials(origin, name="1"):
    return "".join(title[0] for title in origin.titles(name))


@pytest.mark.parametrize(
    ("keys", "order"),
    [
        ([sort_key("1=4")], "abCÉ"),
        ([sort_key("title", True)], "ÉCba"),
        ([sort_key("title", caseSensitivity=0)], "CabÉ"),
        ([sort_key("1=31", True), sort_key("dc.title")], "aCbÉ"),
        ([sort_key("1=31", missingValueAction=("missingValueData", b"1995"))], "bÉCa"),
    ],
)
def test_sort(origin, keys, order):
    assert sort(origin, *keys) == {"sortStatus": 0, "resultCount": 4} and initials(origin) == order


def test_sort_merges_sets_into_a_new_one(origin):
    origin.search(term("c", "1=4"), "x")
    origin.search(joined("or", term("a", "1=4"), term("c", "1=4")), "y")
    sort(origin, sort_key("title"), inputs=("x", "y"), output="z")
    assert (initials(origin, "z"), initials(origin, "x")) == ("aC", "C")


@pytest.mark.parametrize(
    ("keys", "fields", "diagnostic"),
    [
        ([sort_key("1=62")], {}, 207),
        ([sort_key("1=9999")], {}, 207),
        ([sort_key("1=31", missingValueAction=("abort", None))], {}, 207),
        ([sort_key("title")], {"output": ""}, 208),
        ([sort_key("title")] * 11, {}, 211),
        ([sort_key("title", sortRelation=3)], {}, 214),
        ([sort_key("title", caseSensitivity=7)], {}, 215),
        ([sort_key("title")], {"inputs": ["none"]}, 30),
    ],
)
def test_a_failed_sort_leaves_the_set(origin, keys, fields, diagnostic):
    before, response = initials(origin), sort(origin, *keys, **fields)
    assert (response["sortStatus"], condition(response), initials(origin)) == (2, diagnostic, before)


@pytest.mark.parametrize(
    ("arguments", "position", "listed", "at", "status"),
    [
        (("B", "1=4"), 1, "b:1 c:1 e:1", 1, 0),
        (("b", "1=4"), 0, "c:1 e:1 map:4", 0, 0),
        (("d", "1=4"), 3, "b:1 c:1 e:1", 3, 0),
        (("b", "1=4"), 3, "a:1 b:1", 2, 5),
        (("e", "1=4"), 4, "a:1 b:1 c:1", 4, 0),
        (("s", "1=1005", "6=3"), 1, "Smith, J. R.:1", 1, 5),
    ],
)
def test_scan(origin, arguments, position, listed, at, status):
    response = scan(origin, *arguments, position=position)
    shown = " ".join(
        f"{entry['displayTerm'].decode()}:{entry['globalOccurrences']}"
        for _, entry in response["entries"]["entries"]
    )
    assert (shown, response["positionOfTerm"], response["scanStatus"]) == (listed, at, status)


def test_scan_diagnostics(origin):
    responses = (
        scan(origin, "a", stepSize=1),
        scan(origin, "a", "1=2060"),
        scan(origin, "a", position=9),
        scan(origin, "a", "1=9999"),
    )
    assert [condition(response) for response in responses] == [205, 232, 233, 114]


def test_delete(origin):
    origin.search(term("map"), "2")
    response = origin.ask("deleteResultSet", {"deleteFunction": 0, "resultSetList": [b"1", b"9"]})
    assert (
        response["deleteOperationStatus"],
        [entry["status"] for entry in response["deleteListStatuses"]],
    ) == (9, [0, 1])
    assert condition(origin.present()) == 30 and len(origin.titles("2")) == 4
    assert origin.ask("deleteResultSet", {"deleteFunction": 1})["deleteOperationStatus"] == 0
    assert condition(origin.present(name="2")) == 30 and origin.count(term("map")) == 4


def explain(origin, category, *more):
    query = joined("and", term(category, "1=1"), *more) if more else term(category, "1=1")
    if not origin.count(query, databases=["IR-Explain-1"], attribute_set=oids.EXP_1):
        return []
    return [
        codec.decode("ExplainRecord", record, codec.EXPLAIN)[1]
        for record in records_of(origin.present(1, 99, syntax=oids.EXPLAIN))
    ]


def test_what_explain_lists_works(origin):
    for entry in explain(origin, "categorylist")[0]["categories"]:
        assert explain(origin, entry["category"].decode())
    assert explain(origin, "DatabaseInfo", term("default", "1=3"))[0]["recordCount"] == ("actualNumber", 4)
    uses = explain(origin, "AttributeDetails")[0]["attributesBySet"][2]["attributesByType"][0][
        "attributeValues"
    ]
    assert len(uses) > 100
    for use in uses:
        assert origin.search(term("", f"1={use['value'][1]}", "2=103"), "2")["searchStatus"]
    origin.search(term("map"), "2")
    for details in explain(origin, "RetrievalRecordDetails"):
        assert origin.present(name="2", syntax=details["recordSyntax"])["presentStatus"] == 0


def test_a_private_database_needs_a_login_and_is_not_listed(instance):
    for name in ("Default", "Secret"):
        instance.add({"a": fgdc()}, name)
    instance.configure(databases={"secret": DatabaseSettings(private=True)}).site.accounts.add(
        "ann", "pw", []
    )
    stranger, ann = instance.origin(), instance.origin(login="ann/pw")
    assert [[record["name"] for record in explain(each, "DatabaseInfo")] for each in (stranger, ann)] == [
        [b"Default"],
        [b"Default", b"Secret"],
    ]
    assert (
        condition(stranger.search(term("map"), databases=["Default", "SECRET"]))
        == condition(scan(stranger, "a", databaseNames=[b"Secret"]))
        == 236
    )
    assert ann.count(term("map"), databases=["Secret"]) == 1
    instance.site.accounts.remove("ann")
    assert condition(ann.present()) == 236
