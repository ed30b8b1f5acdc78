"""The Regnet SearchService."""

from z3950d.protocols.common.declaration import Protocol, Route
from z3950d.protocols.regnet.endpoint import handle

PROTOCOL = Protocol(
    name="regnet",
    routes=[Route("/regnet", handle)],
)
