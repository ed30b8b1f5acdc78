"""Database names, which must be fit for a URL path and for a Z39.50 client's `host/database`."""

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


def check_database_name(name: str) -> None:
    if not re.fullmatch(r"\w[\w.-]{0,63}", name):
        raise Error(f"{name!r} cannot name a database: use up to 64 letters, digits, '_', '.' and '-'")
    if name.casefold() in _RESERVED:
        raise Error(f"{name!r} cannot name a database: the server uses that name itself")
