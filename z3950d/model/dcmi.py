"""DCMI's notations for a box, a point and a period, which Dublin Core records hold and clients send back."""

import re

from z3950d.model.box import Box, degrees

_LIMITS = ("westlimit", "southlimit", "eastlimit", "northlimit")


def components(text: str) -> dict[str, str]:
    """Return the values in a text such as "start=1990; end=1995", by their names in lower case."""
    return {name.lower(): value.strip() for name, value in re.findall(r"\b(\w{1,12}) ?=([^;]*)", text)}


def edges_in(parts: dict[str, str]) -> list[str] | None:
    """Return the west, south, east and north of a box or a point, or None if the components are of neither."""
    if any(limit in parts for limit in _LIMITS):
        return [parts.get(limit, "") for limit in _LIMITS]
    if "east" in parts and "north" in parts:
        return [parts["east"], parts["north"]] * 2
    return None


def write_box(box: Box) -> str:
    """Write a box in DCMI's notation."""
    return "; ".join(f"{limit}={degrees(edge)}" for limit, edge in zip(_LIMITS, box, strict=True))
