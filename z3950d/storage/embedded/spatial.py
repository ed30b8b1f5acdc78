"""Box tests over columns."""

import numpy as np

from z3950d.catalogue.arrays import Array
from z3950d.model.box import Box
from z3950d.model.query import BoxRelation
from z3950d.storage.embedded.snapshot import Boxes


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
