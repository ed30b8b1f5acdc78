from hypothesis import given
from hypothesis import strategies as st

from z3950d.storage.embedded import word_numbers
from z3950d.storage.embedded.word_numbers import WordNumbers

# Words that differ only at their ends, which fall on either side of a head's two halves.
words = st.builds(
    lambda length, end: b"a" * length + end, st.integers(0, 18), st.sampled_from([b"a", b"b", b"\xc3\x9f"])
)
tokens = st.lists(st.tuples(st.sampled_from([b" ", b"  ", b"\t", b" \t "]), words), max_size=12)


@given(st.lists(st.lists(tokens, min_size=1, max_size=3), min_size=1, max_size=3))
def test_each_token_gets_the_number_of_its_own_word(texts):
    numbers = WordNumbers()
    for lines in texts:
        numbered = numbers.number([b"|" + b"".join(gap + word for gap, word in line) for line in lines])
        expected = [token for line in lines for token in [(b"", b"|"), *line]]
        by_number = list(numbers.by_word)
        assert [by_number[number] for number in numbered.numbers] == [word for _, word in expected]
        assert numbered.follows_mark.tolist() == [b"\t" in gap for gap, _ in expected]
        assert numbered.lengths.tolist() == [len(line) + 1 for line in lines]


def test_words_that_share_a_slot_are_told_apart(monkeypatch):
    monkeypatch.setattr(word_numbers, "_SLOT_BITS", 2)
    numbers, line = WordNumbers(), [b"neighbour%d" % (number % 50) for number in range(500)]
    for _ in range(3):
        assert numbers.number([b" ".join(line)]).numbers.tolist() == [number % 50 for number in range(500)]
