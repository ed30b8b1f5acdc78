"""The list of protocols. To add one, write its package and name it here."""

from functools import cache
from importlib import import_module

from z3950d.protocols.common.declaration import Protocol

#: In the order in which the home page shows them.
PACKAGES = (
    "web",
    "z3950",
    "sru",
    "csw",
    "wrs",
    "records_api",
    "oai",
    "dcat",
    "opensearch",
    "sitemap",
    "geocat",
    "regnet",
    "corba",
)


@cache
def protocols() -> list[Protocol]:
    """Return every protocol's declaration. They are imported on the first call, since the home page asks too."""
    return [import_module(f"z3950d.protocols.{package}").PROTOCOL for package in PACKAGES]
