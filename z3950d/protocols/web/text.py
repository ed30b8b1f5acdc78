"""Records' text on its way into a page."""

import re
from collections.abc import Callable

from markupsafe import Markup

from z3950d.formats.draft import spelled_out
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.words import EDGE, mask_pattern, spans

_SNIPPET = 260
_MOST_WORDS = 40

Matcher = Callable[[str], bool]


def sought_words(query: q.Query) -> Matcher:
    """Tells whether a folded word is one that the query looks for. Whole values, as from facets, are left out."""
    phrases = [
        part
        for leaf in q.leaves(query, negated=False)
        for part in ((leaf.left, leaf.right) if isinstance(leaf, q.Near) else (leaf,))
    ]
    masks = [
        word
        for phrase in phrases
        if isinstance(phrase, q.Phrase) and EDGE not in phrase.words
        for word in phrase.words
    ]
    patterns = [mask_pattern(mask) for mask in masks[:_MOST_WORDS] if mask != "*"]
    return lambda word: any(pattern.match(word) for pattern in patterns)


def highlighted(text: str, sought: Matcher) -> Markup:
    parts, done = [], 0
    for start, end, word in spans(text):
        if sought(word):
            parts += [text[done:start], Markup("<mark>%s</mark>") % text[start:end]]
            done = end
    return Markup().join([*parts, text[done:]])


def snippet(text: str, sought: Matcher) -> Markup:
    """A few lines, from near the first word that was sought."""
    first = next((start for start, _, word in spans(text[:5000]) if sought(word)), 0)
    start = text.rfind(" ", 0, first - 60) + 1 if first > _SNIPPET - 60 else 0
    cut = text.rfind(" ", start + _SNIPPET // 2, start + _SNIPPET)
    end = len(text) if len(text) <= start + _SNIPPET else cut if cut > 0 else start + _SNIPPET
    return highlighted("… " * (start > 0) + text[start:end] + " …" * (end < len(text)), sought)


def readable(value: str) -> str:
    """A keyword, with its words apart if it is a code such as imageryBaseMapsEarthCover."""
    return spelled_out(value) if re.fullmatch("[a-z]{3,}([A-Z][a-z]+)+", value) else value


def safe_url(url: str) -> str | None:
    """The URL if a browser may be sent to it. NGDF records write web addresses without their scheme."""
    if re.match(r"www\.\S+$", url, re.IGNORECASE):
        return f"http://{url}"
    return url if re.match(r"(?:(?:https?|ftp)://|mailto:)\S", url, re.IGNORECASE) else None


def spelled_box(box: Box) -> str:
    def angle(value: float, hemispheres: str) -> str:
        return f"{round(abs(value), 3):g}°\u202f{hemispheres[value < 0]}"

    return f"{angle(box.south, 'NS')} to {angle(box.north, 'NS')}, {angle(box.west, 'EW')} to {angle(box.east, 'EW')}"
