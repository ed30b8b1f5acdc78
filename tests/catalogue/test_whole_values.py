"""Like, text order and the other tests that the brute-force matcher does not make, on every kind of catalogue."""

import pytest

from tests.catalogue.gateway_instance import GatewayInstance
from tests.catalogue.records import scaled
from tests.catalogue.refusals import refusal
from tests.support import fgdc, ids
from z3950d.catalogue.matching import words_needed
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.errors import Fault
from z3950d.storage.postgres import translate

LT, LE, EQ, GE, GT, NE = q.Comparison
LONG = "long " * 50


def fill(instance):
    instance.add(
        {
            "a_1": scaled(
                fgdc(
                    "Soil map, 1:25 000",
                    abstract="Peat and  clay soils",
                    keywords=["Rivers", "Sea-bed"],
                    pubdate="1999",
                    boxes=[(0, 1, 2, 4)],
                ),
                25_000,
                10,
            ),
            "aB1": fgdc(
                "Môn: topsoil *new*",
                abstract="Soils, soiled or soiling?",
                keywords=["sea bed", f"{LONG}one"],
                pubdate="199906",
                boxes=[(170, 0, -170, 2)],
            ),
            "b%2": scaled(fgdc("100% clay", keywords=["rivers", f"{LONG}two"], pubdate="19990601"), 500),
            "c*": fgdc("", origin="Nobody", pubdate="20011231"),
        }
    )


def check(instance, cases):
    catalogue = instance.catalogue()
    found = {query: " ".join(sorted(ids(catalogue.search(query)))) for query in cases}
    assert found == cases


def test_like_and_order_on_identifiers(library):
    check(
        library,
        {
            q.Like("catid", "A?1"): "aB1 a_1",
            q.Like("catid", "ab*"): "aB1",
            q.Like("catid", "ab*", match_case=True): "",
            q.Like("catid", "a"): "",
            q.Like("catid", "*\\*"): "c*",
            q.TextOrder("catid", LT, "a_1", match_case=True): "aB1",
            q.TextOrder("catid", LE, "A_1"): "a_1",
            q.HasId("a_1"): "a_1",
            q.HasId("a*"): "",
            q.HasId("a_*", masked=True): "a_1",
            q.HasId("A*", masked=True): "",
            q.HasId("?1", masked=True): "",
            q.HasId("*%*", masked=True): "b%2",
            q.HasId("?\\*", masked=True): "c*",
            q.HasValue("catid"): "aB1 a_1 b%2 c*",
        },
    )


def test_like_reads_a_date_as_precisely_as_it_was_given(library):
    check(
        library,
        {
            q.Like("pubdate", "1999"): "a_1",
            q.Like("pubdate", "1999-06"): "aB1",
            q.Like("pubdate", "1999-06-01"): "b%2",
            q.Like("pubdate", "1999-*"): "aB1 b%2",
            q.Like("pubdate", "*-31"): "c*",
            q.Like("metd", "*"): "",
            q.TextOrder("pubdate", GT, "1999-06"): "b%2 c*",
        },
    )


def test_like_on_a_listed_field_takes_one_whole_value_with_its_punctuation(library):
    check(
        library,
        {
            q.Like("keywords", "rivers"): "a_1 b%2",
            q.Like("keywords", "Rivers", match_case=True): "a_1",
            q.Like("keywords", "*river*", match_case=True): "b%2",
            q.Like("keywords", "sea-bed"): "a_1",
            q.Like("keywords", "sea?bed"): "aB1 a_1",
            q.Like("keywords", " sea   bed "): "aB1",
            q.Like("keywords", "sea"): "",
            q.Like("keywords", "bed*"): "",
            q.Like("keywords", "rivers*bed"): "",
            q.Like("title", "mon:*"): "aB1",
            q.Like("title", "*\\*new\\*"): "aB1",
            q.Like("title", "*"): "aB1 a_1 b%2",
            q.Like("title", ""): "",
            q.TextOrder("keywords", GE, "SEA-"): "a_1",
            q.TextOrder("title", EQ, "100% CLAY"): "b%2",
            q.TextOrder("title", EQ, "100% CLAY", match_case=True): "",
            q.Phrase("keywords", ("|", *LONG.split(), "two", "|")): "b%2",
        },
    )


def test_like_on_any_may_start_and_end_at_the_edge_of_any_word(library):
    check(
        library,
        {
            q.Like("any", "soil"): "a_1",
            q.Like("any", "*soil"): "aB1 a_1",
            q.Like("any", "tops*"): "aB1",
            q.Like("any", "oil*"): "",
            q.Like("any", "map, 1:25"): "a_1",
            q.Like("any", "map 1"): "",
            q.Like("any", "and clay"): "a_1",
            q.Like("any", "nd c?ay"): "",
            q.Like("any", "and c?a"): "",
            q.Like("any", "*nd c?a*"): "a_1",
            q.Like("any", ", 1:"): "a_1",
            q.Like("any", "map*clay"): "a_1",
            q.Like("any", "clay*map"): "",
            q.Like("any", "soiling\\?"): "aB1",
            q.Like("any", "Rivers", match_case=True): "a_1",
            q.Like("any", "MON:"): "aB1",
            q.Like("descript", "peat and clay*"): "a_1",
        },
    )


def test_numbers_are_compared_in_every_field_that_has_them(library):
    check(
        library,
        {
            q.NumberTest("srcscale", LT, 500): "a_1",
            q.NumberTest("srcscale", EQ, 500): "b%2",
            q.NumberTest("srcscale", GT, 500): "a_1",
            q.NumberTest("srcscale", GT, 25_000): "",
            q.NumberTest("southbc", EQ, 1): "a_1",
            q.NumberTest("eastbc", EQ, 2): "a_1",
            q.NumberTest("northbc", EQ, 2): "aB1",
            q.NumberTest("extent", EQ, 6): "a_1",
            q.NumberTest("extent", EQ, 40): "aB1",
            q.HasValue("srcscale"): "a_1 b%2",
            q.HasValue("extent"): "aB1 a_1",
            q.HasValue("purpose"): "",
        },
    )


def test_a_long_chain_of_tests_loses_none(library):
    absent = [q.HasId(f"absent{number}") for number in range(20)]
    for position in (0, 9, 10, 20):
        parts = [*absent[:position], q.HasId("c*"), *absent[position:]]
        check(
            library,
            {q.Or(tuple(parts)): "c*", q.And(tuple(q.Or((q.Not(part),)) for part in parts)): "aB1 a_1 b%2"},
        )


def limit_masks(monkeypatch, words):
    monkeypatch.setattr(limits, "MASK_WORDS", words)
    monkeypatch.setattr(translate, "_MASK_WORDS", words)


def test_a_mask_may_stand_for_as_many_words_as_the_limit(library, monkeypatch):
    query = q.Phrase("abstract", ("soil*",))
    limit_masks(monkeypatch, 3)
    check(library, {query: "aB1 a_1"})
    limit_masks(monkeypatch, 2)
    if isinstance(library, GatewayInstance):  # The other node has only one such word.
        failures = [node.failure for node in library.catalogue().search(query).nodes]
        assert failures == ["a wildcard matches too many words: soil* (the limit is 2 words)", ""]
    else:
        assert refusal(library.catalogue().search, query) == (
            Fault.MASK_TOO_WIDE,
            "soil* (the limit is 2 words)",
        )


def test_like_checks_every_record_when_its_mask_is_too_wide_to_look_up(library, monkeypatch):
    limit_masks(monkeypatch, 0)
    check(
        library,
        {
            q.Like("abstract", "*soil*"): "aB1 a_1",
            q.Like("abstract", "soil*"): "aB1",
            q.Like("keywords", "*iver*"): "a_1 b%2",
            q.Like("any", "*psoil"): "aB1",
            q.Like("any", "oil*"): "",
        },
    )


@pytest.mark.parametrize(
    ("test", "words", "is_exact"),
    [
        (q.Like("any", "Soil"), "soil", True),
        (q.Like("any", "*so*"), "*so*", True),
        (q.Like("any", "Soil", match_case=True), "soil", False),
        (q.Like("title", "*soil*"), "*soil*", True),
        (q.Like("title", "soil*"), "soil*", False),
        (q.Like("title", "a map, a so*oil?x\\*y"), "a map *oil* y", False),
        (q.Like("title", " ".join(map(str, range(21)))), " ".join(map(str, range(20))), False),
        (q.Like("title", "**"), "", True),
        (q.Like("title", "?"), "", False),
        (q.Like("title", ""), "", False),
        (q.TextOrder("title", LT, "soil"), "", False),
    ],
)
def test_the_word_index_narrows_down_the_records_to_check(test, words, is_exact):
    phrases = [q.Phrase(test.field, (word,)) for word in words.split()]
    assert words_needed(test) == (q.all_of(phrases or [q.HasValue(test.field)]), is_exact)
