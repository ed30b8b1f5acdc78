from pathlib import Path

import pytest

from tests.support import joined, result_set, term
from z3950d.languages import rpn
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.words import EDGE
from z3950d.wire import codec, oids

EXPECTED = Path(__file__).parent / "expected"
A, B = term("a", "1=4"), term("b", "1=4")


def read(structure, attribute_set=oids.GEO):
    return rpn.read_rpn({"attributeSet": attribute_set, "rpn": structure}, codec.text, str.upper).query


def title(words):
    """A phrase in the title, with | for the edge of a value."""
    return q.Phrase("title", tuple(EDGE if word == "|" else word for word in words.split()))


def operand(value=("general", b"a"), *attributes):
    return "op", ("attrTerm", {"attributes": list(attributes), "term": value})


def complex_use(*values):
    return {"attributeType": 1, "attributeValue": ("complex", {"list": list(values)})}


def near(**changes):
    detail = {"distance": 3, "ordered": True, "relationType": 2, "proximityUnitCode": ("known", 2)}
    return joined("prox", A, B, detail | changes)


@pytest.mark.parametrize(
    ("text", "attributes", "words"),
    [
        ("a b", "", "a b"),
        ("a* b*c d**", "", "a* b c d*"),
        ("a* b", "5=100", "a b"),
        ("a b", "5=1", "a b*"),
        ("a b", "5=2", "*a b"),
        ("a b", "5=3", "*a b*"),
        ("a#b c?1", "5=101", "a*b c 1"),
        ("a?b c#d e*f", "5=104", "a*b c?d e f"),
        ("a*b c!d e?f", "5=105", "a*b c?d e f"),
        ("a b", "3=1", "| a b"),
        ("a b", "3=2", "| a b"),
        ("a b", "3=3 6=1", "a b"),
        ("a b", "6=2", "| a b |"),
        ("a b", "6=3", "| a b |"),
        ("a b", "6=3 5=1", "| a b*"),
        ("a b", "6=3 5=2", "*a b |"),
        ("a b c*", "6=3", "| a b c*"),
        ("a", "4=6 6=3", "| a |"),
        ("a", "1=4 2=3", "a"),
    ],
)
def test_truncation_position_and_completeness(text, attributes, words):
    assert read(term(text, "1=4", *attributes.split())) == title(words)


@pytest.mark.parametrize(
    ("structure", "query"),
    [
        (term("a"), q.Phrase("any", ("a",))),
        *[(term("a b", "1=4", f"4={n}", "5=3"), q.And((title("*a*"), title("*b*")))) for n in (6, 105, 106)],
        (term("a", "1=4", "2=6"), q.And((q.HasValue("title"), q.Not(title("a"))))),
        (term("", "1=4", "2=103", "4=201"), q.HasValue("title")),
        (term("A b", "1=12"), q.HasId("A b")),
        (term("A", "1=12", "5=3"), q.HasId("*A*", masked=True)),
        (term("5", "1=2040", "5=100"), q.NumberTest("northbc", q.Comparison.EQ, 5)),
        (operand(("general", b"a"), complex_use(("numeric", 4))), title("a")),
        (joined("and", A, B), q.And((title("a"), title("b")))),
        (joined("or", A, B), q.Or((title("a"), title("b")))),
        (joined("and-not", A, B), q.And((title("a"), q.Not(title("b"))))),
        (result_set("x"), q.InSet("X")),
        (("op", ("resultAttr", {"resultSet": b"x", "attributes": []})), q.InSet("X")),
        *[
            (near(relationType=number), q.Near(title("a"), title("b"), q.Comparison(sign), 3, True))
            for number, sign in enumerate(["<", "<=", "=", ">=", ">", "<>"], 1)
        ],
        (
            near(exclusion=True, ordered=False),
            q.And((title("a"), q.Not(q.Near(title("a"), title("b"), q.Comparison.LE, 3, False)))),
        ),
    ],
)
def test_the_query_tree(structure, query):
    assert read(structure) == query


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (("general", b"a longer term"), "a longer term"),
        (("characterString", b"M\xf4n"), "Môn"),
        (("dateTime", b"20010203040506Z"), "20010203"),
        (("numeric", -12), "-12"),
        (("numeric", 10**30 - 1), "9" * 30),
        (("numeric", -(10**30)), "a very large number"),
        (("null", None), ""),
    ],
)
def test_each_form_of_term_as_text(value, text):
    assert rpn.term_text(value, codec.text) == text


@pytest.mark.parametrize(
    ("structure", "fault", "detail"),
    [
        (operand(("general", b"a"), complex_use()), Fault.ATTRIBUTE_VALUE, "give one value"),
        (
            operand(("general", b"a"), complex_use(("numeric", 4), ("numeric", 5))),
            Fault.ATTRIBUTE_VALUE,
            "give one value",
        ),
        (operand(("general", b"a"), complex_use(("string", b"\xe9"))), Fault.INDEX, "é"),
        (operand(("general", b"a"), complex_use() | {"attributeSet": "1.2.3"}), Fault.ATTRIBUTE_SET, "1.2.3"),
        (operand(("oid", "1.2.3")), Fault.TERM_TYPE, "oid"),
        (term("a", "8=1"), Fault.ATTRIBUTE_TYPE, "8"),
        (term("a", "1=9999"), Fault.INDEX, "9999"),
        (term("a", "2=near"), Fault.RELATION, "near"),
        (term("a", "3=4"), Fault.POSITION, "4"),
        (term("a", "6=4"), Fault.COMPLETENESS, "4"),
        (term("a", "1=4", "1=5"), Fault.COMBINATION, "two attributes of type 1"),
        (term("a", "1=4", "2=7"), Fault.COMBINATION, "relation 7 with use 4, which takes 3, 6, 101, 102"),
        (term("a", "1=4", "4=201"), Fault.COMBINATION, "structure 201 with use 4"),
        (term("5", "1=2040", "5=1"), Fault.COMBINATION, "truncation with use 2040"),
        (term("a?2", "5=104"), Fault.TRUNCATION, "104 with a count after the question mark"),
        (term("a b", "4=6", "3=1"), Fault.COMBINATION, "a word list has no position and cannot be complete"),
        (
            term("a b", "4=6", "5=2", "6=3"),
            Fault.COMBINATION,
            "a word list has no position and cannot be complete",
        ),
        (near(proximityUnitCode=("private", 2)), Fault.PROXIMITY_UNIT, "2"),
        (near(relationType=7), Fault.PROXIMITY_RELATION, "7"),
        (
            ("op", ("resultAttr", {"resultSet": b"x", "attributes": [complex_use()]})),
            Fault.SET_OPERAND,
            "a result set with attributes",
        ),
    ],
)
def test_refusals(structure, fault, detail):
    with pytest.raises(Refused) as caught:
        read(structure)
    assert (caught.value.fault, caught.value.detail) == (fault, detail)


def test_an_unknown_attribute_set_is_refused_though_no_attribute_uses_it():
    with pytest.raises(Refused, match="attribute set or context set: 1.2.3"):
        read(term("a"), "1.2.3")


def test_what_each_attribute_means_for_each_kind_of_field(expect):
    def meaning(*arguments):
        try:
            return q.describe(read(term(*arguments)))
        except Refused:
            return None

    lines = []
    for use, text in ((4, "a"), (12, "a"), (2040, "5"), (2060, "4 1 2 3"), (2062, "1990")):
        for relation in sorted(rpn.SUPPORTED[rpn.RELATION]):
            if found := meaning(text, f"1={use}", f"2={relation}"):
                lines.append(f"use {use}, relation {relation}: {found}")
        structures = [n for n in sorted(rpn.SUPPORTED[rpn.STRUCTURE]) if meaning(text, f"1={use}", f"4={n}")]
        lines += [f"use {use}, structures: {structures}", ""]
    lines += [f"use {use}: {read(term('', f'1={use}', '2=103')).field}" for use in sorted(rpn.USES)]
    expect(EXPECTED / "rpn-attributes.txt", "\n".join(lines) + "\n")
