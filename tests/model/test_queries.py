import operator

import pytest

from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.period import parse_period
from z3950d.model.query import And, Comparison, DateRelation, Not, Or

A, B, C = map(q.HasId, "abc")


def test_each_comparison_is_its_symbol():
    truths = {"<": "100", "<=": "110", "=": "010", ">=": "011", ">": "001", "<>": "101"}
    for symbol, truth in truths.items():
        assert "".join(str(int(Comparison(symbol).test(value, 2))) for value in (1, 2, 3)) == truth


#: What each relation means, for the sets of days of a record and of a query.
MEANINGS = {
    "before": lambda record, asked: any(day < min(asked) for day in record),
    "before or during": lambda record, asked: any(day <= max(asked) for day in record),
    "during": lambda record, asked: bool(record & asked),
    "during or after": lambda record, asked: any(day >= min(asked) for day in record),
    "after": lambda record, asked: any(day > max(asked) for day in record),
    "wholly before": lambda record, asked: all(day < min(asked) for day in record),
    "wholly before or during": lambda record, asked: all(day <= max(asked) for day in record),
    "within": operator.le,
    "wholly during or after": lambda record, asked: all(day >= min(asked) for day in record),
    "wholly after": lambda record, asked: all(day > max(asked) for day in record),
    "encloses": operator.ge,
}


@pytest.mark.parametrize("name", MEANINGS)
def test_a_date_relations_tests_say_what_it_means(name):
    asked = {"first": 2, "last": 4}
    for first in range(7):
        for last in range(first, 7):
            record = {"first": first, "last": last}
            tests = q.DATE_TESTS[DateRelation(name)]
            passed = all(Comparison(symbol).test(record[own], asked[other]) for own, symbol, other in tests)
            assert passed == MEANINGS[name](set(range(first, last + 1)), {2, 3, 4})


def test_joined_queries_are_flattened():
    assert q.all_of([A, And((B, C)), Or((A, B)), q.EVERYTHING]) == And((A, B, C, Or((A, B))))
    assert q.any_of([A, Or((B, C)), q.NOTHING]) == Or((A, B, C))
    assert (q.all_of([A]), q.all_of([]), q.any_of([])) == (A, q.EVERYTHING, q.NOTHING)


def test_leaves_come_in_order_with_or_without_the_negated():
    query = And((A, Or((Not(B), C))))
    assert (list(q.leaves(query)), list(q.leaves(query, negated=False))) == ([A, B, C], [A, C])


def test_rewriting_changes_the_tests_and_keeps_the_shape():
    assert q.rewritten(And((A, Or((Not(B), A)))), {A: B, B: C}.get) == And((B, Or((Not(C), B))))


@pytest.mark.parametrize(
    ("query", "text"),
    [
        (q.EVERYTHING, "everything"),
        (And((A, Or((Not(B), C)))), "(id=a and (not id=b or id=c))"),
        (Or((A,) * 6), "(" + " or ".join(["id=a"] * 6) + ")"),
        (Or((A,) * 7), "(" + "id=a or " * 6 + "...)"),
        (q.Phrase("title", ("a", "b")), "title=a+b"),
        (q.Phrase("title", ("a" * 101,)), "title=" + "a" * 100),
        (q.HasId("a" * 101), "id=" + "a" * 100),
        (q.DateTest("metd", DateRelation.OUTSIDE, parse_period("1990/1995")), "metd outside 1990/1995"),
        (q.NumberTest("extent", Comparison.LE, 2.0), "extent<=2"),
        (q.HasValue("title"), "HasValue"),
        *[
            (q.BoxTest(q.BoxRelation[name.upper()], Box(1.0, 2.0, 3.0, 4.5)), f"{name} 1,2,3,4.5")
            for name in ("equals", "overlaps", "within", "encloses", "outside")
        ],
    ],
)
def test_a_query_is_described_for_the_log(query, text):
    assert q.describe(query) == text


@pytest.mark.parametrize(
    ("query", "room", "text"),
    [
        (And((A,)), 10, "(...)"),
        (And((And((A,)),)), 21, "((...))"),
        (And((And((A,)),)), 22, "((id=a))"),
        (Not(Not(A)), 14, "not not ..."),
        (Not(Not(A)), 15, "not not id=a"),
    ],
)
def test_a_description_stops_where_its_room_runs_out(query, room, text):
    assert q.describe(query, room) == text


def test_a_description_has_room_for_48_negations():
    query = A
    for _ in range(60):
        query = Not(query)
    assert q.describe(query) == "not " * 49 + "..."


def test_by_default_case_is_ignored_and_a_sort_ascends_with_the_missing_last():
    assert q.Like("title", "a") == q.Like("title", "a", match_case=False)
    assert q.TextOrder("title", Comparison.LT, "a") == q.TextOrder(
        "title", Comparison.LT, "a", match_case=False
    )
    assert q.HasId("a") == q.HasId("a", masked=False)
    assert q.SortKey("title") == q.SortKey("title", False, False, "last", "")


def test_every_kind_of_query_can_be_the_key_of_a_cache():
    phrase, box = q.Phrase("title", ("a",)), Box(1, 2, 3, 4)
    queries = [
        *(phrase, A, And((A,)), Or((A,)), Not(A), q.InSet(None), q.HasValue("title"), q.SortKey("title")),
        q.Near(phrase, phrase, Comparison.LE, 1, True),
        q.Like("title", "a"),
        q.TextOrder("title", Comparison.LT, "a"),
        q.BoxTest(q.BoxRelation.WITHIN, box),
        q.ShapeTest(q.ShapeRelation.WITHIN, b""),
        q.DateTest("metd", DateRelation.DURING, parse_period("2000")),
        q.NumberTest("extent", Comparison.EQ, 1),
    ]
    assert len(set(queries * 2)) == len(queries)


def test_shape_relations_have_the_names_of_shapelys_predicates():
    import shapely

    for relation in q.ShapeRelation:
        assert getattr(shapely, relation.value).__name__ == relation.name.lower()
