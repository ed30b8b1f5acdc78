"""The words of a catalogue: which of them share a stem, and which are near a misspelt one.

The stemmers, the stop lists and the measure of distance are Whoosh's. Its own corrector walks the term table for each
word, which takes longer than a page may, so the candidates are first narrowed by their lengths and letters.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property, lru_cache
from itertools import product, takewhile

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.formats.language_codes import two_letters
from z3950d.model import query as q
from z3950d.model.errors import Fault, Refused
from z3950d.model.words import EDGE, fold, is_masked, is_unspaced

#: A language's endings and small words count if this share of the records is in it.
_LEAST_SHARE = 0.1
_MOST_FORMS = 24
#: A word with a longer ending than this after its stem is not looked at.
_LONGEST_ENDING = 8
_SHORTEST_STEMMED, _LONGEST_WORD = 3, 30
#: A word may have one slip from the first of these lengths, and two from the second.
_ONE_SLIP, _TWO_SLIPS = 3, 7
#: The words with which people ask for a thing, which Whoosh's lists lack.
_ASKING = {
    "en": "find looking need please search show want anyone anything tell get give could would should may might must",
    "de": "finde finden suche suchen gibt bitte brauche zeige",
    "fr": "trouver trouve cherche chercher puis peut peux comment quel quels quelle quelles voudrais",
    "es": "encontrar encuentro busco buscar puedo quiero",
    "it": "trovare trovo cerco cercare posso vorrei",
    "nl": "vind vinden zoek zoeken",
}
#: A phrase of several words is searched for in at most so many combinations of their forms.
_MOST_PHRASES = 500


def is_plain_word(word: str) -> bool:
    """Say whether a folded word is all letters, in a script that has spaces, and of a length that a real word has."""
    return word.isalpha() and len(word) <= _LONGEST_WORD and (word.isascii() or not is_unspaced(word))


@cache
def _stemmer(language: str) -> Callable[[str], str]:
    from whoosh.lang import stemmer_for_language  # Imported late, since only a forgiving search needs it.

    return lru_cache(maxsize=100_000)(stemmer_for_language(language))


@cache
def _small_words(language: str) -> frozenset[str]:
    from whoosh.lang import has_stopwords, stopwords_for_language

    listed = stopwords_for_language(language) if has_stopwords(language) else ()
    return frozenset(fold(" ".join([*listed, _ASKING.get(language, "")])).split())


def _languages(stated: Iterable[Iterable[tuple[str, str, int]]], records: int) -> list[str]:
    """Return English, and the other languages that have stemmers and that many of the records are in."""
    from whoosh.lang import has_stemmer

    found = ["en"]
    for facet in stated:
        counts: Counter[str] = Counter()
        for _, name, count in facet:
            counts[two_letters(name)] += count
        found += [code for code, count in counts.items() if count >= _LEAST_SHARE * records]
    return [code for code in dict.fromkeys(found) if code and has_stemmer(code)]


def _letter_bits(word: str) -> int:
    bits = 0
    for letter in word:
        bits |= 1 << ord(letter) % 32
    return bits


class Vocabulary:
    """The plain words of some records. It may also hold words that none of them has any longer."""

    def __init__(
        self, words: Iterable[str], records: int, facet: Callable[[str, int], Iterable[tuple[str, str, int]]]
    ) -> None:
        """`facet` gives the commonest values of a field among all the records."""
        self._words = sorted(filter(is_plain_word, set(words)))
        self.records = records
        self.languages = _languages([facet("metalang", 50), facet("language", 50)], records)
        self.small_words = frozenset().union(*map(_small_words, self.languages))
        self.forms = lru_cache(maxsize=4096)(self._forms)

    def starting_with(self, prefix: str) -> list[str]:
        """Return the words that start with a prefix, in order."""
        return self._words[bisect_left(self._words, prefix) : bisect_left(self._words, f"{prefix}\U0010ffff")]

    def _forms(self, word: str) -> tuple[str, ...]:
        """Return a word, and then the others that have its stem in any of the languages, shortest first."""
        if len(word) < _SHORTEST_STEMMED or not is_plain_word(word):
            return (word,)
        found = set()
        for stem_of in map(_stemmer, self.languages):
            stem = stem_of(word)
            # A stemmer may change a stem's last letter, as when both city and cities become citi.
            shared = takewhile(lambda pair: pair[0] == pair[1], zip(word, stem, strict=False))
            prefix = (
                "".join(letter for letter, _ in shared).removesuffix("i").removesuffix("y").removesuffix("e")
            )
            if len(stem) >= _SHORTEST_STEMMED and len(prefix) > 1:
                near = (
                    each for each in self.starting_with(prefix) if len(each) <= len(stem) + _LONGEST_ENDING
                )
                found |= {each for each in near if stem_of(each) == stem}
        return (word, *sorted(found - {word}, key=lambda each: (len(each), each))[:_MOST_FORMS])

    @cached_property
    def _shapes(self) -> tuple[Array, Array]:
        """Return each word's length, and a bit for each letter that it has."""
        count = len(self._words)
        lengths = np.fromiter(map(len, self._words), np.int8, count)
        return lengths, np.fromiter(map(_letter_bits, self._words), np.uint32, count)

    def near(self, word: str, slips: int) -> list[str]:
        """Return the other words that so many slips or fewer make of one: a letter lost, added, changed or moved."""
        from whoosh.support.levenshtein import damerau_levenshtein

        if not is_plain_word(word) or len(word) < (_ONE_SLIP if slips == 1 else _TWO_SLIPS):
            return []
        lengths, bits = self._shapes
        own = np.uint32(_letter_bits(word))
        is_close = np.abs(lengths - len(word)) <= slips
        is_close &= (np.bitwise_count(bits & ~own) <= slips) & (np.bitwise_count(own & ~bits) <= slips)
        candidates = (self._words[index] for index in np.flatnonzero(is_close).tolist())
        # One slip leaves a word's first letter or its last as it was. Of two, neither is looked for at the start.
        likely = (each for each in candidates if each[0] == word[0] or (slips == 1 and each[-1] == word[-1]))
        return [each for each in likely if each != word and damerau_levenshtein(word, each, slips) <= slips]

    def _alternatives(self, word: str, fuzzy: bool) -> Sequence[str]:
        if word == EDGE or is_masked(word):
            return [word]
        return [word, *(self.near(word, 2) or self.near(word, 1))] if fuzzy else self.forms(word)

    def expanded(self, test: q.Similar) -> q.Query:
        """Return the exact phrases that a test of similarity stands for. Raises Refused if they are too many."""
        slots = [self._alternatives(word, test.fuzzy) for word in test.phrase.words]
        if np.prod([len(slot) for slot in slots], dtype=float) > _MOST_PHRASES:
            raise Refused(
                Fault.MASK_TOO_WIDE, f"{' '.join(test.phrase.words)} (search for the words one by one)"
            )
        return q.any_of(q.Phrase(test.phrase.field, words) for words in product(*slots))
