"""The places and times of a DCAT dataset, which publishers write in many ways."""

import re
from typing import Any

from z3950d.formats import geometry, polygons
from z3950d.formats.dcat.values import code_of, labels, literal, literals
from z3950d.formats.draft import Draft
from z3950d.formats.dublin_core import coverage
from z3950d.formats.json_values import members, one_object
from z3950d.markup.json_text import parse_json
from z3950d.markup.parse import parse
from z3950d.model.errors import BadInput
from z3950d.model.period import end_after, parse_period, start_before

_NUMBER = r"[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?"
_ONLY_NUMBERS = re.compile(rf"[\s,\[\]()]*+(?:{_NUMBER}(?:[\s,\[\]()]++|$)){{2,4}}")
_SHAPES = ("bbox", "geometry", "asWKT", "asGeoJSON", "asGML", "hasGeometry", "centroid")


def _numbers(draft: Draft, numbers: list[str]) -> None:
    """Read DCAT-US's box, which has longitude first, or its point, which has latitude first."""
    if len(numbers) == 2:
        numbers = numbers[::-1] * 2
    west, south, east, north = map(float, numbers)
    if max(abs(south), abs(north)) > 90 >= max(abs(west), abs(east)):
        draft.note("mended coordinates", None, "latitudes and longitudes were the other way round")
        numbers = [numbers[1], numbers[0], numbers[3], numbers[2]]
    draft.add_edges(None, numbers)


def _shape(draft: Draft, written: str) -> bool:
    """Add the shape that a text gives in any notation. Return whether it is one."""
    try:
        if written.startswith("{"):
            geometry.add_geojson(draft, parse_json(written.encode(errors="replace"), []))
        elif written.startswith("<gml"):
            holder = parse(
                f'<a xmlns:gml="http://www.opengis.net/gml">{written}</a>'.encode(errors="replace")
            )
            geometry.add_shapes(draft, polygons.read_gml(holder, draft.boxes))
        elif _ONLY_NUMBERS.fullmatch(written) and len(numbers := re.findall(_NUMBER, written)) in (2, 4):
            _numbers(draft, numbers)
        else:
            return geometry.add_written(draft, written)
    except (BadInput, ValueError) as error:
        draft.note("unusable coordinates", None, str(error))
    return True


def _notations(place: dict[str, Any]) -> list[str]:
    """Return a place's shapes, with well-known text first, since only its order of axes is beyond doubt."""
    holders = [
        place,
        *(each for key in _SHAPES for each in members(place.get(key)) if isinstance(each, dict)),
    ]
    found = [shape for key in _SHAPES for holder in holders for shape in literals(holder.get(key))]
    return sorted(found, key=lambda shape: shape.startswith(("<gml", "{")))


def read_places(draft: Draft, value: Any) -> None:
    """Read dct:spatial."""
    for place in members(value):
        if isinstance(place, dict) and "coordinates" in place:
            geometry.add_geojson(draft, place)
            continue
        shapes = _notations(place) if isinstance(place, dict) else []
        before = len(draft.boxes) + len(draft.polygons)
        for (
            shape
        ) in shapes:  # They are one place in several notations, so the first that can be read will do.
            if _shape(draft, shape) and len(draft.boxes) + len(draft.polygons) > before:
                break
        for name in labels(place):
            if "/authority/" in name:
                draft.add("placekey", code_of(name))
            elif not _shape(draft, name):
                coverage.read_text(draft, None, name)


def _instant(period: dict[str, Any], plain: str, in_owl_time: str) -> str:
    instant = one_object(period.get(in_owl_time))
    return literal(period.get(plain), *(each for key, each in instant.items() if key.startswith("inXSD")))


def read_times(draft: Draft, value: Any) -> None:
    """Read dct:temporal."""
    for period in members(value):
        if written := literal(period):
            start, _, end = re.sub(r"^R\d*/", "", written).partition("/")
            try:
                span = (start_before(end, start), end) if start[:1] == "P" else (start, end_after(start, end))
                draft.add_period("timeperd", parse_period("/".join(span)))
            except ValueError:
                coverage.read_text(draft, None, written, is_time=True)
        elif isinstance(period, dict):
            start, end = _instant(period, "startDate", "hasBeginning"), _instant(period, "endDate", "hasEnd")
            draft.add_span("timeperd", start, end)
