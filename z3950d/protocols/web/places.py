"""The places on the map, by name, so that a search for one can offer its area."""

import json
from functools import cache
from typing import NamedTuple

from z3950d.model.box import Box
from z3950d.model.words import key, spans
from z3950d.protocols.web import assets

_LONGEST_NAME = 5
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
def _by_name() -> dict[str, NamedPlace]:
    names = json.loads(assets.contents("names.json"))
    places: dict[str, NamedPlace] = {}
    for name, _, _, *edges in (*names["countries"], *names["states"]):
        places.setdefault(key(name), NamedPlace(name, Box(*edges), True))
    for name, x, y, thousands, country in names["towns"]:
        edges = (max(x - _TOWN_REACH, -180), y - _TOWN_REACH, min(x + _TOWN_REACH, 180), y + _TOWN_REACH)
        box = Box(*(round(edge, 2) for edge in edges))
        places.setdefault(key(name), NamedPlace(f"{name} ({country})", box, thousands * 1000 >= _LARGE_CITY))
    return places


def place_in(text: str) -> tuple[NamedPlace, str] | None:
    """Return the place that has the longest name among some typed words, and the text without that name."""
    typed = list(spans(text[:200]))
    for length in range(min(len(typed), _LONGEST_NAME), 0, -1):
        for run in (typed[start : start + length] for start in range(len(typed) - length + 1)):
            place = _by_name().get(" ".join(word for _, _, word in run))
            if place and (place.is_well_known or length == len(typed)):
                return place, " ".join((text[: run[0][0]] + text[run[-1][1] :]).replace('""', "").split())
    return None
