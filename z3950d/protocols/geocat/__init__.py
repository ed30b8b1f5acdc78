"""The geocat.ch Catalog Gateway Protocol 1.0."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.geocat.endpoint import USAGE, handle

PROTOCOL = Protocol(
    name="geocat",
    routes=[Route("/{database}/geocat", handle, methods=("POST",), usage=USAGE)],
)
