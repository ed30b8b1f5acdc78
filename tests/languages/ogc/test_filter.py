import pytest
from lxml import etree

from tests.languages.ogc.trees import boxed, dated, other_than, outline, refusal, titled
from z3950d.languages.ogc.filter import read_filter
from z3950d.model import limits
from z3950d.model import query as q

DC = "http://purl.org/dc/elements/1.1/"
TITLE, DATE, BOX = (f"<PropertyName>{name}</PropertyName>" for name in ("title", "date", "BoundingBox"))
ENVELOPE = "<Envelope><lowerCorner>3 1</lowerCorner><upperCorner>4 2</upperCorner></Envelope>"
POINT = "<Point><pos>0 10</pos></Point>"


def read(content, namespaces=None):
    return read_filter(etree.fromstring(f"<Filter>{content}</Filter>"), namespaces or {})


def xml(name, *content, attributes=""):
    return f"<{name} {attributes}>{''.join(content)}</{name}>"


def literal(text):
    return xml("Literal", text)


IS_A, IS_B = (xml("PropertyIsEqualTo", TITLE, literal(letter)) for letter in "ab")
A, B = titled("a"), titled("b")
OPERATORS = {
    xml("And", IS_A, xml("Not", IS_B)): q.And((A, q.Not(B))),
    xml("Or", IS_A, IS_B): q.Or((A, B)),
    xml("Or", IS_A): A,
    xml("PropertyIsEqualTo", "<ValueReference>title</ValueReference>", literal("a")): A,
    xml("PropertyIsEqualTo", f'<PropertyName xmlns:d="{DC}">d:title</PropertyName>', literal("a")): A,
    xml("PropertyIsEqualTo", TITLE, literal("a"), attributes='matchCase="false"'): titled("a", False),
    xml("PropertyIsEqualTo", TITLE, literal("a"), attributes='matchCase=" 1 "'): A,
    xml(
        "PropertyIsEqualTo",
        "<PropertyName>identifier</PropertyName>",
        literal("a"),
        attributes='matchCase="0"',
    ): q.Like("dcid", "a"),
    xml("PropertyIsNotEqualTo", literal("a"), TITLE): other_than(A),
    xml("PropertyIsNotEqualTo", TITLE, literal("a"), attributes='matchCase="0"'): other_than(
        titled("a", False)
    ),
    xml("PropertyIsLessThan", TITLE, literal("a"), attributes='matchCase="0"'): q.TextOrder(
        "title", q.Comparison.LT, "a"
    ),
    xml("PropertyIsLike", TITLE, literal(r"a%b_\%")): titled("a*b?%", False),
    xml("PropertyIsLike", TITLE, literal("a"), attributes='matchCase="TRUE"'): A,
    xml(
        "PropertyIsLike", TITLE, literal("+.!+%"), attributes='wildCard="+" singleChar="." escapeChar="!"'
    ): titled("*?+%", False),
    xml("PropertyIsLike", TITLE, literal("!%%"), attributes='escape="!"'): titled("%*", False),
    xml(
        "PropertyIsLike", TITLE, literal("a_**"), attributes='wildCard="**" singleChar="" escapeChar=""'
    ): titled("a_*", False),
    xml("PropertyIsNull", TITLE): q.Not(q.HasValue("title")),
    xml(
        "PropertyIsBetween",
        DATE,
        xml("LowerBoundary", literal("1990")),
        xml("UpperBoundary", literal("1995")),
    ): dated("DURING", "1990/1995"),
    xml("Before", DATE, literal("1990")): dated("WHOLLY_BEFORE", "1990"),
    xml("After", DATE, xml("TimeInstant", xml("timePosition", "1990"))): dated("WHOLLY_AFTER", "1990"),
    xml("During", DATE, xml("TimePeriod", xml("beginPosition", "1990"), xml("endPosition", "1995"))): dated(
        "WITHIN", "1990/1995"
    ),
    xml("BBOX", ENVELOPE): boxed("OVERLAPS", 1, 3, 2, 4),
    xml("Within", BOX, literal(ENVELOPE)): boxed("WITHIN", 1, 3, 2, 4),
    '<FeatureId other="x" fid="a"/><GmlObjectId xmlns:g="urn:g" g:id="b"/><ResourceId rid="c"/>': q.Or(
        tuple(map(q.HasId, "abc"))
    ),
    "<FeatureId/>": q.HasId(""),
}
NO_FUNCTIONS = "functions and arithmetic are not supported"
MALFORMED = {
    "": "Filter needs exactly one operand",
    IS_A + IS_B: "Filter needs exactly one operand",
    IS_A + '<FeatureId fid="a"/>': "Filter needs exactly one operand",
    "<Not/>": "Not needs exactly one operand",
    xml("Not", IS_A, IS_B): "Not needs exactly one operand",
    "<And/>": "And needs operands",
    "<Or/>": "Or needs operands",
    xml("PropertyIsEqualTo", literal("a")): f"PropertyIsEqualTo needs one PropertyName; {NO_FUNCTIONS}",
    xml("PropertyIsEqualTo", TITLE, DATE): f"PropertyIsEqualTo needs one PropertyName; {NO_FUNCTIONS}",
    xml("PropertyIsEqualTo", TITLE, "<Function/>"): f"PropertyIsEqualTo needs a Literal; {NO_FUNCTIONS}",
    xml("BBOX", BOX): "BBOX needs one geometry",
    xml("BBOX", ENVELOPE, ENVELOPE): "BBOX needs one geometry",
    xml("BBOX", TITLE, ENVELOPE): "BBOX needs ows:BoundingBox as its property",
    xml("DWithin", BOX, POINT): "DWithin needs a Distance",
}


def test_each_operator_gives_its_tree():
    assert {text: read(text) for text in OPERATORS} == OPERATORS


def test_a_malformed_operator_is_told_what_it_needs():
    found = {text: refusal(read, text) for text in MALFORMED}
    assert found == {text: f"the query is malformed: {reason}" for text, reason in MALFORMED.items()}


def test_an_unknown_operator_or_geometry_is_named():
    assert refusal(read, "<Near/>") == "unsupported relation: Near"
    assert refusal(read, xml("BBOX", literal("here"))).startswith("unsupported term type: Literal;")


@pytest.mark.parametrize(
    ("name", "symbol", "mirrored"),
    [
        ("EqualTo", "=", "="),
        ("NotEqualTo", "<>", "<>"),
        ("LessThan", "<", ">"),
        ("GreaterThan", ">", "<"),
        ("LessThanOrEqualTo", "<=", ">="),
        ("GreaterThanOrEqualTo", ">=", "<="),
    ],
)
def test_a_comparison_is_mirrored_when_its_literal_comes_first(name, symbol, mirrored):
    operands = "<PropertyName>Denominator</PropertyName>", literal("5")
    assert read(xml(f"PropertyIs{name}", *operands)) == q.NumberTest("srcscale", q.Comparison(symbol), 5)
    assert read(xml(f"PropertyIs{name}", *reversed(operands))).comparison.value == mirrored


def test_each_spatial_operator_has_its_relation():
    for name in ("Equals", "Disjoint", "Intersects", "Touches", "Crosses", "Within", "Contains", "Overlaps"):
        assert outline(read(xml(name, BOX, POINT))) == (name.lower(), 10, 0, 10, 0)
    assert outline(read(xml("DWithin", BOX, POINT, '<Distance units="deg">2</Distance>'))) == (
        "intersects",
        8,
        -2,
        12,
        2,
    )
    assert outline(read(xml("Beyond", POINT, '<Distance uom="deg">1</Distance>'))) == (
        "disjoint",
        9,
        -1,
        11,
        1,
    )


def test_a_prefix_may_be_declared_outside_the_filter():
    assert read(IS_A.replace("title", "d:title"), {"d": DC}) == A


def test_the_root_must_be_a_filter_of_either_version():
    for uri in ("http://www.opengis.net/ogc", "http://www.opengis.net/fes/2.0"):
        assert read_filter(etree.fromstring(f'<Filter xmlns="{uri}">{IS_A}</Filter>'), {}) == A
    for root, name in (('<Filter xmlns="urn:x"/>', "{urn:x}Filter"), (IS_A, "PropertyIsEqualTo")):
        assert (
            refusal(read_filter, etree.fromstring(root), {})
            == f"the query is malformed: expected ogc:Filter, not {name}"
        )


def test_a_filter_with_too_many_terms_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "QUERY_TERMS", 1)
    assert refusal(read, xml("Or", IS_A, IS_B)).endswith("the limit is 1 terms")
