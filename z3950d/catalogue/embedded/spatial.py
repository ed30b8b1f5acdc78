"""Box tests and box ranking over columns."""

import numpy as np

from z3950d.catalogue.embedded.arrays import Array
from z3950d.catalogue.embedded.snapshot import Boxes
from z3950d.model.box import Box
from z3950d.model.query import BoxRelation

#: Added to each side of every box in ranking, so that a point has an area. About 500 metres.
FIT_MARGIN = 0.005


def _overlapping(boxes: Boxes, box: Box) -> Array:
    west, east, crossing = boxes.west <= box.east, boxes.east >= box.west, boxes.crossing
    found: Array = west | east if box.west > box.east else west & east
    found[crossing] = True if box.west > box.east else west[crossing] | east[crossing]
    found &= boxes.south <= box.north
    found &= boxes.north >= box.south
    return found


def _within(boxes: Boxes, box: Box) -> Array:
    west, east, crossing = boxes.west >= box.west, boxes.east <= box.east, boxes.crossing
    found: Array = west | east if box.west > box.east else west & east
    found[crossing] = west[crossing] & east[crossing] if box.west > box.east else box.width == 360
    return found & (boxes.south >= box.south) & (boxes.north <= box.north)


def _enclosing(boxes: Boxes, box: Box) -> Array:
    west, east, crossing = boxes.west <= box.west, boxes.east >= box.east, boxes.crossing
    found: Array = boxes.east - boxes.west == 360 if box.west > box.east else west & east
    found[crossing] = (
        west[crossing] & east[crossing] if box.west > box.east else west[crossing] | east[crossing]
    )
    return found & (boxes.south <= box.south) & (boxes.north >= box.north)


def _equal(boxes: Boxes, box: Box) -> Array:
    found: Array = np.logical_and.reduce(
        [column == edge for column, edge in zip(boxes[1:5], box, strict=True)]
    )
    return found


def passing(boxes: Boxes, relation: BoxRelation, box: Box) -> Array:
    """Which boxes stand in the relation."""
    if relation is BoxRelation.OUTSIDE:
        return ~_overlapping(boxes, box)
    tests = {
        BoxRelation.OVERLAPS: _overlapping,
        BoxRelation.WITHIN: _within,
        BoxRelation.ENCLOSES: _enclosing,
        BoxRelation.EQUALS: _equal,
    }
    return tests[relation](boxes, box)


def fit(boxes: Boxes, chosen: Array, box: Box) -> Array:
    """How well each chosen box fits: the fourth root of shared area over joint area, from 0 to 1."""
    pad = 2 * FIT_MARGIN
    west, east, south, north = (
        boxes.west[chosen],
        boxes.east[chosen],
        boxes.south[chosen],
        boxes.north[chosen],
    )
    box_east = box.west + box.width
    wide = np.minimum(east, box_east) - np.maximum(west, box.west) + pad
    np.maximum(wide, 0, out=wide)
    # Where 180° is crossed, unroll the boxes and try the query's a whole turn to each side as well.
    if len(awkward := np.flatnonzero((west > east) | (box.west > box.east))):
        east[awkward] += 360 * (west[awkward] > east[awkward])
        turns = np.array([[-360], [0], [360]])
        shared = (
            np.minimum(east[awkward], box_east + turns) - np.maximum(west[awkward], box.west + turns) + pad
        )
        wide[awkward] = np.maximum(shared, 0).sum(axis=0)
    shared = wide * np.maximum(np.minimum(north, box.north) - np.maximum(south, box.south) + pad, 0)
    joint = (
        (east - west + pad) * (north - south + pad)
        + (box.width + pad) * (box.north - box.south + pad)
        - shared
    )
    score: Array = np.sqrt(np.sqrt(shared / joint))
    return score
