import pytest

from z3950d.languages.cql import read_cql
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused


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
    ],
)
def test_what_a_query_means(text, tree):
    assert read_cql(text).query == tree


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ('"a', Fault.QUERY_SYNTAX),
        ("a b", Fault.QUERY_SYNTAX),
        ("(a", Fault.QUERY_SYNTAX),
        ("dc.nothing = a", Fault.INDEX),
        ("zz.title = a", Fault.ATTRIBUTE_SET),
        ('> dc = "urn:other" dc.title = a', Fault.ATTRIBUTE_SET),
        ("title sounds a", Fault.RELATION),
        ("title within a", Fault.COMBINATION),
        ("title =/stem a", Fault.RELATION_MODIFIER),
        ("a and/rel.combine=sum b", Fault.OPERATOR_MODIFIER),
        ('title = ""', Fault.EMPTY_TERM),
        ('geo.bounds = "1 2 3"', Fault.BAD_TERM),
        ('geo.bounds = "1 2 3 4"', Fault.TERM_RANGE),
        ("dc.date = yesterday", Fault.BAD_TERM),
        ("a prox/unit=sentence b", Fault.PROXIMITY_UNIT),
        ("a sortBy dc.description", Fault.SORT_KEY),
        ("a sortBy title/sideways", Fault.SORT_MODIFIER),
        pytest.param(" or ".join("a" * 2001), Fault.TOO_MANY_OPERATORS, id="2001 terms"),
        pytest.param("a" * 100_001, Fault.QUERY_TOO_LONG, id="too long"),
    ],
)
def test_what_is_refused(text, fault):
    with pytest.raises(Refused) as caught:
        read_cql(text)
    assert caught.value.fault is fault


def test_sort_keys():
    assert read_cql("a sortBy dc.date/sort.descending/missingOmit title").sort == (
        q.SortKey("pubdate", True, missing="omit"),
        q.SortKey("title"),
    )
