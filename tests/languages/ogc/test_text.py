import pytest

from tests.languages.ogc.trees import boxed, dated, other_than, outline, refusal, titled
from z3950d.languages.ogc.text import read_text
from z3950d.model import limits
from z3950d.model import query as q

A, B, C = (titled(letter) for letter in "abc")
PREDICATES = {
    "title = 'a' or title = 'b' AND title = 'c'": q.Or((A, q.And((B, C)))),
    "(title = 'a' OR title = 'b') and not title = 'c'": q.And((q.Or((A, B)), q.Not(C))),
    "not not title = 'a'": A,
    "\"dc:title\" = ' Ann''s   map* '": titled("Ann's map\\*"),
    "title = 1984": titled("1984"),
    "title = ''": q.NOTHING,
    "title <> 'a'": other_than(A),
    "title != 'a'": other_than(A),
    "title < 'M'": q.TextOrder("title", q.Comparison.LT, "M", True),
    "AnyText = 'Peat'": q.Like("any", "Peat", False),
    "identifier = 'A*'": q.HasId("A*", field="dcid"),
    "Denominator >= 2.5e4": q.NumberTest("srcscale", q.Comparison.GE, 25_000),
    "title like ' a%%b_ '": titled("a*b?", False),
    "title ILIKE '%a__*?'": titled("*a??\\*\\?", False),
    r"title like '5\%'": titled("5%", False),
    "title like '5!%!!%' escape '!'": titled("5%!*", False),
    r"title like 'a\%' escape ''": titled("a\\\\*", False),
    "title like 'a\nb'": titled("a\nb", False),
    "title like '%%'": q.HasValue("title"),
    "date like '19%'": q.Like("pubdate", "19*"),
    "title not like 'a'": other_than(titled("a", False)),
    "title in ('a', 'b')": q.Or((A, B)),
    "title not in ('a')": other_than(A),
    "title is null": q.Not(q.HasValue("title")),
    "title is not null": q.HasValue("title"),
    "title EXISTS": q.HasValue("title"),
    "title DOES-NOT-EXIST": q.Not(q.HasValue("title")),
    "cloudcover exists": q.NOTHING,
    "cloudcover doesnotexist": q.Not(q.NOTHING),
    "Denominator between 1 and 5": q.And(
        (q.NumberTest("srcscale", q.Comparison.GE, 1), q.NumberTest("srcscale", q.Comparison.LE, 5))
    ),
    "date between '1990' and '1995'": dated("DURING", "1990/1995"),
    "date between 1990-02-03 and 1990-02-03": dated("DURING", "19900203"),
    "date between '1995' and '1990'": q.NOTHING,
    "date not between '1990' and '1995'": other_than(dated("DURING", "1990/1995")),
    "date < 2001-02-03": dated("BEFORE", "20010203"),
    "date <= 2001-02-03": dated("BEFORE_OR_DURING", "20010203"),
    "date = 2001-02-03T12:00:00Z": dated("DURING", "20010203"),
    "date >= 2001-02-03": dated("DURING_OR_AFTER", "20010203"),
    "date > 2001-02-03": dated("AFTER", "20010203"),
    "date <> 2001-02-03": dated("OUTSIDE", "20010203"),
    "date before 2001-02-03": dated("WHOLLY_BEFORE", "20010203"),
    "date BEFORE  OR DURING '1990'/'1995'": dated("WHOLLY_BEFORE_OR_DURING", "1990/1995"),
    "date during 2001-02-03/2001-02-03": dated("WITHIN", "20010203"),
    "date during or after '1990'": dated("WHOLLY_DURING_OR_AFTER", "1990"),
    "date after 2001-02-03": dated("WHOLLY_AFTER", "20010203"),
    # A time of day leaves a part of its day on the side that is asked for, unless it is "before midnight".
    "date < 2001-02-03T00:00:00.0Z": dated("BEFORE", "20010203"),
    "date < 2001-02-03T00:00:01Z": dated("BEFORE_OR_DURING", "20010203"),
    "date > 2001-02-03T00:00:00Z": dated("DURING_OR_AFTER", "20010203"),
    "date before 2001-02-03T00:00:00Z": dated("WHOLLY_BEFORE", "20010203"),
    "date before 2001-02-03T09:00:00Z/2002-01-01": dated("WHOLLY_BEFORE_OR_DURING", "20010203"),
    "date after 2000-01-01/2001-02-03T00:00:00Z": dated("WHOLLY_DURING_OR_AFTER", "20010203"),
    "date during 2001-02-03T09:00:00Z/2001-02-05T09:00:00Z": dated("WITHIN", "20010203/20010205"),
    "date during 2003-01-31/P1Y1M": dated("WITHIN", "20030131/20040229"),
    "date during 2003-11-15/P1M2D": dated("WITHIN", "20031115/20031217"),
    "date during P2M3D/2003-01-15": dated("WITHIN", "20021112/20030115"),
    "INTERSECTS(BoundingBox, ENVELOPE(1, 2, 4, 3))": boxed("OVERLAPS", 1, 3, 2, 4),
    "within (BoundingBox, envelope(1, 2, 3, 4))": boxed("WITHIN", 1, 3, 2, 4),
    "CONTAINS(BoundingBox, POLYGON((1 3, 2 3, 2 4, 1 4, 1 3)))": boxed("ENCLOSES", 1, 3, 2, 4),
    "EQUALS(BoundingBox, ENVELOPE(1, 2, 4, 3))": boxed("EQUALS", 1, 3, 2, 4),
    "DISJOINT(BoundingBox, ENVELOPE(1, 2, 4, 3))": boxed("OUTSIDE", 1, 3, 2, 4),
    "BBOX(BoundingBox, 1, 3, 2, 4)": boxed("OVERLAPS", 1, 3, 2, 4),
    "BBOX(BoundingBox, 1, 3, 2, 4, 'urn:ogc:def:crs:EPSG::4326')": boxed("OVERLAPS", 3, 1, 4, 2),
}
NOT_A_BOX = "unsupported combination: a spatial test needs ows:BoundingBox as its property"
REFUSALS = {
    "title =": "the query is malformed: it ends too soon",
    "": "the query is malformed: it ends too soon",
    "= 'a'": "the query is malformed: unexpected \"= 'a'\"",
    "title # 3456789 123456789 123456789 123": "the query is malformed: unexpected '# 3456789 123456789 123456789 '",
    "colour = 'a'": "unsupported index: colour",
    "BoundingBox = 'a'": "unsupported combination: = does not apply to bounding box",
    "BoundingBox like 'a'": "unsupported combination: a pattern does not apply to bounding box",
    "Denominator like '1%'": "unsupported combination: a pattern does not apply to source scale denominator",
    "title after '1990'": "unsupported combination: a test of time does not apply to title",
    "title like 'a' escape '%'": "the query is malformed: the wildcards and the escape must all differ",
    "date during '1995'/'1990'": "unreadable term: 1995 is later than 1990",
    "date during 9999-01-01/P2Y": "unreadable term: 9999-01-01 and P2Y do not make a period",
    "date during 9999-12-30/P9D": "unreadable term: 9999-12-30 and P9D do not make a period",
    "WITHIN(title, POINT(0 0))": NOT_A_BOX,
    "DWITHIN(title, POINT(0 0), 1, km)": NOT_A_BOX,
    "BBOX(title, 1, 2, 3, 4)": NOT_A_BOX,
}


def test_each_predicate_gives_its_tree():
    assert {text: read_text(text, {}) for text in PREDICATES} == PREDICATES


def test_each_refusal_says_what_is_wrong():
    assert {text: refusal(read_text, text, {}) for text in REFUSALS} == REFUSALS


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("TOUCHES(BoundingBox, ENVELOPE(1, 2, 4, 3))", ("touches", 1, 3, 2, 4)),
        ("CROSSES(BoundingBox, LINESTRING(1 3, 2 4))", ("crosses", 1, 3, 2, 4)),
        (
            "OVERLAPS(BoundingBox, GEOMETRYCOLLECTION(MULTIPOLYGON(((1 3, 2 3, 2 4, 1 3)))))",
            ("overlaps", 1, 3, 2, 4),
        ),
        ("DWITHIN(BoundingBox, POINT(10 0), 1, 'degree')", ("intersects", 9, -1, 11, 1)),
        ("BEYOND(BoundingBox, POINT(10 0), 60, nautical miles)", ("disjoint", 9, -1, 11, 1)),
        ("BBOX(BoundingBox, 0, 0, 111319, 222684, 'EPSG:3857')", ("overlaps", 0, 0, 1, 2)),
    ],
)
def test_shapes_and_distances(text, expected):
    test = read_text(text, {})
    found = (
        outline(test)
        if isinstance(test, q.ShapeTest)
        else (test.relation.value, *(round(edge, 2) for edge in test.box))
    )
    assert found == expected


def test_a_prefix_means_what_the_request_declares():
    assert read_text("d:title = 'a'", {"d": "http://purl.org/dc/elements/1.1/"}) == A


def test_a_query_may_reach_each_limit_but_not_pass_it(monkeypatch):
    monkeypatch.setattr(limits, "QUERY_LENGTH", 50)
    monkeypatch.setattr(limits, "QUERY_DEPTH", 2)
    monkeypatch.setattr(limits, "QUERY_TERMS", 2)
    assert read_text("title = 'a'".ljust(50), {}) == A
    assert refusal(read_text, "title = 'a'".ljust(51), {}).endswith("too long: the limit is 50 characters")
    assert read_text("((title = 'a')) or ((title = '((('))", {}) == q.Or((A, titled("(((")))
    for deep in ("(((title = 'a')))", "(title = 'a') or (((title = 'a')))"):
        assert refusal(read_text, deep, {}).endswith("too many operators: brackets may nest 2 deep")
    assert refusal(read_text, "title in (1, 2, 3)", {}).endswith("the limit is 2 terms")
