"""Queries drawn from the records themselves. None repeats.

Common words are drawn in proportion to their use, and so are often "the" or "data". Rarer ones are drawn evenly from
all the words and pairs that occur a few times, as the names of places and things do.
"""

import itertools
import random
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from lxml import etree

_MOST_TRIES = 200
_FEWEST_USES = 5


class Query(NamedTuple):
    words: tuple[str, ...] = ()
    #: "and", "phrase" or "prefix".
    form: str = "and"
    #: North, west, south, east.
    box: tuple[float, ...] = ()

    def pqf(self, box_clause: Callable[[tuple[float, ...]], str] | None = None) -> str:
        if self.form == "and":
            clauses = [f"@attr 1=1016 {word}" for word in self.words]
        else:
            clauses = [
                f'@attr 1=1016 @attr {"4=1" if self.form == "phrase" else "5=1"} "{" ".join(self.words)}"'
            ]
        if self.box:
            edges = " ".join(map(str, self.box))
            clauses.append(
                box_clause(self.box) if box_clause else f'@attr 1=2060 @attr 4=201 @attr 2=7 "{edges}"'
            )
        return "@and " * (len(clauses) - 1) + " ".join(clauses)

    def cql(self) -> str:
        terms = self.words if self.form == "and" else [" ".join(self.words) + "*" * (self.form == "prefix")]
        boxes = [f'geo.bounds within/partial "{" ".join(map(str, self.box))}"'] if self.box else []
        return " and ".join([*(f'"{term}"' for term in terms), *boxes])


def draw(folder: Path, count: int, seed: int = 1) -> dict[str, list[Query]]:
    """`count` queries of each kind, from a sample of FGDC records."""
    chance = random.Random(seed)
    words, pairs, centres = [], [], []
    for path in chance.sample(sorted(folder.glob("*.xml")), 1500):
        root = etree.parse(path, etree.XMLParser(resolve_entities=False)).getroot()
        for text in root.itertext():
            # Only plain words between spaces, on which every tokeniser agrees.
            run = [word if re.fullmatch("[a-z]+", word) else "" for word in text.lower().split()]
            words += filter(None, run)
            pairs += [pair for pair in itertools.pairwise(run) if all(pair)]
        north, west, south, east = (
            float(root.findtext(f".//{edge}bc")) for edge in ("north", "west", "south", "east")
        )
        centres.append(((north + south) / 2, (west + east) / 2))

    def box() -> tuple[float, ...]:
        """From a town to a large country, around the middle of some record."""
        (latitude, longitude), half = chance.choice(centres), 10 ** chance.uniform(-1.3, 1)
        edges = (
            min(latitude + half, 90),
            max(longitude - half, -180),
            max(latitude - half, -90),
            min(longitude + half, 180),
        )
        return tuple(round(edge, 3) for edge in edges)

    long_words = [word for word in words if len(word) >= 4]
    rarer = [word for word, uses in Counter(long_words).items() if uses >= _FEWEST_USES]
    rarer_pairs = [pair for pair, uses in Counter(pairs).items() if uses >= _FEWEST_USES]
    makers: dict[str, Callable[[], Query]] = {
        "One word": lambda: Query((chance.choice(words),)),
        "Two words": lambda: Query((chance.choice(words), chance.choice(words))),
        "Phrase": lambda: Query(chance.choice(pairs), "phrase"),
        "Four-letter prefix": lambda: Query((chance.choice(long_words)[:4],), "prefix"),
        "One rarer word": lambda: Query((chance.choice(rarer),)),
        "Two rarer words": lambda: Query((chance.choice(rarer), chance.choice(rarer))),
        "Rarer phrase": lambda: Query(chance.choice(rarer_pairs), "phrase"),
        "Rarer prefix": lambda: Query((chance.choice(rarer)[:4],), "prefix"),
        "Box": lambda: Query(box=box()),
        "Word and box": lambda: Query((chance.choice(words),), box=box()),
    }
    drawn = {}
    for kind, make in makers.items():
        queries: dict[Query, None] = {}
        for _ in range(_MOST_TRIES * count):
            queries[make()] = None
            if len(queries) == count:
                break
        else:
            raise SystemExit(f"{kind}: the records give only {len(queries)} different queries")
        drawn[kind] = chance.sample(list(queries), count)  # Or the commonest would all fall in the warm-up.
    return drawn
