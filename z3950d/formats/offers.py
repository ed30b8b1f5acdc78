"""How a record's data can be had, and under which licence, in words that are the same for every format."""

import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import unquote

from z3950d.formats import links
from z3950d.model.record import Link

DOWNLOAD, PAGE = "Download", "Web page"
_SERVICES = {
    "OGC:WMS": "Web Map Service (WMS)",
    "OGC:WMTS": "Web Map Tile Service (WMTS)",
    "OGC:WFS": "Web Feature Service (WFS)",
    "OGC:WCS": "Web Coverage Service (WCS)",
    "ESRI:ArcGIS:MapServer": "ArcGIS map service",
    "ESRI:ArcGIS:FeatureServer": "ArcGIS feature service",
}
_FILE_ENDING = re.compile(
    r"\.(zip|gz|7z|tiff?|jp2|sid|gpkg|csv|xlsx?|kml|kmz|geojson|gml|shp|pdf|nc|e00|laz|las|parquet)(?:$|\?)",
    re.IGNORECASE,
)
_REQUEST_FOR_DATA = re.compile(r"[?&]request=get(?:feature|coverage)(?:&|$)", re.IGNORECASE)
_REQUEST_PARAMETERS = (
    "service", "version", "request", "layers", "styles", "bbox", "width", "height", "srs", "crs", "srsname", "format",
    "transparent", "typename", "typenames", "outputformat", "maxfeatures",
)  # fmt: skip
#: The first pattern that a statement or an address has gives the licence's name.
_LICENCES = {
    "CC0 or public domain": r"\bcc0\b|cc-zero|public.?domain|\bpddl\b",
    "CC BY-NC-ND": r"\bby[-_ ]nc[-_ ]nd\b",
    "CC BY-NC-SA": r"\bby[-_ ]nc[-_ ]sa\b",
    "CC BY-NC": r"\bby[-_ ]nc(?![a-z])|commons attribution.?non.?commercial",
    "CC BY-ND": r"\bby[-_ ]nd(?![a-z])",
    "CC BY-SA": r"\bby[-_ ]sa(?![a-z])|commons attribution.?share.?alike",
    "CC BY": r"\bcc[-_ ]by(?![a-z])|creativecommons\.org/licenses/by/|creative commons attribution",
    "Open Database Licence": r"\bodbl\b|open database licen",
    "Open Government Licence": r"\bogl\b|open.government.licen",
    "No conditions stated": r"^(?:none|no conditions appl\w+|no restrictions?)\.?$",
}
_PATTERNS = {name: re.compile(pattern) for name, pattern in _LICENCES.items()}
_LOOKED_AT = 5000
_DENIAL = re.compile(r"\bnot (?:\w+ ){0,3}(?:in the )?public domain")


def kinds_of(link: Link) -> list[str]:
    """Return what a link offers: DOWNLOAD, the name of a kind of service, or PAGE. A request for features is two."""
    is_request = bool(_REQUEST_FOR_DATA.search(link.url))
    if service := links.service_of(link) or (
        "OGC:WFS" if "request=getfeature&" in f"{link.url.lower()}&" else ""
    ):
        return [_SERVICES[service], DOWNLOAD] if is_request else [_SERVICES[service]]
    is_file = (
        link.function == "download" or "download" in link.protocol.lower() or _FILE_ENDING.search(link.url)
    )
    return [DOWNLOAD if is_file or is_request else PAGE]


def endpoint_of(link: Link) -> str:
    """Return the address that a GIS needs for a service: the link's, without what asks for one map or one file."""
    base, _, query = link.url.partition("?")
    kept = [
        pair
        for pair in query.split("&")
        if pair and pair.partition("=")[0].lower() not in _REQUEST_PARAMETERS
    ]
    return f"{base}?{'&'.join(kept)}" if kept else base


def format_of(link: Link) -> str:
    """Return the format of a download, as its record or the end of its address gives it, or ""."""
    ending = _FILE_ENDING.search(link.url)
    asked = re.search(r"[?&]outputformat=([^&]+)", link.url, re.IGNORECASE)
    return link.format or (ending[1].upper() if ending else unquote(asked[1]) if asked else "")


@lru_cache(maxsize=256)  # A publisher's records nearly all have the same statement.
def _licence_in(statement: str) -> str:
    text = _DENIAL.sub("", statement.lower())
    return next((name for name, pattern in _PATTERNS.items() if pattern.search(text)), "")


def licence_names(statements: Iterable[str]) -> list[str]:
    """Return the well-known licences that some statements name, or else "Other terms" if there are any."""
    stated = [each[:_LOOKED_AT] for each in statements if each.lower() != "unknown"]
    return list(filter(None, map(_licence_in, stated))) or ["Other terms"][: len(stated)]
