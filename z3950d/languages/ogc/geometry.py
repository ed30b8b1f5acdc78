"""Envelopes and shapes, from GML or well-known text and in any reference system, as tests on records' boxes.

shapely and pyproj are imported late: an envelope in degrees, which is what most clients send, needs neither.
"""

import math
from typing import Any, NamedTuple

from z3950d.languages import terms
from z3950d.markup import gml
from z3950d.markup.parse import Element, local_name
from z3950d.model import limits
from z3950d.model import query as q
from z3950d.model.box import Box
from z3950d.model.crs import Crs, read_crs, to_wgs84
from z3950d.model.errors import Fault, Refused
from z3950d.model.tangles import is_tangled

Point = tuple[float, float]

_FOR_BOXES = {
    q.ShapeRelation.EQUALS: q.BoxRelation.EQUALS,
    q.ShapeRelation.INTERSECTS: q.BoxRelation.OVERLAPS,
    q.ShapeRelation.WITHIN: q.BoxRelation.WITHIN,
    q.ShapeRelation.CONTAINS: q.BoxRelation.ENCLOSES,
    q.ShapeRelation.DISJOINT: q.BoxRelation.OUTSIDE,
}
#: The length of each unit, by its names and by its EPSG code. A degree is one of latitude.
_METRES = {
    name: metres
    for metres, names in {
        1: "m meter meters metre metres 9001",
        1000: "km kilometer kilometers kilometre kilometres 9036",
        0.3048: "ft foot feet 9002",
        1609.344: "mi mile miles statutemiles 9093",
        1852: "nmi nauticalmiles 9030",
        111_195: "deg degree degrees 9102",
    }.items()
    for name in names.split()
}
_SINGLES = ("Point", "LineString", "Polygon")
_WGS84 = Crs("EPSG:4326", northing_first=False)
#: A straight line in another system is a curve in degrees, so each outline is cut into about this many pieces.
_PIECES = 200
#: The greatest longitude and latitude, with room for a transformation's rounding.
_WORLD_LIMITS = (180.000001, 90.000001)
#: A map view may go round the world, but a number past this is taken to be in metres.
_GREATEST_LONGITUDE = 1000
#: Mending a polygon that crosses itself can take minutes if it has more points than this.
_MENDABLE_POINTS = 2000
_EQUATOR_METRES = 4e7
#: The width of a degree of longitude is never taken to be less than this share of its width at the equator.
_NARROWEST_DEGREE = 0.01


class Region(NamedTuple):
    """A place in WGS 84: an envelope, or else a shapely geometry."""

    box: Box | None = None
    shape: Any = None

    def geometry(self) -> Any:
        """Return the place as a shapely geometry. An envelope across the antimeridian has two parts."""
        import shapely

        if not self.box:
            return self.shape
        west, south, east, north = self.box
        spans = [(west, 180.0), (-180.0, east)] if west > east else [(west, east)]
        return shapely.union_all([shapely.convex_hull(shapely.box(w, south, e, north)) for w, e in spans])


def crs_named(name: str | None) -> Crs:
    """Return the reference system that has this name, or refuse the request."""
    try:
        return read_crs(name)
    except ValueError as error:
        raise Refused(Fault.BAD_TERM, str(error)) from None


def _check_crossings(shape: Any) -> None:
    if is_tangled(shape):
        raise Refused(
            Fault.BAD_TERM, f"the geometry crosses itself more than {limits.SHAPE_CROSSINGS:,} times"
        )


def _in_degrees(shape: Any, crs: Crs) -> Region:
    """Check a shape, transform it to WGS 84, and mend it if it is not valid."""
    import numpy as np
    import shapely

    if shape.is_empty or not np.isfinite(shapely.get_coordinates(shape)).all():
        raise Refused(Fault.BAD_TERM, "the geometry is empty")
    if shapely.get_num_coordinates(shape) > limits.SHAPE_POINTS:
        raise Refused(Fault.QUERY_TOO_LONG, f"a geometry has over {limits.SHAPE_POINTS} points")
    if not crs.is_wgs84:
        shape = shapely.segmentize(shape, shape.length / _PIECES) if shape.length else shape
        shape = shapely.transform(
            shape, lambda points: np.column_stack(to_wgs84(crs.code).transform(*points.T))
        )
    if not (np.abs(shapely.get_coordinates(shape)) <= _WORLD_LIMITS).all():
        raise Refused(Fault.TERM_RANGE, f"the geometry lies outside {crs.code}; check the order of its axes")
    is_simple = shape.geom_type != "GeometryCollection" and shape.is_simple
    if not is_simple or shape.geom_type == "MultiPolygon":
        _check_crossings(shape)
    crosses_itself = not is_simple and shape.geom_type.endswith("Polygon")
    if crosses_itself and shapely.get_num_coordinates(shape) > _MENDABLE_POINTS:
        raise Refused(Fault.BAD_TERM, "the polygon crosses itself")
    return Region(shape=shapely.make_valid(shape))


def _wrapped(longitude: float) -> float:
    """Return the same meridian's longitude between -180 and 180."""
    if abs(longitude) <= 180:
        return longitude
    return (longitude + 180) % 360 - 180


def envelope(west: float, south: float, east: float, north: float, crs: Crs = _WGS84) -> Region:
    """Return the region that has these edges.

    Map views reach past the poles and round the world, so degrees are brought within range.
    """
    if south > north or (west > east and not crs.is_wgs84):
        raise Refused(Fault.TERM_RANGE, "the envelope's lower corner is above its upper corner")
    if not crs.is_wgs84:
        import shapely

        return _in_degrees(shapely.convex_hull(shapely.box(west, south, east, north)), crs)
    if south > 90 or north < -90 or max(abs(west), abs(east)) > _GREATEST_LONGITUDE:
        raise Refused(Fault.TERM_RANGE, "the envelope is not in degrees; check the order of its axes")
    if east - west >= 360:
        west, east = -180.0, 180.0
    return Region(Box(_wrapped(west), max(south, -90.0), _wrapped(east), min(north, 90.0)))


def from_wkt(text: str, crs: Crs = _WGS84) -> Region:
    """Read well-known text, in which x always comes before y."""
    import shapely

    try:
        return _in_degrees(shapely.force_2d(shapely.from_wkt(text)), crs)
    except (shapely.errors.ShapelyError, NotImplementedError) as error:
        raise Refused(Fault.BAD_TERM, f"the geometry cannot be read: {error}") from None


def points_in(holder: Element) -> list[Point]:
    """Return the points below an element, with their axes as written, in any of the ways that GML 2 and 3 have."""
    found = gml.positions_in(holder)
    if any(len(parts) not in (2, 3) for parts in found):
        raise Refused(Fault.BAD_TERM, "a position is not two numbers")
    return [(terms.number(parts[0]), terms.number(parts[1])) for parts in found]


def _easting_first(points: list[Point], northing_first: bool) -> list[Point]:
    if northing_first:
        return [(easting, northing) for northing, easting in points]
    return points


def _shape(element: Element, northing_first: bool) -> Any:
    """Read a GML geometry as a shapely one, in its own reference system."""
    import shapely

    def points(holder: Element) -> list[Point]:
        return _easting_first(points_in(holder), northing_first)

    name = local_name(element)
    if name.startswith("Multi"):
        members = [
            _shape(each, northing_first) for each in element.iter(*(f"{{*}}{one}" for one in _SINGLES))
        ]
        _check_crossings(shapely.GeometryCollection(members))
        return shapely.union_all(list(map(shapely.make_valid, members)))
    if name not in _SINGLES:
        raise Refused(Fault.TERM_TYPE, f"{name}; the geometries are Envelope, {', '.join(_SINGLES)}")
    if name != "Polygon":
        return getattr(shapely, name)(points(element))
    rings = [points(ring) for ring in gml.rings_of(element)]
    return shapely.Polygon(rings[0] if rings else None, rings[1:])


def from_gml(element: Element, crs: Crs | None = None) -> Region:
    """Read a GML envelope or geometry. `crs` takes the place of its srsName."""
    crs = crs or crs_named(element.get("srsName"))
    if local_name(element) in ("Envelope", "Box"):
        if len(corners := points_in(element)) != 2:
            raise Refused(Fault.BAD_TERM, "an envelope needs two corners")
        (west, south), (east, north) = _easting_first(corners, crs.northing_first)
        return envelope(west, south, east, north, crs)
    import shapely

    try:
        return _in_degrees(_shape(element, crs.northing_first), crs)
    except (ValueError, shapely.errors.ShapelyError) as error:
        raise Refused(Fault.BAD_TERM, f"the geometry cannot be read: {error}") from None


def spatial_test(relation: q.ShapeRelation, region: Region) -> q.Query:
    """Return a test of records' boxes against a region. An upright rectangle gets the quicker test for a box."""
    if not region.box and region.shape.area and region.shape.equals(region.shape.envelope):
        region = Region(Box(*region.shape.bounds))
    if region.box and relation in _FOR_BOXES:
        return q.BoxTest(_FOR_BOXES[relation], region.box)
    return q.ShapeTest(relation, region.geometry().wkb)


def distance_test(region: Region, distance: float, unit: str, *, beyond: bool) -> q.Query:
    """Return a test for the records within a distance of a region, or `beyond` it.

    The distance is measured on a flat map that is true at the middle of the region.
    """
    import shapely

    # A unit may be the end of a URN or the fragment of a URL.
    metres = _METRES.get(unit.lower().replace(" ", "").replace("#", ":").rpartition(":")[2])
    if not metres or not 0 <= distance * metres < _EQUATOR_METRES:
        raise Refused(
            Fault.BAD_TERM, f"{distance:g} {unit} is not a distance in metres, kilometres, feet or miles"
        )
    shape = region.geometry()
    scale = (max(math.cos(math.radians(shape.centroid.y)), _NARROWEST_DEGREE), 1)
    flat = shapely.transform(shape, lambda points: points * scale)
    grown = flat.buffer(distance * metres / _METRES["degree"], quad_segs=32) if distance else flat
    world = shapely.box(-180, -90, 180, 90)
    around = shapely.transform(grown, lambda points: points / scale).intersection(world)
    return q.ShapeTest(q.ShapeRelation.DISJOINT if beyond else q.ShapeRelation.INTERSECTS, around.wkb)
