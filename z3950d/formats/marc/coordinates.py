"""Scales and coordinates in MARC: coded in field 034, and in words in field 255."""

import re

from z3950d.formats import polygons
from z3950d.formats.draft import Draft
from z3950d.formats.marc.fields import MarcField
from z3950d.model.box import Box, hull
from z3950d.model.record import Record

#: A record with more boxes than this is given their hull, and one with more scales says that they differ.
_MOST_BOXES, _MOST_SCALES = 100, 20
#: The most points of a polygon that fit in one field of ISO 2709.
_MOST_POINTS = 350
#: Degrees, and perhaps minutes and seconds, with any fraction on the last of them. A hemisphere may come first or last.
_CODED = re.compile(
    r"(?P<before>[NSEW+-])? ?(?P<whole>\d{1,7})(?:[.,](?P<fraction>\d+))? ?(?P<after>[NSEW])?", re.ASCII
)
_NUMBER = r"\d+(?:[.,]\d+)?"
#: Catalogues have many look-alikes for the marks of degrees, minutes and seconds.
_MARK = r"[^\w\-–—/()]|[ºo⁰ʹʺʼ]"
_ANGLE = re.compile(
    rf"(?P<before>[NSEW])\.? ?(?P<parts>(?:{_NUMBER}(?:{_MARK}){{0,4}}){{1,3}})"
    rf"|(?P<signed>[-+]?(?:{_NUMBER}(?:{_MARK}){{0,4}}){{1,3}}?)(?P<after>[NSEW])\b"
)


def _signed(parts: list[float], hemisphere: str) -> str:
    """Return degrees, minutes and seconds as a decimal. Raises ValueError."""
    if any(part > 60 for part in parts[1:]):
        raise ValueError("minutes and seconds run to 60")
    value = sum(part / 60**place for place, part in enumerate(parts))
    return f"{-value if hemisphere in ('W', 'S', '-') else value:.6f}"


def _read_coded(text: str, hemispheres: str) -> str:
    """Read a coordinate of field 034, in any of its notations, as a decimal. Raises ValueError."""
    match = _CODED.fullmatch(text.upper().rstrip("."))
    sign = (match["before"] or match["after"] or "+") if match else ""
    if not match or sign not in f"{hemispheres}+-":
        raise ValueError(f"{text!r} is not a coordinate")
    whole = match["whole"]
    # Degrees should have three digits, but are often given with fewer. Minutes and seconds have two each.
    pairs = max(len(whole) - 2, 0) // 2
    split = len(whole) - 2 * pairs
    texts = [whole[:split], *re.findall("..", whole[split:])]
    texts[-1] += f".{match['fraction'] or 0}"
    return _signed(list(map(float, texts)), sign)


def read_coded(draft: Draft, field: MarcField) -> None:
    """Read field 034. One that names another planet in $z gives no place on this one."""
    for scale in field.all("b"):
        draft.add_scale(scale)
    begin, end = field.first("x"), field.first("y")
    draft.add_span("timeperd", begin, end or begin, where=(field.element, field.element))
    if field.first("z").lower() not in ("", "earth"):
        return
    texts = [field.first(code) for code in "dgef"]  # West, south, east and north.
    try:
        edges = [text and _read_coded(text, axis) for text, axis in zip(texts, ("EW", "NS") * 2, strict=True)]
    except ValueError as error:
        draft.note("unusable coordinates", field.element, str(error))
    else:
        draft.add_edges(field.element, edges)
    if field.all("s") and field.indicators[1] != "1":  # 1 is a ring that is left out.

        def ring() -> list[list[str]]:
            points = zip(field.all("t"), field.all("s"), strict=True)
            return [
                [_read_coded(longitude, "EW"), _read_coded(latitude, "NS")] for longitude, latitude in points
            ]

        draft.add_polygons(field.element, lambda: [polygons.in_degrees([polygons.read_ring(ring())])])


def read_stated_scale(draft: Draft, field: MarcField) -> None:
    """Read the scales in field 255, but not a vertical one."""
    horizontal = re.split("vertical", field.first("a"), flags=re.IGNORECASE)[0]
    for scale in re.findall(r"\b1 ?: ?(\d{1,3}(?:[,. ]\d{3})+\b|\d+)", horizontal):
        draft.add_scale(scale)


def read_stated_box(draft: Draft, field: MarcField) -> None:
    """Read the coordinates in field 255: (W 72°--W 70°/N 43°--N 41°), or those of one point."""
    statement = field.first("c")
    if not statement or re.search(r"\b(RA|Decl|Zone)\b", statement):  # A chart of the sky.
        return
    angles: dict[str, list[str]] = {"EW": [], "NS": []}
    try:
        for match in _ANGLE.finditer(statement[:200]):
            hemisphere = match["before"] or match["after"]
            parts = [
                float(part.replace(",", "."))
                for part in re.findall(_NUMBER, match["parts"] or match["signed"])
            ]
            angles["EW" if hemisphere in "EW" else "NS"].append(_signed(parts, hemisphere))
        longitudes, latitudes = angles.values()
        if len(longitudes) != len(latitudes) or len(longitudes) not in (1, 2):
            raise ValueError(f"{statement!r} is not west, east, north and south")
    except ValueError as error:
        draft.note("unusable coordinates", field.element, str(error))
        return
    draft.add_edges(field.element, [longitudes[0], latitudes[-1], longitudes[-1], latitudes[0]])


def _angles(box: Box) -> list[tuple[str, int, int, int]]:
    """Return the hemisphere, degrees, minutes and seconds of west, east, north and south."""
    angles = []
    for value, (positive, negative) in (
        (box.west, "EW"),
        (box.east, "EW"),
        (box.north, "NS"),
        (box.south, "NS"),
    ):
        minutes, seconds = divmod(round(abs(value) * 3600), 60)
        degrees, minutes = divmod(minutes, 60)
        angles.append((negative if value < 0 else positive, degrees, minutes, seconds))
    return angles


def _ring(record: Record) -> list[tuple[str, str]]:
    """Return the subfields for a record's polygon, if it has just one, with no holes, and that is small enough."""
    if len(record.polygons) != 1 or len(record.polygons[0]) != 1 or len(record.polygons[0][0]) > _MOST_POINTS:
        return []
    return [part for x, y in record.polygons[0][0] for part in (("s", f"{y:+011.6f}"), ("t", f"{x:+011.6f}"))]


def _pair(scale: int, otherwise: str, box: Box | None, ring: list[tuple[str, str]]) -> list[MarcField]:
    """Return a field 034, and the 255 that says the same in words."""
    indicators = ("1" if scale else "0") + ("0" if ring else " ")
    stated = f"Scale 1:{scale:,}" if scale else otherwise
    coded, words = [("a", "a"), *([("b", str(scale))] if scale else ())], [("a", f"{stated}.")]
    if box:
        angles = _angles(box)
        coded += zip("defg", ["{}{:03d}{:02d}{:02d}".format(*angle) for angle in angles], strict=True)
        spelled = ["{} {}°{:02d}ʹ{:02d}ʺ".format(*angle) for angle in angles]
        words = [("a", stated), ("c", "({}--{}/{}--{}).".format(*spelled))]
    return [MarcField("034", indicators, coded + ring), MarcField("255", "  ", words)]


def write(record: Record) -> list[MarcField]:
    """Return fields 034 and 255: a pair for each box, or for each scale of the one box."""
    boxes: list[Box | None] = [*record.boxes] if len(record.boxes) <= _MOST_BOXES else [hull(record.boxes)]
    scales = record.scales
    otherwise = "Scales differ" if scales else "Scale not given"
    if len(scales) > _MOST_SCALES:
        scales = []
    if len(scales) > 1 and len(boxes) > 1:  # Nothing says which scale goes with which box.
        pairs = [*((0, box) for box in boxes), *((scale, None) for scale in scales)]
    else:
        pairs = [(scale, box) for scale in scales or [0] for box in boxes or [None]]
    return [
        field
        for index, (scale, box) in enumerate(pairs)
        for field in _pair(scale, otherwise, box, [] if index else _ring(record))
    ]
