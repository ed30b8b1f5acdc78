"""Outlines that cross themselves so often that to mend them, or to measure from them, would take minutes."""

import math
from typing import Any

from z3950d.model import limits

#: Of an outline with more edges than this, an even sample is looked at.
_MOST_EDGES = 1500


def is_tangled(shape: Any) -> bool:
    """Say whether a shapely geometry's edges cross more often than the limit allows."""
    import numpy as np
    import shapely

    parts = shapely.get_parts(shapely.get_parts(shape))  # A collection may hold multiple geometries.
    is_area = shapely.get_dimensions(parts) == 2
    lines = np.concatenate([shapely.get_rings(parts[is_area]), parts[~is_area]])
    points, owners = shapely.get_coordinates(lines, return_index=True)
    (edges,) = (owners[1:] == owners[:-1]).nonzero()
    step = math.ceil(len(edges) / _MOST_EDGES) or 1
    starts, ends = points[edges[::step]], points[edges[::step] + 1]
    across, up = (ends - starts).T[:, :, np.newaxis]

    def sides(others: Any) -> Any:
        """Return, for each edge, on which side of it each of the points lies."""
        return np.sign(across * (others[:, 1] - starts[:, 1:]) - up * (others[:, 0] - starts[:, :1]))

    straddles = sides(starts) * sides(ends) < 0
    return int(np.count_nonzero(straddles & straddles.T)) // 2 * step**2 > limits.SHAPE_CROSSINGS


def mended(polygon: Any) -> Any:
    """Return a record's polygon as a valid geometry. A tangle is taken for the area that it spans."""
    import shapely

    if polygon.is_valid:
        return polygon
    return polygon.convex_hull if is_tangled(polygon) else shapely.make_valid(polygon)
