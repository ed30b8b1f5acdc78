"""Records' text on its way into a page."""

import math
import re
from collections.abc import Callable, Container, Iterable, Sequence

from markupsafe import Markup

from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.record import Polygon, Ring
from z3950d.model.words import EDGE, is_masked, mask_pattern, spans, words

#: In characters: a snippet's length, what it shows before the word sought, and how far that word is looked for.
_SNIPPET, _LEAD_IN, _SEARCHED = 260, 60, 5000
#: How many of a query's words are highlighted.
_MOST_WORDS = 40
#: About how many points of a record's polygons are drawn, and how many of the polygons.
_MAP_POINTS, _FEWEST_RING_POINTS, _MAP_POLYGONS = 4000, 8, 500

Matcher = Callable[[str], bool]


def sought_words(query: q.Query, small_words: Container[str] = (), forms: Iterable[str] = ()) -> Matcher:
    """Return a test of whether a folded word is one of these `forms`, or one that the query looks for.

    Whole values, as from facets, are left out.
    """
    masks: list[str] = []
    for leaf in q.leaves(query, negated=False):
        for part in (leaf.left, leaf.right) if isinstance(leaf, q.Near) else (leaf,):
            if isinstance(part, q.Phrase) and EDGE not in part.words:
                masks += [word for word in part.words if len(part.words) > 1 or word not in small_words]
    masks = [mask for mask in masks[:_MOST_WORDS] if mask != "*"]
    patterns = [mask_pattern(mask) for mask in masks if is_masked(mask)]
    exactly = frozenset([*forms, *masks])
    if not patterns:
        return exactly.__contains__
    return lambda word: word in exactly or any(pattern.match(word) for pattern in patterns)


def highlighted(text: str, sought: Matcher) -> Markup:
    """Return text as HTML, with the words that were sought marked."""
    if not any(map(sought, words(text))):  # This is many times quicker than finding each word's place.
        return Markup.escape(text)
    parts, done = [], 0
    for start, end, word in spans(text):
        if sought(word):
            parts += [text[done:start], Markup("<mark>%s</mark>") % text[start:end]]
            done = end
    return Markup().join([*parts, text[done:]])


def _snippet_end(text: str, start: int) -> int:
    """Return where a snippet ends: between words, if that leaves it at least half its length."""
    limit = start + _SNIPPET
    if len(text) <= limit:
        return len(text)
    space = text.rfind(" ", start + _SNIPPET // 2, limit)
    return limit if space == -1 else space


def snippet(text: str, sought: Matcher) -> Markup:
    """Return a few highlighted lines, from near the first word that was sought."""
    places = spans(text[:_SEARCHED]) if any(map(sought, words(text[:_SEARCHED]))) else ()
    first = next((start for start, _, word in places if sought(word)), 0)
    start = 0
    if first > _SNIPPET - _LEAD_IN:
        start = text.rfind(" ", 0, first - _LEAD_IN) + 1
    end = _snippet_end(text, start)
    before = "… " if start > 0 else ""
    after = " …" if end < len(text) else ""
    return highlighted(before + text[start:end] + after, sought)


def safe_url(url: str) -> str | None:
    """Return the URL if a browser may be sent to it. NGDF records write web addresses without their scheme."""
    if re.match(r"www\.\S+$", url, re.IGNORECASE):
        return f"http://{url}"
    return url if re.match(r"(?:(?:https?|ftp)://|mailto:)\S", url, re.IGNORECASE) else None


def _angle(value: float, positive: str, negative: str) -> str:
    hemisphere = negative if value < 0 else positive
    return f"{round(abs(value), 3):g}°\u202f{hemisphere}"


def spelled_box(box: Box) -> str:
    """Return a box in words, such as "52° N to 53° N, 0.5° W to 1° E"."""
    south, north = _angle(box.south, "N", "S"), _angle(box.north, "N", "S")
    west, east = _angle(box.west, "E", "W"), _angle(box.east, "E", "W")
    return f"{south} to {north}, {west} to {east}"


def outline_for_map(polygons: Sequence[Polygon]) -> list[list[list[tuple[float, float]]]]:
    """Return polygons as Leaflet takes them, latitude first, with few enough points for a page."""
    step = math.ceil(sum(len(ring) for polygon in polygons for ring in polygon) / _MAP_POINTS) or 1

    def thinned(ring: Ring) -> list[tuple[float, float]]:
        kept = ring[:: min(step, max(len(ring) // _FEWEST_RING_POINTS, 1))]
        return [(round(latitude, 5), round(longitude, 5)) for longitude, latitude in kept]

    return [list(map(thinned, polygon)) for polygon in polygons[:_MAP_POLYGONS]]
