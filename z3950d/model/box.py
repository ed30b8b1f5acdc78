"""Boxes in WGS 84 degrees."""

from collections.abc import Sequence
from typing import NamedTuple


class Box(NamedTuple):
    """A rectangle of longitudes and latitudes. One whose west is greater than its east crosses 180°."""

    west: float
    south: float
    east: float
    north: float

    @property
    def width(self) -> float:
        """The degrees of longitude from the west edge eastwards to the east edge."""
        return self.east - self.west + (360 if self.west > self.east else 0)

    @property
    def area(self) -> float:
        """The area in square degrees, which is GEO's Extent."""
        return self.width * (self.north - self.south)

    @property
    def halves(self) -> list["Box"]:
        """The parts on each side of 180°, or the box alone if it does not cross."""
        if self.west <= self.east:
            return [self]
        return [self._replace(east=180.0), self._replace(west=-180.0)]

    @property
    def is_valid(self) -> bool:
        """Whether the edges lie on the globe, and the south edge is not above the north."""
        return -180 <= self.west <= 180 and -180 <= self.east <= 180 and -90 <= self.south <= self.north <= 90


def hull(boxes: Sequence[Box]) -> Box:
    """Return the narrowest box that holds all of these."""

    def span(west: float) -> tuple[float, float, float]:
        width, east = max(((box.west - west) % 360 + box.width, box.east) for box in boxes)
        return width, west, east

    # The hull starts at the west edge of one of the boxes, so each is tried.
    width, west, east = min(span(west) for west in {box.west for box in boxes})
    if width >= 360:
        west, east = -180.0, 180.0
    return Box(west, min(box.south for box in boxes), east, max(box.north for box in boxes))


def degrees(value: float) -> str:
    """Write a coordinate in plain decimal notation, to about a centimetre."""
    rounded = round(value, 7) + 0.0  # Adding zero turns -0.0 into 0.0.
    return f"{rounded:.7f}".rstrip("0").rstrip(".")
