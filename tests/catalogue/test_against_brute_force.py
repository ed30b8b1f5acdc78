import random
from contextlib import ExitStack

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.catalogue.brute_force import Plain, matches
from tests.support import STORES, fgdc, ids
from z3950d.catalogue.interface import Changes
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.period import Date, Period

WORDS = ["oil", "soil", "soils", "sea", "seal", "map", "mon", "of"]
WRITTEN = {"mon": "Môn", "sea": "SEA,"}
LONGITUDES, LATITUDES, YEARS = [-180, -170, -5, 0, 5, 170, 180], [-90, -5, 0, 5, 90], range(1990, 1996)


def invent(chance, id):
    def values(most, longest):
        count = chance.randint(0, most)
        return [tuple(chance.choices(WORDS, k=chance.randint(1, longest))) for _ in range(count)]

    def box():
        south, north = sorted(chance.choices(LATITUDES, k=2))
        return chance.choice(LONGITUDES), south, chance.choice(LONGITUDES), north

    texts = {
        "title": values(1, 4),
        "abstract": values(1, chance.choice([9, 9, 90, 600])),
        "keywords": values(3, 2),
    }
    periods = [
        (start, chance.choice([start, start + 2, 9998]))
        for start in chance.choices(YEARS, k=chance.randint(0, 2))
    ]
    spelled = {
        field: [" ".join(WRITTEN.get(word, word) for word in value) for value in found]
        for field, found in texts.items()
    }
    plain = Plain(
        id,
        texts
        | {"any": [value for found in texts.values() for value in found], "descript": texts["abstract"]},
        [box() for _ in range(chance.randint(0, 2))],
        periods,
        spelled | {"descript": spelled["abstract"]},
    )
    dates = [(str(start), "Present" if end == 9998 else str(end)) for start, end in periods]
    return plain, fgdc(**spelled, boxes=plain.boxes, dates=dates)


@pytest.fixture(scope="module")
def world(new_instance):
    """The same records in every kind of store, put there in several loads, with some replaced and some deleted."""
    chance, records = random.Random(7), {}
    with ExitStack() as stack:
        instances = [stack.enter_context(new_instance(kind)) for kind in STORES]
        for numbers in (range(400), range(350, 450), range(0, 450, 40)):
            batch = {f"r{number}": invent(chance, f"r{number}") for number in numbers}
            records |= {id: plain for id, (plain, _) in batch.items()}
            for instance in instances:
                instance.add({id: data for id, (_, data) in batch.items()})
        deleted = [records.pop(id).id for id in chance.sample(sorted(records), 30)]
        for instance in instances:
            instance.catalogue().apply(Changes(delete=deleted))
        yield (
            list(records.values()),
            {kind: instance.catalogue() for kind, instance in zip(STORES, instances, strict=True)},
        )


masks = st.sampled_from([*WORDS, *WORDS, "so*", "*oil", "*ea*", "s?a", "s*l", "absent", "zz*"])
fields = st.sampled_from(["any", "title", "abstract", "keywords", "descript"])


def phrases(field):
    edge = st.sampled_from([(), (), ("|",)])
    return st.builds(
        lambda first, words, last: q.Phrase(field, (*first, *words, *last)),
        edge,
        st.lists(masks, min_size=1, max_size=3),
        edge,
    )


comparisons = st.sampled_from(q.Comparison)
longitudes, latitudes = (
    st.sampled_from([*LONGITUDES, 2]),
    st.lists(st.sampled_from(LATITUDES), min_size=2, max_size=2).map(sorted),
)
boxes = st.builds(
    lambda west, east, edges: Box(west, edges[0], east, edges[1]), longitudes, longitudes, latitudes
)
periods = st.builds(
    lambda year, length: Period(Date(year), Date(year + length)), st.sampled_from(YEARS), st.integers(0, 3)
)
SHAPES = [
    "POINT(5 5)",
    "LINESTRING(-10 -10, 10 3)",
    "POLYGON((0 0, 170 0, 0 90, 0 0))",
    "POLYGON((-5 -5, 5 -5, 5 5, -5 5, -5 -5))",
    "POLYGON((172 1, 179 1, 175 4, 172 1))",
]
LEAVES = {
    "phrase": fields.flatmap(phrases),
    "near": fields.flatmap(
        lambda field: st.builds(
            q.Near, phrases(field), phrases(field), comparisons, st.integers(0, 4), st.booleans()
        )
    ),
    "like": st.builds(
        q.Like,
        st.sampled_from(["title", "abstract", "keywords", "descript"]),
        st.lists(
            st.sampled_from(["*", "*", "?", " ", "oil", "so", "SEA,", "sea", "Môn", "mon", "ap"]),
            min_size=1,
            max_size=4,
        ).map(lambda parts: " ".join("".join(parts).split()) or "*"),
        st.booleans(),
    ),
    "order": st.builds(
        q.TextOrder,
        st.sampled_from(["title", "abstract"]),
        st.sampled_from([q.Comparison.LT, q.Comparison.GE]),
        st.sampled_from(WORDS),
        st.just(True),
    ),
    "shape": st.builds(
        q.ShapeTest,
        st.sampled_from(q.ShapeRelation),
        st.sampled_from(SHAPES).map(lambda text: shapely.from_wkt(text).wkb),
    ),
    "box": st.builds(q.BoxTest, st.sampled_from(q.BoxRelation), boxes),
    "date": st.builds(q.DateTest, st.just("timeperd"), st.sampled_from(q.DateRelation), periods),
    "other": st.one_of(
        st.builds(q.NumberTest, st.just("westbc"), comparisons, longitudes),
        st.builds(q.HasValue, st.sampled_from(["title", "bounding", "timeperd", "descript"])),
        st.sampled_from([q.HasId("r7"), q.HasId("r1*", masked=True), q.HasId("r?0", masked=True)]),
    ),
}


def grown(below):
    parts = st.lists(below, max_size=3).map(tuple)
    return st.builds(q.And, parts) | st.builds(q.Or, parts) | st.builds(q.Not, below)


QUERIES = LEAVES | {"tree": st.recursive(st.one_of(*LEAVES.values()), grown, max_leaves=6)}


@pytest.mark.parametrize("kind", QUERIES)
@settings(max_examples=150)
@given(data=st.data())
def test_hits_are_those_of_a_brute_force_matcher(world, kind, data):
    records, catalogues = world
    query = data.draw(QUERIES[kind])
    expected = sorted(record.id for record in records if matches(record, query))
    found = {name: ids(catalogue.search(query)) for name, catalogue in catalogues.items()}
    for name, listed in found.items():
        assert sorted(listed) == expected, name
    assert found["tantivy"] == found["whoosh"]  # In the same order, too.


@given(query=LEAVES["phrase"], descending=st.booleans())
def test_sorting_and_facets_agree_with_brute_force(world, query, descending):
    records, catalogues = world
    hits = sorted((record for record in records if matches(record, query)), key=lambda record: record.id)
    titled = sorted(
        (hit for hit in hits if hit.texts["title"]),
        key=lambda hit: " ".join(hit.texts["title"][0]),
        reverse=descending,
    )
    order = [hit.id for hit in titled + [hit for hit in hits if not hit.texts["title"]]]
    keywords = [key for hit in hits for key in {" ".join(value) for value in hit.texts["keywords"]}]
    commonest = sorted(
        {(key, keywords.count(key)) for key in keywords}, key=lambda pair: (-pair[1], pair[0])
    )[:5]
    for name, catalogue in catalogues.items():
        found = catalogue.search(query)
        assert ids(found.sorted([q.SortKey("title", descending)])) == order, name
        assert [(term.key, term.records) for term in found.facet("keywords", 5)] == commonest, name


@pytest.mark.parametrize("start", ["", "of", "s", "zz"])
def test_term_lists_agree_with_brute_force(world, start):
    records, catalogues = world
    counts = [
        (word, sum(matches(record, q.Phrase("title", (word,))) for record in records))
        for word in sorted(WORDS)
    ]
    for catalogue in catalogues.values():
        before, onward = catalogue.scan("title", start, 2, 3)
        assert [(term.key, term.records) for term in before] == [pair for pair in counts if pair[0] < start][
            -2:
        ]
        assert [(term.key, term.records) for term in onward] == [pair for pair in counts if pair[0] >= start][
            :3
        ]
