"""The ebRIM profile of CSW 2.0.0: OGC 04-017r1."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.wrs.endpoint import handle

PROTOCOL = Protocol(
    name="wrs",
    routes=[Route("/{database}/wrs", handle)],
    documents=[("ebRIM registry", "/wrs?service=WRS&request=GetCapabilities")],
)
