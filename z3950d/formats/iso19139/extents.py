"""Reading the places and times in an ISO 19139 record's extent."""

from z3950d.formats import polygons
from z3950d.formats.draft import Draft
from z3950d.formats.iso19139.values import all_values, below, first
from z3950d.markup.parse import Element, text_of
from z3950d.model.period import end_after

_EDGES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
_INDETERMINATE = "indeterminatePosition"


def _is_included(draft: Draft, holder: Element) -> bool:
    """Say whether a geographic element is of an area that the data covers, and not of one that is left out."""
    return first(draft, holder, "extentTypeCode") not in ("0", "false")


def read_geography(draft: Draft, holder: Element) -> None:
    """Read the box or the name in a geographic element."""
    if _is_included(draft, holder):
        draft.add_box(next(below(holder, name), None) for name in _EDGES)
        for name in all_values(draft, holder, "geographicIdentifier/code"):
            draft.add("placekey", name)


def read_polygons(draft: Draft, holder: Element) -> None:
    """Read the polygons in a geographic element. The record's boxes must have been read."""
    outlines = list(below(holder, "polygon"))
    if outlines and _is_included(draft, holder):
        draft.add_polygons(
            holder, lambda: [each for held in outlines for each in polygons.read_gml(held, draft.boxes)]
        )


def _position(period: Element, end: str) -> Element | None:
    """Return the element with the time of a GML period's "begin" or "end", in either of its two forms."""
    direct = period.find(f"{{*}}{end}Position")
    return direct if direct is not None else period.find(f"{{*}}{end}//{{*}}timePosition")


def read_time(draft: Draft, holder: Element) -> None:
    """Read the periods and instants in a temporal element."""
    for period in holder.iter("{*}TimePeriod"):
        begin, end = _position(period, "begin"), _position(period, "end")
        if begin is not None and begin.get(_INDETERMINATE) == "before" and text_of(end):
            begin = None
        ongoing = end is not None and end.get(_INDETERMINATE) in ("now", "after")
        try:
            until = end_after(text_of(begin), text_of(period.find("{*}duration")))
        except ValueError:  # It has no duration.
            until = ""
        draft.add_span("timeperd", draft.value(begin), draft.value(end) or until, ongoing, (begin, end))
    for instant in holder.iterfind(".//{*}extent/{*}TimeInstant/{*}timePosition"):
        match instant.get(_INDETERMINATE):
            case "after":
                draft.add_range("timeperd", instant, None)
            case "before":
                draft.add_range("timeperd", None, instant)
            case _:
                draft.add_date("timeperd", instant)
