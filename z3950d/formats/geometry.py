"""Places that are written as GeoJSON, well-known text or Solr's ENVELOPE."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from z3950d.formats import polygons
from z3950d.formats.draft import Draft
from z3950d.markup.parse import Element
from z3950d.model.crs import read_crs, to_wgs84
from z3950d.model.record import Polygon, Ring

#: GeoSPARQL may put the address of a reference system first, and PostGIS its number.
_WKT = re.compile(
    r"(?:<(?P<crs>[^<>]*)> ?|SRID=(?P<srid>\d+);)?"
    r"(?P<shape>(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?Z?M? ?\(.*\))",
    re.IGNORECASE,
)
_ENVELOPE = re.compile(r"ENVELOPE ?\((.*)\)", re.IGNORECASE)
_MOST_COLLECTIONS = 50


def _lists(value: Any) -> Sequence[Any]:
    if not isinstance(value, list | tuple) or not value:
        raise ValueError("its coordinates are not nested as its type demands")
    return value


def _ring(positions: Any) -> Ring:
    return polygons.read_ring([list(map(str, _lists(position)[:2])) for position in _lists(positions)])


def _corners(points: Ring) -> Polygon:
    """Return a ring with no area, which gives only a box."""
    xs, ys = zip(*points, strict=True)
    return [[(min(xs), min(ys)), (max(xs), max(ys))]]


def _shapes(geometry: Any) -> Iterator[Polygon]:
    if not isinstance(geometry, dict):
        raise ValueError("it is not a GeoJSON geometry")
    kind, coordinates = str(geometry.get("type")).lower(), geometry.get("coordinates")
    match kind:
        case "geometrycollection":
            for each in _lists(geometry.get("geometries")):
                yield from _shapes(each)
        case "polygon" | "multipolygon":
            for rings in _lists(coordinates) if kind == "multipolygon" else [coordinates]:
                yield list(map(_ring, _lists(rings)))
        case "point":
            yield _corners(_ring([coordinates]))
        case "multipoint" | "linestring" | "envelope":  # The last is Elasticsearch's, and ArcGIS Hub's.
            yield _corners(_ring(coordinates))
        case "multilinestring":
            yield from (_corners(_ring(line)) for line in _lists(coordinates))
        case _:
            raise ValueError(f"{kind!r} is not a type of geometry")


def _is_box(polygon: Polygon) -> bool:
    xs, ys = zip(*polygon[0], strict=True)
    return len(polygon) == 1 and len(set(xs)) == len(set(ys)) == 2 and len(set(map(tuple, polygon[0]))) == 4


def add_shapes(draft: Draft, shapes: Sequence[Polygon]) -> None:
    """Add shapes in degrees. Plain rectangles are boxes, and no more."""
    if all(map(_is_box, shapes)):
        for shape in shapes:
            draft.add_edges(None, list(map(repr, polygons.box_round([shape]))))
    else:
        draft.polygons += shapes


def _add(draft: Draft, geometry: Any, crs_name: str, where: Element | None = None) -> None:
    try:
        crs = read_crs(crs_name)
        shapes = []
        for shape in _shapes(geometry):
            rings = [[(y, x) if crs.northing_first else (x, y) for x, y in ring] for ring in shape]
            if not crs.is_wgs84:
                rings = [[to_wgs84(crs.code).transform(x, y) for x, y in ring] for ring in rings]
            shapes.append(polygons.in_degrees(rings))
    except ValueError as error:
        draft.note("unusable coordinates", where, str(error))
    else:
        add_shapes(draft, shapes)


def add_geojson(draft: Draft, geometry: Any) -> None:
    """Add a GeoJSON geometry, unless it is null."""
    if geometry:
        _add(draft, geometry, "CRS84")


def add_bbox(draft: Draft, numbers: Any) -> None:
    """Add GeoJSON's bounding box, which may have heights too."""
    if not numbers:
        return
    if not isinstance(numbers, list) or len(numbers) not in (4, 6):
        draft.note("unusable coordinates", None, "a bbox is not four or six numbers")
        return
    half = len(numbers) // 2
    draft.add_edges(None, list(map(str, [*numbers[:2], *numbers[half : half + 2]])))


def add_written(draft: Draft, text: str, where: Element | None = None) -> bool:
    """Add a place in well-known text, or ENVELOPE(west, east, north, south). Return whether the text is either."""
    if envelope := _ENVELOPE.fullmatch(text):
        west, east, north, south, *_ = [*re.split(r" ?, ?| ", envelope[1].strip()), "", "", ""]
        draft.add_edges(where, [west, south, east, north])
        return True
    written = _WKT.fullmatch(text)
    if not written:
        return False
    import shapely  # Imported late, since few records need it.

    is_shallow = text.upper().count("GEOMETRYCOLLECTION") <= _MOST_COLLECTIONS
    shape = shapely.from_wkt(written["shape"], on_invalid="ignore") if is_shallow else None
    if shape is None:
        draft.note("unusable coordinates", where, f"malformed well-known text: {text}")
    else:
        crs = written["crs"] or (f"EPSG:{written['srid']}" if written["srid"] else "CRS84")
        _add(draft, shape.__geo_interface__, crs, where)
    return True
