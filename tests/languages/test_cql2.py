import json
from contextlib import suppress

import cql2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import fgdc, ids
from z3950d.languages.cql2.syntax import parse_json, parse_text
from z3950d.languages.cql2.translation import translate
from z3950d.model.errors import Fault, Refused


def same_form(value):
    """Even out what the encodings leave open: the spelling of a time, and the grouping of like operators."""
    if isinstance(value, list):
        return list(map(same_form, value))
    if not isinstance(value, dict):
        return value.replace(".000000Z", "Z") if isinstance(value, str) else value
    value = {name: same_form(each) for name, each in value.items()}
    if (operator := value.get("op")) in ("and", "or"):
        parts = [
            each["args"] if isinstance(each, dict) and each.get("op") == operator else [each]
            for each in value["args"]
        ]
        value["args"] = [each for part in parts for each in part]
    return value


def test_the_official_examples_are_read_as_the_cql2_package_reads_them(real):
    examples = real("web-schemas") / "cql2" / "examples"
    texts = sorted((examples / "text").glob("*.txt"))
    assert len(texts) == 120
    for path in texts:
        expected = cql2.Expr(path.read_text()).to_json()
        assert same_form(parse_text(path.read_text())) == same_form(expected), path.name
    for path in (examples / "json").glob("*.json"):
        assert parse_json(path.read_text()) == json.loads(path.read_text())
        # Their properties are not ours.
        with suppress(Refused):
            translate(parse_json(path.read_text()))


RECORDS = {
    "kent": fgdc(
        "Roads of Kent",
        keywords=["road", "Map"],
        boxes=[(0, 51, 1, 52)],
        dates=[("1990", "1995")],
        pubdate="19960301",
    ),
    "fiji": fgdc(
        "O'Brien's reef", keywords=["reef"], boxes=[(177, -20, -178, -15)], dates=["20010704"], pubdate="2002"
    ),
    "bare": fgdc("École 100%"),
}


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("title = 'Roads of Kent'", "kent"),
        ("title = 'roads of kent'", ""),
        ("CASEI(title) = CASEI('roads of KENT')", "kent"),
        ("title LIKE 'Roads%'", "kent"),
        ("title LIKE 'roads%'", ""),
        ("CASEI(title) LIKE CASEI('%ecole%')", ""),
        ("ACCENTI(CASEI(title)) LIKE ACCENTI(CASEI('%ecole%'))", "bare"),
        (r"title LIKE '%100\%'", "bare"),
        ("title = 'O''Brien''s reef'", "fiji"),
        ("id = 'bare' OR id = 'kent' AND id = 'fiji'", "bare"),
        ("id NOT IN ('bare', 'kent')", "fiji"),
        ("keywords = 'reef'", "fiji"),
        ("NOT keywords = 'reef'", "kent"),
        ("geometry IS NULL", "bare"),
        ("S_INTERSECTS(geometry, BBOX(179, -19, -179, -18))", "fiji"),
        ("S_INTERSECTS(POINT(0.5 51.5), geometry)", "kent"),
        ("S_WITHIN(geometry, POLYGON((-1 50, 2 50, 2 53, -1 53, -1 50)))", "kent"),
        ("NOT S_INTERSECTS(geometry, POINT(0.5 51.5))", "fiji"),
        ("T_INTERSECTS(time, INTERVAL('1995-12-31', '..'))", "fiji kent"),
        ("T_BEFORE(time, DATE('1996-01-01'))", "kent"),
        ("T_DURING(time, INTERVAL('2000-01-01', '2002-01-01'))", "fiji"),
        ("published BETWEEN DATE('1996-03-01') AND DATE('2001-12-31')", "kent"),
        ("published > TIMESTAMP('1996-03-01T12:00:00Z')", "fiji"),
        ("TRUE", "bare fiji kent"),
    ],
)
def test_a_filter_finds_the_same_in_either_encoding_on_every_store(catalogue, text, found):
    for expression in (parse_text(text), parse_json(json.dumps(cql2.Expr(text).to_json()))):
        assert sorted(ids(catalogue.search(translate(expression)))) == found.split()


@pytest.fixture(scope="module", params=["whoosh", "tantivy", "postgres"])
def catalogue(request, new_instance):
    with new_instance(request.param) as instance:
        instance.add(RECORDS)
        yield instance.catalogue()


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("(" * 10_000 + "a=1" + ")" * 10_000, Fault.TOO_MANY_OPERATORS),
        ("(" * 40 + "title='a'", Fault.QUERY_SYNTAX),
        ("published = DATE('2020-13-45')", Fault.BAD_TERM),
        ("colour = 'red'", Fault.INDEX),
        ("scale + 1 = 2", Fault.RELATION),
        ("title = 5", Fault.COMBINATION),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_cannot_be_answered_is_refused(text, fault):
    with pytest.raises(Refused) as refusal:
        translate(parse_text(text))
    assert refusal.value.fault is fault


TOKENS = (
    "title time geometry scale published keywords ( ( ) ) , AND OR NOT = <> < LIKE IN BETWEEN IS NULL 'a%' '..' ' \\"
    " '2020-01-01' 1 -2.5 1e999 TRUE + ^ CASEI( DATE( INTERVAL( BBOX( POINT(1 POLYGON(( S_INTERSECTS( T_MEETS( A_OVERLAPS("
)
OPERATORS = "and or not = <> < like in between isNull casei s_intersects t_during t_disjoint a_contains +"
LEAVES = [
    None,
    True,
    1,
    -1e308,
    "a%",
    "..",
    "2020-01-01",
    "Point",
    {"date": "2020-01-01"},
    [0, 0, 1, 1],
    [0, 0],
]
VALUES = st.recursive(
    st.sampled_from([*LEAVES, *({"property": name} for name in TOKENS.split()[:6])]),
    lambda inner: (
        st.lists(inner, max_size=4)
        | st.fixed_dictionaries(
            {"op": st.sampled_from(OPERATORS.split()), "args": st.lists(inner, max_size=3)}
        )
        | st.dictionaries(
            st.sampled_from(["op", "args", "bbox", "interval", "type", "coordinates", "date"]), inner
        )
    ),
    max_leaves=8,
)


@settings(max_examples=600)
@given(
    st.lists(st.sampled_from(TOKENS.split()), max_size=12), st.sampled_from(OPERATORS.split()), VALUES, VALUES
)
def test_anything_is_either_translated_or_refused(tokens, operator, left, right):
    for parse, text in (
        (parse_text, " ".join(tokens)),
        (parse_json, json.dumps({"op": operator, "args": [left, right]})),
    ):
        with suppress(Refused):
            assert translate(parse(text)) is not None
