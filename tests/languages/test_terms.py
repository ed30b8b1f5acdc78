import pytest

from z3950d.languages import terms
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.errors import Fault, Refused
from z3950d.model.fields import FIELDS

TITLE = FIELDS["title"]
WORD = q.Phrase("title", ("a",))


def refusal(function, *arguments, **options):
    with pytest.raises(Refused) as caught:
        function(*arguments, **options)
    return caught.value.fault, caught.value.detail


def test_escaping_and_unescaping():
    assert terms.escaped(r"a*b?c\d^e") == r"a\*b\?c\\d\^e"
    assert terms.literal(r"a\*b\?c\\d\^e*") == r"a*b?c\d^e*"
    assert terms.pieces("ab*?\\\nc\\") == ["ab", "*", "?", "\\\n", "c", "\\"]


def test_a_term_may_be_as_long_as_the_limit():
    assert terms.literal("a" * 4096) == "a" * 4096
    assert refusal(terms.literal, "a" * 4097) == (Fault.QUERY_TOO_LONG, "a term has over 4096 characters")


def test_words_are_folded_and_keep_their_masks():
    assert terms.masked_words(r"Môn, co**ast? \x\*y") == ["mon", "co*ast?", "x", "y"]
    assert refusal(terms.masked_words, r"\*!") == (Fault.EMPTY_TERM, "'*!' has no letters or digits")


@pytest.mark.parametrize(
    ("words", "anchors", "test"),
    [
        (["a"], {}, WORD),
        (["a"], {"first": True}, q.Phrase("title", ("|", "a"))),
        (["a"], {"last": True}, q.Phrase("title", ("a", "|"))),
        (["*"], {}, q.HasValue("title")),
        (["*"], {"first": True, "last": True}, q.HasValue("title")),
        (["*", "*"], {}, q.Phrase("title", ("*", "*"))),
        (["*", "a"], {}, q.Phrase("title", ("*", "a"))),
    ],
)
def test_phrases(words, anchors, test):
    assert terms.phrase(TITLE, words, **anchors) == test


def test_identifiers_keep_their_case_and_punctuation():
    assert terms.identifier(r" A/b\* ") == q.HasId("A/b*")
    assert terms.identifier(r" A\*b* ") == q.HasId(r"A\*b*", masked=True)
    assert terms.identifier("a?") == q.HasId("a?", masked=True)
    assert refusal(terms.identifier, " ") == (Fault.EMPTY_TERM, "no identifier is given")


def test_numbers():
    texts = [" 1 ", "-1.5", "+.5", "2.", "1e3", "1E-10", "0" * 60]
    assert [terms.number(text) for text in texts] == [1, -1.5, 0.5, 2, 1000, 1e-10, 0]
    for text in ["nan", "inf", "1e100", "1_0", "٣", ".", "0" * 61]:
        assert refusal(terms.number, text) == (Fault.BAD_TERM, f"{text!r} is not a number")


def test_a_box_is_north_west_south_east():
    assert terms.box("55, -2,53 1") == Box(west=-2, south=53, east=1, north=55)
    for text in ["4 1 2", "4 1 2 3 5", "4 1 2 x"]:
        assert refusal(terms.box, text) == (
            Fault.BAD_TERM,
            f"{text!r} is not four numbers: north west south east",
        )
    assert refusal(terms.box, "1 2 3 4") == (
        Fault.TERM_RANGE,
        "'1 2 3 4' is not north west south east in degrees",
    )


def test_dates_that_cannot_be_read_say_why():
    assert refusal(terms.period, "01/02/2003") == (
        Fault.BAD_TERM,
        "'01/02/2003' could be day or month first; write YYYYMMDD",
    )
    assert refusal(terms.period, "soon") == (
        Fault.BAD_TERM,
        "'soon' is not a date (YYYY, YYYYMM, YYYYMMDD) or two in order",
    )
    assert refusal(terms.value_test, FIELDS["pubdate"], "during", " ") == (
        Fault.EMPTY_TERM,
        "no value is given for pubdate",
    )


@pytest.mark.parametrize("distance", [0, 2**31 - 1])
def test_any_distance_that_fits_in_31_bits_is_taken(distance):
    near = terms.near(WORD, WORD, q.Comparison.GT, distance, ordered=True)
    assert near == q.Near(WORD, WORD, q.Comparison.GT, distance, True)


@pytest.mark.parametrize(
    ("left", "right", "distance", "fault"),
    [
        (q.InSet(None), WORD, 1, Fault.PROXIMITY_SETS),
        (WORD, q.InSet(None), 1, Fault.PROXIMITY_SETS),
        (q.HasValue("title"), WORD, 1, Fault.PROXIMITY),
        (WORD, q.HasValue("title"), 1, Fault.PROXIMITY),
        (WORD, q.Phrase("any", ("a",)), 1, Fault.PROXIMITY),
        (WORD, WORD, -1, Fault.PROXIMITY_DISTANCE),
        (WORD, WORD, 2**31, Fault.PROXIMITY_DISTANCE),
    ],
)
def test_proximity_that_is_refused(left, right, distance, fault):
    assert refusal(terms.near, left, right, q.Comparison.LE, distance, ordered=False)[0] is fault


def test_a_query_may_have_2000_tests_and_8000_words():
    def query(tests, words):
        return q.Or((*[q.HasId("a")] * (tests - 1), q.Phrase("any", ("a",) * (words - tests + 1))))

    assert terms.checked(query(2000, 8000)) == query(2000, 8000)
    for too_large in (query(2001, 2001), query(2, 8001), q.Not(query(2001, 2001))):
        assert refusal(terms.checked, too_large) == (Fault.TOO_MANY_OPERATORS, "the limit is 2000 terms")
