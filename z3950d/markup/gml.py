"""Positions as GML 2 and 3 write them, for queries and records alike."""

from z3950d.markup.parse import Element, local_name, text_of

_POSITIONS = ("{*}pos", "{*}lowerCorner", "{*}upperCorner", "{*}coord", "{*}coordinates", "{*}posList")
#: How the name of a polygon's ring begins.
_RINGS = ("exterior", "outer", "inner", "interior")


def stated(element: Element, attribute: str) -> str | None:
    """Return an attribute such as srsName, which the element may inherit from any that holds it."""
    return next(filter(None, (each.get(attribute) for each in (element, *element.iterancestors()))), None)


def _split(element: Element) -> list[list[str]]:
    text = text_of(element)
    match local_name(element):
        case "posList":
            numbers = text.split()
            size = 3 if stated(element, "srsDimension") == "3" else 2
            return [numbers[start : start + size] for start in range(0, len(numbers), size)]
        case "coordinates":
            comma = element.get("cs") or ","
            point = element.get("decimal") or "."
            space = element.get("ts", "").strip() or None
            tuples = text.replace(f"{comma} ", comma).split(space)
            return [[part.replace(point, ".") for part in each.split(comma)] for each in tuples]
    return [text.replace(",", " ").split()]


def positions_in(holder: Element) -> list[list[str]]:
    """Return the positions below an element, each as the texts of its numbers in the order written."""
    return [position for element in holder.iter(*_POSITIONS) for position in _split(element)]


def rings_of(polygon: Element) -> list[Element]:
    """Return a polygon's outer ring, and then its holes."""
    return [ring for ring in polygon if local_name(ring).startswith(_RINGS)]
