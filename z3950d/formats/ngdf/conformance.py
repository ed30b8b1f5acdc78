"""The abstract tests of NGDF 5.3, which `validate` applies and a load does not."""

import re
from collections.abc import Iterator

from z3950d.formats import extents
from z3950d.formats.ngdf import dtd
from z3950d.formats.ngdf.reader import NATIONS, code_of
from z3950d.markup.parse import Element, text_of
from z3950d.model.box import Box, hull
from z3950d.model.period import parse_period
from z3950d.model.record import Note, Record

#: The elements that the DTD demands, wherever their parent is.
_MANDATORY = ("title", "abstract", "keywords", "spatrefsys", "cname", "postaddr", "postcode", "update")
_DATES = ("begdate", "enddate", "update")
_POSTCODE_DISTRICT = re.compile(r"[A-Z]{1,2}\d[A-Z\d]?")
_UK_AND_ITS_SEAS = hull([box for _, box in NATIONS.values()])


def _fault(kind: str, element: Element, detail: str = "", *, advisory: bool = False) -> Note:
    return Note(kind, detail, element.sourceline, str(element.tag), advisory)


def _is_day(text: str) -> bool:
    try:
        return bool(re.fullmatch(r"\d{8}", text, re.ASCII) and parse_period(text))
    except ValueError:
        return False


def _values(root: Element) -> Iterator[Note]:
    """Test that mandatory elements have values (5.3.2 i and iii), and that values are of their type (vii)."""
    for element in root.iter(*_MANDATORY):
        if not text_of(element):
            yield _fault("mandatory element is empty", element)
    for element in root.iter(*_DATES):
        if text_of(element) and not _is_day(text_of(element)):
            yield _fault("date is not CCYYMMDD", element, repr(text_of(element)))
    for element in root.iter("pcodeext"):
        if text_of(element) and not _POSTCODE_DISTRICT.fullmatch(text_of(element)):
            yield _fault("not a postcode district", element, f"{text_of(element)!r}; write it as SO16")


def _statuses(capture: Element) -> Iterator[Note]:
    """Test that a date is there just when its status says that it is known (5.3.2 ii and ix)."""
    for status_name, date_name in (("startstat", "begdate"), ("endstat", "enddate")):
        status = capture.find(status_name)
        if status is None:
            continue
        has_date = bool(text_of(capture.find(date_name)))
        if code_of(status) == "known" and not has_date:
            yield _fault("date is missing", status, f"the status is known, so {date_name} must have a value")
        # 4.6 allows a date beside "ongoing".
        elif code_of(status) in ("notKnown", "notApplicable") and has_date:
            yield _fault(
                "date contradicts its status", status, f"{date_name} is given, so the status must be known"
            )


def _rectangle(rectangle: Element, in_degrees: bool) -> Iterator[Note]:
    """Test that a rectangle has its edges, and that they are in their domain (5.3.2 iv and viii)."""
    texts = [text_of(rectangle.find(name)) for name in ("westext", "eastext", "southext", "northext")]
    if not any(texts):
        yield _fault("mandatory element is empty", rectangle, "it has no edges")
    try:
        west, east, south, north = map(extents.read_number, texts)
    except ValueError:  # Reading has reported it.
        return
    if in_degrees and west > east:
        yield _fault(
            "west is east of east", rectangle, f"west {west:g}, east {east:g}; west longitudes are negative"
        )
    if in_degrees and (max(abs(west), abs(east)) > 180 or max(abs(south), abs(north)) > 90):
        yield _fault(
            "coordinate out of range", rectangle, "longitudes run from -180 to 180, and latitudes to 90"
        )


def _touches_the_uk(box: Box) -> bool:
    area = _UK_AND_ITS_SEAS
    return (
        box.south <= area.north
        and box.north >= area.south
        and hull([box, area]).width <= box.width + area.width
    )


def _extent(extent: Element, record: Record) -> Iterator[Note]:
    """Test that the data is referenced by coordinates or by names, and to the UK or its seas (5.3.1)."""
    names = [element for element in extent.iter("adminext", "pcodeext") if text_of(element)]
    if not names and extent.find(".//boundrec") is None and extent.find(".//natext") is None:
        yield _fault("mandatory element is empty", extent, "give a bounding rectangle or name an area")
    for coordinates in extent.iter("coordref"):
        in_degrees = code_of(coordinates.find("syscoord")) == "latitudeAndLongitude"
        for rectangle in coordinates.iter("boundrec"):
            yield from _rectangle(rectangle, in_degrees)
    if record.boxes and not any(map(_touches_the_uk, record.boxes)):
        yield _fault("outside the UK", extent, "NGDF is for the United Kingdom and its seas", advisory=True)


def check(root: Element, record: Record) -> list[Note]:
    """Return a record's faults against the DTD and NGDF 5.3. `root` has been normalised."""
    notes = [*dtd.check(root), *_values(root)]
    for capture in root.iter("capture"):
        notes += _statuses(capture)
    for extent in root.iter("geogext"):
        notes += _extent(extent, record)
    return notes
