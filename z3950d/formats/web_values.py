"""A record's values in the strict forms that JSON and RDF schemas demand. What has no such form is left out."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote, urlsplit

from z3950d.formats import links, offers
from z3950d.model.box import Box, degrees
from z3950d.model.period import Date, Period
from z3950d.model.record import Link, Record

_EMAIL = re.compile(r"[A-Za-z0-9_+'-]+(?:\.[A-Za-z0-9_+'-]+)*@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+")
_LONGEST_EMAIL_TEXT = 500
_PLAIN_URI = re.compile(r"(?:https?|ftp)://[A-Za-z0-9.-]+(?::[0-9]{1,5})?(?:[/?][A-Za-z0-9._~/?&=+:@,;-]*)?")
_HOST = re.compile(r"(?:[A-Za-z0-9._~:%-]*@)?(?:[A-Za-z0-9._-]+|\[[0-9A-Fa-f:.]+\])(?::[0-9]{1,5})?")
_MEDIA_TYPE = re.compile(
    r"(?:application|text|image|video|audio|model)/[\w-]+(?:\.[\w-]+)*(?:\+[\w-]+)?", re.ASCII
)
#: By the names and file endings that records give.
_MEDIA_TYPES = {
    name: media_type
    for media_type, names in {
        "application/zip": "zip shape-zip shapefile",
        "application/gzip": "gz",
        "application/pdf": "pdf",
        "application/json": "json",
        "application/geo+json": "geojson",
        "application/gml+xml": "gml",
        "application/geopackage+sqlite3": "gpkg geopackage",
        "application/vnd.google-earth.kml+xml": "kml",
        "application/vnd.google-earth.kmz": "kmz",
        "application/vnd.shp": "shp",
        "application/xml": "xml",
        "image/tiff": "tif tiff geotiff",
        "image/jp2": "jp2 jpeg2000",
        "image/jpeg": "jpg jpeg",
        "image/png": "png",
        "image/gif": "gif",
        "text/csv": "csv",
        "text/html": "html htm",
    }.items()
    for name in names.split()
}
_CREATIVE_COMMONS = re.compile(
    r"creativecommons\.org/licenses/(by(?:-nc)?(?:-nd|-sa)?)/([1-4]\.0|2\.5)/?(?:$|deed|legalcode)"
)
_SPDX = {
    "creativecommons.org/publicdomain/zero/1.0": "CC0-1.0",
    "open-government-licence/version/3": "OGL-UK-3.0",
    "open-government-licence/version/2": "OGL-UK-2.0",
    "opendatacommons.org/licenses/odbl": "ODbL-1.0",
    "opendatacommons.org/licenses/by": "ODC-By-1.0",
    "opendatacommons.org/licenses/pddl": "PDDL-1.0",
    "open.canada.ca/en/open-government-licence-canada": "OGL-Canada-2.0",
}
_SPDX_NAME = re.compile(r"CC-BY(?:-NC)?(?:-ND|-SA)?-[1-4]\.0|" + "|".join(map(re.escape, _SPDX.values())))


class WebLink(NamedTuple):
    """One of a record's links that leads somewhere on the web."""

    uri: str
    link: Link
    #: Such as OGC:WMS, or "".
    service: str
    is_download: bool
    #: Empty if it is not known.
    media_type: str


def email_in(text: str) -> str:
    """Return the first e-mail address in a text, or ""."""
    match = _EMAIL.search(text[:_LONGEST_EMAIL_TEXT]) if "@" in text else None
    return match[0] if match else ""


def web_uri(text: str) -> str:
    """Return a web address as a URI that RFC 3986 allows, or "" if the text is not one."""
    if _PLAIN_URI.fullmatch(text):
        return text
    text = f"http://{text}" if text.lower().startswith("www.") else text
    try:
        parts = urlsplit(text.strip())
        host = parts.netloc if parts.netloc.isascii() else parts.netloc.encode("idna").decode()
    except ValueError:
        return ""
    if parts.scheme not in ("http", "https", "ftp") or not _HOST.fullmatch(host):
        return ""
    path, query, fragment = (
        quote(re.sub(r"%(?![0-9a-fA-F]{2})", "%25", each), safe="%/?&=+:@,;!$'()*", errors="replace")
        for each in parts[2:]
    )
    return parts._replace(netloc=host, path=path, query=query, fragment=fragment).geturl()


@lru_cache(maxsize=256)
def media_type_of(format: str) -> str:
    """Return the media type of a format that is given by that, by its name or by a file's ending, or ""."""
    name = format.lower().partition(";")[0].strip()
    return name if _MEDIA_TYPE.fullmatch(name) else _MEDIA_TYPES.get(name, "")


def web_links(record: Record) -> Iterator[WebLink]:
    """Yield those of a record's links that are web addresses."""
    for link in record.links:
        if uri := web_uri(link.url):
            service, is_download = links.service_of(link), offers.DOWNLOAD in offers.kinds_of(link)
            ending = media_type_of(uri.partition("?")[0].rpartition(".")[2][:10])
            media_type = (
                "" if service and not is_download else ending or media_type_of(offers.format_of(link))
            )
            yield WebLink(uri, link, service, is_download, media_type)


def spdx_identifier(record: Record) -> str:
    """Return SPDX's identifier of a record's licence, where the record gives its version too, or ""."""
    for address in map(str.lower, record.all("licence")):
        if match := _CREATIVE_COMMONS.search(address):
            return f"CC-{match[1].upper()}-{match[2]}"
        if known := next((name for sign, name in _SPDX.items() if sign in address), ""):
            return known
    return next((each for each in record.all("useconst") if _SPDX_NAME.fullmatch(each)), "")


def is_plain(date: Date | None) -> bool:
    """Say whether a date can be written with four digits for its year."""
    return date is not None and 0 < date.year < 10_000


def whole_days(period: Period) -> tuple[str, str]:
    """Return a period's first and last days, or ".." for an end that is open or that has no such form."""
    first = Date.of(period.first).iso() if is_plain(period.start) else ".."
    return first, Date.of(period.last).iso() if is_plain(period.end) else ".."


def ring_of(box: Box) -> list[list[float]]:
    """Return the corners of a box that does not cross 180°, anticlockwise from the south-west."""
    west, south, east, north = box
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def box_as_wkt(box: Box) -> str:
    """Write a box as well-known text, in two parts if it crosses 180°."""
    rings = [", ".join(f"{degrees(x)} {degrees(y)}" for x, y in ring_of(half)) for half in box.halves]
    return f"POLYGON(({rings[0]}))" if len(rings) == 1 else f"MULTIPOLYGON((({rings[0]})), (({rings[1]})))"
