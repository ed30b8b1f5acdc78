import pytest
from lxml import etree

from tests.protocols.geocat.requests import ABOUT, PLACE, TEXT, ask, query, triangle
from tests.support import texts
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.protocols.geocat.criteria import read_criteria

TITLE, DATE, DATE_TYPE = (
    f"{ABOUT}citation/{path}" for path in (f"title{TEXT}", "date/date", "date/dateType")
)
EDGE = f"{ABOUT}extent/geographicElement/"
AROUND_THE_LAKE = triangle(4326, "7.2 46.8", "7 46.7", "7.3 46.6")


def found(instance, *expressions, **more):
    root = ask(instance, query(*expressions, **more))
    assert root.find(".//{*}queryResult") is not None, etree.tostring(root)
    return texts(root, "fileIdentifier")


@pytest.mark.parametrize(
    ("path", "value", "field"),
    [
        ("/", "herbst", "any"),
        ("/MD_Metadata/*", "%risse für%", "any"),
        ("/MD_Metadata/fileIdentifier", "GLACIER", "catid"),
        ("/MD_Metadata/dateStamp", "2022-03-04", "metd"),
        ("/MD_Metadata/contact/organisationName", "Katalogstelle", "cntorg"),
        ("/MD_Metadata/contact/individualName", "Reto Schreiber", "cntper"),
        ("/MD_DataIdentification/ \n abstract", "Umrisse%", "abstract"),
        ("/MD_Keywords/keyword", "Eis", "subject"),
        (f"{ABOUT}pointOfContact/role", "owner", "pocrole"),
        (f"{ABOUT}pointOfContact/individualName", "Anna Firn", "pocper"),
        (f"{ABOUT}pointOfContact/positionName{TEXT}", "Leiterin", "pocpos"),
        (f"{ABOUT}pointOfContact/organisationName{TEXT}", "Soci_té des névés", "pocorg"),
        (f"{ABOUT}language", "de", "language"),
        (f"{ABOUT}purpose", "schwund messen", "purpose"),
        (f"{ABOUT}topicCategory", "inlandWaters", "topic"),
        (TITLE, "Langues des glaciers", "title"),
        (f"{ABOUT}descriptiveKeywords/keyword", "Eis", "subject"),
        (f"{ABOUT}extent/description", "Oberhalb%", "extdesc"),
        (f"{EDGE}westBoundLongitude", "6.5", "westbc"),
        (f"{EDGE}eastBoundLongitude", "9", "eastbc"),
        (f"{EDGE}southBoundLatitude", "46", "southbc"),
        (f"{EDGE}northBoundLatitude", "47.5", "northbc"),
        (f"{EDGE}geographicIdentifier/code", "Berner Alpen", "placekey"),
    ],
)
def test_each_attribute_searches_its_own_field(alps, path, value, field):
    assert found(alps, (path, "eq", value)) == ["glacier"]
    criteria = etree.fromstring(query((path, "eq", value))).find(".//{*}criteria")
    assert {leaf.field for leaf in q.leaves(read_criteria(criteria))} == {field}


@pytest.mark.parametrize(
    ("expressions", "expected"),
    [
        ([("/MD_Metadata/fileIdentifier", "ne", "LAKE")], "bare glacier"),
        ([("/MD_Metadata/fileIdentifier", "ne", "%a_e")], "glacier"),
        ([("/MD_Metadata/fileIdentifier", "eq", "%a_e")], "bare lake"),
        ([(TITLE, "LIKE", "lake%")], "lake"),
        ([(TITLE, "like", "lake depths")], "lake"),
        ([(TITLE, "not like", "L%")], "bare"),
        ([(f"{ABOUT}purpose", "ne", "other")], "glacier"),
        ([(f"{ABOUT}language", "ne", "de")], "bare lake"),
        ([(f"{ABOUT}language", "like", "de")], "glacier"),
        ([(TITLE, "lt", "lb")], "glacier lake"),
        ([(TITLE, "ge", "moraines")], "bare glacier"),
        ([(TITLE, "le", "lake depths")], "lake"),
        ([(f"{EDGE}westBoundLongitude", "gt", "6.5")], "lake"),
        ([(DATE, "gt", "2016-01-01")], "bare glacier"),
        ([(DATE, "lt", "2016-01-01")], "glacier lake"),
        ([(DATE, "gt", "2016-01-01"), (DATE_TYPE, "eq", "creation")], ""),
        ([(DATE, "lt", "2016-01-01"), (DATE_TYPE, "eq", "Creation")], "glacier"),
        ([(DATE, "lt", "2016-01-01"), (DATE_TYPE, "ne", "creation")], "lake"),
        ([(DATE, "lt", "2016-01-01"), (DATE_TYPE, "like", "%ion"), (DATE_TYPE, "not like", "c%")], "lake"),
        ([(DATE_TYPE, "like", "%_reat%%%")], "glacier"),
        ([(DATE_TYPE, "eq", "revision")], "bare"),
        ([(PLACE, "OVERLAPS", AROUND_THE_LAKE)], "glacier lake"),
        ([(PLACE, "WITHIN", AROUND_THE_LAKE)], "lake"),
        ([(PLACE, "CONTAINS", AROUND_THE_LAKE)], "glacier"),
        ([(PLACE, "EQUALS", triangle(4326, "6.5 46", "9 46", "9 47.5", "6.5 47.5"))], "glacier"),
        ([(PLACE, "DISJOINT", triangle(4326, "46.8 7.2", "46.7 7", "46.6 7.3"))], "glacier lake"),
        (
            [(PLACE, "CONTAINS", triangle(21781, "200000 600000", "210000 610000", "200000 610000"))],
            "glacier",
        ),
        (
            [(PLACE, "CONTAINS", triangle(21781, "600000 200000", "610000 210000", "610000 200000"))],
            "glacier",
        ),
        (
            [(PLACE, "OVERLAPS", triangle(21781, "600000 200000", "610000 210000", "200000 610000"))],
            "glacier",
        ),
        (
            [(PLACE, "CONTAINS", triangle(2056, "1200000 2600000", "1210000 2610000", "1200000 2610000"))],
            "glacier",
        ),
    ],
)
def test_each_operator_finds_its_records(alps, expressions, expected):
    assert sorted(found(alps, *expressions)) == expected.split()


def test_an_order_that_cannot_be_given_is_ignored(alps):
    assert found(alps, order=TITLE) == ["lake", "bare", "glacier"]
    assert found(alps, order="/") == found(alps) == ["bare", "glacier", "lake"]
    assert found(alps, order=DATE) == found(alps, order=DATE_TYPE) == ["lake", "glacier", "bare"]


def test_too_many_expressions_are_refused(alps, monkeypatch):
    monkeypatch.setattr(limits, "QUERY_TERMS", 1)
    root = ask(alps, query(("/", "eq", "a"), ("/", "eq", "b")))
    assert texts(root, "faultstring") == ["the query has too many operators: the limit is 1 terms"]
