"""Coordinates as records give them, turned into boxes."""

import re
from collections.abc import Sequence

from z3950d.model.box import Box
from z3950d.model.crs import to_wgs84

BRITISH_GRID = "EPSG:27700"
IRISH_GRID = "EPSG:29902"
#: How many points along each edge of a grid box are turned into degrees.
_EDGE_POINTS = 41
#: The eastings and northings that each grid spans, in kilometres.
_GRID_SIZE = {BRITISH_GRID: (700, 1300), IRISH_GRID: (500, 500)}
#: Sheet edges and sea areas reach this far past a grid, in metres.
_GRID_MARGIN = 700_000
#: A raster's edge often lies a fraction of a cell past 180° or a pole.
_OVERSHOOT = 0.51
#: Few real boxes that cross 180° are wider than this, or have both sides in one hemisphere.
_WIDEST_CROSSING = 270
_NUMBER = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?) ?°? ?([nsew])?", re.ASCII)
_EDGES = ("west", "south", "east", "north")


def read_number(text: str, *, grouped: bool = False) -> float:
    """Read a decimal number, with a point or a comma. If `grouped`, 430,000 has a thousands separator."""
    tidy = text.strip().lower().replace("−", "-").replace("–", "-")
    if grouped and re.fullmatch(r"-?\d{1,3}([, ']\d{3})+(\.\d*)?", tidy):
        tidy = re.sub("[, ']", "", tidy)
    match = _NUMBER.fullmatch(tidy.replace(",", ".")) if len(tidy) < 60 else None
    if not match:
        raise ValueError(f"{text!r} is not a number")
    return -abs(float(match[1])) if match[2] in ("s", "w") else float(match[1])


def read_box(texts: Sequence[str], grid: str | None, mended: list[str]) -> Box:
    """Read a box from its west, south, east and north, in degrees or on a `grid`. Raises ValueError.

    What had to be put right is added to `mended`.
    """
    for name, text in zip(_EDGES, texts, strict=True):
        if not text:
            raise ValueError(f"the {name} edge is missing")
    west, south, east, north = (read_number(text, grouped=grid is not None) for text in texts)
    if south > north:
        mended.append(f"south {south:g} and north {north:g} were swapped")
        south, north = north, south
    if grid is None:
        return _from_degrees(west, south, east, north)
    if west > east:
        mended.append(f"west {west:g} and east {east:g} were swapped")
        west, east = east, west
    return _from_grid(grid, west, south, east, north)


def may_be_swapped(texts: Sequence[str], box: Box) -> bool:
    """Say whether a box that was read from these texts goes so far round the world that its sides may be swapped."""
    west, east = read_number(texts[0]), read_number(texts[2])
    return west > east and (box.width > _WIDEST_CROSSING or west * east > 0 or box.width == 0)


def _from_degrees(west: float, south: float, east: float, north: float) -> Box:
    if max(abs(west), abs(east)) > 360 + _OVERSHOOT or max(abs(south), abs(north)) > 90 + _OVERSHOOT:
        raise ValueError(f"{west:.10g}, {south:.10g}, {east:.10g}, {north:.10g} (W, S, E, N) are not degrees")
    if east - west >= 360:
        west, east = -180.0, 180.0
    return Box(_longitude(west), _clamp(south, 90), _longitude(east), _clamp(north, 90))


def _clamp(value: float, limit: float) -> float:
    return float(max(-limit, min(limit, value)))


def _longitude(value: float) -> float:
    if abs(value) <= 180 + _OVERSHOOT:
        return _clamp(value, 180)
    return round((value + 180) % 360 - 180, 10)


def _from_grid(grid: str, west: float, south: float, east: float, north: float) -> Box:
    width, height = (size * 1000 for size in _GRID_SIZE.get(grid, (0, 0)))
    # Numbers this small are kilometres, as in NGDF Appendix B.
    if min(west, south) >= 0 and east * 1000 <= width and north * 1000 <= height:
        west, south, east, north = west * 1000, south * 1000, east * 1000, north * 1000
    if width and (min(west, south) < -_GRID_MARGIN or max(east - width, north - height) > _GRID_MARGIN):
        raise ValueError(
            f"{west:.10g}, {south:.10g}, {east:.10g}, {north:.10g} (W, S, E, N) lie off the grid"
        )
    # A grid line is a curve in degrees, so the corners alone would cut off part of the area.
    edges = to_wgs84(grid).transform_bounds(west, south, east, north, densify_pts=_EDGE_POINTS)
    box = Box(*(round(edge, 6) for edge in edges))
    if not box.is_valid:
        raise ValueError(f"the coordinates lie outside {grid}")
    return box
