import pytest

from z3950d.languages.cql import interpret, read_cql, read_scan_clause
from z3950d.languages.cql_syntax import Statement, Triple, parse_cql
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import Fault, Refused
from z3950d.model.period import parse_period


def words(field, text):
    return q.Phrase(field, tuple(text.split()))


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        (r'"a\*"', words("any", "a")),
        ('"a*"', words("any", "a*")),
        (r'"a\\" and "b"', q.And((words("any", "a"), words("any", "b")))),
        (r'"say \"hi\""', words("any", "say hi")),
        ('dc.title == "Smith, J. R."', words("title", "| smith j r |")),
        ('TITLE adj "^old ma?"', words("title", "| old ma?")),
        ('title =/unmasked "a*"', words("title", "a")),
        (
            '> x = "info:srw/cql-context-set/1/dc-v1.1" x.creator any "a b"',
            q.Or((words("origin", "a"), words("origin", "b"))),
        ),
        (r'rec.id = "a\*B"', q.HasId("a*B")),
        (
            "a prox/distance<3/ordered b",
            q.Near(words("any", "a"), words("any", "b"), q.Comparison.LT, 3, True),
        ),
        ("cql.allRecords = 1", q.EVERYTHING),
        ("allRecords whatever 1", q.EVERYTHING),
        ("a not b", q.And((words("any", "a"), q.Not(words("any", "b"))))),
        ("a or b or c", q.Or((words("any", "a"), words("any", "b"), words("any", "c")))),
        ('title all "a b*"', q.And((words("title", "a"), words("title", "b*")))),
        (
            'title any "^a b-c d^"',
            q.Or((words("title", "| a"), words("title", "b c"), words("title", "d |"))),
        ),
        ('title any "a-b"', q.Or((words("title", "a"), words("title", "b")))),
        ("title <> a", q.And((q.HasValue("title"), q.Not(words("title", "a"))))),
        ('title = " ^a b^ "', words("title", "| a b |")),
        ('title = "a^"', words("title", "a |")),
        (r'title = "a\^"', words("title", "a")),
        (r'title = "a\\^"', words("title", "a |")),
        ('title == "*a b"', words("title", "*a b |")),
        ('title == "a b*"', words("title", "| a b*")),
        ('title == "a* *b"', words("title", "| a* *b |")),
        ('title =/string "a b"', words("title", "| a b |")),
        ('title cql.EXACT "a b"', words("title", "| a b |")),
        ('title scr "a b"', words("title", "a b")),
        ('title =/relevant/cql.ignoreCase/ignoreAccents/masked/word "a*"', words("title", "a*")),
        ('title = "*"', q.HasValue("title")),
        ("srw.serverChoice = a", words("any", "a")),
        ('rec.id any "A-1 b*"', q.Or((q.HasId("A-1"), q.HasId("b*", masked=True)))),
        ('rec.id all "A b"', q.And((q.HasId("A"), q.HasId("b")))),
        ('rec.id adj "A b"', q.HasId("A b")),
        ("rec.id ==/relevant/respectCase/masked/word/string A", q.HasId("A")),
        ('rec.id =/unmasked "A*"', q.HasId("A*")),
        ("rec.id <> A", q.And((q.HasValue("catid"), q.Not(q.HasId("A"))))),
        ("a prox b", q.Near(words("any", "a"), words("any", "b"), q.Comparison.LE, 1, False)),
        (
            "a prox/unit=WORD/distance==999999999/ordered/cql.unordered b",
            q.Near(words("any", "a"), words("any", "b"), q.Comparison.EQ, 999_999_999, False),
        ),
        (
            'geo.extent within " 1 2.5"',
            q.And((q.NumberTest("extent", q.Comparison.GE, 1), q.NumberTest("extent", q.Comparison.LE, 2.5))),
        ),
        (r'geo.extent ==/relevant/number "\-1"', q.NumberTest("extent", q.Comparison.EQ, -1)),
    ],
)
def test_what_a_query_means(text, tree):
    assert read_cql(text).query == tree


@pytest.mark.parametrize("symbol", ["<", "<=", "=", ">=", ">", "<>"])
def test_relations_on_a_number(symbol):
    assert read_cql(f"geo.westbc {symbol} 2").query == q.NumberTest("westbc", q.Comparison(symbol), 2)


@pytest.mark.parametrize(
    ("relation", "meaning"),
    [
        ("=", "OVERLAPS"),
        ("==", "EQUALS"),
        ("within/relevant/nwse", "WITHIN"),
        ("within/partial", "OVERLAPS"),
        ("encloses", "ENCLOSES"),
        ("overlaps", "OVERLAPS"),
        ("partial", "OVERLAPS"),
        ("notWithin", "OUTSIDE"),
    ],
)
def test_relations_on_a_box(relation, meaning):
    assert read_cql(f'geo.bounds {relation} "4 1 2 3"').query == q.BoxTest(
        q.BoxRelation[meaning], Box(1, 2, 3, 4)
    )


@pytest.mark.parametrize(
    ("relation", "meaning"),
    [
        ("<", "BEFORE"),
        ("<=", "BEFORE_OR_DURING"),
        ("=", "DURING"),
        ("==/relevant/isoDate", "DURING"),
        (">=", "DURING_OR_AFTER"),
        (">", "AFTER"),
        ("<>", "OUTSIDE"),
        ("within", "WITHIN"),
        ("within/partial", "DURING"),
        ("encloses", "ENCLOSES"),
        ("overlaps", "DURING"),
    ],
)
def test_relations_on_a_date(relation, meaning):
    assert read_cql(f"dc.date {relation} 1999").query == q.DateTest(
        "date", q.DateRelation[meaning], parse_period("1999")
    )


@pytest.mark.parametrize(
    ("uri", "name", "field"),
    [
        ("info:srw/cql-context-set/1/cql-v1.1", "anywhere", "any"),
        ("info:srw/cql-context-set/1/cql-v1.2", "anywhere", "any"),
        ("info:srw/cql-context-set/1/cql-v2.0", "anywhere", "any"),
        ("http://www.loc.gov/zing/cql/srw-indexes/v1.0/", "serverChoice", "any"),
        ("http://www.loc.gov/zing/cql/dc-indexes/v1.0/", "subject", "subject"),
        ("http://purl.org/dc/elements/1.1/", "subject", "subject"),
        ("info:srw/cql-context-set/2/rec-1.0", "id", "catid"),
        ("info:srw/cql-context-set/2/rec-1.1", "id", "catid"),
        ("info:srw/cql-context-set/14/gils-v1.0", "originator", "origin"),
        ("http://www.gils.net/context-set.html", "originator", "origin"),
        ("http://www.blueangeltech.com/Standards/GeoProfile/", "themekey", "keywords"),
    ],
)
def test_a_context_set_is_known_by_its_uri(uri, name, field):
    meant = read_cql(f"{field} = a")
    assert read_cql(f'> X = "{uri}" x.{name} = a') == read_cql(f'> "{uri}" {name} = a') == meant


def test_a_prefix_reaches_inner_clauses_and_sort_keys():
    outer = '> x = "http://purl.org/dc/elements/1.1/" > s = "info:srw/cql-context-set/1/sort-v1.0"'
    found = read_cql(f'{outer} x.title = a or (> y = "urn:unused" x.title = b) sortBy x.date/s.descending')
    assert found == read_cql("title = a or title = b sortBy date/descending")


@pytest.mark.parametrize("relation", ["=", "=="])
def test_a_result_set_is_looked_up_by_its_name(relation):
    assert read_cql(f"cql.resultSetId {relation} Mine", {"Mine": "its hits"}.get).query == q.InSet("its hits")


def refusal(function, argument):
    with pytest.raises(Refused) as caught:
        function(argument)
    return caught.value.fault, caught.value.detail


@pytest.mark.parametrize(
    ("text", "fault", "detail"),
    [
        ("dc.Nothing = a", Fault.INDEX, "dc.Nothing"),
        ("zz.title = a", Fault.ATTRIBUTE_SET, "zz"),
        ('> dc = "urn:other" dc.title = a', Fault.ATTRIBUTE_SET, "urn:other"),
        ('> "urn:other" title = a', Fault.ATTRIBUTE_SET, "urn:other"),
        ("title zz.any a", Fault.ATTRIBUTE_SET, "zz"),
        ("title Sounds a", Fault.RELATION, "Sounds"),
        ("title within a", Fault.COMBINATION, "title takes = == <> adj any all, not within"),
        ("cql.resultSetId any a", Fault.COMBINATION, "cql.resultSetId any"),
        ("cql.resultSetId = a", Fault.UNKNOWN_RESULT_SET, "a"),
        ("title =/Phonetic a", Fault.RELATION_MODIFIER, "Phonetic"),
        ("title =/word=1 a", Fault.RELATION_MODIFIER, "word"),
        ("title =/respectCase a", Fault.RELATION_MODIFIER, "respectCase"),
        ("rec.id =/ignoreCase a", Fault.RELATION_MODIFIER, "ignoreCase"),
        ("dc.date encloses/partial 1999", Fault.RELATION_MODIFIER, "partial"),
        ("a and/rel.combine=sum/other b", Fault.OPERATOR_MODIFIER, "rel.combine"),
        ("a prox/sideways b", Fault.OPERATOR_MODIFIER, "sideways"),
        ('title = "a^b"', Fault.POSITION, "^ anchors only the start or end of a term"),
        ('title = ""', Fault.EMPTY_TERM, "'' has no letters or digits"),
        ('title = "^"', Fault.EMPTY_TERM, "'' has no letters or digits"),
        ('rec.id any ""', Fault.EMPTY_TERM, "no identifier is given"),
        ("geo.extent within 1", Fault.EMPTY_TERM, "no value is given for extent"),
        ("a prox/unit=sentence b", Fault.PROXIMITY_UNIT, "sentence"),
        ("a prox/unit>word b", Fault.PROXIMITY_UNIT, "word"),
        ("a prox/distance b", Fault.PROXIMITY_RELATION, ""),
        ("a prox/distance=1000000000 b", Fault.PROXIMITY_DISTANCE, "1000000000"),
        ("a prox/distance=٣ b", Fault.PROXIMITY_DISTANCE, "٣"),
        ("a sortBy dc.description", Fault.SORT_KEY, "dc.description"),
        ("a sortBy nothing", Fault.SORT_KEY, "nothing"),
        ("a sortBy title/sideways", Fault.SORT_MODIFIER, "sideways"),
        ("a sortBy title/transcending", Fault.SORT_DIRECTION, "transcending"),
        ("a sortBy title/upperCase", Fault.SORT_CASE, "upperCase"),
        ("a sortBy title/missingFirst", Fault.SORT_MISSING_ACTION, "missingFirst"),
        pytest.param(
            f'title any "{"a " * 2001}"', Fault.TOO_MANY_OPERATORS, "the limit is 2000 terms", id="2001 words"
        ),
    ],
)
def test_what_is_refused(text, fault, detail):
    assert refusal(read_cql, text) == (fault, detail)


def test_an_unknown_operator_from_xcql_is_refused():
    clause = parse_cql("a").root
    statement = Statement(Triple("xor", (), clause, clause))
    assert refusal(interpret, statement) == (Fault.QUERY_SYNTAX, "'xor' is not an operator")


@pytest.mark.parametrize(
    ("spec", "key"),
    [
        ("relevance", q.SortKey("relevance", descending=True)),
        ("rec.score", q.SortKey("relevance", descending=True)),
        ("rank/ascending", q.SortKey("relevance")),
        ("title/respectCase", q.SortKey("title", case_sensitive=True)),
        ("title/respectCase/ignoreCase/ignoreAccents", q.SortKey("title")),
        ("title/missingLow", q.SortKey("title", missing="low")),
        ("title/missingHigh", q.SortKey("title", missing="high")),
        ("title/missingFail", q.SortKey("title", missing="abort")),
        ("title/missingValue=m/descending", q.SortKey("title", True, missing="value", stand_in="m")),
    ],
)
def test_sort_modifiers(spec, key):
    assert read_cql(f"a sortBy {spec}").sort == (key,)


def scan_start(text):
    field, term, whole = read_scan_clause(parse_cql(text).root)
    return field.name, term, whole


def test_scan_clauses():
    for relation in ("=", "adj", "ANY", "cql.all", "scr"):
        assert scan_start(rf'dc.creator {relation} "A\*"') == ("origin", "A*", False)
    for relation in ("==", "exact"):
        assert scan_start(f'> x = "http://purl.org/dc/elements/1.1/" x.title {relation} a') == (
            "title",
            "a",
            True,
        )
    assert refusal(scan_start, "a or b") == (
        Fault.QUERY_SYNTAX,
        "a scan clause is one index, relation and term",
    )
    assert refusal(scan_start, "title < a") == (Fault.RELATION, "<")
    assert refusal(scan_start, "title =/word/string a") == (Fault.RELATION_MODIFIER, "word")


def test_sort_keys():
    assert read_cql("a sortBy dc.date/sort.descending/missingOmit title").sort == (
        q.SortKey("date", True, missing="omit"),
        q.SortKey("title"),
    )
