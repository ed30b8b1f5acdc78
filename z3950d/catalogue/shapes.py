"""Records' boxes against any shape. shapely is imported late, since most servers never need it."""

from typing import Any

import numpy as np
import numpy.typing as npt

from z3950d.model.box import Box
from z3950d.model.budget import Budget
from z3950d.model.query import ShapeRelation, ShapeTest

#: The relations that a record has only if all its boxes have them.
OF_ALL_BOXES = (ShapeRelation.WITHIN, ShapeRelation.DISJOINT)
#: How many boxes are tested between two checks of the budget.
_STEP = 1000


def bounds(wkb: bytes) -> Box:
    """Return the smallest box that holds a shape."""
    import shapely

    return Box(*shapely.from_wkb(wkb).bounds)


def _geometries(edges: npt.NDArray[Any]) -> Any:
    """Return a geometry for each box. One that crosses 180° has two parts."""
    import shapely

    def hulls(west: Any, south: Any, east: Any, north: Any) -> Any:
        """A box with no width or height is a line or a point, and not a polygon that GEOS would refuse."""
        corners = np.stack(np.broadcast_arrays(west, south, east, south, east, north, west, north), axis=1)
        return shapely.convex_hull(shapely.linestrings(corners.reshape(-1, 4, 2)))

    found = hulls(*edges.T)
    crossing = edges[:, 0] > edges[:, 2]
    if crossing.any():
        west, south, east, north = edges[crossing].T
        found[crossing] = shapely.union(hulls(west, south, 180, north), hulls(-180, south, east, north))
    return found


def passing(edges: npt.NDArray[Any], test: ShapeTest, budget: Budget) -> npt.NDArray[np.bool_]:
    """Flag the boxes, each a row of west, south, east and north, that stand in the relation to the shape."""
    import shapely

    shape = shapely.from_wkb(test.wkb)
    shapely.prepare(shape)
    # The prepared shape must come first. Edges count, as they do for boxes.
    turned = {ShapeRelation.WITHIN: "covers", ShapeRelation.CONTAINS: "covered_by"}
    predicate = getattr(shapely, turned.get(test.relation, test.relation.value))
    passes = np.zeros(len(edges), np.bool_)
    for start in range(0, len(edges), _STEP):
        budget.check()
        passes[start : start + _STEP] = predicate(shape, _geometries(edges[start : start + _STEP]))
    return passes
