"""How a record's data can be had, and under which licence, in words that are the same for every format."""

import re
from collections.abc import Iterable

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
_DENIAL = re.compile(r"\bnot (?:\w+ ){0,3}(?:in the )?public domain")


def kind_of(link: Link) -> str:
    """Return what a link offers: DOWNLOAD, the name of a kind of service, or PAGE."""
    if service := links.service_of(link):
        return _SERVICES[service]
    if link.function == "download" or "download" in link.protocol.lower() or _FILE_ENDING.search(link.url):
        return DOWNLOAD
    return PAGE


def format_of(link: Link) -> str:
    """Return the format of a download, as its record or the end of its address gives it, or ""."""
    ending = _FILE_ENDING.search(link.url)
    return link.format or (ending[1].upper() if ending else "")


def licence_names(statements: Iterable[str]) -> list[str]:
    """Return the well-known licences that some statements name, or else "Other terms" if there are any."""
    texts = [_DENIAL.sub("", each.lower()) for each in statements if each.lower() != "unknown"]
    names = [
        next((name for name, pattern in _PATTERNS.items() if pattern.search(text)), "") for text in texts
    ]
    return list(filter(None, names)) or ["Other terms"][: len(texts)]
