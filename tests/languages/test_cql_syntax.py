import pytest
from lxml import etree

from z3950d.languages.cql_syntax import (
    Clause,
    Modifier,
    SortSpec,
    Statement,
    Triple,
    parse_cql,
    parse_sort_keys,
    parse_xcql,
    quoted,
)
from z3950d.model.errors import Fault, Refused


def bare(term, prefixes=()):
    return Clause("cql.serverChoice", "=", (), term, prefixes)


def refusal(parse, given):
    with pytest.raises(Refused) as caught:
        parse(given)
    return caught.value.fault, caught.value.detail


FULL = Statement(
    Triple(
        "prox",
        (Modifier("distance", "<", "2"), Modifier("ordered")),
        Clause("d.title", "any", (Modifier("relevant"),), r"a \" b"),
        bare("c", (("", "urn:inner"),)),
        (("d", "urn:outer"),),
    ),
    (SortSpec("title", (Modifier("missingValue", "=", "z"),)), SortSpec("dc.date")),
)


def test_every_part_of_a_query_is_kept():
    text = r'> d = "urn:outer" d.title any/relevant "a \" b" PROX/distance<2/ordered (> "urn:inner" c)'
    assert parse_cql(f"{text} sortBy title/missingValue=z dc.date") == FULL


@pytest.mark.parametrize(
    ("text", "detail"),
    [
        (" ", "it is empty"),
        ('a and "b', "a quotation mark is not closed at character 7"),
        ("a b", "it ends too soon; put quotation marks around a term of several words"),
        ("a = b )", "unexpected ')' at character 7"),
    ],
)
def test_a_syntax_error_says_where_it_is(text, detail):
    assert refusal(parse_cql, text) == (Fault.QUERY_SYNTAX, detail)


def test_a_query_may_be_as_long_as_the_limit():
    assert parse_cql("a" * 100_000).root == bare("a" * 100_000)
    assert refusal(parse_cql, "a" * 100_001) == (Fault.QUERY_TOO_LONG, "the limit is 100000 characters")


def test_operators_are_counted_outside_quotation_marks_only():
    assert parse_cql('"and" or ' * 1999 + "z").root.right == bare("z")
    too_many = "a and b OR c not d prox " * 500 + "z"
    assert refusal(parse_cql, too_many) == (Fault.TOO_MANY_OPERATORS, "the limit is 2000 terms")


def xcql(inner):
    return parse_xcql(etree.fromstring(f'<xQuery xmlns="urn:any">{inner}</xQuery>'))


def clause(term):
    return f"<searchClause><term>{term}</term></searchClause>"


OPERANDS = f"<leftOperand>{clause('a')}</leftOperand><rightOperand>{clause('b')}</rightOperand>"


@pytest.mark.parametrize("boolean", ["boolean", "Boolean"])
@pytest.mark.parametrize("wrapper", ["{}", "<xcql>{}</xcql>"])
def test_xcql_gives_the_same_tree_as_text(boolean, wrapper):
    inner = rf"""
        <prefixes><prefix><name>d</name><identifier>urn:outer</identifier></prefix></prefixes>
        <triple>
          <{boolean}><value>PROX</value><modifiers>
            <modifier><type>distance</type><comparison>&lt;</comparison><value>2</value></modifier>
            <modifier><type>ordered</type></modifier>
          </modifiers></{boolean}>
          <leftOperand><searchClause>
            <index>d.title</index>
            <relation><value>any</value><modifiers><modifier><type>relevant</type></modifier></modifiers></relation>
            <term>a \" b</term>
          </searchClause></leftOperand>
          <rightOperand><searchClause>
            <prefixes><prefix><identifier>urn:inner</identifier></prefix></prefixes><term>c</term>
          </searchClause></rightOperand>
        </triple>
        <sortKeys>
          <key><index>title</index><modifiers>
            <modifier><type>missingValue</type><comparison>=</comparison><value>z</value></modifier>
          </modifiers></key>
          <key><index>dc.date</index></key>
        </sortKeys>"""
    assert xcql(wrapper.format(inner)) == FULL


def test_the_short_forms_of_xcql():
    assert xcql(clause("a")) == xcql(f"<triple>{clause('a')}</triple>") == Statement(bare("a"))
    assert xcql(f"<triple><boolean>or</boolean>{OPERANDS}</triple>").root == Triple(
        "or", (), bare("a"), bare("b")
    )
    assert xcql(f"<triple>{OPERANDS}</triple>").root.operator == ""


@pytest.mark.parametrize(
    ("inner", "detail"),
    [
        ("", "the XCQL <xQuery> has no <searchClause>"),
        ("<searchClause/>", "the XCQL <searchClause> has no <term>"),
        ("<searchClause><relation/><term>a</term></searchClause>", "the XCQL <relation> has no <value>"),
        ("<triple><boolean>or</boolean></triple>", "the XCQL <triple> has no <leftOperand>"),
    ],
)
def test_xcql_that_lacks_a_part(inner, detail):
    assert refusal(xcql, inner) == (Fault.QUERY_SYNTAX, detail)


def test_quoting_leaves_nothing_special():
    assert quoted(r'a "b" \ * ? ^') == r'"a \"b\" \\ \* \? \^"'


@pytest.mark.parametrize(
    ("sort_keys", "sort_by"),
    [
        ("title dc.date,,0", "title dc.date/descending"),
        ("/srw_dc:dc/dc:title,info:any,1,1", "dc.title/ascending/respectCase"),
        ("title,,true,true", "title/ascending/respectCase"),
        ("title,,false,false", "title/descending/ignoreCase"),
        ("title,,,0,abort", "title/ignoreCase/missingFail"),
        ("a,,,,highValue b,,,,lowValue c,,,,omit", "a/missingHigh b/missingLow c/missingOmit"),
        ('"title",,,,"Smith, J"', 'title/missingValue="Smith, J"'),
    ],
)
def test_sort_keys_are_read_as_sort_by(sort_keys, sort_by):
    assert parse_sort_keys(sort_keys) == parse_cql(f"x sortBy {sort_by}").sort


def test_a_sort_flag_that_is_not_boolean_is_kept_for_the_refusal():
    assert parse_sort_keys("title,,up,some") == (
        SortSpec("title", (Modifier("ascending=up"), Modifier("respectCase=some"))),
    )
