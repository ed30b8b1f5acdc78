"""How place, and a search box's words, count in the order of hits."""

from collections.abc import Sequence

import numpy as np

from z3950d.catalogue import shapes
from z3950d.catalogue.arrays import Array
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.budget import Budget

#: BM25F's k1: the weighted number of occurrences that earns half of what a term can.
HALF_SCORE_AT = 1.8
#: Added to each side of every box, so that a point has an area. About 500 metres.
_MARGIN = 0.005
_PAD = 2 * _MARGIN
_TURNS = np.array([[-360.0], [0.0], [360.0]])
#: The fit of a hit that touches none of the query's boxes.
_LEAST_FIT = 0.001


def ranking_boxes(query: q.Query) -> list[Box]:
    """Return the boxes of the places that a query looks for. Places that it excludes do not count."""
    boxes = []
    for test in q.leaves(query, negated=False):
        if isinstance(test, q.BoxTest) and test.relation is not q.BoxRelation.OUTSIDE:
            boxes.append(test.box)
        elif isinstance(test, q.ShapeTest) and test.relation is not q.ShapeRelation.DISJOINT:
            boxes.append(shapes.bounds(test.wkb))
    return boxes


def _shared(starts: Array, ends: Array, start: float | Array, end: float | Array) -> Array:
    """Return how much of each of some intervals lies within another, with their margins."""
    length: Array = np.minimum(ends, end)
    length -= np.maximum(starts, start)
    length += _PAD
    return np.maximum(length, 0, out=length)


def _fit(edges: Sequence[Array], box: Box) -> Array:
    """Return how well each box fits `box`, from 0 to 1: the fourth root of shared area over joint area."""
    west, south, east, north = edges
    box_east = box.west + box.width
    wide = _shared(west, east, box.west, box_east)
    # Where 180° is crossed, unroll the boxes and try the query's a whole turn to each side as well.
    width = east - west
    (crossing,) = (width < (np.inf if box.west > box.east else 0)).nonzero()
    if len(crossing):
        own_west, own_east = west[crossing], east[crossing]
        own_east[own_west > own_east] += 360
        width[crossing] = own_east - own_west
        wide[crossing] = _shared(own_west, own_east, box.west + _TURNS, box_east + _TURNS).sum(axis=0)
    shared = wide * _shared(south, north, box.south, box.north)
    box_area = (box.width + _PAD) * (box.north - box.south + _PAD)
    joint = (width + _PAD) * (north - south + _PAD) + box_area - shared
    score: Array = np.sqrt(np.sqrt(shared / joint))
    return score


def with_fit(
    scores: Array, owners: Array | None, edges: Sequence[Array], boxes: Sequence[Box], budget: Budget
) -> Array:
    """Return text scores, scaled by how well each hit's best box fits one of the query's.

    `edges` are the west, south, east and north of the hits' boxes, and `owners` each box's index in `scores`, or
    None if each hit has exactly one.
    """
    fits = np.full(len(edges[0]), _LEAST_FIT)
    for box in boxes:
        budget.check()
        np.maximum(fits, _fit(edges, box), out=fits)
    if owners is not None:
        best = np.full(len(scores), _LEAST_FIT)
        np.maximum.at(best, owners, fits)
        fits = best
    scaled: Array = ((1 + scores) * fits).astype(np.float32)
    return scaled
