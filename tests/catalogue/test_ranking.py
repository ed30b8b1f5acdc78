"""The order of hits, against scores that are worked out here from the textbook formulae."""

import math
import random

import numpy as np
import pytest
import shapely

from tests.catalogue.gateway_instance import change
from tests.catalogue.refusals import refusal
from tests.support import STORES, fgdc, ids
from z3950d.catalogue.ranking import ranking_boxes, with_fit
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.budget import UNLIMITED, Budget
from z3950d.model.errors import Fault
from z3950d.storage.embedded.evaluate import evaluate

WORDS, WEIGHTS = ["map", "soil", "soils", "sea", "peat", "fen"], [30, 12, 6, 5, 2, 1]
BOXES = [
    (0, 50, 2, 52),
    (-10, 40, 10, 60),
    (1, 51, 1, 51),
    (170, 45, -170, 55),
    (-175, 0, 175, 80),
    (60, 0, 70, 9),
]
HERE, PACIFIC = Box(0.5, 50.5, 3, 53), Box(175, 40, -160, 50)
stores = pytest.mark.parametrize("library", STORES, indirect=True)


def invent(chance):
    return {
        "title": chance.choices(WORDS, WEIGHTS, k=chance.randint(1, 4)),
        "abstract": chance.choices(WORDS, WEIGHTS, k=chance.choice([0, 2, 7, 30, 150])),
        "boxes": chance.sample(BOXES, chance.choice([0, 1, 1, 2])),
    }


_chance = random.Random(3)
RECORDS = {f"r{number:02}": invent(_chance) for number in range(70)}


def fill(instance):
    """In two loads, with deleted records that must not count."""
    files = {
        id: fgdc(" ".join(each["title"]), abstract=" ".join(each["abstract"]), boxes=each["boxes"])
        for id, each in RECORDS.items()
    }
    gone = {f"gone{number}": fgdc("Fen", abstract="peat " * 500) for number in range(5)}
    instance.add(dict(list(files.items())[30:]) | gone)
    instance.add(dict(list(files.items())[:30]))
    change(instance, delete=list(gone))


def tokens(record, field):
    """A mark stands before, between and after the values. In Any, the title counts five times."""
    if field == "any":
        edges = [[str(abs(edge))] for box in record["boxes"] for edge in box]
        # Every piece of text in the XML is a value of Any.
        values = [*[record["title"]] * 5, *filter(None, [record["abstract"]]), *edges]
    else:
        values = [record[field]] if record[field] else []
    return [token for value in values for token in ("|", *value)] + ["|"] if values else []


def occurrences(text, words):
    def same(token, word):
        return token.startswith(word[:-1]) if word.endswith("*") else token == word

    starts = range(len(text) - len(words) + 1)
    count = sum(all(map(same, text[start : start + len(words)], words)) for start in starts)
    return min(count, 1) if len(words) > 1 and "*" in "".join(words) else count


def bm25(phrase):
    texts = {id: tokens(record, phrase.field) for id, record in RECORDS.items()}
    times = {id: occurrences(text, phrase.words) for id, text in texts.items()}
    holders = sum(count > 0 for count in times.values())
    idf = math.log(1 + (len(RECORDS) - holders + 0.5) / (holders + 0.5))
    mean = np.mean([len(text) for text in texts.values() if text])
    return {id: idf * n / (n + 1.2 * (0.25 + 0.75 * len(texts[id]) / mean)) for id, n in times.items()}


def fit(own, sought):
    """The fourth root of shared area over joint area, with 0.005 degrees added to each side of each box."""

    def grown(box, turn=0):
        west, south, east, north = box
        east += 360 if west > east else 0
        return shapely.box(west + turn - 0.005, south - 0.005, east + turn + 0.005, north + 0.005)

    shared = sum(grown(own).intersection(grown(sought, turn)).area for turn in (-360, 0, 360))
    return max((shared / (grown(own).area + grown(sought).area - shared)) ** 0.25, 0.001)


def title_score(id, phrases):
    words = {word for phrase in phrases for word in phrase.words}
    return sum(occurrences(RECORDS[id]["title"], [word]) > 0 for word in words)


def expected_scores(instance, phrases, boxes):
    if instance.repository.engine == "postgresql":
        scores = {id: title_score(id, phrases) for id in RECORDS}
    else:
        parts = [bm25(phrase) for phrase in phrases]
        scores = {id: sum(part[id] for part in parts) for id in RECORDS}
    for id, record in RECORDS.items() if boxes else ():
        best = max((fit(own, box) for own in record["boxes"] for box in boxes), default=0.001)
        scores[id] = (1 + scores[id]) * best
    return scores


def phrase(field, text):
    return q.Phrase(field, tuple(text.split()))


CASES = {
    "one word": ([phrase("abstract", "soil")], []),
    "a rare word and a common one": ([phrase("abstract", "fen"), phrase("abstract", "map")], []),
    "the title's weight": ([phrase("any", "sea"), phrase("any", "peat")], []),
    "two fields": ([phrase("title", "soil"), phrase("abstract", "peat")], []),
    "a phrase": ([phrase("abstract", "map soil")], []),
    "a mask": ([phrase("abstract", "soi*")], []),
    "a phrase with a mask": ([phrase("abstract", "map soi*")], []),
    "a box": ([], [HERE]),
    "a box across 180": ([], [PACIFIC]),
    "words and two boxes": ([phrase("any", "soil"), phrase("any", "sea")], [HERE, PACIFIC]),
}


@stores
@pytest.mark.parametrize("case", CASES)
def test_hits_come_in_the_order_of_their_scores(library, case):
    phrases, boxes = CASES[case]
    scores = expected_scores(library, phrases, boxes)
    wanted = q.any_of([*phrases, *(q.BoxTest(q.BoxRelation.OVERLAPS, box) for box in boxes)])
    # What a query excludes adds nothing to the scores, even of the hits that have part of it.
    excluded = q.And(
        (phrase("any", "soils"), q.BoxTest(q.BoxRelation.OVERLAPS, Box(60, 0, 70, 9)), q.NOTHING)
    )
    query = q.And((wanted, q.Not(excluded)))
    catalogue = library.catalogue()
    hits = catalogue.search(query)
    found = ids(hits)
    assert len(found) > 10 and found == sorted(found, key=lambda id: (-round(scores[id], 6), id))
    assert [ref.id for ref in hits.refs(0, 20)] == found[:20]
    if library.repository.engine != "postgresql":
        snapshot = catalogue.snapshot()
        rows, actual = evaluate(snapshot, query, UNLIMITED)
        assert list(actual) == pytest.approx([scores[snapshot.ref(row).id] for row in rows], rel=1e-5)


@stores
def test_relevance_is_a_sort_key_in_either_direction(library):
    phrases = [phrase("any", "sea"), phrase("any", "soil")]
    scores, hits = expected_scores(library, phrases, []), library.catalogue().search(q.any_of(phrases))
    assert ids(hits.sorted([q.SortKey(q.RELEVANCE, descending=True)])) == ids(hits)
    worst_first = hits.sorted([q.SortKey(q.RELEVANCE), q.SortKey("catid", descending=True)])
    assert ids(worst_first) == sorted(sorted(ids(hits), reverse=True), key=lambda id: round(scores[id], 6))


def test_postgresql_counts_the_first_ten_different_words_in_the_first_200_characters_of_the_title(
    new_instance,
):
    titles = {
        "a": "None",
        "b": "w10",
        "c": "w9",
        "d": f"{'x' * 198} w1",
        "e": f"{'x' * 197} w1",
        "f": "Topsoil",
    }
    with new_instance("postgres") as instance:
        instance.add({id: fgdc(title, abstract="soil") for id, title in titles.items()})

        def order(*tests):
            return "".join(ids(instance.catalogue().search(q.Or((*tests, q.EVERYTHING)))))

        assert (
            order(phrase("any", "| w0 w0"), *(phrase("any", f"w{number}") for number in range(11)))
            == "ceabdf"
        )
        assert order(phrase("any", "soil")) == order(phrase("any", "top")) == "abcdef"
        assert order(phrase("any", "*soil")) == order(q.Like("title", "*pso*")) == "fabcde"


def test_a_box_fit_is_the_best_of_each_hits_boxes():
    edges = list(np.array(BOXES, float).T)
    for sought in (HERE, PACIFIC, Box(1, 51, 1, 51), Box(-179, 50, -172, 51), Box(2.004, 52.004, 3, 53)):
        fits = [fit(own, sought) for own in BOXES]
        assert list(with_fit(np.ones(6), None, edges, [sought], UNLIMITED)) == pytest.approx(
            [2 * each for each in fits]
        )
        owned = with_fit(np.array([0, 1, 2]), np.array([0, 0, 0, 2, 2, 2]), edges, [sought], UNLIMITED)
        assert list(owned) == pytest.approx([max(fits[:3]), 0.002, 3 * max(fits[3:])])
    assert refusal(with_fit, np.ones(6), None, edges, [HERE], Budget(-1))[0] is Fault.TIMED_OUT


def test_only_the_places_that_a_query_looks_for_count():
    triangle = shapely.from_wkt("POLYGON((0 1, 4 1, 0 3, 0 1))").wkb
    tests = (
        q.BoxTest(q.BoxRelation.WITHIN, HERE),
        q.BoxTest(q.BoxRelation.OUTSIDE, PACIFIC),
        q.Not(q.BoxTest(q.BoxRelation.OVERLAPS, PACIFIC)),
        q.ShapeTest(q.ShapeRelation.DISJOINT, triangle),
        q.ShapeTest(q.ShapeRelation.INTERSECTS, triangle),
        phrase("any", "map"),
    )
    assert ranking_boxes(q.And(tests)) == [HERE, Box(0, 1, 4, 3)]
