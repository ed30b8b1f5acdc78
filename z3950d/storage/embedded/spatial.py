"""Box tests over columns."""

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.model.box import Box
from z3950d.model.query import BoxRelation
from z3950d.storage.embedded.snapshot import Boxes

# In each test, `west` and `east` compare one edge each. How the two combine depends on whether the query's box
# crosses 180°, and is then put right for those of the records' boxes that cross it.


def _overlapping(boxes: Boxes, box: Box) -> Array:
    west, east, crossing = boxes.west <= box.east, boxes.east >= box.west, boxes.crossing
    if box.west > box.east:
        found: Array = west | east
        found[crossing] = True
    else:
        found = west & east
        found[crossing] = west[crossing] | east[crossing]
    found &= boxes.south <= box.north
    found &= boxes.north >= box.south
    return found


def _within(boxes: Boxes, box: Box) -> Array:
    west, east, crossing = boxes.west >= box.west, boxes.east <= box.east, boxes.crossing
    if box.west > box.east:
        found: Array = west | east
        found[crossing] = west[crossing] & east[crossing]
    else:
        found = west & east
        found[crossing] = box.width == 360
    return found & (boxes.south >= box.south) & (boxes.north <= box.north)


def _enclosing(boxes: Boxes, box: Box) -> Array:
    west, east, crossing = boxes.west <= box.west, boxes.east >= box.east, boxes.crossing
    if box.west > box.east:
        found: Array = boxes.east - boxes.west == 360
        found[crossing] = west[crossing] & east[crossing]
    else:
        found = west & east
        found[crossing] = west[crossing] | east[crossing]
    return found & (boxes.south <= box.south) & (boxes.north >= box.north)


def _equal(boxes: Boxes, box: Box) -> Array:
    found: Array = np.logical_and.reduce(
        [column == edge for column, edge in zip(boxes.edges, box, strict=True)]
    )
    return found


def passing(boxes: Boxes, relation: BoxRelation, box: Box) -> Array:
    """Flag the boxes that stand in the relation to `box`."""
    if relation is BoxRelation.OUTSIDE:
        return ~_overlapping(boxes, box)
    tests = {
        BoxRelation.OVERLAPS: _overlapping,
        BoxRelation.WITHIN: _within,
        BoxRelation.ENCLOSES: _enclosing,
        BoxRelation.EQUALS: _equal,
    }
    return tests[relation](boxes, box)
