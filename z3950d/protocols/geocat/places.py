"""The geometry in a query's value: GML, or text."""

import re

from z3950d.languages import terms
from z3950d.languages.ogc import geometry
from z3950d.markup.parse import Element, parse, text_of
from z3950d.model.crs import Crs
from z3950d.model.errors import BadInput, Fault, Refused

_LV03, _LV95 = "EPSG:21781", "EPSG:2056"
_NUMBER = r" ?([-+]?[\d.]+) ?"
_ENVELOPE = re.compile(rf"ENVELOPE ?\({_NUMBER},{_NUMBER},{_NUMBER},{_NUMBER}\)", re.IGNORECASE)


def _from_gml(value: Element) -> geometry.Region:
    """Read a GML geometry, whichever way round its axes are.

    In degrees longitude comes first, as in the document's samples. In Switzerland every easting is greater than
    every northing.
    """
    names = (each.get("srsName") for each in value.iter())
    code = geometry.crs_named(next(filter(None, names), None)).code
    swapped = code in (_LV03, _LV95) and all(first < second for first, second in geometry.points_in(value))
    return geometry.from_gml(value[0], Crs(code, northing_first=swapped))


def _from_well_known_text(text: str) -> geometry.Region:
    """Read the form that 6.1.1.1 describes. It names no system, so a Swiss grid is told by its large numbers."""
    first = re.search(r"\( ?[-+]?(\d+)", text)
    digits = len(first[1]) if first else 0
    crs = Crs({6: _LV03, 7: _LV95}.get(digits, "EPSG:4326"), northing_first=False)
    if edges := _ENVELOPE.fullmatch(text):
        west, east, north, south = map(terms.number, edges.groups())
        return geometry.envelope(west, south, east, north, crs)
    return geometry.from_wkt(text, crs)


def read_place(value: Element) -> geometry.Region:
    """Read a value that holds a geometry: as GML, as GML that a toolkit has escaped, or as well-known text."""
    if len(value):
        return _from_gml(value)
    text = text_of(value)
    if not text.startswith("<"):
        return _from_well_known_text(text)
    try:
        return _from_gml(parse(f'<value xmlns:gml="http://www.opengis.net/gml">{text}</value>'.encode()))
    except (BadInput, IndexError):
        raise Refused(
            Fault.BAD_TERM, "the value must be a gml:Polygon, or a polygon in well-known text"
        ) from None
