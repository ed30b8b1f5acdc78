"""What each kind of query tree becomes in the three languages."""

import re

import shapely

from tests.clients.mocks import EXPECTED, ask, csw_body, pqf, reply
from z3950d.clients.cql_writer import write_cql
from z3950d.clients.csw import CswTarget
from z3950d.clients.rpn_writer import write_rpn
from z3950d.clients.target import CannotAsk
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.period import Date, Period
from z3950d.wire import codec


def title(words):
    return q.Phrase("title", tuple(words.split()))


A, B, C, D = map(title, "abcd")
BOX = Box(-4.5, 50, 1.25, 56)
NINETIES = Period(Date(1990), Date(1999, 6))
TRIANGLE = shapely.Polygon([(0, 10), (8, 10), (0, 19)], [[(1, 11), (2, 11), (1, 12)]]).wkb
PHRASES = ["road", "old road", "road*", "*road", "*road*", "ro*d", "ro?d*", "| old road", "old road |"]
PHRASES += ["| old road |", "| *old road |", "| old road* |", "| old* *road |", "| o* x r* y |"]
PATTERNS = ["Old road", "old*", "*old", "*old big*wide road*", "* old *", "old *x", "*-*old", "*", "--"]
PATTERNS += ["o?d", r"5\*3 100% a_b \\", "*a -", "*a -*", "*- a*"]

QUERIES = {
    "everything": q.EVERYTHING,
    "nothing": q.NOTHING,
    "and of one": q.And((A,)),
    "and": q.And((A, B, C)),
    "or": q.Or((A, B, C, D)),
    "not": q.Not(A),
    "and with nots": q.And((q.Not(A), B, q.Not(C))),
    "or inside and": q.And((q.Or((A, q.Not(B))), C)),
    "a word anywhere": q.Phrase("any", ("road",)),
    "a whole value anywhere": q.Phrase("any", ("|", "road", "|")),
    "a field with no use number": q.Phrase("topic", ("farming",)),
    "the lowest GEO use": q.Phrase("distrib", ("survey",)),
    "bib-1 and GEO uses": q.And((A, q.Not(q.Phrase("keywords", ("soil",))))),
    **{f"phrase {words}": title(words) for words in PHRASES},
    **{f"like {pattern}": q.Like("title", pattern) for pattern in PATTERNS},
    "like, with case": q.Like("title", "Old*", match_case=True),
    "like, anywhere": q.Like("any", "old road"),
    "like, an identifier": q.Like("catid", "Ab-*"),
    "like, a date": q.Like("pubdate", "19*"),
    **{f"near {each.value} 3": q.Near(A, B, each, 3, False) for each in q.Comparison},
    "near, in order": q.Near(*[q.Phrase("keywords", (word,)) for word in "ab"], q.Comparison.LE, 1, True),
    "text order": q.TextOrder("title", q.Comparison.LT, "M"),
    "text order, with case": q.TextOrder("title", q.Comparison.GE, "M", match_case=True),
    "identifier": q.HasId('A*"b'),
    "identifier, masked": q.HasId(r"A\-b*", masked=True),
    **{f"has {field}": q.HasValue(field) for field in ("title", "catid", "bounding", "pubdate", "srcscale")},
    **{f"box {each.value}": q.BoxTest(each, BOX) for each in q.BoxRelation},
    **{f"shape {name}": q.ShapeTest(q.ShapeRelation(name), TRIANGLE) for name in ("intersects", "touches")},
    "a line": q.ShapeTest(q.ShapeRelation.INTERSECTS, shapely.LineString([(1, 2), (3, 4)]).wkb),
    **{f"period {each.value}": q.DateTest("timeperd", each, NINETIES) for each in q.DateRelation},
    "one month": q.DateTest("pubdate", q.DateRelation.DURING, Period(Date(2000, 2), Date(2000, 2))),
    "no end": q.DateTest("pubdate", q.DateRelation.WITHIN, Period(Date(2000), None)),
    **{f"number {each.value}": q.NumberTest("srcscale", each, 25000.0) for each in q.Comparison},
    "a long number": q.NumberTest("srcscale", q.Comparison.EQ, 1.23456789012345),
}


def table(write):
    lines = []
    for name, query in QUERIES.items():
        try:
            written = write(query)
        except CannotAsk as error:
            written = f"REFUSED {error}"
        lines.append(f"{name}\n    {written}\n")
    return "".join(lines)


def test_queries_as_rpn(expect):
    def write(query):
        return pqf(codec.decode("Query", codec.encode("Query", write_rpn(query, {}))))

    expect(EXPECTED / "queries-rpn.txt", table(write))


def test_queries_as_cql(expect):
    expect(EXPECTED / "queries-cql.txt", table(write_cql))


def test_queries_as_ogc_filters(expect, web):
    def write(query):
        web.replies = [reply(csw_body(0))]
        try:
            ask(CswTarget(f"csw+{web.url}"), query=query)
        finally:
            web.replies = []
        found = re.search("<ogc:Filter>(.*)</ogc:Filter>", web.requests.pop())
        return found[1] if found else "no constraint"

    expect(EXPECTED / "queries-filter.txt", table(write))
