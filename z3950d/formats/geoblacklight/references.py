"""dct_references_s: a record's links, each under the URI of its kind."""

import re
from collections.abc import Iterator, Sequence
from typing import Any
from urllib.parse import unquote

from z3950d.formats import links
from z3950d.formats.json_values import JsonObject, members, text
from z3950d.model.record import Link

DOWNLOAD, PAGE, THUMBNAIL = (f"http://schema.org/{name}" for name in ("downloadUrl", "url", "thumbnailUrl"))
_OGC = "http://www.opengis.net/def/serviceType/ogc/"
_ESRI = "urn:x-esri:serviceType:ArcGIS#"
#: The protocol of each kind of service. Any other kind keeps its URI for a protocol.
_SERVICES = {
    **{_OGC + name.lower(): f"OGC:{name}" for name in ("WMS", "WFS", "WCS", "WMTS")},
    f"{_ESRI}FeatureLayer": "ESRI:ArcGIS:FeatureServer",
    f"{_ESRI}DynamicMapLayer": "ESRI:ArcGIS:MapServer",
    f"{_ESRI}TiledMapLayer": "ESRI:ArcGIS:MapServer",
    f"{_ESRI}ImageMapLayer": "ESRI:ArcGIS:ImageServer",
}
_URIS = {protocol: uri for uri, protocol in reversed(_SERVICES.items())}
#: Names for the other kinds that GeoBlacklight knows.
_LABELS = {
    "http://www.isotc211.org/schemas/2005/gmd/": "Metadata in ISO 19139",
    "http://www.opengis.net/cat/csw/csdgm": "Metadata in FGDC",
    "http://www.loc.gov/mods/v3": "Metadata in MODS",
    "http://www.w3.org/1999/xhtml": "Metadata in HTML",
    "http://lccn.loc.gov/sh85035852": "Data dictionary",
    "http://iiif.io/api/image": "IIIF image",
    "http://iiif.io/api/presentation#manifest": "IIIF manifest",
    "https://openindexmaps.org": "Index map",
    "https://oembed.com": "oEmbed",
    "https://github.com/protomaps/PMTiles": "PMTiles",
    "https://github.com/cogeotiff/cog-spec": "Cloud Optimized GeoTIFF",
    "https://github.com/mapbox/tilejson-spec": "TileJSON",
    "https://wiki.osgeo.org/wiki/Tile_Map_Service_Specification": "Tile Map Service",
    "https://wiki.openstreetmap.org/wiki/Slippy_map_tilenames": "XYZ tiles",
}
_FILE_ENDING = re.compile(r"\.(?:zip|gz|tiff?|jp2|gpkg|csv|kml|kmz|geojson|shp|pdf|nc|e00)$", re.IGNORECASE)


def read(references: JsonObject, layer: str, format: str) -> Iterator[Link]:
    """Yield the links. `layer` is the name of the data in an OGC service, and `format` that of a download."""
    for uri, targets in references.items():
        for target in members(targets):
            url, label = (
                (text(target.get("url")), text(target.get("label")))
                if isinstance(target, dict)
                else (text(target), "")
            )
            if uri.lower() == DOWNLOAD.lower():
                yield Link(url, label, format="" if label else format, function="download")
            elif uri == PAGE:
                yield Link(url, label, function="information")
            elif service := _SERVICES.get(uri) or (uri.startswith(_OGC) and links.service_named(uri)):
                yield Link(url, label or (layer if uri.startswith(_OGC) else ""), service)
            elif uri != THUMBNAIL:
                yield Link(url, label or _LABELS.get(uri, ""), text(uri))


def _uri_of(link: Link) -> str:
    if link.protocol in _LABELS:
        return link.protocol
    if uri := _URIS.get(link.protocol) or _URIS.get(links.service_of(link)):
        return uri
    is_file = link.format or "download" in link.protocol.lower() or _FILE_ENDING.search(link.url)
    return DOWNLOAD if link.function == "download" or (is_file and link.function != "information") else PAGE


def write(own: Sequence[Link]) -> JsonObject:
    """Return the references. Only downloads may be several, so of each other kind the first is taken."""
    references: dict[str, Any] = {}
    downloads: dict[str, str] = {}
    for link in own:
        if not links.is_address(link.url.replace(" ", "%20")):
            continue
        if (uri := _uri_of(link)) == DOWNLOAD:
            downloads.setdefault(link.url, link.label or link.format or "Download")
        else:
            references.setdefault(uri, link.url)
    if len(downloads) == 1:
        (references[DOWNLOAD],) = downloads
    elif downloads:
        references[DOWNLOAD] = [{"url": url, "label": label} for url, label in downloads.items()]
    return references


def layer_of(own: Sequence[Link]) -> str:
    """Return the name of the data in the first OGC service that gives one."""
    for link in own:
        if _uri_of(link).startswith(_OGC):
            asked = re.search(r"[?&](?:layers|typenames?)=([^&,]+)", link.url, re.IGNORECASE)
            name = unquote(asked[1]) if asked else link.label
            if name and not re.search(
                " |^(?:Get|Describe)[A-Z]", name
            ):  # Those are a title and an operation.
                return name
    return ""
