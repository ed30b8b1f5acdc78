"""Reading the places and times that a Dublin Core record covers."""

import re

from z3950d.formats import geometry
from z3950d.formats.draft import Draft
from z3950d.formats.extents import read_number
from z3950d.markup.parse import Element, local_name, text_of
from z3950d.model import dcmi
from z3950d.model.crs import read_crs
from z3950d.model.period import is_open_end, is_unknown, parse_period

_GEONETWORK = "http://www.fao.org/geonetwork"
#: GeoNetwork makes this name from whatever the record says of its data's system, though its box is in degrees.
_GEONETWORK_CRS = re.compile(r"urn:ogc:def:crs:(?:EPSG:6\.6:4326|[^:]*:[^:]*:(?![\w.]+$).*)")
#: As GeoNetwork writes a box: "North 56, South 55, East -2, West -4. (Scotland)".
_NAMED_EDGE = re.compile(r"\b(north|south|east|west):? ?([-+−]?\d+(?:\.\d+)?)", re.IGNORECASE)
_SIDES = ("west", "south", "east", "north")


def _named_edges(draft: Draft, element: Element | None, text: str) -> bool:
    """Read a box whose edges are named in words, and any place after it. Return whether the text is one."""
    found = list(_NAMED_EDGE.finditer(text))
    edges = {match[1].lower(): match[2] for match in found}
    if len(edges) < len(_SIDES):
        return False
    draft.add_edges(element, [edges[side] for side in _SIDES])
    draft.add("placekey", text[found[-1].end() :].strip(" .,;").removeprefix("(").removesuffix(")"))
    return True


def read_text(draft: Draft, element: Element | None, text: str, *, is_time: bool = False) -> None:
    """Read a box, a shape, a period or a date, or else the name of a place or a time."""
    parts = dcmi.components(text)
    if edges := dcmi.edges_in(parts):
        draft.add_edges(element, edges)
        draft.add("placekey", parts.get("name", ""))
    elif "start" in parts or "end" in parts:
        start, end = parts.get("start", ""), parts.get("end", "")
        written = f"{'..' if is_unknown(start) else start} to {'..' if is_open_end(end) else end}"
        draft.add_period("timeperd", draft.period(element, written))
        draft.add("tempkey", parts.get("name", ""))
    elif not _named_edges(draft, element, text) and not geometry.add_written(draft, text, element):
        try:
            draft.add_period("timeperd", parse_period(text))
        except ValueError:
            draft.add("tempkey" if is_time else "placekey", text)
            return
    # So that the text finds the record just as it is shown, whatever was made of it.
    draft.unshown["covtext"].append(text)


def _edges(element: Element) -> tuple[list[str], str | None]:
    """Return a bounding box's west, south, east and north, and the grid that they are on. Raises ValueError."""
    lower, upper = (text_of(element.find(f"{{*}}{name}Corner")).split() for name in ("Lower", "Upper"))
    if len(lower) not in (2, 3) or len(upper) not in (2, 3):
        raise ValueError("a corner is not two numbers")
    name = "CRS84" if local_name(element) == "WGS84BoundingBox" else element.get("crs", "")
    is_falling = read_number(lower[0]) >= read_number(upper[0])
    is_geonetworks = _GEONETWORK in element.nsmap.values() or (
        _GEONETWORK_CRS.fullmatch(name) and lower[0] != upper[0]
    )
    if is_falling and is_geonetworks and local_name(element) == "BoundingBox":
        # Its lower corner is east and south, and its upper corner west and north.
        edges, grid = [upper[0], lower[1], lower[0], upper[1]], None
    else:
        crs = read_crs(name)
        first, second = (1, 0) if crs.northing_first else (0, 1)
        edges, grid = (
            [lower[first], lower[second], upper[first], upper[second]],
            None if crs.is_wgs84 else crs.code,
        )
    west, south, east, north = map(read_number, edges)
    if south > north or (grid and west > east):
        # Mending it would be a guess, since the axes may be the wrong way round as well.
        raise ValueError("the lower corner lies beyond the upper corner")
    return edges, grid


def read_bounding_box(draft: Draft, element: Element) -> None:
    """Read an ows:BoundingBox or an ows:WGS84BoundingBox."""
    try:
        edges, grid = _edges(element)
    except ValueError as error:
        draft.note("unusable coordinates", element, str(error))
        return
    draft.add_edges(element, edges, grid)
    draft.add("crs", element.get("crs", ""))
    draft.codes.append(element.get("crs", ""))
