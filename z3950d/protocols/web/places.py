"""The places on the map, by name, so that a search for one can offer its area."""

import json
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from z3950d.model.box import Box
from z3950d.model.words import key, spans
from z3950d.protocols.web import assets

_LONGEST_NAME = 5
_SHORT_NAMES = {"usa": "united states", "uk": "united kingdom", "dc": "district of columbia"}
#: A smaller town's name counts only if it is all that was typed. Many are common words, such as Liberal and Normal.
_LARGE_CITY = 500_000
#: A town's area reaches this many degrees from its middle.
_TOWN_REACH = 0.15


class NamedPlace(NamedTuple):
    """A country, a state or a town."""

    label: str
    box: Box
    is_well_known: bool


@cache
def _by_name() -> dict[str, list[NamedPlace]]:
    """Return the places that have each name: countries, then states, then towns from the largest down."""
    names = json.loads(assets.contents("names.json"))
    places: defaultdict[str, list[NamedPlace]] = defaultdict(list)
    for kind, ending in (("countries", ""), ("states", " (US state)")):
        for name, _, _, *edges in names[kind]:
            places[key(name)].append(NamedPlace(name + ending, Box(*edges), True))
    for name, x, y, thousands, country in names["towns"]:
        edges = (max(x - _TOWN_REACH, -180), y - _TOWN_REACH, min(x + _TOWN_REACH, 180), y + _TOWN_REACH)
        box = Box(*(round(edge, 2) for edge in edges))
        places[key(name)].append(NamedPlace(f"{name} ({country})", box, thousands * 1000 >= _LARGE_CITY))
    return dict(places) | {short: places[name] for short, name in _SHORT_NAMES.items()}


def _lies_in(place: NamedPlace, region: NamedPlace) -> bool:
    box, outer = place.box, region.box
    x, y = box.west + box.width / 2, (box.south + box.north) / 2
    return place != region and (x - outer.west) % 360 <= outer.width and outer.south <= y <= outer.north


def _place_named(words: Sequence[str], is_everything: bool) -> NamedPlace | None:
    """Return the place that some words name, alone or before the name of its country or state."""
    if own := _by_name().get(" ".join(words)):
        return own[0] if own[0].is_well_known or is_everything else None
    for split in range(1, len(words)):
        places, regions = (_by_name().get(" ".join(part), ()) for part in (words[:split], words[split:]))
        for place in places:
            if any(_lies_in(place, region) for region in regions if region.is_well_known):
                return place
    return None


def place_in(text: str) -> tuple[NamedPlace, list[str], str] | None:
    """Return the place that has the longest name in a text, the folded words that name it, and the rest of the text."""
    typed = list(spans(text[:200]))
    for length in range(min(len(typed), _LONGEST_NAME), 0, -1):
        for run in (typed[start : start + length] for start in range(len(typed) - length + 1)):
            words = [word for _, _, word in run]
            if place := _place_named(words, length == len(typed)):
                return (
                    place,
                    words,
                    " ".join((text[: run[0][0]] + text[run[-1][1] :]).replace('""', "").split()),
                )
    return None
