"""Bounding polygons as records give them, turned into WGS 84 degrees."""

from collections.abc import Sequence
from itertools import pairwise

from z3950d.formats.extents import read_number
from z3950d.markup import gml
from z3950d.markup.parse import Element
from z3950d.model.box import Box, hull
from z3950d.model.crs import read_crs, to_wgs84
from z3950d.model.record import Polygon, Ring
from z3950d.model.tangles import mended

#: About a centimetre.
_DECIMALS = 7
_FEWEST_POINTS = 4
#: The hull of more parts than this is slow to find, so they are taken not to cross 180°.
_MOST_PARTS = 200
#: With no box to tell by, an edge that spans more longitude than this goes the short way round, across 180°.
_LONGEST_EDGE = 270
#: A polygon with such an edge that is taller than this is of the whole world.
_TALLEST_CROSSING = 90


def read_ring(positions: Sequence[Sequence[str]]) -> Ring:
    """Read positions, each the texts of two or three numbers, with their axes as written. Raises ValueError."""
    if not positions or any(len(position) not in (2, 3) for position in positions):
        raise ValueError("a position is not two numbers")
    return [(read_number(position[0]), read_number(position[1])) for position in positions]


def in_degrees(rings: Sequence[Ring]) -> Polygon:
    """Return rings of longitudes and latitudes, rounded and closed. Raises ValueError if they are not on the globe."""
    polygon = []
    for ring in rings:
        points = [(round(x, _DECIMALS), round(y, _DECIMALS)) for x, y in ring]
        if not all(abs(x) <= 180 and abs(y) <= 90 for x, y in points):
            raise ValueError("a polygon's points are not longitudes and latitudes")
        polygon.append(points if points[0] == points[-1] else [*points, points[0]])
    return polygon


def has_area(polygon: Polygon) -> bool:
    """Say whether every ring has at least three corners, and so is not a point or a line."""
    return all(len(ring) >= _FEWEST_POINTS for ring in polygon)


def _bounds(ring: Ring) -> Box:
    longitudes, latitudes = zip(*ring, strict=True)
    return Box(min(longitudes), min(latitudes), max(longitudes), max(latitudes))


def box_round(polygons: Sequence[Polygon]) -> Box:
    """Return the narrowest box that holds the polygons."""
    if len(polygons) > _MOST_PARTS:
        return _bounds([point for polygon in polygons for point in polygon[0]])
    return hull([_bounds(polygon[0]) for polygon in polygons])


def _crosses_180(ring: Ring, boxes: Sequence[Box]) -> bool:
    longitudes = [point[0] for point in ring]
    jump = max(
        (abs(one - other) for one, other in pairwise(longitudes) if 180 not in (abs(one), abs(other))),
        default=0,
    )
    if boxes:
        return jump > 180 and any(box.west > box.east for box in boxes)
    return jump > _LONGEST_EDGE and _bounds(ring).north - _bounds(ring).south <= _TALLEST_CROSSING


def cut_at_180(polygon: Polygon, boxes: Sequence[Box]) -> list[Polygon]:
    """Return a polygon as its parts on each side of 180°, if it goes across that line."""
    if not has_area(polygon) or not _crosses_180(polygon[0], boxes):
        return [polygon]
    import shapely  # Imported late, since few records need it.

    outer, *holes = [[(x % 360, y) for x, y in ring] for ring in polygon]
    whole = mended(shapely.Polygon(outer, holes))
    parts = []
    for shift in (0, 360):
        side = whole.intersection(shapely.box(shift - 180, -90, shift + 180, 90))
        for part in shapely.get_parts(side):
            if part.geom_type == "Polygon" and not part.is_empty:
                rings = (part.exterior, *part.interiors)
                parts.append(in_degrees([[(x - shift, y) for x, y in ring.coords] for ring in rings]))
    return parts or [polygon]


def _meets(ring: Ring, boxes: Sequence[Box]) -> bool:
    own = _bounds(ring)
    return own.is_valid and any(
        own.south <= box.north and box.south <= own.north and hull([own, box]).width <= own.width + box.width
        for box in boxes
    )


def _swapped(ring: Ring) -> Ring:
    return [(second, first) for first, second in ring]


def _read_rings(holders: Sequence[Element], boxes: Sequence[Box]) -> Polygon:
    rings = [read_ring(gml.positions_in(holder)) for holder in holders]
    if not rings:
        raise ValueError("a polygon has no ring")
    # GeoNetwork names no system, and puts longitude first.
    own_name = next(filter(None, (each.get("srsName") for each in holders[0].iter())), None)
    crs = read_crs(own_name or gml.stated(holders[0], "srsName") or "CRS84")
    if crs.northing_first:
        rings = list(map(_swapped, rings))
    if not crs.is_wgs84:
        return in_degrees([[to_wgs84(crs.code).transform(x, y) for x, y in ring] for ring in rings])
    if not _meets(rings[0], boxes) and _meets(_swapped(rings[0]), boxes):
        rings = list(map(_swapped, rings))
    return in_degrees(rings)


def read_gml(holder: Element, boxes: Sequence[Box]) -> list[Polygon]:
    """Read the geometries below an element. Raises ValueError.

    Records often have their axes in the wrong order for the system that they name, so the order that agrees with the
    record's `boxes` is taken. A point or a line comes as a ring that has no area.
    """
    found = []
    for geometry in holder.iter("{*}Polygon", "{*}PolygonPatch"):
        found.append(_read_rings(gml.rings_of(geometry), boxes))
    if not found:
        for geometry in holder.iter("{*}Point", "{*}LineString", "{*}Envelope"):
            west, south, east, north = _bounds(_read_rings([geometry], boxes)[0])
            found.append([[(west, south), (east, north)]])
    return found
