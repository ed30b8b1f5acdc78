"""The names of databases, and network addresses."""

import re

from z3950d.model.errors import Error

DEFAULT_DATABASE = "Default"
_RESERVED = {
    "healthz",
    "metrics",
    "regnet",
    "static",
    "favicon.ico",
    "robots.txt",
    "ir-explain-1",
    "ir-extend-1",
}
#: The paths that came after the first release, and what each serves. A database that has such a name keeps the path.
YIELDING_PATHS = {"api": "OGC API Records", "sitemap.xml": "the sitemap"}


def is_reserved(name: str) -> bool:
    """Say whether the server itself uses a name where a database's would stand."""
    return name.casefold() in _RESERVED


def check_database_name(name: str) -> None:
    """Raise Error unless a name is free, and fit for a URL path and a Z39.50 client's `host/database`."""
    if not re.fullmatch(r"\w[\w.-]{0,63}", name):
        raise Error(f"{name!r} cannot name a database: use up to 64 letters, digits, '_', '.' and '-'")
    if is_reserved(name):
        raise Error(f"{name!r} cannot name a database: the server uses that name itself")


def split_address(address: str) -> tuple[str, int]:
    """Return the host and the port of an address. Raises Error.

    The forms are HOST:PORT, [IPv6]:PORT, :PORT for every interface, or a bare PORT for this machine alone.
    """
    match = re.fullmatch(r"(?:(?:\[([^\]]+)\]|([^:\s/]*)):)?([0-9]{1,5})", address)
    if not match or int(match[3]) > 65535:
        raise Error(f"{address!r} is not HOST:PORT")
    default_host = "0.0.0.0" if ":" in address else "127.0.0.1"
    return match[1] or match[2] or default_host, int(match[3])
