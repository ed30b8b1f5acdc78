"""A pattern of several words in Any, which the index mostly settles alone."""

import random

from tests.support import fgdc, ids
from z3950d.catalogue.matching import value_test
from z3950d.model import query as q

WORDS = ["land", "Land", "upland", "use", "uses", "usé", "map", "中", "½"]
BETWEEN = [" ", " ", " ", "  ", "\n  ", "-", ", ", " (", "\xa0", "—", "_", "", "\u0301 "]


def test_the_hits_are_the_records_whose_text_passes(any_instance):
    chance = random.Random(1)
    texts = {
        f"r{number:03}": "".join(chance.choice(WORDS) + chance.choice(BETWEEN) for _ in range(12)) + "end"
        for number in range(300)
    }
    any_instance.add({f"{id}.xml": fgdc("T", abstract=text) for id, text in texts.items()})
    for pattern in ("*land use*", "land use", "*land use", "Land Use map*", "use land*"):
        like = q.Like("any", pattern)
        expected = [id for id, text in texts.items() if value_test(like)([text])]
        assert sorted(ids(any_instance.catalogue().search(like))) == expected != []
