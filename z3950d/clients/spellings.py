"""Asking for words as they were typed, as well as folded.

We find "Zürich" by `zurich`. A server that does not fold accents finds it only as it is written, and one that takes no
UTF-8 only as it is folded.
"""

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache

from z3950d.model import query as q
from z3950d.model.words import EDGE, MANY, ONE, spans

#: In a phrase's word, a run with no mask in it.
_RUN = re.compile(f"[^{re.escape(MANY + ONE + EDGE)}]+")


@lru_cache(maxsize=8)
def _words_in(typed: str) -> list[tuple[str, str]]:
    """Return each word of a text, folded and as typed. One text may have given many tests.

    Folding makes several words of a few, such as those with Thai's ำ. The first of them stands for what was typed.
    """
    text = unicodedata.normalize("NFC", typed)
    return [
        (word, "" if index else text[start:end])
        for start, end, folded in spans(text)
        for index, word in enumerate(folded.split())
    ]


def _respelt(phrase: q.Phrase) -> q.Phrase:
    """Return the phrase with its words as they stand in the text that they were taken from."""
    found = _words_in(phrase.typed)
    runs = [run for word in phrase.words for run in _RUN.findall(word)]
    stretches = (
        found[start : start + len(runs)] for start, (first, _) in enumerate(found) if [first] == runs[:1]
    )
    stretch = next((each for each in stretches if [folded for folded, _ in each] == runs), None)
    if stretch is None:
        return replace(phrase, typed="")
    written = iter(folded if typed and typed.isascii() else typed for folded, typed in stretch)
    respelt = (_RUN.sub(lambda _: next(written), word) for word in phrase.words)
    return q.Phrase(phrase.field, tuple(filter(None, respelt)) or phrase.words)


def _both(test: q.Query) -> q.Query:
    other: q.Query
    if isinstance(test, q.Phrase) and test.typed:
        test, other = replace(test, typed=""), _respelt(test)
    elif isinstance(test, q.Near) and (test.left.typed or test.right.typed):
        other = replace(test, left=_respelt(test.left), right=_respelt(test.right))
        test = replace(test, left=replace(test.left, typed=""), right=replace(test.right, typed=""))
    else:
        return test
    return test if other == test else q.Or((test, other))


def in_both_spellings(query: q.Query) -> q.Query:
    """Return the query with each test whose words were changed by folding as a choice of the two."""
    return q.rewritten(query, _both)


def as_typed(query: q.Query) -> q.Query:
    """Return the query with its words only as they were typed. That will do where the protocol is in Unicode."""
    return q.rewritten(
        query, lambda test: _respelt(test) if isinstance(test, q.Phrase) and test.typed else test
    )


def is_ascii(query: q.Query) -> bool:
    """Say whether all of a query's words and identifiers are in ASCII."""
    return all(repr(test).isascii() for test in q.leaves(query) if not isinstance(test, q.InSet))
