"""Reading the literals of a CQL2 expression, each as the type that its place demands."""

import json
import math
import re
from datetime import datetime, time
from typing import NamedTuple

from z3950d.languages.cql2.queryables import RecordProperty, property_named
from z3950d.languages.cql2.syntax import Cql2Value
from z3950d.languages.ogc import geometry
from z3950d.model.errors import Fault, Refused
from z3950d.model.period import Date, Period

_INSTANT = re.compile(r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?Z)?", re.ASCII)
_MOST_COLLECTIONS = 50


def described(value: Cql2Value) -> str:
    """Name an operand for a message. It may be too deep to write out."""
    if isinstance(value, dict):
        name = value.get("op") or value.get("property") or value.get("type") or next(iter(value), "")
        return f"{name[:60]!r}" if isinstance(name, str) else "an object"
    return "an array" if isinstance(value, list) else json.dumps(value, ensure_ascii=False)[:60]


def wrong_type(value: Cql2Value, wanted: str) -> Refused:
    """Return the error for an operand that cannot stand where it does."""
    return Refused(Fault.COMBINATION, f"{described(value)} stands where {wanted} is needed")


class Unwrapped(NamedTuple):
    """An operand, and which of CASEI and ACCENTI stood round it."""

    value: Cql2Value
    functions: frozenset[str]

    @property
    def queryable(self) -> RecordProperty | None:
        """The property that it names, if it does. Raises Refused if we have no such property."""
        name = self.value.get("property") if isinstance(self.value, dict) else None
        return property_named(name) if isinstance(name, str) else None


def unwrapped(value: Cql2Value) -> Unwrapped:
    """Take CASEI and ACCENTI off an operand."""
    functions = set()
    while isinstance(value, dict) and value.get("op") in ("casei", "accenti"):
        if not isinstance(value.get("args"), list) or len(value["args"]) != 1:
            raise Refused(Fault.QUERY_SYNTAX, f"{value['op']} takes one argument")
        functions.add(value["op"])
        value = value["args"][0]
    return Unwrapped(value, frozenset(functions))


def number_in(value: Cql2Value) -> float:
    """Read a number."""
    if type(value) not in (int, float) or not abs(value) < math.inf or abs(value) > 1e300:
        raise wrong_type(value, "a number")
    return float(value)


def instant_in(value: Cql2Value) -> tuple[Date, bool]:
    """Read a date or a timestamp, or a text that is one. Return its day, and whether it is after that day's start."""
    text = value.get("date") or value.get("timestamp") if isinstance(value, dict) else value
    if not isinstance(text, str):
        raise wrong_type(value, "a DATE or a TIMESTAMP")
    try:
        if not _INSTANT.fullmatch(text):
            raise ValueError
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise Refused(Fault.BAD_TERM, f"{text[:60]!r} is not YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ") from None
    return Date(moment.year, moment.month, moment.day), moment.time() != time()


def period_in(value: Cql2Value) -> Period:
    """Read an interval or an instant, as the days that it touches."""
    ends = value["interval"] if isinstance(value, dict) and "interval" in value else [value, value]
    if not isinstance(ends, list) or len(ends) != 2:
        raise Refused(Fault.QUERY_SYNTAX, "an interval has two ends")
    period = Period(*(None if each == ".." else instant_in(each)[0] for each in ends))
    if period.first > period.last:
        raise Refused(Fault.BAD_TERM, "the interval ends before it starts")
    return period


def region_in(value: Cql2Value) -> geometry.Region:
    """Read a BBOX or a geometry."""
    if not isinstance(value, dict) or not ("type" in value or "bbox" in value):
        raise wrong_type(value, "a geometry or a BBOX")
    if "type" not in value:
        if not isinstance(value["bbox"], list) or len(value["bbox"]) not in (4, 6):
            raise Refused(Fault.BAD_TERM, "a BBOX has four or six numbers")
        edges = list(map(number_in, value["bbox"]))
        (west, south), (east, north) = edges[:2], edges[len(edges) // 2 :][:2]
        return geometry.envelope(west, south, east, north)
    import shapely.geometry  # Imported late, since few queries need it.

    try:
        written = shapely.geometry.shape(value).wkt
    except (shapely.errors.ShapelyError, ValueError, TypeError, LookupError, AttributeError, OverflowError):
        raise Refused(Fault.BAD_TERM, "the geometry is not GeoJSON") from None
    if written.count("GEOMETRYCOLLECTION") > _MOST_COLLECTIONS:
        raise Refused(Fault.QUERY_TOO_LONG, f"a geometry has over {_MOST_COLLECTIONS} collections")
    return geometry.from_wkt(written)
