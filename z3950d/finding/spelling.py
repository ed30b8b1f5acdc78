"""Correcting a word from the catalogue's own vocabulary."""

from collections.abc import Callable, Sequence

from z3950d.catalogue.vocabulary import Vocabulary
from z3950d.model import query as q

#: A word is in next to no record if it is in no more than this many, and in no title or subject.
_FEW = 2
#: Such a word gives way only to one that is in so many times more records.
_COMMONER = 10
#: Among so many records, a word two slips away that is in next to none is likelier a chance than what was meant.
_LARGE = 1000
_MOST_CANDIDATES = 12

Count = Callable[[q.Query], int]


def any_word(field: str, words: Sequence[str]) -> q.Query:
    """Return the test for any of some words in a field."""
    return q.any_of(q.Phrase(field, (word,)) for word in words)


def _is_doubtful(vocabulary: Vocabulary, word: str, holders: int, count: Count) -> bool:
    if holders > _FEW:
        return False
    forms = vocabulary.forms(word)
    return not holders or not count(q.any_of(any_word(field, forms) for field in ("title", "subject")))


def _fit(
    vocabulary: Vocabulary, word: str, field: str, others: Sequence[str], count: Count
) -> tuple[int, bool, int]:
    """Return how many titles have a word with the others, whether any record has, and how many titles have it alone."""

    def beside_others(own_field: str) -> int:
        context = [any_word(own_field, vocabulary.forms(each)) for each in others]
        return count(q.all_of([q.Phrase(own_field, (word,)), *context]))

    return beside_others("title"), bool(beside_others(field)), count(q.Phrase("title", (word,)))


def correction(vocabulary: Vocabulary, word: str, field: str, others: Sequence[str], count: Count) -> str:
    """Return the word that was probably meant, or "" if this one was, or none is near.

    Of several as near, the best is that which stands in titles beside the `others` that were typed.
    """
    holders = count(any_word(field, vocabulary.forms(word)))
    if not _is_doubtful(vocabulary, word, holders, count):
        return ""
    for slips in (1,) if holders else (1, 2):
        # A slip of the fingers more often keeps the letters than changes them.
        near = sorted(
            vocabulary.near(word, slips), key=lambda each: (sorted(each) != sorted(word), each[0] != word[0])
        )
        counts = {each: count(q.Phrase(field, (each,))) for each in near[:_MOST_CANDIDATES]}
        least = max(_COMMONER * holders, 1 if slips == 1 or vocabulary.records < _LARGE else _FEW + 1)
        candidates = [each for each, own in counts.items() if own >= least]
        if len(candidates) > 1:
            return max(
                candidates, key=lambda each: (*_fit(vocabulary, each, field, others, count), counts[each])
            )
        if candidates:
            return candidates[0]
    return ""
