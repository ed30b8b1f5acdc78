"""Addresses as records write them, and the kinds of service that they lead to."""

import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import quote

from z3950d.model.record import Link

#: RFC 1738's wrapper, whole or in part: <URL:http://example.org/>.
_WRAPPED = re.compile(
    r"<? ?(?:URL ?: ?)?(?P<url>(?:[a-z][a-z0-9+.-]*://|www\.|mailto:)[^<>]*)>?\.?", re.IGNORECASE
)
#: Each kind of service by the name that GIS clients look for, and the ways in which a protocol may name it.
_SERVICES = {
    "OGC:WMTS": r"\bwmts\b|web map tile service",
    "OGC:WMS": r"\bwms\b|web map service",
    "OGC:WFS": r"\bwfs\b|web feature service",
    "OGC:WCS": r"\bwcs\b|web coverage service",
    "ESRI:ArcGIS:MapServer": r"(?:esri|arcgis).{0,20}map ?serv",
    "ESRI:ArcGIS:FeatureServer": r"(?:esri|arcgis).{0,20}feature ?serv",
}
_SERVICE_PARAMETER = re.compile(r"[?&]service=(wms|wmts|wfs|wcs)(?:&|$)", re.IGNORECASE)
_ARCGIS_PATH = re.compile(r"/rest/services/.+/(Map|Feature)Server(?:/\d+)?/?$")
_DOI = re.compile(r"(?:doi: ?|(?:https?://)?(?:dx\.|www\.)?doi\.org/)?(10\.\d{4,9}/\S+)", re.IGNORECASE)
#: Most addresses are like this, and need no escaping.
_PLAIN_URI = re.compile(r"https?://[\w.-]+(?:[/?][^%#\[\]\\ <>]*)?")
_PLAIN_PROTOCOLS = ("http", "https", "ftp")
#: A protocol may name the format of a download after this, as GeoNetwork's do.
DOWNLOAD = "WWW:DOWNLOAD:"


def unwrapped(text: str) -> str:
    """Return an address without the angle brackets and the "URL:" that may stand round it."""
    is_wrapped = text.startswith(("<", "URL", "url", "Url")) or text.endswith((">", ">."))
    if is_wrapped and (match := _WRAPPED.fullmatch(text)):
        return match["url"].strip()
    return text


def is_address(text: str) -> bool:
    """Say whether a text is one address on the web, and nothing else."""
    return bool(re.fullmatch(r"(?:https?|ftp)://\S+", unwrapped(text), re.IGNORECASE))


@lru_cache(maxsize=256)
def service_named(protocol: str) -> str:
    """Return the usual name of the kind of service that a protocol names, or ""."""
    return next((name for name, form in _SERVICES.items() if re.search(form, protocol, re.IGNORECASE)), "")


def service_of(link: Link) -> str:
    """Return the usual name of the kind of service that a link's protocol or its own address names, or ""."""
    if link.protocol and (named := service_named(link.protocol)):
        return named
    if parameter := _SERVICE_PARAMETER.search(link.url):
        return f"OGC:{parameter[1].upper()}"
    if link.url.endswith("/WMTSCapabilities.xml"):
        return "OGC:WMTS"
    if path := _ARCGIS_PATH.search(link.url):
        return f"ESRI:ArcGIS:{path[1]}Server"
    return ""


def of_kind(url: str, kind: str) -> Link:
    """Return a link for a format that has one element for both protocols and formats."""
    is_protocol = re.match(r"[\w ]+:", kind) or kind.lower() in _PLAIN_PROTOCOLS or service_named(kind)
    return Link(url, protocol=kind) if is_protocol else Link(url, format=kind)


def protocol_of(link: Link) -> str:
    """Return what to write as a link's protocol, in a schema that has no element for its format."""
    if link.protocol or not link.format:
        return link.protocol
    return DOWNLOAD + link.format


def without_repeats(links: Iterable[Link]) -> list[Link]:
    """Return each link once, leaving out a bare address where another link says more of it."""
    by_url: dict[str, dict[Link, None]] = {}
    for link in links:
        by_url.setdefault(link.url, {})[link] = None
    return [link for same in by_url.values() for link in same if len(same) == 1 or any(link[1:])]


def doi_in(text: str) -> str:
    """Return the bare DOI that an identifier or an address is, or ""."""
    match = _DOI.fullmatch(text)
    return match[1] if match else ""


def as_uri(text: str) -> str:
    """Escape a text to be an anyURI. Records hold file paths and prose where a URL should be."""
    if _PLAIN_URI.fullmatch(text):
        return text
    stated = re.match(r"[A-Za-z][A-Za-z0-9+.-]*:(?!\\)", text)
    scheme = stated[0] if stated else ""
    rest = text[len(scheme) :]
    has_bad_port = re.match(r"//(?:[^/?#@]*@)?[^/?#@:]*:(?!\d*(?:[/?#]|$))", rest)
    if not scheme or has_bad_port:
        return quote(text, safe="/ ?=&+,;()")
    address, mark, fragment = re.sub(r"%(?![0-9a-fA-F]{2})", "%25", rest).partition("#")
    tidy = address + mark + fragment.replace("#", "%23")
    return scheme + re.sub(r"[\[\]\\ <>]", lambda match: quote(match[0]), tidy)
