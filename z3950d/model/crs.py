"""The names of coordinate reference systems, and the axis order that each name implies."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from pyproj import Transformer


class Crs(NamedTuple):
    """A coordinate reference system, and the order in which its axes are written."""

    code: str
    #: Latitude or northing comes first.
    northing_first: bool

    @property
    def is_wgs84(self) -> bool:
        """Whether its coordinates are WGS 84 degrees, and so need no transformation."""
        return self.code == "EPSG:4326"


@lru_cache(maxsize=128)
def read_crs(name: str | None) -> Crs:
    """Return the system that a name stands for. Raises ValueError.

    URNs and OGC's http URIs follow the EPSG axis order, as does a missing name (latitude first). The older EPSG:n
    and epsg.xml#n forms have always meant easting first.
    """
    if not name:
        return Crs("EPSG:4326", True)
    tidy = name.strip().upper()
    if tidy.endswith(("CRS84", "CRS:84", "OGC:2:84", "OGC::84")):
        return Crs("EPSG:4326", False)
    match = re.fullmatch(r"(.*?)EPSG\b.*?[:/#](\d{1,6})", tidy[:200], re.ASCII)
    if not match:
        raise ValueError(f"unknown coordinate reference system {name!r}")
    code = f"EPSG:{int(match[2])}"
    follows_epsg = match[1].startswith("URN:") or "/DEF/CRS/" in match[1]
    if code == "EPSG:4326":
        return Crs(code, follows_epsg)

    import pyproj  # Imported late: it takes a tenth of a second.

    try:
        crs = pyproj.CRS(code)
    except pyproj.exceptions.CRSError:
        raise ValueError(f"unknown coordinate reference system {name!r}") from None
    if not (crs.is_geographic or crs.is_projected):
        raise ValueError(f"{name!r} is not a horizontal reference system")
    # The direction would not tell, since both axes of a polar system point north, or both south.
    is_northing = crs.axis_info[0].name.lower().endswith(("latitude", "northing", "southing"))
    return Crs(code, follows_epsg and is_northing)


@lru_cache(maxsize=128)
def to_wgs84(crs: str) -> "Transformer":
    """Return a transformer to WGS 84 from easting and northing, or from longitude and latitude."""
    from pyproj import Transformer

    return Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
