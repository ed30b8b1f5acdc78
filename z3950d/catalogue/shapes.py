"""Records' boxes and polygons against any shape. shapely is imported late, since most servers never need it."""

import json
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import numpy.typing as npt

from z3950d.model.box import Box
from z3950d.model.budget import Budget
from z3950d.model.query import ShapeRelation, ShapeTest
from z3950d.model.record import Polygon
from z3950d.model.tangles import mended

#: The relations that a record has only if all its boxes have them.
OF_ALL_BOXES = (ShapeRelation.WITHIN, ShapeRelation.DISJOINT)
#: How many boxes are tested between two checks of the budget.
_STEP = 1000
#: The name under which a record's polygons are kept beside its fields' text.
OUTLINE = "outline"
#: The shape comes first in shapely's predicates, so that it can be prepared. Edges count, as they do for boxes.
_TURNED = {ShapeRelation.WITHIN: "covers", ShapeRelation.CONTAINS: "covered_by"}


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
    predicate = getattr(shapely, _TURNED.get(test.relation, test.relation.value))
    passes = np.zeros(len(edges), np.bool_)
    for start in range(0, len(edges), _STEP):
        budget.check()
        passes[start : start + _STEP] = predicate(shape, _geometries(edges[start : start + _STEP]))
    return passes


def outline_texts(polygons: Sequence[Polygon]) -> list[str]:
    """Return the two texts that an index keeps of a record's polygons: their bounds, and their points."""
    longitudes, latitudes = zip(*(point for polygon in polygons for point in polygon[0]), strict=True)
    edges = [min(longitudes), min(latitudes), max(longitudes), max(latitudes)]
    return [json.dumps(edges), json.dumps(polygons, separators=(",", ":"))]


def outline_test(test: ShapeTest) -> Callable[[Sequence[str]], bool]:
    """Return a function that says whether the polygons with these `outline_texts` stand in the relation to a shape."""
    import shapely

    shape = shapely.from_wkb(test.wkb)
    shapely.prepare(shape)
    predicate = getattr(shapely, _TURNED.get(test.relation, test.relation.value))
    sought = Box(*shape.bounds)

    def passes(texts: Sequence[str]) -> bool:
        west, south, east, north = json.loads(texts[0])
        if west > sought.east or east < sought.west or south > sought.north or north < sought.south:
            return test.relation is ShapeRelation.DISJOINT
        parts = [mended(shapely.Polygon(outer, holes)) for outer, *holes in json.loads(texts[1])]
        return bool(predicate(shape, shapely.union_all(parts)))

    return passes
